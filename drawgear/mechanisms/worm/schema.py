"""The tables of a worm pair."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from drawgear.core.errors import Problem
from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key

LARGEST_SHIFT = 5.0
DEFAULT_FRICTION_ANGLE = 3.0  # a coefficient of about 0.05: oiled steel on bronze


@dataclass(frozen=True, kw_only=True)
class WormTable:
    m: float = key(meaning="axial module of the worm", unit="mm", low=0.05, high=100)
    q: float = key(meaning="diameter factor of the worm", low=0, above_low=True, high=100)
    z1: int = key(meaning="starts of the worm", low=1, high=12)
    z2: int = key(meaning="teeth of the wheel", low=3, high=MAX_TEETH)
    x2: float | None = key(
        None, meaning="shift of the wheel", low=-LARGEST_SHIFT, high=LARGEST_SHIFT, default_text="0, or from aw"
    )
    aw: float | None = key(None, meaning="centre distance, in place of x2", unit="mm", low=0, above_low=True, high=1e6)
    wrap: float = key(100.0, meaning="angle over which the wheel wraps the worm", unit="°", low=30, high=150)
    friction_angle: float | None = key(
        None, meaning="friction angle", unit="°", low=0, high=45, default_text=f"{DEFAULT_FRICTION_ANGLE:g}"
    )
    n1: float | None = key(None, meaning="speed of the worm", unit="rpm", low=0, above_low=True, high=1e6)


@dataclass(frozen=True, kw_only=True)
class WormLoadTable:
    n1: float = key(meaning="speed of the worm, in place of gear.n1", unit="rpm", low=0, above_low=True, high=1e6)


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
        if self.load and self.gear.n1 is not None:
            yield Problem("the worm's speed is also given in [gear]", "Keep one of the two.", "load.n1")


VARIANT = WormVariant
