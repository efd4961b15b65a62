"""Force closure: the spring, the weight or the fluid that keeps the follower on the cam."""

import math
from dataclasses import dataclass

from drawgear.core.numeric import Real
from drawgear.mechanisms.cam.geometry.motion import Motion

RESERVE = 1.2  # the least closing force over the largest inertia force
PRELOAD_STROKES = 2  # the spring's first compression, in strokes: its force then grows by a half
GRAVITY = 9.81  # m/s²
AIR_PRESSURE = 0.4  # MPa; unless one is typed


@dataclass(frozen=True)
class Holding:
    """Forces in N. A rocker's closing force and mass are reduced to the end of its arm."""

    motion: Motion
    n: float  # rpm
    mass: float  # kg

    @property
    def omega(self) -> float:
        return math.pi * self.n / 30

    def inertia(self, dds: Real) -> Real:
        """−m·ω²·s″, positive when it lifts the follower off."""
        return -self.mass * self.omega**2 * dds / 1000

    @property
    def inertia_max(self) -> float:
        return self.inertia(-self.motion.separation)

    @property
    def force_needed(self) -> float:
        return RESERVE * self.inertia_max

    @property
    def force_min(self) -> float:
        """At s = 0."""
        return self.force_needed

    @property
    def force_max(self) -> float:
        """At s = h."""
        return self.force_min


@dataclass(frozen=True)
class Spring(Holding):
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


@dataclass(frozen=True)
class Weight(Holding):
    lean: float  # the largest angle of the follower's path from the upright

    @property
    def force_min(self) -> float:
        return self.mass * GRAVITY * math.cos(self.lean)


@dataclass(frozen=True)
class Fluid(Holding):
    pressure: float  # MPa

    @property
    def piston(self) -> float:
        """The diameter that gives the force needed, rounded up to a whole mm."""
        return float(math.ceil(math.sqrt(4 * self.force_needed / (math.pi * self.pressure))))

    @property
    def force_min(self) -> float:
        return self.pressure * math.pi * self.piston**2 / 4


def speed_under_weight(motion: Motion, lean: float) -> float:
    """The highest n, rpm, at which the follower's own weight holds it down with the reserve; its mass cancels."""
    return 30 / math.pi * math.sqrt(1000 * GRAVITY * math.cos(lean) / (RESERVE * motion.separation))
