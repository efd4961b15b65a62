"""A group or the crank cut free, and Zhukovsky's lever, as a student sets them out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action, cross, dot
from drawgear.mechanisms.linkage.dynamics.geometry.reactions import Equilibrium
from drawgear.mechanisms.linkage.geometry.model import CRANK, Group, Hinge, Lever, Slider
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M

NOTHING = 1e-7  # N, N·m, mm or m/s: what is left of a zero
_ORDER = ("reaction", "load", "friction", "weight", "inertia", "balancing")


def has_force(action: Action) -> bool:
    return bool(abs(action.force) > NOTHING)


def has_couple(action: Action) -> bool:
    return bool(abs(action.couple) > NOTHING)


class Resolved(NamedTuple):
    """A hinge's reaction along its bar and across it."""

    reaction: Action
    normal: complex
    tangential: complex


class Arm(NamedTuple):
    """From the centre of moments to a force's line of action; `length` is positive for an anticlockwise moment."""

    action: Action
    centre: complex
    at: complex
    length: float
    number: int

    @classmethod
    def of(cls, action: Action, centre: complex, at: complex, number: int) -> Arm:
        return cls(action, centre, at, float(cross(at - centre, action.force) / abs(action.force)), number)

    @property
    def foot(self) -> complex:
        return complex(self.centre - 1j * self.length * self.action.force / abs(self.action.force))


@dataclass(frozen=True)
class FreeBody:
    """`group` is None for the crank, which is driven here by the balancing force."""

    group: Group | None
    links: tuple[int, ...]
    known: tuple[Action, ...]  # link by link
    outer: tuple[Action, ...]  # the reactions to find: on the first link, then on the second
    inner: Action | None  # on the second link from the first
    resolved: tuple[Resolved, ...]
    arms: tuple[Arm, ...]  # in mm, of the equations of moments

    @property
    def polygon(self) -> list[Action]:
        """Head to tail, these forces close."""
        known = list(filter(has_force, self.known))
        return [*known, *self.outer] if self.group is None else [self.outer[0], *known, self.outer[1]]


def free_bodies(state: Equilibrium) -> list[FreeBody]:
    """In the order of solving. Their arms are numbered through."""
    bodies: list[FreeBody] = []
    for group in [*reversed(state.motion.chain.groups), None]:
        first_arm = next_arm(bodies)
        bodies.append(_group(state, group, first_arm) if group else _crank(state, first_arm))
    return bodies


def next_arm(bodies: Iterable[FreeBody]) -> int:
    return 1 + max((arm.number for body in bodies for arm in body.arms), default=0)


def _numbered(arms: Iterable[Arm], first: int) -> tuple[Arm, ...]:
    """Forces on one line share their arm, and one through the centre has none: its number is 0."""
    numbered: list[Arm] = []
    for arm in arms:
        same = (other.number for other in numbered if abs(other.foot - arm.foot) < NOTHING)
        fresh = max([first - 1, *(other.number for other in numbered)]) + 1
        numbered.append(arm._replace(number=next(same, fresh) if abs(arm.length) > NOTHING else 0))
    return tuple(numbered)


def _known(state: Equilibrium, links: Sequence[int]) -> list[Action]:
    known = [one for one in state.known_on(links) if has_force(one) or has_couple(one)]
    return sorted(known, key=lambda one: (one.link, _ORDER.index(one.kind)))


def _arms(actions: Iterable[Action], centre: complex, first: int) -> tuple[Arm, ...]:
    arms = [Arm.of(one, centre, complex(one.at), 0) for one in actions if has_force(one)]
    return tuple(arm for arm in _numbered(arms, first) if arm.number)


def _group(state: Equilibrium, group: Group, first_arm: int) -> FreeBody:
    motion = state.motion
    first, inner, second = (state.reactions[joint] for joint in motion.chain.joints_of(group))
    known = _known(state, group.links)
    centre = complex(motion.points[group.pivot if isinstance(group, Lever) else group.name].value)
    on_bars = {Hinge: [first, second], Slider: [first]}.get(type(group), [])
    resolved = []
    for reaction in on_bars:
        along = (centre - reaction.at) / abs(centre - reaction.at)
        normal = complex(dot(along, reaction.force) * along)
        resolved.append(Resolved(reaction, normal, complex(reaction.force) - normal))
    turning = [group.links[1]] if isinstance(group, Lever) else [one.link for one in on_bars]
    arms = _arms((one for one in known if one.link in turning), centre, first_arm)
    return FreeBody(group, group.links, tuple(known), (first, second), inner, tuple(resolved), arms)


def _crank(state: Equilibrium, first_arm: int) -> FreeBody:
    known = _known(state, [CRANK])
    bearing = state.bearing_with_force
    arms = _arms(known, complex(bearing.at), first_arm)
    return FreeBody(None, (CRANK,), tuple(known), (state.balancing, bearing), None, (), arms)


@dataclass(frozen=True)
class ZhukovskyLever:
    """The plan of velocities turned so that the crank's image is parallel to the crank. Lengths are in m/s."""

    turn: complex  # from a velocity to its image
    arms: tuple[Arm, ...]  # of the applied forces whose points move
    couples: tuple[tuple[Action, complex, float], ...]  # each with its place, and its moment on the lever in W
    balancing: Arm | None
    crank: float

    @classmethod
    def of(cls, state: Equilibrium, omega: float, first_arm: int) -> ZhukovskyLever:
        motion = state.motion

        def image(action: Action) -> complex:
            return complex(-1j * abs(omega) * motion.carried(action.link, action.at).first / MM_PER_M)

        arms: list[Arm] = []
        couples = []
        for action in sorted(state.applied, key=lambda one: (one.link, _ORDER.index(one.kind))):
            if has_force(action) and abs(image(action)) > NOTHING:
                arms.append(Arm.of(action, 0j, image(action), 0))
            power = float(action.couple * motion.angles[action.link].first * abs(omega))
            if abs(power) > NOTHING:
                couples.append((action, image(action), power))
        force = state.balancing
        balancing = Arm.of(force, 0j, image(force), 0) if has_force(force) else None
        turn = -1j if omega > 0 else 1j
        return cls(turn, _numbered(arms, first_arm), tuple(couples), balancing, abs(image(force)))
