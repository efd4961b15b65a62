"""One pair of teeth followed from its entry until it leaves: what the number of pairs does to its pressure."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact, hertz

MOST_PITCHES = 6  # of a very wide helical pair; the later ones repeat them


@dataclass(frozen=True, eq=False)
class Passage:
    """Moments of the turn; where the number of pairs changes there are two, one for either side."""

    turn: Floats  # in pitches
    pairs: Floats
    length: Floats  # of all contact lines at that moment
    at: Floats  # l of the most loaded point of this pair's contact line
    rho: Floats  # there
    p: Floats
    p_pole: Floats  # where this pair's line crosses the pitch line; nan while it does not

    @classmethod
    def of(cls, contact: Contact) -> "Passage":
        field = contact.field
        pb = contact.mesh.pair.pb
        bends = [whole + part for whole in range(MOST_PITCHES) for part in (field.n_alpha, field.n_beta)]
        stretches = [
            np.union1d(stretch, [bend for bend in bends if stretch[0] < bend < stretch[-1]])
            for stretch in contact.stretches(min(field.eps_gamma, MOST_PITCHES))
        ]
        turn = np.concatenate(stretches)
        pairs = np.concatenate([np.full(len(one), field.pairs(float(one.mean()))) for one in stretches])
        length = field.length(turn) if field.helical else field.b * pairs
        trailing = contact.start + np.maximum(turn - field.eps_beta, 0) * pb
        leading = contact.start + np.minimum(turn, field.eps_alpha) * pb
        # ρ is concave along the path, so a line's least is at one of its ends.
        at = np.where(contact.rho(trailing) <= contact.rho(leading), trailing, leading)
        q = contact.intensity(length)
        on_pitch_line = np.where((trailing <= 0) & (leading >= 0), contact.rho(0.0), math.nan)
        rho = contact.rho(at)
        return cls(turn, pairs, length, at, rho, hertz(q, contact.theta, rho), hertz(q, contact.theta, on_pitch_line))
