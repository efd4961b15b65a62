"""The closed-form solver against numerical differentiation, and against Newton's method on the typed points."""

import cmath
import math
import random
import tomllib
from functools import cache

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import fsolve

from drawgear.mechanisms.linkage.geometry.motion import solve
from drawgear.mechanisms.linkage.geometry.plans import Construction
from tests.support import random_linkage
from tests.support.linkages import figures, points_text, scheme_text
from tests.support.variants import mechanism_of

CHAINS = [
    ("hinge", "slider"),
    ("lever", "slot"),
    ("hinge", "slot", "yoke"),
    ("yoke", "hinge", "lever"),
    ("slider", "lever", "slider"),
    ("hinge", "lever", "slot", "slider", "yoke", "hinge"),
]
CASES = [(ways, seed) for ways in CHAINS for seed in range(3)]


@cache
def typed(ways, seed):
    draws = random.Random(seed)
    while True:
        text = 'kind = "linkage"\n[linkage]\nomega = 7\n' + random_linkage.points_text(draws, ways)
        if random_linkage.assembles(text):
            return text


def test_the_cases_hold_all_five_groups():
    kinds = {group.KIND for case in CASES for group in mechanism_of(typed(*case)).design.chain.groups}
    assert kinds == {1, 2, 3, 4, 5}


@pytest.mark.parametrize(("ways", "seed"), CASES)
def test_derivatives_are_those_of_the_positions(ways, seed):
    chain = mechanism_of(typed(ways, seed)).design.chain
    step = 1e-4
    phi = np.linspace(0, math.tau, 37)
    before, here, after = (solve(chain, phi + shift) for shift in (-step, 0, step))
    for table in ("points", "angles", "slides"):
        for name, middle in getattr(here, table).items():
            back = middle.value - getattr(before, table)[name].value
            on = getattr(after, table)[name].value - middle.value
            if table == "angles":
                back, on = np.angle(np.exp(1j * back)), np.angle(np.exp(1j * on))
            size = 1 + np.abs(middle.second).max()
            assert middle.first == approx((back + on) / (2 * step), abs=1e-5 * size)
            assert middle.second == approx((on - back) / step**2, abs=1e-3 * size)


def misfits(table, at, phi):
    """Two conditions for each moving point, straight from the words of [points]."""
    for name, entry in table.items():
        if isinstance(entry, list):
            continue
        here = at[name]
        along = cmath.rect(1, math.radians(entry.get("angle", 0)))
        if "guide" in entry:
            yield ((here - complex(*entry["guide"])) / along).imag
        if "hinge" in entry:
            yield from (abs(here - at[end]) - size for end, size in zip(entry["hinge"], entry["lengths"], strict=True))
        elif "slider" in entry:
            yield abs(here - at[entry["slider"]]) - entry["length"]
        elif "yoke" in entry:
            yield ((here - at[entry["yoke"]]) / along / cmath.rect(1, math.radians(entry["slot_angle"]))).imag
        elif "slot" in entry:
            first, second = (at[end] for end in entry["slot"])
            yield 100 * ((here - first) / (second - first)).imag
        else:
            if "crank" in entry:
                first, way = at[entry["crank"]], cmath.rect(1, phi)
            else:
                first, second = (at[end] for end in entry.get("on") or (entry["lever"], entry["block"]))
                way = (second - first) / abs(second - first) * along
            miss = here - first - way * entry["length"]
            yield from (miss.real, miss.imag)


@pytest.mark.parametrize(("ways", "seed"), CASES[::2])
def test_a_second_solver_follows_the_same_branch_round_the_turn(ways, seed):
    text = typed(ways, seed)
    table = tomllib.loads(text)["points"]
    positions = figures(text)["positions"][:12]
    fixed = {name: complex(*entry) for name, entry in table.items() if isinstance(entry, list)}
    moving = [name for name in table if name not in fixed]

    def newton(guess, phi):
        def residuals(flat):
            return list(misfits(table, fixed | dict(zip(moving, flat.view(complex), strict=True)), phi))

        return fsolve(residuals, guess.view(float), xtol=1e-13, full_output=True)[0].view(complex)

    def reported(position, x, y):
        return np.array([complex(position["points"][name][x], position["points"][name][y]) for name in moving])

    places = reported(positions[0], "x", "y") + 1
    step = 2e-3
    for position in positions:
        phi = math.radians(position["phi"])
        before, places, after = (newton(places, phi + shift) for shift in (-step, 0, step))
        assert places == approx(reported(position, "x", "y"), abs=1e-5)
        assert 7 * (after - before) / (2000 * step) == approx(reported(position, "vx", "vy"), rel=1e-3, abs=1e-4)
        gains = 49 * (after - 2 * places + before) / (1000 * step**2)
        assert gains == approx(reported(position, "ax", "ay"), rel=1e-3, abs=2e-3)
        for turn in range(5, 30, 5):
            places = newton(places, phi + math.radians(turn))


@pytest.mark.parametrize(("ways", "seed"), CASES[::3])
def test_each_part_of_a_plan_has_its_direction(ways, seed):
    """The last part of each route is only what closes the plan, so its direction proves the others."""
    design = mechanism_of(typed(ways, seed)).design
    construction = Construction.of(solve(design.chain, 0.7))
    for plan in (construction.velocities(7), construction.accelerations(7, -3)):
        for part in plan.parts:
            link = cmath.rect(1, float(construction.motion.angles[part.route.link].value))
            local = plan.vector(part) / link
            assert (local.imag if part.kind in ("sliding", "normal") else local.real) == approx(0, abs=1e-9)


def test_positions_begin_the_slower_stroke_and_end_with_the_other_dead_one():
    positions = figures(scheme_text("shaper", crank=100, centres=300, lever=600, rotation="cw"))["positions"]
    half_swing = math.degrees(math.asin(1 / 3))
    assert [one["phi"] for one in positions[:2]] == approx([180 + half_swing, 150 + half_swing])
    assert (positions[12]["name"], positions[12]["turn"]) == ("7′", approx(180 + 2 * half_swing))
    assert [positions[index]["points"]["D"]["vx"] for index in (0, 12)] == approx([0, 0], abs=1e-7)


def test_a_start_in_the_faster_stroke_is_remarked_on():
    mechanism = mechanism_of(scheme_text("shaper", crank=100, centres=300, lever=600, start=270))
    assert mechanism.results()["linkage"]["working_angle"] == approx(180 - 2 * math.degrees(math.asin(1 / 3)))
    assert [remark.id for remark in mechanism.remarks] == ["linkage.works_fast"]


def test_a_press_that_would_work_upwards_is_told_both_ways_to_mend_it():
    sizes = {"crank": 60, "rod": 300, "rocker": 240, "pivot_x": 360, "pivot_y": 230, "rod2": 240}
    [remark] = mechanism_of(scheme_text("press", **sizes, rotation="ccw")).remarks
    start = float(remark.text("en").rpartition("start = ")[2].rstrip("."))
    for change in ({"rotation": "cw"}, {"rotation": "ccw", "start": start}):
        mechanism = mechanism_of(scheme_text("press", **sizes, **change))
        positions = mechanism.results()["linkage"]["positions"]
        assert positions[2]["points"]["D"]["vy"] < 0
        assert mechanism.remarks == ()


def test_an_output_that_turns_fully_has_no_dead_positions():
    result = figures(scheme_text("four-bar", crank=200, rod=220, rocker=210, centres=60))
    assert (result["stroke"], result["time_ratio"], len(result["positions"])) == (360, 1, 12)


def test_the_table_of_motion_is_a_sine_for_a_scotch_yoke():
    text = points_text("O = [0, 0]", 'A = { crank = "O", length = 50 }', 'B = { yoke = "A", guide = [0, 0] }')
    head, *rows = mechanism_of(text).tables()["linkage-motion"]
    columns = dict(zip(head, np.array(rows).T, strict=True))
    turn = np.radians(columns["turn"])
    assert columns["s"] == approx(50 * (1 - np.cos(turn)), abs=1e-5)
    assert columns["v"] == approx(0.05 * math.tau * np.sin(turn), abs=1e-5)
    assert columns["x_B"] == approx(50 * np.cos(np.radians(columns["phi"])), abs=1e-5)
