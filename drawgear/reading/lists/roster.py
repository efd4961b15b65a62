"""A workbook's tables to one list: a roster is joined to its variants by their numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from drawgear.core.messages import message
from drawgear.reading.lists.cells import Row, variant_number
from drawgear.reading.lists.headings import STUDENT_NAME, VARIANT, is_common, name_of
from drawgear.reading.lists.spreadsheet import Spreadsheet, named_in
from drawgear.reading.schema.origin import shown
from drawgear.reading.text.decoding import unreadable
from drawgear.reading.text.spelling import match
from drawgear.reading.values.vocabulary import NUMBERING


def one_list(tables: Sequence[Spreadsheet], path: Path) -> tuple[Spreadsheet, set[str]]:
    """The list, and the names of the worksheets that it is made of."""
    for roster in filter(_is_roster, tables):
        for variants in filter(_holds_variants, tables):
            return _joined(roster, variants, path), {roster.name, variants.name}
    best = max(tables, key=lambda table: (_has_data(table), len(_names(table))))
    return best, {best.name}


def _names(table: Spreadsheet) -> set[object]:
    return named_in(table.header.cells, name_of)


def _has_data(table: Spreadsheet) -> bool:
    return not all(map(is_common, _names(table)))


def _is_roster(table: Spreadsheet) -> bool:
    names = _names(table)
    own = [name for name in names if not is_common(name)]  # a code at most
    return STUDENT_NAME in names and _number_column(table) is not None and len(own) <= 1


def _holds_variants(table: Spreadsheet) -> bool:
    is_numbered = _number_column(table) is not None
    return is_numbered and _has_data(table) and STUDENT_NAME not in _names(table)


def _number_column(table: Spreadsheet) -> int | None:
    titles = table.header.cells
    for index, title in enumerate(titles):
        if name_of(title) == VARIANT:
            return index
    is_roster = STUDENT_NAME in _names(table)  # whose first column only counts the students
    return 0 if match(titles[0], NUMBERING) and not is_roster else None


def _joined(roster: Spreadsheet, variants: Spreadsheet, path: Path) -> Spreadsheet:
    asked = _number_column(roster) or 0
    offered = _number_column(variants) or 0
    by_number: dict[str, Row] = {}
    for row in variants.rows:
        number = variant_number(row.cells[offered])
        if number and by_number.setdefault(number, row) is not row:
            sheet = shown(variants.name)
            raise unreadable(path, "group.variant_twice", row.number, number=shown(number), sheet=sheet)
    rows = []
    for row in roster.rows:
        data = by_number.get(variant_number(row.cells[asked]))
        if data is None:
            mistake = message("group.no_such_variant", number=shown(row.cells[asked]), sheet=shown(variants.name))
            rows.append(replace(row, mistake=mistake).fitted(len(row.cells) + len(variants.header.cells) - 1))
        else:
            rows.append(_side_by_side(row, data, offered))
    joined = message("group.joined", roster=shown(roster.name), variants=shown(variants.name))
    header = _side_by_side(roster.header, variants.header, offered)
    remarks = (*roster.remarks, *variants.remarks, joined)
    return replace(roster, header=header, rows=tuple(rows), remarks=remarks)


def _side_by_side(student: Row, data: Row, without: int) -> Row:
    cells, lines = zip(*_placed(student), *_placed(data, without), strict=True)
    return replace(student, cells=cells, lines=lines)


def _placed(row: Row, without: int | None = None) -> Iterator[tuple[str, int]]:
    return ((cell, row.line_of(index)) for index, cell in enumerate(row.cells) if index != without)
