"""A straight bevel pair whose pitch, tip and root cones share one apex. Teeth are those of the virtual spur pair."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from drawgear.core.checks import Check
from drawgear.core.errors import DrawgearError, refusal
from drawgear.geometry.gear import Gear
from drawgear.geometry.limits import Limits, design_checks
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.bevel.schema import BevelVariant
from drawgear.mechanisms.gears.keys import SHIFT_KEYS
from drawgear.mechanisms.gears.spatial import LEAST_CONTACT_RATIO, LEAST_TIP_THICKNESS, spatial_rack

FACE_PER_CONE_DISTANCE = 0.3
FACE_PER_MODULE = 10
_FLAT = 1e-6  # a cone whose cos δ is less than this is a crown wheel
# Checks of both gears together. They take names of their own, since with x2 = −x1 the remedies differ.
_OF_THE_PAIR = ("contact_ratio", "usable_contact_ratio", "interference")


def pitch_angle(z: int, z_mate: int, sigma: float) -> float:
    """tan δ = sin Σ / (z_mate/z + cos Σ).

    >>> round(math.degrees(pitch_angle(20, 40, math.pi / 2)), 5)
    26.56505
    """
    return math.atan2(math.sin(sigma), z_mate / z + math.cos(sigma))


@dataclass(frozen=True)
class BevelGear:
    """Sizes are at the outer end; every one of them shrinks in proportion to the distance from the apex."""

    rack: Rack
    m: float
    z: int
    x: float
    delta: float

    @property
    def de(self) -> float:
        return self.m * self.z

    @property
    def re(self) -> float:
        return self.de / (2 * math.sin(self.delta))

    @property
    def hae(self) -> float:
        return (self.rack.ha + self.x) * self.m

    @property
    def hfe(self) -> float:
        return (self.rack.depth - self.x) * self.m

    @property
    def dae(self) -> float:
        return self.de + 2 * self.hae * math.cos(self.delta)

    @property
    def dfe(self) -> float:
        return self.de - 2 * self.hfe * math.cos(self.delta)

    @property
    def theta_a(self) -> float:
        return math.atan(self.hae / self.re)

    @property
    def theta_f(self) -> float:
        return math.atan(self.hfe / self.re)

    @property
    def delta_a(self) -> float:
        return self.delta + self.theta_a

    @property
    def delta_f(self) -> float:
        return self.delta - self.theta_f

    @property
    def apex_to_crown(self) -> float:
        """Along the axis, from the apex to the plane of the outer tip circle."""
        return self.re * math.cos(self.delta) - self.hae * math.sin(self.delta)

    @property
    def zv(self) -> float:
        return self.z / math.cos(self.delta)

    @cached_property
    def virtual(self) -> Gear:
        """The spur gear of the developed back cone."""
        return Gear(self.rack, self.m, self.zv, self.x)

    def diameters(self, distance: float) -> tuple[float, float, float]:
        """Reference, tip and root diameters at that cone distance."""
        share = distance / self.re
        return self.de * share, self.dae * share, self.dfe * share


@dataclass(frozen=True)
class BevelPair:
    pinion: BevelGear
    wheel: BevelGear
    b: float
    virtual: Mesh

    @classmethod
    def of(cls, variant: BevelVariant) -> "BevelPair":
        """Refuses a pair that is not two external cones with teeth on them."""
        given = variant.gear
        rack = spatial_rack(variant.rack)
        sigma = math.radians(given.sigma)
        delta1 = pitch_angle(given.z1, given.z2, sigma)
        pinion = BevelGear(rack, given.m, given.z1, given.x1, delta1)
        delta2 = pitch_angle(given.z2, given.z1, sigma)
        wheel = BevelGear(rack, given.m, given.z2, 0.0 - given.x1, delta2)
        _require_external(pinion, wheel)
        b = widest_face(pinion.re, given.m) if given.b is None else given.b
        if b >= pinion.re * (1 - 1e-9):
            usual = math.floor(widest_face(pinion.re, given.m) * 100) / 100
            raise refusal("gear.b", "bevel.face_reaches_apex", re=pinion.re, usual=usual)
        return cls(pinion, wheel, b, _virtual_mesh(pinion, wheel))

    @property
    def gears(self) -> tuple[BevelGear, BevelGear]:
        return self.pinion, self.wheel

    @property
    def rack(self) -> Rack:
        return self.pinion.rack

    @property
    def m(self) -> float:
        return self.pinion.m

    @property
    def u(self) -> float:
        return self.wheel.z / self.pinion.z

    @property
    def sigma(self) -> float:
        return self.pinion.delta + self.wheel.delta

    @property
    def re(self) -> float:
        return self.pinion.re

    @property
    def rm(self) -> float:
        return self.re - self.b / 2

    @property
    def ri(self) -> float:
        return self.re - self.b

    @property
    def b_max(self) -> float:
        return widest_face(self.re, self.m)

    @property
    def he(self) -> float:
        return self.pinion.hae + self.pinion.hfe

    def module(self, distance: float) -> float:
        """At that cone distance."""
        return self.m * distance / self.re

    @property
    def face_check(self) -> Check:
        return Check.at_most("face_width", self.b, self.b_max)

    def checks(self) -> tuple[Check, ...]:
        limits = Limits(LEAST_CONTACT_RATIO, LEAST_TIP_THICKNESS, LEAST_TIP_THICKNESS)
        of_teeth = (
            replace(check, name=f"virtual_{check.name}") if check.name.startswith(_OF_THE_PAIR) else check
            for check in design_checks(self.virtual, limits)
        )
        return self.face_check, *of_teeth


def widest_face(re: float, m: float) -> float:
    """The usual limit: b ≤ 0.3 Re and b ≤ 10 m."""
    return min(FACE_PER_CONE_DISTANCE * re, FACE_PER_MODULE * m)


def _require_external(pinion: BevelGear, wheel: BevelGear) -> None:
    keys = ("gear.z1", "gear.z2")
    if math.cos(pinion.delta) < _FLAT:
        delta = math.degrees(pinion.delta)
        largest = _largest_sigma(pinion, wheel)
        raise refusal("gear.sigma", "bevel.pinion_not_external", keys=keys, delta=delta, largest=largest)
    if math.cos(wheel.delta) < _FLAT:
        delta = math.degrees(wheel.delta)
        largest = _largest_sigma(wheel, pinion)
        raise refusal("gear.sigma", "bevel.wheel_not_external", keys=keys, delta=delta, largest=largest)


def _largest_sigma(gear: BevelGear, mate: BevelGear) -> float:
    """The shaft angle at which the gear becomes a crown wheel, in degrees, rounded down."""
    sigma = math.degrees(math.acos(-mate.z / gear.z))
    return math.floor(sigma * 100 + 1e-6) / 100


def _virtual_mesh(pinion: BevelGear, wheel: BevelGear) -> Mesh:
    try:
        return Mesh.of(Pair(pinion.rack, pinion.m, pinion.zv, wheel.zv, pinion.x, wheel.x), SHIFT_KEYS)
    except DrawgearError as error:
        # The spur pair's remedies name x2, which a bevel pair has no key for.
        reason = error.problems[0].reason
        keys = ("gear.z1", "gear.z2")
        raise refusal("gear.x1", "bevel.virtual_pair", keys=keys, reason=reason) from error
