"""The note on a cylindrical pair: its formulas recompute, and its text is true of the variant."""

import re
from collections import Counter

import pytest

from drawgear.core.markup import plain
from drawgear.note.document import Heading, Item, Paragraph, Table
from tests.support.formula_checks import exact_faults, printed_faults, worked_formulas
from tests.support.notes import CODE, GUIDE, note_of, page_faults


def variant(gear, rest="", language="en"):
    return f'language = "{language}"\n[gear]\n' + gear.replace(", ", "\n") + "\n" + rest


HELICAL = variant("m = 3, z1 = 12, z2 = 60, x1 = 0.09809, x2 = 0, beta = 30, b = 12")
UNDERCUT = variant("m = 5, z1 = 9, z2 = 40, x1 = -0.2, x2 = 0")
OFF_POLE = variant("m = 2, z1 = 40, z2 = 120, x1 = 1.61, x2 = -2.543")
POINTED = variant("m = 0.8, z1 = 9, z2 = 8, x1 = 0.5, x2 = 0.9", "[design]\nshorten_tips = false")
FORGIVEN = variant("m = 2, z1 = 17, z2 = 40, x1 = 0, x2 = 0")
VARIANTS = {
    "spur": GUIDE,
    "code": CODE,
    "helical": HELICAL,
    "given distance": variant("m = 3, u = 3.15, aw = 125, beta = 12", "[rack]\nalpha = 25", "ru"),
    "undercut": UNDERCUT,
    "off the pole": OFF_POLE,
    "pointed": POINTED,
    "forgiven": FORGIVEN,
}
each_variant = pytest.mark.parametrize("text", VARIANTS.values(), ids=VARIANTS)


def prose(text):
    blocks = note_of(text).blocks
    return " ".join(" ".join(plain(b.text).split()) for b in blocks if isinstance(b, Paragraph | Item))


def rows(text, label):
    note = note_of(text)
    (table,) = (
        block for block in note.blocks if isinstance(block, Table) and block.number == plain(note.labels[label])
    )
    return [[" ".join(plain(cell.text).split()) for cell in row] for row in table.rows]


def to_thousandths(printed):
    """As the guide prints a figure to which the note may give more decimals."""
    return re.sub(r"\d+\.\d+", lambda number: f"{float(number[0]):.3f}", printed)


def results(text):
    return {plain(f.equation.result.name): f.sides[-1][0].markup.split()[0] for f in worked_formulas(note_of(text))}


@each_variant
def test_the_printed_numbers_give_the_printed_result(text):
    assert len(worked_formulas(note_of(text))) > 60
    assert [*printed_faults(note_of(text))] == []


@each_variant
def test_each_formula_is_the_geometry_s(text):
    assert [*exact_faults(note_of(text))] == []


@each_variant
def test_pages_are_full_and_no_heading_is_stranded(text):
    assert page_faults(note_of(text)) == []


def test_the_guide_s_example_prints_the_guide_s_figures():
    published = {"aw": "253.467", "αw": "27.156°", "h": "33.579", "εα": "1.153", "ϑP": "0.576", "sa1*": "0.429"}
    published |= {"sa2*": "0.722", "λ1": "−1.483", "λ2": "−1.481"}
    printed = results(GUIDE)
    assert {name: to_thousandths(printed[name]) for name in published} == published
    (row,) = (row for row in rows(GUIDE, "sliding") if row[0] == "B1")
    assert [*map(to_thousandths, row[1:4])] == ["−21.786", "−1.483", "0.398"]


def test_the_chapters_come_in_order():
    assert [block.text for block in note_of(GUIDE).blocks if isinstance(block, Heading) and block.level == 1] == [
        "Introduction",
        "Initial data",
        "Order of calculation",
        note_of(GUIDE).words("shifts.title_given"),
        "Geometry of the pair",
        "Quality of the mesh",
        "Inspection sizes",
        "Coordinates of the tooth profiles",
        "Specific sliding and specific pressure",
        "Constructions on the sheets",
        "Table of parameters",
        "Conclusions",
        "References",
    ]


def test_the_initial_data_of_a_code_are_what_the_code_gives():
    given = {symbol: value for _, symbol, value in rows(CODE, "data")}
    assert (given["m"], given["z1"], given["u′"], given["aw/a"]) == ("4", "18", "1,4", "1,05")
    assert not {"z2", "x1", "x2", "aw"} & given.keys()


def test_fillet_and_involute_rows_are_told_apart_and_span_the_tooth():
    table = rows(GUIDE, "profiles")
    assert [row[0] for row in table if len(row) == 1] == ["Fillet", "Involute"]
    assert (to_thousandths(table[1][3]), to_thousandths(table[-1][3])) == (
        "86.288",
        "119.867",
    )  # half the guide's df1 and da1


def test_a_failed_check_is_named_explained_and_carried_to_the_conclusions():
    words, text = note_of(UNDERCUT).words, prose(UNDERCUT)
    assert rows(UNDERCUT, "checks")[0][1:] == ["x1 = −0.2", "≥ 0.474", "not met"]
    assert " ".join(plain(words("check.undercut_pinion.failure")).split()) in text
    assert f"These conditions are not met: “{words('check.undercut_pinion.title')}”" in text
    assert "can be accepted" not in text


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        (UNDERCUT, "the teeth of the pinion are undercut"),
        (UNDERCUT, "mark its real ends"),
        (POINTED, "the teeth of the wheel are pointed"),
        (POINTED, "The pair increases speed"),
        (POINTED, "leaves the tips unshortened"),
        (OFF_POLE, "sliding never stops or reverses"),
        (OFF_POLE, "wholly recess"),
        (FORGIVEN, "the condition is taken as met"),
        (HELICAL, "The face of the wheel is too narrow"),
    ],
)
def test_a_special_case_is_explained_only_where_it_arises(text, phrase):
    assert phrase in prose(text)
    assert phrase not in prose(GUIDE)


@each_variant
def test_nothing_is_worked_out_twice_but_as_a_check(text):
    results = Counter(plain(formula.equation.result.name) for formula in worked_formulas(note_of(text)))
    repeated = {name for name, count in results.items() if count > 1}
    assert repeated <= {"rw1", "εα", "X", "Y"}  # two checks, and the coordinates of two points


@pytest.mark.parametrize("gear", ['z2 = "rack"', "z2 = 60, internal = true", "z2 = 40, aw = 62"])
def test_recommended_shifts_are_not_claimed_where_no_table_is_used(gear):
    assert "recommended shifts" not in prose(variant(f"m = 2, z1 = 20, {gear}"))


def test_a_ring_that_only_goes_in_along_its_axis_is_accepted():
    text = prose(variant("m = 2, z1 = 40, z2 = 50, x1 = 0, x2 = 0, internal = true"))
    assert "can be accepted, and the pinion is put in along its axis" in text


@pytest.mark.parametrize("gear", ['z2 = "rack", x1 = 0.5', "z2 = 60, internal = true, x1 = 0.5, x2 = 0.5"])
def test_a_ring_or_a_rack_is_not_told_to_lessen_a_sum_of_shifts(gear):
    text = prose(variant(f"m = 2, z1 = 20, {gear}", "[design]\nmin_eps = 2"))
    assert "may engage too late" in text
    assert "x1 + x2" not in text
