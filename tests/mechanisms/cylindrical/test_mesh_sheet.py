"""The mesh sheet as a CAD program reads it. The figures are the mesh-design guide's, for its own example."""

import math

import numpy as np
import pytest
import shapely

from drawgear.core.markup import plain
from drawgear.layout.shapes.drawing import Text
from tests.support import random_cylindrical
from tests.support.dxf_reading import lettering_of, points_on, reopened
from tests.support.sheet_faults import faults, sheets_of

GUIDE = "[gear]\nm = 16\nz1 = 12\nz2 = 18\nx1 = 0.643\nx2 = 0.35\n"


def mesh_of(m, z1, z2, x1, x2):
    return sheets_of(f"[gear]\nm = {m}\nz1 = {z1}\nz2 = {z2}\nx1 = {x1}\nx2 = {x2}\n")["mesh"]


@pytest.fixture(scope="module")
def sheet():
    return sheets_of(GUIDE)["mesh"]


@pytest.fixture(scope="module")
def document(sheet):
    return reopened(sheet)


def about_centre(sheet, document, layer, number):
    return (points_on(document, layer) - complex(*sheet.facts[f"o{number}"])) / sheet.scale


def labels_of(sheet):
    """Each line of lettering as a whole, without spaces."""
    texts = (shape for shape in sheet.drawing.shapes() if isinstance(shape, Text))
    return {plain(text.markup).replace(" ", "") for text in texts}


def test_every_dimension_is_written_with_its_true_value(sheet, document):
    expected = {
        *("r1=96", "rw1=101,387", "ra1=119,867", "rf1=86,288", "rb1=90,210"),
        *("r2=144", "rw2=152,080", "ra2=163,179", "rf2=129,6", "rb2=135,316"),
        *("aw=253,467", "αw=27,156°", "τ1=30°", "τ2=20°", "h=33,579", "c=4", "pb=47,234"),
        *("s1=32,622", "s2=29,209", "ϑ=0,576", "ГОСТ13755-81"),
        *("λ1=−1,483", "λ2=−1,481", "λ1=0,690", "λ2=0,398"),
        *("N1", "N2", "B1", "B2", "L1", "M1", "L2", "M2", "a1", "b1", "a2", "b2"),
        *("L′1", "M′1", "L′2", "M′2", "O1", "доO2", "ω1", "ω2"),
        *labels_from_formulas(),
    }
    assert expected - labels_of(sheet) == set()
    written = lettering_of(document)
    assert {label for label in expected if label.replace("ϑ", "θ") not in written} == set()


def labels_from_formulas():
    """The tip thicknesses and the path of contact, to three decimals, without the package's geometry."""

    def inv(angle):
        return math.tan(angle) - angle

    alpha = math.radians(20)
    inv_alpha_w = inv(alpha) + 2 * 0.993 * math.tan(alpha) / 30
    alpha_w = math.radians(27.156)
    alpha_w -= (inv(alpha_w) - inv_alpha_w) / math.tan(alpha_w) ** 2  # one step of Newton's method
    aw = 240 * math.cos(alpha) / math.cos(alpha_w)
    figures = {"gα": -aw * math.sin(alpha_w)}
    for name, z, x, mate_root in (("sa1", 12, 0.643, 129.6), ("sa2", 18, 0.35, 86.288)):
        ra = aw - mate_root - 4
        alpha_a = math.acos(8 * z * math.cos(alpha) / ra)
        half_angle = (math.pi / 2 + 2 * x * math.tan(alpha)) / z + inv(alpha) - inv(alpha_a)
        figures[name] = 2 * ra * half_angle
        figures["gα"] += ra * math.sin(alpha_a)
    return [f"{name}={value:.3f}".replace(".", ",") for name, value in figures.items()]


@pytest.mark.parametrize(
    ("layer", "number", "z", "rf", "ra"), [("PINION", 1, 12, 86.288, 119.867), ("WHEEL", 2, 18, 129.6, 163.179)]
)
def test_three_or_four_teeth_stand_a_pitch_apart(sheet, document, layer, number, z, rf, ra):
    points = about_centre(sheet, document, layer, number)
    assert (np.abs(points).min(), np.abs(points).max()) == pytest.approx((rf, ra), abs=0.001)
    tips = np.unwrap(np.angle(points[np.abs(points) > ra - 0.001]))
    axes = [tooth.mean() for tooth in np.split(tips, np.flatnonzero(np.abs(np.diff(tips)) > math.pi / z) + 1)]
    assert len(axes) in (3, 4)
    assert np.degrees(np.diff(axes)) == pytest.approx(360 / z)


def test_the_teeth_touch_at_the_pole(sheet, document):
    first, second = (complex(*sheet.facts[centre]) for centre in ("o1", "o2"))
    pole = first + (second - first) * 12 / 30
    for layer in ("PINION", "WHEEL"):
        points = points_on(document, layer)
        outline = shapely.LineString(np.c_[points.real, points.imag])
        assert outline.distance(shapely.Point(pole.real, pole.imag)) < 0.001 * 16 * sheet.scale


@pytest.mark.parametrize(
    ("number", "rb", "rw", "ra", "to_root"),
    [(1, 90.21, 101.387, 119.867, 21.786), (2, 135.316, 152.08, 163.179, 32.657)],
)
def test_active_profiles_and_arcs_of_action(sheet, document, number, rb, rw, ra, to_root):
    radii = np.abs(about_centre(sheet, document, f"ACTIVE-{number}", number))
    lowest = math.hypot(rb, math.sqrt(rw**2 - rb**2) - to_root)
    assert (radii.min(), radii.max()) == pytest.approx((lowest, ra), abs=0.005)
    arc = about_centre(sheet, document, f"ARC-{number}", number)
    assert np.abs(arc) == pytest.approx(rw, abs=0.005)
    assert np.abs(np.diff(arc)).sum() == pytest.approx((21.786 + 32.657) * rw / rb, abs=0.01)


def test_paper_units_and_pens(sheet, document):
    paper = document.paperspace("Layout1").dxf
    assert (document.dxfversion, document.units, paper.paper_width, paper.paper_height) == ("AC1024", 4, 841, 594)
    assert 50 <= 33.579 * sheet.scale <= 100
    assert document.layers.get("PINION").dxf.lineweight >= 2 * document.layers.get("DIMENSIONS").dxf.lineweight
    assert document.layers.get("PITCH-CIRCLES").dxf.linetype == "CENTER2"
    assert {text.dxf.height for text in document.modelspace().query("TEXT")} <= {1.8, 2.5, 3.5, 5, 7}


def test_a_failed_check_is_named_on_the_sheet(document):
    assert "Невиконано" not in lettering_of(document)
    assert "«Відсутністьпідрізаннязубцівшестерні»(x1=0,000<0,41" in lettering_of(reopened(mesh_of(5, 10, 30, 0, 0)))


def test_sliding_near_n1_is_clipped_and_keeps_its_value():
    n1p, n1n2 = 72 * math.sin(math.radians(20)), 232 * math.sin(math.radians(20))
    n1b1 = n1n2 - math.sqrt(168**2 - (160 * math.cos(math.radians(20))) ** 2)
    value = (1 + 18 / 40) * (n1p - n1b1) / n1b1
    written = lettering_of(reopened(mesh_of(8, 18, 40, 0, 0)))
    assert f"λ1=−{value:.3f}".replace(".", ",") in written and "−∞" in written
    assert "обрізано" not in written
    assert "обрізанонарівніλ=−10" in lettering_of(reopened(mesh_of(8, 15, 200, 0.12, 0)))


def test_large_teeth_come_before_far_points():
    sheet = mesh_of(2, 30, 300, 0, 0)
    written = lettering_of(reopened(sheet))
    assert 4.5 * sheet.scale >= 50
    assert "доN2" in written and "доO2" in written and "rb2=281,908" in written


def test_another_rack_is_not_called_the_standard_one():
    assert "13755" not in lettering_of(reopened(sheets_of(GUIDE + "[rack]\nalpha = 25\n")["mesh"]))


@pytest.mark.parametrize("seed", range(2, 18))
def test_random_pairs_have_no_fault_of_layout(seed):
    paper = ("A1", "A1", "A3", "A1", "A2", "A1", "A1", "A0")[seed % 8]
    sheets = sheets_of(random_cylindrical.variant_text(seed) + f'[sheet]\nformat = "{paper}"\n')
    assert [fault for sheet in sheets.values() for fault in faults(sheet)] == []


@pytest.mark.parametrize("code", ["00", "37", "68", "91"])
def test_codes_have_no_fault_of_layout(code):
    assert [fault for sheet in sheets_of(f'[gear]\ncode = "{code}"\n').values() for fault in faults(sheet)] == []
