"""Number types and the numerical steps that the kinds share. A point of the plane is a complex number."""

from collections.abc import Callable
from typing import Any, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray
from typing_extensions import TypeVar

Floats: TypeAlias = NDArray[np.floating[Any]]
Points: TypeAlias = NDArray[np.complexfloating[Any, Any]]
Flags: TypeAlias = NDArray[np.bool_]
Condition: TypeAlias = bool | np.bool_ | Flags

# One number, or an array taken element by element.
# A class that is generic in it holds floats unless told otherwise.
Real = TypeVar("Real", float, Floats, default=float)
# One point, or an array of them.
Planar = TypeVar("Planar", complex, Points)


@overload
def where(condition: Condition, chosen: Real, otherwise: float) -> Real: ...
@overload
def where(condition: Condition, chosen: float | Floats, otherwise: Floats) -> Floats: ...
def where(condition: Condition, chosen: float | Floats, otherwise: float | Floats) -> float | Floats:
    """As np.where, but numbers give a number rather than an array of no dimensions.

    >>> isinstance(where(True, 1.0, 2.0), float)
    True
    """
    return np.where(condition, chosen, otherwise)[()]


def bisect(function: Callable[[Real], Real], inside: Real, outside: Real, steps: int = 52) -> Real:
    """Where `function` stops being ≥ 0 between `inside` and `outside`; the result is on the inside.

    It solves whole arrays at once, and spares a build the import of scipy.optimize.

    >>> round(float(bisect(lambda x: 2 - x * x, 0.0, 2.0)), 6)
    1.414214
    """
    for _ in range(steps):
        middle = (inside + outside) / 2
        holds = function(middle) >= 0
        inside = where(holds, middle, inside)
        outside = where(holds, outside, middle)
    return inside


def thin_out(curve: Points, tolerance: float) -> Points:
    """Few points of a curve, whose chords stay within `tolerance` of it (Douglas–Peucker)."""
    if len(curve) < 3:
        return curve
    kept = np.array([0, len(curve) - 1])
    while True:
        span = np.arange(len(kept) - 1).repeat(kept[1:] - kept[:-1])
        misses = to_segments(curve[:-1], curve[kept[span]], curve[kept[span + 1]])
        largest = np.maximum.reduceat(misses, kept[:-1])[span]
        [worst] = ((misses > tolerance) & (misses == largest)).nonzero()
        if not len(worst):
            return curve[kept]
        spans = span[worst]
        later = worst[1:][spans[1:] > spans[:-1]]  # of equal misses in one span, the first
        kept = np.sort(np.concatenate([kept, worst[:1], later]))


def run_lengths(curve: Points) -> Floats:
    """Along a polyline, from its start to each of its points."""
    return np.concatenate([[0], np.abs(curve[1:] - curve[:-1]).cumsum()])


def to_segments(points: Points, starts: Points, ends: Points) -> Floats:
    """Distances."""
    sides = ends - starts
    reach = points - starts
    along = (reach * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-300)
    return np.abs(reach - along.clip(0, 1) * sides)
