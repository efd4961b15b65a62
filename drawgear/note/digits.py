"""How many digits to print, so that a calculator gets the printed result from the printed numbers."""

import math

from drawgear.core.wording import Words
from drawgear.note.formula import Equation, Symbol

_MOST_DIGITS = 12
_TOLERANCE = 0.9  # of a unit in the result's last digit


def shown(symbol: Symbol, value: float) -> float:
    """That value as it is printed: in degrees, or without its power of ten."""
    return math.degrees(value) if symbol.unit == "deg" else value / 10.0**symbol.power


def is_exact(value: float, digits: int) -> bool:
    return abs(round(value, digits) - value) <= 1e-12 * max(1.0, abs(value))


def own_digits(symbol: Symbol) -> int:
    """The symbol's digits, or up to two more if those give it exactly, as with typed data."""
    value = shown(symbol, symbol.value)
    return next((n for n in range(symbol.digits, symbol.digits + 3) if is_exact(value, n)), symbol.digits)


def number(words: Words, symbol: Symbol, digits: int | None = None) -> str:
    """Markup of the value; trailing zeros go only when it is exact. Degrees carry their sign."""
    value = shown(symbol, symbol.value)
    if digits is None:
        digits = own_digits(symbol)
    text = words.number(value, digits, trim=is_exact(value, digits))
    if symbol.power:
        return f"{text}·10^[{words.number(symbol.power, 0)}]"
    return text + "°" if symbol.unit == "deg" else text


def unit_word(words: Words, symbol: Symbol) -> str:
    return symbol.unit and words(symbol.unit if "." in symbol.unit else f"unit.{symbol.unit}")


def quantity(words: Words, symbol: Symbol) -> str:
    """The value with its unit, which never parts from it."""
    unit = "" if symbol.unit == "deg" else unit_word(words, symbol)
    return number(words, symbol) + (unit and f"\u00a0{unit}")


def input_digits(equation: Equation) -> dict[Symbol, int]:
    """Starts from each input's own digits, and adds one at a time to the input whose rounding hurts most."""
    result = equation.result
    expression = equation.expression
    digits = {symbol: own_digits(symbol) for symbol in expression.symbols()}
    if not math.isfinite(result.value):
        return digits
    places = own_digits(result)
    exact = shown(result, result.value)

    def miss(symbols: list[Symbol], target: float) -> float:
        rounded = {symbol: round(shown(symbol, symbol.value), digits[symbol]) / shown(symbol, 1) for symbol in symbols}
        try:
            error = abs(shown(result, expression.evaluate(rounded)) - target)
        except (ArithmeticError, ValueError):
            return math.inf
        return math.inf if math.isnan(error) else error

    while True:
        inexact = [s for s, n in digits.items() if n < _MOST_DIGITS and not is_exact(shown(s, s.value), n)]
        if not inexact or miss(inexact, round(exact, places)) <= _TOLERANCE * 10.0**-places:
            return digits
        digits[max(inexact, key=lambda symbol: (miss([symbol], exact), -digits[symbol]))] += 1
