"""The parameter table: its rows, which sheet and note share, and its drawing."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Text
from drawgear.layout.shapes.layers import FRAME, TABLE
from drawgear.layout.sheet.blocks import LEADING, fitted, smaller_height

# In heights of the text.
_PAD = 0.6
_WIDEST_PITCH = 2.3
_CLOSEST_PITCH = 1.75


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
    edges = _column_edges(table, width, size)
    names = [lettering.wrap(row.name, size, _name_width(row, edges, width) - 2 * (size * _PAD)) for row in rows]
    wrapped = sum(len(lines) - 1 for lines in names) * LEADING * size
    pitch = min(_WIDEST_PITCH * size, (most_height - wrapped) / len(rows))
    if pitch < _CLOSEST_PITCH * size:
        return table_drawing(table, width, smaller_height(size), most_height)

    drawing = Drawing()
    rules = []
    top = 0.0
    with drawing.group("table"):
        for row, lines in zip(rows, names, strict=True):
            bottom = top - pitch - (len(lines) - 1) * LEADING * size
            centred = row is table.head or not row.values
            x = _name_width(row, edges, width) / 2 if centred else size * _PAD
            for number, line in enumerate(lines):
                y = top - pitch / 2 - size * (0.42 + number * LEADING)
                drawing.add(Text(complex(x, y), line, size, 0.5 if centred else 0.0))
            for text, left, right in _cells(row, edges, width):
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


def _column_edges(table: ParameterTable, width: float, size: float) -> list[float]:
    """Symbols and values take what they need, within limits, and the names the rest."""
    rows = (table.head, *table.rows)
    count = len(table.head.values)
    pads = 2 * (size * _PAD)
    symbol = max(lettering.width(row.symbol, size) for row in rows) + pads
    symbol = min(symbol, 0.2 * width)
    value = pads + max(lettering.width(text, size) * len(row.values) / count for row in rows for text in row.values)
    value = min(max(value, 6 * size), 0.2 * width, 0.6 * width / count)
    return [0.0, *accumulate([width - symbol - count * value, symbol, *[value] * count])]


def _name_width(row: Row, edges: list[float], width: float) -> float:
    return edges[1] if row.values else width


def _cells(row: Row, edges: list[float], width: float) -> list[tuple[str, float, float]]:
    """The symbol and the values, each with its left and right edge."""
    if not row.values:
        return []
    sides = edges[1:]
    if len(row.values) != len(sides) - 2:
        sides = [edges[1], edges[2], width]
    return list(zip((row.symbol, *row.values), sides, sides[1:], strict=False))


def _merged(rules: list[tuple[complex, complex]]) -> Segments:
    """Rules that continue one another become single lines."""
    start_by_end: dict[tuple[complex, bool], complex] = {}
    for start, end in rules:
        upright = start.real == end.real
        start_by_end[end, upright] = start_by_end.pop((start, upright), start)
    return Segments(np.array(list(start_by_end.values())), np.array([end for end, _ in start_by_end]), TABLE)
