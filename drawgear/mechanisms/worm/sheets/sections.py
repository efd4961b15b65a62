"""The two sections of the pair, in projection: by the wheel's middle plane, and through its axis."""

import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.sections import (
    break_line,
    broken_cut,
    diameter_text,
    hatch_cut,
    minutes_text,
    row_pitch,
    size_text,
)
from drawgear.layout.annotation.shelved import angular, linear
from drawgear.layout.shapes.drawing import Drawing, Size
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, PITCH_CIRCLES, REFERENCE_CIRCLES, THIN, Layer
from drawgear.layout.sheet.panels import MainView
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.sheets.body import WheelBody
from drawgear.mechanisms.worm.sheets.globoid import profile_circle, worm_end
from drawgear.mechanisms.worm.sheets.middle_plane import MiddlePlane

_PAST = 4.0  # of a centre line beyond its outline
_UPRIGHT = math.pi / 2


def sections_view(pair: WormPair, words: Words, text: float) -> MainView:
    row = row_pitch(text)

    def half_widths(scale: float) -> tuple[float, float]:
        front = max(scale * pair.dam2 / 2 + _PAST, scale * _shaft_end(pair) + 3 * row)
        return front, max(scale * _half_depth(pair), 2.5 * text)

    def size(scale: float) -> Size:
        front, side = half_widths(scale)
        height = scale * (pair.dam2 / 2 + pair.aw + pair.dam1 / 2) + 5.2 * row
        return Size(2 * front + 2 * side + 7.4 * row, height)

    def draw(canvas: Canvas, scale: float) -> Drawing:
        front, side = half_widths(scale)
        whole = size(scale)
        centre = canvas.area.centre + complex(
            front - whole.width / 2, whole.height / 2 - 2.2 * row - scale * pair.dam2 / 2
        )
        beside = centre + front + 2.5 * row + side
        _wheel_face(canvas, pair, centre, scale)
        _worm_lengthwise(canvas, pair, centre, scale)
        _cross_section(canvas, pair, beside, scale)
        _worm_dimensions(canvas, pair, centre - 1j * scale * pair.aw, scale, words)
        _wheel_dimensions(canvas, pair, beside, scale, words)
        if isinstance(pair, GloboidPair):
            profile_circle(canvas, pair, centre, scale, words)
        return canvas.finished()

    return MainView(size, draw)


def _shaft_end(pair: WormPair) -> float:
    return pair.b1 / 2 + 0.45 * pair.da1


def _half_depth(pair: WormPair) -> float:
    return max(WheelBody(pair).half_length, pair.dam1 / 2)


def _wheel_face(canvas: Canvas, pair: WormPair, centre: complex, scale: float) -> None:
    """Uncut, but for a local section over the teeth that reach the worm."""
    plane = MiddlePlane(pair)
    body = WheelBody(pair)
    largest = scale * pair.dam2 / 2
    spread = math.acos((2 * pair.aw - pair.da1) / pair.dam2) / pair.wheel.tau
    if isinstance(pair, GloboidPair):
        spread = math.asin(pair.b1 / 2 / pair.tip_arc) / pair.wheel.tau + 0.3
    first = math.floor(-spread - plane.shift / pair.p)
    last = math.ceil(spread - plane.shift / pair.p)
    start = plane.gap(first)
    end = plane.gap(last)
    teeth = centre + scale * (plane.teeth(first, last) - plane.centre)
    depth = scale * max(pair.df2 / 2 - 1.5 * pair.m, 0.41 * pair.df2)
    broken_cut(canvas, teeth, centre + depth * np.exp(1j * np.linspace(end, start, 40)), lean=-1)
    for point, angle in ((teeth[0], start), (teeth[-1], end)):
        canvas.polyline(break_line(np.array([point, centre + largest * np.exp(1j * angle)])), THIN)
    canvas.arc(centre, largest, end, start + math.tau, OUTLINE)
    canvas.circle(centre, scale * pair.d2 / 2, CENTRE)
    for radius in filter(None, (body.rim, body.hub, body.bore)):
        canvas.circle(centre, scale * radius, OUTLINE)
    canvas.line(centre - largest - _PAST, centre + largest + _PAST, CENTRE)
    below_worm = centre - 1j * (scale * (pair.aw + pair.dam1 / 2) + _PAST)
    canvas.line(centre + 1j * (largest + _PAST), below_worm, CENTRE)


def _worm_lengthwise(canvas: Canvas, pair: WormPair, centre: complex, scale: float) -> None:
    """Cut over its threads; the ends of the shaft are not."""
    plane = MiddlePlane(pair)
    axis = centre - 1j * scale * pair.aw
    half = pair.b1 / 2
    shaft = 0.42 * pair.df1
    end = _shaft_end(pair)
    near, far = (scale * (plane.threads(-half, half, side) - plane.axis) for side in (False, True))
    stub = scale * np.array([complex(half, shaft), complex(end, shaft), complex(end, -shaft), complex(half, -shaft)])
    canvas.polyline(axis + np.r_[near, stub, far[::-1], -stub], OUTLINE, closed=True)
    wave = break_line(scale * (half + (end - half) / 3 + np.array([1j, -1j]) * shaft))
    for side in (wave, -wave):
        canvas.polyline(axis + side, THIN)
    outline = np.r_[near, stub[0], wave, stub[3], far[::-1], -stub[0], -wave, -stub[3]]
    hatch_cut(canvas, axis + outline, lean=1)
    canvas.line(axis - scale * end - _PAST, axis + scale * end + _PAST, CENTRE)
    if isinstance(pair, GloboidPair):
        reach = pair.thread.half_arc + _PAST / (scale * pair.wheel.r)
        canvas.arc(axis - 1j * scale * pair.aw, scale * pair.wheel.r, _UPRIGHT - reach, _UPRIGHT + reach, PITCH_CIRCLES)
        return
    for diameter, layer in _cylinders(pair):
        for level in axis + np.array([0.5j, -0.5j]) * scale * diameter:
            canvas.line(level - scale * half - _PAST, level + scale * half + _PAST, layer)


def _cylinders(pair: WormPair) -> list[tuple[float, Layer]]:
    """The worm's reference cylinder, and the working one if a shift parts them."""
    if pair.x2:
        return [(pair.d1, REFERENCE_CIRCLES), (pair.dw1, PITCH_CIRCLES)]
    return [(pair.d1, REFERENCE_CIRCLES)]


def _cross_section(canvas: Canvas, pair: WormPair, centre: complex, scale: float) -> None:
    body = WheelBody(pair)
    axis = centre - 1j * scale * pair.aw
    tip = scale * pair.da1 / 2
    halves = centre + scale * body.cut, centre - scale * body.cut
    for half in halves:
        canvas.polyline(half, OUTLINE, closed=True)
    hatch_cut(canvas, *halves, lean=-1)
    canvas.polyline(centre + scale * body.tooth, OUTLINE)
    # The far half shows the ends of the hub, and the rim's faces where the hub does not hide them.
    edges = [(body.half_length, -body.bore, body.bore)]
    if body.rim:
        edges += [(pair.b2 / 2, body.hub, body.rim), (pair.b2 / 2, -body.rim, -body.hub)]
    for x, low, high in edges:
        for side in (x, -x):
            canvas.line(centre + scale * complex(side, low), centre + scale * complex(side, high), OUTLINE)

    # The thread hides the tooth in mesh, but for its faces outside the worm's tip circle.
    tooth = centre - scale * body.tooth
    at_face = math.sqrt(max(tip**2 - (scale * pair.b2 / 2) ** 2, 0))
    hidden = axis + (tooth[[0, -1]] - axis).real + 1j * at_face
    canvas.line(tooth[0], hidden[0], OUTLINE)
    canvas.line(tooth[-1], hidden[1], OUTLINE)
    canvas.polyline(np.r_[hidden[0], tooth[1:-1], hidden[1]], DASHED)
    canvas.circle(axis, tip, OUTLINE)
    for diameter, layer in _cylinders(pair):
        canvas.circle(axis, scale * diameter / 2, layer)
    if isinstance(pair, GloboidPair):
        worm_end(canvas, pair, axis, scale)
    canvas.circle(axis, scale * pair.df1 / 2, OUTLINE)
    circle = np.exp(1j * np.linspace(0, math.tau, 90))
    hatch_cut(canvas, axis + scale * pair.df1 / 2 * circle, lean=1)

    working = scale * pair.dw1 / 2
    spread = pair.wrap / 2
    canvas.arc(centre + 1j * scale * pair.aw, working, -_UPRIGHT - spread, -_UPRIGHT + spread, CENTRE)
    canvas.line(centre + 1j * (scale * pair.dam2 / 2 + _PAST), axis - 1j * (scale * pair.dam1 / 2 + _PAST), CENTRE)
    for point, half_length in ((centre, scale * body.half_length), (axis, scale * pair.dam1 / 2)):
        canvas.line(point - half_length - _PAST, point + half_length + _PAST, CENTRE)


def _worm_dimensions(canvas: Canvas, pair: WormPair, axis: complex, scale: float, words: Words) -> None:
    row = row_pitch(canvas.sizes.normal)
    half = scale * pair.b1 / 2
    low = axis - 0.5j * scale * pair.df1
    diameters = [
        ("d_[1]", pair.d1, -1, 1.1),
        ("d_[a1]", pair.da1, -1, 2.1),
        ("d_[f1]", pair.df1, 1, 1.5),
    ]
    if pair.x2:
        diameters.append(("d_[w1]", pair.dw1, 1, 2.5))
    if isinstance(pair, GloboidPair):
        diameters.append(("d_[aM1]", pair.dam1, 1, 2.5))
    for name, diameter, side, number in diameters:
        # From a pitch inside the end, so that the extension lines meet a tip and a root wherever the thread stops.
        along = half - scale * pair.p
        if isinstance(pair, GloboidPair):
            along = half if diameter == pair.dam1 else 0
        end = axis + side * along
        radius = 0.5j * scale * diameter
        offset = -side * (scale * _shaft_end(pair) - along + number * row)
        linear(canvas, end - radius, end + radius, diameter_text(words, name, diameter), [offset])
    length = size_text(words, "b_[1]", pair.b1)
    linear(canvas, low - half, low + half, length, [-scale * (pair.dam1 - pair.df1) / 2 - 1.4 * row])


def _wheel_dimensions(canvas: Canvas, pair: WormPair, centre: complex, scale: float, words: Words) -> None:
    row = row_pitch(canvas.sizes.normal)
    clear = scale * _half_depth(pair)
    axis = centre - 1j * scale * pair.aw
    face = scale * pair.b2 / 2
    diameters = (
        ("d_[f2]", pair.df2, 0),
        ("d_[2]", pair.d2, 0),
        ("d_[a2]", pair.da2, 0),
        ("d_[aM2]", pair.dam2, face),
    )
    for number, (name, diameter, x) in enumerate(diameters, 1):
        radius = 0.5j * scale * diameter
        offset = x - clear - (number + 0.3) * row
        text = diameter_text(words, name, diameter)
        linear(canvas, centre + x - radius, centre + x + radius, text, [offset])
    linear(canvas, axis, centre, size_text(words, "a_[w]", pair.aw), [clear + row])
    top = centre + 0.5j * scale * pair.dam2
    linear(canvas, top - face, top + face, size_text(words, "b_[2]", pair.b2), [row])

    # The wrap angle is dimensioned on its vertical angle, where there is room.
    half = pair.wrap / 2
    tip = scale * pair.da1 / 2
    for ray in np.exp(1j * (_UPRIGHT + np.array([half, -half]))):
        canvas.line(axis + ray * scale * pair.wrap_diameter / 2, axis - ray * tip, THIN)
    radii = [scale * pair.dam1 / 2 + number * row for number in (1.3, 1.8)]
    wrap = minutes_text("2δ", pair.wrap)
    angular(canvas, axis, -_UPRIGHT - half, -_UPRIGHT + half, wrap, radii, tip)
