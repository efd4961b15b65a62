"""What bevel and worm pairs share: their basic rack and the limits of their teeth."""

import math
from dataclasses import replace

from drawgear.geometry.rack import Rack
from drawgear.mechanisms.gears.basic_rack import basic_rack
from drawgear.mechanisms.gears.rack_table import RackTable

STANDARD_RACK = Rack(c=0.2, rho=0.3)
LEAST_CONTACT_RATIO = 1.15
LEAST_TIP_THICKNESS = 0.25  # in modules


def largest_rounding(rack: Rack) -> float:
    """ρ ≤ c / (1 − sin α) keeps the fillets inside the clearance, where the mate's tips do not reach."""
    return rack.c / (1 - math.sin(rack.alpha))


def spatial_rack(table: RackTable) -> Rack:
    rack = basic_rack(table, default_c=STANDARD_RACK.c)
    if table.rho is not None:
        return rack
    return replace(rack, rho=min(rack.rho, STANDARD_RACK.rho, largest_rounding(rack)))
