"""The four-bar that replaces the pair at one point of contact, to scale."""

import math

import numpy as np

from drawgear.layout.annotation.canvas import A1_SIZES, Canvas
from drawgear.layout.kinematics.symbols import KinematicScheme
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CENTRE, PITCH_CIRCLES, RESULT
from drawgear.layout.sheet.page import largest_scale
from drawgear.mechanisms.non_involute.geometry.design import Design

_MARGIN = 5  # heights of the text
_ARC = 8  # half the length of a pitch circle's arc, in the same unit


def _joints(design: Design) -> dict[str, complex]:
    shown = design.shown
    normal = np.exp(1j * shown.alpha[0])
    contact = shown.points[0]
    first, second = design.centrodes.radii
    return {
        "O_[1]": -1j * first,
        "C_[1]": contact - shown.rho[0][0] * normal,
        "C_[2]": contact + shown.rho[1][0] * normal,
        "O_[2]": 1j * second,
    }


def four_bar_scale(design: Design, room: Box, text: float) -> float:
    bounds = Box.around([*_joints(design).values(), design.shown.points[0]])
    return largest_scale(lambda scale: bounds.size.scaled(scale).fits_in(room.grown(-_MARGIN * text).size))


def draw_four_bar(canvas: Canvas, room: Box, design: Design, scale: float) -> None:
    text = canvas.sizes.normal
    joints = _joints(design)
    contact = design.shown.points[0]
    pole = room.centre - Box.around([*joints.values(), contact]).centre * scale
    points = {name: pole + scale * point for name, point in {**joints, "P": 0j, "K": contact}.items()}
    canvas.line(points["O_[1]"], points["O_[2]"], CENTRE)
    for name, radius in zip(("O_[1]", "O_[2]"), design.centrodes.radii, strict=True):
        facing = float(np.angle(pole - points[name]))
        half = min(_ARC * text / (radius * scale), math.pi / 3)
        canvas.arc(points[name], radius * scale, facing - half, facing + half, PITCH_CIRCLES)
    scheme = KinematicScheme(text / A1_SIZES.normal)
    scheme.bar(*(points[name] for name in joints))
    scheme.pivot(points["O_[1]"], -1j)
    scheme.pivot(points["O_[2]"], 1j)
    scheme.hinge(points["C_[1]"])
    scheme.hinge(points["C_[2]"])
    canvas.paste(scheme.drawing())
    canvas.line(points["K"], points["C_[1]"], CENTRE)
    for name in ("C_[1]", "C_[2]"):
        to_contact = points["K"] - points[name]
        half = min(2.5 * text / abs(to_contact), 0.7)
        facing = float(np.angle(to_contact))
        canvas.arc(points[name], abs(to_contact), facing - half, facing + half, RESULT)
    for name in "PK":
        canvas.dot(points[name])
    for name, point in points.items():
        canvas.label(point, name)
