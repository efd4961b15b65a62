"""Rolls the rack past the blank by brute force, knowing nothing of involutes or envelopes.

A point is on the cut surface if the rack comes to it and never past it, so its least signed distance from the rack,
over all of the rack's positions, is zero.
"""

import math

import numpy as np
import pytest
import shapely
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from drawgear.core.errors import DrawgearError
from tests.support.pairs import mesh_of, xy

M = 2.5
TOLERANCE = 0.001  # in modules

GEARS = {
    "plain": {"z": 20},
    "base circle below the root": {"z": 100},
    "many teeth": {"z": 300, "x": -0.8},
    "at the edge of undercut": {"z": 17},
    "undercut": {"z": 10},
    "deep undercut": {"z": 7, "x": -0.4},
    "undercut and pointed": {"z": 4, "x": 0.5},
    "pointed": {"z": 10, "x": 1.0},
    "root above the reference circle": {"z": 30, "x": 1.5},
    "corner centre on the rolling line": {"z": 25, "x": 0.87},
    "helical": {"z": 14, "x": 0.5, "beta": 25},
    "helical undercut": {"z": 6, "x": -0.3, "beta": 40},
    "helical pointed": {"z": 5, "x": 1.2, "beta": 30},
    "sharp rack": {"z": 25, "rack": {"rho": 0}},
    "sharp rack, undercut": {"z": 9, "rack": {"rho": 0}},
    "sharp corner on the rolling line": {"z": 30, "x": 1.25, "rack": {"rho": 0}},
    "14.5°, undercut": {"z": 16, "rack": {"alpha": 14.5, "c": 0.157, "rho": 0.2}},
    "fully rounded rack": {"z": 12, "x": 0.2, "rack": {"alpha": 28}},
    "stub": {"z": 16, "rack": {"ha": 0.8, "c": 0.3}},
    "45°": {"z": 8, "rack": {"alpha": 45, "ha": 0.5, "c": 0.1}},
}


def from_rack(points, rack):
    """Signed distance, in the normal section and in modules; y is from the datum line, a gap is centred on x = 0.

    A rounded tooth is a sharp trapezium, smaller by ρ all round, grown by ρ.
    """
    sine, cosine = math.sin(rack.alpha), math.cos(rack.alpha)
    tip = rack.rho - rack.ha - rack.c
    half_tip = math.pi / 4 + tip * sine / cosine - rack.rho / cosine
    x, y = np.abs(points.real % math.pi - math.pi / 2) - half_tip, points.imag - tip
    beyond_side, up_side = x * cosine - y * sine, x * sine + y * cosine
    by_corner = (x > 0) & (up_side < 0)
    return np.where(by_corner, np.hypot(x, y), np.maximum(beyond_side, -y)) - rack.rho


def closest_approach(points, z, x, beta, rack):
    """For points of the blank, in modules, with a tooth's axis on +y."""
    r = z / (2 * math.cos(beta))

    def distance(turns):
        seen = points[:, None] * np.exp(-1j * turns) - r * turns - 1j * (r + x)
        return from_rack(seen.real * math.cos(beta) + 1j * seen.imag, rack)

    reach = math.acos(max(r + x - rack.ha - rack.c, 0) / np.abs(points).max()) + math.pi / z
    turns, step = np.linspace(-reach, reach, 1501, retstep=True)
    coarse = distance(turns)
    least = np.full(len(points), np.inf)
    for _ in range(3):  # near an undercut's crossing the rack passes close more than once
        best = coarse.argmin(axis=1)[:, None]
        least = np.minimum(least, distance(turns[best] + np.linspace(-step, step, 101)).min(axis=1))
        coarse[np.abs(np.arange(len(turns)) - best) < 3] = np.inf
    return least / math.cos(beta)


def flank_of(z, x=0.0, beta=0.0, rack=None):
    return mesh_of(M, z, 60, x, 0.3 - min(x, 0), beta, rack, shorten_tips=False).flanks[0]


def worst_miss(tooth, gear):
    """How far the outline's corners and the middles of its chords are from what the rack leaves of the blank."""
    points = np.r_[tooth, (tooth[1:] + tooth[:-1]) / 2] / M
    blank = gear.z / (2 * math.cos(gear.beta)) + gear.rack.ha + gear.x
    clear = closest_approach(points, gear.z, gear.x, gear.beta, gear.rack)
    return np.abs(np.minimum(clear, blank - np.abs(points))).max()


@pytest.mark.parametrize("name", GEARS)
def test_the_rack_cuts_the_drawn_tooth(name):
    flank = flank_of(**GEARS[name])
    assert flank.undercut == ("undercut" in name)
    assert flank.pointed == ("pointed" in name)
    assert worst_miss(flank.tooth, flank.gear) < TOLERANCE
    assert shapely.LinearRing(xy(flank.outline())).is_simple


@pytest.mark.parametrize("error", [-0.004, 0.004])
def test_a_tooth_cut_with_another_shift_is_noticed(error):
    assert worst_miss(flank_of(10, error).tooth, flank_of(10).gear) > TOLERANCE


@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(
    z=st.integers(5, 60),
    x=st.floats(-0.8, 1.5),
    beta=st.floats(0, 40),
    alpha=st.floats(14.5, 28),
    ha=st.floats(0.7, 1.1),
    rho=st.none() | st.floats(0, 0.15),
)
def test_the_rack_cuts_the_drawn_tooth_of_any_gear(z, x, beta, alpha, ha, rho):
    try:
        flank = flank_of(z, x, beta, {"alpha": alpha, "ha": ha, "rho": rho})
    except DrawgearError:
        assume(False)
    assert worst_miss(flank.tooth, flank.gear) < TOLERANCE
