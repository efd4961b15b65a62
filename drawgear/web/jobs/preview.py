"""What the page shows after each keystroke: the form, its mistakes, the figures and the checks."""

from collections.abc import Collection
from dataclasses import asdict
from typing import Any

from drawgear.core.errors import DrawgearError, Problem
from drawgear.core.messages import entries
from drawgear.mechanisms.base import Mechanism
from drawgear.mechanisms.live import live_of
from drawgear.project.calculation import Calculation
from drawgear.project.faults import internal_fault
from drawgear.project.figures import figures_of, number_text, verdict_of
from drawgear.reading.schema.tables import fields_of, lead_table, tables_of
from drawgear.web.form.description import describe
from drawgear.web.form.source import Source
from drawgear.web.jobs.labels import column_labels
from drawgear.web.jobs.opening import kind_label
from drawgear.web.jobs.running import problems_json, told
from drawgear.web.jobs.variants import calculation_of, text_of
from drawgear.web.order import Order

_FOUND_DIGITS = 3


def preview(order: Order) -> dict[str, Any]:
    """A variant with mistakes is no refusal here: it still has a form."""
    text = text_of(order)
    source = Source(text)
    problems: tuple[Problem, ...] = ()
    result = None
    try:
        result = _result(calculation_of(order, text), order)
    except DrawgearError as error:
        problems = error.problems
    except Exception as error:
        problems = (internal_fault(error),)
    return {
        "text": text,
        "kind": source.kind,
        "student": source.typed.get("title.student", ""),
        "form": describe(source, order.language),
        "problems": problems_json(problems, order),
        "result": result,
    }


def brief(part: Mechanism, language: str, tried: Collection[str] = ()) -> dict[str, Any]:
    """A part's main figures and its checks. One that merely repeats a field, and is not `tried`, is `given`."""
    fields = fields_of(part.kind).values()
    held = part.variant.origin.entries.keys() - tried
    typed = {field.name for field in fields if field.dotted in held}
    defaults = {field.name: field.default for field in fields}
    summary = part.summary()
    figures = []
    for column, label in column_labels(part.kind, summary, language).items():
        value = summary[column]
        if not isinstance(value, str | None):
            is_given = column in typed or value == defaults.get(column)
            figures.append(label | {"value": number_text(value, language), "given": is_given})
    return {"figures": figures, "checks": [asdict(verdict_of(check, language)) for check in part.checks]}


def _result(calculation: Calculation, order: Order) -> dict[str, Any]:
    language = order.language
    tables = figures_of(calculation.results, calculation.checks, language)
    parts = []
    for part, own in zip(calculation.parts, tables, strict=True):
        live = live_of(part.kind)
        plane = live.plane_title(part)
        described = {
            "kind": part.kind,
            "name": kind_label(part.kind, language),
            "sheets": [{"name": name, "title": _sheet_title(part, name, language)} for name in part.sheet_names],
            "moves": live.moves(part),
            "plane": plane.text(language) if plane else None,
            "sections": [asdict(section) for section in own.sections],
        }
        parts.append(described | brief(part, language))
    return {
        "parts": parts,
        "found": {key: text for part in calculation.parts for key, text in _found(part, language).items()},
        "remarks": [told(notice, order) for notice in calculation.notices],
    }


def _found(part: Mechanism, language: str) -> dict[str, str]:
    """By dotted key, the numbers that the calculation has put in place of empty fields."""
    values = live_of(part.kind).found(part)
    fields = tables_of(part.kind)[lead_table(part.kind)].fields.values()
    return {
        field.dotted: number_text(values[field.name], language, _FOUND_DIGITS)
        for field in fields
        if field.default is None and isinstance(values.get(field.name), int | float)
    }


def _sheet_title(part: Mechanism, name: str, language: str) -> str:
    """A sheet knows its title only once it is laid out, so a kind of several sheets names them in the messages."""
    if len(part.sheet_names) == 1:
        return kind_label(part.kind, language)
    return entries(language).get(f"sheet_labels.{name}", name)
