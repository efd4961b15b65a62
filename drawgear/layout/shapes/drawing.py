"""A Drawing: plain primitives in sheet millimetres. Points are complex numbers, y up; angles are radians."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from drawgear.core.numeric import Points
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.layers import TEXT, Layer


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Any) -> Box:
        points = np.asarray(points)
        x, y = points.real, points.imag
        return cls(float(x.min()), float(y.min()), float(x.max()), float(y.max()))

    @classmethod
    def sized(cls, corner: complex, width: float, height: float) -> Box:
        return cls(corner.real, corner.imag, corner.real + width, corner.imag + height)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return self.point(0.5, 0.5)

    @property
    def corners(self) -> Points:
        return np.array([self.point(0, 0), self.point(1, 0), self.point(1, 1), self.point(0, 1)])

    def point(self, across: float, up: float) -> complex:
        """At those fractions of the width and the height."""
        return complex(self.left + across * self.width, self.bottom + up * self.height)

    def grown(self, margin: float) -> Box:
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def moved(self, shift: complex) -> Box:
        return Box(self.left + shift.real, self.bottom + shift.imag, self.right + shift.real, self.top + shift.imag)

    def holds(self, points: Any) -> Any:
        x, y = points.real, points.imag
        return (x >= self.left) & (x <= self.right) & (y >= self.bottom) & (y <= self.top)

    def overlaps(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )


@dataclass(frozen=True, slots=True, eq=False)
class Polyline:
    points: Points
    layer: Layer
    closed: bool = False

    def trace(self) -> Points:
        return np.append(self.points, self.points[0]) if self.closed else self.points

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

    @property
    def width(self) -> float:
        return lettering.width(self.markup, self.height) * self.squeeze

    @property
    def origin(self) -> complex:
        """The left end of the baseline."""
        return self.at - complex(self.across * self.width, self.up * self.height) * cmath.rect(1, self.angle)

    def trace(self, margin: float = 0.0) -> Points:
        """The corners of its ink, indices and descenders included."""
        low, high = lettering.extent(self.markup)
        left, bottom, right, top = -margin, low * self.height - margin, self.width + margin, high * self.height + margin
        corners = np.array([complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)])
        return self.origin + corners * cmath.rect(1, self.angle)

    def moved(self, shift: complex, turn: complex = 1) -> Text:
        angle = self.angle + cmath.phase(turn)
        return replace(self, at=self.at * turn + shift, height=self.height * abs(turn), angle=angle)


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


@dataclass
class Drawing:
    items: list[Item] = field(default_factory=list)

    def add(self, *items: Item) -> None:
        self.items.extend(items)

    def line(self, start: complex, end: complex, layer: Layer) -> None:
        self.add(Polyline(np.array([start, end], dtype=complex), layer))

    def polyline(self, points: Iterable[complex] | Points, layer: Layer, *, closed: bool = False) -> None:
        self.add(Polyline(np.array(points if isinstance(points, np.ndarray) else [*points], complex), layer, closed))

    def rectangle(self, box: Box, layer: Layer) -> None:
        self.add(Polyline(box.corners, layer, closed=True))

    def arc(self, centre: complex, radius: float, start: float, end: float, layer: Layer) -> None:
        """Between two angles given in either order."""
        self.add(Arc(complex(centre), float(radius), float(min(start, end)), float(max(start, end)), layer))

    def circle(self, centre: complex, radius: float, layer: Layer) -> None:
        self.arc(centre, radius, 0.0, math.tau, layer)

    def paste(self, other: Drawing, shift: complex = 0, turn: complex = 1) -> None:
        """Adds another drawing, multiplied by `turn` (rotation and scale) and then shifted."""
        self.add(*(other.items if shift == 0 and turn == 1 else (item.moved(shift, turn) for item in other.items)))

    def shapes(self) -> Iterator[Shape]:
        """Everything drawn, with dimensions taken apart."""
        for item in self.items:
            if isinstance(item, Dimension):
                yield from item.shapes
                yield item.text
            else:
                yield item

    def bounds(self) -> Box:
        return Box.around(np.concatenate([shape.trace() for shape in self.shapes()]))


@dataclass(frozen=True)
class Sheet:
    """A finished sheet, with the paper's lower left corner at the origin."""

    drawing: Drawing
    title: str
    format: str
    size: tuple[float, float]
    scale: float  # paper over true size, of the main view
    facts: dict[str, Any] = field(default_factory=dict)  # more for its entry in results.json
    remarks: tuple[str, ...] = ()  # for the terminal
