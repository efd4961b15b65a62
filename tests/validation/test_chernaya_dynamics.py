"""The engine and the shaper of appendices 2 and 3 of L. A. Chernaya's course book, in Russian.

The figures are from its transcription in github.com/nickadminroot/tmm-cli, not from the book itself,
whose title and edition are not confirmed.
"""

from pathlib import Path

import pytest

from tests.support.variants import mechanism_of

SAMPLES = Path(__file__).parents[2] / "samples"


def results(name):
    return mechanism_of((SAMPLES / f"{name}-linkage.toml").read_text(encoding="utf-8")).results()


def test_shaper_flywheel():
    flywheel = results("shaper")["flywheel"]
    assert flywheel["constant_moment"] == pytest.approx(-38.199, rel=1e-4)  # it drives a clockwise crank
    assert flywheel["j_needed"] == pytest.approx(63.966, abs=1e-3)
    assert flywheel["j_needed_mertsalov"] == pytest.approx(64.451, rel=4e-4)
    assert flywheel["j_flywheel"] == pytest.approx(10.922, abs=2e-3)
    assert flywheel["omega_start"] == pytest.approx(6.235, abs=1e-3)


def test_shaper_forces_at_the_true_speed():
    forces = results("shaper")["forces"]
    assert forces["eps"] == pytest.approx(1.258, abs=1e-3)  # anticlockwise, so it slows the crank
    assert forces["reactions"]["R21"] == pytest.approx([1321.8, 1552.7], abs=0.06)
    assert forces["reactions"]["R32"] == pytest.approx([1286.0, 1323.7], abs=0.06)
    assert forces["reactions"]["R30"] == pytest.approx([-315.7, -963.0], abs=0.06)


def test_engine_flywheel():
    flywheel = results("engine")["flywheel"]
    assert flywheel["constant_moment"] == pytest.approx(17.511, abs=1e-3)
    assert flywheel["j_needed_mertsalov"] == pytest.approx(0.135, abs=5e-4)
    assert flywheel["j_needed"] == pytest.approx(0.134, abs=5e-4)
    assert flywheel["omega_start"] == pytest.approx(132.433, abs=1e-3)


def test_engine_forces_at_the_true_speed():
    forces = results("engine")["forces"]
    assert forces["eps"] == pytest.approx(-471.689, abs=0.005)
    assert forces["reactions"]["R41"] == pytest.approx([1565.656, 588.399], abs=0.002)
