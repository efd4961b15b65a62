"""Wittenbauer's diagram with its tangents, and above it the reduced inertia, turned to share its axis."""

from __future__ import annotations

import cmath
from dataclasses import dataclass

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, arrowhead
from drawgear.layout.charts.chart import round_ticks
from drawgear.layout.charts.factors import stating_scale
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Polyline, Segments, Text
from drawgear.layout.shapes.layers import AXES, GRID, OUTLINE, RESULT_WEIGHT, THIN, Layer
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import POINTS_PER_TURN, Running
from drawgear.mechanisms.linkage.dynamics.sheets.load_chart import per_mm
from drawgear.mechanisms.linkage.dynamics.sheets.running import Roles, tangent_angles
from drawgear.mechanisms.linkage.dynamics.sheets.turn_chart import draw_curve, position_ticks
from drawgear.mechanisms.linkage.geometry.cycle import POSITIONS

TANGENTS = Layer("TANGENTS", RESULT_WEIGHT)
NUMBERED = slice(None, -1, POINTS_PER_TURN // POSITIONS)  # of the fine grid
_LARGEST_ARC = 16.0  # the radius of an angle's arc, in heights of the text
_SAME_POINT = 2.5  # mm; positions nearer than this share a label


@dataclass(frozen=True)
class EnergyPlane:
    """ΔT against the reduced inertia, on the paper."""

    running: Running
    origin: complex
    mu_j: float
    mu_t: float

    def at(self, inertia: np.ndarray | float, energy: np.ndarray | float) -> np.ndarray:
        return np.asarray(self.origin + inertia / self.mu_j + 1j * energy / self.mu_t)

    @property
    def curve(self) -> np.ndarray:
        return self.at(self.running.reduced.inertia, self.running.energy)


def draw_wittenbauer(canvas: Canvas, plane: EnergyPlane, words: Words) -> None:
    """The tangents meet far off the paper, so the segment ab that they cut from the axis gives the inertia."""
    running = plane.running
    text = canvas.sizes.small
    curve = plane.curve
    cuts = [complex(plane.at(0.0, energy)) for energy in running.intercepts]
    box = Box.around([*curve, *cuts, plane.origin])
    right = min(max(box.right + 3 * text, box.left + 30 * text), canvas.area.right - 4 * text)
    canvas.arrow(box.point(0, 0) - 1j * text, box.point(0, 1) + 3.1j * text, AXES)
    canvas.arrow(plane.origin, complex(right, plane.origin.imag), AXES)
    canvas.add(Text(box.point(0, 1) - 2 + 2.1j * text, f"ΔT, {words('dynamics.unit.joule')}", text, 1))
    draw_curve(canvas, curve, OUTLINE)
    frame = Box(box.left - 5 * text, box.bottom - 3 * text, right, box.top + 2.4 * text).grown(0.01)
    angles = tangent_angles(running, plane.mu_j, plane.mu_t)
    arcs = []
    for cut, angle in zip(cuts, angles, strict=True):
        line = Polyline(cut + cmath.rect(frame.size.diagonal, angle) * np.array([-1, 1]), TANGENTS)
        canvas.paste(inside_box(Drawing([line]), frame))
        arcs.append(_angle(canvas, cut, angle, frame))
    canvas.line(cuts[0], cuts[1], OUTLINE)
    for at in (*cuts, *curve[NUMBERED]):
        canvas.dot(complex(at))
    canvas.label(complex(right, plane.origin.imag), Roles(running, words).inertia_name, text, prefer=1)
    canvas.label(cuts[0], "a", prefer=-1 + 1j)
    canvas.label(cuts[1], "b", prefer=-1 - 1j)
    canvas.label(plane.origin, "0", text, prefer=-1, optional=True, leader=False)
    for arc, name in zip(arcs, ("max", "min"), strict=True):
        canvas.label(arc, f"ψ_[{name}]", prefer=1)
    _number_positions(canvas, curve[NUMBERED])


def _number_positions(canvas: Canvas, points: np.ndarray) -> None:
    named: dict[complex, list[str]] = {}
    for number, at in enumerate(points):
        same = next((other for other in named if abs(at - other) < _SAME_POINT), complex(at))
        named.setdefault(same, []).append(str(number))
    middle = complex(np.mean(points))
    for at, numbers in named.items():
        canvas.label(at, ", ".join(numbers), canvas.sizes.small, prefer=at - middle, optional=True)


def _angle(canvas: Canvas, cut: complex, angle: float, frame: Box) -> np.ndarray:
    """The arc between a tangent and the level of its cut, where it is clearest. Returns its points."""
    heading = cmath.rect(1, angle)
    length = min(frame.right - cut.real, (frame.top - cut.imag) / max(heading.imag, 1e-9))
    radii = min(length, _LARGEST_ARC * canvas.sizes.normal) * np.array([0.95, 0.8, 0.65, 0.5])
    arcs = cut + radii[:, None] * np.exp(1j * angle * np.linspace(0, 1, 5))
    costs = canvas.occupancy.line_cost(arcs[:, :-1]) + np.arange(len(radii)) / 4
    best = int(costs.argmin())
    radius = float(radii[best])
    canvas.line(cut, cut + radius + 2, THIN)
    canvas.arc(cut, radius, 0.0, angle, THIN)
    head = 0.7 * canvas.arrow_length
    if radius * angle > 2.4 * head:
        canvas.add(arrowhead(cut + radius, -1j + 0.5 * head / radius, head, THIN))
        canvas.add(arrowhead(cut + radius * heading, (1j + 0.5 * head / radius) * heading, head, THIN))
    return np.asarray(arcs[best][[2, 1, 3]])


def draw_inertia(canvas: Canvas, plane: EnergyPlane, top: float, length: float, words: Words) -> np.ndarray:
    """With φ running down from `top` for `length`. Returns its points at the numbered positions."""
    running = plane.running
    text = canvas.sizes.small
    period = float(np.degrees(running.turn[-1]))
    origin = complex(plane.origin.real, top)
    curve = origin + running.reduced.inertia / plane.mu_j - 1j * length * running.turn / running.turn[-1]
    width = max(float(curve.real.max()) - origin.real, 20 * text)
    canvas.arrow(origin, origin + width + 2 * text, AXES)
    canvas.arrow(origin, origin - 1j * (length + 2 * text), AXES)
    canvas.add(Text(origin - 1j * (length + 1.6 * text) - text, "φ", text, 1, 1))
    for turn, number in position_ticks(period, length, text).items():
        foot = origin - 1j * length * turn / period
        reach = np.interp(np.radians(turn), running.turn, running.reduced.inertia) / plane.mu_j
        canvas.line(foot - 1.2, foot + reach, GRID)
        if number:
            canvas.add(Text(foot - 2.2, number, text, 1, 0.5))
    span = (0.0, width * plane.mu_j)
    widest = max(lettering.width(label, text) for label in round_ticks(span, 10, 1, words).values())
    ticks = {at: label for at, label in round_ticks(span, width, widest + 2 * text, words).items() if at}
    feet = origin + np.array(list(ticks)) / plane.mu_j
    canvas.add(Segments(feet, feet + 1.2j, THIN))
    for foot, label in zip(feet, ticks.values(), strict=True):
        canvas.add(Text(complex(foot) + 2.2j, label, text, 0.5))
    unit = words("dynamics.unit.inertia")
    title = f"{Roles(running, words).inertia_name}, {unit};   {per_mm(words, 'J', plane.mu_j, unit)}"
    canvas.add(stating_scale(Text(origin + 1j * (2.2 + 2 * text), title, text)))
    draw_curve(canvas, curve)
    return np.asarray(curve[NUMBERED])
