"""Building one variant: every output is made in memory, then moved into its folder."""

import os
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import Message, spoken
from drawgear.project.calculation import Calculation, Source, calculate, speaking
from drawgear.project.exporting import load_writers
from drawgear.project.folder import write_folder
from drawgear.project.naming import safe_name
from drawgear.project.rendering import TILE_PAPERS, OnStep, Rendering
from drawgear.project.workers import second_process


@dataclass(frozen=True)
class Build:
    """What `build` wrote."""

    calculation: Calculation
    results: dict[str, Any]  # as in results.json
    folder: Path
    files: tuple[Path, ...]
    kept: dict[Path, Path]  # a file that someone else had changed or put there: its new name
    notices: tuple[Message, ...]  # the remarks, as data

    @property
    def remarks(self) -> tuple[str, ...]:
        return tuple(spoken(notice, self.calculation.language) for notice in self.notices)


def build(
    source: Source,
    out: str | os.PathLike[str] = "out",
    *,
    docx: bool = False,
    force: bool = False,
    tiles: str | None = None,
    language: str = FALLBACK_LANGUAGE,
) -> Build:
    """Writes the sheets, the note and the data of a variant, or of a variant file, to `out/<the file's stem>/`.

    `docx` adds the note for Word. A file there that was edited is kept under a new name, unless `force` is set.
    `tiles`, "A4" or "A3", adds each sheet over pages of that paper. `language` is that of the errors and the remarks.
    """
    if tiles not in (None, *TILE_PAPERS):
        raise ValueError(f"tiles must be one of {', '.join(TILE_PAPERS)}, not {tiles!r}")
    calculation = calculate(source, language=language)
    folder = Path(out) / safe_name(calculation.variant.origin.name)
    with speaking(language):
        return build_into(calculation, folder, docx=docx, force=force, tiles=tiles)


def build_into(
    calculation: Calculation,
    folder: Path,
    *,
    docx: bool,
    force: bool,
    tiles: str | None = None,
    on_step: OnStep | None = None,
    in_two: bool = False,
) -> Build:
    """`in_two` lets a second process write the sheets' files meanwhile."""
    files, results, notices = _render(calculation, docx, on_step, tiles, in_two)
    kept = write_folder(folder, files, force=force)
    notices = tuple(dict.fromkeys(calculation.notices + notices))
    return Build(calculation, results, folder, tuple(folder / name for name in files), kept, notices)


def _render(
    calculation: Calculation, docx: bool, on_step: OnStep | None, tiles: str | None, in_two: bool
) -> tuple[dict[str, bytes], dict[str, Any], tuple[Message, ...]]:
    """The files by name, the results with their sheets, and the remarks on the sheets and the note."""
    rendering = Rendering(calculation)
    with second_process(load_writers) if in_two else nullcontext() as hand_over:
        files = rendering.files(docx=docx, tiles=tiles, on_step=on_step, hand_over=hand_over)
    return files, rendering.results, rendering.notices
