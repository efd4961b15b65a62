"""Between what a field of the form holds and what stands after the equals sign."""

import datetime
import re
import tomllib
from contextlib import suppress
from typing import Any

import tomlkit

from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.tables import Field

_NUMBER = re.compile(r"-?(0|[1-9]\d{0,17})(\.\d{1,20})?", re.ASCII)
_FLAGS = ("true", "false")


def written(typed: str, field: Field) -> str:
    """As TOML. What is not plainly of the key's type goes in quotes, and the reader judges it."""
    bare = typed.strip()
    if holds_texts(field):
        return toml_of([line.strip() for line in typed.splitlines() if line.strip()])
    if field.type is tuple:
        return _number(bare) or _list(bare) or toml_of(bare)
    if field.type in (int, float):
        return _number(bare) or toml_of(bare)
    if field.type is bool and bare in _FLAGS:
        return bare
    if field.type is datetime.date:
        with suppress(ValueError):
            return datetime.date.fromisoformat(bare).isoformat()
    return toml_of(bare)


def field_text(entry: Entry, field: Field, value: Any) -> str:
    """What the field shows. `value` is the entry as the schema's type, or None where it is wrong."""
    if isinstance(value, bool):
        return toml_of(value)
    if isinstance(value, datetime.date):
        return value.isoformat()
    word = value[0] if isinstance(value, tuple) and len(value) == 1 else value
    if word in field.rules.choices:
        return str(word)
    if isinstance(value, tuple) and holds_texts(field):
        return "\n".join(value)
    if isinstance(entry.value, list) and not any(isinstance(item, list | dict) for item in entry.value):
        return "; ".join(map(str, entry.value))
    return " ".join(entry.text.split("\n"))


def holds_texts(field: Field) -> bool:
    return field.type is tuple and field.item is str and not field.rules.choices


def toml_of(value: Any) -> str:
    r"""On one line.

    >>> print(toml_of('a "b"\n'), toml_of([1, {"c": True}]))
    "a \"b\"\n" [1, {c = true}]
    """
    holder = tomlkit.array()
    holder.append(value)
    return holder.as_string()[1:-1]


def _number(text: str) -> str | None:
    """
    >>> _number("2,5"), _number("−3"), _number("1,000"), _number("2 mm")
    ('2.5', '-3', None, None)
    """
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):  # may mean thousands: the reader has a rule for that
        return None
    text = text.replace(",", ".").replace("−", "-")
    return text if _NUMBER.fullmatch(text) else None


def _list(text: str) -> str | None:
    """
    >>> _list("1; 2,5"), _list("[[0, 1]]"), _list("a; b")
    ('[1, 2.5]', '[[0, 1]]', None)
    """
    if text.startswith("["):
        with suppress(ValueError, RecursionError):
            return toml_of(tomllib.loads(f"items = {text}")["items"])
    numbers = [_number(item.strip()) or "" for item in re.split(r";|,\s", text) if item.strip()]
    return f"[{', '.join(numbers)}]" if numbers and all(numbers) else None
