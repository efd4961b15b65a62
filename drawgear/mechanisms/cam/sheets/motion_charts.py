"""The diagrams of the follower's motion: s, s′ and s″, or a rocker's ψ, ψ′ and ψ″."""

import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import dimension, straight_track
from drawgear.layout.charts.chart import Chart
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.layers import AXES
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.sheets.axes import Plotted, turn_chart, y_factor
from drawgear.mechanisms.cam.sheets.quantities import Quantity, phase_angle, quantities

_FOOT = 5.5  # small text heights, for the phase angles
_SHARES = (0.3, 0.35, 0.35)  # of the height


def least_travel_factor(design: Design, height: float, size: float) -> float:
    """The least round μs of diagrams of that height."""
    return y_factor((height - _FOOT * size) * (_SHARES[0] + 0.05), (0, design.motion.h), size)


def motion_charts(canvas: Canvas, design: Design, words: Words, factor: float | None = None) -> None:
    """One above another, with the phase angles under them. `factor` is the μs of a sliding follower."""
    motion = design.motion
    area = canvas.area
    size = canvas.sizes.small
    height = area.height - _FOOT * size
    top = area.top
    drawn = []
    for order, plotted in enumerate(_plotted(design, words)):
        share = _SHARES[order] / sum(_SHARES[order:])
        bottom = top - (top - area.top + height) * share
        if order == 0 and factor and not design.is_rocker:
            plotted = plotted._replace(factor=factor)
            bottom = top - height * (_SHARES[0] + 0.05)
        chart = turn_chart(canvas, words, area._replace(top=top, bottom=bottom), motion, plotted)
        top = max(bottom, chart.box.bottom - 4 * size)
        drawn.append((chart, plotted))
    _shocks(chart, design)
    # Only now, so that no value takes the place of the next diagram's title.
    for order, (each, plotted) in enumerate(drawn):
        _peaks(each, design, plotted, order)
    with canvas.group("phases", scale=1 / chart.x_scale):
        _phase_angles(chart, design, words)


def _plotted(design: Design, words: Words) -> list[Plotted]:
    turn = design.motion.turn.smooth
    arm = design.arm or 1.0
    if design.is_rocker:
        names = [("ψ", words("unit.deg")), ("ψ′", ""), ("ψ″", "")]
    else:
        names = [("s", words("unit.mm")), ("s′", words("cam.unit.mm_per_rad")), ("s″", words("cam.unit.mm_per_rad2"))]
    values = (
        lambda at: np.degrees(at.s / arm) if design.is_rocker else at.s,
        lambda at: at.ds / arm,
        lambda at: at.dds / arm,
    )
    spreads = [(float(value(turn).min()), float(value(turn).max())) for value in values]
    spreads[0] = (0.0, spreads[0][1])
    if design.motion.has_shocks:
        reach = float(np.abs(spreads[2]).max()) or 1.0
        spreads[2] = (-reach, reach)
    return [Plotted(*name, value, spread) for name, value, spread in zip(names, values, spreads, strict=True)]


def _peaks(chart: Chart, design: Design, plotted: Plotted, order: int) -> None:
    """With a speed given, the larger peak also tells the true speed or acceleration."""
    words = chart.words
    turn = design.motion.turn.smooth
    values = plotted.value(turn)
    true = quantities(design, words).get(("", "v_max", "a_max")[order])
    for sign in (1, -1):
        peak = (sign * values).max()
        if peak <= 1e-9:
            continue
        near = np.flatnonzero(sign * values >= peak * (1 - 1e-9))
        near = near[near - near[0] == np.arange(len(near))]  # the first stretch at that level
        at = chart.at(math.degrees(turn.phi[near[len(near) // 2]]), sign * peak)
        text = Quantity("", sign * peak, "", "").number(words)
        if true and peak >= np.abs(values).max() * (1 - 1e-9):
            text += f" ({true.stated(words)} {true.unit_word(words)})"
            true = None
        chart.canvas.label(at, text, chart.canvas.sizes.small, prefer=sign * 1j + 0.2, optional=True)


def _phase_angles(chart: Chart, design: Design, words: Words) -> None:
    canvas = chart.canvas
    size = canvas.sizes.small
    for phase in sorted(design.motion.phases, key=lambda phase: -phase.span):
        start, end = (chart.at(math.degrees(phi), chart.y[0]) - 1j * (size + 3) for phi in (phase.start, phase.end))
        angle = phase_angle(design, words, phase)
        text = angle.stated(words)
        if lettering.width(text, size) + canvas.arrow_length + 1 > abs(end - start):
            text = angle.symbol
        if design.motion.rises > 1 and abs(end - start) < 2.4 * canvas.arrow_length:
            continue  # its neighbours' arrowheads mark it
        tracks = [straight_track(start, end, -depth * size) for depth in (2.6, 5)]
        dimension(canvas, text, tracks, size)


def _shocks(chart: Chart, design: Design) -> None:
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
