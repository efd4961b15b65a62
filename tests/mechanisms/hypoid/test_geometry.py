"""Hypoid pitch cones, against reference figures and cones that are set up in space from the results alone."""

import math

import numpy as np
import pytest

from drawgear.core.errors import DrawgearError
from tests.support.random_hypoid import variant_text
from tests.support.spatial_pairs import failed, hypoid, mechanism

USUAL = {"z1": 13, "z2": 42, "offset": 30, "d2": 150, "beta1": 50}


def test_reference_case():
    results = hypoid(**USUAL, delta2=68).results()
    found = results["pinion"]["d"], results["pinion"]["delta"], results["wheel"]["beta"]
    assert found == pytest.approx((63.439, 20.610, 28.562), abs=5e-4)


def test_a_vanishing_offset_gives_the_bevel_pair():
    results = hypoid(z1=20, z2=40, offset=0.02, d2=120).results()
    found = results["pinion"]["d"], results["pinion"]["delta"], results["wheel"]["delta"], results["wheel"]["beta"]
    assert found == pytest.approx((60, 26.565, 63.435, 45), abs=0.02)


@pytest.mark.parametrize("seed", range(20))
def test_cones_touch_at_the_stated_offset_and_angle(seed):
    built = mechanism(variant_text(seed))
    results = built.results()
    sigma = math.radians(results["mesh"]["sigma"])
    axes = np.array([math.sin(sigma), math.cos(sigma), 0]), np.array([0, 1.0, 0])
    crossings = np.array([0, 0, results["mesh"]["offset"]]), np.zeros(3)
    normals = []
    velocities = []
    generators = []
    for name, axis, crossing, sense in zip(("pinion", "wheel"), axes, crossings, (1, -1), strict=True):
        cone = results[name]
        delta = math.radians(cone["delta"])
        from_apex = built.pair.point - (crossing - cone["apex_beyond"] * axis)
        radial = from_apex - (from_apex @ axis) * axis
        assert np.linalg.norm(radial) == pytest.approx(cone["d"] / 2)
        assert math.atan2(np.linalg.norm(radial), from_apex @ axis) == pytest.approx(delta)
        normals.append(radial / np.linalg.norm(radial) * math.cos(delta) - axis * math.sin(delta))
        velocities.append(sense * np.cross(axis, radial) / cone["z"])
        generators.append(from_apex / np.linalg.norm(from_apex))
    assert normals[0] == pytest.approx(-normals[1])
    slide = velocities[0] - velocities[1]
    assert np.linalg.norm(slide) / np.linalg.norm(velocities[0]) == pytest.approx(results["mesh"]["sliding_share"])
    for name, generator in zip(("pinion", "wheel"), generators, strict=True):
        along_teeth = abs(slide @ generator) / np.linalg.norm(slide)
        assert along_teeth == pytest.approx(math.cos(math.radians(results[name]["beta"])))


@pytest.mark.parametrize(
    ("keys", "names"),
    [
        ({}, set()),
        ({"offset": 40}, {"hypoid_offset"}),
        ({"beta1": 56}, {"hypoid_spiral_angle"}),
        ({"b": 35}, {"hypoid_face_width"}),
    ],
)
def test_checks(keys, names):
    assert failed(hypoid(**USUAL | keys)) == names


@pytest.mark.parametrize(
    ("keys", "key"),
    [({"offset": 200}, "offset"), ({"delta2": 80, "sigma": 60}, "delta2"), ({"sigma": 160}, "sigma")],
)
def test_data_with_no_solution_gets_a_range_that_works(keys, key):
    with pytest.raises(DrawgearError) as caught:
        hypoid(**USUAL | keys)
    (found,) = caught.value.problems
    assert found.key == f"gear.{key}"
    arguments = dict(found.advice.arguments)
    largest = dict(arguments["advice"].arguments)["largest"] if "advice" in arguments else arguments["largest"]
    hypoid(**USUAL | keys | {key: largest})
    with pytest.raises(DrawgearError):
        hypoid(**USUAL | keys | {key: largest + 1})


@pytest.mark.parametrize(("keys", "words"), [({"offset": 0}, "bevel"), ({"b": 170}, "apex")])
def test_refusals(keys, words):
    with pytest.raises(DrawgearError, match=words):
        hypoid(**USUAL | keys)
