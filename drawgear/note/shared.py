"""The chapters that every kind's note has: initial data, the algorithm, the checks and the parameter table."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words, capitalised
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.note import digits
from drawgear.note.document import Cell, Document
from drawgear.note.flow_chart import Step, flow_chart
from drawgear.note.formula import Symbol

NOTHING = "–"  # in a cell that has no entry


def initial_data(doc: Document, task: str, rows: Iterable[Symbol | tuple[str, str]]) -> None:
    """The chapter: a paragraph that states the task, and a table. A row is a Symbol, or a name and a text."""
    words = doc.words

    def cells(row: Symbol | tuple[str, str]) -> tuple[str, ...]:
        if not isinstance(row, Symbol):
            return capitalised(row[0]), NOTHING, row[1]
        unit = "" if row.unit == "deg" else digits.unit_word(words, row)
        return capitalised(row.meaning) + (unit and f", {unit}"), row.markup, digits.number(words, row)

    doc.chapter(words("note.data.title"))
    doc.paragraph(task, words("note.data.see", table=doc.next_table))
    head = [words(f"note.column.{each}") for each in ("name", "symbol", "value")]
    doc.table(words("note.data.title"), head, map(cells, rows), align="l", label="data")


def algorithm(doc: Document, steps: Sequence[Step], text: str = "") -> None:
    """The chapter with the flow chart; `text` explains it."""
    words = doc.words
    doc.chapter(words("note.flow.title"))
    standard = doc.cite(words("note.standard.flow_charts"))
    doc.paragraph(words("note.flow.see", figure=doc.next_figure, standard=standard), text)
    doc.figure(words("note.flow.caption"), partial(flow_chart, words, steps))


def check_line(words: Words, check: Check) -> str:
    """As "ε = 1.1 < 1.2", with the digits that it takes to tell the value from the limit."""
    value, limit = _check_numbers(words, check)
    unit = words(f"check.{check.name}.unit")
    unit = unit if unit in ("", "°") else f"\u00a0{unit}"
    return f"{_check_symbol(words, check)}\u00a0=\u00a0{value}{unit}\u00a0{check.actual_relation}\u00a0{limit}{unit}"


def _check_symbol(words: Words, check: Check) -> str:
    return _as_symbol(words(f"check.{check.name}.symbol"))


def _as_symbol(text: str) -> str:
    """Sheets have no italics, so what they share with the note may lack the dollars."""
    return text if "$" in text or not text else f"${text}$"


def _check_numbers(words: Words, check: Check) -> tuple[str, str]:
    places = 3
    if not check.passed:
        places = next((n for n in range(3, 10) if round(check.value, n) != round(check.limit, n)), 9)
    value, limit = (words.number(x, places, trim=digits.is_exact(x, places)) for x in (check.value, check.limit))
    return value, limit


def checks_table(doc: Document, checks: Sequence[Check], advice: Mapping[str, str] | None = None) -> None:
    """Inside a chapter: the table of verdicts, then what each failure means and what to change.

    `advice`, by a check's name, stands in place of its usual words.
    """
    words = doc.words
    advice = advice or {}

    def cells(check: Check) -> tuple[str, ...]:
        value, limit = _check_numbers(words, check)
        unit = words(f"check.{check.name}.unit")
        sign = unit if unit == "°" else ""
        return (
            capitalised(words(f"check.{check.name}.title")) + (f", {unit}" if unit != sign else ""),
            f"{_check_symbol(words, check)}\u00a0=\u00a0{value}{sign}",
            f"{check.relation}\u00a0{limit}{sign}",
            words("note.checks.passed" if check.passed else "note.checks.failed"),
        )

    failed = [index for index, check in enumerate(checks) if not check.passed]
    doc.paragraph(words("note.checks.see", table=doc.next_table))
    head = [words(f"note.column.{each}") for each in ("condition", "value", "limit", "verdict")]
    doc.table(words("note.checks.caption"), head, map(cells, checks), align="l", bold=failed, label="checks")
    if not failed:
        doc.paragraph(words("note.checks.all_passed"))
    for check in (checks[index] for index in failed):
        title = capitalised(words(f"check.{check.name}.title"))
        verdict = words("note.checks.failure", title=title, line=check_line(words, check))
        doc.paragraph(verdict, advice.get(check.name) or words(f"check.{check.name}.failure"))


def checks_chapter(doc: Document, checks: Sequence[Check]) -> None:
    doc.chapter(doc.words("note.checks.title"))
    checks_table(doc, checks)


def parameters(doc: Document, table_in: Callable[[Words], ParameterTable]) -> None:
    """The chapter with the sheet's parameter table, each figure with the digits that the note gave it."""
    words = doc.words
    table = table_in(words)
    count = len(table.head.values)

    def cells(row: Row) -> tuple[str | Cell, ...]:
        if not row.values:
            return (row.name,)
        return row.name, _as_symbol(row.symbol) or NOTHING, *(Cell(x, count // len(row.values)) for x in row.values)

    doc.chapter(words("note.parameters.title"))
    doc.paragraph(words("note.parameters.see", table=doc.next_table))
    head = table.head.name, table.head.symbol, *table.head.values
    doc.table(words("note.parameters.caption"), head, map(cells, table.rows), align="l", label="parameters")


def verdict(doc: Document, checks: Sequence[Check]) -> str:
    """The last sentence of a mechanism's conclusions."""
    words = doc.words
    failed = []
    for check in checks:
        if not check.passed:
            title = capitalised(words(f"check.{check.name}.title"))
            failed.append(words("note.conclusions.check", title=title, line=check_line(words, check)))
    if len(failed) == 1:
        return words("note.conclusions.failed_one", check=failed[0])
    if failed:
        return words("note.conclusions.failed", checks="; ".join(failed))
    return words("note.conclusions.passed")
