"""The table of a hypoid pair."""

from dataclasses import dataclass

from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key

FLATTEST_CONE = 89.0


@dataclass(frozen=True, kw_only=True)
class HypoidTable:
    z1: int = key(low=3, high=MAX_TEETH, essential=True, defines=True)
    z2: int = key(low=3, high=MAX_TEETH, essential=True)
    offset: float = key(unit="mm", low=0, high=1e5, essential=True)
    d2: float = key(unit="mm", low=1, high=1e5, essential=True)
    sigma: float = key(90.0, unit="°", low=10, high=170)
    beta1: float = key(45.0, unit="°", low=0, high=75)
    hand: str = key("right", choices=("right", "left"), shapes=False)
    delta2: float | None = key(None, unit="°", low=1, high=FLATTEST_CONE)
    b: float | None = key(None, unit="mm", low=0.01, high=1e5, shapes=False)
    n1: float | None = key(None, unit="rpm", low=0, above_low=True, high=1e6, shapes=False)


@dataclass(frozen=True, kw_only=True)
class HypoidVariant(Variant):
    gear: HypoidTable


VARIANT = HypoidVariant
