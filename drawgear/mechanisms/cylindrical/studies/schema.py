"""The optional studies of a cylindrical pair: [load] and [sensitivity]."""

from dataclasses import dataclass
from pathlib import Path

from drawgear.reading.schema.keys import key


@dataclass(frozen=True, kw_only=True)
class LoadTable:
    power: float = key(meaning="power at the pinion", unit="kW", low=0, above_low=True, high=1e6)
    n1: float = key(meaning="speed of the pinion", unit="rpm", low=0, above_low=True, high=1e6)
    k_dynamic: float = key(1.0, meaning="dynamic factor", low=1, high=10)
    tip_rounding: float = key(0.0, meaning="rounding of the tips, in modules", low=0, high=1)
    e1: float = key(210000.0, meaning="Young's modulus of the pinion", unit="MPa", low=1, high=2e6)
    e2: float = key(210000.0, meaning="Young's modulus of the wheel", unit="MPa", low=1, high=2e6)
    nu1: float = key(0.3, meaning="Poisson's ratio of the pinion", low=0, high=0.5)
    nu2: float = key(0.3, meaning="Poisson's ratio of the wheel", low=0, high=0.5)


@dataclass(frozen=True, kw_only=True)
class SensitivityTable:
    delta_aw: float = key(0.1, meaning="error in the centre distance", unit="mm", low=-1e4, high=1e4)
    path: Path | None = key(None, meaning="CSV of path points of a non-involute profile")
