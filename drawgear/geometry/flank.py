"""The tooth as the rack really cuts it: involute, true fillet, undercut and pointed tip."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np

from drawgear.core.numeric import Floats, Points, Real, bisect, run_lengths, thin_out
from drawgear.geometry.gear import Gear
from drawgear.geometry.involute import arc_inv

CHORD_TOLERANCE = 2.5e-4  # in modules
_ROUNDOFF = 1e-9  # in modules
_SAME_POINT = 1e-7  # in modules

# Points computed along a curve, before it is thinned out or searched.
_INVOLUTE_SAMPLES = 400
_FILLET_SAMPLES = 800
_SEARCH_SAMPLES = 200


@dataclass(frozen=True)
class Flank:
    """The right flank of a tooth whose axis is +y, with the gear's centre at the origin."""

    gear: Gear

    @property
    def undercut(self) -> bool:
        return bool(self.gear.rho_l < -_ROUNDOFF * self.gear.m)

    @property
    def pointed(self) -> bool:
        return bool(self.gear.sa < 0)

    @overload
    def involute_at(self, roll: float) -> complex: ...
    @overload
    def involute_at(self, roll: Floats) -> Points: ...
    def involute_at(self, roll: float | Floats) -> complex | Points:
        return 1j * self.gear.radius(roll) * np.exp(-1j * self.gear.half_angle(roll))

    @overload
    def fillet_at(self, t: float) -> complex: ...
    @overload
    def fillet_at(self, t: Floats) -> Points: ...
    def fillet_at(self, t: float | Floats) -> complex | Points:
        """The point cut where the normal of the rack's corner is inclined by t: π/2 at the root, α at the flank."""
        radius, angle = self._fillet_polar(np.asarray(t))
        return 1j * radius * np.exp(-1j * angle)

    def _fillet_polar(self, t: Real) -> tuple[Real, Real]:
        gear = self.gear
        rack = gear.rack
        stretch = 1 / math.cos(gear.beta)  # the corner is an ellipse in the transverse section
        along_rack = (rack.corner_centre.real - rack.rho * np.cos(t)) * gear.m * stretch
        above_pole = (rack.corner_centre.imag - rack.rho * np.sin(t) + gear.x) * gear.m
        # The corner cuts at the moment its normal passes through the pole.
        beside_pole = above_pole / (np.tan(t) * stretch)
        rolled = (along_rack - beside_pole) / gear.r
        above_centre = gear.r + above_pole
        return np.hypot(beside_pole, above_centre), rolled + np.arctan2(beside_pole, above_centre)

    def _roll_at(self, radius: Real) -> Real:
        return np.sqrt(np.maximum(radius**2 - self.gear.rb**2, 0))

    @cached_property
    def fillet_end(self) -> float:
        """The t at which the fillet meets the involute, or crosses it when undercut."""
        if not self.undercut:
            return self.gear.rack.alpha

        def below_crossing(t: float) -> float:
            radius, angle = self._fillet_polar(t)
            if radius < self.gear.rb:
                return 1.0
            return self.gear.half_angle(self._roll_at(radius)) - angle

        return float(bisect(below_crossing, math.pi / 2, self.gear.rack.alpha))

    @cached_property
    def roll_form(self) -> float:
        """Where the involute begins."""
        if self.undercut:
            return float(self._roll_at(self._fillet_polar(self.fillet_end)[0]))
        return max(float(self.gear.rho_l), 0.0)

    @cached_property
    def roll_tip(self) -> float:
        """Where it ends: at the tip circle, or at the tooth's point."""
        if self.pointed:
            return float(self.gear.rb * np.tan(arc_inv(self.gear.sign * self.gear.half_angle(0.0))))
        return float(self.gear.rho_a)

    @property
    def r_form(self) -> float:
        return float(self.gear.radius(self.roll_form))

    @property
    def r_tip(self) -> float:
        return float(self.gear.radius(self.roll_tip))

    @property
    def severed(self) -> bool:
        """Whether the undercuts of the two flanks meet and cut the tooth off."""
        _, angles = self._fillet_polar(np.linspace(math.pi / 2, self.fillet_end, _SEARCH_SAMPLES))
        return bool(angles.min() <= 0)

    @cached_property
    def span_teeth(self) -> int:
        """The k whose caliper jaws touch nearest the middle of the tooth, on the involute if any k does."""
        gear = self.gear
        shifted_datum = self._roll_at(gear.r + gear.x * gear.m)
        low, high = sorted((self.roll_form, self.roll_tip))
        middle = float(np.clip(shifted_datum, low, high))
        per_tooth = gear.span(1) - gear.span(0)
        below = math.floor((2 * middle / math.cos(gear.beta_b) - gear.span(0)) / per_tooth)
        return min(
            (max(below, 1), max(below + 1, 1)),
            key=lambda k: (not self.measures(k), abs(self._span_roll(k) - middle)),
        )

    def _span_roll(self, k: int) -> float:
        return self.gear.span(k) * math.cos(self.gear.beta_b) / 2

    def measures(self, k: int) -> bool:
        """Whether a span over k teeth touches the involute."""
        low, high = sorted((self.roll_form, self.roll_tip))
        return low <= self._span_roll(k) <= high

    def involute(self, start: float, end: float) -> Points:
        """Between two rolls."""
        dense = self.involute_at(np.linspace(start, end, _INVOLUTE_SAMPLES))
        return thin_out(dense, CHORD_TOLERANCE * self.gear.m)

    @cached_property
    def fillet(self) -> Points:
        """From the root circle up."""
        dense = self.fillet_at(np.linspace(math.pi / 2, self.fillet_end, _FILLET_SAMPLES))
        return thin_out(dense, CHORD_TOLERANCE * self.gear.m)

    def table(self, fillet_rows: int = 6, involute_rows: int = 14) -> tuple[Points, Points]:
        """Evenly spread points of the fillet and of the involute, from root to tip."""
        dense = np.linspace(math.pi / 2, self.fillet_end, _SEARCH_SAMPLES)
        length = run_lengths(self.fillet_at(dense))
        t = np.interp(np.linspace(0, length[-1], fillet_rows, endpoint=False), length, dense)
        return self.fillet_at(t), self.involute_at(self.table_rolls(involute_rows))

    def table_rolls(self, rows: int) -> Floats:
        """Evenly spread along the involute."""
        return np.sqrt(np.linspace(self.roll_form**2, self.roll_tip**2, rows))

    @cached_property
    def tooth(self) -> Points:
        """One pitch of the outline, anticlockwise from mid-gap to mid-gap."""
        half = self.half_tooth()
        whole = np.r_[half, -half[::-1].conj()]
        return whole[np.r_[True, np.abs(np.diff(whole)) > _SAME_POINT * self.gear.m]]

    def half_tooth(self) -> Points:
        """From mid-gap to the middle of the tip."""
        gear = self.gear
        involute = self.involute(self.roll_form, self.roll_tip)
        root = self._arc(gear.rf, gear.tau / 2, float(self._fillet_polar(math.pi / 2)[1]))
        tip = self._arc(self.r_tip, max(float(gear.half_angle(self.roll_tip)), 0.0), 0.0)
        return np.r_[root, self.fillet, involute, tip]

    def _arc(self, radius: float, start: float, end: float) -> Points:
        step = math.sqrt(8 * CHORD_TOLERANCE * self.gear.m / radius)
        angles = np.linspace(start, end, 2 + int(abs(end - start) / step))
        return 1j * radius * np.exp(-1j * angles)

    def teeth(self, first: int, count: int) -> Points:
        """Neighbouring teeth, each turned anticlockwise by τ from the last; tooth 0 stands on +y."""
        turns = np.exp(1j * self.gear.tau * np.arange(first, first + count))
        return np.r_[(turns[:, None] * self.tooth[:-1]).ravel(), turns[-1] * self.tooth[-1]]

    def outline(self) -> Points:
        """The whole gear as a ring; the first point is not repeated."""
        return self.teeth(0, round(self.gear.z))[:-1]
