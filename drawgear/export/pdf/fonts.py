"""Liberation Serif from templates/fonts/, registered with reportlab on first use."""

from functools import cache

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from drawgear.core.resources import TEMPLATES


def serif(style: str = "Regular") -> TTFont:
    """The style is "Regular", "Italic" or "Bold"; a canvas knows the font by its `fontName`."""
    return _registered(f"LiberationSerif-{style}")


@cache
def _registered(name: str) -> TTFont:
    font = TTFont(name, str(TEMPLATES / "fonts" / f"{name}.ttf"))
    pdfmetrics.registerFont(font)
    return font


def has_letter(letter: str) -> bool:
    return ord(letter) in serif().face.charToGlyph
