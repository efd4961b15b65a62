"""The note as PDF and as Word."""

import io
import re
import zipfile
from dataclasses import replace
from functools import cache

import docx
import pypdfium2
import pytest

from drawgear.core.markup import plain
from drawgear.core.wording import words_of
from drawgear.export.pdf.note import note_pdf
from drawgear.export.typeset import flow, strips
from drawgear.export.word.note import note_docx
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import THIN
from drawgear.note.document import Document, Figure, Formula, Group, Heading, Table
from tests.support.notes import CODE, GUIDE, find, note_of, page_faults, page_texts, word_paragraphs, word_parts
from tests.support.word_files import libreoffice_pages, needs_libreoffice

pdf_of, docx_of = cache(lambda text: note_pdf(note_of(text))), cache(lambda text: note_docx(note_of(text)))


def blocks(document, kind):
    return [block for block in document.blocks if isinstance(block, kind)]


def headings(document):
    return [" ".join(plain(strips.heading_text(heading)).split()) for heading in blocks(document, Heading)]


def contents_faults(document, pages, contents_pages=1):
    listed, wrong = " ".join(pages[1 : 1 + contents_pages]), []
    for heading in headings(document):
        page = int(re.search(rf"(?<![\d.]){re.escape(heading)} ?\.+ ?(\d+)", listed)[1])
        if page <= 1 + contents_pages or heading not in pages[page - 1]:
            wrong.append(heading)
    return wrong


def filler(chapters=1, paragraphs=1):
    document = Document(words_of("en"), "Name")
    for number in range(chapters):
        document.chapter(f"Chapter {number} title")
        for _ in range(paragraphs):
            document.paragraph("Some words. " * 30)
    return document


def block_figure(height):
    drawing = Drawing()
    drawing.rectangle(Box(0, 0, 100, height), THIN)
    return drawing


@pytest.mark.parametrize("text", [GUIDE, CODE], ids=["en", "uk"])
def test_the_contents_has_true_page_numbers(text):
    assert contents_faults(note_of(text), page_texts(pdf_of(text))) == []


def test_a_contents_of_two_pages_counts_itself():
    document = filler(chapters=60)
    assert contents_faults(document, page_texts(note_pdf(document)), contents_pages=2) == []


def test_frames_carry_each_page_s_number_and_the_total():
    pages = page_texts(pdf_of(CODE))
    assert "Розроб." in pages[1] and pages[1].endswith(f"2 {len(pages)}")
    for number, page in enumerate(pages[2:], 3):
        assert "№ докум." in page and "Розроб." not in page and page.endswith(str(number))


def test_plain_margins_have_a_page_number_and_no_title_block():
    document = replace(note_of(CODE), framed=False)
    pages = page_texts(note_pdf(document))
    assert all(page.endswith(str(number)) and "№ докум." not in page for number, page in enumerate(pages[1:], 2))
    parts = word_parts(note_docx(replace(filler(), framed=False)))
    assert not [name for name in parts if "header" in name]
    assert find(parts["word/footer1.xml"], "//w:instrText/text()") == [" PAGE "]


def test_the_pdf_is_a4_with_embedded_fonts_vector_figures_and_searchable_text():
    pdf = pdf_of(CODE)
    assert {tuple(map(round, page.get_size())) for page in pypdfium2.PdfDocument(pdf)} == {(595, 842)}
    assert pdf.count(b"/FontFile2") == pdf.count(b"/BaseFont") > 0
    assert b"/Subtype /Image" not in pdf
    assert "Потрібно спроєктувати циліндричну прямозубу передачу" in page_texts(pdf)[3]


def test_the_same_note_gives_the_same_bytes():
    assert note_pdf(note_of(CODE)) == pdf_of(CODE)
    assert note_docx(note_of(CODE)) == docx_of(CODE)
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(docx_of(CODE))).infolist()} == {1980}


def test_a_long_table_repeats_its_head_and_loses_no_row():
    document = filler()
    document.table("Long", ["Name", Group("Both", ["Left", "Right"])], [[f"row{n}.", "1", "2"] for n in range(100)])
    pages = page_texts(note_pdf(document))[2:]
    assert len(pages) > 2 and all(page.startswith("Table 1.1, continued Name Both Left Right") for page in pages[1:])
    assert re.findall(r"row(\d+)\.", " ".join(pages)) == [str(n) for n in range(100)]
    assert len(find(word_parts(note_docx(document))["word/document.xml"], "//w:tblHeader")) == 3  # with the caption


def test_a_wide_table_and_an_endless_word_stay_inside_the_margins():
    document = filler()
    document.table("Wide", ["Head"] * 12, [["−12345.678"] * 12])
    document.paragraph("w" * 300)
    assert page_faults(document) == []


def test_a_row_of_the_wrong_length_is_refused():
    with pytest.raises(ValueError, match="3 columns"):
        filler().table("Short", ["a", "b", "c"], [["1", "2"]])


@pytest.mark.parametrize("paragraphs", range(1, 10))
def test_wherever_a_figure_falls_the_pages_stay_full(paragraphs):
    document = filler(paragraphs=paragraphs)
    document.figure("Tall", block_figure(190))
    for _ in range(12):
        document.section("Section")
        document.paragraph("Some words. " * 30)
    assert page_faults(document) == []
    assert len(flow.pour(document).order) == len(document.blocks)


def test_the_page_check_sees_a_half_empty_page():
    document = filler(paragraphs=4)
    document.figure("Tall", block_figure(205))
    assert "% full" in page_faults(document)[0]


def test_word_has_styles_equations_tables_and_figures():
    note, file = note_of(CODE), docx.Document(io.BytesIO(docx_of(CODE)))
    body = word_parts(docx_of(CODE))["word/document.xml"]
    titles = [p.text for p in file.paragraphs if p.style.name.startswith("Heading")]
    assert titles == [plain(heading.text) for heading in blocks(note, Heading)]  # Word numbers them
    captions = ["".join(find(p, ".//w:t/text()")) for p in find(body, "//w:p[w:pPr/w:pStyle/@w:val = 'Caption']")]
    assert len(captions) == len(blocks(note, Table | Figure)) and "Таблиця 1.1 – Вихідні дані" in captions
    assert len(find(body, "//w:tbl[w:tblPr/w:tblStyle]")) == len(blocks(note, Table))
    assert len(find(body, "//w:tbl[.//m:oMath]")) == len(blocks(note, Formula))
    assert find(body, "//m:f") and find(body, "//m:sSubSup")
    assert len(find(body, "//m:rad")) == len(find(body, "//m:rad[m:radPr/m:degHide][m:deg]")) > 0
    assert len(file.inline_shapes) == len(blocks(note, Figure))
    for shape in file.inline_shapes:
        image = file.part.related_parts[shape._inline.graphic.graphicData.pic.blipFill.blip.embed].image
        assert image.px_width / shape.width.inches > 300


def test_word_s_contents_is_a_filled_field_and_its_page_numbers_are_live():
    parts = word_parts(docx_of(CODE))
    body = parts["word/document.xml"]
    assert find(body, "//w:instrText/text()")[0].startswith(" TOC ")
    entries = [text for text in word_paragraphs(body) if re.fullmatch(r"1 Вихідні дані\d+", text)]
    assert entries == ["1 Вихідні дані4"]
    assert find(body, "//w:hyperlink/@w:anchor") == find(body, "//w:bookmarkStart/@w:name[starts-with(., '_Toc')]")
    fields = [code for name, part in parts.items() if "header" in name for code in find(part, "//w:instrText/text()")]
    assert sorted(fields) == [" NUMPAGES ", " PAGE ", " PAGE "]


@needs_libreoffice
def test_libreoffice_sets_the_word_file(tmp_path):
    pages = libreoffice_pages(docx_of(CODE), tmp_path)
    assert abs(len(pages) - len(page_texts(pdf_of(CODE)))) <= 1
    assert "¿" not in "".join(pages)  # its mark for an equation that it cannot read
    assert all(any(heading in page for page in pages[2:]) for heading in headings(note_of(CODE)))


def test_a_note_with_more_letters_than_one_subset_holds_keeps_them_all():
    accented = "".join(map(chr, range(0x100, 0x17F)))
    words = [accented[start : start + 16] for start in range(0, len(accented), 16)]
    pdf = note_pdf(note_of(f'{GUIDE}[note]\nreferences = ["{" ".join(words)}"]\n'))
    *_, last = pypdfium2.PdfDocument(pdf)
    last_page = last.get_textpage().get_text_range()
    assert [word for word in words if word not in last_page] == []
