"""Cutting lines: to a box, to a circle, and around text."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.layout.annotation.occupancy import segments_of
from drawgear.layout.shapes.drawing import Arc, Box, Dimension, Drawing, Item, Polyline, Segments, Shape, Text
from drawgear.layout.shapes.layers import TABLE
from drawgear.layout.shapes.primitives import shapes_of

Line = Polyline | Segments | Arc
Span = tuple[float, float]  # along a line: the number of a straight piece plus the fraction of it
_TEXT_GAP = 0.5


def inside_box(drawing: Drawing, box: Box) -> Drawing:
    """The parts of the lines inside the box; text and arrowheads stay only if wholly inside."""
    return _inside(drawing, lambda starts, ends: _through_box(starts, ends, *box), box.holds)


def inside_circle(drawing: Drawing, centre: complex, radius: float) -> Drawing:
    def through(starts: Points, ends: Points) -> tuple[Floats, Floats]:
        step = np.where(starts == ends, 1e-12, ends - starts)
        foot = (centre - starts) / step
        half = np.sqrt(np.maximum((radius / np.abs(step)) ** 2 - foot.imag**2, 0))
        return np.maximum(foot.real - half, 0), np.minimum(foot.real + half, 1)

    return _inside(drawing, through, lambda points: np.abs(points - centre) <= radius)


def _inside(
    drawing: Drawing, through: Callable[[Points, Points], tuple[Floats, Floats]], holds: Callable[[Points], Any]
) -> Drawing:
    def kept(item: Item) -> Iterator[Shape]:
        for shape in shapes_of(item):
            if holds(shape.trace()).all():
                yield shape
            elif isinstance(shape, Line):
                enter, leave = through(*segments_of(shape))
                [inside] = (enter < leave).nonzero()
                spans = zip((inside + enter[inside]).tolist(), (inside + leave[inside]).tolist(), strict=True)
                yield from _parts(shape, _joined(spans))

    return drawing.mapped(kept)


def break_around_text(drawing: Drawing) -> Drawing:
    """The same drawing with gaps in its thin lines wherever they would cross a text."""
    shapes = list(drawing.shapes())
    texts = [shape for shape in shapes if isinstance(shape, Text)]
    lines = [s for s in shapes if isinstance(s, Line) and not s.layer.is_main and s.layer != TABLE]
    if not texts or not lines:
        return drawing.mapped(lambda item: [item])
    gaps = _gaps(lines, np.array([text.corners(_TEXT_GAP) for text in texts]))

    def broken(shape: Shape) -> list[Shape]:
        if id(shape) not in gaps or not isinstance(shape, Line):
            return [shape]
        edges = [0.0, *(edge for gap in _joined(gaps[id(shape)]) for edge in gap), len(segments_of(shape)[0])]
        return _parts(shape, [(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if b - a > 1e-6])

    def broken_item(item: Item) -> Iterable[Item]:
        if not isinstance(item, Dimension):
            return broken(item)
        if not any(id(shape) in gaps for shape in item.shapes):
            return (item,)
        parts = tuple(part for shape in item.shapes for part in broken(shape))
        return [replace(item, shapes=parts)]

    return drawing.mapped(broken_item)


def _gaps(lines: list[Line], boxes: Points) -> dict[int, list[Span]]:
    pieces = [segments_of(line) for line in lines]
    starts = np.concatenate([a for a, _ in pieces])
    ends = np.concatenate([b for _, b in pieces])
    counts = np.array([len(a) for a, _ in pieces])
    owner = np.repeat(np.arange(len(lines)), counts)
    first = np.cumsum(counts) - counts
    box, piece = _near(boxes, starts, ends)
    corner = boxes[box, 0]
    along = boxes[box, 1] - boxes[box, 0]
    up = boxes[box, 3] - boxes[box, 0]
    local = (starts[piece] - corner) / along, (ends[piece] - corner) / along
    enter, leave = _through_box(*local, 0, 0, 1, np.abs(up / along))
    gaps: dict[int, list[Span]] = defaultdict(list)
    crossing = enter < leave
    owners = owner[piece[crossing]]
    numbers = piece[crossing] - first[owners]
    spans = zip((numbers + enter[crossing]).tolist(), (numbers + leave[crossing]).tolist(), strict=True)
    for line, span in zip(owners.tolist(), spans, strict=True):
        gaps[id(lines[line])].append(span)
    return gaps


def _near(boxes: Points, starts: Points, ends: Points) -> tuple[Any, Any]:
    """The indices of each box and segment whose bounds overlap. Few pairs are level, so that is tried first."""
    is_level = boxes.imag.max(axis=1)[:, None] > np.minimum(starts.imag, ends.imag)
    is_level &= boxes.imag.min(axis=1)[:, None] < np.maximum(starts.imag, ends.imag)
    box, piece = np.divmod(np.flatnonzero(is_level), len(starts))
    is_near = boxes.real.max(axis=1)[box] > np.minimum(starts.real, ends.real)[piece]
    is_near &= boxes.real.min(axis=1)[box] < np.maximum(starts.real, ends.real)[piece]
    return box[is_near], piece[is_near]


def _through_box(starts: Points, ends: Points, left: Any, bottom: Any, right: Any, top: Any) -> tuple[Floats, Floats]:
    """The fractions of each segment at which it enters and leaves; enter ≥ leave if it misses."""
    enter = np.zeros(len(starts))
    leave = np.ones(len(starts))
    for part, low, high in ((np.real, left, right), (np.imag, bottom, top)):
        step = part(ends) - part(starts)
        step = np.where(step == 0, 1e-30, step)
        one = (low - 1e-9 - part(starts)) / step
        other = (high + 1e-9 - part(starts)) / step
        enter = np.maximum(enter, np.minimum(one, other))
        leave = np.minimum(leave, np.maximum(one, other))
    return enter, leave


def _joined(spans: Iterable[Span]) -> list[Span]:
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1] + 1e-9:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined


def _parts(line: Line, spans: list[Span]) -> list[Shape]:
    starts, ends = segments_of(line)
    if isinstance(line, Arc):
        step = (line.end - line.start) / len(starts)
        return [replace(line, start=float(line.start + a * step), end=float(line.start + b * step)) for a, b in spans]
    runs = []
    for start, end in spans:
        first = int(start)
        last = max(math.ceil(end) - 1, first)
        heads = starts[first : last + 1].copy()
        tails = ends[first : last + 1].copy()
        heads[0] += (ends[first] - starts[first]) * (start - first)
        tails[-1] = starts[last] + (ends[last] - starts[last]) * (end - last)
        runs.append((heads, tails))
    if isinstance(line, Polyline):
        return [Polyline(np.append(heads, tails[-1]), line.layer) for heads, tails in runs]
    if not runs:
        return []
    return [Segments(np.concatenate([a for a, _ in runs]), np.concatenate([b for _, b in runs]), line.layer)]
