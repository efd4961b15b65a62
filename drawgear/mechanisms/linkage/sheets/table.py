"""The table of velocities in all positions, for a sheet that has room for it."""

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Box, Drawing, Segments
from drawgear.layout.shapes.layers import FRAME, TABLE
from drawgear.layout.sheet.blocks import fitted
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.values import velocity_series

# In heights of the text.
_PITCH = 2.3
_FIRST_COLUMN = 10.0
_LEAST_COLUMN = 5.2
_WIDEST_COLUMN = 7.5


def velocity_table(study: Study, words: Words, width: float, text: float) -> Drawing | None:
    """Hangs down from the origin. None where it would be cramped in that width."""
    positions = list(study.constructions)
    column = min((width - _FIRST_COLUMN * text) / len(positions), _WIDEST_COLUMN * text)
    if column < _LEAST_COLUMN * text:
        return None
    rows = [[words("linkage.position"), *(position.name for position in positions)]]
    for series in velocity_series(study):
        rows.append([f"{series.symbol}, {words(series.unit)}", *series.texts(words, positions)])
    edges = np.r_[0, _FIRST_COLUMN * text + column * np.arange(len(positions) + 1)]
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
