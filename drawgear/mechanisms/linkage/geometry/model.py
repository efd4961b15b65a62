"""A linkage as data: its points in the order of building, and the links and joints that follow from them.

Lengths are in mm and angles in radians. The frame is link 0 and the crank link 1.
"""

from __future__ import annotations

import cmath
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal, TypeAlias

FRAME = 0
CRANK = 1

Role: TypeAlias = Literal["crank", "rod", "rocker", "slider", "block", "lever", "ram"]


@dataclass(frozen=True)
class Guide:
    """A straight guide of the frame."""

    through: complex
    angle: float

    @property
    def direction(self) -> complex:
        return cmath.rect(1, self.angle)


@dataclass(frozen=True)
class Fixed:
    name: str
    at: complex


@dataclass(frozen=True)
class Crank:
    name: str
    pivot: str
    length: float


@dataclass(frozen=True)
class OnLink:
    """A further point of a link: `length` from `first`, turned by `angle` from the direction to `second`."""

    name: str
    first: str
    second: str
    length: float
    angle: float
    link: int


@dataclass(frozen=True)
class Hinge:
    """Two bars from `first` and `second`. `side` is +1 where they meet left of the line first → second."""

    CODE: ClassVar[str] = "RRR"
    KIND: ClassVar[int] = 1

    name: str
    links: tuple[int, int]
    first: str
    second: str
    lengths: tuple[float, float]
    side: int


@dataclass(frozen=True)
class Slider:
    """A rod from `pin` and a slider. `side` is +1 where the slider is ahead of the pin along the guide."""

    CODE: ClassVar[str] = "RRP"
    KIND: ClassVar[int] = 2

    name: str
    links: tuple[int, int]
    pin: str
    length: float
    guide: Guide
    side: int


@dataclass(frozen=True)
class Lever:
    """A block on the pin `block` and a lever about `pivot`. A negative length puts its end behind the pivot."""

    CODE: ClassVar[str] = "RPR"
    KIND: ClassVar[int] = 3

    name: str
    links: tuple[int, int]
    pivot: str
    block: str
    length: float


@dataclass(frozen=True)
class Slot:
    """A block on the line first–second of the link `carrier`, hinged to a slider."""

    CODE: ClassVar[str] = "PRP"
    KIND: ClassVar[int] = 4

    name: str
    links: tuple[int, int]
    first: str
    second: str
    carrier: int
    guide: Guide


@dataclass(frozen=True)
class Yoke:
    """A block on `pin` in the slot of a ram. The point is where the slot crosses the guide, at `slant` to it."""

    CODE: ClassVar[str] = "RPP"
    KIND: ClassVar[int] = 5

    name: str
    links: tuple[int, int]
    pin: str
    guide: Guide
    slant: float

    @property
    def slot_direction(self) -> complex:
        return cmath.rect(1, self.guide.angle + self.slant)


Group: TypeAlias = Hinge | Slider | Lever | Slot | Yoke
Point: TypeAlias = Fixed | Crank | OnLink | Group


@dataclass(frozen=True)
class Link:
    number: int
    role: Role
    points: tuple[str, ...]  # fixed in it; lengths along it are measured from the first


@dataclass(frozen=True)
class Joint:
    """A lower pair. A sliding one acts at `point`, across the angle of either of its links.

    The slot of a yoke is the exception: it lies along the block's angle only.
    """

    point: str
    links: tuple[int, int]  # the earlier link first
    sliding: bool = False


@dataclass(frozen=True)
class Chain:
    """The kinematic chain."""

    points: tuple[Point, ...]

    @cached_property
    def by_name(self) -> dict[str, Point]:
        return {point.name: point for point in self.points}

    @cached_property
    def crank(self) -> Crank:
        return next(point for point in self.points if isinstance(point, Crank))

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        return tuple(point for point in self.points if isinstance(point, Group))

    def is_fixed(self, name: str) -> bool:
        return isinstance(self.by_name[name], Fixed)

    @cached_property
    def links(self) -> dict[int, Link]:
        """The moving ones, by number."""
        links: dict[int, Link] = {}
        for point in self.points:
            if isinstance(point, OnLink):
                link = links[point.link]
                links[link.number] = Link(link.number, link.role, (*link.points, point.name))
            elif isinstance(point, Crank):
                links[CRANK] = Link(CRANK, "crank", (point.pivot, point.name))
            elif not isinstance(point, Fixed):
                for number, (role, names) in zip(point.links, self._members(point), strict=True):
                    links[number] = Link(number, role, names)
        return links

    def _members(self, group: Group) -> list[tuple[Role, tuple[str, ...]]]:
        match group:
            case Hinge():
                ends = (group.first, group.second)
                return [("rocker" if self.is_fixed(end) else "rod", (end, group.name)) for end in ends]
            case Slider():
                return [("rod", (group.pin, group.name)), ("slider", (group.name,))]
            case Lever():
                return [("block", (group.block,)), ("lever", (group.pivot, group.name))]
            case Slot():
                return [("block", (group.name,)), ("slider", (group.name,))]
            case Yoke():
                return [("block", (group.pin,)), ("ram", (group.name,))]

    def carrier(self, name: str) -> int:
        """The link that a later group is joined to at that point."""
        point = self.by_name[name]
        match point:
            case Fixed():
                return FRAME
            case Crank():
                return CRANK
            case OnLink():
                return point.link
            case Hinge() if self.is_fixed(point.first):
                return point.links[0]
        return point.links[1]

    def joints_of(self, group: Group) -> tuple[Joint, Joint, Joint]:
        """The outer joint of its first link, the inner joint, and the outer joint of its second link."""
        first, second = group.links

        def hinged(name: str, link: int) -> Joint:
            return Joint(name, (self.carrier(name), link))

        inner = Joint(group.name, group.links)
        guided = Joint(group.name, (FRAME, second), sliding=True)
        match group:
            case Hinge():
                return hinged(group.first, first), inner, hinged(group.second, second)
            case Slider():
                return hinged(group.pin, first), inner, guided
            case Lever():
                sliding = Joint(group.block, group.links, sliding=True)
                return hinged(group.block, first), sliding, hinged(group.pivot, second)
            case Slot():
                return Joint(group.name, (group.carrier, first), sliding=True), inner, guided
            case Yoke():
                return hinged(group.pin, first), Joint(group.pin, group.links, sliding=True), guided

    @cached_property
    def joints(self) -> tuple[Joint, ...]:
        """The crank's bearing, then three for each group."""
        of_groups = (joint for group in self.groups for joint in self.joints_of(group))
        return (Joint(self.crank.pivot, (FRAME, CRANK)), *of_groups)

    @property
    def mobility(self) -> int:
        """Chebyshev's formula for a planar chain of lower pairs."""
        return 3 * len(self.links) - 2 * len(self.joints)

    def link_along(self, first: str, second: str) -> int | None:
        """The link in which `first` and the direction to `second` are fixed."""
        for link in self.links.values():
            if first in link.points and second in link.points:
                return link.number
        for group in self.groups:
            if isinstance(group, Lever) and (first, second) == (group.block, group.pivot):
                return group.links[0]
            if isinstance(group, Lever) and (first, second) == (group.pivot, group.block):
                return group.links[1]
        return None
