"""A conoid cut along its axis through the top of the lobe, with the places of its sections."""

import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import linear
from drawgear.layout.annotation.sections import hatch_cut
from drawgear.layout.charts.factors import stating_scale
from drawgear.layout.shapes.drawing import Segments, Text
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, THIN
from drawgear.layout.sheet.page import largest_scale, scale_text
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.disc import INNER
from drawgear.mechanisms.cam.sheets.quantities import quantities

# Around the cut, in text heights.
_BESIDE = 11
_ABOVE_AND_BELOW = 9


def conoid_view(canvas: Canvas, design: CamDesign, words: Words) -> None:
    size = canvas.sizes.normal
    area = canvas.area
    every = quantities(design, words)
    walls = [section.walls[INNER] for section in design.sections]
    opposite = np.angle(-walls[0][np.abs(walls[0]).argmax()])
    tops = np.array([np.abs(wall).max() for wall in walls])
    bottoms = np.array([np.interp(opposite, np.angle(wall), np.abs(wall), period=math.tau) for wall in walls])
    scale = largest_scale(
        lambda scale: (
            design.length * scale <= area.width - _BESIDE * size
            and (tops[0] + bottoms[0]) * scale <= area.height - _ABOVE_AND_BELOW * size
        )
    )
    start = complex(area.centre.real - design.length * scale / 2, area.top - 5 * size - tops[0] * scale)
    axis = start + np.linspace(0, design.length * scale, len(walls))
    upper = axis + 1j * tops * scale
    lower = axis - 1j * bottoms * scale
    base = axis[[0, -1]] + 1j * design.base_radius * scale
    canvas.add(stating_scale(Text(area.point(0.5, 1) - 0.2j * size, f"({scale_text(scale, words)})", size, 0.5, 1)))
    canvas.polyline(np.r_[upper, lower[::-1]], OUTLINE, closed=True)
    bore = 1j * min((design.given.shaft or 0) / 2, 0.9 * design.base_radius) * scale
    if bore:
        canvas.add(Segments(axis[0] + np.array([bore, -bore]), axis[-1] + np.array([bore, -bore]), OUTLINE))
    hatch_cut(canvas, np.r_[upper, axis[::-1] + bore], np.r_[lower, axis[::-1] - bore], lean=1)
    canvas.line(axis[0] - size, axis[-1] + size, CENTRE)
    canvas.line(base[0], base[1], DASHED)
    canvas.add(Segments(upper + 1j * size, lower, THIN))
    with canvas.group("conoid", scale=scale):
        linear(canvas, lower[0], lower[-1], every["length"].stated(words), [-2.5 * size])
        linear(canvas, base[0], upper[0], every["stroke"].stated(words), [2 * size, 3.2 * size])
        linear(canvas, base[1], upper[-1], every["end_stroke"].stated(words), [-2 * size, -3.2 * size])
    for number, point in enumerate(upper + 1j * size, 1):
        canvas.label(point, str(number), canvas.sizes.small, prefer=1j, leader=False, optional=True)
