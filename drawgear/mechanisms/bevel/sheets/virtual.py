"""The teeth of the virtual spur pair in mesh, with the line of centres upright."""

import cmath
import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.geometry.gear import Gear
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.sections import minutes_text, size_text
from drawgear.layout.annotation.shelved import angular, radial
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import (
    BASE_CIRCLES,
    CENTRE,
    OUTLINE,
    REFERENCE_CIRCLES,
    RESULT,
    ROOT_CIRCLES,
    THIN,
    TIP_CIRCLES,
)
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.bevel.geometry.pair import BevelPair
from drawgear.mechanisms.gears.pose import Pose, PosedGear

_LAYERS = {"va": TIP_CIRCLES, "v": REFERENCE_CIRCLES, "vb": BASE_CIRCLES, "vf": ROOT_CIRCLES}


def virtual_view(pair: BevelPair, words: Words, canvas: Canvas) -> View:
    area = canvas.area
    text = canvas.sizes.normal
    mesh = pair.virtual
    alpha = pair.rack.alpha
    width = max(3.6 * math.pi * pair.m, 2.3 * max(-mesh.start, mesh.end))
    depth = max(gear.r - min(_circles(gear).values()) for gear in mesh.pair.gears)
    scale = largest_scale(lambda k: k * width <= area.width and 2 * k * depth + 25 * text <= area.height)
    pose = Pose(mesh, area.centre, scale, -alpha)
    reach = min(area.height / 2 - text, scale * 1.6 * depth + 13 * text)
    window = Box(area.left + 1, pose.pole.imag - reach, area.right - 1, pose.pole.imag + reach)

    lines = Drawing()
    spans = [_gear(lines, gear, pose.pole, window) for gear in pose.gears]
    tangent_points = pose.along(-mesh.pair.n1p), pose.along(mesh.pair.pn2)
    half = min(area.width / 2, scale * 2.6 * math.pi * pair.m)
    lines.line(pose.gears[0].centre, pose.gears[1].centre, CENTRE)
    lines.line(pose.pole - half, pose.pole + half, THIN)
    lines.line(pose.along(-half / scale), pose.along(half / scale), THIN)
    lines.line(pose.along(mesh.start), pose.along(mesh.end), RESULT)
    canvas.paste(inside_box(lines, window))

    points = {"$P$": pose.pole, "$B_[1]$": pose.along(mesh.start), "$B_[2]$": pose.along(mesh.end)}
    for number, (gear, point) in enumerate(zip(pose.gears, tangent_points, strict=True), 1):
        if abs(point - pose.pole) < half and window.grown(-text).holds(point):
            points[f"$N_[{number}]$"] = point
        if window.holds(gear.centre):
            points[f"$O_[v{number}]$"] = gear.centre
    for point in points.values():
        canvas.dot(point)
    for name, point in points.items():
        canvas.label(point, name)
    for number, (gear, up) in enumerate(zip(pose.gears, (1j, -1j), strict=True), 1):
        if not window.holds(gear.centre):
            towards = words("bevel.view.towards", point=f"$O_[v{number}]$")
            canvas.label(pose.pole + up * (reach - text), towards, prefer=1)
    radii = [half * share for share in (0.95, 0.88, 0.8, 0.7, 0.6, 0.5)]
    angular(canvas, pose.pole, -alpha, 0, minutes_text("α", alpha), radii)
    for number, (gear, span) in enumerate(zip(pose.gears, spans, strict=True), 1):
        _radii(canvas, gear, number, span, words)
    return View(canvas.finished(), scale)


def _circles(gear: Gear) -> dict[str, float]:
    """By index. The base circle of a large gear lies far from its teeth and is left out."""
    base = {"vb": gear.rb} if gear.rb > gear.rf - 0.8 * gear.m else {}
    return {"va": gear.ra, "v": gear.r, **base, "vf": gear.rf}


def _gear(drawing: Drawing, posed: PosedGear, pole: complex, window: Box) -> tuple[float, float]:
    """Draws the whole teeth that fit, and the circles over them; returns the directions of their ends."""
    gear = posed.flank.gear
    towards = cmath.phase(pole - posed.centre)
    offset = (posed.axis - towards + math.pi) % math.tau - math.pi
    near = [k for k in range(-3, 4) if abs(offset + k * gear.tau) < min(1.3, 2.6 * gear.tau)]
    shown = [k for k in near if window.holds(posed.teeth(k, 1)).all()] or [0]
    drawing.polyline(posed.teeth(shown[0], shown[-1] - shown[0] + 1), OUTLINE)
    start, end = (towards + offset + k * gear.tau for k in (shown[0] - 0.5, shown[-1] + 0.5))
    past = 0.15 * gear.tau
    for name, radius in _circles(gear).items():
        drawing.arc(posed.centre, posed.scale * radius, start - past, end + past, _LAYERS[name])
    return start, end


def _radii(canvas: Canvas, posed: PosedGear, number: int, span: tuple[float, float], words: Words) -> None:
    gear = posed.flank.gear
    circles = _circles(posed.flank.gear)
    shares = np.linspace(0.02, 0.98, 33)
    for liked, (name, radius) in zip((0.05, 0.3, 0.95, 0.7), circles.items(), strict=False):
        directions = span[0] + (span[1] - span[0]) * shares[np.argsort(np.abs(shares - liked))]
        below_teeth = max(posed.scale * (radius - min(circles.values())), canvas.arrow_length)
        beyond_tips = -posed.scale * (gear.ra - radius) - 7
        distances = [below_teeth + gap for gap in (2, 6, 14)] + [beyond_tips]
        text = size_text(words, f"r_[{name}{number}]", radius)
        radial(canvas, posed.centre, posed.scale * radius, text, directions, distances)
