"""The plans of velocities and accelerations, as the constructions that a student makes.

Each unknown point is reached from two known ones, by a turn about it or a slide past it. The vectors of the
two routes meet at the point's image. Images are in m/s or m/s², from the pole.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from drawgear.mechanisms.linkage.geometry.model import CRANK, FRAME, Hinge, Lever, OnLink, Slider, Slot, Yoke
from drawgear.mechanisms.linkage.geometry.motion import MIDDLE, MM_PER_M, Motion, Varying

Shares: TypeAlias = Mapping[int, float]  # by link: where its centre of mass lies, as a share of its length
PartKind: TypeAlias = Literal["relative", "sliding", "normal", "tangential", "coriolis"]


class Spot(NamedTuple):
    """A point on a plan. With `link`, the point of that link which is passing under the named one.

    The centre of mass of link 2 is ("S", 2); the ends of normal and Coriolis parts are ("n", 2) and ("k", 2).
    """

    name: str
    link: int | None = None


POLE = Spot("")


@dataclass(frozen=True)
class Route:
    """How a point moves against `base`: it turns about it with `link`, or slides along `link`."""

    base: Spot  # the pole, for a guide of the frame
    link: int
    slides: bool = False
    turns: bool = True  # whether the link turns; a slide along one that does has a Coriolis part


@dataclass(frozen=True)
class Meeting:
    """The point of a group that two vector equations give."""

    spot: Spot
    routes: tuple[Route, Route]
    links: tuple[int, int]


@dataclass(frozen=True)
class Similar:
    """A point that follows from two others of its link, by similarity."""

    spot: Spot
    first: Spot
    second: Spot
    link: int
    is_centre: bool = False


@dataclass(frozen=True)
class Part:
    """One relative vector of a plan: of the point `of`, along its route."""

    kind: PartKind
    start: Spot
    end: Spot
    of: Spot
    route: Route


@dataclass(frozen=True)
class Plan:
    images: dict[Spot, complex]
    parts: list[Part]
    construction: Construction

    def vector(self, part: Part) -> complex:
        return self.images[part.end] - self.images[part.start]


@dataclass(frozen=True)
class Construction:
    """The steps after the crank, at one position, and the motion of every point that they name."""

    motion: Motion
    steps: list[Meeting | Similar] = field(default_factory=list)
    spots: dict[Spot, Varying] = field(default_factory=dict)

    @classmethod
    def of(cls, motion: Motion, shares: Shares | None = None) -> Construction:
        """`motion` is for a single angle. The crank's centre is shown only where `shares` has it."""
        construction = cls(motion)
        construction.spots.update({Spot(name): point for name, point in motion.points.items()})
        for point in motion.chain.points:
            construction.steps.extend(construction._steps(point))
        construction.steps.extend(construction._centres(shares or {}))
        return construction

    def is_fixed(self, spot: Spot) -> bool:
        return spot == POLE or (spot.link is None and self.motion.chain.is_fixed(spot.name))

    def place(self, spot: Spot) -> complex:
        return complex(self.spots[spot].value)

    def distance(self, one: Spot, other: Spot) -> float:
        """On the linkage, in mm."""
        return abs(self.place(one) - self.place(other))

    @property
    def crank_route(self) -> Route:
        return Route(Spot(self.motion.chain.crank.pivot), CRANK)

    def routes(self) -> Iterator[tuple[Spot, Route]]:
        """Of the groups, but for slides along the frame, which are the absolute vectors themselves."""
        for step in self.steps:
            if isinstance(step, Meeting):
                yield from ((step.spot, route) for route in step.routes if route.base != POLE)

    def velocities(self, omega: float) -> Plan:
        images = {spot: complex(point.rate(omega)) / MM_PER_M for spot, point in self.spots.items()}
        parts = [
            Part("sliding" if route.slides else "relative", route.base, spot, spot, route)
            for spot, route in self.routes()
        ]
        return Plan({POLE: 0j, **images}, parts, self)

    def accelerations(self, omega: float, eps: float = 0.0) -> Plan:
        """`eps` is the crank's angular acceleration."""
        speeds = self.velocities(omega).images
        images = {spot: complex(point.acceleration(omega, eps)) / MM_PER_M for spot, point in self.spots.items()}
        routes = list(self.routes())
        if eps:
            routes.insert(0, (Spot(self.motion.chain.crank.name), self.crank_route))
        parts = []
        for spot, route in routes:
            rate = float(self.motion.angles[route.link].rate(omega))
            if not route.turns:
                parts.append(Part("sliding", route.base, spot, spot, route))
                continue
            kinds: tuple[PartKind, PartKind]
            if route.slides:
                kinds = ("coriolis", "sliding")
                corner = Spot("k", route.link)
                known = 2j * rate * (speeds[spot] - speeds[route.base])
            else:
                kinds = ("normal", "tangential")
                corner = Spot("n", route.link)
                known = rate**2 * (self.place(route.base) - self.place(spot)) / MM_PER_M
            images[corner] = images[route.base] + known
            parts += [Part(kinds[0], route.base, corner, spot, route), Part(kinds[1], corner, spot, spot, route)]
        return Plan({POLE: 0j, **images}, parts, self)

    def _steps(self, point: object) -> Iterator[Meeting | Similar]:
        on_guide = Route(POLE, FRAME, slides=True, turns=False)
        match point:
            case OnLink(name, first, second, link=link):
                yield Similar(Spot(name), Spot(first), self._of_link(second, link), link)
            case Hinge(name, links, first, second):
                yield Meeting(Spot(name), (Route(Spot(first), links[0]), Route(Spot(second), links[1])), links)
            case Slider(name, links, pin):
                yield Meeting(Spot(name), (Route(Spot(pin), links[0]), on_guide), links)
            case Lever(name, links, pivot, block):
                under = self._of_link(block, links[1])
                yield Meeting(under, (Route(Spot(block), links[0], slides=True), Route(Spot(pivot), links[1])), links)
                yield Similar(Spot(name), Spot(pivot), under, links[1])
            case Slot(name, links, first, second, carrier):
                under = self._of_link(name, carrier)
                yield Similar(under, Spot(first), self._of_link(second, carrier), carrier)
                yield Meeting(Spot(name), (Route(under, links[0], slides=True), on_guide), links)
            case Yoke(name, links, pin):
                yield Meeting(Spot(name), (Route(Spot(pin), links[0], slides=True, turns=False), on_guide), links)

    def _of_link(self, name: str, link: int) -> Spot:
        if name in self.motion.chain.links[link].points:
            return Spot(name)
        spot = Spot(name, link)
        self.spots[spot] = self.motion.carried(link, self.motion.points[name].value)
        return spot

    def _centres(self, shares: Shares) -> Iterator[Similar]:
        """Those that are not named points already."""
        chain = self.motion.chain
        for number, link in chain.links.items():
            centre = self.motion.centre(number, shares.get(number, 0.0 if number == CRANK else MIDDLE))
            is_named = any(np.isclose(centre.value, self.motion.points[name].value) for name in link.points)
            if not is_named and f"S{number}" not in chain.by_name:
                first, last = self.motion.ends(number)
                self.spots[Spot("S", number)] = centre
                yield Similar(Spot("S", number), Spot(first), Spot(last), number, is_centre=True)
