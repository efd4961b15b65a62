"""Columns that belong to a mechanism which no row of the list builds.

An assignment's table often has the data of the whole course project, and only one part is wanted.
"""

from collections.abc import Sequence

from drawgear.reading.lists.columns import Column, Role
from drawgear.reading.lists.headings import is_common, is_key_of, read_heading
from drawgear.reading.lists.rows import Assignment
from drawgear.reading.lists.spreadsheet import Spreadsheet
from drawgear.reading.schema.base import Base
from drawgear.reading.values.vocabulary import is_decisive
from drawgear.registry import KINDS


def foreign_columns(sheet: Spreadsheet, columns: Sequence[Column], base: Base) -> list[Column]:
    """Those that can be passed over. A decisive key stays, for the binder to refuse."""
    kinds = {kind for row in sheet.rows for kind in Assignment.of(row, columns, base).kinds}
    return [column for column in columns if column.role is Role.KEY and _is_foreign(column, kinds)]


def owners_of(column: Column) -> list[str]:
    """The kinds that know its heading."""
    return [kind for kind in KINDS if is_key_of(column.read_as, kind)]


def _is_foreign(column: Column, kinds: set[str]) -> bool:
    if is_common(column.heading.key) or any(is_key_of(column.read_as, kind) for kind in kinds):
        return False
    headings = {kind: found for kind in KINDS if (found := read_heading(column.read_as, kind))}
    if not headings:  # a project's own key
        return False
    return not any(is_decisive(found.key.rpartition(".")[2], kind) for kind, found in headings.items())
