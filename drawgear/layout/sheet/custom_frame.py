"""A department's own frame from a DXF: its lines, its placeholders, and the room it leaves."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.messages import Message
from drawgear.core.numeric import Points
from drawgear.core.wording import PLACEHOLDER
from drawgear.layout.annotation.occupancy import segments_of
from drawgear.layout.shapes.drawing import Box, Drawing, Size, Text
from drawgear.layout.sheet.blocks import fitted
from drawgear.layout.sheet.frame import FORMATS, Borders
from drawgear.layout.sheet.frame_file import read_shapes

FIELDS = (
    *("designation", "name", "subject", "student", "supervisor", "group", "institution", "department", "city"),
    *("organisation", "date", "scale", "format", "sheet", "sheets"),
)

# As shares of the paper's width and height.
_LEAST_EXTENT = 0.85
_LEAST_FREE = 0.75
# Where a title block and a designation box are looked for.
_BLOCK_ZONE_WIDTH = 260
_BLOCK_ZONE_SHARE = 0.35  # of the height
_CORNER_ZONE = Size(130, 30)


@dataclass(frozen=True)
class CustomFrame:
    drawing: Drawing
    borders: Borders
    remarks: tuple[Message, ...]  # on what was left out of it

    def filled(self, fields: Mapping[str, str]) -> Drawing:
        """Placeholders replaced, and every text made to fit the cell it stands in."""
        result = Drawing([shape for shape in self.drawing.shapes() if not isinstance(shape, Text)])
        edges = _edges(result)
        for text in self.drawing.shapes():
            if isinstance(text, Text):
                words = PLACEHOLDER.sub(lambda match: fields[match[1].lower()], text.markup)
                result.add(*_in_cell(text, words, edges))
        return result


def read_frame(path: Path, paper: str) -> CustomFrame:
    try:
        status = path.stat()
    except FileNotFoundError:
        raise refusal("sheet.frame", "layout.frame.missing", path=str(path)) from None
    except OSError as error:
        raise refusal("sheet.frame", "layout.frame.unreadable", path=str(path), detail=error.strerror) from None
    return _read_once(path, paper, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=4)
def _read_once(path: Path, paper: str, *_version: int) -> CustomFrame:
    drawing, remarks = read_shapes(path)
    _check_placeholders(drawing, path)
    if not _edges(drawing).size:
        raise refusal("sheet.frame", "layout.frame.empty", file=path.name)
    width, height = FORMATS[paper]
    page = Box(0, 0, width, height)
    bounds = Box.around(_edges(drawing))
    right_width = _LEAST_EXTENT * width <= bounds.width <= width + 1
    right_height = _LEAST_EXTENT * height <= bounds.height <= height + 1
    if not (right_width and right_height):
        raise _wrong_size(path, paper, bounds)
    if not page.grown(0.5).holds(bounds.corners).all():  # drawn away from the origin
        margins = complex(min(5, (width - bounds.width) / 2), (height - bounds.height) / 2)
        shift = page.point(1, 1) - margins - bounds.point(1, 1)
        drawing = Drawing([item.moved(shift) for item in drawing.items])
    borders = _borders(drawing, page)
    if borders.inner.width < _LEAST_FREE * width or borders.inner.height < _LEAST_FREE * height:
        raise refusal("sheet.frame", "layout.frame.no_room", file=path.name)
    return CustomFrame(drawing, borders, remarks)


def _check_placeholders(drawing: Drawing, path: Path) -> None:
    texts = (shape.markup for shape in drawing.shapes() if isinstance(shape, Text))
    for name in (name for text in texts for name in PLACEHOLDER.findall(text)):
        if name.lower() not in FIELDS:
            known = ", ".join(f"{{{field}}}" for field in FIELDS)
            raise refusal(
                "sheet.frame",
                "layout.frame.unknown_placeholder",
                file=path.name,
                placeholder=f"{{{name}}}",
                known=known,
            )


def _wrong_size(path: Path, paper: str, bounds: Box) -> DrawgearError:
    width, height = FORMATS[paper]
    return refusal(
        "sheet.frame",
        "layout.frame.wrong_size",
        keys=["sheet.format"],
        file=path.name,
        width=bounds.width,
        height=bounds.height,
        format=paper,
        paper_width=width,
        paper_height=height,
    )


def _edges(drawing: Drawing) -> Points:
    """An array of starts and one of ends."""
    pieces = [np.stack(segments_of(shape)) for shape in drawing.shapes() if not isinstance(shape, Text)]
    return np.concatenate([np.zeros((2, 0), complex), *pieces], axis=1)


def _cell(edges: Points, at: complex, limit: Box) -> Box:
    """The box out to the nearest line in each direction, or to the limit."""

    def crossings(starts: Points, ends: Points) -> Any:
        meets = (starts.imag > 0) != (ends.imag > 0)
        steps = (ends - starts)[meets]
        starts = starts[meets]
        return starts.real - steps.real * starts.imag / steps.imag

    across = at.real + crossings(*(edges - at))
    up = at.imag + crossings(*((edges - at) / 1j))
    return Box(
        across[across < at.real].max(initial=limit.left),
        up[up < at.imag].max(initial=limit.bottom),
        across[across > at.real].min(initial=limit.right),
        up[up > at.imag].min(initial=limit.top),
    )


def _borders(drawing: Drawing, page: Box) -> Borders:
    edges = _edges(drawing)
    inner = _cell(edges, page.point(0.4, 0.6), page.grown(-5))
    in_block = [inner.point(1, 0)]
    in_corner = [inner.point(0, 1)]
    block_zone = Box(
        inner.right - _BLOCK_ZONE_WIDTH,
        inner.bottom - 1,
        inner.right + 1,
        inner.bottom + _BLOCK_ZONE_SHARE * inner.height,
    )
    corner_zone = Box(inner.left - 1, inner.top - _CORNER_ZONE.height, inner.left + _CORNER_ZONE.width, inner.top + 1)
    free = inner
    for box in _boxes(drawing, edges):
        if not box.overlaps(inner.grown(-1)):
            continue
        if block_zone.holds(box.corners).all():
            in_block += list(box.corners)
        elif corner_zone.holds(box.corners).all():
            in_corner += list(box.corners)
        elif box.overlaps(free):  # anything else moves the nearest edge of the free room in
            cuts = ({"left": box.right}, {"right": box.left}, {"bottom": box.top}, {"top": box.bottom})
            free = max((free._replace(**cut) for cut in cuts), key=lambda room: room.width * room.height)
    block = Box.around(in_block)
    return Borders(free, block._replace(top=max(block.top, free.bottom)), Box.around(in_corner))


def _boxes(drawing: Drawing, edges: Points) -> Iterator[Box]:
    yield from map(Box.around, edges.T)
    for text in drawing.shapes():
        if isinstance(text, Text):  # it will be fitted into its cell, so only its anchor counts
            yield Box.around([text.at]).grown(0.1)


def _in_cell(text: Text, words: str, edges: Points) -> list[Text]:
    turn = complex(math.cos(text.angle), math.sin(text.angle))
    inside = text.at / turn + complex(0.3 - 0.6 * text.across, (0.5 - text.up) * text.height)
    cell = _cell(edges / turn, inside, Box.around([inside]).grown(200)).grown(-0.2)
    written = replace(text, markup=words).moved(0, 1 / turn)
    if cell.holds(written.trace()).all() or min(cell.width, cell.height) < 2:
        return [replace(text, markup=words)] if written.width else []
    anchor = written.at.real
    if text.across != 0.5:
        cell = cell._replace(right=anchor + 1) if text.across else cell._replace(left=max(anchor - 1, cell.left))
    if cell.height > 8 * text.height:  # not a cell but open paper
        cell = cell._replace(bottom=inside.imag - text.height, top=inside.imag + text.height)
    return [line.moved(0, turn) for line in fitted(words, cell, text.height, text.across)]
