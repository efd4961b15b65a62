"""[load] and [sensitivity] from the variant file to the results and the chapters."""

import json
import math
import runpy
from pathlib import Path

import numpy as np
import pytest
from typer.testing import CliRunner

import drawgear
from drawgear.cli import app
from drawgear.core import markup
from drawgear.core.wording import words_of
from drawgear.layout.charts.plot import readable_range
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Text
from drawgear.mechanisms.cylindrical.geometry.design import design
from drawgear.mechanisms.cylindrical.studies.studies import Studies
from drawgear.note.document import FIGURE_HEIGHT, FIGURE_WIDTH, Document, Figure, Heading, Paragraph, Table
from tests.support.formula_checks import formula_faults
from tests.support.sheet_faults import faults

ROOT = Path(__file__).parents[4]
CYCLOID = (ROOT / "samples" / "cycloidal-path.csv").read_text(encoding="utf-8")

PAIR = "m = 3, z1 = 20, z2 = 40, x1 = 0, x2 = 0"
LOAD = "power = 5, n1 = 700"
X_MIN_12 = 1.25 - 0.38 * (1 - math.sin(math.radians(20))) - 6 * math.sin(math.radians(20)) ** 2

# By name: the keys of [gear], [load] and [sensitivity], and of [rack] if any.
VARIANTS = {
    "spur": (f"{PAIR}, b = 30", LOAD, ""),
    "helical": (
        "m = 3, z1 = 20, z2 = 80, x1 = 0, x2 = 0, beta = 10, b = 35",
        f"{LOAD}, tip_rounding = 0.2",
        "delta_aw = 0",
    ),
    "whole overlap": (f"{PAIR}, beta = 30, b = {6 * math.pi!r}", LOAD, "delta_aw = -0.2"),
    "wide": (
        "m = 0.5, z1 = 90, z2 = 17, x1 = 0, x2 = 0.2, beta = 40, b = 400",
        "power = 0.01, n1 = 9000, e2 = 2800",
        "",
    ),
    "undercut": ("m = 20, z1 = 9, z2 = 30, x1 = 0, x2 = 0, b = 10", "power = 900, n1 = 30", "delta_aw = 12"),
    "pointed": ("m = 2, z1 = 10, z2 = 40, x1 = 1.2, x2 = -0.6, b = 20", f"{LOAD}, tip_rounding = 0.05", ""),
    "three spur pairs": ("m = 2, z1 = 50, z2 = 90, x1 = 0, x2 = 0, b = 20", LOAD, "", "ha = 1.35"),
    "interrupted spur": (f"{PAIR}, b = 30", f"{LOAD}, tip_rounding = 0.6", "delta_aw = 3"),
    "interrupted helical": (f"{PAIR}, beta = 5, b = 20", f"{LOAD}, tip_rounding = 0.6", ""),
    "base circle": (f"m = 3, z1 = 12, z2 = 200, x1 = {X_MIN_12!r}, x2 = -1.5, b = 30", LOAD, ""),
    "cycloidal": ("m = 4, z1 = 16, z2 = 32, x1 = 0.3, x2 = -0.3, b = 40", LOAD, 'path = "a_[1]$.csv"'),
    "other teeth than the path's": (f"{PAIR}, b = 30", LOAD, 'path = "a_[1]$.csv"'),
}


@pytest.fixture
def write(tmp_path):
    def write(gear, load=None, sensitivity=None, rack=None, points=CYCLOID):
        tables = {"gear": gear, "load": load, "sensitivity": sensitivity, "rack": rack}
        text = "".join(f"{name} = {{{keys}}}\n" for name, keys in tables.items() if keys is not None)
        (tmp_path / "a_[1]$.csv").write_text(points, encoding="utf-8")
        (tmp_path / "variant.toml").write_text(text, encoding="utf-8")
        return tmp_path / "variant.toml"

    return write


def calc(path):
    return CliRunner().invoke(app, ["calc", str(path), "--json"])


def document(path, language="en"):
    variant, doc = drawgear.load(path), Document(words_of(language))
    studies = Studies(variant, design(variant).mesh)
    for chapter in studies.chapters():
        chapter(doc)
    doc.paragraph(*studies.findings(doc.words))
    return doc


def prose(doc):
    text = " ".join(block.text for block in doc.blocks if isinstance(block, Paragraph))
    return markup.plain(text).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("load", "sensitivity", "sections"),
    [(None, None, set()), (LOAD, None, {"contact"}), (None, "", {"sensitivity"})],
)
def test_a_study_is_there_only_when_asked_for(write, load, sensitivity, sections):
    path = write(f"{PAIR}, b = 30", load, sensitivity)
    assert drawgear.calculate(path).results.keys() & {"contact", "sensitivity"} == sections
    assert sum(isinstance(block, Heading) and block.level == 1 for block in document(path).blocks) == len(sections)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize(("number", "name"), list(enumerate(VARIANTS)))
def test_results_and_chapters_are_sound(write, number, name):
    path = write(*VARIANTS[name])
    variant = drawgear.load(path)
    json.dumps(Studies(variant, design(variant).mesh).results(), allow_nan=False)
    doc = document(path, ("uk", "en", "ru")[number % 3])
    assert formula_faults(doc) == []
    cells = [cell.text for block in doc.blocks if isinstance(block, Table) for row in block.rows for cell in row]
    assert not any("nan" in cell for cell in cells)
    for drawing in (block.drawing for block in doc.blocks if isinstance(block, Figure)):
        assert faults(drawing) == []
        assert drawing.bounds().width <= FIGURE_WIDTH
        assert drawing.bounds().height <= FIGURE_HEIGHT
        assert not any(lettering.missing(shape.markup) for shape in drawing.shapes() if isinstance(shape, Text))


def test_the_loaded_sample():
    path = ROOT / "samples" / "loaded-helical.toml"
    results = json.loads(calc(path).stdout)
    contact, sensitivity = results["contact"], results["sensitivity"]
    assert (contact["pairs_min"], contact["pairs_max"], contact["p_max_place"]) == (2, 3, "entry")
    assert (contact["phi_fewer"], contact["phi_exit"]) == pytest.approx((0.4606 * 18, 2.4606 * 18), abs=0.001)
    # The estimate divides by 3 pairs where the result divides by cos βb.
    assert contact["p_max"] == pytest.approx(391.0 * math.sqrt(3 / math.cos(math.radians(9.391))), abs=0.1)
    assert [row["l_min"] for row in contact["widths"] if row["b"] in (30, 60)] == pytest.approx(
        [30.408, 80.352], abs=0.001
    )
    # Hertz's formula with 0.418, at the pole's radii r sin αt, under the paper's force and least length.
    rho = 30.463 * math.sin(math.radians(20.2836)) * 0.8 / math.cos(math.radians(9.391))
    q = 3819 / 80.352 / math.cos(math.radians(9.391))
    assert contact["p_pole"] == pytest.approx(0.418 * math.sqrt(q * 210000 / rho), rel=0.002)
    assert sensitivity["k_delta"]["mean"] == pytest.approx(math.sin(math.radians(20.2836)), rel=0.005)
    text = prose(document(path))
    assert "not a strength rating to ISO 6336" in text
    assert "0.0695 mm of backlash" in text


def test_the_table_against_the_turn_has_the_lengths_of_that_moment_and_ends_where_the_pair_leaves():
    table = next(
        b
        for b in document(ROOT / "samples" / "loaded-helical.toml").blocks
        if isinstance(b, Table) and "turn" in b.caption
    )
    phi, _, length, _, _, p = np.array([[float(c.text.replace("−", "-")) for c in row] for row in table.rows]).T
    assert (phi[0], phi[-1], p[0]) == pytest.approx((0, 2.4606 * 18, 681.9), abs=0.01)
    # Counted: the share of the face's sections in which each tooth is within the path.
    sections = np.linspace(0, 60 * math.sin(math.radians(10)) / (3 * math.pi), 4000)
    along = (phi / 18)[:, None, None] + np.arange(-3, 4)[:, None] - sections
    counted = ((along >= 0) & (along <= 1.3551)).mean(axis=2).sum(axis=1) * 60 / math.cos(math.radians(9.391))
    assert length == pytest.approx(counted, abs=0.08)


def test_the_cycloidal_sample_is_conjugate_and_singular_only_at_its_pole():
    path = ROOT / "samples" / "sensitivity.toml"
    assert runpy.run_path(str(ROOT / "scripts" / "cycloidal_path.py"))["path_file"]() == CYCLOID
    found = json.loads(calc(path).stdout)["sensitivity"]
    assert (found["profile"], found["not_conjugate"]) == ("path", [])
    assert [point["l"] for point in found["singular"]] == [0]
    assert [at for at, k in zip(found["local"]["l"], found["local"]["k_fr"], strict=True) if k is None] == [0]
    assert found["k_i"]["min"] < -1
    assert set(found["involute"]["k_i"].values()) == set(found["involute"]["local"]["k_i"]) == {0}
    assert set(found["k_fr"].values()) == set(found["k_alpha"].values()) == {None}
    assert found["k_eps"] > 0 and "is no gain" in prose(document(path))
    assert "singular at L = 0 mm" in prose(document(path))


def test_an_unbounded_pressure_is_said_to_be(write):
    path = write(*VARIANTS["base circle"])
    run = calc(path)
    contact = json.loads(run.stdout)["contact"]
    assert (contact["p_max"], contact["p_unbounded"], contact["p_max_place"]) == (None, True, "entry")
    assert "base circle" in run.stderr
    assert "unbounded where the teeth enter" in prose(document(path))


def test_profiles_that_are_not_conjugate_get_a_warning(write):
    path = write(*VARIANTS["other teeth than the path's"])
    assert "Euler–Savary" in calc(path).stderr
    text = prose(document(path))
    assert "Euler–Savary equation fails" in text
    assert "a_[1]$.csv" in text


def test_a_spike_does_not_flatten_a_chart():
    line = np.linspace(1, 2, 41)
    assert readable_range([line])[1] >= 2
    low, high = readable_range([np.r_[line, -1e6, np.nan, np.inf, 1e6]])
    assert -5 < low <= 0
    assert 2 <= high < 10


@pytest.mark.parametrize(
    ("tables", "cause"),
    [
        ({"gear": PAIR, "load": LOAD}, "face width"),
        ({"load": "power = 0, n1 = 700"}, "load.power"),
        ({"load": "power = 5, n1 = -700"}, "load.n1"),
        ({"load": f"{LOAD}, tip_rounding = 1"}, "no contact"),
        ({"sensitivity": "delta_aw = 80"}, "cannot close"),
        ({"sensitivity": 'delta_aw = 4, path = "a_[1]$.csv"'}, "cannot close"),
        ({"sensitivity": 'path = "absent.csv"'}, "absent.csv"),
        ({"sensitivity": 'path = "a_[1]$.csv"', "points": "L,alpha,rho1\n1,20,5\n"}, "rho2"),
        ({"sensitivity": 'path = "a_[1]$.csv"', "points": "L,alpha,rho1,rho2\n1,20,5,9\n"}, "too few points"),
        ({"sensitivity": 'path = "a_[1]$.csv"', "points": "L,alpha,rho1,rho2\n" + "1,20,5,-5\n" * 3}, "no coupler"),
    ],
)
def test_bad_input_exits_2_with_the_cause(write, tables, cause):
    run = calc(write(**{"gear": f"{PAIR}, b = 30", **tables}))
    assert (run.exit_code, run.stdout) == (2, "")
    assert cause in " ".join(run.stderr.split())
