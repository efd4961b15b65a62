"""A few points of a line of the blocking contour, at round values of one shift, through which a student draws it."""

import math
from functools import lru_cache

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.cylindrical.geometry.contour import Contour

POINTS_OF_A_LINE = 5
_STEPS = (1.0, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01)
_STEEP = 1.5  # a line that is steeper gets round values of x2
_MARGIN = 0.3  # round the allowed region
_SHORTEST = 0.5  # of a part of a line that is worth tabulating
_PROBE = 1e-6


@lru_cache(maxsize=16)  # the sheet and both writings of the note ask for each line
def line_points(contour: Contour, number: int) -> tuple[complex, ...]:
    """Spread over the line's first branch, nearest to the pair's point; none if too little of it is in view."""
    if not contour.lines[number]:
        return ()
    branch = contour.lines[number][0]
    near = _near_region(contour, branch)
    along = 1 if _STEEP * np.ptp(near.real) >= np.ptp(near.imag) else 1j  # the shift that gets the round values
    run = (branch / along).real
    reach = (near / along).real
    for step in _STEPS:
        values = step * np.arange(math.floor(reach.min() / step) + 1, math.ceil(reach.max() / step))
        if len(values) >= POINTS_OF_A_LINE:
            break
    else:
        return ()
    own = (contour.point / along).real
    values = np.sort(values[np.argsort(abs(values - own), kind="stable")[:POINTS_OF_A_LINE]])
    guesses = np.array([_crossing(branch, run, value, contour.point) for value in values])
    across = 1j if along == 1 else 1
    points = np.round(values, 3) * along + (guesses / across).real * across
    return tuple(map(complex, _refined(contour, number, points, across)))


def _near_region(contour: Contour, branch: Points) -> Points:
    """The part of a branch that runs by the allowed region; all of it if little does."""
    region = np.concatenate([*contour.edges, [contour.point]])
    within = np.ones(len(branch), bool)
    for part in (np.real, np.imag):
        within &= (part(branch) > part(region).min() - _MARGIN) & (part(branch) < part(region).max() + _MARGIN)
    near = branch[within]
    return near if len(near) and max(np.ptp(near.real), np.ptp(near.imag)) >= _SHORTEST else branch


def _crossing(branch: Points, run: Floats, value: float, near: complex) -> complex:
    first = np.flatnonzero((run[:-1] < value) != (run[1:] < value))
    share = (value - run[first]) / (run[first + 1] - run[first])
    found = branch[first] + share * (branch[first + 1] - branch[first])
    return complex(found[np.argmin(abs(found - near))])


def _refined(contour: Contour, number: int, points: Points, across: complex) -> Points:
    """A step of Newton's method takes out the error of the traced chords."""
    here, beside = contour.field(number, np.array([points, points + _PROBE * across]))
    slope = (beside - here) / _PROBE
    with np.errstate(divide="ignore", invalid="ignore"):
        step = here / slope
    return points - np.where(abs(step) < _STEPS[-1], step, 0) * across
