"""The text of a variant file to entries.

The text is cut into statements and each goes to the TOML parser, which gives line numbers and lets one run
report every bad line. Only a statement that the parser rejects is read leniently, so valid TOML keeps its meaning.
"""

import re
import tomllib
from collections.abc import Iterator
from typing import Any

from drawgear.core.errors import Problem
from drawgear.reading.limits import MAX_KEYS, MAX_NESTING, MAX_PROBLEMS
from drawgear.reading.schema.origin import Entry, shown
from drawgear.reading.text import lenient

_TOKEN = re.compile(
    r'''"""(?:[^"\\]++|\\.|"(?!""))*(?:"{3,5})?'''
    r"""|'''(?:[^']++|'(?!''))*(?:'{3,5})?"""
    r"""|"(?:[^"\\\n]++|\\[^\n])*"?|'[^'\n]*+'?"""
    r"""|#[^\n]*+|[\[\]{}=.\n]""",
    re.DOTALL,
)
_NEXT_STATEMENT = re.compile(r"[^\S\n]*+(?:\[ *+[^\W\d][\w ]*+\]|\w++[^\S\n]*+=)")
_OPENS_LIST = re.compile(r"[^\S\n]*+[\[{]")
_NO_TABLE = ("",)  # after a header that could not be read, whose keys cannot be judged


class _TooDeepError(Exception):
    pass


def read_entries(text: str, file: str) -> tuple[list[Entry], list[Problem]]:
    """The entries in the file's order, and the lines that could not be read."""
    entries: list[Entry] = []
    problems: list[Problem] = []
    table: tuple[str, ...] = ()
    start, line = 0, 1
    while start < len(text):
        try:
            end, typed = _statement_at(text, start)
        except _TooDeepError:
            cause = f"the nesting is too deep: the limit is {MAX_NESTING} levels"
            return [], [Problem(cause, "A variant needs only [table] and key = value.", file=file, line=line)]
        statement = text[start:end]
        bare = lenient.trim(statement)
        if bare and not bare.startswith(("#", "```")):  # the fence comes along with text pasted from a chat
            is_header = bare.startswith("[")
            try:
                found = _header(statement) if is_header else _assignment(statement, typed)
            except lenient.UnreadableError as error:
                key = () if is_header else error.key
                found = [(key, None, "")] if key else []
                subject = shown(".".join((*table, *key)).strip(".")) if key else ""
                found_text = shown(error.typed if key else bare)
                problems.append(Problem(error.cause, error.remedy, subject, found_text, file, line))
            if is_header:
                table = found[0][0] if found else _NO_TABLE
            prefix = () if is_header else table
            for path, value, as_typed in found:
                entries.append(Entry(prefix + path, None if table is _NO_TABLE else value, as_typed, file, line))
        if len(entries) > MAX_KEYS:
            cause = f"there are too many keys: the limit is {MAX_KEYS}"
            return [], [Problem(cause, "Check that this is the file you meant.", file=file, line=line)]
        if len(problems) >= MAX_PROBLEMS:
            cause = "so many lines are unreadable that this cannot be a variant file"
            return [], [*problems[:3], Problem(cause, "`drawgear init` writes one to start from.", file=file)]
        start, line = end + 1, line + statement.count("\n") + 1
    return entries, problems


def _statement_at(text: str, start: int) -> tuple[int, str]:
    """Where the statement ends, and its value as typed. Only a list or a long string runs past its line."""
    depth = dots = 0
    has_inline_table = False
    value_start = value_end = None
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
        depth += (mark in "[{") - (mark in "]}")
        dots = dots + 1 if mark == "." else dots if mark in "\"'" else 0
        has_inline_table |= mark == "{"
        if depth > MAX_NESTING or (dots >= MAX_NESTING and (value_start is None or has_inline_table)):
            raise _TooDeepError
    return end, text[value_start : value_end or end].strip() if value_start else ""


def _parsed(statement: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(statement)
    except ValueError:  # also an integer of thousands of digits
        return None


def _leaves(table: dict[str, Any]) -> Iterator[tuple[tuple[str, ...], Any]]:
    for name, value in table.items():
        if isinstance(value, dict) and value:
            yield from (((name, *path), leaf) for path, leaf in _leaves(value))
        else:
            yield (name,), value


def _header(statement: str) -> list[tuple[tuple[str, ...], Any, str]]:
    parsed = _parsed(statement)
    path, value = next(_leaves(parsed)) if parsed else (lenient.header(statement), {})
    if value != {}:
        raise lenient.UnreadableError("a table takes single brackets", f"Write [{shown('.'.join(path))}].")
    return [(path, {}, "")]


def _written(value: Any) -> str:
    """A value of an inline table, whose own text the parser does not keep."""
    try:
        return str(value)
    except ValueError:  # an integer of thousands of digits
        return "..."


def _assignment(statement: str, typed: str) -> list[tuple[tuple[str, ...], Any, str]]:
    if parsed := _parsed(statement):
        inline = typed.startswith("{")
        return [(path, value, _written(value) if inline else typed) for path, value in _leaves(parsed)]
    path, rest = lenient.split_assignment(statement)
    rest = lenient.trim(rest)
    if not rest.startswith("{") and (parsed := _parsed(f"value = {rest}")):
        return [(path, parsed["value"], typed)]
    try:
        return [(path, *lenient.value(rest))]
    except lenient.UnreadableError as error:
        raise lenient.UnreadableError(error.cause, error.remedy, path, "" if rest.startswith("#") else rest) from None
