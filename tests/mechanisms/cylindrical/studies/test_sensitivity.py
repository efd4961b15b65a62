"""The four-bar, against the involute's closed forms and against real cycloids brought into contact."""

import math

import numpy as np
import pytest
from scipy.optimize import fsolve

from drawgear.core.errors import DrawgearError
from drawgear.mechanisms.cylindrical.studies.geometry.sensitivity import CentreDistanceStudy, Moved, Sensitivity
from drawgear.mechanisms.gears.four_bar import INDICES, Linkage
from drawgear.mechanisms.gears.path_points import PathPoints
from tests.support.pairs import mesh_of, turn_through_a_pitch

PAIRS = [(8, 20, 40), (16, 12, 18, 0.643, 0.35), (3, 12, 60, 0.1, 0, 30), (1, 50, 17, -0.3, 0.2)]


@pytest.mark.parametrize("delta_aw", [0, 1e-7, -1e-7])
@pytest.mark.parametrize("gear", PAIRS)
def test_the_involute_gives_its_closed_forms(gear, delta_aw):
    mesh = mesh_of(*gear)
    pair, found = mesh.pair, Sensitivity.of_involute(mesh, delta_aw)
    aw, sine, tangent, at = pair.aw, math.sin(pair.alpha_w), math.tan(pair.alpha_w), found.linkage.at
    expected = {
        "k_i": 0,
        "k_delta": sine,
        "k_sw": tangent,
        "k_alpha": 180 / (math.pi * aw * tangent),
        "k_fr": 100 / (aw * sine**2),
        # N1N2 grows by Δaw / sin αw, the pinion's roll by rb1 Δα, and an involute's arc by ρ dρ / rb.
        "k_s1": (pair.n1p + at) / (aw * tangent),
        "k_s2": (pair.pn2 - at) * (1 / sine - pair.pinion.rb / (aw * tangent)) / pair.wheel.rb,
    }
    for name in INDICES:
        assert found.local[name] == pytest.approx(expected[name] + 0 * at, rel=1e-5, abs=1e-6), name
    assert found.k_eps == pytest.approx(-1 / (pair.pb * sine), rel=1e-5)
    assert found.eps_alpha == pytest.approx(mesh.eps_usable)
    assert not found.singular
    assert not found.not_conjugate


@pytest.mark.parametrize("delta_aw", [6, -3])
@pytest.mark.parametrize(("rho1", "rho2"), [(32.63, 98.03), (-70, 30)])
def test_a_large_error_keeps_every_link_its_length(rho1, rho2, delta_aw):
    solved = Linkage(500, 9, -20, 0.7, rho1, rho2).displaced(delta_aw)
    n1, n2 = (-20 - rho1) * np.exp(0.7j), (-20 + rho2) * np.exp(0.7j)
    by_coupler = n1 + (rho1 + rho2) * np.exp(1j * (0.7 + solved.d_alpha))
    by_rocker = (450 + delta_aw) * 1j + (n2 - 450j) * np.exp(-1j * solved.lag)
    assert abs(by_coupler - by_rocker) < 1e-9
    assert abs(solved.d_alpha) < 0.3


class Cycloids:
    """Traced by a circle of radius |g| that rolls inside the wheel (g > 0) or inside the pinion (g < 0)."""

    R1, R2 = 32.0, 64.0

    def __init__(self, g):
        self.g = g

    def carried(self, s):
        """The point of contact after the pitch circles have rolled by s."""
        return 1j * self.g * (1 - np.exp(1j * s / self.g))

    def pinion(self, s):
        return (self.carried(s) + 1j * self.R1) * np.exp(1j * s / self.R1)

    def wheel(self, s):
        return (self.carried(s) - 1j * self.R2) * np.exp(-1j * s / self.R2)

    def row(self, s):
        """L, α in degrees, ρ1 and ρ2, by differences along the curves."""
        point, radii = self.carried(s), []
        normal = point / math.copysign(abs(point), s)
        for curve, turn, side in ((self.pinion, -s / self.R1, -1), (self.wheel, s / self.R2, 1)):
            a, b, c = curve(s + np.array([-0.005, 0, 0.005])) * np.exp(1j * turn)
            bend = ((a - 2 * b + c) / normal).real
            radii.append(side * abs((c - a) / 2) ** 2 / bend if abs(bend) > 1e-12 else math.inf)
        return math.copysign(abs(point), s), math.degrees(np.angle(normal)), *radii

    def touch(self, s, delta):
        """With the pinion turned by s: both profiles' parameters in contact, the wheel's turn, the normal's angle."""

        def tangent(curve, t):
            return (curve(t + 1e-4) - curve(t - 1e-4)) / 2e-4

        def misfit(unknown):
            first, second = np.exp(-1j * s / self.R1), np.exp(1j * unknown[2])
            gap = self.pinion(unknown[0]) * first - self.wheel(unknown[1]) * second - 1j * (self.R1 + self.R2 + delta)
            return (
                gap.real,
                gap.imag,
                (tangent(self.pinion, unknown[0]) * first / (tangent(self.wheel, unknown[1]) * second)).imag,
            )

        t1, t2, turn = fsolve(misfit, [s, s, s / self.R2], xtol=1e-12, full_output=True)[0]
        return t1, t2, turn, np.angle(tangent(self.pinion, t1) * np.exp(-1j * s / self.R1) / 1j)


# With g = −16 the pinion's flank is a radial line, whose ρ is infinite.
@pytest.mark.parametrize(("g", "s"), [(-12.8, -9), (-16, -7), (25.6, 10)])
def test_local_indices_agree_with_real_cycloids(g, s):
    pair, delta = Cycloids(g), 1e-4
    at, alpha, rho1, rho2 = pair.row(s)
    linkage = Linkage(96, 2, at, math.radians(alpha), rho1, rho2)
    t1, t2, turn, normal = pair.touch(s, delta)
    ratio = 0.2 / pair.R1 / (pair.touch(s + 0.1, delta)[2] - pair.touch(s - 0.1, delta)[2])

    def travel(curve, t):
        return math.copysign(abs(curve(t) - curve(s)), abs(curve(t)) - abs(curve(s)))

    changes = {
        "k_i": 100 * (ratio / 2 - 1),
        "k_s1": travel(pair.pinion, t1),
        "k_s2": travel(pair.wheel, t2),
        "k_sw": s - turn * pair.R2,
        "k_alpha": math.degrees(normal) - alpha,
        "k_fr": 100 * (math.tan(normal) / math.tan(math.radians(alpha)) - 1),
    }
    assert linkage.conjugate
    for name, change in changes.items():
        assert linkage.displaced(delta).indices[name] == pytest.approx(change / delta, rel=0.003, abs=0.003), name


def cycloidal(delta_aw, extra=()):
    rows = [Cycloids(-12.8 if s < 0 else 25.6).row(s) for s in np.linspace(-9, 10, 40)]
    points = PathPoints("", *zip(*sorted([*rows, *extra]), strict=True))
    return Sensitivity.of_path(mesh_of(4, 16, 32).pair, points, delta_aw)


def test_contact_ratio_and_its_index_agree_with_real_cycloids():
    delta, pitch = 1e-4, 4 * math.pi
    entry = fsolve(lambda s: Cycloids(-12.8).touch(s[0], delta)[1] + 9, -9, epsfcn=1e-8)[0]
    leave = fsolve(lambda s: Cycloids(25.6).touch(s[0], delta)[0] - 10, 10, epsfcn=1e-8)[0]
    assert cycloidal(delta).eps_alpha == pytest.approx(19 / pitch, rel=1e-3)
    assert cycloidal(delta).k_eps == pytest.approx((leave - entry - 19) / pitch / delta, rel=0.003)


@pytest.mark.parametrize("delta_aw", [0, 0.05, -0.05])
def test_a_cycloids_pole_is_singular_and_no_fault_of_the_error(delta_aw):
    found = cycloidal(delta_aw, extra=[(0, 0, 0, 0)])
    assert (0, list(INDICES)) in found.singular
    assert all(abs(at) < 0.5 for at, _ in found.singular)
    assert [name for name in INDICES if not np.isfinite(found.spread(name)).all()] == ["k_alpha", "k_fr"]


def path_of(*rows):
    return Sensitivity.of_path(mesh_of(10, 10, 90).pair, PathPoints("", *zip(*rows, strict=True)), 0)


def test_only_the_radial_force_is_singular_at_zero_pressure_angle():
    assert path_of((-9, 10, 20, 50), (-5, 0, 20, 50), (4, 10, 20, 50)).singular == [(-5, ["k_fr"])]


def test_the_mean_is_along_the_path_however_the_points_crowd():
    n1p, pn2 = (radius * math.sin(math.radians(20)) for radius in (50, 450))
    spread = path_of(*((at, 20, n1p + at, pn2 - at) for at in (-10, -9.9, -9.8, -9.7, 10))).spread("k_s1")
    assert spread.mean == pytest.approx((spread.min + spread.max) / 2)


def test_points_that_break_euler_savary_are_named():
    assert path_of((-21, 44.3, 40, 98.03), (-20, 44.3, 32.63, 98.03), (20, 44.3, 32.63, 98.03)).not_conjugate == [
        -21,
        20,
    ]


def test_the_moved_involute_pair_agrees_with_its_outlines():
    mesh = mesh_of(2, 20, 30)
    moved = Moved.of(mesh, 0.4)
    _, gap = turn_through_a_pitch(*(flank.outline() for flank in mesh.flanks), 20, 30, 50.4, steps=3)
    assert moved.backlash == pytest.approx(2 * gap, abs=0.001)
    tips = sum(
        z * (math.tan(math.acos(z * math.cos(math.radians(20)) / (z + 2))) - math.tan(moved.alpha_w)) for z in (20, 30)
    )
    assert moved.eps_alpha == pytest.approx(tips / math.tau) == pytest.approx(moved.eps_usable)


@pytest.mark.parametrize("delta_aw", [500, 6, -4, -30, -500])
def test_an_error_that_parts_or_buries_the_teeth_is_refused(delta_aw):
    with pytest.raises(DrawgearError, match=r"sensitivity\.delta_aw.*four-bar cannot close"):
        CentreDistanceStudy.of(mesh_of(2, 20, 30), delta_aw)
