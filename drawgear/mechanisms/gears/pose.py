"""Two gears set in mesh on the paper: the pinion drives anticlockwise, and one pair of teeth touches."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.flank import Flank
from drawgear.geometry.mesh import Mesh


@dataclass(frozen=True)
class PosedGear:
    """Tooth 0 is the one in contact; tooth k is turned anticlockwise by k·τ. Angles are about the centre."""

    flank: Flank
    centre: complex
    scale: float
    axis: float  # of tooth 0
    rw: float  # true size, like every radius passed in

    @overload
    def at(self, radius: float, angle: float) -> complex: ...
    @overload
    def at(self, radius: Floats, angle: float | Floats) -> Points: ...
    @overload
    def at(self, radius: float, angle: Floats) -> Points: ...
    def at(self, radius: float | Floats, angle: float | Floats) -> complex | Points:
        return self.centre + self.scale * radius * np.exp(1j * angle)

    def teeth(self, first: int, count: int) -> Points:
        turn = cmath.rect(1, self.axis - math.pi / 2)
        return self.centre + self.scale * self.flank.teeth(first, count) * turn


@dataclass(frozen=True)
class Pose:
    """With `angle` 0 the line of action runs left to right and the pinion is above; −αw stands O1O2 upright."""

    mesh: Mesh
    pole: complex
    scale: float
    angle: float = 0.0

    @overload
    def along(self, at: float) -> complex: ...
    @overload
    def along(self, at: Floats) -> Points: ...
    def along(self, at: float | Floats) -> complex | Points:
        """The point of the line of action at l = `at`."""
        return self.pole + self.scale * at * cmath.rect(1, self.angle)

    @property
    def contact(self) -> float:
        """The l at which the teeth touch: the pole, unless the path of contact misses it."""
        mesh = self.mesh
        return 0.0 if mesh.pole_is_active else (mesh.start + mesh.end) / 2

    @cached_property
    def gears(self) -> tuple[PosedGear, PosedGear]:
        return self._posed(0), self._posed(1)

    def _posed(self, index: int) -> PosedGear:
        pair = self.mesh.pair
        flank = self.mesh.flanks[index]
        gear = flank.gear
        roll = self.mesh.roll(index, self.contact)
        to_tangent_point = self.angle + (math.pi / 2 if index else -math.pi / 2)
        tangent_point = self.along(pair.pn2 if index else -pair.n1p)
        centre = tangent_point - cmath.rect(self.scale * gear.rb, to_tangent_point)
        axis = to_tangent_point + math.atan(roll / gear.rb) - gear.half_angle(roll)
        return PosedGear(flank, complex(centre), self.scale, float(axis), float(pair.rw(gear)))
