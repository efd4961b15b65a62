"""A raster of what is drawn where: the spatial index that labels and dimensions are tried against."""

import math
from bisect import bisect_left
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.layout.shapes.drawing import Box, Segments, Shape, Solid, Text
from drawgear.layout.shapes.layers import DIMENSIONS, GRID, HATCH, LEADERS

CELL = 0.5  # mm
FREE, FAINT, THIN, GUIDE, MAIN, TAKEN = range(6)
BLOCKED = 1000.0  # a cost from which a place is unusable

# By what is in the cell: the cost of one probe under a text, and of one millimetre of a new line.
_UNDER_TEXT = np.array([0, 0.05, 0.45, 6, BLOCKED, 2 * BLOCKED])
_UNDER_LINE = np.array([0, 0, 0.4, 2.5, 1.0, 25])
_KINDS = {DIMENSIONS.name: GUIDE, LEADERS.name: GUIDE, GRID.name: FAINT, HATCH.name: FAINT}
_THICKEN = np.array([0, 1, -1, 1j, -1j]) * CELL * 0.8


def segments_of(shape: Shape) -> tuple[Points, Points]:
    """The starts and ends of the straight pieces of a shape."""
    if isinstance(shape, Segments):
        return shape.starts, shape.ends
    points = shape.trace()
    return points[:-1], points[1:]


class Occupancy:
    """Everything outside `area` counts as taken."""

    def __init__(self, area: Box) -> None:
        self._corner = area.point(0, 0) - CELL * (1 + 1j)
        self._columns = int(area.width / CELL) + 2
        self._rows = int(area.height / CELL) + 2
        side = max(self._columns, self._rows)  # square, so that one limit serves both coordinates
        self._cells = np.full((side, side), TAKEN, np.uint8)
        self._cells[1 : self._columns - 1, 1 : self._rows - 1] = FREE

    def _index(self, points: Any) -> Any:
        """Layout's innermost step, so it takes x and y in one run of numbers, and works in place."""
        side = len(self._cells)
        offsets = np.subtract(points, self._corner, order="C").view(float)
        offsets *= 1 / CELL
        numbers = offsets.clip(0, side - 1, out=offsets).astype(np.int32)
        index = numbers[..., ::2] * side
        index += numbers[..., 1::2]
        return index

    def _under(self, points: Points) -> Any:
        return self._cells.take(self._index(points))

    def _mark(self, points: Points, kind: int) -> None:
        cells = self._cells.ravel()
        index = self._index(points)
        cells[index] = np.maximum(cells.take(index), kind)

    def reserve(self, box: Box) -> None:
        left, bottom, right, top = [max(int(edge / CELL), 0) for edge in box.moved(-self._corner)]
        self._cells[left : right + 1, bottom : top + 1] = TAKEN

    def add(self, shapes: Iterable[Shape]) -> None:
        lines: dict[int, list[tuple[Points, Points]]] = {}
        for shape in shapes:
            if isinstance(shape, Text):
                self._add_text(shape)
            else:
                lines.setdefault(_kind(shape), []).append(segments_of(shape))
        for kind, pieces in lines.items():
            points = _along(np.concatenate([a for a, _ in pieces]), np.concatenate([b for _, b in pieces]))
            self._mark((_THICKEN[:, None] + points).ravel() if kind == MAIN else points, kind)

    def _add_text(self, text: Text) -> None:
        corners = text.corners(0.3)
        if abs(math.sin(2 * text.angle)) < 1e-6:
            one, _, opposite, _ = corners
            left, right = sorted((one.real, opposite.real))
            bottom, top = sorted((one.imag, opposite.imag))
            self.reserve(Box(left, bottom, right, top))
        else:
            first, second, _, last = corners
            across, up = (_fractions(abs(side), 0.7 * CELL) * side for side in (second - first, last - first))
            self._mark((first + across[:, None] + up).ravel(), TAKEN)

    def is_taken(self, points: Points) -> Any:
        """For each point, whether it is on a text, in a reserved box or outside the area."""
        return self._under(points) == TAKEN

    def free_box(self, within: Box, aspect: float, most_width: float, pad: float) -> Box:
        """The widest empty box of that width-to-height ratio, `pad` away from all ink and central in its gap."""
        pool = 8
        step = pool * CELL
        left, bottom, right, top = (max(round(edge / CELL), 0) for edge in within.grown(pad).moved(-self._corner))
        cells = self._cells[left : min(right, self._columns), bottom : min(top, self._rows)]
        columns = cells.shape[0] // pool
        rows = cells.shape[1] // pool
        inked = cells[: columns * pool, : rows * pool].reshape(columns, pool, -1).max(axis=1)
        sums = np.pad((inked.reshape(columns, rows, pool).max(axis=2) > 0).cumsum(0).cumsum(1), ((1, 0), (1, 0)))

        def corners(width: float) -> Any:
            w, h = (int(np.ceil((side + 2 * pad) / step)) for side in (width, width / aspect))
            free = np.argwhere(sums[w:, h:] - sums[:-w, h:] - sums[w:, :-h] + sums[:-w, :-h] == 0)
            return free[:, 0] + w / 2 + 1j * (free[:, 1] + h / 2)

        widths = np.arange(1, int(max(within.width, most_width) / step) + 1) * step
        count = bisect_left(widths, True, key=lambda width: not len(corners(width)))
        if not count:
            return Box(0, 0, 0, 0)
        places = corners(widths[count - 1])
        width = min(float(widths[count - 1]), most_width)
        middle = places[np.abs(places - places.mean()).argmin()]
        centre = self._corner + complex(left, bottom) * CELL + middle * step
        return Box.sized(centre - complex(width, width / aspect) / 2, width, width / aspect)

    def text_cost(self, probes: Points) -> Floats:
        """For each row of probe points."""
        return _UNDER_TEXT.take(self._under(probes)).sum(axis=1)

    def line_cost(self, paths: Points) -> Floats:
        """For each row of polyline vertices."""
        steps = paths[:, 1:] - paths[:, :-1]
        lengths = np.abs(steps)
        count = min(int(lengths.max() / 0.7) + 1, 200)
        points = paths[:, :-1, None] + steps[:, :, None] * ((np.arange(count) + 0.5) / count)
        return (_UNDER_LINE.take(self._under(points)).sum(axis=2) * lengths).sum(axis=1) / count


@lru_cache(maxsize=512)
def probes(width: float, height: float) -> Points:
    """Points over a box centred on the origin, so close that no line or dot slips between them."""
    rows = (_fractions(width, CELL)[:, None] - 0.5) * width + 1j * (_fractions(height, 1.7) - 0.5) * height
    sides = np.array([[-width / 2], [width / 2]]) + 1j * (_fractions(height, CELL) - 0.5) * height
    points: Points = np.concatenate([rows.ravel(), sides.ravel()])
    points.flags.writeable = False  # every caller gets the same array
    return points


def _fractions(length: float, step: float) -> Floats:
    count = int(length / step) + 1
    return np.arange(count + 1) / count


def _kind(shape: Shape) -> int:
    if shape.layer.is_main or isinstance(shape, Solid):
        return MAIN
    return _KINDS.get(shape.layer.name, THIN)


def _along(starts: Points, ends: Points) -> Points:
    counts = np.minimum(np.abs(ends - starts) / (0.9 * CELL), 5000).astype(np.intp) + 2
    firsts = (counts.cumsum() - counts).repeat(counts)
    step = np.arange(len(firsts)) - firsts
    return starts.repeat(counts) + ((ends - starts) / (counts - 1)).repeat(counts) * step
