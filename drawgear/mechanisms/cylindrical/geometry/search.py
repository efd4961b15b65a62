"""The best allowed shifts among all that are written with three decimals.

Searching those shifts themselves, rather than rounding an exact optimum, keeps the result inside the region
however sharp its corner. A point of the x1–x2 plane is the complex number x1 + i·x2.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from drawgear.core.numeric import Condition, Flags, Floats, Points, Real
from drawgear.geometry.gear import EXTERNAL
from drawgear.geometry.limits import UNDERCUT_FORGIVEN, Limits, all_hold, margins, sliding_balance
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT

PER_UNIT = 1000
STEP = 1 / PER_UNIT
_REACH = MAX_SHIFT * PER_UNIT  # in steps
_CELL_SIZES = (125, 25, 5, 1)  # in steps
_MOST_CELLS = 1500
_EITHER_WAY: Floats = np.array([-STEP, STEP])
_BALANCE_ROUNDOFF = 1e-18  # of a product of two sliding balances

Score = Callable[[Pair[Floats]], Floats]
_Value = TypeVar("_Value", bound=np.generic)


@overload
def pair_at(pair: Pair, point: complex) -> Pair: ...
@overload
def pair_at(pair: Pair, point: Points) -> Pair[Floats]: ...
def pair_at(pair: Pair, point: complex | Points) -> Pair | Pair[Floats]:
    if isinstance(point, np.ndarray):
        return pair.shifted(point.real, point.imag)
    return pair.shifted(point.real, point.imag)


def shift_sum(pair: Pair[Floats]) -> Floats:
    return pair.shift_sum


@dataclass(frozen=True)
class Track:
    """A straight line of the plane on which "x1", "x2" or their "sum" has a fixed value."""

    fixed: str
    value: float
    outward: int = 1  # −1 for a ring, whose "sum" is x2 − x1

    @classmethod
    def of_sum(cls, pair: Pair, value: float | None = None) -> "Track":
        """Line 10; by default the one through the pair's own shifts."""
        return cls("sum", pair.shift_sum if value is None else value, pair.wheel_outward)

    @overload
    def at(self, t: float) -> complex: ...
    @overload
    def at(self, t: Floats) -> Points: ...
    def at(self, t: float | Floats) -> complex | Points:
        """The point whose x1 is t; or whose x2 is, where x1 is fixed."""
        if self.fixed == "x1":
            return 1j * t + self.value
        x2 = self.value - self.outward * t if self.fixed == "sum" else self.value
        return np.add(t, 1j * x2)

    @property
    def half_step(self) -> complex:
        return (self.at(STEP) - self.at(0.0)) / 2

    def held(self, pair: Pair[Real]) -> Real:
        """The pair's own value of what this track holds fixed."""
        return {"x1": pair.x1, "x2": pair.x2, "sum": pair.shift_sum}[self.fixed]

    @overload
    def position(self, point: complex) -> float: ...
    @overload
    def position(self, point: Points) -> Floats: ...
    def position(self, point: complex | Points) -> float | Floats:
        """The t of a point."""
        return point.imag if self.fixed == "x1" else point.real


@dataclass(frozen=True)
class Domain:
    """Where the shifts of a pair may be chosen: on a track, or anywhere in the plane."""

    pair: Pair
    limits: Limits
    track: Track | None = None
    ignored: Collection[str] = ()  # conditions left out, to learn which ones conflict

    def margins(self, pair: Pair[Real]) -> dict[str, Real]:
        found = margins(pair, self.limits)
        if self.track and self._forgives(self.track.fixed):
            # A typed shift is forgiven as its check forgives it, but contact must stay off the undercut.
            member = "pinion" if self.track.fixed == "x1" else "wheel"
            gear = pair.pinion if member == "pinion" else pair.wheel
            found[f"undercut_{member}"] += UNDERCUT_FORGIVEN
            found[f"interference_{member}"] += 2 * np.minimum(gear.rho_l, 0) / pair.m
        found["shift_range"] = MAX_SHIFT - np.maximum(abs(pair.x1), abs(pair.x2))
        return {name: margin for name, margin in found.items() if name not in self.ignored}

    def _forgives(self, shift: str) -> bool:
        return shift == "x1" or (shift == "x2" and self.pair.sign == EXTERNAL)

    @overload
    def allows(self, points: complex) -> np.bool_: ...
    @overload
    def allows(self, points: Points) -> Flags: ...
    def allows(self, points: complex | Points) -> Condition:
        return all_hold(self.margins(pair_at(self.pair, np.asarray(points))))

    @property
    def is_empty(self) -> bool:
        if self.track:
            return not len(self.on_track)
        return self.best(lambda pair: 0 * pair.x1) is None

    def best(self, score: Score) -> complex | None:
        """The allowed point with the highest score."""
        points = self.on_track if self.track else self._narrow_down(score)
        if not len(points):
            return None
        return complex(points[np.argmax(score(pair_at(self.pair, points)))])

    def balanced(self) -> complex | None:
        """The allowed point of line 9 with the largest x2 ± x1."""
        if self.track:
            points = self.on_track
            half_step = self.track.half_step
        else:
            points = self._narrow_down(shift_sum, on_line_9=True)
            half_step = Track.of_sum(self.pair).half_step
        points = self._astride_line_9(points, half_step)
        sums = points.imag + self.pair.wheel_outward * points.real
        return complex(points[np.argmax(sums)]) if len(points) else None

    def balanced_nearest(self, track: Track) -> complex | None:
        """The allowed point of line 9, anywhere in the plane, that is nearest to that track."""
        points = self._narrow_down(lambda pair: -abs(track.held(pair) - track.value), on_line_9=True)
        points = self._astride_line_9(points, track.half_step)
        away = abs(track.held(pair_at(self.pair, points)) - track.value)
        return complex(points[np.argmin(away)]) if len(points) else None

    def _astride_line_9(self, points: Points, half_step: complex) -> Points:
        before = sliding_balance(pair_at(self.pair, points - half_step))
        after = sliding_balance(pair_at(self.pair, points + half_step))
        return points[before * after <= _BALANCE_ROUNDOFF]

    def limits_beside(self, point: complex) -> tuple[str, ...]:
        """The conditions that fail within a step or two of an allowed point."""
        if self.track:
            near = self.track.at(self.track.position(point) + _EITHER_WAY)
        else:
            near = point + 2 * STEP * _square(2, -1 - 1j).ravel()
        found = self.margins(pair_at(self.pair, near))
        return tuple(name for name, margin in found.items() if np.any(margin < 0))

    @cached_property
    def on_track(self) -> Points:
        """Every allowed point of the track, in order."""
        assert self.track is not None
        points = self.track.at(np.arange(-_REACH, _REACH + 1) / PER_UNIT)
        return points[self.allows(points)]

    def _narrow_down(self, score: Score, on_line_9: bool = False) -> Points:
        """Allowed points that include the best, by dividing only the cells that may hold a better one."""
        corners: Points = np.array([-_REACH * (1 + 1j)])
        size = 2 * _REACH
        found = []
        record = -np.inf
        for smaller in _CELL_SIZES:
            nodes = corners[:, None, None] + smaller * _square(size // smaller)
            points: Points = 1j * (nodes.imag / PER_UNIT) + nodes.real / PER_UNIT
            pair = pair_at(self.pair, points)
            held = self.margins(pair)
            scores = score(pair)
            allowed = all_hold(held)
            # A margin may bulge between the nodes, and a thin region may pass between them.
            bulge = (smaller * STEP) ** 2
            may_hold = [_by_cell(np.fmax, margin) >= -bulge for margin in held.values()]
            keep = np.logical_and.reduce(may_hold)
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
            best_first = np.argsort(-hopes[keep], kind="stable")
            corners = nodes[:, :-1, :-1][keep][best_first[:_MOST_CELLS]]
            size = smaller
        return np.concatenate(found)


def _square(cells: int, corner: complex = 0) -> Points:
    side = np.arange(cells + 1)
    return corner + side[:, None] + 1j * side


def _by_cell(combine: np.ufunc, values: NDArray[_Value]) -> NDArray[_Value]:
    """Combines the values at the four corners of each cell of a stack of grids."""
    rows = combine(values[:, 1:], values[:, :-1])
    return combine(rows[:, :, 1:], rows[:, :, :-1])
