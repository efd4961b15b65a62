"""The [rack] table."""

from dataclasses import dataclass

from drawgear.reading.schema.keys import key


@dataclass(frozen=True, kw_only=True)
class RackTable:
    alpha: float = key(20.0, meaning="profile angle", unit="°", low=5, high=80)
    ha: float = key(1.0, meaning="addendum coefficient", low=0.1, high=2)
    c: float | None = key(None, meaning="clearance coefficient", low=0, high=1, default_text="0.25; bevel and worm 0.2")
    rho: float | None = key(
        None,
        meaning="tip radius coefficient",
        low=0,
        high=1,
        default_text="0.38; bevel and worm 0.3; less if it does not fit",
    )
