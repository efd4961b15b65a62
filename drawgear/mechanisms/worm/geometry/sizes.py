"""The pitches, lead angles and diameters of a cylindrical worm and its wheel, in mm and radians."""

import math
from dataclasses import dataclass

from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import Gear
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.worm.geometry.thread import Thread


@dataclass(frozen=True)
class WormSizes:
    flank: Flank  # of the wheel, in the middle plane
    thread: Thread

    @property
    def wheel(self) -> Gear:
        return self.flank.gear

    @property
    def rack(self) -> Rack:
        return self.thread.rack

    @property
    def q(self) -> float:
        return self.thread.q

    @property
    def z1(self) -> int:
        return self.thread.z1

    @property
    def m(self) -> float:
        return self.wheel.m

    @property
    def z2(self) -> int:
        return round(self.wheel.z)

    @property
    def x2(self) -> float:
        return self.wheel.x

    @property
    def u(self) -> float:
        return self.z2 / self.z1

    @property
    def aw(self) -> float:
        return self.m * (self.q + self.z2 + 2 * self.x2) / 2

    @property
    def p(self) -> float:
        """Axial pitch."""
        return math.pi * self.m

    @property
    def pz(self) -> float:
        """Lead."""
        return self.p * self.z1

    @property
    def h(self) -> float:
        return (self.rack.ha + self.rack.depth) * self.m

    @property
    def gamma(self) -> float:
        return math.atan(self.z1 / self.q)

    @property
    def gamma_w(self) -> float:
        """On the working cylinder."""
        return math.atan(self.z1 * self.m / self.dw1)

    @property
    def d1(self) -> float:
        return self.m * self.q

    @property
    def dw1(self) -> float:
        return self.m * (self.q + 2 * self.x2)

    @property
    def da1(self) -> float:
        return self.d1 + 2 * self.rack.ha * self.m

    @property
    def dam1(self) -> float:
        """The worm's largest diameter."""
        return self.da1

    @property
    def df1(self) -> float:
        return self.d1 - 2 * self.rack.depth * self.m

    @property
    def d2(self) -> float:
        return 2 * self.wheel.r

    @property
    def da2(self) -> float:
        return 2 * self.wheel.ra

    @property
    def df2(self) -> float:
        return 2 * self.wheel.rf
