"""The tables of a crossed helical pair."""

from dataclasses import dataclass, field

from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key

STEEPEST_HELIX = 80.0  # beyond it the pinion is a worm
DEFAULT_SIGMA = 90.0
DEFAULT_FRICTION_ANGLE = 5.0  # a coefficient of about 0.09: oiled steel in point contact


@dataclass(frozen=True, kw_only=True)
class CrossedTable:
    m: float = key(unit="mm", low=0.05, high=100, essential=True)
    z1: int = key(low=3, high=MAX_TEETH, essential=True, defines=True)
    z2: int = key(low=3, high=MAX_TEETH, essential=True)
    beta1: float | None = key(None, unit="°", low=-STEEPEST_HELIX, high=STEEPEST_HELIX, essential=True)
    beta2: float | None = key(None, unit="°", low=-STEEPEST_HELIX, high=STEEPEST_HELIX, replaces=("gear.sigma",))
    sigma: float | None = key(None, unit="°", low=1, high=2 * STEEPEST_HELIX, replaces=("gear.beta2",))
    x1: float = key(0.0, low=-2, high=2)
    x2: float = key(0.0, low=-2, high=2)
    b: float | None = key(None, unit="mm", low=0.01, high=1e5, shapes=False)
    n1: float | None = key(None, unit="rpm", low=0, above_low=True, high=1e6, shapes=False)
    friction_angle: float | None = key(None, unit="°", low=0, high=45, shapes=False)


@dataclass(frozen=True, kw_only=True)
class CrossedVariant(Variant):
    gear: CrossedTable
    rack: RackTable = field(default_factory=RackTable)


VARIANT = CrossedVariant
