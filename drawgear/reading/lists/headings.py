"""Which key the heading of a column names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from drawgear.reading.schema.tables import COMMON_TABLES, Field, fields_of
from drawgear.reading.text.spelling import folded, match, nearest
from drawgear.reading.values.units import is_unit
from drawgear.reading.values.vocabulary import (
    RECORD_BOOK,
    VARIANT_NUMBER,
    is_among,
    is_symbol,
    keys_meant,
    paired_symbols,
)
from drawgear.registry import DEFAULT_KIND, KINDS, PROJECT

_LONGEST_UNIT = 8  # characters; a longer piece of a heading is a comment
_LONGEST_SYMBOL = 4  # characters

# What `name_of` gives for two headings that the layout of a list depends on.
STUDENT_NAME = "student"
VARIANT = "variant number"


@dataclass(frozen=True)
class Heading:
    key: str  # dotted, or without its table
    unit: str = ""  # as typed


@lru_cache(maxsize=4096)
def read_heading(text: str, kind: str | None = None) -> Heading | None:
    """Among the keys of this kind, or else of all kinds.

    >>> read_heading("Студент (ПІБ)"), read_heading("Sheet.Format")
    (Heading(key='student', unit=''), Heading(key='sheet.format', unit=''))
    """
    if text.startswith("#"):
        return None
    if key := _key(text, kind):
        return Heading(key)
    first, *others = pieces_of(text)
    names = [first, *(f"{first} {piece}" for piece in others)]
    key = next(filter(None, (_key(name, kind) for name in names)), None)
    if key is None:
        # Its symbol may be another kind's key, as the m of a mass.
        own = () if kind else (read_heading(text, one) for one in KINDS)
        return next(filter(None, own), None)
    # A piece after a key that has no unit is only a comment.
    if any(field.rules.unit for field in fields_named(key, kind)):
        for piece in reversed(others):
            is_letter = len(piece) == 1 and piece.isalpha() and not is_unit(piece)
            if len(piece) <= _LONGEST_UNIT and not is_letter and _key(piece, kind) != key:
                return Heading(key, piece)
    return Heading(key)


@lru_cache(maxsize=4096)
def name_of(text: str) -> str | None:
    """What a heading names: a key as it is headed, or VARIANT."""
    if is_among(pieces_of(text)[0], VARIANT_NUMBER):
        return VARIANT
    heading = read_heading(text)
    if heading is None:
        return "".join(indexed_symbol(text) or ()) or None
    return STUDENT_NAME if heading.key == f"title.{STUDENT_NAME}" else heading.key


def indexed_symbol(text: str) -> tuple[str, str] | None:
    """The symbol of a pair's member with any index, and that index."""
    pieces = [] if text.startswith("#") else pieces_of(text)
    words = [*pieces, *(piece.split()[-1] for piece in pieces if piece)]
    for word in map(folded, words):
        found = re.fullmatch(r"([a-z])(\d{1,2}|[^\W\d])", word)
        if found and found[1] in paired_symbols():
            return found[1], found[2]
    return None


def is_common(name: object) -> bool:
    """Whether what `name_of` gave says nothing about the mechanism."""
    if name == VARIANT:
        return True
    fields = fields_named(str(name))
    return bool(fields) and fields[0].table in ("", *COMMON_TABLES)


def is_record_book(text: str) -> bool:
    return any(stem in text.casefold() for stem in RECORD_BOOK) and not _says_code(text)


def _says_code(text: str) -> bool:
    return any(name_of(word) == code_key() for word in re.findall(r"\w+", text) if not _is_book(word))


def _is_book(word: str) -> bool:
    return word.casefold().startswith(RECORD_BOOK)


def is_key_of(text: str, kind: str) -> bool:
    return read_heading(text, kind) is not None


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


def pieces_of(text: str) -> list[str]:
    """The name, then what follows it: a symbol, a unit or a comment."""
    pieces = [piece.strip() for piece in re.split(r"[,()\[\]]", text) if piece.strip()]
    first, *others = pieces or [""]
    *words, last = first.split() or [""]
    is_letter = len(last) == 1 and last.isalpha()  # a symbol rather than the newton
    if words and is_unit(last) and not is_letter:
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
    named = keys_meant(" ".join(words), kind)
    if key is None:
        return _named_before_symbol(named, symbol, kind)
    if named:
        return key if key in named else None
    is_greek = not symbol.isascii() and len(folded(symbol)) > 1
    return key if is_greek or is_symbol(key) or re.search(r"\d", key) else None


def _named_before_symbol(named: list[str], symbol: str, kind: str | None) -> str | None:
    """A number's usual name holds whatever letter a guide gives it, as in "Хід штовхача h"."""
    is_short = len(symbol) <= _LONGEST_SYMBOL and symbol[:1].isalpha()
    if not is_short or (is_unit(symbol) and not (len(symbol) == 1 and symbol.isascii())):
        return None
    numbers = (key for key in named for field in fields_named(key, kind) if field.type in (int, float))
    return next(numbers, None)
