"""Which positions the sheet and the note dwell on, and their plans."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from drawgear.mechanisms.linkage.geometry.cycle import POSITIONS, STEP, Position
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.plans import Construction, Plan, Shares


@dataclass(frozen=True)
class Study:
    design: LinkageDesign
    shares: Shares
    chosen_turn: float | None

    @classmethod
    def of(cls, design: LinkageDesign, shares: Shares | None = None, turn: float | None = None) -> Study:
        """`turn` is the crank's, from position 0 to where forces are drawn."""
        if turn is None and design.given.position is not None:
            turn = math.radians(design.given.position)
        return cls(design, shares or {}, turn)

    @cached_property
    def constructions(self) -> dict[Position, Construction]:
        """In the order in which the crank passes them."""
        cycle = self.design.cycle
        positions = sorted(cycle.positions, key=lambda position: position.turn)
        return {position: Construction.of(cycle.at(position.turn), self.shares) for position in positions}

    @cached_property
    def velocities(self) -> dict[Position, Plan]:
        return {position: one.velocities(self.design.omega) for position, one in self.constructions.items()}

    @cached_property
    def accelerations(self) -> dict[Position, Plan]:
        return {position: one.accelerations(self.design.omega) for position, one in self.constructions.items()}

    @cached_property
    def worked(self) -> Position:
        """Drawn heavy, and worked through in the note."""
        if self.chosen_turn is not None:
            return self.design.cycle.nearest(self.chosen_turn)
        return self._clearest(working=True)

    @cached_property
    def accelerated(self) -> tuple[Position, ...]:
        """Those with a plan of accelerations: the worked one, a dead one, and one of each stroke."""
        cycle = self.design.cycle
        dead = cycle.nearest(cycle.dead_turns[0] if cycle.reverses else 0.0)
        is_working = bool(cycle.is_working(cycle.phi(self.worked.turn)))
        wanted = [self.worked, dead, self._clearest(working=not is_working), self._clearest(working=is_working)]
        return tuple(sorted(list(dict.fromkeys(wanted))[:3], key=lambda position: position.turn))

    def _from_dead(self, position: Position) -> float:
        return min(abs(math.remainder(position.turn - turn, math.tau)) for turn in self.design.cycle.dead_turns)

    def _clearest(self, *, working: bool) -> Position:
        """The position of that stroke whose plans have the fewest vanishing vectors."""
        cycle = self.design.cycle
        numbered = cycle.positions[:POSITIONS]
        of_stroke = [one for one in numbered if cycle.is_working(cycle.phi(one.turn)) == working]

        if len(of_stroke) > 4 and cycle.reverses:  # those next to a dead position lie on top of it
            of_stroke = [one for one in of_stroke if self._from_dead(one) > 1.1 * STEP] or of_stroke

        def clarity(position: Position) -> float:
            plans = (self.velocities[position], self.accelerations[position])
            return round(sum(map(_evenness, plans)), 6)

        return max(of_stroke or numbered[POSITIONS // 2 :], key=clarity)


def _evenness(plan: Plan) -> float:
    """The sum of the logarithms of its vectors, against the crank's."""
    construction = plan.construction
    unit = max(abs(image) for spot, image in plan.images.items() if spot.name == construction.motion.chain.crank.name)
    lengths = [abs(plan.vector(part)) for part in plan.parts]
    lengths += [abs(plan.images[step.spot]) for step in construction.steps]
    return sum(math.log(min(max(length / unit, 1e-3), 0.5)) for length in lengths)
