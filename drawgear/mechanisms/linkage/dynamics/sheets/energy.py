"""ΔT and the reduced inertia on the flywheel's sheet, and Wittenbauer's diagram projected from them."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np

from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import DASHED
from drawgear.layout.sheet.blocks import fitted
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.linkage.dynamics.sheets.cells import caption, stacked, view
from drawgear.mechanisms.linkage.dynamics.sheets.chart_column import ChartColumn, speed_chart
from drawgear.mechanisms.linkage.dynamics.sheets.fitting import under_heading
from drawgear.mechanisms.linkage.dynamics.sheets.load_chart import per_mm
from drawgear.mechanisms.linkage.dynamics.sheets.names import figure
from drawgear.mechanisms.linkage.dynamics.sheets.running import Roles, angle_digits, tangent_angles
from drawgear.mechanisms.linkage.dynamics.sheets.turn_chart import (
    ABOVE,
    BELOW,
    LEFT,
    draw_curve,
    draw_ordinates,
    factor_for,
    span_of,
)
from drawgear.mechanisms.linkage.dynamics.sheets.wittenbauer import (
    NUMBERED,
    EnergyPlane,
    draw_inertia,
    draw_wittenbauer,
)

_ENERGY_SHARE = 0.66  # the most of the lower band that ΔT takes
_WORTH_SHARING = 2.6  # how many times coarser Wittenbauer's μ may be than ΔT could have alone
_RESULT_LINES = 6.4  # under the diagram, in heights of the normal text


def energy_band(charts: ChartColumn, left: Box, middle: Box, above: Box) -> dict[str, Any]:
    """The lower band and the chart of inertia. Returns their scale factors."""
    page = charts.page
    words = page.words
    running = charts.running
    text = page.sizes.small
    joule = words("dynamics.unit.joule")
    left = page.heading(left, words("flywheel_sheet.energy"))
    title = middle
    middle = under_heading(page, middle)
    span = span_of([running.energy])
    reach = span_of([running.energy, np.array(running.intercepts)])
    diagram = middle._replace(bottom=middle.bottom + _RESULT_LINES * page.sizes.normal)
    own_factor = factor_for(span, _ENERGY_SHARE * left.height - (ABOVE + BELOW) * text)
    mu_t = factor_for(reach, diagram.height - (ABOVE + 4) * text)
    is_shared = mu_t <= _WORTH_SHARING * own_factor and running.energy.any()
    if is_shared:
        mu_t = own_factor = max(mu_t, own_factor)
    mu_j = factor_for(span_of([running.reduced.inertia]), middle.width - (LEFT + 6) * text)
    origin = complex(middle.left + LEFT * text, middle.top - ABOVE * text - reach[1] / mu_t)
    plane = EnergyPlane(running, origin, mu_j, mu_t)

    with view(page, left, "chart-T") as canvas:
        chart = charts.chart(canvas, left.top, span, own_factor, "ΔT", joule)
        points = chart.at(charts.degrees, running.energy)
        draw_ordinates(chart, charts.degrees, running.energy)
        draw_curve(canvas, points)
    speed_chart(charts, left._replace(top=chart.box.bottom - (BELOW + 1.5) * text))
    room = under_heading(page, above)
    period = float(charts.degrees[-1])
    length = period / round_factor(period / (room.height - 8.5 * text))
    top = room.centre.imag + length / 2 - 0.75 * text
    spare = max(room.top - (top + 4.5 * text), 0)  # above the chart's own lettering
    page.heading(above._replace(top=above.top - spare), words("flywheel_sheet.inertia"))
    with view(page, room, "chart-J") as canvas:
        marks = draw_inertia(canvas, plane, top, length, words)
    diagram = diagram._replace(bottom=origin.imag + reach[0] / mu_t - 4 * text)
    with view(page, diagram, "wittenbauer") as canvas:
        draw_wittenbauer(canvas, plane, words)
    numbered = plane.curve[NUMBERED]
    projected = sorted({int(numbered.imag.argmax()), int(numbered.imag.argmin()), int(numbered.real.argmax())})
    _title_between(page, title, words("flywheel_sheet.wittenbauer"), numbered[projected].real.tolist())
    with page.canvas.group("projection"):  # of the points where the curve is highest, lowest and farthest
        for index in projected:
            if numbered[index].real - origin.real > 1:
                page.canvas.line(marks[index], numbered[index], DASHED)
            if is_shared and abs(numbered[index].imag - origin.imag) > 1:
                page.canvas.line(points[NUMBERED][index], numbered[index], DASHED)
    _result(page, middle._replace(top=diagram.bottom - text), plane)
    return {"mu_t": mu_t, "mu_j": mu_j, "origin": [origin.real, origin.imag]}


def _title_between(page: Page, box: Box, title: str, lines: list[float]) -> None:
    """In the widest gap between the upright projection lines, if it fits there."""
    edges = sorted([box.left + LEFT * page.sizes.small, *lines, box.right])
    left, right = max(pairwise(edges), key=lambda gap: gap[1] - gap[0])
    if right - left > lettering.width(title, page.sizes.normal) + page.sizes.normal:
        box = box._replace(left=left, right=right)
    page.heading(box, title)


def _result(page: Page, box: Box, plane: EnergyPlane) -> None:
    """The diagram's scales, and the inertia that its segment ab gives."""
    words = page.words
    running = plane.running
    text = page.sizes.normal
    upper, lower = running.intercepts
    unit = words("dynamics.unit.inertia")
    segment = figure(words, (upper - lower) / plane.mu_t)
    scales = [per_mm(words, "T", plane.mu_t, words("dynamics.unit.joule")), per_mm(words, "J", plane.mu_j, unit)]
    steep, flat = tangent_angles(running, plane.mu_j, plane.mu_t)
    places = angle_digits((steep, flat))
    measured = [f"ψ_[max] = {words.angle(steep, places)}", f"ψ_[min] = {words.angle(flat, places)}"]
    speed = Roles(running, words).mean_speed_name
    lines = [
        ";  ".join([*measured, f"ab = {segment} {words('unit.mm')}"]),
        f"J_[I] = ab·μ_[T] / (δ·{speed}^[2]) = {figure(words, running.j_needed)} {unit}",
    ]
    with page.canvas.group("result"):
        under = caption(page, box, ";   ".join(scales))
        for cell, line in zip(stacked(under._replace(bottom=under.top - 4.2 * text), (1, 1), 0), lines, strict=True):
            page.canvas.add(*fitted(line, cell, text))
