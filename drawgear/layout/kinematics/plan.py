"""A vector plan, of velocities, accelerations or forces: arrows from a pole, with lettered ends.

A plan is given in its own units, and drawn at a scale factor μ in units per millimetre.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes, arrowhead, ink_size
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes.drawing import Box, Drawing, Polyline, Size
from drawgear.layout.shapes.layers import OUTLINE, POINTS, RESULT_WEIGHT, THIN, Layer

VECTORS = Layer("VECTORS", RESULT_WEIGHT)  # what the plan finds
COMPONENTS = Layer("VECTOR-PARTS")  # what it is built from

_SAME_POINT = 0.9  # mm; ends nearer than this share one label
_LEAST_HEAD = 1.2  # mm; a shorter vector is a bare line
_HEAD_SHARE = 0.7  # the most of a vector that its head takes
_MARGIN = 4.0  # around a plan that stands alone, in heights of its text


@dataclass(frozen=True)
class Vector:
    """Its label stands beside it, or on a leader when it is short. An optional one is left out instead."""

    start: complex
    end: complex
    label: str = ""
    layer: Layer = VECTORS
    optional: bool = False


@dataclass
class VectorPlan:
    """The pole is the origin; name it like any other point."""

    vectors: list[Vector] = field(default_factory=list)
    points: list[tuple[complex, str]] = field(default_factory=list)  # with their names, in markup
    lines: list[tuple[complex, complex]] = field(default_factory=list)  # thin, without heads

    def bounds(self, factor: float = 1.0) -> Box:
        """In millimetres from the pole, without the labels."""
        ends = [end for vector in self.vectors for end in (vector.start, vector.end)]
        return Box.around(np.array([0j, *ends, *(at for at, _ in self.points)]) / factor)

    def widest_name(self, factor: float, height: float) -> float:
        """Of the points' labels, which grow long where many points coincide."""
        return max((ink_size(", ".join(names), height).width for _, names in self._named(factor)), default=0.0)

    def drawing(self, factor: float, sizes: TextSizes, room: Size | None = None) -> Drawing:
        """With the pole at the origin, lettered in the small size; all of it within `room` about its middle."""
        bounds = self.bounds(factor)
        area = bounds.grown(_MARGIN * sizes.small + 10)
        if room:
            area = Box.sized(bounds.centre - complex(*room) / 2, *room)
        canvas = Canvas(area, TextSizes(sizes.small, sizes.small, sizes.heading))
        self.draw(canvas, 0j, factor)
        self.letter(canvas, 0j, factor)
        return canvas.finished()

    def draw(self, canvas: Canvas, pole: complex, factor: float) -> None:
        """The lines. Call `letter` once all else that labels must avoid is drawn."""
        for start, end in self.lines:
            if abs(end - start) / factor > _SAME_POINT:
                canvas.line(pole + start / factor, pole + end / factor, THIN)
        drawn: set[tuple[complex, ...]] = set()
        for vector in self.vectors:
            ends = pole + np.array([vector.start, vector.end]) / factor
            place = tuple(ends.round(2))
            if place[0] != place[1] and place not in drawn:
                drawn.add(place)
                _arrow(canvas, ends[0], ends[1], vector.layer)
        for at, _ in self._named(factor):
            canvas.dot(pole + at)

    def letter(self, canvas: Canvas, pole: complex, factor: float, height: float | None = None) -> None:
        height = height or canvas.sizes.normal
        named = self._named(factor)
        places = np.array([at for at, _ in named])
        for at, names in sorted(named, key=lambda one: -np.sum(np.abs(places - one[0]) < 3 * height)):
            canvas.label(pole + at, ", ".join(names), height, prefer=self._open_side(at, factor))
        middle = self.bounds(factor).centre
        for vector in (vector for vector in self.vectors if vector.label):
            start = vector.start / factor
            step = vector.end / factor - start
            is_short = abs(step) < max(ink_size(vector.label, height).width, 2 * height) + height
            if is_short and vector.optional:
                continue
            along = pole + start + step * np.array([0.5, 0.4, 0.6, 0.3, 0.7])
            outwards = 1j * step * np.sign(((start + step / 2 - middle) * np.conj(1j * step)).real or 1)
            leader = True if is_short else (False if vector.optional else None)
            canvas.label(along, vector.label, height, prefer=outwards, leader=leader, optional=vector.optional)

    def _named(self, factor: float) -> list[tuple[complex, list[str]]]:
        """In millimetres; points that coincide on the paper are one."""
        named: list[tuple[complex, list[str]]] = []
        for at, name in self.points:
            same = next((names for other, names in named if abs(at / factor - other) < _SAME_POINT), None)
            if same is None:
                named.append((at / factor, [name]))
            elif name not in same:
                same.append(name)
        return named

    def _open_side(self, at: complex, factor: float) -> complex:
        """The middle of the widest gap between the lines that meet at a point."""
        ways = []
        for start, end in [*((one.start, one.end) for one in self.vectors), *self.lines]:
            for near, far in ((start, end), (end, start)):
                if abs(near / factor - at) < _SAME_POINT < abs(far / factor - at):
                    ways.append(np.angle(far / factor - at))
        if not ways:
            return 0j
        angles = np.sort(ways)
        gaps = np.diff(np.r_[angles, angles[0] + 2 * np.pi])
        return complex(np.exp(1j * (angles[gaps.argmax()] + gaps.max() / 2)))


def _arrow(canvas: Canvas, start: complex, tip: complex, layer: Layer) -> None:
    """The line runs the vector's whole length, so that CAD measures it; no label may break it."""
    line = Polyline(np.array([start, tip]), layer)
    canvas.add(line)
    canvas.occupancy.add([Polyline(line.points, OUTLINE)])
    head = min(canvas.arrow_length, _HEAD_SHARE * abs(tip - start))
    if head >= _LEAST_HEAD:
        canvas.add(arrowhead(tip, tip - start, head, POINTS if layer.is_main else THIN))


def common_factor(plans: Iterable[VectorPlan], room: Size) -> float:
    """The smallest round μ at which each of the plans, without its labels, fits the room."""
    sizes: Sequence[Box] = [plan.bounds() for plan in plans]
    least = max(max(size.width / room.width, size.height / room.height) for size in sizes)
    return round_factor(least) if least > 0 else 1.0


def factor_text(words: Words, symbol: str, factor: float, unit: str) -> str:
    """As "μ_[v] = 0.02 (m/s)/mm". Mark the Text that shows it with `stating_scale`."""
    return f"{symbol} = {words.short(factor, 12)} {unit}"
