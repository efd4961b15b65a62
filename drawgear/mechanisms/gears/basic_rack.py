"""The basic rack that a [rack] table describes."""

import math

from drawgear.core.errors import refusal
from drawgear.geometry.rack import STANDARD_RHO, Rack
from drawgear.mechanisms.gears.rack_table import RackTable


def basic_rack(table: RackTable, default_c: float = 0.25) -> Rack:
    """Refuses a rack that cannot exist; a default ρ shrinks to fit the tip."""
    alpha, c = math.radians(table.alpha), default_c if table.c is None else table.c
    depth = table.ha + c
    half_tip = math.pi / 4 - depth * math.tan(alpha)
    if half_tip < 0:
        largest = math.floor(math.degrees(math.atan(math.pi / (4 * depth))) * 100) / 100
        raise refusal(
            "rack.alpha",
            f"the rack's own teeth come to a point before their full height ha + c = {depth:g}",
            f"The largest possible alpha at this height is {largest:.2f}°. Lower alpha, or lower ha and c.",
        )
    largest_rho = half_tip * math.cos(alpha) / (1 - math.sin(alpha))
    if table.rho is not None and table.rho > largest_rho + 1e-9:
        raise refusal(
            "rack.rho",
            "a rounding this large does not fit on the tip of the rack's tooth",
            f"Use at most {math.floor(largest_rho * 1000) / 1000:.3f}, or leave rho out.",
        )
    return Rack(alpha, table.ha, c, min(STANDARD_RHO, largest_rho) if table.rho is None else table.rho)
