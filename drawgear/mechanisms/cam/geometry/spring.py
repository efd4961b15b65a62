"""The spring that keeps the follower on the cam."""

import math
from dataclasses import dataclass

from drawgear.core.numeric import Real
from drawgear.mechanisms.cam.geometry.motion import Motion

RESERVE = 1.2  # the least spring force over the largest inertia force
PRELOAD_STROKES = 2  # the spring's first compression, in strokes: its force then grows by a half


@dataclass(frozen=True)
class Spring:
    """Forces in N. A rocker's spring and mass are reduced to the centre of its roller."""

    motion: Motion
    n: float  # rpm
    mass: float  # kg

    @property
    def omega(self) -> float:
        return math.pi * self.n / 30

    @property
    def deceleration(self) -> float:
        """The largest −s″, mm/rad²."""
        motion = self.motion
        on_rise = motion.rise_law.acceleration / motion.rise**2
        on_fall = motion.fall_law.acceleration / motion.fall**2
        return motion.h * max(on_rise, on_fall)

    def inertia(self, dds: Real) -> Real:
        """−m·ω²·s″, positive when it lifts the follower off."""
        return -self.mass * self.omega**2 * dds / 1000

    @property
    def inertia_max(self) -> float:
        return self.inertia(-self.deceleration)

    @property
    def force_min(self) -> float:
        return RESERVE * self.inertia_max

    @property
    def preload(self) -> float:
        """Compression at s = 0, mm."""
        return PRELOAD_STROKES * self.motion.h

    @property
    def stiffness(self) -> float:
        """N/mm."""
        return self.force_min / self.preload

    @property
    def force_max(self) -> float:
        return self.stiffness * (self.preload + self.motion.h)
