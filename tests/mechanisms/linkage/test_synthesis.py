"""A synthesised linkage has what was asked of it, as measured on its solved motion."""

import math

import numpy as np
import pytest
from pytest import approx

from drawgear.mechanisms.base import Drive
from tests.support.linkages import figures, scheme_text
from tests.support.variants import calculation_of, mechanism_of

QUICK = {"stroke": 200, "time_ratio": 1.12}


@pytest.mark.parametrize(
    ("scheme", "given"),
    [
        ("slider-crank", QUICK | {"rod_ratio": 3}),
        ("slider-crank", QUICK | {"offset": -60}),
        ("slider-crank", QUICK | {"rod": 300}),
        ("slider-crank", {"stroke": 200, "offset": 50, "rod": 320}),
        ("slider-crank", {"stroke": 200, "offset": 50, "rod_ratio": 3.2, "axis": "vertical"}),
        ("slider-crank", {"stroke": 200, "time_ratio": 1, "rod_ratio": 4}),
        ("v-twin", {"stroke": 90, "rod_ratio": 4, "bank": 60}),
        ("shaper", {"stroke": 420, "time_ratio": 1.8}),
        ("shaper", {"stroke": 420, "time_ratio": 1.5, "centres": 380, "rod": 200}),
        ("shaper-yoke", {"stroke": 300, "lever": 500, "crank": 90}),
        ("shaper-rocker", QUICK | {"rocker": 300, "arm": 450, "centres": 350}),
        ("shaper-rocker", {"stroke": 200, "time_ratio": 1, "rocker": 300, "arm": 450, "centres": 450}),
        ("conveyor", QUICK | {"rocker": 300, "pivot_y": -150, "rod2": 400}),
        ("slotter", {"stroke": 180, "time_ratio": 2, "centres": 60, "rod_ratio": 3}),
        ("press", {"stroke": 40, "rocker": 200, "rod2": 260, "pivot_x": 300, "pivot_y": 190}),
        ("oscillating-cylinder", {"stroke": 150, "swing": 30}),
    ],
)
def test_stroke_time_ratio_and_rod_ratio(scheme, given):
    result = figures(scheme_text(scheme, **given))
    for name in {"stroke", "time_ratio"} & set(given):
        assert result[name] == approx(given[name], rel=1e-7)
    if "rod_ratio" in given:
        sizes = result["sizes"]
        assert sizes["rod"] / sizes.get("arm", sizes["crank"]) == approx(given["rod_ratio"])


def test_the_rockers_extreme_positions():
    design = mechanism_of(scheme_text("four-bar", rocker=250, pivot_x=320, pivot_y=-100, angle1=70, angle2=115)).design
    angles = np.degrees(design.whole.angles[3].value)
    assert (angles.min(), angles.max()) == approx((70, 115), abs=1e-4)


def test_mean_piston_speed():
    rows = mechanism_of(scheme_text("v-twin", n=2000, mean_speed=8, rod_ratio=4)).tables()["linkage-motion"]
    assert np.mean([abs(row[rows[0].index("v")]) for row in rows[1:]]) == approx(8, rel=1e-3)


def test_the_pressure_angle_is_checked_against_its_limit():
    (check,) = calculation_of(scheme_text("slider-crank", crank=100, rod=160)).checks
    assert (check.passed, check.value) == (False, approx(math.degrees(math.asin(100 / 160)), abs=0.05))
    assert calculation_of(scheme_text("slider-crank", crank=100, rod=160, max_pressure_angle=40)).passed


def test_a_block_that_runs_off_its_lever_fails_a_check():
    checks = calculation_of(scheme_text("shaper-yoke", crank=100, centres=300, lever=350)).checks
    assert [(check.name, check.limit) for check in checks if not check.passed] == [("lever_length", 400)]


def test_the_cranks_speed_is_passed_on():
    mechanism = mechanism_of(scheme_text("slider-crank", n=75, crank=100, rod=400))
    assert mechanism.passes_on(Drive()).crank_speed == 75


def test_a_departments_own_scheme(tmp_path):
    (tmp_path / "yoke.toml").write_text(
        '[points]\nO = [0, 0]\nA = { crank = "O", length = "crank" }\nB = { yoke = "A", guide = [0, "a"] }\n'
        '[[rule]]\nfind = "crank"\nformula = "stroke / 2"\n'
    )
    text = 'kind = "linkage"\n[linkage]\nscheme_file = "yoke.toml"\nn = 60\nstroke = 90\na = 70\n'
    result = calculation_of(text, tmp_path).results["linkage"]
    assert (result["sizes"]["crank"], result["positions"][0]["points"]["B"]["y"]) == (45, 70)
