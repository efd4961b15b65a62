"""Lists as guides and teachers lay them out: each gives its own data, or a refusal that says why."""

import datetime
import shutil
import subprocess

import openpyxl
import pytest

from drawgear.project.inputs import gather, read_list

PAIRS = [(4, 12, 18), (5, 13, 26), (6, 14, 30)]
BODY = "А;4;12;18\nБ;5;13;26\nВ;6;14;30\n"
DATA_ROWS = "Модуль m, мм;4;5;6\nz1;12;13;14\nz2;18;26;30\n"


def listed(text):
    return read_list(text.encode(), "a.csv")


def variants(inputs):
    assert not inputs.problems
    assert [problem for reading in inputs.readings for problem in reading.problems] == []
    return [reading.variant for reading in inputs.readings]


def pairs(inputs):
    assert [one.gear.code for one in variants(inputs)] == [None] * len(inputs.readings)
    return [(one.gear.m, one.gear.z1, one.gear.z2) for one in variants(inputs)]


def said(inputs):
    return " ".join(map(str, inputs.remarks))


def saved(sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    book.save("a.xlsx")
    return "a.xlsx"


LAYOUTS = {
    "in columns": "Параметр;Варіант;;\n;1;2;3\n" + DATA_ROWS,
    "in columns, one head": "Таблиця 1\nПараметр;1;2;3\n" + DATA_ROWS + "Викладач ______\n",
    "in columns, named": "Варіант;1;2;3\nСтудент;А;Б;В\n" + DATA_ROWS,
    "in columns, no head": DATA_ROWS,
    "in columns, symbols and units": (
        "№;Назва;Позначення;Одиниця;Варіант 1;Варіант 2;Варіант 3\n1;Модуль;m;мм;4;5;6\n"
        "2;Число зубців;z4;-;12;13;14\n3;;z5;-;18;26;30\n"
    ),
    "in columns, members": ("Параметр;;1;2;3\nЧисло зубців;шестерні;12;13;14\n;колеса;18;26;30\nМодуль;;4;5;6\n"),
    "other indices": "ПІБ;Варіант;Модуль, мм;z4;z5\nА;7;4;12;18\nБ;8;5;13;26\nВ;9;6;14;30",
    "indices out of order": "m;Z3;Z2\n4;18;12\n5;26;13\n6;30;14",
    "letters": "ПІБ;m;Число зубців za;Число зубців zb\n" + BODY,
    "members": "ПІБ;Модуль;Число зубців;\n;;шестерні;колеса\n" + BODY,
    "members on top": "ПІБ;Модуль;Шестерня;Колесо\n;;z;z\n" + BODY,
    "symbols": "ПІБ;Модуль;Число зубців;\n;m;z1;z2\n;мм;-;-\n" + BODY,
    "units": "ПІБ;m;z1;z2\n;мм;шт.;шт.\n" + BODY,
    "another unit": "ПІБ;m;z1;z2\n;см;;\nА;0,4;12;18\nБ;0,5;13;26\nВ;0,6;14;30",
    "column numbers": "ПІБ;m;z1;z2\n1;2;3;4\n" + BODY,
    "column numbers with a gap": "ПІБ;m;z1;z2\n;2;3;4\n" + BODY,
    "column numbers out of date": "ПІБ;m;z1;z2\n1;2;4;5\n" + BODY + "```",
    "signatures": "ПІБ;m;z1;z2\n" + BODY + "Усього: 3\n\nВикладач;;Прізвище І. Б.\n15.05.2026\n",
    "record book": "Залікова книжка;m;z1;z2\n20146;4;12;18\n20147;5;13;26\n20148;6;14;30",
    "students called as keys": "student;m;z1;z2\nB;4;12;18\nC;5;13;26\nM;6;14;30",
}


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize("delimiter", [";", "\t"])
def test_every_layout_gives_the_same_pairs(name, delimiter):
    assert pairs(listed(LAYOUTS[name].replace(";", delimiter))) == PAIRS


def test_a_variant_in_a_column_is_named_by_its_number_and_its_mistake_has_its_row():
    inputs = listed(LAYOUTS["in columns"].replace("13", "x"))
    assert [one.origin.name for one in inputs.readings] == ["variant-1", "variant-2", "variant-3"]
    assert [(one.key, one.line) for one in inputs.readings[1].problems] == [("gear.z1", 4)]


@pytest.mark.parametrize("shifts", ["x1;x2", "шестерні;колеса", "x4;x5"])
def test_shifts_under_a_common_heading(shifts):
    [one] = variants(listed(f"ПІБ;m;z1;z2;Коефіцієнт зміщення;\n;;;;{shifts}\nА;4;12;18;0,5;0,2"))
    assert (one.title.student, one.gear.x1, one.gear.x2) == ("А", 0.5, 0.2)


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("ПІБ;Варіант;Параметр К\nА;7;12", "Параметр К"),
        ("ПІБ;Варіант;m;z7;z8;z9\nА;7;4;12;18;20", "z7"),
        ("ПІБ;Залікова книжка;Розмір\nА;20146;12", "Розмір"),
        ("m;z1;z2;Корекція\n4;12;18;0,5", "Корекція"),
        ("m;z1;z2;\n4;12;18;0,5", "#4"),
        ("m;z1;z2;Міжцентрова відстань\n4;12;18;63", "Міжцентрова відстань"),
        ("code;betta\n146;10", "betta"),
    ],
)
def test_numbers_that_may_be_data_are_not_ignored(text, column):
    inputs = listed(text)
    assert not inputs.readings
    assert f'"{column}"' in inputs.problems[0].cause


def test_marks_and_columns_set_aside_are_ignored():
    [one] = variants(listed("№ з/п;ПІБ;Варіант;Середній бал;# x1\n1;А;7;4,5;0,3"))
    assert (one.gear.code, one.gear.x1) == ("07", None)


def test_a_record_book_is_the_code_only_in_a_row_without_data():
    inputs = listed("№ залікової книжки;m;z1;z2\n20146;4;12;18\n20147;;;")
    assert [one.gear.code for one in variants(inputs)] == [None, "20147"]
    assert inputs.readings[0].origin.name == "20146"
    assert "only names the student" in said(inputs)
    assert variants(listed("Шифр;m;z1;z2\n20146;4;12;18"))[0].gear.code == "20146"


@pytest.mark.parametrize("cell", ["21.07.2026", "21.лип", "02.тра", "21-Jul", "июл.21", "7/21/2026"])
@pytest.mark.parametrize("text", ["code\n{}", "m;z1;z2\n{};12;18", "code;group\n146;{}"])
def test_a_date_is_refused_anywhere_but_in_its_column(text, cell):
    [problem] = listed(text.format(cell)).readings[0].problems
    assert "is a date" in problem.cause
    assert "as text" in problem.remedy


def test_what_only_resembles_a_date_is_kept():
    [one] = variants(listed("code;group;designation;date\n21-07;МАР-21;09.03.01;21.07.2026"))
    assert (one.gear.code, one.title.group, one.title.designation) == ("21-07", "МАР-21", "09.03.01")


ROSTER = [["№", "ПІБ", "Варіант"], [1, "А", 2], [2, "Б", "01"], [3, "В", 2], [4, "Г", 9]]
TABLES = {
    "rows": [["Варіант", "m", "z1", "z2"], [1, 4, 12, 18], [2, 4, 13, 26]],
    "columns": [["Параметр", 1, 2], ["m", 4], ["z1", 12, 13], ["z2", 18, 26]],
}


def hide_and_merge(book):
    book["Група"].row_dimensions[4].hidden = True
    if book["Дані"]["A1"].value == "Параметр":
        book["Дані"].merge_cells("B2:C2")


def check_joined(path):
    inputs = gather([path])
    *good, stray = inputs.readings
    gears = [(one.origin.name, one.variant.gear.m, one.variant.gear.z1) for one in good]
    assert gears == [("А", 4, 13), ("Б", 4, 12), ("В", 4, 13)]
    assert 'no variant "9"' in stray.problems[0].cause
    assert "are read too: 4." in said(inputs)


@pytest.mark.parametrize("layout", TABLES)
def test_a_roster_is_joined_to_its_variants(tmp_path, layout):
    check_joined(tmp_path / saved({"Група": ROSTER, "Дані": TABLES[layout]}, hide_and_merge))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice saves the files")
@pytest.mark.parametrize("ending", ["ods", "xls"])
def test_other_workbooks_read_as_xlsx_does(tmp_path, ending):
    saved({"Аркуш": [["code"], [datetime.date(2026, 7, 21)]]})
    (tmp_path / "a.xlsx").rename("date.xlsx")
    saved({"Група": ROSTER, "Дані": TABLES["columns"]}, hide_and_merge)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "a.xlsx", "date.xlsx"]
    subprocess.run(command, check=True, capture_output=True)
    check_joined(tmp_path / f"a.{ending}")
    for name in ("date.xlsx", f"date.{ending}"):
        assert "is a date" in gather([tmp_path / name]).readings[0].problems[0].cause


def test_a_row_without_a_kind_is_told_by_its_columns():
    headings = "ПІБ;Варіант;Штовхач;Хід штовхача h, см;rise;dwell;fall;law"
    [one] = variants(listed(f"{headings}\nА;3;роликовий;2;120;30;120;harmonic"))
    assert (one.kind, one.cam.stroke) == ("cam", 20)


def test_bare_headings_in_a_project_are_the_gear_pairs():
    inputs = listed("kind;m;z1;z2;planetary.scheme;planetary.u\nproject;4;12;18;simple;5")
    parts = {part.kind: part for part in variants(inputs)[0].parts}
    assert (parts["cylindrical"].gear.m, parts["cylindrical"].gear.z2) == (4, 18)
    assert "planetary.m" in str(inputs.readings[0].origin.remarks[0])


def test_without_a_gear_pair_a_bare_heading_is_the_other_parts():
    [project] = variants(listed("kind;planetary.scheme;u;m\nproject;simple;5;4"))
    assert [(part.kind, part.planetary.u) for part in project.parts] == [("planetary", 5)]


@pytest.mark.parametrize("ending", ["", "Усього: 8\n", "Викладач;;Прізвище І. Б.\n"])
def test_numbered_students_are_not_taken_for_the_keys_of_a_linkage(ending):
    rows = "".join(f"S{number};4;{11 + number};30\n" for number in range(1, 9))
    assert [pair[1] for pair in pairs(listed("student;m;z1;z2\n" + rows + ending))] == list(range(12, 20))
