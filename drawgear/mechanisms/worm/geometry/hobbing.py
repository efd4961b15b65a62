"""The wheel's tooth as a hob of the worm's shape leaves it, in any plane across the wheel's axis."""

from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats
from drawgear.mechanisms.worm.geometry.thread import Thread

# Shares of a point's way through the hob; closer at the ends, where the hob's corner cuts.
_PASSAGE = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 401))


@dataclass(frozen=True)
class Hobbing:
    """A point of the blank survives if it stays inside one gap of the hob all its way through it."""

    thread: Thread
    aw: float
    r2: float  # the wheel's reference radius, which rolls on the hob

    def flanks(self, radius: Floats, aside: Floats | float = 0.0) -> tuple[Floats, Floats]:
        """The angles of both flanks from the tooth's middle, at those radii and distances from the middle plane."""
        thread = self.thread
        radius = np.asarray(radius)[..., None]
        offset = np.asarray(aside)[..., None]
        turn = thread.passage(self.aw, radius, offset) * _PASSAGE
        above_axis = self.aw - radius * np.cos(turn)
        place, half_gap = thread.hob_gap(radius * np.sin(turn), np.hypot(above_axis, offset))
        drift = place - self.r2 * turn - thread.advance * np.arctan2(offset, above_axis)
        return (-half_gap - drift).max(axis=-1) / self.r2, (half_gap - drift).min(axis=-1) / self.r2

    def thickness(self, radius: Floats, aside: Floats | float = 0.0) -> Floats:
        """Along the circle; negative where the tooth has come to a point below it."""
        left, right = self.flanks(radius, aside)
        return radius * (right - left)
