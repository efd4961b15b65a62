"""The sheets, the note and the files of a calculated variant, each made in memory when it is asked for."""

from __future__ import annotations

from collections.abc import Callable, Container
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from drawgear.core import markup
from drawgear.core.messages import Message, message
from drawgear.core.wording import words_of
from drawgear.export.csv import table_csv
from drawgear.export.results import plain, results_json
from drawgear.export.xlsx import workbook
from drawgear.mechanisms.base import Rows
from drawgear.project import exporting
from drawgear.project.calculation import Calculation
from drawgear.project.exporting import Portable
from drawgear.project.workers import HandOver, Maker

if TYPE_CHECKING:
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.document import Document

TILE_PAPERS = ("A4", "A3")

OnStep = Callable[[Message, int, int], None]  # what begins, the steps done and the steps in all


class Rendering:
    """Sheets are numbered through the set, and laid out once each."""

    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.variant = calculation.variant
        with self.variant.origin.locating():
            self.words = words_of(self.variant.language, self.variant.wording)
        self._owners = {name: part for part in calculation.parts for name in part.sheet_names}
        self._sheets: dict[str, Sheet] = {}

    @property
    def sheet_names(self) -> tuple[str, ...]:
        return tuple(self._owners)

    def sheet(self, name: str) -> Sheet:
        if name not in self._sheets:
            part = self._owners[name]
            with part.variant.origin.locating():
                sheet = part.sheet(name, self.words)
            self._sheets[name] = sheet.numbered(self.sheet_names.index(name) + 1, len(self._owners))
        return self._sheets[name]

    def sheets(self) -> dict[str, Sheet]:
        return {name: self.sheet(name) for name in self.sheet_names}

    @cached_property
    def note(self) -> Document:
        from drawgear.note.parts import compose

        sheets = self.sheets()
        with self.variant.origin.locating():
            parts = [part.note_part(self.words, sheets) for part in self.calculation.parts]
            return compose(self.variant, self.words, parts, sheets)

    @cached_property
    def results(self) -> dict[str, Any]:
        """As in results.json: the calculation's, with the facts of the sheets."""
        facts = {
            name: plain({"format": sheet.format, "scale": sheet.scale, **sheet.facts})
            for name, sheet in self.sheets().items()
        }
        results = self.calculation.results | {"sheets": facts}
        if self.calculation.is_project:
            results["parts"] = {
                part.kind: results["parts"][part.kind] | {"sheets": {name: facts[name] for name in part.sheet_names}}
                for part in self.calculation.parts
            }
        return results

    @property
    def notices(self) -> tuple[Message, ...]:
        """The remarks on the wording, the sheets and the note."""
        from drawgear.export.pdf.note import note_remarks

        on_sheets = [remark for sheet in self.sheets().values() for remark in sheet.remarks]
        return (*self.words.remarks, *on_sheets, *note_remarks(self.note))

    def makers(self, *, docx: bool = False, tiles: str | None = None) -> dict[str, Maker]:
        """Every file of the output folder by name, with the function that makes it. `tiles` is a paper format."""
        makers: dict[str, Maker] = {}
        for name in self.sheet_names:
            makers[f"{name}.dxf"] = Portable(partial(self._packed_dxf, name))
            makers[f"{name}.pdf"] = Portable(partial(self._packed_pdf, name))
            if tiles:
                makers[f"{name}.tiles.pdf"] = partial(self._tiles_pdf, name, tiles)
        if self.calculation.is_project:
            makers["sheets.pdf"] = self._sheets_pdf
        makers["note.pdf"] = self._note_pdf
        if docx:
            makers["note.docx"] = self._note_docx
        tables: dict[str, Rows] = {}
        for part in self.calculation.parts:
            for stem, outline in part.outlines().items():
                makers[_free_name(f"{stem}.dxf", part.kind, makers)] = _portable(exporting.outline_dxf, outline)
            for stem, rows in part.tables().items():
                name = _free_name(f"{stem}.csv", part.kind, makers)
                makers[name] = partial(_csv, rows)
                tables[name.removesuffix(".csv")] = rows
        # Where the mark is a comma, Excel takes a CSV's 12.5 for text or a date.
        if tables and self.words("format.decimal_mark") == ",":
            makers["coordinates.xlsx"] = _portable(workbook, tables)
        makers["results.json"] = lambda: results_json(self.results).encode()
        return makers

    def files(
        self,
        *,
        docx: bool = False,
        tiles: str | None = None,
        on_step: OnStep | None = None,
        hand_over: HandOver | None = None,
    ) -> dict[str, bytes]:
        """With `hand_over`, the portable files are begun first, and made elsewhere while the note is written here."""
        makers = self.makers(docx=docx, tiles=tiles)
        handed = [name for name, make in makers.items() if hand_over and isinstance(make, Portable)]
        coming = {}
        made = {}
        for done, name in enumerate(dict.fromkeys([*handed, *makers])):
            if on_step:
                on_step(message("project.making", file=name), done, len(makers))
            make = makers[name]
            if hand_over and isinstance(make, Portable):
                coming[name] = hand_over(make.packed())
            else:
                made[name] = make()
        return {name: made[name] if name in made else coming[name]() for name in makers}

    def _packed_dxf(self, name: str) -> Maker:
        return partial(exporting.sheet_dxf, self._bare(name), self.variant.sheet.dimensions == "native")

    def _packed_pdf(self, name: str) -> Maker:
        return partial(exporting.sheet_pdf, self._bare(name))

    def _bare(self, name: str) -> Sheet:
        """Without what no writer reads, and pickle may not take."""
        return replace(self.sheet(name), facts={}, remarks=(), framed=None)

    def _tiles_pdf(self, name: str, paper: str) -> bytes:
        from drawgear.export.pdf.tiles import tiles_pdf

        return tiles_pdf(self.sheet(name), paper, self.words)

    def _sheets_pdf(self) -> bytes:
        from drawgear.export.pdf.drawing import sheets_pdf

        return sheets_pdf(self.sheets().values(), markup.plain(self.note.name))

    def _note_pdf(self) -> bytes:
        from drawgear.export.pdf.note import note_pdf

        return note_pdf(self.note)

    def _note_docx(self) -> bytes:
        from drawgear.export.word.note import note_docx

        return note_docx(self.note)


def _free_name(name: str, kind: str, taken: Container[str]) -> str:
    """A name that a sheet or an earlier part has taken gets the part's kind before it."""
    return f"{kind}-{name}" if name in taken else name


def _portable(write: Callable[[Any], bytes], content: object) -> Portable:
    return Portable(lambda: partial(write, content))


def _csv(rows: Rows) -> bytes:
    return table_csv(rows).encode()
