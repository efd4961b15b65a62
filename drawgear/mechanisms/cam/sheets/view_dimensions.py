"""The dimensions of the cam's view: its phase angles, radii and the follower's sizes."""

from __future__ import annotations

import cmath
import math
from typing import TYPE_CHECKING

import numpy as np

from drawgear.layout.annotation.dimensions import angular, linear, radial
from drawgear.layout.shapes.drawing import Segments
from drawgear.layout.shapes.layers import DIMENSIONS
from drawgear.mechanisms.cam.sheets import scheme
from drawgear.mechanisms.cam.sheets.extent import PHASE_ARCS
from drawgear.mechanisms.cam.sheets.followers import second_contact
from drawgear.mechanisms.cam.sheets.quantities import phase_angle

if TYPE_CHECKING:
    from drawgear.mechanisms.cam.sheets.view import CamView

# Where a radius's text may stand from its circle, best first, in mm of paper.
_R0_DISTANCES = (6, 12, 20, -6, -12, -20, -32, -45)
_ROLLER_DISTANCES = (-6, -12, -20, -30)
_OVERSHOOT = 2.0  # mm of an extension line past its arc


def phase_bounds(view: CamView) -> float:
    """Carries the lines of the positions that bound the phases out to the arcs, so that arcs and numbers agree.

    Returns the direction in which the first arc begins.
    """
    canvas = view.canvas
    design = view.design
    radius = view.ring + PHASE_ARCS * canvas.sizes.normal
    if design.is_rocker and view.extent.pivots:
        inner = 0j
        outer = view.origin + design.real(design.disc.pivot) / design.disc.pivot_distance * radius
    else:
        point = view.paper(design.disc.follower(0.0))
        beyond = view.paper(design.disc.pivot) if design.is_rocker else point + 1j
        inner = view.at_ring(point, beyond, view.ring) - view.origin
        outer = view.at_ring(point, beyond, radius)
    outer -= view.origin
    turns = np.exp([-1j * design.sense * phase.start for phase in design.motion.phases])
    past = outer + (outer - inner) / abs(outer - inner) * _OVERSHOOT
    canvas.add(Segments(view.origin + inner * turns, view.origin + past * turns, DIMENSIONS))
    return cmath.phase(outer)


def phase_angles(view: CamView, zero: float) -> None:
    canvas = view.canvas
    design = view.design
    radius = view.ring + PHASE_ARCS * canvas.sizes.normal
    for phase in sorted(design.motion.phases, key=lambda phase: -phase.span):
        start, end = (zero - design.sense * phi for phi in (phase.start, phase.end))
        text = phase_angle(design, view.words, phase).dimension(view.words)
        if radius * phase.span > 3 * canvas.arrow_length:
            angular(canvas, view.origin, start, end, text, [radius])
        else:  # the neighbours' arrowheads serve a narrow phase too
            canvas.arc(view.origin, radius, start, end, DIMENSIONS)
            canvas.label(view.origin + cmath.rect(radius, (start + end) / 2), text, leader=True)


def dimensions(view: CamView) -> None:
    canvas = view.canvas
    design = view.design
    disc = view.design.disc
    size = view.canvas.sizes.normal
    start = view.paper(disc.follower(0.0))
    top = view.paper(disc.follower(design.motion.h))
    # The near dwell is the clearest side of the base circle.
    around = np.linspace(0, math.tau, 36, endpoint=False)
    clear = cmath.phase(start - view.origin) + design.sense * (design.motion.every_phase[-1].span / 2 + 0.1)
    directions = clear + np.array(sorted(around - math.pi, key=abs))
    radial(canvas, view.origin, disc.r0 * view.scale, view.stated("r0"), directions, _R0_DISTANCES)
    if view.bore:
        shaft = f"⌀{view.words.short(design.given.shaft or 0, 2)}"
        canvas.label(view.origin + view.bore * np.exp(1j * directions), shaft, leader=True)
    sides = (design.sense, -design.sense)
    both = [side * n * size for n in (2.5, 4, 5.5, 7.5, 10) for side in sides]
    if disc.roller:
        lower = design.given.follower == "mushroom"
        last = view.paper(disc.pitch(view.positions[[design.motion.parts(design.motion.strokes[0])]]))[0]
        dimensioned = last if lower else start
        radial(canvas, dimensioned, disc.roller * view.scale, view.stated("roller"), around + 0.4, _ROLLER_DISTANCES)
    if design.is_rocker:
        _rocker_dimensions(view, start)
        return
    stem = view.paper(design.offset + 1j * disc.follower(0.0).imag)
    canvas.dot(top)
    offsets = [each + math.copysign(disc.roller * view.scale, each) for each in both]
    linear(canvas, start, top, view.stated("stroke"), offsets)
    if design.second:
        beside = [side * (view.extent.body + n * size) for n in (-4, -7, -10) for side in sides]
        near = [each + math.copysign(disc.roller * view.scale, each) for each in both]
        linear(canvas, second_contact(view), stem, view.stated("span"), near + beside)
    if design.offset:
        heights = view.ring + size * np.array([8.3, 5, -2, -4, -6])
        on_stem = complex(stem.real, view.origin.imag + heights[0])
        linear(canvas, view.origin, on_stem, view.stated("offset"), list(heights), 0.0)
    if disc.flat:
        half = design.face_diameter / 2 * view.scale
        above_travel = [abs(top - start) + n * size for n in (1.5, 3)]
        heights = [n * size for n in (2.5, 4, 6, 8)] + above_travel
        linear(canvas, stem - half, stem + half, view.stated("face_diameter"), heights)


def _rocker_dimensions(view: CamView, roller: complex) -> None:
    canvas = view.canvas
    disc = view.design.disc
    size = view.canvas.sizes.normal
    pivot = view.paper(disc.pivot)
    if view.extent.bare:
        return
    if not view.extent.pivots:
        for point, name in ((roller, "arm"), (view.origin, "pivot_distance")):
            end = view.at_ring(point, pivot, view.ring)
            text = f"{view.words('cam_sheet.towards', point='A_[0]')}, {view.stated(name)}"
            places = end + (point - end) * np.linspace(0.05, 0.4, 8)
            canvas.label(places, text, canvas.sizes.small)
        return
    up = math.copysign(size, (roller - pivot).real)
    above = [n * up for n in (2, 3, 4.5, 6, 1.2, 8, 10)]
    linear(canvas, pivot, roller, view.stated("arm"), above)
    below = [-n * up for n in (3, 4.5, 6, 8, 2, 10)]
    linear(canvas, pivot, view.origin, view.stated("pivot_distance"), below)
    radii = abs(roller - pivot) * np.r_[np.linspace(0.3, 0.7, 7), 0.2, 0.8, 0.9]
    if view.design.second:
        lower = second_contact(view) - pivot
        scheme.angle_between(canvas, [pivot], roller - pivot, lower, view.stated("span"), radii)
    psi0 = view.stated("psi0")
    scheme.angle_between(canvas, [pivot], roller - pivot, view.origin - pivot, psi0, radii)
