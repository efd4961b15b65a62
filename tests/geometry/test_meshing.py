"""Turns the drawn outlines against each other."""

import math

import numpy as np
import pytest

from tests.support.pairs import distances, mesh_of, turn_through_a_pitch

TOLERANCE = 0.001  # in modules

PAIRS = {
    "shifted": (16, 12, 18, 0.643, 0.35),
    "unshifted": (8, 20, 40),
    "undercut pinion": (3, 12, 30),
    "negative sum": (1, 30, 45, -0.3, -0.4),
    "pointed pinion": (2, 12, 40, 1.0, -0.6),
    "wheel smaller": (4, 40, 15, -0.2, 0.4),
    "helical": (3, 12, 60, 0.09809, 0, 30),
    "stub, 25°": (0.5, 14, 21, 0.2, 0, 0, {"alpha": 25, "ha": 0.8}),
}


def turned(mesh, extra_distance=0.0):
    pair = mesh.pair
    outlines = (flank.outline() for flank in mesh.flanks)
    return np.array(turn_through_a_pitch(*outlines, pair.z1, pair.z2, pair.aw + extra_distance, steps=9)) / pair.m


@pytest.mark.parametrize("name", PAIRS)
def test_both_flanks_touch_without_overlap_through_a_pitch(name):
    depth, gap = turned(mesh_of(*PAIRS[name]))
    assert depth < TOLERANCE
    assert gap < TOLERANCE


def test_a_wrong_centre_distance_is_noticed():
    mesh = mesh_of(1, 17, 20)
    assert turned(mesh, -0.005)[0] > TOLERANCE
    assert turned(mesh, 0.005)[1] > TOLERANCE


@pytest.mark.parametrize("name", PAIRS)
def test_contact_begins_and_ends_where_the_mesh_says(name):
    mesh = mesh_of(*PAIRS[name])
    pair, beyond = mesh.pair, 0.1 * mesh.pair.m
    rw1 = pair.aw / (1 + pair.u)
    # With a tooth squarely in a gap, its right flank is half a working thickness past the pole.
    half_tooth = np.interp(0, *_half_angles(mesh.flanks[0], rw1))

    def miss(at):
        """From that point of the line of action to the farther outline, at the moment it should be in contact."""
        point, turn = 1j * rw1 + at * np.exp(1j * pair.alpha_w), at / pair.pinion.rb - half_tooth
        pinion = mesh.flanks[0].tooth * np.exp(-1j * turn)
        wheel = 1j * pair.aw + mesh.flanks[1].tooth * np.exp(1j * (math.pi + math.pi / pair.z2 + turn / pair.u))
        return max(distances([point], outline)[0] for outline in (pinion, wheel)) / pair.m

    assert max(map(miss, np.linspace(mesh.start, mesh.end, 7))) < TOLERANCE
    assert min(miss(mesh.start - beyond), miss(mesh.end + beyond)) > TOLERANCE / 2


def _half_angles(flank, radius):
    """Heights above that circle of the drawn involute's points, and their angles from the tooth's axis."""
    points = flank.involute(flank.roll_form, flank.roll_tip)
    return np.abs(points) - radius, math.pi / 2 - np.angle(points)
