"""One number of decimals for each figure of a part, wherever it is printed.

A part is written twice. The draft shows which figures it prints and which formulas join them;
`kept_digits` then gives a few of them more decimals, so that every formula recomputes from its printed
numbers; and the second writing prints each figure with those decimals from its first mention on.
A figure is known by its magnitude, so a chapter need not name it to have it kept.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from drawgear.core.wording import Words
from drawgear.note import digits
from drawgear.note.formula import Equation, Symbol

_MOST_ADDED = 6  # decimals, to one figure
_RIVALS = 24  # ways of adding decimals that are followed side by side
_MOST_FAULT = 8.0  # what one formula can count for, however far it misses


@dataclass(frozen=True)
class KeepingWords(Words):
    """Prints a figure with no fewer decimals than `kept` has for it, and notes there those it printed."""

    kept: dict[float, int] = field(default_factory=dict)

    @classmethod
    def of(cls, words: Words, kept: Mapping[float, int]) -> KeepingWords:
        return cls(words.language, words.entries, words.remarks, dict(kept))

    def places(self, symbol: Symbol) -> int:
        return max(digits.own_digits(symbol), self.kept.get(_figure(symbol), 0))

    def number(self, value: float, digits: int = 3, *, trim: bool = False) -> str:
        value = float(value)
        if not math.isfinite(value):
            return super().number(value, digits, trim=trim)
        figure = _magnitude(value)
        if _is_rounded(value, digits):
            digits = max(digits, self.kept.get(figure, 0))
            trim = trim and not (figure in self.kept and _is_rounded(value, digits))
        self.kept[figure] = max(_needed(value, digits), self.kept.get(figure, 0))
        return super().number(value, digits, trim=trim)


def places_of(words: Words, symbol: Symbol) -> int:
    """The decimals that these words print it with."""
    return words.places(symbol) if isinstance(words, KeepingWords) else digits.own_digits(symbol)


@lru_cache(maxsize=2048)
def _magnitude(value: float) -> float:
    return float(f"{abs(value):.7e}")


def _is_rounded(value: float, places: int) -> bool:
    return not digits.is_exact(value, places)


@lru_cache(maxsize=2048)
def _needed(value: float, places: int) -> int:
    """Those decimals, less the zeros that end an exact value."""
    while places and not _is_rounded(value, places - 1):
        places -= 1
    return places


def _figure(symbol: Symbol) -> float:
    return _magnitude(digits.shown(symbol, symbol.value))


class _Worked:
    """A formula, and how badly it recomputes with given decimals."""

    def __init__(self, equation: Equation) -> None:
        self.equation = equation
        self.symbols = [equation.result, *dict.fromkeys(equation.expression.symbols())]
        self.figures = [_figure(symbol) for symbol in self.symbols]
        self.values = [digits.shown(symbol, symbol.value) for symbol in self.symbols]
        self.own = [digits.own_digits(symbol) for symbol in self.symbols]
        self._faults: dict[tuple[int, ...], float] = {}

    def places(self, kept: Mapping[float, int]) -> tuple[int, ...]:
        return tuple(max(own, kept.get(figure, 0)) for figure, own in zip(self.figures, self.own, strict=True))

    def fault(self, kept: Mapping[float, int]) -> float:
        """0 if it recomputes; else 1, and 1 more for each decimal by which it misses."""
        places = self.places(kept)
        if places not in self._faults:
            inputs = dict(zip(self.symbols[1:], places[1:], strict=True))
            excess = digits.excess(self.equation, places[0], inputs)
            self._faults[places] = 0.0 if excess <= 1 else min(1 + math.log10(excess), _MOST_FAULT)
        return self._faults[places]


class _Choice(NamedTuple):
    kept: dict[float, int]
    faults: dict[int, float]  # of the formulas that do not recompute yet, by their order
    given_up: int = 0  # formulas that no decimal can mend; these alone show more

    @property
    def cost(self) -> float:
        return sum(self.faults.values()) + _MOST_FAULT * self.given_up


def kept_digits(equations: Iterable[Equation], printed: Mapping[float, int]) -> dict[float, int]:
    """`printed` with as few decimals added as a beam search finds.

    A decimal added to a result asks more of its own formula, so the search works from the last one back.
    """
    formulas = [_Worked(each) for each in equations if digits.can_recompute(each)]
    users: dict[float, list[int]] = {}
    for index, formula in enumerate(formulas):
        for figure in formula.figures:
            users.setdefault(figure, []).append(index)

    def refreshed(choice: _Choice, indices: Iterable[int]) -> _Choice:
        faults = choice.faults | {index: formulas[index].fault(choice.kept) for index in indices}
        return choice._replace(faults={index: fault for index, fault in faults.items() if fault})

    def mended(choice: _Choice) -> list[_Choice]:
        """Each way to add one decimal to an input of the last faulty formula."""
        last = max(choice.faults)
        formula = formulas[last]
        numbers = zip(formula.figures, formula.values, formula.own, formula.places(choice.kept), strict=True)
        ways = [
            refreshed(choice._replace(kept=choice.kept | {figure: places + 1}), users[figure])
            for figure, value, own, places in list(numbers)[1:]
            if places < own + _MOST_ADDED and _is_rounded(value, places)
        ]
        others = {index: fault for index, fault in choice.faults.items() if index != last}
        return ways or [_Choice(choice.kept, others, choice.given_up + 1)]

    choices = [refreshed(_Choice(dict(printed), {}), range(len(formulas)))]
    while choices[0].faults:
        following = [way for choice in choices for way in (mended(choice) if choice.faults else [choice])]
        unlike = {frozenset(way.kept.items() - printed.items()): way for way in following}
        choices = sorted(unlike.values(), key=lambda way: way.cost)[:_RIVALS]
    return choices[0].kept
