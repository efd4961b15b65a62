"""The imaginary wheel with which a bevel gear rolls while it is cut."""

import math
from dataclasses import dataclass

from drawgear.mechanisms.bevel.geometry.pair import BevelGear


@dataclass(frozen=True)
class CrownWheel:
    """A flat one has a plane for its pitch surface; a flat-topped one has its tips in a plane."""

    gear: BevelGear
    flat_topped: bool

    @property
    def delta(self) -> float:
        return math.pi / 2 - self.gear.theta_f if self.flat_topped else math.pi / 2

    @property
    def sigma(self) -> float:
        """Between its axis and the blank's."""
        return self.delta + self.gear.delta

    @property
    def z(self) -> float:
        """Seldom a whole number."""
        return self.gear.z * math.sin(self.delta) / math.sin(self.gear.delta)

    @property
    def roll_ratio(self) -> float:
        """Turns of the blank for one of the wheel."""
        return self.z / self.gear.z
