"""The pitch cones along the wheel's axis and along the common perpendicular."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import arc_track
from drawgear.layout.annotation.sections import diameter_text, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import dimension_group, linear
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import PITCH_CIRCLES, THIN
from drawgear.layout.shapes.solids import Revolution
from drawgear.layout.sheet.panels import MainView
from drawgear.mechanisms.gears.skew_views import FRONT, TOP, Placed, two_views
from drawgear.mechanisms.hypoid.geometry.pair import HypoidPair

_UPRIGHT = math.pi / 2
_SIGMA_ROWS = 3.0  # the radii of two angles' arcs
_DELTA_ROWS = 5.5


def handedness(pair: HypoidPair) -> int:
    """A left-handed pair (−1) is the mirror image of a right-handed one (1): its pinion is set off downwards."""
    return 1 if pair.given.hand == "right" else -1


def cone_views(pair: HypoidPair, words: Words, text: float) -> list[MainView]:
    views = _Views(pair, words, row_pitch(text))
    return two_views(views.parts, views.rooms, views.annotate)


@dataclass(frozen=True)
class _Views:
    pair: HypoidPair
    words: Words
    row: float

    @property
    def offset(self) -> float:
        return handedness(self.pair) * self.pair.offset

    @property
    def apexes(self) -> list[Floats]:
        return [self._mirrored(apex) for apex in self.pair.apexes]

    @property
    def point(self) -> Floats:
        return self._mirrored(self.pair.point)

    def _mirrored(self, point: Floats) -> Floats:
        return point * np.array([1, 1, handedness(self.pair)])

    @cached_property
    def parts(self) -> list[list[Revolution]]:
        """Each gear's pitch cone over its face, then its shaft."""
        pair = self.pair
        parts = []
        for cone, face, apex, axis in zip(pair.cones, pair.faces, self.apexes, pair.axes, strict=True):
            start, end = ((cone.distance + side * face / 2) * math.cos(cone.delta) for side in (-1, 1))
            shaft = min(0.4 * cone.r, 0.11 * (pair.pinion.r + pair.wheel.r))
            frustum = Revolution(apex, axis, start, end, slope=math.tan(cone.delta))
            parts.append([frustum, Revolution(apex, axis, end, end + 1.8 * shaft, shaft)])
        return parts

    def on_cone(self, index: int, along: float, aside: float = 0.0) -> complex:
        """A flat point of the top view: from that gear's apex, along its axis and to its left."""
        pair = self.pair
        return complex(TOP.of(pair.apexes[index]) + TOP.of(pair.axes[index]) * complex(along, aside))

    def mean_circle(self, index: int) -> tuple[complex, complex]:
        """Its ends in the top view."""
        cone = self.pair.cones[index]
        along = cone.distance * math.cos(cone.delta)
        return self.on_cone(index, along, cone.r), self.on_cone(index, along, -cone.r)

    def rooms(self, front: Box, top: Box, scale: float) -> tuple[Box, Box]:
        row = self.row
        pair = self.pair
        apexes = [scale * self.on_cone(index, 0) for index in range(2)]
        behind = apexes[1] + (_DELTA_ROWS + 1.2) * row * np.exp(-1j * (_UPRIGHT + np.array([0, pair.wheel.delta])))
        opposite = (_SIGMA_ROWS + 1) * row * np.exp(-1j * (_UPRIGHT + np.linspace(0, pair.sigma, 5)))
        diameters = [
            scale * self.on_cone(index, self.parts[index][1].end + 2.2 * row / scale, side * cone.r)
            for index, cone in enumerate(pair.cones)
            for side in (1, -1)
        ]
        top = Box.around(np.r_[top.grown(1.8 * row).corners, behind, opposite, diameters, apexes[0] - row])
        front = Box.around(np.r_[front.corners, scale * FRONT.of(self.apexes[0])])
        return Box(front.left - 2.2 * row, front.bottom - row, front.right + row, front.top + row), top

    def annotate(self, canvas: Canvas, front: Placed, top: Placed) -> None:
        pair = self.pair
        self._front_lines(canvas, front)
        self._top_lines(canvas, top)
        named = {"$P$": self.point, "$O_[1]$": self.apexes[0], "$O_[2]$": self.apexes[1]}
        for placed in (front, top):
            for point in named.values():
                canvas.dot(placed.at(point))
        aside = front.scale * self._outer_radius(1) + 1.2 * self.row
        low, high = (front.flat(1j * level) for level in sorted((0, self.offset)))
        linear(canvas, low, high, size_text(self.words, "E", pair.offset), [aside])
        self._angles(canvas, top)
        self._sizes(canvas, top)
        for placed in (front, top):
            for name, point in named.items():
                canvas.label(placed.at(point), name)
        wheel = (pair.wheel.r + self._outer_radius(1)) / 2 * np.exp(1j * np.radians([135, 125, 225, 235]))
        body = self.parts[0][0]
        pinion = body.circle(0.3 * body.start + 0.7 * body.end, 0.85 * pair.pinion.r)
        farthest = (self.offset * pinion[:, 2]).argmax()
        numbered = (
            front.curve(pinion[[farthest]]),
            np.array([front.flat(point) for point in wheel]),
        )
        for number, places in enumerate(numbered, 1):
            canvas.label(places, str(number), canvas.sizes.heading, leader=True, prefer=places[0] - front.flat(0))

    def _outer_radius(self, index: int) -> float:
        body = self.parts[index][0]
        return body.end * body.slope

    def _front_lines(self, canvas: Canvas, front: Placed) -> None:
        pair = self.pair
        outer = self._outer_radius(1)
        body, shaft = self.parts[0]
        apex = complex(FRONT.of(body.origin))
        front.axis(canvas, -outer, outer)
        front.axis(canvas, 1j * min(-outer, self.offset), 1j * max(outer, self.offset))
        front.axis(
            canvas, complex(min(apex.real, 0), apex.imag), complex(FRONT.of(body.origin + shaft.end * body.axis))
        )
        canvas.circle(front.flat(0), front.scale * pair.wheel.r, PITCH_CIRCLES)
        mean = body.circle(pair.pinion.distance * math.cos(pair.pinion.delta), pair.pinion.r)
        if abs(math.cos(pair.sigma)) < 1e-9:
            mean = mean[[mean[:, 2].argmin(), mean[:, 2].argmax()]]
        canvas.polyline(front.curve(mean), PITCH_CIRCLES)
        for edge in body.silhouettes(FRONT.eye):
            canvas.line(front.flat(apex), front.at(edge[0]), THIN)
        for point in self.apexes:
            canvas.line(front.at(point), front.at(self.point), THIN)

    def _top_lines(self, canvas: Canvas, top: Placed) -> None:
        pair = self.pair
        for index, (body, shaft) in enumerate(self.parts):
            behind = min(pair.apex_beyond[index] - _SIGMA_ROWS * self.row / top.scale, 0)
            top.axis(canvas, self.on_cone(index, behind), self.on_cone(index, shaft.end))
            canvas.polyline(map(top.flat, self.mean_circle(index)), PITCH_CIRCLES)
            for side in (1, -1):
                edge = self.on_cone(index, body.start, side * body.start * body.slope)
                canvas.line(top.flat(self.on_cone(index, 0)), top.flat(edge), THIN)

    def _sizes(self, canvas: Canvas, top: Placed) -> None:
        row = self.row
        for index, cone in enumerate(self.pair.cones):
            body, shaft = self.parts[index]
            clear = top.scale * (shaft.end - cone.distance * math.cos(cone.delta))
            text = diameter_text(self.words, f"d_[{index + 1}]", 2 * cone.r)
            first, second = map(top.flat, self.mean_circle(index))
            linear(canvas, first, second, text, [clear + row, clear + 1.3 * row])
            side = 1 if index else -1  # away from the mate
            first, second = (top.flat(self.on_cone(index, at, side * at * body.slope)) for at in (body.start, body.end))
            text = size_text(self.words, f"b_[{index + 1}]", self.pair.faces[index])
            linear(canvas, first, second, text, [side * row * number for number in (1.1, 1.5)])

    def _angles(self, canvas: Canvas, top: Placed) -> None:
        """Σ and δ2 stand on their vertical angles, where there is room."""
        pair = self.pair
        row = self.row
        down = top.direction(-_UPRIGHT)
        sigma = [arc_track(top.flat(0), _SIGMA_ROWS * row, down - pair.sigma, down)]
        apexes = [top.flat(self.on_cone(index, 0)) for index in range(2)]
        wheel = [arc_track(apexes[1], _DELTA_ROWS * row, down - pair.wheel.delta, down, reach=0)]
        axis = cmath.phase(top.turn * complex(TOP.of(pair.axes[0])))
        radii = [top.scale * self.parts[0][0].start * share for share in (0.8, 0.9, 0.7, 0.6, 0.5)]
        pinion = [arc_track(apexes[0], radius, axis - pair.pinion.delta, axis) for radius in radii]
        wanted = (
            (minutes_text("Σ", pair.sigma), sigma),
            (minutes_text("δ_[2]", pair.wheel.delta), wheel),
            (minutes_text("δ_[1]", pair.pinion.delta), pinion),
        )
        dimension_group(canvas, wanted)
