"""Two sections of an involute or convolute worm: the transverse one, and that in which its flank is straight."""

import math

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import arc_track, straight_track
from drawgear.layout.annotation.sections import broken_cut, diameter_text, hatch_cut, minutes_text, row_pitch
from drawgear.layout.annotation.shelved import dimension_group
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Text
from drawgear.layout.shapes.layers import BASE_CIRCLES, CENTRE, OUTLINE, REFERENCE_CIRCLES, THIN, TIP_CIRCLES
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.worm.geometry.flank_sections import straight_section, transverse_section
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.geometry.thread import InvoluteThread

_PAST = 4.0
_LARGEST = 48  # heights of small text across the worm, so that it does not outweigh the main view
_UPRIGHT = math.pi / 2


def flank_view(pair: WormPair, words: Words, canvas: Canvas) -> View:
    area = canvas.area
    row = row_pitch(canvas.sizes.normal)
    small = canvas.sizes.small
    section = straight_section(pair.thread)
    box = Box.around(section.edge)
    back = section.edge[[-1, 0]].real + 1j * (box.bottom - 0.8 * pair.m)

    def widths(scale: float) -> tuple[float, float]:
        return scale * pair.da1 + 1.5 * row, max(scale * box.width + 2 * row, 20 * small)

    def height(scale: float) -> float:
        return max(scale * pair.da1, scale * box.height + 3 * row) + 1.8 * row

    def fits(scale: float) -> bool:
        within = sum(widths(scale)) <= area.width and height(scale) + 6 * small <= area.height
        return within and scale * pair.da1 <= _LARGEST * small

    scale = largest_scale(fits)
    left, right = widths(scale)
    axis = area.centre - right / 2 + 1j * (3 * small - 0.6 * row)
    origin = axis + (left + right) / 2 - scale * box.centre - 0.5j * row
    _transverse(canvas, pair, axis, scale)
    broken_cut(canvas, origin + scale * section.edge, origin + scale * back, lean=1)
    captions = words("worm.view.transverse"), words(f"worm.view.straight_{pair.form}")
    top = axis.imag - height(scale) / 2 + 0.2 * row
    for caption, x, width in zip(captions, (axis.real, axis.real + (left + right) / 2), (left, right), strict=True):
        for number, line in enumerate(lettering.wrap(caption, small, width - small)):
            canvas.add(Text(complex(x, top - (1 + 1.6 * number) * small), line, small, 0.5))
    involute = isinstance(pair.thread, InvoluteThread)
    guide = scale * pair.thread.guide_radius
    across = straight_track(axis - guide, axis + guide, scale * pair.da1 / 2 + row)
    corner = origin + scale * section.corner
    arcs = [arc_track(corner, rows * row, _UPRIGHT - section.angle, _UPRIGHT, reach=0) for rows in (2.4, 2.0)]
    diameter = diameter_text(words, "d_[b1]" if involute else "d_[D1]", 2 * pair.thread.guide_radius)
    dimension_group(canvas, [(diameter, [across]), (minutes_text("γ_[b]" if involute else "α", section.angle), arcs)])
    return View(canvas.finished(), scale)


def _transverse(canvas: Canvas, pair: WormPair, axis: complex, scale: float) -> None:
    outline: Points = axis + scale * transverse_section(pair.thread)
    tip = scale * pair.da1 / 2
    canvas.polyline(outline, OUTLINE, closed=True)
    hatch_cut(canvas, outline, lean=1)
    canvas.circle(axis, tip, TIP_CIRCLES)
    canvas.circle(axis, scale * pair.d1 / 2, REFERENCE_CIRCLES)
    canvas.circle(axis, scale * pair.thread.guide_radius, BASE_CIRCLES)
    for half in np.array([1, 1j]) * (tip + _PAST):
        canvas.line(axis - half, axis + half, CENTRE)
    if isinstance(pair.thread, InvoluteThread):  # the trace of the other section's plane
        touching = axis + scale * pair.thread.guide_radius
        canvas.line(touching, touching + 1j * tip, THIN)
