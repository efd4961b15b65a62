"""The two members of a pair under the indices that they have in a larger train, as z4 and z5."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from drawgear.reading.lists.columns import Column
from drawgear.reading.lists.headings import Heading, fields_named, indexed_symbol, read_heading
from drawgear.reading.lists.spreadsheet import Spreadsheet
from drawgear.reading.schema.origin import shown
from drawgear.reading.values.vocabulary import paired_symbols

_OWN_INDICES = ["1", "2"]


class _Indexed(NamedTuple):
    column: int
    symbol: str
    mark: str  # its index


def with_members(sheet: Spreadsheet, columns: list[Column], kinds: Collection[str]) -> list[Column]:
    """The columns, with such a pair read as members 1 and 2, unless one of `kinds` has those keys."""
    indexed = list(_indexed(sheet))
    renamed: dict[int, str] = {}
    marks: list[str] = []  # of the first symbol that stands twice; they hold for the others too
    for symbol in paired_symbols():
        own = [one for one in indexed if one.symbol == symbol]
        if len({one.mark for one in own}) == len(own) == 2:
            marks = [one.mark for one in own]
            if all(mark.isdecimal() for mark in marks):
                marks.sort(key=int)
        if marks == _OWN_INDICES or not all(one.mark in marks for one in own):
            continue
        if any(all(fields_named(symbol + mark, kind) for mark in marks) for kind in kinds):
            continue
        if any(_is_named(sheet.header.cells[one.column], one) for one in own):
            continue
        renamed |= {one.column: f"{symbol}{marks.index(one.mark) + 1}" for one in own}
    kept = [column for column in columns if column.indices[0] not in renamed]
    for index, name in renamed.items():
        kept.append(Column(shown(sheet.header.cells[index]), name, Heading(name), (index,)))
    return kept


def _is_named(title: str, indexed: _Indexed) -> bool:
    """Whether the heading's words already say which member it is."""
    heading = read_heading(title)
    return heading is not None and heading.key != indexed.symbol + indexed.mark


def _indexed(sheet: Spreadsheet) -> Iterator[_Indexed]:
    for column, title in enumerate(sheet.header.cells):
        if found := indexed_symbol(title):
            yield _Indexed(column, *found)
