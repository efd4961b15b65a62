"""Text as the operators that show it in a PDF. reportlab's text objects would measure every run again, slowly.

Every document gives the usual letters the same codes, so their operators and the embedded fonts are made once.
"""

from functools import cache, lru_cache

from reportlab.pdfbase.pdfdoc import PDFDocument
from reportlab.pdfgen.canvas import Canvas

from drawgear.export.pdf.fonts import serif

_ASCII = "".join(map(chr, range(32, 127)))
_CYRILLIC = "".join(map(chr, range(ord("А"), ord("я") + 1))) + "ЄєІіЇїҐґЁё"
_GREEK = "αβγδεζηϑλμνξπρστφψωΔΘΣΦ"
_SIGNS = "°·−–′″≤≥≈∞«»“”’№→²³"
_UPRIGHT = _ASCII + _CYRILLIC + _GREEK + _SIGNS
_USUAL = {"Regular": _UPRIGHT, "Italic": _ASCII, "Bold": _UPRIGHT}
STYLES = tuple(_USUAL)


class Encoder:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self._names: dict[str, str] = {}

    def font_name(self, style: str) -> str:
        """The document's name for the subset that holds the usual letters."""
        if style not in self._names:
            font = serif(style)
            font.splitString(_USUAL[style], self.canvas._doc)
            self._names[style] = font.getSubsetInternalName(0, self.canvas._doc)
        return self._names[style]

    def shown(self, text: str, style: str, size: float) -> str:
        """Chooses the font and shows the text, inside a text object."""
        if code := usual(text, style, size, self.font_name(style)):
            return code
        font = serif(style)
        document = self.canvas._doc
        runs = [(font.getSubsetInternalName(subset, document), run) for subset, run in font.splitString(text, document)]
        return " ".join(_show(name, size, run) for name, run in runs)


@lru_cache(maxsize=2048)
def usual(text: str, style: str, size: float, font_name: str) -> str:
    """As `Encoder.shown`, for any document; empty if the text has an unusual letter."""
    codes = _usual_codes(style)
    try:
        return _show(font_name, size, bytes([codes[letter] for letter in text]))
    except KeyError:
        return ""


@cache
def _usual_codes(style: str) -> dict[str, int]:
    font = serif(style)
    [(_, codes)] = font.splitString(_USUAL[style], PDFDocument())
    return {letter: code for letter, code in zip(_USUAL[style], codes, strict=True) if code}


def _show(font_name: str, size: float, codes: bytes) -> str:
    return f"{font_name} {size:.2f} Tf <{codes.hex()}> Tj"
