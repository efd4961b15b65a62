"""Shifts that bring the two meshes of typed teeth to one centre distance."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.geometry.limits import margins
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.planetary.geometry.schemes import Teeth
from drawgear.mechanisms.planetary.geometry.train import LIMITS, Train

MOST_MISMATCH = 6  # teeth by which z1 ± z2 and z4 ± z3 may differ
_PLANET_SHIFTS = np.arange(-10, 25) / 20
_DISTANCE_STEP = 0.05  # modules
_BEYOND = 0.5  # modules past the larger reference distance
_FAILING = 1000.0  # the cost of a margin of −1, against squares of shifts
_TRIED = 60


class _Option(NamedTuple):
    cost: float
    shifts: tuple[float, ...]


def coaxial_train(teeth: Teeth, planets: int, m: float) -> Train | None:
    """With the smallest shifts that pass every check, or else those that fail least. None if none give a mesh."""
    plain = Train(teeth, planets, m, (0.0,) * len(teeth.numbers))
    if teeth.spans[0] == teeth.spans[1]:
        return plain
    if abs(teeth.spans[0] - teeth.spans[1]) > MOST_MISMATCH:
        return None
    options = sorted(option for option in _options(plain) if math.isfinite(option.cost))
    trains = [Train(teeth, planets, m, option.shifts) for option in options[:_TRIED]]
    sound = (train for train in trains if all(check.passed for check in train.tooth_checks()))
    return next(sound, trains[0] if trains else None)


def _options(plain: Train) -> Iterator[_Option]:
    least, most = sorted(span / 2 for span in plain.teeth.spans)
    for distance in np.arange(least, most + _BEYOND, _DISTANCE_STEP).round(6) * plain.m:
        first_wheel, first_costs = _mesh_costs(plain.pairs[0], distance)
        fixed_wheel, second_costs = _mesh_costs(plain.pairs[1], distance)
        if plain.scheme.one_row:
            for index, cost in enumerate(first_costs + second_costs - _PLANET_SHIFTS**2):
                yield _option(cost, first_wheel[index], _PLANET_SHIFTS[index], fixed_wheel[index])
        else:
            one = first_costs.argmin()
            two = second_costs.argmin()
            cost = first_costs[one] + second_costs[two]
            yield _option(cost, first_wheel[one], _PLANET_SHIFTS[one], _PLANET_SHIFTS[two], fixed_wheel[two])


def _option(cost: float, *shifts: float) -> _Option:
    return _Option(float(cost), tuple(round(float(shift), 12) + 0.0 for shift in shifts))


def _mesh_costs(pair: Pair, distance: float) -> tuple[Floats, Floats]:
    """For each of the planet's shifts: the central wheel's that gives the distance, and the cost of the two."""
    wheel_shifts = pair.shift_sum_for(distance) - pair.sign * _PLANET_SHIFTS
    found = margins(pair.shifted(_PLANET_SHIFTS, wheel_shifts), LIMITS)
    found.pop("radial_assembly", None)  # planets go in along their axes
    worst = np.min(list(found.values()), axis=0)
    costs = _PLANET_SHIFTS**2 + wheel_shifts**2 + _FAILING * np.maximum(-worst, 0)
    meshes = distance > pair.a * math.cos(pair.alpha_t)
    return wheel_shifts, np.where(np.isfinite(costs) & meshes, costs, np.inf)
