"""The blocking contour as a plane to drag the shifts over."""

import numpy as np

from drawgear.core.numeric import Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.charts.chart import Chart, round_ticks
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.hatch import fringe, stations
from drawgear.layout.shapes.layers import DASHED, THIN
from drawgear.mechanisms.cylindrical.geometry.contour import LINE_OF
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_figure import line_rows
from drawgear.mechanisms.live import ALLOWED, SIZE, Plane

_VIEW = Box(0, 0, SIZE, SIZE)
_PLOT = Box(16, 16, SIZE - 10, SIZE - 10)
_SIZES = TextSizes(3.5, 4, 4)
_TICK_SPACING = 14
_CHORD = 0.05  # mm
_JOINED = 0.5  # mm between the end of one edge of the region and the start of the next
_FRINGE = 2.0
_LABEL_PLACES = 10


def shift_plane(design: Design, words: Words) -> Plane:
    contour = design.contour
    canvas = Canvas(_VIEW, _SIZES)
    chart = Chart(canvas, words, _PLOT, (contour.low.real, contour.high.real), (contour.low.imag, contour.high.imag))
    x_ticks = round_ticks(chart.x, _PLOT.width, _TICK_SPACING, words)
    y_ticks = round_ticks(chart.y, _PLOT.height, _TICK_SPACING, words)

    def on_paper(points: Points) -> Points:
        return thin_out(chart.at(points.real, points.imag), _CHORD)

    chart.axes("x_[1]", "x_[2]", x_ticks=x_ticks, y_ticks=y_ticks)
    lines = [(number, on_paper(branch)) for number, branches in contour.lines.items() for branch in branches]
    lines = [(number, line) for number, line in lines if len(line) > 1]
    fringes = Drawing()
    for number, line in lines:
        is_limit = number in LINE_OF.values()
        canvas.polyline(line, THIN if is_limit else DASHED)
        if is_limit:
            fringes.add(fringe(line, _FRINGE, _FRINGE, -np.pi / 4))
    canvas.paste(inside_box(fringes, _PLOT))
    for ring in _rings([on_paper(edge) for edge in contour.edges]):
        canvas.polyline(ring, ALLOWED, closed=True)
    numbered = _number_lines(canvas, lines)

    # With both shifts typed, a centre distance or a goal would contradict them.
    settings = {"gear.aw": "", "design.goal": ""}
    if design.teeth_from_distance:
        settings["gear.z1"] = str(design.pair.z1)
    return Plane(
        keys=("gear.x1", "gear.x2"),
        point=complex(design.pair.x1, design.pair.x2),
        low=contour.low,
        high=contour.high,
        plot=_PLOT,
        view=_VIEW,
        drawing=canvas.finished(),
        legend=[(str(number), name) for number, name, _ in line_rows(design, words) if number in numbered],
        settings=settings,
    )


def _rings(edges: list[Points]) -> list[Points]:
    """The edges come in order round each part of the region."""
    rings: list[Points] = []
    for edge in edges:
        if rings and abs(edge[0] - rings[-1][-1]) < _JOINED:
            rings[-1] = np.r_[rings[-1], edge]
        else:
            rings.append(edge)
    return rings


def _number_lines(canvas: Canvas, lines: list[tuple[int, Points]]) -> set[int]:
    """Each line once, where it is farthest from the others and from the chart's edge."""
    samples = [(number, stations(line, _SIZES.normal)[0]) for number, line in lines]
    border = stations(np.append(_PLOT.corners, _PLOT.corners[0]), _SIZES.normal)[0]
    numbered = set()
    for number in dict.fromkeys(number for number, _ in lines):
        own = np.concatenate([points for one, points in samples if one == number])
        others = np.concatenate([border, *(points for one, points in samples if one != number)])
        if len(own):
            room = np.abs(own[:, None] - others).min(axis=1)
            canvas.label(own[np.argsort(-room, kind="stable")[:_LABEL_PLACES]], str(number), leader=True)
            numbered.add(number)
    return numbered
