"""The teacher's calculator: reads each formula of a Document as it is printed, and works it out afresh."""

import math
import re

from drawgear.note.document import Formula
from drawgear.note.notation import Atom, Fence, Fraction, Function, Power, Root, Sign


def _arcinv(value):
    low, high = 0.0, math.pi / 2
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if math.tan(middle) - middle < value else (low, middle)
    return low


_KEYS = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "tg": math.tan,
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "arctg": math.atan,
    "inv": lambda angle: math.tan(angle) - angle,
    "arcinv": _arcinv,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "floor": math.floor,
    "ceil": math.ceil,
    "radians": math.radians,
    "π": math.pi,
}
_FENCES = {"()": "", "[]": "", "||": "abs", "⌊⌋": "floor", "⌈⌉": "ceil"}
_SIGNS = {"+": "+", "−": "-", "·": "*", ";": ",", ",": ","}
_NUMBER = re.compile(r"(−?\d+(?:[.,](\d+))?)(?:·10\^\[(−?\d+)\])?(°?)")


def typed(row):
    """The keys to press for that row. Only the printed brackets group a sum."""
    return "".join(map(_keys, row))


def _keys(node):
    match node:
        case Atom("π" | "−" as text):
            return text.replace("−", "-")
        case Atom(text):
            number, _, power, degrees = _NUMBER.fullmatch(text).groups()
            number = (number + (f"e{power}" if power else "")).replace("−", "-").replace(",", ".")
            return f"radians({number})" if degrees else number
        case Sign(text):
            return _SIGNS[text]
        case Function(name, argument, exponent):
            inside = argument[0].inside if name in ("min", "max") else argument
            return f"{name}({typed(inside)})" + (f"**({typed(exponent)})" if exponent else "")
        case Fraction(above, below):
            return f"(({typed(above)})/({typed(below)}))"
        case Root(inside):
            return f"sqrt({typed(inside)})"
        case Power(base, exponent):
            return f"{typed(base)}**({typed(exponent)})"
        case Fence(marks, inside):
            return f"{_FENCES[marks]}({typed(inside)})"


def worked_formulas(document):
    return [block for block in document.blocks if isinstance(block, Formula) and block.equation.worked]


def formula_faults(document):
    """Formulas whose printed numbers miss the printed result, or whose exact value is not the geometry's."""
    return [*printed_faults(document), *exact_faults(document)]


def printed_faults(document):
    for formula in worked_formulas(document):
        if len(formula.sides) < 4:
            continue
        keys, answer = typed(formula.sides[2]), formula.sides[3][0].markup
        if not (match := _NUMBER.match(answer)):
            yield f"({formula.number}) has no number for a result: {answer}"
            continue
        number, decimals, power, degrees = match.groups()
        value = eval(keys, dict(_KEYS))
        value = math.degrees(value) if degrees else value / 10 ** int((power or "0").replace("−", "-"))
        # Zeros dropped from an exact result still count as digits.
        unit = 10.0 ** -max(len(decimals or ""), formula.equation.result.digits)
        if not abs(value - float(number.replace("−", "-").replace(",", "."))) < unit:
            yield f"({formula.number}) {keys} gives {value}, but {answer} is printed"


def exact_faults(document):
    for formula in worked_formulas(document):
        result, value = formula.equation.result, formula.equation.expression.evaluate()
        if not math.isclose(value, result.value, rel_tol=1e-7, abs_tol=1e-7 * 10.0**result.power):
            yield f"({formula.number}) {result.name} is {value} by the formula, but {result.value} in the geometry"
