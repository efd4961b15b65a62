"""The axis of the charts: the line of action at a round scale, with a break where N1 or N2 is far away."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.gear import EXTERNAL
from drawgear.geometry.mesh import Mesh
from drawgear.layout.annotation.dimensions import zigzag
from drawgear.layout.charts.factors import round_factor

# Shares of the axis.
_BEYOND_BREAK = 0.08
_LEAST_PATH = 0.16
_MOST_PATH = 0.72
_LEAST_USED = 0.6
_OPEN_END = 0.4  # past B2 where no N2 lies that way, in lengths of the path


@dataclass(frozen=True)
class Ruler:
    """Paper x of the pole and of both ends as drawn. Beyond a break the scale is the same, but shifted."""

    mesh: Mesh
    factor: float  # true millimetres in one of paper
    pole: float
    left: float
    right: float

    @classmethod
    def fitted(cls, mesh: Mesh, left: float, right: float) -> "Ruler":
        """Midway between `left` and `right`, as long as a round scale lets it be."""
        width = right - left
        first, last = _ends(mesh)
        start = min(mesh.start, 0.0)
        end = max(mesh.end, 0.0)
        factor = round_factor((last - first) / width)
        finest = round_factor((end - start) / (_MOST_PATH * width))
        while factor > finest and (
            end - start < _LEAST_PATH * width * factor or last - first < _LEAST_USED * width * factor
        ):
            factor = _finer(factor)
        spare = width - (end - start) / factor
        before = (start - first) / factor
        after = (last - end) / factor
        if before + after > spare:
            before = min(before, max(spare - after, spare / 2))
            after = spare - before
        left += (spare - before - after) / 2
        pole = left + before - start / factor
        return cls(mesh, factor, pole, left, pole + end / factor + after)

    def x(self, at: float) -> float:
        """Of the point at l = `at`, on the pole's side of any break."""
        return float(self.pole + at / self.factor)

    @property
    def has_n2(self) -> bool:
        """A ring's N2 lies behind N1, and a rack has none."""
        return self.mesh.pair.sign == EXTERNAL

    @property
    def broken(self) -> tuple[bool, bool]:
        first, last = _ends(self.mesh)
        return self.left > self.x(first) + 1e-6, self.has_n2 and self.right < self.x(last) - 1e-6

    @property
    def _break_places(self) -> tuple[float, float]:
        beyond = _BEYOND_BREAK * (self.right - self.left)
        return self.left + beyond, self.right - beyond

    @property
    def breaks(self) -> list[float]:
        return [x for x, broken in zip(self._break_places, self.broken, strict=True) if broken]

    def stations(self) -> dict[str, float]:
        """The paper x of the named points, from left to right."""
        places = {"N_[1]": self.left, "B_[1]": self.x(self.mesh.start), "P": self.pole, "B_[2]": self.x(self.mesh.end)}
        if self.has_n2:
            places["N_[2]"] = self.right
        return dict(sorted(places.items(), key=lambda place: place[1]))

    def level(self, y: float) -> Points:
        """A horizontal line from end to end, with the breaks."""
        marks = [zigzag(complex(x, y), 1) for x in self.breaks]
        return np.concatenate([[complex(self.left, y)], *marks, [complex(self.right, y)]])

    def samples(self) -> tuple[Floats, Floats]:
        """Paper x and l from just inside one end to just inside the other, with nan in each break."""
        first, last = _ends(self.mesh)
        width = self.right - self.left
        shortest = np.geomspace(1e-5, 0.02, 24)
        x = self.left + width * np.r_[shortest, np.linspace(0.025, 0.975, 160), 1 - shortest[::-1]]
        at = (x - self.pole) * self.factor
        if self.broken[0]:
            at = np.where(x < self._break_places[0], first + (x - self.left) * self.factor, at)
        if self.broken[1]:
            at = np.where(x > self._break_places[1], last + (x - self.right) * self.factor, at)
        for place in self.breaks:
            at[np.abs(x - place) < 2] = np.nan
        return x, at


def _ends(mesh: Mesh) -> tuple[float, float]:
    pair = mesh.pair
    last = pair.pn2 if pair.sign == EXTERNAL else max(mesh.end, 0.0) + _OPEN_END * mesh.length
    return float(-pair.n1p), float(last)


def _finer(factor: float) -> float:
    """The next round factor below."""
    trial = factor
    while math.isclose(round_factor(trial), factor):
        trial *= 0.9
    return round_factor(trial)
