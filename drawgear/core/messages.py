"""What we tell the user, as data. It becomes words only at the edge, from templates/messages/<language>/.

In an entry, `{name}` is an argument and `{name:.3f}` a formatted one. `{name|tooth|teeth}` is the word that agrees
with that number: two forms in English, three in Ukrainian and Russian (for 1, 2 and 5). An argument may be another
Message or a `Listed`. Numbers keep the point, as they are typed in a variant file.

>>> str(Listed(("a", "b", "c"), "or")), Listed((1, 2.5)).text("uk")
('a, b or c', '1 і 2.5')
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Literal, Protocol, runtime_checkable

from drawgear.core.catalogue import FALLBACK_LANGUAGE, Catalogue, languages_in
from drawgear.core.resources import TEMPLATES

FOLDER = TEMPLATES / "messages"
PLACEHOLDER = re.compile(r"\{(?P<name>\w+)(?::(?P<format>[^{}|]+)|\|(?P<forms>[^{}]+))?\}")


@runtime_checkable
class Spoken(Protocol):
    """Whatever has words in each language, and so may be an argument of a message."""

    def text(self, language: str = FALLBACK_LANGUAGE) -> str: ...


@dataclass(frozen=True)
class Message:
    id: str
    arguments: tuple[tuple[str, object], ...] = ()
    keys: tuple[str, ...] = ()  # the dotted keys of the variant that it concerns

    def text(self, language: str = FALLBACK_LANGUAGE) -> str:
        arguments = dict(self.arguments)

        def filled(found: re.Match[str]) -> str:
            value = arguments[found["name"]]
            if found["forms"]:
                return plural(value, found["forms"].split("|"))
            if found["format"]:
                return format(value, found["format"])
            return spoken(value, language)

        return PLACEHOLDER.sub(filled, entry(self.id, language))

    def __str__(self) -> str:
        return self.text()


@dataclass(frozen=True)
class Listed:
    """Items as "a, b and c". With `last = ","` they are parted by commas alone, and with " " they are sentences."""

    items: tuple[object, ...]
    last: Literal["and", "or", ",", " "] = "and"

    def text(self, language: str = FALLBACK_LANGUAGE) -> str:
        texts = [spoken(item, language) for item in self.items]
        if self.last == " ":
            return " ".join(filter(None, texts))
        if self.last == "," or len(texts) < 2:
            return ", ".join(texts)
        conjunction = message("list.and") if self.last == "and" else message("list.or")
        return f"{', '.join(texts[:-1])} {conjunction.text(language)} {texts[-1]}"

    def __str__(self) -> str:
        return self.text()


def message(id: str, /, *, keys: Iterable[str] = (), **arguments: object) -> Message:
    """Arguments must be hashable and picklable: numbers, strings, Messages and Listeds."""
    return Message(id, tuple(arguments.items()), tuple(keys))


def sentences(*parts: Message | None) -> Message:
    """Several messages as one, which concerns the keys of them all."""
    present = tuple(part for part in parts if part)
    keys = dict.fromkeys(key for part in present for key in part.keys)
    return message("list.sentences", keys=keys, sentences=Listed(present, " "))


def spoken(value: object, language: str) -> str:
    if isinstance(value, Spoken):
        return value.text(language)
    if isinstance(value, float):
        return f"{value:z.12g}"
    return str(value)


def plural(count: object, forms: list[str]) -> str:
    """
    >>> [plural(count, ["зуб", "зуби", "зубів"]) for count in (1, 3, 11, 21, 25, 112)]
    ['зуб', 'зуби', 'зубів', 'зуб', 'зубів', 'зубів']
    """
    number = abs(float(str(count)))
    if len(forms) == 2:
        return forms[0] if number == 1 else forms[1]
    if not number.is_integer():
        return forms[1]
    if 11 <= number % 100 <= 14:
        return forms[2]
    if number % 10 == 1:
        return forms[0]
    return forms[1] if 2 <= number % 10 <= 4 else forms[2]


def entry(id: str, language: str) -> str:
    """A language that lacks the entry gets the English one."""
    own = catalogue(language)
    return own[id] if id in own else catalogue(FALLBACK_LANGUAGE)[id]


@cache
def catalogue(language: str) -> Catalogue:
    """For looking up single entries."""
    return Catalogue(FOLDER, language)


@cache
def entries(language: str) -> dict[str, str]:
    """All of them, which takes reading every file."""
    return dict(catalogue(language))


def message_languages() -> tuple[str, ...]:
    return languages_in(FOLDER)
