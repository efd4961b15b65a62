"""The spaces at which no line may break."""

import re
from functools import lru_cache

STANDARDS = "ГОСТ|ДСТУ|GOST|DSTU|ISO"
_NUMBER = r"−?\d[\d.,]*°?|\[?\^\{[^ ]*"  # a figure, or a cross-reference
_TIES = [
    (re.compile(rf" (?=(?:\$[^$ ]+\$|{_NUMBER})[.:]$)"), "\u00a0"),
    (re.compile(r"(?<=[^\\]\$) ([=≈≠≥≤<>]) "), "\u00a0\\1\u00a0"),
    (re.compile(r"(^\w{1,3}|; \w{1,3}) – "), "\\1\u00a0–\u00a0"),
    (re.compile(r" (?=\[\^\{)"), "\u00a0"),
]
_STANDARD = re.compile(rf"\b({STANDARDS}) (?=\d|{STANDARDS})")


@lru_cache(maxsize=2048)
def tied_standards(text: str) -> str:
    return _STANDARD.sub("\\1\u00a0", text)


@lru_cache(maxsize=512)
def tied(text: str) -> str:
    """Before a last symbol or number, inside "x = 1", in a figure's key, before a citation and in a standard's name."""
    for spaces, tie in _TIES:
        text = spaces.sub(tie, text)
    return tied_standards(text)
