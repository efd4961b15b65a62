"""The flanks of a cylindrical worm. Each is a helicoid, so its axial section defines it wholly."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats, bisect
from drawgear.geometry.rack import Rack


@dataclass(frozen=True)
class Thread:
    """An Archimedean thread: straight-sided, at the rack's angle, in the axial section.

    Every form is half an axial pitch thick on the reference cylinder.
    """

    rack: Rack
    m: float
    q: float
    z1: int

    @property
    def r(self) -> float:
        return self.m * self.q / 2

    @property
    def p(self) -> float:
        return math.pi * self.m

    @property
    def gamma(self) -> float:
        return math.atan(self.z1 / self.q)

    @property
    def advance(self) -> float:
        """Along the axis, for a turn of one radian."""
        return self.m * self.z1 / 2

    @property
    def guide_radius(self) -> float:
        """Of the cylinder that the flank's straight lines touch."""
        return 0.0

    @property
    def alpha_x(self) -> float:
        """The profile angle of the axial section on the reference cylinder."""
        return self.rack.alpha

    def half_thickness(self, radius: Floats) -> Floats:
        """Axial, of the flank without its roundings."""
        return self.p / 4 - (radius - self.r) * math.tan(self.rack.alpha)

    def slope(self, radius: Floats) -> Floats:
        """The tangent of the profile angle in the axial section."""
        step = 1e-5 * self.m
        return (self.half_thickness(radius - step) - self.half_thickness(radius + step)) / (2 * step)

    def rounding(self, height: Floats) -> Floats:
        """What the rack's rounded corner takes off its flank, that far beyond its datum line."""
        rack = self.rack
        past_centre = np.clip(height / self.m + rack.corner_centre.imag, 0, rack.rho)
        on_arc = np.sqrt(rack.rho**2 - past_centre**2)
        on_flank = rack.rho / math.cos(rack.alpha) - past_centre * math.tan(rack.alpha)
        return np.where(height > rack.hl * self.m, (on_flank - on_arc) * self.m, 0.0)

    def with_root(self, radius: Floats) -> Floats:
        """Half the axial thickness, with the rounding of the root."""
        return self.half_thickness(radius) + self.rounding(self.r - radius)

    @property
    def can_be_cut(self) -> bool:
        """Whether the hob has a tip, and the gap a bottom."""
        tip, root = self.half_thickness(self.r + np.array([1, -1]) * self.rack.depth * self.m)
        return bool(tip > 0 and root < self.p / 2 and self.guide_radius < self.r)

    def passage(self, aw: float, radius: Floats, aside: Floats) -> Floats:
        """The wheel's turn that takes a point of it from the line of centres out of the hob."""
        reach = self.r + self.rack.depth * self.m
        above_axis = np.sqrt(np.maximum(reach**2 - aside**2, 0))
        return np.arccos(np.clip((aw - above_axis) / radius, -1, 1))

    def hob_gap(self, along: Floats, radius: Floats) -> tuple[Floats, Floats]:
        """For points of an axial plane: their place along the pitch line, and half the hob's gap there."""
        height = radius - self.r
        half_gap = self.p / 2 - self.half_thickness(radius) + self.rounding(height)
        return along, np.where(height <= (self.rack.depth + 1e-9) * self.m, half_gap, np.inf)


class InvoluteThread(Thread):
    """A helical gear of z1 teeth, with the rack's angle in its normal section."""

    @property
    def gamma_b(self) -> float:
        """The lead angle on the base cylinder: cos γb = cos α cos γ."""
        return math.acos(math.cos(self.rack.alpha) * math.cos(self.gamma))

    @property
    def guide_radius(self) -> float:
        """Of the base cylinder."""
        return self.advance / math.tan(self.gamma_b)

    @property
    def alpha_x(self) -> float:
        return math.atan(math.tan(self.rack.alpha) / math.cos(self.gamma))

    def half_thickness(self, radius: Floats) -> Floats:
        """Inside the base cylinder, where there is no involute, the flank runs on radially."""
        return self.p / 4 - self.advance * (self._unwound(radius) - self._unwound(np.array(self.r)))

    def _unwound(self, radius: Floats) -> Floats:
        tangent = np.sqrt(np.maximum((radius / self.guide_radius) ** 2 - 1, 0))
        return tangent - np.arctan(tangent)


class ConvoluteThread(Thread):
    """Straight-sided, at the rack's angle, in the plane normal to the thread's middle helix."""

    @cached_property
    def apex(self) -> float:
        """From the axis to where the two straight sides of that section would meet."""
        sine = math.sin(self.gamma)

        def spare(half: float) -> float:
            turn = math.asin(min(half * sine / self.r, 1.0))
            return self.p / 4 - half * math.cos(self.gamma) - self.advance * turn

        half = float(bisect(spare, 0.0, self.p / 4))
        return math.sqrt(self.r**2 - (half * sine) ** 2) + half / math.tan(self.rack.alpha)

    @property
    def _lean(self) -> float:
        """Of a straight side from the radius, as seen along the axis."""
        return math.atan(math.tan(self.rack.alpha) * math.sin(self.gamma))

    @property
    def guide_radius(self) -> float:
        return self.apex * math.sin(self._lean)

    @property
    def alpha_x(self) -> float:
        return math.atan(float(self.slope(np.array(self.r))))

    def side_height(self, radius: Floats) -> Floats:
        """Where a straight side reaches that radius: how far from the axis, along the thread's middle."""
        run = np.sqrt(np.maximum(radius**2 - self.guide_radius**2, 0))
        return self.guide_radius * math.sin(self._lean) + run * math.cos(self._lean)

    def half_thickness(self, radius: Floats) -> Floats:
        height = self.side_height(radius)
        half = (self.apex - height) * math.tan(self.rack.alpha)
        turn = np.arctan2(half * math.sin(self.gamma), height)
        return half * math.cos(self.gamma) + self.advance * turn
