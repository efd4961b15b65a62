"""What the studies' charts share: their size, and a range that a singular point cannot flatten."""

from collections.abc import Iterable

import numpy as np

from drawgear.core.numeric import Floats, Points, run_lengths
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas, arrowhead
from drawgear.layout.charts.chart import Chart, Range, round_range
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CURVE, Layer

_NEGLIGIBLE = 1e-3


def wide_chart(words: Words, height: float, x: Range, y: Range) -> Chart:
    """Alone in a figure as wide as the page."""
    box = Box(0, 0, 140, height)
    return Chart(Canvas(box.grown(4), FIGURE_SIZES), words, box, x, y)


def readable_range(curves: Iterable[Floats], steps: int = 6) -> Range:
    """Holds zero and every curve, but for values far beyond the bulk of their own curve."""
    bounds = [0.0]
    for curve in curves:
        if len(values := curve[np.isfinite(curve)]):
            low, high = np.quantile(values, [0.2, 0.8], method="nearest")
            reach = 1.5 * (max(high, 0) - min(low, 0))
            bounds += [max(values.min(), low - reach), min(values.max(), high + reach)]
    if max(map(abs, bounds)) < _NEGLIGIBLE:
        return -_NEGLIGIBLE, _NEGLIGIBLE
    return round_range(min(bounds) * 1.05, max(bounds) * 1.05, steps)


def beyond(span: Range, values: Floats) -> Floats:
    """+1 for a value above the range, −1 for one below it, else 0."""
    return 1.0 * (values > span[1] + 1e-9) - (values < span[0] - 1e-9)


def clipped_curve(chart: Chart, x: Floats, y: Floats, layer: Layer = CURVE) -> Points:
    """A curve with an arrowhead at the chart's edge for each stretch that runs off it."""
    side = beyond(chart.y, y)
    for run in np.split(np.arange(len(y)), np.flatnonzero(np.diff(side)) + 1):
        if way := side[run[0]]:
            edge = chart.at(x[run[np.abs(y[run]).argmax()]], chart.y[int(way > 0)])
            with chart.group():
                chart.canvas.add(arrowhead(edge, 1j * way, 2.5, CURVE))
    return chart.curve(x, y, layer)


def middle_first(points: Points, count: int = 13) -> Points:
    """Evenly spaced points of a curve, in the order in which to try them for its label."""
    run = run_lengths(points)
    shares = sorted(np.linspace(0.08, 0.92, count), key=lambda share: abs(share - 0.5))
    return np.interp(np.array(shares) * run[-1], run, points)
