"""Two helical gears set in mesh without backlash on skew axes: their working cylinders."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from drawgear.core.numeric import bisect
from drawgear.geometry.gear import Gear
from drawgear.geometry.involute import inv

_STEEPEST = math.pi / 2 - 1e-6


@dataclass(frozen=True)
class Setting:
    """Both gears touch one rack, whose normal angle αwn makes their teeth fill each other's gaps."""

    gears: tuple[Gear, Gear]

    @property
    def shift_sum(self) -> float:
        return self.gears[0].x + self.gears[1].x

    def shift_sum_at(self, alpha_wn: float) -> float:
        """From Σ z (inv αwt − inv αt) = 2 (x1 + x2) tan α."""
        unwound = sum(gear.z * (inv(_transverse(gear, alpha_wn)) - inv(gear.alpha_t)) for gear in self.gears)
        return float(unwound / (2 * math.tan(self.gears[0].rack.alpha)))

    @cached_property
    def alpha_wn(self) -> float:
        if not self.shift_sum:
            return self.gears[0].rack.alpha
        largest = min(_STEEPEST - abs(gear.beta_b) for gear in self.gears)
        return float(bisect(lambda angle: self.shift_sum - self.shift_sum_at(angle), 0.0, largest))

    def alpha_wt(self, gear: Gear) -> float:
        return _transverse(gear, self.alpha_wn)

    def rw(self, gear: Gear) -> float:
        return gear.rb / math.cos(self.alpha_wt(gear))

    def beta_w(self, gear: Gear) -> float:
        return math.atan(math.tan(gear.beta) * self.rw(gear) / gear.r)

    @property
    def aw(self) -> float:
        return sum(map(self.rw, self.gears))

    @property
    def sigma(self) -> float:
        return sum(map(self.beta_w, self.gears))

    @property
    def delta_y(self) -> float:
        """By how many modules the tips are shortened to keep the rack's clearance."""
        first, second = self.gears
        if not self.shift_sum:
            return 0.0
        return self.shift_sum - (self.aw - first.r - second.r) / first.m

    def with_tips_shortened(self) -> "Setting":
        first, second = (replace(gear, delta_y=self.delta_y) for gear in self.gears)
        return Setting((first, second))


def _transverse(gear: Gear, alpha_wn: float) -> float:
    """sin αwt = sin αwn / cos βb."""
    return math.asin(math.sin(alpha_wn) / math.cos(gear.beta_b))
