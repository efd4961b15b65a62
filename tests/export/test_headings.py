"""Three levels of headings, and those that begin a page."""

import re

import pytest

from drawgear.core.wording import words_of
from drawgear.export.pdf.note import note_pdf
from drawgear.export.typeset import flow
from drawgear.export.word.note import note_docx
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import THIN
from drawgear.note.document import Document, Figure, Heading
from tests.support.notes import find, page_texts, word_parts

SECOND = Heading(1, "2", "Second part", new_page=True)


def two_parts(paragraphs=1, figures=0):
    document = Document(words_of("en"), "Name")
    document.chapter("First part")
    for _ in range(paragraphs):
        document.paragraph("Some words. " * 30)
    for _ in range(figures):
        drawing = Drawing()
        drawing.rectangle(Box(0, 0, 100, 150), THIN)
        document.figure("Tall", drawing)
    document.blocks.extend([SECOND, Heading(2, "2.1", "Middle"), Heading(3, "2.1.1", "Lowest")])
    document.paragraph("More words.")
    return document


def test_the_pdf_has_a_third_level_that_the_contents_leaves_out():
    _, contents, first, second = page_texts(note_pdf(two_parts()))
    assert re.search(r"2\.1 Middle ?\.+ ?4", contents)
    assert "Lowest" not in contents
    assert first.startswith("1 First part")
    assert second.startswith("2 Second part 2.1 Middle 2.1.1 Lowest More words.")


def test_word_has_a_third_level_that_the_contents_leaves_out():
    parts = word_parts(note_docx(two_parts()))
    body = parts["word/document.xml"]
    assert find(body, "//w:p[w:pPr/w:pStyle/@w:val = 'Heading3']//w:t/text()") == ["Lowest"]
    assert find(parts["word/styles.xml"], "//w:style[@w:styleId = 'Heading3']//w:outlineLvl/@w:val") == ["2"]
    assert find(body, "//w:p[w:pPr/w:pageBreakBefore]//w:t/text()") == ["First part", "Second part"]
    anchors = find(body, "//w:hyperlink/@w:anchor")
    assert len(anchors) == 3
    assert anchors == find(body, "//w:bookmarkStart/@w:name[starts-with(., '_Toc')]")


@pytest.mark.parametrize("reflows", [False, True], ids=["pdf", "word"])
@pytest.mark.parametrize("figures", [0, 1, 3])
@pytest.mark.parametrize("paragraphs", [0, 1, 4, 7])
def test_everything_of_one_part_comes_before_the_next_part_s_page(paragraphs, figures, reflows):
    document = two_parts(paragraphs, figures)
    body = flow.pour(document, reflows=reflows)
    order = body.order
    place = 1 + paragraphs + figures
    heading, page = order[place]
    assert heading is SECOND
    assert order[place - 1][1] < page
    assert len(body.pages[page]) == 4  # three headings and a line, and nothing of the first part
    assert len(order) == len(document.blocks)


@pytest.mark.parametrize("paragraphs", range(1, 8))
def test_in_a_project_a_figure_stays_in_its_mechanism_s_chapter(paragraphs):
    document = Document(words_of("en"), "Name")
    drawing = Drawing()
    drawing.rectangle(Box(0, 0, 100, 200), THIN)
    with document.part("Part", alone=False):
        for title in ("Earlier", "Later"):
            document.chapter(title)
            for _ in range(paragraphs):
                document.paragraph("Some words. " * 30)
            document.figure("Tall", drawing)
    order = [block for block, _ in flow.pour(document).order if isinstance(block, Heading | Figure)]
    assert [type(block) for block in order] == [Heading, Heading, Figure, Heading, Figure]
