"""Variant files that are not in the proper form, but can mean only one thing."""

import math

import pytest

import drawgear

PROPER = '[gear]\nm = 5\nz1 = 12\nz2 = 18\nx1 = -0.1\n[rack]\nalpha = 25\n[title]\nstudent = "А Б"\ngroup = "В"'
TITLE = '\n[title]\nstudent = "А Б"\ngroup = "В"'
CAM = 'follower = "roller"\nstroke = 20\nrise = 120\ndwell = 30\nfall = 120\nlaw = "harmonic"\n'


@pytest.mark.parametrize(
    "text",
    [
        "m = 5\nz1 = 12\nz2 = 18\nx1 = -0.1\nalpha = 25\nstudent = А Б\ngroup = В",
        "[gear]\nm = 5\nz1 = 12\nalpha = 25" + TITLE + "\nz2 = 18\nx1 = -0.1",
        '[gear] m = 5, z1 = 12; z2 = 18 x1 = -0,1\nalpha = 25\n[title]\nstudent = "А Б", group = "В"',
        "m=5 мм z1=12 z2=18 x1=-0,1, alpha=25\nstudent = «А Б» group = «В» # m = 3",
        "модуль = 5\nчисло зубців шестерні = 12\nчисло зубьев колеса = 18\nx1 = -0.1\nкут профілю = 25" + TITLE,
        "m – 5\nz1 - 12, z2 — 18\nx1 – −0,1\nalpha – 25°\nстудент – А Б\nгрупа – В",
    ],
)
def test_it_is_read_as_the_proper_form(load, text):
    assert load(text) == load(PROPER)


@pytest.mark.parametrize("text", [f"[cam]\n{CAM}", CAM, f'[cam]\nkind = "cam"\n{CAM}', f"вид = кулачок\n{CAM}"])
def test_the_kind_is_told_by_the_table_or_the_keys(load, text):
    assert load(text) == load(f'kind = "cam"\n[cam]\n{CAM}')


@pytest.mark.parametrize("line", ["x1 -0.5", "frame = false", "name = Розрахунок при m = 5"])
def test_what_has_two_meanings_is_still_refused(mistakes, line):
    [problem] = mistakes(f"m = 5\nz1 = 12\nz2 = 18\n{line}")
    assert problem.line == 4


def test_a_key_taken_from_another_table_gets_a_remark(write):
    remarks = drawgear.calculate(write("[gear]\nm = 5\nz1 = 20\nz2 = 30\nalpha = 25")).remarks
    assert "Line 5: gear.alpha is read as rack.alpha." in remarks


@pytest.mark.parametrize(
    ("line", "name", "value", "told"),
    [
        ("roller = 0,007 м", "roller", 7, "7 (in mm)"),
        ("offset = 0.2 in", "offset", 5.08, "5.08 (in mm)"),
        ("n = 10 рад/с\nmass = 1", "n", 300 / math.pi, "95.493 (in rpm)"),
        ("max_pressure_angle = 0.5 rad", "max_pressure_angle", 90 / math.pi, "28.6479"),
    ],
)
def test_a_unit_of_the_right_dimension_is_converted_and_told(write, line, name, value, told):
    calculation = drawgear.calculate(write(f"[cam]\n{CAM}{line}"))
    assert getattr(calculation.variant.cam, name) == pytest.approx(value, rel=1e-11)
    assert any(told in remark for remark in calculation.remarks)


def test_pasted_marks_leave_a_name(load):
    variant = load('code = 146\nstudent = "\u200eАндріи\u0306 І\u0308\u200b."')
    assert variant.title.student == "Андрій Ї."
