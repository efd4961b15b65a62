"""How both sheets write a number or a symbol, so that it reads as in the note."""

import math

from drawgear.core.wording import Words

_EXACT = 1e-9


def figure_text(words: Words, value: float, digits: int = 3) -> str:
    """Trailing zeros go only from an exact value."""
    return words.number(value, digits, trim=abs(value - round(value, digits)) < _EXACT)


def angle_text(words: Words, radians: float) -> str:
    return f"{figure_text(words, math.degrees(radians))}°"


def module_symbol(beta: float) -> str:
    return "m_[n]" if beta else "m"
