"""The left column of the flywheel's sheet: its charts against the crank's turn."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import Chart, Range
from drawgear.layout.charts.plot import middle_first
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CURVE, CURVE_DASHED, DASHED, Layer
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Running
from drawgear.mechanisms.linkage.dynamics.sheets.cells import view
from drawgear.mechanisms.linkage.dynamics.sheets.fitting import under_heading
from drawgear.mechanisms.linkage.dynamics.sheets.load_chart import per_mm
from drawgear.mechanisms.linkage.dynamics.sheets.running import Roles, speed_digits
from drawgear.mechanisms.linkage.dynamics.sheets.turn_chart import (
    ABOVE,
    BELOW,
    draw_curve,
    draw_ordinates,
    factor_for,
    span_of,
    turn_chart,
)


@dataclass(frozen=True)
class ChartColumn:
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


def speed_chart(charts: ChartColumn, box: Box) -> None:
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
