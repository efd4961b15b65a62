"""The drawn outlines, rolled together with no help from the path that made them."""

import io
import math
from functools import cache
from pathlib import Path

import ezdxf
import numpy as np
import pytest
from scipy.interpolate import CubicSpline
from scipy.optimize import minimize_scalar

from tests.support.pairs import turn_through_a_pitch
from tests.support.random_non_involute import variant_text
from tests.support.variants import rendering_of

SAMPLES = Path(__file__).parents[3] / "samples"
TEXTS = {
    name: (SAMPLES / f"{name}.toml").read_text(encoding="utf-8")
    for name in ("equal-strength", "equal-strength-modified", "cycloidal")
}
TEXTS |= {f"seed {seed}": variant_text(seed) for seed in (1, 2, 3)}


@cache
def drawn(name):
    rendering = rendering_of(TEXTS[name])
    makers = rendering.makers()
    outlines = []
    for member in ("pinion", "wheel"):
        (line,) = ezdxf.read(io.StringIO(makers[f"{member}.dxf"]().decode())).modelspace()
        outlines.append(np.array([complex(x, y) for x, y in line.get_points("xy")]))
    return rendering.calculation.results, outlines


class Flank:
    """The right flank of the tooth on +y, as its clockwise angle against the radius, above the mate's tip."""

    def __init__(self, outline, z, lowest):
        radii, angles = np.abs(outline), np.arctan2(outline.real, outline.imag)
        rising = (angles > 0) & (angles < math.pi / z) & (radii > lowest - 1e-6) & (radii > np.roll(radii, 1) + 1e-6)
        self.radii = radii[rising]
        self.angle = CubicSpline(self.radii, angles[rising])

    def curvature(self, r):
        slope, bend = self.angle(r, 1), self.angle(r, 2)
        return -(2 * slope + r * bend + r**2 * slope**3) / (1 + (r * slope) ** 2) ** 1.5


class Simulation:
    """The pinion at the origin turns clockwise and pushes the wheel above it."""

    def __init__(self, name):
        self.results, outlines = drawn(name)
        path, self.aw = self.results["path"], self.results["mesh"]["aw"]
        self.rw1 = self.results["pinion"]["dw"] / 2
        ends = [at * np.exp(1j * math.radians(alpha)) for at, alpha in zip(path["l"], path["alpha"], strict=True)]
        self.first = Flank(outlines[0], self.results["pinion"]["z"], abs(ends[0] + 1j * self.rw1))
        self.second = Flank(outlines[1], self.results["wheel"]["z"], abs(ends[-1] - 1j * (self.aw - self.rw1)))

    def contact(self, s, moved=0.0):
        """The wheel's angle, the point of contact and its radius on the wheel."""
        turn = s / self.rw1 - self.first.angle(self.rw1)
        centre = 1j * (self.aw + moved)

        def point(r):
            return 1j * r * np.exp(-1j * (self.first.angle(r) + turn))

        def pushed(r):
            seen = centre - point(r)
            off_flank = not self.second.radii[0] <= abs(seen) <= self.second.radii[-1]
            return -9 if off_flank else -np.arctan2(seen.real, seen.imag) + self.second.angle(abs(seen))

        radii = self.first.radii
        best = int(np.argmax([pushed(r) for r in radii]))
        found = minimize_scalar(lambda r: -pushed(r), bounds=radii[[best - 1, best + 1]], options={"xatol": 1e-9})
        return -found.fun, point(found.x), abs(centre - point(found.x))

    def ratio(self, s, moved=0.0, step=0.05):
        return 2 * step / self.rw1 / (self.contact(s + step, moved)[0] - self.contact(s - step, moved)[0])

    def rows(self):
        path = self.results["path"]
        return [{name: column[index] for name, column in path.items()} for index in (6, 16, 28, 52, 64, 74)]


@pytest.mark.parametrize("name", TEXTS)
def test_whole_teeth_neither_overlap_nor_rattle(name):
    results, outlines = drawn(name)
    mesh = results["mesh"]
    depth, gap = turn_through_a_pitch(*outlines, results["pinion"]["z"], results["wheel"]["z"], mesh["aw"], steps=8)
    assert max(depth, gap) < 1e-3 * mesh["m"]


@pytest.mark.parametrize("name", TEXTS)
def test_the_ratio_is_constant(name):
    rolled = Simulation(name)
    u = rolled.results["wheel"]["z"] / rolled.results["pinion"]["z"]
    assert [rolled.ratio(row["s"]) for row in rolled.rows()] == pytest.approx([u] * 6, rel=2e-4)


def measured_stress(rolled, s, force, b):
    _, point, on_wheel = rolled.contact(s)
    curvature = rolled.first.curvature(abs(point)) + rolled.second.curvature(on_wheel)
    from_pole = point - 1j * rolled.rw1
    return 0.418 * math.sqrt(force * 210000 * curvature * abs(from_pole / from_pole.real) / b)


def test_the_measured_curvatures_give_the_prescribed_stress():
    rolled = Simulation("equal-strength")
    force = 100e3 / (1111.1 * math.pi / 30) / 0.050
    assert [measured_stress(rolled, row["s"], force, 36) for row in rolled.rows()] == pytest.approx(
        [1000] * 6, rel=0.01
    )


def test_the_modified_form_eases_to_the_stress_of_the_ends():
    rolled = Simulation("equal-strength-modified")
    force = 100e3 / (4000 * math.pi / 30) / 0.040
    s = rolled.results["path"]["s"]
    found = [measured_stress(rolled, s[index], force, 23.44) for index in (2, 20, 30, 50, 60, 78)]
    near_end = 750 + 250 * math.sin(math.pi / 2 * 3 * 2 / 40) ** 2  # 2 of 40 steps into the outer third
    assert found == pytest.approx([near_end, 1000, 1000, 1000, 1000, near_end], rel=0.01)


@pytest.mark.parametrize("name", ["equal-strength", "cycloidal"])
def test_moving_the_centres_confirms_the_indices(name):
    rolled = Simulation(name)
    moved = 0.002 * rolled.results["mesh"]["m"]
    for row in rolled.rows():
        s = row["s"]
        change = 100 * (rolled.ratio(s, moved) / rolled.ratio(s) - 1) / moved
        assert change == pytest.approx(row["k_i"], rel=0.03)
        (angle, point, _), (lagging, *_) = rolled.contact(s), rolled.contact(s, moved)
        from_pole = point - 1j * rolled.rw1
        arm = (rolled.aw - rolled.rw1) * abs(from_pole.real / from_pole)  # of the normal about the wheel's centre
        assert (angle - lagging) * arm / moved == pytest.approx(row["k_delta"], rel=0.01)
