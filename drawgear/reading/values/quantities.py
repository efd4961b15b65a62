"""Numbers as people type them: a decimal comma, any minus, spaces between thousands, a unit."""

import re

from drawgear.core.messages import Message, message
from drawgear.reading.values.units import PLAIN_SIGNS, factor, is_unit, unit_name, unit_named

__all__ = ["NotANumberError", "is_converted", "parse_number", "unit_named"]

_CONVERTED_DIGITS = 12  # so that 0,07 м is 70 and not 70.00000000000001
_LONGEST_NUMBER = 100  # characters
_COUNTED_IN_THOUSANDS = ("rpm", "MPa")  # where 1,450 may well mean 1450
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


def parse_number(text: str, unit: str = "") -> float:
    """The number in `text`, in `unit`. It may end in any unit of that dimension.

    >>> parse_number("−0,5"), parse_number("210 000 МПа", "MPa"), parse_number("12°30'", "°")
    (-0.5, 210000.0, 12.5)
    """
    plain = _plain(text)
    found = _NUMBER.fullmatch(plain) if len(text) < _LONGEST_NUMBER else None
    if not found:
        raise NotANumberError(message("number.not_a_number"))
    digits = re.sub(r"\s", "", found["digits"]).replace(",", ".")
    rest = found["rest"].strip()
    is_large = unit in _COUNTED_IN_THOUSANDS and factor(rest, unit) in (None, 1)
    if is_large and not found["power"] and _MAYBE_THOUSANDS.fullmatch(digits):
        whole = digits.replace(".", "")
        raise NotANumberError(message("number.ambiguous", whole=whole, fraction=digits))
    number = float(f"{digits}e{found['power'] or 0}")
    if unit == "°" and (minutes := _MINUTES.fullmatch(rest)):
        number += int(minutes[1]) / 60 + int(minutes[2] or 0) / 3600
    elif rest:
        size = factor(rest, unit)
        if size is None:
            raise NotANumberError(_wrong_ending(rest, unit))
        if size != 1:
            number = float(f"{number * size:.{_CONVERTED_DIGITS}g}")
    return -number if found["sign"] == "-" and number else number


def is_converted(text: str, unit: str) -> bool:
    """Whether `parse_number` changes its unit.

    >>> is_converted("0,02 м", "mm"), is_converted("20 мм", "mm")
    (True, False)
    """
    found = _NUMBER.fullmatch(_plain(text)) if len(text) < _LONGEST_NUMBER else None
    return found is not None and factor(found["rest"].strip(), unit) not in (None, 1)


def _plain(text: str) -> str:
    return text.translate(PLAIN_SIGNS).strip().rstrip(";,")


def _wrong_ending(ending: str, unit: str) -> Message:
    if not (is_unit(ending) or _LIKE_A_UNIT.fullmatch(ending)):
        return message("number.not_single")
    if unit:
        return message("number.other_unit", unit=unit_name(unit), typed=ending)
    return message("number.needless_unit", typed=ending)
