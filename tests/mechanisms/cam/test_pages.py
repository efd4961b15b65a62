"""The cam's sheet and note, and the files of a build."""

import json
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
import shapely

import drawgear
from drawgear.core.errors import DrawgearError
from drawgear.core.markup import plain
from drawgear.layout.shapes.drawing import Arc, Polyline, Text
from drawgear.layout.shapes.layers import DIMENSIONS
from drawgear.mechanisms.cam.mechanism import Cam
from drawgear.note.document import Figure, Item, Paragraph
from drawgear.reading.schema.common import SheetTable
from tests.support.cams import cam_variant
from tests.support.formula_checks import formula_faults, worked_formulas
from tests.support.random_cam import SORTS, any_cam_keys, cam_keys, text_of, variant_text
from tests.support.sheet_faults import faults, sheets_of
from tests.support.variants import rendered, rendering_of

ROCKER = {"follower": "rocker", "arm": 100}
ODD_CAMS = [
    {"law": "uniform", "closure": "groove", "dwell": 0},
    {"follower": "pointed", "law": "uniform", "rise": 180, "dwell": 0, "fall": 180, "offset": "auto"},
    {"follower": "mushroom", "offset": "auto", "max_pressure_angle": 55, "rise": 50, "rotation": "cw"},
    {"offset": "auto", "max_pressure_angle": 55, "fall": 40, "closure": "groove", "law": "cubic"},
    {"follower": "flat", "rise": 180, "dwell": 0, "fall": 180},
    {"follower": "flat", "rise": 60, "r0": 20, "offset": "auto", "law": "parabolic", "rotation": "cw"},
    {"rise": 20, "dwell": 2, "fall": 15, "law": "polynomial", "n": 100, "mass": 2},
    {"roller": 40},
    ROCKER | {"stroke": 70, "rise": 50, "max_pressure_angle": 30, "r0": 80},
    ROCKER | {"arm": 400, "stroke": 3, "rotation": "cw", "n": 200, "mass": 1},
    ROCKER | {"pivot_distance": 120, "rocker_rotation": "ccw", "law": "parabolic"},
]


def pages(keys, language="en", **sheet):
    variant = replace(cam_variant(**keys), language=language, sheet=SheetTable(**sheet))
    rendering = rendered(variant)
    return Cam(variant), rendering.sheet("cam"), lambda: rendering.note


def texts(sheet):
    return [plain(shape.markup) for shape in sheet.drawing.shapes() if isinstance(shape, Text)]


@pytest.mark.parametrize("seed", range(20))
def test_a_random_sheet_is_clean_on_any_format(seed):
    sheet = sheets_of(variant_text(seed) + f'[sheet]\nformat = "A{(1, 3, 2, 0)[seed // 5]}"\n')["cam"]
    assert (faults(sheet), sheet.remarks) == ([], ())


@pytest.mark.parametrize(("index", "keys"), list(enumerate([*ODD_CAMS, *map(cam_keys, range(20, 25))])))
def test_every_formula_gives_its_figure_and_every_drawing_is_clean(index, keys):
    _, sheet, note = pages(keys, ("uk", "en", "ru")[index % 3])
    document = note()
    assert len(worked_formulas(document)) > 14
    assert formula_faults(document) == []
    drawings = [sheet, *(block.drawing for block in document.blocks if isinstance(block, Figure))]
    assert [fault for drawing in drawings for fault in faults(drawing)] == []


def test_the_sheet_holds_every_view_with_its_figures():
    written = texts(pages({"offset": 4, "n": 300, "mass": 2})[1])
    for title in ("Motion of the follower", "Finding the base radius", "Pressure angle", "Spring and inertia forces"):
        assert title in written
    assert {"r0 = 12", "e = 4", "h = 20", "rr = 4.5", "φr = 120°", "φnd = 90°", "ϑlim = 30°", "ω", "−ω"} <= set(written)
    assert {str(number) for number in range(18)} <= set(written)


def test_a_chart_is_drawn_to_the_scale_factors_that_it_states():
    sheet = pages({})[1]
    stated = next(text for text in texts(sheet) if text.startswith("μs′ = "))
    mu_speed, mu_angle = (float(part.split(" = ")[1].split()[0]) for part in stated.split(";"))
    curves = [s.points for s in sheet.drawing.shapes() if isinstance(s, Polyline) and s.layer.name == "CHART-CURVE"]
    sizes = [(np.ptp(curve.real) * mu_angle, np.ptp(curve.imag) * mu_speed) for curve in curves]
    assert pytest.approx((360, 30), abs=0.01) in sizes


@pytest.mark.parametrize("keys", [{"offset": -5, "rotation": "cw"}, ROCKER | {"closure": "groove"}])
def test_the_drawn_rollers_touch_the_drawn_profile(keys):
    mechanism, sheet, _ = pages(keys)
    shapes, roller = list(sheet.drawing.shapes()), mechanism.results()["cam"]["roller"] * sheet.scale
    (profile,) = (shape.points for shape in shapes if shape.layer.name == "PROFILE")
    (outline,) = mechanism.outlines()["profile"].items
    assert profile == pytest.approx(complex(*sheet.facts["o1"]) + outline.points * sheet.scale)
    centres = np.unique(
        [s.centre for s in shapes if isinstance(s, Arc) and abs(s.radius - roller) < 1e-9 and s.layer != DIMENSIONS]
    )
    gaps = shapely.distance(
        shapely.LinearRing(np.c_[profile.real, profile.imag]), shapely.points(centres.real, centres.imag)
    )
    assert gaps == pytest.approx([roller] * 18, abs=0.01)


def test_a_failed_check_is_on_the_sheet_and_in_the_note():
    _, sheet, note = pages({"r0": 12})
    assert "Pressure angle within its limit" in " ".join(texts(sheet))
    prose = " ".join(block.text for block in note().blocks if isinstance(block, Paragraph | Item))
    assert "may jam" in prose


def test_a_forced_scale_is_kept_or_refused_with_the_largest_that_fits():
    largest = pages({})[1].scale
    assert pages({}, scale="1:1")[1].scale == 1
    with pytest.raises(DrawgearError, match=f'"{largest:g}:1"'):
        pages({}, scale="20:1")


def test_a_forced_scale_breaks_a_rockers_arm_off():
    assert "A17" in texts(pages(ROCKER)[1])
    assert "to A0, l = 100" in texts(pages(ROCKER, scale="2.5:1")[1])


def test_a_build_writes_closed_outlines_and_native_dimensions(tmp_path):
    path = tmp_path / "v.toml"
    keys = 'follower = "roller"\nstroke = 20\nrise = 120\ndwell = 0\nfall = 120\nlaw = "harmonic"\nclosure = "groove"'
    path.write_text(f'kind = "cam"\n[cam]\n{keys}\n[sheet]\ndimensions = "native"\n', encoding="utf-8")
    drawgear.build(path, tmp_path / "out", docx=True)
    folder = tmp_path / "out" / "v"
    assert {"cam.pdf", "note.pdf", "note.docx", "profile.csv", "groove.csv", "motion.csv"} <= {
        f.name for f in folder.iterdir()
    }
    assert json.loads((folder / "results.json").read_text(encoding="utf-8"))["cam"]["r0"] == 18
    assert len(ezdxf.readfile(folder / "cam.dxf").modelspace().query("DIMENSION")) >= 8
    for stem, radii in (("profile", (11, 31)), ("groove", (25, 45))):
        (line,) = ezdxf.readfile(folder / f"{stem}.dxf").modelspace().query("LWPOLYLINE")
        reach = np.hypot(*np.array(line.get_points("xy")).T)
        assert line.closed
        assert (reach.min(), reach.max()) == pytest.approx(radii, abs=0.002)


@pytest.mark.parametrize("seed", range(len(SORTS)))
def test_each_sort_of_cam_has_a_true_note_and_clean_drawings(seed):
    rendering = rendering_of(text_of(any_cam_keys(seed), seed))
    document = rendering.note
    assert len(worked_formulas(document)) > 14
    assert formula_faults(document) == []
    drawings = [rendering.sheet("cam"), *(block.drawing for block in document.blocks if isinstance(block, Figure))]
    assert [fault for drawing in drawings for fault in faults(drawing)] == []


def test_a_long_arm_keeps_its_pivots_and_the_cam_is_shown_enlarged():
    written = texts(pages(ROCKER | {"arm": 300, "stroke": 5})[1])
    assert {"A0", "A17", "ψ, deg"} <= set(written)
    assert any(text.startswith("The cam, enlarged") for text in written)


def test_scale_factors_are_round_and_the_views_of_s_share_one():
    stated = [
        part for text in texts(pages({"n": 300, "mass": 2})[1]) if text.startswith("μ") for part in text.split(";")
    ]
    factors = [(part.split()[0], float(part.split(" = ")[-1].split()[0])) for part in stated]
    assert {f"{factor:.1e}"[:3] for _, factor in factors} <= {"1.0", "2.0", "2.5", "4.0", "5.0"}
    assert len({part.split(" = ")[-1] for part in stated if part.startswith("μs = ")}) == 1
