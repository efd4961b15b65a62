"""The thread and the wheel's teeth set in mesh, in true size: the pole is the origin and the wheel is above."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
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
        return -float(self.pair.thread.half_thickness(np.array(self.pair.dw1 / 2)))

    def gap(self, number: float) -> float:
        """The direction, from the wheel's centre, of the gap that takes that thread."""
        return -math.pi / 2 + (self.shift + number * self.pair.p) / self.pair.wheel.r

    def teeth(self, first_gap: int, last_gap: int) -> Points:
        """From left to right."""
        tooth = self.pair.tooth
        turns = np.exp(1j * (self.gap(0.5) - math.pi / 2 + self.pair.wheel.tau * np.arange(first_gap, last_gap)))
        return self.centre + np.r_[(turns[:, None] * tooth[:-1]).ravel(), turns[-1] * tooth[-1]]

    def threads(self, left: float, right: float, far_side: bool = False) -> Points:
        """From left to right. Across the axis the same threads are half a lead further on."""
        pair = self.pair
        shift = self.shift + (pair.pz / 2 % pair.p if far_side else 0)
        if isinstance(pair, GloboidPair):
            turn = cmath.rect(1, math.pi + (shift + pair.p / 2) / pair.wheel.r)
            edge = 1j * pair.aw + turn * pair.threads_about_wheel(pair.thread.wrapped_teeth // 2 + 2)
        else:
            first = math.floor((left - shift) / pair.p) - 1
            edge = pair.profile(first, math.ceil((right - shift) / pair.p) - first + 2) + shift
        edge = _between(edge, left, right)
        return self.axis + (edge.conj() if far_side else edge)


def _between(edge: Points, left: float, right: float) -> Points:
    """The one piece of a line that runs from one upright to the other."""
    end = int((edge.real >= right).argmax())
    start = int(np.flatnonzero(edge.real[:end] <= left)[-1])
    piece = edge[start : end + 1].copy()
    for index, inner, x in ((0, 1, left), (-1, -2, right)):
        step = piece[inner] - piece[index]
        piece[index] += step * (x - piece[index].real) / step.real
    return piece
