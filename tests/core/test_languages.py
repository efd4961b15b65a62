"""The wording of all languages matches, and what a user types stays as typed."""

import io
import json
import re

import ezdxf
import pytest

import drawgear
from drawgear.core.catalogue import read_catalogue
from drawgear.core.markup import plain
from drawgear.core.resources import TEMPLATES
from drawgear.core.wording import PLACEHOLDER, languages, words_of
from drawgear.export.pdf.note import note_pdf, note_remarks
from drawgear.export.word.note import note_docx
from drawgear.note.document import Document
from drawgear.reading.schema.common import TitleTable
from tests.support.dxf_reading import lettering_of
from tests.support.notes import CODE, note_of, page_texts, word_paragraphs, word_parts

each_language = pytest.mark.parametrize("language", languages())


def test_the_three_languages_are_there():
    assert {"uk", "en", "ru"} <= set(languages())


@each_language
def test_a_language_has_the_same_keys_and_placeholders_as_english(language):
    def outline(code):
        return {
            key: set(PLACEHOLDER.findall(text)) for key, text in read_catalogue(TEMPLATES / "wording", code).items()
        }

    assert outline(language) == outline("en")


@each_language
def test_markup_is_closed(language):
    entries = words_of(language).entries
    assert [key for key, text in entries.items() if text.count("$") % 2 or re.search(r"[_^]\[", plain(text))] == []


@pytest.mark.parametrize(("language", "foreign"), [("uk", "[ыэъё]"), ("ru", "[іїєґ]"), ("en", "[а-яіїєґ]")])
def test_no_entry_has_another_language_s_letters(language, foreign):
    assert [key for key, text in words_of(language).entries.items() if re.search(foreign, text.lower())] == []


def test_a_department_s_wording_replaces_single_entries(tmp_path):
    (tmp_path / "ours.toml").write_text('[note]\npurpose = "до розрахункової роботи"\n', encoding="utf-8")
    title_page = page_texts(note_pdf(note_of('wording = "ours.toml"\n' + CODE, tmp_path)))[0]
    assert "ПОЯСНЮВАЛЬНА ЗАПИСКА до розрахункової роботи" in title_page


TYPED = {
    "student": "Ґї'є’ <b>&amp;",
    "supervisor": r"{x} \P %%d $a$",
    "designation": r"A_[1]^[2] \\ %s",
    "name": '"Q" ]]> {n}',
    "group": "%%c&<1>",
}
REFERENCE = r"O'Name & Co. <i>$5_[a]</i> \n {0} 100%"


@pytest.fixture(scope="module")
def typed_build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("typed")
    title = "".join(f"{key} = {json.dumps(text)}\n" for key, text in TYPED.items())
    text = f"{CODE}[title]\n{title}[note]\nreferences = [{json.dumps(REFERENCE)}]\n"
    (folder / "variant.toml").write_text(text, encoding="utf-8")
    drawgear.build(folder / "variant.toml", folder / "out", docx=True)
    return folder / "out" / "variant"


def test_typed_names_are_letter_for_letter_in_the_pdf(typed_build):
    pages = page_texts((typed_build / "note.pdf").read_bytes())
    assert [text for text in TYPED.values() if text not in pages[0] or text not in pages[1]] == []
    assert REFERENCE in pages[-1]


def test_typed_names_are_letter_for_letter_in_word(typed_build):
    parts = word_parts((typed_build / "note.docx").read_bytes())
    body = " ".join(word_paragraphs(parts["word/document.xml"]))
    frames = " ".join(text for name, part in parts.items() if "header" in name for text in word_paragraphs(part))
    assert [text for text in TYPED.values() if text not in body or text not in frames] == []
    assert REFERENCE in body


def test_typed_names_are_letter_for_letter_in_the_dxf(typed_build):
    sheet = ezdxf.read(io.StringIO((typed_build / "mesh.dxf").read_text(encoding="utf-8")))
    shown = lettering_of(sheet)
    assert [text for text in TYPED.values() if text.replace(" ", "") not in shown] == []


def bare_note(**title):
    document = Document(words_of("en"), title.get("name", "Name"), TitleTable(**title))
    document.chapter("Chapter")
    document.paragraph("Some words.")
    return document


def test_a_letter_that_the_font_lacks_is_reported_and_can_still_be_found():
    note = bare_note(student="Ab 中 cd")
    assert "U+4E2D" in str(note_remarks(note)[0]) and note_remarks(bare_note(student="Ґїє")) == ()
    assert "Ab 中 cd" in page_texts(note_pdf(note))[0]
    assert "Student: Ab 中 cd " in word_paragraphs(word_parts(note_docx(note))["word/document.xml"])


def test_control_characters_and_endless_names_still_give_both_files():
    note = bare_note(student="a\x00b\nc", institution="Long name " * 150, name="W" * 300)
    pages = page_texts(note_pdf(note))
    assert "a b c" in pages[0] and pages[0].count("Long") == 150 and len(pages) == 3
    assert "Student: a b c " in word_paragraphs(word_parts(note_docx(note))["word/document.xml"])
