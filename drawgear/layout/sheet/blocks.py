"""Blocks of words: a text fitted into a cell, and the numbered notes of a sheet."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Drawing, Text

HEIGHTS = (10, 7, 5, 3.5, 2.5, 1.8)
LEADING = 1.6  # baseline to baseline, in text heights
_LEAST_SQUEEZE = 0.7


def smaller_height(height: float) -> float:
    """The next text height to try for a block that does not fit: standard ones first."""
    return next((smaller for smaller in (3.5, 2.5) if smaller < height), height * 0.9)


def fitted(markup: str, cell: Box, height: float, across: float = 0.5) -> list[Text]:
    """The text inside the cell, whole: narrowed, wrapped and then made smaller as far as that needs."""
    room = cell.width - 2 * min(max(1.0, 0.4 * height), cell.width / 14)
    sizes = [height, *(size for size in HEIGHTS if size < height), 1.4, 1.1]
    for size, squeeze in ((size, squeeze) for size in sizes for squeeze in (1.0, _LEAST_SQUEEZE)):
        one_line = lettering.width(markup, size) * squeeze <= room
        lines = [markup] if one_line else lettering.wrap(markup, size * squeeze, room)
        widest = max((lettering.width(line, size) for line in lines), default=0)
        # Lines of letters with accents and descenders need 1.5 heights; one line may fill its cell more tightly.
        if size * (1.5 * len(lines) + 0.1) <= cell.height + 0.1 and widest * squeeze <= room + 1e-6:
            break
    else:
        lines = lines if size * 1.5 * len(lines) <= cell.height else [markup]
        widest = max(lettering.width(line, size) for line in lines)
    x = cell.centre.real + (across - 0.5) * room
    top = cell.centre.imag + 1.5 * size * (len(lines) - 1) / 2 - 0.4 * size
    texts = [Text(complex(x, top - 1.5 * size * row), line, size, across) for row, line in enumerate(lines)]
    return [replace(text, squeeze=room / widest) if widest > room else text for text in texts if text.width > 0]


def numbered_notes(notes: Sequence[str], width: float, height: float) -> Drawing:
    """Wrapped to the width, hanging down from the origin. A lone note has no number."""
    drawing = Drawing()
    row = 0
    indent = lettering.width(f"{len(notes)}.", height) + height if len(notes) > 1 else 0.0
    with drawing.group("notes"):
        for number, note in enumerate(notes, 1):
            if indent:
                drawing.add(Text(-1j * height * (1 + row * LEADING * 1.1), f"{number}.", height))
            for line in lettering.wrap(note, height, width - indent):
                drawing.add(Text(indent - 1j * height * (1 + row * LEADING * 1.1), line, height))
                row += 1
    return drawing


def failure_notes(checks: Iterable[Check], words: Words) -> list[str]:
    """One note for each failed check, with its figures."""
    return [
        words(
            "sheet.failed",
            title=words(f"check.{check.name}.title"),
            symbol=words(f"check.{check.name}.symbol"),
            value=words.number(check.value),
            relation=check.actual_relation,
            limit=f"{words.short(check.limit)} {words(f'check.{check.name}.unit')}".strip().replace(" °", "°"),
        )
        for check in checks
        if not check.passed
    ]
