"""How the cutting sheet and its figures in the note write a number or a symbol."""

from drawgear.core.wording import Words

_EXACT = 1e-9


def figure_text(words: Words, value: float) -> str:
    """Three decimals, as in the note's formulas, unless fewer are exact."""
    return words.number(value, trim=abs(value - round(value, 3)) < _EXACT)


def module_symbol(beta: float) -> str:
    return "m_[n]" if beta else "m"
