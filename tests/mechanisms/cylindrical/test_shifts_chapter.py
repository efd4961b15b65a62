import pytest

from drawgear.core.markup import plain
from drawgear.core.wording import words_of
from drawgear.mechanisms.cylindrical.chapters.shifts import shifts_chapter
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.note.document import Document, Figure, Item, Paragraph, Table
from tests.support.formula_checks import formula_faults
from tests.support.notes import note_of
from tests.support.pair_variants import design_of
from tests.support.sheet_faults import faults

GUIDE = {"m": 16, "z1": 12, "z2": 18, "treatment": "hardening"}
RING = {"m": 2, "z1": 20, "z2": 60, "internal": True}
RACK = {"m": 2, "z1": 20, "z2": "rack"}


def chapter(language="en", **keys):
    doc = Document(words_of(language))
    design = design_of(**keys)
    shifts_chapter(doc, design, PairSymbols(design.mesh, doc.words))
    return doc


def blocks(doc, kind):
    return [block for block in doc.blocks if isinstance(block, kind)]


def prose(doc):
    return " ".join(plain(block.text) for block in blocks(doc, Paragraph | Item)).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("keys", "phrases"),
    [
        (GUIDE, ["equal specific sliding", "(wear)", "contact ratio” (line 3"]),
        (GUIDE | {"x1": 0.6}, ["x2 is varied", "no limit decides"]),
        (GUIDE | {"aw": 250, "x2": 0.2}, ["One shift is given", "lies in the allowed region"]),
        (GUIDE | {"goal": "table"}, ["table of recommendations"]),
        (GUIDE | {"goal": "table", "min_eps": 1.2}, ["(x1 = 0.5; x2 = 0.5) lie outside"]),
        ({"m": 2, "z1": 60, "z2": 13}, ["cannot be made equal", "(line 3", "(line 5"]),
        (GUIDE | {"goal": "wheel-strength"}, ["needs no search", "largest allowed x2"]),
        (GUIDE | {"x1": 0, "x2": 0}, ["outside the allowed region", "(line 1, x1 = 0 < 0.298)"]),
        ({"code": "141"}, ["strength of the wheel’s teeth", "kinematic", "on line 10", "(line 7"]),
        ({"m": 4, "aw": 160, "u": 3.15, "beta": 12}, ["z1 = 18", "z2 = 57", "by 0.5%"]),
        ({"m": 2, "z1": 17, "z2": 40, "x1": 0, "x2": 0}, ["practically on the edge"]),
        ({"m": 2, "z1": 6, "z2": 9, "x1": 0.5, "x2": 0.5}, ["there is no allowed region"]),
        ({"m": 2, "z1": 300, "z2": 300, "goal": "pinion-strength"}, ["±5", "one side of the pitch point"]),
        (GUIDE, ["recommends x1 = 0.5; x2 = 0.5", "next value, x2 = 0.4", "grade 8", "Table 4.4 of the guide [2]"]),
        (GUIDE | {"goal": "equal-sliding"}, ["rising values of x2", "largest x1 + x2"]),
        ({"m": 2, "z1": 12, "z2": 31}, ["has no row"]),
        ({"code": "146"}, ["The last but one, 4, gives z1 = 18", "disagrees with its table", "points k and l"]),
        ({"code": "146", "z1": 14}, ["the initial data hold"]),
        ({"diametral_pitch": 8, "z1": 20, "z2": 40}, ["diametral pitch"]),
        (RING, ["positive x2 moves the teeth away", "Equal shifts", "(line 13)"]),
        (RING | {"z1": 40, "z2": 48}, ["next value, x2 − x1 = 0.1", "(line 13, "]),
        (RING | {"aw": 41, "x2": 0.7, "beta": 8}, ["difference of the shifts"]),
        (RACK, ["no blocking contour", "makes the sliding at the two roots equal"]),
        (RACK | {"aw": 21}, ["given distance from the pinion’s centre", "every condition holds"]),
    ],
    ids=str,
)
def test_the_chapter_explains_the_point(keys, phrases):
    doc = chapter(**keys)
    assert [phrase for phrase in phrases if phrase not in prose(doc)] == []
    assert formula_faults(doc) == []
    figures = 1 if keys.get("z2") == "rack" else 2
    assert [faults(figure.drawing) for figure in blocks(doc, Figure)] == [[]] * figures


def marked_rows(table):
    return [" ".join(cell.text for cell in table.rows[row]) for row in sorted(table.bold)]


def sweep_tables(doc):
    return [table for table in blocks(doc, Table) if table.bold]


def test_the_sweeps_print_the_guides_rows():
    first, _, last = sweep_tables(chapter("uk", **GUIDE, aw=250))
    assert marked_rows(first)[1] == "0,600 0,112 0,353 0,742 1,222 −1,640 −2,129 0,618 4"
    assert marked_rows(last)[0] == "0,538 0,174 0,402 0,717 1,229 −1,944 −1,938 0,618 немає"


def test_the_search_takes_the_guides_steps():
    """Its Tables 4.3 and 4.5, at x2 = 0.5 and 0.4; the answer's x2 comes only in the last table."""
    first, second, *finer = sweep_tables(chapter(**GUIDE))
    assert marked_rows(first)[0] == "0.700 0.500 0.477 0.723 1.100 −1.316 −1.216 0.551 3"
    assert marked_rows(second)[0] == "0.600 0.400 0.465 0.701 1.155 −1.649 −1.380 0.575 none"
    assert [row.split()[1] for table in finer for row in marked_rows(table)] == [
        *("0.300", "0.400", "0.350", "0.360", "0.355", "0.356"),
    ]
    assert [row.split()[-1] for row in marked_rows(finer[-1])] == ["none", "3"]


@pytest.mark.parametrize(("x2", "phrase"), [(0.35, "порушено умову"), (-0.3, "Порушені умови")])
def test_one_broken_condition_is_not_a_plural(x2, phrase):
    assert phrase in prose(chapter("uk", m=2, z1=15, z2=20, x1=0, x2=x2))


@pytest.mark.parametrize(("z1", "hidden"), [(12, False), (60, True)])
def test_a_point_beyond_the_cutting_view_is_said_to_be_so(z1, hidden):
    """N0 lies z·sin 2α / 4 modules beside the pole: 1.9 for 12 teeth, 9.6 for 60. The view spans two or three teeth."""
    text = prose(note_of(f'language = "en"\n[gear]\nm = 4\nz1 = {z1}\nz2 = 70\nx1 = 0.4\nx2 = 0\n'))
    assert ("The point N0 lies outside the view" in text) == hidden
