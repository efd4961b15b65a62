"""What the views of a globoid pair add to those of a cylindrical one."""

import cmath
import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import arc_track, straight_track
from drawgear.layout.annotation.sections import diameter_text, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import angular, dimension_group, radial
from drawgear.layout.shapes.layers import BASE_CIRCLES, OUTLINE, THIN
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.sheets.middle_plane import MiddlePlane

_DOWN = -math.pi / 2


def profile_circle(canvas: Canvas, pair: GloboidPair, centre: complex, scale: float, words: Words) -> None:
    """On the wheel's face: the circle, the flanks of one thread produced to it, and the working arc."""
    row = row_pitch(canvas.sizes.normal)
    thread = pair.thread
    radius = scale * thread.profile_radius
    pitch = scale * pair.wheel.r
    canvas.circle(centre, radius, BASE_CIRCLES)
    for side in (1, -1):
        direction = MiddlePlane(pair).gap(0) + side * thread.tau / 4
        touching = centre + cmath.rect(radius, direction - side * (math.pi / 2 - pair.rack.alpha))
        canvas.line(centre + cmath.rect(pitch, direction), touching, THIN)
    ends = _DOWN - thread.half_arc, _DOWN + thread.half_arc
    for direction in ends:
        canvas.line(centre, centre + cmath.rect(pitch, direction), THIN)
    across = [straight_track(centre - radius, centre + radius, radius + rows * row) for rows in (0.9, 1.3)]
    arcs = [arc_track(centre, share * pitch, *ends) for share in (0.65, 0.58, 0.72)]
    diameter = diameter_text(words, "D_[p]", 2 * thread.profile_radius)
    dimension_group(canvas, [(diameter, across), (minutes_text("2ψ", 2 * thread.half_arc), arcs)])


def worm_end(canvas: Canvas, pair: GloboidPair, axis: complex, scale: float) -> None:
    """Behind the section of the throat, the worm's wider end shows beside the wheel."""
    hidden = math.asin(min(pair.b2 / pair.dam1, 1))
    canvas.arc(axis, scale * pair.dam1 / 2, math.pi / 2 + hidden, 2.5 * math.pi - hidden, OUTLINE)


def globoid_mesh(canvas: Canvas, pair: GloboidPair, pole: complex, scale: float, bottom: float, words: Words) -> None:
    """The thread's dimensions in the enlarged mesh, whose lowest point is `bottom` from the pole."""
    row = row_pitch(canvas.sizes.normal)
    plane = MiddlePlane(pair)
    centre = pole + scale * plane.centre
    pitch = scale * pair.wheel.r
    alpha = pair.rack.alpha
    canvas.dot(pole)
    under = row - bottom
    angular(canvas, pole, _DOWN, _DOWN + alpha, minutes_text("α", alpha), [under / math.cos(alpha)], reach=0)
    start, end = _DOWN - np.array([1.5, 0.5]) * pair.thread.tau
    angular(canvas, centre, start, end, minutes_text("τ", pair.thread.tau), [pitch + under + 0.5 * row], pitch)
    canvas.label(pole, "$P$")
    beyond = [-(under - scale * pair.m + gap) for gap in (0, 0.5 * row)]
    gaps = [plane.gap(number) for number in (1.5, 0.5)]
    radial(
        canvas,
        centre,
        scale * pair.root_arc,
        size_text(words, "R_[f1]", pair.root_arc),
        gaps,
        [-canvas.arrow_length - 1, *beyond],
    )
