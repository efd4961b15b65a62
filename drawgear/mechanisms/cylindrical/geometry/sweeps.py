"""The quality indices along a line through the pair's own shifts: the refining tables and the chart's range."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Real, where
from drawgear.geometry.limits import sliding_balance
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.choice import Choice
from drawgear.mechanisms.cylindrical.geometry.search import STEP, Domain, Track, pair_at

STEPS = (0.2, 0.02, 0.002)
_ROWS = 11
_ROUNDOFF = 1e-6  # in steps
_MESHING_WEIGHT = 100  # one more row that meshes outweighs any distance from the usual start
_FIRST_START = -5  # in steps: the first table runs from −1 to 1 where it can


@dataclass(frozen=True, eq=False)
class Sweep:
    step: float
    values: Floats  # of the shift that is varied
    pair: Pair[Floats]  # with one element for each of them
    bracket: tuple[float, float]  # the two neighbouring values that enclose the one sought


def sought_value(domain: Domain, choice: Choice | None) -> float:
    """The shift that the tables close in on: that of the domain's pair, on the side that it was rounded from."""
    track = domain.track
    pair = domain.pair
    assert track is not None
    own = track.position(complex(pair.x1, pair.x2))
    if choice is None or choice.goal_followed == "table":
        return own
    if choice.balanced:
        near = own + np.linspace(-10 * STEP, 10 * STEP, 200)
        balance = sliding_balance(pair_at(pair, track.at(near)))
        return float(near[np.nanargmin(abs(balance))])
    return own if domain.allows(track.at(own - STEP)) else own - STEP / 2


def refining_sweeps(pair: Pair, track: Track, sought: float) -> list[Sweep]:
    """Eleven rows at each step; each table opens the interval of the one before that holds the value sought."""
    sweeps: list[Sweep] = []
    start = _first_start(pair, track, sought)
    for step in STEPS:
        values = np.round((start + np.arange(_ROWS)) * step, 3)
        row = min(math.floor(sought / step + _ROUNDOFF) - start, _ROWS - 2)
        bracket = (values[row], values[row + 1])
        sweeps.append(Sweep(step, values, pair_at(pair, track.at(values)), bracket))
        start = (start + row) * (_ROWS - 1)
    return sweeps


def _first_start(pair: Pair, track: Track, sought: float) -> int:
    """The start nearest to the usual one among those with the most rows that mesh at all."""
    below = math.floor(sought / STEPS[0] + _ROUNDOFF)
    starts = np.arange(below - (_ROWS - 2), below + 1)
    values: Floats = (starts[:, None] + np.arange(_ROWS)) * STEPS[0]
    meshing = np.isfinite(pair_at(pair, track.at(values)).eps_alpha)
    return int(starts[np.argmax(_MESHING_WEIGHT * meshing.sum(axis=1) - abs(starts - _FIRST_START))])


def allowed_intervals(domain: Domain) -> list[tuple[float, float]]:
    """The ranges of the varied shift that are allowed on the domain's track, to three decimals."""
    assert domain.track is not None
    values = domain.track.position(domain.on_track)
    runs = np.split(values, np.flatnonzero(np.diff(values) > 1.5 * STEP) + 1)
    return [(float(run[0]), float(run[-1])) for run in runs if len(run)]


def root_sliding_within(pair: Pair[Real]) -> tuple[Real, Real]:
    """λ1 and λ2 at the roots; nan where B1 or B2 has passed N1 or N2, and the formula means nothing."""
    pinion = where(pair.n1b1 > 0, pair.lambda1_root, np.nan)
    wheel = where(pair.n2b2 > 0, pair.lambda2_root, np.nan)
    return pinion, wheel
