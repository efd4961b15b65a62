"""`calc LIST`, `check`, a list to fill in, and two lists in one folder."""

import json
import tomllib
from pathlib import Path

import openpyxl
import pytest
import tomlkit

from drawgear.project.inputs import gather
from drawgear.project.starters import schemes_of, starter
from drawgear.registry import KINDS, PROJECT

# Unshifted pairs: aw = m (z1 + z2) / 2 and da = m (z + 2).
LIST = "ПІБ;Група;m;z1;z2;x1;x2\nА;21-1;4;20;40;0;0\nБ;21-1;5;18;130;0;0\n"


def test_a_groups_figures_as_a_table_and_as_json(write, run):
    path = write(LIST + "В;21-1;x;18;30;0;0", "a.csv")
    heading, first, second = (line.split() for line in run("calc", path).stdout.splitlines())
    assert (first[heading.index("aw")], second[heading.index("da1")]) == ("120", "100")
    result = run("calc", path, "--json")
    good, _, bad = json.loads(result.stdout)
    assert (result.exit_code, good["student"], good["mesh"]["aw"]) == (2, "А", pytest.approx(120))
    assert (bad["row"], bad["error"]) == (4, "gear.m: this is not a number")
    assert [one.name for one in Path().iterdir()] == ["a.csv"]


def test_the_workbook_is_headed_in_words_and_keeps_text(write, run):
    path = write("ПІБ;Група;Шифр\n=1+1;21-1;07", "a.csv")
    for _ in range(2):
        assert run("--language", "uk", "calc", path, "-o", "мої відповіді.xlsx").exit_code == 0
    assert [one.name for one in Path().glob("*.xlsx")] == ["мої відповіді.xlsx"]
    headings, row = openpyxl.load_workbook("мої відповіді.xlsx").active.iter_rows()
    cells = {heading.value: cell for heading, cell in zip(headings, row, strict=True)}
    texts = [(cells[name].value, cells[name].data_type) for name in ("Студент", "Група", "Шифр")]
    assert texts == [("=1+1", "s"), ("21-1", "s"), ("07", "s")]
    assert cells["Міжосьова відстань aw, мм"].data_type == "n"


@pytest.mark.parametrize(("name", "words"), [("a.csv", "list itself"), ("a.pdf", ".csv or .xlsx")])
def test_where_no_summary_can_go(write, run, name, words):
    path = write(LIST, "a.csv")
    assert words in run("calc", path, "-o", name).stderr
    assert path.read_text(encoding="utf-8") == LIST


@pytest.mark.parametrize("name", ["b.csv", "b.xlsx"])
@pytest.mark.parametrize("language", ["en", "uk", "ru"])
def test_the_summary_itself_passes_the_check(write, run, name, language):
    path = write(LIST, "a.csv")
    run("--language", language, "calc", path, "-o", name)
    result = run("check", path, name, "--tolerance", 0)
    assert (result.exit_code, result.stderr) == (0, "")
    assert "Checked: 2. With mistakes: 0." in result.stdout


def test_each_wrong_figure_stands_beside_the_right_one(write, run):
    answers = "Студент;Міжосьова відстань, см;da1;z2;αw;Оцінка\nб;37;102;131;20°;3\nА;12,1;88 мм;;двадцять;4\n"
    result = run("check", write(LIST, "a.csv"), write(answers, "b.csv"))
    assert result.exit_code == 1
    assert [" ".join(line.split()) for line in result.stdout.splitlines()] == [
        "Б: 2 of 4 are wrong",
        "da1 102 should be 100 +2.00 %",
        "z2 131 should be 130 +0.77 %",
        "А: 1 of 3 is wrong",
        "αw двадцять should be 20",
        "Checked: 2. With mistakes: 2. Tolerance: 1 %.",
    ]
    assert '"Оцінка"' in result.stderr


def test_the_tolerance_a_stranger_and_a_missing_student(write, run):
    path = write(LIST, "a.csv")
    answers = write("student;aw\nА;122", "b.csv")
    assert run("check", path, answers).exit_code == 1
    result = run("check", path, answers, "--tolerance", 2)
    assert (result.exit_code, "No answers from: Б" in result.stdout) == (0, True)
    result = run("check", path, write("student;aw\nГ;120", "b.csv"))
    assert (result.exit_code, 'b.csv:2: "Г" is not in the list' in result.stderr) == (2, True)


@pytest.mark.parametrize("name", ["group.xlsx", "group.csv"])
@pytest.mark.parametrize("kind", [*KINDS, PROJECT])
def test_a_blank_list_holds_its_starter(run, load, kind, name):
    assert run("init", name, "--kind", kind).exit_code == 0
    inputs = gather([Path(name)])
    assert (inputs.problems, inputs.remarks) == ([], [])
    [reading] = inputs.readings
    typed = tomllib.loads(starter(kind).replace('student = ""', 'student = "Прізвище І. Б."'))
    expected = load(tomlkit.dumps({key: value for key, value in typed.items() if value != {}}))
    assert (reading.problems, reading.variant) == ((), expected)


def test_a_scheme_picks_a_starter(run):
    schemes = {scheme: kind for kind in KINDS for scheme in schemes_of(kind)}
    for scheme, kind in schemes.items():
        assert run("init", "--scheme", scheme, "--force").exit_code == 0
        assert Path("variant.toml").read_text(encoding="utf-8") == starter(kind, scheme=scheme)
    assert "--scheme = none" in run("init", "b.toml", "--scheme", "none").stderr


@pytest.mark.usefixtures("undrawn")
def test_a_second_list_leaves_the_first_ones_work(write, run):
    first = write(LIST, "a.csv")
    second = write("ПІБ;m;z1;z2;x1;x2\nА;2;20;40;0;0", "b.csv")
    run("build", first, "--jobs", 1)
    before = {path: path.read_bytes() for path in (Path("out/summary.csv"), Path("out/А/results.json"))}
    for path in (second, first, second):
        result = run("build", path, "--jobs", 1)
    assert {path: path.read_bytes() for path in before} == before
    assert {path.name for path in Path("out").glob("[!.]*")} == {"А", "А-2", "Б", "summary.csv", "summary-2.csv"}
    assert "А-2" in result.stderr and "summary-2.csv" in result.stderr
    assert "А-2: cylindrical gear pair: m = 2, z1 = 20, z2 = 40" in result.stdout
