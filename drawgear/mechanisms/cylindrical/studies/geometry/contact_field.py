"""The field of action and its contact lines.

The field is a rectangle, the path of contact by the face width. Distances along the path are in base pitches from
its beginning. `turn` is the pinion's turn, in pitches, since a pair entered: that pair's contact line then runs from
`turn` on the leading face to `turn − εβ` on the other.
"""

import math
from dataclasses import dataclass
from typing import overload

import numpy as np
from numpy.typing import NDArray

from drawgear.core.numeric import Floats, Real, where

_ROUNDOFF = 1e-9


def _snapped(ratio: float) -> float:
    """A ratio that is whole but for round-off must not gain a pair of teeth."""
    return float(round(ratio)) if abs(ratio - round(ratio)) < _ROUNDOFF else float(ratio)


@dataclass(frozen=True)
class Field:
    eps_alpha: float
    eps_beta: float
    b: float
    beta_b: float

    @classmethod
    def of(cls, eps_alpha: float, eps_beta: float, b: float, beta_b: float) -> "Field":
        return cls(_snapped(eps_alpha), _snapped(eps_beta), b, beta_b)

    @property
    def helical(self) -> bool:
        return self.eps_beta > 0

    @property
    def eps_gamma(self) -> float:
        return _snapped(self.eps_alpha + self.eps_beta)

    @property
    def n_alpha(self) -> float:
        return self.eps_alpha % 1

    @property
    def n_beta(self) -> float:
        return self.eps_beta % 1

    @property
    def n_gamma(self) -> float:
        """The turn at which a pair leaves; the next enters at 1."""
        return self.eps_gamma % 1

    @property
    def pairs_min(self) -> int:
        return math.floor(self.eps_gamma)

    @property
    def pairs_max(self) -> int:
        return math.ceil(self.eps_gamma)

    @property
    def pattern(self) -> tuple[int, ...]:
        """The numbers of pairs through one pitch, as (2, 1, 2); one number if it never changes."""
        return (self.pairs_max, self.pairs_min, self.pairs_max) if self.n_gamma else (self.pairs_max,)

    @overload
    def pairs(self, turn: float) -> int: ...
    @overload
    def pairs(self, turn: Floats) -> NDArray[np.integer]: ...
    def pairs(self, turn: float | Floats) -> int | NDArray[np.integer]:
        return self.pairs_min + (turn % 1 < self.n_gamma)

    @property
    def l_min(self) -> float:
        """l_min = (b εα / cos βb) [1 − nα nβ / (εα εβ)], with (1 − nα)(1 − nβ) above the line if nα + nβ > 1.

        >>> round(Field(1.5, 1.25, 40, 0).l_min, 6)
        56.0
        """
        if not self.helical:
            return self.b * self.pairs_min
        if self.eps_gamma <= 1:
            return 0.0
        lost = min(self.n_alpha * self.n_beta, (1 - self.n_alpha) * (1 - self.n_beta))
        return self.l_mean * (1 - lost / (self.eps_alpha * self.eps_beta))

    @property
    def l_mean(self) -> float:
        return self.b * self.eps_alpha / math.cos(self.beta_b)

    @property
    def l_max(self) -> float:
        return float(self.length(self.n_alpha)) if self.helical else self.b * self.pairs_max

    def length(self, turn: Real) -> Real:
        """Of all contact lines together, mm: the mean number of pairs over the transverse sections, by b / cos βb."""
        if not self.helical:
            return self.b * self.pairs(turn)

        def sections_with_extra_pair(upto: Real) -> Real:
            return np.floor(upto) * self.n_alpha + np.minimum(upto % 1, self.n_alpha)

        extra = sections_with_extra_pair(turn) - sections_with_extra_pair(turn - self.eps_beta)
        mean_pairs = math.floor(self.eps_alpha) + extra / self.eps_beta
        total = self.b / math.cos(self.beta_b) * mean_pairs
        return where(total >= self.l_min + _ROUNDOFF * self.b, total, self.l_min)

    def least_length(self, along: Floats) -> Floats:
        """The least total length while a helical pair's contact line crosses that point of the path.

        The length is least at every whole turn and where a pair leaves, and concave between.
        """
        last = along + self.eps_beta
        meets_entry = np.ceil(along) <= last
        meets_exit = np.ceil(along - self.n_gamma) <= last - self.n_gamma
        at_ends = np.minimum(self.length(along), self.length(last))
        return np.where(meets_entry | meets_exit, self.l_min, at_ends)

    def cycle(self) -> tuple[list[float], list[float]]:
        """Turns and total lengths at the corners of their graph over one pitch; a jump is two corners."""
        if self.helical:
            turns = sorted({0.0, self.n_alpha, self.n_beta, self.n_gamma, 1.0})
            return turns, [float(self.length(turn)) for turn in turns]
        if not self.n_gamma:
            return [0.0, 1.0], [self.l_min, self.l_min]
        turns = [0.0, self.n_gamma, self.n_gamma, 1.0]
        return turns, [self.l_max, self.l_max, self.l_min, self.l_min]

    def lines(self, turn: float) -> list[tuple[complex, complex]]:
        """The ends of each contact line; x is along the path, y the fraction of the face width."""
        leading = [turn % 1 + number for number in range(self.pairs(turn))]
        if not self.helical:
            return [(complex(at, 0), complex(at, 1)) for at in leading]

        def point(at: float, along: float) -> complex:
            return complex(along, (at - along) / self.eps_beta)

        return [(point(at, min(at, self.eps_alpha)), point(at, max(at - self.eps_beta, 0))) for at in leading]
