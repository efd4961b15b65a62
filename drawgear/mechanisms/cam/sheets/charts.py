"""Charts against the cam's angle, and the spring's chart. Each is drawn to round scale factors."""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from drawgear.core.numeric import Floats, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import dimension, straight_track
from drawgear.layout.charts.chart import Chart, Range, round_step, round_ticks
from drawgear.layout.charts.factors import stating_scale
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Segments, Text
from drawgear.layout.shapes.layers import AXES, CURVE, CURVE_DASHED, DASHED, GRID, THIN, Layer
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE, States
from drawgear.mechanisms.cam.sheets.parameters import PHASES, Quantity, quantities

_FACTORS = (1, 1.2, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8)


def round_factor(least: float) -> float:
    """A scale factor that is easy to work with, not below `least`.

    >>> round_factor(1.3), round_factor(0.023)
    (1.4, 0.025)
    """
    return float(f"{round_step(least, _FACTORS):.3g}")


def factor_text(words: Words, symbol: str, factor: float, unit: str) -> str:
    """As "μs = 0.25 mm/mm"."""
    unit = words("cam.unit.per_mm", unit=f"({unit})" if "/" in unit else unit)
    return f"μ_[{symbol}] = {words.short(float(f'{factor:.3g}'), 12)} {unit}"


def motion_charts(canvas: Canvas, design: CamDesign, words: Words) -> None:
    """s, s′ and s″ one above another, with the phase angles under them."""
    motion = design.motion
    area = canvas.area
    size = canvas.sizes.small
    turn = motion.turn.smooth
    foot = 5.5 * size
    units = {"s": words("unit.mm"), "s′": words("cam.unit.mm_per_rad"), "s″": words("cam.unit.mm_per_rad2")}
    values: dict[str, Callable[[States], Floats]] = {
        "s": lambda at: at.s,
        "s′": lambda at: at.ds,
        "s″": lambda at: at.dds,
    }
    edges = area.top - (area.height - foot) * np.array([0, 0.3, 0.65, 1])
    for (symbol, value), (top, bottom) in zip(values.items(), pairwise(edges), strict=True):
        box = area._replace(top=top, bottom=bottom)
        spread = (value(turn).min(), value(turn).max())
        if symbol == "s″" and motion.has_shocks:
            spread = (-np.abs(spread).max() or -1.0, np.abs(spread).max() or 1.0)
        chart = _turn_chart(canvas, words, box, design, symbol, units[symbol], spread, value)
        if symbol == "s″":
            _shocks(chart, design)
        if np.ptp(value(turn)):
            _peaks(chart, turn, value(turn))
    _phase_angles(chart, design, words)


def pressure_chart(canvas: Canvas, design: CamDesign, words: Words) -> None:
    """θ with its limit over the phases that it binds; under a flat face, where θ = 0, the curvature radius instead."""
    disc = design.disc
    turn = design.motion.turn
    every = quantities(design, words)
    if design.region is None:
        rho = disc.flat_radius(turn)
        spread = (min(rho.min(), 0), rho.max())
        chart = _turn_chart(canvas, words, canvas.area, design, "ρ", words("unit.mm"), spread, disc.flat_radius)
        least = every["rho_min"].stated(words)
        _mark(chart, math.degrees(disc.sharpest.phi[0]), disc.rho_min, least, -1j)
        return

    def theta(states: States) -> Floats:
        return np.degrees(disc.pressure_angle(states))

    limit = math.degrees(design.region.limit)
    spread = (min(theta(turn).min(), -limit), max(theta(turn).max(), limit))
    chart = _turn_chart(canvas, words, canvas.area, design, "θ", words("unit.deg"), spread, theta)
    end = 360 if disc.groove else math.degrees(design.motion.rise)
    lines = [chart.at(np.linspace(0, end, 12), level) for level in (limit, -limit)]
    canvas.add(Segments(np.array(lines)[:, 0], np.array(lines)[:, -1], DASHED))
    for phase, name in ((RISE, "theta_rise"), (FALL, "theta_fall")):
        at = design.steepest(phase)
        peak = every[name].stated(words)
        _mark(chart, math.degrees(at.phi[0]), theta(at)[0], peak, 1j * theta(at)[0])
    canvas.label(
        np.r_[lines[0][3:-1], lines[1][3:-1]],
        every["limit"].stated(words).replace("= ", "= ±"),
        canvas.sizes.small,
        prefer=1j,
    )


def spring_chart(canvas: Canvas, design: CamDesign, words: Words) -> None:
    """The spring's force and the inertia force that lifts the follower off, against the travel."""
    spring = design.spring
    motion = design.motion
    size = canvas.sizes.small
    assert spring
    turn = motion.turn
    every = quantities(design, words)
    newton = words("unit.newton")
    mm = words("unit.mm")
    spread = (-spring.inertia_max, spring.force_max)
    room = canvas.area._replace(bottom=canvas.area.bottom + 2 * size)
    chart = _scaled(canvas, words, room, motion.h, spread)
    chart.axes(f"s, {mm}", f"F, {newton}", y_ticks=_ticks(chart), grid=False)
    chart.upright(motion.h, GRID)
    force_factor = factor_text(words, "F", chart.y_scale, newton)
    _factors(chart, [force_factor, factor_text(words, "s", chart.x_scale, mm)])
    chart.level(0)
    forces = np.linspace(spring.force_min, spring.force_max, 12)
    line = chart.curve(np.linspace(0, motion.h, 12), forces)
    level = chart.level(spring.inertia_max, DASHED)
    alike = (motion.rise, motion.rise_law) == (motion.fall, motion.fall_law)
    curves = {}
    for phase, layer in ((RISE, CURVE),) if alike else ((RISE, CURVE), (FALL, CURVE_DASHED)):
        states = turn[turn.phase == phase]
        _plot(chart, states.s, spring.inertia(states.dds), layer)
        name = words("cam.symbol.inertia") + ("" if alike else f" ({words(f'cam_sheet.{PHASES[phase]}')})")
        curves[name] = chart.at(states.s, spring.inertia(states.dds))[100:-100]
    _mark(chart, 0, spring.force_min, every["force_min"].stated(words), 1 + 1j)
    canvas.label(line[6:-1], words("cam.symbol.force"), size, prefer=1j)
    canvas.label(level[2:8], every["inertia_max"].stated(words), size, prefer=-1j)
    for name, points in curves.items():
        canvas.label(points, name, size, leader=not alike or None)


def _scaled(canvas: Canvas, words: Words, room: Box, length: float, spread: Range) -> Chart:
    """The largest chart of round scale factors in that room, with x from 0 to `length`."""
    size = canvas.sizes.small
    widest = max(lettering.width(text, size) for text in round_ticks(spread, 4, 1, words).values())
    left = room.left + max(widest + 4, 5 * size)
    bottom = room.bottom + 2 * size + 1
    top = room.top - 3.5 * size
    x_scale = round_factor(length / (room.right - 3.5 * size - left))
    pad = min(2.2 * size / (top - bottom), 0.12)  # room for the values written at the peaks
    height = (top - bottom) * (1 - pad * (2 if spread[0] else 1))
    y_scale = round_factor((spread[1] - spread[0]) / (height))
    spare = y_scale * (top - bottom) - (spread[1] - spread[0])
    low = spread[0] - spare / 2 if spread[0] else 0.0
    left += (room.right - 3.5 * size - left - length / x_scale) / 2
    box = Box(left, bottom, left + length / x_scale, top)
    return Chart(canvas, words, box, (0, length), (low, low + y_scale * box.height))


def _turn_chart(
    canvas: Canvas,
    words: Words,
    room: Box,
    design: CamDesign,
    symbol: str,
    unit: str,
    spread: Range,
    value: Callable[[States], Floats],
) -> Chart:
    """One quantity over the turn, with an ordinate at each numbered position."""
    motion = design.motion
    size = canvas.sizes.small
    turn = motion.turn[np.isfinite(value(motion.turn))]
    chart = _scaled(canvas, words, room, 360, spread)
    varies = bool(np.ptp(value(turn)))
    chart.axes(
        "",
        f"{symbol}, {unit}",
        x_ticks=_position_ticks(chart, design),
        y_ticks=_ticks(chart) if varies else {0: "0"},
        grid=False,
    )
    canvas.add(Text(chart.box.point(1, 0) + 2.3 * size, "φ", size, 0, 0.3))
    factors = [factor_text(words, symbol, chart.y_scale, unit)] if varies else []
    _factors(chart, [*factors, factor_text(words, "φ", chart.x_scale, words("unit.deg"))])
    if chart.y[0] < 0:
        chart.level(0)
    angles = np.degrees(motion.positions.phi)
    heights = value(motion.positions)
    feet = chart.at(angles, np.minimum(heights, 0))
    canvas.add(Segments(feet, chart.at(angles, chart.y[0]), GRID))
    canvas.add(Segments(chart.at(angles, 0), chart.at(angles, heights), THIN))
    for phase in motion.phases:
        chart.upright(math.degrees(motion.start(phase + 1)), GRID)
    _plot(chart, np.degrees(turn.phi), value(turn))
    return chart


def _ticks(chart: Chart) -> dict[float, str]:
    spacing = min(3.5 * chart.canvas.sizes.small, max(chart.box.height / 9, 1.7 * chart.canvas.sizes.small))
    return round_ticks(chart.y, chart.box.height, spacing, chart.words)


def _plot(chart: Chart, x: Floats, y: Floats, layer: Layer = CURVE) -> None:
    chart.canvas.polyline(thin_out(chart.at(x, y), 0.005), layer)


def _factors(chart: Chart, texts: list[str]) -> None:
    """On the line of the y title, as many as there is room for; the last one also stands on the other charts."""
    size = chart.canvas.sizes.small
    box = chart.box
    right = chart.canvas.area.right - size
    while texts and lettering.width(";  ".join(texts), size) > right - box.left - 11.5 * size:
        texts = texts[:-1]
    if texts:
        corner = complex(min(right, box.right + 3 * size), box.top + 1.2 * size)
        chart.canvas.add(stating_scale(Text(corner, ";  ".join(texts), size, 1)))


def _position_ticks(chart: Chart, design: CamDesign) -> dict[float, str]:
    """Every position has a tick; where numbers would touch, the ends and the middle of a stroke come first."""
    size = chart.canvas.sizes.small
    angles = np.degrees(design.motion.positions.phi)
    last = len(angles) - 1
    top = design.motion.parts(RISE)
    first_of_fall = last - design.motion.parts(FALL)

    def rank(number: int) -> int:
        step = number if number <= top else number - first_of_fall
        if number in (0, top, last):
            return 0
        if step == 0:
            return 1
        return 2 if step % 4 == 0 else 3 + step % 2

    def half(number: int) -> float:
        return (lettering.width(str(number), size) + 0.6 * size) / 2 * chart.x_scale

    written: list[int] = []
    for number in sorted(range(last + 1), key=rank):
        if all(abs(angles[number] - angles[other]) > half(number) + half(other) for other in written):
            written.append(number)
    return {360.0: ""} | {float(angle): str(n) if n in written else "" for n, angle in enumerate(angles)}


def _mark(chart: Chart, x: float, y: float, text: str, prefer: complex) -> None:
    chart.canvas.dot(chart.at(x, y))
    chart.canvas.label(chart.at(x, y), text, chart.canvas.sizes.small, prefer=prefer)


def _peaks(chart: Chart, turn: States, values: Floats) -> None:
    for sign in (1, -1):
        peak = (sign * values).max()
        if peak > 1e-9:
            near = np.flatnonzero(sign * values >= peak * (1 - 1e-9))
            near = near[near - near[0] == np.arange(len(near))]  # the first stretch at that level
            at = chart.at(math.degrees(turn.phi[near[len(near) // 2]]), sign * peak)
            text = Quantity("", sign * peak, "", "").number(chart.words)
            chart.canvas.label(at, text, chart.canvas.sizes.small, prefer=sign * 1j + 0.2)


def _shocks(chart: Chart, design: CamDesign) -> None:
    """Arrows for the infinite s″ where the uniform law's speed jumps."""
    turn = design.motion.turn
    canvas = chart.canvas
    shocks = turn[~np.isfinite(turn.dds)]
    reach = 0.8 * min(-chart.y[0], chart.y[1])
    instants = zip(shocks.phi, shocks.dds, strict=True)
    marks = sorted({(round(math.degrees(phi), 6), dds > 0) for phi, dds in instants})
    tips = [chart.at(angle, reach if upward else -reach) for angle, upward in marks]
    for (angle, _), tip in zip(marks, tips, strict=True):
        canvas.arrow(chart.at(angle, 0), tip, AXES)
    for (_, upward), tip in zip(marks, tips, strict=True):
        canvas.label(tip, "+∞" if upward else "−∞", canvas.sizes.heading, prefer=1)


def _phase_angles(chart: Chart, design: CamDesign, words: Words) -> None:
    motion = design.motion
    canvas = chart.canvas
    every = quantities(design, words)
    size = canvas.sizes.small
    for phase in sorted(motion.phases, key=lambda phase: -motion.spans[phase]):
        start, end = (
            chart.at(math.degrees(motion.start(each)), chart.y[0]) - 1j * (size + 3) for each in (phase, phase + 1)
        )
        text = every[PHASES[phase]].stated(words)
        if lettering.width(text, size) + canvas.arrow_length + 1 > abs(end - start):
            text = every[PHASES[phase]].symbol
        tracks = [straight_track(start, end, -depth * size) for depth in (2.6, 5)]
        dimension(canvas, text, tracks, size)
