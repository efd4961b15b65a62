"""The table of `calc`, and the files that name its figures."""

import re
from functools import cache
from pathlib import Path

import pytest

import drawgear
from drawgear.core.catalogue import flatten
from drawgear.core.messages import entries, message_languages
from drawgear.export.results import plain
from drawgear.project.figure_names import names_of
from drawgear.project.figures import sections_of, summary_heading, summary_label
from drawgear.registry import KINDS

SAMPLES = sorted((Path(__file__).parents[2] / "samples").glob("*.toml"))
PAIR = "[gear]\nm = 4\nz1 = 20\nz2 = 30\nx1 = 0\nx2 = 0\n"


@cache
def parts_of(sample):
    return [(part.kind, flatten(plain(part.results())), part.summary()) for part in drawgear.calculate(sample).parts]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_each_scalar_result_is_named_or_hidden(sample):
    for kind, results, _ in parts_of(sample):
        names = names_of(kind, "en")
        shown = {
            path: value for path, value in results.items() if not isinstance(value, list) and not names.hides(path)
        }
        assert [path for path in shown if not names.label(path)] == []
        for path, value in shown.items():
            if isinstance(value, str) and re.fullmatch(r"[a-z][\w-]*", value):
                assert names_of(kind, "uk").word(path.split(".")[-1], value) != value, path


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_each_summary_column_has_a_heading(sample):
    for kind, _, summary in parts_of(sample):
        assert [column for column in summary if summary_label(kind, column, "uk").name.isascii()] == []


@pytest.mark.parametrize("language", message_languages())
@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_has_the_same_structure_in_each_language(kind, language):
    assert f"figures.{kind}._name" in entries(language)
    english = names_of(kind, "en")
    names = names_of(kind, language)
    assert names.hidden == english.hidden
    for section, model in zip(names.sections, english.sections, strict=True):
        for figure, label in section.labels.items():
            assert bool(label.unit) == bool(model.labels[figure].unit), figure


def test_an_unnamed_result_is_left_out():
    [section] = sections_of("cylindrical", {"mesh": {"aw": 100.0, "new": 1}, "other": {"a": 2}}, "en")
    assert [(row.name, row.values, row.unit) for row in section.rows] == [("Centre distance", ("100",), "mm")]
    assert sections_of("unknown", {"mesh": {"aw": 100.0}}, "en") == ()


def test_a_summary_heading_names_the_member():
    assert summary_heading("cylindrical", "da2", "uk") == "Діаметр вершин (колесо) da, мм"
    assert summary_heading("cylindrical", "new", "uk") == "new"
    assert summary_heading("project", "cam.r0", "en") == "Cam mechanism: Prime radius r0, mm"


def test_the_table_is_in_the_language(run, write):
    text = run("--language", "uk", "calc", write(PAIR)).stdout
    assert re.search(r"\n +шестерня +колесо\n", text)
    assert re.search(r"\n +Ділильний діаметр +d +80 +120 +мм\n", text)
    assert re.search(r"\n +Кут зачеплення +αw +20°\n", text)
    assert "_" not in text


def test_a_project_prints_each_part_under_its_name(run, write):
    cam = '[cam]\nfollower = "roller"\nstroke = 20\nrise = 120\ndwell = 30\nfall = 120\nlaw = "harmonic"\n'
    text = run("calc", write(f'kind = "project"\n{PAIR}{cam}')).stdout
    assert re.findall(r"(?m)^(.+)\n=+$", text) == ["Cylindrical gear pair", "Cam mechanism"]
    assert text.count("\nChecks\n") == 2
