"""A calculation's figures and checks as plain data in one language, for a terminal or a page to lay out."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from drawgear.core import markup
from drawgear.core.catalogue import FALLBACK_LANGUAGE, flatten
from drawgear.core.checks import Check
from drawgear.core.messages import message
from drawgear.core.wording import languages, words_of
from drawgear.project.figure_names import Label, Names, SectionNames, names_of
from drawgear.registry import PROJECT

_DIGITS = 4
_MOST_DIGITS = 9
_ROUNDOFF = 1e-9
_SMALL = 0.01  # below it, significant digits are counted rather than decimals


@dataclass(frozen=True)
class Row:
    name: str
    symbol: str  # in markup
    values: tuple[str, ...]  # one for each column; "" where a column has none
    unit: str
    paths: tuple[str, ...]  # of the values in the part's results


@dataclass(frozen=True)
class Section:
    title: str
    columns: tuple[str, ...]  # headings; none for a single column
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Verdict:
    name: str  # the check's
    passed: bool
    word: str  # "passed" or "FAILED"
    title: str  # in markup
    comparison: str  # in markup, as "x_[1] = 0 < 0.298"


@dataclass(frozen=True)
class PartFigures:
    kind: str
    name: str
    sections: tuple[Section, ...]
    verdicts: tuple[Verdict, ...]


def figures_of(results: Mapping[str, Any], checks: Sequence[Check], language: str) -> tuple[PartFigures, ...]:
    """Of a Calculation's results and checks, one for each part. A result with no name or no value is left out."""
    if results["kind"] != PROJECT:
        return (_part(results["kind"], results, checks, language),)
    parts = []
    for kind, own in results["parts"].items():
        own_checks = [check for check in checks if check.name.startswith(f"{kind}.")]
        parts.append(_part(kind, own, own_checks, language))
    return tuple(parts)


def _part(kind: str, results: Mapping[str, Any], checks: Sequence[Check], language: str) -> PartFigures:
    name = names_of(kind, language).name
    verdicts = tuple(verdict_of(check, language) for check in checks)
    return PartFigures(kind, name, sections_of(kind, results, language), verdicts)


def sections_of(kind: str, results: Mapping[str, Any], language: str) -> tuple[Section, ...]:
    names = names_of(kind, language)
    values = flatten(results)
    sections = (_section(section, values, names, language) for section in names.sections)
    return tuple(section for section in sections if section.rows)


def verdict_of(check: Check, language: str) -> Verdict:
    words = words_of(language if language in languages() else FALLBACK_LANGUAGE)
    symbol = words(f"{check.wording}.symbol")
    unit = words(f"{check.wording}.unit")
    digits = _DIGITS if check.passed else _digits_that_differ(check.value, check.limit)
    value = number_text(check.value, language, digits)
    limit = number_text(check.limit, language, digits)
    comparison = f"{symbol} = {value} {check.actual_relation} {with_unit(limit, unit)}"
    word = message("calc.passed") if check.passed else message("calc.failed")
    title = words(f"{check.wording}.title")
    return Verdict(check.name, check.passed, word.text(language), title, comparison)


def summary_label(kind: str, column: str, language: str) -> Label:
    """Of a column of that kind's summary(). One without a name keeps its key."""
    if kind == PROJECT and "." in column:
        part, own = column.split(".", 1)
        label = summary_label(part, own, language)
        return replace(label, name=f"{names_of(part, language).name}: {label.name}")
    names = names_of(kind, language)
    entry = names.summary.get(column, column)
    return names.label(entry) or Label.parse(entry)


def summary_heading(kind: str, column: str, language: str) -> str:
    """The label as plain text: "Centre distance aw, mm"."""
    label = summary_label(kind, column, language)
    named = f"{label.name} {markup.plain(label.symbol)}".strip()
    return f"{named}, {label.unit}" if label.unit else named


def with_unit(number: str, unit: str) -> str:
    """
    >>> with_unit("20", "°"), with_unit("4", "mm"), with_unit("1.2", "")
    ('20°', '4 mm', '1.2')
    """
    return number + unit if unit == "°" else f"{number} {unit}".strip()


def number_text(value: float, language: str, digits: int = _DIGITS) -> str:
    """With a point, as numbers are typed in a variant file.

    >>> [number_text(value, "en") for value in (49.2, 1 / 3, 0.00123456, -1e-12, -math.inf)]
    ['49.2', '0.3333', '0.00123', '0', '-∞']
    """
    if math.isnan(value):
        return message("calc.undefined").text(language)
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if _ROUNDOFF < abs(value) < _SMALL:
        return f"{value:.{digits - 1}g}"
    return f"{value:z.{digits}f}".rstrip("0").rstrip(".")


def _digits_that_differ(value: float, limit: float) -> int:
    """A near miss needs more digits, or it would read 1.2 < 1.2."""
    for digits in range(_DIGITS, _MOST_DIGITS + 1):
        texts = {number_text(number, FALLBACK_LANGUAGE, digits) for number in (value, limit)}
        if len(texts) > 1:
            return digits
    return _DIGITS


def _section(section: SectionNames, values: Mapping[str, Any], names: Names, language: str) -> Section:
    rows = []
    for figure, label in section.labels.items():
        paths = tuple(column.path(figure) for column in section.columns)
        texts = tuple(_text(values.get(path), figure, names, language) for path in paths)
        if any(texts):
            rows.append(Row(label.name, label.symbol, texts, label.unit, paths))
    headings = tuple(column.heading for column in section.columns)
    return Section(section.title, headings if len(headings) > 1 else (), tuple(rows))


def _text(value: Any, figure: str, names: Names, language: str) -> str:
    if isinstance(value, list):
        return ", ".join(filter(None, (_text(item, figure, names, language) for item in value)))
    if isinstance(value, bool):
        answer = message("calc.yes") if value else message("calc.no")
        return answer.text(language)
    if isinstance(value, int | float):
        return number_text(value, language)
    if isinstance(value, str):
        return names.word(figure, value)
    return ""
