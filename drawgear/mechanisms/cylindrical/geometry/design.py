"""From a variant to the pair that answers it: teeth, limits, shifts and checks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from drawgear.core.checks import Check
from drawgear.core.errors import refusal
from drawgear.core.messages import Message, message
from drawgear.geometry.limits import LEAST_EPS, LEAST_EPS_HELICAL, LEAST_SA, Limits, design_checks
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.codes import code_distance, code_keys, code_ratio, wheel_teeth
from drawgear.mechanisms.cylindrical.geometry.choice import FALLBACK_REMARKS, Choice
from drawgear.mechanisms.cylindrical.geometry.contour import Contour
from drawgear.mechanisms.cylindrical.geometry.search import Domain, Track, pair_at
from drawgear.mechanisms.cylindrical.geometry.shifts import DISTANCE_ROUNDING, chosen_shifts, settled_point
from drawgear.mechanisms.cylindrical.schema import MIN_TEETH, CylindricalVariant, DesignTable, GearTable
from drawgear.mechanisms.gears.basic_rack import basic_rack
from drawgear.mechanisms.gears.keys import SHIFT_KEYS
from drawgear.mechanisms.gears.standards import module_remarks
from drawgear.reading.schema.common import MAX_TEETH


@dataclass(frozen=True)
class Design:
    mesh: Mesh
    limits: Limits
    checks: tuple[Check, ...]
    grade: int
    treatment: str | None  # None if none was named and both tip limits were set otherwise
    hand: str | None  # of the pinion; None for a spur pair
    code: str | None
    aw: float | None  # the centre distance to fit, typed or from the code
    u: float | None  # the ratio that z2 was rounded from
    teeth_from_distance: bool  # z1 follows from aw and u
    distance_from_code: bool
    typed: tuple[bool, bool]  # whether x1 and x2 were typed
    choice: Choice | None  # None when the shifts were typed, or one was and the other follows from aw
    remarks: tuple[Message, ...]

    @property
    def pair(self) -> Pair:
        return self.mesh.pair

    @cached_property
    def contour(self) -> Contour:
        return Contour.of(self.pair, self.limits, fixed_sum=self.aw is not None)

    @cached_property
    def along_x1(self) -> Domain:
        """The line through the design's point on which x1 varies: line 10 if aw is given, else that of its x2."""
        pair = self.pair
        track = Track("x2", pair.x2) if self.aw is None else Track("sum", pair.x1 + pair.x2)
        return Domain(pair, self.limits, track)

    def results(self) -> dict[str, Any]:
        """The `design` section of results.json."""
        choice = self.choice
        return {
            "code": self.code,
            "grade": self.grade,
            "treatment": self.treatment,
            "sliding": self.pair.sliding,
            "shorten_tips": self.pair.shorten_tips,
            "min_eps": self.limits.eps,
            "min_sa1": self.limits.sa1,
            "min_sa2": self.limits.sa2,
            "goal": choice.goal if choice else None,
            "deciding": list(choice.deciding) if choice else [],
            "fallbacks": list(choice.fallbacks) if choice else [],
        }


def design(variant: CylindricalVariant) -> Design:
    gear, table = _with_code(variant.gear, variant.design)
    assert gear.m is not None
    z1, z2 = _teeth(gear, gear.m)
    pair = Pair(
        basic_rack(variant.rack),
        float(gear.m),
        z1,
        z2,
        beta=math.radians(gear.beta),
        b=gear.b,
        shorten_tips=table.shorten_tips,
        sliding=table.sliding or "wear",
    )
    typed = (gear.x1 is not None, gear.x2 is not None)
    aw = gear.aw
    if aw is None and gear.code is not None and not all(typed):
        aw = code_distance(pair.m, z1, z2, gear.beta)
    limits = _limits(table, helical=gear.beta > 0)
    plane = Domain(pair, limits)
    point = settled_point(plane, gear, aw)
    choice = None
    if point is None:
        choice = chosen_shifts(plane, gear, aw, table.goal or "equal-sliding")
        point = choice.point
    mesh = Mesh.of(pair_at(pair, point), SHIFT_KEYS)
    tips_overridden = table.min_sa1 is not None and table.min_sa2 is not None
    return Design(
        mesh=mesh,
        limits=limits,
        checks=design_checks(mesh, limits),
        grade=table.grade,
        treatment=table.treatment or (None if tips_overridden else "normalising"),
        hand=gear.hand if gear.beta else None,
        code=gear.code,
        aw=aw,
        u=gear.u if gear.z2 is None else None,
        teeth_from_distance=gear.z1 is None,
        distance_from_code=aw is not None and gear.aw is None,
        typed=typed,
        choice=choice,
        remarks=(*module_remarks(pair.m), *_remarks(variant, mesh, limits, choice)),
    )


def _with_code(gear: GearTable, table: DesignTable) -> tuple[GearTable, DesignTable]:
    """The tables with a code's keys where nothing was typed. Its z2 and aw follow the final m and z1."""
    if gear.code is None:
        return gear, table
    keys = code_keys(gear.code)
    sizes = {"m": keys["gear"]["m"], "z1": keys["gear"]["z1"], "u": code_ratio(gear.code)}
    sizes = {name: value for name, value in sizes.items() if getattr(gear, name) is None}
    limits = {name: value for name, value in keys["design"].items() if getattr(table, name) is None}
    return replace(gear, **sizes), replace(table, **limits)


def _teeth(gear: GearTable, m: float) -> tuple[int, int]:
    """Those left out are z1 = floor(2 aw cos β / ((u + 1) m)) and z2 = z1·u, rounded."""
    span = message("cylindrical.teeth_range", least=MIN_TEETH, most=MAX_TEETH)
    z1 = gear.z1
    z2 = gear.z2
    if z1 is None:
        assert gear.aw is not None and gear.u is not None
        z1 = math.floor(2 * gear.aw * math.cos(math.radians(gear.beta)) / ((gear.u + 1) * m) + 1e-9)
        if not MIN_TEETH <= z1 <= MAX_TEETH:
            if z1 < MIN_TEETH:
                advice = message("cylindrical.advice.larger_distance")
            else:
                advice = message("cylindrical.advice.smaller_distance")
            raise refusal(
                "gear.aw",
                "cylindrical.pinion_teeth",
                keys=("gear.m", "gear.u"),
                m=m,
                u=gear.u,
                z1=z1,
                span=span,
                advice=advice,
            )
    if z2 is None:
        assert gear.u is not None
        z2 = wheel_teeth(z1, gear.u)
        if not MIN_TEETH <= z2 <= MAX_TEETH:
            raise refusal(
                "gear.u",
                "cylindrical.wheel_teeth",
                keys=["gear.z1"],
                z1=z1,
                z2=z2,
                span=span,
            )
    return z1, z2


def _limits(table: DesignTable, helical: bool) -> Limits:
    eps = LEAST_EPS_HELICAL if helical else LEAST_EPS[table.grade]
    sa = LEAST_SA[table.treatment or "normalising"]
    return Limits(
        eps if table.min_eps is None else table.min_eps,
        sa if table.min_sa1 is None else table.min_sa1,
        sa if table.min_sa2 is None else table.min_sa2,
    )


def _remarks(
    variant: CylindricalVariant,
    mesh: Mesh,
    limits: Limits,
    choice: Choice | None,
) -> Iterator[Message]:
    gear = variant.gear
    table = variant.design
    aw = mesh.pair.aw
    if choice:
        yield from (FALLBACK_REMARKS[name] for name in choice.fallbacks)
        if not mesh.pole_is_active:
            yield message("cylindrical.remark.off_pole", keys=("gear.x1", "gear.x2"))
    elif table.goal:
        yield message("cylindrical.remark.idle_goal", keys=["design.goal"], goal=table.goal)
    if gear.aw is not None and abs(aw - gear.aw) > DISTANCE_ROUNDING:
        yield message("cylindrical.remark.rounded_distance", keys=["gear.aw"], found=aw, aw=gear.aw)
    grade_or_treatment = table.treatment or table.grade != DesignTable.grade
    if gear.code and grade_or_treatment and limits != _limits(table, gear.beta > 0):
        yield message(
            "cylindrical.remark.code_limits",
            keys=("gear.code", "design.grade", "design.treatment"),
            eps=limits.eps,
            sa1=limits.sa1,
            sa2=limits.sa2,
        )
