"""The follower of a disc cam, drawn where it stands at φ = 0."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from drawgear.layout.shapes.layers import OUTLINE
from drawgear.mechanisms.cam.sheets import scheme
from drawgear.mechanisms.cam.sheets.extent import PHASE_ARCS, STEM

if TYPE_CHECKING:
    from drawgear.mechanisms.cam.sheets.view import CamView

_PLATE = 0.4  # text heights; the thickness of a flat face
_BYPASS = 2.3  # text heights; the radius at which a yoke's rod goes round the bearing


def second_contact(view: CamView) -> complex:
    """On paper: the second roller's centre, or the middle of the second face."""
    design = view.design
    if design.second and design.is_rocker:
        return view.paper(design.second.follower(design.motion.h) * design.second_turn)
    return view.paper(design.offset + 1j * (design.disc.follower(0.0).imag - design.span))


def stem(view: CamView) -> None:
    canvas = view.canvas
    design = view.design
    size = canvas.sizes.normal
    foot = view.paper(design.offset + 1j * design.disc.follower(0.0).imag)
    if design.second:
        _yoke(view, foot, second_contact(view))
    if design.disc.flat:
        foot = _plate(view, foot, 1)
    else:
        foot = scheme.tip(canvas, foot, design.given.follower, design.disc.roller * view.scale)
    level = complex(foot.real, view.origin.imag + view.ring)
    top = level + 1j * (STEM - 2.5) * size
    canvas.line(foot, top, OUTLINE)
    scheme.slideway(canvas, level + 1j * (PHASE_ARCS + 1.3) * size, 2.2 * size)
    scheme.closing(canvas, top, design.given.closure)


def _plate(view: CamView, face: complex, side: int) -> complex:
    """Returns the middle of its back."""
    half = view.design.face_diameter / 2 * view.scale
    back = 1j * side * _PLATE * view.canvas.sizes.normal
    view.canvas.polyline(face + np.array([-half, half, half + back, -half + back]), OUTLINE, closed=True)
    return face + back


def _yoke(view: CamView, upper: complex, lower: complex) -> None:
    """The opposite contact, and the rod that joins the two beside the cam."""
    canvas = view.canvas
    disc = view.design.disc
    if disc.flat:
        _plate(view, lower, -1)
    else:
        canvas.circle(lower, disc.roller * view.scale, OUTLINE)
        canvas.dot(lower)
    radius = min(_BYPASS * canvas.sizes.normal, 0.8 * view.design.base_radius * view.scale)
    aside = upper.real - view.origin.real
    if abs(aside) >= radius:
        canvas.line(upper, lower, OUTLINE)
        return
    side = math.copysign(1, aside)
    half = math.acos(abs(aside) / radius)
    turns = np.linspace(half, -half, 33)
    canvas.polyline(np.r_[upper, view.origin + radius * (side * np.cos(turns) + 1j * np.sin(turns)), lower], OUTLINE)


def rocker(view: CamView) -> None:
    canvas = view.canvas
    design = view.design
    disc = design.disc
    pivot = view.paper(disc.pivot)
    ends = [view.paper(disc.follower(0.0))]
    if design.second:
        ends.append(second_contact(view))
    for end in ends:
        if disc.roller:
            canvas.circle(end, disc.roller * view.scale, OUTLINE)
            canvas.dot(end)
        if view.extent.pivots:
            canvas.line(end, pivot + (end - pivot) / abs(end - pivot) * 0.35 * canvas.sizes.normal, OUTLINE)
        else:
            broken = view.at_ring(end, pivot, view.ring)
            canvas.line(end, broken, OUTLINE)
            scheme.break_mark(canvas, broken, pivot - end)
    if view.extent.pivots:
        scheme.bearing(canvas, pivot)
