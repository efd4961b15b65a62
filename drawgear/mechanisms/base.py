"""What a project asks of a kind of mechanism."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self

from drawgear.core.checks import Check
from drawgear.core.messages import Message

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Drawing, Sheet
    from drawgear.note.parts import NotePart
    from drawgear.reading.schema.common import Variant

Rows = Sequence[Sequence[str | int | float]]


@dataclass(frozen=True)
class Drive:
    """What the earlier parts of a project have settled about the machine's drive."""

    crank_speed: float | None = None  # rpm
    pair_ratio: float | None = None  # of the gear pair that turns the crank


class Mechanism(ABC):
    """A calculated variant: the constructor takes the Variant and raises DrawgearError if it is impossible.

    Sheets and chapters are imported inside the methods that need them, which keeps `calc` quick.
    """

    variant: Variant
    checks: tuple[Check, ...]
    remarks: tuple[Message, ...] = ()
    sheet_names: tuple[str, ...]  # their files' stems, in order

    @abstractmethod
    def __init__(self, variant: Any) -> None: ...

    @classmethod
    def driven(cls, variant: Any, drive: Drive) -> Self:
        """The mechanism as a part of a project. A kind that takes figures from the drive overrides this."""
        return cls(variant)

    def passes_on(self, drive: Drive) -> Drive:
        """The drive, with what this part adds to it for the later ones."""
        return drive

    @property
    def kind(self) -> str:
        return self.variant.kind

    @abstractmethod
    def results(self) -> dict[str, Any]:
        """The kind's own sections of results.json, in millimetres and degrees."""

    @abstractmethod
    def summary(self) -> dict[str, str | int | float]:
        """The given data and main figures, as columns of summary.csv."""

    @abstractmethod
    def sheet(self, name: str, words: Words) -> Sheet:
        """One of `sheet_names`. The project numbers it."""

    @abstractmethod
    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        """Its share of the explanatory note, which describes those sheets."""

    def outlines(self) -> dict[str, Drawing]:
        """Parts at 1:1, by file stem."""
        return {}

    def tables(self) -> dict[str, Rows]:
        """CSV files by stem; the first row is the head."""
        return {}
