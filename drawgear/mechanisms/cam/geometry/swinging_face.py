"""A disc cam under a flat-faced rocker, whose face passes through the pivot."""

from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.cam.geometry.disc import INNER, Disc
from drawgear.mechanisms.cam.geometry.motion import States


def unit_radius(gamma: Floats, rate: Floats, ddpsi: Floats) -> Floats:
    """ρ/a = [(2w − 1)·sin γ + ψ″·cos γ / w] / w², with γ = ψ0 + ψ and the rate w = 1 ∓ ψ′.

    The face lies p = a·sin γ from the axis and turns against the cam at the rate w, so ρ = p + d²p/dβ².

    >>> float(unit_radius(np.pi / 6, 1.0, 0.0).round(6))
    0.5
    """
    return ((2 * rate - 1) * np.sin(gamma) + ddpsi * np.cos(gamma) / rate) / rate**2


@dataclass(frozen=True)
class SwingingFace(Disc):
    """The guide's point B is the face's free end, and s its arc."""

    flat: bool = True

    @property
    def radius(self) -> float:
        return -self.centre.imag

    @property
    def r_max(self) -> float:
        return float(self.pivot_distance * np.sin(self.psi0 + self.motion.h / self.guide.arm))

    def gamma(self, states: States) -> Floats:
        """Between the face and the line of centres."""
        return self.psi0 + states.s / self.guide.arm

    def rate(self, states: States) -> Floats:
        return 1 - self.guide.curvature * states.ds

    def reach(self, states: States) -> Floats:
        """From the pivot to the contact, whose normal passes through the pitch point: a·cos γ / w."""
        return self.pivot_distance * np.cos(self.gamma(states)) / self.rate(states)

    def pitch(self, states: States) -> Points:
        """The foot of the perpendicular from the axis to the face."""
        height = self.pivot_distance * np.sin(self.gamma(states))
        return height * self.guide.heading(states.s) * np.exp(-1j * states.phi)

    def envelope(self, states: States, side: int = INNER) -> Points:
        along = (self.follower(states.s) - self.pivot) / self.guide.arm
        return (self.pivot + along * self.reach(states)) * np.exp(-1j * states.phi)

    def flat_radius(self, states: States) -> Floats:
        return self.pivot_distance * unit_radius(self.gamma(states), self.rate(states), states.dds / self.guide.arm)
