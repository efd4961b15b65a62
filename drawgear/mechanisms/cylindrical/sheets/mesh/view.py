"""The lines of the mesh view: teeth, circles, the line of action and the constructions on them."""

import cmath
import math
from dataclasses import replace

import numpy as np

from drawgear.core.numeric import Points
from drawgear.layout.shapes import layers
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Drawing, Segments, Shape
from drawgear.layout.shapes.hatch import stations
from drawgear.layout.shapes.layers import CENTRE, RESULT_WEIGHT, TEETH, Layer
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import NUMBERED_TOOTH, TEETH_DRAWN, Member, Scene

ACTIVE = Layer("ACTIVE-1", RESULT_WEIGHT), Layer("ACTIVE-2", RESULT_WEIGHT)
ARCS = Layer("ARC-1", RESULT_WEIGHT), Layer("ARC-2", RESULT_WEIGHT)
PATH = Layer("PATH-OF-CONTACT", RESULT_WEIGHT)
ACTION = Layer("LINE-OF-ACTION")
CONSTRUCTION = Layer("CONSTRUCTION")
MARKS = Layer("ACTIVE-MARKS")
RIGHT_ANGLES = Layer("RIGHT-ANGLES")
CIRCLES = {
    "a": layers.TIP_CIRCLES,
    "w": layers.PITCH_CIRCLES,
    "": layers.REFERENCE_CIRCLES,
    "b": layers.BASE_CIRCLES,
    "f": layers.ROOT_CIRCLES,
}
_TANGENT_LENGTH = 0.25  # either way from the pole, in pitches, past the arcs of action

# In heights of small text.
_OVERRUN = 1.3  # of a line past what it shows
_BAND = 0.75
_RIGHT_ANGLE = 1.3
PAST_FIRST_GAP = 3.5  # where the tooth's depth is dimensioned
_TOWARDS_CENTRE = 55  # the line of centres, under the roots of a gear whose centre is off the paper


def main_view(placement: Placement) -> Drawing:
    scene = placement.scene
    unit = placement.sizes.small
    drawing = contact_zone(scene, unit)
    for member in scene.members:
        _circles(drawing, placement, member)
        _normals(drawing, placement, member)
        _base_radius(drawing, placement, member)
    left, right = centre_line_ends(placement)
    drawing.line(left, right, CENTRE)
    drawing.polyline(scene.along(np.array(action_line_ends(placement))), ACTION)
    return inside_box(drawing, placement.room.box)


def contact_zone(scene: Scene, unit: float) -> Drawing:
    """What the main view and an enlarged detail both show."""
    mesh = scene.mesh
    drawing = Drawing()
    for member in scene.members:
        drawing.polyline(member.outline(), TEETH[member.index])
        ends = np.array([member.root - min(2 * _OVERRUN * unit, member.body), member.tip + _OVERRUN * unit])
        for tooth in TEETH_DRAWN:
            drawing.polyline(member.at(ends, member.axis(tooth)), CENTRE)
        _active_profile(drawing, member, unit)
        drawing.add(member.level(0.0, member.rolled(mesh.start), member.rolled(mesh.end), ARCS[member.index]))
    drawing.line(scene.along(mesh.start), scene.along(mesh.end), PATH)
    if not scene.members[1].is_rack:  # a rack's rolling line is that tangent
        reach = 1j * tangent_reach(scene)
        drawing.line(scene.pole - reach, scene.pole + reach, CONSTRUCTION)
    return drawing


def marks_as_obstacles(drawing: Drawing) -> list[Shape]:
    """Thin as they are, the hatched bands and the signs of right angles must not be broken around a text."""
    return [replace(shape, layer=layers.RESULT) for shape in drawing.shapes() if shape.layer in (MARKS, RIGHT_ANGLES)]


def tangent_reach(scene: Scene) -> float:
    pinion = scene.members[0]
    return float(max(abs(pinion.rolled(at)) for at in pinion.active_ends) + _TANGENT_LENGTH * scene.pitch)


def centre_line_ends(placement: Placement) -> tuple[complex, complex]:
    """Just past each centre that is on the paper, and well into a gear whose centre is not."""
    scene = placement.scene
    box = placement.room.box
    unit = placement.sizes.small
    places = []
    for member in scene.members:
        if member.centre is not None and placement.shows_centre(member):
            places += [member.centre.real - _OVERRUN * unit, member.centre.real + _OVERRUN * unit]
        elif member.curvature < 0:
            places.append(box.left)
        elif member.curvature > 0:
            places.append(member.at(member.root - _TOWARDS_CENTRE * unit, 0.0).real)
        places.append(member.at(member.root - min(5 * unit, member.body), 0.0).real)
    left = max(min(places), box.left + unit)
    right = min(max(places), box.right - unit)
    return complex(left, scene.pole.imag), complex(right, scene.pole.imag)


def action_line_ends(placement: Placement) -> tuple[float, float]:
    """The l of both ends: just past N1 and N2 or at the paper's edge; past B2 where no N lies that way."""
    scene = placement.scene
    past = _OVERRUN * placement.sizes.small / scene.scale
    places = [max(scene.mesh.end, 0.0) + scene.mesh.pair.pb / 2]
    places += [member.tangent_at for member in scene.members if not member.is_rack]
    if scene.members[1].curvature > 0:
        del places[0]
    return placement.line_extent(min(places)) - past, placement.line_extent(max(places)) + past


def base_points(placement: Placement, member: Member) -> dict[str, complex]:
    """Those of L′ and M′ that the base circle reaches on the paper, by their letter."""
    if member.is_rack:
        return {}
    points = {}
    margin = placement.sizes.normal
    for letter, at in zip("LM", member.active_ends, strict=True):
        height, run = member.base_point(at)
        beyond = run + math.copysign(margin, run)
        if beyond in placement.circle_runs(member, height, min(beyond, 0), max(beyond, 0)):
            points[letter] = complex(member.at(height, run))
    return points


def _circles(drawing: Drawing, placement: Placement, member: Member) -> None:
    unit = placement.sizes.small
    start = member.axis(NUMBERED_TOOTH - 0.5) - (PAST_FIRST_GAP + _OVERRUN) * unit
    for ray in placement.fans[member.index].rays:
        runs = [start, ray.run + _OVERRUN * unit]
        if not placement.shows_radius(member, ray) and not base_points(placement, member):
            continue
        if ray.name == "b":
            runs += [
                member.base_point(at)[1] + way * 2 * _OVERRUN * unit for at in member.active_ends for way in (-1, 1)
            ]
        low, high = placement.circle_runs(member, ray.height, min(runs), max(runs))
        if high > low:
            drawing.add(member.level(ray.height, low, high, CIRCLES[ray.name]))


def _active_profile(drawing: Drawing, member: Member, unit: float) -> None:
    """With its band inside the tooth, and the arcs that bring B1 and B2 onto it."""
    scene = member.scene
    profile = member.active_profile()
    drawing.polyline(profile, ACTIVE[member.index])
    points, directions = stations(profile, 0.5 * unit)
    inner = points - 1j * directions * min(_BAND * unit, 0.05 * scene.tooth_height)
    drawing.polyline([points[0], *inner, points[-1]], MARKS)
    if len(points) > 1:
        drawing.add(Segments(points[:-1], inner[1:], MARKS))
    for at in member.active_ends:
        height, run = member.profile(at)
        if not math.isclose(height, member.tip, abs_tol=1e-3):  # else the tip circle is that arc
            drawing.add(member.level(height, run, member.locate(scene.along(at))[1], CONSTRUCTION))


def normal(member: Member, at: float, *others: complex) -> Points:
    """From the profile's point that works at l = `at` to the pitch circle, and on to any other points of that line."""
    points = np.array([member.at(*member.profile(at)), member.at(0.0, member.rolled(at)), *others])
    direction = member.scene.heading * cmath.rect(1, member.curvature * member.rolled(at))
    order = np.argsort((points / direction).real)
    return points[order[[0, -1]]]


def _normals(drawing: Drawing, placement: Placement, member: Member) -> None:
    touching = base_points(placement, member)
    for letter, at in zip("LM", member.active_ends, strict=True):
        others = [touching[letter]] if letter in touching else []
        drawing.polyline(normal(member, at, *others), CONSTRUCTION)


def _base_radius(drawing: Drawing, placement: Placement, member: Member) -> None:
    """From N to the centre, with the sign of a right angle."""
    if member.centre is None or not placement.shows_tangent_point(member):
        return
    scene = placement.scene
    unit = placement.sizes.small
    foot = scene.along(member.tangent_at)
    length = abs(member.centre - foot)
    inward = (member.centre - foot) / length
    if not placement.shows_centre(member):
        length = min(length, _TOWARDS_CENTRE * unit / 2)
    length = placement.room.extent(lambda distances: foot + inward * distances, 0.0, length)
    drawing.line(foot, foot + inward * length, CONSTRUCTION)
    to_pole = -math.copysign(1, member.tangent_at) * scene.heading
    side = min(_RIGHT_ANGLE * unit, length)
    drawing.polyline(foot + side * np.array([inward, inward + to_pole, to_pole]), RIGHT_ANGLES)
