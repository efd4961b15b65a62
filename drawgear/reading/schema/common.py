"""The tables that every kind of variant has."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from drawgear.core.errors import Problem
from drawgear.reading.schema.keys import key
from drawgear.reading.schema.origin import Origin

MAX_TEETH = 5000


@dataclass(frozen=True, kw_only=True)
class TitleTable:
    designation: str = key("", meaning="document code in the title block")
    name: str = key("", meaning="name of the work", default_text="by kind")
    student: str = key("", meaning="who made it")
    supervisor: str = key("", meaning="who checks it")
    group: str = key("", meaning="the student's group")
    institution: str = key("", meaning="university or college")
    department: str = key("", meaning="department")
    city: str = key("", meaning="city on the title page")
    date: datetime.date | None = key(None, meaning="date in the title block; its year goes on the title page")


@dataclass(frozen=True, kw_only=True)
class SheetTable:
    format: str = key("A1", meaning="paper size", choices=("A0", "A1", "A2", "A3"))
    scale: str = key("auto", meaning='scale of the main view, as "4:1"')
    frame: Path | None = key(None, meaning="a department's own frame, as DXF")
    dimensions: str = key("plain", meaning="lines and text, or DIMENSION entities", choices=("plain", "native"))


@dataclass(frozen=True, kw_only=True)
class NoteTable:
    frame: bool = key(True, meaning="ESKD frames, or plain margins")
    references: tuple[str, ...] = key((), meaning="sources to list after the standards")


@dataclass(frozen=True, kw_only=True)
class Variant:
    """One student's assignment, in the file's own units: millimetres and degrees.

    Each kind extends it with its tables. Paths are already resolved against the file's folder.
    """

    kind: str = key("cylindrical", meaning="kind of mechanism")
    language: str = key("uk", meaning="language of the sheets and the note")
    wording: Path | None = key(None, meaning="a file of entries that replace the built-in wording")
    title: TitleTable = TitleTable()
    sheet: SheetTable = SheetTable()
    note: NoteTable = NoteTable()
    origin: Origin = field(default_factory=Origin, compare=False, repr=False)

    def problems(self) -> Iterator[Problem]:
        """Mistakes between keys that are each valid alone."""
        yield from ()
