"""One turn of the crank: the output's dead positions, its working stroke, and the numbered positions."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from drawgear.core.numeric import Floats, bisect
from drawgear.mechanisms.linkage.geometry.model import FRAME, Chain, Hinge, Lever
from drawgear.mechanisms.linkage.geometry.motion import Motion, Varying, solve

POSITIONS = 12
STEP = math.tau / POSITIONS
_SAME_ANGLE = math.radians(0.05)  # a dead position this near to a numbered one is that one
_SAME_VALUE = 1e-9  # as a share of the stroke
_BISECTIONS = 32


@dataclass(frozen=True)
class Output:
    """What the last group moves: a slider on its guide, a piston in its swinging cylinder, or a turning link."""

    kind: Literal["slider", "piston", "rocker"]
    link: int
    point: str
    joint: tuple[int, int] | None = None  # its key in `Motion.slides`

    @classmethod
    def of(cls, chain: Chain) -> Output:
        group = chain.groups[-1]
        if isinstance(group, Lever) and chain.is_fixed(group.block):
            return cls("piston", group.links[1], group.name, group.links)
        if isinstance(group, Hinge | Lever):
            return cls("rocker", chain.carrier(group.name), group.name)
        return cls("slider", group.links[1], group.name, (FRAME, group.links[1]))

    @property
    def is_angular(self) -> bool:
        return self.joint is None

    def coordinate(self, motion: Motion) -> Varying:
        return motion.slides[self.joint] if self.joint else motion.angles[self.link]


@dataclass(frozen=True)
class Position:
    name: str  # "0" to "11"; an extra dead position is as "7′"
    turn: float  # of the crank from position 0, in its own sense


@dataclass(frozen=True)
class Cycle:
    """An output that never turns back has no dead positions: its working stroke is the whole turn."""

    chain: Chain
    output: Output
    sense: int  # +1 for a crank that turns anticlockwise
    start: float  # the crank's angle at position 0
    working_start: float  # the crank's angle where the working stroke begins
    working_turn: float  # how far the crank turns during it
    stroke: float  # mm, or radians of a turning output
    direction: int  # +1 where the working stroke increases the output's coordinate
    middle: float  # the coordinate halfway along the stroke

    @property
    def reverses(self) -> bool:
        return self.working_turn < math.tau

    @property
    def time_ratio(self) -> float:
        """K: the slower stroke's time over the faster one's."""
        turns = (self.working_turn, math.tau - self.working_turn)
        return max(turns) / min(turns) if self.reverses else 1.0

    @property
    def works_fast(self) -> bool:
        """Whether a typed start has made the faster stroke the working one."""
        return self.working_turn < math.pi - _SAME_ANGLE

    def phi(self, turn: Any) -> Any:
        """The crank's angle after it has turned so far from position 0."""
        return self.start + self.sense * turn

    def turn(self, phi: Any) -> Any:
        """The inverse of `phi`, within one turn."""
        return (self.sense * (phi - self.start) + _SAME_VALUE) % math.tau - _SAME_VALUE

    def at(self, turn: Any) -> Motion:
        return solve(self.chain, self.phi(turn))

    def is_working(self, phi: Any) -> Any:
        """A dead position belongs to the stroke that it begins."""
        since = (self.sense * (phi - self.working_start) + _SAME_ANGLE) % math.tau
        return since < self.working_turn

    def travel(self, motion: Motion) -> Varying:
        """The output's way from the start of the working stroke, positive along it; derivatives are by φ."""
        coordinate = self.output.coordinate(motion)
        offset = coordinate.value - self.middle
        if self.output.is_angular:
            offset = (offset + math.pi) % math.tau - math.pi
        way = self.direction * offset + self.stroke / 2
        if not self.reverses:
            way = (way + _SAME_VALUE) % math.tau - _SAME_VALUE
        return Varying(way, self.direction * coordinate.first, self.direction * coordinate.second)

    @cached_property
    def dead_turns(self) -> tuple[float, ...]:
        """From position 0 to the start of the working stroke, and to its end."""
        if not self.reverses:
            return ()
        end = self.working_start + self.sense * self.working_turn
        return float(self.turn(self.working_start)), float(self.turn(end))

    @cached_property
    def positions(self) -> tuple[Position, ...]:
        """Twelve, then the dead positions that are not among them."""
        positions = [Position(str(number), number * STEP) for number in range(POSITIONS)]
        for turn in self.dead_turns:
            if abs(math.remainder(turn, STEP)) > _SAME_ANGLE:
                positions.append(Position(f"{int(turn / STEP)}′", turn))
        return tuple(positions)

    def nearest(self, turn: float) -> Position:
        return min(self.positions, key=lambda one: abs(math.remainder(one.turn - turn, math.tau)))


def find_cycle(whole: Motion, sense: int, start: float | None) -> Cycle:
    """`whole` is a fine, even grid over one turn.

    Without `start`, the working stroke is the slower one; of two equal ones, that from the farther dead position.
    """
    chain = whole.chain
    output = Output.of(chain)
    values = output.coordinate(whole).value
    if output.is_angular:
        values = np.unwrap(values)
        if abs(values[-1] - values[0]) > math.pi:
            start = start or 0.0
            direction = sense if values[-1] > values[0] else -sense
            first = float(output.coordinate(solve(chain, start)).value)
            return Cycle(chain, output, sense, start, start, math.tau, math.tau, direction, first + math.pi)

    dead, (low, high) = _extremes(whole, output, values)
    rising_turn = (sense * (dead[1] - dead[0])) % math.tau
    if start is not None:
        rises = (sense * (start - dead[0]) + _SAME_ANGLE) % math.tau < rising_turn
    elif abs(rising_turn - math.pi) > _SAME_ANGLE:
        rises = rising_turn > math.pi
    else:
        ends = solve(chain, dead).points
        distances = np.abs(ends[output.point].value - ends[chain.crank.pivot].value)
        rises = distances[0] > distances[1] * (1 + _SAME_VALUE)
    working_start = float(dead[0] if rises else dead[1])
    return Cycle(
        chain,
        output,
        sense,
        start=working_start if start is None else start,
        working_start=working_start,
        working_turn=float(rising_turn if rises else math.tau - rising_turn),
        stroke=high - low,
        direction=1 if rises else -1,
        middle=(low + high) / 2,
    )


def _extremes(whole: Motion, output: Output, values: Floats) -> tuple[Floats, list[float]]:
    """The crank's angles at the least and the greatest coordinate, and those coordinates."""
    indices = [int(values.argmin()), int(values.argmax())]
    step = whole.phi[1] - whole.phi[0]
    near = whole.phi[indices]
    approach = np.array([-1.0, 1.0])  # the sign of the derivative just before each

    def approaching(phi: Floats) -> Floats:
        return approach * output.coordinate(solve(whole.chain, phi)).first

    dead = bisect(approaching, near - step, near + step, _BISECTIONS)
    exact = output.coordinate(solve(whole.chain, dead)).value
    if output.is_angular:
        exact = exact + math.tau * np.round((values[indices] - exact) / math.tau)
    return np.round(np.degrees(dead), 8) % 360 * (math.pi / 180), exact.tolist()
