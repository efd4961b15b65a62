"""Group lists as Excel saves them, the base file and summary.csv."""

import csv
import datetime
import io
import json
from pathlib import Path

import openpyxl
import pytest

from drawgear import DrawgearError
from drawgear.project.inputs import gather

pytestmark = pytest.mark.usefixtures("undrawn")

LIST = "student,code,m,z1,z2,x1,x2\nСтудент Ї,07,,,,,\nСтудент Є,,2.5,12,18,0.5,-0.1\n"
EXCEL = LIST.replace(",", ";").replace(".", ",")
FILES = [
    '[gear]\ncode = "07"\n[title]\nstudent = "Студент Ї"',
    '[gear]\nm = 2.5\nz1 = 12\nz2 = 18\nx1 = 0.5\nx2 = -0.1\n[title]\nstudent = "Студент Є"',
]
UKRAINIAN = "ПІБ студента;Шифр;Модуль m, мм;Число зубців шестерні;Число зубців колеса (z2);Коефіцієнт зміщення х1;Х2"
RUSSIAN = "Ф.И.О.;№ зачётной книжки;Модуль (мм);Число зубьев z1;Число зубьев колеса;gear.x1;Смещение колеса"
BODY = EXCEL.partition("\n")[2]


def variants(path, base=None):
    inputs = gather([path], base)
    assert not inputs.problems
    assert [reading.problems for reading in inputs.readings] == [()] * len(inputs.readings)
    return [reading.variant for reading in inputs.readings]


def workbook(rows, change=lambda book: None):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(data)
    return data.getvalue()


def summary(encoding="utf-8-sig", delimiter=";"):
    text = Path("out/summary.csv").read_bytes().decode(encoding)
    return list(csv.DictReader(io.StringIO(text), delimiter=delimiter))


SAVED = {
    "commas.csv": LIST,
    "quoted decimal commas.csv": LIST.replace("2.5", '"2,5"'),
    "spaces.csv": LIST.replace(",", ", ").replace("Студент Ї", '"Студент Ї"'),
    "windows.csv": EXCEL.replace("\n", "\r\n").encode("cp1251"),
    "mark.CSV": EXCEL.encode("utf-8-sig"),
    "unicode text.txt": EXCEL.replace(";", "\t").encode("utf-16"),
    "declared.csv": "sep=;\n" + EXCEL,
    "title.csv": "Список, 2026, весна;;\nГрупа;ММ-21\n\n" + EXCEL.replace("\n", "\n;;;;;;\n\n"),
    "numbered.csv": "".join(f"{number};{row}\n" for number, row in zip("N123", [*EXCEL.split("\n")], strict=True)),
    "lost zero.csv": EXCEL.replace("07", "7"),
    "number format.csv": EXCEL.replace("07", "7,00").replace("12", "12,00"),
    "totals.csv": EXCEL + "Усього:;2;2,5;12;18;;\n",
    "dashes.csv": EXCEL.replace("07;;", "07;—;"),
    "short rows.csv": EXCEL.replace("07;;;;;", "07"),
    "ukrainian.csv": f"{UKRAINIAN}\n{BODY}",
    "russian.csv": f"{RUSSIAN}\n{BODY}",
    "name in parts.csv": EXCEL.replace("student", "Прізвище;Ім’я").replace("Студент ", "Студент;"),
    "book.xlsx": workbook(
        [
            ["Група ММ-21"],
            [],
            ["№", *UKRAINIAN.split(";")],
            [1, "Студент Ї", 7],
            [],
            [2, "Студент Є", None, 2.5, 12.0, 18, "0,5", -0.1],
        ]
    ),
}


@pytest.mark.parametrize("name", SAVED)
def test_a_list_gives_the_same_variants_as_their_files(write, load, name):
    assert variants(write(SAVED[name], name)) == [load(text) for text in FILES]


def test_a_txt_file_is_told_by_its_content(write):
    assert variants(write("language\tcode\nen\t146", "a.txt")) == variants(
        write("language = en\ngear.code = 146", "b.txt")
    )


def test_a_workbooks_dates_merged_cells_and_other_sheets(write):
    def change(book):
        book.active.merge_cells("C2:C3")
        book.create_sheet("Оцінки", 0).append(["text"])

    path = write(workbook([["code", "date", "beta"], [146, datetime.date(2026, 5, 15), 10], [147]], change), "a.xlsx")
    first, second = variants(path)
    assert (first.title.date, first.gear.beta, second.gear.beta) == (datetime.date(2026, 5, 15), 10, 10)
    assert "Оцінки" in str(gather([path]).remarks[0])


def test_a_formula_without_a_result_is_not_a_blank(write):
    [reading] = gather([write(workbook([["code", "x1"], [146, "=1/2"]]), "a.xlsx")]).readings
    assert [(problem.key, problem.value) for problem in reading.problems] == [("gear.x1", "=1/2")]


def test_a_point_between_thousands_is_not_taken_for_a_decimal_point(write):
    [reading] = gather([write("code;b;power;n1\n146;40;7,5;1.450", "a.csv")]).readings
    assert [problem.cause for problem in reading.problems] == ["this may be 1450 or 1.450"]


def test_every_ignored_column_is_named(write):
    remarks = gather([write("№;code;Оцінка;betta;\n1;146;5;x;x", "a.csv")]).remarks
    for remark, words in zip(remarks, ['"№"', '"Оцінка"', "Did you mean beta?", "Column 5"], strict=True):
        assert words in str(remark)


def test_a_variants_number_is_the_code_only_if_nothing_else_gives_the_gear(write):
    assert variants(write("Студент;Варіант\nА;7", "a.csv"))[0].gear.code == "07"
    assert variants(write("Варіант;m;z1;z2\n7;2;12;18", "a.csv"))[0].gear.code is None


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("m;z1;z2;Модуль\n1;12;18;2", 'holds m, as the column "m" does'),
        ("code;aw, кг\n146;9", "aw is in mm, not кг"),
        ("a1;a2\n1;2", "no row names the columns"),
        ("student;code\n;\n", "no rows"),
        ('student;code\n"А;146\nБ;147\n', "a.csv:2: a quote opens"),
        ("code\n" + "146\n" * 20_001, "too large"),
        (b"PK\x03\x04 damaged", "damaged"),
        (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_list_that_cannot_be_read(write, content, words):
    inputs = gather([write(content, "a.csv")])
    assert (len(inputs.problems), inputs.readings) == (1, [])
    assert words in str(inputs.problems[0])


def test_rows_of_every_kind_over_one_base(write):
    base = write('language = "en"\n[gear]\nm = 3\nz1 = 20\nz2 = 40\n[design]\ngrade = 7\n[title]\ngroup = "А"')
    rows = [
        "kind;code;m;u;q;z1;z2;rack.alpha;group;follower;stroke;rise;dwell;fall;law;n;mass",
        ";146",
        ";;5;3;;;;25;Б",
        "worm;;4;;10;2;40",
        "cam;;;;;;;;;roller;20;120;30;120;harmonic;300;1",
    ]
    coded, sized, worm, cam = variants(write("\n".join(rows), "a.csv"), base)
    assert (coded.gear.code, coded.gear.m, coded.gear.z1, coded.design.grade) == ("146", None, None, 7)
    assert (sized.gear.m, sized.gear.z1, sized.gear.z2, sized.gear.u, sized.rack.alpha) == (5, 20, None, 3, 25)
    assert (worm.gear.q, cam.cam.n) == (10, 300)
    assert [(one.language, one.title.group) for one in (coded, sized, worm, cam)] == [("en", group) for group in "АБАА"]


CAM_HEADINGS = "Штовхач;Хід штовхача, мм;cam.rise;cam.dwell;cam.fall;law"
CAM_CELLS = "роликовий;20;120;30;120;harmonic"
CAM_TABLE = """
[cam]
follower = "roller"
stroke = 20
rise = 120
dwell = 30
fall = 120
law = "harmonic"
"""


def test_a_row_may_be_a_project(write, load):
    rows = [
        f"Студент;Вид;Шифр;gear.kind;gear.m;q;gear.z1;gear.z2;{CAM_HEADINGS}",
        f"А;проєкт;7;;;;;;{CAM_CELLS}",
        f"Б;project;;черв'ячна;4;10;2;40;{CAM_CELLS}",
        f"В;cam;;;;;;;{CAM_CELLS}",
    ]
    files = [
        'kind = "project"\ntitle.student = "А"\ngear.code = "07"',
        'kind = "project"\ntitle.student = "Б"\ngear = {kind = "worm", m = 4, q = 10, z1 = 2, z2 = 40}',
        'kind = "cam"\ntitle.student = "В"',
    ]
    found = variants(write("\n".join(rows), "a.csv"))
    assert found == [load(text + CAM_TABLE) for text in files]
    assert [part.kind for part in found[1].parts] == ["worm", "cam"]


def test_a_base_file_may_make_every_row_a_project(write):
    base = write(f'kind = "project"{CAM_TABLE}')
    [project] = variants(write("Шифр;cam.stroke\n146;25", "a.csv"), base)
    pair, cam = project.parts
    assert (pair.gear.code, cam.cam.stroke, cam.cam.rise) == ("146", 25, 120)


def test_a_heading_means_what_the_rows_kind_calls_so(write):
    rows = [
        f"kind;Частота обертання, об/хв;mass;m;q;z1;z2;{CAM_HEADINGS}",
        "worm;960;;4;10;2;40",
        f"cam;300;1;;;;;{CAM_CELLS}",
    ]
    worm, cam = variants(write("\n".join(rows), "a.csv"))
    assert (worm.gear.n1, cam.cam.n) == (960, 300)


def test_a_heading_that_fits_two_parts_is_not_guessed(write):
    rows = f"kind;code;Частота обертання;{CAM_HEADINGS}\nproject;146;300;{CAM_CELLS}"
    [reading] = gather([write(rows, "a.csv")]).readings
    [problem] = reading.problems
    assert (reading.variant, problem.line) == (None, 2)
    assert "load.n1" in problem.remedy
    assert "cam.n" in problem.remedy


def test_a_lists_mistakes_and_remarks_come_in_the_users_language(write):
    [problem] = gather([write("code;aw, кг\n146;9", "a.csv")]).problems
    assert "aw задають у міліметрах" in problem.in_language("uk").cause
    [remark] = gather([write("code;m\n146;\nУсього;1", "a.csv")]).remarks
    assert remark.text("ru").endswith("a.csv: Строка 3 содержит итоги, она пропущена.")


def test_a_mistake_in_the_base_is_told_once(write):
    with pytest.raises(DrawgearError, match=r"variant.toml:2: design.grade = 3") as caught:
        gather([write(LIST, "a.csv")], write("[design]\ngrade = 3"))
    assert len(caught.value.problems) == 1


def test_bad_rows_are_told_by_number_and_the_others_build(write, run):
    rows = "Title\nstudent,code,m,z1,z2,x1\nA,146,,,,\n\nB,,2,12.5,18,\nC,,2,5,12,18,\nD,2.01E+11,,,,\nA,147,,,,\n"
    result = run("build", write(rows, "a.csv"), "--jobs", 1)
    assert result.exit_code == 2
    for words in ("a.csv:5: gear.z1 = 12.5", "row 5 (B)", "a.csv:6: this row has more cells", "a.csv:7: gear.code"):
        assert words in result.stderr
    assert sorted(path.name for path in Path("out").glob("[!.]*")) == ["A", "A-2", "summary.csv"]
    told = [(row["row"], row["student"], row["folder"], bool(row["error"])) for row in summary(delimiter=",")]
    assert told[:2] + told[-1:] == [("3", "A", "A", False), ("5", "B", "", True), ("8", "A", "A-2", False)]


@pytest.mark.parametrize(
    ("name", "encoding", "delimiter", "x2"),
    [
        ("commas.csv", "utf-8-sig", ",", "-0.1"),
        ("windows.csv", "utf-8-sig", ";", "-0,1"),
        ("unicode text.txt", "utf-16", "\t", "-0,1"),
        ("book.xlsx", "utf-8-sig", ";", "-0,1"),
    ],
)
def test_the_summary_is_in_the_lists_dialect(write, run, name, encoding, delimiter, x2):
    assert run("build", write(SAVED[name], name), "--jobs", 1).exit_code == 0
    assert Path("out/summary.csv").read_bytes().startswith("".encode(encoding))
    coded, typed = summary(encoding, delimiter)
    assert (coded["student"], coded["code"], coded["failed_checks"], typed["x2"]) == ("Студент Ї", "07", "", x2)
    results = json.loads(Path("out/Студент Ї/results.json").read_bytes())
    assert float(coded["x1"].replace(",", ".")) == pytest.approx(results["pinion"]["x"], abs=1e-6)
    assert "undercut_wheel" in typed["failed_checks"]


def test_text_in_the_summary_stays_text(write, run):
    names = ["=1+1", "+1", "-1", "@a"]
    run("build", write("student;code\n" + "".join(f"{name};146\n" for name in names), "a.csv"), "--jobs", 1)
    assert [(row["student"], row["folder"]) for row in summary()] == [(f"'{name}", f"'{name}") for name in names]


def test_an_edited_summary_is_kept(write, run):
    path = write(EXCEL, "a.csv")
    run("build", path, "--jobs", 1)
    Path("out/summary.csv").write_bytes(b"marks")
    assert "summary.edited.csv" in run("build", path, "--jobs", 1).stderr
    assert Path("out/summary.edited.csv").read_bytes() == b"marks"


def test_folders_and_files_with_equal_stems(write, run):
    for name in ("one/a.toml", "one/b.toml.txt", "two/A.toml"):
        write(FILES[0], name)
    write("not a variant", "one/readme.txt")
    base = write('[title]\ngroup = "ММ-21"', "one/base.toml")
    assert run("build", "one", "two/A.toml", "--base", base, "--jobs", 1).exit_code == 0
    assert [(row["folder"], row["group"]) for row in summary()] == [("a", "ММ-21"), ("b", "ММ-21"), ("A-2", "ММ-21")]


def test_the_sample_list(run):
    assert run("build", Path(__file__).parents[2] / "samples/group.csv", "--jobs", 1, "--strict").exit_code == 0
    assert [row["z1"] for row in summary()] == ["18", "14", "12", "14", "17"]


def test_where_workers_cannot_start_the_list_still_builds(write, run, monkeypatch):
    def refuse(*_, **__):
        raise OSError("no semaphores")

    monkeypatch.setattr("concurrent.futures.ProcessPoolExecutor", refuse)
    assert run("build", write(EXCEL, "a.csv"), "--jobs", 2).exit_code == 0
    assert [row["folder"] for row in summary()] == ["Студент Ї", "Студент Є"]
