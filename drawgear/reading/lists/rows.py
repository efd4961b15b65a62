"""A row of a group list to a Reading."""

import datetime
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed, Message, message
from drawgear.reading.lists.cells import Row, plain_number
from drawgear.reading.lists.columns import STUDENT, WORK, Column, Role
from drawgear.reading.lists.headings import fields_meant, is_key_of
from drawgear.reading.schema.base import Base
from drawgear.reading.schema.binding import Reading, bind, kind_of
from drawgear.reading.schema.origin import Entry, Origin
from drawgear.reading.schema.placing import kind_entry, likeliest_kind
from drawgear.reading.schema.tables import Field, code_field, fields_of, kinds_by_lead, lead_table, own_tables
from drawgear.reading.values.dates import looks_like_date
from drawgear.reading.values.units import factor
from drawgear.registry import DEFAULT_KIND, PROJECT

_FEWEST_TELLING = 3  # columns that tell a kind; fewer may be stray ones beside a student's code
_CODE_DIGITS = 2  # the fewest that a code has


@dataclass(frozen=True)
class Assignment:
    """A row, with what its headings are read against."""

    row: Row
    cells: Mapping[Column, str]  # the filled ones that are keys
    kinds: tuple[str, ...]  # its own, or those that the parts of its project may have
    inferred_kind: str | None = None  # told by its columns alone
    record_book: str = ""  # where that only names the student

    @classmethod
    def of(cls, row: Row, columns: Sequence[Column], base: Base) -> "Assignment":
        filled = {column: text for column in columns if (text := column.cell(row))}
        cells = {column: text for column, text in filled.items() if column.role is Role.KEY}
        typed = _typed_kind("kind", cells)
        inferred = None if typed or base.has_kind or _gives_mechanism(base) else _kind_by_columns(cells)
        kind = typed or inferred or base.kind
        kinds = _part_kinds(cells, base) if kind == PROJECT else (kind,)
        stand_ins = {column: text for column, text in filled.items() if column not in cells}
        if stand_ins and _needs_code(cells, kinds):
            return cls(row, cells | stand_ins, kinds, inferred)
        books = [text for column, text in stand_ins.items() if column.role is Role.RECORD_BOOK]
        return cls(row, cells, kinds, inferred, books[0] if books else "")

    @property
    def stand_in_for_code(self) -> Column | None:
        return next((column for column in self.cells if column.role is not Role.KEY), None)


def read_row(assignment: Assignment, origin: Origin, base: Base) -> Reading:
    """`origin` names the row unless one of its cells does."""
    row = assignment.row
    entries: dict[str, Entry] = {}
    problems: list[Problem] = []
    ambiguities: list[Problem] = []
    remarks: list[Message] = []
    code = None
    for column, text in assignment.cells.items():
        line = row.line_of(column.indices[0])
        field, *others = _meanings(column, assignment, base, remarks)
        if others:
            options = Listed(tuple(one.dotted for one in (field, *others)), "or")
            mistake = problem("", "group.ambiguous_column", column=column.title, options=options)
            ambiguities.append(replace(mistake, file=origin.file, line=line))
            continue
        value = _with_unit(text, column, field)
        entry = Entry(tuple(field.dotted.split(".")), value, value, origin.file, line)
        if _is_stray_date(text, field):
            problems.append(entry.locate(problem("", "group.date", column=column.title)))
            entry = replace(entry, value=None)
        elif field.rules.names_student:
            code = _code(text)
            entry = replace(entry, value=code)
            if code is None:
                problems.append(entry.locate(problem("", "group.rounded_code")))
        if field.dotted in entries:
            problems.append(entry.locate(problem("", "group.repeated_key")))
        entries[field.dotted] = entry
    if assignment.inferred_kind:
        entries["kind"] = kind_entry(assignment.inferred_kind, origin.file, row.number)
    texts = {dotted: entry.typed for dotted, entry in entries.items()}
    name = texts.get(STUDENT) or code or assignment.record_book or texts.get(WORK) or origin.name
    origin = replace(origin, name=name, remarks=tuple(remarks))
    if whole := _row_problem(row):
        return Reading(replace(origin, entries=entries), (replace(whole, file=origin.file, line=row.number),))
    if ambiguities:  # without these cells, the binder would call their keys missing
        return Reading(replace(origin, entries=entries), (*ambiguities, *problems))
    return bind(base.under(list(entries.values())), origin, problems)


def _row_problem(row: Row) -> Problem | None:
    if row.mistake:
        return Problem(row.mistake, message("group.correct_number"))
    return problem("", "group.overflow") if row.overflows else None


def _meanings(column: Column, assignment: Assignment, base: Base, remarks: list[Message]) -> Sequence[Field]:
    """Of a heading that fits several parts: the default kind's own table, or the parts present."""
    fields = fields_meant(column.read_as, assignment.kinds)
    if len(fields) == 1:
        return fields
    tables = _tables_in_use(assignment, base)
    present = [field for field in fields if field.table in tables]
    for field in present or fields:
        if field.table == lead_table(DEFAULT_KIND):
            if others := tuple(other.dotted for other in present if other is not field):
                options = Listed(others, "or")
                remarks.append(message("group.first_part", column=column.title, name=field.dotted, options=options))
            return [field]
    return present or fields


def _tables_in_use(assignment: Assignment, base: Base) -> set[str]:
    """All the tables of the parts that the row or the base file surely has."""
    typed = {dotted.partition(".")[0] for dotted in base.keys}
    shared = []  # the default kind's keys whose headings fit other parts too
    for column in assignment.cells:
        fields = fields_meant(column.read_as, assignment.kinds)
        if len(fields) == 1:
            typed.add(fields[0].table)
        else:
            shared += [field for field in fields if field.table == lead_table(DEFAULT_KIND)]
    if len(shared) > 1 and any(field.rules.defines for field in shared):
        typed.add(lead_table(DEFAULT_KIND))
    present = [kind for kind in assignment.kinds if lead_table(kind) in typed]
    return {table for kind in present for table in own_tables(kind)}


def _with_unit(text: str, column: Column, field: Field) -> str:
    """A bare number takes its heading's unit, where that is not the key's own."""
    sizes = {factor(column.heading.unit, unit) for unit in field.units} - {None}
    if sizes and 1 not in sizes and plain_number(text) is not None:
        return f"{text} {column.heading.unit}"
    return text


def _is_stray_date(text: str, field: Field) -> bool:
    if field.type is datetime.date:
        return False
    # As the number of a group or a document, 09.03.01 is no date.
    is_free_text = field.type is str and not field.rules.names_student
    return looks_like_date(text, short_year=not is_free_text)


def _needs_code(cells: Mapping[Column, str], kinds: tuple[str, ...]) -> bool:
    coded = tuple(kind for kind in kinds if code_field(kind))
    own = [column for column in cells if any(is_key_of(column.read_as, kind) for kind in coded)]
    fields = [field for column in own for field in fields_meant(column.read_as, coded)]
    return bool(coded) and not any(field.rules.defines for field in fields)


def _gives_mechanism(base: Base) -> bool:
    fields = fields_of(base.kind)
    return any(fields[dotted].rules.defines for dotted in base.keys if dotted in fields)


def _kind_by_columns(cells: Mapping[Column, str]) -> str | None:
    def keys_in(kind: str) -> list[Field]:
        own = [column for column in cells if is_key_of(column.read_as, kind)]
        return [fields_meant(column.read_as, (kind,))[0] for column in own]

    kind = likeliest_kind(keys_in)
    if kind is None:
        return None
    own = [field for field in keys_in(kind) if field.table in own_tables(kind)]
    return kind if len(own) >= _FEWEST_TELLING else None


def _typed_kind(dotted: str, cells: Mapping[Column, str]) -> str | None:
    """The kind in the column of this key, if it is filled."""
    return next((_kind(text) for column, text in cells.items() if column.holds(dotted)), None)


def _kind(text: str) -> str:
    """A wrong one is left for the binder to refuse."""
    return kind_of([Entry(("kind",), text, text, "", 0)]) or DEFAULT_KIND


def _part_kinds(cells: Mapping[Column, str], base: Base) -> tuple[str, ...]:
    """Every kind, but of those that share a table only the one that its `kind` names."""
    chosen = []
    for table, kinds in kinds_by_lead().items():
        dotted = f"{table}.kind"
        inherited = _kind(base.keys[dotted].value) if dotted in base.keys else None
        typed = _typed_kind(dotted, cells) or inherited
        chosen.append(typed if typed in kinds else kinds[0])
    return tuple(chosen)


def _code(text: str) -> str | None:
    """A spreadsheet takes a code for a number: 07 becomes 7 or 7,00, and a long one 2,01E+11."""
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", text):
        return None
    number = re.fullmatch(r'="(\d+)"|(\d+)(?:[.,]0+)?', text)
    return (number[1] or number[2]).zfill(_CODE_DIGITS) if number else text
