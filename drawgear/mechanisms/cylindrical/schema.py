"""The tables of a spur or helical pair."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

from drawgear.core.errors import Problem, problem
from drawgear.mechanisms.cylindrical.codes import code_keys, code_problem, wheel_teeth
from drawgear.mechanisms.cylindrical.studies.schema import LoadTable, SensitivityTable
from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key

MIN_TEETH = 3
MAX_SHIFT = 5
GOALS = ("guide", "equal-sliding", "pinion-strength", "wheel-strength", "table")
INCH = 25.4  # mm
_PITCH_AGREES = 1e-3  # relative: m may be typed beside the pitch with few digits
_GIVEN_BY_CODE = ("m", "diametral_pitch", "z1", "z2", "u", "aw", "x1", "x2")
_SIZES = tuple(f"gear.{name}" for name in _GIVEN_BY_CODE)


@dataclass(frozen=True, kw_only=True)
class GearTable:
    m: float | None = key(None, unit="mm", low=0.05, high=100, essential=True, replaces=("gear.diametral_pitch",))
    diametral_pitch: float | None = key(None, low=0.254, high=508, replaces=("gear.m",))
    z1: int | None = key(None, low=MIN_TEETH, high=MAX_TEETH, essential=True, defines=True)
    z2: int | None = key(None, low=MIN_TEETH, high=MAX_TEETH, essential=True, replaces=("gear.u",))
    u: float | None = key(None, low=0.01, high=100, replaces=("gear.z2",))
    x1: float | None = key(None, low=-MAX_SHIFT, high=MAX_SHIFT)
    x2: float | None = key(None, low=-MAX_SHIFT, high=MAX_SHIFT)
    aw: float | None = key(None, unit="mm", low=0, above_low=True, high=1e6, defines=True)
    beta: float = key(0.0, unit="°", low=0, high=60)
    hand: str = key("right", choices=("right", "left"), shapes=False)
    b: float | None = key(None, unit="mm", low=0.01, high=1e4, shapes=False)
    code: str | None = key(None, essential=True, names_student=True, defines=True, replaces=_SIZES)


@dataclass(frozen=True, kw_only=True)
class DesignTable:
    SHAPES: ClassVar[bool] = False

    grade: int = key(8, low=5, high=9)
    treatment: str | None = key(None, choices=("normalising", "carburising", "nitriding", "hardening"))
    goal: str | None = key(None, choices=GOALS)
    sliding: str | None = key(None, choices=("wear", "kinematic"))
    min_eps: float | None = key(None, low=0.1, high=4)
    min_sa1: float | None = key(None, low=0, high=2)
    min_sa2: float | None = key(None, low=0, high=2)
    shorten_tips: bool = key(True)


@dataclass(frozen=True, kw_only=True)
class CylindricalVariant(Variant):
    gear: GearTable
    rack: RackTable = field(default_factory=RackTable)
    design: DesignTable = DesignTable()
    load: LoadTable | None = None
    sensitivity: SensitivityTable | None = None

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        gear = self.gear
        if gear.code is None:
            yield from _missing_sizes(gear)
        elif mistake := code_problem(gear.code):
            yield mistake
        yield from _pitch_problems(gear)
        yield from _ratio_problems(gear)
        if self.load is not None and gear.b is None:
            yield problem("gear.b", "schema.cylindrical.load_needs_width")

    @classmethod
    def code_keys(cls, code: str) -> Mapping[str, Mapping[str, Any]]:
        return code_keys(code)


def _missing_sizes(gear: GearTable) -> Iterator[Problem]:
    if gear.m is None and gear.diametral_pitch is None:
        yield problem("gear.m", "schema.cylindrical.no_module", keys=["gear.code"])
    if gear.z1 is None and (gear.aw is None or gear.u is None or gear.z2 is not None):
        stand_ins = ["gear.code", "gear.aw", "gear.u"]
        yield problem("gear.z1", "schema.cylindrical.no_pinion", keys=stand_ins)
    if gear.z2 is None and gear.u is None:
        yield problem("gear.z2", "schema.cylindrical.no_wheel", keys=["gear.code", "gear.u"])


def _pitch_problems(gear: GearTable) -> Iterator[Problem]:
    if gear.m is None or gear.diametral_pitch is None:
        return
    by_pitch = INCH / gear.diametral_pitch
    if not math.isclose(gear.m, by_pitch, rel_tol=_PITCH_AGREES):
        yield problem(
            "gear.diametral_pitch",
            "schema.cylindrical.pitch_differs",
            keys=["gear.m"],
            m=gear.m,
            by_pitch=by_pitch,
        )


def _ratio_problems(gear: GearTable) -> Iterator[Problem]:
    if gear.z1 is None or gear.z2 is None or gear.u is None:
        return
    by_ratio = wheel_teeth(gear.z1, gear.u)
    if by_ratio != gear.z2:
        yield problem(
            "gear.u",
            "schema.cylindrical.ratio_differs",
            keys=["gear.z1", "gear.z2"],
            z1=gear.z1,
            z2=gear.z2,
            by_ratio=by_ratio,
        )


VARIANT = CylindricalVariant
