"""Markup set in Liberation Serif: single lines, and paragraphs broken into lines."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from drawgear.core import markup
from drawgear.export.pdf.fonts import serif
from drawgear.export.typeset.boxes import Box, Glyphs, Link, Mark, Stroke

ASCENT = 0.72  # of the size
DESCENT = 0.22
SCRIPT = 0.7
STAND_IN = "□"  # is drawn for a letter that the fonts lack
_RISE = {-1: -0.2, 0: 0.0, 1: 0.38}
_BEFORE_SUPERSCRIPT = 0.06
_AFTER_ITALIC_F = 0.1  # which leans over the next letter
_SCRIPT_ASCENT = 0.9  # of a line with a superscript
_SCRIPT_DESCENT = 0.3  # of a line with an index
_BAR = "\u0304"  # marks a vector
_SHORT_LETTERS = "acegmnopqrsuvwxyzαγεημνπρστω"
_BAR_OVER_SHORT = 0.63
_BAR_OVER_TALL = 0.8
_BAR_LENGTH = 0.9  # of the letter's width
_BAR_WEIGHT = 0.045
_ITALIC_LEAN = 0.17
_MOST_STRETCH = 1.6  # of a space, in sizes; a looser line is left ragged

# Latin letters are italic in symbols, but for words such as "min" and "inv".
_VARIABLES = re.compile(r"(?:[a-z]{3,}|tg)|((?:[A-Za-z]\u0304?){1,2})")
_FIGURE = re.compile("[−0-9.,°]+")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


class Span(NamedTuple):
    text: str
    level: int
    italic: bool
    target: str = ""  # of a cross-reference


Spans = tuple[Span, ...]
_SPACE = Span(" ", 0, False)
_TEXT = attrgetter("text")
_MANNER = attrgetter("level", "italic", "target")


def printable(text: str) -> str:
    """Control characters, which neither a page nor XML can hold, become spaces."""
    return _CONTROLS.sub(" ", text)


@lru_cache(maxsize=2048)
def spans(text: str) -> Spans:
    found: list[Span] = []
    for run in markup.parse(printable(text)):
        start = 0
        for match in _VARIABLES.finditer(run.text) if run.symbol else ():
            if match[1]:
                found.append(Span(run.text[start : match.start()], run.level, False))
                found.append(Span(match[1], run.level, True))
                start = match.end()
        found.append(Span(run.text[start:], run.level, False, run.target))
    return _joined(found)


def _joined(pieces: list[Span]) -> Spans:
    alike = groupby(filter(_TEXT, pieces), _MANNER)
    return tuple(Span("".join(map(_TEXT, run)), *manner) for manner, run in alike)


@cache
def _widths(font: str) -> dict[str, float]:
    return {chr(code): width / 1000 for code, width in serif(font).face.charWidths.items()}


@cache
def _letters(font: str) -> frozenset[str]:
    return frozenset(_widths(font))


def lacking(text: str, font: str = "Regular") -> set[str]:
    return set(text) - _letters(font)


def drawn(text: str, font: str) -> str:
    """With a look-alike or the stand-in for each letter that the font lacks."""
    if _letters(font).issuperset(text):
        return text
    shown = {}
    for letter in lacking(text, font):
        twin = unicodedata.normalize("NFKC", letter)
        shown[letter] = STAND_IN if lacking(twin, font) else twin
    return "".join(shown.get(letter, letter) for letter in text)


@lru_cache(maxsize=4096)
def _advance(text: str, font: str) -> float:
    return sum(map(_widths(font).__getitem__, drawn(text, font)))


def _bars(text: str, font: str, size: float, spacing: float) -> Iterator[Stroke]:
    """Over each letter that a combining macron follows; the font would set its own beside the letter."""
    for match in re.finditer(f"(.){_BAR}", text):
        before = text[: match.start()].replace(_BAR, "")
        height = size * (_BAR_OVER_SHORT if match[1] in _SHORT_LETTERS else _BAR_OVER_TALL)
        lean = _ITALIC_LEAN * height if font == "Italic" else 0.0
        start = complex(_advance(before, font) * size + spacing * before.count(" ") + lean, height)
        yield Stroke((start, start + _BAR_LENGTH * _advance(match[1], font) * size), _BAR_WEIGHT * size)


@lru_cache(maxsize=4096)
def _set(pieces: Spans, size: float, bold: bool, spacing: float = 0.0) -> Box:
    """An index and a superscript in a row stand one above the other."""
    parts: list[tuple[complex, Mark]] = []
    x = end = script_start = 0.0
    level = 0
    for text, next_level, italic, target in pieces:
        if next_level != level:
            x = script_start if level and next_level else end
            script_start = x
            level = next_level
            if level > 0:
                x += _BEFORE_SUPERSCRIPT * size
        font = "Italic" if italic else "Bold" if bold else "Regular"
        # Plain spaces keep the text searchable.
        text = text.replace("\u00a0", " ")
        scale = size * SCRIPT if level else size
        origin = complex(x, _RISE[level] * size)
        if _BAR in text:
            parts += ((origin, bar) for bar in _bars(text, font, scale, spacing))
            text = text.replace(_BAR, "")
        parts.append((origin, Glyphs(text, font, scale, spacing)))
        if target:
            parts.append((complex(x), Link(target, _advance(text, font) * scale, ASCENT * size, DESCENT * size)))
        overhang = _AFTER_ITALIC_F * scale if italic and text.endswith("f") else 0.0
        x += _advance(text, font) * scale + spacing * text.count(" ") + overhang
        end = max(end, x)
    levels = {piece.level for piece in pieces}
    ascent = _SCRIPT_ASCENT if 1 in levels else ASCENT
    descent = _SCRIPT_DESCENT if -1 in levels else DESCENT
    return Box(end, size * ascent, size * descent, tuple(parts))


@lru_cache(maxsize=2048)
def line(text: str, size: float, bold: bool = False) -> Box:
    if _FIGURE.fullmatch(text):  # most of what is new in a note
        font = "Bold" if bold else "Regular"
        return Box(_advance(text, font) * size, size * ASCENT, size * DESCENT, ((0j, Glyphs(text, font, size)),))
    return _set(spans(text), size, bold)


@lru_cache(maxsize=1024)
def _words(text: str) -> tuple[Spans, ...]:
    words: list[list[Span]] = [[]]
    for span in spans(text):
        for index, part in enumerate([span.text] if span.level else span.text.split(" ")):
            if index:
                words.append([])
            if part:
                words[-1].append(Span(part, span.level, span.italic, span.target))
    return tuple(map(tuple, words))


@lru_cache(maxsize=2048)
def widest_word(text: str, size: float, bold: bool = False) -> float:
    return max(_set(word, size, bold).width for word in _words(text))


def _fitting(text: str, size: float, bold: bool, room: float) -> Iterator[tuple[Spans, float]]:
    """Each word with its width. One that no line can hold is cut into parts."""
    for word in _words(text):
        width = _set(word, size, bold).width
        if width <= room + 0.01:
            yield word, width
        else:
            yield from ((part, _set(part, size, bold).width) for part in _cut(word, size, bold, room))


def _cut(word: Spans, size: float, bold: bool, room: float) -> Iterator[Spans]:
    part: list[Span] = []
    for letter in (span._replace(text=letter) for span in word for letter in span.text):
        if part and _set(_joined([*part, letter]), size, bold).width > room:
            yield _joined(part)
            part = []
        part.append(letter)
    yield _joined(part)


def paragraph(
    text: str,
    size: float,
    leading: float,
    room: float,
    *,
    across: float | None = None,
    indent: float = 0.0,
    bold: bool = False,
) -> list[Box]:
    """Lines, each `room` wide and `leading` high; justified unless `across` aligns them (0, 0.5 or 1)."""
    if " " not in text and text and (word := line(text, size, bold)).width <= room - indent:
        spare = room - indent - word.width
        return [_in_line(word, indent + spare * (across or 0.0), size, leading, room)]
    return list(_paragraph(text, size, leading, room, across, indent, bold))


@lru_cache(maxsize=1024)  # the notes of a group share most of their prose
def _paragraph(
    text: str, size: float, leading: float, room: float, across: float | None, indent: float, bold: bool
) -> tuple[Box, ...]:
    space = _advance(" ", "Regular") * size
    rows: list[list[Span]] = []
    used: list[float] = []
    for word, width in _fitting(text, size, bold, room - indent):
        if rows and used[-1] + space + width <= room + 0.01:
            rows[-1] += _SPACE, *word
            used[-1] += space + width
        else:
            used.append(width if rows else indent + width)
            rows.append([*word])
    lines = []
    for index, row in enumerate(rows):
        spacing = 0.0
        spare = room - used[index]
        if across is None and index < len(rows) - 1:
            gaps = sum(span.text.count(" ") + span.text.count("\u00a0") for span in row)
            spacing = spare / gaps if spare < gaps * _MOST_STRETCH * size else 0.0
        left = (0.0 if index else indent) + spare * (across or 0.0)
        lines.append(_in_line(_set(_joined(row), size, bold, spacing), left, size, leading, room))
    return tuple(lines)


def _in_line(content: Box, left: float, size: float, leading: float, room: float) -> Box:
    ascent = (leading + (ASCENT - DESCENT) * size) / 2
    return Box(room, ascent, leading - ascent, ((complex(left), content),))
