"""The workbooks of Excel 97–2003."""

import io
from typing import Any

import xlrd

from drawgear.reading.lists.cells import Merge
from drawgear.reading.lists.workbook import SheetCells, cell_text


def xls_sheets(data: bytes) -> list[SheetCells]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    visible = [sheet for sheet in book.sheets() if not sheet.visibility]
    # `sheet_visible` marks the one that was open.
    visible.sort(key=lambda sheet: not sheet.sheet_visible)
    return [_cells(sheet, book.datemode) for sheet in visible]


def _cells(sheet: Any, date_mode: int) -> SheetCells:
    found = SheetCells(sheet.name)
    for index in range(sheet.nrows):
        texts = [cell_text(_value(cell, date_mode)) for cell in sheet.row(index)]
        if any(texts):
            found.rows[index + 1] = texts
    found.hidden = {index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden}
    for top, below, left, beyond in sheet.merged_cells:
        found.merges.append(Merge(top + 1, below, left, beyond - 1))
    return found


def _value(cell: Any, date_mode: int) -> Any:
    if cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(cell.value, date_mode)
        return moment.time() if cell.value < 1 else moment
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    return cell.value
