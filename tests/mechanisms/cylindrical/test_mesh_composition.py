"""The look of the mesh sheet, and its constructions for a wheel, a ring and a rack, held against plain formulas."""

import math
from functools import cache

import numpy as np
import pytest
import shapely

from drawgear.core.markup import plain
from drawgear.layout.shapes.drawing import Arc, Box, Dimension, Text
from tests.support.sheet_faults import faults
from tests.support.variants import rendering_of

ALPHA = math.radians(20)
WHEEL = "[gear]\nm = 4\nz1 = 20\nz2 = 40\nx1 = 0\nx2 = 0\n"
RING = "[gear]\nm = 4\nz1 = 24\nz2 = 60\nx1 = 0\nx2 = 0\ninternal = true\n"
RACK = '[gear]\nm = 4\nz1 = 20\nz2 = "rack"\nx1 = 0\n'
HELICAL = "[gear]\nm = 5\nz1 = 17\nz2 = 61\nx1 = 0.3\nx2 = 0\nbeta = 12\nb = 60\n"


@cache
def mesh_sheet(text):
    return rendering_of(text).sheet("mesh")


def on_layer(sheet, name):
    return [shape for shape in sheet.drawing.shapes() if shape.layer.name == name]


def points_of(sheet, name):
    return np.concatenate([shape.trace() for shape in on_layer(sheet, name)])


def texts(sheet):
    return [shape for shape in sheet.drawing.shapes() if isinstance(shape, Text)]


def labels(sheet):
    return {plain(text.markup).replace(" ", "") for text in texts(sheet)}


def line(points):
    return shapely.LineString(np.c_[points.real, points.imag])


def roll(radius, z):
    return math.sqrt(radius**2 - (2 * z * math.cos(ALPHA)) ** 2)


# The pinion's teeth, then PB1 and PB2 of each unshifted pair of module 4. A ring's addendum is 0.8 m.
PATHS = {
    WHEEL: (20, roll(84, 40) - 80 * math.sin(ALPHA), roll(44, 20) - 40 * math.sin(ALPHA)),
    RING: (24, 120 * math.sin(ALPHA) - roll(116.8, 60), roll(52, 24) - 48 * math.sin(ALPHA)),
    RACK: (20, 4 / math.sin(ALPHA), roll(44, 20) - 40 * math.sin(ALPHA)),
}
kinds = pytest.mark.parametrize("text", PATHS, ids=["wheel", "ring", "rack"])


def pole_of(text):
    sheet = mesh_sheet(text)
    return complex(*sheet.facts["o1"]) + 2 * PATHS[text][0] * sheet.scale


@kinds
def test_the_outlines_touch_at_the_pole_and_never_overlap(text):
    sheet = mesh_sheet(text)
    pole = pole_of(text)
    pinion, mate = (points_of(sheet, name) for name in ("PINION", "WHEEL"))
    for outline in (pinion, mate):
        assert line(outline).distance(shapely.Point(pole.real, pole.imag)) < 0.05
    bodies = [
        shapely.Polygon(line(np.r_[outline, outline[[-1, 0]] + away]).coords)
        for outline, away in ((pinion, -300), (mate, 300))
    ]
    assert bodies[0].buffer(-0.05).intersection(bodies[1]).area == 0


@kinds
def test_the_path_and_the_arcs_have_their_lengths(text):
    sheet = mesh_sheet(text)
    _, approach, recess = PATHS[text]
    ends = (points_of(sheet, "PATH-OF-CONTACT") - pole_of(text)) / sheet.scale
    heading = complex(math.sin(ALPHA), math.cos(ALPHA))
    assert ends == pytest.approx([-approach * heading, recess * heading], abs=0.005)
    for name in ("ARC-1", "ARC-2"):
        arc = points_of(sheet, name)
        assert line(arc).length / sheet.scale == pytest.approx((approach + recess) / math.cos(ALPHA), abs=0.01)
        # The recess lies below the pole, on the side of B1.
        below = pole_of(text).imag - arc.imag.min()
        assert below / sheet.scale == pytest.approx(recess / math.cos(ALPHA), rel=0.02)


@kinds
def test_the_active_profiles_lie_on_the_teeth_and_end_level_with_b1_and_b2(text):
    sheet = mesh_sheet(text)
    path = points_of(sheet, "PATH-OF-CONTACT")
    for number, outline in ((1, "PINION"), (2, "WHEEL")):
        profile = points_of(sheet, f"ACTIVE-{number}")
        assert line(points_of(sheet, outline)).buffer(0.05).covers(line(profile))
        centre = sheet.facts[f"o{number}"]
        levels = [np.abs(ends - complex(*centre)) if centre else ends.real for ends in (profile[[0, -1]], path)]
        assert sorted(levels[0]) == pytest.approx(sorted(levels[1]), abs=0.02)


@kinds
def test_every_point_is_named_and_nothing_collides(text):
    sheet = mesh_sheet(text)
    named = {"P", "B1", "B2", "L1", "M1", "L2", "M2", "a1", "b1", "a2", "b2", "m", "m1", "m2", "N1", "20"}
    assert named - labels(sheet) == set()
    assert faults(sheet) == []


def test_a_rack_has_lines_and_a_speed_and_no_centre():
    sheet = mesh_sheet(RACK)
    assert sheet.facts["o2"] is None
    assert {"ділильнапряма", "прямавершин", "v2", "aw=40"} <= labels(sheet)
    assert not any(label.startswith(("τ2", "ra2", "N2")) for label in labels(sheet))


def test_a_ring_gets_its_own_depth_and_clearance():
    assert {"h1=9", "h2=8,2", "c1=1", "c2=1,8", "ra2=116,8", "aw=72"} <= labels(mesh_sheet(RING))


def test_a_helical_pair_has_transverse_symbols_and_parameters():
    written = labels(mesh_sheet(HELICAL))
    cosine = math.cos(math.radians(12))
    alpha_t = math.atan(math.tan(ALPHA) / cosine)
    wanted = [f"pt={5 * math.pi / cosine:.3f}", f"pn={5 * math.pi:.3f}", f"{5 / cosine:.3f}", f"{0.3 * cosine:.3f}"]
    wanted += [f"pbt={5 * math.pi / cosine * math.cos(alpha_t):.3f}", f"{math.degrees(alpha_t):.3f}"]
    assert {label.replace(".", ",") for label in wanted} - written == set()
    assert not any(label.startswith(("p=", "s1=", "αw")) for label in written)
    assert any("водномуторцевомуперерізі" in label for label in written)


def test_teeth_too_wide_for_the_next_standard_scale_are_still_50_mm_high():
    # h = 2.25·4 = 9 mm, and three pitches of 17.8 mm at 10:1 leave no room for dimensions.
    sheet = mesh_sheet("[gear]\nm = 4\nz1 = 23\nz2 = 50\nbeta = 45\nx1 = 0\nx2 = 0\n")
    assert sheet.scale == 7.5
    assert "7,5:1" in labels(sheet)


@pytest.mark.parametrize(("code", "depth"), [("00", 10.396), ("27", 6.299), ("46", 8.301)])
def test_a_code_has_large_teeth_and_radii_from_o1(code, depth):
    sheet = mesh_sheet(f'[gear]\ncode = "{code}"\n')
    assert 50 <= depth * sheet.scale <= 100
    first, second = (complex(*sheet.facts[name]) for name in ("o1", "o2"))
    assert first.imag == second.imag and 20 < first.real < second.real
    radii = [item for item in sheet.drawing.items if isinstance(item, Dimension) and item.kind == "radius"]
    assert len(radii) == 10
    for radius in radii[:5]:
        assert min(np.abs(shape.trace() - first).min() for shape in radius.shapes) < 3


def test_the_printed_parts_of_the_path_add_up():
    """To three decimals, code 46 has 6.758 + 7.613 against 14.372."""
    written = [label.replace(",", ".").split("=") for label in labels(mesh_sheet('[gear]\ncode = "46"\n'))]
    lengths = {label[0]: float(label[1]) for label in written if label[0] in ("PB1", "PB2", "gα")}
    assert round(lengths["PB1"] + lengths["PB2"], 3) == lengths["gα"] == 14.372


def test_nothing_is_heavier_than_the_teeth_and_there_are_three_weights():
    sheet = mesh_sheet(WHEEL)
    weights = {shape.layer.weight for shape in sheet.drawing.shapes()}
    assert len(weights) == 3
    assert max(weights) == on_layer(sheet, "PINION")[0].layer.weight > on_layer(sheet, "ARC-1")[0].layer.weight


def test_the_charts_keep_their_corners():
    def titles(text):
        words = ("Коефіцієнт питомого тиску", "Коефіцієнти питомого ковзання")
        return [each.at for each in texts(mesh_sheet(text)) if each.markup in words and each.height == 5]

    above, below = titles(WHEEL)
    assert titles(RING) == titles(HELICAL) == [above, below]
    assert Box(20, 500, 230, 589).holds(above) and Box(20, 5, 230, 200).holds(below)


def test_the_traced_ordinate_is_as_long_as_its_sliding():
    """The guide's example: at l = −10 its Table 5.3 has λ1 = −0.459 and λ2 = 0.210."""
    sheet = mesh_sheet("[gear]\nm = 16\nz1 = 12\nz2 = 18\nx1 = 0.643\nx2 = 0.35\n")
    assert {"−10", "0,210", "−0,459"} <= labels(sheet)
    note = next(label for label in labels(sheet) if label.startswith("Коловідіаграми"))
    factor = float(note.split("=")[1].split("\u00a0")[1].replace(",", "."))
    traced = [shape for shape in on_layer(sheet, "SLIDING-DIAGRAMS") if isinstance(shape, Arc)][-1]
    assert traced.centre == pytest.approx(complex(*sheet.facts["o1"]))
    n1k = math.sqrt((traced.radius / sheet.scale) ** 2 - 90.2105**2)
    sliding = (1 + 12 / 18) * (n1k - 90.2105 * math.tan(math.radians(27.156))) / n1k
    assert traced.radius * (traced.end - traced.start) * factor == pytest.approx(abs(sliding), abs=0.001)


def test_only_a_very_short_path_gets_a_detail_and_it_shows_the_whole():
    assert mesh_sheet(WHEEL).facts["detail_scale"] is None
    sheet = mesh_sheet("[gear]\nm = 4\nz1 = 12\nz2 = 14\nx1 = 1.66\nx2 = 1.66\n")
    gain = sheet.facts["detail_scale"] / sheet.scale
    assert gain >= 2
    for name in ("PATH-OF-CONTACT", "ARC-1", "ACTIVE-2"):
        whole = line(points_of(sheet, name)).length
        assert line(points_of(sheet, f"DETAIL-{name}")).length == pytest.approx(gain * whole, rel=0.001)
