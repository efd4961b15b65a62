"""What the cam's charts share: axes at round scale factors, and the numbered positions along the turn."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Floats, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import Chart, Range, round_ticks
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Segments, Text
from drawgear.layout.shapes.layers import CURVE, GRID, THIN, Layer
from drawgear.mechanisms.cam.geometry.motion import Motion, States

# Around a chart's box, in small text heights.
LEFT = 5.5
RIGHT = 3.5
ABOVE = 3.5
BELOW = 2.3
_PEAK_ROOM = 2.0  # for the value written at a peak
_MOST_SPARE = 9  # the y axis runs no further than this past the curve


class Plotted(NamedTuple):
    """A quantity over the turn."""

    symbol: str
    unit: str
    value: Callable[[States], Floats]
    spread: Range
    factor: float | None = None  # its μ, where it is shared with another view


def factor_text(words: Words, symbol: str, factor: float, unit: str) -> str:
    """As "μs = 0.25 mm/mm"."""
    unit = words("cam.unit.per_mm", unit=f"({unit})" if "/" in unit else unit or "1")
    return f"μ_[{symbol}] = {words.short(float(f'{factor:.3g}'), 12)} {unit}"


def turn_width(room: float, size: float) -> float:
    """What a chart of the turn takes of that width, its margins included."""
    margins = (LEFT + RIGHT) * size
    return 360 / round_factor(360 / (room - margins)) + margins


def y_factor(height: float, spread: Range, size: float) -> float:
    """The least round μ at which a chart of that whole height shows the spread."""
    inside = height - (ABOVE + BELOW) * size
    peaks = min(_PEAK_ROOM * size, 0.12 * inside) * (2 if spread[0] else 1)
    return round_factor((spread[1] - spread[0]) / (inside - peaks))


def scaled(canvas: Canvas, words: Words, room: Box, length: float, spread: Range, factor: float | None = None) -> Chart:
    """The largest chart of round scale factors at the top of that room, with x from 0 to `length`."""
    size = canvas.sizes.small
    widest = max(lettering.width(text, size) for text in round_ticks(spread, 4, 1, words).values())
    inside = room.width - (LEFT + RIGHT) * size
    x_scale = round_factor(length / inside)
    overflow = widest + 3 - LEFT * size - (inside - length / x_scale) / 2
    if overflow > size:
        x_scale = round_factor(length / (inside - 2 * overflow))
    left = room.left + LEFT * size + (inside - length / x_scale) / 2
    y_scale = factor or y_factor(room.height, spread, size)
    used = (spread[1] - spread[0]) / y_scale
    height = min(room.height - (ABOVE + BELOW) * size, used + _MOST_SPARE * size)
    low = spread[0] - (height - used) * y_scale / 2 if spread[0] else 0.0
    box = Box.sized(complex(left, room.top - ABOVE * size - height), length / x_scale, height)
    return Chart(canvas, words, box, (0, length), (low, low + y_scale * height))


def turn_chart(canvas: Canvas, words: Words, room: Box, motion: Motion, plotted: Plotted) -> Chart:
    """One quantity over the turn, with an ordinate at each numbered position."""
    symbol, unit, value, spread, factor = plotted
    size = canvas.sizes.small
    turn = motion.turn[np.isfinite(value(motion.turn))]
    chart = scaled(canvas, words, room, 360, spread, factor)
    varies = bool(np.ptp(value(turn)))
    chart.axes(
        "",
        f"{symbol}, {unit}" if unit else symbol,
        x_ticks=_position_ticks(chart, motion),
        y_ticks=ticks(chart) if varies else {0: "0"},
        grid=False,
    )
    canvas.add(Text(chart.box.point(1, 0) + 2.3 * size, "φ", size, 0, 0.3))
    factors = [factor_text(words, symbol, chart.y_scale, unit)] if varies else []
    state_factors(chart, [*factors, factor_text(words, "φ", chart.x_scale, words("unit.deg"))])
    if chart.y[0] < 0:
        chart.level(0)
    angles = np.degrees(motion.positions.phi)
    heights = value(motion.positions)
    feet = chart.at(angles, np.minimum(heights, 0))
    canvas.add(Segments(feet, chart.at(angles, chart.y[0]), GRID))
    canvas.add(Segments(chart.at(angles, 0), chart.at(angles, heights), THIN))
    for phase in motion.phases:
        chart.upright(math.degrees(phase.end), GRID)
    plot(chart, np.degrees(turn.phi), value(turn))
    return chart


def ticks(chart: Chart) -> dict[float, str]:
    spacing = min(3.5 * chart.canvas.sizes.small, max(chart.box.height / 9, 1.7 * chart.canvas.sizes.small))
    return round_ticks(chart.y, chart.box.height, spacing, chart.words)


def plot(chart: Chart, x: Floats, y: Floats, layer: Layer = CURVE) -> None:
    chart.canvas.polyline(thin_out(chart.at(x, y), 0.005), layer)


def mark(chart: Chart, x: float, y: float, text: str, prefer: complex) -> None:
    chart.canvas.dot(chart.at(x, y))
    chart.canvas.label(chart.at(x, y), text, chart.canvas.sizes.small, prefer=prefer)


def state_factors(chart: Chart, texts: list[str]) -> None:
    """On the line of the y title, as many as there is room for; the last one also stands on the other charts."""
    size = chart.canvas.sizes.small
    box = chart.box
    right = chart.canvas.area.right - size
    while texts and lettering.width(";  ".join(texts), size) > right - box.left - 11.5 * size:
        texts = texts[:-1]
    if texts:
        text = ";  ".join(texts)
        past_title = box.left + 11.5 * size + lettering.width(text, size)
        corner = complex(min(right, max(box.right + 3 * size, past_title)), box.top + 1.2 * size)
        chart.canvas.add(stating_scale(Text(corner, text, size, 1)))


def written_numbers(motion: Motion, places: Floats, size: float) -> list[int]:
    """The positions whose numbers have room in a row. The ends and the middle of a stroke come first."""
    ranks = {}
    for phase, first in zip(motion.strokes, motion.first_numbers, strict=True):
        parts = motion.parts(phase)
        for step in range(1, parts):
            ranks[first + step] = 2 if 2 * step == parts else 3 + step % 2
        ranks.setdefault(first, 1 if first else 0)
        ranks[first + parts] = 0

    def half(number: int) -> float:
        return (lettering.width(str(number), size) + 0.6 * size) / 2

    written: list[int] = []
    for number in sorted(sorted(ranks), key=ranks.__getitem__):
        if all(abs(places[number] - places[other]) > half(number) + half(other) for other in written):
            written.append(number)
    return written


def _position_ticks(chart: Chart, motion: Motion) -> dict[float, str]:
    angles = np.degrees(motion.positions.phi)
    written = written_numbers(motion, angles / chart.x_scale, chart.canvas.sizes.small)
    return {360.0: ""} | {float(angle): str(n) if n in written else "" for n, angle in enumerate(angles)}
