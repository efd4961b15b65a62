"""The hyperboloid axoids and the screw axis: along the common perpendicular, and as a picture."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import Track, arc_track, straight_track
from drawgear.layout.annotation.sections import minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import dimension_group
from drawgear.layout.shapes.drawing import Box, Drawing, Size
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE, RESULT, THIN
from drawgear.layout.shapes.solids import Projection, Revolution, straight
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import Panel, View
from drawgear.mechanisms.gears.axoids import UP, Axoids, level
from drawgear.mechanisms.gears.skew_views import TOP

_RULINGS = 24
_LENGTHS = (2.0, 1.8, 1.6, 1.4, 1.2, 1.05)  # of the contact line each way, in distances between the axes
_FLATTEST = math.radians(89.5)  # an axoid at 90° is a flat ring, which is drawn as a very thin solid
_ELEVATION = math.radians(33)
_AZIMUTH = math.radians(27)
_PAST = 1.18  # of an axis beyond its body


@dataclass(frozen=True)
class _Scene:
    axoids: Axoids
    half: float  # of the line of contact
    side: int  # 1 if the pinion is above the wheel, −1 in the mirror image

    @property
    def bodies(self) -> list[Revolution]:
        axoids = self.axoids
        members = (
            (self.side * axoids.distance * UP, level(axoids.sigma), axoids.r1, axoids.delta1),
            (0 * UP, level(0), axoids.r2, axoids.delta2),
        )
        bodies = []
        for origin, axis, throat, delta in members:
            acute = min(delta, math.pi - delta, _FLATTEST)
            end = self.half * math.cos(acute)
            bodies.append(Revolution(origin, axis, -end, end, abs(throat), math.tan(acute)))
        return bodies

    def screw_axis(self, share: float) -> Floats:
        reach = share * self.half * level(self.axoids.delta2)
        middle = self.side * self.axoids.r2 * UP
        return straight(middle - reach, middle + reach)

    @property
    def picture(self) -> Projection:
        """From beside the wheel's axis, so that its throat shows, and not along the pinion's."""
        return Projection.seen_from(-_AZIMUTH, self.side * _ELEVATION)

    def bounds(self, projection: Projection) -> Box:
        ends = [body.origin + side * _PAST * self.half * body.axis for body in self.bodies for side in (1, -1)]
        rims = [rim for body in self.bodies for rim in body.rims()]
        return Box.around(projection.of(np.vstack([*rims, *ends, self.screw_axis(_PAST)])))

    def drawn(self, projection: Projection, ruled: bool) -> Drawing:
        bodies = self.bodies
        drawing = Drawing()
        # Of axoids that touch from within, the inner one is shown through the outer.
        nested = min(self.axoids.r1, self.axoids.r2) < 0
        for group in [[body] for body in bodies] if nested else [bodies]:
            drawing.paste(projection.outlines([[body] for body in group], OUTLINE, None if ruled else DASHED))
            for body in group:
                axis = np.array([body.origin + side * _PAST * self.half * body.axis for side in (1, -1)])
                drawing.polyline(projection.of(axis), CENTRE)
                for ruling in _rulings(body, self.screw_axis(1)) if ruled else ():
                    projection.draw(drawing, ruling, ~projection.hidden(ruling, bodies), THIN)
        drawing.polyline(projection.of(self.screw_axis(_PAST)[[0, -1]]), RESULT)
        return drawing


def _rulings(body: Revolution, line: Floats) -> list[Floats]:
    """The places that the line takes as it turns about the body's axis."""
    relative = line - body.origin
    lengthwise = np.outer(relative @ body.axis, body.axis)
    across = relative - lengthwise
    turns = math.tau * np.arange(1, _RULINGS) / _RULINGS
    sideways = np.cross(body.axis, across)
    return [body.origin + lengthwise + across * math.cos(turn) + sideways * math.sin(turn) for turn in turns]


def axoids_panel(axoids: Axoids, words: Words, side: int = 1) -> Panel:
    """With `side` −1 the pinion is below the wheel."""
    return Panel("axoids", words("skew.view.axoids"), partial(_view, axoids, side, words), Size(50, 32), 1.8)


def _view(axoids: Axoids, side: int, words: Words, canvas: Canvas) -> View:
    area = canvas.area
    row = row_pitch(canvas.sizes.normal)

    def boxes(scene: _Scene, scale: float) -> list[Box]:
        plan, picture = (Box.around(scale * scene.bounds(each).corners) for each in (TOP, scene.picture))
        return [plan.grown(2 * row), picture.grown(row)]

    def in_a_row(both: list[Box]) -> bool:
        return Size(sum(box.width for box in both), max(box.height for box in both)).fits_in(area.size)

    def fits(scene: _Scene, scale: float) -> bool:
        both = boxes(scene, scale)
        stacked = Size(max(box.width for box in both), sum(box.height for box in both))
        return in_a_row(both) or stacked.fits_in(area.size)

    span = max(abs(axoids.r1), abs(axoids.r2), axoids.distance)
    scenes = [_Scene(axoids, share * span, side) for share in _LENGTHS]
    scale = largest_scale(lambda scale: fits(scenes[-1], scale))
    scene = next((each for each in scenes if fits(each, scale)), scenes[-1])
    plan, picture = boxes(scene, scale)
    places: tuple[complex, complex]
    if in_a_row([plan, picture]):
        gap = min((area.width - plan.width - picture.width) / 3, 2 * row)
        places = -(picture.width + gap) / 2, (plan.width + gap) / 2
    else:
        places = 0.5j * picture.height, -0.5j * plan.height
    plan_origin = area.centre + places[0] - plan.centre
    picture_origin = area.centre + places[1] - picture.centre
    canvas.paste(scene.drawn(TOP, ruled=False), plan_origin, scale)
    canvas.paste(scene.drawn(scene.picture, ruled=True), picture_origin, scale)
    _name_picture(canvas, scene, picture_origin, scale, words)
    dimension_group(
        canvas, [*_throats(scene, plan_origin, scale, row, words), *_angles(scene, plan_origin, scale, row)]
    )
    return View(canvas.finished(), scale)


def _angles(scene: _Scene, origin: complex, scale: float, row: float) -> Iterator[tuple[str, list[Track]]]:
    """On opposite sides of the common perpendicular, where each has room."""
    axoids = scene.axoids
    reach = _PAST * scale * scene.half
    screw = math.pi / 2 - axoids.delta2
    radii = [reach + row * number for number in (0, 0.4, -0.4, 0.8)]
    yield (
        minutes_text("δ_[h2]", axoids.delta2),
        [arc_track(origin, radius, screw, math.pi / 2, reach) for radius in radii],
    )
    back = screw + math.pi
    tracks = [arc_track(origin, radius, back - axoids.delta1, back, reach) for radius in radii]
    yield minutes_text("δ_[h1]", axoids.delta1), tracks


def _throats(
    scene: _Scene, origin: complex, scale: float, row: float, words: Words
) -> Iterator[tuple[str, list[Track]]]:
    for number, (body, side) in enumerate(zip(scene.bodies, (1, -1), strict=True), 1):
        if scale * body.throat > 0.1:
            outwards = side * complex(TOP.of(body.axis))
            rims = np.vstack([rim for each in scene.bodies for rim in each.rims()])
            clear = scale * float((TOP.of(rims) / outwards).real.max())
            throat = origin - 1j * outwards * scale * body.throat
            negative = (scene.axoids.r1, scene.axoids.r2)[number - 1] < 0
            text = size_text(words, f"|r_[h{number}]|" if negative else f"r_[h{number}]", body.throat)
            yield text, [straight_track(origin, throat, clear + rows * row) for rows in (1, 1.4)]


def _name_picture(canvas: Canvas, scene: _Scene, origin: complex, scale: float, words: Words) -> None:
    picture = scene.picture
    end = origin + scale * picture.of(scene.screw_axis(_PAST))
    canvas.label(end[[-4, 3]], words("skew.view.screw_axis"), leader=True)
    for number, body in enumerate(scene.bodies, 1):
        rim = np.vstack(body.rims())
        seen = origin + scale * picture.of(rim[~picture.hidden(rim, scene.bodies)])
        if len(seen):
            outmost = seen[np.argsort(scene.side * seen.imag * (1 if number == 2 else -1))][: len(seen) // 6 + 1]
            canvas.label(outmost, str(number), leader=True)
