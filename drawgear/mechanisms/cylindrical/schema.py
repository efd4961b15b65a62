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
MIN_CUTTER_TEETH = 9
MAX_SHIFT = 5
GOALS = ("guide", "equal-sliding", "pinion-strength", "wheel-strength", "table")
RACK = "rack"  # in place of z2
INCH = 25.4  # mm
_PITCH_AGREES = 1e-3  # relative: m may be typed beside the pitch with few digits
_GIVEN_BY_CODE = ("m", "diametral_pitch", "z1", "z2", "u", "aw", "x1", "x2")
_SIZES = tuple(f"gear.{name}" for name in _GIVEN_BY_CODE)


@dataclass(frozen=True, kw_only=True)
class GearTable:
    m: float | None = key(None, unit="mm", low=0.05, high=100, essential=True, replaces=("gear.diametral_pitch",))
    diametral_pitch: float | None = key(None, low=0.254, high=508, replaces=("gear.m",))
    z1: int | None = key(None, low=MIN_TEETH, high=MAX_TEETH, essential=True, defines=True)
    z2: int | str | None = key(
        None, low=MIN_TEETH, high=MAX_TEETH, choices=(RACK,), essential=True, replaces=("gear.u",)
    )
    u: float | None = key(None, low=0.01, high=100, replaces=("gear.z2",))
    x1: float | None = key(None, low=-MAX_SHIFT, high=MAX_SHIFT)
    x2: float | None = key(None, low=-MAX_SHIFT, high=MAX_SHIFT)
    aw: float | None = key(None, unit="mm", low=0, above_low=True, high=1e6, defines=True)
    beta: float = key(0.0, unit="°", low=0, high=60)
    hand: str = key("right", choices=("right", "left"), shapes=False)
    b: float | None = key(None, unit="mm", low=0.01, high=1e4, shapes=False)
    code: str | None = key(None, essential=True, names_student=True, defines=True, replaces=_SIZES)
    internal: bool = key(False)
    cutter_teeth: int | None = key(None, low=MIN_CUTTER_TEETH, high=MAX_TEETH)
    da1: float | None = key(None, unit="mm", low=0, above_low=True, high=1e6)
    da2: float | None = key(None, unit="mm", low=0, above_low=True, high=1e6)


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
        yield from _wheel_problems(gear)
        if gear.internal or gear.z2 == RACK:
            yield from self._external_only()
        elif self.load is not None and gear.b is None:
            yield problem("gear.b", "schema.cylindrical.load_needs_width")

    def _external_only(self) -> Iterator[Problem]:
        cause = "gear.internal" if self.gear.internal else "gear.z2"
        if self.gear.code is not None:
            yield problem("gear.code", "schema.cylindrical.code_is_external", keys=[cause])
        for name, table in (("load", self.load), ("sensitivity", self.sensitivity)):
            if table is not None:
                yield problem(cause, "schema.cylindrical.study_is_external", table=name)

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


def _wheel_problems(gear: GearTable) -> Iterator[Problem]:
    if gear.z2 == RACK:
        for name in ("internal", "u", "x2", "da2"):
            if getattr(gear, name):
                yield problem(f"gear.{name}", "schema.cylindrical.not_for_rack", keys=["gear.z2"], name=name)
    elif gear.internal and gear.z2 is None and gear.u is not None and gear.u <= 1:
        yield problem("gear.u", "schema.cylindrical.ring_ratio", keys=["gear.internal"])
    if gear.cutter_teeth is not None and not gear.internal:
        yield problem("gear.cutter_teeth", "schema.cylindrical.cutter_needs_ring", keys=["gear.internal"])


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
    if gear.z1 is None or gear.z2 in (None, RACK) or gear.u is None:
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
