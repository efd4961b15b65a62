"""The teeth in mesh through one pitch, after which they look the same again.

The pole is at the origin, and the pinion above it drives anticlockwise. The view depends on the module alone,
so the picture holds still while the shifts change.
"""

import cmath
import math

import numpy as np

from drawgear.core.messages import message
from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.geometry.mesh import Mesh
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.layers import CENTRE, DASHED, THIN
from drawgear.mechanisms.live import BLANK, DRIVEN, DRIVER, MARK, SIZE, TRACE, Animation, Body, Picture, Scene

FRAMES = 60
_SECONDS = 3.0
_VIEW = Box(-SIZE / 2, -SIZE / 3, SIZE / 2, SIZE / 3)
_PITCHES_ACROSS = 3.6
_TEETH_DRAWN = 11
_RIM = 8.0  # modules of a ring beyond its roots, which is past the view
_CONTACT = 1.1  # mm; the radius of its dot
_POINT = 0.5
_LABEL = 3.0
_BORE = 0.22  # of the pitch radius, in the picker's picture


def meshing(mesh: Mesh, words: Words) -> Animation:
    pair = mesh.pair
    scale = SIZE * math.cos(pair.beta) / (_PITCHES_ACROSS * math.pi * pair.m)
    entering = mesh.start + float(pair.pb) * np.arange(FRAMES) / FRAMES
    frames = []
    readings = []
    for number, first in enumerate(entering):
        contacts = np.arange(first, mesh.end, float(pair.pb))
        frames.append(Drawing())
        for at in contacts:
            frames[-1].circle(complex(scale * _along(mesh, at)), _CONTACT, MARK)
        angle = words.number(360 / pair.z1 * number / FRAMES, 1)
        readings.append(message("live.cylindrical.reading", angle=angle, pairs=len(contacts)).text(words.language))
    bodies = [_body(mesh, index, entering, scale) for index in (0, 1)]
    return Animation([Scene(_VIEW, _lines(mesh, scale), bodies, frames)], readings, _SECONDS)


def whole_pair(mesh: Mesh) -> Picture:
    """Of an external pair, laid on its side."""
    drawing = Drawing()
    for index, layer in enumerate((DRIVER, DRIVEN)):
        flank = mesh.flanks[index]
        centre = _centre(mesh, index)
        turn = np.exp(1j * _angles(mesh, index, np.zeros(1)))
        drawing.polyline(1j * (centre + turn * flank.outline()), layer, closed=True)
    for index in (0, 1):
        drawing.circle(1j * _centre(mesh, index), _BORE * mesh.flanks[index].gear.r, BLANK)
    return Picture.fitted(drawing)


def _along(mesh: Mesh, at: float | Floats) -> complex | Points:
    """The point of the line of action at l = `at`."""
    return at * cmath.rect(1, -mesh.pair.alpha_w)


def _centre(mesh: Mesh, index: int) -> complex:
    gear = mesh.flanks[index].gear
    is_above = index == 0 or gear.sign == INTERNAL
    return complex(0, mesh.pair.rw(gear) * (1 if is_above else -1))


def _touching(mesh: Mesh, index: int, contacts: Floats) -> Points:
    """The points of tooth 0, as it stands on +y, that are in contact at those l."""
    flank = mesh.flanks[index]
    right = flank.involute_at(np.array([mesh.roll(index, at) for at in contacts]))
    return right if flank.gear.sign == INTERNAL else -right.conj()


def _angles(mesh: Mesh, index: int, contacts: Floats) -> Floats:
    return np.angle((_along(mesh, contacts) - _centre(mesh, index)) / _touching(mesh, index, contacts))


def _body(mesh: Mesh, index: int, contacts: Floats, scale: float) -> Body:
    drawing = Drawing()
    drawing.polyline(scale * _near_teeth(mesh, index), DRIVEN if index else DRIVER, closed=True)
    if mesh.flanks[index].gear.sign == STRAIGHT:
        shifts = _along(mesh, contacts) - _touching(mesh, index, contacts)
        return Body(drawing, [0.0] * FRAMES, (scale * shifts).tolist())
    return Body(drawing, _angles(mesh, index, contacts).tolist(), [scale * _centre(mesh, index)] * FRAMES)


def _near_teeth(mesh: Mesh, index: int) -> Points:
    """A closed outline with the teeth that come into view."""
    flank = mesh.flanks[index]
    gear = flank.gear
    count = int(min(gear.z, _TEETH_DRAWN))
    edge = flank.teeth(-(count // 2), count)
    if gear.sign == STRAIGHT:
        return np.r_[edge, edge[[-1, 0]] - 1j * _RIM * gear.m]
    if gear.sign == INTERNAL:
        back = np.exp(-1j * gear.tau * np.arange(count + 1)) * edge[-1] / abs(edge[-1])
        return np.r_[edge, back * (gear.rf + _RIM * gear.m)]
    return flank.outline() if gear.z < 2 * _TEETH_DRAWN else np.r_[edge, 0]


def _lines(mesh: Mesh, scale: float) -> Drawing:
    """The pitch and base circles, and the line of action with its points."""
    pair = mesh.pair
    drawing = Drawing()
    for index, gear in enumerate(pair.gears):
        if gear.sign == STRAIGHT:
            drawing.line(-SIZE, SIZE, CENTRE)
            continue
        centre = scale * _centre(mesh, index)
        pole = cmath.phase(-centre)
        for radius, layer in ((abs(centre), CENTRE), (scale * gear.rb, DASHED)):
            half = min(SIZE / radius, math.pi)
            drawing.arc(centre, radius, pole - half, pole + half, layer)
    heading = complex(_along(mesh, 1.0))
    drawing.line(-SIZE * heading, SIZE * heading, THIN)
    drawing.line(scale * mesh.start * heading, scale * mesh.end * heading, TRACE)
    points = {"B_[1]": mesh.start, "P": 0.0, "B_[2]": mesh.end}
    tangents = {"N_[1]": -pair.n1p, "N_[2]": pair.sign * pair.pn2} if pair.sign else {"N_[1]": -pair.n1p}
    for names, side in ((points, 1j), (tangents, -1j)):
        for name, at in names.items():
            point = complex(scale * at * heading)
            drawing.circle(point, _POINT, THIN)
            drawing.add(Text(point + 1.4 * _LABEL * side * heading, name, _LABEL, 0.5, 0.5))
    return drawing
