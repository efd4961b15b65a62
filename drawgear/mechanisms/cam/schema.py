"""The [cam] table."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from drawgear.core.errors import Problem
from drawgear.core.messages import message
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.fields import Field
from drawgear.reading.schema.keys import Key, key
from drawgear.reading.schema.origin import Entry
from drawgear.reading.values.conversion import convert

ROCKERS = ("rocker", "flat-rocker")
FLAT_FACES = ("flat", "flat-rocker")
FOLLOWERS = ("pointed", "roller", "mushroom", "flat", *ROCKERS)
LAWS = (
    *("uniform", "parabolic", "harmonic", "cycloidal", "cubic", "polynomial"),
    *("modified-trapezoid", "modified-sine", "polynomial-4567", "diagram"),
)
FORCE_CLOSURES = ("spring", "weight", "fluid")
CLOSURES = ("spring", "groove", "two-disc", "diametral", "weight", "fluid")
DRUMS = ("cylinder", "cone", "hyperboloid")
DISCS = ("disc", "conoid")  # the shapes whose sections are disc cams
SHAPES = ("disc", "sliding", *DRUMS, "conoid")
SENSES = ("ccw", "cw")
MAX_RADIUS = 5000.0
MAX_LENGTH = 30000.0
PER_RISE = ("stroke", "rise", "dwell", "fall", "law", "fall_law")  # the keys that may be lists

Numbers = tuple[float, ...] | float  # one for each rise of the turn, or one for all


def _read_as(entry: Entry, hint: Any, rules: Key) -> Any:
    return convert(entry, Field("", hint, rules, None, "cam"))


def _read_laws(entry: Entry) -> tuple[str, ...]:
    laws: tuple[str, ...] = _read_as(entry, tuple[str, ...], Key(choices=LAWS))
    return laws


def _read_diagram(entry: Entry) -> tuple[tuple[float, float], ...]:
    """Points, or ordinates alone, which then stand at equal steps."""
    try:
        return tuple(enumerate(_read_as(entry, tuple[float, ...], Key())))
    except ValueError:
        return tuple(_read_as(entry, tuple[tuple[float, float], ...], Key()))


_LAW: dict[str, Any] = {"choices": LAWS, "read": _read_laws, "allowed": message("schema.cam.laws")}


@dataclass(frozen=True, kw_only=True)
class CamTable:
    follower: str = key(choices=FOLLOWERS, essential=True, defines=True)
    stroke: Numbers = key(
        unit="mm",
        unit_when=("follower", ROCKERS, "°"),
        low=0,
        above_low=True,
        high=1000,
        essential=True,
    )
    rise: Numbers = key(unit="°", low=0, above_low=True, high=360, essential=True)
    dwell: Numbers = key(unit="°", low=0, high=360, essential=True)
    fall: Numbers = key(unit="°", low=0, high=360, essential=True)
    near_dwell: Numbers | None = key(None, unit="°", low=0, high=360)
    law: str | None = key(None, essential=True, **_LAW)
    fall_law: str | None = key(None, **_LAW)
    acceleration_ratio: float | None = key(None, low=0.1, high=10, fraction=True)
    acceleration: tuple[tuple[float, float], ...] | None = key(
        None, read=_read_diagram, allowed=message("schema.cam.diagram")
    )
    max_pressure_angle: float | None = key(None, unit="°", low=5, high=80)
    max_fall_pressure_angle: float | None = key(None, unit="°", low=5, high=80)
    offset: float | str | None = key(None, unit="mm", low=-1000, high=1000, choices=("auto",))
    arm: float | None = key(None, unit="mm", low=1, high=MAX_RADIUS)
    pivot_distance: float | None = key(None, unit="mm", low=1, high=MAX_RADIUS)
    r0: float | None = key(None, unit="mm", low=0.1, high=MAX_RADIUS, replaces=("cam.base_radius",))
    base_radius: float | None = key(None, unit="mm", low=0.1, high=MAX_RADIUS, replaces=("cam.r0",))
    shaft: float | None = key(None, unit="mm", low=1, high=1000)
    roller: float | None = key(None, unit="mm", low=0.01, high=1000)
    rotation: str = key("ccw", choices=SENSES)
    rocker_rotation: str | None = key(None, choices=SENSES)
    closure: str = key(None, choices=CLOSURES)
    n: float | None = key(None, unit="rpm", low=0.1, high=1e5, shapes=False)
    mass: float | None = key(None, unit="kg", low=0.001, high=1e5, shapes=False)
    fluid_pressure: float | None = key(None, unit="MPa", low=0.01, high=100, shapes=False)
    shape: str = key("disc", choices=SHAPES)
    radius: float | None = key(None, unit="mm", low=1, high=MAX_RADIUS)
    length: float | None = key(None, unit="mm", low=1, high=MAX_LENGTH)
    guide_angle: float | None = key(None, unit="°", low=1, high=60)
    end_stroke: float | None = key(None, unit="mm", low=0.1, high=1000)

    def __post_init__(self) -> None:
        """A list of one is its item, and the defaults that depend on other keys are filled in."""
        for name in (*PER_RISE, "near_dwell"):
            value = getattr(self, name)
            if isinstance(value, tuple | list):
                object.__setattr__(self, name, value[0] if len(value) == 1 else tuple(value))
        if not self.closure:
            object.__setattr__(self, "closure", "groove" if self.shape in DRUMS else "spring")
        if self.law is None and self.acceleration:
            object.__setattr__(self, "law", "diagram")

    def listed(self, name: str) -> tuple[Any, ...]:
        """A key's values as typed: none, one or several."""
        value = getattr(self, name)
        if value is None:
            return ()
        return value if isinstance(value, tuple) else (value,)

    @property
    def rises(self) -> int:
        return max(len(self.listed(name)) for name in PER_RISE)

    def each(self, name: str) -> tuple[Any, ...]:
        """A key's value for each rise."""
        values = self.listed(name) or self.listed("law")
        return values * self.rises if len(values) == 1 else values

    @property
    def is_rocker(self) -> bool:
        return self.follower in ROCKERS

    @property
    def is_force_closed(self) -> bool:
        return self.closure in FORCE_CLOSURES


@dataclass(frozen=True, kw_only=True)
class CamVariant(Variant):
    cam: CamTable

    def problems(self) -> Iterator[Problem]:
        from drawgear.mechanisms.cam.clashes import clashes

        yield from super().problems()
        yield from clashes(self.cam)


VARIANT = CamVariant
