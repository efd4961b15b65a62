"""A worksheet's cells as they were saved, before any of them is taken for a heading."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from drawgear.core.messages import Message
from drawgear.reading.limits import MAX_COLUMNS
from drawgear.reading.text.lenient import MINUSES, trim
from drawgear.reading.values.units import PLAIN_SIGNS, is_unit

BLANKS = ("", "-", "–", "—", "−")
_VALUE = re.compile(f"[-+{MINUSES}]?\\s?[.,]?[0-9]")
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+")

Record = tuple[int, Sequence[str]]  # a row's number and its cells as saved


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    decimal: str


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # as the spreadsheet shows it
    cells: tuple[str, ...]  # trimmed; `quantities.parse_number` reads their numbers
    overflows: bool = False  # more cells than the header has: they may be in wrong columns
    lines: tuple[int, ...] = ()  # of each cell, where they come from several rows
    mistake: Message | None = None  # why it has no data

    def line_of(self, index: int) -> int:
        return self.lines[index] if self.lines else self.number

    def fitted(self, width: int, overflows: bool = False) -> "Row":
        cells = self.cells[:width] + ("",) * (width - len(self.cells))
        return replace(self, cells=cells, overflows=overflows)


class Merge(NamedTuple):
    """Rows by number and columns by index, both ends included."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass(frozen=True)
class Worksheet:
    name: str
    rows: tuple[Row, ...]  # the filled ones
    delimiter: str = ""  # of a text file
    hidden: frozenset[int] = frozenset()  # numbers of rows
    merges: tuple[Merge, ...] = ()


def filled_rows(records: Iterable[Record]) -> Iterator[Row]:
    for number, cells in records:
        if any(cells) and any(trimmed := tuple(map(trim, cells))):
            yield Row(number, trimmed if any(trimmed[MAX_COLUMNS:]) else trimmed[:MAX_COLUMNS])


def is_value(cell: str) -> bool:
    """Whether it begins as a number does.

    >>> [is_value(cell) for cell in ("−0,5", "2013-Л-146", "z1", "1/хв")]
    [True, True, False, False]
    """
    return bool(_VALUE.match(cell)) and not is_unit(cell)


def plain_number(cell: str) -> float | None:
    """
    >>> plain_number("−0,5"), plain_number("5 мм")
    (-0.5, None)
    """
    text = cell.translate(PLAIN_SIGNS)
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def variant_number(cell: str) -> str:
    """The form in which the numbers of variants are compared.

    >>> [variant_number(cell) for cell in ("07", "7,00", "Варіант №7", "7а")]
    ['7', '7', '7', '7а']
    """
    found = re.fullmatch(r"(?:[вv][^\W\d]*)?[\s.№#-]*0*([0-9]+)(?:[.,]0*)?", cell.casefold())
    return found[1] if found else cell.casefold()
