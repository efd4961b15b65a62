"""The links as rigid bodies."""

from __future__ import annotations

from dataclasses import dataclass

from drawgear.core.errors import refusal
from drawgear.mechanisms.linkage.dynamics.schema import LINKS, MassesTable
from drawgear.mechanisms.linkage.geometry.model import CRANK
from drawgear.mechanisms.linkage.geometry.motion import MIDDLE, MM_PER_M, Motion, Varying

GRAVITY = 9.81  # m/s², as the course takes it


@dataclass(frozen=True)
class Body:
    link: int
    mass: float  # kg
    inertia: float  # kg·m², about its centre
    share: float  # of its whole length, from its first point to its centre
    length: float  # mm; 0 for a slider or a block
    weight: float  # N; 0 where gravity is turned off
    from_weight: bool = False  # the assignment gave the weight rather than the mass
    is_bar: bool = False  # its inertia was left out, and is a uniform bar's

    def centre(self, motion: Motion) -> Varying:
        return motion.centre(self.link, self.share)


def bar_inertia(mass: float, length: float) -> float:
    """Of a thin uniform bar about its middle, m l²/12: kg and mm to kg·m².

    >>> bar_inertia(6, 1000)
    0.5
    """
    return mass * (length / MM_PER_M) ** 2 / 12


def read_bodies(table: MassesTable, motion: Motion) -> dict[int, Body]:
    """Those that have a mass or an inertia, by link. `motion` is for any single angle."""
    links = motion.chain.links
    bodies = {}
    for link in LINKS:
        typed = table.typed(link)
        if not typed:
            continue
        if link not in links:
            key = f"masses.{next(iter(typed))}{link}"
            raise refusal(key, "dynamics.no_such_link", link=link, count=len(links))
        body = _body(link, typed, motion, gravity=table.gravity)
        if body.mass or body.inertia:
            bodies[link] = body
    return bodies


def _body(link: int, typed: dict[str, float], motion: Motion, *, gravity: bool) -> Body:
    first, last = (motion.points[name].value for name in motion.ends(link))
    length = float(abs(last - first))
    if typed.get("s") and not length:
        raise refusal(f"masses.s{link}", "dynamics.no_length", link=link)
    mass = typed.get("m", typed.get("g", 0.0) / GRAVITY)
    share = typed.get("s", 0.0 if link == CRANK else MIDDLE)
    is_balanced_crank = link == CRANK and not share
    is_bar = "j" not in typed and length > 0 and mass > 0 and not is_balanced_crank
    return Body(
        link,
        mass,
        inertia=bar_inertia(mass, length) if is_bar else typed.get("j", 0.0),
        share=share,
        length=length,
        weight=mass * GRAVITY if gravity else 0.0,
        from_weight="g" in typed,
        is_bar=is_bar,
    )
