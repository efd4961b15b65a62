"""Forces and couples on a scheme: true in direction, and all of one length."""

from __future__ import annotations

import cmath
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Points
from drawgear.layout.annotation.canvas import Canvas, arrowhead
from drawgear.layout.kinematics.symbols import turning_arrow
from drawgear.layout.shapes.drawing import Polyline
from drawgear.layout.shapes.layers import DASHED, RESULT_WEIGHT, THIN, Layer

FORCES = Layer("FORCES", RESULT_WEIGHT)
# In heights of the normal text.
ARROW = 4.4
REACH = 6.0  # of an arrow with its name
_LONGER = 1.4  # for each other arrow on the same line
_COUPLE_RADII = (2.2, 3.0)
_LANES = (0.0, 0.3, -0.3, 0.6, -0.6)  # an arrow's line and those beside it, which should be free too
_PUSHING_COST = 1.8
_LEAST_ARM = 1.2  # that is drawn
_SAME_WAY = 0.22  # radians
_COUPLE_SWEEP = 1.5  # radians


class Force(NamedTuple):
    at: complex  # on the paper
    force: complex
    name: str
    clear: float = 0.0  # the radius of a hinge at that point

    @property
    def heading(self) -> complex:
        return self.force / abs(self.force)


@dataclass
class Arrows:
    """Draw the forces, the couples and the arms, and then call `letter`."""

    canvas: Canvas
    _rays: list[tuple[complex, complex]] = field(default_factory=list)  # each arrow's point and way out
    _labels: list[tuple[Points, str, complex]] = field(default_factory=list)
    _arm_labels: list[tuple[Points, str]] = field(default_factory=list)

    def forces(self, forces: Sequence[Force]) -> None:
        for one in forces:
            is_opposed = any(_is_same_ray(one.at, -one.heading, other.at, other.heading) for other in forces)
            self._force(one, may_push=not is_opposed)

    def _force(self, force: Force, *, may_push: bool) -> None:
        """It pulls from its point, or pushes on it where that is clearer."""
        canvas = self.canvas
        text = canvas.sizes.normal
        at, _, name, clear = force
        heading = force.heading
        ways = np.array([heading, -heading])
        shared = [sum(_is_same_ray(at, way, *ray) for ray in self._rays) for way in ways]
        paths = at + ways[:, None] * np.array([text, ARROW * text])
        beside = (paths + 1j * heading * text * aside for aside in _LANES)
        costs = np.sum([canvas.occupancy.line_cost(lane) for lane in beside], axis=0)
        costs[1] += _PUSHING_COST * text if may_push and not shared[1] else np.inf
        best = int(costs.argmin())
        way = complex(ways[best])
        near = at + way * clear
        far = at + way * text * (ARROW + _LONGER * shared[best])
        canvas.line(near, far, FORCES)
        canvas.add(arrowhead(near if best else far, heading, canvas.arrow_length, FORCES))
        self._rays.append((at, way))
        self._labels.append((far - way * text * np.array([0, 0.4, 0.8]), name, way))

    def couple(self, at: complex, moment: float, name: str) -> None:
        """On the freest side of the point."""
        canvas = self.canvas
        text = canvas.sizes.normal
        places = [(radius * text, side) for radius in _COUPLE_RADII for side in np.arange(12) * np.pi / 6]
        sweep = np.linspace(-0.62, 0.62, 7) * _COUPLE_SWEEP
        arcs = np.array([at + radius * np.exp(1j * (side + sweep)) for radius, side in places])
        beyond = at + (arcs[:, 1:-1] - at) * 1.5
        costs = 3 * canvas.occupancy.line_cost(arcs) + canvas.occupancy.line_cost(beyond)
        best = int(costs.argmin())
        radius, side = places[best]
        arrow = turning_arrow(at, radius, side, 1 if moment > 0 else -1, _COUPLE_SWEEP, 0.8 * canvas.arrow_length)
        canvas.paste(arrow)
        self._labels.append((arcs[best][[3, 2, 4, 1, 5]], name, cmath.rect(1, side)))

    def arm(self, centre: complex, foot: complex, at: complex, name: str) -> None:
        """The perpendicular from the centre of moments, and the line of action up to its foot."""
        canvas = self.canvas
        text = canvas.sizes.normal
        if abs(foot - centre) < _LEAST_ARM * text or not canvas.area.holds(foot):
            return
        if abs(foot - at) > 0.3 * text:
            canvas.line(at, foot, DASHED)
            inwards = (centre - foot) / abs(centre - foot) * 0.4 * text
            along = (at - foot) / abs(at - foot) * 0.4 * text
            canvas.add(Polyline(foot + np.array([inwards, inwards + along, along]), THIN))
        if any(name == other for _, other in self._arm_labels):
            return
        canvas.line(centre, foot, THIN)
        self._arm_labels.append((centre + (foot - centre) * np.array([0.8, 0.7, 0.9, 0.6, 0.5]), name))

    def letter(self) -> None:
        for anchors, name, way in self._labels:
            self.canvas.label(anchors, name, prefer=way)

    def letter_arms(self) -> None:
        """Last of all: they matter least."""
        for anchors, name in self._arm_labels:
            self.canvas.label(anchors, name, self.canvas.sizes.small, optional=True)


def _is_same_ray(at: complex, way: complex, other_at: complex, other_way: complex) -> bool:
    return abs(at - other_at) < 1 and abs(way - other_way) < _SAME_WAY


def arrow_ends(points: Iterable[tuple[complex, complex]], text: float, back: float = 0.6) -> list[complex]:
    """How far the arrows of those places and forces may reach; `back` is the share kept for one that pushes."""
    return [at + side * force / abs(force) * REACH * text for at, force in points if force for side in (1, -back)]
