"""The strips of the note's body, poured into pages."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from drawgear.core.wording import Words
from drawgear.export.typeset import style
from drawgear.export.typeset.boxes import Box, stacked
from drawgear.export.typeset.pages import Piece, paginate
from drawgear.export.typeset.strips import (
    Strip,
    begins_page,
    block_strips,
    figure_strip,
    is_long,
    keeps_next,
    natural_scale,
    neighbours,
)
from drawgear.note.blocks import Block, Figure, Formula, Heading, Item, Legend, Paragraph, Table
from drawgear.note.document import Document

ROOM = style.PAGE_HEIGHT - style.TOP - style.BOTTOM

# Costs, on the scale of those in `pages`: of splitting a table,
# and of a figure's coming after later text.
_SPLIT_SHORT = 22.0
_SPLIT_LONG = 5.0
_PAST_PAGE = 4.0
_PAST_HEADING = 6.0


@dataclass
class Body:
    # Boxes, by the depth of their tops.
    pages: list[list[tuple[float, Box]]] = field(default_factory=list)
    # Blocks as placed, with the index of their page.
    order: list[tuple[Block, int]] = field(default_factory=list)
    # The index of the page and the depth at which each target of a cross-reference begins.
    anchors: dict[str, tuple[int, float]] = field(default_factory=dict)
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
                if not isinstance(strip.block, Paragraph | Legend):
                    self.anchors[strip.block.target] = (len(self.pages), top)
        self.pages.append(page)


def _runs(document: Document, reflows: bool) -> tuple[list[list[Strip]], list[tuple[Figure, int]]]:
    """Strips that stay together on a page, and each figure with the number of runs before it."""
    runs: list[list[Strip]] = []
    figures = []
    for before, block, after in neighbours(document.blocks):
        if isinstance(block, Figure):
            figures.append((block, len(runs)))
            continue
        for strip in block_strips(block, keeps_next(before, block, after), document.words, reflows):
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
        passing += _PAST_HEADING
    return Piece(
        height,
        first.before,
        run[-1].after,
        head=first.repeat.height if first.repeat else 0.0,
        breaking=breaking,
        passing=passing,
        after_figure=begins_page(block) or not (block is above or in_list or in_sentence),
        new_page=begins_page(block),
        new_chapter=isinstance(block, Heading) and (block.is_chapter or block.level == 1),
    )


def _figure_piece(figure: Figure, earlier: list[list[Strip]], words: Words) -> Piece:
    """A figure that follows a table may change places with it."""
    above = earlier[-1][-1].block if earlier else None
    swapped = next((n for n, run in enumerate(earlier) if run[0].block is above), None)
    early_place = swapped if isinstance(above, Table) else None
    scale = natural_scale(figure)
    strip = figure_strip(figure, words, scale)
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
    """Chapters run on, and a figure without room shrinks or lets later text of its chapter pass it.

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
                strips.append(figure_strip(figure, document.words, scale))
            else:
                strips += runs[index]
        body.add_page(strips)
    return body
