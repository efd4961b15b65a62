"""Boxes: measured pieces of a page, with the marks that they hold."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from drawgear.layout.shapes.drawing import Drawing


class Link(NamedTuple):
    """An area that leads to the target of a cross-reference."""

    target: str
    width: float
    ascent: float
    descent: float


class Glyphs(NamedTuple):
    text: str
    font: str  # a style of the serif
    size: float
    spacing: float = 0.0  # added to each space
    stretch: float = 1.0  # of the height, for tall brackets


class Stroke(NamedTuple):
    points: tuple[complex, ...]
    weight: float


class Picture(NamedTuple):
    drawing: Drawing
    scale: float  # points to the drawing's millimetre


Mark: TypeAlias = Glyphs | Stroke | Picture | Link


class Box(NamedTuple):
    """Its origin is the left end of its baseline; each part comes with its own origin."""

    width: float = 0.0
    ascent: float = 0.0
    descent: float = 0.0
    parts: tuple[tuple[complex, Box | Mark], ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    def marked(self, *marks: Mark) -> Box:
        return Box(self.width, self.ascent, self.descent, (*self.parts, *[(0j, mark) for mark in marks]))

    def aligned(self, room: float, across: float) -> Box:
        """Within a wider box: 0 at its left, 0.5 in the middle, 1 at its right."""
        at = complex((room - self.width) * across)
        return Box(room, self.ascent, self.descent, ((at, self),))


def overlay(*placed: tuple[complex, Box]) -> Box:
    if not placed:
        return Box()
    width = ascent = descent = -math.inf
    for at, box in placed:
        if at.real + box.width > width:
            width = at.real + box.width
        if at.imag + box.ascent > ascent:
            ascent = at.imag + box.ascent
        if box.descent - at.imag > descent:
            descent = box.descent - at.imag
    return Box(width, ascent, descent, placed)


def beside(boxes: Iterable[Box]) -> Box:
    placed = []
    x = 0.0
    ascent = descent = -math.inf
    for box in boxes:
        placed.append((x + 0j, box))
        x += box.width
        if box.ascent > ascent:
            ascent = box.ascent
        if box.descent > descent:
            descent = box.descent
    return Box(x, ascent, descent, tuple(placed)) if placed else Box()


def stacked(boxes: Iterable[Box]) -> Box:
    """Top to bottom; the origin is the top left corner."""
    placed = []
    y = 0.0
    for box in boxes:
        placed.append((complex(0, y - box.ascent), box))
        y -= box.height
    return overlay(*placed)
