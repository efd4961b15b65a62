"""Crossed helical pairs, against reference figures and tooth surfaces built in space."""

import math

import numpy as np
import pytest
import shapely

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.crossed.geometry.normal_section import teeth
from tests.support.random_crossed import variant_text
from tests.support.spatial_pairs import crossed, failed, mechanism

USUAL = {"m": 3, "z1": 15, "z2": 24}
SHIFTED = USUAL | {"beta1": 20, "x1": 0.4, "x2": 0.2}
UP = np.array([0, 0, 1.0])


def frames(results):
    """Of each gear: its centre, its axis, and the unit vector from its axis to the pitch point."""
    sigma = math.radians(results["mesh"]["sigma"])
    pinion = results["mesh"]["aw"] * UP, np.array([math.sin(sigma), math.cos(sigma), 0]), -UP
    return pinion, (0 * UP, np.array([0, 1.0, 0]), UP)


def helix_tangent(gear, axis, outwards):
    lead_per_radian = gear["d"] / 2 / math.tan(math.radians(gear["beta"]))
    tangent = axis + np.cross(axis, outwards) * gear["dw"] / 2 / lead_per_radian
    return tangent / np.linalg.norm(tangent)


def test_reference_case():
    mesh = crossed(**SHIFTED, beta2=30).results()["mesh"]
    assert (mesh["aw"], mesh["sigma"], mesh["alpha_wn"]) == pytest.approx((67.193, 51.092, 22.913), abs=5e-4)


def test_a_missing_helix_angle_is_found_from_the_shaft_angle():
    assert crossed(**SHIFTED, sigma=51.0915).results()["wheel"]["beta"] == pytest.approx(30, abs=1e-3)
    assert [crossed(**USUAL).results()[name]["beta"] for name in ("pinion", "wheel")] == [45, 45]


@pytest.mark.parametrize("seed", range(20))
def test_working_cylinders_touch_with_one_tooth_line_and_no_backlash(seed):
    results = mechanism(variant_text(seed)).results()
    gears = results["pinion"], results["wheel"]
    placed = list(zip(gears, frames(results), strict=True))
    first, second = (centre + gear["dw"] / 2 * outwards for gear, (centre, _, outwards) in placed)
    assert first == pytest.approx(second)
    tangents = [helix_tangent(gear, axis, outwards) for gear, (_, axis, outwards) in placed]
    assert np.cross(*tangents) == pytest.approx(np.zeros(3), abs=1e-9)
    pitches = []
    thicknesses = []
    for (gear, (_, axis, _)), tangent in zip(placed, tangents, strict=True):
        reference, working = (math.acos(gear["db"] / gear[name]) for name in ("d", "dw"))
        half = (math.pi / 2 + 2 * gear["x"] * math.tan(math.radians(20))) / gear["z"]
        half += math.tan(reference) - reference - math.tan(working) + working
        thicknesses.append(half * gear["dw"] * (tangent @ axis))
        pitches.append(math.pi * gear["dw"] / gear["z"] * (tangent @ axis))
    assert pitches == pytest.approx([sum(thicknesses)] * 2)


@pytest.mark.parametrize("keys", [{"beta1": 55, "x1": 0.4}, {"beta1": 40, "beta2": -15}, {"sigma": 120}])
def test_sliding_and_efficiency_follow_from_vectors(keys):
    results = crossed(**USUAL, **keys, n1=600, friction_angle=6).results()
    (_, first_axis, down), (_, second_axis, up) = frames(results)
    v1 = np.cross(first_axis, down) * results["pinion"]["dw"] * math.pi * 600 / 60000
    v2 = -np.cross(second_axis, up) * results["wheel"]["dw"] * math.pi * 375 / 60000
    slide = v1 - v2
    assert np.linalg.norm(slide) == pytest.approx(results["speeds"]["vs"])
    push = np.cross(UP, helix_tangent(results["wheel"], second_axis, up))
    force = push + math.tan(math.radians(6)) * slide / np.linalg.norm(slide)
    assert results["mesh"]["efficiency"] == pytest.approx(force @ v2 / (force @ v1))


@pytest.mark.parametrize("seed", range(8))
def test_drawn_teeth_touch_along_the_line_of_action_without_overlap(seed):
    pair = mechanism(variant_text(seed)).pair
    bodies = []
    for member, side in zip(pair.members, (-1, 1), strict=True):
        outline = side * np.r_[teeth(member, -2, 5), -1j * member.rw]
        bodies.append(shapely.Polygon(np.c_[outline.real, outline.imag]))
    assert bodies[0].intersection(bodies[1]).area < 1e-3 * pair.m**2
    for step in (-1, 0, 1):
        along = step * math.pi * pair.m * math.cos(math.radians(20))
        point = shapely.Point(along * math.cos(pair.setting.alpha_wn), -along * math.sin(pair.setting.alpha_wn))
        touches = max(body.exterior.distance(point) for body in bodies) < 1e-3 * pair.m
        assert touches == (pair.path[0] < along < pair.path[1])


def test_contact_ratio_of_very_large_gears_is_that_of_two_racks():
    two_racks = 4 / (math.pi * math.sin(math.radians(40)))
    assert crossed(m=1, z1=3000, z2=3000).results()["mesh"]["eps"] == pytest.approx(two_racks, abs=0.003)


@pytest.mark.parametrize(
    ("keys", "names"),
    [
        ({}, set()),
        ({"z1": 10, "beta1": 10, "beta2": 30}, {"undercut_pinion", "crossed_contact_ratio"}),
        (
            {"z1": 30, "z2": 30, "sigma": 30, "x1": -0.6, "x2": -0.6},
            {"crossed_interference_pinion", "crossed_interference_wheel"},
        ),
        ({"z1": 10, "beta1": 10, "beta2": 30, "x1": 0.9, "x2": -0.3}, {"tip_thickness_pinion"}),
        ({"b": 5}, {"crossed_face_width", "crossed_contact_ratio"}),
    ],
)
def test_checks(keys, names):
    assert failed(crossed(**USUAL | keys)) == names


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"beta1": 5, "sigma": 100}, "gear.sigma", "from 1° to 85°"),
        ({"beta1": 30, "beta2": 30, "sigma": 90}, "gear.sigma", "60.000°"),
        ({"beta1": 20, "beta2": -20}, "gear.beta2", "cylindrical"),
        ({"sigma": 30, "x1": -1, "x2": -1}, "gear.x1", "at least"),
        ({"beta1": 10, "beta2": 80, "friction_angle": 12}, "gear.friction_angle", "below 10.00°"),
    ],
)
def test_refusals(keys, key, words):
    with pytest.raises(DrawgearError, match=words) as caught:
        crossed(**USUAL | keys)
    assert caught.value.problems[0].key == key
