"""What the spatial pairs share: their basic rack, the limits of their teeth and round sizes."""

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


def size_step(m: float) -> float:
    """Between the round sizes of a blank with teeth of that module, in mm."""
    if m >= 2:
        return 1.0
    return 0.5 if m >= 1 else 0.1 if m >= 0.2 else 0.02


def round_down(size: float, m: float) -> float:
    """The nearest round size that is not larger.

    >>> round_down(217.5, m=5), round_down(21.75, m=0.5)
    (217.0, 21.7)
    """
    step = size_step(m)
    return round(math.floor(size / step + 1e-9) * step, 9)


def round_up(size: float, m: float) -> float:
    return -round_down(-size, m)
