"""ESKD dimensions. Each is given several possible positions, best liked first, and takes the clearest."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.layout.annotation.canvas import CLEAR, Canvas, arrowhead, centred_text, covers, ink_size
from drawgear.layout.annotation.occupancy import BLOCKED
from drawgear.layout.shapes.drawing import Arc, Box, Dimension, Polyline, Segments, Shape, Size
from drawgear.layout.shapes.layers import DIMENSIONS, HATCH

# Costs, on the scale of Occupancy's.
_HEAD_ON_TEXT = 600.0
_MOST_LINE_COST = 300
_TEXT_PAST_BEND = 150  # a straight text that is long for its arc
_CROWDED = 25  # above the plainest track's own cost: a leader is tried
_CROWDED_RADIUS = 60
_LEADER = 10
_RADIUS_LEADER = 30
_UNREADABLE = 250  # top-down or on hatching

_TOP_DOWN = math.radians(-60)  # ESKD puts a text that falls more steeply on a shelf
_HATCH_STEP = 2.0  # mm between the points that stand for hatching
_SHELF_REACH = 100.0  # mm: the longest leader

_HEAD = (np.linspace(0, 1, 6)[:, None] * np.array([1 + 0.17j, 1 - 0.17j])).ravel()
_EIGHTHS = np.linspace(0, 1, 9)
_OVERSHOOT = 2.0  # of an extension line past the arrow


@dataclass(frozen=True)
class Track:
    """One possible dimension line. `at` gives the point at a distance along it; the arrows are at 0 and `length`."""

    kind: str
    points: tuple[complex, ...]  # as in Dimension
    at: Callable[[Any], Any]
    length: float
    extensions: tuple[tuple[complex, complex], ...] = ()
    circle: tuple[complex, float] | None = None
    breaks: tuple[float, ...] = ()  # where a straight line that is drawn shortened shows it

    def heading(self, distance: Any) -> Any:
        step = self.at(distance + 0.01) - self.at(distance - 0.01)
        return step / np.abs(step)

    def overrun(self, arrow: float) -> float:
        """How far the line passes its ends, where the arrows must stand outside."""
        return 0 if self.length > 2.4 * arrow else 1.6 * arrow

    def heads(self, arrow: float) -> tuple[Points, Points]:
        """The tips of both arrows, and their unit headings along the chords."""
        back = -arrow if self.overrun(arrow) else arrow
        tips, tails = self.at(np.array([[0, self.length], [back, self.length - back]]))
        chords = tips - tails
        return tips, chords / np.abs(chords)

    def arrows(self, arrow: float) -> list[Shape]:
        return [arrowhead(tip, heading, arrow, DIMENSIONS) for tip, heading in zip(*self.heads(arrow), strict=True)]

    def line(self, start: float, end: float) -> Shape:
        if self.circle is None:
            marks = [zigzag(self.at(distance), self.heading(distance)) for distance in self.breaks]
            return Polyline(np.concatenate([[self.at(start)], *marks, [self.at(end)]]), DIMENSIONS)
        centre, radius = self.circle
        first = cmath.phase(self.at(start) - centre)
        return Arc(centre, radius, first, first + min((end - start) / radius, math.tau), DIMENSIONS)


def zigzag(at: complex, heading: complex) -> Points:
    """The sign of a break in a straight line."""
    return at + heading / abs(heading) * np.array([-2, -1 + 3j, 1 - 3j, 2])


def straight_track(first: complex, second: complex, offset: float = 0.0, angle: float | None = None) -> Track:
    """Measured along `angle`, by default the line joining the points; `offset` to the left of `first`."""
    along = (second - first) / abs(second - first) if angle is None else cmath.rect(1, angle)
    start = first + 1j * along * offset
    length = ((second - first) / along).real
    heading = along if length >= 0 else -along
    ends = (first, start), (second, start + along * length)
    return Track("linear", (first, second, start), lambda d: start + heading * d, abs(length), ends)


def arc_track(
    vertex: complex, radius: float, start: float, end: float, reach: float | None = None, kind: str = "angle"
) -> Track:
    """An arc between two directions; extension lines come from the radius `reach`, if given.

    Its kind is "angle", or "arc" when it gives a length along the circle.
    """
    start, end = sorted((start, end))
    first = vertex + cmath.rect(radius, start)
    last = vertex + cmath.rect(radius, end)
    ends: tuple[tuple[complex, complex], ...] = ()
    if reach is not None:
        ends = tuple((vertex + (tip - vertex) * reach / radius, tip) for tip in (first, last))

    def at(distance: Any) -> Any:
        return vertex + radius * np.exp(1j * (start + distance / radius))

    return Track(kind, (vertex, first, last), at, radius * (end - start), ends, (vertex, radius))


def linear(
    canvas: Canvas,
    first: complex,
    second: complex,
    markup: str,
    offsets: Sequence[float],
    angle: float | None = None,
    *,
    shelves: bool = False,
) -> None:
    """A length; see `straight_track` for the offsets and the angle."""
    dimension(canvas, markup, [straight_track(first, second, offset, angle) for offset in offsets], shelves=shelves)


def angular(
    canvas: Canvas,
    vertex: complex,
    start: float,
    end: float,
    markup: str,
    radii: Sequence[float],
    reach: float | None = None,
    *,
    shelves: bool = False,
) -> None:
    dimension(canvas, markup, [arc_track(vertex, radius, start, end, reach) for radius in radii], shelves=shelves)


def dimension(
    canvas: Canvas, markup: str, tracks: Sequence[Track], height: float | None = None, *, shelves: bool = False
) -> None:
    """Draws the clearest of the tracks, with the text above its line, past one end, or on a leader.

    With `shelves`, a leader is also taken where the text would read top-down or lie on hatching.
    """
    height = height or canvas.sizes.normal
    size = ink_size(markup, height)
    arrow = canvas.arrow_length
    options = [_text_options(canvas, track, size) for track in tracks]
    owner = np.repeat(np.arange(len(tracks)), [len(option[0]) for option in options])
    distances, centres, angles, penalties, paths = (np.concatenate(part) for part in zip(*options, strict=True))
    own_costs = _track_costs(canvas, tracks)
    hatching = _hatching(canvas) if shelves else np.zeros(0, complex)
    if shelves:
        penalties = penalties + _unreadable(centres, angles, size, hatching)
    index, cost = canvas.cheapest(size, centres, penalties + own_costs[owner], angles, paths)
    track = tracks[owner[index]]
    text = centred_text(centres[index], markup, height, float(angles[index]))
    covered = [distances[index] - size.width / 2, distances[index] + size.width / 2]
    shapes: list[Shape] = []
    crowded = cost > own_costs.min() + _CROWDED
    for_leader = np.argsort(own_costs, kind="stable")[:3] if crowded else ()
    for plainest in for_leader:
        tips, headings = tracks[plainest].heads(arrow)
        heads = _head_outlines(tips, headings, arrow).ravel()
        middle = np.array([tracks[plainest].at(tracks[plainest].length / 2)])
        centre, leader_cost, leader = canvas.leader_place(
            middle, size, avoid=np.r_[heads, _near(hatching, middle, size, _SHELF_REACH)]
        )
        total = leader_cost + own_costs[plainest] + _LEADER
        if total < cost:
            track = tracks[plainest]
            text = centred_text(centre, markup, height)
            covered = []
            cost = total
            shapes = [Polyline(leader, DIMENSIONS)]
    covered += [-track.overrun(arrow), track.length + track.overrun(arrow)]
    shapes.append(track.line(min(covered), max(covered)))
    shapes += track.arrows(arrow)
    shapes += [Polyline(np.array(line), DIMENSIONS) for line in _extension_lines(track)]
    canvas.add(Dimension(track.kind, track.points, text, tuple(shapes), cmath.phase(track.heading(0.0))))


def dimension_group(
    canvas: Canvas, wanted: Sequence[tuple[str, Sequence[Track]]], height: float | None = None, *, shelves: bool = False
) -> None:
    """Dimensions with few possible tracks: all arrows are settled first, so that no text takes an arrow's place."""
    chosen = []
    arrow = canvas.arrow_length
    for markup, tracks in wanted:
        track = tracks[int(_track_costs(canvas, tracks).argmin())]
        canvas.occupancy.add(track.arrows(arrow))
        chosen.append((markup, track))
    for markup, track in chosen:
        dimension(canvas, markup, [track], height, shelves=shelves)


def radial(
    canvas: Canvas,
    centre: complex,
    radius: float,
    markup: str,
    directions: Sequence[float] | Floats,
    distances: Sequence[float] | Floats = (6, 12, 20, 30, -6, -12, -20, -30),
    height: float | None = None,
    *,
    shelves: bool = False,
) -> None:
    """A radius whose line stops short of the centre.

    The text begins at one of `distances` from the arrow: inside the circle if positive, outside if negative.
    """
    height = height or canvas.sizes.normal
    size = ink_size(markup, height)
    gaps = np.array([gap for gap in distances if gap + size.width < radius] or [-canvas.arrow_length - 1.0])
    rays = np.exp(1j * np.asarray(directions))[:, None]
    tips = np.broadcast_to(centre + radius * rays, (len(rays), len(gaps))).ravel()
    headings = (rays * np.sign(gaps)).ravel()
    run = np.tile(np.abs(gaps), len(rays))
    tails = tips - headings * (run + size.width + 1)
    centres, angles = _above(tips - headings * (run + size.width / 2), headings, size)
    liking = 6 * np.arange(len(rays))[:, None] / len(rays) + 6 * np.arange(len(gaps)) / len(gaps)
    penalties = liking.ravel() + _HEAD_ON_TEXT * _head_on_text(canvas, tips, headings)
    hatching = _hatching(canvas) if shelves else np.zeros(0, complex)
    if shelves:
        penalties = penalties + _unreadable(centres, angles, size, hatching)
    index, cost = canvas.cheapest(size, centres, penalties, angles, np.stack([tips, tails], axis=1))
    tip = complex(tips[index])
    heading = headings[index]
    line = np.array([tips[index], tails[index]])
    text = centred_text(centres[index], markup, height, float(angles[index]))
    if cost > _CROWDED_RADIUS:
        free = rays[~_head_on_text(canvas, centre + radius * rays[:, 0], -rays[:, 0]), 0]
        tried = free[:: len(free) // 6 + 1] if len(free) else rays[0]
        roots = centre + (radius + 1.6 * canvas.arrow_length) * tried
        place, leader_cost, leader = canvas.leader_place(roots, size, avoid=_near(hatching, roots, size, _SHELF_REACH))
        if leader_cost + _RADIUS_LEADER < cost:
            heading = (centre - leader[0]) / abs(centre - leader[0])
            tip = centre - heading * radius
            text = centred_text(place, markup, height)
            line = np.r_[tip, leader]
    shapes = Polyline(line, DIMENSIONS), arrowhead(tip, heading, canvas.arrow_length, DIMENSIONS)
    canvas.add(Dimension("radius", (complex(centre), tip), text, shapes))


def _hatching(canvas: Canvas) -> Points:
    """Points all over the hatched cuts."""
    points = [np.zeros(0, complex)]
    for item in canvas.items:
        if isinstance(item, Segments) and item.layer == HATCH:
            for start, end in zip(item.starts, item.ends, strict=True):
                points.append(np.linspace(start, end, int(abs(end - start) / _HATCH_STEP) + 2))
    return np.concatenate(points)


def _near(points: Points, places: Points, size: Size, reach: float = 0.0) -> Points:
    return points[Box.around(places).grown(size.width + reach).holds(points)]


def _unreadable(centres: Points, angles: Floats, size: Size, hatching: Points) -> Floats:
    on_hatching = covers(centres, angles, size, _near(hatching, centres, size))
    return _UNREADABLE * (on_hatching | (angles < _TOP_DOWN))


def _above(points: Points, headings: Points, size: Size) -> tuple[Points, Floats]:
    """Centres and angles of a text standing on lines through the points, readable from below or from the right."""
    angles = (np.angle(headings) + math.pi / 2 - 0.02) % math.pi - math.pi / 2 + 0.02
    return points + 1j * np.exp(1j * angles) * (size.height / 2 + CLEAR + 0.4), angles


def _text_options(canvas: Canvas, track: Track, size: Size) -> tuple[Floats, Points, Floats, Floats, Points]:
    """For each place of the text: its distance along the track, centre, angle, penalty, and the line it adds."""
    length = track.length
    arrow = canvas.arrow_length
    half = size.width / 2
    play = length / 2 - half - arrow / 2
    inside = length / 2 + play * np.array([0, -0.3, 0.3, -0.6, 0.6, -0.9, 0.9]) if play > 0 else np.zeros(0)
    past = half + 1.2 * arrow + np.array([0, 5, 11, 19, 30])
    distances = np.concatenate([inside, length + past, -past])
    off_middle = np.abs(inside - length / 2) / max(play, 1) * 3
    outside = 4 + 0.6 * (past - past[0])
    penalties = np.concatenate([off_middle, outside, outside])
    points = track.at(distances)
    centres, angles = _above(points, track.heading(distances), size)
    if track.circle:  # a straight text must clear the bend of its arc
        vertex, radius = track.circle
        inner = np.abs(centres - vertex) < radius
        centres += inner * (vertex - points) / radius * half**2 / (2 * radius)
        beyond_ends = np.maximum(np.abs(distances - length / 2) - length / 2, 0)
        penalties += _TEXT_PAST_BEND * (half > 0.6 * radius) + 12 * beyond_ends / radius
    penalties += BLOCKED * covers(centres, angles, size, _head_outlines(*track.heads(arrow), arrow).ravel())
    nearest = np.minimum(np.maximum(distances, 0), length)
    reach = distances + np.sign(distances - nearest) * half
    return distances, centres, angles, penalties, track.at(np.array([nearest, (nearest + reach) / 2, reach]).T)


def _extension_lines(track: Track) -> list[tuple[complex, complex]]:
    return [(a, b + (b - a) / abs(b - a) * _OVERSHOOT) for a, b in track.extensions if abs(b - a) > 0.3]


def _track_costs(canvas: Canvas, tracks: Sequence[Track]) -> Floats:
    return np.array([_track_cost(canvas, track) for track in tracks]) + 6 * np.arange(len(tracks)) / len(tracks)


def _track_cost(canvas: Canvas, track: Track) -> float:
    arrow = canvas.arrow_length
    past = track.overrun(arrow)
    line = track.at(_EIGHTHS * (track.length + 2 * past) - past)
    extensions = np.array(_extension_lines(track)).reshape(-1, 2)
    cost = canvas.occupancy.line_cost(line[None])[0]
    if len(extensions):
        cost += canvas.occupancy.line_cost(extensions).sum() / 2
    heads = _head_outlines(*track.heads(arrow), arrow).ravel()
    on_text = canvas.occupancy.is_taken(np.concatenate([heads, extensions[:, 1]]))
    return float(min(cost, _MOST_LINE_COST) + _HEAD_ON_TEXT * on_text.any())


def _head_outlines(tips: Points, headings: Points, arrow: float) -> Points:
    """A row of points for each arrowhead. Unlike a line, an arrowhead cannot be broken around a text."""
    return tips[:, None] - headings[:, None] * arrow * _HEAD


def _head_on_text(canvas: Canvas, tips: Points, headings: Points) -> Any:
    return canvas.occupancy.is_taken(_head_outlines(tips, headings, canvas.arrow_length)).any(axis=1)
