"""The linkage with its masses and loads, and what acts on each link by d'Alembert's principle."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import numpy as np

from drawgear.mechanisms.linkage.dynamics.geometry.loads import Load
from drawgear.mechanisms.linkage.dynamics.geometry.masses import Body
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.model import CRANK
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M, Motion

Kind: TypeAlias = Literal["weight", "inertia", "load", "friction", "reaction", "balancing"]


def cross(arm: Any, force: Any) -> Any:
    """The anticlockwise moment of a force at that arm.

    >>> float(cross(2, 3j))
    6.0
    """
    return (np.conj(arm) * force).imag


def dot(one: Any, other: Any) -> Any:
    return (np.conj(one) * other).real


@dataclass(frozen=True)
class Action:
    """A force in N through the point `at`, in mm, and a couple in N·m. Any of them may be arrays."""

    kind: Kind
    link: int
    at: Any
    force: Any = 0j
    couple: Any = 0.0
    source: int | None = None  # the other link, of a reaction

    def moment(self, about: Any) -> Any:
        return cross(self.at - about, self.force) / MM_PER_M + self.couple

    def reduced(self, motion: Motion) -> Any:
        """The anticlockwise moment on the crank that has the same power."""
        velocity = motion.carried(self.link, self.at).first / MM_PER_M
        return dot(self.force, velocity) + self.couple * motion.angles[self.link].first


@dataclass(frozen=True)
class Machine:
    design: LinkageDesign
    bodies: Mapping[int, Body]
    loads: tuple[Load, ...]

    @property
    def period(self) -> float:
        """The crank's turn in one cycle: two whole turns for a four-stroke engine."""
        return max((load.period for load in self.loads), default=math.tau)

    @property
    def shares(self) -> dict[int, float]:
        return {link: body.share for link, body in self.bodies.items()}

    @property
    def crank_inertia(self) -> float:
        """Of link 1 about its axis, kg·m²."""
        body = self.bodies.get(CRANK)
        return body.inertia + body.mass * (body.share * body.length / MM_PER_M) ** 2 if body else 0.0

    def weights(self, motion: Motion) -> Iterator[Action]:
        for body in self.bodies.values():
            if body.weight:
                yield Action("weight", body.link, body.centre(motion).value, -1j * body.weight)

    def inertias(self, motion: Motion, omega: Any, eps: Any, shaft_inertia: float) -> Iterator[Action]:
        """`shaft_inertia` is what turns with the crank besides link 1: the drive and the flywheel."""
        bodies = dict(self.bodies)
        if shaft_inertia and CRANK not in bodies:
            bodies = {CRANK: Body(CRANK, 0.0, 0.0, 0.0, 0.0, 0.0), **bodies}
        for link, body in bodies.items():
            centre = body.centre(motion)
            inertia = body.inertia + (shaft_inertia if link == CRANK else 0.0)
            force = -body.mass * centre.acceleration(omega, eps) / MM_PER_M
            couple = -inertia * motion.angles[link].acceleration(omega, eps)
            yield Action("inertia", link, centre.value, force, couple)

    def loading(self, turn: Any, motion: Motion) -> Iterator[Action]:
        """The useful loads and the friction."""
        for load in self.loads:
            state = load.state(turn, motion)
            yield from _along_travel(load, "load", state.useful, motion)
            if load.friction:
                yield from _along_travel(load, "friction", state.friction, motion)


def _along_travel(load: Load, kind: Kind, value: Any, motion: Motion) -> Iterator[Action]:
    output = load.output
    point = motion.points[output.point].value
    value = value * load.cycle.direction
    axis = np.exp(1j * motion.angles[output.link].value)
    if output.joint is None:
        yield Action(kind, output.link, point, couple=value)
    elif output.kind == "piston":  # the gas pushes the swinging cylinder as well
        cylinder = output.joint[0]
        pivot = motion.centre(cylinder).value
        yield Action(kind, output.link, point, -value * axis)
        yield Action(kind, cylinder, pivot, value * axis)
    else:
        arm = load.arm if kind == "load" else 0.0
        yield Action(kind, output.link, point - 1j * axis * arm, value * axis)
