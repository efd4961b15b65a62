"""A rack in place of the wheel: a gear whose centre has gone to infinity.

Its "radii" are heights above its datum line, towards the pinion. Its "rolls" are measured along the line of action
from the same line, so that a pair's formulas serve it too.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from drawgear.core.numeric import Points, Real
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import STRAIGHT, Gear

OUTLINE_TEETH = 12
# The standard rounds ρ to 0.38, which leaves the straight flank 0.00003 m short of a rack's own tip.
TIP_FORGIVEN = 1e-3  # modules along the line of action
_BODY = 3.0  # modules of metal under the roots of an outline


@dataclass(frozen=True)
class ToothedRack(Gear[Real]):
    """Its teeth have the basic rack's profile, with the rounding at their roots."""

    sign: ClassVar[int] = STRAIGHT

    @cached_property
    def r(self) -> float:
        return 0.0

    @property
    def pitch(self) -> float:
        return math.pi * self.m / math.cos(self.beta)

    @property
    def x_min(self) -> float:
        return -math.inf

    @property
    def rho_l(self) -> Real:
        return (self.x - self.rack.hl) * self.m / math.sin(self.alpha_t)

    @cached_property
    def rho_a(self) -> Real:
        return self.ra / math.sin(self.alpha_t)

    @property
    def alpha_a(self) -> Real:
        return self.alpha_t + 0 * self.x

    @property
    def beta_a(self) -> Real:
        return self.beta + 0 * self.x

    @property
    def sa(self) -> Real:
        return self.s - 2 * self.ra * math.tan(self.alpha_t)

    def radius(self, roll: Any) -> Any:
        return roll * math.sin(self.alpha_t)


@dataclass(frozen=True)
class RackFlank(Flank):
    """The right flank of a tooth whose axis is +y, with the datum line at y = 0."""

    gear: ToothedRack

    @property
    def undercut(self) -> bool:
        return False

    @property
    def pointed(self) -> bool:
        """A basic rack whose teeth come to a point is refused before."""
        return False

    @cached_property
    def roll_form(self) -> float:
        return float(self.gear.rho_l)

    def involute_at(self, roll: Any) -> Any:
        height = self.gear.radius(roll)
        return self.gear.s / 2 - height * math.tan(self.gear.alpha_t) + 1j * height

    def fillet_at(self, t: Any) -> Any:
        gear = self.gear
        point = gear.rack.corner_centre - gear.rack.rho * np.exp(1j * np.asarray(t))
        return gear.m * (point.real / math.cos(gear.beta) + 1j * point.imag)

    def involute(self, start: float, end: float) -> Points:
        return self.involute_at(np.array([start, end]))

    def table_rolls(self, rows: int) -> Any:
        return np.linspace(self.roll_form, self.roll_tip, rows)

    def half_tooth(self) -> Points:
        gear = self.gear
        mid_gap = complex(gear.pitch / 2, gear.rf)
        return np.r_[mid_gap, self.fillet, self.involute(self.roll_form, self.roll_tip), 1j * gear.ra]

    def teeth(self, first: int, count: int) -> Points:
        """Each a pitch to the left of the last, as a wheel's are near its top."""
        shifts = -self.gear.pitch * np.arange(first, first + count)
        return np.r_[(shifts[:, None] + self.tooth[:-1]).ravel(), shifts[-1] + self.tooth[-1]]

    def outline(self) -> Points:
        """A length of the rack as a closed bar."""
        edge = self.teeth(-OUTLINE_TEETH // 2, OUTLINE_TEETH)
        return np.r_[edge, edge[[-1, 0]] - 1j * _BODY * self.gear.m]
