"""The reactions, group by group from the last to the crank, for one position or an array of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from drawgear.mechanisms.linkage.dynamics.geometry.machine import Action
from drawgear.mechanisms.linkage.geometry.model import CRANK, FRAME, Group, Joint
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M, Motion


@dataclass(frozen=True)
class Equilibrium:
    """`reactions` act on the later link of each joint. A sliding pair's has a couple beside its force."""

    motion: Motion
    applied: tuple[Action, ...]  # weights, inertia, loads and friction
    reactions: dict[Joint, Action]
    balancing_moment: Any  # N·m on the crank, anticlockwise

    @classmethod
    def of(cls, motion: Motion, applied: Sequence[Action]) -> Equilibrium:
        chain = motion.chain
        known = list(applied)
        reactions: dict[Joint, Action] = {}
        for group in reversed(chain.groups):
            found = _group_reactions(group, motion, known)
            reactions |= found
            known += [opposite(reaction) for reaction in found.values() if reaction.source not in group.links]
        pivot = motion.points[chain.crank.pivot].value
        on_crank = [action for action in known if action.link == CRANK]
        bearing = -sum(action.force for action in on_crank)
        reactions[chain.joints[0]] = Action("reaction", CRANK, pivot, bearing, source=FRAME)
        moment = -sum(action.moment(pivot) for action in on_crank)
        return cls(motion, tuple(applied), {joint: reactions[joint] for joint in chain.joints}, moment)

    @property
    def lever_moment(self) -> Any:
        """The balancing moment again, by Zhukovsky's lever: from the powers, without any reaction."""
        return -sum(action.reduced(self.motion) for action in self.applied)

    @property
    def balancing(self) -> Action:
        """The force at the crank's pin, square to the crank, that stands for the balancing moment."""
        crank = self.motion.chain.crank
        across = 1j * np.exp(1j * self.motion.phi)
        force = across * self.balancing_moment / crank.length * MM_PER_M
        return Action("balancing", CRANK, self.motion.points[crank.name].value, force)

    @property
    def bearing_with_force(self) -> Action:
        """The frame's reaction on a crank that is driven by the balancing force rather than by a couple."""
        bearing = self.reactions[self.motion.chain.joints[0]]
        return replace(bearing, force=bearing.force - self.balancing.force)

    def known_on(self, links: Sequence[int]) -> list[Action]:
        """What acts on those links before their own joints are solved: the later groups, and all that is applied."""
        later = [one for one in self.reactions.values() if one.source in links and one.link not in links]
        return [*map(opposite, later), *(action for action in self.applied if action.link in links)]


def opposite(reaction: Action) -> Action:
    source = reaction.source or FRAME
    return Action("reaction", source, reaction.at, -reaction.force, -reaction.couple, reaction.link)


def sliding_axis(joint: Joint, motion: Motion) -> Any:
    """The unit vector along a sliding pair."""
    earlier, later = joint.links
    is_in_slot = earlier != FRAME and motion.chain.links[later].role != "block"
    return np.exp(1j * motion.angles[earlier if is_in_slot else later].value)


def _unit_reactions(joint: Joint, motion: Motion) -> tuple[Action, Action]:
    """The two unknowns of a lower pair."""
    earlier, later = joint.links
    unit = Action("reaction", later, motion.points[joint.point].value, source=earlier)
    if joint.sliding:
        return replace(unit, force=1j * sliding_axis(joint, motion)), replace(unit, couple=1.0)
    return replace(unit, force=1 + 0j), replace(unit, force=1j)


def _group_reactions(group: Group, motion: Motion, known: Sequence[Action]) -> dict[Joint, Action]:
    """Three equations for each of the two links give the two unknowns of each of the three pairs."""
    joints = motion.chain.joints_of(group)
    about = motion.points[group.name].value

    def sums(actions: Sequence[Action]) -> Any:
        rows = np.zeros((*motion.phi.shape, 2, 3))
        for action in actions:
            if action.link in group.links:
                row = rows[..., group.links.index(action.link), :]
                row[..., 0] += np.real(action.force)
                row[..., 1] += np.imag(action.force)
                row[..., 2] += action.moment(about)
        return rows.reshape(*motion.phi.shape, 6)

    units = [_unit_reactions(joint, motion) for joint in joints]
    matrix = np.stack([sums([unit, opposite(unit)]) for pair in units for unit in pair], axis=-1)
    sizes = np.linalg.solve(matrix, -sums(known)[..., None])[..., 0]
    reactions = {}
    for index, (joint, (one, other)) in enumerate(zip(joints, units, strict=True)):
        first = sizes[..., 2 * index]
        second = sizes[..., 2 * index + 1]
        force = first * one.force + second * other.force
        reactions[joint] = replace(one, force=force, couple=second * other.couple)
    return reactions
