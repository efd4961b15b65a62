"""A Document as an A4 PDF with embedded fonts, searchable text and vector figures."""

import io
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

from reportlab.pdfbase.pdfdoc import PDFDictionary, PDFDocument, PDFInfo, PDFString
from reportlab.pdfgen.canvas import Canvas

from drawgear.core import markup
from drawgear.core.messages import Listed, Message, message
from drawgear.export.pdf.drawing import new_canvas, paint
from drawgear.export.pdf.fonts import serif
from drawgear.export.typeset import flow, frames, front, strips, style, text
from drawgear.export.typeset.boxes import Box, Glyphs, Link, Picture, Stroke, overlay
from drawgear.layout.shapes.drawing import Drawing
from drawgear.layout.sheet.frame import FORMATS
from drawgear.note.document import Document, Item
from drawgear.reading.schema.common import TitleTable

_TOP_LEFT = complex(style.LEFT, style.PAGE_HEIGHT - style.TOP)


class _UndatedInfo(PDFInfo):
    """reportlab dates a repeatable file 1 January 2000; no date is truer."""

    def __init__(self, info: PDFInfo) -> None:
        self.__dict__.update(info.__dict__)

    def format(self, document: PDFDocument) -> bytes:
        entries = {"Title": self.title, "Author": self.author, "Creator": self.creator, "Producer": self.producer}
        return PDFDictionary({name: PDFString(value) for name, value in entries.items()}).format(document)


def note_pdf(document: Document) -> bytes:
    body = flow.pour(document)
    contents = front.contents(document, body)
    pages = [front.title_page(document), *contents.pages]
    first_of_body = len(pages) + 1
    for placed in body.pages:
        pages.append(overlay(*((-1j * (top + box.ascent), box) for top, box in placed)))

    buffer = io.BytesIO()
    canvas = new_canvas(buffer, FORMATS["A4"])
    title = f"{document.name}. {document.words('note.title')}"
    canvas.setTitle(text.printable(markup.plain(title)))
    canvas.setAuthor(text.printable(document.title.student))
    canvas.setCatalogEntry("Lang", PDFString(document.words("note.locale")))
    canvas._doc.info = _UndatedInfo(canvas._doc.info)
    blanks = _define_frames(canvas, document) if document.framed else []
    encode = cache(partial(_encoded, canvas))  # most runs are symbols and signs that come again
    for number, page in enumerate(pages, 1):
        _draw(canvas, encode, page, _TOP_LEFT)
        if blanks:
            _draw_frame(canvas, blanks, number, len(pages))
        elif number > 1:
            folio = text.line(str(number), style.SIZE).aligned(style.WIDTH, 0.5)
            _draw(canvas, encode, folio, complex(style.LEFT, style.FOLIO))
        for target, (index, depth) in body.anchors.items():
            if number == first_of_body + index:
                canvas.bookmarkPage(target, fit="XYZ", left=0, top=_TOP_LEFT.imag - depth + style.LEADING)
        canvas.showPage()
    for heading, _ in contents.entries:
        canvas.addOutlineEntry(markup.plain(strips.heading_text(heading)), heading.target, heading.level - 1)
    canvas.save()
    return buffer.getvalue()


def note_remarks(document: Document) -> tuple[Message, ...]:
    """Said once for a build, however many sheets it has."""
    return (*_blank_title(document.title), *_absent_letters(document))


def _blank_title(title: TitleTable) -> tuple[Message, ...]:
    if title.student.strip() or title.designation.strip():
        return ()
    return (message("export.blank_title"),)


def _absent_letters(document: Document) -> tuple[Message, ...]:
    """Letters of the title or of the references that the PDF cannot show."""
    typed = [value for value in vars(document.title).values() if isinstance(value, str)]
    typed += (block.text for block in document.blocks if isinstance(block, Item))
    absent = sorted(
        letter
        for letter in text.lacking(text.printable("".join(typed)))
        if text.drawn(letter, "Regular") == text.STAND_IN
    )
    if not absent:
        return ()
    names = tuple(f"{letter} (U+{ord(letter):04X})" for letter in absent)
    return (message("export.font_lacks", letters=Listed(names, ","), count=len(names)),)


def _define_frames(canvas: Canvas, document: Document) -> list[frames.Blank]:
    """Of the title page, the first page of text and the later ones; the file holds each once."""
    blanks = [
        frames.title_frame(),
        frames.blank_frame(document, first=True),
        frames.blank_frame(document, first=False),
    ]
    for index, blank in enumerate(blanks):
        canvas.beginForm(f"frame{index}")
        _paint(canvas, Picture(blank.drawing, style.MM), 0j)
        canvas.endForm()
    return blanks


def _draw_frame(canvas: Canvas, blanks: list[frames.Blank], page: int, pages: int) -> None:
    index = min(page, len(blanks)) - 1
    canvas.doForm(f"frame{index}")
    numbers = Drawing()
    for places, number in ((blanks[index].page, page), (blanks[index].pages, pages)):
        numbers.add(*(replace(place, markup=str(number)) for place in places))
    _paint(canvas, Picture(numbers, style.MM), 0j)


def _paint(canvas: Canvas, picture: Picture, at: complex) -> None:
    canvas.saveState()
    canvas.transform(picture.scale, 0, 0, picture.scale, at.real, at.imag)
    paint(canvas, picture.drawing)
    canvas.restoreState()


def _draw(canvas: Canvas, encode: Callable[[Glyphs], str], box: Box, origin: complex) -> None:
    code = ["q 1 J 1 j"]
    glyphs = []
    for at, mark in box.marks(origin):
        if isinstance(mark, Glyphs):
            glyphs.append(encode(mark) % (at.real, at.imag))
        elif isinstance(mark, Stroke):
            start, *rest = (f"{(at + point).real:.2f} {(at + point).imag:.2f}" for point in mark.points)
            code.append(f"{mark.weight:.2f} w {start} m {' l '.join(rest)} l S")
        elif isinstance(mark, Link):
            area = at.real, at.imag - mark.descent, at.real + mark.width, at.imag + mark.ascent
            canvas.linkAbsolute("", mark.target, area)
        else:
            _paint(canvas, mark, at)
    canvas.addLiteral("\n".join([*code, "BT", *glyphs, "ET Q"]))


def _encoded(canvas: Canvas, glyphs: Glyphs) -> str:
    """The operators, with blanks for x and y. reportlab's text objects would measure every run again, slowly."""
    font = serif(glyphs.font)
    shown = text.drawn(glyphs.text, glyphs.font)
    code = f"1 0 0 {glyphs.stretch:.3g} %.2f %.2f Tm {glyphs.spacing:.3f} Tw"
    for subset, codes in font.splitString(shown, canvas._doc):
        name = font.getSubsetInternalName(subset, canvas._doc)
        code += f" {name} {glyphs.size:.2f} Tf <{codes.hex()}> Tj"
    if shown == glyphs.text:
        return code
    # A stand-in is still found and copied as the letter that was typed.
    return f"/Span <</ActualText <FEFF{glyphs.text.encode('utf-16-be').hex()}>>> BDC {code} EMC"
