"""A cylinder, a cone or a hyperboloid: the surface that a straight guide sweeps about the cam's axis.

A point of space is a complex number, its place in the end view, and z along the axis. At φ = 0 the roller is on top.
The strip has x = r0·α, with α the angle from there against the cam's rotation, and y = z.
"""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points, run_lengths
from drawgear.mechanisms.cam.geometry.disc import INNER
from drawgear.mechanisms.cam.geometry.motion import States
from drawgear.mechanisms.cam.geometry.track import Track

_ROUNDS = 12  # of the search for the contact's depth along the roller
_STEP = math.radians(0.5)  # between points of a curve that is to be wrapped on the surface


@dataclass(frozen=True, kw_only=True)
class Drum(Track):
    """The guide leans from the axis's direction either away from the axis, or sideways the way the surface moves."""

    incline: float = 0.0  # a cone's
    skew: float = 0.0  # a hyperboloid's

    @property
    def delta(self) -> float:
        return self.incline + self.skew

    def along(self, s: Floats) -> Floats:
        """B's place on the guide, from the point of radius r0: a hyperboloid's throat is at mid-stroke."""
        return s - self.motion.h / 2 if self.skew else s

    @property
    def _lean(self) -> complex:
        """The guide's direction in the end view."""
        return complex(-math.sin(self.skew), math.sin(self.incline))

    def follower(self, s: Floats) -> tuple[Points, Floats]:
        t = self.along(s)
        return 1j * self.r0 + t * self._lean, t * math.cos(self.delta)

    def radius_at(self, z: Floats) -> Floats:
        return np.hypot(self.r0 + z * math.tan(self.incline), z * math.tan(self.skew))

    def velocity(self, states: States) -> tuple[Floats, Floats]:
        p = self.r0 * math.cos(self.skew) + states.s * math.sin(self.incline)
        return p, states.ds - self.r0 * math.sin(self.skew)

    def bend(self, states: States) -> Floats:
        p, _ = self.velocity(states)
        spreading = math.sin(self.incline) * (p**2 + 2 * states.ds**2)
        twisting = states.ds * self.along(states.s) * math.sin(2 * self.skew) / 2
        return p * states.dds - spreading - twisting

    def pitch(self, states: States) -> Points:
        return self._on_strip(*self.follower(states.s), states.phi)

    def envelope(self, states: States, side: int = INNER) -> Points:
        """The roller's axis is square to the guide. Its line of contact is followed to where it meets the surface."""
        point, z = self.follower(states.s)
        centre = np.c_[point.real, point.imag, z]
        axis = np.array([0, math.cos(self.incline), -math.sin(self.incline)])
        guide = np.array([self._lean.real, self._lean.imag, math.cos(self.delta)])
        depth = np.zeros_like(z)
        for _ in range(_ROUNDS):
            on_axis = centre + depth[:, None] * axis
            velocity = states.ds[:, None] * guide - np.cross([0, 0, 1], on_axis)
            normal = np.cross(velocity, axis)
            contact = on_axis + side * self.roller * normal / np.linalg.norm(normal, axis=1)[:, None]
            place = contact[:, 0] + 1j * contact[:, 1]
            depth = depth - (np.abs(place) - self.radius_at(contact[:, 2])) * math.cos(self.incline)
        return self._on_strip(place, contact[:, 2], states.phi)

    @property
    def _start(self) -> complex:
        """The direction of B0 in the end view."""
        point = complex(self.follower(np.zeros(1))[0][0])
        return point / abs(point)

    def _on_strip(self, place: Points, z: Floats, phi: Floats) -> Points:
        return self.r0 * (phi - np.angle(place / self._start)) + 1j * z

    def wrapped(self, strip: Points) -> Points:
        """The end view of points of the strip."""
        return self._start * self.radius_at(strip.imag) * np.exp(-1j * strip.real / self.r0)

    def unrolled(self, strip: Points) -> Points:
        """A cone unrolls into a sector. A hyperboloid does not unroll; the strip shows it on its throat's cylinder."""
        if not self.incline:
            return strip
        sine = math.sin(self.incline)
        turn = (strip.real / self.r0 - math.pi) * sine
        return 1j * (self.radius_at(strip.imag) * np.exp(-1j * turn) - self.r0) / sine

    def fine(self, strip: Points) -> Points:
        """With points put into its long chords, which are straight on the strip alone."""
        run = run_lengths(strip)
        return np.interp(np.union1d(run, np.arange(0, run[-1], _STEP * self.r0)), run, strip)

    @property
    def ends(self) -> tuple[float, float]:
        return 0.0, self.length

    def _continued(self, wall: Points) -> Points:
        return np.r_[wall[:-1] - self.length, wall, wall[1:] + self.length]
