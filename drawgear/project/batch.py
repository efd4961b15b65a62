"""Building many variants, in parallel. One that fails does not stop the others."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.checks import Check
from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import Listed, Message, message
from drawgear.export.csv import Cell
from drawgear.export.results import plain
from drawgear.export.summary import SUMMARY, summary_csv
from drawgear.project.building import build_into
from drawgear.project.calculation import accept, calculate
from drawgear.project.data_used import data_used
from drawgear.project.faults import internal_fault
from drawgear.project.folder import write_folder
from drawgear.project.naming import folder_names
from drawgear.project.owners import OWNERS, owned_by_others, owners_bytes, read_owners, source_of
from drawgear.project.record import read_record
from drawgear.project.rendering import OnStep
from drawgear.project.summaries import dialect_of, summary_row
from drawgear.project.workers import processes_for, run_all
from drawgear.reading.lists.cells import Dialect
from drawgear.reading.schema.binding import Reading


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
    data: tuple[Message, ...] = ()  # what was really used, a line for each part


def build_all(
    readings: Sequence[Reading],
    out: Path,
    *,
    docx: bool = False,
    force: bool = False,
    tiles: str | None = None,
    jobs: int | None = None,
    on_step: OnStep | None = None,
) -> Iterator[Outcome]:
    """The outcomes in the order of the readings. `on_step` follows the files of a variant that is built alone."""
    names = [reading.origin.name for reading in readings]
    others = _of_other_lists(readings, out, force)
    usual = folder_names(names, [SUMMARY])
    folders = [out / name for name in folder_names(names, [SUMMARY, *others])]
    work = partial(build_one, docx=docx, force=force, tiles=tiles)
    if len(readings) == 1:
        work = partial(work, on_step=on_step, in_two=processes_for(jobs) > 1)
    outcomes = run_all(work, list(zip(readings, folders, strict=True)), jobs)
    for name, outcome in zip(usual, outcomes, strict=True):
        if name != outcome.folder.name and not outcome.problems:
            remark = message("output.namesake", name=name, folder=outcome.folder.name)
            outcome = replace(outcome, remarks=(*outcome.remarks, remark))
        yield outcome


def build_one(
    reading: Reading,
    folder: Path,
    *,
    docx: bool = False,
    force: bool = False,
    tiles: str | None = None,
    on_step: OnStep | None = None,
    in_two: bool = False,
) -> Outcome:
    earlier = [name for name in read_record(folder) if (folder / name).is_file()]
    try:
        calculation = calculate(accept(reading))
        figures = plain(calculation.summary())
        data = data_used(calculation)
        built = build_into(calculation, folder, docx=docx, force=force, tiles=tiles, on_step=on_step, in_two=in_two)
    except DrawgearError as error:
        return Outcome(folder, error.problems)
    except Exception as error:
        return Outcome(folder, (reading.origin.locate(internal_fault(error)),))
    failed = tuple(check for check in calculation.checks if not check.passed)
    remarks = (*built.notices, *_removal_remarks(folder, earlier))
    files = tuple(path.name for path in built.files)
    return Outcome(folder, (), files, failed, remarks, built.kept, figures, data)


def summary_name(readings: Sequence[Reading], out: Path, *, force: bool = False) -> str:
    """The usual one, unless another list's summary has it."""
    others = _of_other_lists(readings, out, force)
    usual = Path(SUMMARY)
    numbered = (usual.with_stem(f"{usual.stem}-{number}").name for number in itertools.count(2))
    return next(name for name in itertools.chain([SUMMARY], numbered) if name not in others)


def write_summary(
    readings: Sequence[Reading],
    outcomes: Sequence[Outcome],
    out: Path,
    dialect: Dialect | None,
    *,
    force: bool,
    language: str = FALLBACK_LANGUAGE,
) -> dict[Path, Path]:
    """Returns the new name of an edited summary that had to be kept."""
    name = summary_name(readings, out, force=force)
    owners = read_owners(out) | {name: source_of(readings[0].origin, out)}
    rows = []
    for reading, outcome in zip(readings, outcomes, strict=True):
        folder = "" if outcome.problems else outcome.folder.name
        rows.append(summary_row(reading, outcome, language) | {"folder": folder})
        if folder:
            owners[folder] = source_of(reading.origin, out)
    files = {name: summary_csv(rows, dialect or dialect_of(readings)), OWNERS: owners_bytes(owners)}
    return write_folder(out, files, force=force, prune=False)


def _of_other_lists(readings: Sequence[Reading], out: Path, force: bool) -> dict[str, str]:
    if force:
        return {}
    origins = {reading.origin.file: reading.origin for reading in readings}
    return owned_by_others(out, {source_of(origin, out) for origin in origins.values()})


def _removal_remarks(folder: Path, earlier: Sequence[str]) -> Iterator[Message]:
    removed = tuple(name for name in earlier if not (folder / name).exists())
    if removed:
        yield message("output.removed", count=len(removed), names=Listed(removed))
    if any(name.endswith(".docx") for name in removed):
        yield message("output.removed_word")
