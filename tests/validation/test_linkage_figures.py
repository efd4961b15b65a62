"""Published linkages, and a slotted lever that was worked apart from the product.

The figures are from public transcriptions, not from the books, whose editions are not known:
- R. S. Khurmi and J. K. Gupta, "Theory of Machines", example 5.3;
- J. L. Meriam and L. G. Kraige, "Engineering Mechanics: Dynamics", sample problem 5/9;
- L. A. Chernaya's course book, appendices 2 and 3, as in github.com/nickadminroot/tmm-cli.
"""

import math

from pytest import approx

from tests.support.linkages import figures, points_text, scheme_text
from tests.support.variants import mechanism_of

SLOTTED = scheme_text("shaper", crank=100, centres=300, lever=600, rod=150, guide=290, start=30)


def test_slotted_lever_at_thirty_degrees():
    result = figures(SLOTTED)
    first = result["positions"][0]
    assert (result["stroke"], result["time_ratio"]) == approx((400, 1.5521), abs=5e-5)
    assert first["links"]["3"] == approx({"angle": 76.102, "omega": 1.2083, "eps": 4.8553}, abs=2e-4)
    assert (first["points"]["D"]["vx"], first["points"]["D"]["ax"]) == approx((-0.6950, -3.2488), abs=5e-5)


def test_its_coriolis_acceleration():
    study = mechanism_of(SLOTTED).study
    plan = study.accelerations[study.design.cycle.positions[0]]
    (coriolis,) = (plan.vector(part) for part in plan.parts if part.kind == "coriolis")
    assert abs(coriolis) == approx(1.0941, abs=5e-5)


def test_khurmi_and_gupta_example_5_3():
    sizes = figures(scheme_text("shaper-yoke", crank=30, stroke=120, time_ratio=1.7))["sizes"]
    assert (sizes["centres"], sizes["lever"]) == approx((75.7, 151.48), abs=0.05)


def test_meriam_and_kraige_sample_problem_5_9():
    result = figures(scheme_text("slider-crank", n=1500, crank=127, rod=355.6, start=60))
    assert abs(result["positions"][0]["links"]["2"]["omega"]) == approx(29.5, abs=0.05)


def test_chernaya_shaper_from_its_stroke():
    given = {"stroke": 300, "time_ratio": 1.4, "rocker": 500, "arm": 700, "centres": 300, "rotation": "cw"}
    result = figures(scheme_text("shaper-rocker", **given))
    assert (round(result["sizes"]["crank"]), round(result["sizes"]["rod"])) == (62, 342)
    assert result["start"] == approx(250.762, abs=1e-3)


def test_chernaya_shaper_as_points():
    text = points_text(
        "O = [0, 0]",
        "C = [199.344, -224.192]",
        'A = { crank = "O", length = 62.409 }',
        'B = { hinge = ["A", "C"], lengths = [342.229, 500], side = "left" }',
        'D = { on = ["C", "B"], length = 700 }',
        'E = { yoke = "D", guide = [0, 467.678] }',
        keys='n = 58.3333\nrotation = "cw"\nstart = 250.762',
    )
    result = figures(text)
    assert (result["stroke"], result["time_ratio"], result["mobility"]) == approx((300, 1.4, 1), abs=2e-3)
    assert result["working_angle"] == approx(210, abs=0.01)


def test_chernaya_engine_from_its_piston_speed():
    result = figures(scheme_text("opposed-twin", n=1300, mean_speed=5, rod_ratio=3.8, rotation="cw"))
    crank = 5 * 60 / 1300 / 4 * 1000
    points = result["positions"][0]["points"]
    assert (points["B"]["x"], points["D"]["x"]) == approx((-4.8 * crank, 4.8 * crank))
    assert points["D"]["ax"] == approx(-((1300 * math.pi / 30) ** 2) * crank / 1000 * (1 + 1 / 3.8))
