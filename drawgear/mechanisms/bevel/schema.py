"""The tables of a straight bevel pair."""

from dataclasses import dataclass, field

from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key


@dataclass(frozen=True, kw_only=True)
class BevelTable:
    m: float = key(meaning="outer module", unit="mm", low=0.05, high=100)
    z1: int = key(meaning="teeth of the pinion", low=3, high=MAX_TEETH)
    z2: int = key(meaning="teeth of the wheel", low=3, high=MAX_TEETH)
    sigma: float = key(90.0, meaning="shaft angle", unit="°", low=1, high=179)
    b: float | None = key(
        None, meaning="face width", unit="mm", low=0.01, high=1e5, default_text="the lesser of 0.3 Re and 10 m"
    )
    x1: float = key(0.0, meaning="shift of the pinion; the wheel's is −x1", low=-2, high=2)


@dataclass(frozen=True, kw_only=True)
class BevelVariant(Variant):
    gear: BevelTable
    rack: RackTable = field(default_factory=RackTable)


VARIANT = BevelVariant
