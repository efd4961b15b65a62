"""A cylindrical Archimedean worm and its wheel. In the middle plane they are a straight rack and an involute gear."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.numeric import Floats, Points
from drawgear.geometry.limits import UNDERCUT_FORGIVEN
from drawgear.mechanisms.gears.spatial import (
    LEAST_CONTACT_RATIO,
    LEAST_TIP_THICKNESS,
    largest_rounding,
    round_down,
)
from drawgear.mechanisms.worm.geometry.hobbing import Hobbing
from drawgear.mechanisms.worm.geometry.rim import Rim, width_share
from drawgear.mechanisms.worm.geometry.running import Speeds, back_efficiency, efficiency
from drawgear.mechanisms.worm.geometry.sizes import WormSizes
from drawgear.mechanisms.worm.geometry.standards import Q_SERIES, USUAL_SHIFT, length_rule


@dataclass(frozen=True)
class WormPair(WormSizes):
    given_wrap: float | None  # the whole angle 2δ
    phi: float  # friction angle
    n1: float | None
    form: str
    hand: str

    @property
    def dam2_max(self) -> float:
        """The handbooks' limit on the wheel's largest diameter."""
        return self.da2 + 6 * self.m / (self.z1 + 2)

    @property
    def dam2_by_wrap(self) -> float:
        """Where the worm's reference circle leaves the wrap angle: d2 + 2 x2 m + d1 (1 − cos δ)."""
        return 2 * self.aw - self.d1 * math.cos(self.wrap / 2)

    @property
    def hobbing(self) -> Hobbing:
        return Hobbing(self.thread, self.aw, self.wheel.r)

    @cached_property
    def fullest_rim(self) -> Rim:
        """Before its diameter is rounded and its tips are looked at."""
        diameter = self.dam2_by_wrap
        if self.given_wrap is None:
            diameter = min(diameter, self.dam2_max)
        return Rim(self.hobbing, self.throat_radius, self.b2, max(diameter, self.da2))

    @cached_property
    def rim(self) -> Rim:
        return self.fullest_rim.sound() if self.given_wrap is None else self.fullest_rim

    @property
    def dam2(self) -> float:
        """The wheel's largest diameter."""
        return self.rim.diameter

    @property
    def throat_radius(self) -> float:
        """Of the hollow in the wheel's tips, about the worm's axis."""
        return self.d1 / 2 - self.rack.ha * self.m

    @property
    def root_radius(self) -> float:
        """Of the hollow in the wheel's roots, about the worm's axis."""
        return self.d1 / 2 + self.rack.depth * self.m

    @property
    def b1(self) -> float:
        k, k_z = length_rule(self.z1, self.z2, self.x2)
        return (k + k_z * self.z2) * self.m

    @property
    def wrap_diameter(self) -> float:
        """The rim's faces cut this circle of the worm at the ends of the wrap angle."""
        return self.da1 - 0.5 * self.m

    @property
    def b2_max(self) -> float:
        return width_share(self.z1) * self.da1

    @property
    def b2(self) -> float:
        if self.given_wrap is None:
            return round_down(self.b2_max, self.m)
        return self.wrap_diameter * math.sin(self.given_wrap / 2)

    @property
    def wrap(self) -> float:
        return self.given_wrap or 2 * math.asin(min(self.b2 / self.wrap_diameter, 1.0))

    @property
    def efficiency(self) -> float:
        return float(efficiency(self.gamma, self.phi))

    @property
    def back_efficiency(self) -> float:
        return float(back_efficiency(self.gamma, self.phi))

    @property
    def self_locking(self) -> bool:
        return self.gamma <= self.phi

    @property
    def best_gamma(self) -> float:
        """The lead angle of the highest efficiency."""
        return math.pi / 4 - self.phi / 2

    @property
    def speeds(self) -> Speeds | None:
        if self.n1 is None:
            return None
        n2 = self.n1 / self.u
        v1 = math.pi * self.d1 * self.n1 / 60000
        return Speeds(self.n1, n2, v1, math.pi * self.d2 * n2 / 60000, v1 / math.cos(self.gamma))

    @property
    def worm_tip_roll(self) -> float:
        """Where the worm's tip line crosses the line of action, as a roll of the wheel."""
        sine = math.sin(self.rack.alpha)
        return self.wheel.r * sine - (self.rack.ha - self.x2) * self.m / sine

    @property
    def active_rolls(self) -> tuple[float, float]:
        """The ends of contact on the wheel's flank; undercut or a pointed tip brings them closer."""
        return max(self.worm_tip_roll, self.flank.roll_form), self.flank.roll_tip

    @property
    def eps_alpha(self) -> float:
        """In the middle plane, over the profile that really touches."""
        start, end = self.active_rolls
        return (end - start) / (self.p * math.cos(self.rack.alpha))

    @property
    def sa_star(self) -> float:
        """The wheel's tip thickness in the middle plane, in modules."""
        return float(self.wheel.sa_star)

    @property
    def path(self) -> Points:
        """Of contact, from B1 to B2: the pole is the origin and the wheel is above."""
        to_pole = self.wheel.r * math.sin(self.rack.alpha)
        return (to_pole - np.array(self.active_rolls[::-1])) * np.exp(1j * self.rack.alpha)

    @property
    def tooth(self) -> Points:
        """One pitch of the wheel in the middle plane, anticlockwise, standing on +y."""
        return self.flank.tooth

    def tooth_through(self, radius: Floats, half_angle: Floats) -> Points:
        """Such a pitch from points of its flank, root first."""
        root = radius[0] * np.exp(-1j * np.linspace(self.wheel.tau / 2, half_angle[0], 4))
        tip = radius[-1] * np.exp(-1j * np.linspace(half_angle[-1], 0, 4))
        half = 1j * np.r_[root[:-1], radius * np.exp(-1j * half_angle), tip[1:]]
        whole = np.r_[half, -half[::-1].conj()]
        return whole[np.r_[True, np.abs(np.diff(whole)) > 1e-9]]

    @property
    def half_profile(self) -> Points:
        """Of a thread in the axial section, from its tip to mid-gap; y is the distance from the axis."""
        rack = self.rack
        # The root is rounded like the tip of the basic rack, which is this profile's counterpart.
        angles = np.linspace(rack.alpha, math.pi / 2, 8)
        fillet = rack.corner_centre - rack.rho * np.exp(1j * angles)
        tip = complex(math.pi / 4 - rack.ha * math.tan(rack.alpha), rack.ha)
        return np.r_[tip, fillet, complex(math.pi / 2, -rack.depth)] * self.m + 0.5j * self.d1

    def profile(self, first: int, count: int) -> Points:
        """Over whole pitches, mid-gap to mid-gap; thread 0 stands on x = 0."""
        one = np.r_[-self.half_profile[::-1].conj(), self.half_profile]
        edge = (one + self.p * np.arange(first, first + count)[:, None]).ravel()
        return edge[np.r_[True, np.abs(np.diff(edge)) > 1e-9 * self.m]]

    def rim_checks(self) -> tuple[Check, ...]:
        return (
            Check.at_most("rim_diameter", self.dam2, self.dam2_max),
            Check.at_most("rim_width", self.b2, self.b2_max),
            Check.at_least("rim_tip_thickness", self.rim.edge_tip, LEAST_TIP_THICKNESS),
        )

    def checks(self) -> tuple[Check, ...]:
        return (
            Check.equal("diameter_factor", self.q, min(Q_SERIES, key=lambda q: abs(q - self.q))),
            Check.at_most("worm_wheel_shift", abs(self.x2), USUAL_SHIFT),
            Check.at_least("undercut_wheel", self.x2, self.wheel.x_min, UNDERCUT_FORGIVEN),
            Check.at_least("tip_thickness_wheel", self.sa_star, LEAST_TIP_THICKNESS),
            *self.rim_checks(),
            Check.at_most("thread_rounding", self.rack.rho, largest_rounding(self.rack)),
            Check.at_least("middle_plane_contact_ratio", self.eps_alpha, LEAST_CONTACT_RATIO),
        )
