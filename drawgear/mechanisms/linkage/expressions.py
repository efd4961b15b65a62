"""The formulas of a scheme's template: arithmetic over named sizes, with angles in degrees.

>>> Formula("2 * lever * sin(swing / 2)").value({"lever": 600, "swing": 60}).__round__(9)
600.0
"""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.Gt: operator.gt,
}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "abs": abs,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arcsin": lambda ratio: math.degrees(math.asin(ratio)),
    "arccos": lambda ratio: math.degrees(math.acos(ratio)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "deg": float,  # marks a number as an angle, for the note
}
_LONGEST = 300  # characters


@dataclass(frozen=True)
class Formula:
    text: str

    @cached_property
    def tree(self) -> ast.expr:
        """Raises ValueError for anything but arithmetic, one comparison and the known functions."""
        if len(self.text) > _LONGEST:
            raise ValueError(self.text[:_LONGEST])
        try:
            tree = ast.parse(self.text.strip(), mode="eval").body
        except SyntaxError:
            raise ValueError(self.text) from None
        if not _is_arithmetic(tree):
            raise ValueError(self.text)
        return tree

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The sizes in it, in reading order."""
        nodes = [node for node in ast.walk(self.tree) if isinstance(node, ast.Name)]
        nodes.sort(key=lambda node: node.col_offset)
        return tuple(dict.fromkeys(node.id for node in nodes if node.id not in _FUNCTIONS))

    def value(self, sizes: Mapping[str, float]) -> float:
        """nan where it has none, as under a negative root."""
        try:
            value = self.built(sizes, _FUNCTIONS)
        except (ArithmeticError, ValueError, TypeError):
            return math.nan
        return math.nan if isinstance(value, complex) else float(value)

    def built(
        self,
        sizes: Mapping[str, Any],
        functions: Mapping[str, Callable[..., Any]],
        number: Callable[[float], Any] = float,
    ) -> Any:
        """Over any operands that have arithmetic, such as the symbols of a note."""

        def walk(node: Any) -> Any:
            match node:
                case ast.Constant():
                    return number(float(node.value))  # type: ignore[arg-type]
                case ast.Name():
                    return sizes[node.id]
                case ast.UnaryOp():
                    return -walk(node.operand)
                case ast.BinOp():
                    return _OPERATORS[type(node.op)](walk(node.left), walk(node.right))
                case ast.Compare():
                    return _OPERATORS[type(node.ops[0])](walk(node.left), walk(node.comparators[0]))
            return functions[node.func.id](walk(node.args[0]))

        return walk(self.tree)


def _is_arithmetic(node: ast.expr) -> bool:
    match node:
        case ast.Constant(value=int() | float()):
            return True
        case ast.Name():
            return node.id not in _FUNCTIONS
        case ast.UnaryOp(op=ast.USub()):
            return _is_arithmetic(node.operand)
        case ast.BinOp(left=left, op=sign, right=right) | ast.Compare(left=left, ops=[sign], comparators=[right]):
            return type(sign) in _OPERATORS and _is_arithmetic(left) and _is_arithmetic(right)
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]):
            return name in _FUNCTIONS and _is_arithmetic(argument)
    return False
