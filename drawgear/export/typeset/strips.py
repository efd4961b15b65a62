"""Each block of the note as strips, and which of them stay together on a page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from drawgear.core.wording import Words
from drawgear.export.typeset import style, tables, text
from drawgear.export.typeset.boxes import Box, Picture, beside, overlay, stacked
from drawgear.export.typeset.formulas import formula_box
from drawgear.note.blocks import Block, Figure, Formula, Heading, Item, Legend, Paragraph, Table
from drawgear.note.document import FIGURE_HEIGHT, FIGURE_WIDTH

FIGURE_MARGIN = 0.5  # mm around a drawing, for the width of its lines
ITEM_MARK = 24.0  # room for a list's number
LEGEND_MARK = 8.0  # room after the word "where"
_SMALL_TABLE = 6  # rows of a table that is never split
_SHORT_TABLE = 14  # and of one that seldom is
_LEAST_ROWS = 3  # of a split table on either page
_SHORT_LEGEND = 4  # symbols that stay on one page


@dataclass(frozen=True)
class Strip:
    """A line, a table's row or a whole formula: what no page break may cut."""

    block: Block
    box: Box
    before: float = 0.0  # the larger of this and the last strip's `after` parts them
    after: float = 0.0
    keep: bool = False  # with the next strip
    repeat: Box | None = None  # goes above it at the top of a page


def neighbours(blocks: Sequence[Block]) -> Iterator[tuple[Block | None, Block, Block | None]]:
    return zip([None, *blocks], blocks, [*blocks[1:], None], strict=False)


def keeps_next(before: Block | None, block: Block, after: Block | None) -> bool:
    """Whether a paragraph or a formula ends on the page where the next block begins."""
    if isinstance(block, Paragraph):
        introduces = isinstance(before, Heading) and isinstance(after, Table)
        return introduces or (block.leads and not isinstance(after, Figure))
    return isinstance(block, Formula) and isinstance(after, Legend)


def lines_kept(legend: Legend) -> list[bool]:
    """For each symbol, whether it stays on the page of the next."""
    count = len(legend.lines)
    return [index < count - 1 and count <= _SHORT_LEGEND for index in range(count)]


def begins_page(block: Block) -> bool:
    return isinstance(block, Heading) and block.new_page


def heading_text(heading: Heading) -> str:
    return f"{heading.number} {heading.text}".lstrip()


def around_number(words: Words, block: Table | Figure) -> tuple[str, str]:
    """What a caption has before its number, and after it."""
    name = words("note.table" if isinstance(block, Table) else "note.figure")
    return f"{name} ", f" – {block.caption}"


def caption_text(words: Words, block: Table | Figure) -> str:
    return block.number.join(around_number(words, block))


def legend_indent(words: Words) -> float:
    return text.line(words("note.where"), style.SIZE).width + LEGEND_MARK


def _lines(markup: str, room: float = style.WIDTH, **options: Any) -> list[Box]:
    return text.paragraph(markup, style.SIZE, style.LEADING, room, **options)


def _hung(mark: str, markup: str, start: float, indent: float) -> list[Box]:
    first, *rest = _lines(markup, style.WIDTH - indent)
    return [
        overlay((complex(start), text.line(mark, style.SIZE)), (complex(indent), first)),
        *(beside([Box(indent), line]) for line in rest),
    ]


def _prose(block: Block, lines: list[Box], leads: bool = False) -> Iterator[Strip]:
    """No line is alone at a page's foot or top. Text that `leads` into a block stays whole."""
    last = len(lines) - 1
    for index, line in enumerate(lines):
        yield Strip(block, line, keep=leads or (index < last and index in (0, last - 1)))


def block_strips(block: Block, keep: bool, words: Words, reflows: bool) -> Iterator[Strip]:
    match block:
        case Heading(level, number, _):
            place = {"across": 0.0, "indent": style.INDENT} if number else {"across": 0.5}
            box = stacked(_lines(heading_text(block), bold=True, **place))
            yield Strip(block, box, style.BEFORE_HEADING[level], style.AFTER_HEADING[level], keep=True)
        case Paragraph(markup):
            yield from _prose(block, _lines(markup, indent=style.INDENT), keep)
        case Item(mark, markup):
            yield from _prose(block, _hung(mark, markup, style.INDENT, style.INDENT + ITEM_MARK))
        case Legend(lines):
            for index, kept in enumerate(lines_kept(block)):
                mark = "" if index else words("note.where")
                yield from _prose(block, _hung(mark, lines[index], 0.0, legend_indent(words)), kept)
        case Formula():
            spare = Box(descent=style.FORMULA_SPARE if reflows else 0.0)
            yield Strip(block, stacked([formula_box(block), spare]), keep=keep)
        case Table():
            yield from _table_strips(block, words, reflows)


def is_long(table: Table) -> bool:
    return len(table.rows) > _SHORT_TABLE


def rows_kept(table: Table) -> list[bool]:
    """For each row, whether it stays on the page of the next."""
    last = len(table.rows) - 1
    if len(table.rows) <= _SMALL_TABLE:
        return [row < last for row in range(last + 1)]
    first_break = _LEAST_ROWS if table.is_band(0) else _LEAST_ROWS - 1
    breaks = range(first_break, last - _LEAST_ROWS + 1)
    return [row < last and (row not in breaks or table.is_band(row)) for row in range(last + 1)]


def _table_strips(table: Table, words: Words, reflows: bool) -> Iterator[Strip]:
    layout = tables.columns(table)
    head = tables.head_box(table, layout)

    def titled(caption: str) -> Box:
        return stacked([*_lines(caption, across=0.0), Box(descent=style.CAPTION_GAP), head])

    first = titled(caption_text(words, table))
    yield Strip(table, first, style.AROUND_FLOAT, keep=bool(table.rows))
    repeat = first if reflows else titled(words("note.table_continued", number=table.number))
    for row, keep in enumerate(rows_kept(table)):
        after = style.AROUND_FLOAT if row == len(table.rows) - 1 else 0.0
        yield Strip(table, tables.row_box(table, row, layout), after=after, keep=keep, repeat=repeat)


def natural_scale(figure: Figure) -> float:
    bounds = figure.bounds
    return min(1.0, FIGURE_WIDTH / bounds.width, FIGURE_HEIGHT / bounds.height)


def figure_strip(figure: Figure, words: Words, scale: float) -> Strip:
    bounds = figure.bounds.grown(FIGURE_MARGIN)
    unit = scale * style.MM
    picture = (-bounds.point(0, 0) * unit, Picture(figure.drawing, unit))
    key = text.paragraph(figure.legend, style.SMALL_SIZE, style.SMALL_LEADING, style.WIDTH, across=0.5)
    parts = [
        Box(bounds.width * unit, bounds.height * unit, 0.0, (picture,)).aligned(style.WIDTH, 0.5),
        Box(descent=style.CAPTION_GAP),
        *(key if figure.legend else ()),
        *_lines(caption_text(words, figure), across=0.5),
    ]
    return Strip(figure, stacked(parts), style.AROUND_FLOAT, style.AROUND_FLOAT)
