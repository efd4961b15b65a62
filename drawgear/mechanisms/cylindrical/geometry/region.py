"""The allowed region's boundary: the parts of the limits' lines on which all the others hold, and its corners."""

from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.limits import Limits, margins
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.search import pair_at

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
_LETTERS = "abcdefghijmnprstuvw"  # k and l name the ends of line 10
_FARTHEST_CROSSING = 0.05  # from its guess
_CONVERGED = 1e-4  # a step after which about its square is left
_SAME_CORNER = 1e-3


@dataclass(frozen=True)
class Corner:
    letter: str
    point: complex
    lines: tuple[int, int]


@dataclass(frozen=True, eq=False)
class Edge:
    line: int
    cut_by: int | None  # the line that it starts on
    points: Points

    def follows(self, other: "Edge") -> bool:
        return bool(abs(self.points[0] - other.points[-1]) < _SAME_CORNER)


def corners_of(edges: list[Edge]) -> tuple[Corner, ...]:
    corners: list[Corner] = []
    for edge in edges:
        if edge.cut_by:
            lines = (min(edge.line, edge.cut_by), max(edge.line, edge.cut_by))
            corners.append(Corner(_letter(len(corners)), complex(edge.points[0]), lines))
    return tuple(corners)


def _letter(index: int) -> str:
    primes, place = divmod(index, len(_LETTERS))
    return _LETTERS[place] + "′" * primes


def limit_fields(pair: Pair[Floats], limits: Limits) -> dict[int, Floats]:
    return {LINE_OF[name]: margin for name, margin in margins(pair, limits).items()}


def allowed_edges(pair: Pair, limits: Limits, number: int, branches: list[Points]) -> list[Edge]:
    """The parts of a limit's line on which all the other limits hold."""
    if number not in LINE_OF.values():
        return []
    edges = []
    for branch in branches:
        fields = limit_fields(pair_at(pair, branch), limits)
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
            edges.append(Edge(number, cut_by, points))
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
        fields = limit_fields(pair_at(pair, probes), limits)
        f, f1, f2 = fields[first]
        g, g1, g2 = fields[second]
        determinant = (f1 - f) * (g2 - g) - (f2 - f) * (g1 - g)
        if not abs(determinant) > 1e-6 * delta**2:
            return guess
        step = complex(f * (g2 - g) - g * (f2 - f), g * (f1 - f) - f * (g1 - g))
        point -= delta * step / determinant
        if abs(delta * step / determinant) < _CONVERGED:
            break
    return point if abs(point - guess) < _FARTHEST_CROSSING else guess


def in_order(edges: list[Edge]) -> list[Edge]:
    """Anticlockwise round each part of the region, from the corner with the least x1 + x2; side lobes come last."""

    def rank(edge: Edge) -> tuple[bool, float]:
        start = edge.points[0]
        return min(start.real, start.imag) < -1, start.real + start.imag

    left = sorted(edges, key=rank)
    ordered: list[Edge] = []
    while left:
        joining = (n for n, edge in enumerate(left) if ordered and edge.follows(ordered[-1]))
        ordered.append(left.pop(next(joining, 0)))
    return ordered
