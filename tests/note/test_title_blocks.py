"""What the title page and the title blocks make of the [title] table."""

import pytest

from drawgear.core.wording import words_of
from drawgear.export.pdf.note import note_pdf
from drawgear.layout.shapes.drawing import Text
from drawgear.layout.sheet.frame import note_designation
from drawgear.layout.sheet.names import signed_name
from tests.support.notes import page_texts
from tests.support.variants import rendering_of

PAIR = "[gear]\nm = 4\nz1 = 20\nz2 = 30\nx1 = 0\nx2 = 0\n"
TITLE = '[title]\ndesignation = "ТММ.07.000"\nstudent = "Шевченко Тарас Григорович"\ndate = 2026-05-04\n'


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("ТММ.07", "ТММ.07 ПЗ"), ("ТММ.07 ПЗ", "ТММ.07 ПЗ"), ("ТММ.07пз", "ТММ.07пз"), ("ІПЗ.07", "ІПЗ.07 ПЗ"), ("", "")],
)
def test_the_note_s_designation_has_its_code_once(typed, shown):
    assert note_designation(words_of("uk"), typed) == shown


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("Коваль Іван", "Коваль Іван"),
        ("Бондаренко Олександра Миколаївна", "Бондаренко О. М."),
        ("Олександра Миколаївна Бондаренко", "Бондаренко О. М."),
        ("Олександра БОНДАРЕНКО", "БОНДАРЕНКО О."),
        ("Станкевич Олександр Петрович", "Станкевич О. П."),
        ("к.т.н., доц. Петренко І. Б.", "Петренко І. Б."),
        ("Коваль Іван, Мельник Петро, Бойко Ганна", "Коваль Іван, Мельник Петро, Бойко Ганна"),
    ],
)
def test_a_long_name_becomes_a_surname_and_initials(typed, shown):
    assert signed_name(typed).replace(". ", ".") == shown.replace(". ", ".")


def test_the_title_page_has_the_whole_name_and_the_year_and_the_block_has_legible_initials():
    rendering = rendering_of(PAIR + TITLE)
    title_page, contents, *_ = page_texts(note_pdf(rendering.note))
    assert "ТММ.07.000 ПЗ" in title_page
    assert "ТММ.07.000 ПЗ" in contents
    assert "Шевченко Тарас Григорович" in title_page
    assert title_page.endswith("2026")
    texts = [shape for shape in rendering.sheet("mesh").drawing.shapes() if isinstance(shape, Text)]
    assert [text.height for text in texts if "Шевченко" in text.markup] == [2.5]
    assert not [text for text in texts if "ПЗ" in text.markup]


@pytest.mark.parametrize(("title", "count"), [("", 1), (TITLE, 0)])
def test_a_blank_title_block_is_remarked_once_for_all_sheets(title, count):
    notices = rendering_of(PAIR + title).notices
    assert [notice.id for notice in notices].count("export.blank_title") == count
