"""A variant's linkage: built, proved to turn, and checked."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.core.messages import Listed
from drawgear.mechanisms.linkage.geometry.assembly import GRID, pressure_angle, require_full_turn, span
from drawgear.mechanisms.linkage.geometry.cycle import Cycle, Output, find_cycle
from drawgear.mechanisms.linkage.geometry.model import Chain, Group, Hinge, Lever
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M, Motion, solve
from drawgear.mechanisms.linkage.geometry.points import read_chain
from drawgear.mechanisms.linkage.geometry.synthesis import Synthesis, synthesise
from drawgear.mechanisms.linkage.schema import LinkageTable
from drawgear.mechanisms.linkage.schemes import Scheme, named_scheme, read_scheme

# Usual limits on the working stroke, in degrees. The second is a transmission angle of 30°.
SLIDER_PRESSURE_LIMIT = 30.0
ROCKER_PRESSURE_LIMIT = 60.0
_AGREEMENT = 0.01  # between a figure that was typed and the one that the linkage has
_AT_REST = 1e-7  # mm or rad, per radian of the crank


@dataclass(frozen=True)
class LinkageDesign:
    given: LinkageTable
    synthesis: Synthesis | None  # None where the points were typed
    cycle: Cycle
    whole: Motion  # over a fine grid of crank angles from 0
    speed: float  # of the crank, rpm

    @property
    def chain(self) -> Chain:
        return self.cycle.chain

    @property
    def omega(self) -> float:
        """Of the crank, in rad/s; negative when it turns clockwise."""
        return self.cycle.sense * self.speed * math.pi / 30

    @property
    def stroke(self) -> float:
        """In mm, or in degrees for a turning output."""
        return math.degrees(self.cycle.stroke) if self.cycle.output.is_angular else self.cycle.stroke

    def pressure_angle_max(self, group: Group, *, working: bool = True) -> float:
        """On the working stroke, or else over the whole turn."""
        angles = pressure_angle(group, self.whole)
        if not working or not self.cycle.reverses:
            return float(angles.max())
        at_ends = pressure_angle(group, self.cycle.at(np.array(self.cycle.dead_turns)))
        return float(np.r_[angles[self.cycle.is_working(self.whole.phi)], at_ends].max())

    def pressure_limit(self, group: Group) -> float:
        usual = ROCKER_PRESSURE_LIMIT if isinstance(group, Hinge) else SLIDER_PRESSURE_LIMIT
        return self.given.max_pressure_angle or usual

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        groups = self.chain.groups
        by_check: dict[str, list[Group]] = {
            "rocker_pressure": [group for group in groups if isinstance(group, Hinge)],
            "slider_pressure": [group for group in groups if not isinstance(group, Hinge | Lever)],
        }
        checks = []
        for name, held in by_check.items():
            if held:
                worst = math.degrees(max(map(self.pressure_angle_max, held)))
                checks.append(Check.at_most(name, round(worst, 1), self.pressure_limit(held[0])))
        lever = next((group for group in groups if isinstance(group, Lever) and group.length > 0), None)
        if lever and self.synthesis:  # typed points may put a pin between the pivot and the block
            reach = float(span(lever, self.whole).max())
            checks.append(Check.at_least("lever_length", round(lever.length, 1), round(reach, 1)))
        return tuple(checks)


def design_linkage(given: LinkageTable, points: Mapping[str, Any]) -> LinkageDesign:
    speed = given.n or (given.omega or 0.0) * 30 / math.pi
    scheme = _scheme(given)
    synthesis = synthesise(scheme, given.sizes, speed) if scheme else None
    if synthesis:
        points = synthesis.scheme.expanded(synthesis.values)
    keys = {name: _keys(name, given, synthesis) for name in points}
    chain = read_chain(points, lambda name: keys.get(name, ["linkage.scheme_file"])[0])
    keys = dict(zip(chain.by_name, keys.values(), strict=True))

    whole = solve(chain, GRID)
    require_full_turn(whole, keys)
    output = Output.of(chain)
    if not np.abs(output.coordinate(whole).first).max() > _AT_REST:
        raise refusal(keys[output.point][0], "linkage.output_at_rest", point=output.point)
    start = None if given.start is None else math.radians(given.start)
    cycle = find_cycle(whole, 1 if given.rotation == "ccw" else -1, start)
    design = LinkageDesign(given, synthesis, cycle, whole, speed)
    if synthesis:
        _require_agreement(design, synthesis)
    return design


def _scheme(given: LinkageTable) -> Scheme | None:
    if given.scheme_file:
        return read_scheme(given.scheme_file, "linkage.scheme_file")
    return named_scheme(given.scheme) if given.scheme else None


def _keys(point: str, given: LinkageTable, synthesis: Synthesis | None) -> list[str]:
    """The typed keys that place a point, its own sizes first."""
    if synthesis is None:
        return [f"points.{point}"]
    scheme = synthesis.scheme
    above = list(scheme.points)[: list(scheme.points).index(point) + 1]
    sizes = [size for name in reversed(above) for size in scheme.sizes_of(name)]
    names = [name for name in synthesis.sources(sizes) if name != "axis"]
    return [f"linkage.{name}" for name in names or ["scheme" if given.scheme else "scheme_file"]]


def _require_agreement(design: LinkageDesign, synthesis: Synthesis) -> None:
    """Assignments often give more than is needed. That is welcome while it is true of the linkage."""
    cycle = design.cycle
    actual = {"time_ratio": cycle.time_ratio}
    if cycle.output.is_angular:
        actual["swing"] = design.stroke
    else:
        actual["stroke"] = cycle.stroke
        actual["mean_speed"] = cycle.stroke / MM_PER_M * design.speed / 30
    used = synthesis.sources(synthesis.scheme.sizes)
    for name, typed in design.given.sizes.items():
        others = Listed(tuple(other for other in used if other not in (name, "axis")))
        value = actual.get(name)
        if value is None and name in synthesis.spare:
            value = _implied(name, synthesis)
            if value is None:
                raise refusal(f"linkage.{name}", "linkage.spare_size", sizes=others)
        if value is not None and not math.isclose(value, typed, rel_tol=_AGREEMENT):
            raise refusal(f"linkage.{name}", "linkage.disagrees", sizes=others, value=value)


def _implied(name: str, synthesis: Synthesis) -> float | None:
    """What a rule of the scheme makes of a size that was typed as well."""
    for rule in synthesis.scheme.rules:
        usable = rule.find == name and not rule.adopted and not rule.when and not rule.unless
        if usable and all(need in synthesis.values for need in rule.needs):
            return rule.formula.value(synthesis.values)
    return None
