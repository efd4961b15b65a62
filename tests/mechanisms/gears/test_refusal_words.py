"""Bevel and worm refusals, and their rack's, state the same figures in every language."""

import pytest

from drawgear.core.errors import DrawgearError
from tests.support.spatial_pairs import bevel, worm

pytestmark = pytest.mark.parametrize("language", ["en", "uk", "ru"])


def assert_stated(error, language, id, figure):
    (problem,) = error.in_language(language).problems
    assert problem.reason.id == f"{id}.cause"
    assert figure in f"{problem.cause} {problem.remedy}"
    for text in (problem.cause, problem.remedy):
        assert any("а" <= letter <= "я" for letter in text) == (language != "en")


@pytest.mark.parametrize(
    ("keys", "id", "figure"),
    [
        ({"z1": 30, "b": 50}, "bevel.face_reaches_apex", "Re = 50.000"),  # √(30² + 40²)
        ({"sigma": 150}, "bevel.wheel_not_external", "120°"),  # cos Σ = −20/40
        ({"z1": 80, "sigma": 150}, "bevel.pinion_not_external", "120°"),
        ({"z1": 3, "x1": -1}, "bevel.virtual_pair", "−x1"),
    ],
)
def test_bevel(language, keys, id, figure):
    with pytest.raises(DrawgearError) as caught:
        bevel(**{"m": 2, "z1": 20, "z2": 40} | keys)
    assert_stated(caught.value, language, id, figure)


@pytest.mark.parametrize(
    ("keys", "tables", "id", "figure"),
    [
        ({"aw": 130, "x2": 0.5}, "", "worm.shift_disagrees", "x2 = 1.000"),  # 130/5 − 25
        ({"aw": 300}, "", "worm.distance_out_of_reach", "x2 = 35.000"),
        ({"q": 2.4}, "", "worm.no_root", "df1 = 0.000"),
        ({"z1": 10, "friction_angle": 45}, "", "worm.jams", "45.00°"),
        ({"q": 3, "x2": -1.5}, "", "worm.no_working_diameter", "x2 = -1.500"),
        ({}, "[rack]\nalpha = 35\n", "rack.pointed", "33.20°"),  # tan α = π / (4 · 1.2)
        ({}, "[rack]\nrho = 0.6\n", "rack.rounding_too_large", "0.497"),
    ],
)
def test_worm(language, keys, tables, id, figure):
    with pytest.raises(DrawgearError) as caught:
        worm(tables, **{"m": 5, "q": 10, "z1": 2, "z2": 40} | keys)
    assert_stated(caught.value, language, id, figure)
