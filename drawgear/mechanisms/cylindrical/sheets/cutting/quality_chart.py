"""The quality indices against x1, with their limits, the allowed zone and the design's own shift."""

from collections.abc import Sequence

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.geometry.gear import EXTERNAL, STRAIGHT
from drawgear.geometry.pair import Pair
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.charts.chart import Chart, Range, round_range, round_ticks
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.hatch import fringe, stations
from drawgear.layout.shapes.layers import CENTRE, CURVE, CURVE_CHAIN, CURVE_DASHED, DASHED, THIN, Layer
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.geometry.search import pair_at
from drawgear.mechanisms.cylindrical.geometry.sweeps import allowed_intervals, root_sliding_within
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_tables import held_symbol
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text

_DEEPEST_SLIDING = 12.0
_ROW_SPACING = 3.0  # the least between grid lines, in text heights
_COLUMN_SPACING = 5.0
_Labels = list[tuple[Points, str]]


def quality_chart(design: Design, words: Words, width: float, height: float, size: float | None = None) -> Drawing:
    """Fills the box from the origin to `width`, `height`: λ above, the other indices below, `size` high text."""
    size = size or (3.5 if width >= 150 and height >= 110 else 2.5)
    canvas = Canvas(Box(0, 0, width, height), TextSizes(size, size, size))
    zones = allowed_intervals(design.along_x1)
    own = design.pair
    key = lettering.wrap(_key(design, words, zones), size, width - 2)
    for row, line in enumerate(reversed(key)):
        canvas.add(Text(complex(width / 2, size * (0.6 + 1.7 * row)), line, size, 0.5))
    plot = Box(4.2 * size, size * (1.7 * len(key) + 1.8) + 2, width - 2.4 * size, height - 3 * size)
    split = plot.bottom + 0.66 * (plot.height - 3 * size)

    span = _span(own, zones)
    x1 = np.linspace(*span, 161)
    assert design.along_x1.track is not None
    pair = pair_at(own, design.along_x1.track.at(x1))
    sliding = Chart(canvas, words, plot._replace(bottom=split + 3 * size), span, _sliding_range(own, pair))
    others = Chart(canvas, words, plot._replace(top=split), span, _others_range(design, pair))
    sliding.y_axis("λ", round_ticks(sliding.y, sliding.box.height, _ROW_SPACING * size, words))
    x_ticks = round_ticks(span, plot.width, _COLUMN_SPACING * size, words)
    y_ticks = round_ticks(others.y, others.box.height, _ROW_SPACING * size, words)
    others.axes(
        "", "", x_ticks=x_ticks, y_ticks=y_ticks, spared=(design.limits.eps, design.limits.sa1, design.limits.sa2)
    )
    canvas.add(Text(plot.point(1, 0) + 2.2 * size + 0.8j * size, "x_[1]", size, 1))
    for chart in (sliding, others):
        _zone_edges(chart, zones)
    canvas.line(others.at(own.x1, others.y[0]), sliding.at(own.x1, sliding.y[1]) + 1j * size, CENTRE)
    labels = [*_sliding_curves(sliding, x1, pair, own), *_other_curves(others, x1, pair, design)]
    bounds = _limit_lines(others, design)

    top = sliding.at(own.x1, sliding.y[1]) + 1j * size
    canvas.label(top, f"x_[1] = {figure_text(words, own.x1)}", prefer=1j)
    lines = [points for points, _ in (*labels, *bounds)]
    for points, text in (*bounds, *labels):
        if len(points):
            anchors, room = _apart(points, [other for other in lines if other is not points])
            # Between close lines only a leader tells which one is meant.
            canvas.label(anchors, text, leader=True if room < 2.5 * size and len(points) > 1 else None)
    return canvas.finished()


def _zone_edges(chart: Chart, zones: Sequence[Range]) -> None:
    """Hatched on the forbidden side, as the contour's lines are."""
    size = chart.canvas.sizes.small
    for low, high in zones:
        for x, (start, end) in ((low, chart.y), (high, chart.y[::-1])):
            edge = np.array([chart.at(x, start), chart.at(x, end)])
            chart.canvas.polyline(edge, THIN)
            chart.canvas.paste(inside_box(Drawing([fringe(edge, size, 0.7 * size)]), chart.box))


def _key(design: Design, words: Words, zones: Sequence[Range]) -> str:
    number = words.number
    track = design.along_x1.track
    assert track is not None
    held = f"{held_symbol(track)}\u00a0=\u00a0{figure_text(words, track.value)}"
    if design.pair.sign == STRAIGHT:
        held = words("quality_chart.rack")
    ranges = "; ".join(f"{number(low)} ≤ x_[1] ≤ {number(high)}".replace(" ", "\u00a0") for low, high in zones)
    return words("quality_chart.zone", held=held, ranges=ranges) if zones else words("quality_chart.no_zone", held=held)


def _span(own: Pair, zones: Sequence[Range]) -> Range:
    marks = [own.x1, *(edge for zone in zones for edge in zone)]
    pad = max(0.12 * np.ptp(marks), (0.9 - np.ptp(marks)) / 2)
    return round_range(min(marks) - pad, max(marks) + pad, 14)


def _sliding_range(own: Pair, pair: Pair[Floats]) -> Range:
    """Deep enough for the design's own values and a part of both curves, but not for a pole."""
    curves = [curve[np.isfinite(curve)] for curve in root_sliding_within(pair)]
    values = np.concatenate([*curves, [0.0]])
    wanted = np.nan_to_num(
        [*root_sliding_within(own), *(np.quantile(curve, 0.7) for curve in curves if len(curve)), -0.1]
    )
    low = max(1.7 * wanted.min(), values.min(), -_DEEPEST_SLIDING)
    return round_range(min(low, -0.1), values.max(), 4)


def _others_range(design: Design, pair: Pair[Floats]) -> Range:
    own = design.pair
    limits = design.limits
    tips = [float(gear.sa_star) for gear in own.gears]
    highest = np.nanmax(
        np.r_[pair.eps_alpha, own.eps_alpha, limits.eps, limits.sa1, limits.sa2, tips, min(own.theta_pole, 3)]
    )
    return round_range(min(0.0, *tips), 1.05 * highest, 10)


def _curve(chart: Chart, x1: Floats, values: Floats, layer: Layer, own: tuple[float, float]) -> Points:
    points = chart.curve(x1, values, layer)
    if chart.y[0] <= own[1] <= chart.y[1]:
        chart.canvas.dot(chart.at(*own))
    return points


def _sliding_curves(chart: Chart, x1: Floats, pair: Pair[Floats], own: Pair) -> _Labels:
    chart.level(0.0)
    labels = []
    rows = zip(root_sliding_within(pair), root_sliding_within(own), (CURVE, CURVE_DASHED), strict=True)
    for number, (values, value, layer) in enumerate(rows, 1):
        points = _curve(chart, x1, values, layer, (own.x1, float(value)))
        name = f"λ_[{number}]"
        if np.any(np.isnan(values) & np.isfinite(pair.eps_alpha)):
            lowest = points[np.argsort(points.imag)[:1]] if len(points) else [chart.box.point(number / 3, 0.1)]
            points = np.array(lowest)
            name = chart.words("quality_chart.unbounded", name=name)
        labels.append((points, name))
    return labels


def _other_curves(chart: Chart, x1: Floats, pair: Pair[Floats], design: Design) -> _Labels:
    own = design.pair
    curves = (
        ("ε_[α]", pair.eps_alpha, own.eps_alpha, CURVE),
        ("s_[a1]^[*]", pair.pinion.sa_star, own.pinion.sa_star, CURVE),
        ("s_[a2]^[*]", pair.wheel.sa_star, own.wheel.sa_star, CURVE_DASHED),
        ("ϑ", pair.theta_pole, own.theta_pole, CURVE_CHAIN),
    )
    return [(_curve(chart, x1, values, layer, (own.x1, value)), name) for name, values, value, layer in curves]


def _limit_lines(chart: Chart, design: Design) -> _Labels:
    limits = design.limits
    pair = design.pair
    short = chart.words.short
    tips = {"a": limits.sa1} if limits.sa1 == limits.sa2 else {"a1": limits.sa1, "a2": limits.sa2}
    levels = {"ε_[α]": limits.eps} | {f"s_[{index}]^[*]": value for index, value in tips.items()}
    labels = [(stations(chart.level(y, DASHED), 2)[0], f"[{name}] = {short(y)}") for name, y in levels.items()]
    uprights = {"x_[1min]": pair.pinion.x_min}
    if design.on_line_10 and pair.sign == EXTERNAL:
        uprights["x_[2] = x_[2min]"] = pair.x1 + pair.x2 - pair.wheel.x_min
    for name, x in uprights.items():
        if chart.x[0] < x < chart.x[1]:
            top = chart.at(x, chart.y[1]) + 1j * chart.canvas.sizes.small
            chart.canvas.line(chart.at(x, chart.y[0]), top, DASHED)
            labels.append((np.array([top]), name))
    return labels


def _apart(points: Points, others: list[Points]) -> tuple[Points, float]:
    """The points of a curve that are farthest from the others, for its label, and the least room at those."""
    points = points[len(points) // 20 : len(points) - len(points) // 20 : max(len(points) // 20, 1)]
    room = np.abs(points[:, None] - np.concatenate(others)).min(axis=1)
    best = np.argsort(-room, kind="stable")[:8]
    return points[best], float(room[best[-1]])
