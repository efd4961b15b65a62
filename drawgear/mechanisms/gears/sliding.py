"""The velocities of a skew pair at its design point, in the plane that touches both pitch surfaces."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Sliding:
    """β1 and β2 lie between the tooth line and each generator; they have one sign when the hands are the same.

    Both velocities have the same part square to the tooth line, and differ along it.
    """

    beta1: float
    beta2: float
    d1: float
    u: float
    n1: float | None

    @property
    def wheel_share(self) -> float:
        """v2 / v1."""
        return math.cos(self.beta1) / math.cos(self.beta2)

    @property
    def sliding_share(self) -> float:
        """vs / v1."""
        return math.sin(self.beta1 + self.beta2) / math.cos(self.beta2)

    @property
    def speeds(self) -> dict[str, float]:
        """n in rpm and v in m/s; empty without n1."""
        if self.n1 is None:
            return {}
        v1 = math.pi * self.d1 * self.n1 / 60000
        return {
            "n1": self.n1,
            "n2": self.n1 / self.u,
            "v1": v1,
            "v2": v1 * self.wheel_share,
            "vs": v1 * self.sliding_share,
        }
