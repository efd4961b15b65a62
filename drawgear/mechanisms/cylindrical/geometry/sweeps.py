"""The quality indices along a line of the x1–x2 plane: the tables that close in on a shift, and the chart's zone."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from drawgear.core.numeric import Floats, Points, Real, where
from drawgear.geometry.gear import EXTERNAL
from drawgear.geometry.limits import sliding_balance
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.choice import Choice
from drawgear.mechanisms.cylindrical.geometry.search import STEP, Domain, Track, pair_at
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT

COARSE_STEP = 0.1
_FIRST_STEPS = (COARSE_STEP, 0.2, 0.5, 1.0)
_FINER = {1.0: 0.1, 0.5: 0.1, 0.2: 0.02, 0.1: 0.01, 0.02: 0.002, 0.01: STEP}
_FEWEST_ROWS = 5
_MOST_ROWS = 14
_RUN_UP = 0.6  # how far back along line 9 the search for its end is shown from
_ROUNDOFF = 1e-6  # in steps
_SCAN: Floats = np.linspace(-MAX_SHIFT, MAX_SHIFT, 501)


@dataclass(frozen=True, eq=False)
class Sweep:
    step: float
    values: Floats  # of what is varied
    pair: Pair[Floats]  # with one element for each of them
    bracket: tuple[float, ...]  # the neighbours of the value sought, or that value itself; empty if there is none


@lru_cache(maxsize=64)  # the note is written twice, and asks the same both times
def equal_sliding_at(pair: Pair, track: Track) -> float | None:
    """Where the track crosses line 9, allowed or not; of several crossings, the nearest to the pair's own shifts."""
    own = track.position(complex(pair.x1, pair.x2))
    values = _SCAN
    for _ in range(2):
        rows = pair_at(pair, track.at(values))
        pinion, wheel = root_sliding_within(rows)
        balance = np.where(np.isfinite(pinion + wheel), sliding_balance(rows), np.nan)
        crossings = np.flatnonzero(balance[:-1] * balance[1:] <= 0)
        if not len(crossings):
            return None
        index = crossings[np.argmin(abs(values[crossings] - own))]
        values = np.linspace(values[index], values[index + 1], 2001)
    return float(values[len(values) // 2])


def sought_value(domain: Domain, choice: Choice | None) -> float:
    """The shift that the tables close in on: that of the domain's pair, on the side that it was rounded from."""
    track = domain.track
    pair = domain.pair
    assert track is not None
    own = track.position(complex(pair.x1, pair.x2))
    if choice is None or choice.goal_followed == "table":
        return own
    if choice.balanced:
        exact = equal_sliding_at(pair, track)
        return own if exact is None else exact
    return own if domain.allows(track.at(own - STEP)) else own - STEP / 2


@lru_cache(maxsize=4)
def refining_sweeps(domain: Domain, sought: float) -> tuple[Sweep, ...]:
    """Along the track: first over its allowed zone, then ever finer in the interval that holds the value sought."""
    track = domain.track
    assert track is not None
    return tuple(_closing_in(domain.pair, track.at, _zone_near(domain, sought), sought))


def trial_sweep(domain: Domain) -> tuple[Sweep, float | None]:
    """The first table on a track that may have no allowed point of line 9, and where it crosses that line."""
    assert domain.track is not None
    crossing = equal_sliding_at(domain.pair, domain.track)
    sweep = refining_sweeps(domain, domain.pair.x1 if crossing is None else crossing)[0]
    return (replace(sweep, bracket=()) if crossing is None else sweep), crossing


def line_9_sweeps(pair: Pair, track: Track, from_start: bool) -> list[Sweep]:
    """Points of line 9 on tracks parallel to this one, closing in on the pair's own, where the line meets a limit.

    With `from_start` they set out from the track and enter the allowed region; otherwise they rise and leave it.
    """
    own = round(track.held(pair), 3)
    beyond = math.copysign(STEP / 2, track.value - own) if from_start else STEP / 2

    def on_line_9(value: float) -> complex:
        if abs(value - own) < STEP / 2:
            return complex(pair.x1, pair.x2)
        parallel = replace(track, value=value)
        crossing = equal_sliding_at(pair, parallel)
        return parallel.at(math.nan if crossing is None else round(crossing, 3))

    def points(values: Floats) -> Points:
        return np.array([on_line_9(value) for value in values])

    first = track.value if from_start else own - _RUN_UP
    return _closing_in(pair, points, (first, first), own + beyond, fewest=2)


def _zone_near(domain: Domain, sought: float) -> tuple[float, float]:
    """The allowed interval nearest to that value; without one, some way to each side of it."""
    zones = allowed_intervals(domain) or [(sought - 0.3, sought + 0.3)]
    return min(zones, key=lambda zone: max(zone[0] - sought, sought - zone[1]))


def _closing_in(
    pair: Pair,
    points: Callable[[Floats], Points],
    covered: tuple[float, float],
    sought: float,
    fewest: int = _FEWEST_ROWS,
) -> list[Sweep]:
    step: float | None
    step, first, last = _first_rows(covered, sought, fewest)
    sweeps = []
    while step:
        values = np.round(np.arange(first, last + 1) * step, 3) + 0.0
        row = min(max(math.floor(sought / step + _ROUNDOFF) - first, 0), len(values) - 2)
        bracket = (float(values[row]), float(values[row + 1]))
        sweeps.append(Sweep(step, values, pair_at(pair, points(values)), bracket))
        if step := _FINER.get(step):
            first, last = (round(end / step) for end in bracket)
    return sweeps


def _first_rows(covered: tuple[float, float], sought: float, fewest: int) -> tuple[float, int, int]:
    """The finest step at which a table holds them all, and its first and last rows in steps."""
    for step in _FIRST_STEPS:
        first = math.floor(min(covered[0], sought) / step + _ROUNDOFF)
        last = math.ceil(max(covered[1], sought) / step - _ROUNDOFF)
        if last - first < _MOST_ROWS:
            break
    return step, first, max(last, first + fewest - 1)


@lru_cache(maxsize=4)
def allowed_intervals(domain: Domain) -> tuple[tuple[float, float], ...]:
    """The ranges of the varied shift that are allowed on the domain's track.

    The ends are rounded to the nearest thousandth, not inwards, so that a limit reads as it does everywhere else.
    """
    track = domain.track
    assert track is not None

    def rounded(end: float, outwards: float) -> float:
        return round(end + outwards, 3) + 0.0 if domain.allows(track.at(end + outwards / 2)) else end

    values = track.position(domain.on_track)
    runs = np.split(values, np.flatnonzero(np.diff(values) > 1.5 * STEP) + 1)
    return tuple((rounded(float(run[0]), -STEP), rounded(float(run[-1]), STEP)) for run in runs if len(run))


def root_sliding_within(pair: Pair[Real]) -> tuple[Real, Real]:
    """λ1 and λ2 at the roots; nan where B1 or B2 has passed N1 or N2, and the formula means nothing."""
    pinion = where(pair.n1b1 > 0, pair.lambda1_root, np.nan)
    if pair.sign != EXTERNAL:  # contact never nears a ring's N2, and a rack has none
        return pinion, pair.lambda2_root
    return pinion, where(pair.n2b2 > 0, pair.lambda2_root, np.nan)
