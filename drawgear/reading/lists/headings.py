"""Which key a column of a group list holds."""

import re
from dataclasses import dataclass
from functools import cache

from drawgear.reading.schema.tables import Field, fields_of
from drawgear.reading.text.spelling import folded, match, nearest
from drawgear.reading.values.quantities import unit_named
from drawgear.reading.values.vocabulary import key_meant
from drawgear.registry import KINDS


@dataclass(frozen=True)
class Heading:
    key: str  # dotted, or without its table
    unit: str = ""  # as typed

    def field(self, kind: str) -> Field:
        """The kind's own key of this name, or else another kind's, which the reader will refuse."""
        return min(_fields()[self.key], key=lambda field: fields_of(kind).get(field.dotted) is not field)

    @property
    def has_own_unit(self) -> bool:
        rules = [field.rules for field in _fields()[self.key]]
        units = {rule.unit for rule in rules} | {rule.unit_when[2] for rule in rules if rule.unit_when}
        return not self.unit or unit_named(self.unit) in units


@cache
def _fields() -> dict[str, list[Field]]:
    """The keys of all kinds, by both their dotted and their bare names."""
    fields: dict[str, list[Field]] = {}
    for kind in KINDS:
        for field in fields_of(kind).values():
            for name in {field.dotted, field.name}:
                fields.setdefault(name, []).append(field)
    return fields


def read_heading(text: str) -> Heading | None:
    """
    >>> read_heading("Модуль m, мм"), read_heading("Rack.α")
    (Heading(key='m', unit='мм'), Heading(key='rack.alpha', unit=''))
    """
    if key := _key(text):
        return Heading(key)
    first, *others = [piece.strip() for piece in re.split(r"[,()\[\]]", text) if piece.strip()] or [""]
    words = first.split()
    if len(words) > 1 and unit_named(words[-1]):
        first, others = " ".join(words[:-1]), [words[-1], *others]
    key = _key(first) or next((key for piece in others if (key := _key(f"{first} {piece}"))), None)
    if key is None:
        return None
    has_unit = any(field.rules.unit for field in _fields()[key])
    # "aw, m" is in metres; after a key that has no unit, such a piece is only a comment.
    units = [piece for piece in others if has_unit and _key(piece) != key and len(piece) <= 8]
    return Heading(key, units[0] if units else "")


def heading_meant(text: str) -> str | None:
    return nearest(text, _fields())


def _key(text: str) -> str | None:
    """By the key itself, by its usual name, or by that name and then the symbol."""
    if key := match(text, _fields()) or key_meant(text):
        return key
    *words, symbol = text.split() or [""]
    key = match(symbol, _fields())
    named = key_meant(" ".join(words))
    is_plain_symbol = key and (
        re.search(r"\d", key) or key == "aw" or (not symbol.isascii() and len(folded(symbol)) > 1)
    )
    return key if key and (named == key or (named is None and is_plain_symbol)) else None
