"""The corner of a plan of forces where short vectors crowd, drawn again at a finer scale factor."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from drawgear.layout.annotation.canvas import Canvas, arrowhead
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.kinematics.plan import Vector
from drawgear.layout.shapes.drawing import Box, Text
from drawgear.layout.shapes.layers import RESULT, THIN

# In heights of the normal text.
_SHORT = 2.4
_RADIUS = 7.0
_LEAST_RADIUS = 5.0
_LEAST_SPOT = 0.7  # the radius of the circle that marks the corner
_TITLE = 2.0
_FILL = 0.7  # the share of the circle that the short vectors take
_LEAST_GAIN = 2.0
_LEAST_HEAD = 1.2  # mm


@dataclass(frozen=True)
class Detail:
    """Places are on the paper."""

    spot: complex
    centre: complex
    radius: float
    gain: float
    factor: float

    @classmethod
    def of(cls, canvas: Canvas, vectors: Sequence[Vector], factor: float) -> Detail | None:
        """None where no two short vectors meet, or the plan's cell has no room."""
        text = canvas.sizes.normal
        short = [one for one in vectors if 1e-6 < abs(one.end - one.start) < _SHORT * text]
        crowds = ([one for one in short if abs(one.start - seed.start) < 1.5 * _SHORT * text] for seed in short)
        crowd = max(crowds, key=len, default=[])
        if len(crowd) < 2:
            return None
        ends = np.array([end for one in crowd for end in (one.start, one.end)])
        spot = Box.around(ends).centre
        side = 2 * _RADIUS * text
        room = canvas.occupancy.free_box(canvas.area, side / (side + _TITLE * text), side, 1.5 * text)
        radius = room.width / 2
        if radius < _LEAST_RADIUS * text:
            return None
        finer = round_factor(factor * float(np.abs(ends - spot).max()) / (_FILL * radius))
        if factor / finer < _LEAST_GAIN:
            return None
        return cls(spot, room.point(0.5, 0) + 1j * radius, radius, factor / finer, finer)

    def holds(self, vector: Vector) -> bool:
        return max(abs(vector.start - self.spot), abs(vector.end - self.spot)) * self.gain < self.radius

    def enlarged(self, vectors: Sequence[Vector]) -> list[Vector]:
        """What the circle shows of each."""
        return [piece for piece, _ in filter(None, map(self._piece, vectors))]

    def draw(self, canvas: Canvas, vectors: Sequence[Vector], mark: str, title: str) -> None:
        text = canvas.sizes.normal
        around = max(self.radius / self.gain, _LEAST_SPOT * text)
        canvas.circle(self.spot, around, THIN)
        canvas.circle(self.centre, self.radius, THIN)
        above = self.centre + 1j * (self.radius + 0.6 * text)
        canvas.add(stating_scale(Text(above, title, canvas.sizes.small, 0.5)))
        for piece, has_tip in filter(None, map(self._piece, vectors)):
            step = piece.end - piece.start
            if step:
                canvas.line(piece.start, piece.end, RESULT if piece.layer.is_main else THIN)
            head = min(canvas.arrow_length, 0.7 * abs(step))
            if has_tip and head >= _LEAST_HEAD:
                canvas.add(arrowhead(piece.end, step, head, THIN))
        canvas.label(self.spot + around * np.exp(1j * np.linspace(0.8, 6.3, 14)), mark, leader=True)

    def _piece(self, vector: Vector) -> tuple[Vector, bool] | None:
        """The part inside the circle, and whether the vector ends there. One that only passes by is left out."""
        start = (vector.start - self.spot) * self.gain
        end = (vector.end - self.spot) * self.gain
        has_tail = abs(start) < self.radius
        has_tip = abs(end) < self.radius
        if not (has_tail or has_tip):
            return None
        if not has_tip:
            end = self._exit(start, end)
        if not has_tail:
            start = self._exit(end, start)
        return replace(vector, start=self.centre + start, end=self.centre + end), has_tip

    def _exit(self, inside: complex, outside: complex) -> complex:
        heading = (outside - inside) / abs(outside - inside)
        local = inside / heading
        return inside + heading * (math.sqrt(self.radius**2 - local.imag**2) - local.real)
