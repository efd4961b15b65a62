"""The search for teeth, against a plain enumeration."""

import math
import random
import re
from fractions import Fraction

import pytest

from drawgear import DrawgearError
from drawgear.mechanisms.base import Drive
from drawgear.mechanisms.planetary.mechanism import Planetary
from tests.support.random_planetary import RATIOS, train_text
from tests.support.variants import calculation_of, variant_of


def train_of(**keys):
    return calculation_of(train_text(**keys)).results["planetary"]


def enumerated(scheme, u, planets, tolerance, largest):
    """Every train up to that size, by the textbook's table of conditions: its size, error and teeth."""
    for z2 in range(17, largest):
        for z1 in range(17, largest + 1):
            span = z1 - z2 if scheme == "two-internal" else z1 + z2
            for z3 in [z2] if scheme == "simple" else range(17, largest - span + 1):
                z4 = span - z3 if scheme == "two-external" else span + z3
                size = span + max(z2, z3)
                rings = {"two-external": [], "two-internal": [(z1, z2), (z4, z3)]}.get(scheme, [(z4, z3)])
                if size > largest or z4 < 17 or any(p < 20 or r < 85 or r - p < 8 for r, p in rings):
                    continue
                lead = z1 * z3 + (-z2 * z4 if scheme.startswith("two") else z2 * z4)
                if lead == 0 or lead % (planets * math.gcd(z2, z3)):
                    continue
                ratio = z1 * z3 / lead if scheme.startswith("two") else lead / (z1 * z3)
                error = 100 * abs(ratio / u - 1)
                clear = planets == 1 or math.sin(math.pi / planets) > (max(z2, z3) + 2) / span
                if clear and error <= tolerance + 1e-9:
                    alike = any((Fraction(lead, z3) * (1 + planets * p) / planets).denominator == 1 for p in range(z3))
                    yield size, not alike, round(error, 9), [z1, z2, z4] if scheme == "simple" else [z1, z2, z3, z4]


@pytest.mark.parametrize(
    ("keys", "teeth"),
    [({"u": 7}, [17, 43, 103]), ({"scheme": "stepped", "u": 13, "tolerance": 0}, [18, 54, 24, 96])],
)
def test_the_enumerated_trains(keys, teeth):
    assert train_of(**keys)["z"] == teeth


@pytest.mark.parametrize("seed", range(12))
def test_a_plain_enumeration_finds_the_same_train_and_runners_up(seed):
    rng = random.Random(seed)
    scheme = list(RATIOS)[seed % 4]
    task = {
        "u": round(rng.uniform(*RATIOS[scheme]), 1),
        "planets": rng.choice([1, 2, 3]),
        "tolerance": rng.choice([1, 3]),
    }
    calculation = calculation_of(train_text(scheme=scheme, m=1, **task))
    found = calculation.results["planetary"]
    largest = int(found["runners_up"][-1]["outer_diameter"])
    best = [teeth for *_, teeth in sorted(enumerated(scheme, largest=largest, **task))]
    assert [found["z"], *(other["z"] for other in found["runners_up"])] == best[:6]
    assert calculation.passed


@pytest.mark.parametrize(
    ("keys", "binding"),
    [
        ({"u": 13, "planets": 4}, "neighbourhood"),
        ({"u": 1.5}, "ratio"),
        ({"u": 7.013, "tolerance": 0}, "ratio"),
        ({"u": "103/17", "planets": 3, "tolerance": 0}, "assembly"),
    ],
)
def test_no_solution_names_the_binding_condition_and_ways_that_work(keys, binding):
    with pytest.raises(DrawgearError) as caught:
        train_of(**keys)
    (problem,) = caught.value.problems
    assert problem.reason.id == f"planetary.no_train.{binding}"
    ways = re.findall(r'With (\w+) = "?([\w.-]+)"? the teeth ([\d, ]+\d) work', problem.remedy)
    assert ways
    for name, value, teeth in ways:
        assert ", ".join(map(str, train_of(**keys | {name: value})["z"])) == teeth


def test_in_a_project_the_ratio_follows_from_the_drive():
    variant = variant_of(train_text(n1=1470, tolerance=0))
    results = Planetary.driven(variant, Drive(crank_speed=105, pair_ratio=2)).results()
    assert (results["planetary"]["z"], results["speeds"]["n_carrier"]) == ([18, 45, 108], 210)


@pytest.mark.parametrize(
    ("keys", "key", "id"),
    [
        ({"n1": 1000}, "u", "no_ratio"),
        ({"z1": 20, "z2": 30}, "z3", "incomplete"),
        ({"z1": 20, "z2": 30, "z3": 80, "z4": 90}, "z4", "no_fourth_wheel"),
        ({"z1": 20, "z2": 30, "z3": 100}, "z3", "not_coaxial"),
        ({"z1": 20, "z2": 30, "z3": 25}, "z3", "ring_too_small"),
        ({"scheme": "two-external", "z1": 20, "z2": 30, "z3": 30, "z4": 20}, "z4", "stands_still"),
        ({"u": 7, "x1": 0, "x2": 0, "x3": 0}, "x1", "shifts_without_teeth"),
        ({"u": 7, "n1": 700, "n_out": 100}, "n_out", "ratio_twice"),
    ],
)
def test_a_mistake_names_its_key(keys, key, id):
    with pytest.raises(DrawgearError) as caught:
        train_of(**keys)
    assert [(one.key, one.reason.id) for one in caught.value.problems] == [
        (f"planetary.{key}", f"planetary.{id}.cause")
    ]
