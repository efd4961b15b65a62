"""The wheel's rim, against the handbook limits and a blank that is cut by a hob in space."""

import math

import numpy as np
import pytest

from tests.support.random_worm import variant_text
from tests.support.spatial_pairs import failed, mechanism, worm

SLENDER = {"m": 4, "q": 20, "z1": 1, "z2": 40}


def surviving_arc(m, q, z1, z2, x2, radius, aside):
    """The length of a circle of the blank that an Archimedean hob leaves of one tooth."""
    tooth = np.linspace(-math.pi / z2, math.pi / z2, 601)[:, None]
    wheel_turn = np.linspace(-0.8, 0.8, 801)
    along = radius * np.sin(tooth + wheel_turn)
    above = m * (q + z2 + 2 * x2) / 2 - radius * np.cos(tooth + wheel_turn)
    in_hob = (above + 1j * aside) * np.exp(1j * wheel_turn * z2 / z1)
    pitch = math.pi * m
    from_thread = (along - np.angle(in_hob) * m * z1 / 2) % pitch - pitch / 2
    height = np.abs(in_hob) - m * q / 2
    cut = (height < 1.2 * m) & (np.abs(from_thread) < pitch / 4 - height * math.tan(math.radians(20)))
    return (~cut.any(axis=1)).mean() * math.tau * radius / z2


def test_the_default_rim_keeps_to_the_handbook_limits():
    built = worm(**SLENDER)
    wheel = built.results()["wheel"]
    assert (wheel["d_max"], wheel["b"], failed(built)) == (176, 66, set())
    assert worm(m=5, q=10, z1=4, z2=40).results()["wheel"]["b"] == 40  # 0.67 · 60, rounded down


def test_a_typed_wrap_is_kept_and_its_pointed_teeth_are_reported():
    built = worm(**SLENDER, wrap=100)
    wheel = built.results()["wheel"]
    assert (wheel["d_max"], wheel["sa_edge_star"]) == pytest.approx((188.58, 0), abs=0.005)
    assert failed(built) == {"rim_diameter", "rim_tip_thickness"}


@pytest.mark.parametrize(
    ("m", "q", "z1", "z2", "x2"), [(4, 20, 1, 40, 0), (5, 10, 2, 39, 0.5), (3, 8, 4, 32, -0.4), (2, 10, 1, 28, 1)]
)
def test_edge_tip_is_what_a_hob_leaves(m, q, z1, z2, x2):
    results = worm(m=m, q=q, z1=z1, z2=z2, x2=x2).results()
    wheel = results["wheel"]
    aw = results["mesh"]["aw"]
    throat = wheel["throat_radius"]
    corner = math.sqrt(throat**2 - (aw - wheel["d_max"] / 2) ** 2)
    places = [(wheel["da"] / 2, 0), (wheel["d_max"] / 2, corner), (wheel["d_max"] / 2, wheel["b"] / 2)]
    middle, *edges = (surviving_arc(m, q, z1, z2, x2, *place) / m for place in places)
    assert wheel["sa_star"] == pytest.approx(middle, abs=0.012)
    assert wheel["sa_edge_star"] == pytest.approx(min(middle, *edges), abs=0.012)


@pytest.mark.parametrize("seed", range(30))
def test_no_default_rim_fails_unless_the_middle_plane_does(seed):
    lines = [line for line in variant_text(seed).splitlines() if not line.startswith("wrap")]
    names = failed(mechanism("\n".join(lines)))
    assert "tip_thickness_wheel" in names or not any(name.startswith("rim") for name in names)
