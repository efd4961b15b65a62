"""The zone of mesh in the axial section, enlarged, with the common generator level."""

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.sections import break_line, hatch_cut, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import angular, linear
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, THIN
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.bevel.geometry.pair import BevelPair


def teeth_view(pair: BevelPair, words: Words, canvas: Canvas) -> View:
    """The pinion is above."""
    area = canvas.area
    row = row_pitch(canvas.sizes.normal)
    rim = 1.2 * pair.m
    left = 2.6 * row
    right = 4.3 * row
    depth = pair.pinion.hfe + pair.wheel.hfe + 2 * rim

    def fits(scale: float) -> bool:
        width = scale * pair.b + left + right
        return width <= area.width and scale * depth + 4 * row <= area.height

    scale = largest_scale(fits)
    lift = 0.5j * scale * (pair.wheel.hfe - pair.pinion.hfe)
    pole = area.centre + (scale * pair.b + left - right) / 2 + lift
    apex = pole - scale * pair.re
    inner = pair.ri / pair.re

    def line(height: float) -> tuple[complex, complex]:
        """The inner and outer ends of the generator that stands so high above P."""
        outer = pole + 1j * scale * height
        return apex + (outer - apex) * inner, outer

    for sign, gear in zip((1, -1), pair.gears, strict=True):
        root = line(sign * gear.hfe)
        back = line(sign * (gear.hfe + rim))
        wave = break_line(np.array(back))
        canvas.polyline(root, OUTLINE)
        canvas.polyline(line(-sign * gear.hae), OUTLINE if sign > 0 else DASHED)
        canvas.polyline(wave, THIN)
        hatch_cut(canvas, np.r_[wave, root[::-1]], lean=sign)
    for ends in zip(line(pair.pinion.hfe + rim), line(-pair.wheel.hfe - rim), strict=True):
        canvas.polyline(ends, OUTLINE)
    canvas.line(line(0)[0] - 2.3 * row, pole + 3, CENTRE)
    canvas.dot(pole)

    pinion, wheel = pair.gears
    heights = (
        ("h_[fe1]", 0, pinion.hfe, 1.5),
        ("h_[ae1]", -pinion.hae, 0, 1.5),
        ("h_[ae2]", 0, wheel.hae, 2.7),
        ("h_[fe2]", -wheel.hfe, 0, 2.7),
        ("h_[e]", -pinion.hae, pinion.hfe, 3.9),
    )
    for name, low, high, number in heights:
        if high > low:
            offsets = [-row * (number + extra) for extra in (0, 0.5)]
            linear(canvas, line(low)[1], line(high)[1], size_text(words, name, high - low), offsets)
    under = scale * (wheel.hfe + rim) + row * 1.2
    linear(canvas, line(0)[0], pole, size_text(words, "b", pair.b), [-under])
    radii = [max(scale * pair.ri - row * number, scale * pair.ri / 2) for number in (1, 2)]
    for name, end in (("ϑ_[f1]", pinion.theta_f), ("ϑ_[a1]", -pinion.theta_a)):
        if end:
            angular(canvas, apex, 0, end, minutes_text(name, abs(end)), radii, scale * pair.ri)
    if pair.rack.c:
        text = size_text(words, "c", pair.rack.c * pair.m)
        linear(canvas, line(-wheel.hfe)[1], line(-pinion.hae)[1], text, [-0.7 * row])
    canvas.label(pole, "$P$", prefer=-1 + 1j)
    return View(canvas.finished(), scale)
