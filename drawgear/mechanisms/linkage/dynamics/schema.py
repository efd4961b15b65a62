"""The [masses], [force] and [flywheel] tables."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed
from drawgear.reading.schema.keys import key

LINKS = range(1, 10)  # those that may have a mass
USUAL_LINKS = range(2, 6)
MAX_FORCE = 1e8
# The strokes of each cycle in their order, from the outermost position of the piston.
CYCLES = {
    "pump": ("intake", "discharge"),
    "compressor": ("intake", "compression"),
    "two-stroke": ("expansion", "compression"),
    "four-stroke": ("expansion", "exhaust", "intake", "compression"),
}
ENGINES = ("two-stroke", "four-stroke")
PRESSURES = ("expansion", "compression", "intake", "exhaust", "discharge")
USUAL_PRESSURES = {"intake": 0.0, "exhaust": 0.0, "discharge": 1.0}
RESISTANCES = ("working", "idle", "moment", "idle_moment")


def _mass(link: int) -> Any:
    weight = (f"masses.g{link}",)
    return key(None, unit="kg", low=0, high=1e5, essential=link in USUAL_LINKS, replaces=weight)


def _weight(link: int) -> Any:
    return key(None, unit="N", low=0, high=1e6, replaces=(f"masses.m{link}",))


def _inertia() -> Any:
    return key(None, unit="kg·m²", low=0, high=1e6)


def _share() -> Any:
    return key(None, low=-2, high=2, fraction=True)


def _resistances(unit: str, *, essential: bool = False) -> Any:
    return key(None, unit=unit, low=-MAX_FORCE, high=MAX_FORCE, essential=essential)


def _pressures() -> Any:
    return key(None, low=-1, high=1)


@dataclass(frozen=True, kw_only=True)
class MassesTable:
    m1: float | None = _mass(1)
    g1: float | None = _weight(1)
    j1: float | None = _inertia()
    s1: float | None = _share()
    m2: float | None = _mass(2)
    g2: float | None = _weight(2)
    j2: float | None = _inertia()
    s2: float | None = _share()
    m3: float | None = _mass(3)
    g3: float | None = _weight(3)
    j3: float | None = _inertia()
    s3: float | None = _share()
    m4: float | None = _mass(4)
    g4: float | None = _weight(4)
    j4: float | None = _inertia()
    s4: float | None = _share()
    m5: float | None = _mass(5)
    g5: float | None = _weight(5)
    j5: float | None = _inertia()
    s5: float | None = _share()
    m6: float | None = _mass(6)
    g6: float | None = _weight(6)
    j6: float | None = _inertia()
    s6: float | None = _share()
    m7: float | None = _mass(7)
    g7: float | None = _weight(7)
    j7: float | None = _inertia()
    s7: float | None = _share()
    m8: float | None = _mass(8)
    g8: float | None = _weight(8)
    j8: float | None = _inertia()
    s8: float | None = _share()
    m9: float | None = _mass(9)
    g9: float | None = _weight(9)
    j9: float | None = _inertia()
    s9: float | None = _share()
    gravity: bool = key(True)

    def typed(self, link: int) -> dict[str, float]:
        """By letter: m, g, j and s."""
        values = {letter: getattr(self, f"{letter}{link}", None) for letter in "mgjs"}
        return {letter: value for letter, value in values.items() if value is not None}

    def problems(self) -> Iterator[Problem]:
        for link in LINKS:
            if self.typed(link).keys() >= {"m", "g"}:
                keys = [f"masses.m{link}"]
                yield problem(f"masses.g{link}", "dynamics.mass_and_weight", keys=keys, link=link)


@dataclass(frozen=True, kw_only=True)
class ForceTable:
    travel: tuple[float, ...] | None = key(None, low=0, fraction=True)
    working: tuple[float, ...] | None = _resistances("N", essential=True)
    idle: tuple[float, ...] | None = _resistances("N")
    moment: tuple[float, ...] | None = _resistances("N·m")
    idle_moment: tuple[float, ...] | None = _resistances("N·m")
    friction: float = key(0.0, unit="N", low=0, high=MAX_FORCE)
    arm: float = key(0.0, unit="mm", low=-5000, high=5000)
    cycle: str | None = key(None, choices=tuple(CYCLES))
    bore: float | None = key(None, unit="mm", low=1, high=3000)
    pressure: float | None = key(None, unit="MPa", low=0, above_low=True, high=300)
    expansion: tuple[float, ...] | None = _pressures()
    compression: tuple[float, ...] | None = _pressures()
    intake: tuple[float, ...] | None = _pressures()
    exhaust: tuple[float, ...] | None = _pressures()
    discharge: tuple[float, ...] | None = _pressures()
    smooth: tuple[str, ...] | None = key(None, choices=(*PRESSURES, *RESISTANCES))
    pistons: tuple[int, ...] | None = key(None, low=2, high=13)
    firing: tuple[float, ...] | None = key(None, unit="°", low=0, high=720)

    @property
    def rows(self) -> dict[str, tuple[float, ...]]:
        """The forces, moments and pressures that were typed."""
        rows = {name: getattr(self, name) for name in (*RESISTANCES, *PRESSURES)}
        return {name: row for name, row in rows.items() if row is not None}

    def problems(self) -> Iterator[Problem]:
        yield from self._indicator_problems() if self.cycle else self._resistance_problems()
        yield from self._travel_problems()

    def _resistance_problems(self) -> Iterator[Problem]:
        names = ("bore", "pressure", *PRESSURES, "pistons", "firing")
        if typed := [name for name in names if getattr(self, name) is not None]:
            cycles = Listed(tuple(f'"{cycle}"' for cycle in CYCLES), "or")
            yield problem(f"force.{typed[0]}", "dynamics.no_cycle", keys=["force.cycle"], cycles=cycles)
        for force, moment in (("working", "moment"), ("idle", "idle_moment")):
            if self.rows.keys() >= {force, moment}:
                yield problem(f"force.{moment}", "dynamics.force_and_moment", force=force)

    def _indicator_problems(self) -> Iterator[Problem]:
        strokes = CYCLES[str(self.cycle)]
        for name in ("bore", "pressure", *strokes):
            if getattr(self, name) is None and name not in USUAL_PRESSURES:
                yield problem("force.cycle", "dynamics.cycle_needs", keys=[f"force.{name}"], name=name)
        spare = [name for name in self.rows if name not in strokes]
        if self.arm:
            spare.append("arm")
        if self.firing and self.cycle != "four-stroke":
            spare.append("firing")
        for name in spare:
            yield problem(f"force.{name}", "dynamics.not_of_cycle", cycle=self.cycle, rows=Listed(strokes))

    def _travel_problems(self) -> Iterator[Problem]:
        travel = self.travel or ()
        if travel and not self.rows:
            rows = [f"force.{name}" for name in (*RESISTANCES, *PRESSURES)]
            yield problem("force.travel", "dynamics.travel_alone", keys=rows)
        elif travel and max(travel) > 1:
            yield problem("force.travel", "dynamics.travel_not_shares", most=max(travel))
        elif back := [pair for pair in pairwise(travel) if pair[1] < pair[0]]:
            yield problem("force.travel", "dynamics.travel_backwards", before=back[0][0], after=back[0][1])
        elif travel and travel[0] == travel[-1]:
            yield problem("force.travel", "dynamics.travel_empty")
        lists = {name: row for name, row in self.rows.items() if len(row) > 1}
        other, row = next(iter(lists.items()), ("", ()))
        if travel:
            other = "travel"
            row = travel
        for name, own in lists.items():
            if len(own) != len(row):
                counts = {"count": len(own), "other": other, "wanted": len(row)}
                yield problem(f"force.{name}", "dynamics.unequal_rows", keys=["force.travel"], **counts)
        for name in self.smooth or ():
            if name not in lists or len(set(travel)) < len(travel):
                yield problem("force.smooth", "dynamics.cannot_smooth", keys=[f"force.{name}"], name=name)


@dataclass(frozen=True, kw_only=True)
class FlywheelTable:
    delta: float = key(low=0, above_low=True, high=0.5, fraction=True, essential=True)
    j0: float = key(0.0, unit="kg·m²", low=0, high=1e7)
    shape: str | None = key(None, choices=("rim", "disc"))
    material: str | None = key(None, choices=("cast-iron", "steel"))
    diameter: float | None = key(None, unit="mm", low=20, high=10_000)
    shaft_speed: float | None = key(None, unit="rpm", low=0.1, high=1e5)
    max_rim_speed: float | None = key(None, unit="m/s", low=1, high=500)


def dynamics_problems(
    masses: MassesTable | None,
    force: ForceTable | None,
    flywheel: FlywheelTable | None,
    *,
    true_speed: bool,
) -> Iterator[Problem]:
    if masses:
        yield from masses.problems()
    if force:
        yield from force.problems()
    if true_speed and not flywheel:
        yield problem("linkage.true_speed", "dynamics.true_speed_alone", keys=["flywheel"])
