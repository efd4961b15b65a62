"""Hertz's stress along a path, and the path along which it is prescribed."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.mechanisms.non_involute.geometry.path import Centrodes, Contacts, Path

HERTZ = 0.418  # for Poisson's ratio 0.3
EASED_SHARE = 1 / 3  # of each side of the path, over which the stress passes to that of the ends
_REACH = 1.6  # pitches, either way from the pole
_NEAR_POLE = 1e-3  # modules, within which the path is taken from its slope at the pole
_ANGLES = math.radians(0.5), math.radians(70)  # between which a flank is of use

Stress = Callable[[Any], Any]  # MPa at each s


@dataclass(frozen=True)
class Loading:
    force: float  # N, tangential
    modulus: float  # MPa, reduced
    b: float

    def stress(self, contacts: Contacts) -> Floats:
        """σ = 0.418 √(Ft E / (b ρ cos α)), with one pair in contact."""
        return HERTZ * np.sqrt(self.force * self.modulus * contacts.curvature / (self.b * np.cos(contacts.alpha)))

    def curvature_for(self, stress: Any) -> Any:
        """The (1/ρ1 + 1/ρ2) / cos α that gives that stress."""
        return (stress / HERTZ) ** 2 * self.b / (self.force * self.modulus)

    def least_stress(self, centrodes: Centrodes) -> float:
        """Of any profile at the pole, where Euler–Savary leaves only the angle free; it is least at 45°."""
        return HERTZ * math.sqrt(2 * centrodes.curvature * self.force * self.modulus / self.b)


def pole_angle(centrodes: Centrodes, loading: Loading, stress: float) -> float:
    """sin 2αw = (σmin / σ)².

    >>> pair = Centrodes(500, 12, 108)
    >>> round(math.degrees(pole_angle(pair, Loading(17189, 210000, 36), 1000)), 2)
    25.57
    """
    return math.asin(min((loading.least_stress(centrodes) / stress) ** 2, 1)) / 2


def eased_stress(middle: float, at_ends: float, start: float, end: float) -> Stress:
    """Level in the middle, then along half a cosine wave to the ends' own."""

    def stress(s: Any) -> Any:
        share = np.maximum(s / start, s / end)
        eased = np.clip((share - 1) / EASED_SHARE + 1, 0, 1)
        return middle + (at_ends - middle) * (1 - np.cos(np.pi * eased)) / 2

    return stress


def equal_strength_path(centrodes: Centrodes, loading: Loading, stress: Stress) -> Path:
    """Integrated outwards from the pole both ways, which is stable."""
    from scipy.integrate import solve_ivp

    alpha_w = pole_angle(centrodes, loading, float(stress(0.0)))
    pole_turning = _turning_at_pole(centrodes, alpha_w)
    near = _NEAR_POLE * centrodes.m

    def turning(s: Any, at: Any, alpha: Any) -> Any:
        # With k = 1/(ρ1 − L), Euler–Savary and Hertz make a quadratic in 1 + L k, whose root is 1 at the pole.
        savary = centrodes.curvature / np.sin(alpha)
        hertz = loading.curvature_for(stress(s)) * np.cos(alpha)
        root = (at * savary + np.sqrt((at * savary) ** 2 + 4 * np.abs(savary / hertz))) / 2
        return np.sin(alpha) * (root - 1) / at - 1 / centrodes.radii[0]

    def rates(s: float, state: Floats) -> list[float]:
        return [math.cos(state[1]), turning(s, *state)]

    def useless(_: float, state: Floats) -> float:
        return float((state[1] - _ANGLES[0]) * (_ANGLES[1] - state[1]))

    useless.terminal = True  # type: ignore[attr-defined]
    before, after = (
        solve_ivp(
            rates,
            (way * near, way * _REACH * centrodes.pitch),
            [way * near * math.cos(alpha_w), alpha_w + way * near * pole_turning],
            events=useless,
            dense_output=True,
            rtol=1e-9,
            atol=1e-12,
        )
        for way in (-1, 1)
    )

    def law(s: Floats) -> tuple[Floats, Floats, Floats]:
        at, alpha = np.where(s < 0, before.sol(np.minimum(s, -near)), after.sol(np.maximum(s, near)))
        outside = np.abs(s) >= near
        return (
            np.where(outside, at, s * math.cos(alpha_w)),
            np.where(outside, alpha, alpha_w + s * pole_turning),
            np.where(outside, turning(s, at, alpha), pole_turning),
        )

    return Path(centrodes, law, float(before.t[-1]), float(after.t[-1]))


def _turning_at_pole(centrodes: Centrodes, alpha: float) -> float:
    """dα/ds, from the derivatives of the two equations, which coincide at the pole itself."""
    first, second = centrodes.radii
    return (1 / second - 1 / first) * math.cos(alpha) ** 2 / (3 * math.cos(alpha) ** 2 - math.sin(alpha) ** 2)
