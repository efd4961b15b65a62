"""The charts that back the sizes: the pressure angle, the profile's curvature and the closing force."""

import math
from dataclasses import replace

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Segments
from drawgear.layout.shapes.layers import CURVE, CURVE_DASHED, DASHED, GRID
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.holding import Spring
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE, States
from drawgear.mechanisms.cam.sheets.axes import (
    Plotted,
    factor_text,
    mark,
    plot,
    scaled,
    state_factors,
    ticks,
    turn_chart,
)
from drawgear.mechanisms.cam.sheets.quantities import PHASES, quantities


def pressure_chart(canvas: Canvas, design: Design, words: Words) -> None:
    """ϑ with its limits over the phases that they bind."""
    motion = design.motion
    every = quantities(design, words)
    limits = {kind: math.degrees(limit) for kind, limit in design.limits.items()}

    def theta(states: States) -> Floats:
        return np.degrees(design.pressure_angle(states))

    second = design.second if isinstance(design, CamDesign) and design.given.closure == "two-disc" else None
    other = np.degrees(second.pressure_angle(second.motion.turn)) if second else np.zeros(0)
    shown = np.r_[theta(motion.turn), other, max(limits.values()), -max(limits.values())]
    plotted = Plotted("ϑ", words("unit.deg"), theta, (shown.min(), shown.max()))
    chart = turn_chart(canvas, words, canvas.area, motion, plotted)
    if second:
        plot(chart, np.degrees(motion.turn.phi), other, CURVE_DASHED)
    spans = {"limit": [(0.0, math.tau, limits[RISE])]}
    if FALL not in limits or "fall_limit" in every:
        spans = {
            name: [(phase.start, phase.end, limits[kind]) for phase in motion.strokes if phase.kind == kind]
            for kind, name in zip(limits, ("limit", "fall_limit"), strict=False)
        }
    levels = {}
    for name, own in spans.items():
        lines = np.array(
            [
                chart.at(np.degrees(np.linspace(start, end, 12)), sign * limit)
                for start, end, limit in own
                for sign in (1, -1)
            ]
        )
        canvas.add(Segments(lines[:, 0], lines[:, -1], DASHED))
        levels[name] = lines[:, 3:-1].ravel()
    for kind, name in ((RISE, "theta_rise"), (FALL, "theta_fall")):
        at = design.steepest(kind)
        mark(chart, math.degrees(at.phi[0]), theta(at)[0], every[name].stated(words), 1j * theta(at)[0])
    for name, points in levels.items():
        canvas.label(points, every[name].stated(words).replace("= ", "= ±"), canvas.sizes.small, prefer=1j)
    if second:
        points = chart.at(np.degrees(motion.turn.phi), other)[motion.turn.phase == FALL]
        canvas.label(points, words("cam_sheet.second"), canvas.sizes.small, leader=True, optional=True)


def curvature_chart(canvas: Canvas, design: CamDesign, words: Words) -> None:
    """Under a flat face, where ϑ sets no limit."""
    disc = design.disc
    rho = disc.flat_radius(design.motion.turn)
    plotted = Plotted("ρ", words("unit.mm"), disc.flat_radius, (min(rho.min(), 0), rho.max()))
    chart = turn_chart(canvas, words, canvas.area, design.motion, plotted)
    least = quantities(design, words)["rho_min"].stated(words)
    mark(chart, math.degrees(disc.sharpest.phi[0]), disc.rho_min, least, -1j)


def convexity_chart(canvas: Canvas, design: CamDesign, words: Words) -> None:
    """A flat rocker's ρmin against r0, at the pivot distance adopted."""
    disc = design.disc
    every = quantities(design, words)
    mm = words("unit.mm")
    a = disc.pivot_distance
    largest = min(1.5 * max(disc.r0, design.r0_min or 0), a * math.cos(design.lean))
    radii = np.linspace(largest / 100, largest, 60)
    centres = disc.guide.pivot + disc.guide.sense * np.sqrt(a**2 - radii**2) - 1j * radii
    rho = np.array([replace(disc, centre=centre).flat_radius(disc.motion.sparse_turn).min() for centre in centres])
    room = canvas.area._replace(bottom=canvas.area.bottom + 2 * canvas.sizes.small)
    chart = scaled(canvas, words, room, largest, (min(rho.min(), 0), max(rho.max(), disc.r0 / 10)))
    chart.axes(f"r_[0], {mm}", f"ρ_[min], {mm}", y_ticks=ticks(chart))
    state_factors(chart, [factor_text(words, "ρ", chart.y_scale, mm), factor_text(words, "r", chart.x_scale, mm)])
    chart.level(0)
    plot(chart, radii, rho)
    chart.upright(disc.r0, DASHED)
    mark(chart, disc.r0, disc.rho_min, every["r0"].stated(words), -1 + 1j)
    if design.r0_min:
        mark(chart, design.r0_min, 0, every["r0_min"].stated(words), 1 - 1j)


def holding_chart(canvas: Canvas, design: Design, words: Words) -> None:
    """The closing force and the inertia force that lifts the follower off, against the travel."""
    holding = design.holding
    motion = design.motion
    size = canvas.sizes.small
    assert holding
    turn = motion.turn
    every = quantities(design, words)
    newton = words("unit.newton")
    mm = words("unit.mm")
    spread = (holding.inertia(turn.dds).min(), max(holding.force_max, holding.inertia_max))
    room = canvas.area._replace(bottom=canvas.area.bottom + 2 * size)
    chart = scaled(canvas, words, room, motion.h, spread)
    chart.axes(f"s, {mm}", f"F, {newton}", y_ticks=ticks(chart), grid=False)
    chart.upright(motion.h, GRID)
    state_factors(chart, [factor_text(words, "F", chart.y_scale, newton), factor_text(words, "s", chart.x_scale, mm)])
    chart.level(0)
    line = chart.curve(np.linspace(0, motion.h, 12), np.linspace(holding.force_min, holding.force_max, 12))
    level = chart.level(holding.inertia_max, DASHED)
    first = motion.strokes[0]
    alike = first.law.breaks == (0.5,) and first.law.name != "diagram"
    alike &= len({(phase.span, abs(phase.travel), phase.law.name) for phase in motion.strokes}) == 1
    curves = {}
    for phase in [first] if alike else motion.strokes:
        states = turn.within(phase)
        plot(chart, states.s, holding.inertia(states.dds), CURVE if phase.kind == RISE else CURVE_DASHED)
        name = words("cam.symbol.inertia") + ("" if alike else f" ({words(f'cam_sheet.{PHASES[phase.kind]}')})")
        curves[name] = chart.at(states.s, holding.inertia(states.dds))[100:-100]
    mark(chart, 0, holding.force_min, every["force_min"].stated(words), 1 + 1j)
    if isinstance(holding, Spring):
        canvas.label(line[6:-1], words("cam.symbol.force"), size, prefer=1j)
    canvas.label(level[2:8], every["inertia_max"].stated(words), size, prefer=-1j)
    for name, points in curves.items():
        canvas.label(points, name, size, leader=not alike or None)
