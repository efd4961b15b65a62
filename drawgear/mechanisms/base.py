"""What the pipeline asks of a kind of mechanism."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from drawgear.core.checks import Check

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Drawing, Sheet
    from drawgear.note.document import Document

Rows = Sequence[Sequence[str | int | float]]


class Mechanism(ABC):
    """A calculated variant: the constructor takes the Variant and raises DrawgearError if it is impossible.

    Layout and note modules are imported inside the methods that need them, which keeps `calc` quick.
    """

    checks: tuple[Check, ...]
    remarks: tuple[str, ...] = ()  # for the terminal

    @abstractmethod
    def results(self) -> dict[str, Any]:
        """The kind's own sections of results.json, in millimetres and degrees."""

    @abstractmethod
    def summary(self) -> dict[str, str | int | float]:
        """The given data and main figures, as columns of summary.csv."""

    @abstractmethod
    def sheets(self, words: Words) -> dict[str, Sheet]:
        """By file stem."""

    @abstractmethod
    def note(self, words: Words, sheets: Mapping[str, Sheet]) -> Document:
        """The explanatory note, which describes those sheets."""

    def outlines(self) -> dict[str, Drawing]:
        """Parts at 1:1, by file stem."""
        return {}

    def tables(self) -> dict[str, Rows]:
        """CSV files by stem; the first row is the head."""
        return {}
