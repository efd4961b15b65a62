"""The blocking contour: the limits as lines of the x1–x2 plane, the region they allow, and its corners.

A point is the complex number x1 + i·x2. A limit's line runs with its allowed side on the left.
"""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points, Real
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
    "clearance": 11,
}
GOOD_EPS_LINE, EQUAL_SLIDING_LINE, DISTANCE_LINE = 8, 9, 10
GOOD_EPS = 1.2

_NODES = 201
_USUAL_VIEW = (-0.4 - 0.4j, 1.4 + 1.4j)
_LONGEST_VIEW = 2.0  # one side over the other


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
        from contourpy import contour_generator

        low, high = _view(Domain(pair, limits), complex(pair.x1, pair.x2))
        # Off the round values, so that no node falls exactly on a line.
        x1, x2 = (np.linspace(a - 1e-7, b + 2e-7, _NODES) for a, b in ((low.real, high.real), (low.imag, high.imag)))
        grid = pair.shifted(*np.meshgrid(x1, x2))
        fields = _limit_fields(grid, limits)
        fields[GOOD_EPS_LINE] = grid.eps_alpha - GOOD_EPS
        # With contact far beyond N1 or N2 the formulas have branches that mean nothing.
        within = np.minimum(grid.n1b1, grid.n2b2) / pair.m
        for number in (LINE_OF["contact_ratio"], GOOD_EPS_LINE):
            fields[number] = np.where(within > -2.5, fields[number], np.nan)
        fields[EQUAL_SLIDING_LINE] = np.where(within > 0, sliding_balance(grid), np.nan)
        if fixed_sum:
            fields[DISTANCE_LINE] = grid.x1 + grid.x2 - pair.x1 - pair.x2
        lines = {
            number: [
                np.asarray(branch) @ np.array([1, 1j])
                for branch in contour_generator(x1, x2, np.ma.masked_invalid(fields[number])).lines(0.0)
            ]
            for number in sorted(fields)
        }
        edges = _in_order([edge for number in lines for edge in _edges(pair, limits, number, lines[number])])
        ends = [(edge.points[0], (edge.cut_by, edge.line)) for edge in edges if edge.cut_by]
        corners = (Corner(_letter(n), complex(point), (min(both), max(both))) for n, (point, both) in enumerate(ends))
        return cls(low, high, lines, [edge.points for edge in edges], tuple(corners))


@dataclass(frozen=True, eq=False)
class _Edge:
    line: int
    cut_by: int | None  # the line that it starts on
    points: Points


def _letter(index: int) -> str:
    return chr(ord("a") + index % 26) + "′" * (index // 26)


def _limit_fields(pair: Pair, limits: Limits) -> dict[int, Real]:
    return {LINE_OF[name]: margin for name, margin in margins(pair, limits).items()}


def _view(plane: Domain, point: complex) -> tuple[complex, complex]:
    """Round bounds that hold the region, the point and the usual range of shifts."""
    coarse = np.linspace(-5, 5, 101)
    nodes = coarse[:, None] + 1j * coarse
    inside = np.r_[nodes[plane.allows(nodes)], point]
    if len(inside) == 1:
        inside = np.r_[inside, complex(*(max(gear.x_min, 0) for gear in plane.pair.gears))]
    room = (0.2 + 0.05 * max(np.ptp(inside.real), np.ptp(inside.imag))) * (1 + 1j)
    shown = np.r_[inside - room, inside + room, _USUAL_VIEW]
    longest = max(np.ptp(shown.real), np.ptp(shown.imag))
    tick = 0.2 if longest <= 3 else 0.5 if longest <= 7.5 else 1.0
    spans = [(math.floor(x.min() / tick + 1e-9), math.ceil(x.max() / tick - 1e-9)) for x in (shown.real, shown.imag)]
    shorter, longer = sorted(end - start for start, end in spans)
    # A square gives both axes one scale; it is kept unless the region is much longer than wide.
    least = longer if longer <= 1.5 * shorter else math.ceil(longer / _LONGEST_VIEW)
    (left, right), (bottom, top) = (_widened(start, end, least) for start, end in spans)
    return complex(left, bottom) * tick, complex(right, top) * tick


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
        start, end = enter.max(axis=0), leave.min(axis=0)
        kept = np.flatnonzero(start < end)
        for run in np.split(kept, np.flatnonzero((np.diff(kept) > 1) | (end[kept[:-1]] < 1)) + 1) if len(kept) else ():
            first, last = run[0], run[-1]
            points, cut_by = branch[first : last + 2].copy(), None
            if start[first] > 0:
                cut_by = others[enter[:, first].argmax()]
                points[0] = _crossing(pair, limits, number, cut_by, _along(branch, first, start[first]))
            if end[last] < 1:
                other = others[leave[:, last].argmin()]
                points[-1] = _crossing(pair, limits, number, other, _along(branch, last, end[last]))
            edges.append(_Edge(number, cut_by, points))
    return edges


def _allowed_parts(values: Floats) -> tuple[Floats, Floats]:
    """For each margin (row) and each segment of a line, the fractions between which the margin is positive."""
    values = np.nan_to_num(values, nan=-1.0)
    before, after = values[:, :-1], values[:, 1:]
    zero = np.divide(before, before - after, out=np.zeros_like(before), where=(before < 0) != (after < 0))
    return np.where(before < 0, np.where(after < 0, 1.0, zero), 0.0), np.where(after < 0, zero, 1.0)


def _along(branch: Points, segment: int, fraction: float) -> complex:
    return complex(branch[segment] + fraction * (branch[segment + 1] - branch[segment]))


def _crossing(pair: Pair, limits: Limits, first: int, second: int, guess: complex) -> complex:
    """Where two lines meet, by Newton's method; the guess itself where they only graze."""
    point, delta = guess, 1e-7
    for _ in range(3):
        fields = _limit_fields(pair_at(pair, point + np.array([0, delta, 1j * delta])), limits)
        (f, f1, f2), (g, g1, g2) = fields[first], fields[second]
        determinant = (f1 - f) * (g2 - g) - (f2 - f) * (g1 - g)
        if not abs(determinant) > 1e-6 * delta**2:
            return guess
        point -= delta * complex(f * (g2 - g) - g * (f2 - f), g * (f1 - f) - f * (g1 - g)) / determinant
    return point if abs(point - guess) < 0.05 else guess


def _in_order(edges: list[_Edge]) -> list[_Edge]:
    """Anticlockwise round each part of the region, from the corner with the least x1 + x2; side lobes come last."""

    def rank(edge: _Edge) -> tuple[bool, float]:
        start = edge.points[0]
        return min(start.real, start.imag) < -1, start.real + start.imag

    left = sorted(edges, key=rank)
    ordered: list[_Edge] = []
    while left:
        end = ordered[-1].points[-1] if ordered else np.inf
        ordered.append(left.pop(next((n for n, edge in enumerate(left) if abs(edge.points[0] - end) < 1e-3), 0)))
    return ordered
