"""The thread and the wheel's teeth set in mesh, in true size: the pole is the origin and the wheel is above."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.mechanisms.worm.geometry.pair import WormPair


@dataclass(frozen=True)
class MiddlePlane:
    """The right flank of thread 0 passes through the pole and pushes the wheel anticlockwise."""

    pair: WormPair

    @property
    def centre(self) -> complex:
        """Of the wheel."""
        return 1j * self.pair.wheel.r

    @property
    def axis(self) -> complex:
        """The point of the worm's axis under the pole."""
        return -0.5j * self.pair.dw1

    @property
    def shift(self) -> float:
        """From the pole to the middle of thread 0."""
        return -self.pair.m * (math.pi / 4 - self.pair.x2 * math.tan(self.pair.rack.alpha))

    def gap(self, number: float) -> float:
        """The direction, from the wheel's centre, of the gap that takes that thread."""
        return -math.pi / 2 + (self.shift + number * self.pair.p) / self.pair.wheel.r

    def teeth(self, first_gap: int, last_gap: int) -> Points:
        """From left to right."""
        turn = cmath.rect(1, self.gap(0.5) - math.pi / 2)
        return self.centre + turn * self.pair.flank.teeth(first_gap, last_gap - first_gap)

    def threads(self, left: float, right: float, far_side: bool = False) -> Points:
        """From left to right. Across the axis the same threads are half a lead further on."""
        pair = self.pair
        shift = self.shift + (pair.pz / 2 % pair.p if far_side else 0)
        first = math.floor((left - shift) / pair.p)
        edge = pair.profile(first, math.ceil((right - shift) / pair.p) - first + 1) + shift
        ends = np.array([left, right]) + 1j * np.interp([left, right], edge.real, edge.imag)
        edge = np.r_[ends[0], edge[(edge.real > left) & (edge.real < right)], ends[1]]
        return self.axis + (edge.conj() if far_side else edge)

    def contact(self, roll: float) -> complex:
        """The point of the line of action where the wheel's flank has that radius of curvature."""
        alpha = self.pair.rack.alpha
        return cmath.rect(self.pair.wheel.r * math.sin(alpha) - roll, alpha)
