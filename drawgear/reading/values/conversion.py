"""An entry's value as the type its key declares."""

import datetime
import math
import re
import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import Any

from drawgear.reading.limits import LEAST_NUMBER, MAX_LONG_TEXT, MAX_REFERENCES, MAX_TEXT
from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.tables import Field
from drawgear.reading.text.lenient import trim
from drawgear.reading.text.spelling import listed, match, nearest
from drawgear.reading.values import vocabulary
from drawgear.reading.values.dates import parse_date
from drawgear.reading.values.quantities import parse_number

SCALE_RANGE = (0.001, 1000)
YEARS = (1900, 2199)


def convert(entry: Entry, field: Field) -> Any:
    """Raises ValueError, whose text is the cause."""
    if isinstance(entry.value, dict) or (isinstance(entry.value, list) and field.type is not tuple):
        raise ValueError(f"this is a {'table' if isinstance(entry.value, dict) else 'list'}, not a single value")
    if field.dotted == "sheet.scale":
        return _scale(entry, field)
    if field.rules.choices and (word := _choice(entry, field)):
        return word
    return _READERS[field.type](entry, field)


def allowed(field: Field) -> str:
    """What the key takes, in words."""
    rules = field.rules
    words = [f'"{choice}"' for choice in rules.choices]
    if field.dotted == "sheet.scale":
        return '"auto", or a ratio from "1:1000" to "1000:1"'
    if field.type in (int, float):
        span = ""
        if rules.low is not None:
            span += f" {'above' if rules.above_low else 'from'} {rules.low:.12g}"
        if rules.high is not None:
            span += f" {'to' if span and not rules.above_low else 'up to'} {rules.high:.12g}"
        return ", or ".join([("a whole number" if field.type is int else "a number") + span, *words])
    if words:
        return listed(words)
    return {
        bool: "true or false",
        str: f"text of up to {MAX_TEXT} characters",
        tuple: f"a list of up to {MAX_REFERENCES} texts of up to {MAX_LONG_TEXT} characters",
        Path: "a file's name, relative to this file's folder",
        datetime.date: f"a date from {YEARS[0]} to {YEARS[1]}, as 2026-05-15 or 15.05.2026",
    }[field.type]


def remedy(entry: Entry | None, field: Field) -> str:
    typed = entry.value if entry and isinstance(entry.value, str) else ""
    guess = nearest(typed, field.rules.choices)
    unit = f" ({'degrees' if field.rules.unit == '°' else field.rules.unit})" if field.rules.unit else ""
    return (f'Did you mean "{guess}"? ' if guess else "") + f"Allowed: {allowed(field)}{unit}."


def _as_typed(entry: Entry) -> str:
    """Text given without quotes may have been parsed as a number or a date: 1.10 must not become 1.1."""
    return entry.value if isinstance(entry.value, str) else entry.typed


def _choice(entry: Entry, field: Field) -> str | None:
    typed, choices = _as_typed(entry)[:MAX_TEXT], field.rules.choices
    return match(typed, choices) or vocabulary.choice_meant(typed, choices)


def _number(entry: Entry, field: Field) -> float:
    value, rules = entry.value, field.rules
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise ValueError("this is not a number")
    if isinstance(value, str):
        value = parse_number(value, rules.unit)
    if isinstance(value, float) and not math.isfinite(value):
        raise ValueError("this is not a finite number")
    if field.type is int and value != int(value):
        raise ValueError("this is not a whole number")
    if abs(value) < LEAST_NUMBER:
        value = 0  # −0.0 too
    if rules.low is not None and (value <= rules.low if rules.above_low else value < rules.low):
        raise ValueError("this cannot be negative" if value < 0 <= rules.low else "this is too small")
    if abs(value) > 1e15 or (rules.high is not None and value > rules.high):
        raise ValueError("this is too large")
    return field.type(value)


def _flag(entry: Entry, field: Field) -> bool:
    for flag, words in vocabulary.FLAGS.items():
        if match(_as_typed(entry)[:MAX_TEXT], words):
            return flag
    raise ValueError("this is neither true nor false")


def _line(text: str, limit: int) -> str:
    """Text is set in running lines, so a line break or a tab in it counts as a space."""
    if len(text) > limit:
        raise ValueError(f"the text is too long: {len(text)} characters")
    text = re.sub(r" *[\t\n\r\v\f\x85\u2028\u2029]\s*", " ", text.strip("\r\n"))
    for letter in text:
        if unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff":
            raise ValueError(f"the text holds the control character U+{ord(letter):04X}, which cannot be printed")
    return text


def _text(entry: Entry, field: Field) -> str:
    if field.rules.choices:
        raise ValueError("this is not one of the choices")
    if isinstance(entry.value, bool):
        raise ValueError("this is not text")
    return _line(_as_typed(entry), MAX_TEXT)


def _texts(entry: Entry, field: Field) -> tuple[str, ...]:
    items = entry.value if isinstance(entry.value, list) else [entry.value]
    if not all(isinstance(item, str) for item in items):
        raise ValueError("this is not a list of texts in quotes")
    if len(items) > MAX_REFERENCES:
        raise ValueError(f"the list is too long: {len(items)} items")
    return tuple(_line(item, MAX_LONG_TEXT) for item in items if trim(item))


def _date(entry: Entry, field: Field) -> datetime.date | None:
    text = _line(_as_typed(entry), MAX_TEXT)
    if not trim(text):
        return None
    date = parse_date(text)
    if not YEARS[0] <= date.year <= YEARS[1]:
        raise ValueError("the year is out of range")
    return date


def _path(entry: Entry, field: Field) -> Path:
    if not isinstance(entry.value, str):
        raise ValueError("this is not a file's name")
    if re.search(r"[\0-\x1f]", entry.value):
        raise ValueError("between double quotes a backslash starts an escape; write / in its place")
    path = Path(entry.file).parent / _line(entry.value, MAX_LONG_TEXT).replace("\\", "/")
    try:
        if path.is_file():
            return path.absolute()
    except OSError as error:
        raise ValueError(f"the file cannot be reached ({error.strerror})") from None
    raise ValueError(f"there is no file {path}")


def _scale(entry: Entry, field: Field) -> str:
    text = trim(_as_typed(entry))[:MAX_TEXT]
    if match(text, ("auto", "авто")):
        return "auto"
    parts = re.split("[:∶/]", text.lstrip("MmМм"))
    if len(parts) != 2:
        raise ValueError('this is not a ratio such as "4:1"')
    paper, true = map(parse_number, parts)
    if not (1e-3 <= min(paper, true) <= max(paper, true) <= 1e6 and SCALE_RANGE[0] <= paper / true <= SCALE_RANGE[1]):
        raise ValueError("the scale is out of range")
    return f"{paper:.12g}:{true:.12g}"


_READERS: dict[type, Callable[[Entry, Field], Any]] = {
    int: _number,
    float: _number,
    bool: _flag,
    str: _text,
    tuple: _texts,
    datetime.date: _date,
    Path: _path,
}
