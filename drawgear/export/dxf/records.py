"""The plain entities, blocks and groups of a DXF, written straight as tags.

ezdxf makes the document and its tables. Its entity objects would cost a third of a whole build,
for thousands of lines and texts that are written once and never read.
"""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Points, run_lengths
from drawgear.export.dxf.text import text_tags
from drawgear.layout.shapes.drawing import Arc, Polyline, Segments, Shape, Solid
from drawgear.layout.shapes.layers import PATTERNS

_SHORTEST_LINE = 1e-4  # mm
_SHORTEST_CURVE = 1e-3  # an arc with equal angles would mean a full circle
_LINE = "100\nAcDbLine\n 10\n%.5f\n 20\n%.5f\n 30\n0.0\n 11\n%.5f\n 21\n%.5f\n 31\n0.0\n"
_Entity = tuple[str, str]  # its type, and its tags after the layer


class Record(NamedTuple):
    """An entity that has no handle or owner yet."""

    kind: str
    layer: str
    tags: str
    anchor: complex  # a point of it, where a block that begins with it has its grip


def entities(shapes: Iterable[Shape]) -> list[Record]:
    records = []
    for shape in shapes:
        if found := _entities(shape):
            anchor = complex(_anchor(shape))  # numpy's numbers are slow to print
            records += [Record(kind, shape.layer.name, tags, anchor) for kind, tags in found]
    return records


def entity_tags(record: Record, handle: str, owner: str, group: str | None = None) -> str:
    kind, layer, tags, _ = record
    reactor = _reactor(group) if group else ""
    return f"  0\n{kind}\n  5\n{handle}\n{reactor}330\n{owner}\n100\nAcDbEntity\n  8\n{layer}\n{tags}"


def block_tags(name: str, records: Sequence[Record], table: str, handle: Callable[[], str]) -> tuple[str, str]:
    """Its entry in the table of blocks, and its definition, which keeps the sheet's coordinates."""
    owner = handle()
    entry = (
        f"  0\nBLOCK_RECORD\n  5\n{owner}\n330\n{table}\n100\nAcDbSymbolTableRecord\n"
        f"100\nAcDbBlockTableRecord\n  2\n{name}\n340\n0\n 70\n0\n280\n1\n281\n0\n"
    )
    base = _point(10, records[0].anchor)
    begin = Record("BLOCK", "0", f"100\nAcDbBlockBegin\n  2\n{name}\n 70\n0\n{base}  3\n{name}\n  1\n\n", 0j)
    end = Record("ENDBLK", "0", "100\nAcDbBlockEnd\n", 0j)
    return entry, "".join(entity_tags(record, handle(), owner) for record in (begin, *records, end))


def insert(name: str, first: Record) -> Record:
    """Of the block that begins with that entity, in the place where it was drawn."""
    tags = f"100\nAcDbBlockReference\n  2\n{name}\n{_point(10, first.anchor)}"
    return Record("INSERT", first.layer, tags, first.anchor)


def group_tags(handle: str, dictionary: str, members: Iterable[str]) -> str:
    """A named group that selects as one."""
    head = f"  0\nGROUP\n  5\n{handle}\n{_reactor(dictionary)}330\n{dictionary}\n"
    return f"{head}100\nAcDbGroup\n300\n\n 70\n0\n 71\n1\n" + "".join(f"340\n{member}\n" for member in members)


def _reactor(handle: str) -> str:
    return f"102\n{{ACAD_REACTORS\n330\n{handle}\n102\n}}\n"


def _anchor(shape: Shape) -> complex:
    if isinstance(shape, Polyline):
        return shape.points[0]
    if isinstance(shape, Segments):
        return shape.starts[0]
    if isinstance(shape, Arc):
        return shape.centre + cmath.rect(shape.radius, shape.start)
    return shape.corners[0] if isinstance(shape, Solid) else shape.at


def _entities(shape: Shape) -> list[_Entity]:
    if isinstance(shape, Segments):
        return _lines(shape.starts.tolist(), shape.ends.tolist())
    if isinstance(shape, Polyline):
        return _polylines(shape)
    if isinstance(shape, Arc):
        return list(_arcs(shape))
    if isinstance(shape, Solid):
        first, second, third, *fourth = shape.corners
        zigzag = first, second, *(fourth or [third]), third  # DXF orders the corners like a Z
        return [("SOLID", "100\nAcDbTrace\n" + "".join(map(_point, range(10, 14), zigzag)))]
    return [("TEXT", tags) for tags in text_tags(shape)]


def _arcs(arc: Arc) -> Iterator[_Entity]:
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


def _lines(starts: list[complex], ends: list[complex]) -> list[_Entity]:
    return [
        ("LINE", _LINE % (start.real, start.imag, end.real, end.imag))
        for start, end in zip(starts, ends, strict=True)
        if abs(end - start) > _SHORTEST_LINE
    ]


def _polylines(line: Polyline) -> list[_Entity]:
    if len(line.points) <= 2:
        points = line.points.tolist()
        return _lines(points[:-1], points[1:])
    if pattern := PATTERNS[line.layer.pattern]:
        # LibreCAD starts the pattern anew at every vertex, which would draw a curve solid.
        return [("LWPOLYLINE", "  6\nContinuous\n" + _vertices(dash)) for dash in _dashes(line.trace(), pattern)]
    return [("LWPOLYLINE", _vertices(line.points, line.closed))]


def _vertices(points: Points, closed: bool = False) -> str:
    coordinates = np.ascontiguousarray(points, complex).view(float).tolist()
    head = f"100\nAcDbPolyline\n 90\n{len(points)}\n 70\n{int(closed)}\n"
    return head + " 10\n%.7f\n 20\n%.7f\n" * len(points) % tuple(coordinates)


def _dashes(points: Points, pattern: tuple[float, ...]) -> Iterator[Points]:
    run = run_lengths(points)
    repeats = int(run[-1] / sum(pattern)) + 1
    marks = np.cumsum([0, *pattern * repeats])[:-1].reshape(-1, 2)
    spans = np.minimum(marks[marks[:, 0] < run[-1] - _SHORTEST_CURVE], run[-1])
    firsts = run.searchsorted(spans[:, 0], "right").tolist()
    lasts = run.searchsorted(spans[:, 1], "left").tolist()
    vertices = points.tolist()
    for (start, end), first, last in zip(np.interp(spans, run, points).tolist(), firsts, lasts, strict=True):
        yield np.array([start, *vertices[first:last], end])
