"""The four-bar that replaces the pair at one point of contact, to scale."""

import math

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.layout.annotation.canvas import A1_SIZES, Canvas
from drawgear.layout.kinematics.symbols import KinematicScheme
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CENTRE, PITCH_CIRCLES, RESULT
from drawgear.layout.sheet.page import largest_scale
from drawgear.mechanisms.non_involute.geometry.design import Design
from drawgear.mechanisms.non_involute.geometry.path import Contacts

_STRAIGHT = 1e6  # a radius of curvature, in centre distances, that only roundoff keeps finite
# In heights of the text.
_MARGIN = 5
_ARC = 8  # half the length of a pitch circle's arc
_PAST_BLOCK = 3  # the end of a rail


def curvature_radii(contacts: Contacts) -> list[Floats]:
    """ρ1 and ρ2, infinite where the flank is straight."""
    return [np.where(np.abs(rho) > _STRAIGHT * contacts.centrodes.aw, np.inf, rho) for rho in contacts.rho]


def has_slider(design: Design) -> bool:
    """A straight flank has no centre of curvature, so a block on a rail stands for that hinge."""
    return bool(np.isinf(curvature_radii(design.shown)).any())


def _points(design: Design) -> dict[str, complex]:
    shown = design.shown
    normal = np.exp(1j * shown.alpha[0])
    contact = shown.points[0]
    first, second = design.centrodes.radii
    points = {"O_[1]": -1j * first, "O_[2]": 1j * second, "P": 0j, "K": contact}
    for name, side, rho in zip(("C_[1]", "C_[2]"), (-1, 1), curvature_radii(shown), strict=True):
        if np.isfinite(rho[0]):
            points[name] = contact + side * rho[0] * normal
    return points


def four_bar_scale(design: Design, room: Box, text: float) -> float:
    bounds = Box.around(list(_points(design).values()))
    return largest_scale(lambda scale: bounds.size.scaled(scale).fits_in(room.grown(-_MARGIN * text).size))


def draw_four_bar(canvas: Canvas, room: Box, design: Design, scale: float) -> None:
    text = canvas.sizes.normal
    true = _points(design)
    pole = room.centre - Box.around(list(true.values())).centre * scale
    points = {name: pole + scale * point for name, point in true.items()}
    contact = points["K"]
    centres = [points[name] for name in ("C_[1]", "C_[2]") if name in points]
    canvas.line(points["O_[1]"], points["O_[2]"], CENTRE)
    for name, radius in zip(("O_[1]", "O_[2]"), design.centrodes.radii, strict=True):
        facing = float(np.angle(pole - points[name]))
        half = min(_ARC * text / (radius * scale), math.pi / 3)
        canvas.arc(points[name], radius * scale, facing - half, facing + half, PITCH_CIRCLES)
    canvas.paste(_links(points, 1j * np.exp(1j * design.shown.alpha[0]), text).drawing())
    if not has_slider(design):
        canvas.line(contact, centres[0], CENTRE)
        for centre in centres:
            half = min(2.5 * text / abs(contact - centre), 0.7)
            facing = float(np.angle(contact - centre))
            canvas.arc(centre, abs(contact - centre), facing - half, facing + half, RESULT)
    for name in "PK":
        canvas.dot(points[name])
    for name, point in points.items():
        canvas.label(point, name)


def _links(points: dict[str, complex], tangent: complex, text: float) -> KinematicScheme:
    scheme = KinematicScheme(text / A1_SIZES.normal)
    contact = points["K"]
    coupler = []
    for number, ground in ((1, -1j), (2, 1j)):
        axis = points[f"O_[{number}]"]
        scheme.pivot(axis, ground)
        joint = points.get(f"C_[{number}]")
        if joint is None:
            foot = contact + tangent * ((axis - contact) / tangent).real
            outwards = (contact - foot) / abs(contact - foot)
            if abs(foot - axis) > 0.1:
                scheme.bar(axis, foot)
            scheme.rail(foot, contact + _PAST_BLOCK * text * outwards)
            scheme.block(contact, tangent)
        else:
            scheme.bar(axis, joint)
            scheme.hinge(joint)
        coupler.append(contact if joint is None else joint)
    scheme.bar(*coupler)
    return scheme
