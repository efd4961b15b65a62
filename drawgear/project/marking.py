"""Students' figures held against the right ones."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from drawgear.core import markup
from drawgear.core.errors import DrawgearError, Problem, problem
from drawgear.core.messages import Message, message, message_languages
from drawgear.export.csv import Cell
from drawgear.project.figures import summary_label
from drawgear.project.summaries import OWN_HEADINGS, SummaryRow, headings
from drawgear.reading.limits import MAX_TABLE_BYTES
from drawgear.reading.lists.cells import BLANKS, Row, variant_number
from drawgear.reading.lists.headings import VARIANT, name_of, pieces_of
from drawgear.reading.lists.layouts import table_of
from drawgear.reading.lists.spreadsheet import Spreadsheet, named_in, read_worksheets
from drawgear.reading.schema.origin import shown
from drawgear.reading.text.decoding import read_bytes, unreadable
from drawgear.reading.text.spelling import folded, nearest
from drawgear.reading.values.quantities import NotANumberError, parse_number
from drawgear.reading.values.units import factor, is_unit, unit_named
from drawgear.reading.values.vocabulary import choice_meant

_WHO = ("student", "variant", "code", "row")  # the first that is filled tells whose a row is
_SUMMARY_ROUNDING = 1e-6  # so that the summary's own figures pass at any tolerance


@dataclass(frozen=True)
class Difference:
    column: str  # as the answers head it
    typed: str
    right: str | int | float
    per_cent: float | None = None  # where both are numbers, and the right one is not zero


@dataclass(frozen=True)
class Marked:
    index: int  # of the student's row in the summary
    compared: int
    differences: tuple[Difference, ...]


@dataclass
class Marking:
    students: list[Marked] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # rows that are nobody's
    remarks: list[Message] = field(default_factory=list)


def mark(summary: Sequence[SummaryRow], path: Path, tolerance: float) -> Marking:
    """`path` is the table of answers, and `tolerance` is in per cent of the right figure."""
    names = _ColumnNames(summary)
    table = _read_answers(path, names)
    marking = Marking(remarks=list(table.remarks))
    columns: dict[str, int] = {}
    for index, title in enumerate(table.header.cells):
        name = names.column(title) if title else None
        if name is None:
            if any(row.cells[index] for row in table.rows):
                marking.remarks.append(message("marking.ignored", column=shown(title) or f"#{index + 1}"))
        elif columns.setdefault(name, index) != index:
            first = shown(table.header.cells[columns[name]])
            raise unreadable(path, "group.repeated_column", column=shown(title), name=name, first=first)
    figures = {name: index for name, index in columns.items() if name not in OWN_HEADINGS}
    if not figures or not columns.keys() & set(_WHO):
        raise unreadable(path, "marking.no_columns", table.header.number)
    for row in table.rows:
        cells = {name: row.cells[index] for name, index in columns.items() if row.cells[index] not in BLANKS}
        if not cells:
            continue
        try:
            index = _whose(row, cells, summary, {one.index for one in marking.students})
        except DrawgearError as error:
            marking.problems += [replace(one, file=str(path), line=row.number) for one in error.problems]
            continue
        right = summary[index]
        answered = [name for name in figures if name in cells and right.get(name) not in (None, "")]
        titles = {name: table.header.cells[figures[name]] for name in answered}
        found = (_difference(cells[name], right, name, titles[name], tolerance) for name in answered)
        marking.students.append(Marked(index, len(answered), tuple(filter(None, found))))
    return marking


class _ColumnNames:
    """The summary's columns by key, by heading in any language, by symbol, or by a list's usual names."""

    def __init__(self, summary: Sequence[SummaryRow]) -> None:
        meanings: dict[str, set[str]] = {}
        for column, text in self._spellings(summary):
            meanings.setdefault(folded(text), set()).add(column)
        self.known = {text: min(columns) for text, columns in meanings.items() if len(columns) == 1}
        self.known |= {folded(column): column for row in summary for column in row}

    def column(self, title: str) -> str | None:
        if title.startswith("#"):
            return None
        name = pieces_of(title)[0]
        usual = "variant" if name_of(title) == VARIANT else name_of(title) or ""
        last_word = name.split()[-1] if name else ""
        options = [title, name, usual, usual.rpartition(".")[2], last_word if len(last_word) > 1 else ""]
        return next((self.known[folded(text)] for text in options if folded(text) in self.known), None)

    @staticmethod
    def _spellings(summary: Sequence[SummaryRow]) -> Iterator[tuple[str, str]]:
        kinds = {(str(row["kind"]), column) for row in summary if row["kind"] for column in row}
        for language in message_languages():
            yield from headings(summary, language).items()
            for kind, column in kinds:
                label = summary_label(kind, column, language)
                symbol = markup.plain(label.symbol)
                member = re.search(r"\d", column)
                # The results name one symbol for both members, as d_[a] for da1 and da2.
                indexed = symbol + member[0] if symbol and member and member[0] not in symbol else symbol
                texts = (label.name, indexed, column.rpartition(".")[2])
                yield from ((column, text) for text in texts if text)


def _read_answers(path: Path, names: _ColumnNames) -> Spreadsheet:
    sheets = read_worksheets(read_bytes(path, MAX_TABLE_BYTES), path, names.column)
    tables = [table for sheet in sheets if (table := table_of(sheet, names.column))]
    if not tables:
        raise unreadable(path, "marking.no_columns")
    best = max(tables, key=lambda table: len(named_in(table.header.cells, names.column)))
    others = (message("group.other_sheet", name=shown(one.name)) for one in sheets if one.name != best.name)
    return replace(best, remarks=(*best.remarks, *others))


def _whose(row: Row, cells: Mapping[str, str], summary: Sequence[SummaryRow], done: set[int]) -> int:
    """Namesakes are told apart by their other cells, and then by their order."""
    if row.overflows:
        raise DrawgearError(problem("", "group.overflow"))
    keys = [key for key in _WHO if key in cells and any(one.get(key) for one in summary)]
    if not keys:
        raise DrawgearError(problem("", "marking.nameless"))
    first, *others = keys
    found = [index for index, one in enumerate(summary) if _is_same(one.get(first), cells[first])]
    if not found:
        guess = nearest(cells[first], [str(one.get(first) or "") for one in summary])
        advice = message("schema.did_you_mean", name=shown(guess)) if guess else message("marking.spell")
        raise DrawgearError(Problem(message("marking.stranger", name=shown(cells[first])), advice))
    for key in ("group", *others):
        found = [index for index in found if _is_same(summary[index].get(key), cells.get(key, ""))] or found
    return next((index for index in found if index not in done), found[0])


def _is_same(known: Cell, typed: str) -> bool:
    def form(text: str) -> str:
        return variant_number(re.sub(r"[\W_]", "", folded(text)))

    return known is not None and form(str(known)) == form(typed)


def _difference(typed: str, row: SummaryRow, column: str, title: str, tolerance: float) -> Difference | None:
    right = row[column]
    assert right is not None
    wrong = Difference(shown(title), shown(typed), right)
    if isinstance(right, str):
        return None if folded(typed) == folded(right) or choice_meant(typed, [right]) else wrong
    unit = unit_named(summary_label(str(row["kind"]), column, "en").unit) or ""
    headed = next((piece for piece in pieces_of(title)[1:] if is_unit(piece)), "")
    try:
        value = parse_number(typed, unit)
        if headed and typed[-1].isdigit():
            value *= factor(headed, unit) or 1
    except NotANumberError:
        return wrong
    # A count, as of teeth, is either right or wrong.
    allowed = 0 if isinstance(right, int) else abs(right) * tolerance / 100
    if abs(value - right) <= allowed + _SUMMARY_ROUNDING:
        return None
    if abs(right) <= _SUMMARY_ROUNDING:
        return wrong
    return replace(wrong, per_cent=100 * (value - right) / abs(right))
