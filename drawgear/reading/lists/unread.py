"""Columns of numbers that are not understood, and may hold what would be assumed in their place."""

import re
from collections.abc import Iterator, Sequence

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed
from drawgear.reading.lists.cells import BLANKS, is_value, plain_number
from drawgear.reading.lists.columns import (
    Column,
    ignored_indices,
    is_numbering,
    is_set_aside,
    variant_column,
)
from drawgear.reading.lists.headings import fields_meant, pieces_of, read_heading
from drawgear.reading.lists.rows import Assignment
from drawgear.reading.lists.spreadsheet import Spreadsheet
from drawgear.reading.schema.origin import shown
from drawgear.reading.schema.tables import COMMON_TABLES, Field, lead_table, tables_of
from drawgear.reading.text.spelling import folded, match, nearest
from drawgear.reading.values.units import is_unit
from drawgear.reading.values.vocabulary import BOOKKEEPING, FIGURES, VAGUE_WORDS, phrases_of

_STEM = 4  # letters by which words are compared, whatever their endings
_LONGEST_SYMBOL = 3  # characters of a key that is a symbol rather than a word
_SYMBOL = re.compile(r"([a-z])(?:\d{1,2}|\w\d?)?")  # a letter and its index
_LARGEST_COEFFICIENT = 2
_SUMMARY_COLUMN = "failed_checks"  # tells a summary, whose unknown numbers are all answers
_MOST_GUESSES = 4


def unread_numbers(
    sheet: Spreadsheet, columns: Sequence[Column], assignments: Sequence[Assignment]
) -> Iterator[Problem]:
    if _SUMMARY_COLUMN in sheet.header.cells:
        return
    kinds = tuple(dict.fromkeys(kind for one in assignments for kind in one.kinds))
    absent = _absent_keys(columns, kinds)
    stand_in = next(filter(None, (one.stand_in_for_code for one in assignments)), None)
    for index in ignored_indices(sheet, columns):
        title = sheet.header.cells[index]
        numbers = _numbers(sheet, index)
        if not numbers or _is_bookkeeping(sheet, index, numbers):
            continue
        name = shown(title) or f"#{index + 1}"
        guesses = [field for field in absent if _resembles(title, field, kinds)]
        if not guesses and not read_heading(title) and not any(map(is_unit, pieces_of(title)[1:])):
            guesses = [field for field in absent if _could_be_chosen(numbers, field, kinds)]
        if guesses:
            names = tuple(dict.fromkeys(field.name for field in guesses))[:_MOST_GUESSES]
            yield problem("", "group.unread_numbers", column=name, names=Listed(names, "or"))
        elif stand_in:
            yield problem("", "group.unread_beside_code", column=name, code=stand_in.title)


def _absent_keys(columns: Sequence[Column], kinds: tuple[str, ...]) -> list[Field]:
    """The mechanisms' numbers that no column gives. One typed beside a code wins over it."""
    given = [field for column in columns for field in fields_meant(column.read_as, kinds)]
    settled = {field.dotted for field in given}
    for field in given:
        if not field.rules.names_student:
            settled.update(field.rules.replaces)
    in_use = {field.table for field in given}
    tables = [table for kind in kinds for table in tables_of(kind).values()]
    # A table that is off, as a study, has nothing to assume.
    tables = [table for table in tables if table.default is not None or table.name in in_use]
    fields = [field for table in tables for field in table.fields.values()]
    own = [field for field in fields if field.table not in ("", *COMMON_TABLES)]
    return [field for field in own if field.type in (int, float) and field.dotted not in settled]


def _numbers(sheet: Spreadsheet, index: int) -> list[float]:
    """Empty unless most of the column's cells are numbers, with or without a unit."""
    cells = [row.cells[index] for row in sheet.rows if row.cells[index] not in BLANKS]
    bare = (re.sub(r"\s*[^\d.,]+$", "", cell) for cell in cells if is_value(cell))
    numbers = [number for cell in bare if (number := plain_number(cell)) is not None]
    return numbers if 2 * len(numbers) > len(cells) else []


def _is_bookkeeping(sheet: Spreadsheet, index: int, numbers: list[float]) -> bool:
    title = sheet.header.cells[index]
    if is_set_aside(title) or is_numbering(sheet, index) or index == variant_column(sheet):
        return True
    if title and match(pieces_of(title)[0].rpartition(" ")[2], FIGURES):
        return True
    counts_rows = index == 0 and numbers == list(range(1, len(numbers) + 1))
    words = re.findall(r"[^\W\d_]+|№", title.casefold())
    return counts_rows or any(word.startswith(BOOKKEEPING) for word in words)


def _resembles(title: str, field: Field, kinds: tuple[str, ...]) -> bool:
    """By a misspelling, a word of the key's usual names, or the letter of a main key's symbol."""
    name = pieces_of(title)[0]
    is_foreign = read_heading(title) is not None
    if not name or (is_foreign and not field.rules.defines):
        return False
    if len(field.name) > _LONGEST_SYMBOL:
        if nearest(name, [field.name]):
            return True
    elif field.table in map(lead_table, kinds):
        symbol = _SYMBOL.fullmatch(folded(name.split()[-1]))
        if symbol and symbol[1] == field.name[0]:
            return True
    return not is_foreign and bool(_stems(title) & _stems(" ".join(phrases_of(field.name))))


def _stems(text: str) -> set[str]:
    words = re.findall(rf"[^\W\d_]{{{_STEM},}}", text.casefold())
    return {word[:_STEM] for word in words if not word.startswith(VAGUE_WORDS)}


def _could_be_chosen(numbers: list[float], field: Field, kinds: tuple[str, ...]) -> bool:
    """Fractions that fit a signed coefficient, as a shift, which would otherwise be chosen."""
    rules = field.rules
    if rules.unit or rules.low is None or field.type is not float:
        return False
    if rules.low >= 0 or not field.default_text or field.table not in map(lead_table, kinds):
        return False
    fit = max(map(abs, numbers)) <= _LARGEST_COEFFICIENT
    return fit and not all(number.is_integer() for number in numbers)
