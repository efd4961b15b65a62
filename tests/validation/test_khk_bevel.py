"""KHK's example of standard straight bevel gears: m 3, z 20/40, Σ 90°, b 22, c 0.25.

Kohara Gear Industry (KHK), "Gear Technical Reference", from a public transcription; the edition is not known.
"""

import pytest

from tests.support.spatial_pairs import bevel


@pytest.fixture(scope="module")
def results():
    return bevel("[rack]\nc = 0.25\n", m=3, z1=20, z2=40, b=22).results()


def test_cone_distance(results):
    assert results["mesh"]["re"] == pytest.approx(67.08204, abs=5e-6)


@pytest.mark.parametrize(
    ("name", "pinion", "wheel", "tolerance"),
    [("delta", 26.56505, 63.43495, 5e-6), ("dae", 65.3666, 122.6833, 5e-5), ("zv", 22.3607, 89.4427, 5e-5)],
)
def test_both_gears(results, name, pinion, wheel, tolerance):
    assert (results["pinion"][name], results["wheel"][name]) == pytest.approx((pinion, wheel), abs=tolerance)
