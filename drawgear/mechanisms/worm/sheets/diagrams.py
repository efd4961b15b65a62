"""The developed thread, the velocity triangle and the chart of efficiency."""

import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.sections import minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import angular, linear
from drawgear.layout.charts.chart import Chart, round_ticks
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.shapes.drawing import Box, Text
from drawgear.layout.shapes.layers import CURVE, CURVE_DASHED, DASHED, OUTLINE, THIN
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.geometry.running import back_efficiency, efficiency


def _side(pair: WormPair) -> int:
    """A left-hand thread is the mirror image of a right-hand one."""
    return 1 if pair.hand == "right" else -1


def thread_view(pair: WormPair, words: Words, canvas: Canvas) -> View:
    """One lead of the reference cylinder, unrolled with the axis upright."""
    area = canvas.area
    row = row_pitch(canvas.sizes.normal)
    around = math.pi * pair.d1

    def fits(scale: float) -> bool:
        width = scale * around + 4 * row
        return width <= area.width and scale * pair.pz + 4 * row <= area.height

    scale = largest_scale(fits)
    corner = area.centre - scale * complex(around, pair.pz) / 2
    box = Box.sized(corner, scale * around, scale * pair.pz)
    canvas.rectangle(box, THIN)
    side = _side(pair)

    def at(across: float, up: float) -> complex:
        return box.point(0.5 + side * (across - 0.5), up)

    canvas.line(at(0, 0), at(1, 1), OUTLINE)
    for share in np.arange(1, pair.z1) / pair.z1:
        canvas.line(at(0, share), at(1 - share, 1), OUTLINE)
        canvas.line(at(1 - share, 0), at(1, share), OUTLINE)
    circumference = size_text(words, "πd_[1]", around)
    linear(canvas, box.point(0, 0), box.point(1, 0), circumference, [-1.4 * row])
    lead = size_text(words, "p_[z]", pair.pz)
    linear(canvas, at(1, 0), at(1, 1), lead, [-1.4 * side * row])
    if pair.z1 > 1:
        pitch = size_text(words, "p", pair.p)
        linear(canvas, at(0, 0), at(0, 1 / pair.z1), pitch, [side * row])
    radii = [box.width * share for share in (0.45, 0.6, 0.72, 0.3, 0.85, 0.2)]
    level = 0 if side > 0 else math.pi
    angular(canvas, at(0, 0), level, level + side * pair.gamma, minutes_text("γ", pair.gamma), radii)
    return View(canvas.finished(), scale)


def velocities_view(pair: WormPair, words: Words, canvas: Canvas) -> View:
    """Turned like the developed thread, so that the sliding velocity is parallel to the thread there."""
    area = canvas.area
    text = canvas.sizes.normal
    slope = math.tan(pair.gamma)
    speeds = pair.speeds
    aside = 11 * text if slope > 0.3 else 2 * text  # a short v2 is named under its arrow
    length = min(area.width - aside - 3 * text, (area.height - 10 * text) / slope, 50 * text)
    if speeds:
        per_mm = round_factor(speeds.v1 / length)
        length = speeds.v1 / per_mm
        unit = words("unit.m_per_s")
        values = [f" = {words.short(speed)} {unit}" for speed in (speeds.v1, speeds.v2, speeds.vs)]
    else:
        values = ["", *(f" = {words.short(share)}$v_[1]$" for share in (slope, 1 / math.cos(pair.gamma)))]
    side = _side(pair)
    pole = area.centre + complex(side * (aside - length), slope * length + 2 * text) / 2
    worm = pole + side * length
    wheel = pole - 1j * slope * length
    if speeds:
        note = words("worm.view.velocity_scale", value=words.short(per_mm, 12))
        below = complex(pole.real + side * length / 2, wheel.imag - 5 * text)
        canvas.add(stating_scale(Text(below, note, text, 0.5)))
    for start, end in ((pole, worm), (pole, wheel), (wheel, worm)):
        canvas.arrow(start, end, OUTLINE)
    canvas.dot(pole)
    radii = [length * share for share in ((0.2, 0.25) if slope < 0.3 else (0.3, 0.4, 0.55, 0.7))]
    level = math.pi if side > 0 else 0
    angular(canvas, worm, level, level + side * pair.gamma, minutes_text("γ", pair.gamma), radii)
    along = np.array([0.35, 0.3, 0.45, 0.2])
    canvas.label(pole + side * length * along, "$v_[1]$" + values[0], prefer=1j)
    anchor, towards = ((pole + wheel) / 2, -side) if slope > 0.3 else (wheel, side - 1j)
    canvas.label(anchor, "$v_[2]$" + values[1], prefer=towards)
    canvas.label(wheel + (worm - wheel) * (along + 0.15), "$v_[s]$" + values[2], prefer=side - 2j)
    canvas.label(pole, "$p_[v]$", prefer=1j - side)
    return View(canvas.finished())


def efficiency_view(pair: WormPair, words: Words, canvas: Canvas) -> View:
    area = canvas.area
    small = canvas.sizes.small
    width = min(area.width - 8 * small, 1.8 * area.height)
    height = min(area.height - 11.5 * small, width)
    box = Box.sized(area.point(0, 0) + small * (4.5 + 8.2j), width, height)
    gamma = math.degrees(pair.gamma)
    phi = math.degrees(pair.phi)
    widest = min(max(50, 10 * math.ceil(max(gamma, phi) / 10 + 1)), 90)
    chart = Chart(canvas, words, box, (0, widest), (0, 1))
    x_ticks = round_ticks(chart.x, box.width, max(4 * small, box.width / 10), words)
    y_ticks = round_ticks(chart.y, box.height, max(2.2 * small, box.height / 10), words)
    chart.axes(f"$γ$, {words('unit.deg')}", "$η$", x_ticks=x_ticks, y_ticks=y_ticks)
    angles = np.linspace(0.001, 1, 120) ** 2 * min(widest, 89.99 - phi)
    chart.curve(angles, efficiency(np.radians(angles), pair.phi), CURVE)
    angles = phi + np.linspace(0.001, 1, 120) ** 2 * (min(widest, 89.99) - phi)
    chart.curve(angles, back_efficiency(np.radians(angles), pair.phi), CURVE_DASHED)

    _legend(canvas, box.point(0, 0) - 4.6j * small, words)
    marks = {"η_[12]": pair.efficiency, "η_[21]": pair.back_efficiency}
    canvas.line(chart.at(gamma, 0), chart.at(gamma, pair.efficiency), DASHED)
    for value in marks.values():
        canvas.line(chart.at(0, value), chart.at(gamma, value), DASHED)
        canvas.dot(chart.at(gamma, value))
    canvas.reserve(Box(area.left, area.bottom, area.right, box.bottom - 1))
    canvas.reserve(Box(area.left, area.bottom, box.left - 1, area.top))
    for name, value in marks.items():
        canvas.label(chart.at(gamma, value), f"${name}$ = {words.short(value)}", prefer=1 - 1j)
    places = chart.at(gamma, np.array([0.1, 0.15]) * pair.efficiency)
    canvas.label(places, minutes_text("γ", pair.gamma), prefer=1)
    canvas.label(chart.at(phi, 0), minutes_text("φ", pair.phi), prefer=1 + 1j)
    return View(canvas.finished())


def _legend(canvas: Canvas, start: complex, words: Words) -> None:
    size = canvas.sizes.small
    curves = ((CURVE, "12", "worm_drives"), (CURVE_DASHED, "21", "wheel_drives"))
    for row, (layer, index, name) in enumerate(curves):
        at = start - 2.2j * size * row
        canvas.line(at, at + 18, layer)
        canvas.add(Text(at + 21, f"$η_[{index}]$ – {words(f'worm.view.{name}')}", size, 0, 0.5))
