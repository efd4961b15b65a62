"""The laws of motion, as the share f(k) of the stroke made after the share k of the phase."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats

Shares = tuple[Floats, Floats, Floats]  # f, df/dk, d²f/dk²


@dataclass(frozen=True)
class Law:
    name: str
    shares: Callable[[Floats], Shares]
    speed: float  # the largest s′·Φ/h
    acceleration: float  # the largest s″·Φ²/h

    @property
    def has_shocks(self) -> bool:
        """Its speed jumps at both ends of the phase."""
        return math.isinf(self.acceleration)


def _uniform(k: Floats) -> Shares:
    return k, np.ones_like(k), np.zeros_like(k)


def _parabolic(k: Floats) -> Shares:
    first = k <= 0.5
    f = np.where(first, 2 * k**2, 1 - 2 * (1 - k) ** 2)
    return f, 4 * np.minimum(k, 1 - k), np.where(first, 4.0, -4.0)


def _harmonic(k: Floats) -> Shares:
    angle = math.pi * k
    return (1 - np.cos(angle)) / 2, math.pi / 2 * np.sin(angle), math.pi**2 / 2 * np.cos(angle)


def _cycloidal(k: Floats) -> Shares:
    angle = math.tau * k
    return k - np.sin(angle) / math.tau, 1 - np.cos(angle), math.tau * np.sin(angle)


def _cubic(k: Floats) -> Shares:
    return 3 * k**2 - 2 * k**3, 6 * k * (1 - k), 6 - 12 * k


def _polynomial(k: Floats) -> Shares:
    f = 10 * k**3 - 15 * k**4 + 6 * k**5
    return f, 30 * k**2 * (1 - k) ** 2, 60 * k * (1 - k) * (1 - 2 * k)


LAWS = {
    law.name: law
    for law in (
        Law("uniform", _uniform, 1.0, math.inf),
        Law("parabolic", _parabolic, 2.0, 4.0),
        Law("harmonic", _harmonic, math.pi / 2, math.pi**2 / 2),
        Law("cycloidal", _cycloidal, 2.0, math.tau),
        Law("cubic", _cubic, 1.5, 6.0),
        Law("polynomial", _polynomial, 1.875, 10 / math.sqrt(3)),
    )
}
