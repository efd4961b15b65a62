"""The GOST lettering of the sheets: its strokes, and text measured as LibreCAD sets it."""

import cmath
import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from drawgear.core import markup
from drawgear.core.resources import TEMPLATES

CAPITAL = 9.0  # the font's units to the height of a capital
GAP = 2.7
SPACE = 5.4
MISSING_WIDTH = 8.0  # room for a letter that comes from another font
SMALL = 5 / 7  # indices and superscripts: the next standard height down
_RISE = {-1: -0.25, 0: 0.0, 1: 0.5}
_INDEX_GAP = 0.12

# Characters that the font has under another code.
# The font draws θ as ϑ, so symbols are written ϑ and look the same in the note.
_TWINS = str.maketrans({"ϑ": "θ", "ʼ": "’", "⋅": "·", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "\t": " "})

_WIDTHLESS = ("Mn", "Me", "Cf")  # Unicode's categories of combining marks and invisible signs

Stroke = tuple[tuple[float, float, float], ...]  # x, y, and the bulge of the arc that ends there


class Piece(NamedTuple):
    """A run of one size, placed in units of the text's height."""

    text: str
    x: float
    y: float
    size: float
    width: float


@cache
def _sources() -> dict[str, str]:
    # Glyphs are parsed on demand: ezdxf.fonts.lff would cost every layout the import of ezdxf.
    text = (TEMPLATES / "fonts" / "lc_opengost-br.lff").read_text(encoding="utf-8")
    return {chr(int(code, 16)): body for code, body in re.findall(r"^\[(\w+)\].*\n((?:.+\n?)+)", text, re.MULTILINE)}


@cache
def strokes(letter: str) -> tuple[Stroke, ...]:
    def vertex(text: str) -> tuple[float, float, float]:
        x, y, *bulge = text.split(",")
        return float(x), float(y), float(bulge[0][1:]) if bulge else 0.0

    return tuple(tuple(map(vertex, line.split(";"))) for line in _sources().get(letter, "").split())


@cache
def advance(letter: str) -> float:
    """In the font's units."""
    if letter == " ":
        return SPACE
    return max((point.real for point in _ink(letter)), default=MISSING_WIDTH) + GAP


def bend(start: complex, end: complex, bulge: float) -> tuple[complex, float]:
    """The centre and the signed sweep of the arc with that bulge."""
    return (start + end) / 2 + 1j * (end - start) * (1 - bulge**2) / (4 * bulge), 4 * math.atan(bulge)


@cache
def _ink(letter: str) -> list[complex]:
    """The vertices and points of the arcs: LibreCAD steps past the bow of a В, not just past its ends."""
    points: list[complex] = []
    for stroke in strokes(letter):
        for number, (x, y, bulge) in enumerate(stroke):
            if bulge and number:
                start = points[-1]
                centre, sweep = bend(start, complex(x, y), bulge)
                points += [centre + (start - centre) * cmath.rect(1, sweep * k / 16) for k in range(1, 16)]
            points.append(complex(x, y))
    return points


@lru_cache(maxsize=2048)
def missing(text: str) -> frozenset[str]:
    """The letters of that markup which the font lacks."""
    return frozenset(letter for piece in pieces(text) for letter in lacks(piece.text))


def lacks(letters: str) -> set[str]:
    return set(letters).difference(_sources(), " ")


def _lettered(text: str) -> str:
    """The font joins no marks to letters: those that compose none, as a stress mark, are left out."""
    if text.isascii():
        return text.translate(_TWINS)
    letters = unicodedata.normalize("NFC", text).translate(_TWINS)
    return "".join(letter for letter in letters if unicodedata.category(letter) not in _WIDTHLESS)


@lru_cache(maxsize=2048)
def pieces(text: str) -> tuple[Piece, ...]:
    """Markup as runs side by side; an index and a superscript in a row stand one above the other."""
    runs: list[tuple[str, int]] = []
    for run in markup.parse(text):
        if runs and runs[-1][1] == run.level:
            runs[-1] = (runs[-1][0] + run.text, run.level)
        else:
            runs.append((run.text, run.level))
    placed: list[Piece] = []
    end = 0.0
    before = 0
    for letters, level in runs:
        letters = _lettered(letters)
        words = letters.strip(" ")
        size = SMALL if level else 1.0
        if level and before:
            x = placed[-1].x
        else:
            gap = 0.0
            if placed:
                gap = _INDEX_GAP if level else GAP / CAPITAL * SMALL
            x = end + gap + (len(letters) - len(letters.lstrip(" "))) * SPACE / CAPITAL
        if words:
            placed.append(Piece(words, x, _RISE[level], size, (sum(map(advance, words)) - GAP) * size / CAPITAL))
        end = max(end, x + placed[-1].width if words else x)
        before = level if words else 0
    return tuple(placed)


@lru_cache(maxsize=2048)
def _unit_width(text: str) -> float:
    return max((piece.x + piece.width for piece in pieces(text)), default=0.0)


def width(text: str, height: float) -> float:
    return _unit_width(text) * height


@lru_cache(maxsize=2048)
def extent(text: str) -> tuple[float, float]:
    """The lowest and highest ink, in heights above the baseline."""
    levels = [piece.y + piece.size * y for piece in pieces(text) for letter in set(piece.text) for y in _span(letter)]
    return min([0.0, *levels]), max([1.0, *levels])


@cache
def _span(letter: str) -> tuple[float, float]:
    heights = [point.imag / CAPITAL for point in _ink(letter)] or [0.0]
    return min(heights), max(heights)


def wrap(text: str, height: float, room: float) -> list[str]:
    """Lines of markup no wider than `room`, broken at spaces; a longer word stands alone."""
    lines: list[str] = []
    used = math.inf
    for word in filter(None, text.split(" ")):
        size = width(word, height)
        used += size + (SPACE + GAP) / CAPITAL * height
        if used <= room:
            lines[-1] += " " + word
        else:
            lines.append(word)
            used = size
    return lines
