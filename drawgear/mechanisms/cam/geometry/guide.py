"""The path of the follower's point B, in the frame where it starts at the origin and sets off upwards."""

from dataclasses import dataclass
from typing import overload

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.cam.geometry.motion import States


@dataclass(frozen=True)
class Guide:
    """A straight line, or the arc of a rocker's arm."""

    arm: float = 0.0
    sense: int = 0  # +1: the rocker turns the cam's way on the rise; −1: against it; 0: a sliding follower

    @property
    def pivot(self) -> complex:
        return complex(-self.sense * self.arm)

    @property
    def curvature(self) -> float:
        return self.sense / self.arm if self.sense else 0.0

    @overload
    def heading(self, s: float) -> complex: ...
    @overload
    def heading(self, s: Floats) -> Points: ...
    def heading(self, s: float | Floats) -> complex | Points:
        """The unit vector along which B rises."""
        return 1j * np.exp(1j * self.curvature * s)

    @overload
    def point(self, s: float) -> complex: ...
    @overload
    def point(self, s: Floats) -> Points: ...
    def point(self, s: float | Floats) -> complex | Points:
        return self.pivot * (1 - np.exp(1j * self.curvature * s)) if self.sense else 1j * s

    def diagram(self, states: States) -> Points:
        """The s–s′ diagram: D is B plus the vector s′ turned a right angle the cam's way.

        The line from the cam's centre to D is parallel to the normal at the contact.
        """
        return self.point(states.s) + 1j * states.ds * self.heading(states.s)

    def pressure_angle(self, states: States, centre: complex | Points) -> Floats:
        """ϑ, between the normal and B's path, with the textbook's sign.

        Sliding: tan ϑ = (s′ − e) / (s + √(r0² − e²)).
        Rocker:  tan ϑ = [l (1 ∓ ψ′) − a cos(ψ0 + ψ)] / (a sin(ψ0 + ψ)), minus when it turns the cam's way.
        """
        angle = np.angle((self.diagram(states) - centre) / self.heading(states.s))
        return -angle if self.sense > 0 else angle

    def pitch_curvature(self, states: States, centre: complex | Points) -> Floats:
        """Of B's path relative to a cam about that centre, 1/mm, positive where convex."""
        point = self.point(states.s) - centre
        heading = self.heading(states.s)
        speed = states.ds * heading
        acceleration = (states.dds + 1j * self.curvature * states.ds**2) * heading
        first = speed - 1j * point
        second = acceleration - 2j * speed - point
        return -(first.conj() * second).imag / np.abs(first) ** 3
