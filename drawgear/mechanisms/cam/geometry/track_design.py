"""Synthesis of a sliding or a spatial cam: its size from the pressure angle, its roller and its checks."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats, Points, bisect
from drawgear.mechanisms.cam.geometry.centre import within_reach
from drawgear.mechanisms.cam.geometry.common import (
    ROLLER_OF_R0,
    ROLLER_OF_RHO,
    Design,
    pressure_limits,
    round_down,
    round_up,
)
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.drum import Drum
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.motion import Motion, States
from drawgear.mechanisms.cam.geometry.track import Slide, Track
from drawgear.mechanisms.cam.schema import MAX_RADIUS, CamTable

TRACK_ROLLER = 0.25  # of r0: a chosen roller is no larger, so that its groove stays narrow
GUIDE_ANGLE = 15  # degrees, unless one is typed
_LEVEL_SWING = 0.5  # of the limit of the pressure angle: an arm that swings no more ends level
_LEAST_R0 = 1e-3
_ENDLESS = 1e7  # mm; a radius beyond any cam


@dataclass(frozen=True)
class TrackDesign(Design):
    track: Track
    r0_min: float | None  # None if no size keeps the limit
    adjusted: bool = False  # it is larger than the pressure angle asks, for the roller or the shaft

    @property
    def motion(self) -> Motion:
        return self.track.motion

    @property
    def arm(self) -> float:
        return self.given.arm or 0.0

    @property
    def lean(self) -> float:
        return self.track.droop if isinstance(self.track, Slide) else 0.0

    def pressure_angle(self, states: States) -> Floats:
        return self.track.pressure_angle(states)

    @property
    def rocker_rotation(self) -> str:
        assert isinstance(self.track, Slide)
        return "ccw" if self.sense * self.track.guide.sense > 0 else "cw"

    @property
    def largest_roller(self) -> float:
        track = self.track
        rho = min(track.rho_min, track.rho_concave) if track.groove else track.rho_min
        return min(TRACK_ROLLER * track.r0, ROLLER_OF_RHO * rho)

    @property
    def base_radius(self) -> float:
        """Of a drum, at the bottom of a groove as deep as the roller's radius."""
        return self.track.r0 - self.track.roller

    @property
    def faces(self) -> tuple[float, float]:
        """The least and the largest y of the cam's body on the strip."""
        track = self.track
        heights = track.pitch(track.motion.turn).imag
        land = track.roller + max(track.roller, track.motion.h / 4)
        low = heights.min() - land
        if isinstance(track, Drum) and track.incline:  # a cone ends short of its apex
            low = max(low, -0.9 * track.r0 / math.tan(track.incline))
        return float(low), float(low + round_up(heights.max() + land - low))

    @cached_property
    def crosses_arm(self) -> bool:
        track = self.track
        if not isinstance(track, Slide) or not self.is_rocker or track.groove:
            return False
        states = self.motion.turn[::20]
        along = track.pivot + (track.follower(states.s) - track.pivot) * np.linspace(0, 1, 60)[:, None]
        seen = along + track.r0 * states.phi
        wall = track.walls[INNER]
        return bool((seen.imag < np.interp(seen.real, wall.real, wall.imag)).any())

    def flat(self, strip: Points) -> Points:
        """Points of the strip on the unrolled surface of this cam."""
        return self.real(self.track.unrolled(strip) if isinstance(self.track, Drum) else strip)

    @cached_property
    def walls(self) -> dict[int, Points]:
        """On the strip, fine enough to be wrapped."""
        track = self.track
        return {side: track.fine(wall) if isinstance(track, Drum) else wall for side, wall in track.walls.items()}

    @cached_property
    def bodies(self) -> dict[str, Points]:
        """By file stem, closed and unrolled: the metal under the track, and that above a groove."""
        left, right = self.track.ends
        count = 181 if self.given.shape == "cone" else 2
        bodies = {}
        for stem, side, face in zip(("profile", "groove"), (INNER, OUTER), self.faces, strict=True):
            if side in self.walls:
                wall = self.walls[side] if self.given.shape == "cone" else self.track.walls[side]
                bodies[stem] = self.flat(np.r_[wall, np.linspace(right, left, count) + 1j * face])
        return bodies

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        track = self.track
        checks = self._angle_checks()
        if isinstance(track, Drum):
            checks.append(Check.at_most("roller_base", track.roller, ROLLER_OF_R0 * track.r0))
        if track.roller:
            rolling = self._roller_checks(track.roller, track.rho_min, track.rho_concave)
            checks += [check for check in rolling if math.isfinite(check.limit)]
        return (*checks, *self._mounting_checks(self.base_radius))


def design_track(cam: CamTable) -> TrackDesign:
    blank = _blank(cam, Motion.given(cam, cam.arm or 0.0))
    least = _least_radius(cam, blank)
    # A sliding cam is sized by its length, which is what comes out whole.
    unit = math.tau if cam.shape == "sliding" else 1.0

    def made(size: float) -> TrackDesign:
        design = TrackDesign(cam, replace(blank, r0=size / unit), least)
        if cam.follower == "pointed":
            return design
        roller = design.largest_roller
        if cam.radius and cam.shaft and design.track.r0 > design.hub:
            roller = min(roller, design.track.r0 - design.hub)
        return replace(design, track=replace(design.track, roller=cam.roller or round_down(roller)))

    if typed := cam.length or cam.radius:
        if cam.radius and cam.roller and cam.roller >= typed / 2:
            raise refusal("cam.roller", "cam.roller_too_wide", keys=["cam.radius"], largest=ROLLER_OF_R0 * typed)
        return made(typed)
    if least is None:
        limit = math.degrees(min(pressure_limits(cam).values()))
        keys = ("cam.max_pressure_angle", "cam.max_fall_pressure_angle")
        if cam.shape == "sliding":
            raise refusal("cam.stroke", "cam.no_centre", keys=keys, limit=limit)
        raise refusal("cam.guide_angle", "cam.too_skew", keys=keys, limit=limit)
    size = round_up(unit * within_reach(least))
    largest = round_up(unit * MAX_RADIUS)
    if made(size).is_sound or not made(largest).is_sound:
        return made(size)
    # Every check eases as the cam grows.
    while largest - size > 1:
        middle = (size + largest) // 2
        if made(middle).is_sound:
            largest = middle
        else:
            size = middle
    return replace(made(largest), adjusted=True)


def _blank(cam: CamTable, motion: Motion) -> Track:
    """With r0 and the roller yet to be found."""
    groove = cam.closure == "groove"
    if cam.shape != "sliding":
        angle = math.radians(cam.guide_angle or GUIDE_ANGLE)
        incline = angle if cam.shape == "cone" else 0.0
        skew = angle if cam.shape == "hyperboloid" else 0.0
        return Drum(motion=motion, r0=1.0, groove=True, incline=incline, skew=skew)
    if not cam.arm:
        return Slide(motion=motion, r0=1.0, groove=groove, guide=Guide())
    # Unless told otherwise the pivot is on the side that the lobe has yet to reach, clear of the drawn cam.
    sense = 1 if cam.rocker_rotation in (None, cam.rotation) else -1
    swing = motion.h / cam.arm
    # An arm that ends level has its pivot above an open cam; one that swings evenly has the least pressure angle.
    ends_level = not groove and swing <= _LEVEL_SWING * min(pressure_limits(cam).values())
    droop = swing if ends_level else swing / 2
    return Slide(motion=motion, r0=1.0, groove=groove, guide=Guide(cam.arm, sense), droop=droop)


def _least_radius(cam: CamTable, blank: Track) -> float | None:
    turn = blank.motion.turn
    bound = [(turn[turn.phase == kind], limit) for kind, limit in pressure_limits(cam).items()]

    def reserve(r0: float) -> float:
        track = replace(blank, r0=r0)
        return min(limit - float(np.abs(track.pressure_angle(states)).max()) for states, limit in bound)

    return float(bisect(reserve, _ENDLESS, _LEAST_R0, 70)) if reserve(_ENDLESS) > 0 else None
