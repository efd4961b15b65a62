"""The wheel's rim, web, hub and bore in true size. The teeth are exact; the rest is in usual proportions."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Points
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.geometry.pair import WormPair


@dataclass(frozen=True)
class WheelBody:
    """Sections lie in the plane of the wheel's axis: x along it from the middle plane, y the radius."""

    pair: WormPair

    @property
    def bore(self) -> float:
        pair = self.pair
        if isinstance(pair, GloboidPair):  # the hub stays inside the profile circle
            return 0.42 * pair.thread.profile_radius
        return min(pair.df2 / 4, pair.m * (1.2 + 0.07 * pair.z2))

    @property
    def hub(self) -> float:
        return min(1.65 * self.bore, 0.35 * self.pair.df2)

    @property
    def half_length(self) -> float:
        """Of the hub."""
        return max(0.62 * self.pair.b2, self.bore)

    @property
    def rim(self) -> float | None:
        """The rim's inner radius; a small wheel is a plain disc."""
        radius = self.pair.df2 / 2 - 2.5 * self.pair.m
        return radius if radius > self.hub + self.pair.m else None

    def _hollow(self, radius: float, half_width: float) -> Points:
        """An arc about the worm's axis, from left to right."""
        half = math.asin(min(half_width / radius, 1.0))
        return 1j * (self.pair.aw - radius * np.exp(1j * np.linspace(-half, half, 41)))

    @property
    def roots(self) -> Points:
        return self._hollow(self.pair.root_radius, self.pair.b2 / 2)

    @property
    def tooth(self) -> Points:
        """From the root at the left face over the hollow tip to the root at the right face."""
        pair = self.pair
        half = self.pair.b2 / 2
        rise = math.sqrt(max(pair.throat_radius**2 - (pair.aw - pair.dam2 / 2) ** 2, 0))
        throat = self._hollow(pair.throat_radius, min(rise, half))
        corner = complex(half, throat[-1].imag)
        return np.r_[self.roots[0], -corner.conjugate(), throat, corner, self.roots[-1]]

    @property
    def cut(self) -> Points:
        """The hatched ring on one side of the axis."""
        face = self.pair.b2 / 2
        web = 0.17 * self.pair.b2
        steps = [(face, self.rim), (web, self.rim), (web, self.hub)] if self.rim else [(face, self.hub)]
        steps += [(self.half_length, self.hub), (self.half_length, self.bore)]
        right = np.array([complex(*step) for step in steps])
        return np.r_[self.roots, right, -right[::-1].conj()]
