"""The load against the travel: a diagram of resistance, or an indicator diagram."""

import math

import numpy as np

from drawgear.core.numeric import Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, arrowhead
from drawgear.layout.charts.chart import Chart
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.charts.plot import middle_first
from drawgear.layout.kinematics.plan import factor_text
from drawgear.layout.shapes.drawing import Box, Text
from drawgear.layout.shapes.layers import CURVE, CURVE_DASHED, DASHED
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.loads import Load
from drawgear.mechanisms.linkage.dynamics.sheets.names import position_text

# Around the chart, in heights of the small text.
_LEFT = 6.5
_RIGHT = 3.0
_ABOVE = 4.0
_BELOW = 5.0


def has_diagram(analysis: Analysis) -> bool:
    return any(one.values.any() for load in analysis.machine.loads for one in load.strokes.values())


def per_mm(words: Words, letter: str, factor: float, unit: str) -> str:
    """As "μ_[F] = 20 N/mm"."""
    unit = f"({unit})" if "/" in unit or "·" in unit else unit
    return factor_text(words, f"μ_[{letter}]", factor, words("linkage.unit.per_mm", unit=unit))


def draw_load(canvas: Canvas, box: Box, analysis: Analysis, words: Words) -> None:
    """The last piston's, or the last link's, with the chosen position marked."""
    load = analysis.machine.loads[-1]
    text = canvas.sizes.small
    letter, unit = _ordinate(load, words)
    size = analysis.force.pressure or 1.0
    is_angular = load.output.is_angular
    stroke = math.degrees(load.cycle.stroke) if is_angular else load.cycle.stroke
    way, way_unit = ("ψ", words("unit.deg")) if is_angular else ("s", words("unit.mm"))
    values = size * np.concatenate([[0], *(one.values for one in load.strokes.values())])
    room = Box(box.left + _LEFT * text, box.bottom + _BELOW * text, box.right - _RIGHT * text, box.top - _ABOVE * text)
    headroom = 2.4 * text  # for the names of the strokes
    across = round_factor(stroke / room.width)
    footroom = headroom if values.min() < 0 else 0.0
    up = round_factor(np.ptp(values) / max(room.height - headroom - footroom, text))
    span = (values.min() - footroom * up, values.max() + headroom * up)
    area = complex(stroke / across, (span[1] - span[0]) / up)
    chart = Chart(canvas, words, Box.sized(room.centre - area / 2, area.real, area.imag), (0, stroke), span)
    chart.axes(f"{way}, {way_unit}", f"{letter}, {unit}", grid=False)
    if span[0] < -up:
        chart.level(0)
    canvas.add(stating_scale(Text(chart.box.point(1, 1) + 1.2j * text, per_mm(words, letter, up, unit), text, 1)))

    curves = {}
    for index, (name, diagram) in enumerate(load.strokes.items()):
        if diagram.values.any():
            shares = np.r_[0, diagram.shares, 1] if load.peak is None else diagram.shares
            heights = np.r_[0, diagram.values, 0] if load.peak is None else diagram.values
            points = chart.at(shares * stroke, heights * size)
            points = points[np.r_[True, np.diff(points) != 0]]
            curves[name] = thin_out(points, 0.02)[:: -1 if index % 2 else 1]
            canvas.polyline(curves[name], CURVE_DASHED if name == "idle" else CURVE)
            _heading_arrow(canvas, curves[name])
    state = load.state(analysis.turn, analysis.chosen.motion)
    at = complex(chart.at(state.share * stroke, state.value * size))
    canvas.line(chart.at(state.share * stroke, span[0]), at, DASHED)
    canvas.dot(at)
    canvas.label(at, position_text(analysis, words), text)
    for name, points in curves.items():
        side = -1j if name == "intake" and footroom else 1j
        canvas.label(middle_first(points), words(f"dynamics.stroke.{name}"), text, prefer=side, optional=True)


def _ordinate(load: Load, words: Words) -> tuple[str, str]:
    if load.peak is not None:
        return "p", words("unit.mpa")
    return ("M", words("unit.newton_metre")) if load.output.is_angular else ("F", words("unit.newton"))


def _heading_arrow(canvas: Canvas, curve: Points) -> None:
    """Shows which way the stroke runs along its curve."""
    tip, *_ = places = middle_first(curve, 201)
    behind = min(places[1:3], key=lambda place: (place - tip).real * (curve[-1] - curve[0]).real)
    canvas.add(arrowhead(tip, tip - behind, 0.8 * canvas.arrow_length, CURVE))
