"""The words and number format of one language, from the files of templates/wording/<language>/."""

import difflib
import math
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from drawgear.core import markup
from drawgear.core.catalogue import FALLBACK_LANGUAGE, flatten, languages_in, read_catalogue
from drawgear.core.errors import DrawgearError, Problem, refusal
from drawgear.core.resources import TEMPLATES

PLACEHOLDER = re.compile(r"\{(\w+)\}")
MAX_OVERRIDE_BYTES, MAX_ENTRY_LENGTH = 1_000_000, 4000
_FOLDER = TEMPLATES / "wording"


@dataclass(frozen=True)
class Words:
    """`words("sheet.scale", scale="2:1")` gives that entry as markup, its placeholders filled."""

    language: str
    entries: Mapping[str, str]

    def __call__(self, key: str, /, **values: str | int) -> str:
        return PLACEHOLDER.sub(lambda match: str(values[match[1]]), self.entries[key])

    def number(self, value: float, digits: int = 3, *, trim: bool = False) -> str:
        """With the language's decimal mark and a true minus; `trim` drops trailing zeros."""
        if math.isinf(value):
            return "∞" if value > 0 else "−∞"
        text = f"{value:z.{digits}f}"
        if trim and "." in text:
            text = text.rstrip("0").rstrip(".")
        return text.replace("-", "−").replace(".", self.entries["format.decimal_mark"])

    def short(self, value: float, digits: int = 3) -> str:
        """A number without trailing zeros, as given data are written."""
        return self.number(value, digits, trim=True)

    def angle(self, radians: float, digits: int = 3) -> str:
        return self.short(math.degrees(radians), digits) + "°"


@dataclass(frozen=True)
class Term:
    """An entry of the built-in wording as plain text: an argument for a message, such as a check's title."""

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
    built_in = _built_in(language)
    return Words(language, built_in | _overrides(override, built_in) if override else built_in)


def _overrides(path: Path, built_in: Mapping[str, str]) -> dict[str, str]:
    try:
        if path.stat().st_size > MAX_OVERRIDE_BYTES:
            raise refusal("wording", f"the file is larger than {MAX_OVERRIDE_BYTES} bytes", "Keep only your changes.")
        entries = flatten(tomllib.loads(path.read_bytes().decode("utf-8-sig")))
    except OSError as error:
        raise refusal("wording", f"cannot read {path}: {error.strerror}", "Check the file's name.") from None
    except (ValueError, RecursionError) as error:
        raise refusal("wording", f"{path} is not UTF-8 TOML: {error}", "Mend it and save it as UTF-8.") from None
    problems = []
    for key, text in entries.items():
        if key not in built_in:
            hint = [f"Did you mean {near}?" for near in difflib.get_close_matches(key, built_in, 1)]
            problems.append(Problem("no such entry", "".join(hint) or "Remove it.", key, file=str(path)))
        elif not isinstance(text, str) or len(text) > MAX_ENTRY_LENGTH:
            cause = f"an entry is a text of at most {MAX_ENTRY_LENGTH} characters"
            problems.append(Problem(cause, "Put it in quotes, or shorten it.", key, file=str(path)))
        elif extra := set(PLACEHOLDER.findall(text)) - set(known := PLACEHOLDER.findall(built_in[key])):
            remedy = f"This entry offers: {', '.join(sorted(set(known))) or 'none'}."
            problems.append(Problem(f"unknown placeholder {{{min(extra)}}}", remedy, key, file=str(path)))
    if problems:
        raise DrawgearError(*problems)
    return entries


@cache
def _built_in(language: str) -> dict[str, str]:
    return read_catalogue(_FOLDER, language)
