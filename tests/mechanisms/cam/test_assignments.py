"""Cams as assignments give them: names of laws, diagrams, lists, true speeds, the shaft, and slips of units."""

import math
import random

import numpy as np
import pytest

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.base import Drive
from drawgear.mechanisms.cam.mechanism import Cam
from drawgear.note.document import Paragraph
from tests.support.cams import HARMONIC, cam, cam_variant, failed
from tests.support.random_cam import cam_keys, text_of
from tests.support.variants import mechanism_of, rendering_of

ROCKER = {"follower": "rocker", "arm": 100}


def typed(**keys):
    return mechanism_of(text_of({name: value for name, value in (HARMONIC | keys).items() if value is not None}))


def remarks(**keys):
    return {remark.id.removeprefix("cam."): str(remark) for remark in typed(**keys).remarks}


def test_a_typed_roller_sizes_the_cam():
    keys = {"arm": 132, "stroke": 15, "rise": 72.58, "dwell": 0, "fall": 72.58, "law": "cycloidal", "roller": 15}
    mechanism = cam(follower="rocker", max_pressure_angle=40, rotation="cw", **keys)
    assert (failed(mechanism), mechanism.results()["cam"]["r0"]) == (set(), 38)


@pytest.mark.parametrize("seed", [*range(1, 40, 5), *range(4, 40, 5)])
def test_what_is_left_to_us_passes_whenever_a_typed_choice_does(seed):
    dice = random.Random(seed)
    keys = {name: value for name, value in cam_keys(seed).items() if name not in ("r0", "roller", "fall_law")}
    keys["law"] = "cycloidal"
    least = cam(**keys).results()["cam"]["r0"]
    for growth in (1.6, 1.3, 1.1, 1):
        witness = cam(**keys, r0=math.ceil(least * growth))
        if not failed(witness):
            break
    figures = witness.results()["cam"]
    keys |= {"roller": figures["roller"], "shaft": dice.choice([None, max(figures["base_radius"], 1)])}
    chosen = cam(**keys)
    assert not failed(chosen)
    if "arm" not in keys:  # a rocker may take a larger cam that clears its pivot
        assert chosen.results()["cam"]["r0"] <= figures["r0"]
    assert not failed(cam(**keys, r0=figures["r0"]))


def test_figures_in_another_unit_are_remarked_on():
    assert "type 100" in remarks(stroke=0.1)["stroke_in_metres"]
    assert "97.4°, 85.9° and 120.3°" in remarks(rise=1.7, dwell=1.5, fall=2.1)["phases_in_radians"]
    assert "type 20.1" in remarks(**ROCKER, stroke=0.35)["swing_in_radians"]


def test_a_poor_default_cam_is_remarked_on_and_its_keys_mend_it():
    assert remarks() == {}
    assert {"tiny", "steep_fall"} <= remarks(offset="auto", fall=60).keys()
    assert "crosses_arm" in remarks(follower="rocker", arm=300, stroke=5)
    mended = typed(offset="auto", fall=60, shaft=30, max_fall_pressure_angle=40)
    figures = mended.results()["cam"]
    assert (mended.remarks, failed(mended)) == ((), set())
    assert figures["base_radius"] >= 24
    assert figures["pressure_angle_fall"] <= 40


def test_the_limit_of_the_fall_sets_the_least_radius():
    # Harmonic: r0 = √((πh / (2Φ tan ϑ))² + (h/2)²) − h/2.
    assert cam(fall=60, max_fall_pressure_angle=45).results()["cam"]["r0_min"] == pytest.approx(
        1000**0.5 - 10, abs=1e-3
    )


@pytest.mark.parametrize(
    ("name", "law"),
    [
        ("синусоїдальний", "cycloidal"),
        ("Косинусоидальный", "harmonic"),
        ("постійне прискорення", "parabolic"),
        ("SHM", "harmonic"),
        ("3-4-5", "polynomial"),
        ("поліном 4-5-6-7", "polynomial-4567"),
    ],
)
def test_a_law_by_its_usual_name(name, law):
    assert typed(law=name).results()["cam"]["law"] == law


def test_an_unknown_law_lists_the_laws_in_the_users_language():
    with pytest.raises(DrawgearError) as refused:
        typed(law="smooth")
    (problem,) = refused.value.problems
    assert "косинусоїдальний" in problem.text("uk")
    assert "косинусоидальный" in problem.text("ru")


@pytest.mark.parametrize(
    ("keys", "speed", "acceleration"),
    [
        ({"law": "modified-trapezoid"}, 2, 4.8881),
        ({"law": "modified-sine"}, 1.7596, 5.5280),
        ({"law": "polynomial-4567"}, 2.1875, 7.5132),
        ({"law": "parabolic", "acceleration_ratio": 2}, 2, 6),
        ({"law": None, "acceleration": [[0, 5], [40, 5], [40, -5], [120, -5]]}, 2, 6),
        ({"law": None, "acceleration": [0, 1, 0, -1, 0]}, 2, 8),
    ],
)
def test_peaks_of_the_laws(keys, speed, acceleration):
    # One radian a second, and a stroke of a metre over one radian.
    phase = math.degrees(1)
    mechanism = typed(**keys, stroke=1000, rise=phase, fall=phase, n=30 / math.pi, r0=4000)
    figures = mechanism.results()["cam"]
    turn = mechanism.design.motion.turn
    assert (figures["v_max"], figures["a_max"]) == pytest.approx((speed, acceleration), abs=1e-4)
    assert (turn.ds.max() / 1000, turn.dds.max() / 1000) == pytest.approx((speed, acceleration), abs=2e-4)


def test_a_speed_alone_gives_true_speeds():
    results = typed(stroke=50, fall=60, n=100).results()
    assert (results["cam"]["v_max"], results["cam"]["a_max"]) == pytest.approx((0.7854, 24.674), abs=1e-3)
    assert "spring" not in results


@pytest.mark.parametrize("keys", [{"roller": 10}, {}, {"follower": "flat"}, {"follower": "pointed"}, ROCKER])
def test_the_base_radius_is_that_of_the_metal(keys):
    mechanism = cam(base_radius=25, **keys)
    assert np.abs(mechanism.outlines()["profile"].items[0].points).min() == pytest.approx(25, abs=1e-3)
    assert not failed(mechanism)


def test_typed_near_dwells_place_the_next_rise():
    mechanism = typed(stroke=[20, 10], rise=60, dwell=0, fall=60, near_dwell=[30], law=["cubic", "SHM"])
    s = np.array(mechanism.tables()["motion"][1:])[:, 1]
    assert s[[60, 120, 150, 170, 210, 270]] == pytest.approx([20, 0, 0, 2.5, 10, 0])


def test_weight_and_pressure_hold_against_the_largest_deceleration():
    # s″ = 22.5 mm.
    assert cam(closure="weight").results()["weight"]["n_max"] == pytest.approx(182.02, abs=0.01)
    assert failed(cam(closure="weight", n=183)) == {"weight_contact"}
    fluid = cam(closure="fluid", n=600, mass=2, fluid_pressure=0.5).results()["fluid"]
    assert (fluid["inertia_max"], fluid["piston"]) == pytest.approx((177.65, 24), abs=0.01)


@pytest.mark.parametrize(
    ("keys", "name", "least"),
    [
        ({"shape": "cylinder"}, "radius_min", 15 * 3**0.5),
        ({"shape": "sliding"}, "length_min", 30 * math.pi * 3**0.5),
        ({"shape": "cone", "guide_angle": 30}, "radius_min", 700**0.5 - 5),
        (
            {"shape": "hyperboloid", "guide_angle": 15},
            "radius_min",
            15 * math.cos(math.pi / 6) / math.sin(math.pi / 12),
        ),
    ],
)
def test_the_least_size_of_a_track(keys, name, least):
    assert cam(**keys).results()["cam"][name] == pytest.approx(least, abs=1e-3)


def test_a_mass_without_a_speed_turns_with_the_crank():
    assert Cam.driven(cam_variant(mass=2), Drive(crank_speed=600)).results() == cam(mass=2, n=600).results()
    assert Cam.driven(cam_variant(mass=2, n=50), Drive(crank_speed=600)).results()["cam"]["n"] == 50
    linkage = '[linkage]\nn = 90\n[points]\nO = [0, 0]\nA = {crank = "O", length = 40}\n'
    linkage += 'B = {slider = "A", length = 160, guide = [0, 0], side = "ahead"}\n'
    note = rendering_of(text_of(HARMONIC | {"mass": 2}, 1).replace('"cam"', '"project"') + linkage).note
    assert any("turn with the crank" in block.text for block in note.blocks if isinstance(block, Paragraph))


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"stroke": 0.02}, "stroke", "type 20"),
        ({"rise": 0.9}, "rise", "type 51.6"),
        ({"law": None}, "law", "missing"),
        ({"acceleration": [1, -1]}, "acceleration", "no effect"),
        ({"law": None, "acceleration": [1, 2]}, "acceleration", "come to rest"),
        ({"law": None, "acceleration": [-1, 1]}, "acceleration", "backwards"),
        ({"stroke": [5, 6, 7], "rise": [30, 30]}, "rise", "2 values"),
        ({"near_dwell": 10}, "near_dwell", "90°"),
        ({"fall": 0}, "fall", "come down"),
        ({"r0": 30, "base_radius": 20}, "base_radius", "same size"),
        ({"closure": "diametral"}, "closure", "second half-turn"),
        ({"closure": "diametral", "dwell": 60, "fall_law": "cubic"}, "closure", "second half-turn"),
        ({"follower": "flat-rocker", "stroke": 40, "rise": 40, "fall": 40}, "stroke", "no convex cam"),
        ({"shape": "cylinder", "follower": "flat"}, "follower", '"roller"'),
        ({"shape": "hyperboloid", "guide_angle": 35}, "guide_angle", "whatever the radius"),
        ({"radius": 40}, "radius", "no effect"),
        ({"shape": "conoid", "end_stroke": 25}, "end_stroke", "must fall"),
    ],
)
def test_a_refusal_gives_its_reason(keys, key, words):
    with pytest.raises(DrawgearError) as refused:
        typed(**keys)
    (problem,) = refused.value.problems
    assert problem.key == f"cam.{key}"
    assert words in problem.text("en")
