"""A table as an Excel workbook."""

import io
import math
from collections.abc import Collection, Sequence

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from drawgear.export.csv import Cell

_TEXT = "@"  # Excel's format that makes neither a number of 07 nor a date of 21-1
_DECIMALS = 6
_WIDTHS = (12, 40)  # of a column, in characters
_HEADING_HEIGHT = 64  # points: four lines


def table_xlsx(
    name: str, headings: Sequence[str], rows: Sequence[Sequence[Cell]], text_columns: Collection[int] = ()
) -> bytes:
    """Whatever is typed later in `text_columns`, counted from 0, stays text too."""
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = name
    for number, row in enumerate([headings, *rows], 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column)
            if isinstance(value, str) and value:
                cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
                cell.data_type = "s"  # even if it begins as a formula does
                cell.number_format = _TEXT
            elif isinstance(value, int | float) and math.isfinite(value):
                cell.value = round(value, _DECIMALS)
    for index, heading in enumerate(sheet[1]):
        heading.font = Font(bold=True)
        heading.alignment = Alignment(wrap_text=True, horizontal="center", vertical="center")
        texts = [row[index] for row in rows if isinstance(row[index], str)]
        longest = max(map(len, map(str, [*texts, *headings[index].split()])), default=0)
        dimensions = sheet.column_dimensions[get_column_letter(index + 1)]
        dimensions.width = min(max(longest + 3, _WIDTHS[0]), _WIDTHS[1])
        if index in text_columns:
            dimensions.number_format = _TEXT
    sheet.row_dimensions[1].height = _HEADING_HEIGHT
    sheet.freeze_panes = "A2"
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
