"""Building one variant: every output is made in memory, then moved into its folder."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drawgear.core.wording import words_of
from drawgear.export.csv import table_csv
from drawgear.export.results import plain, results_json
from drawgear.project.calculation import Calculation, Source, calculate
from drawgear.project.folder import write_folder
from drawgear.project.naming import safe_name


@dataclass(frozen=True)
class Build:
    """What `build` wrote."""

    calculation: Calculation
    results: dict[str, Any]  # as in results.json
    folder: Path
    files: tuple[Path, ...]
    kept: dict[Path, Path]  # a file that someone else had changed or put there: its new name
    remarks: tuple[str, ...]


def build(source: Source, out: str | os.PathLike[str] = "out", *, docx: bool = False, force: bool = False) -> Build:
    """Writes the sheets, the note and the data of a variant, or of a variant file, to `out/<the file's stem>/`.

    `docx` adds the note for Word. A file there that was edited is kept under a new name, unless `force` is set.
    """
    calculation = calculate(source)
    return build_into(calculation, Path(out) / safe_name(calculation.variant.origin.name), docx=docx, force=force)


def build_into(calculation: Calculation, folder: Path, *, docx: bool, force: bool) -> Build:
    with calculation.variant.origin.locating():
        files, results, remarks = _render(calculation, docx)
    kept = write_folder(folder, files, force=force)
    remarks = tuple(dict.fromkeys(calculation.remarks + remarks))
    return Build(calculation, results, folder, tuple(folder / name for name in files), kept, remarks)


def _render(calculation: Calculation, docx: bool) -> tuple[dict[str, bytes], dict[str, Any], tuple[str, ...]]:
    """The files by name, the results with their sheets, and the remarks on the sheets and the note."""
    from drawgear.export.dxf.document import outline_dxf, sheet_dxf
    from drawgear.export.pdf.drawing import sheet_pdf
    from drawgear.export.pdf.note import note_pdf, note_remarks

    variant, mechanism = calculation.variant, calculation._mechanism
    words = words_of(variant.language, variant.wording)
    sheets = mechanism.sheets(words)
    files = {}
    for stem, sheet in sheets.items():
        files[f"{stem}.dxf"] = sheet_dxf(sheet, native=variant.sheet.dimensions == "native")
        files[f"{stem}.pdf"] = sheet_pdf(sheet)
    note = mechanism.note(words, sheets)
    files["note.pdf"] = note_pdf(note)
    if docx:
        from drawgear.export.word.note import note_docx

        files["note.docx"] = note_docx(note)
    files |= {f"{stem}.dxf": outline_dxf(outline) for stem, outline in mechanism.outlines().items()}
    files |= {f"{stem}.csv": table_csv(rows).encode() for stem, rows in mechanism.tables().items()}
    facts = {stem: {"format": sheet.format, "scale": sheet.scale, **sheet.facts} for stem, sheet in sheets.items()}
    results = calculation.results | {"sheets": plain(facts)}
    files["results.json"] = results_json(results).encode()
    return files, results, (*(remark for sheet in sheets.values() for remark in sheet.remarks), *note_remarks(note))
