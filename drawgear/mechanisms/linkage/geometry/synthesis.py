"""A scheme's sizes from what the assignment gives, by the rules of its template."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from drawgear.core.errors import DrawgearError, problem, refusal
from drawgear.core.messages import Listed
from drawgear.mechanisms.linkage.schema import MIN_LENGTH, SIZE_UNITS
from drawgear.mechanisms.linkage.schemes import Rule, Scheme

_LENGTHS = ("crank", "rod", "rocker", "lever", "arm", "rod2", "centres")
_MOST_ALTERNATIVES = 3


@dataclass(frozen=True)
class Synthesis:
    scheme: Scheme
    given: Mapping[str, float]  # as typed, with the crank's speed n
    steps: tuple[Rule, ...]  # those that the points depend on, in order
    values: Mapping[str, float]  # given and found

    def sources(self, names: Iterable[str]) -> list[str]:
        """The typed sizes that those come from."""
        rules = {rule.find: rule for rule in self.steps}
        found: list[str] = []
        for name in names:
            found += self.sources(rules[name].needs) if name in rules else [name]
        return [name for name in dict.fromkeys(found) if name in SIZE_UNITS]

    @property
    def spare(self) -> list[str]:
        """Typed, but not needed."""
        used = self.sources(self.scheme.sizes)
        return [name for name in self.given if name in SIZE_UNITS and name not in used]


def synthesise(scheme: Scheme, typed: Mapping[str, float], speed: float) -> Synthesis:
    """`speed` is the crank's, in rpm."""
    taken = Listed(tuple(name for name in SIZE_UNITS if name in scheme.names), ",")
    foreign = [
        problem(f"linkage.{name}", "linkage.not_of_scheme", scheme=scheme.name, sizes=taken)
        for name in typed
        if name not in scheme.names
    ]
    if foreign:
        raise DrawgearError(*foreign)

    given = {**typed, "n": speed}
    values = dict(given)
    steps: list[Rule] = []
    while rule := next((rule for rule in scheme.rules if _applies(rule, values, typed)), None):
        values[rule.find] = rule.formula.value(values)
        steps.append(rule)
    for name in scheme.sizes:
        if name not in values:
            raise _missing(scheme, name, values)

    synthesis = Synthesis(scheme, given, _needed(steps, scheme.sizes), values)
    for rule in synthesis.steps:
        value = values[rule.find]
        if not math.isfinite(value) or (rule.find in _LENGTHS and value < MIN_LENGTH):
            sources = synthesis.sources([rule.find]) or ["scheme"]
            keys = [f"linkage.{name}" for name in sources]
            raise refusal(keys[0], "linkage.no_solution", keys=keys, sizes=Listed(tuple(sources)))
    return synthesis


def _applies(rule: Rule, values: Mapping[str, float], typed: Mapping[str, float]) -> bool:
    if rule.find in values or any(name in typed for name in rule.unless):
        return False
    if not all(name in values for name in rule.needs):
        return False
    return rule.when is None or rule.when.value(values) == 1


def _needed(steps: list[Rule], sizes: Iterable[str]) -> tuple[Rule, ...]:
    wanted = set(sizes)
    needed = []
    for rule in reversed(steps):
        if rule.find in wanted:
            wanted.update(rule.needs)
            needed.append(rule)
    return tuple(reversed(needed))


def _missing(scheme: Scheme, name: str, values: Mapping[str, float]) -> DrawgearError:
    """Names the size, and the smallest sets of keys that would give it."""
    ways = sorted(_ways(scheme, name, values, ()), key=len)
    least = [way for way in dict.fromkeys(ways) if not any(set(other) < set(way) for other in ways)]
    options = Listed(tuple(" + ".join(way) for way in least[: _MOST_ALTERNATIVES + 1]) or (name,), "or")
    return refusal(f"linkage.{name}", "linkage.missing_size", scheme=scheme.name, options=options)


def _ways(scheme: Scheme, name: str, values: Mapping[str, float], above: tuple[str, ...]) -> list[tuple[str, ...]]:
    if name in values:
        return [()]
    ways: list[tuple[str, ...]] = [(name,)] if name in SIZE_UNITS else []
    if name in above or (above and ways):
        return [] if name in above else ways
    for rule in scheme.rules:
        if rule.find != name or any(other in values for other in rule.unless):
            continue
        joined: list[tuple[str, ...]] = [()]
        for need in rule.needs:
            further = _ways(scheme, need, values, (*above, name))
            joined = [tuple(sorted({*one, *other})) for one in joined for other in further]
        ways += filter(None, joined)
    return ways
