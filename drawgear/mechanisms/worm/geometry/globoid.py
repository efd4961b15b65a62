"""A globoid pair: the thread follows the wheel's pitch circle, and its straight flanks touch one circle."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.gears.spatial import LEAST_CONTACT_RATIO, LEAST_TIP_THICKNESS
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.geometry.thread import Thread

TEETH_PER_WRAPPED = 10  # the worm wraps a tenth of the wheel
END_ALLOWANCE = 0.45  # pitches that the unfinished ends of the thread take
FACE_PER_THROAT = 0.8
LEAST_TEETH = 20


@dataclass(frozen=True)
class GloboidThread(Thread):
    """Cut by a straight edge that turns about the wheel's centre. `r` is at the throat."""

    z2: int

    @property
    def r2(self) -> float:
        return self.m * self.z2 / 2

    @property
    def tau(self) -> float:
        return math.tau / self.z2

    @property
    def profile_radius(self) -> float:
        """Of the circle that all flanks touch in the middle plane."""
        return self.r2 * math.sin(self.rack.alpha)

    @property
    def wrapped_teeth(self) -> int:
        """No more than lets the worm be put into the wheel sideways, which needs ψ ≤ α."""
        usual = math.floor(self.z2 / TEETH_PER_WRAPPED + 0.5)
        return max(min(usual, math.floor(2 * self.rack.alpha / self.tau + END_ALLOWANCE)), 1)

    @property
    def half_arc(self) -> float:
        """ψ: from the throat to the end of the working thread, about the wheel's centre."""
        return self.tau * (self.wrapped_teeth - END_ALLOWANCE) / 2

    @property
    def length(self) -> float:
        return 2 * self.r2 * math.sin(self.half_arc)

    def gap_angle(self, distance: Floats) -> Floats:
        """Half of a gap, and so of the wheel's tooth, at that distance from the wheel's centre."""
        angle = self.tau / 4 + np.arcsin(np.minimum(self.profile_radius / distance, 1)) - self.rack.alpha
        return np.clip(angle, 0, self.tau / 2)

    def passage(self, aw: float, radius: Floats, aside: Floats) -> Floats:
        return np.arcsin(np.minimum(self.length / 2 / radius, 1))

    def hob_gap(self, along: Floats, radius: Floats) -> tuple[Floats, Floats]:
        from_centre = self.r + self.r2 - radius + 1j * along
        distance = np.abs(from_centre)
        within = distance >= self.r2 - self.rack.depth * self.m
        return self.r2 * np.angle(from_centre), np.where(within, self.r2 * self.gap_angle(distance), np.inf)


class GloboidPair(WormPair):
    """The worm's diameters, its lead angle and the speeds are those of the throat."""

    thread: GloboidThread

    @property
    def b1(self) -> float:
        return self.thread.length

    @property
    def tip_arc(self) -> float:
        """The radius of the worm's tips about the wheel's centre."""
        return self.aw - self.da1 / 2

    @property
    def root_arc(self) -> float:
        return self.aw - self.df1 / 2

    @property
    def dam1(self) -> float:
        return 2 * self.aw - math.sqrt(max(4 * self.tip_arc**2 - self.b1**2, 0))

    @property
    def b2_max(self) -> float:
        return FACE_PER_THROAT * self.d1

    @property
    def dam2_max(self) -> float:
        return self.da2 + self.m

    @property
    def sa_star(self) -> float:
        return self.da2 * float(self.thread.gap_angle(np.array(self.da2 / 2))) / self.m

    @property
    def eps_alpha(self) -> float:
        """Every tooth within the working arc touches the thread."""
        return 2 * self.thread.half_arc / self.thread.tau

    @cached_property
    def tooth(self) -> Points:
        return self._straight_tooth(self.df2 / 2, self.da2 / 2)

    def threads_about_wheel(self, count: int) -> Points:
        """The worm's axial profile about the wheel's centre: that many gaps each way from one on +y."""
        gap = self._straight_tooth(self.tip_arc, self.root_arc)
        return (np.exp(1j * self.thread.tau * np.arange(-count, count + 1))[:, None] * gap[:-1]).ravel()

    def _straight_tooth(self, inner: float, outer: float) -> Points:
        radius = np.linspace(inner, outer, 3)
        return self.tooth_through(radius, self.thread.gap_angle(radius))

    def checks(self) -> tuple[Check, ...]:
        return (
            Check.at_least("tip_thickness_wheel", self.sa_star, LEAST_TIP_THICKNESS),
            *self.rim_checks(),
            Check.at_least("middle_plane_contact_ratio", self.eps_alpha, LEAST_CONTACT_RATIO),
        )
