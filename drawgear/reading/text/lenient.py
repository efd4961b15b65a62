"""Reading a statement that is not TOML but whose meaning is plain.

Whatever stands between quotes is kept.
"""

import json
import re
import tomllib
from itertools import islice, takewhile

from drawgear.core.errors import Problem, problem
from drawgear.reading.limits import MAX_REFERENCES

INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"
_TYPOGRAPHIC_SPACES = "".join(map(chr, range(0x2000, 0x200B))) + "\u00a0\u202f\u205f\u3000"
_BLANKS = INVISIBLE + _TYPOGRAPHIC_SPACES + " \t\n\v\f\x85\u2028\u2029"
MINUSES = "−–—‒‐‑﹣－"
_DOUBLE = '"“”„‟«»″'
_SINGLE = "'‘’‚‛`"
_QUOTES = _DOUBLE + _SINGLE
_MOST_QUOTES = 50  # within one text
_COMMENT = re.compile(r"\s*+(?:#[^\n]*+\s*+)*")
_WITHOUT_EQUALS = re.compile(r"(\w{1,30}+)[\s:]++([^#]{1,30})(?:#.*)?")
# A dash with a space on one side only may be a minus.
_WITH_DASH = re.compile(r"([^\W\d][\w.*'’ ]{0,60}?)\s++[-–—−]\s++(.+)")
_QUOTATION = re.compile(
    f"([{_DOUBLE}][^{_DOUBLE}\n]*+[{_DOUBLE}]|"  # in double quotes of any style
    f"[{_SINGLE}][^{_SINGLE}\n]*+[{_SINGLE}])"
)
_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys(MINUSES, "-") | dict.fromkeys(_TYPOGRAPHIC_SPACES, " ") | dict.fromkeys(INVISIBLE)
)


class UnreadableError(Exception):
    """The mistake, with the key and the value of its statement where they could be told."""

    def __init__(self, mistake: Problem, key: tuple[str, ...] = (), typed: str = "") -> None:
        super().__init__(mistake, key, typed)
        self.mistake = mistake
        self.key = key
        self.typed = typed


def trim(text: str) -> str:
    """Without the spaces of any width around it."""
    return text.strip(_BLANKS)


def header(statement: str) -> tuple[str, ...]:
    name, bracket, rest = trim(statement)[1:].partition("]")
    if not bracket or "[" in name or not trim(name):
        raise UnreadableError(problem("", "line.bad_header"))
    if not _only_comment(rest):
        raise UnreadableError(problem("", "line.header_not_alone"))
    return _path(name)


def split_assignment(statement: str) -> tuple[tuple[str, ...], str]:
    """The key, and all that follows the equals sign."""
    name, sign, rest = statement.partition("=" if "=" in statement else "＝")
    if sign and trim(name) and "#" not in name:
        return _path(name), rest
    if dashed := _WITH_DASH.fullmatch(trim(statement)):
        return _path(dashed[1]), dashed[2]
    if loose := _WITHOUT_EQUALS.fullmatch(trim(statement)):
        mistake = problem("", "line.no_equals", name=loose[1], value=trim(loose[2]))
        raise UnreadableError(mistake, (loose[1],))
    raise UnreadableError(problem("", "line.no_statement"))


def straightened(text: str) -> str:
    """With the quotes, minuses and spaces of TOML in place of those of Word.

    >>> straightened("{ from = «A−1», at = [−5, 0] }")
    '{ from = "A−1", at = [-5, 0] }'
    """
    pieces = _QUOTATION.split(text)
    pieces[0::2] = [piece.translate(_PLAIN_SIGNS) for piece in pieces[0::2]]
    pieces[1::2] = [json.dumps(_unquoted(piece), ensure_ascii=False) for piece in pieces[1::2]]
    return "".join(pieces)


def has_quotes(text: str) -> bool:
    return any(mark in text for mark in _QUOTES)


def value(text: str) -> tuple[str | list[str], str]:
    """A string or a list of strings, and the value as typed. Numbers are read from it later."""
    if not text or text.startswith("#"):
        raise UnreadableError(problem("", "line.no_value"))
    if text.startswith("{"):
        raise UnreadableError(problem("", "line.bad_inline_table"))
    if text.startswith("["):
        return _list(text), text
    if text.startswith(('"""', "'''")):
        raise UnreadableError(problem("", "line.bad_long_text"))
    if text[0] in _QUOTES:
        ends = _closing_quotes(text, 0)
        if not ends:
            raise UnreadableError(problem("", "line.open_quote"))
        end = next((end for end in ends if _only_comment(text[end + 1 :])), None)
        if end is not None and _is_one_quotation(text[1:end]):
            return _unquoted(text[: end + 1]), text[: end + 1]
        if text[0] in "\"'":
            raise UnreadableError(problem("", "line.after_quote"))
    words = trim(text.partition("#")[0])
    if re.search(r"\s\w++\s*+=", words):
        raise UnreadableError(problem("", "line.two_keys"))
    return words, words


def _path(name: str) -> tuple[str, ...]:
    return tuple(trim(part).strip(_QUOTES) for part in name.split("."))


def _only_comment(text: str) -> bool:
    return trim(text)[:1] in ("", "#")


def _closing_quotes(text: str, start: int) -> list[int]:
    """Where the quotation opened at `start` may end: Word mixes the styles freely."""
    family = _DOUBLE if text[start] in _DOUBLE else _SINGLE
    marks = islice(re.compile(f"[{family}\n]").finditer(text, start + 1), _MOST_QUOTES)
    return [mark.start() for mark in takewhile(lambda mark: mark[0] != "\n", marks)]


def _is_one_quotation(inside: str) -> bool:
    """False for the inside of «А» і «Б», whose outer quotes belong to the text."""
    return not 0 <= inside.find("»") < inside.find("«")


def _unquoted(quoted: str) -> str:
    """A string that is valid TOML keeps its escapes; in any other, a backslash is a backslash."""
    try:
        return str(tomllib.loads(f"text = {quoted}")["text"])
    except ValueError:
        return quoted[1:-1]


def _list(text: str) -> list[str]:
    items: list[str] = []
    at = _past_comments(text, 1)
    while at < len(text) and text[at] in _QUOTES:
        if len(items) > MAX_REFERENCES:
            raise UnreadableError(problem("", "line.long_list", limit=MAX_REFERENCES))
        found = _item_at(text, at)
        if found is None:
            break
        item, at = found
        items.append(item)
    if not text.startswith("]", at) or not _only_comment(text[at + 1 :]):
        raise UnreadableError(problem("", "line.bad_list"))
    return items


def _item_at(text: str, start: int) -> tuple[str, int] | None:
    """The quoted item of a list, and where the next item or the closing bracket stands."""
    for end in _closing_quotes(text, start):
        after = _past_comments(text, end + 1)
        has_separator = text.startswith((",", ";"), after)
        following = _past_comments(text, after + 1) if has_separator else after
        is_parted = has_separator or "\n" in text[end:after]
        mark = text[following : following + 1]
        if mark == "]" or (is_parted and mark in _QUOTES):
            return _unquoted(text[start : end + 1]), following
    return None


def _past_comments(text: str, start: int) -> int:
    blank = _COMMENT.match(text, start)
    return blank.end() if blank else start
