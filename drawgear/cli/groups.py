"""What the commands share when they take a whole group."""

import json
from collections.abc import Sequence
from pathlib import Path

from drawgear.cli.figures import aligned
from drawgear.cli.outcomes import tell_findings
from drawgear.cli.streams import ERROR, REMARK, current_language, tell
from drawgear.export.csv import Cell
from drawgear.export.results import FORMAT
from drawgear.export.summary import summary_columns
from drawgear.project.answers import Answer, answers_of
from drawgear.project.figures import number_text
from drawgear.project.inputs import Inputs, gather
from drawgear.project.summaries import SummaryRow
from drawgear.reading.schema.binding import Reading
from drawgear.reading.schema.origin import shown

_TOLD_APART = ("failed_checks", "error")  # on standard error


def gathered(paths: Sequence[Path], base: Path | None) -> Inputs:
    inputs = gather(paths, base)
    for problem in inputs.problems:
        tell(ERROR, problem)
    for remark in inputs.remarks:
        tell(REMARK, remark)
    return inputs


def calculated(readings: Sequence[Reading], *, warn: bool = True) -> list[Answer]:
    """Each one's mistakes are told as it comes in, and with `warn` its failed checks and remarks."""
    answers = []
    for reading, answer in zip(readings, answers_of(readings), strict=True):
        if warn:
            tell_findings(reading.origin, answer.problems, answer.failed_checks, answer.remarks)
        else:
            tell_findings(reading.origin, answer.problems)
        answers.append(answer)
    return answers


def group_json(rows: Sequence[SummaryRow], answers: Sequence[Answer]) -> str:
    """Each variant's results, or its error, after who it is."""
    items = []
    for row, answer in zip(rows, answers, strict=True):
        who = {name: row.get(name) or None for name in ("row", "student", "group", "variant")}
        items.append(who | (answer.results or {"format": FORMAT, "error": row["error"]}))
    return json.dumps(items, indent=2, allow_nan=False)


def group_text(rows: Sequence[SummaryRow]) -> str:
    """A table for each kind, under the keys of its summary."""
    tables = []
    good = [row for row in rows if not row["error"]]
    for kind in dict.fromkeys(row["kind"] for row in good):
        own = [row for row in good if row["kind"] == kind]
        filled = [name for name in summary_columns(own) if any(row.get(name) not in (None, "") for row in own)]
        columns = [name for name in filled if name not in _TOLD_APART]
        cells = [[_text(row.get(name)) for name in columns] for row in own]
        tables.append("\n".join(aligned([columns, *cells])))
    return "\n\n".join(tables)


def _text(cell: Cell) -> str:
    if isinstance(cell, int | float):
        return number_text(cell, current_language())
    return shown(cell or "")
