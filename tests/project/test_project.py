"""Several mechanisms as one work."""

import json
import math
import re
from pathlib import Path

import pypdfium2
import pytest

import drawgear
from drawgear.core.markup import plain
from drawgear.layout.shapes.drawing import Text
from drawgear.note.document import Figure, Formula, Heading, Item, Paragraph, Table
from drawgear.project.rendering import Rendering
from tests.support.notes import page_faults
from tests.support.variants import calculation_of, rendering_of

SAMPLES = Path(__file__).parents[2] / "samples"
GEAR = "[gear]\nm = 6\nz1 = 13\nz2 = 26\n"
CAM = '[cam]\nfollower = "roller"\nstroke = 20\nrise = 120\ndwell = 30\nfall = 120\nlaw = "harmonic"\n'
PROJECT = 'kind = "project"\nlanguage = "en"\n' + CAM + GEAR


@pytest.fixture(scope="module")
def project():
    return rendering_of(PROJECT)


def lettering(sheet):
    return {plain(shape.markup) for shape in sheet.drawing.shapes() if isinstance(shape, Text)}


def test_sheets_are_numbered_through_the_set(project):
    assert project.sheet_names == ("mesh", "cutting", "cam")
    for number, sheet in enumerate(project.sheets().values(), 1):
        assert {f"Sheet {number}", "Sheets 3"} <= lettering(sheet)


def test_the_note_has_a_chapter_for_each_part_and_the_rest_once(project):
    chapters = [block for block in project.note.blocks if isinstance(block, Heading) and block.level == 1]
    assert [chapter.number for chapter in chapters] == ["", "1", "2", "", ""]
    assert [chapters[0].text, chapters[3].text, chapters[4].text] == ["Introduction", "Conclusions", "References"]
    assert all(chapter.new_page for chapter in chapters[1:])
    assert page_faults(project.note) == []


@pytest.mark.parametrize("kind", [Heading, Formula, Table, Figure])
def test_no_number_is_given_twice(project, kind):
    numbers = [block.number for block in project.note.blocks if isinstance(block, kind) and block.number]
    assert len(numbers) == len(set(numbers)) > 5


def test_every_listed_source_is_cited(project):
    text = " ".join(plain(block.text) for block in project.note.blocks if isinstance(block, Paragraph | Item))
    cited = set()
    for inside in re.findall(r"\[([\d,–\s]+)\]", text):
        for piece in inside.split(","):
            first, _, last = piece.partition("–")
            cited |= set(range(int(first), int(last or first) + 1))
    assert cited == set(range(1, len(project.note.cited) + 1))


def test_a_part_is_what_it_gives_alone(project):
    assert project.results["parts"] == {
        "cylindrical": rendering_of('language = "en"\n' + GEAR).results,
        "cam": rendering_of('kind = "cam"\nlanguage = "en"\n' + CAM).results,
    }


def test_checks_are_named_by_their_part(project):
    names = [check.name for check in project.calculation.checks]
    assert {"cylindrical.contact_ratio", "cam.pressure_angle"} <= set(names)
    assert len(names) == len(set(names))


def test_one_sheet_is_laid_out_without_the_others(monkeypatch):
    rendering = rendering_of(PROJECT)
    monkeypatch.setattr(rendering.calculation.parts[0], "sheet", None)
    assert rendering.makers()["cam.pdf"]().startswith(b"%PDF")


def test_the_folder_holds_every_sheet_and_one_note(tmp_path):
    (tmp_path / "work.toml").write_text(PROJECT, encoding="utf-8")
    folder = drawgear.build(tmp_path / "work.toml", tmp_path).folder
    names = {path.name for path in folder.iterdir()}
    assert {"mesh.dxf", "cutting.pdf", "cam.dxf", "pinion.dxf", "profile.csv", "note.pdf"} <= names
    assert len(pypdfium2.PdfDocument(folder / "sheets.pdf")) == 3
    results = json.loads((folder / "results.json").read_text(encoding="utf-8"))
    assert (results["format"], results["kind"], list(results["sheets"])) == (1, "project", ["mesh", "cutting", "cam"])


def test_the_api_speaks_english_unless_asked(tmp_path):
    path = tmp_path / "variant.toml"
    path.write_text("[gear]\nm = 4.2\nz1 = 20\nz2 = 40\n", encoding="utf-8")
    assert "not a standard module" in " ".join(drawgear.calculate(path).remarks)
    assert "Модуль" in " ".join(drawgear.calculate(path, language="uk").remarks)
    path.write_text('[gear]\nm = "abc"\nz1 = 20\nz2 = 40\n', encoding="utf-8")
    for language, word in (("en", "number"), ("uk", "числ")):
        with pytest.raises(drawgear.DrawgearError) as caught:
            drawgear.load(path, language=language)
        assert word in caught.value.problems[0].cause


def test_a_project_summary_names_each_column_by_its_part():
    summary = calculation_of(PROJECT).summary()
    assert (summary["cylindrical.z1"], summary["cam.stroke"]) == (13, 20)


@pytest.mark.parametrize("sample", ["shaper", "engine"])
def test_a_whole_course_project_has_seven_sheets_and_passes(sample):
    calculation = drawgear.calculate(SAMPLES / f"{sample}.toml")
    names = ("kinematics", "forces", "flywheel", "mesh", "cutting", "planetary", "cam")
    assert Rendering(calculation).sheet_names == names
    assert calculation.passed


def test_the_parts_of_the_shaper_share_its_drive():
    parts = drawgear.calculate(SAMPLES / "shaper.toml").results["parts"]
    assert parts["planetary"]["planetary"]["u_wanted"] == pytest.approx(960 / (72 * 26 / 13))
    assert parts["cam"]["spring"]["omega"] == pytest.approx(72 * math.pi / 30)
