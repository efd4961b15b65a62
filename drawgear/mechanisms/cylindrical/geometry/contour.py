"""The blocking contour: the limits as lines of the x1–x2 plane, the region they allow, and its corners.

A point is the complex number x1 + i·x2. A limit's line runs with its allowed side on the left.
"""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.limits import Limits, margins, sliding_balance
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.search import Domain, pair_at

LINE_OF = {
    "undercut_pinion": 1,
    "undercut_wheel": 2,
    "contact_ratio": 3,
    "tip_thickness_pinion": 4,
    "tip_thickness_wheel": 5,
    "interference_pinion": 6,
    "interference_wheel": 7,
    "interference_ring": 7,
    "clearance": 11,
    "tip_interference": 12,
    "radial_assembly": 13,
}
GOOD_EPS_LINE = 8
EQUAL_SLIDING_LINE = 9
DISTANCE_LINE = 10
GOOD_EPS = 1.2

_NODES = 201
_USUAL_VIEW = (-0.4 - 0.4j, 1.4 + 1.4j)
_LONGEST_VIEW = 2.0  # one side over the other
_SQUARE_UP_TO = 1.5  # the same ratio
_MEANINGLESS_BEYOND = 2.5  # modules past N1 or N2, where the formulas grow false branches
_FARTHEST_CROSSING = 0.05  # from its guess
_SAME_CORNER = 1e-3


@dataclass(frozen=True)
class Corner:
    letter: str
    point: complex
    lines: tuple[int, int]


@dataclass(frozen=True, eq=False)
class Contour:
    low: complex  # the corners of the part of the plane that is traced
    high: complex
    lines: dict[int, list[Points]]  # the branches by number; none for a line that misses that part
    edges: list[Points]  # the boundary of the allowed region
    corners: tuple[Corner, ...]

    @classmethod
    def of(cls, pair: Pair, limits: Limits, fixed_sum: bool = False) -> "Contour":
        """Around the region and the pair's own point; with `fixed_sum`, line 10 runs through that point."""
        low, high = _view(Domain(pair, limits), complex(pair.x1, pair.x2))
        x1 = _nodes(low.real, high.real)
        x2 = _nodes(low.imag, high.imag)
        grid = pair.shifted(*np.meshgrid(x1, x2))
        fields = _line_fields(grid, limits)
        if fixed_sum:
            fields[DISTANCE_LINE] = grid.shift_sum - pair.shift_sum
        lines = {number: _zero_lines(x1, x2, fields[number]) for number in sorted(fields)}
        edges = [edge for number in lines for edge in _edges(pair, limits, number, lines[number])]
        edges = _in_order(edges)
        return cls(low, high, lines, [edge.points for edge in edges], _corners(edges))


@dataclass(frozen=True, eq=False)
class _Edge:
    line: int
    cut_by: int | None  # the line that it starts on
    points: Points


def _nodes(low: float, high: float) -> Floats:
    """Off the round values, so that no node falls exactly on a line."""
    return np.linspace(low - 1e-7, high + 2e-7, _NODES)


def _line_fields(grid: Pair[Floats], limits: Limits) -> dict[int, Floats]:
    """By the number of a line, a figure that is zero on it."""
    fields = _limit_fields(grid, limits)
    fields[GOOD_EPS_LINE] = grid.eps_alpha - GOOD_EPS
    within = np.minimum(grid.n1b1, grid.n2b2) / grid.m
    for number in (LINE_OF["contact_ratio"], GOOD_EPS_LINE):
        fields[number] = np.where(within > -_MEANINGLESS_BEYOND, fields[number], np.nan)
    fields[EQUAL_SLIDING_LINE] = np.where(within > 0, sliding_balance(grid), np.nan)
    return fields


def _zero_lines(x1: Floats, x2: Floats, field: Floats) -> list[Points]:
    from contourpy import contour_generator

    branches = contour_generator(x1, x2, np.ma.masked_invalid(field)).lines(0.0)
    return [np.asarray(branch) @ np.array([1, 1j]) for branch in branches]


def _corners(edges: list[_Edge]) -> tuple[Corner, ...]:
    corners: list[Corner] = []
    for edge in edges:
        if edge.cut_by:
            lines = (min(edge.line, edge.cut_by), max(edge.line, edge.cut_by))
            corners.append(Corner(_letter(len(corners)), complex(edge.points[0]), lines))
    return tuple(corners)


def _letter(index: int) -> str:
    return chr(ord("a") + index % 26) + "′" * (index // 26)


def _limit_fields(pair: Pair[Floats], limits: Limits) -> dict[int, Floats]:
    return {LINE_OF[name]: margin for name, margin in margins(pair, limits).items()}


def _view(plane: Domain, point: complex) -> tuple[complex, complex]:
    """Round bounds that hold the region, the point and the usual range of shifts."""
    coarse = np.linspace(-5, 5, 101)
    nodes: Points = 1j * coarse + coarse[:, None]
    inside = np.r_[nodes[plane.allows(nodes)], point]
    if len(inside) == 1:
        inside = np.r_[inside, complex(*(max(gear.x_min, 0) for gear in plane.pair.gears))]
    room = (0.2 + 0.05 * max(np.ptp(inside.real), np.ptp(inside.imag))) * (1 + 1j)
    shown = np.r_[inside - room, inside + room, _USUAL_VIEW]
    longest = max(np.ptp(shown.real), np.ptp(shown.imag))
    tick = 0.2 if longest <= 3 else 0.5 if longest <= 7.5 else 1.0
    spans = [_whole_ticks(shown.real, tick), _whole_ticks(shown.imag, tick)]
    shorter, longer = sorted(end - start for start, end in spans)
    # A square gives both axes one scale; it is kept unless the region is much longer than wide.
    least = longer if longer <= _SQUARE_UP_TO * shorter else math.ceil(longer / _LONGEST_VIEW)
    left, right = _widened(*spans[0], least)
    bottom, top = _widened(*spans[1], least)
    return complex(left, bottom) * tick, complex(right, top) * tick


def _whole_ticks(values: Floats, tick: float) -> tuple[int, int]:
    return math.floor(values.min() / tick + 1e-9), math.ceil(values.max() / tick - 1e-9)


def _widened(start: int, end: int, least: int) -> tuple[int, int]:
    more = max(least - (end - start), 0)
    return start - more // 2, end + more - more // 2


def _edges(pair: Pair, limits: Limits, number: int, branches: list[Points]) -> list[_Edge]:
    """The parts of a limit's line on which all the other limits hold."""
    if number not in LINE_OF.values():
        return []
    edges = []
    for branch in branches:
        fields = _limit_fields(pair_at(pair, branch), limits)
        del fields[number]
        others = list(fields)
        enter, leave = _allowed_parts(np.array(list(fields.values())))
        start = enter.max(axis=0)
        end = leave.min(axis=0)
        kept = np.flatnonzero(start < end)
        if not len(kept):
            continue
        breaks = np.flatnonzero((np.diff(kept) > 1) | (end[kept[:-1]] < 1)) + 1
        for run in np.split(kept, breaks):
            first = run[0]
            last = run[-1]
            points = branch[first : last + 2].copy()
            cut_by = None
            if start[first] > 0:
                cut_by = others[enter[:, first].argmax()]
                guess = _along(branch, first, start[first])
                points[0] = _crossing(pair, limits, number, cut_by, guess)
            if end[last] < 1:
                other = others[leave[:, last].argmin()]
                guess = _along(branch, last, end[last])
                points[-1] = _crossing(pair, limits, number, other, guess)
            edges.append(_Edge(number, cut_by, points))
    return edges


def _allowed_parts(values: Floats) -> tuple[Floats, Floats]:
    """For each margin (row) and each segment of a line, the fractions between which the margin is positive."""
    values = np.nan_to_num(values, nan=-1.0)
    before = values[:, :-1]
    after = values[:, 1:]
    crosses = (before < 0) != (after < 0)
    zero = np.divide(before, before - after, out=np.zeros_like(before), where=crosses)
    enter = np.where(before < 0, np.where(after < 0, 1.0, zero), 0.0)
    leave = np.where(after < 0, zero, 1.0)
    return enter, leave


def _along(branch: Points, segment: int, fraction: float) -> complex:
    return complex(branch[segment] + fraction * (branch[segment + 1] - branch[segment]))


def _crossing(pair: Pair, limits: Limits, first: int, second: int, guess: complex) -> complex:
    """Where two lines meet, by Newton's method; the guess itself where they only graze."""
    point = guess
    delta = 1e-7
    for _ in range(3):
        probes: Points = np.array([0, delta, 1j * delta]) + point
        fields = _limit_fields(pair_at(pair, probes), limits)
        f, f1, f2 = fields[first]
        g, g1, g2 = fields[second]
        determinant = (f1 - f) * (g2 - g) - (f2 - f) * (g1 - g)
        if not abs(determinant) > 1e-6 * delta**2:
            return guess
        step = complex(f * (g2 - g) - g * (f2 - f), g * (f1 - f) - f * (g1 - g))
        point -= delta * step / determinant
    return point if abs(point - guess) < _FARTHEST_CROSSING else guess


def _in_order(edges: list[_Edge]) -> list[_Edge]:
    """Anticlockwise round each part of the region, from the corner with the least x1 + x2; side lobes come last."""

    def rank(edge: _Edge) -> tuple[bool, float]:
        start = edge.points[0]
        return min(start.real, start.imag) < -1, start.real + start.imag

    left = sorted(edges, key=rank)
    ordered: list[_Edge] = []
    while left:
        end = ordered[-1].points[-1] if ordered else np.inf
        joining = (n for n, edge in enumerate(left) if abs(edge.points[0] - end) < _SAME_CORNER)
        ordered.append(left.pop(next(joining, 0)))
    return ordered
