"""A group list, a row per student, to a Reading for each row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.messages import Listed, Message, message
from drawgear.reading.lists.cells import Dialect, Row, variant_number
from drawgear.reading.lists.columns import (
    Column,
    Role,
    column_remarks,
    read_columns,
    variant_column,
    with_variant_number,
)
from drawgear.reading.lists.foreign import foreign_columns, owners_of
from drawgear.reading.lists.headings import fields_meant, name_of
from drawgear.reading.lists.layouts import table_of
from drawgear.reading.lists.members import with_members
from drawgear.reading.lists.roster import one_list
from drawgear.reading.lists.rows import Assignment, read_row
from drawgear.reading.lists.spreadsheet import Spreadsheet, read_worksheets
from drawgear.reading.lists.unread import unread_numbers
from drawgear.reading.schema.base import Base
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.origin import Origin, shown
from drawgear.reading.schema.tables import Field
from drawgear.reading.text.decoding import unreadable
from drawgear.reading.values.units import factor, unit_name
from drawgear.registry import DEFAULT_KIND


@dataclass(frozen=True)
class Group:
    readings: tuple[Reading, ...]
    dialect: Dialect | None
    remarks: tuple[Message, ...]


def read_group(data: bytes, path: Path, base: Base) -> Group:
    """Raises DrawgearError for the list as a whole; a row's mistakes stay in its Reading."""
    sheet = _read_list(data, path)
    named = read_columns(sheet)
    columns = with_members(sheet, named, _single_kinds(sheet, named, base))
    foreign = foreign_columns(sheet, columns, base)
    columns = [column for column in columns if column not in foreign]
    renamed = [column for column in columns if column not in named]
    columns = with_variant_number(sheet, columns, base)
    rows = [Assignment.of(row, columns, base) for row in sheet.rows]
    assignments = [assignment for assignment in rows if assignment.cells or assignment.record_book]
    if not assignments:
        raise unreadable(path, "group.no_rows", line=sheet.header.number)
    problems = [
        *_repeated_columns(columns, assignments),
        *_wrong_units(columns, assignments),
        *unread_numbers(sheet, columns, assignments),
    ]
    if problems:
        line = None if sheet.in_columns else sheet.header.number
        raise DrawgearError(*(replace(one, file=str(path), line=line) for one in problems))
    remarks = [
        *column_remarks(sheet, [*columns, *foreign], base),
        *map(_foreign_remark, foreign),
        *(message("group.read_as", column=column.title, name=column.read_as) for column in renamed),
        *_row_remarks(columns, assignments),
        *sheet.remarks,
    ]
    readings = (read_row(one, _origin(one.row, sheet, path), base) for one in assignments)
    return Group(tuple(readings), sheet.dialect, tuple(dict.fromkeys(remarks)))


def _read_list(data: bytes, path: Path) -> Spreadsheet:
    worksheets = read_worksheets(data, path, name_of)
    tables = [table for sheet in worksheets if (table := table_of(sheet, name_of))]
    if not tables:
        raise unreadable(path, "table.no_header", wanted=message("group.wanted"))
    table, used = one_list(tables, path)
    others = [sheet.name for sheet in worksheets if sheet.name not in used]
    unread = (message("group.other_sheet", name=shown(name)) for name in others)
    return replace(table, remarks=(*table.remarks, *unread))


def _single_kinds(sheet: Spreadsheet, columns: list[Column], base: Base) -> set[str]:
    """The kinds that are typed for the rows; in a project, the default one stands for the pair."""
    kind_columns = [column for column in columns if column.holds("kind")]
    rows = [Assignment.of(row, kind_columns, base) for row in sheet.rows]
    return {one.kinds[0] if len(one.kinds) == 1 else DEFAULT_KIND for one in rows}


def _origin(row: Row, sheet: Spreadsheet, path: Path) -> Origin:
    index = variant_column(sheet)
    number = "" if index is None else variant_number(row.cells[index])
    name = f"row-{row.number}"
    if sheet.in_columns:
        name = f"variant-{number}" if number else f"column-{row.number}"
    return Origin(str(path), name, row.number, variant_number=number, in_column=sheet.in_columns)


def _foreign_remark(column: Column) -> Message:
    return message("group.foreign", column=column.title, kinds=Listed(tuple(owners_of(column)), "or"))


def _row_remarks(columns: list[Column], assignments: list[Assignment]) -> Iterator[Message]:
    for assignment in assignments:
        stand_in = assignment.stand_in_for_code
        if stand_in and stand_in.role is Role.VARIANT_NUMBER:
            yield message("group.read_as_code", column=stand_in.title)
        if assignment.inferred_kind:
            yield message("schema.kind_inferred", kind=assignment.inferred_kind)
    if any(assignment.record_book for assignment in assignments):
        book = next(column for column in columns if column.role is Role.RECORD_BOOK)
        yield message("group.record_book", column=book.title)


def _meanings(column: Column, assignments: Sequence[Assignment]) -> list[Field]:
    """The keys that the column is in these rows."""
    sets_of_kinds = dict.fromkeys(assignment.kinds for assignment in assignments)
    return [field for kinds in sets_of_kinds for field in fields_meant(column.read_as, kinds)]


def _repeated_columns(columns: list[Column], assignments: list[Assignment]) -> Iterator[Problem]:
    seen: dict[tuple[str, ...], Column] = {}
    for column in columns:
        name = column.heading.key
        meaning = (column.role.name, name, *(field.dotted for field in _meanings(column, assignments)))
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
    return not typed_unit or not field.rules.unit or any(factor(typed_unit, unit) for unit in field.units)
