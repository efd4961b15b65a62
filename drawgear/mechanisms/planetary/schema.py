"""The [planetary] table."""

from collections.abc import Iterator
from dataclasses import dataclass

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key

SCHEME_NAMES = ("simple", "stepped", "two-external", "two-internal")
MAX_PLANETS = 12
MAX_TOLERANCE = 20
DEFAULT_MODULE = 2.0
DEFAULT_SPEED = 1000.0
_TEETH = ("z1", "z2", "z3", "z4")
_SHIFTS = ("x1", "x2", "x3", "x4")
_TEETH_KEYS = tuple(f"planetary.{name}" for name in _TEETH)
_SHIFT_KEYS = tuple(f"planetary.{name}" for name in _SHIFTS)


@dataclass(frozen=True, kw_only=True)
class PlanetaryTable:
    scheme: str = key("simple", choices=SCHEME_NAMES, essential=True, defines=True)
    u: float | None = key(None, low=-1e5, high=1e5, fraction=True, essential=True, replaces=_TEETH_KEYS + _SHIFT_KEYS)
    planets: int = key(3, low=1, high=MAX_PLANETS, essential=True, defines=True)
    m: float | None = key(None, unit="mm", low=0.05, high=100, essential=True)
    n1: float | None = key(None, unit="rpm", low=0.001, high=1e6, essential=True)
    n_out: float | None = key(None, unit="rpm", low=0.001, high=1e6)
    tolerance: float = key(1.0, unit="%", low=0, high=MAX_TOLERANCE)
    z1: int | None = key(None, low=5, high=MAX_TEETH)
    z2: int | None = key(None, low=5, high=MAX_TEETH)
    z3: int | None = key(None, low=5, high=MAX_TEETH)
    z4: int | None = key(None, low=5, high=MAX_TEETH)
    x1: float | None = key(None, low=-3, high=3)
    x2: float | None = key(None, low=-3, high=3)
    x3: float | None = key(None, low=-3, high=3)
    x4: float | None = key(None, low=-3, high=3)
    inverted_efficiency: float | None = key(None, low=0.5, high=1, shapes=False)

    @property
    def wheel_count(self) -> int:
        return 3 if self.scheme == "simple" else 4

    @property
    def teeth(self) -> tuple[int, ...]:
        """Those that are typed."""
        return tuple(z for name in _TEETH if (z := getattr(self, name)) is not None)

    @property
    def shifts(self) -> tuple[float, ...]:
        return tuple(x for name in _SHIFTS if (x := getattr(self, name)) is not None)


@dataclass(frozen=True, kw_only=True)
class PlanetaryVariant(Variant):
    planetary: PlanetaryTable

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        table = self.planetary
        yield from _incomplete(table, _TEETH)
        yield from _incomplete(table, _SHIFTS)
        if table.shifts and not table.teeth:
            yield problem("planetary.x1", "planetary.shifts_without_teeth", keys=_TEETH_KEYS)
        if table.u == 0:
            yield problem("planetary.u", "planetary.zero_ratio")
        if None not in (table.u, table.n1, table.n_out):
            yield problem("planetary.n_out", "planetary.ratio_twice", keys=["planetary.u", "planetary.n1"])


def _incomplete(table: PlanetaryTable, names: tuple[str, ...]) -> Iterator[Problem]:
    """Teeth, like shifts, are typed for every wheel of the scheme or for none."""
    own = names[: table.wheel_count]
    for name in names[table.wheel_count :]:
        if getattr(table, name) is not None:
            yield problem(f"planetary.{name}", "planetary.no_fourth_wheel", keys=["planetary.scheme"])
    missing = [name for name in own if getattr(table, name) is None]
    if 0 < len(missing) < len(own):
        keys = ["planetary.scheme", *(f"planetary.{name}" for name in own)]
        yield problem(f"planetary.{missing[0]}", "planetary.incomplete", keys=keys, names=Listed(own))


VARIANT = PlanetaryVariant
