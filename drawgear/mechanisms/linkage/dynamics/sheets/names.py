"""Forces by name and in figures, in markup: the same on the sheets and in the note."""

import math

from drawgear.core.wording import Words
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import NOTHING
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.geometry.cycle import STEP
from drawgear.note import digits
from drawgear.note.formula import Symbol

BEARING_WITH_FORCE = "R_[10]^[*]"
_FIGURES = 4


def digits_of(value: float) -> int:
    """The decimals that give four significant figures.

    >>> digits_of(12345.6), digits_of(38.197), digits_of(0.033664), digits_of(0)
    (0, 2, 5, 0)
    """
    if abs(value) < NOTHING:
        return 0
    return max(_FIGURES - 1 - math.floor(math.log10(abs(value))), 0)


def figure(words: Words, value: float) -> str:
    """As the note prints it: an exact value loses its last zeros, or gains up to two decimals."""
    return digits.number(words, Symbol("", float(value), digits=digits_of(value)))


def force_size(action: Action) -> float:
    """For printing. A weight, m·g, is exact in six figures, but keeps to the four that other forces have."""
    size = float(abs(action.force))
    if action.kind == "weight" and not digits.is_exact(size, digits_of(size)):
        return digits.inexact(size)
    return size


def _index(action: Action, words: Words) -> str:
    link = action.link
    match action.kind:
        case "reaction":
            return f"{link}.{action.source}" if max(link, action.source or 0) > 9 else f"{link}{action.source}"
        case "inertia":
            return f"{words('dynamics.index.inertia')}{link}"
        case "friction":
            return f"{words('dynamics.index.friction')}{link}"
        case "balancing":
            return words("dynamics.index.balancing")
    return str(link)


def force_name(action: Action, words: Words, mark: str = "") -> str:
    letter = {"reaction": "R", "weight": "G"}.get(action.kind, "F")
    return f"{letter}_[{_index(action, words)}]" + (f"^[{mark}]" if mark else "")


def couple_name(action: Action, words: Words) -> str:
    return f"M_[{_index(action, words)}]"


def position_text(analysis: Analysis, words: Words) -> str:
    """Its number, or the crank's turn where it has none."""
    number = analysis.turn / STEP
    if abs(number - round(number)) < 1e-6:
        return str(round(number))
    return f"φ = {words.angle(analysis.turn, 2)}"
