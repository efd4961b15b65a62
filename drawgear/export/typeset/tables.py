"""Tables: the widths of their columns, and their rows as boxes."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from drawgear.export.typeset import style, text
from drawgear.export.typeset.boxes import Box, Stroke, beside, overlay, stacked
from drawgear.note.document import Cell, Group, Table

_ACROSS = {"l": 0.0, "c": 0.5, "r": 1.0}
_LEAST_SIZE = 7.0
_PROSE_SHARE = 3.0  # of the spare width, for a left-aligned column against any other
_SLACK = 1.0  # lets Word, which measures a little differently, keep the same lines


class Columns(NamedTuple):
    widths: tuple[float, ...]
    size: float  # of the type

    @property
    def leading(self) -> float:
        return self.size * style.SMALL_LEADING / style.SMALL_SIZE


def placed_cells(table: Table, row: int) -> Iterator[tuple[int, Cell, str]]:
    """Each cell of that row with its first column and its alignment."""
    column = 0
    for cell in table.rows[row]:
        yield column, cell, "c" if table.is_band(row) else table.align[column]
        column += cell.span


def columns(table: Table) -> Columns:
    """They fill the page's width. Heads wrap first, then the body, then the type shrinks."""
    count = len(table.align)
    body = [
        (column, cell, row in table.bold)
        for row in range(len(table.rows))
        if not table.is_band(row)
        for column, cell, _ in placed_cells(table, row)
    ]
    heads: list[tuple[int, Cell, bool]] = []
    column = 0
    for head in table.head:
        leaves = head.columns if isinstance(head, Group) else [head]
        heads += ((column + index, Cell(leaf), False) for index, leaf in enumerate(leaves))
        if isinstance(head, Group):
            heads.append((column, Cell(head.text, len(leaves)), False))
        column += len(leaves)

    def needed(cells: list[tuple[int, Cell, bool]], wrapped: bool, least: np.ndarray) -> np.ndarray:
        widths = least.tolist()
        size = style.SMALL_SIZE
        for first, cell, bold in sorted(cells, key=lambda each: each[1].span):
            if wrapped and " " in cell.text:
                width = text.widest_word(cell.text, size, bold)
            else:
                width = text.line(cell.text, size, bold).width
            if width > widths[first] and (lack := width - sum(widths[first : first + cell.span])) > 0:
                for index in range(first, first + cell.span):
                    widths[index] += lack / cell.span
        return np.array(widths)

    margins = 2 * style.CELL_MARGIN + _SLACK
    room = style.WIDTH - count * margins
    widths = needed(body + heads, True, np.zeros(count))
    if widths.sum() > room:
        size = max(_LEAST_SIZE, np.floor(2 * style.SMALL_SIZE * room / widths.sum()) / 2)
        return Columns(tuple((widths * room / widths.sum() + margins).tolist()), float(size))
    shares = np.array([_PROSE_SHARE if side == "l" else 1.0 for side in table.align])
    for cells in (body, heads):
        wanted = needed(cells, False, widths) - widths
        # Modest columns come first, so that one column of prose does not wrap every short cell.
        order = np.argsort(wanted / shares, kind="stable")
        for done, index in enumerate(order):
            portion = (room - widths.sum()) * shares[index] / shares[order[done:]].sum()
            widths[index] += min(wanted[index], portion)
    widths += (room - widths.sum()) * shares / shares.sum()
    return Columns(tuple((widths + margins).tolist()), style.SMALL_SIZE)


def _content(markup: str, width: float, layout: Columns, align: str = "c", bold: bool = False) -> Box:
    room = width - 2 * style.CELL_MARGIN
    lines = text.paragraph(markup, layout.size, layout.leading, room, across=_ACROSS[align], bold=bold)
    return lines[0] if len(lines) == 1 else stacked(lines)


def _ruled(contents: Sequence[Box], least: float = 0.0) -> Box:
    """Cells side by side, each with its content at mid-height."""
    heights = [box.height for box in contents]
    height = max(least, max(heights) + 2 * style.CELL_PADDING + style.RULE)
    parts: list[tuple[complex, Box | Stroke]] = []
    left = 0.0
    for box, own in zip(contents, heights, strict=True):
        width = box.width + 2 * style.CELL_MARGIN
        parts.append((complex(left + style.CELL_MARGIN, (own - height) / 2 - box.ascent), box))
        parts.append((complex(left), _border(width, height)))
        left += width
    return Box(left, 0.0, height, tuple(parts))


@lru_cache(maxsize=64)
def _border(width: float, height: float) -> Stroke:
    return Stroke((0j, complex(width), complex(width, -height), -1j * height, 0j), style.RULE)


def head_box(table: Table, layout: Columns) -> Box:
    placed = []
    column = 0
    for head in table.head:
        leaves = head.columns if isinstance(head, Group) else [head]
        widths = layout.widths[column : column + len(leaves)]
        upper = _content(head.text, sum(widths), layout) if isinstance(head, Group) else None
        lower = [_content(leaf, width, layout) for leaf, width in zip(leaves, widths, strict=True)]
        placed.append((upper, lower))
        column += len(leaves)
    top = max((_ruled([upper]).height for upper, _ in placed if upper), default=0.0)
    height = max(_ruled(lower).height + (top if upper else 0.0) for upper, lower in placed)
    box = beside(
        stacked([_ruled([upper], top), _ruled(lower, height - top)]) if upper else _ruled(lower, height)
        for upper, lower in placed
    )
    underline = Stroke((-1j * height, complex(style.WIDTH, -height)), 2 * style.RULE)
    return overlay((0j, box)).marked(underline)


def row_box(table: Table, row: int, layout: Columns) -> Box:
    bold = row in table.bold or table.is_band(row)
    contents = []
    for column, cell, align in placed_cells(table, row):
        width = sum(layout.widths[column : column + cell.span])
        contents.append(_content(cell.text, width, layout, align, bold))
    return _ruled(contents)
