"""The place of the cam's centre, hence r0 and the offset or the pivot distance, from the pressure angle."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.numeric import Real, bisect
from drawgear.mechanisms.cam.geometry.region import Region

STEPS = (1.0, 0.5, 0.1, 0.01, 0.001)  # mm; a size is rounded to the coarsest that keeps the limit


@dataclass(frozen=True)
class Placing:
    """Centres by r0 and the lateral size: the offset e, or a rocker's pivot distance a."""

    region: Region
    lateral: float | None  # None: to be chosen

    def least(self) -> complex | None:
        """The centre of the least cam; None if no cam keeps the limit."""
        region, guide, lateral = self.region, self.region.guide, self.lateral
        if lateral is None:
            return region.nearest()
        if not guide.sense:
            s0 = (np.abs(region.states.ds - lateral) / math.tan(region.limit) - region.states.s).max()
            return complex(-lateral, -s0)

        def centre(psi0: Real) -> Real:
            return guide.pivot + guide.sense * lateral * np.exp(-1j * guide.sense * psi0)

        best = _lowest(lambda psi0: region.worst_angle(centre(psi0)), 0, math.pi)
        if not region.allows(centre(best)):
            return None
        return complex(centre(bisect(lambda psi0: region.limit - region.worst_angle(centre(psi0)), best, 0.0)))

    def at(self, r0: float) -> complex:
        """The centre for that r0. A free lateral size is the one of the least pressure angle, rounded."""
        region = self.region
        if self.lateral is not None:
            return self._fixed(r0, self.lateral)
        best = r0 * np.exp(1j * _lowest(lambda angle: region.worst_angle(r0 * np.exp(1j * angle)), -math.pi, 0))
        allowed = max(region.limit, region.worst_angle(best) * (1 if region.allows(best) else 1.01))
        for step in STEPS[1:]:
            centre = self._centre(r0, round(round(self.lateral_of(best) / step) * step, 3))
            if centre is not None and region.worst_angle(centre) <= allowed:
                return centre
        return complex(best)

    def rounded_radius(self, least: float) -> float:
        """The least round r0 from `least` up that keeps the limit."""
        for step in STEPS:
            r0 = round(math.ceil(least / step - 1e-9) * step, 3)
            centre = self.at(r0) if self.lateral is None else self._centre(r0, self.lateral)
            if centre is not None and self.region.allows(centre):
                return r0
        return least

    def lateral_of(self, centre: complex) -> float:
        guide = self.region.guide
        return float(abs(centre - guide.pivot) if guide.sense else -centre.real)

    def _centre(self, r0: float, lateral: float) -> complex | None:
        guide = self.region.guide
        x = guide.sense * (lateral**2 - guide.arm**2 - r0**2) / (2 * guide.arm) if guide.sense else -lateral
        return complex(x, -math.sqrt(r0**2 - x**2)) if abs(x) < r0 else None

    def _fixed(self, r0: float, lateral: float) -> complex:
        guide, centre = self.region.guide, self._centre(r0, lateral)
        if not guide.sense and centre is None:
            cause = f"the follower's line, {abs(lateral):g} mm off the axis, misses the base circle"
            raise refusal("cam.r0", cause, f"Make r0 larger than {abs(lateral):g}, or the offset smaller.")
        if centre is None:
            cause = f"the arm, the pivot distance and r0 = {r0:g} mm make no triangle"
            remedy = f"Keep it between {abs(guide.arm - r0):g} and {guide.arm + r0:g}, or leave it out."
            raise refusal("cam.pivot_distance", cause, remedy)
        if self.region.worst_angle(centre) >= math.pi / 2:
            cause = f"with r0 = {r0:g} mm the rocker would swing past the line of centres"
            raise refusal("cam.pivot_distance", cause, "Make it larger, or r0 or the stroke smaller.")
        return centre


def _lowest(function: Callable[[Real], Real], low: float, high: float) -> float:
    """Where a function with one trough is least, by ever finer grids."""
    for _ in range(8):
        grid = np.linspace(low, high, 17)
        best = int(function(grid[1:-1]).argmin()) + 1
        low, high = grid[best - 1], grid[best + 1]
    return float(grid[best])
