"""A disc cam of known sizes: its pitch curve, curvature and working profile, by inversion of the motion."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np

from drawgear.core.numeric import Floats, Points, thin_out
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.motion import Motion, States
from drawgear.mechanisms.cam.geometry.outline import distances, without_loops

INNER = -1  # the working profile
OUTER = 1  # the other wall of a groove
_CHORD = 0.001  # mm; the sag of an outline's chords


@dataclass(frozen=True)
class Disc:
    """Points are about the cam's axis, with the cam at φ = 0 and the follower above it."""

    motion: Motion
    guide: Guide
    centre: complex  # the cam's axis in the guide's frame
    roller: float = 0.0
    flat: bool = False
    groove: bool = False

    @property
    def radius(self) -> float:
        """r0, before the noise of its last digits is rounded off."""
        return abs(self.centre)

    @property
    def r0(self) -> float:
        return round(self.radius, 9)

    @property
    def r_max(self) -> float:
        """Of the pitch curve."""
        return float(abs(self.follower(self.motion.h)))

    @property
    def pivot(self) -> complex:
        return self.guide.pivot - self.centre

    @property
    def pivot_distance(self) -> float:
        return round(abs(self.pivot), 9)

    @property
    def psi0(self) -> float:
        """Between a rocker's lowest position and the line of centres."""
        return float(abs(np.angle(self.pivot / self.guide.pivot)))

    @overload
    def follower(self, s: float) -> complex: ...
    @overload
    def follower(self, s: Floats) -> Points: ...
    def follower(self, s: float | Floats) -> complex | Points:
        """The point B on the frame: a tip, a roller's centre, or the foot of the perpendicular on a flat face."""
        return self.guide.point(s) - self.centre

    def pitch(self, states: States) -> Points:
        """B as the cam sees it: turned back by φ."""
        return self.follower(states.s) * np.exp(-1j * states.phi)

    def envelope(self, states: States, side: int = INNER) -> Points:
        """Where the follower touches: a roller's radius along the normal, or s′ along a flat face."""
        if self.flat:
            return (self.follower(states.s) + states.ds) * np.exp(-1j * states.phi)
        normal = (self.guide.diagram(states) - self.centre) * np.exp(-1j * states.phi)
        return self.pitch(states) + side * self.roller * normal / np.abs(normal)

    def pressure_angle(self, states: States) -> Floats:
        if self.flat:
            return np.zeros_like(states.s)
        return self.guide.pressure_angle(states, self.centre)

    def curvature(self, states: States) -> Floats:
        """Of the pitch curve, 1/mm, positive where convex."""
        return self.guide.pitch_curvature(states, self.centre)

    def flat_radius(self, states: States) -> Floats:
        """ρ = r0 + s + s″, of the profile under a flat face."""
        return self.r0 + states.s + states.dds

    @cached_property
    def sharpest(self) -> States:
        """The one instant of `rho_min`."""
        states = self.motion.turn.smooth
        sharpness = -self.flat_radius(states) if self.flat else self.curvature(states)
        return states[[int(sharpness.argmax())]]

    @property
    def rho_min(self) -> float:
        """The pitch curve's least convex radius, corners aside; under a flat face, the profile's least."""
        at = self.sharpest
        return float((self.flat_radius(at) if self.flat else 1 / self.curvature(at))[0])

    @cached_property
    def rho_concave(self) -> float:
        """The pitch curve's least concave radius, corners aside; infinite if it is convex all round."""
        least = float(self.curvature(self.motion.turn.smooth).min())
        return -1 / least if least < -1e-12 else math.inf

    @cached_property
    def walls(self) -> dict[int, Points]:
        """Closed outlines by side, the first point not repeated, as a cutter of the follower's shape leaves them."""
        turn = self.motion.turn
        walls = {}
        for side in (INNER, OUTER) if self.groove else (INNER,):
            # No undercut reaches the inner wall's lowest point, or the outer wall's highest.
            start = self._extreme(side)
            ring = np.roll(self.envelope(turn, side), -start)
            walls[side] = without_loops(thin_out(np.append(ring, ring[0]), _CHORD)[:-1])
        return walls

    def _extreme(self, side: int) -> int:
        """The index in the turn of the start of the lowest rise, or of the end of the highest one."""
        turn = self.motion.turn
        rises = [phase for phase in self.motion.strokes if phase.travel > 0]
        if side == INNER:
            rise = min(rises, key=lambda phase: phase.level)
        else:
            rise = max(rises, key=lambda phase: phase.level + phase.travel)
        own = np.flatnonzero((turn.phase == rise.kind) & (turn.lobe == rise.lobe))
        return int(own[0] if side == INNER else own[-1])

    @property
    def body_radius(self) -> float:
        return max(float(np.abs(wall).max()) for wall in self.walls.values())

    @cached_property
    def lost_motion(self) -> float:
        """The widest gap, mm, between a wall and the follower where the law wants it: what undercutting took away."""
        turn = self.motion.turn
        states = States.joined([turn[::16], self.motion.positions, self.sharpest])
        pitch = self.pitch(states)
        if self.flat:
            reach = (self.walls[INNER] * (np.abs(pitch) / pitch)[:, None]).real.max(axis=1)
            return float((np.abs(pitch) - reach).max())
        farthest = max(float(distances(pitch, wall).max()) for wall in self.walls.values())
        return farthest - self.roller
