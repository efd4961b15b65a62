"""How much paper the cam's view takes at a scale, and so which scale it gets."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import bisect
from drawgear.layout.annotation.canvas import TextSizes
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.sheet.page import largest_scale
from drawgear.mechanisms.cam.geometry.design import CamDesign

# Beyond the ring where the positions end, in text heights: the phase angles, the view's edge, a stem's spring.
PHASE_ARCS = 4.2
EDGE = 6.4
STEM = 11.0
_BARE_EDGE = 2.4
_LEAST_BODY = 0.15  # of the room's side; a cam of a smaller radius is hard to read


@dataclass(frozen=True)
class Extent:
    """Lengths are on paper."""

    design: CamDesign
    sizes: TextSizes
    scale: float
    pivots: bool = False  # whether a rocker's pivots are inside the view
    bare: bool = False  # an enlargement, without the phase angles and the arrows

    @property
    def body(self) -> float:
        """The radius that the cam and the follower's contacts sweep."""
        disc = self.design.disc
        start = abs(disc.follower(0.0))  # a flat rocker's free end may lie beyond the cam
        walls = max(float(np.abs(wall).max()) for wall in self.design.walls.values())
        return max(disc.r_max + disc.roller, walls, start) * self.scale

    def is_small(self, room: Box) -> bool:
        return self.pivots and self.body < _LEAST_BODY * min(room.width, room.height)

    @cached_property
    def ring(self) -> float:
        body = self.body + 0.6 * self.sizes.normal
        if self.pivots:
            return max(body, self.design.disc.pivot_distance * self.scale)
        return body + 3 * self.sizes.normal if self.design.is_rocker and not self.bare else body

    @property
    def bounds(self) -> Box:
        """About the cam's axis."""
        design = self.design
        size = self.sizes.normal
        points = (self.ring + (_BARE_EDGE if self.bare else EDGE) * size) * np.array([1 + 1j, -1 - 1j])
        if not design.is_rocker:
            half = design.face_diameter / 2 * self.scale if design.disc.flat else 0
            stem = design.real(design.offset * self.scale + 1j * (self.ring + (STEM + 1) * size))
            points = np.r_[points, stem - half - 3 * size, stem + half + 3 * size]
        return Box.around(points)

    def fits(self, room: Box) -> bool:
        return self.bounds.width <= room.width and self.bounds.height <= room.height


def fitted_extent(
    design: CamDesign, sizes: TextSizes, room: Box, choose: Callable[[Callable[[float], bool]], float], forced: bool
) -> Extent:
    """At the scale that `choose` takes from those that fit. Unless it is forced, it gives way to a rocker's pivots."""

    def at(scale: float) -> Extent:
        whole = Extent(design, sizes, scale, design.is_rocker)
        return whole if whole.fits(room) else Extent(design, sizes, scale)

    if design.is_rocker and not forced:
        return at(largest_scale(lambda scale: at(scale).pivots))
    return at(choose(lambda scale: at(scale).fits(room)))


def filling_extent(design: CamDesign, sizes: TextSizes, room: Box) -> Extent:
    """For a figure that states no scale: as large as fits."""

    def largest(pivots: bool) -> Extent:
        def fits(power: float) -> int:
            return 1 if Extent(design, sizes, math.exp(power), pivots).fits(room) else -1

        return Extent(design, sizes, math.exp(bisect(fits, -10.0, 10.0, 12)), pivots)

    whole = largest(design.is_rocker)
    return largest(False) if whole.is_small(room) else whole
