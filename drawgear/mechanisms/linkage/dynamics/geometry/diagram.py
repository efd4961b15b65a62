"""A force, a moment or a pressure against the share of the stroke."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats

_SPLINE_POINTS = 2001


@dataclass(frozen=True)
class Diagram:
    """A broken line from share 0 to 1. A share that stands twice is a step."""

    shares: Floats
    values: Floats
    is_smooth: bool = False

    @classmethod
    def of(cls, row: Sequence[float], travel: Sequence[float] | None, *, smooth: bool = False) -> Diagram:
        """Without `travel` the values stand at equal steps; beyond its ends the diagram is zero."""
        shares = np.array(travel) if travel else np.linspace(0, 1, max(len(row), 2))
        values = np.broadcast_to(np.array(row, dtype=float), shares.shape)
        if smooth:
            fine = np.union1d(shares, np.linspace(shares[0], shares[-1], _SPLINE_POINTS))
            values = spline(shares, values, fine)
            shares = fine
        if shares[0] > 0:
            values = np.r_[0, 0, values]
            shares = np.r_[0, shares[0], shares]
        if shares[-1] < 1:
            values = np.r_[values, 0, 0]
            shares = np.r_[shares, shares[-1], 1]
        return cls(shares, values, smooth)

    def at(self, share: Any) -> Any:
        return np.interp(share, self.shares, self.values)

    def area(self, share: Any) -> Any:
        """Under the line from 0 to `share`: exact, so that a step costs no accuracy.

        >>> float(Diagram.of([0, 0, 10, 10], [0, 0.5, 0.5, 1]).area(0.75))
        2.5
        """
        strips = np.diff(self.shares) * (self.values[1:] + self.values[:-1]) / 2
        share = np.clip(share, 0, 1)
        last = np.searchsorted(self.shares, share, side="right") - 1
        rest = (share - self.shares[last]) * (self.values[last] + self.at(share)) / 2
        return np.r_[0, np.cumsum(strips)][last] + rest


def spline(knots: Floats, values: Floats, at: Floats) -> Floats:
    """The not-a-knot cubic spline, in truncated powers: importing scipy would cost more than both sheets.

    >>> knots = np.arange(6.0)
    >>> spline(knots, knots**3, np.array([2.5])).round(9).tolist()
    [15.625]
    """

    def basis(points: Floats) -> Floats:
        powers = np.vander(points, min(len(knots), 4))
        return np.hstack([powers, np.maximum(points[:, None] - knots[2:-2], 0) ** 3])

    return basis(at) @ np.linalg.lstsq(basis(knots), values, rcond=None)[0]
