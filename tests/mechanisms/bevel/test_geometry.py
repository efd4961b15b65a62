"""Bevel geometry against constructions that do not use its formulas."""

import cmath
import math

import numpy as np
import pytest
import shapely

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.bevel.sheets.body import Body
from tests.support.random_bevel import variant_text
from tests.support.spatial_pairs import bevel, failed, mechanism

SEEDS = range(30)


def test_the_pair_that_another_generator_got_wrong():
    results = bevel(m=2, z1=9, z2=36).results()
    assert (results["pinion"]["delta"], results["wheel"]["delta"]) == pytest.approx((14.036, 75.964), abs=5e-4)
    assert results["mesh"]["re"] == pytest.approx(37.108, abs=5e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_sizes_match_a_ruler_and_compass_construction(seed):
    built = mechanism(variant_text(seed))
    given, results = built.variant.gear, built.results()
    rack, mesh, sigma = results["rack"], results["mesh"], math.radians(given.sigma)
    # The pole is the point whose distances from the two axes are the reference radii.
    r1, r2 = given.m * given.z1 / 2, given.m * given.z2 / 2
    pole = complex(*np.linalg.solve([[0, 1], [math.sin(sigma), -math.cos(sigma)]], [r1, r2]))
    assert mesh["re"] == pytest.approx(abs(pole))
    for name, point, x in (("pinion", pole, given.x1), ("wheel", (pole / cmath.rect(1, sigma)).conjugate(), -given.x1)):
        up = 1j * point / abs(point) * given.m
        tip, root = point + up * (rack["ha"] + x), point - up * (rack["ha"] + rack["c"] - x)
        mean, inner = 1 - mesh["b"] / 2 / abs(pole), 1 - mesh["b"] / abs(pole)
        back_apex = point - up * point.imag / up.imag
        expected = {"apex_to_crown": tip.real, "zv": 2 * abs(back_apex - point) / given.m}
        for index, corner in (("", point), ("a", tip), ("f", root)):
            expected[f"delta_{index}".rstrip("_")] = math.degrees(cmath.phase(corner))
            expected |= {f"d{index}{end}": 2 * corner.imag * k for end, k in (("e", 1), ("m", mean), ("i", inner))}
        assert {key: results[name][key] for key in expected} == pytest.approx(expected)
        assert (mesh["m_mean"], mesh["m_inner"]) == pytest.approx((given.m * mean, given.m * inner))


def test_contact_ratio_is_that_of_the_virtual_gears():
    # At Σ = 120° equal cones have δ = 60°, so 12 teeth act as 24: εα = 2 (√(13² − rb²) − 12 sin α) / (π cos α).
    alpha = math.radians(20)
    path = 2 * (math.sqrt(13**2 - (12 * math.cos(alpha)) ** 2) - 12 * math.sin(alpha))
    built = bevel(m=5, z1=12, z2=12, sigma=120)
    assert built.results()["mesh"]["eps_alpha"] == pytest.approx(path / (math.pi * math.cos(alpha)))
    assert not failed(built)


def test_undercut_is_judged_by_the_virtual_teeth():
    assert not failed(bevel(m=2, z1=13, z2=13))
    assert "undercut_pinion" in failed(bevel(m=2, z1=13, z2=52))
    assert "undercut_wheel" in failed(bevel(m=2, z1=52, z2=13))
    assert not failed(bevel(m=2, z1=13, z2=52, x1=0.3))


@pytest.mark.parametrize(("z1", "z2", "limit"), [(24, 32, 12.0), (60, 80, 20.0)])
def test_face_defaults_to_its_limit_and_a_wider_one_fails(z1, z2, limit):
    built = bevel(m=2, z1=z1, z2=z2)
    assert built.results()["mesh"]["b"] == pytest.approx(limit)
    assert not failed(built)
    assert failed(bevel(m=2, z1=z1, z2=z2, b=limit + 0.01)) == {"face_width"}


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"sigma": 120}, "gear.sigma", "less than 120°"),
        ({"sigma": 150}, "gear.sigma", "wheel's pitch cone angle"),
        ({"z1": 60, "z2": 20, "sigma": 110}, "gear.sigma", "pinion's pitch cone angle"),
        ({"z1": 30, "b": 50}, "gear.b", "reaches the apex"),
        ({"z1": 3, "x1": -1}, "gear.x1", "pinion"),
        ({"z1": 40, "z2": 3, "x1": 1}, "gear.x1", "wheel"),
        ({"q": 10}, "gear.q", ""),
        ({"x2": 0.1}, "gear.x2", ""),
    ],
)
def test_refusals(keys, key, words):
    with pytest.raises(DrawgearError) as caught:
        bevel(**{"m": 2, "z1": 20, "z2": 40} | keys)
    assert caught.value.problems[0].key == key
    assert words in str(caught.value)


@pytest.mark.parametrize("seed", SEEDS)
def test_drawn_bodies_are_whole_and_inside_their_root_cones(seed):
    pair = mechanism(variant_text(seed)).pair
    for gear in pair.gears:
        cut = Body.of(pair, gear).cut
        assert shapely.Polygon(np.c_[cut.real, cut.imag]).is_valid
        assert np.angle(cut).min() > 0
        assert np.angle(cut).max() <= gear.delta_f + 1e-12
