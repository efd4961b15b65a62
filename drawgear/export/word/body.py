"""The title page, the contents and the blocks of a note as Word paragraphs."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.parts.document import DocumentPart

from drawgear.core import markup
from drawgear.export.typeset import flow, front, strips, style, text
from drawgear.export.word import graphics, runs, styles, tables
from drawgear.export.word.numbers import Numbers
from drawgear.export.word.runs import KEEP, TAB, kept, paragraph, spacing
from drawgear.note.document import Block, Document, Figure, Formula, Heading, Item, Legend, Paragraph, Table

_HAIRLINE = 1.0
_BREAK = "<w:pageBreakBefore/>"


def title_page(document: Document, section: str) -> Iterator[str]:
    """Its last paragraph closes the section."""
    lines = front.title_lines(document)
    for index, line in enumerate(lines, 1):
        content = runs.runs(line.text, bold=line.bold, size=line.size)
        layout = spacing(line.leading, before=line.before)
        if line.aside:
            if line.signed:
                content += runs.runs(" ") + TAB
            sides = styles.indent(left=front.SIGNERS_LEFT)
            layout = styles.right_tab("underscore") + layout + sides + styles.align("left")
        if index == len(lines):
            layout += section
        yield paragraph("TitlePage", content, layout)


def _bookmark(index: int) -> str:
    return f"_Toc{900000 + index}"


def contents(document: Document, entries: list[tuple[Heading, int]]) -> Iterator[str]:
    """A TOC field, filled with the planned pages."""
    yield paragraph("TOCHeading", runs.runs(document.words("note.contents")))
    for index, (heading, page) in enumerate(entries):
        number = runs.field(f"PAGEREF {_bookmark(index)} \\h", str(page))
        entry = runs.runs(strips.heading_text(heading)) + TAB + number
        link = f'<w:hyperlink w:anchor="{_bookmark(index)}">{entry}</w:hyperlink>'
        start = runs.field_start('TOC \\o "1-2" \\h \\z') if index == 0 else ""
        end = runs.FIELD_END if index == len(entries) - 1 else ""
        yield paragraph(f"TOC{heading.level}", start + link + end)


@dataclass
class BodyWriter:
    """Writes the blocks in the order, and the figures at the size, that fill the planned pages."""

    document: Document
    body: flow.Body
    part: DocumentPart
    shape_numbers: Iterator[int]
    numbers: Numbers
    lists: list[int] = field(default_factory=list)
    headings: int = 0

    def blocks(self) -> Iterator[str]:
        order = [block for block, _ in self.body.order]
        for before, block, after in strips.neighbours(order):
            yield from self._block(before, block, after)
        if isinstance(order[-1], Table | Formula):
            yield paragraph("Normal", "")

    def _block(self, before: Block | None, block: Block, after: Block | None) -> Iterator[str]:
        words = self.document.words
        keep = strips.keeps_next(before, block, after)
        gap = spacing(before=style.AROUND_FLOAT) if isinstance(before, Table) else ""
        match block:
            case Heading():
                yield self._heading(block, begins_page=before is None or strips.begins_page(block))
                if block.level == 1 and block.number:
                    yield self.numbers.new_chapter(block.number)
            case Paragraph(content):
                yield paragraph("BodyText", runs.runs(content), kept(keep) + gap)
            case Item():
                yield self._item(block, gap)
            case Legend(lines):
                for index, stays in enumerate(strips.lines_kept(block)):
                    mark = runs.runs("" if index else words("note.where"))
                    yield paragraph("Symbols", mark + TAB + runs.runs(lines[index]), kept(stays))
            case Formula():
                if isinstance(before, Table | Formula):  # Word would join the two tables
                    parting = style.AROUND_FLOAT if isinstance(before, Table) else _HAIRLINE
                    yield paragraph("Normal", "", spacing(parting))
                yield tables.numbered_equation(block, self.numbers.of(block), keep)
            case Table():
                yield from self._table(block)
            case Figure():
                yield from self._figure(block)

    def _item(self, item: Item, gap: str) -> str:
        content = runs.runs(item.text)
        kind = styles.DASHES if item.mark == "–" else styles.NUMBERS
        if item.target:
            kind = styles.SOURCES
            content = self.numbers.bookmarked(runs.bookmark_name(item.target), content)
        if item.mark in ("1", "1.") or self.lists[-1:] != [kind]:
            self.lists.append(kind)
        return paragraph("ListParagraph", content, styles.in_list(styles.HEADING_LIST + len(self.lists)) + gap)

    def _heading(self, heading: Heading, begins_page: bool) -> str:
        content = runs.runs(heading.text)
        if heading.number:
            content = self.numbers.bookmarked(runs.bookmark_name(heading.target), content)
        if heading.level in style.LISTED_LEVELS:
            content = self.numbers.bookmarked(_bookmark(self.headings), content)
            self.headings += 1
        layout = _BREAK if begins_page else ""
        if not heading.number:
            layout += styles.in_list(0)
        if begins_page:
            layout += spacing(before=0)
        if not heading.number:
            layout += styles.indent(firstLine=0) + styles.align("center")
        return paragraph(f"Heading{heading.level}", content, layout)

    def _caption(self, block: Table | Figure) -> str:
        before, after = strips.around_number(self.document.words, block)
        return runs.runs(before) + self.numbers.of(block) + runs.runs(after)

    def _table(self, table: Table) -> Iterator[str]:
        caption = self._caption(table)
        if strips.is_long(table) or table.number in self.body.split:
            # LibreOffice does not split a table that its caption is tied to,
            # so the caption goes into the head.
            yield paragraph("Normal", "", spacing(style.AROUND_FLOAT))
            yield tables.data_table(table, paragraph("Caption", caption))
        else:
            gaps = spacing(before=style.AROUND_FLOAT, after=style.CAPTION_GAP)
            yield paragraph("Caption", caption, KEEP + gaps)
            yield tables.data_table(table)

    def _figure(self, figure: Figure) -> Iterator[str]:
        box = figure.bounds.grown(strips.FIGURE_MARGIN)
        scale = self.body.scales[figure.number]
        vector = self.part.relate_to(graphics.svg_part(self.part, figure.drawing, box), RELATIONSHIP_TYPE.IMAGE)
        bitmap, _ = self.part.get_or_add_image(graphics.png(figure.drawing, box, scale))
        size = box.width * scale * style.MM, box.height * scale * style.MM
        description = text.printable(markup.plain(figure.caption))
        picture = graphics.picture(bitmap, vector, next(self.shape_numbers), *size, description)
        yield paragraph("Figure", picture)
        if figure.legend:
            yield paragraph("FigureKey", runs.runs(figure.legend))
        layout = spacing(after=style.AROUND_FLOAT) + styles.align("center")
        yield paragraph("Caption", self._caption(figure), layout)
