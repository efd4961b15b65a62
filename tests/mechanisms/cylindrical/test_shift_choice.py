import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drawgear.core.errors import DrawgearError
from drawgear.geometry.limits import Limits, conditions
from drawgear.geometry.pair import Pair
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.cylindrical.geometry.search import Domain, Track
from drawgear.mechanisms.cylindrical.geometry.sweeps import refining_sweeps, sought_value
from drawgear.mechanisms.cylindrical.studies.schema import LoadTable
from drawgear.mechanisms.gears.basic_rack import basic_rack
from tests.support.pair_variants import design_of, variant_of

GUIDE = {"m": 16, "z1": 12, "z2": 18, "treatment": "hardening"}


def shifts(**keys):
    pair = design_of(**keys).pair
    return pair.x1, pair.x2


def refusal(**keys):
    with pytest.raises(DrawgearError) as error:
        design_of(**keys)
    return error.value.problems[0]


@pytest.mark.parametrize(
    ("keys", "expected", "deciding"),
    [({}, (0.647, 0.356), ("contact_ratio",)), ({"x2": 0.35}, (0.6435, 0.35), ()), ({"aw": 250}, (0.539, 0.173), ())],
)
def test_the_mesh_design_guides_example(keys, expected, deciding):
    assert shifts(**GUIDE, **keys) == pytest.approx(expected, abs=0.002)
    assert design_of(**GUIDE, **keys).choice.deciding == deciding


@pytest.mark.parametrize(
    ("teeth", "expected"),
    [((20, 40), (0.607, 0)), ((17, 61), (0.752, -0.3)), ((25, 28), (0.575, 0.5))],
)
def test_by_default_x2_is_the_recommended_one_and_x1_equalises_the_sliding(teeth, expected):
    design = design_of(m=3, z1=teeth[0], z2=teeth[1])
    assert (design.pair.x1, design.pair.x2) == pytest.approx(expected, abs=0.002)
    assert (design.choice.goal, design.choice.deciding) == ("guide", ())
    assert f"x1 = {design.pair.x1:.3f}" in str(design.remarks[0])
    assert "x1 = 0 and x2 = 0" in str(design.remarks[0])


def test_equal_sliding_when_typed_takes_the_largest_sum():
    assert shifts(m=3, z1=20, z2=60, goal="equal-sliding") == (1.077, 1.033)


def test_a_typed_x1_leaves_x2_to_choose():
    assert shifts(**GUIDE, x1=0.643) == pytest.approx((0.643, 0.35), abs=0.002)


@settings(max_examples=120, derandomize=True, deadline=None, database=None)
@given(
    z1=st.integers(8, 60),
    z2=st.integers(8, 200),
    beta=st.sampled_from([0, 0, 15, 35]),
    alpha=st.sampled_from([20, 20, 14.5, 25, 28]),
    ha=st.sampled_from([1, 1, 0.8]),
    shorten_tips=st.booleans(),
    sliding=st.sampled_from(["wear", "kinematic"]),
    goal=st.sampled_from(["equal-sliding", "pinion-strength", "wheel-strength"]),
    stretch=st.sampled_from([None, None, 0.995, 1.0, 1.02]),
)
def test_the_chosen_point_passes_and_no_grid_point_beats_it(stretch, goal, **keys):
    rack = basic_rack(variant_of(**keys).rack)
    beta = math.radians(keys["beta"])
    pair = Pair(rack, 2, keys["z1"], keys["z2"], 0, 0, beta, None, keys["shorten_tips"], keys["sliding"])
    aw = stretch and pair.a * stretch
    if aw:
        x1 = np.arange(-1000, 1001) / 200
        grid = pair.shifted(x1, pair.shift_sum_for(aw) - x1)
    else:
        grid = pair.shifted(*np.meshgrid(*[np.arange(-100, 101) / 20] * 2))
    held = [value >= least for value, least in conditions(grid, Limits(1.1, 0.3, 0.25)).values()]
    allowed = np.all(held, axis=0) & (abs(grid.x2) <= 5)
    try:
        design = design_of(m=2, aw=aw, goal=goal, min_eps=1.1, min_sa1=0.3, **keys)
    except DrawgearError:
        assert not allowed.any()
        return
    chosen = design.pair
    assert all(check.value >= check.limit - 1e-9 for check in design.checks)
    assert not design.mesh.cut_short
    assert chosen.x1 == round(chosen.x1, 3)
    assert chosen.aw == pytest.approx(aw, abs=1e-6) if aw else chosen.x2 == round(chosen.x2, 3)
    if goal != "equal-sliding":
        shift = "x1" if goal == "pinion-strength" else "x2"
        assert np.all(getattr(grid, shift)[allowed] <= getattr(chosen, shift) + 1e-9)
        assert design.choice.deciding
        return
    gap, own_gap = grid.lambda1_root - grid.lambda2_root, abs(chosen.lambda1_root - chosen.lambda2_root)
    if aw or design.choice.fallbacks:
        assert np.all(abs(gap[allowed]) >= own_gap - 1e-4)
    else:
        assert own_gap <= 0.01 * abs(chosen.lambda1_root)
        astride = allowed[:, 1:] & allowed[:, :-1] & (gap[:, 1:] * gap[:, :-1] < 0)
        assert np.all((grid.x1 + grid.x2)[:, :-1][astride] <= chosen.x1 + chosen.x2 + 0.002)


def test_a_region_a_few_thousandths_wide_is_found():
    # Without undercut εα is greatest at the corner of lines 1 and 2, x = 0.4151/0.3566.
    corner = Pair(Rack(), 1, 10, 11, 0.418, 0.359)
    assert shifts(m=1, z1=10, z2=11, min_eps=float(corner.eps_alpha)) == pytest.approx((0.417, 0.358), abs=0.004)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"z1": 30, "z2": 30}, (0, 0)),
        ({"z1": 14, "z2": 50}, (0.3, -0.3)),
        ({"z1": 12, "z2": 18}, (0.5, 0.5)),
        ({"z1": 21, "z2": 50}, (0.5, 0)),
        ({"z1": 9, "z2": 14, "min_eps": 1.0}, (0.63, 0.48)),
        ({"z1": 21, "z2": 79, "aw": 100}, (0, 0)),
        ({"z1": 20, "z2": 80, "aw": 100}, (0.3, -0.3)),
        ({"z1": 20, "z2": 40, "aw": 60.6}, (0.311, 0)),
        ({"z1": 20, "z2": 40, "aw": 61.4}, (0.5, 0.258)),
        ({"z1": 30, "z2": 30, "aw": 61.4}, (0.379, 0.379)),
        ({"z1": 12, "z2": 18, "x2": 0.5}, (0.5, 0.5)),
    ],
)
def test_the_table_goal(keys, expected):
    design = design_of(m=2, goal="table", **keys)
    assert (design.pair.x1, design.pair.x2) == pytest.approx(expected, abs=0.001)
    assert not design.choice.fallbacks


@pytest.mark.parametrize(
    ("keys", "fallback"),
    [
        ({"goal": "table", "z2": 31}, "no_table_row"),
        ({"goal": "table", "x2": 0.3}, "no_table_row"),
        ({"goal": "table", "min_eps": 1.2}, "table_not_allowed"),
        ({"goal": "pinion-strength", "x1": 0.5}, "goal_shift_typed"),
    ],
)
def test_a_goal_that_does_not_apply_gives_way_to_equal_sliding_and_says_so(keys, fallback):
    keys = {"m": 2, "z1": 12, "z2": 18} | keys
    design = design_of(**keys)
    assert design.choice.fallbacks == (fallback,)
    assert "equal sliding" in str(design.remarks[0])
    assert design.pair == design_of(**keys | {"goal": "equal-sliding"}).pair


def test_a_typed_shift_is_forgiven_as_its_check_is():
    design = design_of(m=2, z1=17, z2=40, x1=0)
    assert all(check.passed for check in design.checks)
    assert design.choice.fallbacks == ("unequal_sliding",)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, (1.15, 0.25, 0.25)),
        ({"grade": 5, "treatment": "nitriding"}, (1.3, 0.3, 0.3)),
        ({"grade": 6, "treatment": "carburising"}, (1.275, 0.3, 0.3)),
        ({"grade": 7, "treatment": "hardening", "min_sa2": 0}, (1.25, 0.4, 0)),
        ({"grade": 9}, (1.075, 0.25, 0.25)),
        ({"grade": 5, "beta": 10}, (1.0, 0.25, 0.25)),
        ({"beta": 10, "min_eps": 1.4}, (1.4, 0.25, 0.25)),
    ],
)
def test_limits(keys, expected):
    assert design_of(m=2, z1=20, z2=40, **keys).limits == Limits(*expected)


@pytest.mark.parametrize(
    ("keys", "teeth"),
    [
        ({"m": 2, "z1": 15, "u": 1.9}, (15, 29)),
        ({"m": 2, "z1": 25, "u": 2.3}, (25, 58)),  # 57.49999… in binary
        ({"m": 16, "aw": 250, "u": 1.5}, (12, 18)),
        ({"m": 0.3, "aw": 9.9, "u": 2}, (22, 44)),
        ({"m": 4, "aw": 160, "u": 3.15, "beta": 12}, (18, 57)),
    ],
)
def test_teeth_from_the_ratio(keys, teeth):
    pair = design_of(**keys).pair
    assert (pair.z1, pair.z2) == teeth


@pytest.mark.parametrize("typed", [{"x1": 0.6}, {"x2": 0.112}])
def test_with_aw_one_shift_follows_from_the_other(typed):
    assert shifts(**GUIDE, aw=250, **typed) == pytest.approx((0.6, 0.112), abs=0.0005)


def test_aw_beside_two_shifts_may_differ_only_by_rounding():
    assert shifts(**GUIDE, aw=250, x1=0.538, x2=0.174) == (0.538, 0.174)
    assert not design_of(**GUIDE, aw=253.467, x1=0.643, x2=0.35).remarks
    assert "253.467 mm, not 250.000 mm" in refusal(**GUIDE, aw=250, x1=0.643, x2=0.35).cause


@pytest.mark.parametrize("aw", [200, 235, 280])
def test_an_unreachable_distance_is_refused_with_a_range_that_works(aw):
    low, high = map(float, re.search(r"from (\S+) to (\S+) mm", refusal(**GUIDE, aw=aw).remedy).groups())
    for end, beyond in ((low, low - 0.1), (high, high + 0.1)):
        assert design_of(**GUIDE, aw=end).pair.aw == pytest.approx(end)
        assert refusal(**GUIDE, aw=beyond).key == "gear.aw"


def test_an_empty_region_is_refused_with_the_conflict_and_remedies_that_work():
    problem = refusal(m=2, z1=10, z2=11)
    assert re.findall(r"undercut|contact ratio|tip|interference", problem.cause) == [*["undercut"] * 2, "contact ratio"]
    z1, z2, eps = re.search(r"z1 = (\d+) and z2 = (\d+) .* min_eps = (\S+)", problem.remedy).groups()
    assert design_of(m=2, z1=int(z1), z2=int(z2)).choice
    assert design_of(m=2, z1=10, z2=11, min_eps=float(eps)).choice


def test_a_typed_shift_outside_the_region_is_refused_with_its_range():
    problem = refusal(**GUIDE, x1=0)
    assert (problem.key, "undercut of the pinion" in problem.cause) == ("gear.x1", True)
    assert "from 0.299 to" in problem.remedy


@pytest.mark.parametrize(
    ("keys", "faulty"),
    [
        ({}, ["gear.m", "gear.z1", "gear.z2"]),
        ({"m": 2, "u": 2}, ["gear.z1"]),
        ({"m": 2, "u": 2, "aw": 60}, []),
        ({"m": 2, "z1": 20, "z2": 41, "u": 2}, ["gear.u"]),
        ({"m": 2, "z1": 20, "z2": 40, "u": 2}, []),
        ({"code": "46", "load": LoadTable(power=1, n1=100)}, ["gear.b"]),
    ],
)
def test_problems_between_keys(keys, faulty):
    assert [problem.key for problem in variant_of(**keys).problems()] == faulty


def test_the_sweeps_cover_the_allowed_zone_and_close_in():
    design = design_of(**GUIDE, aw=250)
    sweeps = refining_sweeps(design.along_x1, sought_value(design.along_x1, design.choice))
    assert [(sweep.values[0], sweep.values[-1]) for sweep in sweeps] == [(0.2, 0.6), (0.5, 0.6), (0.53, 0.54)]
    assert sweeps[-1].bracket == (0.538, 0.539)
    assert sweeps[-1].pair.lambda1_root[8] == pytest.approx(-1.944, abs=0.0006)


@pytest.mark.parametrize("x1", [-1.2, -0.001, 0, 0.6, 1, 1.339])
def test_each_sweep_encloses_the_shift(x1):
    domain = Domain(Pair(Rack(), 1, 60, 120, x1, 0.3), Limits(1.15, 0.25, 0.25), Track("x2", 0.3))
    for sweep in refining_sweeps(domain, x1):
        low, high = sweep.bracket
        assert low <= x1 <= high == pytest.approx(low + sweep.step)


@pytest.mark.parametrize("code", [f"{tens}{units}" for tens in range(0, 10, 2) for units in range(3)])
def test_the_last_sweeps_marked_rows_straddle_what_decided(code):
    design = design_of(code=code)
    domain = design.along_x1
    last = refining_sweeps(domain, sought_value(domain, design.choice))[-1]
    points = domain.track.at(np.array(last.bracket))
    rows = design.pair.shifted(points.real, points.imag)
    sides = rows.lambda1_root > rows.lambda2_root if design.choice.balanced else domain.allows(points)
    assert sides[0] != sides[1]
    assert last.bracket[0] <= design.pair.x1 <= last.bracket[1]
