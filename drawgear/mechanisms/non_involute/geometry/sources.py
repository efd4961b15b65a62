"""Paths of contact that are given: the cycloidal one, a file's, and an involute's to compare with."""

import math

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.gears.path_points import PathPoints
from drawgear.mechanisms.non_involute.geometry.path import Centrodes, Path

_STEEPEST = math.radians(70)
_STEPS = 2000  # of the arc rolled along a file's path
_LEVEL = math.radians(0.01)  # a path this flat at the pole has a corner there, as a cycloid's has
_LEAST_SUM = 34  # of teeth, for opposite shifts to free both gears of undercut


def cycloidal_path(centrodes: Centrodes, rolling: float) -> Path:
    """Arcs of two circles that roll inside the pitch circles, each that share of its radius: |L| = 2 g sin α."""
    inside_pinion, inside_wheel = (2 * rolling * radius for radius in centrodes.radii)

    def law(s: Floats) -> tuple[Floats, Floats, Floats]:
        diameter = np.where(s < 0, -inside_pinion, inside_wheel)
        return diameter * np.sin(s / diameter), s / diameter, 1 / diameter

    return Path(centrodes, law, -inside_pinion * _STEEPEST, inside_wheel * _STEEPEST)


def file_path(centrodes: Centrodes, points: PathPoints, key: str) -> Path:
    """α is a cubic spline of L; the radii of curvature follow from it."""
    from scipy.integrate import cumulative_trapezoid
    from scipy.interpolate import CubicSpline, PPoly

    at = np.array(points.at)
    alpha = np.radians(points.alpha)
    if not at[0] < 0 < at[-1] or (np.diff(at) <= 0).any() or (alpha < 0).any():
        raise refusal(key, "non_involute.bad_path", file=points.name)
    spline: PPoly = CubicSpline(at, alpha)
    pole = int(np.abs(at).argmin())
    if at[pole] == 0 and alpha[pole] < _LEVEL:
        spline = CubicSpline(at[: pole + 1], alpha[: pole + 1])
        beyond = CubicSpline(at[pole:], alpha[pole:])
        spline.extend(beyond.c, beyond.x[1:])
    dense = np.r_[np.linspace(at[0], 0, _STEPS)[:-1], np.linspace(0, at[-1], _STEPS)]
    rolled = cumulative_trapezoid(1 / np.cos(np.clip(spline(dense), 0, _STEEPEST)), dense, initial=0)
    rolled -= rolled[_STEPS - 1]

    def law(s: Floats) -> tuple[Floats, Floats, Floats]:
        distance = np.interp(s, rolled, dense)
        angle = np.where(np.abs(spline(distance)) < 1e-12, 0.0, spline(distance))
        return distance, angle, spline(distance, 1) * np.cos(angle)

    return Path(centrodes, law, float(rolled[0]), float(rolled[-1]))


def involute_path(centrodes: Centrodes) -> Path:
    """Of the standard pair of the same module and centre distance, with opposite shifts if they avoid undercut."""
    pair = Pair(Rack(), centrodes.m, centrodes.z1, centrodes.z2)
    if centrodes.z1 + centrodes.z2 >= _LEAST_SUM:
        shift = max(pair.pinion.x_min, 0) - max(pair.wheel.x_min, 0)
        pair = pair.shifted(shift, -shift)
    mesh = Mesh.of(pair)
    alpha = pair.rack.alpha

    def law(s: Floats) -> tuple[Floats, Floats, Floats]:
        return s * math.cos(alpha), np.full_like(s, alpha), np.zeros_like(s)

    return Path(centrodes, law, mesh.start / math.cos(alpha), mesh.end / math.cos(alpha))
