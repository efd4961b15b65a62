"""A row of a group list to a Reading."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed
from drawgear.reading.lists.columns import STUDENT, WORK, Column
from drawgear.reading.lists.headings import fields_meant
from drawgear.reading.lists.spreadsheet import Row
from drawgear.reading.schema.base import Base
from drawgear.reading.schema.binding import Reading, bind, kind_of
from drawgear.reading.schema.origin import Entry, Origin
from drawgear.reading.schema.tables import kinds_by_lead
from drawgear.registry import DEFAULT_KIND, PROJECT

_CODE_DIGITS = 2  # the fewest that a code has


@dataclass(frozen=True)
class Assignment:
    """A row, with what its headings are read against."""

    row: Row
    cells: Mapping[Column, str]  # the filled ones
    kinds: tuple[str, ...]  # its own, or those that the parts of its project may have

    @classmethod
    def of(cls, row: Row, columns: Sequence[Column], base: Base) -> "Assignment":
        cells = {column: text for column in columns if (text := column.cell(row))}
        kind = _typed_kind("kind", cells) or base.kind
        return cls(row, cells, _part_kinds(cells, base) if kind == PROJECT else (kind,))


def read_row(assignment: Assignment, file: str, base: Base) -> Reading:
    number = assignment.row.number
    entries: dict[str, Entry] = {}
    problems: list[Problem] = []
    ambiguities: list[Problem] = []
    code = None
    for column, text in assignment.cells.items():
        field, *others = fields_meant(column.read_as, assignment.kinds)
        if others:
            options = Listed(tuple(one.dotted for one in (field, *others)), "or")
            mistake = problem("", "group.ambiguous_column", column=column.title, options=options)
            ambiguities.append(replace(mistake, file=file, line=number))
            continue
        entry = Entry(tuple(field.dotted.split(".")), text, text, file, number)
        if field.rules.names_student:
            code = _code(text)
            entry = replace(entry, value=code)
            if code is None:
                problems.append(entry.locate(problem("", "group.rounded_code")))
        if field.dotted in entries:
            problems.append(entry.locate(problem("", "group.repeated_key")))
        entries[field.dotted] = entry
    texts = {dotted: entry.typed for dotted, entry in entries.items()}
    name = texts.get(STUDENT) or code or texts.get(WORK) or f"row-{number}"
    origin = Origin(file, name, number)
    if assignment.row.overflows:
        return Reading(origin, (replace(problem("", "group.overflow"), file=file, line=number),))
    if ambiguities:  # without these cells, the binder would call their keys missing
        return Reading(origin, (*ambiguities, *problems))
    return bind(base.under(list(entries.values())), origin, problems)


def _typed_kind(dotted: str, cells: Mapping[Column, str]) -> str | None:
    """The kind in the column of this key, if it is filled."""
    return next((_kind(text) for column, text in cells.items() if column.holds(dotted)), None)


def _kind(text: str) -> str:
    """A wrong one is left for the binder to refuse."""
    return kind_of([Entry(("kind",), text, text, "", 0)]) or DEFAULT_KIND


def _part_kinds(cells: Mapping[Column, str], base: Base) -> tuple[str, ...]:
    """Every kind, but of those that share a table only the one that its `kind` names."""
    chosen = []
    for table, kinds in kinds_by_lead().items():
        dotted = f"{table}.kind"
        inherited = _kind(base.keys[dotted].value) if dotted in base.keys else None
        typed = _typed_kind(dotted, cells) or inherited
        chosen.append(typed if typed in kinds else kinds[0])
    return tuple(chosen)


def _code(text: str) -> str | None:
    """A spreadsheet takes a code for a number: 07 becomes 7 or 7,00, and a long one 2,01E+11."""
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", text):
        return None
    number = re.fullmatch(r'="(\d+)"|(\d+)(?:[.,]0+)?', text)
    return (number[1] or number[2]).zfill(_CODE_DIGITS) if number else text
