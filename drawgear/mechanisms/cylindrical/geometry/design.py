"""From a variant to the pair that answers it: teeth, limits, shifts and checks."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from drawgear.core.checks import Check
from drawgear.core.messages import Message
from drawgear.geometry.gear import EXTERNAL, STRAIGHT
from drawgear.geometry.limits import Limits, design_checks
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.codes import code_distance
from drawgear.mechanisms.cylindrical.geometry.assignment import completed, limits_of, unshifted_pair
from drawgear.mechanisms.cylindrical.geometry.choice import Choice
from drawgear.mechanisms.cylindrical.geometry.contour import Contour
from drawgear.mechanisms.cylindrical.geometry.remarks import design_remarks
from drawgear.mechanisms.cylindrical.geometry.search import Domain, Track
from drawgear.mechanisms.cylindrical.geometry.shifts import find_mesh
from drawgear.mechanisms.cylindrical.schema import CylindricalVariant
from drawgear.mechanisms.gears.basic_rack import basic_rack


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
    diametral_pitch: float | None  # that the module follows from
    remarks: tuple[Message, ...] = ()

    @property
    def pair(self) -> Pair:
        return self.mesh.pair

    @property
    def on_line_10(self) -> bool:
        """Whether aw ties the two shifts together. A rack has no shift: there aw gives x1 itself."""
        return self.aw is not None and self.pair.sign != STRAIGHT

    @property
    def goal_named(self) -> str | None:
        """The goal asked for. Where the guide's table has no part in it, "guide" is plain equal sliding."""
        if self.choice is None:
            return None
        uses_table = self.choice.track is None and self.pair.sign == EXTERNAL
        return "equal-sliding" if self.choice.goal == "guide" and not uses_table else self.choice.goal

    @property
    def goal_reached(self) -> str | None:
        """The same, unless the choice had to fall back on equal sliding."""
        return "equal-sliding" if self.choice and self.choice.fallbacks else self.goal_named

    @cached_property
    def contour(self) -> Contour:
        return Contour.of(self.pair, self.limits, fixed_sum=self.on_line_10)

    @cached_property
    def along_x1(self) -> Domain:
        """The line through the design's point on which x1 varies: that of its x2, unless x2 ± x1 was held."""
        pair = self.pair
        start = self.choice.start if self.choice else None
        sum_held = self.on_line_10 or (start is not None and start.fixed == "sum")
        track = Track.of_sum(pair) if sum_held else Track("x2", pair.x2)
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
    gear, table = completed(variant.gear, variant.design)
    pair = unshifted_pair(basic_rack(variant.rack), gear, table)
    typed = (gear.x1 is not None, gear.x2 is not None and pair.sign != STRAIGHT)
    aw = gear.aw
    if aw is None and gear.code is not None and not all(typed):
        aw = code_distance(pair.m, pair.z1, pair.z2, gear.beta)
    limits = limits_of(table, helical=gear.beta > 0)
    mesh, choice = find_mesh(Domain(pair, limits), gear, aw, table.goal or "guide")
    tips_overridden = table.min_sa1 is not None and table.min_sa2 is not None
    found = Design(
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
        diametral_pitch=gear.diametral_pitch,
    )
    return replace(found, remarks=design_remarks(variant, found))
