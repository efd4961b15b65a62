"""A table as a spreadsheet saves it: CSV in any of Excel's dialects, or xlsx."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from drawgear.reading.limits import MAX_COLUMNS, MAX_ROWS, MAX_TABLE_BYTES
from drawgear.reading.text.decoding import decode, read_bytes, unreadable
from drawgear.reading.text.lenient import trim

_HEADER_WITHIN = 50  # rows that are not empty
_DELIMITERS = ",;\t|"


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    decimal: str


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # as the spreadsheet shows it
    cells: tuple[str, ...]  # trimmed; `quantities.parse_number` reads their numbers
    overflows: bool = False  # it has more cells than the header, so they may stand in the wrong columns


@dataclass(frozen=True)
class Spreadsheet:
    header: Row
    rows: tuple[Row, ...]  # those below the header that are not empty, each as wide as the header
    dialect: Dialect | None  # None for a workbook, and for a single column
    other_sheets: tuple[str, ...] = ()  # of a workbook: those with content, which were not read


def read_spreadsheet(path: Path, is_heading: Callable[[str], bool], wanted: str) -> Spreadsheet:
    """The header is the row with the most cells that `is_heading` knows; what stands above it is a title.

    `wanted` names the expected columns, for the message when no row has one.
    """
    data = read_bytes(path, MAX_TABLE_BYTES)
    if data.startswith(b"PK"):
        found = _from_workbook(data, path, is_heading)
    elif data.startswith(b"\xd0\xcf\x11\xe0"):
        raise unreadable(path, "this is an old (.xls) or password-protected workbook", "Save it as .xlsx or CSV.")
    else:
        found = _from_text(decode(data, path), path, is_heading)
    if found is None:
        raise unreadable(path, "no row names the columns", f"Put a row of headings above the data: {wanted}.")
    return found


def _from_workbook(data: bytes, path: Path, is_heading: Callable[[str], bool]) -> Spreadsheet | None:
    from drawgear.reading.lists.workbook import read_sheets

    sheets = {name: _within_limits(_filled(cells), path) for name, cells in read_sheets(data, path).items()}
    scores = {name: _best_header(rows, is_heading) for name, rows in sheets.items() if rows}
    name = max(scores, key=lambda name: scores[name][0], default=None)
    if name is None or not scores[name][0]:
        return None
    rows = sheets[name][scores[name][1] :]
    width = max(len(row.cells) for row in rows)
    header, *body = (_fitted(row, width) for row in rows)
    return Spreadsheet(header, tuple(body), None, tuple(other for other in scores if other != name))


def _from_text(text: str, path: Path, is_heading: Callable[[str], bool]) -> Spreadsheet | None:
    declared = re.match(r'"?sep=([,;\t|])"?[,;\t ]*(?=\n)', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text

    def merit(delimiter: str) -> tuple[int, int]:
        rows = list(islice(_filled(_records(text[:100_000], delimiter, path, whole=False)), _HEADER_WITHIN))
        known, index = _best_header(rows, is_heading)
        return known, len(rows[index].cells) if known else 0

    delimiter = declared[1] if declared else max(_DELIMITERS, key=merit)
    rows = _within_limits(_filled(_records(text, delimiter, path, whole=True)), path)
    known, index = _best_header(rows, is_heading)
    if not known:
        return None
    header, *body = rows[index:]
    width = len(header.cells)
    # A decimal comma between commas pushes the cells along, and the last of them may well be empty.
    ragged = delimiter == "," and any(len(row.cells) == width for row in body)
    body = [_fitted(row, width, any(row.cells[width:]) or (ragged and len(row.cells) > width)) for row in body]
    return Spreadsheet(header, tuple(body), Dialect(delimiter, _decimal_mark(body, delimiter)) if width > 1 else None)


def _records(text: str, delimiter: str, path: Path, *, whole: bool) -> Iterator[tuple[int, list[str]]]:
    """A quote that is never closed would swallow the rows below; an added last row shows whether one did."""
    number, cells = 0, [""]
    try:
        reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
        for number, cells in enumerate(reader, 1):
            yield number, cells
    except csv.Error:
        if whole:
            raise unreadable(
                path, "a cell is far too long", "Look for a quote that never closes.", number + 1
            ) from None
    if cells and whole:
        raise unreadable(path, "a quote opens in this row and never closes", "Remove it, or close it.", number)


def _filled(records: Iterable[tuple[int, Sequence[str]]]) -> Iterator[Row]:
    for number, cells in records:
        if any(cells) and any(trimmed := tuple(map(trim, cells))):
            yield Row(number, trimmed[:MAX_COLUMNS] if not any(trimmed[MAX_COLUMNS:]) else trimmed)


def _within_limits(rows: Iterable[Row], path: Path) -> list[Row]:
    kept = list(islice(rows, MAX_ROWS + 1))
    if len(kept) > MAX_ROWS or any(len(row.cells) > MAX_COLUMNS for row in kept):
        cause = f"the table is too large: the limit is {MAX_ROWS} rows and {MAX_COLUMNS} columns"
        raise unreadable(path, cause, "Split it, or remove what is not needed.")
    return kept


def _best_header(rows: Sequence[Row], is_heading: Callable[[str], bool]) -> tuple[int, int]:
    """How many headings the best row has, and its index."""
    counts = [
        len({cell for cell in row.cells[:MAX_COLUMNS] if 0 < len(cell) < 200 and is_heading(cell)})
        for row in rows[:_HEADER_WITHIN]
    ]
    return (max(counts), counts.index(max(counts))) if counts else (0, 0)


def _fitted(row: Row, width: int, overflows: bool = False) -> Row:
    return Row(row.number, row.cells[:width] + ("",) * (width - len(row.cells)), overflows)


def _decimal_mark(rows: Sequence[Row], delimiter: str) -> str:
    """The one the cells use. Excel parts cells by something else only where the comma is the decimal mark."""
    marks = [found[1] for row in rows for cell in row.cells if (found := re.fullmatch(r"[-−+]?\d*+([.,])\d++", cell))]
    usual, other = ".," if delimiter == "," else ",."
    return other if marks.count(other) > marks.count(usual) else usual
