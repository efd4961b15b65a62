"""Where the cam's centre may lie so that the pressure angle keeps its limit.

Each instant allows a wedge with its tip at the diagram's point D, so the region is a convex meet of half-planes.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.motion import FALL, States

_FAR = 1e7  # mm; beyond any cam


@dataclass(frozen=True)
class Region:
    guide: Guide
    states: States  # the instants that the limit binds
    limit: float
    fall_limit: float | None = None  # where it binds the fall too

    @cached_property
    def limits(self) -> Floats:
        """At each instant."""
        return np.where(self.states.phase == FALL, self.fall_limit or self.limit, self.limit)

    @cached_property
    def tips(self) -> Points:
        """A point on the edge of each half-plane: every D twice, once for each side of its wedge."""
        return np.tile(self.guide.diagram(self.states), 2)

    @cached_property
    def edges(self) -> Points:
        """The direction of each edge, away from its tip."""
        back = -self.guide.heading(self.states.s)
        return np.r_[back * np.exp(1j * self.limits), back * np.exp(-1j * self.limits)]

    @cached_property
    def _inward(self) -> Points:
        return self.edges * np.repeat([-1j, 1j], len(self.states.s))

    def depths(self, point: complex) -> Floats:
        """How far inside each half-plane the point lies."""
        return ((point - self.tips) * self._inward.conj()).real

    @overload
    def worst_angle(self, centres: complex) -> float: ...
    @overload
    def worst_angle(self, centres: Points) -> Floats: ...
    def worst_angle(self, centres: complex | Points) -> float | Floats:
        """The largest |ϑ| for each centre; on a fall with a limit of its own, scaled to that of the rise."""
        angles = self.guide.pressure_angle(self.states, np.asarray(centres)[..., None])
        return (np.abs(angles) * (self.limit / self.limits)).max(axis=-1)

    def allows(self, centre: complex) -> bool:
        return bool(self.worst_angle(centre) <= self.limit + 1e-12)

    def tangents(self, centre: complex) -> tuple[int, int]:
        """For each side, the half-plane whose edge is nearest to that centre, or most broken by it."""
        first, second = np.split(self.depths(centre), 2)
        return int(first.argmin()), len(first) + int(second.argmin())

    def nearest(self) -> complex | None:
        """The allowed centre nearest to B's lowest position, which gives the least cam; None if there is none."""
        polygon = _FAR * np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])
        while len(polygon):
            point = _nearest_to_origin(polygon)
            depths = self.depths(point)
            if depths.min() > -1e-7:
                return point
            polygon = self._cut(polygon, int(depths.argmin()))
        return None

    def within(self, polygon: Points, tolerance: float) -> Points:
        """The allowed part of a convex polygon; empty if there is none."""
        while len(polygon):
            depths = np.array([self.depths(corner) for corner in polygon]).min(axis=0)
            if depths.min() > -tolerance:
                break
            polygon = self._cut(polygon, int(depths.argmin()))
        return polygon

    def _cut(self, polygon: Points, index: int) -> Points:
        depth = ((polygon - self.tips[index]) * self._inward[index].conjugate()).real
        kept = []
        sides = zip(polygon, np.roll(polygon, -1), depth, np.roll(depth, -1), strict=True)
        for start, end, before, after in sides:
            if before >= 0:
                kept.append(start)
            if before * after < 0:
                kept.append(start + (end - start) * before / (before - after))
        return np.array(kept, complex)


def _nearest_to_origin(polygon: Points) -> complex:
    """On the polygon's boundary; the origin itself is never allowed, as a follower at rest needs some cam."""
    sides = np.roll(polygon, -1) - polygon
    along = -(polygon * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-300)
    feet = polygon + np.clip(along, 0, 1) * sides
    return complex(feet[np.abs(feet).argmin()])
