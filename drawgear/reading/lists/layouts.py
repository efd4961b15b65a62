"""A worksheet in any usual layout to one header with a row for each student."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from drawgear.core.messages import Listed, Message, message
from drawgear.reading.lists.cells import BLANKS, Row, Worksheet, is_value, plain_number
from drawgear.reading.lists.header import whole_header
from drawgear.reading.lists.headings import STUDENT_NAME, is_common
from drawgear.reading.lists.spreadsheet import Recognise, Spreadsheet, best_header, table_under
from drawgear.reading.lists.turning import turned
from drawgear.reading.schema.origin import shown
from drawgear.reading.text.spelling import match
from drawgear.reading.values.dates import looks_like_date
from drawgear.reading.values.vocabulary import SIGNATURES, TOTALS

_LEAST_NUMBERED = 3  # columns: in fewer, 1 and 2 may be data
_MOST_UNNUMBERED = 3  # columns that were added or removed after the numbering
_SIGNATURE_ROWS = 3  # the last ones, over which a signature may run on


def table_of(sheet: Worksheet, recognise: Recognise) -> Spreadsheet | None:
    """None where nothing in it is a heading."""
    upright = turned(sheet, recognise) or sheet
    found = best_header(upright.rows, recognise)
    if not found.known:
        return None
    header, positions = whole_header(upright.rows, found.position, recognise)
    repeats = {upright.rows[position].cells for position in positions}
    body = [row for row in upright.rows[positions.stop :] if row.cells not in repeats]
    table = table_under(upright, header, body)
    if upright is not sheet:
        dialect = table_under(sheet, sheet.rows[0], sheet.rows).dialect if sheet.delimiter else None
        table = replace(table, dialect=dialect, in_columns=True)
    rows, remarks = _students(table, recognise)
    if table.in_columns:
        remarks += _turning_remarks(table)
    else:
        remarks += _data_above(upright.rows[: positions.start], recognise)
    lines = {row.line_of(index) for row in rows for index in range(len(row.cells))}
    if hidden := sorted(sheet.hidden & lines):
        remarks.append(message("group.hidden_rows", rows=Listed(tuple(hidden)), sheet=shown(sheet.name)))
    return replace(table, rows=tuple(rows), remarks=tuple(remarks))


def _students(table: Spreadsheet, recognise: Recognise) -> tuple[list[Row], list[Message]]:
    """The rows that are students, and remarks on the others."""
    names = [recognise(title) if title else None for title in table.header.cells]
    own = [index for index, name in enumerate(names) if name and not is_common(name)]
    rows: list[Row] = []
    remarks = []
    is_signed = False
    for row in table.rows:
        has_data = any(_is_data(row.cells[index]) for index in own or range(1, len(names)))
        text = " ".join(filter(None, row.cells))
        if _numbers_columns(row, names) and (not rows or STUDENT_NAME in names):
            continue
        is_date = looks_like_date(text) and not any(row.cells[index] for index in own)
        is_aside = is_date or _is_signature(text) or (is_signed and not is_value(row.cells[0]))
        if is_aside and not has_data:
            remarks.append(message("group.no_student", row=row.number, text=shown(text)))
            is_signed = bool(rows) and row in table.rows[-_SIGNATURE_ROWS:]
        elif text and _holds_totals(row):
            remarks.append(message("group.totals", row=row.number))
        else:
            rows.append(row)
            is_signed = False
    return rows, remarks


def _is_data(cell: str) -> bool:
    return bool(re.search(r"\d", cell)) and not looks_like_date(cell) and "__" not in cell


def _numbers_columns(row: Row, names: Sequence[object]) -> bool:
    """The row 1, 2, 3, ... that printed tables have under their headings."""
    filled = {index: cell for index, cell in enumerate(row.cells) if cell not in BLANKS}
    numbers = {index: plain_number(cell.strip("()")) for index, cell in filled.items()}
    if any(number is None and names[index] for index, number in numbers.items()):
        return False
    offsets = [number - index for index, number in numbers.items() if number is not None]
    if not offsets or not all(offset.is_integer() and abs(offset) <= _MOST_UNNUMBERED for offset in offsets):
        return False
    if STUDENT_NAME in names and names.index(STUDENT_NAME) in numbers:
        return len(offsets) > 1
    return len(offsets) >= _LEAST_NUMBERED and len(set(offsets)) == 1


def _is_signature(text: str) -> bool:
    word = re.match(r"\W*([^\W\d_]+)", text)
    is_rule = not re.search(r"[^\W_]", text) and text not in BLANKS
    return is_rule or "__" in text or bool(word and match(word[1], SIGNATURES))


def _holds_totals(row: Row) -> bool:
    first = next(filter(None, row.cells))
    return bool(match(re.split(r"[:\s]", first)[0], TOTALS))


def _turning_remarks(table: Spreadsheet) -> Iterator[Message]:
    yield message("group.in_columns")
    first, *others = table.rows or [table.header]
    for index, title in enumerate(table.header.cells):
        # A CSV file keeps a cell that was merged over all variants in the first one only.
        if len(others) > 1 and first.cells[index] and not any(row.cells[index] for row in others):
            yield message("group.first_only", name=shown(title))


def _data_above(rows: Sequence[Row], recognise: Recognise) -> Iterator[Message]:
    for row in rows:
        cells = [cell for cell in row.cells if cell]
        name = recognise(cells[0].rstrip(":= "))
        if name and not is_common(name) and any(map(is_value, cells[1:])):
            yield message("group.above_header", row=row.number, name=shown(cells[0]))
