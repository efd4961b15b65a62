"""The plain entities of a DXF, written straight as tags.

ezdxf makes the document and its tables. Its entity objects would cost a third of a whole build,
for thousands of lines and texts that are written once and never read.
"""

import math
from collections.abc import Iterable, Iterator

import numpy as np
from ezdxf.layouts import BaseLayout

from drawgear.core.numeric import Points, run_lengths
from drawgear.export.dxf.text import text_tags
from drawgear.layout.shapes.drawing import Arc, Polyline, Segments, Shape, Solid
from drawgear.layout.shapes.layers import PATTERNS

Record = tuple[str, str]  # the entity's type, and its tags after the layer
_SHORTEST_LINE = 1e-4  # mm
_SHORTEST_CURVE = 1e-3  # an arc with equal angles would mean a full circle


def records(space: BaseLayout, shapes: Iterable[Shape]) -> str:
    """The shapes as entities owned by that space, with handles from its document."""
    handle = space.doc.entitydb.next_handle
    owner = space.block_record_handle
    return "".join(
        f"  0\n{kind}\n  5\n{handle()}\n330\n{owner}\n100\nAcDbEntity\n  8\n{shape.layer.name}\n{tags}"
        for shape in shapes
        for kind, tags in _entities(shape)
    )


def _entities(shape: Shape) -> Iterator[Record]:
    if isinstance(shape, Segments):
        yield from _lines(shape.starts.tolist(), shape.ends.tolist())
    elif isinstance(shape, Polyline):
        yield from _polylines(shape)
    elif isinstance(shape, Arc):
        yield from _arcs(shape)
    elif isinstance(shape, Solid):
        first, second, third, *fourth = shape.corners
        zigzag = first, second, *(fourth or [third]), third  # DXF orders the corners like a Z
        yield "SOLID", "100\nAcDbTrace\n" + "".join(map(_point, range(10, 14), zigzag))
    else:
        yield from (("TEXT", tags) for tags in text_tags(shape))


def _arcs(arc: Arc) -> Iterator[Record]:
    circle = f"100\nAcDbCircle\n{_point(10, arc.centre)} 40\n{arc.radius:.7f}\n"
    if arc.is_circle and PATTERNS[arc.layer.pattern]:
        # LibreCAD gives a whole circle a tiny pattern.
        for half in (0.0, 180.0):
            yield "ARC", f"{circle}100\nAcDbArc\n 50\n{half}\n 51\n{half + 180}\n"
    elif arc.is_circle:
        yield "CIRCLE", circle
    elif arc.radius * (arc.end - arc.start) > _SHORTEST_CURVE:
        start = math.degrees(arc.start) % 360
        end = math.degrees(arc.end) % 360
        yield "ARC", f"{circle}100\nAcDbArc\n 50\n{start:.9f}\n 51\n{end:.9f}\n"


def _point(code: int, point: complex) -> str:
    return f" {code}\n{point.real:.5f}\n {code + 10}\n{point.imag:.5f}\n {code + 20}\n0.0\n"


def _lines(starts: list[complex], ends: list[complex]) -> Iterator[Record]:
    for start, end in zip(starts, ends, strict=True):
        if abs(end - start) > _SHORTEST_LINE:
            yield "LINE", f"100\nAcDbLine\n{_point(10, start)}{_point(11, end)}"


def _polylines(line: Polyline) -> Iterator[Record]:
    if len(line.points) == 2:
        yield from _lines(line.points[:1].tolist(), line.points[1:].tolist())
    elif pattern := PATTERNS[line.layer.pattern]:
        # LibreCAD starts the pattern anew at every vertex, which would draw a curve solid.
        for dash in _dashes(line.trace(), pattern):
            yield "LWPOLYLINE", "  6\nContinuous\n" + _vertices(dash)
    elif len(line.points) > 2:
        yield "LWPOLYLINE", _vertices(line.points, line.closed)


def _vertices(points: Points, closed: bool = False) -> str:
    coordinates = np.ascontiguousarray(points, complex).view(float).tolist()
    head = f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{int(closed)}\n"
    return head + " 10\n%.7f\n 20\n%.7f\n" * len(points) % tuple(coordinates)


def _dashes(points: Points, pattern: tuple[float, ...]) -> Iterator[Points]:
    run = run_lengths(points)
    repeats = int(run[-1] / sum(pattern)) + 1
    marks = np.r_[0, np.cumsum(np.tile(pattern, repeats))]
    for start, mark in marks[:-1].reshape(-1, 2):
        if start < run[-1] - _SHORTEST_CURVE:
            end = min(mark, run[-1])
            between = run[(run > start) & (run < end)]
            yield np.interp([start, *between, end], run, points)
