"""Numbers as people type them: a decimal comma, any minus, spaces between thousands, a unit."""

import re
import unicodedata

from drawgear.reading.text.lenient import INVISIBLE
from drawgear.reading.text.spelling import folded

UNITS = {
    "mm": ("mm", "мм", "millimetres", "millimeters", "міліметрів", "миллиметров"),
    "°": ("°", "º", "˚", "deg", "degree", "degrees", "гр", "град", "градус", "градуси", "градуса", "градусів",
          "градусы", "градусов"),
    "kW": ("kW", "кВт"),
    "rpm": ("rpm", "r/min", "rev/min", "1/min", "min-1", "min^-1", "об/хв", "об/мин", "хв-1", "мин-1", "1/хв", "1/мин"),
    "MPa": ("MPa", "МПа", "N/mm2", "N/mm^2", "Н/мм2", "Н/мм^2"),
    "kg": ("kg", "кг"),
}  # fmt: skip
_COUNTED_IN_THOUSANDS = ("rpm", "MPa")  # where 1,450 may well mean 1450
_SIGNS = str.maketrans(dict.fromkeys("−–—‒‐‑﹣－", "-") | dict.fromkeys(INVISIBLE))
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)\s?(?P<digits>(?:[0-9]{1,3}(?:\s[0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)"
    r"(?:(?:[eEеЕ]|\s?[·⋅*×xх]\s?10\^)(?P<power>[-+]?[0-9]+))?\s*(?P<rest>.*)",
    re.DOTALL,
)
_MINUTES = re.compile(r"[°º˚]\s*([0-5]?[0-9])\s*['′’](?:\s*([0-5]?[0-9])\s*(?:[\"″”]|''))?")


class NotANumberError(ValueError):
    """Its text is the cause."""


def unit_named(text: str) -> str | None:
    """Which unit this spells, if one of ours."""
    typed = _unit_form(text)
    return next((unit for unit, spellings in UNITS.items() if typed in map(_unit_form, spellings)), None)


def _unit_form(text: str) -> str:
    return folded(unicodedata.normalize("NFKC", text).translate(_SIGNS).replace(".", ""))


def parse_number(text: str, unit: str = "") -> float:
    """The number in `text`, which may end in `unit` but in no other.

    >>> parse_number("−0,5"), parse_number("210 000 МПа", "MPa"), parse_number("12°30'", "°")
    (-0.5, 210000.0, 12.5)
    """
    found = _NUMBER.fullmatch(text.translate(_SIGNS).strip().rstrip(";,")) if len(text) < 100 else None
    if not found:
        raise NotANumberError("this is not a number")
    digits, rest = re.sub(r"\s", "", found["digits"]), found["rest"].strip()
    if unit in _COUNTED_IN_THOUSANDS and not found["power"] and re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits):
        raise NotANumberError(f"this may be {re.sub('[.,]', '', digits)} or {digits.replace(',', '.')}")
    number = float(f"{digits.replace(',', '.')}e{found['power'] or 0}")
    if unit == "°" and (minutes := _MINUTES.fullmatch(rest)):
        number += int(minutes[1]) / 60 + int(minutes[2] or 0) / 3600
    elif rest and unit_named(rest) != unit:
        if not (unit_named(rest) or re.fullmatch(r"[^\W\d]\D{0,12}|[%\"″]", rest)):
            raise NotANumberError("this is not a single number")
        own = f"is in {'degrees' if unit == '°' else unit}" if unit else "has no unit"
        raise NotANumberError(f"this key {own}, but the value is given in {rest}")
    return -number if found["sign"] == "-" and number else number
