"""A sheet being laid out: its paper, frame, free room and scale."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from drawgear.core.errors import refusal
from drawgear.core.messages import Listed, Message, message
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import A1_SIZES, Canvas, TextSizes
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Dimension, Drawing, Sheet, Text
from drawgear.layout.shapes.layers import FRAME, MAIN_WEIGHT, RESULT_WEIGHT, TABLE, TEXT, THIN_WEIGHT
from drawgear.layout.sheet import frame
from drawgear.layout.sheet.blocks import numbered_notes, smaller_height
from drawgear.layout.sheet.table import ParameterTable, table_drawing
from drawgear.reading.schema.common import Variant

DrawFrame = Callable[[Mapping[str, str]], Drawing]  # from the fields of its title block

_ENLARGEMENTS = (100, 50, 40, 20, 10, 5, 4, 2.5, 2)
_REDUCTIONS = (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000)
SCALES = (*_ENLARGEMENTS, 1, *(1 / n for n in _REDUCTIONS))  # GOST 2.302, largest first
_FINER = {MAIN_WEIGHT: 0.5, RESULT_WEIGHT: 0.35, THIN_WEIGHT: 0.18}  # line weights on A3
_NOTES_SHARE = 0.4  # the most of the column's height that the notes may take
_COLUMN_WIDTH = 185  # that of the title block, unless the text needs more
_COLUMN_LETTERS = 52  # in heights of small text
SIZES = {
    "A0": TextSizes(5, 7, 10),
    "A1": A1_SIZES,
    "A2": TextSizes(2.5, 3.5, 5),
    "A3": TextSizes(2.5, 2.5, 3.5),
}


def scale_text(scale: float, words: Words | None = None) -> str:
    """With the language's decimal mark, or as typed in a variant file.

    >>> scale_text(2.5), scale_text(0.25)
    ('2.5:1', '1:4')
    """
    number = words.short if words else "{:g}".format
    return f"{number(scale)}:1" if scale >= 1 else f"1:{number(1 / scale)}"


def largest_scale(fits: Callable[[float], bool]) -> float:
    """The largest standard scale that fits, or else the smallest there is."""
    return next((scale for scale in SCALES if fits(scale)), SCALES[-1])


class Page:
    """Draw on `canvas`, then call `finish`.

    `column` is the free part of the strip above the title block: the table and the notes take from it.
    `field` is the room left of that strip; `corner`, the designation box, lies in its top left.
    """

    def __init__(self, variant: Variant, words: Words, title: str) -> None:
        self.words = words
        self.title = title
        self.format = variant.sheet.format
        self.sizes = SIZES[self.format]
        self.remarks: list[Message] = []
        self._forced_scale = variant.sheet.scale
        self._fields = frame.title_fields(words, variant.title, title)
        self._draw_frame: DrawFrame = partial(frame.sheet_frame, self.format, words)
        room = frame.borders(self.format)
        if variant.sheet.frame:
            from drawgear.layout.sheet.custom_frame import read_frame

            own_frame = read_frame(variant.sheet.frame, self.format)
            self._draw_frame = own_frame.filled
            room = own_frame.borders
            self.remarks += own_frame.remarks
        self.inner = room.inner
        self.title_block = room.title_block
        self.corner = room.corner
        self.gap = 2 * self.sizes.small + 1
        left = min(self.title_block.left, self.inner.right - max(_COLUMN_WIDTH, _COLUMN_LETTERS * self.sizes.small))
        self.column = Box(left, self.title_block.top, self.inner.right, self.inner.top)
        self.field = Box(self.inner.left, self.inner.bottom, left, self.inner.top).grown(-self.gap)
        self.canvas = Canvas(self.inner.grown(-2), self.sizes)
        self.canvas.reserve(self.title_block.grown(1))
        self.canvas.reserve(self.corner.grown(1))

    def main_scale(self, fits: Callable[[float], bool]) -> float:
        """The scale of the main view: the largest standard one that fits, unless the variant forces one."""
        if self._forced_scale == "auto":
            return largest_scale(fits)
        paper, true = map(float, self._forced_scale.split(":"))
        if not fits(paper / true):
            raise refusal(
                "sheet.scale",
                "layout.scale_too_large",
                format=self.format,
                scale=self._forced_scale,
                largest=scale_text(largest_scale(fits)),
            )
        return paper / true

    def add_notes(self, notes: Sequence[str]) -> None:
        """Numbered, just above the title block."""
        if not notes:
            return
        size = self.sizes.small
        width = self.column.width - 8
        block = numbered_notes(notes, width, size)
        while block.bounds().height > _NOTES_SHARE * self.column.height:
            size = smaller_height(size)
            block = numbered_notes(notes, width, size)
        taken = self.canvas.place(block, self.column.point(0, 0) + 3 + 1j * self.gap * 0.7)
        self.column = self.column._replace(bottom=taken.top + self.gap * 0.7)

    def add_table(self, table: ParameterTable, most_height: float | None = None) -> None:
        """In the top right corner. Add the notes first: the table closes up to fit above them."""
        block = table_drawing(table, self.column.width, self.sizes.small, most_height or self.column.height)
        taken = self.canvas.place(block, self.column.point(1, 1), 1, 1)
        self.column = self.column._replace(top=taken.bottom)

    def heading(self, box: Box, markup: str) -> Box:
        """Writes a title at the top of a box, wrapped if need be, and returns the room under it."""
        size = self.sizes.normal
        top = box.top
        for line in lettering.wrap(markup, size, box.width):
            self.canvas.add(Text(complex(box.centre.real, top - 0.3 * size), line, size, 0.5, 1))
            top -= 1.7 * size
        return box._replace(top=top - 0.5 * size)

    def finish(self, scale: float, facts: dict[str, Any] | None = None) -> Sheet:
        """Adds the frame and its title block, as sheet 1 of 1. Messages put in `remarks` go to the user."""
        fields = self._fields | {"scale": scale_text(scale, self.words), "format": self.format}
        content = self.canvas.finished()
        if self.format == "A3":
            content = content.mapped(lambda item: [_finer(item)])
        framed = partial(_framed, content, self._draw_frame, self.words, fields)
        drawing = framed(1, 1)
        remarks = (*self.remarks, *_lettering_remarks(drawing))
        size = frame.FORMATS[self.format]
        mark = self.words("format.decimal_mark")
        return Sheet(drawing, self.title, self.format, size, scale, facts or {}, remarks, framed, mark)


def _framed(
    content: Drawing, draw_frame: DrawFrame, words: Words, fields: dict[str, str], number: int, count: int
) -> Drawing:
    drawing = Drawing()
    drawing.paste(content)
    with drawing.group("frame"):
        drawing.paste(draw_frame(fields | frame.number_fields(words, number, count)))
    return drawing


def _lettering_remarks(drawing: Drawing) -> list[Message]:
    texts = (shape.markup for shape in drawing.shapes() if isinstance(shape, Text))
    missing = sorted({letter for text in texts for letter in lettering.missing(text)})
    if not missing:
        return []
    return [message("layout.missing_letters", letters=Listed(tuple(missing), ","))]


def _finer(item: Any) -> Any:
    if isinstance(item, Dimension):
        return replace(item, shapes=tuple(map(_finer, item.shapes)))
    if item.layer in (FRAME, TABLE, TEXT):  # shared with the frame
        return item
    weight = _FINER.get(item.layer.weight, item.layer.weight)
    return replace(item, layer=replace(item.layer, weight=weight))
