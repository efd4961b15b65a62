"""The basic rack that a [rack] table describes."""

import math

from drawgear.core.errors import refusal
from drawgear.geometry.rack import STANDARD_RHO, Rack
from drawgear.mechanisms.gears.rack_table import RackTable


def basic_rack(table: RackTable, default_c: float = 0.25) -> Rack:
    """Refuses a rack that cannot exist; a default ρ shrinks to fit the tip."""
    alpha = math.radians(table.alpha)
    c = default_c if table.c is None else table.c
    depth = table.ha + c
    half_tip = math.pi / 4 - depth * math.tan(alpha)
    if half_tip < 0:
        largest = math.floor(math.degrees(math.atan(math.pi / (4 * depth))) * 100) / 100
        keys = ("rack.ha", "rack.c")
        raise refusal("rack.alpha", "rack.pointed", keys=keys, depth=depth, largest=largest)
    largest_rho = half_tip * math.cos(alpha) / (1 - math.sin(alpha))
    if table.rho is not None and table.rho > largest_rho + 1e-9:
        largest = math.floor(largest_rho * 1000) / 1000
        raise refusal("rack.rho", "rack.rounding_too_large", largest=largest)
    rho = min(STANDARD_RHO, largest_rho) if table.rho is None else table.rho
    return Rack(alpha, table.ha, c, rho)
