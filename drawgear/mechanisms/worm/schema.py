"""The tables of a worm pair."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar

from drawgear.core.errors import Problem, problem
from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key

LARGEST_SHIFT = 5.0
DEFAULT_FRICTION_ANGLE = 3.0  # a coefficient of about 0.05: oiled steel on bronze


@dataclass(frozen=True, kw_only=True)
class WormTable:
    m: float = key(unit="mm", low=0.05, high=100, essential=True)
    q: float | None = key(None, low=0, above_low=True, high=100, essential=True, replaces=("gear.d1",))
    d1: float | None = key(None, unit="mm", low=0, above_low=True, high=1e4, replaces=("gear.q",))
    z1: int = key(low=1, high=12, essential=True, defines=True)
    z2: int = key(low=3, high=MAX_TEETH, essential=True)
    form: str = key("archimedean", choices=("archimedean", "involute", "convolute", "globoid"))
    hand: str = key("right", choices=("right", "left"), shapes=False)
    x2: float | None = key(None, low=-LARGEST_SHIFT, high=LARGEST_SHIFT)
    aw: float | None = key(None, unit="mm", low=0, above_low=True, high=1e6, defines=True)
    wrap: float | None = key(None, unit="°", low=30, high=150)
    friction_angle: float | None = key(None, unit="°", low=0, high=45, shapes=False)
    n1: float | None = key(None, unit="rpm", low=0, above_low=True, high=1e6)


@dataclass(frozen=True, kw_only=True)
class WormLoadTable:
    SHAPES: ClassVar[bool] = False

    n1: float = key(unit="rpm", low=0, above_low=True, high=1e6)


@dataclass(frozen=True, kw_only=True)
class WormVariant(Variant):
    gear: WormTable
    rack: RackTable = field(default_factory=RackTable)
    load: WormLoadTable | None = None

    @property
    def n1(self) -> float | None:
        return self.load.n1 if self.load else self.gear.n1

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.gear.q is None and self.gear.d1 is None:
            yield problem("gear.q", "schema.worm.no_diameter", keys=["gear.d1"])
        if self.load and self.gear.n1 is not None:
            yield problem("load.n1", "schema.worm.two_speeds", keys=["gear.n1"])


VARIANT = WormVariant
