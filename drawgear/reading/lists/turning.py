"""A table with a column for each variant, as course guides print it, turned to a row for each."""

import string
from collections.abc import Iterator, Sequence
from dataclasses import replace

from drawgear.reading.lists.cells import Row, Worksheet, is_value, variant_number
from drawgear.reading.lists.headings import STUDENT_NAME, VARIANT, is_common
from drawgear.reading.lists.spreadsheet import HEADER_WITHIN, Recognise, best_header, named_in
from drawgear.reading.values.vocabulary import VARIANT_NUMBER

_LABELS_WITHIN = 4  # columns: a number, a name, a symbol and a unit


def turned(sheet: Worksheet, recognise: Recognise) -> Worksheet | None:
    """None if its variants are in rows. A turned row's number is that of its column."""
    width = max(len(row.cells) for row in sheet.rows)
    top = [row.fitted(width) for row in sheet.rows[:HEADER_WITHIN]]
    label = _label_column(top, recognise)
    if label is None:
        return None
    rows = [_filled_across(row.fitted(width), sheet, label) for row in sheet.rows]
    labelled = zip(rows, _labels(rows, label, recognise), strict=True)
    given = [row for row, text in labelled if _gives_data(row, label, text, recognise)]
    if not given:
        return None
    start = min(_first_value(row, label) for row in given)
    start = start if start < width else label + 1
    first = rows.index(given[0])
    body = [row for row in rows[first:] if any(row.cells[start:])]
    rows = [*_named_rows(rows[:first], start, recognise), *body]
    lines = tuple(row.number for row in rows)
    columns = [Row(index + 1, tuple(row.cells[index] for row in rows), lines=lines) for index in range(width)]
    return Worksheet(sheet.name, tuple(column for column in columns if any(column.cells)))


def _label_column(rows: Sequence[Row], recognise: Recognise) -> int | None:
    """The column that names more of the mechanism's data than any row does."""
    position = best_header(rows, recognise).position
    header = rows[position]
    across = named_in(header.cells, recognise)
    best = None
    most = _count_own(across) if len(across) > 1 else 0
    for index in range(min(_LABELS_WITHIN, len(header.cells) - 1)):
        # Students may be called B and C, or S1 and S2.
        is_roster = len(across) > 1 and STUDENT_NAME in map(recognise, header.cells[: index + 1])
        labels = [label if len(label) > 1 or not is_roster else "" for label in _labels(rows, index, recognise)]
        if is_roster and _is_series(labels[position + 1 :], recognise):
            continue
        down = named_in(labels, recognise)
        if len(down) > 1 and _count_own(down) > most:
            best = index
            most = _count_own(down)
    return best


def _is_series(labels: Sequence[str], recognise: Recognise) -> bool:
    """Whether those that name a mechanism's data are one word with different numbers."""
    own = [label for label in labels if _count_own(named_in([label], recognise))]
    return len({label.rstrip(string.digits) for label in own}) == 1


def _labels(rows: Sequence[Row], index: int, recognise: Recognise) -> Iterator[str]:
    """Each row's known label, or "". It may be spread over this column and a merged one before it."""
    spanning = ""
    for row in rows:
        own = row.cells[index]
        before = row.cells[index - 1] if index else ""
        spanning = before or spanning
        options = [own] if is_value(own) else [own, f"{spanning} {own}".strip(), before]
        known = filter(recognise, filter(None, options))
        yield next(known, "") if any(row.cells[index + 1 :]) else ""


def _count_own(names: set[object]) -> int:
    return sum(not is_common(name) for name in names)


def _gives_data(row: Row, label: int, text: str, recognise: Recognise) -> bool:
    """Whether it names the mechanism's data, or holds numbers under a name that we may not know."""
    if _count_own(named_in([text, *row.cells[: label + 1]], recognise)):
        return True
    if any(map(recognise, filter(None, row.cells[: label + 1]))):
        return False
    values = row.cells[_first_value(row, label) :]
    return any(row.cells[: label + 1]) and len(list(filter(is_value, values))) > 1 and not _counts(values)


def _first_value(row: Row, label: int) -> int:
    beyond = range(label + 1, len(row.cells))
    return next((index for index in beyond if is_value(row.cells[index])), len(row.cells))


def _counts(cells: Sequence[str]) -> bool:
    """Whether these are the numbers of variants: 1, 2, 3, or 8, 9, 0 for a code's last digit."""
    numbers = [variant_number(cell) for cell in cells if cell]
    if not numbers or not all(number.isdecimal() and len(number) < 4 for number in numbers):
        return False
    first = int(numbers[0])
    return all(int(number) % 10 == (first + step) % 10 for step, number in enumerate(numbers))


def _named_rows(above: Sequence[Row], start: int, recognise: Recognise) -> list[Row]:
    """Of the rows above the data: those with a known name, and the one that numbers the variants."""
    named = []
    numbering = None
    for row in above:
        names = named_in(row.cells[:start], recognise)
        values = [cell for cell in row.cells[start:] if cell]
        are_numbers = values and all(variant_number(cell).isdecimal() for cell in values)
        if are_numbers and numbering and any(row.cells[:start]) and not names:
            named.append(row)  # data that happen to count up, as 12, 13, 14
        elif are_numbers and (VARIANT in names or not names or _counts(values)):
            numbering = numbering or row
        elif names and values and (STUDENT_NAME in names or not named_in(values, recognise)):
            named.append(row)
    if numbering:
        labels = (VARIANT_NUMBER[0],) * start
        named.insert(0, replace(numbering, cells=labels + numbering.cells[start:]))
    return named


def _filled_across(row: Row, sheet: Worksheet, label: int) -> Row:
    """A cell merged over several variants holds for each of them."""
    cells = list(row.cells)
    for merge in sheet.merges:
        if merge.top <= row.number <= merge.bottom and label < merge.left < len(cells):
            for index in range(merge.left, min(merge.right + 1, len(cells))):
                cells[index] = cells[merge.left]
    return replace(row, cells=tuple(cells))
