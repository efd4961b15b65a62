"""The scheme of the pitch and back cones, and the virtual gears that the back cones unroll into."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.sections import centring, size_of
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, THIN
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.bevel.geometry.pair import BevelPair

_FARTHEST = 3.2  # cone distances; a longer generator of a back cone is broken off


@dataclass
class Attitude:
    """The direction of the pinion's axis. The section, which is drawn first, sets it for the scheme."""

    turn: float | None = None


def cones_view(pair: BevelPair, words: Words, canvas: Canvas, *, attitude: Attitude) -> View:
    margin = 5 * canvas.sizes.normal

    def scale_for(turn: float) -> float:
        size = size_of(np.concatenate([*_points(pair, turn), *_arcs(pair, turn)]))
        return largest_scale(
            lambda k: k * size.width + margin <= canvas.area.width and k * size.height + margin <= canvas.area.height
        )

    turn = max((0.0, math.pi / 2), key=scale_for) if attitude.turn is None else attitude.turn
    scale = scale_for(turn)
    cones = _points(pair, turn)
    arcs = _arcs(pair, turn)
    apex = centring(canvas, scale * np.concatenate([*cones, *arcs]))
    names = [(apex, "$O$"), (apex + scale * cones[0][1], "$P$")]
    for number, (cone, arc) in enumerate(zip(cones, arcs, strict=True), 1):
        _, pole, mirror, end, mirror_end = apex + scale * cone
        canvas.polyline([apex, pole, mirror], OUTLINE, closed=True)
        canvas.line(pole, end, THIN)
        canvas.line(mirror, mirror_end, THIN)
        canvas.line(apex, (end + mirror_end) / 2, CENTRE)
        canvas.polyline(apex + scale * arc, DASHED)
        name = f"$O_[v{number}]$"
        if abs(end - mirror_end) < 1e-6:
            names.append((end, name))
        else:
            canvas.label(end, words("bevel.view.towards", point=name), prefer=end - pole)
    for point, _ in names:
        canvas.dot(point)
    common = turn - pair.pinion.delta
    far = turn - pair.sigma
    angles = (
        ("$δ_[1]$", turn, common, 0.62),
        ("$δ_[2]$", common, far, 0.54),
        ("$Σ$", turn, far, 0.22),
    )
    for _, start, end, share in angles:
        canvas.arc(apex, scale * pair.re * share, start, end, THIN)
    for point, name in names:
        canvas.label(point, name, prefer=point - canvas.area.centre)
    for name, start, end, share in angles:
        directions = start + (end - start) * np.array([0.6, 0.7, 0.4, 0.8, 0.3])
        places = apex + scale * pair.re * share * np.exp(1j * directions)
        canvas.label(places, name, prefer=np.exp(1j * directions[0]))
    for number, cone in enumerate(cones, 1):
        along = apex + scale * (cone[1] + (cone[3] - cone[1]) * np.array([0.5, 0.6, 0.4, 0.7]))
        canvas.label(along, f"$r_[v{number}]$", prefer=cone[1])
    return View(canvas.finished(), scale)


def _points(pair: BevelPair, turn: float) -> list[Points]:
    """For each gear: the apex, P, its mirror image, and where the back cone's generators from those two end."""
    cones = []
    for gear, axis, side in ((pair.pinion, turn, -1), (pair.wheel, turn - pair.sigma, 1)):
        pitch = cmath.rect(pair.re, side * gear.delta)
        length = gear.virtual.r if gear.virtual.r <= _FARTHEST * pair.re else pair.re
        end = pitch * (1 - 1j * side * length / pair.re)
        cones.append(np.array([0, pitch, pitch.conjugate(), end, end.conjugate()]) * cmath.rect(1, axis))
    return cones


def _arcs(pair: BevelPair, turn: float) -> list[Points]:
    """The virtual reference circles, from P outwards."""
    along = cmath.rect(1, turn - pair.pinion.delta)
    arcs = []
    for gear, side in ((pair.pinion, 1), (pair.wheel, -1)):
        radius = gear.virtual.r
        angles = np.linspace(0, min(0.5 * pair.re / radius, 1.4), 24)
        arcs.append(along * (pair.re + 1j * side * radius * (1 - np.exp(1j * side * angles))))
    return arcs
