"""Numbers and references: fields in Word, links in the PDF."""

import copy
import ctypes
import io
import re

import pypdfium2
import pypdfium2.raw as pdfium
from docx import Document as Docx
from lxml import etree

from drawgear.core.markup import escape
from drawgear.core.wording import words_of
from drawgear.export.pdf.note import note_pdf
from drawgear.export.word.note import note_docx
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import THIN
from drawgear.note.document import Document
from drawgear.note.formula import Symbol
from tests.support.notes import CODE, WORD, find, note_of, word_paragraphs, word_parts
from tests.support.word_files import libreoffice_pages, needs_libreoffice, order_faults, with_body

TYPED = "table 1.1 and ^{table:1.1|1.1}"


def referring():
    """Two chapters on pages 3 and 4, the sources on page 5, and a sentence that refers to one of everything."""
    doc = Document(words_of("en"), "Name")
    drawing = Drawing()
    drawing.rectangle(Box(0, 0, 50, 20), THIN)
    equation = Symbol("y").defined_as(2 * Symbol("x"))
    doc.chapter("First")
    doc.formula("", equation)
    doc.formula("", equation, label="second")
    table = doc.table("Rows", ["Head", "Head"], [["a", "b"]])
    doc.chapter("Second", new_page=True)
    section = doc.section("Inner")
    later = doc.formula("", equation)
    doc.cite("Early book.")
    doc.paragraph(
        f"See ({doc.labels['second']}), ({later}), table {table}, figure {doc.next_figure}, "
        f"section {section} and {doc.cite('Late book.')}."
    )
    doc.paragraph(escape(TYPED))
    doc.figure("Box", drawing)
    doc.chapter("Sources", numbered=False, new_page=True)
    doc.list_sources([])
    return doc


def test_word_s_references_are_filled_fields_and_typed_text_is_not():
    body = word_parts(note_docx(referring()))["word/document.xml"]
    paragraphs = [" ".join(text.split()) for text in word_paragraphs(body)]
    assert "See (1.2), (2.1), table 1.1, figure 2.1, section 2.1 and [2]." in paragraphs
    assert TYPED in paragraphs
    assert len(find(body, "//w:instrText[starts-with(., ' REF ')]")) == 6


def test_a_whole_note_s_references_have_bookmarks_and_its_xml_keeps_the_schemas_order():
    parts = word_parts(note_docx(note_of(CODE)))
    body = parts["word/document.xml"]
    names = find(body, "//w:bookmarkStart/@w:name")
    wanted = {code.split()[1] for code in find(body, "//w:instrText/text()") if "REF" in code}
    assert len(wanted) > 40
    assert wanted <= set(names)
    assert len(names) == len(set(names)) == len(set(find(body, "//w:bookmarkStart/@w:id")))
    assert [fault for part in parts.values() for fault in order_faults(part)] == []


def test_the_order_check_sees_a_misplaced_element():
    wrong = etree.fromstring(f'<w:pPr xmlns:w="{WORD["w"]}"><w:jc/><w:numPr/></w:pPr>')
    assert list(order_faults(wrong)) == [("pPr", ["jc", "numPr"])]


def test_word_keeps_a_standard_s_number_on_one_line():
    doc = Document(words_of("uk"))
    doc.chapter("Розділ")
    doc.paragraph("За ГОСТ 13755-81 і будь-яким іншим.")
    body = word_parts(note_docx(doc))["word/document.xml"]
    assert find(body, "//w:noBreakHyphen/preceding-sibling::w:t/text()") == ["За ГОСТ\u00a013755"]


def test_word_has_each_figure_as_svg_beside_its_bitmap():
    docx = note_docx(referring())
    file = Docx(io.BytesIO(docx))
    (shape,) = file.inline_shapes
    blip = shape._inline.graphic.graphicData.pic.blipFill.blip
    (relation,) = blip.xpath(".//*[local-name() = 'svgBlip']/@r:embed")
    assert file.part.related_parts[blip.embed].content_type == "image/png"
    picture = etree.fromstring(file.part.related_parts[relation].blob)
    assert (picture.get("width"), picture.get("stroke")) == ("51.000mm", "#000")


def _pasted(element):
    """As an editor pastes it: a bookmark stays with the original."""
    twin = copy.deepcopy(element)
    for mark in find(twin, ".//w:bookmarkStart | .//w:bookmarkEnd"):
        mark.getparent().remove(mark)
    return twin


@needs_libreoffice
def test_libreoffice_renumbers_after_an_inserted_formula_section_and_source(tmp_path):
    docx = note_docx(referring())
    body = word_parts(docx)["word/document.xml"]
    formula = find(body, "//w:tbl[.//m:oMath]")[0]
    formula.addprevious(_pasted(formula))
    formula.addprevious(etree.Element(f"{{{WORD['w']}}}p"))
    for style in ("Heading2", "ListParagraph"):
        first = find(body, f"//w:p[w:pPr/w:pStyle/@w:val = '{style}']")[0]
        first.addprevious(_pasted(first))
    first, second, _ = libreoffice_pages(with_body(docx, body), tmp_path)[2:]
    assert re.findall(r"\(\d\.\d\)", first) == ["(1.1)", "(1.2)", "(1.3)"]
    assert first.startswith("1 First")
    assert second.startswith("2 Second 2.1 Inner 2.2 Inner")
    assert "See (1.3), (2.1), table 1.1, figure 2.1, section 2.2 and [3]." in second
    assert "Figure 2.1 – Box" in second


def _links(pdf, index):
    """The text under each link of that page, and the number of the page to which it leads."""
    page = pdf[index]
    position = ctypes.c_int(0)
    link = pdfium.FPDF_LINK()
    while pdfium.FPDFLink_Enumerate(page, position, link):
        area = pdfium.FS_RECTF()
        pdfium.FPDFLink_GetAnnotRect(link, area)
        text = page.get_textpage().get_text_bounded(area.left + 1, area.bottom, area.right - 1, area.top)
        yield text.strip(), pdfium.FPDFDest_GetDestPageIndex(pdf, pdfium.FPDFLink_GetDest(pdf, link)) + 1


def test_the_pdf_s_contents_and_references_lead_to_their_pages():
    pdf = pypdfium2.PdfDocument(note_pdf(referring()))
    contents = [(text.split("..")[0].strip(), page) for text, page in _links(pdf, 1)]
    assert contents == [("1 First", 3), ("2 Second", 4), ("2.1 Inner", 4), ("Sources", 5)]
    assert list(_links(pdf, 3)) == [("1.2", 3), ("2.1", 4), ("1.1", 3), ("2.1", 4), ("2.1", 4), ("2", 5)]


def test_the_pdf_has_its_language_and_no_date():
    pdf = note_pdf(note_of(CODE))
    assert b"/Lang (uk-UA)" in pdf
    assert b"CreationDate" not in pdf
    assert b"ModDate" not in pdf


@needs_libreoffice
def test_libreoffice_renumbers_after_an_inserted_chapter(tmp_path):
    docx = note_docx(referring())
    body = word_parts(docx)["word/document.xml"]
    heading = find(body, "//w:p[w:pPr/w:pStyle/@w:val = 'Heading1']")[1]
    for paragraph in (heading, heading.getnext()):  # with its hidden counters
        heading.addprevious(_pasted(paragraph))
    text = " ".join(libreoffice_pages(with_body(docx, body), tmp_path))
    assert "See (1.2), (3.1), table 1.1, figure 3.1, section 3.1 and [2]." in text
