"""The dimensions of the cam's view: its phase angles, radii and the follower's sizes."""

from __future__ import annotations

import cmath
import math
from typing import TYPE_CHECKING

import numpy as np

from drawgear.layout.annotation.dimensions import angular, linear, radial
from drawgear.layout.shapes.drawing import Segments
from drawgear.layout.shapes.layers import DIMENSIONS
from drawgear.mechanisms.cam.geometry.motion import RISE
from drawgear.mechanisms.cam.sheets import scheme
from drawgear.mechanisms.cam.sheets.extent import PHASE_ARCS
from drawgear.mechanisms.cam.sheets.parameters import PHASES

if TYPE_CHECKING:
    from drawgear.mechanisms.cam.sheets.view import CamView

# Where a radius's text may stand from its circle, best first, in mm of paper.
_R0_DISTANCES = (6, 12, 20, -6, -12, -20, -32, -45)
_ROLLER_DISTANCES = (-6, -12, -20, -30)


def phase_angles(view: CamView) -> None:
    canvas = view.canvas
    design = view.design
    motion = view.design.motion
    size = view.canvas.sizes.normal
    start_point = design.disc.pivot if design.is_rocker else design.disc.follower(0.0)
    zero = cmath.phase(design.real(start_point))
    radius = view.ring + PHASE_ARCS * size
    for phase in sorted(motion.phases, key=lambda phase: -motion.spans[phase]):
        start, end = (zero - design.sense * motion.start(each) for each in (phase, phase + 1))
        text = view.stated(PHASES[phase])
        if radius * motion.spans[phase] > 3 * canvas.arrow_length:
            angular(canvas, view.origin, start, end, text, [radius], 0.0)
        else:  # the neighbours' arrowheads serve a narrow phase too
            canvas.arc(view.origin, radius, start, end, DIMENSIONS)
            ends = view.origin + (radius + 2) * np.exp([1j * start, 1j * end])
            canvas.add(Segments(np.full(2, view.origin), ends, DIMENSIONS))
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
    clear = cmath.phase(start - view.origin) + design.sense * (design.motion.spans[-1] / 2 + 0.1)
    directions = clear + np.array(sorted(around - math.pi, key=abs))
    radial(canvas, view.origin, disc.r0 * view.scale, view.stated("r0"), directions, _R0_DISTANCES)
    sides = (design.sense, -design.sense)
    both = [side * n * size for n in (2.5, 4, 5.5, 7.5, 10) for side in sides]
    if disc.roller:
        lower = design.given.follower == "mushroom"
        last = view.paper(disc.pitch(view.positions[[design.motion.parts(RISE)]]))[0]
        dimensioned = last if lower else start
        radial(canvas, dimensioned, disc.roller * view.scale, view.stated("roller"), around + 0.4, _ROLLER_DISTANCES)
    if design.is_rocker:
        _rocker_dimensions(view, start)
        return
    stem = view.paper(design.offset + 1j * disc.follower(0.0).imag)
    canvas.dot(top)
    offsets = [each + math.copysign(disc.roller * view.scale, each) for each in both]
    linear(canvas, start, top, view.stated("stroke"), offsets)
    if design.offset:
        heights = view.ring + size * np.array([8.3, 1.5, -1.5, -4])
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
    psi0 = view.stated("psi0")
    scheme.angle_between(canvas, [pivot], roller - pivot, view.origin - pivot, psi0, radii)
