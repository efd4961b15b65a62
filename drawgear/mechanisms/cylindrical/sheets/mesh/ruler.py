"""The line of action on the paper, shortened by a break where N1 or N2 is too far away."""

from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.pair import Pair
from drawgear.layout.annotation.dimensions import zigzag

BREAK_TO_END = 22.0  # mm of paper from a break to the point N beyond it


@dataclass(frozen=True)
class Ruler:
    """Paper x of the pole and of N1 and N2 as drawn. Beyond a break the scale is the same, but shifted."""

    pair: Pair
    scale: float
    pole: float
    n1: float
    n2: float

    def x(self, at: float) -> float:
        """Of the point at l = `at`, on the pole's side of any break."""
        return float(self.pole + self.scale * at)

    @property
    def broken(self) -> tuple[bool, bool]:
        return self.n1 > self.x(-self.pair.n1p) + 1e-6, self.n2 < self.x(self.pair.pn2) - 1e-6

    @property
    def breaks(self) -> list[float]:
        places = self.n1 + BREAK_TO_END, self.n2 - BREAK_TO_END
        return [x for x, broken in zip(places, self.broken, strict=True) if broken]

    def level(self, y: float) -> Points:
        """A horizontal line from N1 to N2, with the breaks."""
        marks = [zigzag(complex(x, y), 1) for x in self.breaks]
        return np.concatenate([[complex(self.n1, y)], *marks, [complex(self.n2, y)]])

    def samples(self) -> tuple[Floats, Floats]:
        """Paper x and l from just after N1 to just before N2, with nan in each break."""
        shortest = np.geomspace(1e-5, 0.02, 24)
        x = self.n1 + (self.n2 - self.n1) * np.r_[shortest, np.linspace(0.025, 0.975, 160), 1 - shortest[::-1]]
        at = (x - self.pole) / self.scale
        if self.broken[0]:
            at = np.where(x < self.n1 + BREAK_TO_END, (x - self.n1) / self.scale - self.pair.n1p, at)
        if self.broken[1]:
            at = np.where(x > self.n2 - BREAK_TO_END, (x - self.n2) / self.scale + self.pair.pn2, at)
        for place in self.breaks:
            at[np.abs(x - place) < max(2.5, (self.n2 - self.n1) / 300)] = np.nan
        return x, at
