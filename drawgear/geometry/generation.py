"""A gear in mesh with the rack that cuts it, in the transverse section.

The pole of that mesh is the origin and the gear's centre is at −i·r, so the rolling line is the x axis.
"""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.gear import Gear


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
