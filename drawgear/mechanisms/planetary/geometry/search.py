"""The exhaustive search for the smallest unshifted train of a given ratio."""

from dataclasses import dataclass

import numpy as np

from drawgear.geometry.gear import EXTERNAL
from drawgear.mechanisms.planetary.geometry.schemes import LEAST_TEETH, Counts, Scheme, Teeth

MOST_TEETH = 300  # of any wheel
KEPT = 6  # the best train and its runners-up
_SIZES = (120, 200, 320, 3 * MOST_TEETH)  # in modules, tried in turn: a small train is found without the large ones
_ROUNDOFF = 1e-9


@dataclass(frozen=True)
class Task:
    scheme: Scheme
    u: float
    planets: int
    tolerance: float  # per cent


def best_trains(task: Task) -> list[Teeth]:
    """The smallest first; among equals, those that the textbook's test of assembly passes too, then the most exact."""
    for size in _SIZES:
        found = with_ratio(task, size)
        found = _where(found, found.neighbours_clear(task.planets))
        found = _where(found, found.assembles(task.planets))
        if len(found.z1) >= KEPT:
            break
    errors = found.error(task.u).round(9)
    order = np.lexsort((found.z3, found.z2, found.z1, errors, ~found.assembles_by_textbook(task.planets), found.size))
    columns = (found.z1, found.z2, found.z3, found.z4)
    return [Teeth(task.scheme, *(int(column[index]) for column in columns)) for index in order[:KEPT]]


def with_ratio(task: Task, size: int = _SIZES[-1]) -> Teeth[Counts]:
    """Every coaxial train up to that size that is within the course's limits and the tolerance."""
    scheme = task.scheme
    counts = np.arange(LEAST_TEETH, min(size, MOST_TEETH) + 1)
    z1, z2 = (grid.ravel() for grid in np.meshgrid(counts, counts))
    span = z1 + scheme.first * z2
    possible = (span > 0) & (span + z2 <= size)
    z1 = z1[possible]
    z2 = z2[possible]
    if scheme.one_row:
        z3 = z2
    else:
        z1, z2, z3 = _with_second_planets(task, z1, z2, size)
    found = Teeth(scheme, z1, z2, z3, z1 + scheme.first * z2 - scheme.second * z3)
    found = _where(found, found.within_limits & (found.z4 <= MOST_TEETH) & (found.lead != 0))
    return _where(found, found.error(task.u) <= task.tolerance + _ROUNDOFF)


def _with_second_planets(task: Task, z1: Counts, z2: Counts, size: int) -> tuple[Counts, Counts, Counts]:
    """The ratio is monotonic in z3, so the tolerance leaves each z1 and z2 one run of them."""
    scheme = task.scheme
    span = z1 + scheme.first * z2
    ends = []
    for u in (task.u * (1 - task.tolerance / 100), task.u * (1 + task.tolerance / 100)):
        u_1h = 1 / u if scheme.carrier_drives else u
        z4_over_z3 = scheme.sense * (1 - u_1h) * z1 / z2
        ends.append(span / np.maximum(z4_over_z3 + scheme.second, _ROUNDOFF))
    most = np.minimum(MOST_TEETH, size - span)
    if scheme.second == EXTERNAL:
        most = np.minimum(most, span - LEAST_TEETH)
    first = np.ceil(np.clip(np.minimum(*ends) - 1e-6, LEAST_TEETH, MOST_TEETH + 1)).astype(np.int64)
    last = np.floor(np.minimum(np.maximum(*ends) + 1e-6, most)).astype(np.int64)
    lengths = np.maximum(last - first + 1, 0)
    within_run = np.arange(lengths.sum()) - np.repeat(np.cumsum(lengths) - lengths, lengths)
    return np.repeat(z1, lengths), np.repeat(z2, lengths), np.repeat(first, lengths) + within_run


def _where(found: Teeth[Counts], kept: np.ndarray) -> Teeth[Counts]:
    return Teeth(found.scheme, found.z1[kept], found.z2[kept], found.z3[kept], found.z4[kept])
