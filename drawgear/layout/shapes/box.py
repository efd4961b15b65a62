"""Sizes and upright rectangles."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from drawgear.core.numeric import Points


class Size(NamedTuple):
    width: float
    height: float

    @property
    def diagonal(self) -> float:
        return abs(complex(self.width, self.height))

    def scaled(self, factor: float) -> Size:
        return Size(self.width * factor, self.height * factor)

    def fits_in(self, room: Size) -> bool:
        return self.width <= room.width and self.height <= room.height


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Any) -> Box:
        points = np.asarray(points)
        x = points.real
        y = points.imag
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
    def size(self) -> Size:
        return Size(self.width, self.height)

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
        x = points.real
        y = points.imag
        return (x >= self.left) & (x <= self.right) & (y >= self.bottom) & (y <= self.top)

    def overlaps(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )
