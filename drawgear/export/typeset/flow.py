"""The body of the note, cut into strips and poured into pages."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from drawgear.core.wording import Words
from drawgear.export.typeset import style, tables, text
from drawgear.export.typeset.boxes import Box, Picture, beside, overlay, stacked
from drawgear.export.typeset.formulas import formula_box
from drawgear.export.typeset.pages import Piece, paginate
from drawgear.note.document import (
    FIGURE_HEIGHT,
    FIGURE_WIDTH,
    Block,
    Document,
    Figure,
    Formula,
    Heading,
    Item,
    Legend,
    Paragraph,
    Table,
)

ROOM = style.PAGE_HEIGHT - style.TOP - style.BOTTOM
FIGURE_MARGIN = 0.5  # mm around a drawing, for the width of its lines
ITEM_MARK = 24.0  # room for a list's number
LEGEND_MARK = 8.0  # room after the word "where"
_SMALL_TABLE = 6  # rows of a table that is never split
_SHORT_TABLE = 14  # and of one that seldom is
_LEAST_ROWS = 3  # of a split table on either page
_SHORT_LEGEND = 4  # symbols that stay on one page

# Costs, on the scale of those in `pages`: of splitting a table,
# and of a figure's coming after later text.
_SPLIT_SHORT = 22.0
_SPLIT_LONG = 5.0
_PAST_PAGE = 4.0
_PAST_HEADING = {1: 450.0, 2: 6.0, 3: 6.0}


@dataclass(frozen=True)
class Strip:
    """A line, a table's row or a whole formula: what no page break may cut."""

    block: Block
    box: Box
    before: float = 0.0  # the larger of this and the last strip's `after` parts them
    after: float = 0.0
    keep: bool = False  # with the next strip
    repeat: Box | None = None  # goes above it at the top of a page


@dataclass
class Body:
    # Boxes, by the depth of their tops.
    pages: list[list[tuple[float, Box]]] = field(default_factory=list)
    # Blocks as placed, with the index of their page.
    order: list[tuple[Block, int]] = field(default_factory=list)
    scales: dict[str, float] = field(default_factory=dict)  # of the figures, by number
    split: set[str] = field(default_factory=set)  # the numbers of tables that run over a page

    def add_page(self, strips: Sequence[Strip]) -> None:
        page: list[tuple[float, Box]] = []
        depth = after = 0.0
        for strip in strips:
            box = strip.box
            if strip.repeat and not page:
                assert isinstance(strip.block, Table)
                self.split.add(strip.block.number)
                box = stacked([strip.repeat, box])
            top = depth + max(after, strip.before) if page else 0.0
            page.append((top, box))
            depth = top + box.height
            after = strip.after
            if not (self.order and self.order[-1][0] is strip.block):
                self.order.append((strip.block, len(self.pages)))
        self.pages.append(page)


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


def caption_text(words: Words, block: Table | Figure) -> str:
    name = words("note.table" if isinstance(block, Table) else "note.figure")
    return f"{name} {block.number} – {block.caption}"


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


def _strips(block: Block, keep: bool, words: Words, reflows: bool) -> Iterator[Strip]:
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


def _figure_strip(figure: Figure, words: Words, scale: float) -> Strip:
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


def _runs(document: Document, reflows: bool) -> tuple[list[list[Strip]], list[tuple[Figure, int]]]:
    """Strips that stay together on a page, and each figure with the number of runs before it."""
    runs: list[list[Strip]] = []
    figures = []
    for before, block, after in neighbours(document.blocks):
        if isinstance(block, Figure):
            figures.append((block, len(runs)))
            continue
        for strip in _strips(block, keeps_next(before, block, after), document.words, reflows):
            if begins_page(block) or not (runs and runs[-1][-1].keep):
                runs.append([])
            runs[-1].append(strip)
    return runs, figures


def _text_piece(above: Block | None, run: list[Strip], reflows: bool) -> Piece:
    first = run[0]
    block = first.block
    gaps = sum(max(upper.after, lower.before) for upper, lower in pairwise(run))
    height = sum(strip.box.height for strip in run) + gaps
    in_list = isinstance(above, Item) and isinstance(block, Item)
    in_sentence = isinstance(above, Formula) and above.stop != "."
    breaking = 0.0
    if isinstance(block, Table) and block is above:
        if not is_long(block):
            breaking = _SPLIT_SHORT
        elif not reflows:
            breaking = _SPLIT_LONG
    passing = _PAST_PAGE * height / ROOM
    if isinstance(block, Heading):
        passing += _PAST_HEADING[block.level]
    return Piece(
        height,
        first.before,
        run[-1].after,
        head=first.repeat.height if first.repeat else 0.0,
        breaking=breaking,
        passing=passing,
        after_figure=begins_page(block) or not (block is above or in_list or in_sentence),
        new_page=begins_page(block),
    )


def _figure_piece(figure: Figure, earlier: list[list[Strip]], words: Words) -> Piece:
    """A figure that follows a table may change places with it."""
    above = earlier[-1][-1].block if earlier else None
    swapped = next((n for n, run in enumerate(earlier) if run[0].block is above), None)
    early_place = swapped if isinstance(above, Table) else None
    scale = natural_scale(figure)
    strip = _figure_strip(figure, words, scale)
    elastic = 0.0 if figure.states_scale else figure.bounds.height * scale * style.MM
    return Piece(
        strip.box.height,
        strip.before,
        strip.after,
        elastic=elastic,
        place=len(earlier),
        early_place=early_place,
    )


def pour(document: Document, *, reflows: bool = False) -> Body:
    """Chapters run on, and a figure without room shrinks or lets later text pass it.

    So pages stay full, but for the one before a heading that asks for a new page.

    `reflows` plans for Word, which breaks the pages again: it splits a long table wherever
    the page ends, and its figures must still fit when the text above them runs a little longer.
    """
    runs, figures = _runs(document, reflows)
    blocks_above = [None, *(run[-1].block for run in runs)]
    texts = [_text_piece(blocks_above[n], run, reflows) for n, run in enumerate(runs)]
    pieces = [_figure_piece(figure, runs[:place], document.words) for figure, place in figures]
    body = Body()
    for page in paginate(texts, pieces, ROOM, 2 * style.LEADING if reflows else 0.0):
        strips = []
        for is_figure, index in page.pieces:
            if is_figure:
                figure = figures[index][0]
                scale = natural_scale(figure) * (page.scale if pieces[index].elastic else 1.0)
                body.scales[figure.number] = scale
                strips.append(_figure_strip(figure, document.words, scale))
            else:
                strips += runs[index]
        body.add_page(strips)
    return body
