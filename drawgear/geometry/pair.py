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
from drawgear.geometry.gear import Gear
from drawgear.geometry.involute import arc_inv, inv
from drawgear.geometry.rack import Rack

Shift = TypeVar("Shift", float, Floats)  # as Real, for shifts other than the pair's own


@dataclass(frozen=True)
class Pair(Generic[Real]):
    """The pinion drives. A bare `Pair` has one x1 and one x2; a `Pair[Floats]` has arrays of them.

    `l` is a distance from the pole P along the line of action, positive towards B2.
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

    def shifted(self, x1: Shift, x2: Shift) -> "Pair[Shift]":
        # The shifts alone decide a pair's type, and both are replaced.
        return replace(cast("Pair[Shift]", cast(object, self)), x1=x1, x2=x2)

    @property
    def u(self) -> float:
        return self.z2 / self.z1

    @cached_property
    def alpha_t(self) -> float:
        return Gear(self.rack, self.m, self.z1, beta=self.beta).alpha_t

    @property
    def a(self) -> float:
        """The reference centre distance."""
        return self.m * (self.z1 + self.z2) / (2 * math.cos(self.beta))

    @property
    def p(self) -> float:
        """Transverse pitch."""
        return math.pi * self.m / math.cos(self.beta)

    @property
    def pb(self) -> float:
        return self.p * math.cos(self.alpha_t)

    @cached_property
    def inv_alpha_w(self) -> Real:
        """inv αw = inv αt + 2 (x1 + x2) tan α / (z1 + z2), by GOST 16532-70; no mesh unless positive.

        >>> round(math.degrees(Pair(Rack(), 16, 12, 18, 0.643, 0.35).alpha_w), 3)
        27.156
        """
        teeth = self.z1 + self.z2
        return inv(self.alpha_t) + 2 * (self.x1 + self.x2) * math.tan(self.rack.alpha) / teeth

    @cached_property
    def alpha_w(self) -> Real:
        return arc_inv(self.inv_alpha_w)

    @cached_property
    def aw(self) -> Real:
        return self.a * math.cos(self.alpha_t) / np.cos(self.alpha_w)

    def shift_sum_for(self, aw: float) -> float:
        """The x1 + x2 that gives `aw`, which must be at least rb1 + rb2."""
        alpha_w = math.acos(min(self.a * math.cos(self.alpha_t) / aw, 1.0))
        gain = inv(alpha_w) - inv(self.alpha_t)
        return float(gain * (self.z1 + self.z2) / (2 * math.tan(self.rack.alpha)))

    @property
    def y(self) -> Real:
        return (self.aw - self.a) / self.m

    @cached_property
    def delta_y(self) -> Real:
        return where(self.shorten_tips, self.x1 + self.x2 - self.y, 0.0)

    @cached_property
    def pinion(self) -> Gear[Real]:
        return Gear(self.rack, self.m, self.z1, self.x1, self.beta, self.delta_y)

    @cached_property
    def wheel(self) -> Gear[Real]:
        return Gear(self.rack, self.m, self.z2, self.x2, self.beta, self.delta_y)

    @property
    def gears(self) -> tuple[Gear[Real], Gear[Real]]:
        return self.pinion, self.wheel

    def rw(self, gear: Gear[Real]) -> Real:
        return gear.rb / np.cos(self.alpha_w)

    @property
    def h(self) -> Real:
        return self.pinion.ra - self.pinion.rf

    @property
    def clearance(self) -> Real:
        return self.aw - self.pinion.ra - self.wheel.rf

    @cached_property
    def n1p(self) -> Real:
        return self.pinion.rb * np.tan(self.alpha_w)

    @cached_property
    def pn2(self) -> Real:
        return self.n1p * self.u

    @property
    def n1n2(self) -> Real:
        return self.n1p + self.pn2

    @property
    def l_b1(self) -> Real:
        """Where the wheel's tip circle crosses the line of action; usually negative."""
        return self.pn2 - self.wheel.rho_a

    @property
    def l_b2(self) -> Real:
        return self.pinion.rho_a - self.n1p

    @property
    def n1b1(self) -> Real:
        return self.n1p + self.l_b1

    @property
    def n2b2(self) -> Real:
        return self.pn2 - self.l_b2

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
        """λ1 = (1 + 1/u) l / (l + N1P) at l = `at`; infinite at N1."""
        with np.errstate(divide="ignore"):
            return np.divide((1 + 1 / self.u) * at, at + self.n1p)

    @overload
    def lambda2(self, at: float) -> Real: ...
    @overload
    def lambda2(self, at: Floats) -> Floats: ...
    def lambda2(self, at: float | Floats) -> float | Floats:
        """λ2 = (1 + 1/u) l / (l − PN2), times u in the kinematic convention; infinite at N2."""
        factor = self.u if self.sliding == "kinematic" else 1
        with np.errstate(divide="ignore"):
            return -np.divide((1 + 1 / self.u) * at, self.pn2 - at) * factor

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
            return np.divide(self.m * self.n1n2, (self.n1p + at) * (self.pn2 - at))

    @property
    def theta_pole(self) -> Real:
        return self.theta(0.0)
