"""The screw axis, against the field of relative velocities of two turning bodies."""

import math

import numpy as np
import pytest

from drawgear.mechanisms.gears.axoids import Axoids


def test_reference_case():
    found = Axoids(100, math.pi / 2, 2).results()
    assert (found["r1"], found["r2"], found["delta1"]) == pytest.approx((20, 80, 26.565), abs=5e-4)


@pytest.mark.parametrize(("sigma", "u"), [(90, 3.2), (35, 1), (120, 2), (140, 3), (130, 0.4)])
def test_relative_velocity_lies_along_the_screw_axis(sigma, u):
    axoids = Axoids(70, math.radians(sigma), u)
    first = u * np.array([math.sin(axoids.sigma), math.cos(axoids.sigma), 0])
    second = np.array([0, -1, 0])
    along = np.array([math.sin(axoids.delta2), math.cos(axoids.delta2), 0])
    for run in (-50, 0, 200):
        point = [0, 0, axoids.r2] + run * along
        relative = np.cross(first, point - [0, 0, 70]) - np.cross(second, point)
        assert np.cross(relative, along) == pytest.approx(np.zeros(3), abs=1e-9)
        assert np.linalg.norm(relative) / np.linalg.norm(first - second) == pytest.approx(axoids.screw_parameter)
