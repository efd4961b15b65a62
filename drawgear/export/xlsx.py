"""Tables as an Excel workbook. XlsxWriter loads in a fifth of openpyxl's time, and repeats its bytes."""

import datetime
import io
import math
import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from drawgear.export.csv import Cell

_TEXT = "@"  # Excel's format that makes neither a number of 07 nor a date of 21-1
_DECIMALS = 6
_WIDTHS = (12, 40)  # of a column, in characters
_LINE_HEIGHT = 16  # points
_MOST_HEADING_LINES = 4
_LONGEST_NAME = 31  # of a worksheet
_NO_DATE = datetime.datetime(1980, 1, 1)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def table_xlsx(
    name: str, headings: Sequence[str], rows: Sequence[Sequence[Cell]], text_columns: Collection[int] = ()
) -> bytes:
    """Whatever is typed later in `text_columns`, counted from 0, stays text too."""
    return workbook({name: [headings, *rows]}, text_columns)


def workbook(tables: Mapping[str, Sequence[Sequence[Cell]]], text_columns: Collection[int] = ()) -> bytes:
    """A worksheet for each table, whose first row is the head. Text stays text, even "07" or "=1+1"."""
    import xlsxwriter

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": _NO_DATE})
        head = book.add_format({"bold": True, "text_wrap": True, "align": "center", "valign": "vcenter"})
        text = book.add_format({"num_format": _TEXT})
        for name, rows in tables.items():
            sheet = book.add_worksheet(name[:_LONGEST_NAME])
            _shape(sheet, rows, dict.fromkeys(text_columns, text))
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    if isinstance(cell, str) and cell:
                        sheet.write_string(row, column, _CONTROL.sub(" ", cell), text if row else head)
                    elif isinstance(cell, int | float) and math.isfinite(cell):
                        sheet.write_number(row, column, round(cell, _DECIMALS))
    return buffer.getvalue()


def _shape(sheet: Any, rows: Sequence[Sequence[Cell]], formats: Mapping[int, Any]) -> None:
    """Columns as wide as their text, under a head that stays in view."""
    lines = 1
    for index, heading in enumerate(map(str, rows[0])):
        texts = [cell for row in rows[1:] if isinstance(cell := row[index], str)]
        longest = max(map(len, [*texts, *heading.split()]), default=0)
        width = min(max(longest + 3, _WIDTHS[0]), _WIDTHS[1])
        sheet.set_column(index, index, width, formats.get(index))
        if len(heading) > width:
            lines = _MOST_HEADING_LINES
    sheet.set_row(0, lines * _LINE_HEIGHT)
    sheet.freeze_panes(1, 0)
