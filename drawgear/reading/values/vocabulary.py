"""What keys and their words are usually called in Ukrainian, Russian and plain English.

The names are in templates/vocabulary/. A file named after a kind is that kind's own, and any other
is shared by all kinds.
"""

import tomllib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from drawgear.core.resources import TEMPLATES
from drawgear.reading.text.spelling import folded
from drawgear.registry import DEFAULT_KIND, KINDS

FOLDER = TEMPLATES / "vocabulary"

FLAGS = {
    True: ("true", "yes", "on", "1", "так", "да", "істина", "истина"),
    False: ("false", "no", "off", "0", "ні", "нет", "хибність", "ложь"),
}

# Columns of a group list that are no key of their own.
NUMBERING = ("N", "No", "Nr", "#", "№")
GIVEN_NAMES = ("ім'я", "по батькові", "ініціали", "имя", "отчество", "инициалы", "first name")
VARIANT_NUMBER = (
    *("варіант", "№ варіанта", "номер варіанта"),
    *("вариант", "№ варианта", "номер варианта"),
    "variant",
)
# The words that begin a last row of totals.
TOTALS = ("усього", "всього", "разом", "підсумок", "всего", "итого", "итог", "total", "sum")

_PLAIN_LETTERS = str.maketrans({"ё": "е", "№": "номер", ".": "", ",": ""})


@dataclass(frozen=True)
class _Vocabulary:
    keys: Mapping[str, str]  # a phrase, in its plain form, to a key without its table
    choices: Mapping[str, str]  # a phrase to the word that a key takes
    symbols: Collection[str]

    @classmethod
    def read(cls, path: Path) -> "_Vocabulary":
        data = tomllib.loads(path.read_text(encoding="utf-8"))
        keys = _index(data.get("keys", {}))
        choices = _index(data.get("choices", {}))
        return cls(keys, choices, data.get("symbols", ()))


def choice_meant(text: str, choices: Collection[str]) -> str | None:
    phrase = _plain(text)
    for vocabulary in _vocabularies(None):
        if (word := vocabulary.choices.get(phrase)) in choices:
            return word
    return None


def keys_meant(text: str, kind: str | None = None) -> list[str]:
    """The keys, without their tables, that `text` names in this kind, or else in any kind."""
    phrase = _plain(text)
    return [one.keys[phrase] for one in _vocabularies(kind) if phrase in one.keys]


def key_meant(text: str, kind: str | None = None) -> str | None:
    """The likeliest key. The kind's own meaning comes before another kind's."""
    return next(iter(keys_meant(text, kind) or keys_meant(text)), None)


def is_symbol(key: str) -> bool:
    """Whether the key is known by its symbol alone, whatever words stand before it."""
    return any(key in vocabulary.symbols for vocabulary in _vocabularies(None))


@cache
def _vocabularies(kind: str | None) -> tuple[_Vocabulary, ...]:
    """A kind's own, then the shared ones. Without a kind: the shared ones, then every kind's."""
    files = _files()
    shared = [name for name in files if name not in KINDS]
    names = [kind, *shared] if kind in KINDS else [*shared, DEFAULT_KIND, *KINDS]
    return tuple(files[name] for name in dict.fromkeys(names) if name in files)


@cache
def _files() -> dict[str, _Vocabulary]:
    return {path.stem: _Vocabulary.read(path) for path in sorted(FOLDER.glob("*.toml"))}


def _index(meanings: Mapping[str, list[str]]) -> dict[str, str]:
    return {_plain(phrase): word for word, phrases in meanings.items() for phrase in phrases}


def _plain(text: str) -> str:
    return folded(text.casefold().translate(_PLAIN_LETTERS))
