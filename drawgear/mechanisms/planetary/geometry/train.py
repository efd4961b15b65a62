"""A train with its module and shifts: its two meshes, its speeds and its checks."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.checks import Check
from drawgear.geometry.gear import EXTERNAL, INTERNAL, Gear
from drawgear.geometry.limits import LEAST_EPS, LEAST_SA, UNDERCUT_FORGIVEN, Limits, margins
from drawgear.geometry.pair import Pair
from drawgear.geometry.rack import Rack
from drawgear.mechanisms.planetary.geometry.schemes import Scheme, Teeth

GRADE = 8
LIMITS = Limits(LEAST_EPS[GRADE], LEAST_SA["normalising"], LEAST_SA["normalising"])
MESH_EFFICIENCY = {EXTERNAL: 0.98, INTERNAL: 0.99}  # assumed, with the bearings
_COAXIAL = 0.002  # modules: what rounding the shifts to three decimals may cost
_INTERFERENCES = ("interference_pinion", "interference_wheel", "interference_ring", "tip_interference")
_CLEAR = 1e-6  # mm: planets that touch do not clear


@dataclass(frozen=True)
class Speeds:
    """In rpm; the input's sense is positive."""

    wheel: float
    planet: float
    carrier: float

    @property
    def planet_on_carrier(self) -> float:
        return self.planet - self.carrier


@dataclass(frozen=True)
class Train:
    """Shifts are listed as the scheme numbers its wheels. In each Pair the planet is the pinion."""

    teeth: Teeth
    planets: int
    m: float
    shifts: tuple[float, ...]

    @property
    def scheme(self) -> Scheme:
        return self.teeth.scheme

    @cached_property
    def pairs(self) -> tuple[Pair, Pair]:
        teeth = self.teeth
        x = self.shifts
        first = Pair(Rack(), self.m, teeth.z2, teeth.z1, x[1], x[0], sign=self.scheme.first)
        # A single planet has the tips that its external mesh gives it.
        tip = 2 * float(first.pinion.ra) if self.scheme.one_row else None
        second = Pair(Rack(), self.m, teeth.z3, teeth.z4, x[-2], x[-1], sign=self.scheme.second, da1=tip)
        return first, second

    @property
    def gears(self) -> tuple[Gear, ...]:
        """As the scheme numbers them."""
        first, second = self.pairs
        if self.scheme.one_row:
            return first.wheel, first.pinion, second.wheel
        return first.wheel, first.pinion, second.pinion, second.wheel

    @property
    def is_shifted(self) -> bool:
        return any(self.shifts)

    @property
    def aw(self) -> float:
        """The carrier's radius."""
        return float(self.pairs[0].aw)

    def pole_radius(self, mesh: int) -> float:
        """From the train's axis to the pole of the first (0) or the second (1) mesh."""
        return float(self.pairs[mesh].rw(self.pairs[mesh].wheel))

    def planet_radius(self, mesh: int) -> float:
        return float(self.pairs[mesh].rw(self.pairs[mesh].pinion))

    @property
    def outer_radius(self) -> float:
        """Of the circle around the pitch circles."""
        return self.aw + max(self.planet_radius(0), self.planet_radius(1))

    @property
    def planet_tip_diameter(self) -> float:
        return 2 * max(float(pair.pinion.ra) for pair in self.pairs)

    @property
    def planet_spacing(self) -> float:
        """Between the axes of neighbours."""
        return 2 * self.aw * math.sin(math.pi / self.planets)

    def speeds(self, n_input: float) -> Speeds:
        """By Willis's formula: (n1 − nH) / (n2 − nH) = ∓z2 / z1."""
        teeth = self.teeth
        carrier = n_input if self.scheme.carrier_drives else n_input / teeth.u_1h
        wheel = carrier * teeth.u_1h
        planet = carrier - self.scheme.first * (wheel - carrier) * teeth.z1 / teeth.z2
        return Speeds(wheel, planet, carrier)

    @property
    def usual_inverted_efficiency(self) -> float:
        return MESH_EFFICIENCY[self.scheme.first] * MESH_EFFICIENCY[self.scheme.second]

    @property
    def wheel_drives_inverted(self) -> bool:
        """Whether, seen from the carrier, the power flows from wheel 1 to the fixed wheel."""
        return not self.scheme.carrier_drives or self.teeth.u_1h > 0

    def efficiency(self, inverted: float) -> float:
        """The meshes lose a share of the power that they carry as seen from the carrier; `inverted` is what is left."""
        teeth = self.teeth
        passed = inverted if self.wheel_drives_inverted else 1 / inverted
        moment_ratio = 1 - teeth.u_inverted * passed  # of the carrier to wheel 1
        return teeth.u_1h / moment_ratio if self.scheme.carrier_drives else moment_ratio / teeth.u_1h

    def checks(self) -> list[Check]:
        first, second = self.pairs
        offset = abs(float(first.aw - second.aw))
        if self.is_shifted:
            checks = [Check.at_most("coaxiality", offset, _COAXIAL * self.m)]
        else:
            checks = [Check.equal("coaxiality", offset, 0.0)]
        if self.planets > 1:
            clear = self.planet_spacing > self.planet_tip_diameter + _CLEAR
            checks.append(Check("neighbourhood", clear, self.planet_spacing, self.planet_tip_diameter, "≥"))
            checks.append(Check.equal("assembly", abs(self.teeth.assembly_number(self.planets)) % 1, 0))
        return checks + self.tooth_checks()

    def tooth_checks(self) -> list[Check]:
        """Each is of the worst wheel or mesh."""
        above_undercut = min(gear.x - gear.x_min for gear in self.gears)
        thinnest = np.min([gear.sa_star for gear in self.gears])
        ratio = np.min([pair.eps_alpha for pair in self.pairs])
        found = [margins(pair, LIMITS) for pair in self.pairs]
        gap = np.min([each[name] for each in found for name in _INTERFERENCES if name in each])
        return [
            Check.at_least("train_undercut", above_undercut, 0, UNDERCUT_FORGIVEN),
            Check.at_least("train_tip_thickness", thinnest, LIMITS.sa1),
            Check.at_least("train_contact_ratio", ratio, LIMITS.eps),
            Check.at_least("train_interference", gap * self.m, 0),
        ]
