"""Disc cams: the peak speeds and accelerations of the laws, and cases that have a closed form.

No one book is the source: each figure follows by hand from the law's formula or the construction.
"""

import math

import numpy as np
import pytest

from drawgear.mechanisms.cam.geometry.laws import LAWS
from tests.support.cams import cam, failed


@pytest.mark.parametrize(
    ("name", "speed", "acceleration"),
    [
        ("uniform", 1, math.inf),
        ("parabolic", 2, 4),
        ("harmonic", math.pi / 2, math.pi**2 / 2),
        ("cycloidal", 2, 2 * math.pi),
        ("cubic", 1.5, 6),
        ("polynomial", 1.875, 5.7735),
    ],
)
def test_peaks_of_each_law(name, speed, acceleration):
    turn, span = cam(follower="pointed", law=name).design.motion.turn, math.radians(120)
    assert (turn.ds.max() * span / 20, turn.dds.max() * span**2 / 20) == pytest.approx((speed, acceleration), abs=5e-5)
    assert (LAWS[name].speed, LAWS[name].acceleration) == pytest.approx((speed, acceleration), abs=5e-5)


@pytest.mark.parametrize(("offset", "r0_min"), [(0, 17.839), (4, 11.621)])
@pytest.mark.parametrize("rotation", ["ccw", "cw"])
def test_least_radius_of_the_harmonic_cam(offset, r0_min, rotation):
    assert cam(offset=offset, rotation=rotation).results()["cam"]["r0_min"] == pytest.approx(r0_min, abs=5e-4)


def test_best_offset_of_the_harmonic_cam():
    # The tangent meets the axis √775 − 10 below B0, and the other 30° line passes through B0 itself.
    assert cam(offset="auto").results()["cam"]["r0_min"] == pytest.approx((775**0.5 - 10) / 3**0.5, abs=1e-4)


def test_flat_follower_on_the_harmonic_cam():
    results = cam(follower="flat").results()
    assert (results["cam"]["r0_min"], results["face"]["width"]) == pytest.approx((2.5, 30))
    assert failed(cam(follower="flat", r0=2.51)) == set()
    assert failed(cam(follower="flat", r0=2.5)) == {"convexity"}


@pytest.mark.parametrize(("rocker_rotation", "angle"), [("ccw", 32.065), ("cw", 20.601)])
def test_rocker_on_the_harmonic_cam(rocker_rotation, angle):
    results = cam(follower="rocker", arm=100, pivot_distance=120, r0=42.981, rocker_rotation=rocker_rotation).results()
    assert results["rocker"]["psi0"] == pytest.approx(20, abs=1e-3)
    assert results["cam"]["pressure_angle_max"] == pytest.approx(angle, abs=1e-3)


def test_harmonic_turn_under_a_flat_follower_is_an_eccentric_circle():
    (outline,) = cam(follower="flat", rise=180, dwell=0, fall=180, r0=25).outlines()["profile"].items
    assert np.abs(outline.points + 10j) == pytest.approx(35, abs=1e-9)
