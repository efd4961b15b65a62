"""A Document as an A4 PDF with embedded fonts, searchable text and vector figures."""

import io
from dataclasses import replace
from functools import lru_cache

from reportlab.pdfbase.pdfdoc import Destination, PDFDictionary, PDFDocument, PDFInfo, PDFObject, PDFString

from drawgear.core import markup
from drawgear.core.messages import Listed, Message, message
from drawgear.export.pdf.drawing import new_canvas, operators
from drawgear.export.pdf.glyph_codes import STYLES, Encoder, usual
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


class _Link(PDFObject):
    """As `Canvas.linkAbsolute` makes it, which is slow to write for the hundreds that a note has."""

    def __init__(self, area: tuple[float, ...], destination: Destination) -> None:
        self._area = area
        self._destination = destination

    def format(self, document: PDFDocument) -> bytes:
        place = b"/Rect [%.2f %.2f %.2f %.2f]" % self._area
        target = self._destination.format(document)
        return b"<< /Type /Annot /Subtype /Link /Border [0 0 0] %b /Dest %b >>" % (place, target)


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
    encoder = Encoder(canvas)
    blanks = _define_frames(encoder, document) if document.framed else []
    for number, page in enumerate(pages, 1):
        _draw(encoder, page, _TOP_LEFT)
        if blanks:
            _draw_frame(encoder, blanks, number, len(pages))
        elif number > 1:
            folio = text.line(str(number), style.SIZE).aligned(style.WIDTH, 0.5)
            _draw(encoder, folio, complex(style.LEFT, style.FOLIO))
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


def _define_frames(encoder: Encoder, document: Document) -> list[frames.Blank]:
    """Of the title page, the first page of text and the later ones; the file holds each once."""
    canvas = encoder.canvas
    blanks = [
        frames.title_frame(),
        frames.blank_frame(document, first=True),
        frames.blank_frame(document, first=False),
    ]
    for index, blank in enumerate(blanks):
        canvas.beginForm(f"frame{index}")
        canvas.addLiteral(_picture(encoder, Picture(blank.drawing, style.MM), 0j))
        canvas.endForm()
    return blanks


def _draw_frame(encoder: Encoder, blanks: list[frames.Blank], page: int, pages: int) -> None:
    index = min(page, len(blanks)) - 1
    encoder.canvas.doForm(f"frame{index}")
    numbers = Drawing()
    for places, number in ((blanks[index].page, page), (blanks[index].pages, pages)):
        numbers.add(*(replace(place, markup=str(number)) for place in places))
    encoder.canvas.addLiteral(_picture(encoder, Picture(numbers, style.MM), 0j))


def _picture(encoder: Encoder, picture: Picture, at: complex) -> str:
    place = f"{picture.scale:.6f} 0 0 {picture.scale:.6f} {at.real:.3f} {at.imag:.3f} cm"
    return f"q {place} {operators(encoder, picture.drawing)} Q"


def _draw(encoder: Encoder, page: Box, origin: complex) -> None:
    code = ["q 1 J 1 j"]
    glyphs = []
    names = tuple(map(encoder.font_name, STYLES))

    def draw(box: Box, corner: complex) -> None:
        for shift, part in box.parts:
            at = corner + shift
            if type(part) is Box:
                draw(part, at)
            elif type(part) is Glyphs:
                glyphs.append((_usual(part, names) or _unusual(encoder, part)) % (at.real, at.imag))
            elif type(part) is Stroke:
                code.append(_stroke(part) % (at.real, at.imag))
            elif type(part) is Link:
                area = at.real, at.imag - part.descent, at.real + part.width, at.imag + part.ascent
                encoder.canvas._addAnnotation(_Link(area, encoder.canvas._bookmarkReference(part.target)))
            elif type(part) is Picture:
                encoder.canvas.addLiteral(_picture(encoder, part, at))

    draw(page, origin)
    encoder.canvas.addLiteral("\n".join([*code, "BT", *glyphs, "ET Q"]))


@lru_cache(maxsize=512)  # the cells of a column have one border
def _stroke(stroke: Stroke) -> str:
    """The operators, with blanks for x and y."""
    start, *rest = (f"{point.real:.2f} {point.imag:.2f}" for point in stroke.points)
    return f"q 1 0 0 1 %.2f %.2f cm {stroke.weight:.2f} w {start} m {' l '.join(rest)} l S Q"


def _place(glyphs: Glyphs) -> str:
    """With blanks for x and y."""
    return f"1 0 0 {glyphs.stretch:.3g} %.2f %.2f Tm {glyphs.spacing:.3f} Tw"


@lru_cache(maxsize=4096)  # most runs are symbols, signs and prose that come again
def _usual(glyphs: Glyphs, names: tuple[str, ...]) -> str:
    code = usual(glyphs.text, glyphs.font, glyphs.size, names[STYLES.index(glyphs.font)])
    return code and f"{_place(glyphs)} {code}"


def _unusual(encoder: Encoder, glyphs: Glyphs) -> str:
    shown = text.drawn(glyphs.text, glyphs.font)
    code = f"{_place(glyphs)} {encoder.shown(shown, glyphs.font, glyphs.size)}"
    if shown == glyphs.text:
        return code
    # A stand-in is still found and copied as the letter that was typed.
    return f"/Span <</ActualText <FEFF{glyphs.text.encode('utf-16-be').hex()}>>> BDC {code} EMC"
