"""A variant file's text, changed a key at a time with every other line and comment left as it is.

Lines are found by the program's own reader, so a file with a decimal comma or a broken line can be edited too.
"""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from drawgear.reading.schema.binding import kind_of
from drawgear.reading.schema.names import known_key
from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.parts import picked_kinds, present_kinds
from drawgear.reading.schema.tables import COMMON_TABLES, Field, fields_of, own_tables
from drawgear.reading.text.statements import read_entries
from drawgear.reading.values import conversion
from drawgear.registry import DEFAULT_KIND, PROJECT
from drawgear.web.form.values import toml_of

_ANY_HEADER = re.compile(r"(?:# ?)?\[\w+\]\s*(?:#.*)?$")
_HEADER = re.compile(r"\s*\[[^\W\d][\w ]*\]")


class Source:
    """Never changes: an edit returns a new one."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.lines = text.split("\n")
        self.entries = read_entries(text, "")[0]

    @cached_property
    def kind(self) -> str:
        return kind_of(self.entries) or DEFAULT_KIND

    @cached_property
    def part_kinds(self) -> list[str]:
        """The mechanisms that it describes."""
        return present_kinds(self.entries) if self.kind == PROJECT else [self.kind]

    @cached_property
    def fields(self) -> dict[str, Field]:
        """In a project, a table's keys are those of the kind that it stands for now."""
        fields = dict(fields_of(self.kind))
        if self.kind == PROJECT:
            for kind in filter(None, picked_kinds(self.entries).values()):
                fields |= {key: field for key, field in fields_of(kind).items() if field.table in own_tables(kind)}
        return fields

    @cached_property
    def placed(self) -> dict[str, Entry]:
        """The first entry of each known key and table, by dotted name."""
        placed: dict[str, Entry] = {}
        for entry in self.entries:
            if dotted := known_key(entry.path, self.kind):
                placed.setdefault(dotted, entry)
        return placed

    @cached_property
    def typed(self) -> dict[str, Any]:
        """The values that are right, as the schema's types. Names of files are not looked into."""
        values = {}
        for dotted, entry in self.placed.items():
            field = self.fields.get(dotted)
            if field is None or entry.value is None:
                continue
            if field.type is Path:
                values[dotted] = entry.text
            else:
                with suppress(ValueError):
                    values[dotted] = conversion.convert(entry, field)
        return values

    def has(self, name: str) -> bool:
        """Whether a key or a table is in force."""
        return any(_is_within(dotted, name) for dotted in self.placed)

    def with_key(self, dotted: str, value: str) -> Source:
        """`value` is TOML. The key keeps its line, or takes the one that offers it in a comment."""
        table, _, name = dotted.rpartition(".")
        source = self._unpacked(dotted)
        if entry := source.placed.get(dotted):
            start, end = source._span(entry)
            return source._spliced(start, end, [_reset("\n".join(source.lines[start:end]), entry, value)])
        if table and table not in source.placed and source.has(table):  # typed as `table.key = value`
            end = source._span(source._within(table)[-1])[1]
            return source._spliced(end, end, [f"{dotted} = {value}"])
        source = source.with_table(table) if table else source
        start, end = source._section(table)
        offer = re.compile(rf"# ?{re.escape(name)}\s*=(?:\"[^\"]*\"|[^#])*")
        for index in range(start, end):
            if found := offer.match(source.lines[index]):
                line = _aligned(f"{name} = {value}", found.end(), source.lines[index][found.end() :])
                return source._spliced(index, index + 1, [line])
        end = source._after_content(start, end)
        return source._spliced(end, end, [f"{name} = {value}"])

    def without(self, name: str) -> Source:
        """A key, or a table with its keys, turned into comments: nothing that was typed is lost."""
        if not self.has(name):
            return self
        source = self._unpacked(name)
        lines = list(source.lines)
        for entry in source._within(name):
            for index in range(*source._span(entry)):
                lines[index] = "# " + re.sub(r"  ( #)", r"\1", source.lines[index], count=1)
        return Source("\n".join(lines))

    def with_table(self, table: str) -> Source:
        if self.has(table):
            return self
        offer = re.compile(rf"# ?(\[{re.escape(table)}\])\s*")
        for index, line in enumerate(self.lines):
            found = offer.match(line)
            if found and not self._is_followed_by_keys(index):
                return self._spliced(index, index + 1, [_aligned(found[1], found.end(), line[found.end() :])])
        common = [entry.line - 1 for name, entry in self.placed.items() if name in COMMON_TABLES]
        if common and table not in COMMON_TABLES:
            return self._spliced(min(common), min(common), [f"[{table}]", ""])
        return Source(f"{self.text.rstrip()}\n\n[{table}]\n")

    def body(self, table: str) -> str:
        """The lines of a table, up to the last that is no comment."""
        if table not in self.placed:
            return ""
        start, end = self._section(table)
        return "\n".join(self.lines[start : self._after_content(start, end)])

    def with_body(self, table: str, body: str) -> Source:
        lines = [f"# {line}" if _HEADER.match(line) else line for line in body.splitlines()]
        while lines and _is_idle(lines[-1]):
            lines.pop()
        source = self if table in self.placed else self.without(table).with_table(table)
        start, end = source._section(table)
        return source._spliced(start, source._after_content(start, end), lines)

    def _within(self, name: str) -> list[Entry]:
        return [entry for entry in self.entries if _is_within(known_key(entry.path, self.kind) or "", name)]

    def _span(self, entry: Entry) -> tuple[int, int]:
        """Of its lines."""
        return entry.line - 1, entry.line + entry.typed.count("\n")

    def _section(self, table: str) -> tuple[int, int]:
        """The lines from its header to the next, which may be one in a comment that no key follows."""
        start = self.placed[table].line if table else 0
        for index in range(start, len(self.lines)):
            line = self.lines[index]
            if _HEADER.match(line) or (_ANY_HEADER.match(line) and not self._is_followed_by_keys(index)):
                return start, index
        return start, len(self.lines)

    def _is_followed_by_keys(self, index: int) -> bool:
        following = next((line for line in self.lines[index + 1 :] if not _is_idle(line)), None)
        return following is not None and not _HEADER.match(following)

    def _after_content(self, start: int, end: int) -> int:
        return next((index + 1 for index in reversed(range(start, end)) if not _is_idle(self.lines[index])), start)

    def _unpacked(self, dotted: str) -> Source:
        """With `table = {a = 1, b = 2}` written a key to a line, if the name is in such a table."""
        entry = next(iter(self._within(dotted)), None)
        if entry is None or not re.match(r"\s*[^.=\[]+=\s*\{", self.lines[entry.line - 1]):
            return self
        if any(one.value == {} and one.line < entry.line for one in self.entries):  # under a header it is a value
            return self
        together = [one for one in self.entries if one.line == entry.line]
        lines = [f"{'.'.join(one.path)} = {toml_of(one.value)}" for one in together]
        return self._spliced(entry.line - 1, entry.line, lines)

    def _spliced(self, start: int, end: int, lines: list[str]) -> Source:
        return Source("\n".join([*self.lines[:start], *lines, *self.lines[end:]]))


def _is_within(dotted: str, name: str) -> bool:
    return f"{dotted}.".startswith(f"{name}.")


def _is_idle(line: str) -> bool:
    return line.strip()[:1] in ("", "#")


def _reset(statement: str, entry: Entry, value: str) -> str:
    """The statement with another value."""
    name, equals, rest = statement.partition("=")
    if not equals:  # written as `name: value`
        name = entry.path[-1]
    after = rest.partition(entry.typed)[2] if entry.typed else rest
    comment = after[after.index("#") :] if "#" in after else ""
    return _aligned(f"{name.rstrip()} = {value}", len(statement) - len(comment), comment)


def _aligned(setting: str, column: int, comment: str) -> str:
    """
    >>> _aligned("a = 1", 8, "# why"), _aligned("a = 12345", 8, "# why"), _aligned("a = 1", 8, "")
    ('a = 1   # why', 'a = 12345 # why', 'a = 1')
    """
    return f"{setting} ".ljust(column) + comment if comment else setting
