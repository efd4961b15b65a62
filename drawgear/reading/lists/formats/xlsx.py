"""Excel's xlsx workbooks."""

import io
import re
import zipfile
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from drawgear.reading.limits import MAX_COLUMNS, MAX_ROWS
from drawgear.reading.lists.cells import Merge
from drawgear.reading.lists.workbook import SheetCells, cell_text

# openpyxl's quick, read-only mode passes over these two.
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row(?=[^>]* hidden="(?:1|true)")[^>]* r="(\d+)"')
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')


def xlsx_sheets(data: bytes, archive: zipfile.ZipFile) -> list[SheetCells]:
    values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=False)
    visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
    return [
        _cells(sheet, formulas[sheet.title], archive.read(sheet._worksheet_path))
        for sheet in sorted(visible, key=lambda sheet: sheet is not values.active)
    ]


def _cells(sheet: Any, formulas: Any, xml: bytes) -> SheetCells:
    found = SheetCells(sheet.title, hidden=set(map(int, _HIDDEN_ROW.findall(xml))))
    has_formulas = re.search(rb"<(\w+:)?f[ >]", xml)
    for view in (sheet, formulas):
        view.reset_dimensions()  # the stated size is often wrong
    sources = formulas.iter_rows(values_only=True) if has_formulas else None
    for number, cells in enumerate(sheet.iter_rows(), 1):
        typed = next(sources) if sources else [None] * len(cells)
        # A formula that no spreadsheet has yet calculated stays as typed,
        # so that it is not taken for a blank.
        texts = [
            cell_text(source if cell.value is None and cell.data_type == "n" else cell.value)
            for cell, source in zip(cells[: MAX_COLUMNS + 1], typed, strict=False)
        ]
        if any(texts):
            found.rows[number] = texts
        if len(found.rows) > MAX_ROWS:
            break
    for merged in _MERGE.findall(xml):
        left, top, right, bottom = range_boundaries(merged.decode())
        found.merges.append(Merge(top, bottom, left - 1, right - 1))
    return found
