"""summary.csv: a row per student, for Excel."""

from collections.abc import Mapping, Sequence

from drawgear.export.csv import Cell, table_csv
from drawgear.reading.lists.cells import Dialect

SUMMARY = "summary.csv"
_LAST = ("failed_checks", "error", "folder", "variant")


def summary_columns(rows: Sequence[Mapping[str, Cell]]) -> list[str]:
    """Kinds have different figures; the table has the columns of them all."""
    names = dict.fromkeys(name for row in rows for name in row)
    return [name for name in names if name not in _LAST] + [name for name in _LAST if name in names]


def summary_csv(rows: Sequence[Mapping[str, Cell]], dialect: Dialect) -> bytes:
    columns = summary_columns(rows)
    return spreadsheet_csv([columns, *([row.get(name) for name in columns] for row in rows)], dialect)


def spreadsheet_csv(rows: Sequence[Sequence[Cell]], dialect: Dialect) -> bytes:
    text = table_csv(rows, dialect.delimiter, dialect.decimal)
    # Excel needs the byte-order mark to read Unicode, and splits a .csv at tabs only in UTF-16.
    encoding = "utf-16-le" if dialect.delimiter == "\t" else "utf-8"
    return ("\ufeff" + text).encode(encoding, "replace")
