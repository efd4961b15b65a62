"""A chart against the crank's turn, with the numbered positions along its axis."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from drawgear.core.numeric import Floats, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import Chart, Range
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.shapes.drawing import Box, Segments, Text
from drawgear.layout.shapes.layers import CURVE, GRID, Layer

STEP_DEGREES = 30
# Around a chart, in heights of the small text.
LEFT = 7.0
RIGHT = 4.0
ABOVE = 3.4
BELOW = 2.6
_FLAT = 1e-9


def span_of(curves: Sequence[Floats]) -> Range:
    """Holds zero and all the curves; flat ones get some height."""
    low = min(0.0, *(float(curve.min()) for curve in curves))
    high = max(0.0, *(float(curve.max()) for curve in curves))
    return (low, high) if high - low > _FLAT else (-1.0, 1.0)


def factor_for(span: Range, room: float) -> float:
    return round_factor((span[1] - span[0]) / max(room, 1.0))


def position_ticks(period: float, length: float, text: float) -> dict[float, str]:
    """Every position has a tick, and as many as there is room for have their number."""
    count = round(period / STEP_DEGREES)
    every = next((step for step in (1, 2, 3) if step * length / count >= 2 * text), 6)
    return {STEP_DEGREES * number: "" if number % every else str(number) for number in range(count + 1)}


def turn_chart(canvas: Canvas, words: Words, box: Box, period: float, span: Range, title: str, scale: str) -> Chart:
    """`box` is the plotting area, and `period` is in degrees."""
    text = canvas.sizes.small
    chart = Chart(canvas, words, box, (0, period), span)
    ticks = position_ticks(period, box.width, text)
    chart.axes("", title, x_ticks=ticks, grid=False)
    with chart.group():
        if span[0] < -chart.y_scale:
            chart.level(0)
        canvas.add(Text(box.point(1, 0) + 2.4 * text, "φ", text, 0, 0.5))
        canvas.add(stating_scale(Text(box.point(1, 1) + 1.2j * text, scale, text, 1)))
    return chart


def draw_ordinates(chart: Chart, degrees: Floats, values: Floats) -> None:
    """At the numbered positions, from the axis up to the curve, or to the level of zero above it."""
    turns = np.arange(STEP_DEGREES, degrees[-1] + 1, STEP_DEGREES)
    tops = np.maximum(np.interp(turns, degrees, values), 0)
    chart.canvas.add(Segments(chart.at(turns, chart.y[0]), chart.at(turns, tops), GRID))


def draw_curve(canvas: Canvas, points: Points, layer: Layer = CURVE) -> Points:
    """A fine grid, thinned to what the paper can show."""
    points = points[np.r_[True, np.abs(np.diff(points)) > _FLAT]]
    if len(points) > 1:
        points = thin_out(points, 0.02)
        canvas.polyline(points, layer)
    return points
