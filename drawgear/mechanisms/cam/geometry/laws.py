"""The laws of motion, as the share f(k) of the stroke made after the share k of the phase."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from drawgear.core.numeric import Floats

Shares = tuple[Floats, Floats, Floats]  # f, df/dk, d²f/dk²

TRAPEZOID_PEAK = 8 * math.pi / (math.pi + 2)
SINE_PEAK = 4 * math.pi**2 / (math.pi + 4)
RAMP = 1 / 8  # of the phase: the quarter wave with which both modified laws set off
_WAVE = 4 * math.pi


@dataclass(frozen=True)
class Law:
    name: str
    shares: Callable[[Floats], Shares]
    speed: float  # the largest s′·Φ/h
    acceleration: float  # the largest |s″|·Φ²/h
    breaks: tuple[float, ...] = (0.5,)  # the shares of the phase where s″ may jump
    ratio: float = 1.0  # of the acceleration to the deceleration

    @property
    def has_shocks(self) -> bool:
        """Its speed jumps at both ends of the phase."""
        return math.isinf(self.acceleration)

    @property
    def speeding(self) -> float:
        """The share of the phase, and of the stroke, over which the follower gains speed."""
        return 1 / (1 + self.ratio)

    def peaks(self) -> tuple[float, float]:
        """The largest acceleration and the largest deceleration, as multiples of h/Φ²."""
        return self.acceleration * min(self.ratio, 1), self.acceleration / max(self.ratio, 1)

    def skewed(self, ratio: float) -> "Law":
        """With its acceleration `ratio` times its deceleration: each half is stretched in both k and f.

        >>> LAWS["parabolic"].skewed(2).peaks()
        (6.0, 3.0)
        """
        if ratio == 1 or self.has_shocks:
            return self
        speeding = 1 / (1 + ratio)
        return replace(
            self,
            shares=partial(_joined_halves, self.shares, speeding),
            acceleration=self.acceleration * (1 + max(ratio, 1 / ratio)) / 2,
            breaks=(speeding,),
            ratio=ratio,
        )


def _joined_halves(first_half: Callable[[Floats], Shares], speeding: float, k: Floats) -> Shares:
    """The first half of a symmetric law up to k = `speeding`, and from there the same run backwards."""
    first = k <= speeding
    stretch = 2 * np.where(first, speeding, 1 - speeding)
    f, df, ddf = first_half(np.minimum(np.where(first, k, 1 - k) / stretch, 0.5))
    return np.where(first, stretch * f, 1 - stretch * f), df, np.where(first, ddf, -ddf) / stretch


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


def _polynomial_4567(k: Floats) -> Shares:
    f = 35 * k**4 - 84 * k**5 + 70 * k**6 - 20 * k**7
    return f, 140 * k**3 * (1 - k) ** 3, 420 * k**2 * (1 - k) ** 2 * (1 - 2 * k)


def _ramp(peak: float, k: Floats) -> Floats:
    """From rest, with f″ a quarter of a sine wave."""
    angle = _WAVE * k
    return peak * np.array([(angle - np.sin(angle)) / _WAVE**2, (1 - np.cos(angle)) / _WAVE, np.sin(angle)])


def _half_trapezoid(k: Floats) -> Shares:
    past = k - RAMP
    level = np.array([k / _WAVE - 1 / _WAVE**2 + past**2 / 2, 1 / _WAVE + past, np.ones_like(k)])
    left = 0.5 - k
    f, df, ddf = _ramp(TRAPEZOID_PEAK, left)
    easing = np.array([0.5 - 2 * left + f, 2 - df, ddf])
    f, df, ddf = np.select([k <= RAMP, left >= RAMP], [_ramp(TRAPEZOID_PEAK, k), TRAPEZOID_PEAK * level], easing)
    return f, df, ddf


def _half_sine(k: Floats) -> Shares:
    left = 0.5 - k
    angle = _WAVE * left / 3
    f = 0.5 - SINE_PEAK / _WAVE * (left + 9 / _WAVE * np.sin(angle))
    easing = np.array([f, SINE_PEAK / _WAVE * (1 + 3 * np.cos(angle)), SINE_PEAK * np.sin(angle)])
    f, df, ddf = np.where(k <= RAMP, _ramp(SINE_PEAK, k), easing)
    return f, df, ddf


LAWS = {
    law.name: law
    for law in (
        Law("uniform", _uniform, 1.0, math.inf),
        Law("parabolic", _parabolic, 2.0, 4.0),
        Law("harmonic", _harmonic, math.pi / 2, math.pi**2 / 2),
        Law("cycloidal", _cycloidal, 2.0, math.tau),
        Law("cubic", _cubic, 1.5, 6.0),
        Law("polynomial", _polynomial, 1.875, 10 / math.sqrt(3)),
        Law("modified-trapezoid", partial(_joined_halves, _half_trapezoid, 0.5), 2.0, TRAPEZOID_PEAK),
        Law("modified-sine", partial(_joined_halves, _half_sine, 0.5), SINE_PEAK / math.pi, SINE_PEAK),
        Law("polynomial-4567", _polynomial_4567, 35 / 16, 84 / math.sqrt(125)),
    )
}
