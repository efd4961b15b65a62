"""The basic rack, in its normal section and in modules."""

import math
from dataclasses import astuple, dataclass

import numpy as np

from drawgear.core.numeric import Points

STANDARD_RHO = 0.38
_CORNER_POINTS = 12


@dataclass(frozen=True)
class Rack:
    alpha: float = math.radians(20)
    ha: float = 1.0
    c: float = 0.25
    rho: float = STANDARD_RHO

    @property
    def depth(self) -> float:
        """From the datum line to the cutting tip."""
        return self.ha + self.c

    @property
    def hl(self) -> float:
        """From the datum line to where the straight flank ends: hl = ha + c − ρ (1 − sin α)."""
        return self.depth - self.rho * (1 - math.sin(self.alpha))

    @property
    def corner_centre(self) -> complex:
        """Centre of the rounded corner; x from the middle of a gap, y from the datum line, away from the blank."""
        height = self.rho - self.depth
        along = math.pi / 4 - height * math.tan(self.alpha) + self.rho / math.cos(self.alpha)
        return complex(along, height)

    @property
    def is_standard(self) -> bool:
        """Whether this is the rack of GOST 13755-81."""
        return all(map(math.isclose, astuple(self), astuple(Rack())))

    def profile(self, teeth: int) -> Points:
        """The cutting edge from mid-gap at x = 0 over whole pitches, tips down, the datum line at y = 0."""
        normals = np.linspace(self.alpha, math.pi / 2, _CORNER_POINTS)
        corner = self.corner_centre - self.rho * np.exp(1j * normals)
        flank = np.r_[math.pi / 2 - corner[::-1], corner]
        tooth = np.r_[flank, math.pi - flank[::-1].conj()]
        edge = (tooth + math.pi * np.arange(teeth)[:, None]).ravel()
        return np.r_[1j * self.depth, edge, math.pi * teeth + 1j * self.depth]

    def results(self) -> dict[str, float]:
        alpha = round(math.degrees(self.alpha), 12)
        return {"alpha": alpha, "ha": self.ha, "c": self.c, "rho": self.rho}
