"""Paths from a file, refusals, and the pages."""

import math
import re
from pathlib import Path

import numpy as np
import pytest

from drawgear import DrawgearError
from tests.support.formula_checks import formula_faults, worked_formulas
from tests.support.random_non_involute import pair_text, variant_text
from tests.support.sheet_faults import faults
from tests.support.variants import calculation_of, mechanism_of, rendering_of

SAMPLES = Path(__file__).parents[3] / "samples"
LOADED = {"load": (100, 1111.1), "aw": 500, "z1": 12, "z2": 108, "b": 36}
SIZES = {"aw": 96, "z1": 16, "z2": 32}


def test_a_cycloidal_tip_is_an_epicycloid():
    teeth = mechanism_of(pair_text(profile="cycloidal", **SIZES)).design.teeth
    tip = teeth.flank(0)[40:] * np.exp(1j * math.pi / 32)
    rolled = teeth.contacts.s[40:] / 32
    g = 0.4 * 64
    assert tip == pytest.approx(1j * ((32 + g) * np.exp(1j * rolled) - g * np.exp(1j * rolled * (32 + g) / g)))


def test_a_straight_path_in_a_file_gives_involutes(tmp_path):
    (tmp_path / "line.csv").write_text("L,alpha\n-9,20\n-3,20\n4,20\n9,20\n", encoding="utf-8")
    results = calculation_of(pair_text(profile="path", path="line.csv", **SIZES), tmp_path).results
    sine, cosine = math.sin(math.radians(20)), math.cos(math.radians(20))
    assert (results["pinion"]["rho_pole"], results["wheel"]["rho_pole"]) == pytest.approx((32 * sine, 64 * sine))
    assert results["mesh"]["eps_alpha"] == pytest.approx(18 / (4 * math.pi * cosine))
    assert results["sensitivity"]["k_i"] == {"min": 0, "max": 0}


def test_the_cycloidal_file_gives_its_own_radii_back_and_another_pair_is_told():
    text = pair_text(profile="path", path="cycloidal-path.csv", **SIZES)
    calculation = calculation_of(text, SAMPLES)
    assert calculation.notices == ()
    assert (calculation.results["pinion"]["da"], calculation.results["wheel"]["da"]) == pytest.approx(
        (72, 136), abs=1e-4
    )
    other = calculation_of(text.replace("aw = 96", "aw = 120"), SAMPLES)
    assert "non_involute.radii_differ" in [notice.id for notice in other.notices]


def test_a_stress_that_no_profile_reaches_is_refused_with_the_least_that_one_does():
    with pytest.raises(DrawgearError, match="no profile can") as caught:
        calculation_of(pair_text(stress=700, **LOADED))
    least = int(re.search(r"least is (\d+)", str(caught.value))[1])
    assert calculation_of(pair_text(stress=least, **LOADED)).results["mesh"]["alpha_w"] == pytest.approx(45, abs=2)
    with pytest.raises(DrawgearError, match="no profile can"):
        calculation_of(pair_text(stress=least - 1, **LOADED))


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        (LOADED, "gear.stress"),
        (LOADED | {"stress": 5000}, "gear.stress"),
        (LOADED | {"stress": 1000, "end_stress": 1200}, "gear.end_stress"),
        (SIZES | {"stress": 1000}, "load.power"),
        (SIZES | {"profile": "cycloidal", "stress": 1000}, "gear.stress"),
        (SIZES | {"profile": "path"}, "gear.path"),
    ],
)
def test_a_mistake_names_its_key(keys, key):
    with pytest.raises(DrawgearError) as caught:
        calculation_of(pair_text(**keys))
    assert [problem.key for problem in caught.value.problems] == [key]


@pytest.mark.parametrize("seed", range(6))
def test_the_checks_pass_the_sheet_is_clean_and_every_formula_recomputes(seed):
    rendering = rendering_of(variant_text(seed))
    assert rendering.calculation.passed
    assert faults(rendering.sheet("profile")) == []
    assert len(worked_formulas(rendering.note)) > 10
    assert formula_faults(rendering.note) == []
