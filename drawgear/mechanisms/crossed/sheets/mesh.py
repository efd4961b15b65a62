"""The mesh in the normal section, enlarged: the pinion's teeth above, the wheel's below."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.sections import broken_cut, centring, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import angular, linear
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CENTRE, PITCH_CIRCLES, RESULT, THIN
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.crossed.geometry.normal_section import in_normal_plane, teeth
from drawgear.mechanisms.crossed.geometry.pair import CrossedPair, Member

_RIM = 0.9  # modules of metal under the roots
_WIDEST = 0.75  # the sine of the turn, about a gear's axis, to which its teeth are shown


@dataclass(frozen=True)
class _Piece:
    """Of one gear, in true size."""

    edge: Points
    back: Points
    pitch: Points

    @classmethod
    def of(cls, member: Member, first: int, last: int, side: int) -> "_Piece":
        gear = member.gear
        offset = float(gear.half_angle(member.roll_w))
        widest = math.asin(_WIDEST) + _WIDEST * math.tan(member.beta_w) ** 2
        widest = min(widest, 0.95 * math.pi)
        shown = [k for k in range(first, last + 1) if abs(k * gear.tau - offset) + gear.tau / 2 < widest] or [0]
        angles = np.linspace(shown[-1] + 0.5, shown[0] - 0.5, 40) * gear.tau - offset
        edge = teeth(member, shown[0], len(shown))
        rim = max(gear.rf - _RIM * gear.m, 0.6 * gear.rf)
        back, pitch = (in_normal_plane(member, 1j * radius * np.exp(1j * angles)) for radius in (rim, member.rw))
        return cls(side * edge, side * back, side * pitch)


def mesh_view(pair: CrossedPair, words: Words, canvas: Canvas) -> View:
    row = row_pitch(canvas.sizes.normal)

    def pieces(first: int, last: int) -> list[_Piece]:
        return [_Piece.of(pair.pinion, first, last, -1), _Piece.of(pair.wheel, first, last, 1)]

    def bounds(shown: list[_Piece], scale: float) -> Box:
        box = Box.around(scale * np.concatenate([np.r_[piece.edge, piece.back] for piece in shown]))
        return Box(box.left - 2.6 * row, box.bottom - 1.6 * row, box.right + 3.6 * row, box.top + 2.4 * row)

    choices = [pieces(-2, 2), pieces(-1, 2), pieces(-1, 1)]
    scale = largest_scale(lambda scale: bounds(choices[-1], scale).size.fits_in(canvas.area.size))
    shown = next((each for each in choices if bounds(each, scale).size.fits_in(canvas.area.size)), choices[-1])
    room = bounds(shown, scale)
    pole = centring(canvas, room.corners)
    for piece, lean in zip(shown, (1, -1), strict=True):
        broken_cut(canvas, pole + scale * piece.edge, pole + scale * piece.back, lean)
        canvas.polyline(pole + scale * piece.pitch, PITCH_CIRCLES)
    canvas.line(pole + 1j * (room.bottom + 1.2 * row), pole + 1j * (room.top - 2 * row), CENTRE)
    reach = room.right - 2.4 * row
    along = cmath.rect(1, -pair.setting.alpha_wn)
    start, end = (pole + scale * at * along for at in pair.path)
    canvas.line(pole - 0.6 * reach, pole + reach, THIN)
    canvas.line(start - row * along, pole + reach * along, THIN)
    canvas.line(start, end, RESULT)
    points = {"$P$": pole, "$B_[1]$": start, "$B_[2]$": end}
    for point in points.values():
        canvas.dot(point)
    angle = minutes_text("α_[wn]", pair.setting.alpha_wn)
    angular(canvas, pole, -pair.setting.alpha_wn, 0, angle, [reach - 0.2 * row, reach - 0.6 * row])
    _heights(canvas, pair, pole, scale, room.left + 2.6 * row, words)
    for name, point in points.items():
        canvas.label(point, name)
    for number, piece in enumerate(shown, 1):
        inside = pole + scale * (0.96 * piece.back[[12, 27, 8, 31]])
        canvas.label(inside, str(number), leader=True, prefer=piece.back[20])
    return View(canvas.finished(), scale)


def _heights(canvas: Canvas, pair: CrossedPair, pole: complex, scale: float, left: float, words: Words) -> None:
    """On the common perpendicular, where the section shows them in true size."""
    row = row_pitch(canvas.sizes.normal)
    wheel = pair.wheel
    root, tip = (pole + 1j * scale * (radius - wheel.rw) for radius in (wheel.gear.rf, wheel.gear.ra))
    text = size_text(words, "h", wheel.gear.ra - wheel.gear.rf)
    linear(canvas, root, tip, text, [0.9 * row - left], math.pi / 2)
    if clearance := pair.rack.c * pair.m:
        text = size_text(words, "c", clearance)
        linear(canvas, tip, tip + 1j * scale * clearance, text, [0.9 * row - left], math.pi / 2)
