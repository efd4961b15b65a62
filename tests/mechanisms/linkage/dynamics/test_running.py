"""Loads over a cycle, and the flywheel that steadies them."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline

from drawgear.mechanisms.linkage.dynamics.geometry.diagram import Diagram
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Reduced
from tests.support import random_dynamics
from tests.support.linkages import scheme_text
from tests.support.variants import mechanism_of

PISTON = {"crank": 100, "rod": 400}
SWEPT = math.pi * 0.05**2 * 0.2  # m³, with a bore of 100
ENGINE = 'cycle = "four-stroke"\nbore = 100\npressure = 1\nexpansion = [1, 0]\ncompression = 0.1\n'


def machine(force, flywheel="", scheme="slider-crank", sizes=PISTON, n=60):
    return mechanism_of(scheme_text(scheme, n, **sizes) + f"[force]\n{force}\n[flywheel]\ndelta = 0.04\n{flywheel}")


@pytest.mark.parametrize("seed", range(0, 12, 2))
def test_the_equation_of_motion_returns_delta(seed):
    mechanism = mechanism_of(random_dynamics.variant_text(seed))
    figures = mechanism.results()["flywheel"]
    model = mechanism.dynamics.analysis.machine
    cycle = mechanism.design.cycle
    turn = np.linspace(0, model.period, 40_001)
    reduced = Reduced.at(model, turn, cycle.at(turn))
    moment = reduced.moment + cycle.sense * figures["constant_moment"]
    inertia = reduced.inertia + figures["j_present"] + figures["j_flywheel"]
    slope = np.gradient(inertia, turn)

    def gain(at, omega):
        torque = np.interp(at, turn, moment) - omega**2 * np.interp(at, turn, slope) / 2
        return torque / (np.interp(at, turn, inertia) * omega)

    span = (0, model.period)
    (omega,) = solve_ivp(gain, span, [figures["omega_start"]], t_eval=turn, rtol=1e-8, max_step=0.05).y
    mean = (omega.max() + omega.min()) / 2
    assert mean == pytest.approx(abs(mechanism.design.omega), rel=2e-4)
    assert np.ptp(omega) / mean == pytest.approx(figures["delta"], rel=5e-3)


@pytest.mark.parametrize(
    ("force", "scheme", "work"),
    [
        ("working = 1000\nidle = 200\nfriction = 50", "slider-crank", 1300 * 0.2),
        ("travel = [0.25, 0.75]\nworking = 1000", "slider-crank", 1000 * 0.1),
        ('cycle = "pump"\nbore = 100\npressure = 1\nintake = -0.1', "slider-crank", 1.1e6 * SWEPT),
        ('cycle = "compressor"\nbore = 100\npressure = 1\ncompression = [1, 0]', "v-twin", 1e6 * SWEPT),
        (ENGINE, "opposed-twin", -2 * 0.4e6 * SWEPT / 2),
        (ENGINE + "pistons = [3]", "opposed-twin", -0.4e6 * SWEPT / 2),
        (ENGINE.replace("four", "two"), "slider-crank", -0.4e6 * SWEPT),
    ],
)
def test_the_constant_moment_does_the_work_of_a_turn(force, scheme, work):
    moment = machine(force, scheme=scheme).results()["flywheel"]["constant_moment"]
    assert moment * math.tau == pytest.approx(work, rel=1e-5)


def test_a_moment_on_a_rocker_works_through_its_swing():
    sizes = {"rocker": 300, "angle1": 70, "angle2": 110, "pivot_x": 400, "pivot_y": -150}
    moment = machine("moment = 90", scheme="four-bar", sizes=sizes).results()["flywheel"]["constant_moment"]
    assert moment == pytest.approx(90 * 40 / 360, rel=1e-5)


def test_a_moment_on_a_link_that_turns_fully():
    sizes = {"crank": 200, "rod": 220, "rocker": 210, "pivot_x": 60, "pivot_y": 0}
    moment = machine("moment = [0, 80]", scheme="four-bar", sizes=sizes).results()["flywheel"]["constant_moment"]
    assert moment == pytest.approx(40, rel=1e-5)


def test_a_swinging_cylinder_pumps_its_swept_volume():
    pump = 'cycle = "pump"\nbore = 100\npressure = 1'
    results = machine(pump, scheme="oscillating-cylinder", sizes={"crank": 100, "centres": 300}).results()
    assert results["flywheel"]["cycle_work"] == pytest.approx(1e6 * SWEPT, rel=1e-5)
    assert results["forces"]["balancing_moment"] > 0


@pytest.mark.parametrize(("firing", "angles"), [("", [360, 0]), ("firing = [0, 0]", [0, 0])])
def test_pistons_fire_in_turn_unless_told(firing, angles):
    loads = machine(ENGINE + firing, scheme="opposed-twin").dynamics.analysis.machine.loads
    assert [math.degrees(load.begins) for load in loads] == pytest.approx(angles, abs=1e-5)


def test_enough_inertia_needs_no_flywheel():
    needed = machine("working = 1000").results()["flywheel"]["j_needed"]
    mechanism = machine("working = 1000", f"j0 = {2 * needed}")
    figures = mechanism.results()["flywheel"]
    assert figures["j_flywheel"] == 0
    assert figures["true_delta"] == pytest.approx(0.02)
    assert [remark.id for remark in mechanism.remarks] == ["dynamics.no_flywheel"]


@pytest.mark.parametrize(("keys", "ratio"), [('shape = "rim"', 1), ('shape = "disc"\nshaft_speed = 600', 10)])
def test_the_wheel_has_the_inertia_that_is_needed(keys, ratio):
    figures = machine("working = 1000", keys).results()["flywheel"]
    wheel = figures["wheel"]
    inertia = wheel["mass"] * (wheel["diameter"] ** 2 + wheel["inner_diameter"] ** 2) / 8e6
    assert 1 <= inertia * ratio**2 / figures["j_flywheel"] < 1.02
    assert wheel["rim_speed"] == pytest.approx(math.pi * wheel["diameter"] / 1000 * ratio)


def test_a_fast_rim_is_of_steel_or_fails_its_check():
    assert machine("working = 1e5", n=3000).results()["flywheel"]["wheel"]["material"] == "steel"
    checks = machine("working = 1e5", 'material = "cast-iron"\ndiameter = 500', n=3000).checks
    assert [check.name for check in checks if not check.passed] == ["rim_speed"]


@pytest.mark.parametrize("count", [2, 3, 4, 13, 60])
def test_a_smooth_row_is_scipys_spline(count):
    draws = np.random.default_rng(count)
    travel = np.linspace(0, 1, count) ** 1.5
    row = draws.random(count)
    diagram = Diagram.of(list(row), list(travel), smooth=True)
    assert diagram.values == pytest.approx(CubicSpline(travel, row)(diagram.shares), abs=1e-5)
