"""An expression as it is written: rows of signs, fractions, roots, powers and brackets, for any exporter."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias

from drawgear.core.wording import Words
from drawgear.note import digits
from drawgear.note.formula import Call, Constant, Equation, Expr, Symbol
from drawgear.note.kept_digits import places_of


@dataclass(frozen=True)
class Atom:
    markup: str  # a symbol, a number or a unit


@dataclass(frozen=True)
class Sign:
    text: str  # between two operands: + − · = or the separator of arguments; empty for an unwritten product


@dataclass(frozen=True)
class Function:
    name: str
    argument: Row
    exponent: Row = ()


@dataclass(frozen=True)
class Fraction:
    above: Row
    below: Row


@dataclass(frozen=True)
class Root:
    inside: Row


@dataclass(frozen=True)
class Power:
    base: Row
    exponent: Row


@dataclass(frozen=True)
class Fence:
    marks: str  # the opening and the closing one
    inside: Row


Node: TypeAlias = Atom | Sign | Function | Fraction | Root | Power | Fence
Row: TypeAlias = tuple[Node, ...]

_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_CONSTANT_DIGITS = 9
_TRIGONOMETRIC = ("sin", "cos", "tan")


def sides(equation: Equation, words: Words, *, in_symbols: bool = True) -> tuple[Row, ...]:
    """What stands between the equals signs: the symbol, the formula, the numbers put in, the result."""
    result = equation.result
    expression = equation.expression
    if isinstance(expression, Call) and expression.operation == "arcinv":
        return _by_involute(equation, expression.operands[0], words)
    rows: list[Row] = [(Atom(result.markup),)]
    if in_symbols:
        rows.append(_Writer(words, None).row(expression))
    if equation.worked:
        numbers = _numbers(equation, words).row(expression)
        bare = all(isinstance(node, Atom) for node in numbers)  # a number alone would only repeat the result
        if isinstance(expression, Call) and any(expression.symbols()) and not bare:
            rows.append(numbers)
        rows.append((Atom(digits.quantity(words, result)),))
    return tuple(rows)


def _by_involute(equation: Equation, involute: Expr, words: Words) -> tuple[Row, ...]:
    """As "inv α = 0.0149, hence α = 20°": textbooks have no name for the inverse function."""
    angle = equation.result
    rows: list[Row] = [(Function(words("math.inv"), (Atom(angle.markup),)),)]
    if not (equation.worked and isinstance(involute, Symbol)):
        rows.append(_Writer(words, None).row(involute))
    if equation.worked:
        hence = Atom(f", {words('math.hence')} {angle.markup}")
        rows.append((*_numbers(equation, words).row(involute), hence))
        rows.append((Atom(digits.quantity(words, angle)),))
    return tuple(rows)


def _numbers(equation: Equation, words: Words) -> _Writer:
    return _Writer(words, digits.input_digits(equation, partial(places_of, words)))


def _has(row: Row, *signs: str) -> bool:
    return any(isinstance(node, Sign) and node.text in signs for node in row)


def _is_signed(row: Row) -> bool:
    return isinstance(row[0], Atom) and row[0].markup.startswith("−")


def _is_sum(row: Row) -> bool:
    return _has(row, "+", "−") or _is_signed(row)


def _is_number(node: Node) -> bool:
    return _is_number(node.base[0]) if isinstance(node, Power) else isinstance(node, Atom) and node.markup[0].isdigit()


def _round_brackets(row: Row) -> Iterator[Fence]:
    for node in row:
        if isinstance(node, Fence) and node.marks == "()":
            yield node
        elif isinstance(node, Power):
            yield from _round_brackets(node.base)


def _bracket(row: Row) -> Row:
    """Square brackets go around round ones; a negative number needs no second pair."""
    row = _unbracketed(row)
    return (Fence("[]" if any(_round_brackets(row)) else "()", row),)


def _unbracketed(row: Row) -> Row:
    return row[0].inside if len(row) == 1 and isinstance(row[0], Fence) and row[0].marks in ("()", "[]") else row


@dataclass(frozen=True)
class _Writer:
    words: Words
    places: Mapping[Symbol, int] | None  # None writes symbols

    def row(self, expression: Expr) -> Row:
        if isinstance(expression, Call):
            return self._call(expression.operation, [self.row(operand) for operand in expression.operands], expression)
        if isinstance(expression, Constant):
            value = math.degrees(expression.value) if expression.is_angle else expression.value
            text = expression.name or Words.number(self.words, value, _CONSTANT_DIGITS, trim=True)
            if expression.is_angle:
                text += "°"
        else:
            assert isinstance(expression, Symbol)
            if self.places is None:
                return (Atom(expression.markup),)
            text = digits.number(self.words, expression, self.places[expression])
        return _bracket((Atom(text),)) if text.startswith("−") else (Atom(text),)

    def _call(self, operation: str, rows: list[Row], call: Call) -> Row:
        first = rows[0]
        last = rows[-1]
        match operation:
            case "+":
                return (*first, Sign("+"), *(_bracket(last) if _is_signed(last) else last))
            case "-":
                return (*first, Sign("−"), *(_bracket(last) if _is_sum(last) else last))
            case "neg":
                return (Atom("−"), *(_bracket(first) if _is_sum(first) else first))
            case "*":
                return self._product(first, last)
            case "/":
                return (Fraction(_unbracketed(first), _unbracketed(last)),)
            case "^":
                return _power(first, last, call.operands[0])
            case "sqrt":
                return (Root(first),)
            case "group":
                return _bracket(first)
            case "abs" | "floor" | "ceil":
                return (Fence(_FENCES[operation], _unbracketed(first)),)
            case "min" | "max":
                separator = Sign(self.words("math.separator"))
                inside = tuple(node for row in rows for node in (separator, *row))[1:]
                return (Function(self.words(f"math.{operation}"), (Fence("()", inside),)),)
        bare = len(first) == 1 and isinstance(first[0], Atom | Fraction) and not _is_compound(first[0])
        return (Function(self.words(f"math.{operation}"), first if bare else _bracket(first)),)

    def _product(self, left: Row, right: Row) -> Row:
        left = _bracket(left) if _has(left, "+", "−") else left
        right = _bracket(right) if _is_sum(right) else right
        end = left[-1]
        start = right[0]
        # Without its dot, a factor would read as part of a function's argument, of a segment's name or of a number.
        dotted = (
            self.places is not None
            or _is_number(start)
            or (isinstance(end, Function) and not isinstance(start, Function))
            or (isinstance(start, Fraction) and (_is_number(end) or isinstance(end, Fraction)))
            or any(isinstance(node, Atom) and _is_segment(node) for node in (end, start))
        )
        return (*left, Sign("·" if dotted else ""), *right)


def _is_segment(atom: Atom) -> bool:
    return sum(letter.isascii() and letter.isupper() for letter in atom.markup) > 1


def _is_compound(node: Node) -> bool:
    """Whether an atom is more than one word or number, as "inv α" and "2·10³" are."""
    return isinstance(node, Atom) and (" " in node.markup or "·" in node.markup)


def _power(base: Row, exponent: Row, expression: Expr) -> Row:
    node = base[0]
    if isinstance(expression, Call) and expression.operation in _TRIGONOMETRIC and isinstance(node, Function):
        return (Function(node.name, node.argument, exponent),)
    simple = isinstance(node, Atom) and not (_is_compound(node) or _is_segment(node) or set("^°′″*") & set(node.markup))
    return (Power(base if len(base) == 1 and (simple or isinstance(node, Fence)) else _bracket(base), exponent),)
