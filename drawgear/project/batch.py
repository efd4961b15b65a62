"""Building many variants, in parallel. One that fails does not stop the others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from drawgear.core.checks import Check
from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import Message
from drawgear.export.csv import Cell
from drawgear.export.results import plain
from drawgear.export.summary import SUMMARY, summary_csv
from drawgear.project.building import build_into
from drawgear.project.calculation import accept, calculate
from drawgear.project.faults import internal_fault
from drawgear.project.folder import write_folder
from drawgear.project.naming import folder_names
from drawgear.project.rendering import OnStep
from drawgear.project.workers import run_all
from drawgear.reading.lists.spreadsheet import Dialect
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.tables import code_field
from drawgear.registry import PROJECT


@dataclass(frozen=True)
class Outcome:
    """What became of one variant. It is small, so a long list's outcomes take little memory."""

    folder: Path
    problems: tuple[Problem, ...] = ()  # why it was not built
    files: tuple[str, ...] = ()
    failed_checks: tuple[Check, ...] = ()
    remarks: tuple[Message, ...] = ()
    kept: dict[Path, Path] = field(default_factory=dict)
    figures: dict[str, Cell] = field(default_factory=dict)


def build_all(
    readings: Sequence[Reading],
    out: Path,
    *,
    docx: bool = False,
    force: bool = False,
    jobs: int | None = None,
    on_step: OnStep | None = None,
) -> Iterator[Outcome]:
    """The outcomes in the order of the readings. `on_step` follows the files of a variant that is built alone."""
    folders = [out / name for name in folder_names((reading.origin.name for reading in readings), [SUMMARY])]
    work = partial(_build_one, docx=docx, force=force, on_step=on_step if len(readings) == 1 else None)
    return run_all(work, list(zip(readings, folders, strict=True)), jobs)


def write_summary(
    readings: Sequence[Reading], outcomes: Sequence[Outcome], out: Path, dialect: Dialect | None, *, force: bool
) -> dict[Path, Path]:
    """Returns the new name of an edited summary that had to be kept."""
    if dialect is None:  # as Excel expects where the sheets' language is spoken
        english = all(reading.variant.language == "en" for reading in readings if reading.variant)
        dialect = Dialect(",", ".") if english else Dialect(";", ",")
    rows = [_summary_row(reading, outcome) for reading, outcome in zip(readings, outcomes, strict=True)]
    return write_folder(out, {SUMMARY: summary_csv(rows, dialect)}, force=force, prune=False)


def _summary_row(reading: Reading, outcome: Outcome) -> dict[str, Cell]:
    typed = {key: entry.value for key, entry in reading.origin.entries.items() if isinstance(entry.value, str)}
    variant = reading.variant
    code = code_field(PROJECT)
    return {
        "row": reading.origin.row,
        "student": variant.title.student if variant else typed.get("title.student"),
        "group": variant.title.group if variant else typed.get("title.group"),
        "code": typed.get(code.dotted) if code else None,
        "kind": variant.kind if variant else None,
        **outcome.figures,
        "failed_checks": " ".join(check.name for check in outcome.failed_checks),
        "error": " | ".join(": ".join(filter(None, (problem.key, problem.cause))) for problem in outcome.problems),
        "folder": "" if outcome.problems else outcome.folder.name,
    }


def _build_one(reading: Reading, folder: Path, *, docx: bool, force: bool, on_step: OnStep | None) -> Outcome:
    try:
        calculation = calculate(accept(reading))
        figures = plain(calculation.summary())
        built = build_into(calculation, folder, docx=docx, force=force, on_step=on_step)
    except DrawgearError as error:
        return Outcome(folder, error.problems)
    except Exception as error:
        return Outcome(folder, (reading.origin.locate(internal_fault(error)),))
    failed = tuple(check for check in calculation.checks if not check.passed)
    return Outcome(folder, (), tuple(path.name for path in built.files), failed, built.notices, built.kept, figures)
