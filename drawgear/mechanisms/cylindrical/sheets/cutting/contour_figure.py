"""The blocking contour on its grid, for the cutting sheet and the note, and the tables that explain it."""

import numpy as np

from drawgear.core.numeric import Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.charts.chart import Chart, round_ticks
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.hatch import fringe, stations
from drawgear.layout.shapes.layers import DASHED, HEAVY_WEIGHT, POINTS, THIN, Layer
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.cylindrical.geometry.contour import (
    DISTANCE_LINE,
    EQUAL_SLIDING_LINE,
    GOOD_EPS,
    GOOD_EPS_LINE,
    LINE_OF,
)
from drawgear.mechanisms.cylindrical.geometry.design import Design

POINT_NAME = "Q"
LIMIT = Layer("CONTOUR-LIMIT", 0.5)
REGION = Layer("CONTOUR-REGION", HEAVY_WEIGHT)
_GUIDE_LAYERS = {
    GOOD_EPS_LINE: Layer("CONTOUR-EPS", 0.5, "CENTER2"),
    EQUAL_SLIDING_LINE: Layer("CONTOUR-SLIDING", 0.5, "DASHED2"),
    DISTANCE_LINE: Layer("CONTOUR-DISTANCE", 0.5),
}


def contour_figure(design: Design, words: Words, width: float, height: float, sizes: TextSizes) -> Drawing:
    """Fills the box from the origin to `width`, `height`."""
    contour, size = design.contour, sizes.small
    canvas = Canvas(Box(0, 0, width, height), sizes)
    plot = Box(5 * size, 3.5 * size + 2, width - 3 * size, height - 3 * size)
    chart = Chart(canvas, words, plot, (contour.low.real, contour.high.real), (contour.low.imag, contour.high.imag))
    _grid(chart)

    def on_paper(points: Points) -> Points:
        return thin_out(chart.at(points.real, points.imag), 0.03)

    lines = [(number, on_paper(branch)) for number, branches in contour.lines.items() for branch in branches]
    lines = [(number, line) for number, line in lines if len(line) > 1]
    strokes = Drawing()
    for number, line in lines:
        canvas.polyline(line, _GUIDE_LAYERS.get(number, LIMIT))
        if number not in _GUIDE_LAYERS:
            strokes.add(fringe(line, size, 0.7 * size, -np.pi / 4))
    canvas.paste(inside_box(strokes, plot))
    for edge in map(on_paper, contour.edges):
        if len(edge) > 1:
            canvas.polyline(edge, REGION)

    pair = design.pair
    point = chart.at(pair.x1, pair.x2)
    canvas.polyline([complex(plot.left, point.imag), point, complex(point.real, plot.bottom)], DASHED)
    canvas.circle(point, 0.55 * size, POINTS)
    corners = np.array([chart.at(corner.point.real, corner.point.imag) for corner in contour.corners])
    for at in (point, *corners):
        canvas.dot(at)
    for corner, at in zip(contour.corners, corners, strict=True):
        canvas.label(at, corner.letter, prefer=at - corners.mean())
    in_full = f"{POINT_NAME} ({words.number(pair.x1)}; {words.number(pair.x2)})"
    if not canvas.label(point, in_full, leader=True, optional=True):
        canvas.label(point, POINT_NAME)
    _number_lines(canvas, plot, lines)
    return canvas.finished()


def _grid(chart: Chart) -> None:
    """Both axes get the same step, and the zero lines stand out."""
    box, size = chart.box, chart.canvas.sizes.small
    per_mm = max(chart.x_scale, chart.y_scale)
    x, y = (round_ticks(span, (span[1] - span[0]) / per_mm, 4 * size, chart.words) for span in (chart.x, chart.y))
    chart.axes("x_[1]", "x_[2]", x_ticks=x, y_ticks=y)
    chart.canvas.polyline(box.corners[1:], THIN)
    chart.level(0.0)
    chart.upright(0.0)


def _number_lines(canvas: Canvas, plot: Box, lines: list[tuple[int, Points]]) -> None:
    """Each branch is numbered where it is far from the others, so that the leader can mean only that one."""
    size = canvas.sizes.normal
    samples = [stations(line, size)[0] for _, line in lines]
    longest = {n: max(len(points) for (k, _), points in zip(lines, samples, strict=True) if k == n) for n, _ in lines}
    for index, ((number, _), points) in enumerate(zip(lines, samples, strict=True)):
        if len(points) < min(4, longest[number]):
            continue
        others = np.concatenate([plot.corners, *samples[:index], *samples[index + 1 :]])
        to_edge = np.minimum(
            plot.width / 2 - abs(points.real - plot.centre.real), plot.height / 2 - abs(points.imag - plot.centre.imag)
        )
        room = np.minimum(np.abs(points[:, None] - others).min(axis=1), to_edge)
        room[[0, -1]] = 0
        canvas.label(points[np.argsort(-room, kind="stable")[:10]], str(number), leader=True)


def line_rows(design: Design, words: Words) -> list[tuple[int, str, str]]:
    """The number, name and equation of each line."""
    pair, limits, number = design.pair, design.limits, words.number
    equations = {
        1: f"$x_[1]$ = {number(pair.pinion.x_min)}",
        2: f"$x_[2]$ = {number(pair.wheel.x_min)}",
        3: f"$ε_[α]$ = {words.short(limits.eps)}",
        4: f"$s_[a1]^[*]$ = {words.short(limits.sa1)}",
        5: f"$s_[a2]^[*]$ = {words.short(limits.sa2)}",
        6: "$N_[1]B_[1]$ = $ρ_[l1]$",
        7: "$N_[2]B_[2]$ = $ρ_[l2]$",
        GOOD_EPS_LINE: f"$ε_[α]$ = {words.short(GOOD_EPS)}",
        EQUAL_SLIDING_LINE: "$λ_[1]$ = $λ_[2]$",
        DISTANCE_LINE: f"$x_[1]$ + $x_[2]$ = {number(pair.x1 + pair.x2)}",
        LINE_OF["clearance"]: "$c$ = 0",
        LINE_OF["tip_interference"]: "$Δ_[a]$ = 0",
        LINE_OF["radial_assembly"]: "$Δ_[r]$ = 0",
    }
    return [
        (line, words(f"contour.line.{line}") + ("" if branches else f" ({words('contour.unseen')})"), equations[line])
        for line, branches in design.contour.lines.items()
    ]


def lines_table(design: Design, words: Words) -> ParameterTable:
    head = Row(words("contour.column.line"), words("contour.column.number"), (words("contour.column.equation"),))
    return ParameterTable(head, tuple(Row(name, str(n), (equation,)) for n, name, equation in line_rows(design, words)))


def points_table(design: Design, words: Words) -> ParameterTable:
    """The corners, and last the design's own point."""

    def shifts(point: complex) -> tuple[str, str]:
        return words.number(point.real), words.number(point.imag)

    rows = [Row(c.letter, ", ".join(map(str, c.lines)), shifts(c.point)) for c in design.contour.corners]
    own = Row(POINT_NAME, "–", shifts(complex(design.pair.x1, design.pair.x2)))
    head = Row(words("contour.column.point"), words("contour.column.lines"), ("$x_[1]$", "$x_[2]$"))
    return ParameterTable(head, (*rows, own))
