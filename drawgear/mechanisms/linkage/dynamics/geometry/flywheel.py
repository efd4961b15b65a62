"""The machine reduced to its crank, the inertia that holds its speed within δ, and its true motion.

Everything here is against the crank's turn from position 0, and positive in the crank's own sense.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, bisect
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Machine, dot
from drawgear.mechanisms.linkage.geometry.model import CRANK
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M, Motion

POINTS_PER_TURN = 3600
_NO_WORK = 1e-9  # of the cycle, as a share of the largest work within it


@dataclass(frozen=True)
class Reduced:
    """The moment of the loads and weights, N·m, and the inertia of all links but the crank, kg·m²."""

    moment: Any
    inertia: Any
    inertia_slope: Any  # per radian

    @classmethod
    def at(cls, machine: Machine, turn: Any, motion: Motion) -> Reduced:
        sense = machine.design.cycle.sense
        zero = np.zeros_like(motion.phi)
        actions = [*machine.loading(turn, motion), *machine.weights(motion)]
        moment = sum((action.reduced(motion) for action in actions), zero)
        inertia = zero
        slope = zero
        for link, body in machine.bodies.items():
            if link != CRANK:
                centre = body.centre(motion) * (1 / MM_PER_M)
                angle = motion.angles[link]
                inertia = inertia + body.mass * np.abs(centre.first) ** 2 + body.inertia * angle.first**2
                slope = slope + body.mass * dot(centre.first, centre.second)
                slope = slope + body.inertia * angle.first * angle.second
        return cls(sense * moment, inertia, 2 * sense * slope)


@dataclass(frozen=True)
class Running:
    """Steady running, on a fine grid over one cycle with both its ends."""

    machine: Machine
    delta: float  # allowed
    j0: float  # of the drive, kg·m² at the crank
    turn: Floats
    reduced: Reduced
    load_work: Floats  # J, of the loads and weights since position 0

    @classmethod
    def of(cls, machine: Machine, delta: float, j0: float) -> Running:
        points = round(machine.period / math.tau) * POINTS_PER_TURN
        turn = np.linspace(0, machine.period, points + 1)
        motion = machine.design.cycle.at(turn)
        work = sum((load.work(turn, motion) for load in machine.loads), np.zeros_like(turn))
        for weight in machine.weights(motion):
            work = work + dot(weight.force, weight.at - weight.at[0]) / MM_PER_M
        return cls(machine, delta, j0, turn, Reduced.at(machine, turn, motion), work)

    @property
    def omega(self) -> float:
        """The mean of the highest and the lowest speed, rad/s."""
        return abs(self.machine.design.omega)

    @cached_property
    def constant_moment(self) -> float:
        """Positive where it drives; an engine's is the resistance, and negative."""
        if abs(self.load_work[-1]) <= _NO_WORK * np.abs(self.load_work).max():
            return 0.0
        return float(-self.load_work[-1] / self.machine.period)

    @cached_property
    def energy(self) -> Floats:
        """ΔT, the kinetic energy gained since position 0."""
        return self.load_work + self.constant_moment * self.turn

    @property
    def slopes(self) -> tuple[float, float]:
        """ω²/2 at the highest and the lowest allowed speed: those of Wittenbauer's tangents."""
        half = self.omega**2 / 2
        return half * (1 + self.delta / 2) ** 2, half * (1 - self.delta / 2) ** 2

    @cached_property
    def touches(self) -> tuple[int, int]:
        """The points of the grid where the upper and the lower tangent touch."""
        upper, lower = (self.energy - slope * self.reduced.inertia for slope in self.slopes)
        return int(upper.argmax()), int(lower.argmin())

    @property
    def intercepts(self) -> tuple[float, float]:
        """Where the upper and the lower tangent cut the axis of ΔT."""
        upper, lower = (
            float(self.energy[index] - slope * self.reduced.inertia[index])
            for index, slope in zip(self.touches, self.slopes, strict=True)
        )
        return upper, lower

    @property
    def j_needed(self) -> float:
        """The constant inertia at the crank that gives exactly δ, by Wittenbauer."""
        upper, lower = self.intercepts
        return max((upper - lower) / (self.omega**2 * self.delta), 0.0)

    @cached_property
    def shaft_energy(self) -> Floats:
        """Mertsalov's ΔT of the constant inertia: the other links are taken to run at the mean speed."""
        return self.energy - self.reduced.inertia * self.omega**2 / 2

    @property
    def j_needed_mertsalov(self) -> float:
        return float(np.ptp(self.shaft_energy)) / (self.omega**2 * self.delta)

    @property
    def j_present(self) -> float:
        return self.j0 + self.machine.crank_inertia

    @property
    def j_flywheel(self) -> float:
        return max(self.j_needed - self.j_present, 0.0)

    @property
    def j_constant(self) -> float:
        return self.j_present + self.j_flywheel

    @cached_property
    def initial_energy(self) -> float:
        """The kinetic energy at position 0 with which the speed swings evenly about its mean."""
        inertia = self.j_constant + self.reduced.inertia
        if self.j_flywheel:
            return self.slopes[0] * self.j_constant - self.intercepts[0]

        def too_slow(initial: float) -> float:
            speeds = np.sqrt(2 * np.maximum(initial + self.energy, 0) / inertia)
            return float(2 * self.omega - speeds.max() - speeds.min())

        least = float(-self.energy.min())
        return float(bisect(too_slow, least, least + float(inertia.max()) * self.omega**2))

    @cached_property
    def speeds(self) -> Floats:
        return np.sqrt(2 * (self.initial_energy + self.energy) / (self.j_constant + self.reduced.inertia))

    @property
    def true_delta(self) -> float:
        return float(np.ptp(self.speeds)) / self.omega

    def motion_at(self, turn: Any) -> tuple[Any, Any]:
        """The true ω, and ε from the equation of motion J ε + ω² (dJ/dφ)/2 = M."""
        reduced = Reduced.at(self.machine, turn, self.machine.design.cycle.at(turn))
        inertia = self.j_constant + reduced.inertia
        omega = np.sqrt(2 * (self.initial_energy + np.interp(turn, self.turn, self.energy)) / inertia)
        moment = reduced.moment + self.constant_moment
        return omega, (moment - omega**2 * reduced.inertia_slope / 2) / inertia
