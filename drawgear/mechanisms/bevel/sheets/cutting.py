"""A blank on a flat and on a flat-topped crown wheel, in the plane of both axes."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import arc_track
from drawgear.layout.annotation.sections import hatch_cut, minutes_text, row_pitch
from drawgear.layout.annotation.shelved import dimension_group
from drawgear.layout.shapes.drawing import Box, Size, Text
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, THIN
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.bevel.geometry.crown import CrownWheel
from drawgear.mechanisms.bevel.geometry.pair import BevelPair
from drawgear.mechanisms.bevel.sheets.body import Body

_DOWN = -math.pi / 2


@dataclass(frozen=True)
class _Scheme:
    """In true size: the apex is the origin, and the crown wheel's axis points down."""

    pair: BevelPair
    crown: CrownWheel
    number: int  # of the gear that is cut

    @property
    def body(self) -> Body:
        return Body.of(self.pair, self.crown.gear)

    @property
    def generator(self) -> float:
        """The direction of the line along which the pitch surfaces touch."""
        return _DOWN + self.crown.delta

    @property
    def blank_axis(self) -> complex:
        return cmath.rect(1, _DOWN + self.crown.sigma)

    @property
    def tooth(self) -> Points:
        """Of the crown wheel, which stands for the tools."""
        pair = self.pair
        gear = self.crown.gear
        heights = np.array([-gear.hae - pair.rack.c * pair.m, gear.hfe])
        outer = (pair.re + 1j * heights) * cmath.rect(1, self.generator)
        return np.r_[self.body.inner * outer, outer[::-1]]

    @property
    def rim(self) -> Points:
        inner, outer = self.tooth[[0, -1]]
        bottom = min(inner.imag, outer.imag) - max(2 * self.pair.m, 0.07 * self.pair.re)
        return np.array([inner, outer, complex(outer.real, bottom), complex(inner.real, bottom)])

    def bounds(self, scale: float, row: float) -> Box:
        blank = np.r_[self.body.cut, self.body.tooth, self.body.hub_end.real] * self.blank_axis
        box = Box.around(scale * np.r_[blank, self.rim, -0.4j * self.pair.ri, 0])
        return Box(box.left - 0.6 * row, box.bottom - 1.5 * row, box.right + 1.2 * row, box.top)


def cutting_view(pair: BevelPair, words: Words, canvas: Canvas) -> View:
    """Of the gear with the sharper cone."""
    area = canvas.area
    row = row_pitch(canvas.sizes.normal)
    number, gear = min(enumerate(pair.gears, 1), key=lambda each: each[1].delta)
    schemes = [_Scheme(pair, CrownWheel(gear, flat_topped), number) for flat_topped in (False, True)]

    def cell(scale: float) -> Box:
        return Box.around(np.concatenate([scheme.bounds(scale, row).corners for scheme in schemes]))

    def fits(scale: float, across: int, up: int) -> bool:
        return Size(across * cell(scale).width, up * cell(scale).height).fits_in(area.size)

    scale = largest_scale(lambda scale: fits(scale, 2, 1) or fits(scale, 1, 2))
    box = cell(scale)
    step = box.width if fits(scale, 2, 1) else -1j * box.height
    captions = words("bevel.view.flat"), words("bevel.view.flat_topped")
    apexes = [area.centre + share * step - box.centre for share in (-0.5, 0.5)]
    for scheme, apex, caption in zip(schemes, apexes, captions, strict=True):
        _parts(canvas, scheme, apex, scale)
        canvas.add(Text(apex + box.point(0.5, 0) + 1.5j, caption, canvas.sizes.small, 0.5))
    for scheme, apex in zip(schemes, apexes, strict=True):
        _dimensions(canvas, scheme, apex, scale)
    return View(canvas.finished(), scale)


def _parts(canvas: Canvas, scheme: _Scheme, apex: complex, scale: float) -> None:
    body = scheme.body
    turn = scale * scheme.blank_axis
    halves = apex + turn * body.cut, apex + turn * body.cut.conj()
    rim = apex + scale * scheme.rim
    for ring in (*halves, rim):
        canvas.polyline(ring, OUTLINE, closed=True)
    hatch_cut(canvas, *halves, lean=1, axis=cmath.phase(turn))
    hatch_cut(canvas, rim, lean=-1)
    canvas.polyline(apex + turn * body.tooth, OUTLINE)
    canvas.polyline(apex + turn * body.tooth.conj()[1:3], DASHED)
    canvas.polyline(apex + scale * scheme.tooth, OUTLINE)
    for edge in (body.hub_end, complex(body.front.real, body.hub_end.imag), body.inner * body.tip):
        canvas.line(apex + turn * edge, apex + turn * edge.conjugate(), OUTLINE)
    canvas.line(rim[-1], complex(apex.real, rim[-1].imag), OUTLINE)
    pair = scheme.pair
    canvas.line(apex + 4j, complex(apex.real, min(rim[-1].imag, apex.imag - 0.4 * scale * pair.ri) - 4), CENTRE)
    canvas.line(apex, apex + turn * body.hub_end.real + 4 * scheme.blank_axis, CENTRE)
    canvas.line(apex, apex + cmath.rect(scale * pair.re, scheme.generator), CENTRE)
    canvas.line(apex, apex + scale * scheme.tooth[1], THIN)
    canvas.dot(apex)


def _dimensions(canvas: Canvas, scheme: _Scheme, apex: complex, scale: float) -> None:
    pair = scheme.pair
    gear = scheme.crown.gear
    row = row_pitch(canvas.sizes.normal)
    line = scheme.generator
    inner = scale * pair.ri
    outer = scale * pair.re
    crown = [arc_track(apex, inner * share, _DOWN, line) for share in (0.4, 0.33)]
    blank = [arc_track(apex, inner * share, line, line + gear.delta) for share in (0.75, 0.65, 0.55)]
    root = [arc_track(apex, outer + rows * row, line, line + gear.theta_f, outer) for rows in (0.7, 1.0)]
    wanted = [
        (minutes_text(f"δ_[0{scheme.number}]" if scheme.crown.flat_topped else "δ_[0]", scheme.crown.delta), crown),
        (f"$δ_[{scheme.number}]$", blank),
    ]
    if gear.theta_f:
        wanted.append((f"$ϑ_[f{scheme.number}]$", root))
    dimension_group(canvas, wanted, canvas.sizes.small)
    canvas.label(apex, "$O$", prefer=-1)
