"""Where a variant's keys were typed, so that any stage's error can point at the line."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from drawgear.core.errors import DrawgearError, Problem

_SHOWN = 60


def shown(text: str) -> str:
    """What a user typed, made fit for one line of a message."""
    text = text if len(text) <= _SHOWN else text[: _SHOWN - 3] + "..."
    return "".join(letter if letter.isprintable() else " " if letter.isspace() else "?" for letter in text)


@dataclass(frozen=True)
class Entry:
    """A `key = value` of a file or a cell of a list, before it is held against the schema."""

    path: tuple[str, ...]  # the table and the key, as typed
    value: Any  # an empty dict for a table's header; None where the value could not be read
    typed: str
    file: str
    line: int

    def problem(self, cause: str, remedy: str = "", key: str = "") -> Problem:
        return Problem(cause, remedy, key or shown(".".join(self.path)), shown(self.typed), self.file, self.line)


@dataclass(frozen=True)
class Origin:
    file: str = ""
    name: str = "variant"  # of its output folder
    row: int | None = None  # in a group list
    entries: Mapping[str, Entry] = field(default_factory=dict)  # by dotted key, tables included
    remarks: tuple[str, ...] = ()

    def locate(self, problem: Problem) -> Problem:
        """With the file, line and value of its key; a key that was not typed gets its table's line."""
        if problem.file:
            return problem
        if entry := self.entries.get(problem.key):
            return replace(problem, value=problem.value or shown(entry.typed), file=entry.file, line=entry.line)
        table = self.entries.get(problem.key.partition(".")[0])
        return replace(problem, file=self.file, line=self.row or (table.line if table else None))

    @contextmanager
    def locating(self) -> Iterator[None]:
        try:
            yield
        except DrawgearError as error:
            raise DrawgearError(*map(self.locate, error.problems)) from None
