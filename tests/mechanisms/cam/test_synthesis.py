"""The sizes chosen for a cam, its checks and its refusals."""

import math

import numpy as np
import pytest

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.cam.geometry.laws import LAWS
from tests.support.cams import cam, cam_variant, failed
from tests.support.random_cam import cam_keys

ROCKER = {"follower": "rocker", "arm": 100}


def figure(name, **keys):
    return cam(**keys).results()["cam"][name]


@pytest.mark.parametrize("name", LAWS)
def test_a_laws_derivatives_are_those_of_its_travel(name):
    k = np.linspace(0.013, 0.993, 50)
    below, at, above = (np.array(LAWS[name].shares(k + step)) for step in (-1e-6, 0, 1e-6))
    assert ((above - below) / 2e-6)[:2] == pytest.approx(at[1:], abs=1e-6)


@pytest.mark.parametrize("seed", range(30))
def test_chosen_sizes_keep_every_limit(seed):
    keys = {name: value for name, value in cam_keys(seed).items() if name not in ("r0", "roller")}
    mechanism = cam(**keys)
    corners = {"profile_undercut", "groove_undercut", "lost_motion"} if "uniform" in keys.values() else set()
    assert not list(cam_variant(**keys).problems())
    assert failed(mechanism) <= corners
    figures = mechanism.results()["cam"]
    assert 0 <= figures["r0"] - figures["r0_min"] < (11 if keys["follower"] == "flat" else 1)


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"offset": -5, "law": "parabolic"},
        {"offset": "auto", "law": "uniform", "follower": "pointed"},
        {"offset": "auto", "closure": "groove", "fall": 60},
        {"offset": "auto", "max_pressure_angle": 55, "rise": 50},
        ROCKER,
        ROCKER | {"closure": "groove", "law": "cycloidal"},
        ROCKER | {"pivot_distance": 120, "rocker_rotation": "ccw"},
    ],
)
def test_the_least_radius_is_where_the_limit_is_reached(keys):
    r0_min = figure("r0_min", **keys)
    assert "pressure_angle" not in failed(cam(**keys, r0=r0_min + 0.002))
    assert "pressure_angle" in failed(cam(**keys, r0=r0_min - 0.002))


@pytest.mark.parametrize("closure", ["spring", "groove"])
def test_no_typed_offset_or_pivot_distance_beats_the_chosen_one(closure):
    keys = {"closure": closure, "fall": 80}
    offsets = [figure("r0_min", **keys, offset=offset) for offset in np.arange(-8, 8, 0.25)]
    assert 0 <= min(offsets) - figure("r0_min", **keys, offset="auto") < 0.3
    best = cam(**keys, **ROCKER).results()
    near = best["rocker"]["pivot_distance"] + np.arange(-2, 2.1, 0.5)
    pivots = [figure("r0_min", **keys, **ROCKER, pivot_distance=a) for a in near]
    assert 0 <= min(pivots) - best["cam"]["r0_min"] < 0.5


def test_a_free_rocker_takes_the_sense_that_clears_its_pivot():
    keys = {"follower": "rocker", "arm": 180, "stroke": 30, "rise": 55, "law": "polynomial"}
    free, along = cam(**keys), cam(**keys, rocker_rotation="ccw")
    assert along.results()["cam"]["r0"] < free.results()["cam"]["r0"]
    assert "pivot" in str(along.remarks[0])
    assert free.results()["rocker"]["rotation"] == "cw"
    assert "cam.sweeps_pivot" not in [remark.id for remark in free.remarks]


def test_the_limit_binds_the_fall_only_in_a_groove():
    assert figure("r0_min", fall=60) == pytest.approx(17.839, abs=1e-3)
    assert figure("r0_min", fall=60, closure="groove") == pytest.approx(math.hypot(30 * 3**0.5, 10) - 10, abs=1e-3)


def test_a_flat_cam_that_is_convex_at_any_size_still_gets_a_body():
    figures = cam(follower="flat", rise=180, dwell=0, fall=180).results()["cam"]
    assert (figures["r0_min"], figures["r0"]) == (0, 10)


def test_the_best_offset_centres_a_flat_followers_stem():
    # s′ runs from −30 to 15.
    results = cam(follower="flat", fall=60, offset="auto").results()
    assert (results["cam"]["offset"], results["face"]["width"], results["face"]["diameter"]) == pytest.approx(
        (-7.5, 45, 50)
    )


def test_the_spring_outweighs_the_inertia_of_the_sharper_stroke():
    spring = cam(fall=90, n=600, mass=2).results()["spring"]
    inertia = 2 * (20 * math.pi) ** 2 * 0.040  # s″ = h/2 · (180°/90°)² = 40 mm
    assert (spring["inertia_max"], spring["force_min"]) == pytest.approx((inertia, 1.2 * inertia))
    assert spring["force_max"] - spring["force_min"] == pytest.approx(20 * spring["stiffness"])
    assert spring["force_min"] == pytest.approx(spring["preload"] * spring["stiffness"])


@pytest.mark.parametrize(
    ("keys", "checks"),
    [
        ({"r0": 12}, {"pressure_angle"}),
        ({"roller": 8, "r0": 18}, {"roller_base"}),
        ({"roller": 15, "r0": 18}, {"roller_base", "roller_curvature"}),
        ({"roller": 40, "r0": 44}, {"roller_base", "roller_curvature"}),
        ({"follower": "flat", "rise": 60, "r0": 20}, {"convexity", "lost_motion"}),
        (ROCKER | {"stroke": 70, "rise": 50, "max_pressure_angle": 30, "r0": 80}, {"pressure_angle"}),
    ],
)
def test_a_typed_size_that_breaks_a_limit_fails_its_check(keys, checks):
    mechanism = cam(**keys)
    assert failed(mechanism) == checks
    assert all(mechanism.results()["cam"][name] == keys[name] for name in ("r0", "roller") if name in keys)


@pytest.mark.parametrize(
    ("keys", "key", "cause"),
    [
        ({"dwell": 121}, "fall", "361°"),
        ({"follower": "flat", "law": "uniform"}, "law", "flat follower"),
        ({"fall_law": "uniform", "n": 100, "mass": 1}, "fall_law", "no spring"),
        ({"mass": 1, "closure": "groove"}, "mass", "no effect"),
        ({"follower": "rocker"}, "arm", "length"),
        (ROCKER | {"offset": 3}, "offset", "no effect"),
        (ROCKER | {"stroke": 120}, "stroke", "too wide"),
        ({"arm": 100}, "arm", "no effect"),
        ({"follower": "pointed", "roller": 3}, "roller", "no effect"),
        ({"follower": "flat", "max_pressure_angle": 30}, "max_pressure_angle", "no effect"),
        ({"follower": "flat", "closure": "groove"}, "closure", "groove"),
    ],
)
def test_keys_that_clash(keys, key, cause):
    (problem,) = cam_variant(**keys).problems()
    assert problem.key == f"cam.{key}"
    assert cause in problem.cause


def test_phases_may_fill_the_turn():
    keys = {"rise": 120.1, "dwell": 119.8, "fall": 120.1}
    assert not list(cam_variant(**keys).problems())
    assert not failed(cam(**keys))


@pytest.mark.parametrize(
    ("keys", "key", "id"),
    [
        ({"mass": 1}, "mass", "half_spring"),
        ({"r0": 5, "offset": 6}, "r0", "misses_base_circle"),
        ({"r0": 10, "roller": 10}, "roller", "roller_covers_axis"),
        ({"stroke": 900, "rise": 3}, "stroke", "too_large"),
        (ROCKER | {"stroke": 80, "max_pressure_angle": 30}, "stroke", "no_centre"),
        (
            ROCKER | {"pivot_distance": 400, "stroke": 60, "max_pressure_angle": 30},
            "pivot_distance",
            "no_centre_at_distance",
        ),
        (ROCKER | {"pivot_distance": 150, "r0": 20}, "pivot_distance", "no_triangle"),
        (ROCKER | {"pivot_distance": 50, "r0": 149}, "pivot_distance", "past_line_of_centres"),
    ],
)
def test_impossible_cams_are_refused(keys, key, id):
    with pytest.raises(DrawgearError) as refused:
        cam(**keys)
    (problem,) = refused.value.problems
    assert (problem.key, problem.reason.id.removeprefix("schema.")) == (f"cam.{key}", f"cam.{id}.cause")
    assert len({problem.text(language) for language in ("en", "uk", "ru")}) == 3
