"""What a Drawing is made of. Points are complex numbers, y up; angles are radians."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from drawgear.core.numeric import Points
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.layers import TEXT, Layer


@dataclass(frozen=True, slots=True, eq=False)
class Polyline:
    points: Points
    layer: Layer
    closed: bool = False

    def trace(self) -> Points:
        return np.concatenate([self.points, self.points[:1]]) if self.closed else self.points

    def moved(self, shift: complex, turn: complex = 1) -> Polyline:
        return Polyline(self.points * turn + shift, self.layer, self.closed)


@dataclass(frozen=True, slots=True, eq=False)
class Segments:
    """Many separate straight lines, as of a hatch or a grid."""

    starts: Points
    ends: Points
    layer: Layer

    def trace(self) -> Points:
        return np.concatenate([self.starts, self.ends])

    def moved(self, shift: complex, turn: complex = 1) -> Segments:
        return Segments(self.starts * turn + shift, self.ends * turn + shift, self.layer)


@dataclass(frozen=True, slots=True)
class Arc:
    """Anticlockwise from `start` to `end`, which is the larger; a full turn is a circle."""

    centre: complex
    radius: float
    start: float
    end: float
    layer: Layer

    @property
    def is_circle(self) -> bool:
        return self.end - self.start >= math.tau - 1e-9

    def at(self, angle: Any) -> Any:
        return self.centre + self.radius * np.exp(1j * angle)

    def trace(self) -> Points:
        """Within 0.02 mm of the arc."""
        count = 3 + int((self.end - self.start) * math.sqrt(self.radius / 0.16))
        return self.at(self.start + np.arange(count) * ((self.end - self.start) / (count - 1)))

    def moved(self, shift: complex, turn: complex = 1) -> Arc:
        angle = cmath.phase(turn)
        return Arc(
            self.centre * turn + shift, self.radius * abs(turn), self.start + angle, self.end + angle, self.layer
        )


@dataclass(frozen=True, slots=True)
class Solid:
    """A filled triangle or convex quadrilateral."""

    corners: tuple[complex, ...]
    layer: Layer

    def trace(self) -> Points:
        return np.array([*self.corners, self.corners[0]])

    def moved(self, shift: complex, turn: complex = 1) -> Solid:
        return Solid(tuple(corner * turn + shift for corner in self.corners), self.layer)


@dataclass(frozen=True, slots=True)
class Text:
    """One line of markup. `at` lies `across` its width (0, 0.5 or 1) and `up` the height of its capitals."""

    at: complex
    markup: str
    height: float = 3.5
    across: float = 0.0
    up: float = 0.0
    angle: float = 0.0
    layer: Layer = TEXT
    squeeze: float = 1.0  # width factor
    states_scale: bool = False  # it gives a scale factor μ, which is true at one size only

    @property
    def width(self) -> float:
        return lettering.width(self.markup, self.height) * self.squeeze

    @property
    def origin(self) -> complex:
        """The left end of the baseline."""
        return self.at - complex(self.across * self.width, self.up * self.height) * cmath.rect(1, self.angle)

    def trace(self, margin: float = 0.0) -> Points:
        return np.array(self.corners(margin))

    def corners(self, margin: float = 0.0) -> list[complex]:
        """Of its ink, indices and descenders included."""
        low, high = lettering.extent(self.markup)
        left = -margin
        bottom = low * self.height - margin
        right = self.width + margin
        top = high * self.height + margin
        turn = cmath.rect(1, self.angle)
        origin = complex(self.origin)
        return [
            origin + complex(left, bottom) * turn,
            origin + complex(right, bottom) * turn,
            origin + complex(right, top) * turn,
            origin + complex(left, top) * turn,
        ]

    def moved(self, shift: complex, turn: complex = 1) -> Text:
        angle = self.angle + cmath.phase(turn)
        at = self.at * turn + shift
        height = self.height * abs(turn)
        return Text(at, self.markup, height, self.across, self.up, angle, self.layer, self.squeeze, self.states_scale)


Shape: TypeAlias = Polyline | Segments | Arc | Solid | Text


@dataclass(frozen=True, slots=True)
class Dimension:
    """The shapes of one dimension, and what a CAD program needs to make it a native one.

    `points` are, for "linear": both measured points and a point of the dimension line, which runs at `angle`;
    for "radius": the centre and the point of the circle; for "angle": the vertex and both ends of the arc.
    """

    kind: str
    points: tuple[complex, ...]
    text: Text
    shapes: tuple[Shape, ...]
    angle: float = 0.0

    def moved(self, shift: complex, turn: complex = 1) -> Dimension:
        points = tuple(point * turn + shift for point in self.points)
        shapes = tuple(shape.moved(shift, turn) for shape in self.shapes)
        return Dimension(self.kind, points, self.text.moved(shift, turn), shapes, self.angle + cmath.phase(turn))


Item: TypeAlias = Shape | Dimension


def shapes_of(item: Item) -> tuple[Shape, ...]:
    return (*item.shapes, item.text) if isinstance(item, Dimension) else (item,)
