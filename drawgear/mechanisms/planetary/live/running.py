"""The train from its end, with real teeth, while the carrier goes round. Two rows of wheels are shown side by side."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.messages import message
from drawgear.core.numeric import Floats, thin_out
from drawgear.core.wording import Words
from drawgear.geometry.gear import EXTERNAL, INTERNAL, Gear
from drawgear.geometry.mesh import flank_of
from drawgear.geometry.pair import Pair
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import Layer
from drawgear.mechanisms.live import (
    BLANK,
    DRIVEN,
    DRIVEN_BAR,
    DRIVER,
    DRIVER_BAR,
    FIXED,
    IDLER,
    SIZE,
    Animation,
    Body,
    Scene,
)
from drawgear.mechanisms.planetary.geometry.train import Train

_FRAMES_PER_TOOTH = 5  # with fewer, the teeth would seem to run backwards
_LEAST_FRAMES = 360
_MOST_FRAMES = 1500
_FRAMES_PER_SECOND = 40
_VIEW = Box(-SIZE / 2, -SIZE / 2, SIZE / 2, SIZE / 2)
_RIM = 4.0  # modules, from a ring's pitch circle
_CHORD = 0.03  # mm on the picture
_PIN = 2.2
_MARK_PLACE = 0.62  # of the pitch radius: where a hole shows how a wheel turns
_MARK_SIZE = 0.07


def train_running(train: Train, words: Words) -> Animation:
    carrier = _carrier_angles(train)
    wheel = carrier * train.teeth.u_1h
    view = _View(train, carrier)
    first, second = train.pairs
    wheel_layer = DRIVEN if train.scheme.carrier_drives else DRIVER
    moving = [view.central(first.wheel, wheel, wheel_layer), *view.planets(first, wheel)]
    # The fixed wheel is set to suit the first planet; the assembly condition then sees to the others.
    planet = _planet_angles(first, wheel[:1], math.pi / 2)
    fixed = np.full(len(carrier), _central_angle(second, float(planet[0]), math.pi / 2))
    held = view.central(second.wheel, fixed, FIXED)
    if train.scheme.one_row:
        scenes = [Scene(_VIEW, Drawing(), [held, *moving, view.carrier_body()])]
    else:
        rows = (moving, [held, *view.planets(second, fixed)])
        titles = (message("live.planetary.first_row"), message("live.planetary.second_row"))
        scenes = [
            Scene(_VIEW, Drawing(), [*row, view.carrier_body()], title=title)
            for row, title in zip(rows, titles, strict=True)
        ]
    readings = [
        message("live.planetary.reading", wheel=words.number(one, 0), carrier=words.number(other, 0))
        for one, other in zip(np.degrees(wheel), np.degrees(carrier), strict=True)
    ]
    texts = [reading.text(words.language) for reading in readings]
    return Animation(scenes, texts, len(carrier) / _FRAMES_PER_SECOND)


def _carrier_angles(train: Train) -> Floats:
    """Over a whole turn; or from one planet's place to the next, where a turn would need too many frames."""
    teeth = train.teeth
    per_turn = _FRAMES_PER_TOOTH * max(abs(teeth.u_1h) * teeth.z1, teeth.z4)
    share = 1 if per_turn <= _MOST_FRAMES else 1 / train.planets
    count = int(min(max(per_turn * share, _LEAST_FRAMES), _MOST_FRAMES))
    return math.tau * share * np.arange(count) / count


def _planet_angles(pair: Pair, central: Floats, ray: float | Floats) -> Floats:
    """The turn of a planet whose axis lies in the direction `ray`, with a gap of its own to each central tooth.

    A turn is counted from where tooth 0 stands on +y.
    """
    passed = (ray - math.pi / 2 - central) * pair.z2 / math.tau  # pitches from the central tooth 0 to the pole
    to_pole = ray + math.pi if pair.sign == EXTERNAL else ray
    return to_pole - math.pi / 2 - math.tau / pair.z1 * (0.5 - pair.sign * passed)


def _central_angle(pair: Pair, planet: float, ray: float) -> float:
    """The same relation, solved for the central wheel."""
    lag = planet - float(_planet_angles(pair, np.zeros(1), ray)[0])
    return -pair.sign * lag * pair.z1 / pair.z2


@dataclass(frozen=True)
class _View:
    train: Train
    carrier: Floats

    @property
    def scale(self) -> float:
        return SIZE / 2 / (self.train.outer_radius + (_RIM + 1) * self.train.m)

    @property
    def rays(self) -> Floats:
        """Of the planets' axes, with the carrier at 0."""
        return math.pi / 2 + math.tau * np.arange(self.train.planets) / self.train.planets

    def central(self, gear: Gear, angles: Floats, layer: Layer) -> Body:
        return Body(self._wheel(gear, layer), angles.tolist(), [0j] * len(angles))

    def planets(self, pair: Pair, central: Floats) -> list[Body]:
        drawing = self._wheel(pair.pinion, IDLER)
        bodies = []
        for start in self.rays:
            ray = start + self.carrier
            axes = self.scale * self.train.aw * np.exp(1j * ray)
            bodies.append(Body(drawing, _planet_angles(pair, central, ray).tolist(), axes.tolist()))
        return bodies

    def carrier_body(self) -> Body:
        drawing = Drawing()
        axes = self.scale * self.train.aw * np.exp(1j * self.rays)
        for axis in axes:
            drawing.line(0, axis, DRIVER_BAR if self.train.scheme.carrier_drives else DRIVEN_BAR)
        for axis in (0, *axes):
            drawing.circle(axis, _PIN, BLANK)
        return Body(drawing, self.carrier.tolist(), [0j] * len(self.carrier))

    def _wheel(self, gear: Gear, layer: Layer) -> Drawing:
        tooth = thin_out(self.scale * flank_of(gear).tooth, _CHORD)[:-1]
        turns = np.exp(1j * gear.tau * np.arange(round(gear.z)))
        drawing = Drawing()
        drawing.polyline((turns[:, None] * tooth).ravel(), layer, closed=True)
        radius = self.scale * gear.r
        module = self.scale * gear.m
        if gear.sign == INTERNAL:
            drawing.circle(0, radius + _RIM * module, layer)
        if layer != FIXED and gear.sign == INTERNAL:
            drawing.circle(1j * (radius + 0.7 * _RIM * module), 0.2 * _RIM * module, BLANK)
        elif layer != FIXED:
            drawing.circle(-1j * _MARK_PLACE * radius, _MARK_SIZE * radius, BLANK)
        return drawing
