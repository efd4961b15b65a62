import pytest

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.base import Drive
from drawgear.mechanisms.cylindrical.geometry.design import design
from drawgear.mechanisms.cylindrical.mechanism import Cylindrical
from drawgear.project.calculation import load
from drawgear.project.starters import starter
from tests.support.pair_variants import design_of, variant_of


def said(**keys):
    return " ".join(map(str, design_of(**keys).remarks))


@pytest.mark.parametrize(
    ("keys", "phrase"),
    [
        ({"z1": 15, "u": 1.9}, "28.5 is rounded to z2 = 29, so the ratio is 1.9333, not 1.9"),
        ({"z1": 20, "z2": 40, "x1": 0.5}, "type x2 = 0"),
        ({"z1": 12, "z2": 18, "aw": 31.25}, "To fit aw, x1 = 0.539 and x2 = 0.173"),
        ({"aw": 31.25, "u": 1.5}, "z1 = 12 and z2 = 18"),
    ],
)
def test_what_was_worked_out_is_said(keys, phrase):
    assert phrase in said(m=2, **keys)


@pytest.mark.parametrize(
    "keys",
    [{"m": 2, "z1": 20, "u": 2, "x1": 0, "x2": 0}, {"code": "146"}, {"code": "146", "m": 4, "z1": 18, "z2": 25}],
)
def test_nothing_is_said_of_what_was_asked_for(keys):
    assert said(**keys) == ""


@pytest.mark.parametrize("language", ["en", "uk", "ru"])
def test_a_code_turned_on_in_a_starter_gives_its_own_gear(language, tmp_path):
    file = tmp_path / "variant.toml"
    file.write_text(starter("cylindrical", language).replace("# code =", "code ="), encoding="utf-8")
    found = design(load(file))
    assert (found.pair.m, found.pair.z1, found.pair.z2, found.aw) == (4, 18, 25, 90.3)
    assert ["starter's example" in str(remark) for remark in found.remarks] == [True]


def test_sizes_typed_beside_a_code_are_said_to_override_it():
    text = said(code="146", m=16, z1=13, z2=18)
    assert "NOT the gear of the code, which has m = 4, z1 = 18 and z2 = 25" in text
    assert "delete m, z1 and z2" in text


def test_a_diametral_pitch_gives_the_module():
    """24 teeth of 8 to the inch have a reference diameter of 3 inches."""
    keys = {"diametral_pitch": 8, "z1": 24, "z2": 48, "x1": 0, "x2": 0}
    assert 2 * design_of(**keys).pair.pinion.r == pytest.approx(76.2)
    assert said(**keys) == "diametral_pitch = 8 gives m = 3.175 mm. All sizes are in millimetres."
    assert list(variant_of(**keys, m=3.175).problems()) == []
    assert [problem.key for problem in variant_of(**keys, m=3).problems()] == ["gear.diametral_pitch"]


@pytest.mark.parametrize(("aw", "pointed"), [(60.3, True), (59.7, False)])
def test_only_a_wider_distance_points_to_the_sensitivity(aw, pointed):
    with pytest.raises(DrawgearError) as error:
        design_of(m=2, z1=20, z2=40, x1=0, x2=0, aw=aw)
    assert ("[sensitivity]" in error.value.problems[0].remedy) == pointed


@pytest.mark.parametrize(("x2", "is_pointed"), [(0.5, False), (2.5, True)])
def test_a_cutter_that_comes_to_a_point_is_named(x2, is_pointed):
    keys = {"m": 2, "z1": 40, "z2": 48, "x1": x2 - 0.4, "x2": x2, "internal": True}
    nominal = 2 * (48 + 2 * (1.25 + x2))
    assert (f"instead of {nominal:.3f} mm. A smaller x2" in said(**keys)) == is_pointed


def test_a_rack_says_that_it_is_left_out_of_a_project_s_drive():
    rack = variant_of(m=2, z1=20, z2="rack", x1=0)
    assert not Cylindrical.driven(rack, Drive()).remarks
    (remark,) = Cylindrical.driven(rack, Drive(crank_speed=100)).remarks
    assert "turn the crank directly" in str(remark)
