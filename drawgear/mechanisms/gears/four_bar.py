"""The four-bar O1 N1 N2 O2 that replaces a pair of profiles at a point of contact, solved exactly.

The pole is the origin, O1 lies at −i rw1 and O2 at +i rw2, and the pitch circles move towards +x. The point of contact
is L·exp(iα); the centres of curvature N1 and N2 lie on the same normal, at L − ρ1 and L + ρ2.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Generic

import numpy as np

from drawgear.core.numeric import Condition, Floats, Real, where

INDICES = ("k_i", "k_delta", "k_s1", "k_s2", "k_sw", "k_alpha", "k_fr")

# No formula below subtracts near-equal figures, so a vanishing Δaw and a huge ρ stand in for their limits.
_VANISHING = 1e-12  # mm
_STRAIGHT = 1e6  # in centre distances

_EULER_SAVARY_TOLERANCE = 0.01
_ROUNDOFF = 1e-9


@dataclass(frozen=True, eq=False)
class Linkage(Generic[Real]):
    """At one point or an array of them. ρ is positive for a convex profile and infinite for a straight one."""

    aw: float
    u: float
    at: Real  # L
    alpha: Real
    rho1: Real
    rho2: Real

    @property
    def rw1(self) -> float:
        return self.aw / (1 + self.u)

    @property
    def rw2(self) -> float:
        return self.aw - self.rw1

    @cached_property
    def radii(self) -> tuple[Real, Real]:
        """ρ1 and ρ2, finite."""
        longest = _STRAIGHT * self.aw
        return np.clip(self.rho1, -longest, longest), np.clip(self.rho2, -longest, longest)

    @property
    def coupler(self) -> Real:
        """N1N2 = ρ1 + ρ2; negative when one profile is concave."""
        return self.radii[0] + self.radii[1]

    @property
    def normal_rate(self) -> Real:
        """How fast the normal turns, over the pinion's speed; 0 for an involute."""
        rho1, rho2 = self.radii
        with np.errstate(all="ignore"):
            return np.divide((self.at + rho2) / self.u + self.at - rho1, self.coupler)

    @property
    def conjugate(self) -> Condition:
        """Whether Euler–Savary holds to 1%: 1/(ρ1 − L) + 1/(ρ2 + L) = (1/rw1 + 1/rw2) / sin α."""
        first = self.radii[0] - self.at
        second = self.radii[1] + self.at
        sine = np.sin(self.alpha)
        misfit = (first + second) * sine - (1 / self.rw1 + 1 / self.rw2) * first * second
        allowed = _EULER_SAVARY_TOLERANCE * (np.abs(first) + np.abs(second)) * np.abs(sine)
        return np.abs(misfit) <= allowed + _ROUNDOFF

    def displaced(self, delta_aw: float) -> "Displaced[Real]":
        """With the pinion held and O2 moved out by `delta_aw`, on the branch that begins at the nominal position."""
        delta = delta_aw if abs(delta_aw) > _VANISHING else _VANISHING
        coupler = self.coupler
        # Vectors from here on have x along the nominal normal.
        outwards = np.sin(self.alpha) + 1j * np.cos(self.alpha)  # from O1 towards O2
        shift = delta * outwards
        rocker = self.rw2 * outwards - self.at - self.radii[1]  # N2 to O2
        diagonal = (self.rw2 + delta) * outwards - self.at + self.radii[0]  # N1 to the moved O2
        stretch = 2 * (rocker.conjugate() * shift).real + delta**2
        # The rocker keeps its length, which is a quadratic in tan(Δα/2); this is its smaller root.
        half = 2 * coupler * diagonal.imag
        with np.errstate(all="ignore"):
            root = np.sqrt(half**2 - stretch * (stretch + 4 * coupler * diagonal.real))
            d_alpha = 2 * np.arctan(stretch / (half + np.copysign(root, half)))
            swing = 2j * coupler * np.sin(d_alpha / 2) * np.exp(0.5j * d_alpha)
            lag = -np.angle(1 + (shift - swing) / rocker)
        return Displaced(self, delta, d_alpha, lag)


@dataclass(frozen=True, eq=False)
class Displaced(Generic[Real]):
    """The solved linkage; nan where it does not close."""

    linkage: Linkage[Real]
    delta_aw: float
    d_alpha: Real  # the turn of the normal
    lag: Real  # the wheel's turn back, until the flanks touch again

    @property
    def closes(self) -> Condition:
        return np.isfinite(self.d_alpha)

    @property
    def gap(self) -> Real:
        """Between the flanks before the wheel turns back: how much N1N2 has grown."""
        coupler = self.linkage.coupler
        sine = np.sin(self.linkage.alpha)
        delta = self.delta_aw
        growth = delta * (2 * coupler * sine + delta)
        return growth / (coupler + np.copysign(np.sqrt(np.abs(coupler**2 + growth)), coupler))

    @property
    def d_rw1(self) -> Real:
        """The travel of the pole away from O1."""
        linkage = self.linkage
        to_centre = linkage.radii[0] - linkage.at
        return to_centre * np.sin(self.d_alpha) / np.cos(linkage.alpha + self.d_alpha)

    @cached_property
    def indices(self) -> dict[str, Real]:
        """The local indices, per mm of Δaw: k_i and k_fr in %, k_alpha in degrees; nan where one is singular."""
        linkage = self.linkage
        d_alpha = self.d_alpha
        sine = np.sin(linkage.alpha)
        sine = where(np.abs(sine) >= _ROUNDOFF, sine, 0.0)
        with np.errstate(all="ignore"):
            excess = self.delta_aw - (1 + linkage.u) * self.d_rw1  # Δrw2 − u Δrw1
            changes: dict[str, Real] = {
                "k_i": 100 * excess / (linkage.u * (linkage.rw1 + self.d_rw1)),
                "k_delta": self.gap,
                "k_s1": linkage.radii[0] * d_alpha,
                "k_s2": linkage.radii[1] * (d_alpha + self.lag),
                "k_sw": self.gap / np.cos(linkage.alpha),
                "k_alpha": np.degrees(d_alpha),
                "k_fr": 100 * np.sin(d_alpha) / (sine * np.cos(linkage.alpha + d_alpha)),
            }
        return {
            name: where(self.closes & np.isfinite(change), change / self.delta_aw, np.nan)
            for name, change in changes.items()
        }

    def lost_turn(self: "Displaced[Floats]") -> float:
        """How much less the pinion turns while a pair is in contact, if the first and last points are the tips.

        At each end it is the contact's travel towards that tip, over its speed along that profile.
        """
        rate = self.linkage.normal_rate
        with np.errstate(all="ignore"):
            late_entry = (self.d_alpha[0] + self.lag[0]) / (1 / self.linkage.u - rate[0])
            early_exit = self.d_alpha[-1] / (1 + rate[-1])
            return float(late_entry + early_exit)
