"""The columns of a group list: which are read, and as what."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from drawgear.core.messages import Listed, Message, message
from drawgear.reading.lists.cells import BLANKS, Row
from drawgear.reading.lists.headings import (
    VARIANT,
    Heading,
    code_key,
    fields_named,
    heading_meant,
    is_record_book,
    name_of,
    read_heading,
)
from drawgear.reading.lists.spreadsheet import Spreadsheet
from drawgear.reading.schema.base import Base
from drawgear.reading.schema.origin import shown
from drawgear.reading.schema.tables import Field
from drawgear.reading.text.spelling import match
from drawgear.reading.values.vocabulary import GIVEN_NAMES, NUMBERING

STUDENT = "title.student"
WORK = "title.name"


class Role(Enum):
    KEY = auto()
    # These two stand for the student's code only in a row that has no mechanism without it.
    RECORD_BOOK = auto()
    VARIANT_NUMBER = auto()


@dataclass(frozen=True)
class Column:
    title: str  # as typed, and fit for a message
    read_as: str  # the heading, or the key that it stands for
    heading: Heading
    indices: tuple[int, ...]  # a surname is joined by the columns of given names
    role: Role = Role.KEY

    @property
    def fields(self) -> list[Field]:
        """The keys of its name in all kinds."""
        return list(fields_named(self.heading.key))

    def holds(self, dotted: str) -> bool:
        return self.fields[0].dotted == dotted

    def cell(self, row: Row) -> str:
        """Empty where the row leaves the key out."""
        texts = [row.cells[index] for index in self.indices]
        return " ".join(text for text in texts if text not in BLANKS)


def read_columns(sheet: Spreadsheet) -> list[Column]:
    """Those that name a key."""
    titles = dict(enumerate(sheet.header.cells))
    given_names = [index for index, title in titles.items() if match(title, GIVEN_NAMES)]
    columns = []
    for index, title in titles.items():
        heading = read_heading(title)
        if heading and not is_numbering(sheet, index):
            is_student = fields_named(heading.key)[0].dotted == STUDENT
            indices = (index, *given_names) if is_student else (index,)
            role = Role.RECORD_BOOK if is_record_book(title) else Role.KEY
            columns.append(Column(shown(title), title, heading, indices, role))
    return columns


def with_variant_number(sheet: Spreadsheet, columns: list[Column], base: Base) -> list[Column]:
    """Where nothing else gives the mechanism, the variant's number can only be the code."""
    given = [field for column in columns for field in column.fields]
    given += [field for dotted in base.keys for field in fields_named(dotted)]
    code = code_key()
    index = variant_column(sheet)
    if code is None or index is None or any(field.rules.defines for field in given):
        return columns
    title = shown(sheet.header.cells[index])
    return [*columns, Column(title, code, Heading(code), (index,), Role.VARIANT_NUMBER)]


def variant_column(sheet: Spreadsheet) -> int | None:
    titles = enumerate(sheet.header.cells)
    return next((index for index, title in titles if name_of(title) == VARIANT), None)


def ignored_indices(sheet: Spreadsheet, columns: Sequence[Column]) -> list[int]:
    used = {index for column in columns for index in column.indices}
    return [index for index in range(len(sheet.header.cells)) if index not in used]


def column_remarks(sheet: Spreadsheet, columns: list[Column], base: Base) -> Iterator[Message]:
    """On whatever is left out, or read in a way that its author may not expect."""
    for index in ignored_indices(sheet, columns):
        title = sheet.header.cells[index]
        if not title:
            if any(row.cells[index] for row in sheet.rows):
                yield message("group.no_heading", number=index + 1)
        elif index == variant_column(sheet) or is_set_aside(title):
            continue
        elif not is_numbering(sheet, index) and (guess := heading_meant(title)):
            yield message("group.misspelt", column=shown(title), guess=guess)
        else:
            yield message("group.ignored", column=shown(title))
    has_work = any(column.holds(WORK) for column in columns)
    if has_work and not any(column.holds(STUDENT) for column in columns):
        yield message("group.name_of_work")
    if replaced := _replaced_by_code(columns, base):
        yield message("group.code_replaces", names=Listed(replaced))


def is_set_aside(title: str) -> bool:
    """A heading that begins with # is a comment."""
    return bool(re.match(r"#\s*\S", title))


def is_numbering(sheet: Spreadsheet, index: int) -> bool:
    """A first column headed N counts the rows; further on, that letter may be a key."""
    titles = sheet.header.cells
    return bool(match(titles[index], NUMBERING)) and not any(titles[:index])


def _replaced_by_code(columns: list[Column], base: Base) -> tuple[str, ...]:
    """The names of the base file's keys that give way to a student's code."""
    codes = [field for column in columns for field in column.fields if field.rules.names_student]
    replaced = dict.fromkeys(dotted for code in codes for dotted in code.rules.replaces)
    return tuple(dotted.rpartition(".")[2] for dotted in replaced if dotted in base.keys)
