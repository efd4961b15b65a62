"""A variant's dynamics: the forces at the chosen position and over the cycle, and the flywheel."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.numeric import Floats
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Running
from drawgear.mechanisms.linkage.dynamics.geometry.loads import read_loads
from drawgear.mechanisms.linkage.dynamics.geometry.machine import Machine
from drawgear.mechanisms.linkage.dynamics.geometry.masses import read_bodies
from drawgear.mechanisms.linkage.dynamics.geometry.reactions import Equilibrium
from drawgear.mechanisms.linkage.dynamics.geometry.wheel import Wheel, size_wheel
from drawgear.mechanisms.linkage.dynamics.schema import FlywheelTable, ForceTable, MassesTable
from drawgear.mechanisms.linkage.geometry.cycle import STEP
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.study import Study

_NEAR_DEAD = math.radians(10)  # so near to a dead position, the plans collapse into lines
_SAME_LOAD = 1e-6  # relative
_NO_INERTIA = 1e-12  # kg·m²


@dataclass(frozen=True)
class Analysis:
    machine: Machine
    force: ForceTable
    flywheel: FlywheelTable | None
    running: Running | None

    @classmethod
    def of(
        cls,
        design: LinkageDesign,
        masses: MassesTable | None,
        force: ForceTable | None,
        flywheel: FlywheelTable | None,
    ) -> Analysis | None:
        """None for a linkage with neither masses nor a load."""
        force = force or ForceTable()
        bodies = read_bodies(masses or MassesTable(), design.cycle.at(0.0))
        machine = Machine(design, bodies, read_loads(force, design.cycle))
        if flywheel is None:
            return cls(machine, force, None, None) if bodies or machine.loads else None
        running = Running.of(machine, flywheel.delta, flywheel.j0)
        is_steady = not running.energy.any() and not running.reduced.inertia.any()
        if is_steady or running.j_constant + running.reduced.inertia.min() < _NO_INERTIA:
            raise refusal("flywheel.delta", "dynamics.nothing_to_steady", keys=["masses", "force"])
        return cls(machine, force, flywheel, running)

    @property
    def design(self) -> LinkageDesign:
        return self.machine.design

    @property
    def is_true_speed(self) -> bool:
        return self.design.given.true_speed

    @property
    def shaft_inertia(self) -> float:
        """Of the drive and the flywheel, where the crank's acceleration makes it count."""
        if self.running and self.is_true_speed:
            return self.running.j0 + self.running.j_flywheel
        return 0.0

    @cached_property
    def wheel(self) -> Wheel | None:
        if self.flywheel and self.running and self.running.j_flywheel:
            return size_wheel(self.flywheel, self.running.j_flywheel, self.design.speed)
        return None

    @property
    def numbered_turns(self) -> Floats:
        """Of the positions 0, 1, … through the cycle."""
        return np.arange(round(self.machine.period / STEP)) * STEP

    @cached_property
    def turn(self) -> float:
        """The crank's, from position 0 to where the forces are drawn."""
        if self.design.given.position is not None:
            return math.radians(self.design.given.position) % self.machine.period
        return self._most_loaded()

    @cached_property
    def chosen(self) -> Equilibrium:
        return self.equilibrium(self.turn)

    @cached_property
    def whole_turns(self) -> Floats:
        """Each degree of the cycle."""
        return np.radians(np.arange(round(math.degrees(self.machine.period))))

    @cached_property
    def whole(self) -> Equilibrium:
        return self.equilibrium(self.whole_turns)

    def crank_motion(self, turn: Any) -> tuple[Any, Any]:
        """The ω and ε that the forces are found for, anticlockwise."""
        if self.running and self.is_true_speed:
            omega, eps = self.running.motion_at(turn)
            return self.design.cycle.sense * omega, self.design.cycle.sense * eps
        return self.design.omega, 0.0

    def equilibrium(self, turn: Any) -> Equilibrium:
        machine = self.machine
        motion = self.design.cycle.at(turn)
        omega, eps = self.crank_motion(turn)
        inertias = machine.inertias(motion, omega, eps, self.shaft_inertia)
        return Equilibrium.of(motion, [*machine.weights(motion), *inertias, *machine.loading(turn, motion)])

    def _most_loaded(self) -> float:
        """The numbered position of the largest load, away from the dead ones.

        Among equal loads it is the one with the clearest plans, or else that with the largest moment on the crank.
        """
        machine = self.machine
        turns = self.numbered_turns
        motion = self.design.cycle.at(turns)
        sizes = np.zeros_like(turns)
        for load in machine.loads:
            sizes = np.maximum(sizes, np.abs(load.state(turns, motion).useful))
        for dead in self.design.cycle.dead_turns:
            sizes[np.abs((turns - dead + math.pi) % math.tau - math.pi) < _NEAR_DEAD] = -1
        actions = list(machine.loading(turns, motion))
        if not sizes.max():
            actions += [*machine.weights(motion), *machine.inertias(motion, self.design.omega, 0.0, 0.0)]
        moments = np.abs(sum(action.reduced(motion) for action in actions))
        is_largest = sizes >= sizes.max() * (1 - _SAME_LOAD)
        clearest = round(Study.of(self.design).worked.turn / STEP)
        if sizes.max() and is_largest.sum() > 1 and is_largest[clearest]:
            return float(turns[clearest])
        moments = np.where(is_largest, moments, -1)
        return float(turns[np.argmax(moments >= moments.max() * (1 - _SAME_LOAD))])
