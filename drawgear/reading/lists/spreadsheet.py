"""A table as a spreadsheet saves it: CSV in any of Excel's dialects, or a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from drawgear.core.messages import Message
from drawgear.reading.limits import MAX_COLUMNS, MAX_ROWS, MAX_TABLE_BYTES
from drawgear.reading.lists.cells import Dialect, Record, Row, Worksheet, filled_rows
from drawgear.reading.lists.workbook import is_workbook, read_workbook
from drawgear.reading.text.decoding import decode, read_bytes, unreadable

HEADER_WITHIN = 50  # rows that are not empty
LONGEST_HEADING = 200  # characters
_SAMPLE = 100_000  # characters from which the delimiter is told
_DELIMITERS = ",;\t|"
_DECIMAL = re.compile(r"[-−+]?\d*+([.,])\d++")

# What a cell names as a heading, or something false. Cells that name the same count once.
Recognise = Callable[[str], object]


@dataclass(frozen=True)
class Spreadsheet:
    header: Row
    rows: tuple[Row, ...]  # the filled ones below the header, each as wide as it
    dialect: Dialect | None  # None for a workbook, and for a single column
    name: str = ""  # of the worksheet
    in_columns: bool = False  # its rows are the worksheet's columns
    remarks: tuple[Message, ...] = ()


class Header(NamedTuple):
    known: int  # how many headings it has
    position: int  # among the filled rows


def read_spreadsheet(path: Path, is_heading: Callable[[str], bool], wanted: Message) -> Spreadsheet:
    """The header is the row with the most cells that `is_heading` knows; above it is a title.

    `wanted` names the expected columns, for the message when no row has one.
    """

    def recognise(text: str) -> object:
        return is_heading(text) and text

    sheets = read_worksheets(read_bytes(path, MAX_TABLE_BYTES), path, recognise)
    headers = [(best_header(sheet.rows, recognise), sheet) for sheet in sheets]
    if not any(header.known for header, _ in headers):
        raise unreadable(path, "table.no_header", wanted=wanted)
    header, sheet = max(headers, key=lambda pair: pair[0].known)
    return table_under(sheet, sheet.rows[header.position], sheet.rows[header.position + 1 :])


def read_worksheets(data: bytes, path: Path, recognise: Recognise) -> list[Worksheet]:
    """Those with content. A text file is one, whose delimiter is told by its headings."""
    if not is_workbook(data):
        sheets = [_from_text(decode(data, path), path, recognise)]
    else:
        sheets = read_workbook(data, path)
    return [replace(sheet, rows=_within_limits(sheet.rows, path)) for sheet in sheets if sheet.rows]


def best_header(rows: Sequence[Row], recognise: Recognise) -> Header:
    best = Header(known=0, position=0)
    for position, row in enumerate(rows[:HEADER_WITHIN]):
        known = len(named_in(row.cells, recognise))
        if known > best.known:
            best = Header(known, position)
    return best


def named_in(cells: Sequence[str], recognise: Recognise) -> set[object]:
    texts = {cell for cell in cells[:MAX_COLUMNS] if 0 < len(cell) < LONGEST_HEADING}
    return set(filter(None, map(recognise, texts)))


def table_under(sheet: Worksheet, header: Row, body: Sequence[Row]) -> Spreadsheet:
    if not sheet.delimiter:
        width = max(len(row.cells) for row in (header, *body))
        rows = tuple(row.fitted(width) for row in body)
        return Spreadsheet(header.fitted(width), rows, None, sheet.name)
    width = len(header.cells)
    # A decimal comma between commas pushes the cells along, and the last of them may well be empty.
    may_be_pushed = sheet.delimiter == "," and any(len(row.cells) == width for row in body)
    fitted = []
    for row in body:
        surplus = row.cells[width:]
        fitted.append(row.fitted(width, bool(surplus) if may_be_pushed else any(surplus)))
    dialect = Dialect(sheet.delimiter, _decimal_mark(fitted, sheet.delimiter))
    return Spreadsheet(header, tuple(fitted), dialect if width > 1 else None)


def _from_text(text: str, path: Path, recognise: Recognise) -> Worksheet:
    declared = re.match(r'"?sep=([,;\t|])"?[,;\t ]*(?=\n)', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text

    def merit(delimiter: str) -> tuple[int, int, int]:
        """The headings of the best row or column, then how many rows it cuts, and how finely."""
        records = _records(text[:_SAMPLE], delimiter, path, whole=False)
        rows = list(islice(filled_rows(records), HEADER_WITHIN))
        cut = [row for row in rows if len(row.cells) > 1]
        found = best_header(rows, recognise)
        labels = named_in([cell for row in cut for cell in row.cells[:2]], recognise)
        width = len(rows[found.position].cells) if found.known else 0
        return max(found.known, len(labels)), len(cut) if width > 1 else 0, width

    delimiter = declared[1] if declared else max(_DELIMITERS, key=merit)
    rows = filled_rows(_records(text, delimiter, path, whole=True))
    return Worksheet("", _within_limits(rows, path), delimiter)


def _records(text: str, delimiter: str, path: Path, *, whole: bool) -> Iterator[Record]:
    """A quote that never closes swallows the rows below; an added last row shows if one did."""
    number = 0
    cells = [""]
    try:
        reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
        for number, cells in enumerate(reader, 1):
            yield number, cells
    except csv.Error:
        if whole:
            raise unreadable(path, "table.long_cell", line=number + 1) from None
    if cells and whole:
        raise unreadable(path, "table.open_quote", line=number)


def _within_limits(rows: Iterable[Row], path: Path) -> tuple[Row, ...]:
    kept = tuple(islice(rows, MAX_ROWS + 1))
    if len(kept) > MAX_ROWS or any(len(row.cells) > MAX_COLUMNS for row in kept):
        raise unreadable(path, "table.too_large", rows=MAX_ROWS, columns=MAX_COLUMNS)
    return kept


def _decimal_mark(rows: Sequence[Row], delimiter: str) -> str:
    """The one the cells use. Excel parts cells by commas unless the comma is the decimal mark."""
    marks = [found[1] for row in rows for cell in row.cells if (found := _DECIMAL.fullmatch(cell))]
    usual = "." if delimiter == "," else ","
    other = "," if usual == "." else "."
    return other if marks.count(other) > marks.count(usual) else usual
