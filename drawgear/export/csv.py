"""CSV files."""

import csv
import io
import math
from collections.abc import Iterable, Sequence
from numbers import Integral, Real

Cell = str | int | float | None


def table_csv(rows: Iterable[Sequence[Cell]], delimiter: str = ",", decimal: str = ".", digits: int = 6) -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\r\n")
    writer.writerows([_cell(cell, decimal, digits) for cell in row] for row in rows)
    return text.getvalue()


def _cell(cell: Cell, decimal: str, digits: int) -> str:
    if isinstance(cell, str):
        # A spreadsheet would run such text as a formula; after an apostrophe it stays text.
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    if isinstance(cell, Integral):
        return str(int(cell))
    if isinstance(cell, Real) and math.isfinite(cell):
        return f"{cell:z.{digits}f}".rstrip("0").rstrip(".").replace(".", decimal)
    return ""
