"""Worm geometry against independent derivations."""

import math

import numpy as np
import pytest
import shapely

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.worm.sheets.body import WheelBody
from drawgear.mechanisms.worm.sheets.middle_plane import MiddlePlane
from tests.support.random_worm import variant_text
from tests.support.spatial_pairs import failed, mechanism, worm

USUAL = {"m": 5, "q": 10, "z1": 2, "z2": 40}


def xy(points):
    return np.c_[points.real, points.imag]


def test_diameters_of_a_shifted_pair():
    results = worm(m=5, q=10, z1=2, z2=39, aw=125).results()
    assert [results["worm"][name] for name in ("d", "dw", "da", "df")] == pytest.approx([50, 55, 60, 38])
    assert [results["wheel"][name] for name in ("x", "d", "da", "df")] == pytest.approx([0.5, 195, 210, 188])
    assert results == worm(m=5, q=10, z1=2, z2=39, x2=0.5).results()
    assert results == worm(m=5, q=10, z1=2, z2=39, x2=0.5, aw=125).results()


def test_rim_at_a_wrap_whose_half_has_a_known_cosine():
    wheel = worm(**USUAL, wrap=120).results()["wheel"]
    assert (wheel["d_max"], wheel["b"]) == pytest.approx((200 + 50 / 2, 57.5 * math.sqrt(3) / 2))
    assert worm(**USUAL, wrap=40).results()["wheel"]["d_max"] == pytest.approx(210)


@pytest.mark.parametrize(
    ("z1", "x2", "modules"),
    [(1, 0, 13.4), (2, -0.5, 10.4), (2, -0.75, 12.9), (2, 0.2, 15), (2, 1.3, 16), (4, 0, 16.1), (3, -1, 14.1)],
)
def test_threaded_length(z1, x2, modules):
    assert worm(m=2, q=10, z1=z1, z2=40, x2=x2).results()["worm"]["b"] == pytest.approx(2 * modules)


@pytest.mark.parametrize(("z1", "q", "phi"), [(1, 10, 3), (2, 8, 1.5), (4, 6.3, 6), (1, 20, 4), (2, 10, 0)])
def test_efficiency_follows_from_the_forces_on_the_thread(z1, q, phi):
    mesh = worm(m=3, q=q, z1=z1, z2=40, friction_angle=phi).results()["mesh"]
    # The unrolled thread is a wedge that moves q sideways while it lifts the wheel's tooth by z1.
    slope, friction = complex(q, z1) / math.hypot(q, z1), math.tan(math.radians(phi))
    lifting, lowering = 1j * slope - friction * slope, 1j * slope + friction * slope
    assert mesh["efficiency"] == pytest.approx(lifting.imag * z1 / (-lifting.real * q))
    assert mesh["back_efficiency"] == pytest.approx(max(-lowering.real * q / (lowering.imag * z1), 0))
    assert mesh["self_locking"] == (lowering.real >= 0)


def test_a_module_is_held_against_the_worm_series():
    assert worm(**USUAL | {"m": 6.3}).remarks == ()
    assert "(GOST 19672); nearest: 4 and 5." in str(worm(**USUAL | {"m": 4.2}).remarks[0])


def test_speeds():
    assert "speeds" not in worm(**USUAL).results()
    speeds = worm(**USUAL, n1=1200).results()["speeds"]
    # At 20 turns a second, 20 circumferences of 50π mm pass, and 20 leads of 10π mm.
    v1, v2 = math.pi, 0.2 * math.pi
    assert speeds == pytest.approx({"n1": 1200, "n2": 60, "v1": v1, "v2": v2, "vs": math.hypot(v1, v2)})
    assert worm("[load]\nn1 = 1200\n", **USUAL).results()["speeds"] == speeds


@pytest.mark.parametrize("seed", range(20))
def test_drawn_threads_touch_the_teeth_without_overlap(seed):
    pair = mechanism(variant_text(seed, ["archimedean"])).pair
    plane = MiddlePlane(pair)
    teeth, threads = plane.teeth(-3, 3), plane.threads(-4 * pair.p, 4 * pair.p)
    wheel = shapely.Polygon(xy(np.r_[teeth, plane.centre]))
    screw = shapely.Polygon(xy(np.r_[threads, threads[[-1, 0]].real + 1j * plane.axis.imag]))
    assert wheel.intersection(screw).area < 1e-4 * pair.m**2
    # The teeth touch where the line of action crosses a thread's flank: at the pole, and every base pitch from it.
    step = pair.p * math.cos(pair.rack.alpha) * np.exp(1j * pair.rack.alpha)
    points = shapely.points(xy(step * np.arange(-3, 4)))
    touching = (shapely.distance(points, wheel) < 5e-4 * pair.m) & (shapely.distance(points, screw) < 1e-9)
    assert math.floor(pair.eps_alpha) <= touching.sum() <= math.ceil(pair.eps_alpha)


def test_contact_ratio_of_a_very_large_wheel_is_that_of_two_racks():
    two_racks = 4 / (math.pi * math.sin(math.radians(40)))
    assert worm(m=1, q=10, z1=1, z2=5000).results()["mesh"]["eps_alpha"] == pytest.approx(two_racks, abs=0.003)


@pytest.mark.parametrize("seed", range(20))
def test_drawn_wheel_keeps_its_sizes(seed):
    pair = mechanism(variant_text(seed)).pair
    body = WheelBody(pair)
    assert shapely.Polygon(xy(body.cut)).is_valid
    assert 2 * body.tooth.imag.max() == pytest.approx(pair.dam2)
    assert 2 * body.tooth[2:-2].imag.min() == pytest.approx(pair.da2)
    assert 2 * body.roots.imag.min() == pytest.approx(pair.df2)


@pytest.mark.parametrize(
    ("keys", "tables", "names"),
    [
        ({}, "", set()),
        ({"q": 11.2, "x2": -1}, "", set()),
        ({"q": 11}, "", {"diameter_factor"}),
        ({"x2": 1.05}, "", {"worm_wheel_shift"}),
        ({"aw": 119.5}, "", {"worm_wheel_shift"}),
        ({"z2": 22, "x2": -0.6}, "", {"undercut_wheel"}),
        ({"z2": 14, "x2": 1}, "", {"tip_thickness_wheel", "rim_tip_thickness"}),
        ({"wrap": 120}, "", {"rim_diameter", "rim_width", "rim_tip_thickness"}),
        ({}, "[rack]\nrho = 0.38\n", {"thread_rounding"}),
        ({}, "[rack]\nha = 0.5\n", {"middle_plane_contact_ratio"}),
    ],
)
def test_checks(keys, tables, names):
    assert failed(worm(tables, **USUAL | keys)) == names


@pytest.mark.parametrize(
    ("keys", "tables", "key", "words"),
    [
        ({"q": 2.4}, "", "gear.q", "root diameter is not positive"),
        ({"aw": 300}, "", "gear.aw", "from 120 to 130"),
        ({"aw": 102}, "", "gear.aw", "from 120 to 130"),
        ({"aw": 125, "x2": 0.5}, "", "gear.x2", "needs x2 = 0.000"),
        ({"z2": 4, "x2": -1}, "", "gear.x2", "wheel"),
        ({"z1": 12, "friction_angle": 45}, "", "gear.friction_angle", "cannot turn"),
        ({"n1": 900}, "[load]\nn1 = 900\n", "load.n1", "also given"),
        ({"sigma": 90}, "", "gear.sigma", ""),
        ({}, "[load]\nn1 = 900\npower = 3\n", "load.power", ""),
    ],
)
def test_refusals(keys, tables, key, words):
    with pytest.raises(DrawgearError) as caught:
        worm(tables, **USUAL | keys)
    assert caught.value.problems[0].key == key
    assert words in str(caught.value)
