"""The place of the cam's centre, hence r0 and the offset or the pivot distance, from the pressure angle."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import overload

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats, Points, bisect
from drawgear.mechanisms.cam.geometry.region import Region
from drawgear.mechanisms.cam.schema import MAX_RADIUS

STEPS = (1.0, 0.5, 0.1, 0.01, 0.001)  # mm; a size is rounded to the coarsest that keeps the limit
ROUNDING_SLACK = 1.01  # how far rounding may raise a pressure angle that is past its limit anyway


@dataclass(frozen=True)
class Placing:
    """Centres by r0 and the lateral size: the offset e, or a rocker's pivot distance a."""

    region: Region
    lateral: float | None  # None: to be chosen

    def least(self) -> complex | None:
        """The centre of the least cam; None if no cam keeps the limit."""
        region = self.region
        guide = self.region.guide
        lateral = self.lateral
        if lateral is None:
            return region.nearest()
        if not guide.sense:
            heights = np.abs(region.states.ds - lateral) / np.tan(region.limits)
            s0 = (heights - region.states.s).max()
            return complex(-lateral, -s0)

        best = lowest(lambda psi0: region.worst_angle(self._swung(lateral, psi0)), 0, math.pi)
        if not region.allows(self._swung(lateral, best)):
            return None

        def reserve(psi0: float) -> float:
            return region.limit - region.worst_angle(self._swung(lateral, psi0))

        return complex(self._swung(lateral, bisect(reserve, best, 0.0)))

    def at(self, r0: float) -> complex:
        """The centre for that r0. A free lateral size is the one of the least pressure angle, rounded."""
        region = self.region
        if self.lateral is not None:
            return self._fixed(r0, self.lateral)
        direction = lowest(lambda angle: region.worst_angle(r0 * np.exp(1j * angle)), -math.pi, 0)
        best = r0 * np.exp(1j * direction)
        slack = 1 if region.allows(best) else ROUNDING_SLACK
        allowed = max(region.limit, region.worst_angle(best) * slack)
        for step in STEPS[1:]:
            centre = self.centre_at(r0, round(round(self.lateral_of(best) / step) * step, 3))
            if centre is not None and region.worst_angle(centre) <= allowed:
                return centre
        return complex(best)

    def rounded_radius(self, least: float) -> float:
        """The least round r0 from `least` up that keeps the limit."""
        for step in STEPS:
            r0 = round(math.ceil(least / step - 1e-9) * step, 3)
            centre = self.at(r0) if self.lateral is None else self.centre_at(r0, self.lateral)
            if centre is not None and self.region.allows(centre):
                return r0
        return least

    def lateral_of(self, centre: complex) -> float:
        guide = self.region.guide
        return float(abs(centre - guide.pivot) if guide.sense else -centre.real)

    @overload
    def _swung(self, distance: float, psi0: float) -> complex: ...
    @overload
    def _swung(self, distance: float, psi0: Floats) -> Points: ...
    def _swung(self, distance: float, psi0: float | Floats) -> complex | Points:
        """The centre at that distance from a rocker's pivot, ψ0 away from the arm's lowest position."""
        guide = self.region.guide
        return guide.pivot + guide.sense * distance * np.exp(-1j * guide.sense * psi0)

    def centre_at(self, r0: float, lateral: float) -> complex | None:
        """None where the two sizes make no triangle."""
        guide = self.region.guide
        x = -lateral
        if guide.sense:
            x = guide.sense * (lateral**2 - guide.arm**2 - r0**2) / (2 * guide.arm)
        return complex(x, -math.sqrt(r0**2 - x**2)) if abs(x) < r0 else None

    def _fixed(self, r0: float, lateral: float) -> complex:
        guide = self.region.guide
        centre = self.centre_at(r0, lateral)
        if not guide.sense and centre is None:
            raise refusal("cam.r0", "cam.misses_base_circle", keys=["cam.offset"], offset=abs(lateral))
        if centre is None:
            raise refusal(
                "cam.pivot_distance",
                "cam.no_triangle",
                keys=["cam.arm", "cam.r0"],
                r0=r0,
                least=abs(guide.arm - r0),
                largest=guide.arm + r0,
            )
        if np.abs(guide.pressure_angle(self.region.states, centre)).max() >= math.pi / 2:
            keys = ("cam.arm", "cam.r0", "cam.stroke")
            raise refusal("cam.pivot_distance", "cam.past_line_of_centres", keys=keys, r0=r0)
        return centre


def lowest(function: Callable[[Floats], Floats], low: float, high: float, rounds: int = 8) -> float:
    """Where a function with one trough is least, by ever finer grids."""
    for _ in range(rounds):
        grid = np.linspace(low, high, 17)
        best = int(function(grid[1:-1]).argmin()) + 1
        low = grid[best - 1]
        high = grid[best + 1]
    return float(grid[best])


def within_reach(r0: float) -> float:
    if r0 > MAX_RADIUS:
        keys = ("cam.rise", "cam.fall")
        raise refusal("cam.stroke", "cam.too_large", keys=keys, r0=r0, largest=MAX_RADIUS)
    return float(r0)
