"""Where a pinion's tips may strike a ring's, away from the path of contact. Negative gaps are overlaps."""

import numpy as np

from drawgear.core.numeric import Real
from drawgear.geometry.involute import inv
from drawgear.geometry.pair import Pair


@np.errstate(divide="ignore", invalid="ignore")  # a search tries shifts that leave a tip radius of zero
def crossing_angles(pair: Pair[Real]) -> tuple[Real, Real]:
    """From the line of centres to where the tip circles cross: about the pinion's centre, and about the ring's."""
    first = pair.pinion.ra
    second = pair.wheel.ra
    about_pinion = (second**2 - first**2 - pair.aw**2) / (2 * pair.aw * first)
    about_ring = (second**2 - first**2 + pair.aw**2) / (2 * pair.aw * second)
    return np.arccos(np.clip(about_pinion, -1, 1)), np.arccos(np.clip(about_ring, -1, 1))


@np.errstate(divide="ignore", invalid="ignore")
def withdrawal_angles(pair: Pair[Real]) -> tuple[Real, Real]:
    """Where the two tips stand when they are most in each other's way as the pinion is moved along the radius."""
    squared = (pair.wheel.ra / pair.pinion.ra) ** 2  # of the tip radii
    spread = pair.u**2 - 1
    sine1 = np.sqrt(np.clip((pair.u**2 - squared) / spread, 0, 1))
    sine2 = np.sqrt(np.clip((pair.u**2 / squared - 1) / spread, 0, 1))
    return np.arcsin(sine1), np.arcsin(sine2)


def leaving_gap(pair: Pair[Real]) -> Real:
    """Between the two tips as the teeth leave mesh, in mm along the ring's tip circle."""
    return _gap(pair, *crossing_angles(pair))


def assembly_gap(pair: Pair[Real]) -> Real:
    """The same, at its least while the pinion is brought into mesh along the radius."""
    return np.minimum(_gap(pair, *withdrawal_angles(pair)), leaving_gap(pair))


def _gap(pair: Pair[Real], about_pinion: Real, about_ring: Real) -> Real:
    """How far the ring's tip has passed `about_ring` when the pinion's stands at `about_pinion`."""
    pinion_turn = about_pinion + inv(pair.pinion.alpha_a) - inv(pair.alpha_w)
    ring_tip = pinion_turn / pair.u + inv(pair.alpha_w) - inv(pair.wheel.alpha_a)
    return (ring_tip - about_ring) * pair.wheel.ra
