"""The columns of a group list: which are read, and as what."""

from collections.abc import Iterator
from dataclasses import dataclass

from drawgear.core.messages import Listed, Message, message
from drawgear.reading.lists.headings import (
    Heading,
    code_key,
    fields_named,
    heading_meant,
    read_heading,
)
from drawgear.reading.lists.spreadsheet import Row, Spreadsheet
from drawgear.reading.schema.base import Base
from drawgear.reading.schema.origin import shown
from drawgear.reading.schema.tables import Field
from drawgear.reading.text.spelling import match
from drawgear.reading.values.vocabulary import GIVEN_NAMES, NUMBERING, VARIANT_NUMBER

STUDENT = "title.student"
WORK = "title.name"
_BLANKS = ("", "-", "–", "—", "−")


@dataclass(frozen=True)
class Column:
    title: str  # as typed, and fit for a message
    read_as: str  # the heading, or the key that it stands for
    heading: Heading
    indices: tuple[int, ...]  # a surname is joined by the columns of given names

    @property
    def fields(self) -> list[Field]:
        """The keys of its name in all kinds."""
        return list(fields_named(self.heading.key))

    def holds(self, dotted: str) -> bool:
        return self.fields[0].dotted == dotted

    def cell(self, row: Row) -> str:
        """Empty where the row leaves the key out."""
        texts = [row.cells[index] for index in self.indices]
        return " ".join(text for text in texts if text not in _BLANKS)


def is_heading(text: str) -> bool:
    return bool(read_heading(text) or match(text, VARIANT_NUMBER))


def read_columns(sheet: Spreadsheet, base: Base) -> list[Column]:
    """Those that name a key."""
    titles = dict(enumerate(sheet.header.cells))
    given_names = [index for index, title in titles.items() if match(title, GIVEN_NAMES)]
    columns = []
    for index, title in titles.items():
        heading = read_heading(title)
        if heading and not _is_numbering(sheet, index):
            is_student = fields_named(heading.key)[0].dotted == STUDENT
            indices = (index, *given_names) if is_student else (index,)
            columns.append(Column(shown(title), title, heading, indices))
    given = [field for column in columns for field in column.fields]
    given += [field for dotted in base.keys for field in fields_named(dotted)]
    code = code_key()
    if code and not any(field.rules.defines for field in given):
        # Nothing else gives the mechanism, so the variant's number can only be the code.
        for index, title in titles.items():
            if match(title, VARIANT_NUMBER):
                columns.append(Column(shown(title), code, Heading(code), (index,)))
    return columns


def column_remarks(sheet: Spreadsheet, columns: list[Column], base: Base) -> Iterator[Message]:
    """On whatever is left out, or read in a way that its author may not expect."""
    used = {index for column in columns for index in column.indices}
    for index, title in enumerate(sheet.header.cells):
        if index in used:
            if match(title, VARIANT_NUMBER):
                yield message("group.read_as_code", column=shown(title))
        elif not title:
            if any(row.cells[index] for row in sheet.rows):
                yield message("group.no_heading", number=index + 1)
        elif not _is_numbering(sheet, index) and (guess := heading_meant(title)):
            yield message("group.misspelt", column=shown(title), guess=guess)
        else:
            yield message("group.ignored", column=shown(title))
    has_work = any(column.holds(WORK) for column in columns)
    if has_work and not any(column.holds(STUDENT) for column in columns):
        yield message("group.name_of_work")
    if replaced := _replaced_by_code(columns, base):
        yield message("group.code_replaces", names=Listed(replaced))


def _replaced_by_code(columns: list[Column], base: Base) -> tuple[str, ...]:
    """The names of the base file's keys that give way to a student's code."""
    codes = [field for column in columns for field in column.fields if field.rules.names_student]
    replaced = dict.fromkeys(dotted for code in codes for dotted in code.rules.replaces)
    return tuple(dotted.rpartition(".")[2] for dotted in replaced if dotted in base.keys)


def _is_numbering(sheet: Spreadsheet, index: int) -> bool:
    """A first column headed N counts the rows; further on, that letter may be a key."""
    titles = sheet.header.cells
    return bool(match(titles[index], NUMBERING)) and not any(titles[:index])
