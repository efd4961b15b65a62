"""Internal and rack pairs and typed tips, from the keys to the results."""

import json
import math

import pytest

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.cylindrical.mechanism import Cylindrical
from drawgear.mechanisms.cylindrical.studies.schema import LoadTable, SensitivityTable
from tests.support.pair_variants import design_of, variant_of
from tests.support.rolling import worst_in_ring

RING = {"m": 2, "z1": 20, "z2": 60, "internal": True}
RACK = {"m": 2, "z1": 20, "z2": "rack"}


def results_of(**keys):
    return Cylindrical(variant_of(**keys)).results()


def test_khk_s_internal_example_from_its_keys():
    found = results_of(m=3, z1=16, z2=24, x1=0, x2=0.5, internal=True, da2=69)
    mesh = found["mesh"]
    assert (mesh["alpha_w"], mesh["aw"], mesh["eps_alpha"]) == pytest.approx((31.094, 13.1683, 1.6795), abs=5e-4)
    assert found["wheel"]["da"] == 69 < found["wheel"]["df"]
    assert (mesh["type"], found["cutter"]["z"]) == ("internal", 12)


def test_by_default_a_ring_and_its_pinion_get_the_same_shift():
    pair = design_of(**RING).pair
    assert pair.x1 == pair.x2 > 0
    assert pair.aw == pytest.approx(40)
    assert pair.lambda1_root == pytest.approx(pair.lambda2_root, abs=0.002)


@pytest.mark.parametrize("teeth", [(12, 100), (25, 40), (40, 48), (16, 24)])
def test_chosen_shifts_of_a_ring_pass_every_check_and_roll_freely(teeth):
    design = design_of(m=1, z1=teeth[0], z2=teeth[1], internal=True)
    assert [check.name for check in design.checks if not check.passed] == []
    assert worst_in_ring(design.mesh, steps=6) < 1e-3


@pytest.mark.parametrize("typed", [{}, {"x1": 0.3}, {"x2": 0.7}])
def test_a_ring_meets_a_typed_distance(typed):
    """cos αw = 40 cos 20° / 41, and x2 − x1 = 40 (inv αw − inv 20°) / (2 tan 20°)."""
    alpha = math.radians(20)
    working = math.acos(40 * math.cos(alpha) / 41)
    difference = 20 * (math.tan(working) - working - math.tan(alpha) + alpha) / math.tan(alpha)
    pair = design_of(**RING, aw=41, **typed).pair
    assert pair.x2 - pair.x1 == pytest.approx(difference)
    assert all(getattr(pair, name) == value for name, value in typed.items())


def test_a_ring_s_teeth_follow_from_the_distance_and_the_ratio():
    pair = design_of(m=2, aw=41, u=3, internal=True).pair
    assert (pair.z1, pair.z2) == (20, 60)


def test_a_rack_has_no_diameters_and_its_distance_is_to_the_datum_line():
    found = results_of(**RACK, aw=21)
    assert (found["pinion"]["x"], found["mesh"]["alpha_w"]) == pytest.approx((0.5, 20))
    assert [found["wheel"][name] for name in ("z", "da", "df", "span")] == [None] * 4
    assert found["wheel"]["h"] == pytest.approx(4.5)
    json.dumps(found, allow_nan=False)


def test_a_rack_s_pinion_gets_the_shift_that_equalises_the_sliding():
    pair = design_of(**RACK).pair
    assert pair.x2 == 0
    assert pair.lambda1_root == pytest.approx(pair.lambda2_root, abs=0.003)


def test_typed_tips_are_kept_and_a_small_clearance_is_remarked():
    design = design_of(m=2, z1=20, z2=40, x1=0, x2=0, da1=44.8, da2=83.5)
    assert [2 * gear.ra for gear in design.pair.gears] == [44.8, 83.5]
    assert "only 0.100 mm" in str(design.remarks[0])


@pytest.mark.parametrize(
    ("keys", "key", "phrase"),
    [
        ({"m": 2, "z1": 20, "z2": 40, "x1": 0, "x2": 0, "da1": 22}, "gear.da1", "da1 is 44.000 mm"),
        ({"m": 2, "z1": 20, "z2": 40, "x1": 0, "x2": 0, "da2": 840}, "gear.da2", "da2 is 84.000 mm"),
        (RING | {"z2": 20}, "gear.z2", "no room"),
        (RING | {"cutter_teeth": 60}, "gear.cutter_teeth", "about 30 teeth"),
        (RING | {"aw": 50}, "gear.aw", "x2 − x1"),
        (RACK | {"aw": 2}, "gear.aw", "reference radius, 20.000 mm"),
        (RACK | {"z1": 8}, "gear.z1", "z1 = 10 and a rack would work"),
    ],
)
def test_what_cannot_be_built_is_refused_under_its_key(keys, key, phrase):
    with pytest.raises(DrawgearError, match=phrase) as error:
        design_of(**keys)
    assert error.value.problems[0].key == key


@pytest.mark.parametrize(
    ("keys", "faulty"),
    [
        (RACK | {"x2": 0}, []),
        (RACK | {"x2": 0.2, "da2": 80, "u": 2}, ["gear.u", "gear.x2", "gear.da2"]),
        (RACK | {"sensitivity": SensitivityTable()}, ["gear.z2"]),
        (RING | {"b": 20, "load": LoadTable(power=1, n1=100)}, ["gear.internal"]),
        (RING | {"code": "146"}, ["gear.code"]),
        (RING | {"internal": False, "cutter_teeth": 20}, ["gear.cutter_teeth"]),
        ({"m": 2, "aw": 40, "u": 1, "internal": True}, ["gear.u"]),
    ],
)
def test_keys_that_do_not_go_with_a_ring_or_a_rack(keys, faulty):
    assert [problem.key for problem in variant_of(**keys).problems()] == faulty
