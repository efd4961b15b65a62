"""What sectional views share: hatched cuts, break lines and the text of their dimensions."""

import math

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Box, Size
from drawgear.layout.shapes.hatch import hatch, stations
from drawgear.layout.shapes.layers import OUTLINE, THIN

_NEARLY_PARALLEL = math.radians(12)
_WAVE_STEP = 0.7  # mm between the points of a break line
_WAVE_LENGTH = 28


def angle_text(words: Words, symbol: str, radians: float) -> str:
    return f"${symbol}$ = {words.angle(radians, 2)}"


def size_text(words: Words, symbol: str, value: float) -> str:
    """A length, rounded as in the tables and the note."""
    return f"${symbol}$ = {words.short(value)}"


def diameter_text(words: Words, symbol: str, value: float) -> str:
    return f"${symbol}$ = ⌀{words.short(value)}"


def degrees_minutes(radians: float) -> str:
    """To the nearest minute; whole degrees stand alone.

    >>> [degrees_minutes(math.radians(angle)) for angle in (26.565, 19.999, -2.1)]
    ['26°34′', '20°', '−2°06′']
    """
    total = round(math.degrees(radians) * 60)
    whole, minutes = divmod(abs(total), 60)
    sign = "−" if total < 0 else ""
    return f"{sign}{whole}°{minutes:02}′" if minutes else f"{sign}{whole}°"


def minutes_text(symbol: str, radians: float) -> str:
    return f"${symbol}$ = {degrees_minutes(radians)}"


def row_pitch(text: float) -> float:
    """Between parallel dimension lines with text of that height."""
    return 1.5 * text + 3.5


def size_of(points: Points) -> Size:
    return Box.around(points).size


def centring(canvas: Canvas, points: Points) -> complex:
    """The shift that brings those points to the middle of the canvas."""
    return canvas.area.centre - Box.around(points).centre


def hatch_cut(canvas: Canvas, *rings: Points, lean: int, axis: float = 0.0) -> None:
    """Leaning right (1) or left (−1), at 45° unless that runs with the part's axis or faces: then at 30° or 60°."""
    slant = axis % (math.pi / 2) - math.pi / 4
    angle = math.pi / 4
    if abs(slant) < _NEARLY_PARALLEL:
        angle -= math.copysign(math.pi / 12, slant * lean)
    spacing = float(np.clip(size_of(np.concatenate(rings)).diagonal / 50, 1.8, 4.5))
    canvas.add(hatch(*rings, angle=lean * angle, spacing=spacing))


def break_line(curve: Points) -> Points:
    """A wavy line along a curve, with the same ends."""
    points, directions = stations(curve, _WAVE_STEP)
    if len(points) < 4:
        return curve
    share = np.linspace(0, 1, len(points))
    length = _WAVE_STEP * len(points)
    waves = max(round(length / _WAVE_LENGTH), 1)
    sway = np.sin(math.tau * waves * share) + 0.4 * np.sin(math.pi * (3 * waves + 2) * share)
    # Directions are averaged so that the wave rounds a corner instead of jumping at it.
    smooth = np.convolve(np.pad(directions, 4, mode="edge"), np.ones(9) / 9, "valid")
    return points + 1j * smooth * sway * min(0.7, length / 25)


def broken_cut(canvas: Canvas, edge: Points, back: Points, lean: int) -> None:
    """A hatched piece: its true edge, and a break line from the edge's last point through `back` to its first."""
    wave = break_line(np.r_[edge[-1], back, edge[0]])
    canvas.polyline(edge, OUTLINE)
    canvas.polyline(wave, THIN)
    hatch_cut(canvas, np.r_[edge, wave], lean=lean)
