"""A disc cam with its follower: every size, what follows from them, and the checks."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.cam.geometry.common import LAW_TOLERANCE, ROLLER_OF_R0, ROLLER_OF_RHO, Design, round_up
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER, Disc
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.motion import RISE, Motion, States
from drawgear.mechanisms.cam.geometry.region import Region
from drawgear.mechanisms.cam.geometry.swinging_face import SwingingFace

FLAT_MARGIN = 10.0  # mm; the least curvature radius kept under a flat face
LEAST_RHO = 0.001  # mm; a profile any sharper has an edge
FACE_MARGIN = 2.5  # mm of a flat face beyond the contact's travel
SECTIONS = 5  # of a conoid
_CONOID_STROKES = 2  # its length unless one is typed


class Pose(NamedTuple):
    """A contact of the follower at some angles of the cam, about the cam's axis."""

    point: Points  # a tip, a roller's centre, or a point of a flat face
    heading: Points  # the unit vector along which it leaves the cam; a flat face is square to it
    pivot: complex | None


@dataclass(frozen=True)
class CamDesign(Design):
    disc: Disc
    region: Region | None  # None under a flat face
    least_centre: complex | None  # of the least cam; None if no cam keeps the limit
    offset: float = 0.0
    adjusted: bool = False  # the sizes that the pressure angle or convexity gives failed another check

    @property
    def motion(self) -> Motion:
        return self.disc.motion

    @property
    def arm(self) -> float:
        return self.disc.guide.arm

    @property
    def lean(self) -> float:
        return self.motion.h / self.arm if self.arm else 0.0

    def pressure_angle(self, states: States) -> Floats:
        return self.disc.pressure_angle(states)

    @property
    def r0_min(self) -> float | None:
        return None if self.least_centre is None else replace(self.disc, centre=self.least_centre).radius

    @property
    def base_radius(self) -> float:
        """The least radius of the metal."""
        return round(self.disc.r0 - self.disc.roller, 9)

    @property
    def rocker_rotation(self) -> str:
        return "ccw" if self.sense * self.disc.guide.sense > 0 else "cw"

    @cached_property
    def second(self) -> Disc | None:
        """What the follower's opposite contact rides on: the law h − s, mirrored in the line to the cam's axis.

        Its points are in a frame of its own, which `second_turn` turns into the first disc's.
        """
        if self.given.closure not in ("two-disc", "diametral"):
            return None
        disc = self.disc
        guide = Guide(self.arm, -disc.guide.sense)
        return replace(disc, motion=self.motion.mapped(-1, self.motion.h), guide=guide, centre=-disc.centre.conjugate())

    @property
    def second_turn(self) -> complex:
        return self.disc.pivot / self.second.pivot if self.second and self.is_rocker else -1

    @property
    def span(self) -> float:
        """Between the two contacts: a length, or the angle between a rocker's two arms."""
        return 2 * self.disc.psi0 + self.lean if self.is_rocker else self.motion.h - 2 * self.disc.centre.imag

    @property
    def end_stroke(self) -> float:
        """Of a conoid, at its far end."""
        return self.given.end_stroke or self.motion.h / 2

    @cached_property
    def sections(self) -> tuple[Disc, ...]:
        """Of a conoid, evenly spaced from this disc to the far end."""
        if self.given.shape != "conoid":
            return ()
        factors = np.linspace(1, self.end_stroke / self.motion.h, SECTIONS)[1:]
        return self.disc, *(replace(self.disc, motion=self.motion.mapped(factor)) for factor in factors.tolist())

    @property
    def length(self) -> float:
        """Of a conoid."""
        gentle = (self.motion.h - self.end_stroke) / math.tan(self.limits[RISE])
        return self.given.length or round_up(max(gentle, _CONOID_STROKES * self.motion.h))

    @property
    def axial_angle(self) -> float:
        """The largest pressure angle when the follower is moved along a conoid's axis."""
        return math.atan((self.motion.h - self.end_stroke) / self.length)

    @property
    def discs(self) -> tuple[Disc, ...]:
        """Every different profile that the checks must hold for."""
        if self.second and self.given.closure == "two-disc":
            return self.disc, self.second
        return self.sections or (self.disc,)

    @property
    def rho_min(self) -> float:
        return min(disc.rho_min for disc in self.discs)

    @property
    def largest_roller(self) -> float:
        """min(0.4·r0, 0.7·ρmin); in a groove the concave stretches count too, as they bend the outer wall."""
        rho = min(self.rho_min, self.disc.rho_concave) if self.disc.groove else self.rho_min
        return min(ROLLER_OF_R0 * self.disc.r0, ROLLER_OF_RHO * rho)

    def worst_angle(self, phase: int) -> float:
        angles = [disc.pressure_angle(disc.motion.turn[disc.motion.turn.phase == phase]) for disc in self.discs]
        return float(np.abs(angles).max())

    @cached_property
    def walls(self) -> dict[str, Points]:
        """Closed outlines by file stem, about the axis at φ = 0, as they lie on this cam."""
        walls = {"profile": self.disc.walls[INNER]}
        if self.disc.groove:
            walls["groove"] = self.disc.walls[OUTER]
        if self.second and self.given.closure == "two-disc":
            walls["profile-2"] = self.second.walls[INNER] * self.second_turn
        for number, section in enumerate(self.sections[1:], 2):
            walls[f"profile-{number}"] = section.walls[INNER]
        return {stem: self.real(wall) for stem, wall in walls.items()}

    def poses(self, phi: Floats) -> list[Pose]:
        """Of each contact, at ascending angles. The walls are then turned by `sense`·φ."""
        pivot = complex(self.real(self.disc.pivot)) if self.is_rocker else None
        poses = []
        for disc, turn in ((self.disc, 1), (self.second, self.second_turn)):
            if disc:
                s = disc.motion.at(phi).s
                poses.append(Pose(self.real(disc.follower(s) * turn), self.real(disc.guide.heading(s) * turn), pivot))
        return poses

    @property
    def sweeps_pivot(self) -> bool:
        """Whether the cam reaches past a rocker's pivot, so that the two must lie in different planes."""
        return self.is_rocker and self.disc.body_radius >= self.disc.pivot_distance

    @cached_property
    def crosses_arm(self) -> bool:
        """Whether a lobe passes where a straight arm would be. In a groove the arm lies beside the cam anyway."""
        disc = self.disc
        if not self.is_rocker or disc.flat or disc.groove or self.sweeps_pivot:
            return False
        states = self.motion.turn[::20]
        along = disc.pivot + (disc.follower(states.s) - disc.pivot) * np.linspace(0, 1, 60)[:, None]
        seen = along * np.exp(-1j * states.phi)
        wall = disc.walls[INNER]
        return bool((np.abs(seen) < np.interp(np.angle(seen), np.angle(wall), np.abs(wall), period=math.tau)).any())

    @property
    def face(self) -> tuple[float, float]:
        """The ends of the contact's travel on a flat face: from a rocker's pivot, or from the stem (s′ − e)."""
        turn = self.motion.turn
        places = self.disc.reach(turn) if isinstance(self.disc, SwingingFace) else turn.ds - self.offset
        return float(places.min()), float(places.max())

    @property
    def face_width(self) -> float:
        return self.face[1] - self.face[0]

    @property
    def face_diameter(self) -> float:
        """Of a round plate centred on the stem: the contact's farthest reach and a margin, rounded up."""
        return round_up(2 * (max(map(abs, self.face)) + FACE_MARGIN))

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        disc = self.disc
        checks = self._angle_checks()
        if disc.flat:
            checks.append(Check.at_least("convexity", self.rho_min, LEAST_RHO))
        if disc.flat and self.is_rocker:
            checks.append(Check.at_least("face_length", self.arm, self.face[1]))
        if disc.roller:
            checks.append(Check.at_most("roller_base", disc.roller, ROLLER_OF_R0 * disc.r0))
            checks += self._roller_checks(disc.roller, self.rho_min, disc.rho_concave)
        # This also finds a roller too wide for a narrow lobe, which no curvature shows.
        if disc.roller or disc.flat:
            lost = max(each.lost_motion for each in self.discs[:2])
            if lost > LAW_TOLERANCE:
                checks.append(Check.at_most("lost_motion", lost, LAW_TOLERANCE))
        if self.sections:
            limit = round(math.degrees(self.limits[RISE]), 9)
            checks.append(Check.at_most("conoid_slope", math.degrees(self.axial_angle), limit))
        return (*checks, *self._mounting_checks(self.base_radius))
