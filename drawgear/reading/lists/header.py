"""A header of several rows, as one: a name over its members, over symbols, or over units."""

import re
from collections.abc import Sequence
from dataclasses import replace

from drawgear.reading.lists.cells import BLANKS, Row, is_value
from drawgear.reading.lists.headings import STUDENT_NAME
from drawgear.reading.lists.spreadsheet import Recognise
from drawgear.reading.values.units import is_unit

_MOST_ROWS = 4


def whole_header(rows: Sequence[Row], position: int, recognise: Recognise) -> tuple[Row, range]:
    """The header round the row at `position`, and the positions of all its rows."""
    first = position
    last = position
    while last + 1 < len(rows) and last - first + 1 < _MOST_ROWS:
        if not _continues(_joined(rows[first : last + 1], recognise), rows[last + 1], recognise):
            break
        last += 1
    while first > 0 and last - first + 1 < _MOST_ROWS:
        if not _heads(rows[first - 1], _joined(rows[first : last + 1], recognise), recognise):
            break
        first -= 1
    return _joined(rows[first : last + 1], recognise), range(first, last + 1)


def _continues(header: Row, row: Row, recognise: Recognise) -> bool:
    """Whether the row below the header is more of it, rather than the first student."""
    if any(map(is_value, row.cells)):
        return False
    pairs = list(zip(header.cells, row.cells, strict=False))
    for title, cell in pairs:
        is_student = recognise(title) == STUDENT_NAME
        if is_student and cell not in (*BLANKS, title) and recognise(cell) != STUDENT_NAME:
            return False
    if any(is_unit(_bare(cell)) for cell in row.cells):
        return True
    if any(cell != title and recognise(cell) for title, cell in pairs if cell):
        return True
    return bool(_names(_joined([header, row], recognise), recognise) - _names(header, recognise))


def _heads(row: Row, header: Row, recognise: Recognise) -> bool:
    """Whether the row above the header is part of it, rather than a title."""
    if any(re.search(r"\d", cell) and not recognise(cell) for cell in row.cells):
        return False
    if sum(map(bool, row.cells)) == 1 and recognise(row.cells[0]):
        return False
    return bool(_names(_joined([row, header], recognise), recognise) - _names(header, recognise))


def _names(row: Row, recognise: Recognise) -> set[object]:
    return {name for cell in row.cells if cell and (name := recognise(cell))}


def _joined(rows: Sequence[Row], recognise: Recognise) -> Row:
    if len(rows) == 1:
        return rows[0]
    width = max(len(row.cells) for row in rows)
    top, *lower = (row.fitted(width) for row in rows)
    titles = []
    spanning = ""  # a merged cell is saved in its first column only
    for index, own in enumerate(top.cells):
        spanning = own or spanning
        below = [row.cells[index] for row in lower]
        titles.append(_title(own, spanning, below, recognise))
    return replace(top, cells=tuple(titles))


def _title(own: str, spanning: str, below: Sequence[str], recognise: Recognise) -> str:
    cells = [cell for cell in dict.fromkeys([own, *below]) if cell not in BLANKS]
    if not cells:
        return ""
    # Under a name, the letter m is the module's symbol, but the metre under any other.
    units = [cell for cell in cells[1:] if _is_unit_of(cell, cells[0], recognise)]
    words = [cell for cell in cells if cell not in units]
    whole = " ".join(words)
    options = [whole, *reversed(words)]
    if not own and spanning:
        options.append(f"{spanning} {whole}")
        options.append(f"{spanning} {words[0]}")
    options.append(" ".join(words[:2]))
    title = next(filter(recognise, options), whole)
    if not units and "," not in title and "," in spanning and (own or title not in words):
        units = [piece for piece in spanning.split(",")[1:] if is_unit(piece.strip())]
    return f"{title}, {_bare(units[-1])}" if units else title


def _is_unit_of(cell: str, name: str, recognise: Recognise) -> bool:
    if not is_unit(_bare(cell)):
        return False
    is_symbol = len(cell) == 1 and cell.isascii() and cell.isalpha()
    return not is_symbol or recognise(name) not in (None, recognise(cell))


def _bare(cell: str) -> str:
    return cell.strip("()[] ")
