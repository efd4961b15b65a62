"""What must hold in the note of every kind: each sample is read from end to end."""

import re
from pathlib import Path

import pytest

from drawgear.core import markup
from drawgear.core.wording import words_of
from drawgear.note.document import Document, Heading, Legend, Paragraph, Table
from drawgear.note.formula import Symbol
from tests.support.formula_checks import figure_faults, formula_faults
from tests.support.notes import note_of, prose_of

FOLDER = Path(__file__).parents[2] / "samples"
SAMPLES = sorted(path.name for path in FOLDER.glob("*.toml"))


def sample_note(name):
    return note_of((FOLDER / name).read_text(encoding="utf-8"), FOLDER)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_figure_keeps_its_digits_while_formulas_recompute_and_sums_add_up(name):
    note = sample_note(name)
    assert figure_faults(note) == []
    assert formula_faults(note) == []


@pytest.mark.parametrize("name", SAMPLES)
def test_each_reference_has_its_target_and_each_source_is_cited(name):
    note = sample_note(name)
    wanted = {run.target for text in prose_of(note) for run in markup.parse(text) if run.target}
    assert wanted <= {block.target for block in note.blocks if not isinstance(block, Paragraph | Legend)}
    cited = set()
    for text in prose_of(note):
        for first, last in re.findall(r"source:(\d+)\|\d+}(?:–\^{source:(\d+))?", text):
            cited |= set(range(int(first), int(last or first) + 1))
    assert cited == set(range(1, len(note.cited) + 1))
    standards = re.findall(r"^(?:ДСТУ )?(?:ГОСТ|GOST|ISO) (\S+)", "\n".join(note.cited).replace("\u00a0", " "), re.M)
    assert len(standards) == len(set(standards))


@pytest.mark.parametrize("name", SAMPLES)
def test_the_conclusions_and_the_sources_begin_a_page(name):
    *_, conclusions, sources = (block for block in sample_note(name).blocks if isinstance(block, Heading))
    assert conclusions.new_page
    assert sources.new_page


def write_lengths(doc):
    """The guide's path of contact, whose two parts at three decimals add up to one thousandth too much."""
    approach = Symbol("a", 21.7856312, "mm")
    recess = Symbol("b", 32.6567234, "mm")
    doc.chapter("Lengths")
    doc.paragraph(doc.stated(approach), doc.stated(recess))
    doc.formula("", Symbol("g", approach.value + recess.value, "mm").equals(approach + recess))
    doc.table("Places", ["l"], [[doc.words.number(-approach.value)], [doc.words.number(recess.value)]])


def test_a_decimal_that_a_later_sum_needs_is_printed_from_the_first_mention_and_in_tables():
    doc = Document(words_of("en"))
    doc.keeping_digits(write_lengths)
    _, sentence, formula, table = doc.blocks
    first, _, second = formula.sides[2]
    assert round(float(first.markup) + float(second.markup), 3) == 54.442
    assert re.findall(r"[\d.]+", sentence.text) == [first.markup, second.markup]
    assert [row[0].text for row in table.rows] == [f"−{first.markup}", second.markup]


def test_the_check_sees_a_figure_that_gains_a_digit():
    doc = Document(words_of("en"))
    write_lengths(doc)
    assert figure_faults(doc)


def test_the_closing_table_has_the_digits_of_the_text():
    # Code 146: cos αw = 86·cos 20° / 90.3, so αw = 26.49859°, and later formulas need its fourth decimal.
    note = note_of('[gear]\ncode = "146"\n')
    closing = [block for block in note.blocks if isinstance(block, Table)][-1]
    assert "26,4986" in {cell.text for row in closing.rows for cell in row}
