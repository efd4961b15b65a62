"""LibreOffice's ods workbooks."""

import io
import re
from typing import Any

from odf import opendocument, teletype
from odf.namespaces import OFFICENS, TABLENS, TEXTNS
from odf.style import Style, TableProperties
from odf.table import Table, TableRow

from drawgear.reading.limits import MAX_COLUMNS, MAX_ROWS
from drawgear.reading.lists.cells import Merge
from drawgear.reading.lists.workbook import SheetCells, cell_text

_CELLS = ((TABLENS, "table-cell"), (TABLENS, "covered-table-cell"))


def ods_sheets(data: bytes) -> list[SheetCells]:
    document = opendocument.load(io.BytesIO(data))
    hidden_styles = {
        style.getAttribute("name")
        for style in document.automaticstyles.getElementsByType(Style)
        for properties in style.getElementsByType(TableProperties)
        if properties.getAttrNS(TABLENS, "display") == "false"
    }
    tables = document.spreadsheet.getElementsByType(Table)
    return [_cells(table) for table in tables if table.getAttribute("stylename") not in hidden_styles]


def _cells(table: Any) -> SheetCells:
    found = SheetCells(table.getAttribute("name") or "")
    number = 1
    for row in table.getElementsByType(TableRow):
        repeats = _count(row, "number-rows-repeated")
        texts = _row_texts(row, number, found.merges)
        if any(texts):
            room = MAX_ROWS + 1 - len(found.rows)
            numbers = range(number, number + min(repeats, room))
            found.rows |= {each: list(texts) for each in numbers}
            if row.getAttrNS(TABLENS, "visibility") in ("collapse", "filter"):
                found.hidden.update(numbers)
        number += repeats
    return found


def _row_texts(row: Any, number: int, merges: list[Merge]) -> list[str]:
    texts: list[str] = []
    for cell in row.childNodes:
        if getattr(cell, "qname", None) not in _CELLS:
            continue
        height = _count(cell, "number-rows-spanned")
        width = _count(cell, "number-columns-spanned")
        if height > 1 or width > 1:
            merges.append(Merge(number, number + height - 1, len(texts), len(texts) + width - 1))
        room = MAX_COLUMNS + 1 - len(texts)
        texts += [_text(cell)] * min(_count(cell, "number-columns-repeated"), room)
    while texts and not texts[-1]:
        texts.pop()
    return texts


def _count(element: Any, attribute: str) -> int:
    return int(element.getAttrNS(TABLENS, attribute) or 1)


def _text(cell: Any) -> str:
    sort = cell.getAttrNS(OFFICENS, "value-type")
    if sort in ("float", "percentage", "currency"):
        return cell_text(float(cell.getAttrNS(OFFICENS, "value")))
    if sort == "date":
        return str(cell.getAttrNS(OFFICENS, "date-value")).partition("T")[0]
    if sort == "time":  # what a spreadsheet makes of the scale 4:1
        hours, minutes, *_ = re.findall(r"\d+", cell.getAttrNS(OFFICENS, "time-value"))
        return f"{int(hours)}:{int(minutes)}"
    if sort == "boolean":
        return str(cell.getAttrNS(OFFICENS, "boolean-value"))
    paragraphs = [node for node in cell.childNodes if getattr(node, "qname", None) == (TEXTNS, "p")]
    text = "\n".join(map(teletype.extractText, paragraphs))
    if not text and not paragraphs:  # a formula that was never calculated is not a blank
        return cell.getAttrNS(TABLENS, "formula") or ""
    return text
