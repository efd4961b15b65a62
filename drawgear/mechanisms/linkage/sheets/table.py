"""Tables of all positions, for a sheet that has room for them."""

from collections.abc import Sequence

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Size
from drawgear.layout.shapes.layers import FRAME, TABLE
from drawgear.layout.sheet.blocks import fitted
from drawgear.mechanisms.linkage.sheets.values import Series

# In heights of the text.
_PITCH = 2.2
_PAD = 1.1
_MOST_ADDED = 2.5  # to a column, where there is width to spare


def positions_table(series: Sequence[Series], words: Words, room: Size, text: float) -> Drawing | None:
    """Positions across, or else down; without the relative vectors if need be. None where none of those fits."""
    positions = list(series[0].values)
    for shown in (series, [one for one in series if not one.is_relative]):
        rows = [[words("linkage.position"), *(position.name for position in positions)]]
        rows += [[f"{one.symbol}, {words(one.unit)}", *one.texts(words, positions)] for one in shown]
        for cells in (rows, [list(column) for column in zip(*rows, strict=True)]):
            needs = [max(lettering.width(cell, text) for cell in column) for column in zip(*cells, strict=True)]
            widths = np.array([needs[0], *[max(needs[1:])] * (len(needs) - 1)]) + _PAD * text
            if Size(widths.sum(), _PITCH * text * len(cells)).fits_in(room):
                added = min((room.width - widths.sum()) / len(widths), _MOST_ADDED * text)
                return _ruled(cells, (widths + added).tolist(), text)
    return None


def _ruled(rows: Sequence[Sequence[str]], widths: Sequence[float], text: float) -> Drawing:
    edges = np.cumsum([0, *widths])
    levels = -_PITCH * text * np.arange(len(rows) + 1)
    drawing = Drawing()
    with drawing.group("table"):
        for row, top, bottom in zip(rows, levels, levels[1:], strict=False):
            for markup, left, right in zip(row, edges, edges[1:], strict=False):
                drawing.add(*fitted(markup, Box(left, bottom, right, top), text))
        drawing.add(Segments(edges[1:-1] + 0j, edges[1:-1] + 1j * levels[-1], TABLE))
        drawing.add(Segments(1j * levels[2:-1], edges[-1] + 1j * levels[2:-1], TABLE))
        drawing.line(1j * levels[1], edges[-1] + 1j * levels[1], FRAME)
        drawing.rectangle(Box(0, levels[-1], edges[-1], 0), FRAME)
    return drawing
