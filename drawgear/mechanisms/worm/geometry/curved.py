"""A pair whose worm is involute or convolute: in the middle plane its thread is a rack with curved flanks."""

from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats, Points, bisect, thin_out
from drawgear.geometry.flank import CHORD_TOLERANCE
from drawgear.mechanisms.worm.geometry.pair import WormPair

_SAMPLES = 121
_HALVINGS = 24


class CurvedPair(WormPair):
    """The wheel's tooth is hobbed numerically. `flank` is that of the straight rack that touches the thread at d1."""

    @property
    def sa_star(self) -> float:
        return float(self.hobbing.thickness(np.array(self.da2 / 2))) / self.m

    @cached_property
    def tooth(self) -> Points:
        radius = (self.df2 + (self.da2 - self.df2) * np.linspace(0, 1, _SAMPLES) ** 2) / 2
        radius[0] += 1e-9 * self.m
        half_angle = np.clip(self.hobbing.flanks(radius)[1], 0, self.wheel.tau / 2)
        below_point = np.r_[True, half_angle[:-1] > 0]
        return self.tooth_through(radius[below_point], half_angle[below_point])

    @cached_property
    def half_profile(self) -> Points:
        radius = (self.df1 + (self.da1 - self.df1) * np.linspace(1, 0, _SAMPLES) ** 2) / 2
        flank = np.minimum(self.thread.with_root(radius), self.p / 2) + 1j * radius
        return np.r_[thin_out(flank, CHORD_TOLERANCE * self.m), complex(self.p / 2, self.df1 / 2)]

    @cached_property
    def active_radii(self) -> tuple[float, float]:
        """Of the worm, between which its flank really touches the tooth."""
        radius = np.linspace(self.d1 - self.da1 / 2, self.da1 / 2, _SAMPLES)
        touching = np.flatnonzero(self._touches(radius) > 0)
        if not len(touching):
            return self.d1 / 2, self.d1 / 2
        inside = touching[[0, -1]]
        outside = np.clip(inside + np.array([-1, 1]), 0, _SAMPLES - 1)
        low, high = bisect(self._touches, radius[inside], radius[outside], _HALVINGS)
        return float(low), float(high)

    @property
    def path(self) -> Points:
        return self._contact(np.linspace(*self.active_radii, 21))

    @property
    def eps_alpha(self) -> float:
        """The thread's travel while one tooth touches it, in pitches."""
        start, end = self._travel(np.array(self.active_radii))
        return float(end - start) / self.p

    def _contact(self, radius: Floats) -> Points:
        """A point of the flank touches the tooth when its normal passes through the pole."""
        height = radius - self.dw1 / 2
        return height / np.maximum(self.thread.slope(radius), 1e-6) + 1j * height

    def _travel(self, radius: Floats) -> Floats:
        """Of the thread, from where its middle is under the pole to that contact."""
        return self._contact(radius).real - self.thread.half_thickness(radius)

    def _touches(self, radius: Floats) -> Floats:
        """1 where the conjugate point is on the tooth, −1 where it is beyond the tip or cut away."""
        from_centre = 1j * self._contact(radius) + self.d2 / 2
        half_angle = (self._travel(radius) + self.p / 2) / (self.d2 / 2) - np.angle(from_centre)
        distance = np.abs(from_centre)
        left = self.hobbing.flanks(np.minimum(distance, self.da2 / 2))[1]
        return np.where((distance <= self.da2 / 2) & (half_angle >= 0) & (half_angle <= left + 1e-9), 1.0, -1.0)
