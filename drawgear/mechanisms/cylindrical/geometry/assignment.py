"""What the keys ask for, before any shift is chosen: the module, the tooth numbers and the limits."""

import math
from dataclasses import replace

from drawgear.core.errors import refusal
from drawgear.core.messages import message
from drawgear.geometry.gear import EXTERNAL, INTERNAL, STRAIGHT
from drawgear.geometry.limits import LEAST_EPS, LEAST_EPS_HELICAL, LEAST_SA, Limits
from drawgear.geometry.pair import Pair
from drawgear.geometry.rack import Rack
from drawgear.geometry.ring import usual_cutter_teeth
from drawgear.mechanisms.cylindrical.codes import code_keys, code_ratio, starter_gears, wheel_teeth
from drawgear.mechanisms.cylindrical.schema import INCH, MIN_TEETH, RACK, DesignTable, GearTable
from drawgear.reading.schema.common import MAX_TEETH


def is_starter_with_code(gear: GearTable) -> bool:
    """Whether a code was turned on beside a starter's untouched example, which is then not the user's choice."""
    return gear.code is not None and (gear.m, gear.z1, gear.z2) in starter_gears()


def completed(gear: GearTable, table: DesignTable) -> tuple[GearTable, DesignTable]:
    """With the module, and a code's keys where nothing was typed. Its z2 and aw follow the final m and z1."""
    if is_starter_with_code(gear):
        gear = replace(gear, m=None, z1=None, z2=None)
    if gear.diametral_pitch is not None:
        gear = replace(gear, m=INCH / gear.diametral_pitch)
    if gear.code is None:
        return gear, table
    keys = code_keys(gear.code)
    sizes = {"m": keys["gear"]["m"], "z1": keys["gear"]["z1"], "u": code_ratio(gear.code)}
    sizes = {name: value for name, value in sizes.items() if getattr(gear, name) is None}
    limits = {name: value for name, value in keys["design"].items() if getattr(table, name) is None}
    return replace(gear, **sizes), replace(table, **limits)


def unshifted_pair(rack: Rack, gear: GearTable, table: DesignTable) -> Pair:
    """From completed tables."""
    assert gear.m is not None
    sign = STRAIGHT if gear.z2 == RACK else INTERNAL if gear.internal else EXTERNAL
    z1, z2 = _tooth_numbers(gear, gear.m, sign)
    return Pair(
        rack,
        float(gear.m),
        z1,
        z2,
        beta=math.radians(gear.beta),
        b=gear.b,
        shorten_tips=table.shorten_tips,
        sliding="kinematic" if sign == STRAIGHT else table.sliding or "wear",
        sign=sign,
        da1=gear.da1,
        da2=gear.da2,
        cutter_teeth=_cutter_teeth(gear, z1, z2) if sign == INTERNAL else None,
    )


def _cutter_teeth(gear: GearTable, z1: int, z2: float) -> int:
    if z2 <= z1:
        typed = "gear.u" if gear.z2 is None else "gear.z2"
        raise refusal(typed, "cylindrical.small_ring", keys=("gear.z1", "gear.internal"), z1=z1, z2=z2)
    if gear.cutter_teeth is not None and gear.cutter_teeth >= z2:
        usual = usual_cutter_teeth(z2)
        raise refusal("gear.cutter_teeth", "cylindrical.large_cutter", keys=["gear.z2"], z2=z2, usual=usual)
    return gear.cutter_teeth or usual_cutter_teeth(z2)


def _tooth_numbers(gear: GearTable, m: float, sign: int) -> tuple[int, float]:
    """Those left out are z1 = floor(2 aw cos β / ((u ± 1) m)) and z2 = z1·u, rounded."""
    span = message("cylindrical.teeth_range", least=MIN_TEETH, most=MAX_TEETH)
    z1 = gear.z1
    z2 = math.inf if isinstance(gear.z2, str) else gear.z2
    if z1 is None:
        assert gear.aw is not None and gear.u is not None
        z1 = math.floor(2 * gear.aw * math.cos(math.radians(gear.beta)) / ((gear.u + sign) * m) + 1e-9)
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


def limits_of(table: DesignTable, helical: bool) -> Limits:
    eps = LEAST_EPS_HELICAL if helical else LEAST_EPS[table.grade]
    sa = LEAST_SA[table.treatment or "normalising"]
    return Limits(
        eps if table.min_eps is None else table.min_eps,
        sa if table.min_sa1 is None else table.min_sa1,
        sa if table.min_sa2 is None else table.min_sa2,
    )
