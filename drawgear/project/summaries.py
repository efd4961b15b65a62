"""A group's summary: a row for each student, with the main figures."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Protocol

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.checks import Check
from drawgear.core.errors import Problem
from drawgear.core.messages import Listed, message
from drawgear.export.csv import Cell
from drawgear.export.summary import summary_columns, summary_csv
from drawgear.project.figures import summary_heading
from drawgear.reading.lists.cells import Dialect
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.tables import code_field
from drawgear.reading.text.decoding import unreadable
from drawgear.registry import PROJECT

SummaryRow = dict[str, Cell]

SUMMARY_ENDINGS = (".csv", ".xlsx")
# The columns that hold no figure.
OWN_HEADINGS = {
    "row": message("summary.row"),
    "variant": message("summary.variant"),
    "student": message("summary.student"),
    "group": message("summary.group"),
    "code": message("summary.code"),
    "kind": message("summary.kind"),
    "failed_checks": message("summary.failed_checks"),
    "error": message("summary.error"),
    "folder": message("summary.folder"),
}


class Result(Protocol):
    """What came of calculating or building a variant."""

    @property
    def problems(self) -> tuple[Problem, ...]: ...
    @property
    def figures(self) -> dict[str, Cell]: ...
    @property
    def failed_checks(self) -> tuple[Check, ...]: ...


def summary_row(reading: Reading, result: Result, language: str = FALLBACK_LANGUAGE) -> SummaryRow:
    """`language` is that of its error."""
    origin = reading.origin
    typed = {key: entry.value for key, entry in origin.entries.items() if isinstance(entry.value, str)}
    variant = reading.variant
    code = code_field(PROJECT)
    errors = (_error_text(problem.in_language(language)) for problem in result.problems)
    row: SummaryRow = {
        "row": origin.row,
        "student": variant.title.student if variant else typed.get("title.student"),
        "group": variant.title.group if variant else typed.get("title.group"),
        "code": typed.get(code.dotted) if code else None,
        "kind": variant.kind if variant else None,
        **result.figures,
        "failed_checks": " ".join(check.name for check in result.failed_checks),
        "error": " | ".join(errors),
    }
    if origin.variant_number:
        row["variant"] = origin.variant_number
    return row


def _error_text(problem: Problem) -> str:
    return ": ".join(filter(None, (problem.key, problem.cause)))


def headings(rows: Sequence[SummaryRow], language: str) -> dict[str, str]:
    """Each column in order, in words. One that kinds name differently has all their names."""
    found = {}
    for column in summary_columns(rows):
        kinds = dict.fromkeys(str(row["kind"]) for row in rows if column in row and row["kind"])
        if column in OWN_HEADINGS:
            found[column] = OWN_HEADINGS[column].text(language)
        else:
            names = dict.fromkeys(summary_heading(kind, column, language) for kind in kinds)
            found[column] = Listed(tuple(names), "or").text(language)
    return found


def summary_file(rows: Sequence[SummaryRow], ending: str, dialect: Dialect, language: str) -> bytes:
    """A CSV file is headed by the columns' keys, for programs; a workbook by words."""
    if ending.lower() == ".csv":
        return summary_csv(rows, dialect)
    from drawgear.export.xlsx import table_xlsx

    named = headings(rows, language)
    cells = [[row.get(column) for column in named] for row in rows]
    return table_xlsx(message("summary.sheet").text(language), list(named.values()), cells)


def check_summary_path(path: Path, inputs: Iterable[Path]) -> None:
    """Raises DrawgearError where no summary can go."""
    if path.suffix.lower() not in SUMMARY_ENDINGS:
        raise unreadable(path, "summary.ending", endings=Listed(SUMMARY_ENDINGS, "or"))
    if path.resolve() in [one.resolve() for one in inputs]:
        raise unreadable(path, "summary.is_input")


def usual_dialect(languages: Iterable[str]) -> Dialect:
    """As Excel expects where these languages are spoken."""
    if all(language == "en" for language in languages):
        return Dialect(",", ".")
    return Dialect(";", ",")


def dialect_of(readings: Sequence[Reading]) -> Dialect:
    return usual_dialect(reading.variant.language for reading in readings if reading.variant)
