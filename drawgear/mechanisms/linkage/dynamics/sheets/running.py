"""The curves and figures of steady running, as the flywheel's sheet and the note name them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from drawgear.core.numeric import Floats
from drawgear.core.wording import Words
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Running


@dataclass(frozen=True)
class Roles:
    """One of the driving and the resisting moment is constant. Both are drawn positive, as the course does."""

    running: Running
    words: Words

    @property
    def is_engine(self) -> bool:
        return self.running.constant_moment < 0

    @property
    def varying(self) -> str:
        """The index of the moment that varies."""
        return self.words("dynamics.index.driving" if self.is_engine else "dynamics.index.resisting")

    @property
    def constant(self) -> str:
        return self.words("dynamics.index.resisting" if self.is_engine else "dynamics.index.driving")

    @property
    def sign(self) -> int:
        return 1 if self.is_engine else -1

    @property
    def moments(self) -> Floats:
        return self.sign * self.running.reduced.moment

    @property
    def works(self) -> Floats:
        return self.sign * self.running.load_work

    @property
    def inertia_name(self) -> str:
        return f"J_[{self.words('dynamics.index.reduced')}]"

    @property
    def flywheel_name(self) -> str:
        return f"J_[{self.words('dynamics.index.flywheel')}]"

    @property
    def mean_speed_name(self) -> str:
        return f"ω_[{self.words('dynamics.index.mean')}]"


def angle_digits(angles: tuple[float, float]) -> int:
    """Two decimals of a degree, or as many as tell the tangents apart."""
    upper, lower = map(math.degrees, angles)
    return next((places for places in range(2, 5) if upper - lower > 2 * 10**-places), 5)


def tangent_angles(running: Running, mu_j: float, mu_t: float) -> tuple[float, float]:
    """Of Wittenbauer's upper and lower tangent on the paper."""
    upper, lower = (math.atan(slope * mu_j / mu_t) for slope in running.slopes)
    return upper, lower


def speed_digits(running: Running) -> int:
    """Decimals that show the swing of the speed with three figures."""
    swing = max(running.true_delta, 1e-4) * running.omega
    return max(2 - math.floor(math.log10(swing)), 3)
