"""What the user should know about a design: whatever was chosen, rounded or set aside on the way to it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from drawgear.core.messages import Listed, Message, message
from drawgear.geometry.gear import STRAIGHT
from drawgear.geometry.ring import Ring
from drawgear.mechanisms.cylindrical.codes import code_keys, code_ratio
from drawgear.mechanisms.cylindrical.geometry.assignment import is_starter_with_code, limits_of
from drawgear.mechanisms.cylindrical.geometry.choice import FALLBACK_REMARKS
from drawgear.mechanisms.cylindrical.geometry.shifts import DISTANCE_ROUNDING
from drawgear.mechanisms.cylindrical.schema import CylindricalVariant, DesignTable, GearTable
from drawgear.mechanisms.gears.keys import SHIFT_KEYS
from drawgear.mechanisms.gears.standards import module_remarks

if TYPE_CHECKING:
    from drawgear.mechanisms.cylindrical.geometry.design import Design

_USUAL_CLEARANCE_SHARE = 0.6  # of c*·m; less than that gets a remark


def design_remarks(variant: CylindricalVariant, design: Design) -> tuple[Message, ...]:
    return (
        *_overridden_code(variant.gear),
        *_on_sizes(variant.gear, design),
        *_on_shifts(variant, design),
        *_on_limits(variant, design),
        *_on_teeth(variant, design),
    )


def _overridden_code(gear: GearTable) -> Iterator[Message]:
    """A starter's own gear may have been left beside the code."""
    code = gear.code
    if code is None:
        return
    if is_starter_with_code(gear):
        yield message("cylindrical.remark.starter_dropped", keys=["gear.code"], m=gear.m, z1=gear.z1, z2=gear.z2)
        gear = replace(gear, m=None, z1=None, z2=None)
    own = code_keys(code)["gear"]
    meant = own | {"u": code_ratio(code), "diametral_pitch": None}
    typed = {name: getattr(gear, name) for name in ("m", "diametral_pitch", "z1", "z2", "u")}
    differing = [name for name, value in typed.items() if value not in (None, meant[name])]
    if differing:
        yield message(
            "cylindrical.remark.code_overridden",
            keys=["gear.code", *(f"gear.{name}" for name in differing)],
            m=own["m"],
            z1=own["z1"],
            z2=own["z2"],
            typed=Listed(tuple(differing)),
        )


def _on_sizes(gear: GearTable, design: Design) -> Iterator[Message]:
    pair = design.pair
    if gear.diametral_pitch is None:
        yield from module_remarks(pair.m)
    else:
        pitch = gear.diametral_pitch
        yield message("cylindrical.remark.pitch", keys=["gear.diametral_pitch"], pitch=pitch, m=pair.m)
    if design.teeth_from_distance:
        yield message("cylindrical.remark.teeth_found", keys=("gear.aw", "gear.u"), z1=pair.z1, z2=pair.z2)
    if gear.u is not None and gear.z2 is None and not math.isclose(pair.u, gear.u):
        yield message(
            "cylindrical.remark.rounded_teeth",
            keys=["gear.u"],
            product=pair.z1 * gear.u,
            z2=pair.z2,
            found=pair.u,
            u=gear.u,
        )


def _on_shifts(variant: CylindricalVariant, design: Design) -> Iterator[Message]:
    gear = variant.gear
    goal = variant.design.goal
    if design.choice:
        yield from (FALLBACK_REMARKS[name] for name in design.choice.fallbacks)
        if gear.code is None:
            yield _chosen(design)
        if not design.mesh.pole_is_active:
            yield message("cylindrical.remark.off_pole", keys=SHIFT_KEYS)
    elif goal:
        yield message("cylindrical.remark.idle_goal", keys=["design.goal"], goal=goal)
    found = design.pair.aw
    if gear.aw is not None and abs(found - gear.aw) > DISTANCE_ROUNDING:
        yield message("cylindrical.remark.rounded_distance", keys=["gear.aw"], found=found, aw=gear.aw)


def _chosen(design: Design) -> Message:
    pair = design.pair
    if design.aw is not None:
        return message("cylindrical.remark.chosen_for_distance", keys=SHIFT_KEYS, x1=pair.x1, x2=pair.x2)
    if not any(design.typed) and pair.sign != STRAIGHT:
        return message("cylindrical.remark.chosen", keys=SHIFT_KEYS, x1=pair.x1, x2=pair.x2)
    shift = "x2" if design.typed[0] else "x1"
    value = getattr(pair, shift)
    return message("cylindrical.remark.chosen_one", keys=[f"gear.{shift}"], shift=shift, value=value)


def _on_limits(variant: CylindricalVariant, design: Design) -> Iterator[Message]:
    table = variant.design
    limits = design.limits
    grade_or_treatment = table.treatment or table.grade != DesignTable.grade
    if design.code and grade_or_treatment and limits != limits_of(table, helical=variant.gear.beta > 0):
        yield message(
            "cylindrical.remark.code_limits",
            keys=("gear.code", "design.grade", "design.treatment"),
            eps=limits.eps,
            sa1=limits.sa1,
            sa2=limits.sa2,
        )


def _on_teeth(variant: CylindricalVariant, design: Design) -> Iterator[Message]:
    pair = design.pair
    wheel = pair.wheel
    if pair.sign == STRAIGHT and variant.design.sliding == "wear":
        yield message("cylindrical.remark.rack_sliding", keys=["design.sliding"])
    if isinstance(wheel, Ring) and wheel.cutter_tip_margin < 0:
        yield message("cylindrical.remark.cutter_trims", keys=["gear.cutter_teeth"], teeth=wheel.cutter.z)
    if isinstance(wheel, Ring) and wheel.cutter_is_pointed:
        yield message(
            "cylindrical.remark.cutter_pointed",
            keys=("gear.x2", "gear.cutter_teeth"),
            teeth=wheel.cutter.z,
            found=float(2 * wheel.rf),
            nominal=2 * wheel.nominal_rf,
        )
    usual = pair.rack.c * pair.m
    tips_unusual = pair.da1 or pair.da2 or isinstance(wheel, Ring)
    if tips_unusual and 0 <= pair.clearance < _USUAL_CLEARANCE_SHARE * usual:
        keys = ("gear.da1", "gear.da2")
        yield message("cylindrical.remark.small_clearance", keys=keys, found=pair.clearance, usual=usual)
