"""Assembly, speeds and efficiency, against real outlines and first principles."""

import math

import numpy as np
import pytest

from drawgear.geometry.mesh import flank_of
from tests.support.random_planetary import train_text
from tests.support.rolling import depth, disc, ring_body
from tests.support.variants import mechanism_of

TOUCHING = 2e-3  # modules


def mechanism(scheme, teeth, **keys):
    return mechanism_of(train_text(scheme=scheme, m=1, **{f"z{n}": z for n, z in enumerate(teeth, 1)}, **keys))


def can_be_placed(train):
    """Tries every block in every pose that suits the fixed wheel, and looks for one that suits wheel 1 too.

    The top block has a tooth of each planet on +y. The central wheels are turned to fit it, and then stay.
    """
    planets = [flank_of(pair.pinion).outline() for pair in train.pairs]
    bodies = []
    for pair in train.pairs:
        faces_a_gap = pair.sign < 0 or pair.z1 % 2 == 0
        outline = flank_of(pair.wheel).outline() * np.exp(1j * math.pi / pair.z2 * faces_a_gap)
        bodies.append(ring_body(outline) if pair.sign < 0 else disc(outline))
    fixed = train.pairs[1]
    axes = []
    for number in range(train.planets):
        carrier = math.tau * number / train.planets
        axis = 1j * train.aw * np.exp(1j * carrier)
        rolled = carrier * (1 + fixed.sign * fixed.z2 / fixed.z1)
        assert depth(axis + planets[1] * np.exp(1j * rolled), bodies[1]) < TOUCHING
        poses = rolled + math.tau * np.arange(fixed.z1) / fixed.z1
        if not any(depth(axis + planets[0] * np.exp(1j * pose), bodies[0]) < TOUCHING for pose in poses):
            return False
        axes.append(axis)
    return abs(axes[1] - axes[0]) > 2 * max(np.abs(planet).max() for planet in planets)


@pytest.mark.parametrize(
    ("scheme", "teeth", "planets", "assembles"),
    [
        ("simple", (16, 24, 64), 4, True),
        ("simple", (16, 24, 64), 3, False),
        ("simple", (16, 24, 64), 5, False),  # only the neighbours are in the way
        ("simple", (19, 17, 56), 3, True),  # with shifts
        ("stepped", (17, 22, 21, 60), 3, True),  # which the textbook's test rejects
        ("stepped", (17, 22, 21, 60), 4, False),
        ("stepped", (18, 36, 24, 78), 3, True),
        ("stepped", (19, 36, 24, 79), 3, False),
        ("two-external", (30, 20, 22, 28), 2, True),
        ("two-external", (30, 20, 22, 28), 3, False),
        ("two-internal", (86, 24, 26, 88), 2, True),
        ("two-internal", (86, 24, 26, 88), 3, False),
    ],
)
def test_real_teeth_fit_exactly_when_the_train_is_said_to_assemble(scheme, teeth, planets, assembles):
    built = mechanism(scheme, teeth, planets=planets)
    said = all(check.passed for check in built.checks if check.name in ("assembly", "neighbourhood"))
    assert said == can_be_placed(built.design.train) == assembles


TRAINS = [
    ("simple", (18, 45, 108)),
    ("simple", (19, 17, 56)),
    ("stepped", (18, 54, 24, 99)),
    ("two-external", (30, 20, 22, 28)),
    ("two-external", (28, 22, 20, 30)),
    ("two-external", (40, 41, 40, 39)),
    ("two-internal", (86, 24, 26, 88)),
]


def radii(train):
    return train.pole_radius(0), train.aw, train.pole_radius(1)


@pytest.mark.parametrize(("scheme", "teeth"), TRAINS)
def test_the_pitch_circles_roll_without_slipping_about_one_axis(scheme, teeth):
    built = mechanism(scheme, teeth, n1=900)
    train, speeds = built.design.train, built.results()["speeds"]
    assert train.pairs[0].aw == pytest.approx(train.pairs[1].aw, abs=1e-9)
    moving, axis, fixed = radii(train)
    assert speeds["n_carrier"] * axis + speeds["n2"] * (fixed - axis) == pytest.approx(0, abs=1e-6)
    assert speeds["n_carrier"] * axis + speeds["n2"] * (moving - axis) == pytest.approx(speeds["n1"] * moving)
    assert speeds["n_carrier" if scheme.startswith("two") else "n1"] == pytest.approx(900)


@pytest.mark.parametrize(("scheme", "teeth"), TRAINS)
def test_the_power_lost_is_that_of_the_meshes_seen_from_the_carrier(scheme, teeth):
    results = mechanism(scheme, teeth, inverted_efficiency=0.95).results()
    n1, carrier, efficiency = (
        results["speeds"]["n1"],
        results["speeds"]["n_carrier"],
        results["planetary"]["efficiency"],
    )
    wheel_power, carrier_power = (-efficiency, 1) if scheme.startswith("two") else (1, -efficiency)
    on_wheel = wheel_power / n1
    on_fixed = -on_wheel - carrier_power / carrier
    given_out, taken_in = sorted([on_wheel * (n1 - carrier), on_fixed * -carrier])
    assert -given_out / taken_in == pytest.approx(0.95)
    assert 0 < efficiency < 1
