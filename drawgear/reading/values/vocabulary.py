"""What keys and their words are usually called in Ukrainian, Russian and plain English.

The names are in templates/vocabulary/. A file named after a kind is that kind's own, and any other
is shared by all kinds.
"""

import tomllib
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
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
NUMBERING = ("N", "No", "Nr", "#", "№", "№ з/п", "№ п/п")
GIVEN_NAMES = ("ім'я", "по батькові", "ініціали", "имя", "отчество", "инициалы", "first name")
VARIANT_NUMBER = (
    *("варіант", "№ варіанта", "номер варіанта"),
    *("вариант", "№ варианта", "номер варианта"),
    *("вар", "№ вар", "варіанти", "варианты", "номер варіанту", "№ варіанту", "номери варіантів"),
    *("variant", "variants", "variant no"),
)
# Answers, as a summary has them, whose symbols look like a key's.
FIGURES = ("alpha_w", "alpha_wt", "eps_alpha", "eps_beta")
# The words that begin a last row of totals.
TOTALS = ("усього", "всього", "разом", "підсумок", "всего", "итого", "итог", "total", "sum")
# The words that begin a line of signatures, a footnote or a subheading.
SIGNATURES = (
    *("викладач", "керівник", "склав", "склала", "затверджую", "затверджено", "зав", "завідувач"),
    *("завідувачка", "декан", "староста", "підпис", "примітка", "дата", "доц", "доцент", "проф"),
    *("професор", "асистент", "перевірив", "погоджено", "група", "підгрупа"),
    *("преподаватель", "руководитель", "составил", "составила", "утверждаю", "заведующий"),
    *("подпись", "примечание", "профессор", "ассистент", "проверил", "группа", "подгруппа"),
    *("teacher", "lecturer", "supervisor", "signature", "signed", "approved", "note", "date", "group"),
)
# The beginnings of words: in the heading of a record book's number,
RECORD_BOOK = ("залік", "зачет", "зачёт", "record")
# in the heading of numbers that are no mechanism's data,
BOOKKEEPING = (
    *("№", "номер", "оцін", "оцен", "бал", "рейтинг", "тел", "курс", "семестр", "рік", "год", "дата"),
    *("пропуск", "підгруп", "подгруп", "спеціальн", "специальн", "квит", "билет", "приміт", "примеч"),
    *("схем", "рис", "завдан", "задан", "тижд", "недел", "термін", "срок", "аудитор", "аркуш", "лист"),
    *("модульн", "контрол", "атест", "аттест", "відвід", "посещ", "вік", "возраст", "ккд", "кпд"),
    *("mark", "score", "phone", "year", "id", "row", "note", "comment"),
)
# and of those that do not tell one key's name from another's.
VAGUE_WORDS = (
    *("числ", "кільк", "колич", "коеф", "коэф", "перевант", "перегруз"),
    *("колес", "шест", "wheel", "pinion", "зачепл", "зацепл"),
)

_PLAIN_LETTERS = str.maketrans({"ё": "е", "№": "номер", ".": "", ",": ""})


@dataclass(frozen=True)
class _Vocabulary:
    keys: Mapping[str, str]  # a phrase, in its plain form, to a key without its table
    choices: Mapping[str, str]  # a phrase to the word that a key takes
    symbols: Collection[str]
    names: Mapping[str, list[str]]  # a key to its phrases as written
    pairs: tuple[str, ...]  # symbols that take the index of a member
    decisive: Collection[str]

    @classmethod
    def read(cls, path: Path) -> "_Vocabulary":
        data = tomllib.loads(path.read_text(encoding="utf-8"))
        names = _member_names(data.get("pairs", {}), data.get("members", {}))
        for key, phrases in data.get("keys", {}).items():
            names[key] = [*names.get(key, ()), *phrases]
        choices = _index(data.get("choices", {}))
        pairs = tuple(data.get("pairs", ()))
        return cls(_index(names), choices, data.get("symbols", ()), names, pairs, data.get("decisive", ()))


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


def is_decisive(key: str, kind: str) -> bool:
    """Whether a mechanism built without this key of the kind would be another than was asked for."""
    return kind in _files() and key in _files()[kind].decisive


def is_among(text: str, phrases: Collection[str]) -> bool:
    return _plain(text) in map(_plain, phrases)


def phrases_of(key: str) -> list[str]:
    return [phrase for one in _vocabularies(None) for phrase in one.names.get(key, ())]


def paired_symbols() -> list[str]:
    """Those that make two keys, with the indices 1 and 2."""
    return [symbol for one in _vocabularies(None) for symbol in one.pairs]


def _member_names(pairs: Mapping[str, list[str]], members: Mapping[str, list[str]]) -> dict[str, list[str]]:
    """Each name of a quantity with each name of a member, in either order."""
    names: dict[str, list[str]] = {}
    for (symbol, quantities), (index, owners) in product(pairs.items(), members.items()):
        phrases = names.setdefault(symbol + index, [])
        for quantity, owner in product([symbol, *quantities], owners):
            phrases += [f"{quantity} {owner}", f"{owner} {quantity}"]
    return names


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


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return folded(unicodedata.normalize("NFC", text).casefold().translate(_PLAIN_LETTERS))
