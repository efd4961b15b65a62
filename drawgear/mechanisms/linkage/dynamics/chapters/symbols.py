"""Forces, couples and arms as symbols of formulas, rounded as on the sheets."""

from collections.abc import Sequence

from drawgear.core.wording import Words
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.dynamics.sheets.names import couple_name, digits_of, force_name, force_size
from drawgear.note.formula import Constant, Expr, Symbol

METRE = "linkage.unit.m"
JOULE = "dynamics.unit.joule"
INERTIA = "dynamics.unit.inertia"
ACCELERATION = "linkage.unit.m_per_s2"
ANGULAR_ACCELERATION = "linkage.unit.rad_per_s2"

Term = tuple[float, Expr]  # a size, and the sign that it has in a sum


def quantity(name: str, value: float, unit: str = "", meaning: str = "") -> Symbol:
    return Symbol(name, float(value), unit, meaning, digits_of(value))


def force_symbol(action: Action, words: Words) -> Symbol:
    return quantity(force_name(action, words), force_size(action), "newton")


def couple_symbol(action: Action, words: Words) -> Symbol:
    return quantity(couple_name(action, words), abs(action.couple), "newton_metre")


def positive_sum(terms: Sequence[Term]) -> Expr:
    """With the signs that make it positive, the added terms first."""
    if not terms:
        return Constant(0.0)
    total = sum(term.evaluate() if sign > 0 else -term.evaluate() for sign, term in terms)
    ordered = sorted(terms, key=lambda one: one[0] * total < 0)
    expression = ordered[0][1]
    for sign, term in ordered[1:]:
        expression = expression + term if sign * ordered[0][0] > 0 else expression - term
    return expression
