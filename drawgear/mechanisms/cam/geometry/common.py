"""What every shape of cam has: its motion, the limits of its pressure angle, its speed and its closing force."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.numeric import Floats, Planar
from drawgear.mechanisms.cam.geometry.holding import AIR_PRESSURE, Fluid, Holding, Spring, Weight, speed_under_weight
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE, Motion, States
from drawgear.mechanisms.cam.schema import FLAT_FACES, CamTable

ROLLER_OF_R0 = 0.4
ROLLER_OF_RHO = 0.7
HUB_OF_SHAFT = 0.8  # the metal's least radius over the shaft's diameter: a hub of 1.6 diameters
LAW_TOLERANCE = 0.01  # mm
SLIDING_LIMIT = 30  # degrees; the pressure angle allowed unless one is typed
ROCKER_LIMIT = 45
CORNER_CHECKS = ("profile_undercut", "groove_undercut", "lost_motion")  # the uniform law fails them at any size


def pressure_limits(cam: CamTable) -> dict[int, float]:
    """By the kind of phase that they bind. The cam drives the fall only under form closure."""
    if cam.follower in FLAT_FACES:
        return {}
    limits = {RISE: cam.max_pressure_angle or (ROCKER_LIMIT if cam.is_rocker else SLIDING_LIMIT)}
    if cam.max_fall_pressure_angle or not cam.is_force_closed:
        limits[FALL] = cam.max_fall_pressure_angle or limits[RISE]
    return {kind: math.radians(limit) for kind, limit in limits.items()}


def hub_radius(cam: CamTable) -> float:
    return HUB_OF_SHAFT * (cam.shaft or 0)


def round_down(radius: float) -> float:
    """To whole millimetres from 5 up, halves from 1, and one significant digit below.

    >>> [round_down(radius) for radius in (7.2, 3.9, 0.37)]
    [7.0, 3.5, 0.3]
    """
    if radius >= 5:
        step = 1.0
    elif radius >= 1:
        step = 0.5
    else:
        step = 10.0 ** math.floor(math.log10(radius))
    return round(math.floor(radius / step + 1e-10) * step, 12)


def round_up(size: float) -> float:
    return float(math.ceil(size - 1e-9))


@dataclass(frozen=True)
class Design(ABC):
    given: CamTable

    @property
    @abstractmethod
    def motion(self) -> Motion: ...

    @property
    @abstractmethod
    def arm(self) -> float:
        """A rocker's length; 0 for a sliding follower."""

    @property
    @abstractmethod
    def lean(self) -> float:
        """The largest angle of the follower's path from the upright."""

    @property
    @abstractmethod
    def checks(self) -> tuple[Check, ...]: ...

    @abstractmethod
    def pressure_angle(self, states: States) -> Floats: ...

    @property
    def is_rocker(self) -> bool:
        return self.given.is_rocker

    @property
    def sense(self) -> int:
        """+1 for a cam that turns anticlockwise."""
        return 1 if self.given.rotation == "ccw" else -1

    def real(self, points: Planar) -> Planar:
        """Points of the anticlockwise cam as they lie on this one."""
        return points if self.sense > 0 else -np.conj(points)

    @property
    def hub(self) -> float:
        """The least radius of metal that the shaft needs."""
        return hub_radius(self.given)

    @property
    def limits(self) -> dict[int, float]:
        return pressure_limits(self.given)

    def steepest(self, phase: int) -> States:
        """The one instant of the largest |ϑ| in the phases of a kind."""
        turn = self.motion.turn
        states = turn[turn.phase == phase]
        return states[[int(np.abs(self.pressure_angle(states)).argmax())]]

    def pressure_angle_max(self, phase: int | None = None) -> float:
        """In the phases of a kind, or wherever `max_pressure_angle` binds."""
        if phase is not None:
            return float(abs(self.pressure_angle(self.steepest(phase))[0]))
        shared = FALL in self.limits and not self.given.max_fall_pressure_angle
        return max(map(self.worst_angle, (RISE, FALL) if shared else (RISE,)))

    def worst_angle(self, phase: int) -> float:
        """The largest |ϑ| of any of the follower's contacts."""
        return self.pressure_angle_max(phase)

    @property
    def omega(self) -> float | None:
        return math.pi * self.given.n / 30 if self.given.n else None

    @property
    def v_max(self) -> float | None:
        """Of the point B, m/s."""
        return self.omega * self.motion.top_speed / 1000 if self.omega else None

    @property
    def a_max(self) -> float | None:
        """Along the path of B, m/s²; None too if it is infinite."""
        if not self.omega or self.motion.has_shocks:
            return None
        return self.omega**2 * self.motion.top_acceleration / 1000

    @property
    def holding(self) -> Holding | None:
        cam = self.given
        if not cam.n or not cam.mass:
            return None
        if cam.closure == "weight":
            return Weight(self.motion, cam.n, cam.mass, self.lean)
        if cam.closure == "fluid":
            return Fluid(self.motion, cam.n, cam.mass, cam.fluid_pressure or AIR_PRESSURE)
        return Spring(self.motion, cam.n, cam.mass)

    @property
    def n_max(self) -> float | None:
        """The highest speed under closure by weight."""
        if self.given.closure != "weight" or self.motion.has_shocks:
            return None
        return speed_under_weight(self.motion, self.lean)

    @property
    def is_sound(self) -> bool:
        """Whether it passes every check that its sizes have a say in."""
        excused = ("weight_contact", *(CORNER_CHECKS if self.motion.has_shocks else ()))
        return all(check.passed or check.name in excused for check in self.checks)

    def _angle_checks(self) -> list[Check]:
        if not self.limits:
            return []
        limit = round(math.degrees(self.limits[RISE]), 9)
        checks = [Check.at_most("pressure_angle", math.degrees(self.pressure_angle_max()), limit)]
        if fall_limit := self.given.max_fall_pressure_angle:
            checks.append(Check.at_most("fall_pressure_angle", math.degrees(self.worst_angle(FALL)), fall_limit))
        return checks

    def _roller_checks(self, roller: float, convex: float, concave: float) -> list[Check]:
        """Against the pitch curve's least radii."""
        corners = self.motion.has_shocks
        checks = [
            Check.at_most("roller_curvature", roller, ROLLER_OF_RHO * convex),
            Check.at_most("profile_undercut", roller, 0.0 if corners else convex),
        ]
        if self.given.closure == "groove" and (corners or math.isfinite(concave)):
            checks.append(Check.at_most("groove_undercut", roller, 0.0 if corners else concave))
        return checks

    def _mounting_checks(self, metal: float) -> list[Check]:
        """`metal` is its least radius."""
        checks = []
        if self.given.shaft:
            checks.append(Check.at_least("cam_hub", metal, self.hub))
        if self.given.n and self.n_max:
            checks.append(Check.at_most("weight_contact", self.given.n, self.n_max))
        return checks
