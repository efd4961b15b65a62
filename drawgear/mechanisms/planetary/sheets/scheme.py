"""The scheme of the train to scale, from the side and from the end, in the symbols of GOST 2.770."""

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from drawgear.geometry.gear import INTERNAL
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.kinematics.symbols import turning_arrow
from drawgear.layout.shapes.hatch import fringe
from drawgear.layout.shapes.layers import CENTRE, MAIN_WEIGHT, OUTLINE, PITCH_CIRCLES
from drawgear.mechanisms.planetary.geometry.train import Speeds, Train

# In heights of the text.
SIDE_WIDTH = 19.0
RIM = 2.2  # what a ring and its hatching add to its pitch radius
_FIRST_ROW = 5.0
_ROW_PITCH = 7.0
_HALF_FACE = 0.7

_WHEELS = replace(PITCH_CIRCLES, name="SCHEME-WHEELS", weight=MAIN_WEIGHT)  # they are this view's parts


def depth(train: Train) -> float:
    """How far the pitch circles and the path of the planets reach below the axis, in true size."""
    lowest_axis = -train.aw * math.cos(math.tau * (train.planets // 2) / train.planets)
    return max(lowest_axis + train.outer_radius - train.aw, train.aw, train.pole_radius(0), train.pole_radius(1))


@dataclass(frozen=True)
class Scheme:
    """The top planet stands straight above the axis in both views."""

    canvas: Canvas
    train: Train
    scale: float

    @property
    def text(self) -> float:
        return self.canvas.sizes.normal

    def side_view(self, left: complex) -> None:
        """`left` is the left end of the axis."""
        train = self.train
        first = left + _FIRST_ROW * self.text
        hub = first + _ROW_PITCH * self.text / (1.6 if train.scheme.one_row else 2)
        second = first if train.scheme.one_row else first + _ROW_PITCH * self.text
        right = left + SIDE_WIDTH * self.text
        up = 1j * train.aw * self.scale
        self._first_wheel(left, first)
        self._fixed_wheel(second)
        self._disc(first + up, train.planet_radius(0))
        if not train.scheme.one_row:
            self._disc(second + up, train.planet_radius(1))
        self.canvas.line(first + up, (hub + 1.3 * self.text if train.scheme.one_row else second) + up, OUTLINE)
        self._bearing(hub + up, fixed=False)
        self.canvas.polyline([hub + up - 0.35j * self.text, hub, right], OUTLINE)
        self._bearing(left + 1.2 * self.text, fixed=True)
        self._bearing(right - 1.5 * self.text, fixed=True)
        self._name_side(first, second, hub)

    def _first_wheel(self, left: complex, at: complex) -> None:
        radius = self.train.pole_radius(0)
        if self.train.scheme.first != INTERNAL:
            self._disc(at, radius)
            self.canvas.line(left, at, OUTLINE)
            return
        back = at - 2 * self.text
        reach = 1j * radius * self.scale
        rim = reach + 1.2j * self.text
        self.canvas.polyline([at + reach, at + rim, back + rim, back - rim, at - rim, at - reach], OUTLINE)
        self.canvas.line(left, back, OUTLINE)
        self._face(at + reach)
        self._face(at - reach)

    def _fixed_wheel(self, at: complex) -> None:
        reach = self.train.pole_radius(1) * self.scale
        text = self.text
        for side in (1j, -1j):
            self._face(at + side * reach)
            if self.train.scheme.second == INTERNAL:
                foot = at + side * (reach + 1.4 * text)
                self.canvas.line(at + side * reach, foot, OUTLINE)
                self._ground(foot - 1.3 * text, foot + 1.3 * text, side)
            else:
                sleeve = at + side * min(text, reach / 2)
                self.canvas.polyline([at + side * reach, sleeve, sleeve + text], OUTLINE)
                self._ground(sleeve + text, sleeve + 3 * text, side)

    def _disc(self, centre: complex, radius: float) -> None:
        reach = 1j * radius * self.scale
        self.canvas.line(centre - reach, centre + reach, OUTLINE)
        self._face(centre - reach)
        self._face(centre + reach)

    def _face(self, at: complex) -> None:
        self.canvas.line(at - _HALF_FACE * self.text, at + _HALF_FACE * self.text, OUTLINE)

    def _bearing(self, at: complex, *, fixed: bool) -> None:
        half = 0.8 * self.text
        for side in (1j, -1j):
            middle = at + side * 0.35 * self.text
            if fixed:
                self._ground(middle - half, middle + half, side)
            else:
                self.canvas.line(middle - half, middle + half, OUTLINE)

    def _ground(self, start: complex, end: complex, side: complex) -> None:
        """A level line, hatched above or below."""
        self.canvas.line(start, end, OUTLINE)
        angle = math.pi / 4 if side == 1j else -3 * math.pi / 4
        self.canvas.add(fringe(np.array([start, end]), 0.7 * self.text, 0.4 * self.text, angle))

    def _name_side(self, first: complex, second: complex, hub: complex) -> None:
        train = self.train
        up = 1j * self.scale
        along = np.linspace(0.5, 0.85, 4)
        outer = 1j * self.text * np.array([0.7])
        wheel = first - up * train.pole_radius(0) * along
        if train.scheme.first == INTERNAL:
            wheel -= 2 * self.text
        self.canvas.label(wheel, "1", prefer=-1, leader=True)
        self.canvas.label(first + up * (train.aw + train.planet_radius(0) * along), "2", prefer=1, leader=True)
        if not train.scheme.one_row:
            self.canvas.label(second + up * (train.aw + train.planet_radius(1) * along), "3", prefer=1, leader=True)
        fixed = second - up * train.pole_radius(1) * along
        if train.scheme.second == INTERNAL:
            fixed = second - up * train.pole_radius(1) - outer
        self.canvas.label(fixed, str(len(train.gears)), prefer=1 + 1j, leader=True)
        self.canvas.label(hub + up * train.aw * (along - 0.2), "H", prefer=1, leader=True)

    def end_view(self, centre: complex) -> None:
        train = self.train
        canvas = self.canvas
        below = depth(train) * self.scale + RIM * self.text
        above = train.outer_radius * self.scale + RIM * self.text
        canvas.line(centre - 1j * below, centre + 1j * above, CENTRE)
        canvas.circle(centre, train.aw * self.scale, CENTRE)
        for radius in {train.pole_radius(0), train.pole_radius(1)}:
            canvas.circle(centre, radius * self.scale, _WHEELS)
        hinge = 0.4 * self.text
        canvas.circle(centre, hinge, OUTLINE)
        for number in range(train.planets):
            ray = 1j * cmath.rect(1, math.tau * number / train.planets)
            axis = centre + ray * train.aw * self.scale
            canvas.line(centre + ray * hinge, axis - ray * hinge, OUTLINE)
            canvas.circle(axis, hinge, OUTLINE)
            for radius in {round(train.planet_radius(0), 9), round(train.planet_radius(1), 9)}:
                canvas.circle(axis, radius * self.scale, _WHEELS)
        self._hold_fixed_wheel(centre)

    @property
    def _gap(self) -> float:
        """The direction of the lowest gap between planets."""
        planets = self.train.planets
        return math.pi / 2 + math.tau * (planets // 2 + 0.5 * (1 if planets % 2 else -1)) / planets

    def _hold_fixed_wheel(self, centre: complex) -> None:
        radius = self.train.pole_radius(1) * self.scale
        half = min(2.5 * self.text / radius, 0.5)
        arc = centre + radius * np.exp(1j * (self._gap + np.linspace(-half, half, 24)))
        self.canvas.polyline(arc, OUTLINE)
        outside = self.train.scheme.second == INTERNAL
        angle = -math.pi / 4 if outside else math.pi / 4
        self.canvas.add(fringe(arc, 0.8 * self.text, 0.45 * self.text, angle))

    def name_end_view(self, centre: complex) -> None:
        train = self.train
        canvas = self.canvas
        top = centre + 1j * train.aw * self.scale
        upper_left = np.exp(1j * np.radians(np.linspace(130, 200, 8)))
        between = np.exp(1j * (self._gap + np.linspace(0.25, 0.7, 8)))
        circles = [(centre, train.pole_radius(0), between.conj() * cmath.rect(1, 2 * self._gap))]
        circles.append((top, train.planet_radius(0), upper_left))
        if not train.scheme.one_row:
            circles.append((top, train.planet_radius(1), -upper_left.conj()))
        circles.append((centre, train.pole_radius(1), between))
        for number, ((middle, radius, directions), z) in enumerate(zip(circles, train.teeth.numbers, strict=True), 1):
            canvas.label(middle + radius * self.scale * directions, f"z_[{number}] = {z}", leader=True)
        arm = 1j * cmath.rect(train.aw * self.scale, -math.tau / train.planets)
        canvas.label(centre + arm * np.linspace(0.75, 0.4, 6), "H", leader=True)

    def show_turning(self, centre: complex, speeds: Speeds) -> None:
        train = self.train
        gap = 1.2 * self.text
        top = centre + 1j * train.aw * self.scale
        wheel = train.pole_radius(0) * self.scale
        between = math.pi / 2 + math.pi / max(train.planets, 2)  # the first gap to the left
        wheel_arrow = wheel - 2 * gap if wheel > 2.5 * gap else wheel + gap
        self._turning(centre, wheel_arrow, between, speeds.wheel, "ω_[1]")
        planet = min(train.planet_radius(0), train.planet_radius(1)) * self.scale
        self._turning(top, 0.45 * planet, 2.4, speeds.planet, "ω_[2]")
        carrier = train.aw * self.scale + gap
        if abs(carrier - wheel_arrow) < 3 * gap:
            between = math.pi - between
        self._turning(centre, carrier, between, speeds.carrier, "ω_[H]")

    def _turning(self, centre: complex, radius: float, middle: float, speed: float, name: str) -> None:
        """An arrow around a centre, in the direction `middle`; a positive speed is clockwise, as the plans draw it."""
        sweep = min(3.5 * self.text / radius, 1.2)
        head = min(0.8 * self.canvas.arrow_length, 0.4 * sweep * radius)
        self.canvas.paste(turning_arrow(centre, radius, middle, -1 if speed > 0 else 1, sweep, head))
        self.canvas.label(centre + cmath.rect(radius, middle), name, prefer=cmath.rect(1, middle))
