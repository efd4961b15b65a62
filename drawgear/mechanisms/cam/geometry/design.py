"""Synthesis: from the [cam] table to a cam's sizes and its checks."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.core.numeric import Planar
from drawgear.mechanisms.cam.geometry.centre import Placing
from drawgear.mechanisms.cam.geometry.disc import Disc
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.laws import LAWS
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE, Motion, States
from drawgear.mechanisms.cam.geometry.region import Region
from drawgear.mechanisms.cam.geometry.spring import Spring
from drawgear.mechanisms.cam.schema import MAX_RADIUS, CamTable

ROLLER_OF_R0 = 0.4
ROLLER_OF_RHO = 0.7
FLAT_MARGIN = 10.0  # mm; the least curvature radius kept under a flat face
LEAST_RHO = 0.001  # mm; a profile any sharper has an edge
FACE_MARGIN = 2.5  # mm of a flat face beyond the contact's travel
R0_OF_ROLLER = 1.1  # a chosen r0 is at least this, or a typed roller would leave no cam
LAW_TOLERANCE = 0.01  # mm
SLIDING_LIMIT = 30  # degrees; the pressure angle allowed unless one is typed
ROCKER_LIMIT = 45


@dataclass(frozen=True)
class CamDesign:
    given: CamTable
    disc: Disc
    region: Region | None  # None for a flat follower
    least_centre: complex | None  # of the least cam; None if no cam keeps the limit
    offset: float = 0.0

    @property
    def motion(self) -> Motion:
        return self.disc.motion

    @property
    def is_rocker(self) -> bool:
        return bool(self.disc.guide.sense)

    @property
    def r0_min(self) -> float | None:
        return None if self.least_centre is None else abs(self.least_centre)

    @property
    def sense(self) -> int:
        """+1 for a cam that turns anticlockwise."""
        return 1 if self.given.rotation == "ccw" else -1

    @property
    def rocker_rotation(self) -> str:
        return "ccw" if self.sense * self.disc.guide.sense > 0 else "cw"

    @property
    def sweeps_pivot(self) -> bool:
        """Whether the cam reaches past a rocker's pivot, so that the two must lie in different planes."""
        return self.is_rocker and self.disc.body_radius >= self.disc.pivot_distance

    @property
    def face(self) -> tuple[float, float]:
        """The ends of the contact's travel on a flat face, from the stem: min s′ − e and max s′ − e."""
        speeds = self.motion.turn.ds
        return float(speeds.min()) - self.offset, float(speeds.max()) - self.offset

    @property
    def face_width(self) -> float:
        return self.face[1] - self.face[0]

    @property
    def face_diameter(self) -> float:
        """Of a round plate centred on the stem: the contact's farthest reach and a margin, rounded up."""
        return float(math.ceil(2 * (max(map(abs, self.face)) + FACE_MARGIN) - 1e-9))

    @property
    def spring(self) -> Spring | None:
        n = self.given.n
        mass = self.given.mass
        return None if n is None or mass is None else Spring(self.motion, n, mass)

    def real(self, points: Planar) -> Planar:
        """Points of the anticlockwise cam as they lie on this one."""
        return points if self.sense > 0 else -np.conj(points)

    def steepest(self, phase: int | None = None) -> States:
        """The one instant of the largest |θ|, in a phase or wherever the limit binds."""
        turn = self.motion.turn
        states = turn[turn.phase == (phase or RISE)]
        if phase is None and self.region:
            states = self.region.states
        return states[[int(np.abs(self.disc.pressure_angle(states)).argmax())]]

    def pressure_angle_max(self, phase: int | None = None) -> float:
        return float(abs(self.disc.pressure_angle(self.steepest(phase))[0]))

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        disc = self.disc
        checks = []
        if self.region:
            angle = math.degrees(self.pressure_angle_max())
            limit = math.degrees(self.region.limit)
            checks.append(Check.at_most("pressure_angle", angle, round(limit, 9)))
        else:
            checks.append(Check.at_least("convexity", disc.rho_min, LEAST_RHO))
        if disc.roller:
            corners = self.motion.has_shocks
            checks += [
                Check.at_most("roller_base", disc.roller, ROLLER_OF_R0 * disc.r0),
                Check.at_most("roller_curvature", disc.roller, ROLLER_OF_RHO * disc.rho_min),
                Check.at_most("profile_undercut", disc.roller, 0.0 if corners else disc.rho_min),
            ]
            if disc.groove and (corners or math.isfinite(disc.rho_concave)):
                concave = 0.0 if corners else disc.rho_concave
                checks.append(Check.at_most("groove_undercut", disc.roller, concave))
        # This also finds a roller too wide for a narrow lobe, which no curvature shows.
        if (disc.roller or disc.flat) and disc.lost_motion > LAW_TOLERANCE:
            checks.append(Check.at_most("lost_motion", disc.lost_motion, LAW_TOLERANCE))
        return tuple(checks)


def design_cam(cam: CamTable) -> CamDesign:
    h = cam.arm * math.radians(cam.stroke) if cam.arm else cam.stroke
    rise, dwell, fall = map(math.radians, (cam.rise, cam.dwell, cam.fall))
    motion = Motion(h, rise, dwell, fall, LAWS[cam.law], LAWS[cam.fall_law or cam.law])
    if cam.follower == "flat":
        return _by_convexity(cam, motion)
    return _by_pressure_angle(cam, motion)


def _by_convexity(cam: CamTable, motion: Motion) -> CamDesign:
    """ρ = r0 + s + s″ > 0. The offset leaves the profile alone; the best one centres the stem on the face."""
    turn = motion.turn
    r0_min = max(0.0, float(-(turn.s + turn.dds).min()))
    r0 = cam.r0 or _within_reach(math.ceil(r0_min + FLAT_MARGIN - 1e-9))
    centred = round(float(turn.ds.max() + turn.ds.min()) / 2, 1)
    offset = centred if isinstance(cam.offset, str) else cam.offset or 0.0
    disc = Disc(motion, Guide(), -1j * r0, flat=True)
    return CamDesign(cam, disc, None, -1j * r0_min, offset + 0.0)


def _by_pressure_angle(cam: CamTable, motion: Motion) -> CamDesign:
    placing, least = _smallest(cam, motion)
    if cam.r0:
        r0 = cam.r0
    elif least is None:
        limit = math.degrees(placing.region.limit)
        keys = ("cam.stroke", "cam.rise", "cam.fall", "cam.max_pressure_angle")
        if cam.pivot_distance:
            raise refusal("cam.pivot_distance", "cam.no_centre_at_distance", keys=keys, limit=limit)
        raise refusal("cam.stroke", "cam.no_centre", keys=keys, limit=limit)
    else:
        around_roller = math.ceil(R0_OF_ROLLER * (cam.roller or 0) - 1e-9)
        r0 = max(placing.rounded_radius(_within_reach(abs(least))), around_roller)
    if cam.roller and cam.roller >= r0:
        largest = ROLLER_OF_R0 * r0
        raise refusal("cam.roller", "cam.roller_covers_axis", keys=["cam.r0"], r0=r0, largest=largest)
    disc = Disc(motion, placing.region.guide, placing.at(r0), groove=cam.closure == "groove")
    if cam.follower != "pointed":
        disc = replace(disc, roller=cam.roller or round_down(largest_roller(disc)))
    offset = 0.0 if cam.arm else placing.lateral_of(disc.centre) + 0.0
    return CamDesign(cam, disc, placing.region, least, offset)


def _smallest(cam: CamTable, motion: Motion) -> tuple[Placing, complex | None]:
    """The placing, and its least centre.

    A rocker whose sense is free takes the one that keeps the limit, then clears its pivot, then has the smaller cam,
    or with a typed r0 the smaller pressure angle.
    """
    limit = math.radians(cam.max_pressure_angle or (ROCKER_LIMIT if cam.arm else SLIDING_LIMIT))
    turn = motion.turn
    bound = turn[np.isin(turn.phase, (RISE, FALL) if cam.closure == "groove" else RISE)]
    if cam.arm:
        senses = [-1, 1]
        if cam.rocker_rotation:
            senses = [1 if cam.rocker_rotation == cam.rotation else -1]
        regions = [Region(Guide(cam.arm, sense), bound, limit) for sense in senses]
        placings = [Placing(region, cam.pivot_distance) for region in regions]
    else:
        offset = None if isinstance(cam.offset, str) else cam.offset or 0.0
        placings = [Placing(Region(Guide(), bound, limit), offset)]

    def drawback(found: tuple[Placing, complex | None]) -> tuple[bool, bool, float]:
        placing, least = found
        centre = placing.at(cam.r0) if cam.r0 else least
        if centre is None:
            return True, True, 0.0
        disc = Disc(motion, placing.region.guide, centre)
        region = placing.region
        size = float(region.worst_angle(centre)) if cam.r0 else disc.r0
        too_steep = bool(cam.r0) and not region.allows(centre)
        return too_steep, disc.r_max >= disc.pivot_distance, round(size, 5)

    found = [(placing, placing.least()) for placing in placings]
    return min(found, key=drawback) if len(found) > 1 else found[0]


def _within_reach(r0: float) -> float:
    if r0 > MAX_RADIUS:
        keys = ("cam.rise", "cam.fall")
        raise refusal("cam.stroke", "cam.too_large", keys=keys, r0=r0, largest=MAX_RADIUS)
    return float(r0)


def largest_roller(disc: Disc) -> float:
    """min(0.4·r0, 0.7·ρmin); in a groove the concave stretches count too, as they bend the outer wall."""
    rho = min(disc.rho_min, disc.rho_concave) if disc.groove else disc.rho_min
    return min(ROLLER_OF_R0 * disc.r0, ROLLER_OF_RHO * rho)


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
