"""The figures of every position as rows of text, which the sheet and the note share."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from drawgear.core.wording import Words
from drawgear.mechanisms.linkage.geometry.cycle import Position
from drawgear.mechanisms.linkage.geometry.plans import Plan
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.names import part_name, spot_index

_FIGURES = 4  # significant, in the largest value of a kind


@dataclass(frozen=True)
class Series:
    """One quantity in all positions."""

    symbol: str
    unit: str  # a wording key
    values: dict[Position, float]
    digits: int
    is_relative: bool = False

    def texts(self, words: Words, positions: Iterable[Position]) -> list[str]:
        numbers = (self.values[position] for position in positions)
        return [words.number(value, self.digits) if abs(value) > 1e-7 else "0" for value in numbers]


def decimals(values: Iterable[float]) -> int:
    """
    >>> decimals([0.62, 1.3]), decimals([2450.0, 3.0]), decimals([0.0])
    (3, 0, 3)
    """
    largest = max(map(abs, values), default=0.0)
    if largest < 1e-7:
        return _FIGURES - 1
    return min(max(_FIGURES - 1 - math.floor(math.log10(largest)), 0), _FIGURES - 1 + (largest < 0.1))


def turning_links(study: Study) -> list[int]:
    """Beside the crank; a block turns with its lever."""
    return [link.number for link in study.design.chain.links.values() if link.role in ("rod", "rocker", "lever")]


def velocity_series(study: Study) -> list[Series]:
    """Magnitudes of the points' velocities, then the links' signed angular ones."""
    omega = study.design.omega
    turns = {
        f"ω_[{link}]": {at: float(one.motion.angles[link].rate(omega)) for at, one in study.constructions.items()}
        for link in turning_links(study)
    }
    return _linear(study.velocities, "v", "unit.m_per_s") + _series(turns, "unit.rad_per_s")


def acceleration_series(study: Study) -> list[Series]:
    omega = study.design.omega
    turns = {
        f"ε_[{link}]": {
            at: float(one.motion.angles[link].acceleration(omega)) for at, one in study.constructions.items()
        }
        for link in turning_links(study)
    }
    linear = _linear(study.accelerations, "a", "linkage.unit.m_per_s2")
    return linear + _series(turns, "linkage.unit.rad_per_s2")


def _series(values: Mapping[str, dict[Position, float]], unit: str, relative: Collection[str] = ()) -> list[Series]:
    digits = decimals(value for one in values.values() for value in one.values())
    return [Series(symbol, unit, one, digits, symbol in relative) for symbol, one in values.items()]


def _linear(plans: Mapping[Position, Plan], letter: str, unit: str) -> list[Series]:
    values: dict[str, dict[Position, float]] = {}
    for position, plan in plans.items():
        construction = plan.construction
        lengths = {f"{letter}_[{spot_index(step.spot)}]": abs(plan.images[step.spot]) for step in construction.steps}
        for part in plan.parts:
            if not (part.kind == "relative" and construction.is_fixed(part.start)):  # that is the absolute one
                lengths[part_name(part, accelerations=letter == "a")] = abs(plan.vector(part))
        for symbol, length in lengths.items():
            values.setdefault(symbol, {})[position] = length
    return _series(values, unit, {part_name(part, accelerations=letter == "a") for part in plan.parts})
