"""Notes from the text of a variant file, and what a reader would see in them."""

import io
import zipfile
from functools import cache
from pathlib import Path

import pypdfium2
from lxml import etree

from drawgear.core.markup import escape
from drawgear.export.typeset import flow, style
from drawgear.export.typeset.boxes import Box, Glyphs
from drawgear.export.typeset.text import line
from drawgear.note.document import Figure, Heading, Item, Legend, Paragraph, Table
from tests.support.variants import rendering_of

GUIDE = 'language = "en"\n[gear]\nm = 16\nz1 = 12\nz2 = 18\nx1 = 0.643\nx2 = 0.35\n'
CODE = '[gear]\ncode = "146"\n'
WORD = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}


@cache
def note_of(text, folder=Path()):
    return rendering_of(text, folder).note


def prose_of(document):
    """The markup of its paragraphs, lists and captions."""
    texts = [block.text for block in document.blocks if isinstance(block, Paragraph | Item)]
    texts += [block.caption for block in document.blocks if isinstance(block, Table | Figure)]
    texts += [cell.text for block in document.blocks if isinstance(block, Table) for row in block.rows for cell in row]
    return texts + [line for block in document.blocks if isinstance(block, Legend) for line in block.lines]


def page_texts(pdf):
    """As a viewer would copy them, each on one line."""
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]


def word_parts(docx):
    with zipfile.ZipFile(io.BytesIO(docx)) as archive:
        return {name: etree.fromstring(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")}


def find(element, path):
    return element.xpath(path, namespaces=WORD)


def word_paragraphs(part):
    return ["".join(find(paragraph, ".//w:t/text()")) for paragraph in find(part, "//w:p")]


def _chapters_of_figures(document):
    chapters = {}
    chapter = ""
    for block in document.blocks:
        if isinstance(block, Heading) and block.is_chapter:
            chapter = block.number
        elif isinstance(block, Figure):
            chapters[block.number] = chapter
    return chapters


def page_faults(document):
    """Half-empty or overfull pages, text beyond the margins, and headings, figures and tables out of place."""
    body, faults = flow.pour(document), []
    before_a_break = {page - 1 for block, page in body.order if isinstance(block, Heading) and block.new_page}
    for index, page in enumerate(body.pages):
        top, last = page[-1]
        filled = (top + last.height) / flow.ROOM
        if filled > 1 + 1e-6 or (filled < 0.6 and index < len(body.pages) - 1 and index not in before_a_break):
            faults.append(f"page {index + 1} of the body is {filled:.0%} full")
        for at, mark in (placed for _, box in page for placed in marks_of(box)):
            if isinstance(mark, Glyphs):
                end = at.real + line(escape(mark.text), mark.size, mark.font == "Bold").width
                if at.real < -0.5 or end > style.WIDTH + 3:
                    faults.append(f"{mark.text!r} runs over the margin")
    for (block, page), (_, next_page) in zip(body.order, body.order[1:], strict=False):
        if isinstance(block, Heading) and page != next_page:
            faults.append(f"the heading {block.text!r} is stranded")
    chapters = _chapters_of_figures(document)
    chapter = ""
    for block, _ in body.order:
        if isinstance(block, Heading) and block.is_chapter:
            chapter = block.number
        elif isinstance(block, Figure) and chapters[block.number] != chapter:
            faults.append(f"figure {block.number} is outside its chapter")
        elif isinstance(block, Table) and block.number in body.split and len(block.rows) < 10:
            faults.append(f"the short table {block.number} is split")
    return faults


def marks_of(box, origin=0):
    """Each mark of a box and of the boxes in it, with its place."""
    for at, part in box.parts:
        if isinstance(part, Box):
            yield from marks_of(part, origin + at)
        else:
            yield origin + at, part
