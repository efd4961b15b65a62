"""A group list, a row per student, to a Reading for each row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.messages import Message, message
from drawgear.reading.lists.columns import Column, column_remarks, is_heading, read_columns
from drawgear.reading.lists.headings import fields_meant
from drawgear.reading.lists.rows import Assignment, read_row
from drawgear.reading.lists.spreadsheet import Dialect, Row, read_spreadsheet
from drawgear.reading.schema.base import Base
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.origin import shown
from drawgear.reading.schema.tables import Field
from drawgear.reading.text.decoding import unreadable
from drawgear.reading.text.spelling import match
from drawgear.reading.values.quantities import unit_name, unit_named
from drawgear.reading.values.vocabulary import TOTALS

LIST_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class Group:
    readings: tuple[Reading, ...]
    dialect: Dialect | None
    remarks: tuple[Message, ...]


def read_group(path: Path, base: Base) -> Group:
    """Raises DrawgearError for the list as a whole; a row's mistakes stay in its Reading."""
    sheet = read_spreadsheet(path, is_heading, message("group.wanted"))
    header = sheet.header
    columns = read_columns(sheet, base)
    remarks = list(column_remarks(sheet, columns, base))
    remarks += [message("group.other_sheet", name=shown(name)) for name in sheet.other_sheets]
    rows = [Assignment.of(row, columns, base) for row in sheet.rows if row.cells != header.cells]
    assignments = [assignment for assignment in rows if assignment.cells]
    if assignments and _holds_totals(assignments[-1].row):
        remarks.append(message("group.totals", row=assignments.pop().row.number))
    if not assignments:
        raise unreadable(path, "group.no_rows", line=header.number)
    problems = [*_repeated_columns(columns, assignments), *_wrong_units(columns, assignments)]
    if problems:
        raise DrawgearError(*(replace(one, file=str(path), line=header.number) for one in problems))
    readings = tuple(read_row(assignment, str(path), base) for assignment in assignments)
    return Group(readings, sheet.dialect, tuple(remarks))


def _holds_totals(row: Row) -> bool:
    first = next(filter(None, row.cells))
    return bool(match(first.partition(":")[0], TOTALS))


def _meanings(column: Column, assignments: Sequence[Assignment]) -> list[Field]:
    """The keys that the column is in these rows."""
    sets_of_kinds = dict.fromkeys(assignment.kinds for assignment in assignments)
    return [field for kinds in sets_of_kinds for field in fields_meant(column.read_as, kinds)]


def _repeated_columns(columns: list[Column], assignments: list[Assignment]) -> Iterator[Problem]:
    seen: dict[tuple[str, ...], Column] = {}
    for column in columns:
        name = column.heading.key
        meaning = (name, *(field.dotted for field in _meanings(column, assignments)))
        first = seen.setdefault(meaning, column)
        if first is not column:
            yield problem(
                "",
                "group.repeated_column",
                column=column.title,
                name=name,
                first=first.title,
            )


def _wrong_units(columns: list[Column], assignments: list[Assignment]) -> Iterator[Problem]:
    for column in columns:
        typed = column.heading.unit
        filled = [assignment for assignment in assignments if column in assignment.cells]
        wrong = [field for field in _meanings(column, filled) if not _takes(field, typed)]
        if wrong:
            yield problem(
                "",
                "group.column_unit",
                column=column.title,
                name=wrong[0].name,
                unit=unit_name(wrong[0].rules.unit),
                typed=shown(typed),
            )


def _takes(field: Field, typed_unit: str) -> bool:
    rules = field.rules
    if not typed_unit or not rules.unit:
        return True
    units = [rules.unit]
    if rules.unit_when:
        units.append(rules.unit_when[2])
    return unit_named(typed_unit) in units
