"""The [linkage] and [points] tables."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed
from drawgear.mechanisms.linkage.dynamics.schema import FlywheelTable, ForceTable, MassesTable, dynamics_problems
from drawgear.mechanisms.linkage.schemes import scheme_names
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.keys import key, open_table

MIN_LENGTH = 0.1
MAX_LENGTH = 20_000.0
AXES = {"horizontal": 0.0, "vertical": 90.0}


def _length(*, essential: bool = False) -> Any:
    return key(None, unit="mm", low=MIN_LENGTH, high=MAX_LENGTH, essential=essential)


def _coordinate() -> Any:
    return key(None, unit="mm", low=-MAX_LENGTH, high=MAX_LENGTH)


def _direction() -> Any:
    return key(None, unit="°", low=-360, high=360)


@dataclass(frozen=True, kw_only=True)
class Sizes:
    """What a scheme's template may ask for. Each scheme takes a few of them."""

    crank: float | None = _length(essential=True)
    rod: float | None = _length(essential=True)
    rocker: float | None = _length()
    lever: float | None = _length()
    arm: float | None = _length()
    rod2: float | None = _length()
    centres: float | None = _length()
    pivot_x: float | None = _coordinate()
    pivot_y: float | None = _coordinate()
    offset: float | None = _coordinate()
    guide: float | None = _coordinate()
    axis: float | str | None = key(None, unit="°", low=-360, high=360, choices=tuple(AXES))
    bank: float | None = key(None, unit="°", low=10, high=180)
    stroke: float | None = _length(essential=True)
    time_ratio: float | None = key(None, low=1, high=10, essential=True)
    swing: float | None = key(None, unit="°", low=1, high=170)
    angle1: float | None = _direction()
    angle2: float | None = _direction()
    mean_speed: float | None = key(None, unit="m/s", low=0.001, high=100)
    rod_ratio: float | None = key(None, low=0.05, high=50, fraction=True)
    a: float | None = _coordinate()
    b: float | None = _coordinate()
    c: float | None = _coordinate()


SIZE_UNITS = {field.name: field.metadata["key"].unit for field in fields(Sizes)}


@dataclass(frozen=True, kw_only=True)
class _Drive:
    scheme: str | None = key(None, choices=scheme_names(), essential=True, defines=True)
    scheme_file: Path | None = key(None)
    n: float | None = key(None, unit="rpm", low=0.1, high=1e5, essential=True, replaces=("linkage.omega",))
    omega: float | None = key(None, unit="rad/s", low=0.01, high=1e4, replaces=("linkage.n",))
    rotation: str = key("ccw", choices=("ccw", "cw"))


@dataclass(frozen=True, kw_only=True)
class LinkageTable(Sizes, _Drive):
    start: float | None = _direction()
    position: float | None = key(None, unit="°", low=0, high=720)
    true_speed: bool = key(False, shapes=False)
    max_pressure_angle: float | None = key(None, unit="°", low=5, high=85, shapes=False)

    @property
    def sizes(self) -> dict[str, float]:
        """Those that were typed."""
        typed = {name: getattr(self, name) for name in SIZE_UNITS}
        return {name: AXES.get(value, value) for name, value in typed.items() if value is not None}


@dataclass(frozen=True, kw_only=True)
class LinkageVariant(Variant):
    linkage: LinkageTable
    points: Mapping[str, Any] = open_table()
    masses: MassesTable | None = None
    force: ForceTable | None = None
    flywheel: FlywheelTable | None = None

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from _speed_problems(self.linkage)
        yield from _source_problems(self.linkage, has_points=bool(self.points))
        yield from dynamics_problems(self.masses, self.force, self.flywheel, true_speed=self.linkage.true_speed)


def _speed_problems(table: LinkageTable) -> Iterator[Problem]:
    if table.n is None and table.omega is None:
        yield problem("linkage.n", "schema.linkage.no_speed", keys=["linkage.omega"])
    if table.n is not None and table.omega is not None:
        yield problem("linkage.omega", "schema.linkage.two_speeds", keys=["linkage.n"])


def _source_problems(table: LinkageTable, *, has_points: bool) -> Iterator[Problem]:
    keys = ["linkage.scheme", "linkage.scheme_file", "points"]
    sources = sum([table.scheme is not None, table.scheme_file is not None, has_points])
    if sources == 0:
        schemes = Listed(scheme_names(), ",")
        yield problem("linkage.scheme", "schema.linkage.no_scheme", keys=keys, schemes=schemes)
    elif sources > 1:
        yield problem(keys[0] if table.scheme else keys[1], "schema.linkage.scheme_and_points", keys=keys)
    elif has_points:
        for name in table.sizes:
            yield problem(f"linkage.{name}", "schema.linkage.size_with_points", keys=keys)


VARIANT = LinkageVariant
