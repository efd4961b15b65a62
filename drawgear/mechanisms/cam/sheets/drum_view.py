"""A cylindrical, conical or hyperboloid cam in two views: from the front, and from its left end."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.annotation.dimensions import linear, radial
from drawgear.layout.shapes.drawing import Segments, Size
from drawgear.layout.shapes.layers import CENTRE, OUTLINE, THIN, Layer
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.drum import Drum
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign
from drawgear.mechanisms.cam.sheets import scheme
from drawgear.mechanisms.cam.sheets.quantities import Stating
from drawgear.mechanisms.cam.sheets.view import PITCH

# In text heights.
_SHAFT = 3.5  # past each face
_GUIDE = 3.0  # from the largest circle to the follower's stem
_PAST = 4.0  # of the stem past the cam
_RING = 3.2  # around the end view, for its numbers
_ABOVE = 8.0
_BELOW = 5.0
_DEPTH = 0.6  # of the roller's radius: how deep the groove is drawn


def _largest(design: TrackDesign, drum: Drum) -> float:
    return float(drum.radius_at(np.array(design.faces)).max())


def views_size(design: TrackDesign, drum: Drum, sizes: TextSizes, scale: float) -> Size:
    low, high = design.faces
    across = 2 * _largest(design, drum) * scale
    width = (high - low) * scale + across + (_SHAFT + 1 + _PAST + 1 + 2 * _RING) * sizes.normal
    slope = math.tan(drum.incline)
    return Size(width, across + (_ABOVE + _PAST * slope + _BELOW) * sizes.normal)


@dataclass(frozen=True)
class DrumViews(Stating):
    """The front view has z to the right; its depth is the end view's x."""

    canvas: Canvas
    words: Words
    design: TrackDesign
    drum: Drum
    scale: float

    @property
    def size(self) -> float:
        return self.canvas.sizes.normal

    @cached_property
    def origins(self) -> tuple[complex, complex]:
        """Of the front view, at z = 0, and of the end view."""
        area = self.canvas.area
        used = views_size(self.design, self.drum, self.canvas.sizes, self.scale)
        radius = _largest(self.design, self.drum) * self.scale
        spare = max(area.width - used.width, 0)
        level = area.centre.imag - used.height / 2 + _BELOW * self.size + radius
        front = area.left + spare / 3 + (_SHAFT + 1) * self.size - self.design.faces[0] * self.scale
        return complex(front, level), complex(area.right - spare / 3 - _RING * self.size - radius, level)

    def front(self, z: Floats, y: Floats) -> Points:
        return self.origins[0] + (z + 1j * y) * self.scale

    def end(self, place: Points) -> Points:
        return self.origins[1] + self.design.real(place) * self.scale

    def draw(self) -> None:
        self._body()
        self._end_view()
        self._follower()

    def _near_side(self, strip: Points, layer: Layer) -> None:
        """The half of a curve on the surface that faces the viewer."""
        place = self.design.real(self.drum.wrapped(strip))
        seen = np.flatnonzero(place.real >= -1e-9)
        for run in np.split(seen, np.flatnonzero(np.diff(seen) > 1) + 1):
            if len(run) > 1:
                self.canvas.polyline(thin_out(self.front(strip.imag[run], place.imag[run]), 0.005), layer)

    def _body(self) -> None:
        """The outline is notched where the groove passes round the top and the bottom."""
        canvas = self.canvas
        design = self.design
        drum = self.drum
        size = self.size
        low, high = design.faces
        edges = []
        for up in (1, -1):
            first, last = (self._crossing(design.walls[side], up) for side in (INNER, OUTER))
            before = np.linspace(low, first, 16)
            after = np.linspace(last, high, 16)
            z = np.r_[before, first, last, after]
            depth = np.r_[np.zeros(16), 1, 1, np.zeros(16)] * _DEPTH * drum.roller
            # The roller's axis is square to a cone's side, and so are the walls.
            sunk = z + depth * math.sin(drum.incline), drum.radius_at(z) - depth * math.cos(drum.incline)
            edges.append(thin_out(self.front(sunk[0], up * sunk[1]), 0.005))
        canvas.polyline(np.r_[edges[0], edges[1][::-1]], OUTLINE, closed=True)
        for wall in design.walls.values():
            self._near_side(wall, OUTLINE)
        self._near_side(drum.fine(drum.pitch(design.motion.turn)), PITCH)
        ends = self.front(np.array([low, high]), np.zeros(2))
        canvas.line(ends[0], ends[1], CENTRE)
        for end, side in zip(ends, (-1, 1), strict=True):
            canvas.line(end, end + side * _SHAFT * size, OUTLINE)
            scheme.slideway(canvas, end + side * 1.1 * size, 2 * size, side)
        width = self.words.short(high - low, 2)
        corners = edges[1][[0, -1]]
        below = corners.imag.min() - corners[0].imag - 3 * size
        linear(canvas, corners[0], corners[1], width, [below], 0.0)

    def _crossing(self, wall: Points, up: int) -> float:
        """The z at which a wall passes the top or the bottom."""
        return float(wall.imag[np.abs(np.angle(self.drum.wrapped(wall) / (1j * up))).argmin()])

    def _end_view(self) -> None:
        canvas = self.canvas
        design = self.design
        drum = self.drum
        size = self.size
        centre = self.origins[1]
        near, far = drum.radius_at(np.array(design.faces)) * self.scale
        for radius in {round(near, 6), round(far, 6)}:
            canvas.circle(centre, radius, OUTLINE)
        if drum.incline:
            for wall in design.walls.values():
                canvas.polyline(thin_out(self.end(drum.wrapped(wall)), 0.005), OUTLINE)
            canvas.polyline(thin_out(self.end(drum.wrapped(drum.pitch(design.motion.turn))), 0.005), PITCH)
        elif drum.skew:
            canvas.circle(centre, drum.r0 * self.scale, CENTRE)
        bore = (design.given.shaft or 0) / 2 * self.scale
        if 0 < bore < near:
            canvas.circle(centre, bore, OUTLINE)
        turns = drum.r0 * design.motion.distinct_positions.phi
        rays = self.end(drum.wrapped(turns + 0j)) - centre
        ends = centre + rays / np.abs(rays) * (max(near, far) + 0.5 * size)
        canvas.add(Segments(np.full(len(ends), centre), ends, THIN))
        canvas.line(centre - max(near, far) - size / 2, centre + max(near, far) + size / 2, CENTRE)
        canvas.dot(centre)
        middle = math.pi / 2 + design.sense * math.pi / 4
        scheme.turning_arrow(canvas, centre, max(near, far) + 3.2 * size, middle, design.sense, "ω")
        self._roller_from_end()
        for number, end in enumerate(ends):
            canvas.label(end, str(number), canvas.sizes.small, prefer=end - centre, leader=False, optional=True)
        clear = math.pi / 2 + design.sense * (design.motion.every_phase[-1].span / 2 + 0.1)
        directions = clear + np.array(sorted(np.linspace(-3, 3, 31), key=abs))
        radial(canvas, centre, drum.r0 * self.scale, self.stated("r0"), directions)
        if 0 < bore < near:
            shaft = f"⌀{self.words.short(design.given.shaft or 0, 2)}"
            canvas.label(centre + bore * np.exp(1j * directions), shaft, leader=True)

    @cached_property
    def _pin(self) -> tuple[complex, complex]:
        """In the front view: B at φ = 0, and where the roller's pin meets the stem."""
        drum = self.drum
        place, z = drum.follower(np.zeros(1))
        start = complex(self.front(z, place.imag)[0])
        bulge = 0.0 if drum.incline else (_largest(self.design, self.drum) - drum.r0) * self.scale
        return start, start + cmath.rect(bulge + _GUIDE * self.size, math.pi / 2 + drum.incline)

    def _roller_from_end(self) -> None:
        """The pin, as far as it stands clear of the cam."""
        place, _ = self.drum.follower(np.zeros(1))
        start = complex(self.end(place)[0])
        rim = start if self.drum.incline else complex(start.real, self.origins[1].imag + self._rim(start))
        top = complex(start.real, self._pin[1].imag)
        self.canvas.line(rim, top, OUTLINE)
        self.canvas.circle(top + 0.35j * self.size, 0.35 * self.size, OUTLINE)

    def _rim(self, above: complex) -> float:
        return math.sqrt(
            max((_largest(self.design, self.drum) * self.scale) ** 2 - (above - self.origins[1]).real ** 2, 0)
        )

    def _follower(self) -> None:
        canvas = self.canvas
        design = self.design
        drum = self.drum
        size = self.size
        start, joint = self._pin
        along = cmath.rect(1, drum.incline)
        radius = drum.roller * self.scale
        lift = min(0.3 * radius, size)
        roller = np.array([-1, 1, 1 - 0.8j * _DEPTH, -1 - 0.8j * _DEPTH]) * radius + 1j * lift * np.array([1, 1, 0, 0])
        canvas.polyline(start + along * roller, OUTLINE, closed=True)
        reach = (self.front(np.array(design.faces[1:]), np.zeros(1))[0] - joint).real + _PAST * size
        end = joint + along * reach / along.real
        canvas.polyline([start + 1j * along * lift, joint, end], OUTLINE)
        scheme.slideway(canvas, end - along * 3 * size, 2.2 * size, along)
        if drum.skew:
            canvas.label(joint + (end - joint) * np.linspace(0.3, 0.6, 4), self._skew_text(), prefer=1j)
        else:
            top = joint + along * design.motion.h * self.scale
            canvas.dot(top)
            linear(canvas, joint, top, self.stated("stroke"), [2 * size, 3 * size])
        if drum.incline:
            low, high = self.front(np.array(design.faces), -drum.radius_at(np.array(design.faces)))
            radii = abs(high - low) * np.array([0.8, 0.65, 0.5])
            scheme.angle_between(canvas, [low], 1, high - low, self.stated("guide_angle"), radii)

    def _skew_text(self) -> str:
        return self.words("cam_sheet.skew", angle=self.stated("guide_angle"))
