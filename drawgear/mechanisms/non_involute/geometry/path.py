"""A path of contact, and the conjugate flanks that follow from it.

The frame is the four-bar's: the pole is the origin, O1 lies at −i rw1, and the pitch circles move towards +x. The
point of contact is L·exp(iα). `s` is the arc that the pitch circles have rolled since the contact was at the pole.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Flags, Floats, Points
from drawgear.mechanisms.gears.four_bar import Linkage


@dataclass(frozen=True)
class Centrodes:
    aw: float
    z1: int
    z2: int

    @property
    def u(self) -> float:
        return self.z2 / self.z1

    @property
    def m(self) -> float:
        return 2 * self.aw / (self.z1 + self.z2)

    @property
    def pitch(self) -> float:
        return np.pi * self.m

    @property
    def radii(self) -> tuple[float, float]:
        return self.m * self.z1 / 2, self.m * self.z2 / 2

    @property
    def curvature(self) -> float:
        """1/rw1 + 1/rw2."""
        return sum(1 / radius for radius in self.radii)

    def on_gear(self, index: int, points: Points, s: Floats) -> Points:
        """In the frame of the pinion (0) or the wheel (1): about its centre, with the pole on +y when s = 0."""
        radius = self.radii[index]
        side = -1 if index else 1
        return (side * points + 1j * radius) * np.exp(1j * side * s / radius)


@dataclass(frozen=True, eq=False)
class Contacts:
    """Points of a path. The law of gearing ties them by dL/ds = cos α."""

    centrodes: Centrodes
    s: Floats
    at: Floats  # L
    alpha: Floats
    turning: Floats  # dα/ds

    @property
    def points(self) -> Points:
        return self.at * np.exp(1j * self.alpha)

    def flank(self, index: int) -> Points:
        """The right flank of a tooth; its point on the pitch circle lies on +y."""
        return self.centrodes.on_gear(index, self.points, self.s)

    @property
    def _normal_turns(self) -> tuple[Floats, Floats]:
        """How fast the normal turns on each gear, per unit of s."""
        first, second = self.centrodes.radii
        return 1 / first + self.turning, 1 / second - self.turning

    @property
    def travel(self) -> tuple[Floats, Floats]:
        """How fast the contact moves along each flank; a flank that would turn back has a cusp."""
        first, second = self._normal_turns
        return np.sin(self.alpha) + self.at * first, np.sin(self.alpha) - self.at * second

    @property
    def regular(self) -> Flags:
        first, second = self.travel
        return (first >= 0) & (second >= 0) & (self.alpha >= 0)

    @property
    def rho(self) -> tuple[Floats, Floats]:
        """Positive for a convex flank."""
        with np.errstate(all="ignore"):
            first, second = (travel / turn for travel, turn in zip(self.travel, self._normal_turns, strict=True))
        return np.nan_to_num(first, posinf=np.inf, neginf=np.inf), np.nan_to_num(second, posinf=np.inf, neginf=np.inf)

    @property
    def curvature(self) -> Floats:
        """1/ρ1 + 1/ρ2; infinite at a cycloid's pole."""
        first, second = self.travel
        with np.errstate(all="ignore"):
            found = self.centrodes.curvature * np.sin(self.alpha) / (first * second)
        return np.where(first * second > 0, found, np.inf)

    @property
    def four_bar(self) -> Linkage[Floats]:
        return Linkage(self.centrodes.aw, self.centrodes.u, self.at, self.alpha, *self.rho)


Law = Callable[[Floats], tuple[Floats, Floats, Floats]]  # L, α and dα/ds at each s


@dataclass(frozen=True)
class Path:
    centrodes: Centrodes
    law: Law
    first: float  # the least s for which it is known
    last: float

    def at(self, s: Floats | list[float]) -> Contacts:
        s = np.asarray(s, float)
        return Contacts(self.centrodes, s, *self.law(s))

    def between(self, start: float, end: float, steps: int) -> Contacts:
        """With that many steps on each side of the pole."""
        return self.at(np.r_[np.linspace(start, 0, steps + 1)[:-1], np.linspace(0, end, steps + 1)])
