"""The tables of a straight bevel pair."""

from dataclasses import dataclass, field

from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key


@dataclass(frozen=True, kw_only=True)
class BevelTable:
    m: float = key(unit="mm", low=0.05, high=100, essential=True)
    z1: int = key(low=3, high=MAX_TEETH, essential=True, defines=True)
    z2: int = key(low=3, high=MAX_TEETH, essential=True)
    sigma: float = key(90.0, unit="°", low=1, high=179)
    b: float | None = key(None, unit="mm", low=0.01, high=1e5, shapes=False)
    x1: float = key(0.0, low=-2, high=2)


@dataclass(frozen=True, kw_only=True)
class BevelVariant(Variant):
    gear: BevelTable
    rack: RackTable = field(default_factory=RackTable)


VARIANT = BevelVariant
