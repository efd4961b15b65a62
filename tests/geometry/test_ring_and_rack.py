"""Internal and rack pairs, proved by rolling their outlines."""

import math

import numpy as np
import pytest
import shapely

from drawgear.core.errors import DrawgearError
from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.geometry.limits import Limits, design_checks
from tests.support.pairs import mesh_of, xy
from tests.support.rolling import depth, disc, in_ring, overlap, ring_body, worst_in_ring

TOUCHING = 1e-3  # modules: the outlines' chords lie a quarter of this off their curves
LIMITS = Limits(1.0, 0.1, 0.1)


def failed(mesh):
    return {check.name for check in design_checks(mesh, LIMITS) if not check.passed}


def internal(z1, z2, x1=0.0, x2=0.0, beta=0.0, **more):
    return mesh_of(1, z1, z2, x1, x2, beta, sign=INTERNAL, **more)


SOUND_RINGS = [(20, 60, 0, 0, 0), (17, 45, 0.3, 0.6, 0), (30, 90, 0.2, -0.2, 0), (22, 70, 0.1, 0.4, 25)]


@pytest.mark.parametrize("data", SOUND_RINGS)
def test_a_sound_internal_pair_rolls_without_overlap_or_backlash(data):
    mesh = internal(*data)
    assert failed(mesh) == set()
    assert worst_in_ring(mesh, steps=8) < TOUCHING
    pinion, ring = (flank.outline() for flank in mesh.flanks)
    for nudge in (-0.01, 0.01):  # modules along the pitch circle, either way
        first, second = in_ring(pinion * np.exp(1j * nudge / mesh.pair.pinion.r), ring, *data[:2], mesh.pair.aw, 0.05)
        assert overlap(first, second, ring_body) > 0.005


@pytest.mark.parametrize("data", SOUND_RINGS[:3])
def test_a_ring_s_gap_is_what_its_cutter_sweeps(data):
    flank = internal(*data).flanks[1]
    ring, cutter = flank.gear, flank.gear.cutter
    radii = np.linspace(cutter.r - 0.3, cutter.ra, 40)
    angles = np.arccos(np.minimum(cutter.rb / radii, 1))
    alpha = math.radians(20)
    half = (math.pi / 2 + 2 * cutter.x * math.tan(alpha)) / cutter.z + math.tan(alpha) - alpha - np.tan(angles) + angles
    tooth = np.r_[1j * radii * np.exp(-1j * half), (1j * radii * np.exp(1j * half))[::-1]]
    turns = np.linspace(-0.7, 0.7, 1400)
    places = [
        (1j * ring.cutting_distance + tooth * np.exp(1j * t)) * np.exp(-1j * t * cutter.z / ring.z) for t in turns
    ]
    swept = shapely.union_all([disc(place) for place in places])
    fillet = flank.fillet * np.exp(1j * math.pi / ring.z)
    assert shapely.distance(shapely.points(xy(fillet)), swept.boundary).max() < 0.004
    assert depth(np.concatenate(places[::20]), ring_body(flank.outline() * np.exp(1j * math.pi / ring.z))) < TOUCHING


@pytest.mark.parametrize(
    ("z1", "z2", "check", "fails"),
    [
        (18, 60, "interference_pinion", True),
        (45, 60, "interference_pinion", False),
        (55, 60, "tip_interference", True),
        (50, 60, "tip_interference", False),
    ],
)
def test_the_teeth_overlap_exactly_when_a_running_check_fails(z1, z2, check, fails):
    mesh = internal(z1, z2, da2=58 if z1 == 18 else None)
    assert failed(mesh) - {"radial_assembly"} == ({check} if fails else set())
    assert (worst_in_ring(mesh) > TOUCHING) == fails


def test_a_pinion_too_tall_for_the_cutter_s_involute_strikes_the_ring_s_fillet():
    mesh = internal(40, 70, da1=42.44, cutter_teeth=14)
    assert failed(mesh) == {"interference_ring"}
    assert worst_in_ring(mesh) > TOUCHING


@pytest.mark.parametrize(("z1", "catches"), [(42, False), (51, True)])
def test_the_tips_catch_on_radial_assembly_exactly_when_that_check_fails(z1, catches):
    mesh = internal(z1, 60)
    assert failed(mesh) == ({"radial_assembly"} if catches else set())
    assert (worst_in_ring(mesh, np.linspace(0, mesh.pair.aw, 14), steps=4) > TOUCHING) == catches


def test_a_ring_whose_tips_lie_inside_its_base_circle_is_refused():
    with pytest.raises(DrawgearError, match="inside its base circle"):
        internal(12, 22)


@pytest.mark.parametrize(("z1", "x1", "beta"), [(20, 0, 0), (12, 0.4, 0), (25, -0.2, 20)])
def test_a_rack_rolls_without_overlap_or_backlash(z1, x1, beta):
    mesh = mesh_of(1, z1, math.inf, x1, 0, beta, sign=STRAIGHT)
    assert failed(mesh) == set()
    pinion, rack = (flank.outline() for flank in mesh.flanks)
    radius = z1 / 2 / math.cos(math.radians(beta))
    assert mesh.pair.aw == pytest.approx(radius + x1)

    def overlap_at(turn, nudge=0.0):
        above = 1j * (radius + x1) - rack + radius * (math.pi / z1 - turn) + nudge
        return overlap(pinion * np.exp(1j * turn), above)

    assert max(map(overlap_at, np.linspace(0, math.tau / z1, 12))) < TOUCHING
    assert min(overlap_at(0.05, -0.01), overlap_at(0.05, 0.01)) > 0.005


def test_a_rack_pair_is_the_limit_of_a_very_large_wheel():
    rack = mesh_of(2, 15, math.inf, 0.3, sign=STRAIGHT).pair
    large = mesh_of(2, 15, 3_000_000, 0.3, sliding="kinematic").pair
    for name in ("alpha_w", "eps_alpha", "l_b1", "l_b2", "lambda1_root", "lambda2_root", "theta_pole", "clearance"):
        assert getattr(rack, name) == pytest.approx(getattr(large, name), rel=1e-4), name


def test_an_internal_pair_s_sliding_and_pressure_follow_from_the_speeds_of_the_contact_point():
    pair = internal(20, 60, 0.1, 0.3, sliding="kinematic").pair
    at = 1.3
    point = 1j * pair.rw(pair.wheel) + at * np.exp(1j * pair.alpha_w)  # about the ring's centre
    tangent = 1j * np.exp(1j * pair.alpha_w)
    first = (1j * (point - 1j * pair.aw) / tangent).real
    second = (1j * point / 3 / tangent).real
    assert (pair.lambda1(at), pair.lambda2(at)) == pytest.approx((1 - second / first, 1 - first / second))
    assert pair.theta(at) == pytest.approx(1 / abs(first) - 1 / abs(3 * second))
