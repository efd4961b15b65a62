"""The pair along the wheel's axis and along the common perpendicular, by the conventions of GOST 2.402."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import arc_track
from drawgear.layout.annotation.sections import diameter_text, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import dimension_group, linear
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import PITCH_CIRCLES, RESULT, THIN
from drawgear.layout.shapes.solids import Revolution
from drawgear.layout.sheet.panels import MainView
from drawgear.mechanisms.crossed.geometry.pair import CrossedPair
from drawgear.mechanisms.gears.axoids import UP, level
from drawgear.mechanisms.gears.skew_views import Placed, two_views

_SHAFT = 0.3  # of the root radius
_UPRIGHT = math.pi / 2


def pair_views(pair: CrossedPair, words: Words, text: float) -> list[MainView]:
    views = _Views(pair, words, row_pitch(text))
    return two_views(views.parts, views.rooms, views.annotate)


@dataclass(frozen=True)
class _Views:
    pair: CrossedPair
    words: Words
    row: float

    @property
    def parts(self) -> list[list[Revolution]]:
        """Each gear's tip cylinder, then both ends of its shaft."""
        pair = self.pair
        half = pair.b / 2
        parts = []
        for member, origin, axis in ((pair.pinion, pair.aw * UP, level(pair.sigma)), (pair.wheel, 0 * UP, level(0))):
            shaft = min(_SHAFT * member.gear.rf, 0.6 * pair.b)
            end = half + 1.6 * shaft
            tips = Revolution(origin, axis, -half, half, member.gear.ra)
            parts.append([tips, *(Revolution(origin, side * axis, half, end, shaft) for side in (1, -1))])
        return parts

    def arcs(self, scale: float) -> float:
        """The radius, on the paper, from which the angles are dimensioned."""
        pair = self.pair
        corner = math.hypot(min(member.gear.ra for member in pair.members), pair.b / 2)
        ends = max(part[1].end for part in self.parts)
        return max(scale * max(corner, ends) + self.row, 5 * self.row)

    def rooms(self, front: Box, top: Box, scale: float) -> tuple[Box, Box]:
        row = self.row
        reach = self.arcs(scale) + 2.6 * row
        pair = self.pair
        directions = _UPRIGHT - np.linspace(min(pair.wheel.beta_w, 0), max(pair.sigma, pair.wheel.beta_w), 9)
        top = Box.around(np.r_[top.grown(row).corners, top.left - 2.2 * row, reach * np.exp(1j * directions)])
        right = max(front.right + row, self.pinion_side(scale) + 3 * row)
        return Box(front.left - 2.2 * row, front.bottom - 3 * row, right, front.top + row), top

    def pinion_side(self, scale: float) -> float:
        """How far to the right of the common perpendicular the pinion reaches, on the paper."""
        return scale * max(rim[:, 0].max() for body in self.parts[0] for rim in body.rims())

    def annotate(self, canvas: Canvas, front: Placed, top: Placed) -> None:
        self._front_lines(canvas, front)
        self._hand(canvas, front)
        self._top_lines(canvas, top)
        self._front_dimensions(canvas, front)
        self._top_dimensions(canvas, top)
        canvas.label(front.flat(1j * self.pair.wheel.rw), "$P$")
        canvas.label(top.flat(0), "$P$")
        self._numbers(canvas, front)

    def _numbers(self, canvas: Canvas, front: Placed) -> None:
        pair = self.pair
        corner = complex(-0.3 * pair.b * math.sin(pair.sigma), pair.aw + 0.7 * pair.pinion.gear.ra)
        places = (corner, -1), (cmath.rect(0.8 * pair.wheel.rw, -math.pi / 4), 1 - 1j)
        for number, (point, side) in enumerate(places, 1):
            canvas.label(front.flat(point), str(number), canvas.sizes.heading, leader=True, prefer=side * front.turn)

    def _hand(self, canvas: Canvas, front: Placed) -> None:
        """Three thin helices on the pinion's near side show the hand of its teeth."""
        pair = self.pair
        gear = pair.pinion.gear
        body = self.parts[0][0]
        along = np.linspace(body.start, body.end, 21)
        towards_eye = np.cross(body.axis, UP)
        for start in np.array([-1, 0, 1]) * min(gear.tau / 2, 0.15):
            turn = start + along * math.tan(gear.beta) / gear.r
            around = np.outer(np.cos(turn), towards_eye) - np.outer(np.sin(turn), UP)
            helix = body.origin + np.outer(along, body.axis) + gear.ra * around
            canvas.polyline(front.curve(helix[np.abs(turn - start) < 0.8]), THIN)

    def _front_lines(self, canvas: Canvas, front: Placed) -> None:
        pair = self.pair
        wheel = pair.wheel.gear.ra
        side = self.pinion_side(1)
        centre = 1j * pair.aw
        front.axis(canvas, -wheel, wheel)
        front.axis(canvas, -1j * wheel, centre + 1j * pair.pinion.gear.ra)
        front.axis(canvas, centre - side, centre + side)
        canvas.circle(front.flat(0), front.scale * pair.wheel.rw, PITCH_CIRCLES)
        half = pair.b / 2 * math.sin(pair.sigma)
        for height in (centre - 1j * pair.pinion.rw, centre + 1j * pair.pinion.rw):
            front.axis(canvas, height - half, height + half)
        if abs(math.cos(pair.sigma)) > 0.05:
            body = self.parts[0][0]
            near_face = -math.copysign(body.end, math.cos(pair.sigma))
            canvas.polyline(front.curve(body.circle(near_face, pair.pinion.rw)[::4]), PITCH_CIRCLES)
        canvas.dot(front.flat(1j * pair.wheel.rw))
        turning = 0.65 * wheel * np.exp(1j * np.radians(np.linspace(200, 245, 16)))
        arrow = [front.flat(point) for point in turning]
        canvas.polyline(arrow[:-1], THIN)
        canvas.arrow(arrow[-4], arrow[-1], THIN)
        canvas.label(arrow[7], "$ω_[2]$", prefer=front.flat(0) - arrow[7])

    def _top_lines(self, canvas: Canvas, top: Placed) -> None:
        pair = self.pair
        reach = (self.arcs(top.scale) + 1.4 * self.row) / top.scale
        for member, (_, shaft, _), angle in zip(pair.members, self.parts, (pair.sigma, 0), strict=True):
            along = cmath.rect(1, _UPRIGHT - angle)
            top.axis(canvas, -shaft.end * along, reach * along)
            for side in (1j, -1j):
                top.axis(canvas, along * (side * member.rw - pair.b / 2), along * (side * member.rw + pair.b / 2))
        tooth = cmath.rect(1, _UPRIGHT - pair.wheel.beta_w)
        back = (self.arcs(top.scale) - self.row) / top.scale
        ends = top.flat(-back * tooth), top.flat((back + 1.6 * self.row / top.scale) * tooth)
        canvas.line(*ends, RESULT)
        canvas.dot(top.flat(0))
        for end in ends:
            canvas.label(end, "$t$", prefer=end - top.flat(0))

    def _front_dimensions(self, canvas: Canvas, front: Placed) -> None:
        pair = self.pair
        row = self.row
        scale = front.scale
        upright = front.direction(_UPRIGHT)
        for number, name in enumerate(("w", "a"), 1):
            pinion, wheel = (member.rw if name == "w" else member.gear.ra for member in pair.members)
            text = diameter_text(self.words, f"d_[{name}1]", 2 * pinion)
            first, second = (front.flat(1j * (pair.aw + side * pinion)) for side in (-1, 1))
            linear(canvas, first, second, text, [-self.pinion_side(scale) - (number + 0.5) * row], upright)
            text = diameter_text(self.words, f"d_[{name}2]", 2 * wheel)
            below = scale * pair.wheel.gear.ra + (number + 0.3) * row
            linear(canvas, front.flat(-wheel), front.flat(wheel), text, [-below])
        aside = max(scale * pair.wheel.gear.ra, self.pinion_side(scale)) + 1.2 * row
        linear(canvas, front.flat(0), front.flat(1j * pair.aw), size_text(self.words, "a_[w]", pair.aw), [aside])

    def _top_dimensions(self, canvas: Canvas, top: Placed) -> None:
        pair = self.pair
        row = self.row
        arcs = self.arcs(top.scale)
        wheel = top.direction(_UPRIGHT)
        tooth = wheel - pair.wheel.beta_w
        pinion = wheel - pair.sigma
        angles = (("β_[w1]", pinion, tooth, 0.0), ("β_[w2]", tooth, wheel, 0.3), ("Σ", pinion, wheel, 1.4))
        wanted = []
        for name, start, end, number in angles:
            if abs(end - start) > 1e-4:
                tracks = [arc_track(top.flat(0), arcs + (number + more) * row, start, end) for more in (0, -0.5)]
                wanted.append((minutes_text(name, abs(end - start)), tracks))
        dimension_group(canvas, wanted)
        corner = complex(-pair.wheel.gear.ra, pair.b / 2)
        text = size_text(self.words, "b", pair.b)
        linear(canvas, top.flat(corner.conjugate()), top.flat(corner), text, [1.2 * row, 1.6 * row])
