"""The parameter table: its rows, which sheet and note share, and its drawing."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Text
from drawgear.layout.shapes.layers import FRAME, TABLE
from drawgear.layout.sheet.blocks import LEADING, fitted


@dataclass(frozen=True)
class Row:
    """In markup. A single value spans all value columns; a row with none is the heading of a section."""

    name: str
    symbol: str = ""
    values: tuple[str, ...] = ()


@dataclass(frozen=True)
class ParameterTable:
    head: Row
    rows: tuple[Row, ...]


def table_drawing(table: ParameterTable, width: float, size: float, most_height: float = np.inf) -> Drawing:
    """Hangs down from the origin, its top left corner. Rows close up, then text shrinks, to keep to `most_height`."""
    rows = (table.head, *table.rows)
    count, pad = len(table.head.values), size * 0.6
    symbol = max(lettering.width(row.symbol, size) for row in rows) + 2 * pad
    value = 2 * pad + max(lettering.width(text, size) * len(row.values) / count for row in rows for text in row.values)
    symbol, value = min(symbol, 0.2 * width), min(max(value, 6 * size), 0.2 * width, 0.6 * width / count)
    edges = [0.0, *accumulate([width - symbol - count * value, symbol, *[value] * count])]
    names = [lettering.wrap(row.name, size, (edges[1] if row.values else width) - 2 * pad) for row in rows]
    wrapped = sum(len(lines) - 1 for lines in names) * LEADING * size
    pitch = min(2.3 * size, (most_height - wrapped) / len(rows))
    if pitch < 1.75 * size:
        return table_drawing(table, width, 2.5 if 2.5 < size <= 3.5 else 3.5 if size > 3.5 else size * 0.9, most_height)

    drawing, rules, top = Drawing(), [], 0.0
    for row, lines in zip(rows, names, strict=True):
        bottom = top - pitch - (len(lines) - 1) * LEADING * size
        centred = row is table.head or not row.values
        x = (edges[1] if row.values else width) / 2 if centred else pad
        for number, line in enumerate(lines):
            drawing.add(Text(complex(x, top - pitch / 2 - size * (0.42 + number * LEADING)), line, size, centred / 2))
        if row.values:
            cells = edges[1:] if len(row.values) == count else [edges[1], edges[2], width]
            for text, left, right in zip((row.symbol, *row.values), cells, cells[1:], strict=False):
                drawing.add(*fitted(text, Box(left, bottom, right, top), size))
                rules.append((complex(left, top), complex(left, bottom)))
        if row is table.head:
            drawing.line(1j * bottom, width + 1j * bottom, FRAME)
        elif row is not rows[-1]:
            rules.append((1j * bottom, width + 1j * bottom))
        top = bottom
    drawing.add(_merged(rules))
    drawing.rectangle(Box(0, top, width, 0), FRAME)
    return drawing


def _merged(rules: list[tuple[complex, complex]]) -> Segments:
    """Rules that continue one another become single lines."""
    start_by_end: dict[tuple[complex, bool], complex] = {}
    for start, end in rules:
        upright = start.real == end.real
        start_by_end[end, upright] = start_by_end.pop((start, upright), start)
    return Segments(np.array(list(start_by_end.values())), np.array([end for end, _ in start_by_end]), TABLE)
