"""The blocks of a note. All text is markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.note import notation
from drawgear.note.formula import Equation


def target(kind: str, number: str) -> str:
    """What a cross-reference calls the block of that kind and number."""
    return f"{kind}:{number}"


@dataclass(frozen=True)
class Heading:
    level: int  # 1 or 2; a part of a project also has 3
    number: str  # empty for the introduction, the conclusions and the references
    text: str
    new_page: bool = False
    is_chapter: bool = False  # in a project, a mechanism's chapters stand at level 2

    @property
    def target(self) -> str:
        return target("heading", self.number or self.text)


@dataclass(frozen=True)
class Paragraph:
    text: str
    leads: bool = False  # stays on the page of what follows


@dataclass(frozen=True)
class Item:
    mark: str
    text: str
    target: str = ""  # of an entry in the list of sources


@dataclass(frozen=True)
class Formula:
    equation: Equation
    sides: tuple[notation.Row, ...]
    number: str
    stop: str  # the punctuation after it

    @property
    def target(self) -> str:
        return target("formula", self.number)


@dataclass(frozen=True)
class Legend:
    """The symbols of the formulas above, one to a line, after the word "where"."""

    lines: tuple[str, ...]


@dataclass(frozen=True)
class Cell:
    text: str
    span: int = 1  # columns


@dataclass(frozen=True)
class Group:
    """A head over several columns, each with a head of its own."""

    text: str
    columns: Sequence[str]


@dataclass(frozen=True)
class Table:
    number: str
    caption: str
    head: tuple[str | Group, ...]
    rows: tuple[tuple[Cell, ...], ...]
    align: str
    bold: frozenset[int]

    @property
    def target(self) -> str:
        return target("table", self.number)

    def is_band(self, row: int) -> bool:
        """Whether that row is a subheading across the table."""
        return len(self.rows[row]) == 1 < len(self.align)


@dataclass(frozen=True)
class Figure:
    number: str
    caption: str
    drawing: Drawing
    legend: str

    @property
    def target(self) -> str:
        return target("figure", self.number)

    @cached_property
    def bounds(self) -> Box:
        return self.drawing.bounds()

    @cached_property
    def states_scale(self) -> bool:
        """Whether it prints a scale factor μ, which is true at one size only."""
        return self.drawing.states_scale


Block: TypeAlias = Heading | Paragraph | Item | Formula | Legend | Table | Figure
