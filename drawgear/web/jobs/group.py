"""A teacher's list: its answers, and the steps of building it."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from drawgear.core.errors import DrawgearError, refusal
from drawgear.project.answers import answer_of
from drawgear.project.batch import Outcome, build_one, write_summary
from drawgear.project.blank_list import blank_list
from drawgear.project.calculation import accept, calculate
from drawgear.project.faults import internal_fault
from drawgear.project.figure_names import names_of
from drawgear.project.figures import number_text, verdict_of
from drawgear.project.inputs import Inputs, read_list
from drawgear.project.naming import safe_name
from drawgear.project.summaries import dialect_of, summary_file, summary_row
from drawgear.reading.reader import read_base
from drawgear.reading.schema.base import NO_BASE
from drawgear.reading.schema.binding import Reading
from drawgear.reading.values.attachments import attached, last_name
from drawgear.web.jobs.downloads import Download, build_options
from drawgear.web.jobs.labels import column_labels
from drawgear.web.jobs.opening import starter_in
from drawgear.web.jobs.running import problems_json, told
from drawgear.web.limits import MAX_LIST_ROWS
from drawgear.web.order import Order

OUT = "out"


def read(order: Order) -> Inputs:
    """The order's data is the list. The option `base` names the attached file of common settings."""
    base = _base(order)
    inputs = read_list(order.data, str(order.folder / _name(order)), read_base(base) if base else NO_BASE)
    if inputs.problems:
        raise DrawgearError(*inputs.problems)
    if len(inputs.readings) > MAX_LIST_ROWS:
        raise refusal("", "web.long_list", count=len(inputs.readings), most=MAX_LIST_ROWS)
    return inputs


def answers(order: Order) -> dict[str, Any]:
    """A table for each kind in the list, since kinds have different figures."""
    inputs = read(order)
    tables: dict[str, dict[str, Any]] = {}
    mistakes = []
    for reading in inputs.readings:
        row: dict[str, Any] = {"row": reading.origin.row, "name": reading.origin.name}
        try:
            calculation = calculate(accept(reading))
        except Exception as error:
            problems = error.problems if isinstance(error, DrawgearError) else [internal_fault(error)]
            mistakes.append(row | {"problems": problems_json(problems, order)})
            continue
        for part in calculation.parts:
            name = names_of(part.kind, order.language).name
            table = tables.setdefault(part.kind, {"name": name, "columns": {}, "rows": []})
            cells = {column: _cell(part.kind, column, value, order) for column, value in part.summary().items()}
            labels = column_labels(part.kind, cells, order.language)
            table["columns"] |= {column: label for column, label in labels.items() if cells[column]}
            failed = [asdict(verdict_of(check, order.language)) for check in part.checks if not check.passed]
            table["rows"].append(row | {"cells": cells, "failed": failed})
    return {
        "count": len(inputs.readings),
        "tables": list(tables.values()),
        "mistakes": mistakes,
        "remarks": [told(remark, order) for remark in inputs.remarks],
    }


def workbook(order: Order) -> Download:
    """As `drawgear calc LIST -o answers.xlsx` writes it."""
    readings = read(order).readings
    rows = [summary_row(reading, answer_of(reading), order.language) for reading in readings]
    return Download("answers.xlsx", summary_file(rows, ".xlsx", dialect_of(readings), order.language))


def blank(order: Order) -> Download:
    """A list to fill in, with the columns of one kind."""
    name = "list.xlsx"
    return Download(name, blank_list(starter_in(order), Path(name)))


def build_row(order: Order, reading: Reading, name: str) -> Outcome:
    docx = build_options(order)["docx"]
    return build_one(reading, order.folder / OUT / name, docx=docx)


def summarise(order: Order, inputs: Inputs, outcomes: list[Outcome]) -> None:
    write_summary(inputs.readings, outcomes, order.folder / OUT, inputs.dialect, force=False, language=order.language)


def _name(order: Order) -> str:
    return safe_name(last_name(order.name))


def _base(order: Order) -> Path | None:
    try:
        return attached(order.option("base")) if order.option("base") else None
    except ValueError:
        raise refusal("", "web.malformed") from None


def _cell(kind: str, column: str, value: Any, order: Order) -> str:
    if isinstance(value, str):
        return names_of(kind, order.language).word(column, value)
    return "" if value is None else number_text(value, order.language)
