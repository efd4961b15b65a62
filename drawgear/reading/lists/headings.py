"""Which key the heading of a column names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from drawgear.reading.schema.tables import Field, fields_of
from drawgear.reading.text.spelling import folded, match, nearest
from drawgear.reading.values.quantities import unit_named
from drawgear.reading.values.vocabulary import is_symbol, keys_meant
from drawgear.registry import DEFAULT_KIND, KINDS, PROJECT

_LONGEST_UNIT = 8  # characters; a longer piece of a heading is a comment


@dataclass(frozen=True)
class Heading:
    key: str  # dotted, or without its table
    unit: str = ""  # as typed


def read_heading(text: str, kind: str | None = None) -> Heading | None:
    """Among the keys of this kind, or else of all kinds.

    >>> read_heading("Студент (ПІБ)"), read_heading("Sheet.Format")
    (Heading(key='student', unit=''), Heading(key='sheet.format', unit=''))
    """
    if key := _key(text, kind):
        return Heading(key)
    first, *others = _pieces(text)
    names = [first, *(f"{first} {piece}" for piece in others)]
    key = next(filter(None, (_key(name, kind) for name in names)), None)
    if key is None:
        return None
    # A piece after a key that has no unit is only a comment.
    if any(field.rules.unit for field in fields_named(key, kind)):
        for piece in others:
            if len(piece) <= _LONGEST_UNIT and _key(piece, kind) != key:
                return Heading(key, piece)
    return Heading(key)


@lru_cache(maxsize=1024)
def fields_meant(text: str, kinds: tuple[str, ...]) -> tuple[Field, ...]:
    """The keys that a heading may be in a row made of these kinds: several if it is ambiguous.

    Where none of them has the key it is another kind's, which the binder will refuse.
    """
    general = read_heading(text)
    if general is None:
        return ()
    own = [_first(found.key, kind) for kind in kinds if (found := read_heading(text, kind))]
    namesakes = [_first(general.key, kind) for kind in kinds if fields_named(general.key, kind)]
    fields = own or namesakes or [_first(general.key, None)]
    return tuple({field.dotted: field for field in fields}.values())


def fields_named(key: str, kind: str | None = None) -> Sequence[Field]:
    """By a dotted or a bare name."""
    return _fields(kind).get(key, ())


def code_key() -> str | None:
    """The key that takes a student's code."""
    named = _fields(None).items()
    return next((fields[0].name for _, fields in named if fields[0].rules.names_student), None)


def heading_meant(text: str) -> str | None:
    return nearest(text, _fields(None))


def _first(key: str, kind: str | None) -> Field:
    return fields_named(key, kind)[0]


@cache
def _fields(kind: str | None) -> dict[str, list[Field]]:
    """The keys of one kind or of all, by both their dotted and their bare names."""
    fields: dict[str, list[Field]] = {}
    for one in [kind] if kind else dict.fromkeys([DEFAULT_KIND, *KINDS, PROJECT]):
        for field in fields_of(one).values():
            for name in dict.fromkeys([field.dotted, field.name]):
                fields.setdefault(name, []).append(field)
    return fields


def _pieces(text: str) -> list[str]:
    """The name, then what follows it: a symbol, a unit or a comment."""
    pieces = [piece.strip() for piece in re.split(r"[,()\[\]]", text) if piece.strip()]
    first, *others = pieces or [""]
    *words, last = first.split() or [""]
    is_letter = len(last) == 1 and last.isalpha()  # a symbol rather than the newton
    if words and unit_named(last) and not is_letter:
        return [" ".join(words), last, *others]
    return [first, *others]


def _key(text: str, kind: str | None) -> str | None:
    """By the key itself, by its usual name, or by that name and then the symbol."""
    known = _fields(kind)
    if key := match(text, known):
        return key
    for key in keys_meant(text, kind):
        if key in known:
            return key
    *words, symbol = text.split() or [""]
    key = match(symbol, known)
    if key is None:
        return None
    if named := keys_meant(" ".join(words), kind):
        return key if key in named else None
    is_greek = not symbol.isascii() and len(folded(symbol)) > 1
    return key if is_greek or is_symbol(key) or re.search(r"\d", key) else None
