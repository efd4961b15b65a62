"""The text of a variant file to entries.

The text is cut into statements and each goes to the TOML parser, which gives line numbers and lets
one run report every bad line. Only a statement that the parser rejects is read leniently, so valid
TOML keeps its meaning.
"""

import re
import tomllib
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import getitem
from typing import Any

from drawgear.core.errors import Problem, problem
from drawgear.reading.limits import MAX_KEYS, MAX_LONG_TEXT, MAX_NESTING, MAX_PROBLEMS
from drawgear.reading.schema.origin import Entry, shown
from drawgear.reading.text import lenient
from drawgear.reading.text.several import several_statements

_TOKEN = re.compile(
    r'''"""(?:[^"\\]++|\\.|"(?!""))*(?:"{3,5})?'''
    r"""|'''(?:[^']++|'(?!''))*(?:'{3,5})?"""
    r"""|"(?:[^"\\\n]++|\\[^\n])*"?|'[^'\n]*+'?"""
    r"""|#[^\n]*+|[\[\]{}=.,\n]""",
    re.DOTALL,
)
_NEXT_STATEMENT = re.compile(r"[^\S\n]*+(?:\[ *+[^\W\d][\w ]*+\]|\w++[^\S\n]*+=)")
_OPENS_LIST = re.compile(r"[^\S\n]*+[\[{]")
_NO_TABLE = ("",)  # after a header that could not be read, whose keys cannot be judged
_FENCE = "```"  # comes along with text pasted from a chat
_PROBLEMS_TOLD = 3  # of a file that is no variant at all

KeyPath = tuple[str, ...]


class _TooDeepError(Exception):
    pass


@dataclass(frozen=True)
class _Statement:
    text: str
    name: str  # what stands before the equals sign
    typed: str  # what follows it, without a comment


def read_entries(text: str, file: str) -> tuple[list[Entry], list[Problem]]:
    """The entries in the file's order, and the lines that could not be read.

    An inline table is one entry, unless it stands for a whole [table].
    """
    reader = _Reader(file)
    start = 0
    while start < len(text):
        try:
            statement = _statement_at(text, start)
            reader.read(statement)
        except _TooDeepError:
            return [], [reader.here(problem("", "line.too_deep", limit=MAX_NESTING))]
        if len(reader.entries) > MAX_KEYS:
            return [], [reader.here(problem("", "line.too_many_keys", limit=MAX_KEYS))]
        if len(reader.problems) >= MAX_PROBLEMS:
            last = replace(problem("", "line.not_a_variant"), file=file)
            return [], [*reader.problems[:_PROBLEMS_TOLD], last]
        start += len(statement.text) + 1
        reader.line += statement.text.count("\n") + 1
    return reader.entries, reader.problems


@dataclass
class _Reader:
    file: str
    line: int = 1
    table: KeyPath = ()
    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def here(self, mistake: Problem, key: str = "", typed: str = "") -> Problem:
        return replace(mistake, key=shown(key), value=shown(typed), file=self.file, line=self.line)

    def read(self, statement: _Statement) -> None:
        texts = [] if _parsed(statement.text) is not None else several_statements(statement.text)
        if len(texts) < 2:
            self._read_one(statement)
            return
        for text in texts:
            self._read_one(_statement_at(text, 0))

    def _read_one(self, statement: _Statement) -> None:
        bare = lenient.trim(statement.text)
        if bare.startswith("["):
            self._read_header(statement)
        elif bare and not bare.startswith(("#", _FENCE)):
            self._read_assignment(statement)

    def _read_header(self, statement: _Statement) -> None:
        try:
            self.table = _header(statement.text)
        except lenient.UnreadableError as error:
            self.table = _NO_TABLE
            self.problems.append(self.here(error.mistake, typed=lenient.trim(statement.text)))
        else:
            self._add((), {}, "")

    def _read_assignment(self, statement: _Statement) -> None:
        try:
            path, value, typed = _assignment(statement)
        except lenient.UnreadableError as error:
            if error.key:
                key = ".".join((*self.table, *error.key)).strip(".")
                self.problems.append(self.here(error.mistake, key, error.typed))
                self._add(error.key, None, "")
            else:
                self.problems.append(self.here(error.mistake, typed=lenient.trim(statement.text)))
            return
        is_whole_table = isinstance(value, dict) and value and not self.table and len(path) == 1
        if is_whole_table:
            for name, inner in value.items():
                self._add((*path, name), inner, _written(inner))
        else:
            self._add(path, value, typed)

    def _add(self, path: KeyPath, value: Any, typed: str) -> None:
        judged = None if self.table is _NO_TABLE else value
        self.entries.append(Entry(self.table + path, judged, typed, self.file, self.line))


def _statement_at(text: str, start: int) -> _Statement:
    """Only a list or a long string runs past its line."""
    depth = 0
    dots = 0  # in the key that is being read
    has_inline_table = False
    value_start = None
    value_end = None
    end = len(text)
    for token in _TOKEN.finditer(text, start):
        mark = token[0][0]
        if mark == "\n":
            is_list = depth > 0 and value_start is not None and _OPENS_LIST.match(text, value_start)
            if not is_list or _NEXT_STATEMENT.match(text, token.end()):
                end = token.start()
                break
        elif mark == "#" and depth <= 0:
            value_end = token.start()
        elif mark == "=" and value_start is None:
            value_start = token.end()
        elif mark in "[{":
            depth += 1
            has_inline_table |= mark == "{"
        elif mark in "]}":
            depth -= 1
        if mark == ".":
            dots += 1
        elif mark not in "\"'":
            dots = 0
        may_be_key = value_start is None or has_inline_table
        if depth > MAX_NESTING or (may_be_key and dots >= MAX_NESTING):
            raise _TooDeepError
    if value_start is None:
        return _Statement(text[start:end], "", "")
    typed = text[value_start : value_end or end].strip()
    return _Statement(text[start:end], text[start : value_start - 1], typed)


def _parsed(statement: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(statement)
    except (ValueError, RecursionError):  # also an integer of thousands of digits
        return None


def _only_leaf(table: dict[str, Any]) -> tuple[KeyPath, Any]:
    """The path that a header or a dotted key spells, and what stands at its end."""
    path: KeyPath = ()
    value: Any = table
    while isinstance(value, dict) and value:
        name, value = next(iter(value.items()))
        path += (name,)
    return path, value


def _header(text: str) -> KeyPath:
    parsed = _parsed(text)
    if not parsed:
        return lenient.header(text)
    path, value = _only_leaf(parsed)
    if value != {}:
        mistake = problem("", "line.double_brackets", table=shown(".".join(path)))
        raise lenient.UnreadableError(mistake)
    return path


def _written(value: Any) -> str:
    """A value of an inline table, whose own text the parser does not keep."""
    try:
        return str(value)
    except ValueError:  # an integer of thousands of digits
        return "..."


def _assignment(statement: _Statement) -> tuple[KeyPath, Any, str]:
    """The key, its value, and the value as typed."""
    parsed = _parsed(statement.text)
    key_alone = _parsed(f"{statement.name}= 0")
    if parsed and key_alone:
        path, _ = _only_leaf(key_alone)
        return path, reduce(getitem, path, parsed), statement.typed
    path, rest = lenient.split_assignment(statement.text)
    rest = lenient.trim(rest)
    if parsed := _parsed(f"value = {rest}") or _parsed_straightened(rest):
        return path, parsed["value"], statement.typed or lenient.trim(rest.partition("#")[0])
    try:
        return path, *lenient.value(rest)
    except lenient.UnreadableError as error:
        typed = "" if rest.startswith("#") else rest
        raise lenient.UnreadableError(error.mistake, path, typed) from None


def _parsed_straightened(text: str) -> dict[str, Any] | None:
    """An inline table or a list of numbers. In a list of texts, quotes may stand within quotes."""
    is_numbers = text.startswith("[") and not lenient.has_quotes(text.partition("#")[0])
    if (text.startswith("{") or is_numbers) and len(text) <= MAX_LONG_TEXT:
        return _parsed(f"value = {lenient.straightened(text)}")
    return None
