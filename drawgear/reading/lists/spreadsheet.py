"""A table as a spreadsheet saves it: CSV in any of Excel's dialects, or xlsx."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from drawgear.core.messages import Message
from drawgear.reading.limits import MAX_COLUMNS, MAX_ROWS, MAX_TABLE_BYTES
from drawgear.reading.text.decoding import decode, read_bytes, unreadable
from drawgear.reading.text.lenient import trim

_HEADER_WITHIN = 50  # rows that are not empty
_LONGEST_HEADING = 200  # characters
_SAMPLE = 100_000  # characters from which the delimiter is told
_DELIMITERS = ",;\t|"
_DECIMAL = re.compile(r"[-−+]?\d*+([.,])\d++")

IsHeading = Callable[[str], bool]
Record = tuple[int, Sequence[str]]  # a row's number and its cells as saved


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    decimal: str


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # as the spreadsheet shows it
    cells: tuple[str, ...]  # trimmed; `quantities.parse_number` reads their numbers
    overflows: bool = False  # more cells than the header has: they may be in wrong columns


@dataclass(frozen=True)
class Spreadsheet:
    header: Row
    rows: tuple[Row, ...]  # the filled ones below the header, each as wide as it
    dialect: Dialect | None  # None for a workbook, and for a single column
    other_sheets: tuple[str, ...] = ()  # of a workbook: those with content, which were not read


@dataclass(frozen=True)
class _Header:
    known: int  # how many of its cells are headings
    position: int  # among the filled rows


def read_spreadsheet(path: Path, is_heading: IsHeading, wanted: Message) -> Spreadsheet:
    """The header is the row with the most cells that `is_heading` knows; above it is a title.

    `wanted` names the expected columns, for the message when no row has one.
    """
    data = read_bytes(path, MAX_TABLE_BYTES)
    if data.startswith(b"PK"):
        found = _from_workbook(data, path, is_heading)
    elif data.startswith(b"\xd0\xcf\x11\xe0"):
        raise unreadable(path, "table.old_workbook")
    else:
        found = _from_text(decode(data, path), path, is_heading)
    if found is None:
        raise unreadable(path, "table.no_header", wanted=wanted)
    return found


def _from_workbook(data: bytes, path: Path, is_heading: IsHeading) -> Spreadsheet | None:
    from drawgear.reading.lists.workbook import read_sheets

    sheets = {}
    for name, cells in read_sheets(data, path).items():
        if rows := _within_limits(_filled(cells), path):
            sheets[name] = rows
    headers = {name: _best_header(rows, is_heading) for name, rows in sheets.items()}
    best = max(headers, key=lambda name: headers[name].known, default=None)
    if best is None or not headers[best].known:
        return None
    rows = sheets[best][headers[best].position :]
    width = max(len(row.cells) for row in rows)
    header, *body = (_fitted(row, width) for row in rows)
    other_sheets = tuple(name for name in sheets if name != best)
    return Spreadsheet(header, tuple(body), None, other_sheets)


def _from_text(text: str, path: Path, is_heading: IsHeading) -> Spreadsheet | None:
    declared = re.match(r'"?sep=([,;\t|])"?[,;\t ]*(?=\n)', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text

    def merit(delimiter: str) -> tuple[int, int]:
        records = _records(text[:_SAMPLE], delimiter, path, whole=False)
        rows = list(islice(_filled(records), _HEADER_WITHIN))
        found = _best_header(rows, is_heading)
        width = len(rows[found.position].cells) if found.known else 0
        return found.known, width

    delimiter = declared[1] if declared else max(_DELIMITERS, key=merit)
    rows = _within_limits(_filled(_records(text, delimiter, path, whole=True)), path)
    found = _best_header(rows, is_heading)
    if not found.known:
        return None
    header, *body = rows[found.position :]
    width = len(header.cells)
    # A decimal comma between commas pushes the cells along, and the last of them may well be empty.
    may_be_pushed = delimiter == "," and any(len(row.cells) == width for row in body)
    fitted = []
    for row in body:
        surplus = row.cells[width:]
        overflows = bool(surplus) if may_be_pushed else any(surplus)
        fitted.append(_fitted(row, width, overflows))
    dialect = Dialect(delimiter, _decimal_mark(fitted, delimiter)) if width > 1 else None
    return Spreadsheet(header, tuple(fitted), dialect)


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


def _filled(records: Iterable[Record]) -> Iterator[Row]:
    for number, cells in records:
        if any(cells) and any(trimmed := tuple(map(trim, cells))):
            yield Row(number, trimmed[:MAX_COLUMNS] if not any(trimmed[MAX_COLUMNS:]) else trimmed)


def _within_limits(rows: Iterable[Row], path: Path) -> list[Row]:
    kept = list(islice(rows, MAX_ROWS + 1))
    if len(kept) > MAX_ROWS or any(len(row.cells) > MAX_COLUMNS for row in kept):
        raise unreadable(path, "table.too_large", rows=MAX_ROWS, columns=MAX_COLUMNS)
    return kept


def _best_header(rows: Sequence[Row], is_heading: IsHeading) -> _Header:
    best = _Header(known=0, position=0)
    for position, row in enumerate(rows[:_HEADER_WITHIN]):
        texts = {cell for cell in row.cells[:MAX_COLUMNS] if 0 < len(cell) < _LONGEST_HEADING}
        known = sum(map(is_heading, texts))
        if known > best.known:
            best = _Header(known, position)
    return best


def _fitted(row: Row, width: int, overflows: bool = False) -> Row:
    return Row(row.number, row.cells[:width] + ("",) * (width - len(row.cells)), overflows)


def _decimal_mark(rows: Sequence[Row], delimiter: str) -> str:
    """The one the cells use. Excel parts cells by commas unless the comma is the decimal mark."""
    marks = [found[1] for row in rows for cell in row.cells if (found := _DECIMAL.fullmatch(cell))]
    usual = "." if delimiter == "," else ","
    other = "," if usual == "." else "."
    return other if marks.count(other) > marks.count(usual) else usual
