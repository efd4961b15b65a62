"""The pair in mesh at the pole, with its curved path of contact."""

import cmath
import math

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import radial
from drawgear.layout.annotation.shelved import angular
from drawgear.layout.kinematics.symbols import turning_arrow
from drawgear.layout.shapes.drawing import Box, Size
from drawgear.layout.shapes.layers import CENTRE, PITCH_CIRCLES, RESULT, ROOT_CIRCLES, TEETH, THIN, TIP_CIRCLES
from drawgear.mechanisms.non_involute.geometry.design import Design
from drawgear.mechanisms.non_involute.geometry.teeth import Teeth
from drawgear.mechanisms.non_involute.schema import CYCLOIDAL, DEFAULT_ROLLING

FEWEST_TEETH = 3
_ROOM = Size(30, 14)  # around the teeth for the radii, in heights of the text
_PAST_TEETH = 7  # how far the circles run on, in the same unit
_ROLLING_DEPTH = 7  # how far a rolling circle runs on under the roots, in the same unit
_LEAST_SHOWN_ANGLE = math.radians(1)


def _rows(teeth: Teeth, count: int) -> list[Points]:
    """That many teeth of each gear, in true size."""
    return [teeth.in_mesh(index, teeth.row(index, -(count // 2), count)) for index in (0, 1)]


def mesh_size(design: Design, scale: float, text: float, count: int = FEWEST_TEETH) -> Size:
    bounds = Box.around(np.concatenate(_rows(design.teeth, count)))
    return Size(bounds.width * scale + _ROOM.width * text, bounds.height * scale + _ROOM.height * text)


def draw_mesh(
    canvas: Canvas,
    room: Box,
    design: Design,
    scale: float,
    words: Words,
    count: int = FEWEST_TEETH,
    *,
    radii: bool = True,
) -> complex:
    """The pinion is below and turns clockwise. Returns the pole."""
    teeth = design.teeth
    text = canvas.sizes.normal
    rows = _rows(teeth, count)
    bounds = Box.around(np.concatenate(rows))
    pole = room.centre - bounds.centre * scale
    first, second = design.centrodes.radii
    centres = pole - 1j * first * scale, pole + 1j * second * scale
    for row, layer in zip(rows, TEETH, strict=True):
        canvas.polyline(pole + row * scale, layer)
    ends = pole + 1j * (scale * np.array([bounds.bottom, bounds.top]) + 4 * text * np.array([-1, 1]))
    canvas.line(ends[0], ends[1], CENTRE)
    spans = [_circles(canvas, teeth, index, centres[index], pole + rows[index] * scale, scale) for index in (0, 1)]
    path = pole + teeth.contacts.points * scale
    canvas.polyline(path, RESULT)
    reach = max(abs(path[0] - pole), abs(path[-1] - pole))
    canvas.line(pole - reach, pole + 1.3 * reach, THIN)
    points = {"P": pole, "B_[1]": path[0], "B_[2]": path[-1], "K": pole + design.shown.points[0] * scale}
    for point in points.values():
        canvas.dot(point)
    if design.alpha_w > _LEAST_SHOWN_ANGLE:
        normal = np.exp(1j * design.alpha_w)
        canvas.line(pole - 0.5 * reach * normal, pole + 1.3 * reach * normal, THIN)
        angle = f"α_[w] = {words.angle(design.alpha_w)}"
        angular(canvas, pole, 0, design.alpha_w, angle, [reach * share for share in (1.25, 1.15, 0.8, 0.6)])
    for name, point in points.items():
        canvas.label(point, name)
    for index in (0, 1):
        _turning(canvas, teeth, index, centres[index], scale)
        canvas.label(ends[index], words("non_involute.sheet.towards", centre=f"O_[{index + 1}]"), prefer=-1)
        if radii:
            _radii(canvas, teeth, index, centres[index], spans[index], scale, words)
    if radii:
        _rolling_circles(canvas, room, design, pole, scale, words)
    return complex(pole)


def rolling_radii(design: Design) -> list[float]:
    """Of the circles that trace a cycloidal pair's flanks; none for another profile."""
    if design.given.profile != CYCLOIDAL:
        return []
    return [(design.given.rolling or DEFAULT_ROLLING) * radius for radius in design.centrodes.radii]


def _rolling_circles(canvas: Canvas, room: Box, design: Design, pole: complex, scale: float, words: Words) -> None:
    """Each carries its half of the path on into its gear's body, where its radius is named."""
    text = canvas.sizes.normal
    for index, true_radius in enumerate(rolling_radii(design)):
        radius = true_radius * scale
        inwards = 1j if index else -1j
        dedendum = (design.centrodes.radii[index] - design.teeth.rf(index)) * scale
        sweep = math.acos(max(1 - (dedendum + _ROLLING_DEPTH * text) / radius, -1))
        aside = (room.right - pole.real if index else pole.real - room.left) - _ROLLING_DEPTH * text
        if aside < radius:  # a large circle would leave the view first
            sweep = min(sweep, math.asin(aside / radius))
        start = cmath.phase(-inwards)
        centre = pole + inwards * radius
        canvas.arc(centre, radius, start, start + sweep, THIN)
        markup = f"g_[{index + 1}] = {words.short(true_radius)}"
        radial(canvas, centre, radius, markup, [start + sweep * share for share in (0.97, 0.93, 0.89)])


def _circles(canvas: Canvas, teeth: Teeth, index: int, centre: complex, row: Points, scale: float) -> float:
    """They run on past the teeth at one end, whose direction is returned."""
    facing = -math.pi / 2 if index else math.pi / 2
    angles = facing + np.angle((row - centre) * np.exp(-1j * facing))
    pitch_radius = teeth.centrodes.radii[index]
    past = _PAST_TEETH * canvas.sizes.normal / (pitch_radius * scale)
    circles = (teeth.ra(index), TIP_CIRCLES), (pitch_radius, PITCH_CIRCLES), (teeth.rf(index), ROOT_CIRCLES)
    for radius, layer in circles:
        canvas.arc(centre, radius * scale, angles.min() - past, angles.max() + past / 4, layer)
    return float(angles.min())


def _radii(canvas: Canvas, teeth: Teeth, index: int, centre: complex, end: float, scale: float, words: Words) -> None:
    pitch_radius = teeth.centrodes.radii[index]
    past = _PAST_TEETH * canvas.sizes.normal / (pitch_radius * scale)
    circles = ("f", teeth.rf(index)), ("w", pitch_radius), ("a", teeth.ra(index))
    for step, (name, radius) in enumerate(circles):
        direction = end - past * (0.15 + 0.38 * step)
        markup = f"r_[{name}{index + 1}] = {words.short(radius)}"
        radial(canvas, centre, radius * scale, markup, [direction], distances=(8, 14, 22, -8))


def _turning(canvas: Canvas, teeth: Teeth, index: int, centre: complex, scale: float) -> None:
    text = canvas.sizes.normal
    radius = teeth.rf(index) * scale - 2.5 * text
    if radius < 3 * text:
        return
    sweep = min(5 * text / radius, 0.8)
    middle = (-math.pi / 2 if index else math.pi / 2) + (1 if index else -1) * sweep
    canvas.paste(turning_arrow(centre, radius, middle, 1 if index else -1, sweep, text))
    outward = np.exp(1j * middle)
    canvas.label(centre + radius * outward, f"ω_[{index + 1}]", prefer=-outward)
