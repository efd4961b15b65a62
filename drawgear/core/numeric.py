"""Number types and the numerical steps that the kinds share. A point of the plane is a complex number."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from typing_extensions import TypeVar

Floats: TypeAlias = NDArray[np.floating[Any]]
# One number, or an array taken element by element. A class that is generic in it holds floats unless told otherwise.
Real = TypeVar("Real", float, Floats, default=float)
Points: TypeAlias = NDArray[np.complexfloating[Any, Any]]


def bisect(function: Callable[[Real], Real], inside: Real, outside: Real, steps: int = 52) -> Real:
    """Where `function` stops being ≥ 0 between `inside` and `outside`; the result is on the inside.

    It solves whole arrays at once, and spares a build the import of scipy.optimize.

    >>> round(float(bisect(lambda x: 2 - x * x, 0.0, 2.0)), 6)
    1.414214
    """
    for _ in range(steps):
        middle = (inside + outside) / 2
        holds = function(middle) >= 0
        inside, outside = np.where(holds, middle, inside), np.where(holds, outside, middle)
    return inside


def thin_out(curve: Points, tolerance: float) -> Points:
    """Few points of a curve, whose chords stay within `tolerance` of it, corners included (Douglas–Peucker)."""
    if len(curve) < 3:
        return curve
    kept = np.array([0, len(curve) - 1])
    while True:
        span = np.repeat(np.arange(len(kept) - 1), np.diff(kept))
        misses = to_segments(curve[:-1], curve[kept[span]], curve[kept[span + 1]])
        worst = np.flatnonzero((misses > tolerance) & (misses == np.maximum.reduceat(misses, kept[:-1])[span]))
        if not len(worst):
            return curve[kept]
        kept = np.union1d(kept, worst[np.r_[True, np.diff(span[worst]) > 0]])


def run_lengths(curve: Points) -> Floats:
    """Along a polyline, from its start to each of its points."""
    return np.r_[0, np.cumsum(np.abs(np.diff(curve)))]


def to_segments(points: Points, starts: Points, ends: Points) -> Floats:
    """Distances."""
    sides, reach = ends - starts, points - starts
    along = (reach * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-300)
    return np.abs(reach - np.clip(along, 0, 1) * sides)
