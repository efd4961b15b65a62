"""The optional studies of a cylindrical pair: [load] and [sensitivity]."""

from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from drawgear.reading.schema.keys import key


@dataclass(frozen=True, kw_only=True)
class LoadTable:
    SHAPES: ClassVar[bool] = False

    power: float = key(unit="kW", low=0, above_low=True, high=1e6)
    n1: float = key(unit="rpm", low=0, above_low=True, high=1e6)
    k_dynamic: float = key(1.0, low=1, high=10)
    tip_rounding: float = key(0.0, low=0, high=1)
    e1: float = key(210000.0, unit="MPa", low=1, high=2e6)
    e2: float = key(210000.0, unit="MPa", low=1, high=2e6)
    nu1: float = key(0.3, low=0, high=0.5)
    nu2: float = key(0.3, low=0, high=0.5)


@dataclass(frozen=True, kw_only=True)
class SensitivityTable:
    SHAPES: ClassVar[bool] = False

    delta_aw: float = key(0.1, unit="mm", low=-1e4, high=1e4)
    path: Path | None = key(None)
