"""Whole teeth on a stretch of a path: their tips, their thickness, and roots that clear the mate's tips."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.non_involute.geometry.path import Centrodes, Contacts, Path

CLEARANCE = 0.25  # modules
_FLANK_STEPS = 40  # on each side of the pole
_FILLET_POINTS = 25
_ARC_POINTS = 4  # of half a tip or a root
_SEARCH_STEPS = 150
_LEAST_SHARE = 0.3  # of the pitch, for either tooth
_SWING_POINTS = 200


def clockwise_angle(points: Points) -> Floats:
    """From +y."""
    return np.arctan2(points.real, points.imag)


@dataclass(frozen=True)
class Teeth:
    """Both gears, without backlash. The contact runs from s = `start` to `end`."""

    path: Path
    start: float
    end: float
    least_tip: float  # mm, which the thickness on the pitch circles is shared out for

    @property
    def centrodes(self) -> Centrodes:
        return self.path.centrodes

    @cached_property
    def contacts(self) -> Contacts:
        return self.path.between(self.start, self.end, _FLANK_STEPS)

    @property
    def eps_alpha(self) -> float:
        return (self.end - self.start) / self.centrodes.pitch

    def _flank(self, index: int) -> Points:
        """From its root end to its tip, with its pitch point on +y."""
        return self.contacts.flank(index)[:: -1 if index else 1]

    def ra(self, index: int) -> float:
        return float(abs(self._flank(index)[-1]))

    def rf(self, index: int) -> float:
        return self.centrodes.aw - self.ra(1 - index) - CLEARANCE * self.centrodes.m

    @cached_property
    def thickness(self) -> tuple[float, float]:
        """On the pitch circles: half the pitch each, unless one tip would then be too thin."""
        pitch = self.centrodes.pitch
        needs = [float(_needed(self.centrodes, index, self._flank(index)[-1:], self.least_tip)[0]) for index in (0, 1)]
        if sum(needs) > pitch:
            first = (pitch + needs[0] - needs[1]) / 2
        else:
            first = min(max(pitch / 2, needs[0]), pitch - needs[1])
        return first, pitch - first

    def _half_angle(self, index: int) -> float:
        return self.thickness[index] / (2 * self.centrodes.radii[index])

    def flank(self, index: int) -> Points:
        """The right flank of a tooth whose axis is +y."""
        return self._flank(index) * np.exp(-1j * self._half_angle(index))

    def tip_thickness(self, index: int) -> float:
        return float(2 * self.ra(index) * clockwise_angle(self.flank(index)[-1:])[0])

    def _mate_corner(self, index: int, shares: Floats) -> tuple[Points, Floats]:
        """Where the mate's tip corner is, and s: at 0 it touches this flank, at 1 it crosses the line of centres."""
        mate = self.centrodes.radii[1 - index]
        side = -1 if index else 1
        from_centre = self.contacts.points[-1 if index else 0] - 1j * side * mate
        to_line = np.angle(-1j * side / from_centre)
        touching = self.end if index else self.start
        return from_centre * np.exp(1j * to_line * shares) + 1j * side * mate, touching + side * to_line * shares * mate

    def _on_tooth(self, index: int, points: Points, s: Floats) -> Points:
        return self.centrodes.on_gear(index, points, s) * np.exp(-1j * self._half_angle(index))

    def fillet(self, index: int) -> Points:
        """From the root circle up: the path of the mate's corner, moved out along its normal by 0 to the clearance."""
        shares = np.linspace(1, 0, _FILLET_POINTS)
        corner, s = self._mate_corner(index, shares)
        gap = CLEARANCE * self.centrodes.m * shares**2 * (3 - 2 * shares)
        return self._on_tooth(index, corner * (1 + gap / np.abs(corner)), s)

    def corner_gap(self, index: int) -> float:
        """The least room between this flank and the mate's corner outside the contact; negative if it cuts in."""
        corner, s = self._mate_corner(index, np.linspace(0, -2, _SWING_POINTS))
        swung = self._on_tooth(index, corner, s)
        flank = self.flank(index)
        swung = swung[np.abs(swung) <= self.ra(index)]
        beside = clockwise_angle(swung) - np.interp(np.abs(swung), np.abs(flank), clockwise_angle(flank))
        return float((beside * np.abs(swung)).min(initial=0.0))

    def neck(self, index: int) -> float:
        """The least thickness of the root."""
        return float(2 * self.fillet(index).real.min())

    def tooth(self, index: int) -> Points:
        """One pitch of the outline, anticlockwise from mid-gap; the next mid-gap is left out."""
        fillet = self.fillet(index)
        flank = self.flank(index)
        mid_gap = math.pi / self._count(index)
        root = np.linspace(mid_gap, clockwise_angle(fillet[:1])[0], _ARC_POINTS)[:-1]
        tip = np.linspace(clockwise_angle(flank[-1:])[0], 0, _ARC_POINTS)[1:]
        root_arc = 1j * self.rf(index) * np.exp(-1j * root)
        half = np.r_[root_arc, fillet[:-1], flank, 1j * self.ra(index) * np.exp(-1j * tip)]
        return np.r_[half, -half[-2:0:-1].conj()]

    def row(self, index: int, first: int, count: int) -> Points:
        """Neighbouring teeth, anticlockwise; tooth 0 stands on +y."""
        turns = np.exp(1j * math.tau / self._count(index) * np.arange(first, first + count))
        return (turns[:, None] * self.tooth(index)).ravel()

    def outline(self, index: int) -> Points:
        return self.row(index, 0, self._count(index))

    def in_mesh(self, index: int, points: Points, s: float = 0.0) -> Points:
        """Points of that gear in the fixed frame, when the teeth 0 touch at `s`."""
        radius = self.centrodes.radii[index]
        side = -1 if index else 1
        return side * (points * np.exp(1j * (self._half_angle(index) - side * s / radius)) - 1j * radius)

    def _count(self, index: int) -> int:
        return self.centrodes.z2 if index else self.centrodes.z1


def _needed(centrodes: Centrodes, index: int, tips: Points, least_tip: float) -> Floats:
    """The thickness on the pitch circle that leaves the least tip, if the flank ends at each of those points."""
    return 2 * centrodes.radii[index] * (least_tip / (2 * np.abs(tips)) - clockwise_angle(tips))


def chosen_teeth(path: Path, addenda: tuple[float, float], least_eps: float, least_tip: float) -> Teeth | None:
    """The ends nearest to those addenda that keep the tips and the contact ratio; else the longest that keeps the tips.

    None if the path gives no teeth on one side of the pole.
    """
    centrodes = path.centrodes
    recess, approach = (_regular_side(path, reach) for reach in (path.last, path.first))
    if not (len(recess.s) and len(approach.s)):
        return None
    first = recess.flank(0)[:, None]
    second = approach.flank(1)[None, :]
    needs = _needed(centrodes, 0, first, least_tip), _needed(centrodes, 1, second, least_tip)
    most = (1 - _LEAST_SHARE) * centrodes.pitch
    thick = (needs[0] + needs[1] <= centrodes.pitch) & (needs[0] <= most) & (needs[1] <= most)
    if not thick.any():
        return None
    eps = (recess.s[:, None] - approach.s) / centrodes.pitch
    heights = np.abs(first) - centrodes.radii[0], np.abs(second) - centrodes.radii[1]
    misfit = (heights[0] - addenda[0]) ** 2 + (heights[1] - addenda[1]) ** 2
    sound = thick & (eps >= least_eps)
    cost = np.where(sound, misfit, np.inf) if sound.any() else np.where(thick, -eps, np.inf)
    row, column = np.unravel_index(cost.argmin(), cost.shape)
    return Teeth(path, float(approach.s[column]), float(recess.s[row]), least_tip)


def _regular_side(path: Path, reach: float) -> Contacts:
    """Outwards from the pole, as far as both flanks go on without a cusp."""
    reach = math.copysign(min(abs(reach), 2 * path.centrodes.pitch), reach)
    s = np.linspace(0, reach, _SEARCH_STEPS + 1)[1:]
    found = path.at(s)
    kept = np.logical_and.accumulate(found.regular)
    return Contacts(path.centrodes, s[kept], found.at[kept], found.alpha[kept], found.turning[kept])
