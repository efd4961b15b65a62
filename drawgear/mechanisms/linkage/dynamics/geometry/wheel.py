"""The flywheel's sizes: a rim on a thin web, or a solid disc."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from drawgear.core.checks import Check
from drawgear.mechanisms.linkage.dynamics.schema import FlywheelTable
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M

DENSITIES = {"cast-iron": 7200.0, "steel": 7850.0}  # kg/m³
RIM_SPEEDS = {"cast-iron": 40.0, "steel": 100.0}  # m/s, the limits usual in the course
BORE_RATIOS = {"rim": 0.8, "disc": 0.0}  # the inner diameter over the outer one
WIDTH_RATIO = 0.2  # the usual width over the outer diameter
MAX_WIDTH_RATIO = 0.5
LEAST_RIM = 400.0  # mm; a smaller flywheel is a disc
_DIAMETER_STEP = 5.0  # mm; four fifths of it is whole


@dataclass(frozen=True)
class Wheel:
    """Sizes are in mm. The hub and the web of a rim are left out of its inertia and mass, to be safe."""

    shape: str
    material: str
    needed: float  # kg·m² on its own shaft
    speed: float  # of that shaft, rpm
    diameter: float
    speed_limit: float  # m/s

    @property
    def density(self) -> float:
        return DENSITIES[self.material]

    @property
    def inner_diameter(self) -> float:
        return BORE_RATIOS[self.shape] * self.diameter

    @property
    def usual_diameter(self) -> float:
        """That at which the width is the usual share of it."""
        fullness = 1 - BORE_RATIOS[self.shape] ** 4
        return MM_PER_M * (32 * self.needed / (math.pi * self.density * WIDTH_RATIO * fullness)) ** 0.2

    @property
    def exact_width(self) -> float:
        """From a hollow cylinder's J = π ρ b (D⁴ − d⁴)/32."""
        powers = (self.diameter / MM_PER_M) ** 4 - (self.inner_diameter / MM_PER_M) ** 4
        return MM_PER_M * 32 * self.needed / (math.pi * self.density * powers)

    @property
    def width(self) -> float:
        return float(math.ceil(self.exact_width))

    @property
    def inertia(self) -> float:
        return self.needed * self.width / self.exact_width

    @property
    def mass(self) -> float:
        area = math.pi * (self.diameter**2 - self.inner_diameter**2) / 4
        return self.density * area * self.width / MM_PER_M**3

    @property
    def rim_speed(self) -> float:
        return math.pi * self.diameter / MM_PER_M * self.speed / 60

    @property
    def checks(self) -> tuple[Check, Check]:
        return (
            Check.at_most("rim_speed", round(self.rim_speed, 1), self.speed_limit),
            Check.at_most("flywheel_width", round(self.width / self.diameter, 2), MAX_WIDTH_RATIO),
        )


def size_wheel(table: FlywheelTable, inertia: float, crank_speed: float) -> Wheel:
    """`inertia` is at the crank. Unless typed, the material is cast iron where that can bear the speed."""
    speed = table.shaft_speed or crank_speed
    needed = inertia * (crank_speed / speed) ** 2
    materials = [table.material] if table.material else list(DENSITIES)
    wheels = [_usual_wheel(table, material, needed, speed) for material in materials]
    for wheel in wheels:
        if wheel.rim_speed <= wheel.speed_limit:
            return wheel
    wheel = wheels[-1]
    largest = wheel.diameter * wheel.speed_limit / wheel.rim_speed // _DIAMETER_STEP * _DIAMETER_STEP
    if table.diameter or not largest:
        return wheel
    smaller = replace(wheel, diameter=largest)
    return smaller if smaller.width <= MAX_WIDTH_RATIO * largest else wheel


def _usual_wheel(table: FlywheelTable, material: str, needed: float, speed: float) -> Wheel:
    limit = table.max_rim_speed or RIM_SPEEDS[material]
    wheel = Wheel(table.shape or "rim", material, needed, speed, 0.0, limit)
    if not table.shape and (table.diameter or wheel.usual_diameter) < LEAST_RIM:
        wheel = replace(wheel, shape="disc")
    rounded = math.ceil(wheel.usual_diameter / _DIAMETER_STEP) * _DIAMETER_STEP
    return replace(wheel, diameter=table.diameter or rounded)
