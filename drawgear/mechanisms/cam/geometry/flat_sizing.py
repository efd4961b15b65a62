"""The sizes of a cam under a flat face, from the convexity of its profile."""

import math
from dataclasses import replace

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats, bisect
from drawgear.mechanisms.cam.geometry.centre import within_reach
from drawgear.mechanisms.cam.geometry.common import hub_radius, round_up
from drawgear.mechanisms.cam.geometry.design import FACE_MARGIN, FLAT_MARGIN, LEAST_RHO, CamDesign
from drawgear.mechanisms.cam.geometry.disc import Disc
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.motion import Motion
from drawgear.mechanisms.cam.geometry.swinging_face import SwingingFace, unit_radius
from drawgear.mechanisms.cam.schema import MAX_RADIUS, CamTable

_LEAST_RATE = 0.05  # of the face against the cam; at zero the contact runs off to infinity
_PIVOT_ROOM = 20.0  # mm between the cam and a chosen pivot, for its bearing
_CLEAR_OF_PIVOT = 0.6  # a chosen pivot distance keeps the cam within this share of it
_LEAST_SLANT = math.radians(5)  # the face stays this far from square to the line of centres
_ANGLES = 360  # values of ψ0 that are tried


def flat_slider(cam: CamTable) -> CamDesign:
    """ρ = r0 + s + s″ > 0. The offset leaves the profile alone; the best one centres the stem on the face."""
    motion = Motion.given(cam)
    turn = motion.turn
    r0_min = max(0.0, float(-(turn.s + turn.dds).min()))
    if cam.closure == "two-disc":
        r0_min = max(r0_min, float((turn.s + turn.dds).max()) - motion.h)
    convex = round_up(r0_min + FLAT_MARGIN)
    typed = cam.r0 or cam.base_radius
    r0 = typed or within_reach(max(convex, round_up(hub_radius(cam))))
    centred = round(float(turn.ds.max() + turn.ds.min()) / 2, 1)
    offset = centred if isinstance(cam.offset, str) else cam.offset or 0.0
    disc = Disc(motion, Guide(), -1j * r0, flat=True)
    return CamDesign(cam, disc, None, -1j * r0_min, offset + 0.0, adjusted=not typed and r0 > convex)


def flat_rocker(cam: CamTable) -> CamDesign:
    """Of the senses that are free, the one with fewer faults, then the smaller cam."""
    senses = [-1, 1]
    if cam.rocker_rotation:
        senses = [1 if cam.rocker_rotation == cam.rotation else -1]
    angular = Motion.given(cam, arm=1.0)
    found = [(*best, sense) for sense in senses if (best := _best_sizes(cam, angular, sense))]
    if not found:
        r0 = cam.r0 or cam.base_radius
        if r0 and cam.pivot_distance and r0 >= cam.pivot_distance * math.cos(angular.h + _LEAST_SLANT):
            raise refusal("cam.pivot_distance", "cam.past_line_of_centres", keys=["cam.r0", "cam.stroke"], r0=r0)
        raise refusal("cam.stroke", "cam.never_convex", keys=["cam.rise", "cam.fall", "cam.follower"])
    _, _, a, r0, sense = min(found)

    def face(arm: float, r0: float) -> SwingingFace:
        guide = Guide(arm, sense)
        centre = complex(guide.pivot.real + sense * math.sqrt(a**2 - r0**2), -r0)
        return SwingingFace(Motion.given(cam, arm), guide, centre)

    arm = cam.arm or round_up(float(face(1.0, r0).reach(angular.turn).max()) + FACE_MARGIN)
    disc = face(arm, r0)
    least = _least_angle(angular, sense)
    least_centre = None if least is None else face(arm, a * math.sin(least)).centre
    design = CamDesign(cam, disc, None, least_centre)
    return replace(design, adjusted=bool(cam.shaft) and r0 == round_up(hub_radius(cam)))


def _least_radii(angular: Motion, sense: int, psi0: Floats, step: int = 8) -> Floats:
    """ρmin/a for each ψ0."""
    turn = angular.turn.sparse(step)
    return unit_radius(psi0[:, None] + turn.s, 1 - sense * turn.ds, turn.dds).min(axis=1)


def _angles(angular: Motion) -> Floats:
    return np.linspace(0, math.pi / 2 - _LEAST_SLANT - angular.h, _ANGLES)


def _least_angle(angular: Motion, sense: int) -> float | None:
    """The least ψ0 of a convex cam."""
    angles = _angles(angular)
    radii = _least_radii(angular, sense, angles)
    if radii.max() <= 0:
        return None
    convex = float(angles[radii.argmax()])
    return float(bisect(lambda psi0: float(_least_radii(angular, sense, np.array([psi0]), 1)[0]), convex, 0.0))


def _best_sizes(cam: CamTable, angular: Motion, sense: int) -> tuple[int, float, float, float] | None:
    """The weight of its faults, the size to keep small, a and r0. Every length is a times a function of ψ0."""
    turn = angular.turn.sparse(8)
    rate = 1 - sense * turn.ds
    angles = _angles(angular)
    if rate.min() < _LEAST_RATE or angles[-1] <= 0:
        return None
    gamma = angles[:, None] + turn.s
    reach = np.cos(gamma) / rate
    body = np.hypot(np.sin(gamma), reach - np.cos(gamma))
    typed = cam.r0 or cam.base_radius
    whole = np.unique(np.ceil(np.geomspace(1, MAX_RADIUS, 700)))
    a, r0 = (each.ravel() for each in np.meshgrid(cam.pivot_distance or whole, typed or whole))
    possible = r0 < a * math.sin(angles[-1])
    a = a[possible]
    r0 = r0[possible]
    if not len(a):
        return None

    def length(shares: Floats) -> Floats:
        return a * np.interp(np.arcsin(r0 / a), angles, shares)

    rho = length(_least_radii(angular, sense, angles))
    if not typed and rho.max() <= LEAST_RHO:
        return None
    farthest = length(reach.max(axis=1))
    size = length(body.max(axis=1))
    arm = cam.arm or math.inf
    # The gravest first: failed checks, then what is only disliked.
    faults = (
        rho <= 10 * LEAST_RHO,
        farthest > arm - 0.01,
        r0 < hub_radius(cam),
        size >= a,
        rho < FLAT_MARGIN,
        farthest > arm - FACE_MARGIN,
        (size > a - _PIVOT_ROOM) & (not cam.pivot_distance),
        (size > _CLEAR_OF_PIVOT * a) & (not cam.pivot_distance),
    )
    weight = 2 ** np.arange(len(faults)) @ np.array(faults[::-1])
    # Short of the margin, the roundest profile is best; a typed arm is used to its end.
    wish = np.where(rho < FLAT_MARGIN, -rho, size + (arm - farthest if cam.arm and not cam.pivot_distance else 0))
    best = np.lexsort((wish, weight))[0]
    return int(weight[best]), float(wish[best]), float(a[best]), float(r0[best])
