"""Reading a statement that is not TOML but whose meaning is plain. Whatever stands between quotes is kept."""

import re
import tomllib
from dataclasses import dataclass
from itertools import islice, takewhile

from drawgear.reading.limits import MAX_REFERENCES

INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"
_BLANKS = INVISIBLE + " \t\n\v\f\x85\u00a0\u2028\u2029\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_DOUBLE, _SINGLE = '"“”„‟«»″', "'‘’‚‛`"
_MOST_QUOTES = 50  # within one text
_COMMENT = re.compile(r"\s*+(?:#[^\n]*+\s*+)*")


@dataclass
class UnreadableError(Exception):
    cause: str
    remedy: str
    key: tuple[str, ...] = ()
    typed: str = ""


def trim(text: str) -> str:
    """Without the spaces of any width around it."""
    return text.strip(_BLANKS)


def header(statement: str) -> tuple[str, ...]:
    name, bracket, rest = trim(statement)[1:].partition("]")
    if not bracket or "[" in name or not trim(name):
        raise UnreadableError("this is not a table's name in square brackets", "Write it as [gear].")
    if not _only_comment(rest):
        raise UnreadableError("a table's name must stand alone on its line", "Put each key on a line of its own.")
    return _path(name)


def split_assignment(statement: str) -> tuple[tuple[str, ...], str]:
    """The key, and all that follows the equals sign."""
    name, sign, rest = statement.replace("＝", "=", "=" not in statement).partition("=")
    if sign and trim(name) and "#" not in name:
        return _path(name), rest
    if loose := re.fullmatch(r"(\w{1,30}+)[\s:]++([^#]{1,30})(?:#.*)?", trim(statement)):
        remedy = f"Write {loose[1]} = {trim(loose[2])}, or begin the line with # if it is a comment."
        raise UnreadableError("the equals sign is missing", remedy, (loose[1],))
    raise UnreadableError("this line is neither key = value nor [table]", "If it is a comment, begin it with #.")


def value(text: str) -> tuple[str | list[str], str]:
    """A string or a list of strings, and the value as typed. Numbers and dates are read from the string later."""
    if not text or text.startswith("#"):
        raise UnreadableError("the value is missing", "Type a value after the equals sign, or delete the line.")
    if text.startswith("{"):
        raise UnreadableError("this inline table is not valid TOML", "Write a [table] with one key a line.")
    if text.startswith("["):
        return _list(text), text
    if text.startswith(('"""', "'''")):
        raise UnreadableError("the text in triple quotes is not valid TOML", "Write it on one line, in quotes.")
    if text[0] in _DOUBLE + _SINGLE:
        ends = _closing_quotes(text, 0)
        if not ends:
            raise UnreadableError("the closing quote is missing", "End the text with a quote on the same line.")
        end = next((end for end in ends if _only_comment(text[end + 1 :])), None)
        if end is not None and _is_one_quotation(text[1:end]):
            return _unquoted(text[: end + 1]), text[: end + 1]
        if text[0] in "\"'":
            raise UnreadableError("something follows the closing quote", "Move it inside, or put # before it.")
    words = trim(text.partition("#")[0])
    if re.search(r"\s\w++\s*+=", words):
        raise UnreadableError("there are two keys on this line", "Put each key on a line of its own.")
    return words, words


def _path(name: str) -> tuple[str, ...]:
    return tuple(trim(part).strip(_DOUBLE + _SINGLE) for part in name.split("."))


def _only_comment(text: str) -> bool:
    return trim(text)[:1] in ("", "#")


def _closing_quotes(text: str, start: int) -> list[int]:
    """Where the quotation opened at `start` may end: Word and the keyboard layout mix the styles freely."""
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
    def skip(at: int) -> int:
        blank = _COMMENT.match(text, at)
        return blank.end() if blank else at

    items: list[str] = []
    at = skip(1)
    while at < len(text) and text[at] in _DOUBLE + _SINGLE:
        if len(items) > MAX_REFERENCES:
            raise UnreadableError("the list is too long", f"Keep at most {MAX_REFERENCES} items.")
        for end in _closing_quotes(text, at):
            after = skip(end + 1)
            following = skip(after + 1) if text[after : after + 1] in (",", ";") else after
            separated = following > after or "\n" in text[end:after]
            if text[following : following + 1] == "]" or (
                separated and text[following : following + 1] in _DOUBLE + _SINGLE
            ):
                items.append(_unquoted(text[at : end + 1]))
                at = following
                break
        else:
            break
    if text[at : at + 1] != "]" or not _only_comment(text[at + 1 :]):
        raise UnreadableError("the list cannot be read", 'Write it as ["first", "second"], with the closing bracket.')
    return items
