"""The pitch curve of a cam that is no disc, and the walls beside it, on the cam's unrolled surface.

A sliding cam is an unrolled cylinder: its travel over the cycle is 2π·r0.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats, Points, thin_out
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.motion import Motion, States
from drawgear.mechanisms.cam.geometry.outline import without_loops

_CHORD = 0.001  # mm; the sag of an outline's chords
_FAR = 1e6  # mm; beyond any track


@dataclass(frozen=True, kw_only=True)
class Track(ABC):
    """On the strip, x runs along the cam and y the way the follower rises."""

    motion: Motion
    r0: float
    roller: float = 0.0
    groove: bool = False

    @property
    def length(self) -> float:
        return math.tau * self.r0

    @abstractmethod
    def velocity(self, states: States) -> tuple[Floats, Floats]:
        """Of B against the cam, mm/rad: p across the follower's path, and q along it."""

    @abstractmethod
    def bend(self, states: States) -> Floats:
        """The cross product of that velocity and its rate, positive where the pitch curve bends upwards."""

    @abstractmethod
    def pitch(self, states: States) -> Points: ...

    @abstractmethod
    def envelope(self, states: States, side: int = INNER) -> Points:
        """Where the follower touches the lower wall, or a groove's upper one."""

    @abstractmethod
    def _continued(self, wall: Points) -> Points:
        """One cycle of an envelope, with what lies before and after it."""

    @property
    @abstractmethod
    def ends(self) -> tuple[float, float]:
        """The x of the strip's two ends."""

    def pressure_angle(self, states: States) -> Floats:
        p, q = self.velocity(states)
        return np.arctan2(q, p)

    def curvature(self, states: States) -> Floats:
        """Of the pitch curve, 1/mm, positive where the lower wall is convex."""
        return -self.bend(states) / np.hypot(*self.velocity(states)) ** 3

    @cached_property
    def sharpest(self) -> States:
        """The one instant of `rho_min`."""
        states = self.motion.turn.smooth
        return states[[int(self.curvature(states).argmax())]]

    @property
    def rho_min(self) -> float:
        """The least convex radius, corners aside; infinite if the pitch curve is made of straight lines."""
        return _radius(float(self.curvature(self.sharpest)[0]))

    @cached_property
    def rho_concave(self) -> float:
        return _radius(-float(self.curvature(self.motion.turn.smooth).min()))

    @cached_property
    def walls(self) -> dict[int, Points]:
        """By side, from one end of the strip to the other, as a cutter of the roller's size leaves them."""
        walls = {}
        for side in (INNER, OUTER) if self.groove else (INNER,):
            curve = self._continued(thin_out(self.envelope(self.motion.turn, side), _CHORD))
            ring = np.r_[-_FAR + 1j * side * _FAR, curve, _FAR + 1j * side * _FAR]
            walls[side] = _between(without_loops(ring)[1:-1], *self.ends)
        return walls


@dataclass(frozen=True, kw_only=True)
class Slide(Track):
    """The cam moves towards −x under a follower whose point B starts at the origin."""

    guide: Guide
    droop: float = 0.0  # ψ0: how far below the level a rocker's arm starts

    @property
    def _turn(self) -> complex:
        return complex(np.exp(-1j * self.guide.sense * self.droop))

    @property
    def pivot(self) -> complex:
        return self.guide.pivot * self._turn

    def follower(self, s: Floats) -> Points:
        return self.guide.point(s) * self._turn

    def _heading(self, states: States) -> Points:
        return self.guide.heading(states.s) * self._turn

    def _tangent(self, states: States) -> Points:
        return self.r0 + states.ds * self._heading(states)

    def velocity(self, states: States) -> tuple[Floats, Floats]:
        local = 1j * self._tangent(states) / self._heading(states)
        return local.real, local.imag

    def bend(self, states: States) -> Floats:
        p, q = self.velocity(states)
        return p * states.dds + q * self.guide.curvature * states.ds**2

    def pitch(self, states: States) -> Points:
        return self.r0 * states.phi + self.follower(states.s)

    def envelope(self, states: States, side: int = INNER) -> Points:
        tangent = self._tangent(states)
        return self.pitch(states) + 1j * side * self.roller * tangent / np.abs(tangent)

    @property
    def run_out(self) -> float:
        """The level stretch at each end, on which the follower stands before and after the cycle."""
        return float(math.ceil(max(1.5 * self.roller, self.length / 30)))

    @property
    def ends(self) -> tuple[float, float]:
        return -self.run_out, self.length + self.run_out

    def _continued(self, wall: Points) -> Points:
        return np.r_[wall[0] - self.length, wall, wall[-1] + self.length]


def _radius(curvature: float) -> float:
    return 1 / curvature if curvature > 1e-12 else math.inf


def _between(curve: Points, left: float, right: float) -> Points:
    """The part of a curve from where it last passes x = left to where it first reaches x = right."""
    first = int(np.flatnonzero(curve.real <= left + 1e-9)[-1])
    last = int(np.flatnonzero(curve.real >= right - 1e-9)[0])
    start = np.interp(left, curve.real[first : first + 2], curve[first : first + 2])
    end = np.interp(right, curve.real[last - 1 : last + 1], curve[last - 1 : last + 1])
    return np.r_[start, curve[first + 1 : last], end]
