"""Where a variant's keys were typed, so that any stage's error can point at the line."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import Message

_SHOWN = 60


def shown(text: str) -> str:
    """What a user typed, made fit for one line of a message."""
    text = text if len(text) <= _SHOWN else text[: _SHOWN - 3] + "..."
    return "".join(map(_printable, text))


def _printable(letter: str) -> str:
    if letter.isprintable():
        return letter
    return " " if letter.isspace() else "?"


@dataclass(frozen=True)
class Entry:
    """A `key = value` of a file or a cell of a list, before it is held against the schema."""

    path: tuple[str, ...]  # the table and the key, as typed
    value: Any  # an empty dict for a table's header; None where the value could not be read
    typed: str
    file: str
    line: int

    @property
    def text(self) -> str:
        """Text given without quotes may have been parsed as a number or a date: 1.10 must not become 1.1."""
        return self.value if isinstance(self.value, str) else self.typed

    def problem(self, reason: Message, advice: Message | None = None, key: str = "") -> Problem:
        return self.locate(Problem(reason, advice, key))

    def locate(self, problem: Problem) -> Problem:
        """With this entry's value, file and line, and its key as typed where the problem names none."""
        key = problem.key or shown(".".join(self.path))
        return replace(problem, key=key, value=shown(self.typed), file=self.file, line=self.line)


@dataclass(frozen=True)
class Origin:
    file: str = ""
    name: str = "variant"  # of its output folder
    row: int | None = None  # in a group list
    entries: Mapping[str, Entry] = field(default_factory=dict)  # by dotted key, tables included
    remarks: tuple[Message, ...] = ()
    variant_number: str = ""  # in a list that has such a column
    in_column: bool = False  # `row` is the number of a column, in a list that has one for each variant

    def locate(self, problem: Problem) -> Problem:
        """With the file, line and value of its key; a key that was not typed gets its table's line."""
        if problem.file:
            return problem
        if entry := self.entries.get(problem.key):
            value = problem.value or shown(entry.typed)
            return replace(problem, value=value, file=entry.file, line=entry.line)
        table = self.entries.get(problem.key.partition(".")[0])
        table_line = table.line if table else None
        return replace(problem, file=self.file, line=table_line if self.in_column else self.row or table_line)

    @contextmanager
    def locating(self) -> Iterator[None]:
        try:
            yield
        except DrawgearError as error:
            raise DrawgearError(*map(self.locate, error.problems)) from None
