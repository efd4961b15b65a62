"""The axial section of the pair in mesh, by the conventions of GOST 2.402."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Planar, Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import Track, arc_track, straight_track
from drawgear.layout.annotation.sections import centring, diameter_text, hatch_cut, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import dimension, dimension_group, linear
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, THIN
from drawgear.layout.sheet.panels import MainView
from drawgear.mechanisms.bevel.geometry.pair import BevelPair
from drawgear.mechanisms.bevel.sheets.body import Body
from drawgear.mechanisms.bevel.sheets.cones import Attitude


@dataclass(frozen=True)
class _Section:
    pair: BevelPair
    scale: float
    text: float  # height of the dimensions
    turn: float  # direction of the pinion's axis; the wheel's is Σ clockwise from it
    apex: complex = 0

    @cached_property
    def bodies(self) -> tuple[Body, Body]:
        return Body.of(self.pair, self.pair.pinion), Body.of(self.pair, self.pair.wheel)

    def axis(self, index: int) -> float:
        return self.turn - index * self.pair.sigma

    def ray(self, index: int, angle: float) -> float:
        """The direction at that angle from a gear's axis, positive towards the mesh."""
        return self.axis(index) + (angle if index else -angle)

    def at(self, index: int, points: Planar) -> Planar:
        """On the paper. A body's own half is the one in mesh; its conjugate is the free half."""
        half = points if index else np.conj(points)
        return self.apex + self.scale * (half) * cmath.rect(1, self.axis(index))

    @property
    def pitch(self) -> float:
        """Between dimension lines, in true size like the methods below."""
        return row_pitch(self.text) / self.scale

    def room_in_front(self, index: int) -> float | None:
        """From the apex to the gear's teeth, if its cone angles can be dimensioned there."""
        room = self.bodies[index].inner * self.bodies[index].tip.real
        return room if room * self.scale >= 9 * self.text else None

    def arcs_behind(self, index: int) -> float | None:
        """The radius from which a flat gear's cone angles pass round its hub, for lack of room in front."""
        body = self.bodies[index]
        corner = math.hypot(body.hub_end.real, body.hub)
        return corner if self.room_in_front(index) is None and corner + 2.5 * self.pitch < self.pair.rm else None

    def back_cone_end(self, index: int) -> complex:
        """The back cone's apex, or where its generator is broken off if that is far."""
        body = self.bodies[index]
        if body.back_apex <= body.hub_end.real + 5 * self.pitch:
            return complex(body.back_apex)
        level_with_end = (body.hub_end.real - body.pitch.real) / (body.back_apex - body.pitch.real)
        short_of_hub = 1 - min(body.hub + 0.5 * self.pitch, body.root.imag) / body.pitch.imag
        share = min(level_with_end, short_of_hub)
        return body.pitch + (body.back_apex - body.pitch) * share

    def row(self, index: int, number: float) -> float:
        """Along the axis: the end of all else at 0, then the dimension lines of the diameters."""
        arcs = self.arcs_behind(index)
        cone = self.back_cone_end(index)
        named_apex = 0 if cone.imag else cone.real + 0.8 * self.pitch
        ends = self.bodies[index].hub_end.real, named_apex, arcs + 1.8 * self.pitch if arcs else 0
        return max(ends) + (number + 0.4) * self.pitch

    def extent(self) -> Points:
        """Points that bound the view with its dimensions."""
        pitch = self.pitch
        points = []
        for index, body in enumerate(self.bodies):
            reach = max(body.tip.imag + pitch / 2, 5 * self.text / self.scale)
            half = np.array([body.tip + 0.5j * pitch, complex(self.row(index, 3.9), reach), -pitch])
            points += [self.at(index, half), self.at(index, half.conj())]
        aside = (self.pair.pinion.hae + 3.4 * pitch) * 1j + np.array([-pitch, self.pair.re + pitch])
        return np.concatenate([*points, self.at(0, (aside * cmath.rect(1, self.pair.pinion.delta)).conj())])


def section_views(pair: BevelPair, words: Words, attitude: Attitude, text: float) -> list[MainView]:
    """With the pinion's axis level or upright, and with the wheel's likewise."""

    def view(turn: float) -> MainView:
        def draw(canvas: Canvas, scale: float) -> Drawing:
            attitude.turn = turn
            apex = centring(canvas, _Section(pair, scale, text, turn).extent())
            return _draw(canvas, _Section(pair, scale, text, turn, apex), words)

        return MainView(lambda scale: Box.around(_Section(pair, scale, text, turn).extent()).size, draw)

    return [view(turn) for turn in (0, math.pi / 2, pair.sigma - math.pi / 2, pair.sigma)]


def _draw(canvas: Canvas, section: _Section, words: Words) -> Drawing:
    for index in range(2):
        _gear(canvas, section, index)
        _cones(canvas, section, index)
    pole = section.at(0, section.bodies[0].pitch)
    canvas.dot(section.apex)
    canvas.dot(pole)
    dimension_group(canvas, [*_diameters(section, 0, words), *_diameters(section, 1, words)])
    _distances(canvas, section, words)
    for index in range(2):
        _name_back_cone(canvas, section, index, words)
    outwards = pole - section.apex
    canvas.label(section.apex, "$O$", prefer=-outwards)
    canvas.label(pole, "$P$", prefer=outwards)
    _angles(canvas, section, words)
    return canvas.finished()


def _gear(canvas: Canvas, section: _Section, index: int) -> None:
    body = section.bodies[index]
    halves = section.at(index, body.cut), section.at(index, body.cut.conj())
    for half in halves:
        canvas.polyline(half, OUTLINE, closed=True)
    hatch_cut(canvas, *halves, lean=-1 if index else 1, axis=section.axis(index))
    canvas.polyline(section.at(index, body.tooth.conj()), OUTLINE)
    for edge in (body.hub_end, complex(body.front.real, body.hub_end.imag)):
        canvas.polyline(section.at(index, np.array([edge, edge.conjugate()])), OUTLINE)

    tooth = section.at(index, body.tooth)
    if index:  # the pinion's tooth hides the wheel's, but for the clearance
        hiding = section.at(0, section.bodies[0].tooth)
        canvas.polyline(tooth[1:3], DASHED)
        canvas.line(tooth[0], hiding[1], OUTLINE)
        canvas.line(tooth[3], hiding[2], OUTLINE)
    else:
        canvas.polyline(tooth, OUTLINE)
    # Tip circles of the far half are seen edge on; the outer one shows only if the tip cone is hollow.
    for tip in (body.inner * body.tip, body.tip)[: 2 if body.tip.real < 0 else 1]:
        start, end = section.at(index, np.array([tip, tip.conjugate()]))
        canvas.line(_clear_of_pinion(section, start, end) if index else start, end, OUTLINE)


def _clear_of_pinion(section: _Section, start: complex, end: complex) -> complex:
    """Where a line of the wheel comes out from behind the plane of the pinion's inner tip circle."""
    body = section.bodies[0]
    axis = cmath.rect(1, section.axis(0))
    edge = section.at(0, body.inner * body.tip)
    behind = ((start - edge) / axis).real
    beyond = ((end - edge) / axis).real
    return start + (end - start) * behind / (behind - beyond) if behind > 0 > beyond else start


def _cones(canvas: Canvas, section: _Section, index: int) -> None:
    body = section.bodies[index]
    past = 4 / section.scale
    back = section.back_cone_end(index)
    canvas.polyline(section.at(index, np.array([-past, section.row(index, 0)], complex)), CENTRE)
    generator = body.pitch * (1 + past / abs(body.pitch))
    for end in (generator, generator.conjugate())[index:]:
        canvas.line(section.apex, section.at(index, end), CENTRE)
    for corner in (body.tip, body.root):
        canvas.line(section.apex, section.at(index, body.inner * corner.conjugate()), THIN)
    line = np.array([body.root, back])
    canvas.polyline(section.at(index, line), THIN)
    canvas.polyline(section.at(index, line.conj()), THIN)
    if not back.imag:
        canvas.dot(section.at(index, back))


def _name_back_cone(canvas: Canvas, section: _Section, index: int, words: Words) -> None:
    end = section.back_cone_end(index)
    name = f"$O_[v{index + 1}]$"
    at = section.at(index, np.array([end, end.conjugate()]))
    text = words("bevel.view.towards", point=name) if end.imag else name
    canvas.label(at, text, prefer=cmath.rect(1, section.ray(index, -1.2)))


def _diameters(section: _Section, index: int, words: Words) -> Iterator[tuple[str, list[Track]]]:
    body = section.bodies[index]
    corners = (("fe", body.root), ("e", body.pitch), ("ae", body.tip))
    for row, (name, corner) in enumerate(corners, 1):
        first, second = section.at(index, np.array([corner, corner.conjugate()]))
        offsets = [(section.row(index, row + extra) - corner.real) * section.scale for extra in (0, 0.4, 0.8)]
        text = diameter_text(words, f"d_[{name}{index + 1}]", 2 * corner.imag)
        yield text, [straight_track(first, second, offset, section.axis(index) - math.pi / 2) for offset in offsets]


def _distances(canvas: Canvas, section: _Section, words: Words) -> None:
    """Along the pinion's free generator."""
    pair = section.pair
    body = section.bodies[0]
    pitch = row_pitch(section.text)
    outer = body.pitch.conjugate()
    clear = pair.pinion.hae * section.scale
    # The outer one first, so that a shelf of the inner one keeps off its line.
    for row, start, name, value in ((2, 0j, "R_[e]", pair.re), (1, body.inner * outer, "b", pair.b)):
        offsets = [clear + (row + extra) * pitch for extra in (0, 0.3)]
        text = size_text(words, name, value)
        linear(canvas, section.at(0, start), section.at(0, outer), text, offsets)


def _angles(canvas: Canvas, section: _Section, words: Words) -> None:
    pair = section.pair

    def radii(liked: float, reach: float) -> list[float]:
        """Arcs must end where both their lines are drawn."""
        shares = sorted(np.linspace(0.3, 0.95, 11), key=lambda share: abs(share - liked))
        return [section.scale * min(max(pair.ri, pair.re / 2), reach) * share for share in shares]

    def angle(start: float, end: float, text: str, choices: list[float]) -> None:
        tracks = [arc_track(section.apex, radius, start, end) for radius in choices]
        dimension(canvas, text, tracks, height)

    # Smaller figures, if the usual ones would not stand between the arrows of the tightest arc.
    tightest = min(gear.delta * min(0.75 * pair.ri, section.row(index, 0)) for index, gear in enumerate(pair.gears))
    height = canvas.sizes.normal if tightest * section.scale > 8.5 * section.text else canvas.sizes.small
    for index, gear in sorted(enumerate(pair.gears), key=lambda each: each[1].delta):
        behind = section.arcs_behind(index)
        reach = section.room_in_front(index) or section.row(index, 0)
        pitch_cone = ("", gear.delta, 0.85, 1)
        if not behind and not section.room_in_front(index):  # on the mesh's side it would tangle with Σ
            pitch_cone = ("", -gear.delta, 0.4, 1)
        angles = (
            pitch_cone,
            ("f", -gear.delta_f, 0.9, 1),
            ("a", -gear.delta_a, 0.65, 2),
        )
        for name, size, liked, row in angles:
            choices = [section.scale * (behind + row * section.pitch)] if behind else radii(liked, reach)
            text = minutes_text(f"δ_[{name}{index + 1}]", abs(size))
            angle(section.axis(index), section.ray(index, size), text, choices)
    nearest = min(section.room_in_front(index) or section.row(index, 0) for index in range(2))
    choices = radii(0.5, nearest)
    angle(section.axis(0), section.axis(1), minutes_text("Σ", pair.sigma), choices)
