"""The commands and the Python API."""

import json
import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import drawgear
from drawgear.cli.commands.build import build
from drawgear.core.wording import languages
from drawgear.project import batch, starters
from drawgear.reading.schema.binding import bind
from drawgear.reading.schema.origin import Origin
from drawgear.reading.text.statements import read_entries
from drawgear.registry import KINDS

GOOD = "[gear]\nm = 16\nz1 = 12\nz2 = 18\nx1 = 0.643\nx2 = 0.35\n"
UNDERCUT = "[gear]\nm = 4.1\nz1 = 12\nz2 = 30\nx1 = 0\nx2 = 0\n"


def python(*arguments, **environment):
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])} | environment
    return subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, env=environment)


def tree(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def test_version(run):
    assert run("--version").stdout == f"drawgear {drawgear.__version__}\n"


@pytest.mark.parametrize("command", [[], ["init"], ["calc"], ["build"]])
def test_help_shows_an_example(run, command):
    assert re.search(r"Examples?:\n +drawgear ", run(*command, "--help").stdout)


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [(["--help"], "numpy|rich"), (["calc", "variant.toml"], "scipy|ezdxf|reportlab|openpyxl|docx|rich")],
)
def test_a_command_loads_only_what_it_needs(write, arguments, unwanted):
    write("[gear]\ncode = 146")
    result = python("-X", "importtime", "-m", "drawgear", *arguments)
    assert result.returncode == 0
    assert not re.findall(rf"\| +({unwanted})\b", result.stderr.decode())


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("language", languages())
def test_a_starter_is_plain_toml_and_passes_its_checks(run, kind, language):
    assert run("init", "--kind", kind, "--language", language).exit_code == 0
    assert tomllib.loads(Path("variant.toml").read_text(encoding="utf-8"))["language"] == language
    calculation = drawgear.calculate("variant.toml")
    assert (calculation.variant.kind, calculation.passed) == (kind, True)


@pytest.mark.parametrize("language", languages())
def test_each_commented_line_of_the_starter_is_a_valid_key(language):
    """Some exclude each other, so they are judged one by one, as a base file's are."""
    text = re.sub(r"(?m)^# (\w+ = |\[\w+\])", r"\1", starters.starter(language=language))
    entries, problems = read_entries(text, "variant.toml")
    reading = bind(entries, Origin(), problems, partial=True)
    assert reading.problems == ()
    assert reading.origin.entries["load.n1"].value == 960


def test_a_language_without_a_starter_gets_english_comments(monkeypatch, write, load):
    english = starters.starter(language="en")
    monkeypatch.setattr(starters, "_FOLDER", write(english, "starters/cylindrical.en.toml").parent)
    assert load(starters.starter(language="ru")).language == "ru"


@pytest.mark.parametrize("code", ["146", "2013-Л-107", "00", "91"])
def test_init_writes_out_a_codes_assignment(run, write, code):
    run("init", "mine.toml", "--code", code)
    written = drawgear.calculate("mine.toml")
    assert written.results == drawgear.calculate(write(f'[gear]\ncode = "{code}"')).results
    assert written.variant.gear.z2 == written.results["wheel"]["z"]


def test_init_overwrites_only_by_force(run, write):
    path = write("mine")
    result = run("init")
    assert (result.exit_code, path.read_bytes()) == (2, b"mine")
    assert "--force" in result.stderr
    assert run("init", "--force").exit_code == 0
    assert b"[gear]" in path.read_bytes()


@pytest.mark.parametrize("options", ["--kind bevl", "--language de", "--code 7", "--kind cam --code 146"])
def test_init_refuses_bad_options(run, options):
    result = run("init", *options.split())
    assert (result.exit_code, list(Path().iterdir())) == (2, [])
    assert options.split()[-2] in result.stderr


def test_calc_keeps_warnings_out_of_the_json_and_writes_nothing(run, write):
    path = write(UNDERCUT)
    result = run("calc", path, "--json")
    results = json.loads(result.stdout)
    assert (result.exit_code, results["format"], results["mesh"]["aw"]) == (0, 1, pytest.approx(4.1 * 21))
    assert results == drawgear.calculate(path).results
    assert {"name": "undercut_pinion", "passed": False, "value": 0, "limit": pytest.approx(0.298, abs=1e-3)} in results[
        "checks"
    ]
    assert re.search(r"warning: .*undercut_pinion.*\n(.*\n)*remark: .*4\.1", result.stderr)
    assert [each.name for each in Path().iterdir()] == [path.name]


def test_calc_sets_the_gears_side_by_side(run, write):
    text = run("calc", write(UNDERCUT)).stdout
    assert re.search(r"\n +Reference diameter +d +49\.2 +123 +mm\n", text)
    assert re.search(r"FAILED +No undercut of the pinion +x1 = 0 < 0\.298", text)


@pytest.mark.parametrize("encoding", ["ascii", "cp866", "cp1252"])
def test_a_legacy_console_gets_stand_ins(write, encoding):
    result = python("-m", "drawgear", "calc", write(UNDERCUT, "їжак λ.toml"), PYTHONIOENCODING=encoding)
    assert result.returncode == 0
    assert b"epsilonalpha = " in result.stdout
    assert b" lambda.toml" in result.stderr


def test_a_console_without_cyrillic_gets_latin_letters_in_straight_columns(write):
    result = python("-m", "drawgear", "--language", "uk", "calc", write(GOOD), PYTHONIOENCODING="cp437")
    lines = result.stdout.decode("cp437").splitlines()
    module = next(line for line in lines if "Modul" in line)
    angle = next(line for line in lines if "Kut zacheplennya" in line)
    assert module.index(" m ") == angle.index(" αw ")
    assert b"?" not in result.stdout


def test_a_terminal_sees_the_steps_of_a_single_build(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    build([Path(__file__).parents[2] / "samples" / "worm.toml"])
    assert re.search(r"[1-9]/[2-9].*note\.pdf", capsys.readouterr().err)


@pytest.mark.parametrize("text", ["[gear]\nm = 4", GOOD.replace("0.643", "-3"), None])
@pytest.mark.parametrize("command", ["calc", "build"])
def test_bad_input_is_exit_2_and_nothing_is_written(run, write, command, text):
    result = run(command, write(text) if text else "variant.toml")
    assert (result.exit_code, result.stdout, Path("out").exists()) == (2, "", False)
    assert re.match(r"error: .*variant\.toml.*\n    \w", result.stderr)


def test_a_failed_check_builds_and_is_exit_1_only_under_strict(run, write, undrawn):
    assert run("build", write(UNDERCUT), "--strict").exit_code == 1
    assert [path.name for path in Path("out").iterdir()] == ["variant"]
    assert run("build", write(UNDERCUT)).exit_code == 0
    assert run("build", write(GOOD), "--strict").exit_code == 0
    assert run("build", write(UNDERCUT), "none.toml", "--strict", "--jobs", 1).exit_code == 2


def test_a_fault_of_ours_is_no_traceback(run, write, monkeypatch):
    monkeypatch.delenv("DRAWGEAR_DEBUG")
    monkeypatch.setattr(batch, "calculate", lambda variant: 1 / 0)
    result = run("build", write(GOOD))
    assert result.exit_code == 2
    assert "variant.toml: internal error (ZeroDivisionError" in result.stderr


def test_the_api_builds_and_the_command_keeps_an_edit(run, write):
    path = write(GOOD, "Мій варіант.toml.txt")
    built = drawgear.build(drawgear.load(path), "мої аркуші", docx=True)
    sheets = [f"{stem}.{ending}" for stem in ("mesh", "cutting") for ending in ("dxf", "pdf")]
    names = {*sheets, "note.pdf", "note.docx", "pinion.dxf", "wheel.dxf", "profiles.csv", "results.json"}
    names.add("coordinates.xlsx")
    assert set(built.files) == {Path("мої аркуші/Мій варіант", name) for name in names}
    assert json.loads((built.folder / "results.json").read_bytes()) == built.results
    assert built.results == drawgear.calculate(path).results | {"sheets": built.results["sheets"]}
    assert set(built.results["sheets"]["mesh"]) >= {"format", "scale", "o1", "o2"}

    expected = tree(built.folder)
    (built.folder / "mesh.dxf").write_bytes(b"mine")
    assert "mesh.edited.dxf" in run("build", path, "-o", "мої аркуші").stderr
    del expected[Path("note.docx")], expected[Path(".drawgear.json")]
    rebuilt = {name: data for name, data in tree(built.folder).items() if name != Path(".drawgear.json")}
    assert rebuilt == expected | {Path("mesh.edited.dxf"): b"mine"}


def test_the_api_is_small():
    assert drawgear.__all__ == ["Build", "Calculation", "DrawgearError", "Variant", "build", "calculate", "load"]
    assert all(callable(getattr(drawgear, name)) for name in drawgear.__all__)


def test_a_group_built_by_spawned_workers_equals_its_variants_built_one_by_one(write):
    write("student;code\nА;146\nБ;?\nВ;7", "group.csv")
    spawned = "import multiprocessing as m, drawgear.cli as c; m.set_start_method('spawn'); c.main()"
    result = python("-c", spawned, "build", "group.csv", "--jobs", 2, "-o", "group", PYTHONHASHSEED="1")
    assert (result.returncode, b"group.csv:3: gear.code" in result.stderr) == (2, True)
    for student, code in (("В", "07"), ("А", "146")):
        built = drawgear.build(write(f'[gear]\ncode = "{code}"\n[title]\nstudent = "{student}"'))
        assert tree(built.folder) == tree(Path("group", student))


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere file names are always Unicode")
def test_a_name_that_the_locale_cannot_spell_is_explained(write):
    group = write("student,code\nЇжак,146\n", "group.csv")
    done = python("-m", "drawgear", "build", group, LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
    assert done.returncode == 2
    assert b"cannot spell" in done.stderr
