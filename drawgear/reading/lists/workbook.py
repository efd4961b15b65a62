"""The cells of an xlsx workbook, as text."""

import datetime
import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from drawgear.core.errors import DrawgearError
from drawgear.reading.limits import MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES
from drawgear.reading.text.decoding import unreadable

Cells = list[tuple[int, list[str]]]  # the rows with content, each with its number


def read_sheets(data: bytes, path: Path) -> dict[str, Cells]:
    """The visible sheets by name, the one that was open when it was saved first."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise unreadable(path, "table.large_workbook", kilobytes=MAX_UNPACKED_BYTES // 1024)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            return _visible_sheets(data, archive)
    except DrawgearError:
        raise
    except Exception:  # openpyxl has no error class for a damaged file
        raise unreadable(path, "table.damaged_workbook") from None


def _visible_sheets(data: bytes, archive: zipfile.ZipFile) -> dict[str, Cells]:
    values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=False)
    visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
    return {
        sheet.title: _cells(sheet, formulas[sheet.title], archive.read(sheet._worksheet_path))
        for sheet in sorted(visible, key=lambda sheet: sheet is not values.active)
    }


def _cells(sheet: Any, formulas: Any, xml: bytes) -> Cells:
    rows: dict[int, list[str]] = {}
    has_formulas = re.search(rb"<(\w+:)?f[ >]", xml)
    for view in (sheet, formulas):
        view.reset_dimensions()  # the stated size is often wrong
    sources = formulas.iter_rows(values_only=True) if has_formulas else None
    for number, cells in enumerate(sheet.iter_rows(), 1):
        typed = next(sources) if sources else [None] * len(cells)
        # A formula that no spreadsheet has yet calculated stays as typed,
        # so that it is not taken for a blank.
        texts = [
            _text(source if cell.value is None and cell.data_type == "n" else cell.value)
            for cell, source in zip(cells[: MAX_COLUMNS + 1], typed, strict=False)
        ]
        if any(texts):
            rows[number] = texts
        if len(rows) > MAX_ROWS:
            break
    for merged in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
        column, top, _, bottom = range_boundaries(merged.decode())
        _fill_down(rows, column - 1, top, min(bottom, top + MAX_ROWS))
    return list(rows.items())


def _fill_down(rows: dict[int, list[str]], column: int, top: int, bottom: int) -> None:
    """A cell merged over several rows holds for each of them."""
    if column < len(rows.get(top, ())):
        for cells in filter(None, map(rows.get, range(top + 1, bottom + 1))):
            cells += [""] * (column + 1 - len(cells))
            cells[column] = rows[top][column]


def _text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # the digits that Excel shows
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, datetime.time):  # what Excel makes of the scale 4:1
        return f"{value.hour}:{value.minute}"
    return "" if value is None else str(value)
