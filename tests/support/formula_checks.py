"""The teacher's calculator: reads each formula of a Document as it is printed, and works it out afresh."""

import math
import re
from collections import defaultdict
from decimal import Decimal

from drawgear.note.document import Formula, Heading, Item, Paragraph, Table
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
_SUM = re.compile(r"[-+()\d.]+")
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


def figure_faults(document):
    """Figures that a part prints in more than one way: in a formula's numbers, as its result, or as "x = 1.5"."""
    parts = [[]]
    for block in document.blocks:
        if isinstance(block, Heading) and block.new_page and block.number:
            parts.append([])
        parts[-1].append(block)
    return [fault for blocks in parts for fault in _figure_faults(blocks)]


def _figure_faults(blocks):
    formulas = [block for block in blocks if isinstance(block, Formula) and block.equation.worked]
    texts = [block.text for block in blocks if isinstance(block, Paragraph | Item)]
    texts += [cell.text for block in blocks if isinstance(block, Table) for row in block.rows for cell in row]
    prints = defaultdict(set)
    for formula in formulas:
        result = formula.equation.result
        prints[result.name, _size(result)] |= _roundings(result, _numbers(formula.sides[-1]))
        numbers = [number for side in formula.sides[2:-1] for number in _numbers(side)]
        symbols = list(formula.equation.expression.symbols())
        for symbol in symbols:
            others = {_size(other) for other in symbols} - {_size(symbol)}
            found = _roundings(symbol, numbers)
            prints[symbol.name, _size(symbol)] |= {n for n in found if not any(_rounds(x, n) for x in others)}
    named = {
        (symbol.name, _size(symbol)): symbol
        for formula in formulas
        for symbol in (formula.equation.result, *formula.equation.expression.symbols())
    }
    for (name, size), found in prints.items():
        stated = re.findall(re.escape(f"${name}$") + r"\s=\s−?(\d+[.,]\d+)", " ".join(texts))
        found |= _roundings(named[name, size], stated)
        if len({Decimal(number.replace(",", ".")) for number in found}) > 1:
            yield f"{name} is printed as {sorted(found)}"


def _size(symbol):
    value = math.degrees(symbol.value) if symbol.unit == "deg" else symbol.value / 10.0**symbol.power
    return round(abs(value), 11)


def _numbers(node):
    """Those with decimals, in any row or node of a formula."""
    if isinstance(node, Atom):
        return re.findall(r"^−?(\d+[.,]\d+)", node.markup)
    parts = node if isinstance(node, tuple) else vars(node).values()
    return [number for part in parts if not isinstance(part, str) for number in _numbers(part)]


def _rounds(size, number):
    return abs(size - float(number.replace(",", "."))) <= 0.5 * 10.0 ** -len(re.split("[.,]", number)[1])


def _roundings(symbol, numbers):
    """A number shorter than the symbol is ever printed is a constant or a trial value that lies near."""
    return {n for n in numbers if _rounds(_size(symbol), n) and len(re.split("[.,]", n)[1]) >= symbol.digits}


def formula_faults(document):
    """Formulas whose printed numbers miss the printed result, or whose exact value is not the geometry's."""
    return [*printed_faults(document), *exact_faults(document)]


def printed_faults(document):
    for formula in worked_formulas(document):
        if isinstance(formula.sides[0][0], Function):  # inv α = numbers, hence α = result
            keys = f"arcinv({typed(formula.sides[-2][:-1])})"
        elif len(formula.sides) == 4:
            keys = typed(formula.sides[2])
        else:
            continue
        answer = formula.sides[-1][0].markup
        if not (match := _NUMBER.match(answer)):
            yield f"({formula.number}) has no number for a result: {answer}"
            continue
        number, decimals, power, degrees = match.groups()
        value = eval(keys, dict(_KEYS))
        value = math.degrees(value) if degrees else value / 10 ** int((power or "0").replace("−", "-"))
        # Zeros dropped from an exact result still count as digits.
        unit = 10.0 ** -max(len(decimals or ""), formula.equation.result.digits)
        if _SUM.fullmatch(keys.replace("radians", "")):
            unit /= 2  # a sum must round to its result
        if not abs(value - float(number.replace("−", "-").replace(",", "."))) < unit:
            yield f"({formula.number}) {keys} gives {value}, but {answer} is printed"


def exact_faults(document):
    for formula in worked_formulas(document):
        result, value = formula.equation.result, formula.equation.expression.evaluate()
        if not math.isclose(value, result.value, rel_tol=1e-7, abs_tol=1e-7 * 10.0**result.power):
            yield f"({formula.number}) {result.name} is {value} by the formula, but {result.value} in the geometry"
