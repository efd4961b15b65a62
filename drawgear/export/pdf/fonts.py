"""Liberation Serif from templates/fonts/, registered with reportlab on first use."""

from functools import cache, lru_cache

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont, TTFontFace

from drawgear.core.resources import TEMPLATES


def serif(style: str = "Regular") -> TTFont:
    """The style is "Regular", "Italic" or "Bold"; a canvas knows the font by its `fontName`."""
    return _registered(f"LiberationSerif-{style}")


@cache
def _registered(name: str) -> TTFont:
    font = TTFont(name, str(TEMPLATES / "fonts" / f"{name}.ttf"))
    _remember_embedding(font.face)
    pdfmetrics.registerFont(font)
    return font


def _remember_embedding(face: TTFontFace) -> None:
    """Most documents embed the same letters, so their glyphs and printed widths are made once."""
    subset_of = lru_cache(maxsize=4)(face.makeSubset)
    width_of = face.getCharWidth
    face.makeSubset = lambda letters: subset_of(tuple(letters))
    face.getCharWidth = lru_cache(maxsize=1024)(lambda letter: b"%.3f" % width_of(letter))


def has_letter(letter: str) -> bool:
    return ord(letter) in serif().face.charToGlyph
