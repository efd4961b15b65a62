"""The output's travel, velocity and acceleration against the crank's turn."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import Chart
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.kinematics.plan import factor_text
from drawgear.layout.shapes.drawing import Box, Segments, Text
from drawgear.layout.shapes.layers import THIN
from drawgear.mechanisms.linkage.geometry.cycle import POSITIONS
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M

# Around each chart, in heights of the small text.
_LEFT = 5.0
_RIGHT = 4.0
_ABOVE = 3.6
_BELOW = 2.8
_FLAT = 1e-6  # the least range of a curve


@dataclass(frozen=True)
class Curve:
    letter: str
    index: str
    unit: str
    values: Floats

    @property
    def symbol(self) -> str:
        return f"{self.letter}_[{self.index}]"


def output_curves(design: LinkageDesign, words: Words, turns: Floats) -> list[Curve]:
    """Positive along the working stroke. `turns` rise from position 0, in radians."""
    cycle = design.cycle
    output = cycle.output
    travel = cycle.travel(cycle.at(turns))
    speed = travel.rate(design.omega)
    gain = travel.acceleration(design.omega)
    if output.is_angular:
        index = str(output.link)
        return [
            Curve("ψ", index, words("unit.deg"), np.degrees(np.unwrap(travel.value))),
            Curve("ω", index, words("unit.rad_per_s"), speed),
            Curve("ε", index, words("linkage.unit.rad_per_s2"), gain),
        ]
    index = output.point if output.kind == "slider" else "{1}{0}".format(*output.joint or ())
    return [
        Curve("s", index, words("unit.mm"), travel.value),
        Curve("v", index, words("unit.m_per_s"), speed / MM_PER_M),
        Curve("a", index, words("linkage.unit.m_per_s2"), gain / MM_PER_M),
    ]


def draw_charts(canvas: Canvas, box: Box, design: LinkageDesign, words: Words) -> dict[str, float]:
    """Three, one under another. Returns their scale factors by letter, and the angle's as "phi"."""
    text = canvas.sizes.small
    degrees = np.linspace(0, 360, 361)
    curves = output_curves(design, words, np.radians(degrees))
    per_mm = round_factor(360 / (box.width - (_LEFT + _RIGHT) * text))
    width = 360 / per_mm
    left = box.centre.real - width / 2 + (_LEFT - _RIGHT) * text / 2
    room = box.height - (3 * (_ABOVE + _BELOW) + 2) * text
    spans = [(min(curve.values.min(), 0), max(curve.values.max(), _FLAT)) for curve in curves]
    factors = _factors([high - low for low, high in spans], room)
    heights = [(high - low) / factor for (low, high), factor in zip(spans, factors, strict=True)]
    gap = (room - sum(heights)) / 3
    top = box.top - gap / 2
    for curve, span, factor, height in zip(curves, spans, factors, heights, strict=True):
        top -= _ABOVE * text
        chart = Chart(canvas, words, Box(left, top - height, left + width, top), (0, 360), span)
        _chart(chart, design, curve, degrees, factor)
        top -= height + _BELOW * text + gap
    scale = factor_text(words, "μ_[φ]", per_mm, words("linkage.unit.per_mm", unit=words("unit.deg")))
    canvas.add(stating_scale(Text(complex(left + width, top + gap - 0.6 * text), scale, text, 1, 1)))
    return {"phi": per_mm} | dict(zip("sva", factors, strict=True))


def _factors(spans: list[float], room: float) -> list[float]:
    """Round ones, so that the charts fill the room and are as alike in height as they can be."""
    factors = [round_factor(span / (room / 2)) for span in spans]
    while sum(heights := [span / factor for span, factor in zip(spans, factors, strict=True)]) > room:
        highest = heights.index(max(heights))
        factors[highest] = round_factor(factors[highest] * 1.01)
    return factors


def _chart(chart: Chart, design: LinkageDesign, curve: Curve, degrees: Floats, factor: float) -> None:
    words = chart.words
    canvas = chart.canvas
    text = canvas.sizes.small
    ticks = {360 * number / POSITIONS: str(number) for number in range(POSITIONS + 1)}
    chart.axes("", f"{curve.symbol}, {curve.unit}", x_ticks=ticks, grid=False)
    marked = np.array([*(math.degrees(position.turn) for position in design.cycle.positions), 360])
    marked = marked[marked > 0]
    values = np.interp(marked, degrees, curve.values)
    with chart.group():
        if chart.y[0] < -factor:
            chart.level(0)
        canvas.add(Segments(chart.at(marked, chart.y[0]), chart.at(marked, np.maximum(values, 0)), THIN))
        chart.curve(degrees, curve.values)
        canvas.add(Text(chart.box.point(1, 0) + 2.4 * text, "φ", text, 0, 0.5))
        unit = f"({curve.unit})" if "/" in curve.unit else curve.unit
        scale = factor_text(words, f"μ_[{curve.letter}]", factor, words("linkage.unit.per_mm", unit=unit))
        canvas.add(stating_scale(Text(chart.box.point(1, 1) + 1.2j * text, scale, text, 1)))
        for position in design.cycle.positions[POSITIONS:]:
            turn = math.degrees(position.turn)
            at = chart.at(turn, np.interp(turn, degrees, curve.values))
            canvas.dot(at)
            canvas.label(at, position.name, text, optional=True, leader=False)
