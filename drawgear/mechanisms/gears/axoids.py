"""The screw axis of two shafts on skew axes, and the hyperboloids that it sweeps about them.

In the frame of every skew pair the common perpendicular is z, and the wheel's axis is y.
The pinion's axis lies at z = distance, turned clockwise from y by Σ as seen from above.
"""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats

UP = np.array([0.0, 0.0, 1.0])


def level(angle: float) -> Floats:
    """The unit vector square to the common perpendicular, at that angle from the wheel's axis."""
    return np.array([math.sin(angle), math.cos(angle), 0.0])


@dataclass(frozen=True)
class Axoids:
    """From the sum of two rotations about skew axes; mm and radians, 0 < Σ < π.

    >>> axoids = Axoids(distance=100, sigma=math.pi / 2, u=2)
    >>> round(axoids.r1, 3), round(math.degrees(axoids.delta1), 3)
    (20.0, 26.565)
    """

    distance: float
    sigma: float
    u: float

    @property
    def delta1(self) -> float:
        """Between the screw axis and the pinion's."""
        return math.atan2(math.sin(self.sigma), self.u + math.cos(self.sigma))

    @property
    def delta2(self) -> float:
        return self.sigma - self.delta1

    @property
    def r1(self) -> float:
        """The throat radius; negative when the screw axis passes beyond the pinion's."""
        cosine = math.cos(self.sigma)
        return self.distance * (1 + self.u * cosine) / (1 + 2 * self.u * cosine + self.u**2)

    @property
    def r2(self) -> float:
        return self.distance - self.r1

    @property
    def screw_parameter(self) -> float:
        """The slide along the screw axis for one radian of relative turn."""
        return self.distance * math.sin(self.delta1) * math.sin(self.delta2) / math.sin(self.sigma)

    def results(self) -> dict[str, float]:
        return {
            "r1": self.r1,
            "r2": self.r2,
            "delta1": math.degrees(self.delta1),
            "delta2": math.degrees(self.delta2),
            "screw_parameter": self.screw_parameter,
        }
