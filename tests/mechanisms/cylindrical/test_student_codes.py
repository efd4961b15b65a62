import pytest

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.cylindrical.codes import code_keys
from tests.support.pair_variants import design_of, variant_of

Z1 = (14, 15, 16, 17, 18, 17, 16, 14, 15, 16)
M = (5, 4, 3, 5, 4, 3, 5, 4, 3, 5)
TEN_U = (20, 19, 18, 17, 16, 15, 14, 13, 12, 15)
GOALS = ("equal-sliding", "wheel-strength", "pinion-strength")


@pytest.mark.parametrize("tens", range(10))
def test_every_code_meets_its_assignment(tens):
    for units in range(10):
        design = design_of(code=f"2013-Л-1{tens}{units}")
        pair, z2 = design.pair, (Z1[tens] * TEN_U[units] + 5) // 10
        assert (pair.m, pair.z1, pair.z2, pair.sliding) == (M[tens], Z1[tens], z2, "kinematic")
        assert pair.aw == pytest.approx(1.05 * M[tens] * (Z1[tens] + z2) / 2, abs=1e-6)
        assert (design.limits.eps, design.limits.sa1, design.limits.sa2) == (1.05, 0.25, 0.4)
        assert design.choice.goal == GOALS[units % 3]
        assert all(check.passed for check in design.checks)


@pytest.mark.parametrize("code", ["146", "11", "92"])
def test_a_codes_keys_give_the_same_pair(code):
    keys = code_keys(code)
    assert design_of(**keys["gear"], **keys["design"]).pair == design_of(code=code).pair


def test_typed_keys_win_and_the_rest_follows_them():
    pair = design_of(code="146", z1=14, sliding="wear").pair
    assert (pair.m, pair.z1, pair.z2, pair.sliding) == (4, 14, 20, "wear")
    assert pair.aw == pytest.approx(71.4)
    assert design_of(code="146", z2=30, aw=98).pair.aw == pytest.approx(98)


def test_two_typed_shifts_replace_the_codes_distance():
    design = design_of(code="146", x1=0, x2=0)
    assert (design.aw, design.choice, design.pair.aw) == (None, None, pytest.approx(86))


def test_a_treatment_beside_a_code_is_not_ignored_silently():
    assert "min_sa1 = 0.25" in str(design_of(code="146", treatment="hardening").remarks[0])


@pytest.mark.parametrize("code", ["", "7", "14б", "1-6", "١٤٦"])
def test_a_code_must_end_in_two_digits(code):
    assert [problem.key for problem in variant_of(code=code).problems()] == ["gear.code"]
    with pytest.raises(DrawgearError, match="two digits"):
        code_keys(code)
