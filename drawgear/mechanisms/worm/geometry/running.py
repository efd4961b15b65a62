"""A worm pair in motion: its efficiency and its speeds."""

from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Real


def efficiency(gamma: Real, phi: float) -> Real:
    """With the worm driving: η = tan γ / tan(γ + φ).

    >>> round(float(efficiency(np.radians(30), np.radians(15))), 5)
    0.57735
    """
    return np.tan(gamma) / np.tan(gamma + phi)


def back_efficiency(gamma: Real, phi: float) -> Real:
    """With the wheel driving: η = tan(γ − φ) / tan γ, and 0 where the pair locks."""
    return np.maximum(np.tan(gamma - phi) / np.tan(gamma), 0.0)


@dataclass(frozen=True)
class Speeds:
    """n in rpm; v in m/s, on the reference cylinders."""

    n1: float
    n2: float
    v1: float
    v2: float
    vs: float
