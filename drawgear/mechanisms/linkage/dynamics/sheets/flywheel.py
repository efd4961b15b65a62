"""The flywheel's sheet.

On the left, the moments, works, ΔT and true speed against the crank's turn. In the middle, Wittenbauer's diagram,
projected from ΔT beside it and from the reduced inertia above it. On the right, the table and the flywheel.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import Chart, Range
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.charts.plot import middle_first
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Sheet, Text
from drawgear.layout.shapes.layers import CURVE, CURVE_DASHED, DASHED, Layer
from drawgear.layout.sheet.blocks import failure_notes, fitted
from drawgear.layout.sheet.page import Page, largest_scale, scale_text
from drawgear.layout.sheet.table import ParameterTable, Row, table_drawing
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Running
from drawgear.mechanisms.linkage.dynamics.sheets.cells import caption, stacked, view
from drawgear.mechanisms.linkage.dynamics.sheets.fitting import under_heading
from drawgear.mechanisms.linkage.dynamics.sheets.load_chart import per_mm
from drawgear.mechanisms.linkage.dynamics.sheets.names import figure
from drawgear.mechanisms.linkage.dynamics.sheets.running import Roles, angle_digits, speed_digits, tangent_angles
from drawgear.mechanisms.linkage.dynamics.sheets.turn_chart import (
    ABOVE,
    BELOW,
    LEFT,
    RIGHT,
    draw_curve,
    draw_ordinates,
    factor_for,
    span_of,
    turn_chart,
)
from drawgear.mechanisms.linkage.dynamics.sheets.wheel import draw_wheel, wheel_size
from drawgear.mechanisms.linkage.dynamics.sheets.wittenbauer import (
    NUMBERED,
    EnergyPlane,
    draw_inertia,
    draw_wittenbauer,
)
from drawgear.reading.schema.common import Variant

# As shares of the room inside the frame.
_CHARTS_WIDTH = 0.51
_RIGHT_WIDTH = 0.23
_UPPER_BAND = 0.47
_ENERGY_SHARE = 0.66  # the most of the lower band that ΔT takes
_TABLE_HEIGHT = 0.36
_WORTH_SHARING = 2.6  # how many times coarser Wittenbauer's μ may be than ΔT could have alone
_RESULT_LINES = 6.4  # under the diagram, in heights of the normal text


@dataclass(frozen=True)
class _Charts:
    """The left column."""

    page: Page
    running: Running
    left: float
    mu_phi: float

    @property
    def degrees(self) -> Floats:
        return np.degrees(self.running.turn)

    def room(self, box: Box) -> float:
        return box.height - (ABOVE + BELOW) * self.page.sizes.small

    def titled(self, box: Box, title: str, span: Range, tallest: float = math.inf) -> tuple[Box, float]:
        """Writes the title close above a chart that stands in the middle of the box. Returns its room and factor."""
        page = self.page
        room = under_heading(page, box)
        room = room._replace(top=min(room.top, page.corner.bottom))
        factor = factor_for(span, min(self.room(room), tallest))
        spare = self.room(room) - (span[1] - span[0]) / factor
        above = box._replace(top=box.top - spare / 2)
        if above.top > page.corner.bottom and lettering.width(title, page.sizes.normal) > self._beside_corner(box):
            above = above._replace(left=page.corner.right)
        page.heading(above, title)
        return room._replace(top=room.top - spare / 2), factor

    def _beside_corner(self, box: Box) -> float:
        """The widest title, centred in the box, that clears the designation in the sheet's corner."""
        return 2 * (box.centre.real - self.page.corner.right - self.page.sizes.normal)

    def chart(self, canvas: Canvas, top: float, span: Range, factor: float, symbol: str, unit: str) -> Chart:
        words = self.page.words
        period = float(self.degrees[-1])
        top -= ABOVE * canvas.sizes.small
        box = Box(self.left, top - (span[1] - span[0]) / factor, self.left + period / self.mu_phi, top)
        scales = [per_mm(words, symbol[-1], factor, unit), per_mm(words, "φ", self.mu_phi, words("unit.deg"))]
        return turn_chart(canvas, words, box, period, span, f"{symbol}, {unit}", ";   ".join(scales))

    def pair(self, box: Box, title: str, letter: str, unit: str, curves: dict[str, Floats]) -> float:
        """A varying curve and the one of the constant moment, by their indices."""
        span = span_of(list(curves.values()))
        room, factor = self.titled(box, title, span)
        layers: tuple[Layer, ...] = (CURVE, CURVE_DASHED)
        with view(self.page, room, f"chart-{letter}") as canvas:
            chart = self.chart(canvas, room.top, span, factor, letter, unit)
            draw_ordinates(chart, self.degrees, np.maximum(*curves.values()))
            drawn = [
                draw_curve(canvas, chart.at(self.degrees, values), layer)
                for values, layer in zip(curves.values(), layers, strict=True)
            ]
            for index, points, other in zip(curves, drawn, drawn[::-1], strict=True):
                places = middle_first(points)
                apart = np.abs(places.imag - np.interp(places.real, other.real, other.imag))
                canvas.label(places[np.argsort(-apart.round(), kind="stable")[:6]], f"{letter}_[{index}]")
        return factor


def flywheel_sheet(analysis: Analysis, running: Running, variant: Variant, words: Words) -> Sheet:
    page = Page(variant, words, words("flywheel_sheet.title"))
    wheel = analysis.wheel
    page.add_notes([words("flywheel_sheet.hub"), *failure_notes(wheel.checks, words)] if wheel else [])
    text = page.sizes.small
    room = page.inner.grown(-page.gap)
    right = page.inner.right - min(page.column.width, _RIGHT_WIDTH * page.inner.width)
    period = float(np.degrees(running.turn[-1]))
    mu_phi = round_factor(period / (_CHARTS_WIDTH * room.width - (LEFT + RIGHT) * text))
    border = room.left + period / mu_phi + (LEFT + RIGHT) * text
    charts = _Charts(page, running, room.left + LEFT * text, mu_phi)
    upper, lower = stacked(room, (_UPPER_BAND, 1 - _UPPER_BAND), page.gap / 2)

    roles = Roles(running, words)
    constant = abs(running.constant_moment)
    first, second = stacked(upper._replace(right=border), (1, 1), page.gap / 2)
    moments = {roles.varying: roles.moments, roles.constant: np.full_like(running.turn, constant)}
    works = {roles.varying: roles.works, roles.constant: constant * running.turn}
    facts: dict[str, Any] = {"mu_phi": mu_phi}
    facts["mu_m"] = charts.pair(first, words("flywheel_sheet.moments"), "M", words("unit.newton_metre"), moments)
    facts["mu_work"] = charts.pair(second, words("flywheel_sheet.works"), "A", words("dynamics.unit.joule"), works)
    middle = lower._replace(left=border, right=right - page.gap / 2)
    if middle.right > page.column.left:  # on small paper the title block is wider than the right column
        middle = middle._replace(bottom=page.column.bottom)
    facts |= _energy(charts, lower._replace(right=border), middle, upper._replace(left=border, right=middle.right))

    table = table_drawing(_table(analysis, running, words), page.inner.right - right, text, _TABLE_HEIGHT * room.height)
    taken = page.canvas.place(table, page.inner.point(1, 1), 1, 1)
    scale = _wheel(page, Box(right, page.column.bottom, room.right, taken.bottom - page.gap), analysis)
    return page.finish(scale, facts)


def _energy(charts: _Charts, left: Box, middle: Box, above: Box) -> dict[str, Any]:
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
    _speed(charts, left._replace(top=chart.box.bottom - (BELOW + 1.5) * text))
    room = under_heading(page, above)
    period = float(charts.degrees[-1])
    length = period / round_factor(period / (room.height - 8.5 * text))
    top = room.centre.imag + length / 2 - 0.75 * text
    page.heading(
        above._replace(top=min(above.top, top + 4.5 * text + 2.2 * page.sizes.normal)), words("flywheel_sheet.inertia")
    )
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


def _speed(charts: _Charts, box: Box) -> None:
    page = charts.page
    words = page.words
    running = charts.running
    swing = max(float(np.ptp(running.speeds)), 1e-4 * running.omega)
    span = (running.omega - 0.7 * swing, running.omega + 0.7 * swing)
    room, factor = charts.titled(box, words("flywheel_sheet.speed"), span, 36 * page.sizes.small)
    levels = {
        "ω_[max]": running.speeds.max(),
        Roles(running, words).mean_speed_name: running.omega,
        "ω_[min]": running.speeds.min(),
    }
    with view(page, room, "chart-speed") as canvas:
        chart = charts.chart(canvas, room.top, span, factor, "ω", words("unit.rad_per_s"))
        lines = [chart.level(level, DASHED) for level in levels.values()]
        draw_ordinates(chart, charts.degrees, running.speeds)
        draw_curve(canvas, chart.at(charts.degrees, running.speeds))
        for (name, level), line in zip(levels.items(), lines, strict=True):
            markup = f"{name} = {words.number(level, speed_digits(running))}"
            canvas.label(line[::-1], markup, canvas.sizes.small, prefer=1j, optional=True)


def _table(analysis: Analysis, running: Running, words: Words) -> ParameterTable:
    roles = Roles(running, words)
    inertia = words("dynamics.unit.inertia")

    def row(name: str, symbol: str, value: float, unit: str = "") -> Row:
        return Row(f"{name}, {unit}" if unit else name, symbol, (figure(words, value),))

    moment = words("flywheel_sheet.resisting" if roles.is_engine else "flywheel_sheet.driving")
    rows = [
        row(words("flywheel_sheet.delta"), "δ", running.delta),
        row(moment, f"M_[{roles.constant}]", abs(running.constant_moment), words("unit.newton_metre")),
        row(words("flywheel_sheet.needed"), "J_[I]", running.j_needed, inertia),
        row(words("flywheel_sheet.mertsalov"), "J′_[I]", running.j_needed_mertsalov, inertia),
        row(words("flywheel_sheet.present"), "J_[0]", running.j_present, inertia),
        row(words("flywheel_sheet.own"), roles.flywheel_name, running.j_flywheel, inertia),
    ]
    if wheel := analysis.wheel:
        if wheel.speed != analysis.design.speed:
            rows.append(row(words("flywheel_sheet.shaft"), "n", wheel.speed, words("unit.rpm")))
        rows += [
            Row(words("flywheel_sheet.material"), "–", (words(f"dynamics.material.{wheel.material}"),)),
            row(words(f"flywheel_sheet.mass.{wheel.shape}"), "m", wheel.mass, words("unit.kg")),
            Row(
                f"{words('flywheel_sheet.rim_speed')}, {words('unit.m_per_s')}", "v", (words.short(wheel.rim_speed, 1),)
            ),
        ]
    else:
        rows.append(row(words("flywheel_sheet.true_delta"), "δ′", running.true_delta))
    head = Row(words("flywheel_sheet.quantity"), words("flywheel_sheet.symbol"), (words("flywheel_sheet.value"),))
    return ParameterTable(head, tuple(rows))


def _wheel(page: Page, box: Box, analysis: Analysis) -> float:
    """Returns its scale."""
    words = page.words
    text = page.sizes.normal
    wheel = analysis.wheel
    if wheel is None:
        for row, line in enumerate(lettering.wrap(words("flywheel_sheet.not_needed"), text, box.width - 2 * text)):
            page.canvas.add(Text(box.point(0.5, 1) - 1j * text * (3 + 1.8 * row), line, text, 0.5))
        return 1.0
    size = box._replace(top=box.top - 2.2 * text).size
    scale = largest_scale(lambda scale: scale <= 1 and wheel_size(wheel, scale, text).fits_in(size))
    room = page.heading(box, words("flywheel_sheet.wheel", scale=scale_text(scale, words)))
    height = wheel_size(wheel, scale, text).height
    centre = complex(room.centre.real, max(room.centre.imag + text, room.top - height / 2 - 4 * text))
    with view(page, room, "flywheel", scale) as canvas:
        draw_wheel(canvas, wheel, centre, scale, words)
    return scale
