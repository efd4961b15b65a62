"""The sizes of one gear. `x` and `delta_y` may be arrays, and then so are the sizes."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Generic, cast, overload

import numpy as np

from drawgear.core.numeric import Floats, Real, where
from drawgear.geometry.involute import inv
from drawgear.geometry.rack import Rack

# The sign of a gear: of the curvature of its pitch line, seen from its teeth.
EXTERNAL = 1
STRAIGHT = 0
INTERNAL = -1


@dataclass(frozen=True)
class Gear(Generic[Real]):
    """m and x are normal values; thicknesses are transverse unless said otherwise.

    A "roll" is the involute's radius of curvature: the distance from N along the line of action.
    """

    sign: ClassVar[int] = EXTERNAL

    rack: Rack
    m: float
    z: float  # fractional for a bevel gear's virtual spur gear
    x: Real = field(default=cast(Real, 0.0))
    beta: float = 0.0
    delta_y: Real = field(default=cast(Real, 0.0))
    tip: Real | float | None = None  # the tip radius, where it is given rather than found

    @property
    def outward(self) -> int:
        """+1 where the teeth point away from the centre, −1 where they point at it."""
        return -1 if self.sign == INTERNAL else 1

    @property
    def addendum(self) -> float:
        """Of the unshifted tooth, in modules."""
        return self.rack.ha

    @cached_property
    def alpha_t(self) -> float:
        return math.atan(math.tan(self.rack.alpha) / math.cos(self.beta))

    @property
    def h(self) -> Real:
        return self.outward * (self.ra - self.rf)

    @property
    def beta_b(self) -> float:
        return math.asin(math.sin(self.beta) * math.cos(self.rack.alpha))

    @property
    def tau(self) -> float:
        return 2 * math.pi / self.z

    @cached_property
    def r(self) -> float:
        return self.m * self.z / (2 * math.cos(self.beta))

    @cached_property
    def rb(self) -> float:
        return self.r * math.cos(self.alpha_t)

    @cached_property
    def ra(self) -> Real:
        """Of the blank; a pointed tooth ends below it."""
        if self.tip is not None:
            return self.tip + 0 * self.x
        return self.r + self.m * (self.outward * self.addendum + self.x - self.delta_y)

    @property
    def rf(self) -> Real:
        return self.r - self.m * (self.rack.depth - self.x)

    @cached_property
    def s(self) -> Real:
        """On the reference circle."""
        thickening = 2 * self.outward * self.x * math.tan(self.rack.alpha)
        return self.m * (math.pi / 2 + thickening) / math.cos(self.beta)

    @property
    def x_min(self) -> float:
        """The least shift without undercut."""
        return self.rack.hl - self.z * math.sin(self.alpha_t) ** 2 / (2 * math.cos(self.beta))

    @property
    def rho_l(self) -> Real:
        """The roll that the end of the rack's straight flank cuts; negative when it undercuts."""
        sine = math.sin(self.alpha_t)
        return self.r * sine - (self.rack.hl - self.x) * self.m / sine

    @cached_property
    def rho_a(self) -> Real:
        """The roll at the tip circle; nan if that lies inside the base circle."""
        return np.sqrt(where(self.ra > self.rb, self.ra**2 - self.rb**2, np.nan))

    @property
    def alpha_a(self) -> Real:
        return np.arctan(self.rho_a / self.rb)

    @property
    def sa(self) -> Real:
        """On the tip circle; negative for a pointed tooth."""
        return 2 * self.ra * self.half_angle(self.rho_a)

    @property
    def beta_a(self) -> Real:
        return np.arctan(math.tan(self.beta) * self.ra / self.r)

    @property
    def sa_star(self) -> Real:
        """Normal tip thickness in modules."""
        return self.sa * np.cos(self.beta_a) / self.m

    @overload
    def half_angle(self, roll: float) -> Real: ...
    @overload
    def half_angle(self, roll: Floats) -> Floats: ...
    def half_angle(self, roll: float | Floats) -> float | Floats:
        """From the tooth's axis to the involute: s/2r ± (inv αt − inv αR)."""
        tangent = roll / self.rb
        at_base_circle = self.s / (2 * self.r) + self.sign * inv(self.alpha_t)
        return at_base_circle - self.sign * (tangent - np.arctan(tangent))

    @overload
    def radius(self, roll: float) -> float: ...
    @overload
    def radius(self, roll: Floats) -> Floats: ...
    def radius(self, roll: float | Floats) -> float | Floats:
        return np.hypot(self.rb, roll)

    def span(self: "Gear[float]", k: int) -> float:
        """Over k teeth, or k of a ring's gaps: W = m cos α [π (k − ½) + 2 x tan α + z inv αt], in mm.

        >>> round(Gear(Rack(), m=1, z=20).span(3), 4)
        7.6604
        """
        alpha = self.rack.alpha
        bracket = math.pi * (k - 0.5) + 2 * self.x * math.tan(alpha) + self.z * inv(self.alpha_t)
        return float(self.m * math.cos(alpha) * bracket)

    @property
    def constant_chord(self) -> Real:
        alpha = self.rack.alpha
        return self.m * (math.pi / 2 * math.cos(alpha) ** 2 + self.outward * self.x * math.sin(2 * alpha))

    @property
    def constant_chord_height(self) -> Real:
        """From the tip circle."""
        return self.outward * (self.ra - self.r) - self.constant_chord * math.tan(self.rack.alpha) / 2
