"""The [rack] table."""

from dataclasses import dataclass

from drawgear.reading.schema.keys import key


@dataclass(frozen=True, kw_only=True)
class RackTable:
    alpha: float = key(20.0, unit="°", low=5, high=80)
    ha: float = key(1.0, low=0.1, high=2)
    c: float | None = key(None, low=0, high=1)
    rho: float | None = key(None, low=0, high=1)
