"""The blocking contour: the limits as lines of the x1–x2 plane, the region they allow, and its corners.

A point is the complex number x1 + i·x2. A limit's line runs with its allowed side on the left.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drawgear.core.numeric import Floats, Points, Real, run_lengths
from drawgear.geometry.gear import EXTERNAL, STRAIGHT
from drawgear.geometry.limits import Limits, conditions, sliding_balance
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.region import LINE_OF as LINE_OF
from drawgear.mechanisms.cylindrical.geometry.region import (
    Corner,
    Edge,
    allowed_edges,
    corners_of,
    in_order,
    limit_fields,
)
from drawgear.mechanisms.cylindrical.geometry.search import Domain, pair_at

GOOD_EPS_LINE = 8
EQUAL_SLIDING_LINE = 9
DISTANCE_LINE = 10
GOOD_EPS = 1.2

_NODES = 141
_USUAL_VIEW = (-0.4 - 0.4j, 1.4 + 1.4j)
_SMALL_REGION = 0.16  # of the view's side; a smaller one is also shown enlarged
_DETAIL_ROOM = 1.7  # the enlarged view's side over the region's
_STUB = 0.15  # of the view's side
_LEAST_DETAIL = 0.005
_FEW_NODES = 2  # of the coarse grid: a corner of the region rather than a lobe
_MEANINGLESS_BEYOND = 2.5  # modules past N1 or N2, where the formulas grow false branches


def condition_numbers(pair: Pair, limits: Limits) -> dict[str, int]:
    """Those of their lines. A rack pair has no contour, so its conditions are simply counted."""
    names = conditions(pair, limits)
    if pair.sign == STRAIGHT:
        return {name: number for number, name in enumerate(names, 1)}
    return {name: LINE_OF[name] for name in names}


@dataclass(frozen=True, eq=False)
class View:
    """A square of the plane."""

    low: complex
    high: complex
    lines: dict[int, list[Points]]  # the branches by number, the nearest first; none for a line that misses it


@dataclass(frozen=True, eq=False)
class Contour:
    pair: Pair
    limits: Limits
    view: View
    detail: View | None  # closely round a region that is small in the view
    edges: list[Points]  # the boundary of the allowed region
    corners: tuple[Corner, ...]
    hides_lobes: bool  # there are more allowed points, with all contact on one side of the pole

    @classmethod
    def of(cls, pair: Pair, limits: Limits, fixed_sum: bool = False) -> "Contour":
        """Around the region and the pair's own point; with `fixed_sum`, line 10 runs through that point."""
        point = complex(pair.x1, pair.x2)
        inside, hides_lobes = _allowed_nodes(pair, limits)
        traced = _traced(pair, limits, fixed_sum, *_bounds(pair, inside))
        found = [allowed_edges(pair, limits, number, branches) for number, branches in traced.lines.items()]
        edges = _without_lobes(pair, in_order([edge for some in found for edge in some]))
        stub = _STUB * (traced.high - traced.low).real
        lines = {number: _telling(branches, number, edges, point, stub) for number, branches in traced.lines.items()}
        view = View(traced.low, traced.high, lines)
        close = _detail_bounds(view, edges)
        detail = _traced(pair, limits, fixed_sum, *close) if close else None
        return cls(pair, limits, view, detail, [edge.points for edge in edges], corners_of(edges), hides_lobes)

    @property
    def low(self) -> complex:
        return self.view.low

    @property
    def high(self) -> complex:
        return self.view.high

    @property
    def lines(self) -> dict[int, list[Points]]:
        return self.view.lines

    @property
    def point(self) -> complex:
        return complex(self.pair.x1, self.pair.x2)

    def field(self, number: int, points: Points) -> Floats:
        """A figure that is zero on that line, which is not line 10."""
        return _line_fields(pair_at(self.pair, points), self.limits)[number]


def _traced(pair: Pair, limits: Limits, fixed_sum: bool, low: complex, high: complex) -> View:
    x1 = _nodes(low.real, high.real)
    x2 = _nodes(low.imag, high.imag)
    grid = pair.shifted(*np.meshgrid(x1, x2))
    fields = _line_fields(grid, limits)
    if fixed_sum:
        fields[DISTANCE_LINE] = grid.shift_sum - pair.shift_sum
    return View(low, high, {number: _zero_lines(x1, x2, fields[number]) for number in sorted(fields)})


def _nodes(low: float, high: float) -> Floats:
    """Off the round values, so that no node falls exactly on a line."""
    return np.linspace(low - 1e-7, high + 2e-7, _NODES)


def _line_fields(grid: Pair[Floats], limits: Limits) -> dict[int, Floats]:
    """By the number of a line, a figure that is zero on it."""
    fields = limit_fields(grid, limits)
    fields[GOOD_EPS_LINE] = grid.eps_alpha - GOOD_EPS
    within = (np.minimum(grid.n1b1, grid.n2b2) if grid.sign == EXTERNAL else grid.n1b1) / grid.m
    for number in (LINE_OF["contact_ratio"], GOOD_EPS_LINE):
        fields[number] = np.where(within > -_MEANINGLESS_BEYOND, fields[number], np.nan)
    fields[EQUAL_SLIDING_LINE] = np.where(within > 0, sliding_balance(grid), np.nan)
    return fields


def _zero_lines(x1: Floats, x2: Floats, field: Floats) -> list[Points]:
    from contourpy import contour_generator

    if not ((field > 0).any() and (field <= 0).any()):
        return []
    branches = contour_generator(x1, x2, field).lines(0.0)  # it leaves out the nodes that have no value
    return [np.asarray(branch) @ np.array([1, 1j]) for branch in branches]


def _side_of_pole(pair: Pair[Real]) -> Real:
    """1 where all contact lies after the pole, −1 where it lies before, and 0 where it passes through."""
    return 1.0 * (pair.l_b1 > 0) - 1.0 * (pair.l_b2 < 0)


def _in_far_lobe(pair: Pair, points: Points) -> NDArray[np.bool_]:
    """Off the pole, and not on the same side of it as the pair's own contact. A ring's region has no lobes."""
    if pair.sign != EXTERNAL:
        return np.zeros(points.shape, bool)
    sides = _side_of_pole(pair_at(pair, points))
    return np.logical_and(sides != 0, sides != _side_of_pole(pair))


def _allowed_nodes(pair: Pair, limits: Limits) -> tuple[Points, bool]:
    """Those of a coarse grid that the view must hold, and whether others were left out."""
    coarse = np.linspace(-5, 5, 101)
    nodes: Points = 1j * coarse + coarse[:, None]
    allowed = nodes[Domain(pair, limits).allows(nodes)]
    far = _in_far_lobe(pair, allowed)
    return allowed[~far], bool(far.sum() > _FEW_NODES)


def _without_lobes(pair: Pair, edges: list[Edge]) -> list[Edge]:
    """Drops each part of the region that lies wholly in a far lobe."""
    parts: list[list[Edge]] = []
    for edge in edges:
        if parts and edge.follows(parts[-1][-1]):
            parts[-1].append(edge)
        else:
            parts.append([edge])
    kept = [part for part in parts if not all(_in_far_lobe(pair, edge.points).all() for edge in part)]
    return [edge for part in kept for edge in part]


def _telling(branches: list[Points], number: int, edges: list[Edge], point: complex, stub: float) -> list[Points]:
    """The branches that bound the region; of a line that does not, the nearest that is longer than a stub."""
    by_distance = sorted(branches, key=lambda branch: abs(branch - point).min())
    own = [edge.points[len(edge.points) // 2] for edge in edges if edge.line == number]
    bounding = {min(range(len(by_distance)), key=lambda n: abs(by_distance[n] - at).min()) for at in own}
    long_enough = [branch for branch in by_distance if run_lengths(branch)[-1] > stub]
    return [by_distance[index] for index in sorted(bounding)] or long_enough[:1]


def _bounds(pair: Pair, inside: Points) -> tuple[complex, complex]:
    """A square with round corners that holds those points, the pair's own and the usual range of shifts."""
    if not len(inside):
        inside = np.array([complex(*(max(gear.x_min, 0) for gear in pair.gears))])
    inside = np.r_[inside, complex(pair.x1, pair.x2)]
    room = (0.2 + 0.05 * max(np.ptp(inside.real), np.ptp(inside.imag))) * (1 + 1j)
    shown = np.r_[inside - room, inside + room, _USUAL_VIEW]
    longest = max(np.ptp(shown.real), np.ptp(shown.imag))
    return _square_round(shown, 0.2 if longest <= 3.4 else 0.5 if longest <= 7.5 else 1.0)


def _detail_bounds(view: View, edges: list[Edge]) -> tuple[complex, complex] | None:
    if not edges:
        return None
    points = np.concatenate([edge.points for edge in edges])
    extent = complex(np.ptp(points.real), np.ptp(points.imag))
    size = max(extent.real, extent.imag, _LEAST_DETAIL)
    if size > _SMALL_REGION * (view.high - view.low).real:
        return None
    middle = complex(points.real.min(), points.imag.min()) + extent / 2
    half = _DETAIL_ROOM * size * (1 + 1j) / 2
    return middle - half, middle + half


def _square_round(points: Points, tick: float) -> tuple[complex, complex]:
    spans = [_whole_ticks(points.real, tick), _whole_ticks(points.imag, tick)]
    side = max(end - start for start, end in spans)
    left, bottom = (start - (side - (end - start)) // 2 for start, end in spans)
    low = complex(left, bottom) * tick
    return low, low + side * tick * (1 + 1j)


def _whole_ticks(values: Floats, tick: float) -> tuple[int, int]:
    return math.floor(values.min() / tick + 1e-9), math.ceil(values.max() / tick - 1e-9)
