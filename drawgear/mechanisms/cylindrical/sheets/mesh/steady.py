"""Dimensions and leaders that keep their place. Only where it is taken do they fall back on the kit's free search."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from drawgear.layout.annotation.canvas import CLEAR, Canvas, centred_text, ink_size
from drawgear.layout.annotation.dimensions import Track, dimension
from drawgear.layout.annotation.occupancy import BLOCKED
from drawgear.layout.shapes.drawing import Dimension, Polyline
from drawgear.layout.shapes.layers import DIMENSIONS, LEADERS

_OVERSHOOT = 2.0  # of an extension line past the arrow
_READS_UPWARDS = math.radians(125)  # a text along a line up to this steep is read from the right
_SLIDES = np.array([0, 0.33, -0.33, 0.66, -0.66, 1, -1])  # of a text from the middle, as shares of its play
_LEADER_TURNS = np.radians([0, 12, -12, 25, -25, 40, -40])
_LEADER_LENGTHS = np.array([[1.6], [2.2], [3.0], [4.2], [5.6], [7.2], [9.0]])  # in heights of the text
_NEXT_PLACE_COST = 8.0


class Steady(NamedTuple):
    """A dimension with one place. Its text stands on the line between the arrows if it fits there."""

    markup: str
    track: Track
    beyond: tuple[int, ...] = ()  # else past an end: −1 the first, +1 the last
    span: float = 0.0  # keeps the text to that much of the line from its start


def reserve_arrows(canvas: Canvas, wanted: Sequence[Steady]) -> None:
    """So that no text takes their places before they are drawn."""
    for each in wanted:
        canvas.occupancy.add(each.track.arrows(canvas.arrow_length))


def steady_dimension(canvas: Canvas, wanted: Steady, height: float) -> None:
    markup, track, beyond, span = wanted
    ink = ink_size(markup, height)
    arrow = canvas.arrow_length
    overrun = track.overrun(arrow)
    if span < ink.width + 2 * arrow:
        span = track.length
    play = (span - ink.width) / 2 - 0.3 * arrow
    places = list(span / 2 + max(play - arrow, 0) * _SLIDES) if play > 0 else []
    places += [track.length / 2 + way * ((track.length + ink.width) / 2 + 1.3 * arrow + CLEAR + 0.5) for way in beyond]
    if not places:
        dimension(canvas, markup, [track], height)
        return
    distances = np.array(places)
    angles = _READS_UPWARDS - (_READS_UPWARDS - np.angle(track.heading(distances))) % math.pi
    feet = track.at(distances)
    lift = 1j * np.exp(1j * angles)
    centres = feet + lift * (ink.height / 2 + CLEAR + 0.4)
    if track.circle:  # a straight text inside its arc must clear the bend
        vertex, radius = track.circle
        centres += (np.abs(centres - vertex) < radius) * lift * ink.width**2 / (8 * radius)
    penalties = _NEXT_PLACE_COST * np.arange(len(places))
    best, cost = canvas.cheapest(ink, centres, penalties, angles)
    if cost >= BLOCKED:
        dimension(canvas, markup, [track], height)
        return
    start = min(-overrun, places[best] - ink.width / 2)
    end = max(track.length + overrun, places[best] + ink.width / 2)
    shapes = [track.line(start, end), *track.arrows(arrow)]
    for foot, tip in track.extensions:
        if abs(tip - foot) > 0.3:
            shapes.append(Polyline(np.array([foot, tip + (tip - foot) / abs(tip - foot) * _OVERSHOOT]), DIMENSIONS))
    text = centred_text(centres[best], markup, height, float(angles[best]))
    canvas.add(Dimension(track.kind, track.points, text, tuple(shapes), float(np.angle(track.heading(0.0)))))


def steady_leader(canvas: Canvas, at: complex, markup: str, height: float, side: complex, least: float = 0.0) -> None:
    """A text on a shelf, its leader running from the point towards `side` for more than `least`."""
    ink = ink_size(markup, height)
    directions = side / abs(side) * np.exp(1j * _LEADER_TURNS)
    knees = (at + directions * (least + _LEADER_LENGTHS * height)).ravel()
    shelves = math.copysign(ink.width + 2, side.real)
    centres = knees + shelves / 2 + 1j * (ink.height / 2 + CLEAR + 0.2)
    paths = np.stack([np.full(len(knees), at), knees, knees + shelves], axis=1)
    penalties = (3 * _LEADER_LENGTHS + 10 * np.abs(_LEADER_TURNS)).ravel()
    best, cost = canvas.cheapest(ink._replace(width=ink.width + height), centres, penalties, paths=paths)
    if cost >= BLOCKED / 2:
        canvas.label(at, markup, height, prefer=side, leader=True)
        return
    with canvas.group("label"):
        canvas.polyline(paths[best], LEADERS)
        canvas.add(centred_text(centres[best], markup, height))
