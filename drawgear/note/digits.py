"""How many digits to print, so that a calculator gets the printed result from the printed numbers."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

from drawgear.core.wording import Words
from drawgear.note.formula import Call, Equation, Expr, Symbol

_MOST_DIGITS = 12
# In units of the result's last digit. A reader adds in the head, so a sum must round to its result.
_TOLERANCE = 0.99
_SUM_TOLERANCE = 0.49
_ADDITIONS = ("+", "-", "neg", "abs", "group", "min", "max")


def shown(symbol: Symbol, value: float) -> float:
    """That value as it is printed: in degrees, or without its power of ten."""
    return math.degrees(value) if symbol.unit == "deg" else value / 10.0**symbol.power


@lru_cache(maxsize=4096)  # rounding is slow, and a note asks about each figure many times
def is_exact(value: float, digits: int) -> bool:
    value = float(value)  # numpy's numbers round ten times slower
    return abs(round(value, digits) - value) <= 1e-12 * max(1.0, abs(value))


def inexact(value: float) -> float:
    """A hair larger, so that it gains no decimals for being exact."""
    return value * (1 + 1e-9)


def own_digits(symbol: Symbol) -> int:
    """The symbol's digits, or up to two more if those give it exactly, as with typed data."""
    value = shown(symbol, symbol.value)
    return _own_digits(value, symbol.digits)


@lru_cache(maxsize=1024)
def _own_digits(value: float, least: int) -> int:
    return next((n for n in range(least, least + 3) if is_exact(value, n)), least)


def number(words: Words, symbol: Symbol, digits: int | None = None) -> str:
    """Markup of the value; trailing zeros go only when it is exact. Degrees carry their sign."""
    value = shown(symbol, symbol.value)
    if digits is None:
        digits = own_digits(symbol)
    text = words.number(value, digits, trim=is_exact(value, digits))
    if symbol.power:
        return f"{text}·10^[{words.number(symbol.power, 0)}]"
    return text + "°" if symbol.unit == "deg" else text


def adding_up(terms: Sequence[float], least: int) -> int:
    """The fewest decimals, from `least` on, at which the printed terms give their sum printed with `least`.

    >>> adding_up([2.69, 0.67, 182.36, 12.16], 1)
    2
    """
    for places in range(least, _MOST_DIGITS):
        printed = sum(round(term, places) for term in terms)
        if round(printed, least) == round(sum(terms), least):
            return places
    return least


def unit_word(words: Words, symbol: Symbol) -> str:
    return symbol.unit and words(symbol.unit if "." in symbol.unit else f"unit.{symbol.unit}")


def quantity(words: Words, symbol: Symbol) -> str:
    """The value with its unit, which never parts from it."""
    unit = "" if symbol.unit == "deg" else unit_word(words, symbol)
    return number(words, symbol) + (unit and f"\u00a0{unit}")


def can_recompute(equation: Equation) -> bool:
    """Whether it is printed with numbers, and its exact inputs give its result."""
    symbols = (equation.result, *equation.expression.symbols())
    if not equation.worked or not all(math.isfinite(symbol.value) for symbol in symbols):
        return False
    result = equation.result
    return _miss(equation, {}, shown(result, result.value)) < 10.0 ** -own_digits(result)


def excess(equation: Equation, places: int, inputs: Mapping[Symbol, int]) -> float:
    """How far the inputs, rounded to their decimals, miss the result rounded to `places`; up to 1 is allowed."""
    printed = round(shown(equation.result, equation.result.value), places)
    tolerance = _SUM_TOLERANCE if _is_sum(equation.expression) else _TOLERANCE
    return _miss(equation, inputs, printed) / (tolerance * 10.0**-places)


def _is_sum(expression: Expr) -> bool:
    if isinstance(expression, Call):
        return expression.operation in _ADDITIONS and all(map(_is_sum, expression.operands))
    return True


def _miss(equation: Equation, inputs: Mapping[Symbol, int], target: float) -> float:
    rounded = {
        symbol: round(shown(symbol, symbol.value), places) / shown(symbol, 1) for symbol, places in inputs.items()
    }
    try:
        error = abs(shown(equation.result, equation.expression.evaluate(rounded)) - target)
    except (ArithmeticError, ValueError):
        return math.inf
    return math.inf if math.isnan(error) else error


def input_digits(equation: Equation, places: Callable[[Symbol], int] = own_digits) -> dict[Symbol, int]:
    """For a formula on its own: adds one decimal at a time to the input whose rounding hurts most."""
    result = equation.result
    inputs = {symbol: places(symbol) for symbol in equation.expression.symbols()}
    if not can_recompute(equation):
        return inputs
    exact = shown(result, result.value)

    def harm(symbol: Symbol) -> tuple[float, int]:
        return _miss(equation, {symbol: inputs[symbol]}, exact), -inputs[symbol]

    while excess(equation, places(result), inputs) > 1:
        inexact = [s for s, n in inputs.items() if n < _MOST_DIGITS and not is_exact(shown(s, s.value), n)]
        if not inexact:
            break
        inputs[max(inexact, key=harm)] += 1
    return inputs
