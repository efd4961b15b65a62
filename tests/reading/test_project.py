"""Reading a file or a row of several mechanisms."""

import pickle

import pytest

from drawgear import DrawgearError
from drawgear.project.inputs import gather
from drawgear.project.starters import starter
from drawgear.reading.reader import read_base, read_file

TOP = 'kind = "project"\n'
GEAR = "[gear]\nm = 4\nz1 = 12\nz2 = 18\n"
CAM = '[cam]\nfollower = "roller"\nstroke = 20\nrise = 120\ndwell = 30\nfall = 120\nlaw = "harmonic"\n'


def kinds(variant):
    return [part.kind for part in variant.parts]


def test_a_part_is_what_it_would_be_alone(load):
    common = 'language = "ru"\n[title]\ngroup = "А"\n[sheet]\nformat = "A2"\n'
    project = load(TOP + common + CAM + GEAR + "[rack]\nalpha = 25")
    assert project.parts == (
        load(common + GEAR + "[rack]\nalpha = 25"),
        load('kind = "cam"\n' + common + CAM),
    )
    assert (project.kind, project.language, project.title.group) == ("project", "ru", "А")
    assert pickle.loads(pickle.dumps(project)) == project


def test_kind_in_a_shared_table_picks_the_mechanism(load):
    assert kinds(load(TOP + GEAR + 'q = 10\nkind = "worm"\n[load]\nn1 = 900\n' + CAM)) == ["worm", "cam"]
    assert kinds(load(TOP + CAM)) == ["cam"]


@pytest.mark.parametrize(
    ("text", "line", "key", "words"),
    [
        (TOP, 1, "kind", "no parts"),
        (TOP + '[title]\ngroup = "А"', 1, "kind", "[gear]"),
        (TOP + GEAR.replace("gear", "gaer"), 2, "[gaer]", "Did you mean [gear]?"),
        (TOP + CAM + "[rack]\nalpha = 20\nha = 1", 9, "[rack]", "add the table [gear]"),
        (TOP + GEAR + 'kind = "bevel"\n[design]\ngrade = 7', 7, "[design]", '"cylindrical" under [gear]'),
        (TOP + GEAR + 'kind = "bevl"\nsigma = 80\n[rack]\nha = 1', 6, "gear.kind", 'Did you mean "bevel"?'),
        (TOP + GEAR + 'kind = "cam"', 6, "gear.kind", "not one of the choices"),
        (TOP + GEAR + "q = 10", 6, "gear.q", 'kind = "worm" under [gear]'),
        (TOP + GEAR + CAM + "[title]\nstudnet = 1", 14, "title.studnet", "Did you mean student?"),
        (TOP + GEAR + CAM + "[sheet]\nscale = 4", 14, "sheet.scale", "not a ratio"),
        (TOP + GEAR + CAM.replace("rise = 120\n", ""), 6, "cam.rise", "missing"),
        (GEAR + CAM, 5, "[cam]", 'kind = "project"'),
    ],
)
def test_one_mistake_gives_one_message(mistakes, text, line, key, words):
    [problem] = mistakes(text)
    assert (problem.line, problem.key) == (line, key)
    assert words in str(problem)


def test_the_mistakes_of_all_parts_come_in_one_run(mistakes):
    found = mistakes(TOP + CAM + "arm = 100\n" + GEAR + "x1 = -2\nx2 = -2\n[design]\ngrade = 1")
    assert [problem.key[:6] for problem in found] == ["cam.ar", "gear.x", "design"]
    assert found[0].line == 9


def test_a_row_is_a_project_over_a_base(write):
    base = write(TOP + '[gear]\nkind = "bevel"\nm = 3\n' + CAM + "[rack]\nha = 0.8")
    rows = [
        "kind;gear.kind;gear.m;gear.z1;gear.z2;cam.stroke",
        ";;;20;40;25",
        ";cylindrical;2;15;30;",
        "cam;;;;;35",
        "bevel;;;18;36;",
    ]
    inputs = gather([write("\n".join(rows), "a.csv")], base)
    assert [reading.problems for reading in inputs.readings] == [()] * 4
    first, second, cam, bevel = (reading.variant for reading in inputs.readings)
    assert kinds(first) == ["bevel", "cam"]
    assert (first.parts[0].gear.m, first.parts[0].rack.ha, first.parts[1].cam.stroke) == (3, 0.8, 25)
    assert kinds(second) == ["cylindrical", "cam"]
    assert (cam.kind, cam.cam.stroke, cam.cam.rise) == ("cam", 35, 120)
    assert (bevel.kind, bevel.gear.m) == ("bevel", 3)


@pytest.mark.parametrize("top", ["", TOP])
def test_a_bases_settings_reach_a_part_but_add_none(write, top):
    base = read_base(write(top + "[design]\ngrade = 7\n[rack]\nha = 0.8", "base.toml"))
    with_gear = read_file(write(TOP + GEAR + CAM), base)
    assert with_gear.variant.parts[0].design.grade == 7
    without = read_file(write(TOP + CAM), base)
    assert (without.problems, kinds(without.variant)) == ((), ["cam"])


def test_a_code_replaces_the_sizes_of_a_project_base(write):
    base = read_base(write(TOP + GEAR + CAM, "base.toml"))
    gear = read_file(write("[gear]\ncode = 146"), base).variant.parts[0].gear
    assert (gear.code, gear.m, gear.z1) == ("146", None, None)


def test_a_mistake_in_a_project_base_is_refused(write):
    with pytest.raises(DrawgearError, match=r"variant\.toml:3: cam\.rise = 0"):
        read_base(write(TOP + "[cam]\nrise = 0"))


@pytest.mark.parametrize("language", ["uk", "ru", "en"])
def test_the_starter(load, language):
    project = load(starter("project", language, code="2013-Л-146"))
    assert (project.language, kinds(project)) == (language, ["linkage", "cylindrical", "planetary", "cam"])
    pair = project.parts[1]
    assert (pair.gear.m, pair.gear.z1, pair.gear.aw, pair.design.min_sa2) == (4, 18, 90.3, 0.4)
