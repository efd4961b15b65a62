"""The model space of a DXF as plain shapes."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf import path as paths
from ezdxf import recover

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.markup import escape
from drawgear.core.wording import PLACEHOLDER
from drawgear.layout.shapes.drawing import Drawing, Polyline, Shape, Solid, Text
from drawgear.layout.shapes.layers import FRAME, TABLE

MAX_FRAME_BYTES = 2_000_000
MAX_FRAME_ENTITIES = 20_000
_MAX_NESTING = 16
_MAX_POINTS = 200_000
_MAIN_LINE = 0.4  # mm: from this weight a line is a main one
_CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}


def read_shapes(path: Path) -> Drawing:
    """Lines keep only whether they are main or thin; text is set in our lettering."""
    if path.stat().st_size > MAX_FRAME_BYTES:
        raise refusal("sheet.frame", "layout.frame.too_large", file=path.name, bytes=MAX_FRAME_BYTES)
    drawing = Drawing()
    points = 0
    try:
        document, _ = recover.readfile(path)
        for count, entity in enumerate(_entities(document.modelspace(), path)):
            shapes = list(_shapes(entity, document))
            points += sum(len(shape.points) for shape in shapes if isinstance(shape, Polyline))
            if count >= MAX_FRAME_ENTITIES or points > _MAX_POINTS:
                raise refusal(
                    "sheet.frame",
                    "layout.frame.too_detailed",
                    file=path.name,
                    entities=MAX_FRAME_ENTITIES,
                    points=_MAX_POINTS,
                )
            drawing.add(*shapes)
    except DrawgearError:
        raise
    except Exception as error:  # a damaged file can fail anywhere inside ezdxf
        raise refusal("sheet.frame", "layout.frame.not_dxf", path=str(path), detail=str(error)) from None
    return drawing


def _entities(space: Iterable[Any], path: Path, depth: int = 0) -> Iterator[Any]:
    if depth > _MAX_NESTING:
        raise refusal("sheet.frame", "layout.frame.too_deep", file=path.name, levels=_MAX_NESTING)
    for entity in space:
        yield entity
        if entity.dxftype() == "INSERT":
            for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield insert
                yield from insert.attribs
                yield from _entities(insert.virtual_entities(), path, depth + 1)


def _shapes(entity: Any, document: Any) -> Iterator[Shape]:
    kind = entity.dxftype()
    layer = document.layers.get(entity.dxf.layer) if entity.dxf.layer in document.layers else None
    if layer is not None and (layer.is_off() or layer.is_frozen()):
        return
    if kind in _CURVES:
        weight = entity.dxf.lineweight if entity.dxf.lineweight >= 0 or layer is None else layer.dxf.lineweight
        main = weight / 100 >= _MAIN_LINE or (kind == "LWPOLYLINE" and entity.dxf.const_width >= _MAIN_LINE)
        curve = paths.make_path(entity)
        size = max((abs(vertex - curve.start) for vertex in curve.control_vertices()), default=0)
        points = np.array([complex(p.x, p.y) for p in curve.flattening(max(0.02, size * 1e-5))])
        if len(points) > 1:
            yield Polyline(points, FRAME if main else TABLE)
    elif kind == "SOLID":
        yield Solid(tuple(complex(p.x, p.y) for p in entity.vertices()), TABLE)
    elif kind in ("TEXT", "ATTRIB") and entity.plain_text().strip():
        dxf = entity.dxf
        at = entity.get_placement()[1]
        across = {1: 0.5, 2: 1.0, 4: 0.5}.get(dxf.halign, 0.0)
        up = 0.5 if dxf.halign == 4 else {2: 0.5, 3: 1.0}.get(dxf.valign, 0.0)
        words = escape(entity.plain_text())
        yield Text(complex(at.x, at.y), words, dxf.height, across, up, math.radians(dxf.rotation), squeeze=dxf.width)
    elif kind == "MTEXT":
        yield from _mtext_lines(entity)


def _mtext_lines(entity: Any) -> Iterator[Text]:
    # MTEXT would read the braces of {student} as a formatting group.
    entity.text = PLACEHOLDER.sub(r"\\{\1\\}", entity.text)
    lines = entity.plain_text(split=True)
    row, column = divmod(entity.dxf.attachment_point - 1, 3)
    height = entity.dxf.char_height
    angle = math.radians(entity.get_rotation())
    down = complex(math.sin(angle), -math.cos(angle)) * height * 5 / 3
    for number, line in enumerate(lines):
        at = complex(entity.dxf.insert.x, entity.dxf.insert.y) + down * (number - row / 2 * (len(lines) - 1))
        if line.strip():
            yield Text(at, escape(line), height, column / 2, 1 - row / 2, angle)
