"""The cells of an xlsx, xls or ods workbook, as text."""

import contextlib
import datetime
import io
import warnings
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from drawgear.core.errors import DrawgearError
from drawgear.reading.limits import MAX_ROWS, MAX_UNPACKED_BYTES
from drawgear.reading.lists.cells import Merge, Worksheet, filled_rows
from drawgear.reading.text.decoding import OLD_OFFICE, ZIP, foreign_format, unreadable


@dataclass
class SheetCells:
    """What the reader of one format collects."""

    name: str
    rows: dict[int, list[str]] = field(default_factory=dict)  # those with content, by number
    hidden: set[int] = field(default_factory=set)
    merges: list[Merge] = field(default_factory=list)

    def worksheet(self) -> Worksheet:
        for merge in self.merges:
            self._fill_down(merge)
        rows = tuple(filled_rows(self.rows.items()))
        return Worksheet(self.name, rows, "", frozenset(self.hidden), tuple(self.merges))

    def _fill_down(self, merge: Merge) -> None:
        """A cell merged over several rows holds for each of them."""
        if merge.left >= len(self.rows.get(merge.top, ())):
            return
        below = range(merge.top + 1, min(merge.bottom, merge.top + MAX_ROWS) + 1)
        for cells in filter(None, map(self.rows.get, below)):
            cells += [""] * (merge.left + 1 - len(cells))
            cells[merge.left] = self.rows[merge.top][merge.left]


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLD_OFFICE))


def read_workbook(data: bytes, path: Path) -> list[Worksheet]:
    """The visible sheets, the one that was open when it was saved first."""
    if error := foreign_format(data, path):
        raise error
    try:
        # The libraries warn and print about styles and extensions, which are not read.
        with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
            warnings.simplefilter("ignore")
            return [sheet.worksheet() for sheet in _sheets(data, path)]
    except DrawgearError:
        raise
    except Exception:  # they have no common error class for a damaged file
        if data.startswith(OLD_OFFICE):
            raise unreadable(path, "table.old_workbook") from None
        raise unreadable(path, "table.damaged_workbook") from None


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # the digits that Excel shows
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, datetime.time):  # what Excel makes of the scale 4:1
        return f"{value.hour}:{value.minute}"
    return "" if value is None else str(value)


def _sheets(data: bytes, path: Path) -> list[SheetCells]:
    if data.startswith(OLD_OFFICE):
        from drawgear.reading.lists.formats.xls import xls_sheets

        return xls_sheets(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise unreadable(path, "table.large_workbook", kilobytes=MAX_UNPACKED_BYTES // 1024)
    if "content.xml" in archive.namelist():
        from drawgear.reading.lists.formats.ods import ods_sheets

        return ods_sheets(data)
    from drawgear.reading.lists.formats.xlsx import xlsx_sheets

    return xlsx_sheets(data, archive)
