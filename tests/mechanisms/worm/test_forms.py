"""Each form of worm against a surface that is swept in space by its straight line."""

import math

import numpy as np
import pytest
import shapely

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.worm.geometry.flank_sections import straight_section, transverse_section
from drawgear.mechanisms.worm.sheets.middle_plane import MiddlePlane
from tests.support.random_worm import variant_text
from tests.support.spatial_pairs import mechanism, worm

USUAL = {"m": 5, "q": 10, "z1": 2, "z2": 40}
ALPHA = math.radians(20)


def of_form(form, **keys):
    return worm(**USUAL | keys, form=f'"{form}"')


def xy(points):
    return np.c_[points.real, points.imag]


def into_axial_plane(x, y, z, lead):
    """Points of space, screwed about z into the plane y = 0: along the axis + i · radius."""
    return z - np.arctan2(y, x) * lead / math.tau + 1j * np.hypot(x, y)


def assert_on_profile(pair, points):
    working = points[np.abs(points.imag - pair.d1 / 2) < 0.99 * pair.m]
    assert len(working) > 20
    drawn = shapely.LineString(xy(pair.profile(-1, 3)))
    assert shapely.distance(shapely.points(xy(working)), drawn).max() < 1e-3 * pair.m


@pytest.mark.parametrize("z1", [1, 2, 4])
def test_an_involute_flank_is_swept_by_the_tangents_of_its_base_helix(z1):
    built = of_form("involute", z1=z1)
    pair = built.pair
    # A helical gear of z1 teeth: its helix angle is 90° − γ.
    base = 50 * math.cos(math.atan(math.tan(ALPHA) / math.sin(math.atan(z1 / 10)))) / 2
    assert built.results()["worm"]["db"] == pytest.approx(2 * base)
    run = np.r_[math.sqrt(25**2 - base**2), np.linspace(0, 30, 300)]
    flank = into_axial_plane(base, run, run * pair.pz / (math.tau * base), pair.pz)
    assert_on_profile(pair, flank - flank[0].real - pair.p / 4)
    section = straight_section(pair.thread)
    rise = section.corner - section.edge[30]
    assert rise.real / rise.imag == pytest.approx(pair.pz / (math.tau * base))


@pytest.mark.parametrize("z1", [1, 2, 4])
def test_a_convolute_flank_is_swept_by_a_line_of_the_normal_section(z1):
    pair = of_form("convolute", z1=z1).pair
    _, low, high, *_ = straight_section(pair.thread).edge
    assert math.atan2((high - low).real, (high - low).imag) == pytest.approx(ALPHA)
    side = np.linspace(low, high, 100)
    gamma = math.atan(z1 / 10)
    x, y, z = side.imag, -side.real * math.sin(gamma), side.real * math.cos(gamma)
    flank = into_axial_plane(x, y, z, pair.pz)
    assert_on_profile(pair, flank)
    assert np.interp(25, flank.imag, flank.real) == pytest.approx(-pair.p / 4, abs=1e-4)
    nearest = abs(x[0] * y[-1] - x[-1] * y[0]) / math.hypot(x[-1] - x[0], y[-1] - y[0])
    assert pair.thread.guide_radius == pytest.approx(nearest)


@pytest.mark.parametrize("form", ["archimedean", "involute", "convolute"])
def test_the_transverse_section_screws_into_the_axial_one(form):
    pair = of_form(form, z1=3).pair
    ring = transverse_section(pair.thread)
    assert_on_profile(pair, into_axial_plane(ring.imag, ring.real, 0, pair.pz))


@pytest.mark.parametrize("seed", range(8))
def test_curved_threads_touch_the_hobbed_teeth_without_overlap(seed):
    pair = mechanism(variant_text(seed, ["involute", "convolute"])).pair
    plane = MiddlePlane(pair)
    threads = plane.threads(-4 * pair.p, 4 * pair.p)
    wheel = shapely.Polygon(xy(np.r_[plane.teeth(-3, 3), plane.centre]))
    screw = shapely.Polygon(xy(np.r_[threads, threads[[-1, 0]].real + 1j * plane.axis.imag]))
    assert wheel.intersection(screw).area < 5e-3 * pair.m**2
    assert wheel.distance(screw) < 1e-3 * pair.m


@pytest.mark.parametrize("form", ["involute", "convolute"])
def test_a_flat_lead_makes_every_cylindrical_form_archimedean(form):
    found, straight = (of_form(each, q=100, z1=1, x2=0.4).results() for each in (form, "archimedean"))
    assert found["mesh"]["eps_alpha"] == pytest.approx(straight["mesh"]["eps_alpha"], abs=1e-3)
    assert found["wheel"]["sa_star"] == pytest.approx(straight["wheel"]["sa_star"], abs=1e-3)


@pytest.mark.parametrize("z1", [1, 2, 3])
def test_a_globoid_thread_is_swept_by_an_edge_that_turns_with_the_wheel(z1):
    built = of_form("globoid", z1=z1)
    pair = built.pair
    plane = MiddlePlane(pair)
    # The edge passes through the pole, at α to the line of centres; points are about the wheel's centre.
    edge = -100j + np.linspace(-4.5, 4.5, 9) * 1j * np.exp(1j * ALPHA)
    touched = abs((edge[0].conjugate() * edge[-1]).imag) / abs(edge[-1] - edge[0])
    assert built.results()["mesh"]["profile_diameter"] == pytest.approx(2 * touched)
    for half_turns in range(-2, 3):  # of the worm, which bring the edge's trace to either side of the axis
        far_side = bool(half_turns % 2)
        swept = 125j + edge * np.exp(1j * math.pi * half_turns * z1 / 40)
        drawn = plane.threads(-pair.b1 / 2, pair.b1 / 2, far_side) - plane.axis
        points = (swept.conj() if far_side else swept)[np.abs(swept.real) < pair.b1 / 2]
        assert np.all(shapely.distance(shapely.points(xy(points)), shapely.LineString(xy(drawn))) < 1e-9)
    assert (built.results()["mesh"]["wrapped_teeth"], pair.b1) == pytest.approx(
        (4, 200 * math.sin(math.radians(15.975)))
    )


def test_a_diameter_stands_for_the_factor_and_the_hand_changes_no_figure():
    right = worm(**USUAL).results()
    left = worm(m=5, d1=50, z1=2, z2=40, hand='"left"').results()
    assert left["mesh"].pop("hand") == "left" != right["mesh"].pop("hand")
    assert left == right


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({}, "gear.q", "d1"),
        ({"q": 10, "d1": 44}, "gear.d1", "d1 = 50"),
        ({"d1": 10}, "gear.d1", "more than 12"),
        ({"q": 10, "form": '"globoid"', "aw": 127}, "gear.aw", "125 mm"),
        ({"q": 10, "form": '"globoid"', "z2": 15}, "gear.z2", "at least 20"),
        ({"q": 6.3, "form": '"involute"', "z1": 12}, "gear.form", "point"),
    ],
)
def test_refusals(keys, key, words):
    with pytest.raises(DrawgearError, match=words) as caught:
        worm(**{"m": 5, "z1": 2, "z2": 40} | keys)
    assert caught.value.problems[0].key == key
