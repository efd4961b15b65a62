"""A hypoid pair at its design point P. Its tooth surfaces depend on the cutting machine, and are not made."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats
from drawgear.mechanisms.gears.axoids import UP, Axoids, level
from drawgear.mechanisms.gears.sliding import Sliding
from drawgear.mechanisms.gears.spatial import round_down
from drawgear.mechanisms.hypoid.geometry.cones import ConeSearch
from drawgear.mechanisms.hypoid.schema import HypoidTable

FACE_PER_CONE_DISTANCE = 0.3  # of the wheel's outer one
OFFSET_PER_DIAMETER = 0.25  # of the wheel's mean one
STEEPEST_SPIRAL = 50.0


@dataclass(frozen=True)
class Cone:
    """Sizes are at the design point."""

    z: int
    r: float
    delta: float
    beta: float

    @property
    def distance(self) -> float:
        """From the apex."""
        return self.r / math.sin(self.delta)


@dataclass(frozen=True)
class HypoidPair:
    """It stands in the frame of `Axoids`; each cone opens along its axis."""

    pinion: Cone
    wheel: Cone
    given: HypoidTable

    @classmethod
    def of(cls, given: HypoidTable) -> "HypoidPair":
        search = ConeSearch(given)
        between = search.solve()
        beta1 = math.radians(given.beta1)
        pinion = Cone(given.z1, float(search.r1(between)), float(search.delta1(between)), beta1)
        wheel = Cone(given.z2, given.d2 / 2, float(search.delta2(between)), beta1 - between)
        pair = cls(pinion, wheel, given)
        if pair.b >= pair.b_to_apex:
            raise refusal("gear.b", "hypoid.face_reaches_apex", largest=pair.b_to_apex, usual=pair.usual_b)
        return pair

    @property
    def cones(self) -> tuple[Cone, Cone]:
        return self.pinion, self.wheel

    @property
    def u(self) -> float:
        return self.wheel.z / self.pinion.z

    @property
    def sigma(self) -> float:
        return math.radians(self.given.sigma)

    @property
    def offset(self) -> float:
        return self.given.offset

    @property
    def between(self) -> float:
        """The angle between the generators through P."""
        return self.pinion.beta - self.wheel.beta

    @property
    def m_n(self) -> float:
        """The mean normal module."""
        return 2 * self.wheel.r * math.cos(self.wheel.beta) / self.wheel.z

    @property
    def b_max(self) -> float:
        """From b ≤ 0.3 (R2 + b/2)."""
        return FACE_PER_CONE_DISTANCE * self.wheel.distance / (1 - FACE_PER_CONE_DISTANCE / 2)

    @property
    def b_to_apex(self) -> float:
        """The wheel's face at which one of the two would reach its apex."""
        return 2 * min(self.wheel.distance, self.pinion.distance * math.cos(self.between))

    @property
    def usual_b(self) -> float:
        widest = min(self.b_max, self.b_to_apex / 2)
        return round_down(widest, self.m_n) or widest

    @property
    def b(self) -> float:
        return self.given.b or self.usual_b

    @property
    def faces(self) -> tuple[float, float]:
        """The pinion's generator crosses the wheel's face aslant, so it is the longer."""
        return self.b / math.cos(self.between), self.b

    @property
    def axes(self) -> tuple[Floats, Floats]:
        return level(self.sigma), level(0)

    @property
    def normal(self) -> Floats:
        """Of the pitch plane, from the wheel to the pinion."""
        first, second = (cone.delta for cone in self.cones)
        across = math.sin(first) + math.sin(second) * math.cos(self.sigma)
        rise = math.cos(first) * math.cos(second) * math.sin(self.between)
        return np.array([across / math.sin(self.sigma), -math.sin(second), rise / math.sin(self.sigma)])

    @property
    def point(self) -> Floats:
        """P. The normal through it meets both axes."""
        normal = self.normal
        to_pinion, to_wheel = (cone.r / math.cos(cone.delta) for cone in self.cones)
        whole = (to_pinion + to_wheel) * normal
        on_wheel_axis = whole[0] / math.tan(self.sigma) - whole[1]
        return on_wheel_axis * level(0) + to_wheel * normal

    @property
    def to_point(self) -> tuple[float, float]:
        """Along each axis, from the common perpendicular to the circle through P."""
        first, second = (float(self.point @ axis) for axis in self.axes)
        return first, second

    @property
    def apex_beyond(self) -> tuple[float, float]:
        """How far each apex lies beyond the common perpendicular, seen from its gear."""
        pairs = zip(self.cones, self.to_point, strict=True)
        first, second = (cone.distance * math.cos(cone.delta) - along for cone, along in pairs)
        return first, second

    @property
    def apexes(self) -> tuple[Floats, Floats]:
        first, second = (-beyond * axis for beyond, axis in zip(self.apex_beyond, self.axes, strict=True))
        return first + self.offset * UP, second

    @property
    def sliding(self) -> Sliding:
        return Sliding(self.pinion.beta, -self.wheel.beta, 2 * self.pinion.r, self.u, self.given.n1)

    @property
    def axoids(self) -> Axoids:
        return Axoids(self.offset, self.sigma, self.u)

    def checks(self) -> tuple[Check, ...]:
        return (
            Check.at_most("hypoid_offset", self.offset, OFFSET_PER_DIAMETER * 2 * self.wheel.r),
            Check.at_most("hypoid_spiral_angle", self.given.beta1, STEEPEST_SPIRAL),
            Check.at_most("hypoid_face_width", self.b, self.b_max),
        )
