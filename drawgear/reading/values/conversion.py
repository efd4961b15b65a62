"""An entry's value as the type its key declares."""

import datetime
import math
import re
import tomllib
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from drawgear.core.messages import message
from drawgear.reading.limits import LEAST_NUMBER, MAX_LONG_TEXT, MAX_REFERENCES, MAX_TEXT
from drawgear.reading.schema.fields import Field
from drawgear.reading.schema.origin import Entry
from drawgear.reading.text.lenient import INVISIBLE, trim
from drawgear.reading.text.spelling import match
from drawgear.reading.values import vocabulary
from drawgear.reading.values.allowed import YEARS, allowed, remedy
from drawgear.reading.values.attachments import attached
from drawgear.reading.values.dates import parse_date
from drawgear.reading.values.quantities import parse_number

__all__ = ["allowed", "convert", "remedy"]

MAX_ITEMS = 1000  # of a list of numbers or choices
_LARGEST_NUMBER = 1e15  # whatever the key's own limit
# Marks of width and direction, and soft hyphens, which come along with pasted text.
_UNSEEN = re.compile(f"[{INVISIBLE}\u202a-\u202e\u2066-\u2069\ufe00-\ufe0f]")


def convert(entry: Entry, field: Field) -> Any:
    """Raises ValueError, whose argument is the cause as a Message."""
    if field.rules.read:
        return field.rules.read(entry)
    if isinstance(entry.value, dict):
        raise ValueError(message("value.is_table"))
    if field.type is tuple:
        return _list(entry, field)
    if isinstance(entry.value, list):
        raise ValueError(message("value.is_list"))
    if field.rules.choices and (word := _choice(entry, field)):
        return word
    return _READERS[field.type](entry, field)


def _choice(entry: Entry, field: Field) -> str | None:
    typed = entry.text[:MAX_TEXT]
    choices = field.rules.choices
    return match(typed, choices) or vocabulary.choice_meant(typed, choices)


def _number(entry: Entry, field: Field) -> float:
    value = entry.value
    rules = field.rules
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise ValueError(message("value.not_number"))
    if isinstance(value, str):
        value = _fraction(value, rules.unit) if rules.fraction else parse_number(value, rules.unit)
    if isinstance(value, float) and not math.isfinite(value):
        raise ValueError(message("value.not_finite"))
    if field.type is int and value != int(value):
        raise ValueError(message("value.not_whole"))
    if abs(value) < LEAST_NUMBER:
        value = 0  # −0.0 too
    if rules.low is not None:
        if value < 0 <= rules.low:
            raise ValueError(message("value.negative"))
        if value < rules.low or (rules.above_low and value == rules.low):
            raise ValueError(message("value.too_small"))
    if abs(value) > _LARGEST_NUMBER or (rules.high is not None and value > rules.high):
        raise ValueError(message("value.too_large"))
    return field.type(value)


def _fraction(text: str, unit: str) -> float:
    """
    >>> _fraction("1/20", ""), _fraction("0,05", "")
    (0.05, 0.05)
    """
    found = re.fullmatch(r"([^/]*\d\s*)/(\s*\d.*)", text[:MAX_TEXT])
    if not found:
        return parse_number(text, unit)
    denominator = parse_number(found[2], unit)
    if denominator == 0:
        raise ValueError(message("value.not_finite"))
    return parse_number(found[1]) / denominator


def _list(entry: Entry, field: Field) -> tuple[Any, ...]:
    if field.item is str and not field.rules.choices:
        return _texts(entry)
    items = _items(entry.value)
    if not items:
        raise ValueError(message("value.empty_list"))
    if len(items) > MAX_ITEMS:
        raise ValueError(message("value.long_list", count=len(items)))
    if field.item is not tuple:
        return _each(items, entry, replace(field, hint=field.item))
    if not all(isinstance(pair, list) and len(pair) == 2 for pair in items):
        raise ValueError(message("value.not_pairs"))
    return tuple(_each(pair, entry, replace(field, hint=float)) for pair in items)


def _items(value: Any) -> list[Any]:
    """A spreadsheet's cell holds a list as text. A bare comma parts nothing, since it may be a decimal one.

    >>> _items("[1, 2.5]"), _items("1; 2,5"), _items("1, 2"), _items(3)
    ([1, 2.5], ['1', '2,5'], ['1', '2'], [3])
    """
    if isinstance(value, list):
        return value
    if not isinstance(value, str):
        return [value]
    text = trim(value)
    if text.startswith("["):
        with suppress(ValueError, RecursionError):
            return list(tomllib.loads(f"items = {text}")["items"])
    return [trim(item) for item in re.split(r";|,\s", text) if trim(item)]


def _each(items: list[Any], entry: Entry, field: Field) -> tuple[Any, ...]:
    values = []
    for number, item in enumerate(items, 1):
        try:
            values.append(convert(replace(entry, value=item), field))
        except ValueError as error:
            if len(items) == 1:
                raise
            raise ValueError(message("value.in_item", number=number, cause=error.args[0])) from None
    return tuple(values)


def _flag(entry: Entry, field: Field) -> bool:
    for flag, words in vocabulary.FLAGS.items():
        if match(entry.text[:MAX_TEXT], words):
            return flag
    raise ValueError(message("value.not_flag"))


def _line(text: str, limit: int) -> str:
    """Text is set in running lines, so a line break or a tab in it counts as a space."""
    if len(text) > limit:
        raise ValueError(message("value.long_text", count=len(text)))
    text = unicodedata.normalize("NFC", _UNSEEN.sub("", text))
    text = re.sub(r" *[\t\n\r\v\f\x85\u2028\u2029]\s*", " ", text.strip("\r\n"))
    for letter in text:
        if unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff":
            raise ValueError(message("value.control_character", point=f"{ord(letter):04X}"))
    return text


def _text(entry: Entry, field: Field) -> str:
    if field.rules.choices:
        raise ValueError(message("value.not_choice"))
    if isinstance(entry.value, bool):
        raise ValueError(message("value.not_text"))
    return _line(entry.text, MAX_TEXT)


def _texts(entry: Entry) -> tuple[str, ...]:
    items = entry.value if isinstance(entry.value, list) else [entry.value]
    if not all(isinstance(item, str) for item in items):
        raise ValueError(message("value.not_texts"))
    if len(items) > MAX_REFERENCES:
        raise ValueError(message("value.long_list", count=len(items)))
    return tuple(_line(item, MAX_LONG_TEXT) for item in items if trim(item))


def _date(entry: Entry, field: Field) -> datetime.date | None:
    text = _line(entry.text, MAX_TEXT)
    if not trim(text):
        return None
    date = parse_date(text)
    if not YEARS[0] <= date.year <= YEARS[1]:
        raise ValueError(message("value.year_out_of_range"))
    return date


def _path(entry: Entry, field: Field) -> Path:
    if not isinstance(entry.value, str):
        raise ValueError(message("value.not_path"))
    if re.search(r"[\0-\x1f]", entry.value):
        raise ValueError(message("value.backslash"))
    if upload := attached(entry.value):
        return upload
    path = Path(entry.file).parent / _line(entry.value, MAX_LONG_TEXT).replace("\\", "/")
    try:
        if path.is_file():
            return path.absolute()
    except OSError as error:
        raise ValueError(message("value.unreachable", reason=error.strerror)) from None
    raise ValueError(message("value.no_file", path=str(path)))


_READERS: dict[type, Callable[[Entry, Field], Any]] = {
    int: _number,
    float: _number,
    bool: _flag,
    str: _text,
    datetime.date: _date,
    Path: _path,
}
