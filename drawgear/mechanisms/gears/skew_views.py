"""What the sheets of pairs on skew axes share: two views in projection, and the plan of velocities."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import arc_track
from drawgear.layout.annotation.sections import centring, minutes_text, size_of
from drawgear.layout.annotation.shelved import dimension_group
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.shapes.drawing import Box, Drawing, Size, Text
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, RESULT, THIN
from drawgear.layout.shapes.solids import Projection, Revolution
from drawgear.layout.sheet.panels import MainView, Panel, View
from drawgear.mechanisms.gears.sliding import Sliding

FRONT = Projection(np.array([1.0, 0, 0]), np.array([0, 0, 1.0]))  # along the wheel's axis
TOP = Projection(np.array([1.0, 0, 0]), np.array([0, 1.0, 0]))  # along the common perpendicular
_FLAT_PLAN = math.radians(28)  # beyond it the velocities are named under their arrows, not beside
PAST = 4.0  # of a centre line beyond its outline


@dataclass(frozen=True)
class Placed:
    """A projection on the paper. Flat points and directions are those of the view before it is turned."""

    projection: Projection
    origin: complex
    scale: float
    turn: complex

    def flat(self, point: complex) -> complex:
        return complex(self.origin + self.turn * self.scale * point)

    def at(self, point: Floats) -> complex:
        return self.flat(complex(self.projection.of(point)))

    def curve(self, points: Floats) -> Points:
        return self.origin + self.turn * self.scale * self.projection.of(points)

    def direction(self, angle: float) -> float:
        return angle + cmath.phase(self.turn)

    def axis(self, canvas: Canvas, start: complex, end: complex) -> None:
        """A centre line a little past both flat points."""
        past = (end - start) / abs(end - start) * PAST / self.scale
        canvas.line(self.flat(start - past), self.flat(end + past), CENTRE)


def two_views(
    parts: Sequence[Sequence[Revolution]],
    rooms: Callable[[Box, Box, float], tuple[Box, Box]],
    annotate: Callable[[Canvas, Placed, Placed], None],
) -> list[MainView]:
    """The view along the wheel's axis with the other below it, or both turned to stand side by side.

    `rooms` takes the bounds of the parts in each view at a scale, and adds what the dimensions need.
    """
    rims = np.vstack([rim for part in parts for body in part for rim in body.rims()])
    corners = [Box.around(projection.of(rims)).corners for projection in (FRONT, TOP)]

    def stacked(scale: float) -> tuple[complex, Points]:
        """Where the second view's origin lies from the first's, and points that bound both."""
        front, top = rooms(Box.around(scale * corners[0]), Box.around(scale * corners[1]), scale)
        drop = 1j * (front.bottom - top.top)
        return drop, np.r_[front.corners, top.corners + drop]

    def view(turn: complex) -> MainView:
        def draw(canvas: Canvas, scale: float) -> Drawing:
            drop, extent = stacked(scale)
            origin = centring(canvas, turn * extent)
            views = Placed(FRONT, origin, scale, turn), Placed(TOP, origin + turn * drop, scale, turn)
            for placed in views:
                canvas.paste(placed.projection.outlines(parts, OUTLINE, DASHED), placed.origin, scale * turn)
            annotate(canvas, *views)
            return canvas.finished()

        return MainView(lambda scale: size_of(turn * stacked(scale)[1]), draw)

    return [view(1), view(1j)]


def velocities_panel(sliding: Sliding, words: Words, angle_names: tuple[str, str]) -> Panel:
    def draw(canvas: Canvas) -> View:
        return _velocities(sliding, words, angle_names, canvas)

    return Panel("velocities", words("skew.view.velocities"), draw, Size(34, 28), 0.6)


def _velocities(sliding: Sliding, words: Words, angle_names: tuple[str, str], canvas: Canvas) -> View:
    """The tooth line is level, so the common part of both velocities is upright."""
    area = canvas.area
    text = canvas.sizes.normal
    foot = 1j * math.cos(sliding.beta1)
    ends = np.array([foot * (1 - 1j * math.tan(sliding.beta1)), foot * (1 + 1j * math.tan(sliding.beta2))])
    whole = size_of(np.r_[0, foot, ends])
    aside = 3 if min(sliding.beta1, sliding.beta2) > _FLAT_PLAN else 12
    length = min((area.width - aside * text) / whole.width, (area.height - 11 * text) / whole.height, 40 * text)
    speeds = sliding.speeds
    if speeds:
        factor = round_factor(speeds["v1"] / length)
        length = speeds["v1"] / factor
        values = [f" = {words.short(speeds[name])} {words('unit.m_per_s')}" for name in ("v1", "v2", "vs")]
    else:
        values = ["", *(f" = {words.short(share)}$v_[1]$" for share in (sliding.wheel_share, sliding.sliding_share))]
    pole = centring(canvas, length * np.r_[0, foot, ends]) + 1j * text
    first, second = pole + length * ends
    normal = pole + length * foot
    if speeds:
        note = words("skew.view.velocity_scale", value=words.short(factor, 12))
        canvas.add(stating_scale(Text(complex(area.centre.real, pole.imag - 5 * text), note, text, 0.5)))
    for start, end in ((pole, first), (pole, second), (second, first)):
        canvas.arrow(start, end, RESULT)
    canvas.line(pole - 6 * text, pole + 6 * text, CENTRE)
    canvas.line(pole, normal, THIN)
    if sliding.beta1 * sliding.beta2 < 0:
        canvas.line(normal, min(first, second, key=lambda end: abs(end - normal)), THIN)
    canvas.dot(pole)
    for side in (-1, 1):
        canvas.label(pole + side * 6 * text, "$t$", prefer=side)
    canvas.label(pole, "$p_[v]$", prefer=-1j)
    turns = ((-sliding.beta1, (0.5, 0.6, 0.4, 0.7)), (sliding.beta2, (0.8, 0.9, 0.7, 0.6)))
    angles = [
        (
            minutes_text(name, abs(turn)),
            [arc_track(pole, length * foot.imag * share, math.pi / 2, math.pi / 2 + turn) for share in shares],
        )
        for name, (turn, shares) in zip(angle_names, turns, strict=True)
        if abs(turn) > 1e-4
    ]
    dimension_group(canvas, angles)
    along = np.array([0.55, 0.65, 0.45, 0.75, 0.35])
    canvas.label(second + (first - second) * (along - 0.05), "$v_[s]$" + values[2], prefer=1j)
    canvas.label(pole + (first - pole) * along, "$v_[1]$" + values[0], prefer=1 - 0.5j)
    canvas.label(pole + (second - pole) * along, "$v_[2]$" + values[1], prefer=-1 - 0.5j)
    return View(canvas.finished())
