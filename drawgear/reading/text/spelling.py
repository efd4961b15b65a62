"""Matching a typed name to a known one, whatever its case, alphabet or separators."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from drawgear.reading.text.lenient import INVISIBLE

_GREEK = {
    "α": "alpha",
    "β": "beta",
    "ρ": "rho",
    "σ": "sigma",
    "ν": "nu",
    "δ": "delta",
    "ε": "eps",
    "χ": "x",
}
_LOOK_ALIKES = dict(zip("авсеһнікморѕтхуј", "abcehhikmopstxyj", strict=True))
_LETTERS = str.maketrans(_GREEK | _LOOK_ALIKES)
_LONGEST_NAME = 40  # characters that are compared
_LEAST_LIKENESS = 0.65  # difflib's ratio
_SEPARATORS = re.compile(f"[\\s_*'’ʼ\\-‐‑–—{INVISIBLE}]")


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    """The form in which names are compared.

    >>> folded("Х₁"), folded("β"), folded("ha*"), folded("Equal sliding")
    ('x1', 'beta', 'ha', 'equalsliding')
    """
    plain = unicodedata.normalize("NFKC", name.replace("ß", "β")).casefold()
    return _SEPARATORS.sub("", plain).translate(_LETTERS)


def match(name: str, known: Iterable[str]) -> str | None:
    return next((option for option in known if folded(option) == folded(name)), None)


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that a misspelt one most likely means."""
    options = {folded(option): option for option in known}
    typed = folded(name[:_LONGEST_NAME])
    for option in options:
        if sorted(option) == sorted(typed) or option == typed.replace("l", "1").replace("i", "1"):
            return options[option]
    close = difflib.get_close_matches(typed, options, n=1, cutoff=_LEAST_LIKENESS)
    return options[close[0]] if close else None
