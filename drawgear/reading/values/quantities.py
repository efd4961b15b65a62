"""Numbers as people type them: a decimal comma, any minus, spaces between thousands, a unit."""

import re
import unicodedata

from drawgear.core.messages import Message, message
from drawgear.reading.text.lenient import INVISIBLE, MINUSES
from drawgear.reading.text.spelling import folded

UNITS = {
    "mm": ("mm", "мм", "millimetres", "millimeters", "міліметрів", "миллиметров"),
    "°": ("°", "º", "˚", "deg", "degree", "degrees", "гр", "град", "градус", "градуси",
          "градуса", "градусів", "градусы", "градусов"),
    "kW": ("kW", "кВт"),
    "rpm": ("rpm", "r/min", "rev/min", "1/min", "min-1", "min^-1", "об/хв", "об/мин",
            "хв-1", "мин-1", "1/хв", "1/мин"),
    "MPa": ("MPa", "МПа", "N/mm2", "N/mm^2", "Н/мм2", "Н/мм^2"),
    "kg": ("kg", "кг"),
    "m/s": ("m/s", "м/с"),
    "rad/s": ("rad/s", "1/s", "s-1", "s^-1", "рад/с", "1/с", "с-1", "с^-1"),
    "N": ("N", "Н"),
    "N·m": ("Nm", "Нм"),
    "kg·m²": ("kgm2", "kgm^2", "кгм2", "кгм^2"),
    "%": ("%",),
}  # fmt: skip
_UNIT_NAMES = {
    "mm": message("number.unit.mm"),
    "°": message("number.unit.degrees"),
    "kW": message("number.unit.kw"),
    "rpm": message("number.unit.rpm"),
    "MPa": message("number.unit.mpa"),
    "kg": message("number.unit.kg"),
    "m/s": message("number.unit.metres_per_second"),
    "rad/s": message("number.unit.radians_per_second"),
    "N": message("number.unit.newtons"),
    "N·m": message("number.unit.newton_metres"),
    "kg·m²": message("number.unit.kg_m2"),
    "%": message("number.unit.per_cent"),
}
_LONGEST_NUMBER = 100  # characters
_COUNTED_IN_THOUSANDS = ("rpm", "MPa")  # where 1,450 may well mean 1450
_SIGNS = str.maketrans(dict.fromkeys(MINUSES, "-") | dict.fromkeys(INVISIBLE))
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)\s?"
    r"(?P<digits>(?:[0-9]{1,3}(?:\s[0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)"
    r"(?:(?:[eEеЕ]|\s?[·⋅*×xх]\s?10\^)(?P<power>[-+]?[0-9]+))?\s*(?P<rest>.*)",
    re.DOTALL,
)
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_LIKE_A_UNIT = re.compile(r"[^\W\d]\D{0,12}|[%\"″]")
_MINUTES = re.compile(r"[°º˚]\s*([0-5]?[0-9])\s*['′’](?:\s*([0-5]?[0-9])\s*(?:[\"″”]|''))?")


class NotANumberError(ValueError):
    """Its first argument is the cause, a Message."""


def unit_named(text: str) -> str | None:
    """Which unit this spells, if one of ours."""
    typed = _unit_form(text)
    for unit, spellings in UNITS.items():
        if typed in map(_unit_form, spellings):
            return unit
    return None


def _unit_form(text: str) -> str:
    """Without the dots of an abbreviation or a product."""
    plain = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return folded(re.sub("[.·⋅∙•×]", "", plain))


def parse_number(text: str, unit: str = "") -> float:
    """The number in `text`, which may end in `unit` but in no other.

    >>> parse_number("−0,5"), parse_number("210 000 МПа", "MPa"), parse_number("12°30'", "°")
    (-0.5, 210000.0, 12.5)
    """
    plain = text.translate(_SIGNS).strip().rstrip(";,")
    found = _NUMBER.fullmatch(plain) if len(text) < _LONGEST_NUMBER else None
    if not found:
        raise NotANumberError(message("number.not_a_number"))
    digits = re.sub(r"\s", "", found["digits"]).replace(",", ".")
    rest = found["rest"].strip()
    if unit in _COUNTED_IN_THOUSANDS and not found["power"] and _MAYBE_THOUSANDS.fullmatch(digits):
        whole = digits.replace(".", "")
        raise NotANumberError(message("number.ambiguous", whole=whole, fraction=digits))
    number = float(f"{digits}e{found['power'] or 0}")
    if unit == "°" and (minutes := _MINUTES.fullmatch(rest)):
        number += int(minutes[1]) / 60 + int(minutes[2] or 0) / 3600
    elif rest and unit_named(rest) != unit:
        raise NotANumberError(_wrong_ending(rest, unit))
    return -number if found["sign"] == "-" and number else number


def unit_name(unit: str) -> Message | str:
    """As it follows "is in". A unit that has no words of its own stays a symbol."""
    return _UNIT_NAMES.get(unit, unit)


def _wrong_ending(ending: str, unit: str) -> Message:
    if not (unit_named(ending) or _LIKE_A_UNIT.fullmatch(ending)):
        return message("number.not_single")
    if unit:
        return message("number.other_unit", unit=unit_name(unit), typed=ending)
    return message("number.needless_unit", typed=ending)
