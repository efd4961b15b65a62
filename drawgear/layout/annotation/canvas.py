"""A Drawing that knows where its ink is, and so can place labels by trying candidates.

Draw the lines first and the labels last, the most constrained ones first.
"""

import cmath
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.layout.annotation.occupancy import BLOCKED, Occupancy, probes
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.clip import break_around_text
from drawgear.layout.shapes.drawing import Box, Drawing, Size, Solid, Text
from drawgear.layout.shapes.layers import LEADERS, POINTS, Layer

CLEAR = 0.7  # between a placed text and anything else
DOT = 0.7
_LEADER_COST = 9.0
_NEAR_OTHER_DOT_COST = 25
_INK_MARGIN = 0.15
_MOST_ANCHORS = 14  # points of a curve that are tried for its label
_GAPS = np.array([2.2, 3.0, 4.2])  # between a point and its label
_LEADER_LENGTHS = np.array([8, 12, 17, 23, 30, 38, 48, 60, 75, 95])  # for text 5 mm high
_FIRST_BATCH = 12  # candidates that are costed together
_LARGEST_BATCH = 300
_AROUND = np.exp(1j * math.tau * np.arange(16) / 16)
_TO_SQUARE = np.clip(1.42 * _AROUND.real, -1, 1) + 1j * np.clip(1.42 * _AROUND.imag, -1, 1)
_SLANTED = np.exp(1j * math.tau * np.array([k for k in range(28) if k % 7]) / 28)


@dataclass(frozen=True)
class TextSizes:
    small: float  # tables, ticks, notes
    normal: float  # dimensions, point names
    heading: float


A1_SIZES = TextSizes(3.5, 5, 7)
FIGURE_SIZES = TextSizes(2.5, 3.5, 3.5)  # for figures of the note


def ink_size(markup: str, height: float) -> Size:
    """Width and height of a text's ink."""
    low, high = lettering.extent(markup)
    return Size(lettering.width(markup, height), (high - low) * height)


def centred_text(centre: complex, markup: str, height: float, angle: float = 0.0) -> Text:
    """The text whose ink is centred there."""
    low, high = lettering.extent(markup)
    return Text(complex(centre) - cmath.rect((low + high) / 2 * height, angle) * 1j, markup, height, 0.5, 0, angle)


def covers(centres: Points, angles: Any, size: Size, points: Points) -> Any:
    """For each place of a text, whether its ink would touch one of the points."""
    local = (points - centres[:, None]) * np.exp(-1j * np.reshape(angles, (-1, 1)))
    along = np.abs(local.real) < size.width / 2 + _INK_MARGIN
    across = np.abs(local.imag) < size.height / 2 + _INK_MARGIN
    return (along & across).any(axis=1)


def arrowhead(tip: complex, heading: complex, length: float, layer: Layer) -> Solid:
    """ESKD's filled arrow of about 20°, pointing along `heading`."""
    tip = complex(tip)
    back = -complex(heading / abs(heading)) * float(length)
    return Solid((tip, tip + back * (1 + 0.17j), tip + back * (1 - 0.17j)), layer)


class Canvas(Drawing):
    """Placed text stays inside `area`, clear of other text and main lines, and as clear as it can of thin ones."""

    def __init__(self, area: Box, sizes: TextSizes = A1_SIZES) -> None:
        super().__init__()
        self.area = area
        self.sizes = sizes
        self._occupancy = Occupancy(area)
        self._indexed = 0
        self._dots: list[complex] = []

    @property
    def occupancy(self) -> Occupancy:
        if self._indexed < len(self.items):
            self._occupancy.add(Drawing(self.items[self._indexed :]).shapes())
            self._indexed = len(self.items)
        return self._occupancy

    @property
    def arrow_length(self) -> float:
        return max(self.sizes.normal, 3.0)

    def reserve(self, box: Box) -> None:
        """Keeps placed text out of a box."""
        self._occupancy.reserve(box)

    def place(self, block: Drawing, corner: complex, across: float = 0, up: float = 0) -> Box:
        """Pastes a finished block with that point of its bounds at `corner`, and reserves its room."""
        bounds = block.bounds()
        shift = corner - bounds.point(across, up)
        self.paste(block, shift)
        self.reserve(bounds.moved(shift))
        return bounds.moved(shift)

    def dot(self, at: complex) -> None:
        """Marks a named point; labels then keep nearer to their own dot than to others."""
        self.circle(at, DOT, POINTS)
        self._dots.append(complex(at))

    def arrow(self, start: complex, tip: complex, layer: Layer) -> None:
        length = min(self.arrow_length, 0.8 * abs(tip - start))
        self.line(start, tip - (tip - start) / abs(tip - start) * length * 0.8, layer)
        self.add(arrowhead(tip, tip - start, length, layer))

    def cheapest(
        self, size: Size, centres: Points, penalties: Floats, angles: Any = None, paths: Points | None = None
    ) -> tuple[int, float]:
        """The best of the candidate places for a text of that ink size, and its cost; BLOCKED or more if unusable.

        Each candidate may be turned by its angle and come with a row of `paths`, the line it would draw.
        """
        occupancy = self.occupancy
        box = probes(size.width + 2 * CLEAR, size.height + 2 * CLEAR)
        order = penalties.argsort(kind="stable")
        best = int(order[0])
        least = math.inf
        done = 0
        batch = _FIRST_BATCH
        while done < len(order) and penalties[order[done]] < least:
            some = order[done : done + batch]
            turned = box if angles is None else np.exp(1j * angles[some])[:, None] * box
            # Most candidates fail on a few probes, which spares them the rest.
            hopeful = occupancy.text_cost(centres[some, None] + turned[..., ::11]) + penalties[some] < least
            some = some[hopeful]
            if angles is not None:
                turned = turned[hopeful]
            if len(some):
                costs = penalties[some] + occupancy.text_cost(centres[some, None] + turned)
                if paths is not None:
                    costs += np.minimum(occupancy.line_cost(paths[some]), BLOCKED / 2)
                if costs.min() < least:
                    best = int(some[costs.argmin()])
                    least = float(costs.min())
            done += batch
            batch = min(batch * 3, _LARGEST_BATCH)
        return best, least

    def label(
        self,
        at: complex | Points,
        markup: str,
        height: float | None = None,
        *,
        prefer: complex = 0,
        leader: bool | None = None,
        optional: bool = False,
        states_scale: bool = False,
    ) -> Text | None:
        """Writes beside a point, or on a leader's shelf where that is better (`leader` forces either).

        Given the points of a curve, it picks one, earlier ones first. `prefer` is a direction from the point.
        An optional label is left out when it has no clear place. `states_scale` marks one that gives a μ.
        """
        height = height or self.sizes.normal
        anchors = np.atleast_1d(np.asarray(at, dtype=complex))
        if len(anchors) > _MOST_ANCHORS:
            anchors = anchors[np.linspace(0, len(anchors) - 1, _MOST_ANCHORS).astype(int)]
        size = ink_size(markup, height)
        centre = 0j
        cost = math.inf
        path = None
        if leader is not True:
            centre, cost = self._beside(anchors, size, prefer)
        if leader is not False and cost > _LEADER_COST:
            far_centre, far_cost, far_path = self.leader_place(anchors[::2], size, prefer)
            if far_cost < cost:
                centre = far_centre
                cost = far_cost
                path = far_path
        if optional and cost >= BLOCKED:
            return None
        text = centred_text(centre, markup, height)
        if states_scale:
            text = replace(text, states_scale=True)
        with self.group("label"):
            if path is not None:
                self.polyline(path, LEADERS)
            self.add(text)
        return text

    def _beside(self, anchors: Points, size: Size, prefer: complex) -> tuple[complex, float]:
        gaps = _GAPS[:, None]
        to_edge = _TO_SQUARE.real * size.width / 2 + 1j * _TO_SQUARE.imag * size.height / 2
        centres = anchors[:, None, None] + to_edge + _AROUND * gaps
        penalties = _rank(anchors) + 1.5 * (gaps - gaps[0]) + _dislike(_AROUND, prefer)
        if self._dots:
            dots = np.array(self._dots)
            reach = 2 * (size.diagonal + _GAPS[-1])
            dots = dots[np.abs(dots - anchors[:, None]).min(axis=0) < reach]  # the others cannot be near
            apart = centres[..., None] - dots
            across = np.maximum(np.abs(apart.real) - size.width / 2, 0)
            up = np.maximum(np.abs(apart.imag) - size.height / 2, 0)
            to_dots = np.hypot(across, up)
            others = np.abs(anchors[:, None, None, None] - dots) > 0.5
            penalties = penalties + _NEAR_OTHER_DOT_COST * (others & (to_dots < gaps[..., None] + 1)).any(axis=-1)
        index, cost = self.cheapest(size, centres.ravel(), penalties.ravel())
        return centres.ravel()[index], cost

    def leader_place(
        self, anchors: Points, size: Size, prefer: complex = 0, avoid: Points | None = None
    ) -> tuple[complex, float, Points]:
        """The centre of a text on a shelf, its cost, and the leader with the shelf. `avoid` is ink not yet drawn."""
        lengths = _LEADER_LENGTHS[:, None] * max(self.sizes.normal / 5, 0.8)
        knees = anchors[:, None, None] + _SLANTED * lengths
        shelf = np.sign(_SLANTED.real) * (size.width + 2)
        centres = (knees + shelf / 2 + 1j * (size.height / 2 + CLEAR + 0.2)).ravel()
        starts = np.broadcast_to(anchors[:, None, None], knees.shape)
        paths = np.stack([starts, knees, knees + shelf], axis=-1).reshape(-1, 3)
        penalties = (_LEADER_COST + _rank(anchors) + 0.3 * lengths + _dislike(_SLANTED, prefer)).ravel()
        if avoid is not None:
            penalties += BLOCKED * covers(centres, 0.0, size, avoid)
        index, cost = self.cheapest(size, centres, penalties, paths=paths)
        return centres[index], cost, paths[index]

    def finished(self) -> Drawing:
        """The plain Drawing, its thin lines broken where text stands, as ESKD asks."""
        return break_around_text(self)


def _rank(anchors: Points) -> Floats:
    return (3.0 * np.arange(len(anchors)) / len(anchors))[:, None, None]


def _dislike(directions: Points, prefer: complex) -> Floats:
    if not prefer:
        return 0.3 * (1 - (directions * cmath.rect(1, -math.pi / 3)).real)
    return 3 * (1 - (directions * abs(prefer) / prefer).real)
