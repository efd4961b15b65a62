"""The four schemes, and the conditions that their teeth alone decide.

Wheel 1 meshes with planet 2; planet 3, on the same block, meshes with the fixed wheel 4. In the simple scheme the two
planets are one, so the fixed wheel is called 3. Teeth may be arrays, so the search and the checks share each formula.
"""

import math
from dataclasses import dataclass
from typing import Any, Generic, TypeAlias

import numpy as np
from numpy.typing import NDArray
from typing_extensions import TypeVar

from drawgear.geometry.gear import EXTERNAL, INTERNAL

Counts: TypeAlias = NDArray[np.int64]
Count = TypeVar("Count", int, Counts, default=int)

# The course's limits for unshifted teeth.
LEAST_TEETH = 17
LEAST_IN_RING = 20
LEAST_RING = 85
LEAST_DIFFERENCE = 8  # between a ring and its planet


@dataclass(frozen=True)
class Scheme:
    name: str
    first: int  # the sign of wheel 1
    second: int  # and of the fixed wheel
    one_row: bool = False

    @property
    def carrier_drives(self) -> bool:
        return self.first == self.second

    @property
    def sense(self) -> int:
        """+1 if, with the carrier held, wheel 1 and the fixed wheel would turn the same way."""
        return self.first * self.second


SCHEMES = {
    "simple": Scheme("simple", EXTERNAL, INTERNAL, one_row=True),
    "stepped": Scheme("stepped", EXTERNAL, INTERNAL),
    "two-external": Scheme("two-external", EXTERNAL, EXTERNAL),
    "two-internal": Scheme("two-internal", INTERNAL, INTERNAL),
}


@dataclass(frozen=True)
class Teeth(Generic[Count]):
    """
    >>> teeth = Teeth.listed(SCHEMES["simple"], (18, 45, 108))
    >>> teeth.u, float(teeth.assembly_number(3))
    (7.0, 42.0)
    """

    scheme: Scheme
    z1: Count
    z2: Count
    z3: Count
    z4: Count

    @classmethod
    def listed(cls, scheme: Scheme, teeth: tuple[int, ...]) -> "Teeth":
        """From the wheels as the scheme numbers them."""
        return Teeth(scheme, teeth[0], teeth[1], teeth[-2], teeth[-1])

    @property
    def numbers(self) -> tuple[Count, ...]:
        if self.scheme.one_row:
            return self.z1, self.z2, self.z4
        return self.z1, self.z2, self.z3, self.z4

    @property
    def spans(self) -> tuple[Count, Count]:
        """The reference centre distances of the two meshes, in half modules."""
        return self.z1 + self.scheme.first * self.z2, self.z4 + self.scheme.second * self.z3

    @property
    def lead(self) -> Count:
        """z1 z3 ∓ z2 z4, which is u1H z1 z3."""
        return self.z1 * self.z3 - self.scheme.sense * self.z2 * self.z4

    @property
    def u_inverted(self) -> Any:
        """From wheel 1 to the fixed wheel, with the carrier held."""
        return self.scheme.sense * self.z2 * self.z4 / (self.z1 * self.z3)

    @property
    def u_1h(self) -> Any:
        return self.lead / (self.z1 * self.z3)

    @property
    def u(self) -> Any:
        """The input's speed over the output's."""
        return self.z1 * self.z3 / self.lead if self.scheme.carrier_drives else self.u_1h

    @property
    def larger_planet(self) -> Any:
        return np.maximum(self.z2, self.z3)

    @property
    def size(self) -> Any:
        """The diameter of the circle around all the reference circles, in modules."""
        return np.maximum(self.spans[0] + self.z2, self.spans[1] + self.z3)

    def error(self, wanted: float) -> Any:
        """Of the ratio, in per cent."""
        return 100 * abs((self.u - wanted) / wanted)

    def assembly_number(self, planets: int) -> Any:
        """Whole exactly when that many equal blocks can stand evenly around."""
        return self.lead / (planets * np.gcd(self.z2, self.z3))

    def assembles(self, planets: int) -> Any:
        return self.lead % (planets * np.gcd(self.z2, self.z3)) == 0

    def assembles_by_textbook(self, planets: int) -> Any:
        """Whether u1H z1 (1 + k p) / k is whole for some p, so that all blocks go in alike."""
        return self.lead // np.gcd(self.lead, self.z3) % planets == 0

    def extra_turns(self: "Teeth[int]", planets: int) -> int | None:
        """The least such p."""
        if not self.assembles_by_textbook(planets):
            return None
        return next(p for p in range(self.z3) if self.lead * (1 + planets * p) % (planets * self.z3) == 0)

    def neighbours_clear(self, planets: int) -> Any:
        """Unshifted: sin(π/k) > (z + 2) / (z1 ± z2)."""
        room = math.sin(math.pi / planets) * self.spans[0] - (self.larger_planet + 2)
        return (room > 1e-9) | (planets == 1)

    @property
    def within_limits(self) -> Any:
        """Of the course, against undercut and interference."""
        first = _mesh_within_limits(self.scheme.first, self.z1, self.z2)
        return first & _mesh_within_limits(self.scheme.second, self.z4, self.z3)


def _mesh_within_limits(sign: int, central: Count, planet: Count) -> Any:
    if sign == EXTERNAL:
        return (central >= LEAST_TEETH) & (planet >= LEAST_TEETH)
    return (planet >= LEAST_IN_RING) & (central >= LEAST_RING) & (central - planet >= LEAST_DIFFERENCE)
