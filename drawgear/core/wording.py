"""The words and number format of one language, from the files of templates/wording/<language>/."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from drawgear.core import markup
from drawgear.core.catalogue import FALLBACK_LANGUAGE, Catalogue, languages_in
from drawgear.core.messages import Message, message
from drawgear.core.overrides import PLACEHOLDER as PLACEHOLDER
from drawgear.core.overrides import placeholders, read_overrides, some_keys
from drawgear.core.resources import TEMPLATES

OUR_LANGUAGES = ("en", "ru", "uk")  # a test holds these complete
_FOLDER = TEMPLATES / "wording"


@dataclass(frozen=True)
class Words:
    """`words("sheet.scale", scale="2:1")` gives that entry as markup, its placeholders filled."""

    language: str
    entries: Mapping[str, str]
    remarks: tuple[Message, ...] = ()  # on a department's entries that could not be used

    def __call__(self, key: str, /, **values: str | int) -> str:
        entry = self.entries[key]
        if "{" not in entry:
            return entry
        return PLACEHOLDER.sub(lambda match: str(values[match[1]]), entry)

    def number(self, value: float, digits: int = 3, *, trim: bool = False) -> str:
        """With the language's decimal mark and a true minus; `trim` drops trailing zeros."""
        if math.isinf(value):
            return "∞" if value > 0 else "−∞"
        text = f"{value:z.{digits}f}"
        if trim and "." in text:
            text = text.rstrip("0").rstrip(".")
        return text.replace("-", "−").replace(".", self._decimal_mark)

    @cached_property
    def _decimal_mark(self) -> str:
        return self.entries["format.decimal_mark"]

    def short(self, value: float, digits: int = 3) -> str:
        """A number without trailing zeros, as given data are written."""
        return self.number(value, digits, trim=True)

    def angle(self, radians: float, digits: int = 3) -> str:
        return self.short(math.degrees(radians), digits) + "°"


@dataclass(frozen=True)
class Term:
    """A built-in entry as plain text: an argument for a message, such as a check's title."""

    key: str

    def text(self, language: str = FALLBACK_LANGUAGE) -> str:
        return markup.plain(words_of(language)(self.key))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:]


def languages() -> tuple[str, ...]:
    return languages_in(_FOLDER)


def words_of(language: str, override: Path | None = None) -> Words:
    """The built-in wording, with the entries of a department's file in place of ours."""
    words = _installed(language)
    if override is None:
        return words
    entries, remarks = read_overrides(override, words.entries)
    return Words(language, {**words.entries, **entries}, words.remarks + remarks)


@cache
def _installed(language: str) -> Words:
    own = Catalogue(_FOLDER, language)
    if language in OUR_LANGUAGES:
        return Words(language, own)
    # A language that a department added may have been translated from another version.
    english = _installed(FALLBACK_LANGUAGE).entries
    usable = {}
    for key, text in own.items():
        if key in english and placeholders(text) <= placeholders(english[key]):
            usable[key] = text
    lacking = [key for key in english if key not in usable]
    if not lacking:
        return Words(language, usable)
    remark = message(
        "wording.untranslated",
        code=language,
        count=len(lacking),
        entries=some_keys(lacking),
    )
    return Words(language, {**english, **usable}, (remark,))
