"""The model space of a DXF as plain shapes."""

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf import path as paths
from ezdxf import recover
from ezdxf.render import hatching

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.markup import escape
from drawgear.core.messages import Listed, Message, message
from drawgear.core.wording import PLACEHOLDER
from drawgear.layout.shapes.drawing import Drawing, Polyline, Shape, Solid, Text
from drawgear.layout.shapes.layers import FRAME, TABLE
from drawgear.layout.sheet.frame_entities import MAX_NESTING, Pen, TooDeepError, Walk
from drawgear.reading.schema.origin import shown

MAX_FRAME_BYTES = 2_000_000
MAX_FRAME_ENTITIES = 20_000
_MAX_POINTS = 200_000
_FLATNESS = 0.02  # mm
_CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}


def read_shapes(path: Path) -> tuple[Drawing, tuple[Message, ...]]:
    """With remarks on what is left out. Lines keep only whether they are main or thin; text is set in our lettering."""
    if path.stat().st_size > MAX_FRAME_BYTES:
        raise refusal("sheet.frame", "layout.frame.too_large", file=path.name, bytes=MAX_FRAME_BYTES)
    try:
        document, _ = recover.readfile(path)
        _mend_directions(document)
        walk = Walk(document)
        drawing = _drawing(walk, path)
    except TooDeepError:
        raise refusal("sheet.frame", "layout.frame.too_deep", file=path.name, levels=MAX_NESTING) from None
    except DrawgearError:
        raise
    except Exception as error:  # a damaged file can fail anywhere inside ezdxf
        raise refusal("sheet.frame", "layout.frame.not_dxf", path=str(path), detail=str(error)) from None
    return drawing, tuple(_remarks(walk, path))


def _drawing(walk: Walk, path: Path) -> Drawing:
    drawing = Drawing()
    points = 0
    for count, (entity, pen) in enumerate(walk.entities(walk.document.modelspace())):
        if count >= MAX_FRAME_ENTITIES:
            raise _too_detailed(path)
        for shape in _shapes(entity, pen, walk.undrawn) if pen else ():
            points += 0 if isinstance(shape, Text) else len(shape.trace())
            if points > _MAX_POINTS:
                raise _too_detailed(path)
            drawing.add(shape)
    return drawing


def _too_detailed(path: Path) -> DrawgearError:
    return refusal(
        "sheet.frame", "layout.frame.too_detailed", file=path.name, entities=MAX_FRAME_ENTITIES, points=_MAX_POINTS
    )


def _mend_directions(document: Any) -> None:
    """KOMPAS writes a zero direction for level text."""
    for block in document.blocks:
        for text in block.query("MTEXT"):
            if text.dxf.hasattr("text_direction") and text.dxf.text_direction.is_null:
                text.dxf.discard("text_direction")


def _remarks(walk: Walk, path: Path) -> Iterator[Message]:
    keys = ["sheet.frame"]
    if walk.undrawn:
        yield message("layout.frame.undrawn", keys=keys, file=path.name, types=_counted(walk.undrawn))
    if walk.hidden_layers:
        yield message("layout.frame.hidden_layers", keys=keys, file=path.name, layers=_counted(walk.hidden_layers))
    if walk.invisible:
        yield message("layout.frame.invisible", keys=keys, file=path.name, count=walk.invisible)
    layouts = (layout for layout in walk.document.layouts if not layout.is_modelspace)
    if on_paper := sum(entity.dxftype() != "VIEWPORT" for layout in layouts for entity in layout):
        yield message("layout.frame.paper_space", keys=keys, file=path.name, count=on_paper)


def _counted(names: Counter[str]) -> Listed:
    return Listed(tuple(f"{shown(name)} ({count})" for name, count in sorted(names.items())), ",")


def _shapes(entity: Any, pen: Pen, undrawn: Counter[str]) -> Iterator[Shape]:
    kind = entity.dxftype()
    is_mesh = kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline)
    if kind in _CURVES and not is_mesh:
        curve = paths.make_path(entity)
        size = max((abs(vertex - curve.start) for vertex in curve.control_vertices()), default=0)
        points = np.array([complex(p.x, p.y) for p in curve.flattening(max(_FLATNESS, size * 1e-5))])
        if len(points) > 1:
            yield Polyline(points, FRAME if pen.draws_main_line(entity) else TABLE)
    elif kind in ("SOLID", "TRACE"):
        yield Solid(tuple(complex(p.x, p.y) for p in entity.vertices()), TABLE)
    elif kind == "HATCH":
        yield from _hatch(entity)
    elif kind in ("TEXT", "ATTRIB") or (kind == "ATTDEF" and entity.is_const):
        if entity.plain_text().strip():
            yield _text(entity)
    elif kind == "MTEXT":
        yield from _mtext_lines(entity)
    else:
        undrawn[kind] += 1


def _hatch(entity: Any) -> Iterator[Shape]:
    if entity.has_solid_fill:
        for corners in paths.triangulate(paths.from_hatch(entity), _FLATNESS):
            yield Solid(tuple(complex(p.x, p.y) for p in corners), TABLE)
    else:
        for ends in hatching.hatch_entity(entity, jiggle_origin=False):
            yield Polyline(np.array([complex(p.x, p.y) for p in ends]), TABLE)


def _text(entity: Any) -> Text:
    dxf = entity.dxf
    at = entity.get_placement()[1]
    across = {1: 0.5, 2: 1.0, 4: 0.5}.get(dxf.halign, 0.0)
    up = 0.5 if dxf.halign == 4 else {2: 0.5, 3: 1.0}.get(dxf.valign, 0.0)
    words = escape(entity.plain_text())
    return Text(complex(at.x, at.y), words, dxf.height, across, up, math.radians(dxf.rotation), squeeze=dxf.width)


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
