"""A wheel with internal teeth. Its flanks are a Gear's with the sign −1; its root is what a shaper cutter leaves."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from drawgear.core.numeric import Real, where
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import INTERNAL, Gear
from drawgear.geometry.involute import arc_inv, inv

TIP_RELIEF = 0.2  # modules taken off the addendum, which keeps the tips out of the pinion's fillet
_MOST_CUTTER_TEETH = 50


def usual_cutter_teeth(z: float) -> int:
    """Half the ring's: a much smaller cutter trims its tips while cutting, a much larger one on the way in."""
    return min(max(int(z) // 2, 2), _MOST_CUTTER_TEETH)


@dataclass(frozen=True)
class Ring(Gear[Real]):
    """A positive shift enlarges it, as GOST 19274-73 signs it. Its rolls fall from the root to the tip.

    >>> from drawgear.geometry.rack import Rack
    >>> ring = Ring(Rack(), m=3, z=24, x=0.5)
    >>> round(2 * ring.ra, 3), round(float(2 * ring.rf), 3)
    (70.2, 82.5)
    """

    sign: ClassVar[int] = INTERNAL
    cutter_teeth: int | None = None

    @property
    def addendum(self) -> float:
        return self.rack.ha - TIP_RELIEF

    @property
    def x_min(self) -> float:
        """A ring is never undercut."""
        return -math.inf

    @cached_property
    def _cutter_blank(self) -> Gear[Real]:
        """Unshifted, unless the ring's shift is negative: then the two have the same, so that they still mesh."""
        teeth = self.cutter_teeth or usual_cutter_teeth(self.z)
        return Gear(self.rack, self.m, teeth, where(self.x < 0, self.x, 0.0), self.beta)

    @cached_property
    def cutting_angle(self) -> Real:
        """αw0, of the ring in mesh with its cutter."""
        cutter = self._cutter_blank
        gain = 2 * (self.x - cutter.x) * math.tan(self.rack.alpha) / (self.z - cutter.z)
        return arc_inv(inv(self.alpha_t) + gain)

    @cached_property
    def cutting_distance(self) -> Real:
        """aw0, between their centres."""
        return (self.rb - self._cutter_blank.rb) / np.cos(self.cutting_angle)

    @property
    def nominal_rf(self) -> Real:
        return self.r + self.m * (self.rack.depth + self.x)

    @property
    def cutter_is_pointed(self) -> bool:
        """Then the gaps fall short of their nominal depth. For one ring, not an array of them."""
        return not math.isclose(self.rf, self.nominal_rf)

    @cached_property
    def cutter(self) -> Gear[Real]:
        """With sharp corners, and tips that reach the nominal root unless they come to a point first."""
        blank = self._cutter_blank
        wanted = self.nominal_rf - self.cutting_distance
        pointed = blank.rb / np.cos(arc_inv(blank.half_angle(0.0)))
        return Gear(self.rack, self.m, blank.z, blank.x, self.beta, tip=np.minimum(wanted, pointed))

    @property
    def rf(self) -> Real:
        return self.cutting_distance + self.cutter.ra

    @property
    def rho_l(self) -> Real:
        """The roll that the cutter's corner cuts: the involute reaches no deeper."""
        return self.cutting_distance * np.sin(self.cutting_angle) + self.cutter.rho_a

    @property
    def cutter_tip_margin(self) -> Real:
        """In mm along the line of cutting. Below zero the cutter's root trims the ring's tips, which is not drawn."""
        return self.rho_a - self.cutting_distance * np.sin(self.cutting_angle)


@dataclass(frozen=True)
class RingFlank(Flank):
    """The fillet is the path of the cutter's corner; at `t` that corner is π/2 − t past the line of centres."""

    gear: Ring

    @property
    def undercut(self) -> bool:
        return False

    @cached_property
    def fillet_end(self) -> float:
        return float(math.pi / 2 - (self.gear.cutter.alpha_a - self.gear.cutting_angle))

    def _fillet_polar(self, t: Real) -> tuple[Real, Real]:
        ring = self.gear
        cutter = ring.cutter
        past = math.pi / 2 - t
        aside = cutter.ra * np.sin(past)
        along = ring.cutting_distance + cutter.ra * np.cos(past)
        ring_turn = (past - cutter.half_angle(cutter.rho_a)) * cutter.z / ring.z
        from_mid_gap = np.arctan2(aside, along) - ring_turn
        return np.hypot(aside, along), ring.tau / 2 - from_mid_gap
