"""A Document: the note as numbered blocks, which the PDF and Word exporters set in type.

All text is markup. So is each number that the document hands out, of a heading, formula, table, figure or source:
it is a cross-reference, which becomes a field in Word and a link in the PDF.

A chapter is a function that appends to the document:

    def pitch_circles(doc: Document) -> None:
        words = doc.words
        m = Symbol("m", pair.m, "mm", words("meaning.m"))
        z = Symbol("z_[1]", pair.z1, meaning=words("meaning.z1"))
        doc.chapter(words("circles.title"))
        doc.formula(words("circles.lead"), Symbol("r_[1]", pair.pinion.r, "mm").equals(m * z / 2))
        doc.paragraph(words("circles.see", table=doc.next_table, m=doc.stated(m)))
        doc.table(words("circles.caption"), head, rows, align="lcc")
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, fields
from typing import TypeAlias, TypeVar

from drawgear.core import markup
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Drawing
from drawgear.note import digits, notation
from drawgear.note.blocks import Block, Cell, Figure, Formula, Group, Heading, Item, Legend, Paragraph, Table, target
from drawgear.note.formula import Equation, Symbol
from drawgear.note.kept_digits import KeepingWords, kept_digits, places_of
from drawgear.note.spaces import tied, tied_standards
from drawgear.reading.schema.common import TitleTable

FIGURE_WIDTH = 170.0  # mm; a larger drawing is scaled down
FIGURE_HEIGHT = 205.0

_Result = TypeVar("_Result")
_COMMA = ",\u00a0"


@dataclass
class Document:
    """The exporters add the title page and the contents. `name` is the markup of the work's name."""

    words: Words
    name: str = ""
    title: TitleTable = field(default_factory=TitleTable)
    framed: bool = True
    blocks: list[Block] = field(default_factory=list)
    labels: dict[str, str] = field(default_factory=dict)  # numbers of what was given a `label`, for later text
    sheet_numbers: dict[str, int] = field(default_factory=dict)  # by the sheet's name
    cited: list[str] = field(default_factory=list)  # the sources, in the order of their first mention
    _headings: list[int] = field(default_factory=lambda: [0])  # the numbers of the last one, as [2, 3] for 2.3
    _is_draft: bool = False
    _depth: int = 0  # 1 inside a part of a project, whose chapters are sections
    _counts: Counter[str] = field(default_factory=Counter)
    _explained: set[tuple[str, str]] = field(default_factory=set)
    _derived: dict[tuple[str, float], str] = field(default_factory=dict)  # formulas, by their results

    @contextmanager
    def part(self, name: str, *, alone: bool) -> Iterator[None]:
        """What one mechanism writes. Its labels and its symbols are its own; in a project it is one chapter."""
        self.labels = {}
        self._explained.clear()
        self._derived.clear()
        if not alone:
            self.chapter(name, new_page=True)
            self._depth = 1
        yield
        self._depth = 0

    def keeping_digits(self, write: Callable[[Document], _Result]) -> _Result:
        """Calls `write` on a draft and then on this document, which gives each figure one number of decimals."""
        words = self.words
        draft = Document(**{each.name: copy(getattr(self, each.name)) for each in fields(self)})
        draft.words = drafting = KeepingWords.of(words, {})
        draft._is_draft = True
        write(draft)
        equations = [block.equation for block in draft.blocks[len(self.blocks) :] if isinstance(block, Formula)]
        self.words = KeepingWords.of(words, kept_digits(equations, drafting.kept))
        result = write(self)
        self.words = words
        return result

    def places(self, symbol: Symbol) -> int:
        """The decimals that it is printed with."""
        return places_of(self.words, symbol)

    def chapter(self, text: str, *, numbered: bool = True, label: str = "", new_page: bool = False) -> str:
        """Returns its number, as `section`, `formula`, `table` and `figure` do."""
        level = 1 + self._depth
        number = self._heading_number(level) if numbered else ""
        follows_introduction = number == "1" and bool(self.blocks)
        self.blocks.append(Heading(level, number, text, new_page or follows_introduction, is_chapter=True))
        return self._labelled(label, "heading", number)

    def section(self, text: str, *, label: str = "") -> str:
        level = 2 + self._depth
        number = self._heading_number(level)
        self.blocks.append(Heading(level, number, text))
        return self._labelled(label, "heading", number)

    def cite(self, *sources: str) -> str:
        """As "[2, 5]" or "[2–5]". A source is its entry in the list, which holds only what was cited."""
        for source in sources:
            if source not in self.cited:
                self.cited.append(source)
        numbers = sorted({self.cited.index(source) + 1 for source in sources})
        marks = [_reference("source", str(number)) for number in numbers]
        if len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1:
            return f"[{marks[0]}–{marks[-1]}]"
        return f"[{_COMMA.join(marks)}]" if marks else ""

    def list_sources(self, own: Iterable[str]) -> None:
        """Those cited, in the order of their first mention, then the user's own as they were typed."""
        for number, text in enumerate([*map(tied_standards, self.cited), *own], 1):
            self.blocks.append(Item(str(number), text, target("source", str(number))))

    def paragraph(self, *sentences: str) -> None:
        """Joins them, skipping empty ones. Text that ends in a colon stays with what follows."""
        if text := " ".join(filter(None, sentences)):
            self.blocks.append(Paragraph(tied(text), leads=text.endswith(":")))

    def items(self, texts: Iterable[str], *, numbered: bool = False) -> None:
        """A list, under dashes or numbers. The items bring their own punctuation."""
        for number, text in enumerate(texts, 1):
            self.blocks.append(Item(f"{number}." if numbered else "–", tied(text)))

    def formula(self, lead: str, *equations: Equation, label: str = "") -> str:
        """A lead-in that names the result (may be empty), the equations, and the meanings of new symbols.

        Each equation is numbered; the first number is returned, without brackets.
        """
        if lead:
            self.blocks.append(Paragraph(tied(lead), leads=True))
            self._explained.update((each.result.name, each.result.meaning) for each in equations)
        used = [symbol for each in equations for symbol in (each.result, *each.expression.symbols())]
        legend = self._legend(used)
        first = self._next("formula")
        for index, equation in enumerate(equations, 1):
            stop = ";" if index < len(equations) else "," if legend else "."
            number = self._take("formula")
            self.blocks.append(Formula(equation, self._sides(equation), number, stop))
            if equation.worked:
                self._derived.setdefault((equation.result.name, equation.result.value), _reference("formula", number))
        if legend:
            self.blocks.append(Legend(legend))
        return self._labelled(label, "formula", first)

    def derived(self, symbol: Symbol) -> str:
        """The number of the part's formula that worked this symbol out; empty if none has yet."""
        return self._derived.get((symbol.name, symbol.value), "")

    def table(
        self,
        caption: str,
        head: Sequence[str | Group],
        rows: Iterable[Sequence[str | Cell]],
        *,
        align: str = "",
        bold: Collection[int] = (),
        label: str = "",
    ) -> str:
        """`align` has l, c or r for each column (centred if short); `bold` lists rows to stress.

        A row of one cell is a subheading across the table. Column widths follow from the text.
        """
        count = sum(len(each.columns) if isinstance(each, Group) else 1 for each in head)
        body = [tuple(Cell(tied_standards(cell)) if isinstance(cell, str) else cell for cell in row) for row in rows]
        body = [(Cell(row[0].text, count),) if len(row) == 1 else row for row in body]
        if any(sum(cell.span for cell in row) != count for row in body):
            raise ValueError(f"each row of the table {caption!r} must fill its {count} columns")
        number = self._take("table")
        self.blocks.append(Table(number, caption, tuple(head), tuple(body), align.ljust(count, "c"), frozenset(bold)))
        return self._labelled(label, "table", number)

    def figure(
        self, caption: str, drawing: Drawing | Callable[[], Drawing], *, legend: str = "", label: str = ""
    ) -> str:
        """The drawing is in paper mm, anywhere in the plane. `legend` is a key printed above the caption.

        Refer to it by number, not as "below": it moves on past later text when the page has no room.
        A function in place of the drawing saves drawing it for the draft.
        """
        if callable(drawing):
            drawing = Drawing() if self._is_draft else drawing()
        number = self._take("figure")
        self.blocks.append(Figure(number, caption, drawing, tied(legend)))
        return self._labelled(label, "figure", number)

    @property
    def next_table(self) -> str:
        """The number that the next table will get, for the text that introduces it."""
        return _reference("table", self._next("table"))

    @property
    def next_figure(self) -> str:
        return _reference("figure", self._next("figure"))

    def wording(self, table: str) -> Callable[..., str]:
        """`words` for the entries of one table: `doc.wording("note.data")("title")`."""
        return lambda key, /, **values: self.words(f"{table}.{key}", **values)

    def number(self, symbol: Symbol) -> str:
        """For a cell of a table: "96"."""
        return digits.number(self.words, symbol)

    def quantity(self, symbol: Symbol) -> str:
        """For running text: "96 mm"."""
        return digits.quantity(self.words, symbol)

    def stated(self, symbol: Symbol) -> str:
        """For running text: "r = 96 mm"."""
        return f"{symbol.markup}\u00a0=\u00a0{self.quantity(symbol)}"

    def _sides(self, equation: Equation) -> tuple[notation.Row, ...]:
        """A draft only learns the digits, so it spares itself the side in symbols."""
        return notation.sides(equation, self.words, in_symbols=not self._is_draft)

    def _legend(self, symbols: Iterable[Symbol]) -> tuple[str, ...]:
        """Symbols with the same meaning share a line."""
        lines: dict[tuple[str, str], list[str]] = {}
        for symbol in symbols:
            if symbol.meaning and (symbol.name, symbol.meaning) not in self._explained:
                self._explained.add((symbol.name, symbol.meaning))
                lines.setdefault((symbol.meaning, digits.unit_word(self.words, symbol)), []).append(symbol.markup)
        return tuple(
            f"{', '.join(names)}\u00a0– {meaning}{unit and _COMMA + unit}{';' if index < len(lines) else '.'}"
            for index, ((meaning, unit), names) in enumerate(lines.items(), 1)
        )

    def _heading_number(self, level: int) -> str:
        self._headings = [*self._headings, 0][:level]
        self._headings[-1] += 1
        if level == 1:
            self._counts.clear()
        return ".".join(map(str, self._headings))

    def _next(self, kind: str) -> str:
        return f"{self._headings[0]}.{self._counts[kind] + 1}"

    def _take(self, kind: str) -> str:
        number = self._next(kind)
        self._counts[kind] += 1
        return number

    def _labelled(self, label: str, kind: str, number: str) -> str:
        reference = _reference(kind, number)
        if label:
            self.labels[label] = reference
        return reference


def _reference(kind: str, number: str) -> str:
    return number and markup.reference(target(kind, number), number)


Chapter: TypeAlias = Callable[[Document], None]
