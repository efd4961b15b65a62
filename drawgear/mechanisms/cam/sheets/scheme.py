"""Signs of a kinematic scheme, and the angle dimension that the cam's views share."""

import cmath
import math
from collections.abc import Iterable

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.layout.annotation.canvas import Canvas, arrowhead
from drawgear.layout.annotation.dimensions import arc_track, dimension
from drawgear.layout.shapes.drawing import Text
from drawgear.layout.shapes.hatch import fringe
from drawgear.layout.shapes.layers import OUTLINE, THIN


def angle_between(
    canvas: Canvas, vertices: Iterable[complex], first: complex, second: complex, markup: str, radii: Floats
) -> None:
    """The smaller angle between two directions, with its sides drawn from the clearest of the vertices."""
    start = cmath.phase(first)
    end = start + cmath.phase(second / first)
    tracks = [arc_track(vertex, radius, start, end, 0.0) for vertex in vertices for radius in radii]
    dimension(canvas, markup, tracks, canvas.sizes.small)


def ground(canvas: Canvas, start: complex, end: complex) -> None:
    """A line of the frame, hatched on its left."""
    size = canvas.sizes.normal
    canvas.line(start, end, OUTLINE)
    canvas.add(fringe(np.array([start, end]), max(0.55 * size, 2), max(0.35 * size, 1.4)))


def bearing(canvas: Canvas, at: complex) -> None:
    """A hinge on the frame."""
    size = canvas.sizes.normal
    canvas.circle(at, 0.35 * size, OUTLINE)
    for side in (1, -1):
        leg = complex(0.6 * side, -1.3) * size
        canvas.line(at + leg / abs(leg) * 0.35 * size, at + leg, OUTLINE)
    ground(canvas, at + (1 - 1.3j) * size, at + (-1 - 1.3j) * size)


def slideway(canvas: Canvas, start: complex, length: float, along: complex = 1j) -> None:
    """The guide of a stem that runs along a unit vector."""
    gap = 1j * along * max(0.3 * canvas.sizes.normal, 1.4)
    end = start + along * length
    ground(canvas, start + gap, end + gap)
    ground(canvas, end - gap, start - gap)


def coil(canvas: Canvas, bottom: complex, length: float) -> None:
    """A spring that stands under a line of the frame."""
    size = canvas.sizes.normal
    heights = np.r_[0, (np.arange(6) + 0.5) / 6, 1]
    canvas.polyline(bottom + 0.6 * size * np.r_[0, [1, -1] * 3, 0] + 1j * length * heights, THIN)
    ground(canvas, bottom - size + 1j * length, bottom + size + 1j * length)


def turning_arrow(canvas: Canvas, centre: complex, radius: float, middle: float, sense: int, markup: str) -> None:
    """An arc about the centre, anticlockwise for a positive sense, named on its outer side."""
    half = min(3.5 * canvas.sizes.normal / radius, 0.3)
    canvas.arc(centre, radius, middle - half, middle + half, THIN)
    way = cmath.rect(1, middle + sense * half)
    length = canvas.arrow_length
    tip = centre + radius * way + 0.8j * sense * way * length
    canvas.add(arrowhead(tip, 1j * sense * way, length, THIN))
    at = centre + cmath.rect(radius, middle)
    canvas.label(at, markup, prefer=cmath.rect(1, middle), leader=False)


def break_mark(canvas: Canvas, at: complex, heading: complex) -> None:
    """Across the end of a line that goes on beyond the view."""
    shape = np.array([-1j, -0.35j, 0.35 - 0.15j, -0.35 + 0.15j, 0.35j, 1j])
    canvas.polyline(at + shape * heading / abs(heading) * 0.8 * canvas.sizes.normal, THIN)


def tip(canvas: Canvas, at: complex, follower: str, radius: float) -> complex:
    """The lower end of an upright stem, about its point B. Returns where the stem begins."""
    size = canvas.sizes.normal
    if follower == "pointed":
        canvas.polyline(at + size * np.array([0, 0.3 + 1.3j, -0.3 + 1.3j]), OUTLINE, closed=True)
        return at + 1.3j * size
    if follower == "mushroom":
        canvas.arc(at, radius, math.pi, math.tau, OUTLINE)
        canvas.line(at - radius, at + radius, OUTLINE)
    else:
        canvas.circle(at, radius, OUTLINE)
    return at


def closing(canvas: Canvas, top: complex, closure: str) -> None:
    """What presses on the top of a stem, 2.5 text heights tall: a spring, a weight, or a piston in its cylinder."""
    size = canvas.sizes.normal
    if closure == "spring":
        coil(canvas, top, 2.5 * size)
    elif closure == "weight":
        canvas.polyline(top + size * np.array([-1.3, 1.3, 1.3 + 2.4j, -1.3 + 2.4j]), OUTLINE, closed=True)
        canvas.add(Text(top + 1.2j * size, "G", size, 0.5, 0.5))
    elif closure == "fluid":
        canvas.polyline(top + size * np.array([-1.1, 1.1, 1.1 + 0.5j, -1.1 + 0.5j]), OUTLINE, closed=True)
        walls = np.array([-1.3 - 0.4j, -1.3 + 2.6j, -0.25 + 2.6j, -0.25 + 3.2j]) * size
        for wall in (walls, -walls.conj()):
            canvas.polyline(top + wall, OUTLINE)
        canvas.add(Text(top + 1.75j * size, "p", size, 0.5, 0.5))
