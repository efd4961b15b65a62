"""The blocking contour on its grid, for the cutting sheet and the note."""

import numpy as np

from drawgear.core.numeric import Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.charts.chart import Chart, round_ticks
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.hatch import fringe, stations
from drawgear.layout.shapes.layers import DASHED, GRID, MAIN_WEIGHT, POINTS, RESULT_WEIGHT, THIN, Layer
from drawgear.mechanisms.cylindrical.geometry.contour import (
    DISTANCE_LINE,
    EQUAL_SLIDING_LINE,
    GOOD_EPS_LINE,
    Contour,
    View,
)
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_tables import line_10_ends, point_name
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_tables import line_rows as line_rows
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text

LIMIT = Layer("CONTOUR-LIMIT")
REGION = Layer("CONTOUR-REGION", MAIN_WEIGHT)
_GUIDE_LAYERS = {
    GOOD_EPS_LINE: Layer("CONTOUR-EPS", RESULT_WEIGHT, "CENTER2"),
    EQUAL_SLIDING_LINE: Layer("CONTOUR-SLIDING", RESULT_WEIGHT, "DASHED2"),
    DISTANCE_LINE: Layer("CONTOUR-DISTANCE", RESULT_WEIGHT),
}
_INSET_SHARE = 0.44  # of the plot's side
_CUSP = np.pi / 5  # a line that turns by more than this at one place has a cusp
_GRID_SPACING = 6.5  # the least, in text heights
_Lines = list[tuple[int, Points]]  # branches on the paper, with their numbers


def contour_figure(design: Design, words: Words, width: float, height: float, sizes: TextSizes) -> Drawing:
    """A square, with one scale on both axes, at the top of the box from the origin to `width`, `height`."""
    contour = design.contour
    canvas = Canvas(Box(0, 0, width, height), sizes)
    chart = _chart(canvas, words, canvas.area, contour.view)
    if contour.detail is None:
        _whole(chart, design, contour.view)
        return canvas.finished()

    lines, drawing = _lines(chart, contour, contour.view)
    window = Box.around(_on_paper(chart, np.array([contour.detail.low, contour.detail.high])))
    inset = _inset_box(chart.box, np.r_[window.corners, _on_paper(chart, contour.point)])
    for part in _around(inset, chart.box):
        canvas.paste(inside_box(drawing, part))
    canvas.rectangle(window, THIN)
    canvas.rectangle(inset, THIN)
    canvas.paste(_enlarged(design, words, contour.detail, inset, sizes))
    canvas.reserve(inset)
    canvas.label(window.corners, words("contour.detail_mark"), leader=True)
    _name_points(chart, design, spared=(window, inset))
    covered = inset.grown(sizes.normal)
    outside = [(number, points[~covered.holds(points)]) for number, points in _sampled(lines, sizes)]
    _number_lines(chart, design, [(number, points) for number, points in outside if len(points)])
    return canvas.finished()


def _whole(chart: Chart, design: Design, view: View) -> None:
    lines, drawing = _lines(chart, design.contour, view)
    chart.canvas.paste(drawing)
    _name_points(chart, design)
    _number_lines(chart, design, _sampled(lines, chart.canvas.sizes))


def _enlarged(design: Design, words: Words, view: View, box: Box, sizes: TextSizes) -> Drawing:
    room = box.grown(-sizes.small / 2)
    canvas = Canvas(room, sizes)
    canvas.add(Text(room.point(0.6, 1), words("contour.detail"), sizes.normal, 0.5, 1))
    _whole(_chart(canvas, words, room._replace(left=room.left + sizes.small), view), design, view)
    return canvas.finished()


def _inset_box(plot: Box, kept_clear: Points) -> Box:
    """In the corner that is farthest from those points."""
    corners = [plot.point(across, up) for across in (1, 0) for up in (1, 0)]
    boxes = [Box.around([corner, corner + 2 * _INSET_SHARE * (plot.centre - corner)]) for corner in corners]

    def clearance(box: Box) -> float:
        apart = kept_clear - box.centre
        return float(np.maximum(abs(apart.real), abs(apart.imag)).min())

    return max(boxes, key=clearance)


def _around(inset: Box, plot: Box) -> tuple[Box, Box]:
    """The plot without one of its corners: what lies beside that, and what lies over or under it."""
    at_right = inset.centre.real > plot.centre.real
    beside = plot._replace(right=inset.left) if at_right else plot._replace(left=inset.right)
    if inset.centre.imag > plot.centre.imag:
        return beside, inset._replace(bottom=plot.bottom, top=inset.bottom)
    return beside, inset._replace(bottom=inset.top, top=plot.top)


def _chart(canvas: Canvas, words: Words, box: Box, view: View) -> Chart:
    """The axes, without the grid."""
    size = canvas.sizes.small
    room = Box(box.left + 5 * size, box.bottom + 3.5 * size + 2, box.right - 3 * size, box.top - 3 * size)
    side = min(room.width, room.height)
    left = room.centre.real - side / 2
    plot = Box(left, room.top - side, left + side, room.top)
    chart = Chart(canvas, words, plot, (view.low.real, view.high.real), (view.low.imag, view.high.imag))
    chart.axes("x_[1]", "x_[2]", x_ticks=_ticks(chart, chart.x), y_ticks=_ticks(chart, chart.y), grid=False)
    canvas.polyline(plot.corners[1:], THIN)
    return chart


def _ticks(chart: Chart, span: tuple[float, float]) -> dict[float, str]:
    return round_ticks(span, chart.box.width, _GRID_SPACING * chart.canvas.sizes.small, chart.words)


def _on_paper(chart: Chart, points: Points | complex) -> Points:
    points = np.atleast_1d(points)
    return np.asarray(chart.at(points.real, points.imag))


def _lines(chart: Chart, contour: Contour, view: View) -> tuple[_Lines, Drawing]:
    """The numbered lines, and the drawing of them with the grid, their hatching and the region."""
    plot = chart.box
    size = chart.canvas.sizes.small
    drawing = Drawing()
    for x in _ticks(chart, chart.x):
        drawing.line(chart.at(x, chart.y[0]), chart.at(x, chart.y[1]), GRID)
    for y in _ticks(chart, chart.y):
        drawing.line(chart.at(chart.x[0], y), chart.at(chart.x[1], y), GRID)
    lines = [
        (number, thin_out(_on_paper(chart, branch), 0.03))
        for number, branches in view.lines.items()
        for branch in branches
    ]
    lines = [(number, line) for number, line in lines if len(line) > 1]
    for number, line in lines:
        drawing.polyline(line, _GUIDE_LAYERS.get(number, LIMIT))
        if number not in _GUIDE_LAYERS:
            drawing.add(fringe(line, size, 0.7 * size, -np.pi / 4))
    for edge in contour.edges:
        if len(line := thin_out(_on_paper(chart, edge), 0.03)) > 1:
            drawing.polyline(line, REGION)
    point = complex(_on_paper(chart, contour.point)[0])
    if plot.holds(point):
        drawing.polyline([complex(plot.left, point.imag), point, complex(point.real, plot.bottom)], DASHED)
    return lines, inside_box(drawing, plot.grown(0.01))


def _name_points(chart: Chart, design: Design, spared: tuple[Box, ...] = ()) -> None:
    """Those inside the `spared` boxes are left to the enlarged view and the table."""
    canvas = chart.canvas
    contour = design.contour
    own = point_name(design)
    ends = line_10_ends(design)
    named = {corner.letter: corner.point for corner in contour.corners} | ends | {own: contour.point}
    places = {name: complex(_on_paper(chart, point)[0]) for name, point in named.items()}
    shown = {name: at for name, at in places.items() if chart.box.holds(at) and not any(b.holds(at) for b in spared)}
    for at in shown.values():
        canvas.dot(at)
    point = shown.pop(own, None)
    if point is not None:
        canvas.circle(point, 0.55 * canvas.sizes.small, POINTS)
    middle = sum(places.values()) / len(places)
    for name, at in shown.items():
        canvas.label(at, name, prefer=middle - at if name not in ends else at - middle)  # corners: off the hatching
    if point is not None:
        in_full = f"{own} ({figure_text(chart.words, design.pair.x1)}; {figure_text(chart.words, design.pair.x2)})"
        if not canvas.label(point, in_full, leader=True, optional=True):
            canvas.label(point, own)


def _sampled(lines: _Lines, sizes: TextSizes) -> _Lines:
    """Each side of a cusp on its own, since the two read as two lines."""
    sides = [(number, side) for number, line in lines for side in _split_at_cusps(line, sizes.normal)]
    return [(number, points) for number, points in sides if len(points)]


def _split_at_cusps(line: Points, spacing: float) -> list[Points]:
    points = stations(line, spacing)[0]
    chords = points[2:] - points[:-2]  # over two steps, so that a cusp between stations shows as one turn
    turns = np.abs(np.angle(chords[2:] * chords[:-2].conj()))
    sharp = np.flatnonzero(turns > _CUSP) + 2
    return np.split(points, sharp[np.diff(sharp, prepend=-3) > 2])


def _number_lines(chart: Chart, design: Design, samples: _Lines) -> None:
    """Each branch is numbered where it is far from the others, so that the leader can mean only that one."""
    plot = chart.box
    point = _on_paper(chart, design.contour.point)
    for number, points in samples:
        longest = max(len(other) for each, other in samples if each == number)
        if len(points) < min(4, longest):
            continue
        others = np.concatenate([plot.corners, point, *(other for _, other in samples if other is not points)])
        from_centre = points - plot.centre
        to_edge = plot.width / 2 - np.maximum(abs(from_centre.real), abs(from_centre.imag))
        room = np.minimum(np.abs(points[:, None] - others).min(axis=1), to_edge)
        room[[0, -1]] = 0
        chart.canvas.label(points[np.argsort(-room, kind="stable")[:10]], str(number), leader=True)
