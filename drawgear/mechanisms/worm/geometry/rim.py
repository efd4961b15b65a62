"""The rim of a worm wheel: its width, its largest diameter and the tips of its teeth off the middle plane."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from drawgear.mechanisms.gears.spatial import LEAST_TIP_THICKNESS, round_down, size_step
from drawgear.mechanisms.worm.geometry.hobbing import Hobbing

_SECTIONS = 17  # across half the rim


def width_share(z1: int) -> float:
    """The handbooks' limit on b2 / da1."""
    return 0.75 if z1 < 4 else 0.67


@dataclass(frozen=True)
class Rim:
    hobbing: Hobbing
    throat_radius: float
    width: float
    diameter: float

    @property
    def throat_diameter(self) -> float:
        return 2 * (self.hobbing.aw - self.throat_radius)

    @cached_property
    def edge_tip(self) -> float:
        """The least thickness of the tips over the whole rim, in modules; 0 where they are pointed."""
        aw = self.hobbing.aw
        corner = math.sqrt(max(self.throat_radius**2 - (aw - self.diameter / 2) ** 2, 0))
        aside = np.r_[np.linspace(0, self.width / 2, _SECTIONS), min(corner, self.width / 2)]
        hollow = aw - np.sqrt(np.maximum(self.throat_radius**2 - aside**2, 0))
        thickness = self.hobbing.thickness(np.minimum(hollow, self.diameter / 2), aside)
        return max(float(thickness.min()) / self.hobbing.thread.m, 0.0)

    def rounded(self) -> "Rim":
        """With the next round diameter down, but not below the throat's."""
        return self._turned_to(round_down(self.diameter, self.hobbing.thread.m))

    def sound(self) -> "Rim":
        """Turned down by round steps until its tips are thick enough, or no hollow is left."""
        rim = self.rounded()
        while rim.edge_tip < LEAST_TIP_THICKNESS and rim.diameter > rim.throat_diameter:
            rim = rim._turned_to(rim.diameter - size_step(self.hobbing.thread.m))
        return rim

    def _turned_to(self, diameter: float) -> "Rim":
        return replace(self, diameter=max(round(diameter, 9), self.throat_diameter))
