"""A cylindrical Archimedean worm and its wheel. In the middle plane they are a straight rack and an involute gear."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.errors import DrawgearError, Problem, refusal
from drawgear.core.messages import Message, message
from drawgear.core.numeric import Points, Real
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import Gear
from drawgear.geometry.limits import UNDERCUT_FORGIVEN
from drawgear.geometry.mesh import require_teeth
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.gears.spatial import (
    LEAST_CONTACT_RATIO,
    LEAST_TIP_THICKNESS,
    largest_rounding,
    round_down,
    spatial_rack,
)
from drawgear.mechanisms.worm.geometry.hobbing import Hobbing
from drawgear.mechanisms.worm.geometry.rim import Rim, width_share
from drawgear.mechanisms.worm.geometry.thread import Thread
from drawgear.mechanisms.worm.schema import DEFAULT_FRICTION_ANGLE, LARGEST_SHIFT, WormTable, WormVariant

Q_SERIES = (6.3, 7.1, 8.0, 9.0, 10.0, 11.2, 12.5, 14.0, 16.0, 18.0, 20.0, 22.4, 25.0)
USUAL_SHIFT = 1.0

# x2: (k, k_z) of b1 = (k + k_z z2) m, for one or two starts and for more.
_LENGTH_RULES = {
    -1.0: ((10.5, 0.06), (10.5, 0.09)),
    -0.5: ((8.0, 0.06), (9.5, 0.09)),
    0.0: ((11.0, 0.06), (12.5, 0.09)),
    0.5: ((11.0, 0.1), (12.5, 0.1)),
    1.0: ((12.0, 0.1), (13.0, 0.1)),
}


def efficiency(gamma: Real, phi: float) -> Real:
    """With the worm driving: η = tan γ / tan(γ + φ).

    >>> round(float(efficiency(math.radians(30), math.radians(15))), 5)
    0.57735
    """
    return np.tan(gamma) / np.tan(gamma + phi)


def back_efficiency(gamma: Real, phi: float) -> Real:
    """With the wheel driving: η = tan(γ − φ) / tan γ, and 0 where the pair locks."""
    return np.maximum(np.tan(gamma - phi) / np.tan(gamma), 0.0)


def length_rule(z1: int, z2: int, x2: float) -> tuple[float, float]:
    """The k and k_z of the threaded length. Between two rows of the table, the one that gives the longer thread."""
    halves = 2 * min(max(round(x2, 9), -1.0), 1.0)
    rows = (_LENGTH_RULES[nearest(halves) / 2][z1 > 2] for nearest in (math.floor, math.ceil))
    return max(rows, key=lambda row: row[0] + row[1] * z2)


@dataclass(frozen=True)
class Speeds:
    """n in rpm; v in m/s, on the reference cylinders."""

    n1: float
    n2: float
    v1: float
    v2: float
    vs: float


@dataclass(frozen=True)
class WormPair:
    flank: Flank  # of the wheel, in the middle plane
    thread: Thread
    given_wrap: float | None  # the whole angle 2δ
    phi: float  # friction angle
    n1: float | None = None

    @classmethod
    def of(cls, variant: WormVariant) -> "WormPair":
        """Refuses a pair that cannot be made or cannot turn."""
        given = variant.gear
        flank = Flank(Gear(spatial_rack(variant.rack), given.m, given.z2, _shift(given)))
        phi = DEFAULT_FRICTION_ANGLE if given.friction_angle is None else given.friction_angle
        wrap = None if given.wrap is None else math.radians(given.wrap)
        thread = Thread(flank.gear.rack, given.m, given.q, given.z1)
        pair = cls(flank, thread, wrap, math.radians(phi), variant.n1)
        _require_worm(pair)
        _require_wheel(pair, given)
        return pair

    @property
    def wheel(self) -> Gear:
        return self.flank.gear

    @property
    def rack(self) -> Rack:
        return self.thread.rack

    @property
    def q(self) -> float:
        return self.thread.q

    @property
    def z1(self) -> int:
        return self.thread.z1

    @property
    def m(self) -> float:
        return self.wheel.m

    @property
    def z2(self) -> int:
        return round(self.wheel.z)

    @property
    def x2(self) -> float:
        return self.wheel.x

    @property
    def u(self) -> float:
        return self.z2 / self.z1

    @property
    def aw(self) -> float:
        return self.m * (self.q + self.z2 + 2 * self.x2) / 2

    @property
    def p(self) -> float:
        """Axial pitch."""
        return math.pi * self.m

    @property
    def pz(self) -> float:
        """Lead."""
        return self.p * self.z1

    @property
    def h(self) -> float:
        return (self.rack.ha + self.rack.depth) * self.m

    @property
    def gamma(self) -> float:
        return math.atan(self.z1 / self.q)

    @property
    def gamma_w(self) -> float:
        """On the working cylinder."""
        return math.atan(self.z1 * self.m / self.dw1)

    @property
    def d1(self) -> float:
        return self.m * self.q

    @property
    def dw1(self) -> float:
        return self.m * (self.q + 2 * self.x2)

    @property
    def da1(self) -> float:
        return self.d1 + 2 * self.rack.ha * self.m

    @property
    def df1(self) -> float:
        return self.d1 - 2 * self.rack.depth * self.m

    @property
    def d2(self) -> float:
        return 2 * self.wheel.r

    @property
    def da2(self) -> float:
        return 2 * self.wheel.ra

    @property
    def df2(self) -> float:
        return 2 * self.wheel.rf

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

    def profile(self, first: int, count: int) -> Points:
        """The worm's axial profile over whole pitches, mid-gap to mid-gap.

        y is the distance from the axis, and thread 0 stands on x = 0.
        """
        rack = self.rack
        # The root is rounded like the tip of the basic rack, which is this profile's counterpart.
        angles = np.linspace(math.pi / 2, rack.alpha, 8)
        fillet = rack.corner_centre - rack.rho * np.exp(1j * angles)
        tip = complex(math.pi / 4 - rack.ha * math.tan(rack.alpha), rack.ha)
        right = np.r_[tip, fillet[::-1], complex(math.pi / 2, -rack.depth)]
        one = np.r_[-right[::-1].conj(), right]
        edge = (one + math.pi * np.arange(first, first + count)[:, None]).ravel()
        return edge[np.r_[True, np.abs(np.diff(edge)) > 1e-9]] * self.m + 0.5j * self.d1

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
            Check.at_least("tip_thickness_wheel", self.wheel.sa_star, LEAST_TIP_THICKNESS),
            *self.rim_checks(),
            Check.at_most("thread_rounding", self.rack.rho, largest_rounding(self.rack)),
            Check.at_least("middle_plane_contact_ratio", self.eps_alpha, LEAST_CONTACT_RATIO),
        )


def _shift(given: WormTable) -> float:
    if given.aw is None:
        return given.x2 or 0.0
    x2 = round(given.aw / given.m - (given.q + given.z2) / 2, 12) + 0.0
    if given.x2 is not None and abs(given.x2 - x2) > 0.005:
        raise refusal("gear.x2", "worm.shift_disagrees", keys=["gear.aw"], aw=given.aw, x2=x2)
    if abs(x2) > LARGEST_SHIFT:
        keys = ("gear.m", "gear.q", "gear.z2")
        advice = _usual_aw(given)
        raise refusal("gear.aw", "worm.distance_out_of_reach", keys=keys, x2=x2, advice=advice)
    return x2


def _usual_aw(given: WormTable) -> Message:
    middle = given.m * (given.q + given.z2) / 2
    spread = USUAL_SHIFT * given.m
    return message("worm.advice.usual_distance", least=middle - spread, largest=middle + spread)


def _require_worm(pair: WormPair) -> None:
    if pair.df1 <= 1e-9 * pair.m:
        least = 2 * pair.rack.depth
        raise refusal("gear.q", "worm.no_root", df1=pair.df1, least=least, standard=Q_SERIES[0])
    if pair.gamma + pair.phi >= math.pi / 2 - 1e-9:
        gamma = math.degrees(pair.gamma)
        raise refusal("gear.friction_angle", "worm.jams", keys=["gear.z1", "gear.q"], gamma=gamma)


def _require_wheel(pair: WormPair, given: WormTable) -> None:
    key, advice = _blame(pair, given)
    if pair.dw1 <= 0:
        raise refusal(key, "worm.no_working_diameter", x2=pair.x2, advice=advice)
    try:
        require_teeth(pair.flank, "wheel", 2, "gear.x2")
    except DrawgearError as error:
        raise DrawgearError(Problem(error.problems[0].reason, advice, key)) from error
    if pair.eps_alpha <= 0:
        raise refusal(key, "worm.no_contact", x2=pair.x2, advice=advice)


def _blame(pair: WormPair, given: WormTable) -> tuple[str, Message]:
    """The key to change if the wheel cannot be made, and how."""
    if given.aw is not None:
        return "gear.aw", _usual_aw(given)
    if pair.x2:
        return "gear.x2", message("worm.advice.smaller_shift")
    return "gear.z2", message("worm.advice.more_teeth")
