"""The best allowed shifts among all that are written with three decimals.

Searching those shifts themselves, rather than rounding an exact optimum, keeps the result inside the region
however sharp its corner. A point of the x1–x2 plane is the complex number x1 + i·x2.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from drawgear.core.numeric import Points, Real
from drawgear.geometry.limits import UNDERCUT_FORGIVEN, Limits, all_hold, margins, sliding_balance
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT

PER_UNIT = 1000
STEP = 1 / PER_UNIT
_CELL_SIZES = (125, 25, 5, 1)  # in steps
_MOST_CELLS = 1500

Score = Callable[[Pair], Real]


def pair_at(pair: Pair, point: Real) -> Pair:
    return pair.shifted(point.real, point.imag)


@dataclass(frozen=True)
class Track:
    """A straight line of the plane on which "x1", "x2" or their "sum" has a fixed value."""

    fixed: str
    value: float

    def at(self, t: Real) -> Real:
        """The point whose x1 is t; or whose x2 is, where x1 is fixed."""
        if self.fixed == "x1":
            return self.value + 1j * t
        return t + 1j * (self.value - t if self.fixed == "sum" else self.value)

    def position(self, point: Real) -> Real:
        """The t of a point."""
        return point.imag if self.fixed == "x1" else point.real


@dataclass(frozen=True)
class Domain:
    """Where the shifts of a pair may be chosen: on a track, or anywhere in the plane."""

    pair: Pair
    limits: Limits
    track: Track | None = None
    ignored: Collection[str] = ()  # conditions left out, to learn which ones conflict

    def margins(self, pair: Pair) -> dict[str, Real]:
        found = margins(pair, self.limits)
        if self.track and self.track.fixed != "sum":
            # A typed shift is forgiven as its check forgives it, but contact must stay off the undercut.
            name, gear = ("pinion", pair.pinion) if self.track.fixed == "x1" else ("wheel", pair.wheel)
            found[f"undercut_{name}"] = found[f"undercut_{name}"] + UNDERCUT_FORGIVEN
            found[f"interference_{name}"] = found[f"interference_{name}"] + 2 * np.minimum(gear.rho_l, 0) / pair.m
        found["shift_range"] = MAX_SHIFT - np.maximum(abs(pair.x1), abs(pair.x2))
        return {name: margin for name, margin in found.items() if name not in self.ignored}

    def allows(self, points: Real) -> Real:
        return all_hold(self.margins(pair_at(self.pair, points)))

    @property
    def is_empty(self) -> bool:
        return not len(self.on_track) if self.track else self.best(lambda pair: 0 * pair.x1) is None

    def best(self, score: Score) -> complex | None:
        """The allowed point with the highest score."""
        points = self.on_track if self.track else self._narrow_down(score)
        return complex(points[np.argmax(score(pair_at(self.pair, points)))]) if len(points) else None

    def balanced(self) -> complex | None:
        """The allowed point of line 9 with the largest x1 + x2."""
        points = self.on_track if self.track else self._narrow_down(lambda pair: pair.x1 + pair.x2, on_line_9=True)
        half_step = (self.track.at(STEP) - self.track.at(0.0) if self.track else STEP * (1 - 1j)) / 2
        before, after = (sliding_balance(pair_at(self.pair, points + side * half_step)) for side in (-1, 1))
        points = points[before * after <= 1e-18]
        return complex(points[np.argmax(points.real + points.imag)]) if len(points) else None

    def limits_beside(self, point: complex) -> tuple[str, ...]:
        """The conditions that fail within a step or two of an allowed point."""
        if self.track:
            near = self.track.at(self.track.position(point) + np.array([-STEP, STEP]))
        else:
            near = point + 2 * STEP * _square(2, -1 - 1j).ravel()
        return tuple(name for name, margin in self.margins(pair_at(self.pair, near)).items() if np.any(margin < 0))

    @cached_property
    def on_track(self) -> Points:
        """Every allowed point of the track, in order."""
        assert self.track is not None
        points = self.track.at(np.arange(-MAX_SHIFT * PER_UNIT, MAX_SHIFT * PER_UNIT + 1) / PER_UNIT)
        return points[self.allows(points)]

    def _narrow_down(self, score: Score, on_line_9: bool = False) -> Points:
        """Allowed points that include the best, by dividing only the cells that may hold a better one."""
        corners, size = np.array([-MAX_SHIFT * PER_UNIT * (1 + 1j)]), 2 * MAX_SHIFT * PER_UNIT
        found, record = [], -np.inf
        for smaller in _CELL_SIZES:
            nodes = corners[:, None, None] + smaller * _square(size // smaller)
            points = nodes.real / PER_UNIT + 1j * (nodes.imag / PER_UNIT)
            pair = pair_at(self.pair, points)
            held, scores = self.margins(pair), score(pair)
            allowed = all_hold(held)
            # A margin may bulge between the nodes, and a thin region may pass between them.
            bulge = (smaller * STEP) ** 2
            keep = reduce(np.logical_and, (_by_cell(np.fmax, margin) >= -bulge for margin in held.values()))
            if on_line_9:
                balance = sliding_balance(pair)
                keep &= (_by_cell(np.fmax, balance) >= 0) & (_by_cell(np.fmin, balance) <= 0)
                sure = _by_cell(np.fmin, scores)[keep & _by_cell(np.logical_and, allowed)]
            else:
                sure = scores[allowed]
            found.append(points[allowed])
            record = max(record, sure.max(initial=-np.inf))
            hopes = _by_cell(np.fmax, scores)
            keep &= hopes >= record if on_line_9 else hopes > record
            corners, size = nodes[:, :-1, :-1][keep][np.argsort(-hopes[keep], kind="stable")[:_MOST_CELLS]], smaller
        return np.concatenate(found)


def _square(cells: int, corner: complex = 0) -> Points:
    side = np.arange(cells + 1)
    return corner + side[:, None] + 1j * side


def _by_cell(combine: np.ufunc, values: Real) -> Real:
    """Combines the values at the four corners of each cell of a stack of grids."""
    rows = combine(values[:, 1:], values[:, :-1])
    return combine(rows[:, :, 1:], rows[:, :, :-1])
