"""The useful load: a resistance on the last link, or the pressure on each piston."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from drawgear.core.errors import refusal
from drawgear.core.messages import Listed
from drawgear.core.numeric import Floats
from drawgear.mechanisms.linkage.dynamics.geometry.diagram import Diagram
from drawgear.mechanisms.linkage.dynamics.schema import CYCLES, USUAL_PRESSURES, ForceTable
from drawgear.mechanisms.linkage.geometry.assembly import GRID
from drawgear.mechanisms.linkage.geometry.cycle import Cycle, Output, find_cycle
from drawgear.mechanisms.linkage.geometry.model import Chain, Group, Slider
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M, Motion, solve

_AHEAD = math.radians(0.05)  # a dead position belongs to the stroke that it begins
_PAST_STEP = 1e-9  # of the stroke: so does a step of the diagram
_FIRING_TOLERANCE = 20.0  # degrees between a typed firing angle and the dead position


class LoadState(NamedTuple):
    """`useful` and `friction` are in N, or N·m on a rocker, and positive where the travel grows."""

    stroke: Any  # its index in `Load.strokes`
    share: Any
    value: Any  # as the diagram has it
    useful: Any
    friction: Any


@dataclass(frozen=True)
class Load:
    """`cycle` is its own link's. A piston's travel is from its outermost position."""

    cycle: Cycle
    strokes: dict[str, Diagram]  # in their order, the first with growing travel
    begins: float  # the crank's turn from position 0 to the start of the first stroke
    peak: float | None = None  # N at the highest pressure; None for a resistance
    friction: float = 0.0
    arm: float = 0.0  # mm from the guide to the force, to the right of the guide's direction

    @property
    def output(self) -> Output:
        return self.cycle.output

    @property
    def period(self) -> float:
        return math.pi * len(self.strokes)

    @property
    def unit(self) -> float:
        """Metres or radians in a unit of travel."""
        return 1.0 if self.output.is_angular else 1 / MM_PER_M

    def state(self, turn: Any, motion: Motion) -> LoadState:
        travel = self.cycle.travel(motion)
        heading = np.sign(self.cycle.sense * travel.first + _AHEAD * travel.second)
        turns, within = np.divmod((turn - self.begins + _AHEAD) % self.period, math.tau)
        stroke = (2 * turns + (within >= self.cycle.working_turn)).astype(int) % len(self.strokes)
        share = np.clip(travel.value / self.cycle.stroke, 0, 1)
        values = [diagram.at(share + heading * _PAST_STEP) for diagram in self.strokes.values()]
        value = np.choose(stroke, values)
        useful = -heading * value if self.peak is None else self.peak * value
        return LoadState(stroke, share, value, useful, -heading * self.friction)

    def work(self, turn: Floats, motion: Motion) -> Floats:
        """Joules done by the load and the friction since the first point of a fine grid."""
        state = self.state(turn, motion)
        steps = np.diff(state.share)
        wraps = -np.round(steps)  # where an output that turns fully begins again
        steps = steps + wraps
        areas = [np.diff(one.area(state.share)) + wraps * one.area(1.0) for one in self.strokes.values()]
        factor = -np.sign(steps) if self.peak is None else self.peak
        strips = factor * np.choose(state.stroke[:-1], areas) - self.friction * np.abs(steps)
        return np.r_[0, np.cumsum(strips)] * self.cycle.stroke * self.unit


def piston_force(bore: float, pressure: float) -> float:
    """p π d²/4: mm and MPa to N.

    >>> round(piston_force(100, 1))
    7854
    """
    return pressure * math.pi * bore**2 / 4


def read_loads(table: ForceTable, cycle: Cycle) -> tuple[Load, ...]:
    if table.cycle:
        return _pressures(table, cycle)
    if table.rows or table.friction:
        return (_resistance(table, cycle),)
    return ()


def _diagram(table: ForceTable, name: str, usual: float) -> Diagram:
    if name not in table.rows:
        return Diagram.of([usual], None)
    return Diagram.of(table.rows[name], table.travel, smooth=name in (table.smooth or ()))


def _resistance(table: ForceTable, cycle: Cycle) -> Load:
    output = cycle.output
    for name in ("moment", "idle_moment"):
        if name in table.rows and not output.is_angular:
            raise refusal(f"force.{name}", "dynamics.moment_on_slider", link=output.link)
    if table.friction and output.is_angular:
        raise refusal("force.friction", "dynamics.no_guide", link=output.link)
    if table.arm and output.kind != "slider":
        raise refusal("force.arm", "dynamics.no_guide", link=output.link)
    working = "moment" if table.moment else "working"
    idle = "idle_moment" if table.idle_moment else "idle"
    if idle in table.rows and not cycle.reverses:
        raise refusal(f"force.{idle}", "dynamics.no_idle_stroke", link=output.link)
    strokes = {"working": _diagram(table, working, 0.0), "idle": _diagram(table, idle, 0.0)}
    begins = float(cycle.turn(cycle.working_start))
    return Load(cycle, strokes, begins, friction=table.friction, arm=table.arm)


def _pressures(table: ForceTable, cycle: Cycle) -> tuple[Load, ...]:
    names = CYCLES[str(table.cycle)]
    strokes = {name: _diagram(table, name, USUAL_PRESSURES.get(name, 0.0)) for name in names}
    peak = piston_force(table.bore or 0.0, table.pressure or 0.0)
    loads = []
    for group in _piston_groups(table, cycle.chain):
        own = _piston_cycle(group, cycle)
        loads.append(Load(own, strokes, float(own.turn(own.working_start)), peak, table.friction))
    if table.firing:
        return _fired_as_typed(loads, table.firing)
    return _fired_evenly(loads) if table.cycle == "four-stroke" else tuple(loads)


def _up_to(group: Group, chain: Chain) -> Chain:
    return Chain(chain.points[: chain.points.index(group) + 1])


def _piston_groups(table: ForceTable, chain: Chain) -> list[Group]:
    """Unless they are typed: the sliding links that drive nothing further."""
    sliding = {group.links[1]: group for group in chain.groups if not Output.of(_up_to(group, chain)).is_angular}
    if not sliding:
        raise refusal("force.cycle", "dynamics.no_piston")
    driving = {joint.links[0] for joint in chain.joints}
    links = table.pistons or [link for link in sliding if link not in driving] or [max(sliding)]
    if len(set(links)) < len(links) or not set(links) <= set(sliding):
        raise refusal("force.pistons", "dynamics.not_pistons", links=Listed(tuple(sliding)))
    return [sliding[link] for link in links]


def _piston_cycle(group: Group, cycle: Cycle) -> Cycle:
    """With the stroke away from the cylinder's head as the working one."""
    chain = _up_to(group, cycle.chain)
    own = cycle if group == cycle.chain.groups[-1] else find_cycle(solve(chain, GRID), cycle.sense, None)
    if not own.stroke > 0:
        raise refusal("force.cycle", "dynamics.no_piston")
    end = own.working_start + own.sense * own.working_turn
    if isinstance(group, Slider):
        leaves_head = own.direction != group.side
    elif own.output.kind == "piston":
        leaves_head = own.direction > 0
    else:
        points = solve(chain, [own.working_start, end]).points
        distances = np.abs(points[group.name].value - points[chain.crank.pivot].value)
        leaves_head = distances[0] >= distances[1]
    if not leaves_head:
        back = math.tau - own.working_turn
        own = replace(own, working_start=end, working_turn=back, direction=-own.direction)
    own = replace(own, start=cycle.start)
    if math.tau - own.turn(own.working_start) < _AHEAD:  # a typed start is a rounded dead position
        own = replace(own, working_start=cycle.start)
    return own


def _fired_as_typed(loads: list[Load], firing: tuple[float, ...]) -> tuple[Load, ...]:
    if len(firing) != len(loads):
        raise refusal("force.firing", "dynamics.firing_count", count=len(loads))
    fired = []
    for load, typed in zip(loads, firing, strict=True):
        first = math.degrees(load.begins)
        if abs(math.remainder(typed - first, 360)) > _FIRING_TOLERANCE:
            link = load.output.link
            angle = round(first)
            raise refusal("force.firing", "dynamics.firing_angle", link=link, first=angle, second=angle + 360)
        fired.append(replace(load, begins=load.begins + round((typed - first) / 360) % 2 * math.tau))
    return tuple(fired)


def _fired_evenly(loads: list[Load]) -> tuple[Load, ...]:
    """The last piston fires in the first turn, and each other one as far as it can from the rest."""
    fired = [loads[-1]]

    def gap(load: Load) -> float:
        return min(abs(math.remainder(load.begins - other.begins, load.period)) for other in fired)

    for load in reversed(loads[:-1]):
        fired.insert(0, max(load, replace(load, begins=load.begins + math.tau), key=gap))
    return tuple(fired)
