"""The scheme of the fillet's formulas: the rack's rounded corner at the moment it cuts the point K.

It shows one made-up gear for every variant, chosen so that e, η and ξ are all long enough to read.
"""

import cmath
import math

from drawgear.core.numeric import Points
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import Gear
from drawgear.geometry.rack import Rack
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.annotation.dimensions import angular, linear
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.layers import CENTRE, RESULT, THIN, Layer

_GEAR = Gear(Rack(), m=20.0, z=8, x=0.3)  # its module is in mm of paper
_NORMAL = math.radians(48)  # t
_ROOM = Box(-95, -12, 50, 135)
_AXIS_LENGTH = 125.0
_TOOTH = Layer("OUTLINE", RESULT.weight)


def fillet_figure() -> Drawing:
    """The blank's centre is the origin, and the pole of the cutting mesh is straight above it."""
    gear = _GEAR
    flank = Flank(gear)
    corner = gear.m * (gear.rack.corner_centre - gear.rack.rho * cmath.exp(1j * _NORMAL) + 1j * gear.x)
    pole = 1j * gear.r
    point = pole + corner.imag * (1 / math.tan(_NORMAL) + 1j)
    gap_axis = point.real - corner.real
    turn = cmath.exp(-1j * gap_axis / gear.r)

    canvas = Canvas(_ROOM, FIGURE_SIZES)
    canvas.polyline(turn * flank.tooth, _TOOTH)
    edge = gear.m * (gear.rack.profile(1) + 1j * gear.x) + pole + gap_axis
    canvas.polyline(edge, THIN)
    top = float(edge.imag.max())
    canvas.line(complex(gap_axis, point.imag - 12), complex(gap_axis, top + 14), CENTRE)
    canvas.line(pole + _ROOM.left + 15, pole + _ROOM.right - 8, THIN)
    canvas.arc(0j, gear.r, math.radians(65), math.radians(150), CENTRE)
    canvas.line(0j, pole + 22j, CENTRE)
    canvas.line(point, pole + 26 * cmath.exp(1j * _NORMAL), THIN)
    _axes(canvas, turn)
    for each in (point, pole):
        canvas.dot(each)

    linear(canvas, complex(gap_axis, top), point, "e", [11], angle=0)
    linear(canvas, pole, point, "ξ", [15], angle=0)
    linear(canvas, pole, point, "η", [25], angle=math.pi / 2)
    angular(canvas, pole, 0, _NORMAL, "t", [18])
    angular(canvas, 0j, math.pi / 2, math.pi / 2 + cmath.phase(turn), "φ", [35])
    canvas.label(point, "K", prefer=-1j)
    canvas.label(pole, "P_[0]", prefer=1 - 1j)
    canvas.label(0j, "O_[1]", prefer=-1)
    _key_numbers(canvas, edge, pole)
    return canvas.finished()


def _axes(canvas: Canvas, turn: complex) -> None:
    for name, tip in (("X", 35 * turn), ("Y", 1j * _AXIS_LENGTH * turn)):
        canvas.arrow(0j, tip, THIN)
        canvas.add(Text(tip + 2 - 3j if name == "X" else tip - 5, name, FIGURE_SIZES.normal))


def _key_numbers(canvas: Canvas, edge: Points, pole: complex) -> None:
    """1 the rack, 2 its rolling line, 3 the reference circle."""
    canvas.label(complex(edge[-2]), "1", prefer=1 + 1j)
    canvas.label(pole + _ROOM.left + 20, "2", prefer=1j)
    canvas.label(pole * cmath.exp(1j * math.radians(55)), "3", prefer=-1)
