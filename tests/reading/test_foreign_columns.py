"""A list of one mechanism keeps working whatever else of the course project stands in it."""

import pytest

from drawgear.project.inputs import gather, read_list

GEARS = "ПІБ;m;z1;z2{}\nА;4;12;18{}"
LISTS = {
    "gears": GEARS,
    "codes": "ПІБ;Шифр{}\nА;146{}",
    "worms": "kind;m;q;z1;z2{}\nworm;4;10;2;40{}",
    "cams": "kind;follower;stroke;rise;dwell;fall;law{}\ncam;roller;20;120;30;120;harmonic{}",
}
FOREIGN = {
    "Схема": "3",
    "K": "1,4",
    "Довжина кривошипа, м": "0,12",
    "Кількість сателітів": "3",
    "Передаточне відношення редуктора": "7,5",
    "Частота обертання кривошипа": "90",
    "Хід повзуна": "400",
    "m3": "45",
    "material": "сталь 45",
}
UNKNOWN = {
    "HB": "240",
    "Вік": "19",
    "Матеріал колеса": "45",
    "ККД": "0,96",
    "P, кВт": "1,5",
    "n2": "300",
    "alpha_w": "26,5",
    "delta1": "26,5",
    "εα": "1,2",
}


def listed(layout, columns):
    titles = "".join(f";{title}" for title in columns)
    cells = "".join(f";{cell}" for cell in columns.values())
    return read_list(layout.format(titles, cells).encode(), "a.csv")


def variant(inputs):
    [reading] = inputs.readings
    assert not reading.problems
    return reading.variant


@pytest.mark.parametrize("name", LISTS)
def test_another_mechanisms_columns_are_ignored_with_a_remark(name):
    inputs = listed(LISTS[name], FOREIGN)
    assert variant(inputs) == variant(listed(LISTS[name], {}))
    for title in FOREIGN:
        assert any(f'"{title}" is ignored' in str(remark) for remark in inputs.remarks)


@pytest.mark.parametrize("name", ["gears", "codes"])
def test_numbers_that_are_no_gear_data_are_ignored(name):
    assert variant(listed(LISTS[name], UNKNOWN)) == variant(listed(LISTS[name], {}))


@pytest.mark.parametrize("title", ["Варіант", "№ залікової книжки"])
def test_a_scheme_beside_a_code_does_not_make_a_linkage(title):
    assert variant(listed(f"ПІБ;{title}{{}}\nА;46{{}}", {"Схема": "2"})).gear.code == "46"


def test_columns_do_not_overrule_the_base_files_gear(tmp_path):
    (tmp_path / "base.toml").write_text("[gear]\naw = 125\n")
    (tmp_path / "a.csv").write_text("m;u;planets\n4;2;3\n")
    assert variant(gather([tmp_path / "a.csv"], tmp_path / "base.toml")).gear.aw == 125


@pytest.mark.parametrize("title", ["q", "sigma", "beta1", "stroke", "a"])
def test_a_column_that_would_change_the_mechanism_is_refused(title):
    inputs = listed(GEARS, {title: "10"})
    assert inputs.problems or inputs.readings[0].problems


def test_a_summary_is_a_list_too():
    answers = {"pressure_angle_max": "29,5", "failed_checks": ""}
    assert variant(listed(LISTS["cams"], answers)) == variant(listed(LISTS["cams"], {}))
