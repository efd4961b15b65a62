import numpy as np
import pytest
import shapely

from drawgear.core.markup import plain
from drawgear.core.wording import words_of
from drawgear.geometry.generation import Generation, cutter_positions
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Segments, Text
from drawgear.layout.sheet.page import SCALES
from drawgear.mechanisms.cylindrical.geometry.design import design
from drawgear.mechanisms.cylindrical.sheets.cutting.quality_chart import quality_chart
from drawgear.mechanisms.cylindrical.sheets.cutting.sheet import cutting_sheet
from tests.support.pair_variants import design_of, variant_of
from tests.support.pairs import distances, mesh_of, xy
from tests.support.sheet_faults import faults

CASES = [
    {"m": 16, "z1": 12, "z2": 18, "treatment": "hardening"},
    {"m": 1, "z1": 10, "z2": 11, "min_eps": 1.12, "language": "en"},
    {"code": "141", "format": "A3", "language": "ru"},
    {"m": 2, "z1": 40, "z2": 120, "goal": "pinion-strength"},
    {"m": 3, "z1": 14, "z2": 37, "beta": 30, "aw": 90, "format": "A2"},
    {"m": 10, "z1": 6, "z2": 30, "x1": -0.3, "x2": 1.5},
    {"m": 0.3, "z1": 60, "z2": 300, "x1": -0.8, "x2": 0, "alpha": 14.5, "format": "A0"},
    {"m": 50, "z1": 40, "z2": 9, "x1": 0, "x2": 1.5, "shorten_tips": False},
    {"m": 6, "z1": 18, "z2": 54, "internal": True},
    {"m": 3, "z1": 16, "z2": 24, "x1": 0, "x2": 0.5, "internal": True, "da2": 69, "format": "A2"},
    {"m": 8, "z1": 16, "z2": "rack", "beta": 15},
]


def sheet_of(**keys):
    variant = variant_of(**keys)
    return cutting_sheet(variant, design(variant), words_of(variant.language))


def texts(drawing):
    return [plain(shape.markup) for shape in drawing.shapes() if isinstance(shape, Text)]


@pytest.mark.parametrize("keys", CASES, ids=str)
def test_the_sheet_is_clean(keys):
    sheet = sheet_of(**keys)
    assert faults(sheet) == []
    assert sheet.scale in SCALES
    assert not lettering.missing("".join(texts(sheet.drawing)))


@pytest.mark.parametrize("keys", CASES, ids=str)
@pytest.mark.parametrize("size", [(150, 110), (260, 240)])
def test_the_quality_chart_is_clean_and_keeps_to_its_box(keys, size):
    chart = quality_chart(design_of(**keys), words_of("uk"), *size)
    assert faults(chart) == []
    assert not lettering.missing("".join(texts(chart)))
    assert Box(0, 0, *size).grown(0.3).holds(chart.bounds().corners).all()
    assert {"λ1", "λ2", "εα", "sa1*", "sa2*", "ϑ"} <= {text.split(" ")[0] for text in texts(chart)}


def test_no_grid_line_hides_a_limit_of_the_quality_chart():
    chart = quality_chart(design_of(m=6, z1=13, z2=47, beta=8, treatment="nitriding"), words_of("en"), 180, 250)

    def levels(layer):
        lines = [shape for shape in chart.shapes() if shape.layer.name == layer]
        ends = [(s.starts, s.ends) if isinstance(s, Segments) else (s.points[:1], s.points[-1:]) for s in lines]
        return {round(y, 1) for a, b in ends for y in a.imag[np.isclose(a.imag, b.imag)]}

    assert len(levels("DASHED")) == 2 and len(levels("GRID")) > 8
    assert not levels("DASHED") & levels("GRID")


def test_each_line_and_corner_is_named_on_the_chart_and_in_a_table():
    written = texts(sheet_of(code="146", language="en").drawing)
    for name in [*map(str, range(1, 11)), *"abcdefghkl"]:
        assert written.count(name) >= 2, name
    assert {"x1m = 2.456", "r1 = 36", "p = 12.566", "α = 20°", "O (0.614; 0.636)", "to O1"} <= set(written)


def test_a_small_format_says_what_it_drops():
    assert "left out" in str(sheet_of(code="146", format="A3").remarks[0])
    assert not sheet_of(code="146").remarks


def test_a_forced_scale_is_for_the_mesh_sheet_alone():
    assert sheet_of(code="146", scale="1:1").scale == sheet_of(code="146").scale


@pytest.mark.parametrize(
    ("z", "x", "beta"), [(12, 0.6, 0), (7, -0.2, 0), (14, 0.5, 35), (60, -0.8, 0), (40, 1.4, 0)], ids=str
)
def test_the_racks_positions_envelope_the_tooth(z, x, beta):
    flank = mesh_of(1, z, 40, x, 0.2, beta).flanks[0]
    cut = Generation(flank.gear)
    positions = cut.rack_positions(161) - cut.centre
    side = np.r_[flank.fillet, flank.involute(flank.roll_form, flank.roll_tip)]
    assert np.min([distances(side, edge) for edge in positions], axis=0).max() < 0.004
    tooth = shapely.Polygon(xy(np.r_[flank.tooth, 0])).buffer(-0.002)
    assert not shapely.intersects(tooth, shapely.linestrings([xy(edge) for edge in positions])).any()


@pytest.mark.parametrize(("z1", "out_of_view"), [(12, []), (100, ["N0"])])
def test_the_sheet_states_which_points_it_does_not_show(z1, out_of_view):
    """N0 lies r sin α from the pole: 2 modules for 12 teeth, and 17 for 100."""
    sheet = sheet_of(m=4, z1=z1, z2=120, x1=0.3, x2=0)
    written = {plain(shape.markup) for shape in sheet.drawing.shapes() if isinstance(shape, Text)}
    assert sheet.facts["out_of_view"] == out_of_view
    assert {"N0", "Bl", "Ba"} - written == set(out_of_view)


@pytest.mark.parametrize("keys", [{"z2": 60, "x2": 0.4}, {"z2": 45, "x2": -0.1, "beta": 20, "cutter_teeth": 30}])
def test_the_cutters_positions_envelope_the_rings_tooth(keys):
    flank = design_of(m=1, z1=20, x1=0, internal=True, **keys).mesh.flanks[1]
    positions = cutter_positions(flank.gear, 201)
    side = flank.involute(flank.roll_form, flank.roll_tip)
    assert np.min([distances(side, edge) for edge in positions], axis=0).max() < 0.004
    tooth = shapely.Polygon(xy(np.r_[flank.tooth, 2 * flank.tooth[[-1, 0]]])).buffer(-0.002)
    assert not shapely.intersects(tooth, shapely.linestrings([xy(edge) for edge in positions])).any()


def test_the_contour_has_one_scale_on_both_axes():
    """Line 10, x1 + x2 = const, then runs at 45°."""
    shapes = sheet_of(code="146").drawing.shapes()
    (line,) = [shape.trace() for shape in shapes if shape.layer.name == "CONTOUR-DISTANCE"]
    run = line[-1] - line[0]
    assert run.real == pytest.approx(-run.imag)


@pytest.mark.parametrize(("teeth", "enlarged"), [((10, 13), True), ((20, 40), False)])
def test_a_small_region_is_enlarged(teeth, enlarged):
    written = texts(sheet_of(m=2, z1=teeth[0], z2=teeth[1], language="en").drawing)
    assert ("A (enlarged)" in written) == enlarged


def test_the_limit_of_undercut_reads_the_same_on_the_chart_and_the_contour():
    """x_min = 0.29810 for 12 teeth, although the first allowed shift of three decimals is 0.299."""
    keys = CASES[0] | {"language": "en"}
    chart = " ".join(texts(quality_chart(design_of(**keys), words_of("en"), 260, 240)))
    assert "0.298\u00a0≤" in chart
    assert "x1 = 0.298" in texts(sheet_of(**keys).drawing)
