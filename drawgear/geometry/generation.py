"""A gear in mesh with the tool that cuts it, in the transverse section.

With a rack, the pole is the origin and the gear's centre is at −i·r, so the rolling line is the x axis.
"""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.gear import Gear
from drawgear.geometry.ring import Ring

_CUTTER_FLANK_POINTS = 24


@dataclass(frozen=True)
class Generation:
    """In the starting position a tooth stands on the y axis, squarely in a gap of the rack."""

    gear: Gear

    @property
    def centre(self) -> complex:
        return -1j * self.gear.r

    @property
    def pitch(self) -> float:
        return self.gear.r * self.gear.tau

    def level(self, above_datum: float) -> float:
        """The y of the rack's line that lies so many modules above its datum line."""
        return float(self.gear.m * (self.gear.x + above_datum))

    def rack_edge(self, teeth: int) -> Points:
        """The cutting edge with that many teeth on each side of the y axis."""
        profile = self.gear.rack.profile(2 * teeth)
        along = (profile.real / math.pi - teeth) * self.pitch
        return np.add(along, 1j * self.gear.m * (profile.imag + self.gear.x))

    def on_line_of_action(self, roll: float) -> complex:
        """Where the right flank is cut at that roll; N, at roll 0, is on the left."""
        alpha = self.gear.alpha_t
        return complex((roll - self.gear.r * math.sin(alpha)) * np.exp(1j * alpha))

    def rack_positions(self, count: int) -> Points:
        """The two rack teeth that cut one tooth, as the gear sees them: a row for each moment of the rolling."""
        travel = self._travels(count)[:, None]
        from_centre = self.rack_edge(1) + travel - self.centre
        return self.centre + from_centre * np.exp(1j * travel / self.gear.r)

    def _travels(self, count: int) -> Floats:
        """Even steps from where the rack's tip enters the blank to where it leaves, and over all of the cutting."""
        gear = self.gear
        in_blank = math.sqrt(gear.ra**2 - gear.rf**2)
        pole_roll = gear.r * math.sin(gear.alpha_t)
        cutting = max(abs(roll - pole_roll) for roll in (gear.rho_l, gear.rho_a))
        reach = max(in_blank, cutting / math.cos(gear.alpha_t)) + self.pitch / 4
        return np.linspace(-1, 1, count) * reach


def cutter_positions(ring: Ring, count: int) -> Points:
    """The two cutter teeth that cut the ring's tooth on +y, about the ring's centre: a row for each, at each moment."""
    cutter = ring.cutter
    apart = ring.cutting_distance
    rolls = np.linspace(0, cutter.rho_a, _CUTTER_FLANK_POINTS)
    flank = 1j * cutter.radius(rolls) * np.exp(-1j * cutter.half_angle(rolls))
    under_base = flank[0] * min(cutter.rf / cutter.rb, 0.99)
    tooth = np.r_[under_base, flank, -flank[::-1].conj(), -under_base.conjugate()]
    leaving = (ring.ra**2 - apart**2 - cutter.ra**2) / (2 * apart * cutter.ra)
    reach = math.acos(min(max(leaving, -1), 1)) + cutter.tau / 4
    turns = np.linspace(-reach, reach, count)[:, None]
    in_gap = (1j * apart + tooth * np.exp(1j * turns)) * np.exp(-1j * turns * cutter.z / ring.z)
    return np.concatenate([in_gap * np.exp(0.5j * side * ring.tau) for side in (-1, 1)])
