"""Two gears in backlash-free mesh, by the textbook's formulas.

The shifts may be arrays, so the checks, the sweeps and the blocking contour share every formula.
Where shifts give no mesh, the figures are nan.
"""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Generic, TypeVar, cast, overload

import numpy as np

from drawgear.core.numeric import Floats, Real, where
from drawgear.geometry.gear import EXTERNAL, INTERNAL, STRAIGHT, Gear
from drawgear.geometry.involute import arc_inv, inv
from drawgear.geometry.rack import Rack
from drawgear.geometry.ring import Ring
from drawgear.geometry.toothed_rack import ToothedRack

Shift = TypeVar("Shift", float, Floats)  # as Real, for shifts other than the pair's own


@dataclass(frozen=True)
class Pair(Generic[Real]):
    """The pinion drives. A bare `Pair` has one x1 and one x2; a `Pair[Floats]` has arrays of them.

    `l` is a distance from the pole P along the line of action, positive towards B2.

    `sign` is the wheel's. A rack has z2 = inf and x2 = 0, and `aw` is then the distance to its datum line.
    """

    rack: Rack
    m: float
    z1: float
    z2: float
    x1: Real = field(default=cast(Real, 0.0))
    x2: Real = field(default=cast(Real, 0.0))
    beta: float = 0.0
    b: float | None = None
    shorten_tips: bool = True
    sliding: str = "wear"  # or "kinematic", where λ2 is u times larger
    sign: int = EXTERNAL
    da1: float | None = None  # tip diameters that are given rather than found
    da2: float | None = None
    cutter_teeth: int | None = None  # of a ring's shaper cutter

    def shifted(self, x1: Shift, x2: Shift) -> "Pair[Shift]":
        # The shifts alone decide a pair's type, and both are replaced.
        return replace(cast("Pair[Shift]", cast(object, self)), x1=x1, x2=x2)

    @property
    def u(self) -> float:
        return self.z2 / self.z1

    @property
    def teeth_sum(self) -> float:
        """z2 ± z1."""
        return self.z2 + self.sign * self.z1

    @property
    def shift_sum(self) -> Real:
        """x2 ± x1; for a rack x1, which alone moves it."""
        return self.x2 + self.wheel_outward * self.x1

    @property
    def wheel_outward(self) -> int:
        return -1 if self.sign == INTERNAL else 1

    @cached_property
    def alpha_t(self) -> float:
        return Gear(self.rack, self.m, self.z1, beta=self.beta).alpha_t

    @property
    def a(self) -> float:
        """The reference centre distance."""
        teeth = self.z1 if self.sign == STRAIGHT else self.teeth_sum
        return self.m * teeth / (2 * math.cos(self.beta))

    @property
    def p(self) -> float:
        """Transverse pitch."""
        return math.pi * self.m / math.cos(self.beta)

    @property
    def pb(self) -> float:
        return self.p * math.cos(self.alpha_t)

    @cached_property
    def inv_alpha_w(self) -> Real:
        """inv αw = inv αt + 2 (x2 ± x1) tan α / (z2 ± z1); no mesh unless positive.

        >>> round(math.degrees(Pair(Rack(), 16, 12, 18, 0.643, 0.35).alpha_w), 3)
        27.156
        """
        return inv(self.alpha_t) + 2 * self.shift_sum * math.tan(self.rack.alpha) / self.teeth_sum

    @cached_property
    def alpha_w(self) -> Real:
        return arc_inv(self.inv_alpha_w)

    @cached_property
    def aw(self) -> Real:
        if self.sign == STRAIGHT:
            return self.a + self.m * self.shift_sum
        return self.a * math.cos(self.alpha_t) / np.cos(self.alpha_w)

    def shift_sum_for(self, aw: float) -> float:
        """The x2 ± x1 that gives `aw`, which must be at least rb2 ± rb1."""
        if self.sign == STRAIGHT:
            return (aw - self.a) / self.m
        alpha_w = math.acos(min(self.a * math.cos(self.alpha_t) / aw, 1.0))
        gain = inv(alpha_w) - inv(self.alpha_t)
        return float(gain * self.teeth_sum / (2 * math.tan(self.rack.alpha)))

    @property
    def y(self) -> Real:
        return (self.aw - self.a) / self.m

    @cached_property
    def delta_y(self) -> Real:
        """What the tips are shortened by. Only an external pair loses clearance to its shifts."""
        return where(self.shorten_tips and self.sign == EXTERNAL, self.shift_sum - self.y, 0.0)

    @cached_property
    def pinion(self) -> Gear[Real]:
        return Gear(self.rack, self.m, self.z1, self.x1, self.beta, self.delta_y, self.da1 and self.da1 / 2)

    @cached_property
    def wheel(self) -> Gear[Real]:
        tip = self.da2 and self.da2 / 2
        if self.sign == INTERNAL:
            return Ring(self.rack, self.m, self.z2, self.x2, self.beta, self.delta_y, tip, self.cutter_teeth)
        if self.sign == STRAIGHT:
            return ToothedRack(self.rack, self.m, self.z2, self.x2, self.beta, self.delta_y)
        return Gear(self.rack, self.m, self.z2, self.x2, self.beta, self.delta_y, tip)

    @property
    def gears(self) -> tuple[Gear[Real], Gear[Real]]:
        return self.pinion, self.wheel

    def rw(self, gear: Gear[Real]) -> Real:
        """For a rack, the height of its rolling line above its datum line."""
        if gear.sign == STRAIGHT:
            return self.aw - self.a
        return gear.rb / np.cos(self.alpha_w)

    @property
    def h(self) -> Real:
        """The pinion's; a ring or a given tip has another."""
        return self.pinion.h

    @property
    def clearance(self) -> Real:
        return np.minimum(*self.clearances)

    @property
    def clearances(self) -> tuple[Real, Real]:
        """Beyond the pinion's tip, and beyond the wheel's."""
        side = self.wheel_outward
        beyond_pinion = side * self.aw - self.pinion.ra - side * self.wheel.rf
        beyond_wheel = side * self.aw - self.pinion.rf - side * self.wheel.ra
        return beyond_pinion, beyond_wheel

    @cached_property
    def n1p(self) -> Real:
        return self.pinion.rb * np.tan(self.alpha_w)

    @cached_property
    def pn2(self) -> Real:
        """Infinite for a rack. A ring's N2 lies on N1's side of the pole, at l = −pn2."""
        return self.n1p * self.u

    @cached_property
    def wheel_roll_at_pole(self) -> Real:
        if self.sign == STRAIGHT:
            return self.rw(self.wheel) / math.sin(self.alpha_t)
        return self.pn2

    def wheel_roll(self, at: Real) -> Real:
        """The roll of the wheel's flank that is in contact at l = `at`."""
        return self.wheel_roll_at_pole - self.wheel_outward * at

    def where_wheel_rolls(self, roll: Real) -> Real:
        """The l at which the wheel's flank is in contact at that roll."""
        return self.wheel_outward * (self.wheel_roll_at_pole - roll)

    @property
    def n1n2(self) -> Real:
        return self.pn2 + self.sign * self.n1p

    @property
    def l_b1(self) -> Real:
        """Where the wheel's tip circle crosses the line of action; usually negative."""
        return self.where_wheel_rolls(self.wheel.rho_a)

    @property
    def l_b2(self) -> Real:
        return self.pinion.rho_a - self.n1p

    @property
    def n1b1(self) -> Real:
        return self.n1p + self.l_b1

    @property
    def n2b2(self) -> Real:
        return self.wheel_roll(self.l_b2)

    @property
    def g_alpha(self) -> Real:
        return self.l_b2 - self.l_b1

    @property
    def eps_alpha(self) -> Real:
        return self.g_alpha / self.pb

    @property
    def eps_beta(self) -> float | None:
        """Unknown for a helical pair without a face width."""
        if self.b is None:
            return None if self.beta else 0.0
        return self.b * math.sin(self.beta) / (math.pi * self.m)

    @overload
    def lambda1(self, at: float) -> Real: ...
    @overload
    def lambda1(self, at: Floats) -> Floats: ...
    def lambda1(self, at: float | Floats) -> float | Floats:
        """λ1 = (1 ± 1/u) l / (l + N1P) at l = `at`; infinite at N1."""
        with np.errstate(divide="ignore"):
            return np.divide((1 + self.sign / self.u) * at, at + self.n1p)

    @overload
    def lambda2(self, at: float) -> Real: ...
    @overload
    def lambda2(self, at: Floats) -> Floats: ...
    def lambda2(self, at: float | Floats) -> float | Floats:
        """λ2 = −(1 ± 1/u) l / (PN2 ∓ l), times u in the kinematic convention; infinite at N2.

        A rack has no count of turns to weigh its wear by, so its λ2 is always the kinematic one.
        """
        if self.sign == STRAIGHT:
            return -at / self.n1p
        factor = self.u if self.sliding == "kinematic" else 1
        with np.errstate(divide="ignore"):
            return -np.divide((1 + self.sign / self.u) * at, self.pn2 - self.sign * at) * factor

    @property
    def lambda1_root(self) -> Real:
        return self.lambda1(self.l_b1)

    @property
    def lambda2_root(self) -> Real:
        return self.lambda2(self.l_b2)

    @overload
    def theta(self, at: float) -> Real: ...
    @overload
    def theta(self, at: Floats) -> Floats: ...
    def theta(self, at: float | Floats) -> float | Floats:
        """Specific pressure ϑ = m · N1N2 / (N1K · KN2) at l = `at`."""
        with np.errstate(divide="ignore"):
            if self.sign == STRAIGHT:
                return np.divide(self.m, self.n1p + at)
            return np.divide(self.m * self.n1n2, (self.n1p + at) * (self.pn2 - self.sign * at))

    @property
    def theta_pole(self) -> Real:
        return self.theta(0.0)
