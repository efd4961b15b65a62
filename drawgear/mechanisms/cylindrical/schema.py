"""The tables of a spur or helical pair."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from drawgear.core.errors import Problem
from drawgear.mechanisms.cylindrical.codes import code_problem, wheel_teeth
from drawgear.mechanisms.cylindrical.studies.schema import LoadTable, SensitivityTable
from drawgear.mechanisms.gears.rack_table import RackTable
from drawgear.reading.schema.common import MAX_TEETH, Variant
from drawgear.reading.schema.keys import key

MIN_TEETH = 3
MAX_SHIFT = 5


@dataclass(frozen=True, kw_only=True)
class GearTable:
    m: float | None = key(None, meaning="normal module", unit="mm", low=0.05, high=100)
    z1: int | None = key(None, meaning="teeth of the pinion", low=MIN_TEETH, high=MAX_TEETH)
    z2: int | None = key(None, meaning="teeth of the wheel", low=MIN_TEETH, high=MAX_TEETH)
    u: float | None = key(None, meaning="ratio, in place of z2", low=0.01, high=100)
    x1: float | None = key(None, meaning="shift of the pinion", low=-MAX_SHIFT, high=MAX_SHIFT, default_text="chosen")
    x2: float | None = key(None, meaning="shift of the wheel", low=-MAX_SHIFT, high=MAX_SHIFT, default_text="chosen")
    aw: float | None = key(None, meaning="centre distance to fit", unit="mm", low=0, above_low=True, high=1e6)
    beta: float = key(0.0, meaning="helix angle", unit="°", low=0, high=60)
    hand: str = key("right", meaning="hand of the pinion's helix", choices=("right", "left"))
    b: float | None = key(None, meaning="face width", unit="mm", low=0.01, high=1e4)
    code: str | None = key(None, meaning="a student's code; keys typed beside it win")


@dataclass(frozen=True, kw_only=True)
class DesignTable:
    grade: int = key(8, meaning="accuracy grade", low=5, high=9)
    treatment: str | None = key(
        None,
        meaning="heat treatment",
        choices=("normalising", "carburising", "nitriding", "hardening"),
        default_text="normalising",
    )
    goal: str | None = key(
        None,
        meaning="what the shifts are chosen for",
        choices=("equal-sliding", "pinion-strength", "wheel-strength", "table"),
        default_text="equal-sliding, or by code",
    )
    sliding: str | None = key(
        None, meaning="convention for λ2", choices=("wear", "kinematic"), default_text="wear; kinematic with code"
    )
    min_eps: float | None = key(None, meaning="least contact ratio", low=0.1, high=4, default_text="by grade")
    min_sa1: float | None = key(None, meaning="least tip thickness sa1*", low=0, high=2, default_text="by treatment")
    min_sa2: float | None = key(None, meaning="least tip thickness sa2*", low=0, high=2, default_text="by treatment")
    shorten_tips: bool = key(True, meaning="cut the tips by Δy·m to keep the clearance")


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
        elif problem := code_problem(gear.code):
            yield problem
        if gear.z1 and gear.z2 and gear.u and (z2 := wheel_teeth(gear.z1, gear.u)) != gear.z2:
            cause = f"with z1 = {gear.z1} this ratio gives z2 = {z2}, but z2 = {gear.z2} is typed too"
            yield Problem(cause, "Keep either z2 or u.", "gear.u")
        if self.load is not None and gear.b is None:
            yield Problem("is missing, and [load] needs the face width", "Add b (mm) to [gear].", "gear.b")


def _missing_sizes(gear: GearTable) -> Iterator[Problem]:
    if gear.m is None:
        yield Problem("is missing", "Add the module m (mm) to [gear], or a student's code.", "gear.m")
    if gear.z1 is None and (gear.aw is None or gear.u is None or gear.z2 is not None):
        remedy = "Add the pinion's teeth z1 to [gear], or give aw and u in place of both z1 and z2."
        yield Problem("is missing", remedy, "gear.z1")
    if gear.z2 is None and gear.u is None:
        yield Problem("is missing", "Add the wheel's teeth z2, or the ratio u, to [gear].", "gear.z2")


VARIANT = CylindricalVariant
