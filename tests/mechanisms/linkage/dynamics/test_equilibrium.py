"""The reactions, held against Newton's laws written out from results.json alone."""

import random

import numpy as np
import pytest

from tests.support import random_dynamics, random_linkage
from tests.support.linkages import scheme_text
from tests.support.variants import mechanism_of


def cross(arm, force):
    return (np.conj(arm) * force).imag


def assert_every_link_is_in_equilibrium(mechanism):
    forces = mechanism.results()["forces"]
    chain = mechanism.design.chain
    points = mechanism.design.cycle.at(np.radians(forces["turn"])).points
    acting = [(one["link"], complex(*one["at"]), complex(*one["force"]), one["couple"]) for one in forces["applied"]]
    acting.append((1, 0j, 0j, forces["balancing_moment"]))
    for joint in chain.joints:
        earlier, later = joint.links
        at = complex(points[joint.point].value)
        couple = forces["couples"].get(f"R{later}{earlier}", 0)
        acting.append((later, at, complex(*forces["reactions"][f"R{later}{earlier}"]), couple))
        acting.append((earlier, at, complex(*forces["reactions"][f"R{earlier}{later}"]), -couple))
    slack = 1e-8 * max(abs(force) for _, _, force, _ in acting) + 1e-7
    for link in chain.links:
        own = [one[1:] for one in acting if one[0] == link]
        assert abs(sum(force for _, force, _ in own)) < slack
        assert abs(sum(cross(at / 1000, force) + couple for at, force, couple in own)) < slack
    assert forces["balancing_moment_lever"] == pytest.approx(forces["balancing_moment"], abs=slack)


@pytest.mark.parametrize("seed", range(24))
def test_seeded_linkages(seed):
    mechanism = mechanism_of(random_dynamics.variant_text(seed))
    assert_every_link_is_in_equilibrium(mechanism)
    whole = mechanism.dynamics.analysis.whole
    assert whole.lever_moment == pytest.approx(whole.balancing_moment, abs=1e-9 * np.abs(whole.lever_moment).max())


@pytest.mark.parametrize("last", ["hinge", "slider", "lever", "slot", "yoke"])
def test_each_kind_of_group_behind_a_lever(last):
    draws = random.Random(1)
    head = 'kind = "linkage"\n[linkage]\nn = 200\nposition = 47\n'
    texts = (head + random_linkage.points_text(draws, ["lever", last]) for _ in range(200))
    masses = "[masses]\nm1 = 3\ns1 = 0.4\nm2 = 2\nj2 = 0.01\nm3 = 9\nm4 = 4\nj4 = 0.02\nm5 = 7\n"
    assert_every_link_is_in_equilibrium(mechanism_of(next(filter(random_linkage.assembles, texts)) + masses))


def slider_crank(tables, **keys):
    """With the crank upright, a 300 mm crank and a 500 mm rod make a 3-4-5 triangle."""
    return mechanism_of(scheme_text("slider-crank", crank=300, rod=500, position=90, **keys) + tables)


def test_a_weightless_slider_crank_by_hand():
    forces = slider_crank("[force]\nworking = 700\nfriction = 100\narm = 50\n").results()["forces"]
    assert forces["reactions"]["R32"] == pytest.approx([-800, 600])  # the rod pulls the slider in
    assert forces["reactions"]["R30"] == pytest.approx([0, -600])
    assert forces["couples"]["R30"] == pytest.approx(-700 * 0.05)
    assert forces["balancing_moment"] == pytest.approx(800 * 0.3)


def test_a_weight_is_a_mass_and_a_rod_is_a_uniform_bar():
    by_weight = slider_crank("[masses]\ng2 = 117.72\n").results()["forces"]
    in_full = slider_crank("[masses]\nm2 = 12\nj2 = 0.25\ns2 = 0.5\n").results()["forces"]
    assert by_weight["reactions"]["R21"] == pytest.approx(in_full["reactions"]["R21"])


def test_the_inertia_force_of_a_slider_by_hand():
    # With the crank upright the slider accelerates outwards at ω² r tan β.
    forces = slider_crank("[masses]\nm3 = 10\ngravity = false\n").results()["forces"]
    assert forces["reactions"]["R32"][0] == pytest.approx(10 * (2 * np.pi) ** 2 * 0.3 * 0.75)


def test_by_default_forces_are_found_at_the_largest_load():
    tables = "[force]\ntravel = [0, 0.7, 0.8, 0.9, 1]\nworking = [0, 0, 900, 0, 0]\n"
    mechanism = mechanism_of(scheme_text("slider-crank", crank=100, rod=400) + tables)
    assert mechanism.results()["forces"]["turn"] == 120  # at 0.797 of the stroke


def test_the_table_has_each_degree_of_both_turns_of_a_four_stroke_cycle():
    tables = '[force]\ncycle = "four-stroke"\nbore = 80\npressure = 2\nexpansion = 1\ncompression = 0\n'
    head, *rows = slider_crank(tables).tables()["linkage-reactions"]
    push = [row[head.index("R32_x")] for row in rows]
    assert len(rows) == 720
    assert push[90] == pytest.approx(2 * np.pi * 40**2)
    assert push[450] == 0
