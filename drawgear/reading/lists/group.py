"""A group list, a row per student, to a Reading for each row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from drawgear.core.errors import DrawgearError, Problem
from drawgear.reading.lists.headings import Heading, heading_meant, read_heading
from drawgear.reading.lists.spreadsheet import Dialect, Row, Spreadsheet, read_spreadsheet
from drawgear.reading.schema.base import SIZES, Base
from drawgear.reading.schema.binding import Reading, bind, kind_of
from drawgear.reading.schema.origin import Entry, Origin, shown
from drawgear.reading.text.decoding import unreadable
from drawgear.reading.text.spelling import listed, match
from drawgear.reading.values.vocabulary import GIVEN_NAMES, NUMBERING, TOTALS, VARIANT_NUMBER
from drawgear.registry import DEFAULT_KIND

LIST_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_BLANKS = ("", "-", "–", "—", "−")


@dataclass(frozen=True)
class Group:
    readings: tuple[Reading, ...]
    dialect: Dialect | None
    remarks: tuple[str, ...]


def read_group(path: Path, base: Base) -> Group:
    """Raises DrawgearError if the list as a whole cannot be read; a row's mistakes stay in its Reading."""
    sheet = read_spreadsheet(path, _is_heading, "student and code, or student, m, z1 and z2")
    columns = _columns(sheet, path, base)
    given_names = [index for index, text in enumerate(sheet.header.cells) if match(text, GIVEN_NAMES)]
    given_names = given_names if any(heading.key == "student" for heading in columns.values()) else []
    rows = [row for row in sheet.rows if row.cells != sheet.header.cells and _cells(row, columns, given_names)]
    remarks = list(_remarks(sheet, columns, given_names, base))
    if rows and match(next(filter(None, rows[-1].cells)).partition(":")[0], TOTALS):
        remarks.append(f"Row {rows.pop().number} holds totals and is ignored.")
    if not rows:
        raise unreadable(path, "the list has headings but no rows", "Add a row for each student.", sheet.header.number)
    readings = tuple(_reading(row, _cells(row, columns, given_names), str(path), base) for row in rows)
    return Group(readings, sheet.dialect, tuple(remarks))


def _is_heading(text: str) -> bool:
    return bool(read_heading(text) or match(text, VARIANT_NUMBER))


def _columns(sheet: Spreadsheet, path: Path, base: Base) -> dict[int, Heading]:
    """The headings that name a key, by index."""
    texts = dict(enumerate(sheet.header.cells))
    named = {index: read_heading(text) for index, text in texts.items() if not _is_numbering(sheet, index)}
    columns = {index: heading for index, heading in named.items() if heading}
    keys = {heading.key.rpartition(".")[2] for heading in columns.values()} | {key.split(".")[-1] for key in base.keys}
    if not keys & {"code", "z1", "aw", "follower"}:  # then the variant's number can only be the code
        columns |= {index: Heading("code") for index, text in texts.items() if match(text, VARIANT_NUMBER)}
    problems = []
    seen: dict[str, str] = {}
    for index, heading in columns.items():
        mistake = None
        if heading.key in seen:
            mistake = f'it holds {heading.key}, as the column "{seen[heading.key]}" does', "Keep one of the two."
        elif not heading.has_own_unit:
            unit = heading.field(DEFAULT_KIND).rules.unit
            mistake = f"{heading.key} is in {unit}, not {shown(heading.unit)}", "Convert the column."
        seen[heading.key] = shown(texts[index])
        if mistake:
            problems.append(Problem(*mistake, f'column "{shown(texts[index])}"', "", str(path), sheet.header.number))
    if problems:
        raise DrawgearError(*problems)
    return columns


def _is_numbering(sheet: Spreadsheet, index: int) -> bool:
    """A first column headed N counts the rows; further on, n is a cam's speed."""
    return bool(match(sheet.header.cells[index], NUMBERING)) and not any(sheet.header.cells[:index])


def _cells(row: Row, columns: dict[int, Heading], given_names: Sequence[int]) -> dict[Heading, str]:
    cells = {heading: row.cells[index] for index, heading in columns.items() if row.cells[index] not in _BLANKS}
    if names := [row.cells[index] for index in given_names if row.cells[index] not in _BLANKS]:
        cells[Heading("student")] = " ".join([cells.get(Heading("student"), ""), *names]).strip()
    return cells


def _reading(row: Row, cells: dict[Heading, str], file: str, base: Base) -> Reading:
    kinds = [Entry(("kind",), text, text, file, row.number) for heading, text in cells.items() if heading.key == "kind"]
    kind = (kind_of(kinds) if kinds else base.kind) or DEFAULT_KIND
    entries, problems = {}, []
    for heading, text in cells.items():
        dotted = heading.field(kind).dotted
        entry = Entry(tuple(dotted.split(".")), text, text, file, row.number)
        if dotted == "gear.code":
            entry = replace(entry, value=_code(text))
            if entry.value is None:
                remedy = "Format the column as text and type the code again."
                problems.append(entry.problem("the spreadsheet has rounded the code's last digits away", remedy))
        if dotted in entries:
            problems.append(entry.problem("two columns give this key", "Keep one of the two."))
        entries[dotted] = entry
    names = [entries[key].value for key in ("title.student", "gear.code", "title.name") if key in entries]
    origin = Origin(file, next(filter(None, names), f"row-{row.number}"), row.number)
    if row.overflows:
        remedy = "Put quotes round a cell that holds the separator, or write decimals with a point."
        cause = "this row has more cells than there are headings"
        return Reading(origin, (Problem(cause, remedy, file=file, line=row.number),))
    return bind(base.under(list(entries.values())), origin, problems)


def _code(text: str) -> str | None:
    """A spreadsheet takes a code for a number: 07 becomes 7 or 7,00, and a long one 2,01E+11."""
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", text):
        return None
    number = re.fullmatch(r'="(\d+)"|(\d+)(?:[.,]0+)?', text)
    return (number[1] or number[2]).zfill(2) if number else text


def _remarks(sheet: Spreadsheet, columns: dict[int, Heading], given_names: Sequence[int], base: Base) -> Iterator[str]:
    for index, text in enumerate(sheet.header.cells):
        if index in columns and match(text, VARIANT_NUMBER):
            yield f'The column "{shown(text)}" is read as the student\'s code.'
        elif index in columns or index in given_names:
            continue
        elif text:
            guess = None if _is_numbering(sheet, index) else heading_meant(text)
            yield f'The column "{shown(text)}" is ignored.' + (f" Did you mean {guess}?" if guess else "")
        elif any(row.cells[index] for row in sheet.rows):
            yield f"Column {index + 1} has no heading and is ignored."
    keys = {heading.key.rpartition(".")[2] for heading in columns.values()}
    if "name" in keys and "student" not in keys:
        yield 'The column "name" is read as the name of the work. For students\' names, head it "student".'
    if "code" in keys and (sizes := [dotted.partition(".")[2] for dotted in SIZES if dotted in base.keys]):
        yield f"In rows with a code, the code replaces the base file's {listed(sizes, 'and')}."
    for name in sheet.other_sheets:
        yield f'The worksheet "{shown(name)}" is not read.'
