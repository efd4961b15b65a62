"""The tables that every kind of variant has."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar

from drawgear.core.errors import Problem
from drawgear.core.messages import message
from drawgear.reading.schema.keys import key
from drawgear.reading.schema.origin import Origin
from drawgear.reading.values.scale import read_scale
from drawgear.registry import DEFAULT_KIND

MAX_TEETH = 5000


@dataclass(frozen=True, kw_only=True)
class TitleTable:
    SHAPES: ClassVar[bool] = False

    designation: str = key("")
    name: str = key("")
    student: str = key("", essential=True)
    supervisor: str = key("", essential=True)
    group: str = key("", essential=True)
    institution: str = key("")
    department: str = key("")
    city: str = key("")
    date: datetime.date | None = key(None)


@dataclass(frozen=True, kw_only=True)
class SheetTable:
    SHAPES: ClassVar[bool] = False

    format: str = key("A1", choices=("A0", "A1", "A2", "A3"))
    scale: str = key("auto", read=read_scale, allowed=message("value.allowed.scale"))
    frame: Path | None = key(None)
    dimensions: str = key("plain", choices=("plain", "native"))


@dataclass(frozen=True, kw_only=True)
class NoteTable:
    SHAPES: ClassVar[bool] = False

    frame: bool = key(True)
    references: tuple[str, ...] = key(())


@dataclass(frozen=True, kw_only=True)
class Variant:
    """One student's assignment, in the file's own units: millimetres and degrees.

    Each kind extends it with its tables, of which the first stands for the kind in a project.
    Paths are already resolved against the file's folder.
    """

    kind: str = key(DEFAULT_KIND, essential=True)
    language: str = key("uk", essential=True, shapes=False)
    wording: Path | None = key(None, shapes=False)
    title: TitleTable = TitleTable()
    sheet: SheetTable = SheetTable()
    note: NoteTable = NoteTable()
    origin: Origin = field(default_factory=Origin, compare=False, repr=False)

    def problems(self) -> Iterator[Problem]:
        """Mistakes between keys that are each valid alone.

        Each names in `keys` the other keys that lead to it or could stand in for it, and is kept back
        while one of those is itself wrong.
        """
        yield from ()

    @classmethod
    def code_keys(cls, code: str) -> Mapping[str, Mapping[str, Any]]:
        """By table, the keys that a student's code stands for, where a key of the kind `names_student`."""
        return {}
