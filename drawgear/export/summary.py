"""summary.csv: a row per student, for Excel."""

from collections.abc import Mapping, Sequence

from drawgear.export.csv import Cell, table_csv
from drawgear.reading.lists.spreadsheet import Dialect

SUMMARY = "summary.csv"
_LAST = ("failed_checks", "error", "folder")


def summary_csv(rows: Sequence[Mapping[str, Cell]], dialect: Dialect) -> bytes:
    """Kinds have different figures; the table has the columns of them all."""
    names = dict.fromkeys(name for row in rows for name in row)
    columns = sorted(names, key=lambda name: name in _LAST)
    cells = ([row.get(name) for name in columns] for row in rows)
    text = table_csv([columns, *cells], dialect.delimiter, dialect.decimal)
    # Excel needs the byte-order mark to read Unicode, and splits a .csv at tabs only in UTF-16.
    encoding = "utf-16-le" if dialect.delimiter == "\t" else "utf-8"
    return ("\ufeff" + text).encode(encoding, "replace")
