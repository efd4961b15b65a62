"""Text as editable TEXT entities that LibreCAD and AutoCAD both show letter for letter."""

import cmath
import math
import re
from collections.abc import Iterator
from functools import cache, lru_cache

from ezdxf.document import Drawing as Document

from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Text
from drawgear.layout.shapes.lettering import Piece
from drawgear.layout.sheet.blocks import HEIGHTS

# LibreCAD picks a font by the style's name, AutoCAD by its file.
STYLE = "lc_opengost-br"
FALLBACK_STYLE = "unicode"
_LEFT = 0
_CENTRE = 1
_RIGHT = 2
_FIT = 5
_CONTROL = re.compile("[\x00-\x1f\x85\u2028\u2029]")  # would end the tag
_WEIGHTS = (13, 18, 25, 35, 50, 70)  # hundredths of a millimetre
_NEARLY = 0.025

# Inside %%d, \P, \U+… and {\…}. The programs share no way to escape these, so a text is parted there.
_INSIDE_CODE = re.compile(r"(?<=%)(?=%.)|(?<=\\)(?=[P~\\{}]|[UM]\+)|(?<=\{)(?=\\)")


def add_text_styles(document: Document) -> None:
    document.styles.add(STYLE, font="isocpeur.ttf")
    document.styles.add(FALLBACK_STYLE, font="arial.ttf")
    document.header["$TEXTSTYLE"] = STYLE


def text_tags(text: Text) -> Iterator[str]:
    """Of one entity for each run. A symbol ends where its index begins, so they stay together in any font."""
    turn = cmath.rect(text.height, text.angle)
    origin = complex(text.origin)  # numpy's numbers are slow to print
    slant = f" 50\n{math.degrees(text.angle) % 360:.6f}\n 41\n{text.squeeze:.4f}\n"

    def point(code: int, piece: Piece, across: float) -> str:
        at = origin + turn * complex((piece.x + across * piece.width) * text.squeeze, piece.y)
        return f" {code}\n{at.real:.4f}\n {code + 10}\n{at.imag:.4f}\n {code + 20}\n0.0\n"

    for piece, value, style, align in _runs(text.markup, round(2 * text.across)):
        anchor = ""
        if align != _LEFT:
            anchor = f" 72\n{align}\n{point(11, piece, 0.5 if align == _CENTRE else 1)}"
        height, weight = _pen(text.height * piece.size)
        body = f"{point(10, piece, 0)} 40\n{height}\n  1\n{value}\n{slant}  7\n{style}\n{anchor}"
        yield f"370\n{weight}\n100\nAcDbText\n{body}100\nAcDbText\n"


@lru_cache(maxsize=2048)
def _runs(markup: str, own_align: int) -> tuple[tuple[Piece, str, str, int], ...]:
    """Each piece with its entity's value, style and alignment."""
    pieces = [part for piece in lettering.pieces(markup) for part in _parted(piece)]
    runs = []
    for number, piece in enumerate(pieces):
        style = STYLE
        align = own_align
        if len(pieces) > 1:
            is_symbol = number == 0 and len(piece.text) <= 2 and pieces[1].size < piece.size
            align = _RIGHT if is_symbol else _LEFT
        if lettering.lacks(piece.text):
            style = FALLBACK_STYLE
            align = _FIT
        # "^ " is DXF's own way to write a caret.
        value = _CONTROL.sub(" ", piece.text).replace("^", "^ ")
        runs.append((piece, value, style, align))
    return tuple(runs)


@cache
def _pen(height: float) -> tuple[float, int]:
    """The height, made standard if it nearly is, and the line weight of its letters."""
    standard = (size for size in HEIGHTS if math.isclose(size, height, rel_tol=_NEARLY))
    height = next(standard, round(height, 3))
    return float(height), min(_WEIGHTS, key=lambda weight: abs(weight - height * 100 / 14))


def _parted(piece: Piece) -> Iterator[Piece]:
    if not _INSIDE_CODE.search(piece.text):
        yield piece
        return
    x = piece.x
    unit = piece.size / lettering.CAPITAL
    for part in _INSIDE_CODE.split(piece.text):
        letters = part.strip(" ")
        indent = (len(part) - len(part.lstrip(" "))) * lettering.SPACE * unit
        if letters:
            width = (sum(map(lettering.advance, letters)) - lettering.GAP) * unit
            yield piece._replace(text=letters, x=x + indent, width=width)
        x += sum(map(lettering.advance, part)) * unit
