"""The choice of the shifts that were left out, for each of the goals."""

from dataclasses import dataclass, replace

import numpy as np

from drawgear.core.messages import message
from drawgear.core.numeric import Floats
from drawgear.geometry.gear import EXTERNAL, INTERNAL
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.search import STEP, Domain, Track
from drawgear.mechanisms.cylindrical.shift_tables import recommended_shifts

FALLBACK_REMARKS = {
    "no_table_row": message("cylindrical.fallback.no_table_row", keys=["design.goal"]),
    "table_not_allowed": message("cylindrical.fallback.table_not_allowed", keys=["design.goal"]),
    "goal_shift_typed": message("cylindrical.fallback.goal_shift_typed", keys=["design.goal"]),
    "unequal_sliding": message("cylindrical.fallback.unequal_sliding", keys=["design.goal"]),
}
_SAME_POINT = 1e-9


@dataclass(frozen=True)
class Choice:
    point: complex  # x1 + i·x2
    goal: str  # the one asked for
    track: Track | None  # the line that aw or a typed shift confines the point to
    deciding: tuple[str, ...] = ()  # the checks, or "shift_range", that stop the point from doing better
    fallbacks: tuple[str, ...] = ()  # keys of FALLBACK_REMARKS
    refused: complex | None = None  # the tables' point, where it is not allowed
    start: Track | None = None  # the line that the goal "guide" set out on, where both shifts were free

    @property
    def goal_followed(self) -> str:
        if self.fallbacks or (self.goal == "guide" and self.track):
            return "equal-sliding"
        return self.goal

    @property
    def balanced(self) -> bool:
        """Whether the point was taken on line 9."""
        equalising = self.goal_followed in ("guide", "equal-sliding")
        return equalising and "unequal_sliding" not in self.fallbacks


def choose(domain: Domain, goal: str) -> Choice | None:
    """None if no point is allowed."""
    if goal == "table":
        return _from_table(domain)
    if goal == "guide" and domain.track is None:
        return _as_the_guide(domain)
    if goal in ("guide", "equal-sliding"):
        return _equal_sliding(domain, goal)
    shift = "x1" if goal == "pinion-strength" else "x2"
    if domain.track and domain.track.fixed == shift:
        return _equal_sliding(domain, goal, "goal_shift_typed")

    def strength(pair: Pair[Floats]) -> Floats:
        # Of two points with the same shift, the larger sum gives the lower pressure.
        raised = pair.x1 if shift == "x1" else pair.x2
        return raised + pair.shift_sum * STEP / 100

    point = domain.best(strength)
    if point is None:
        return None
    return Choice(point, goal, domain.track, domain.limits_beside(point))


def recommended_for(pair: Pair, shift_sum: float | None = None) -> tuple[float, float] | None:
    """The tables are for external pairs."""
    return recommended_shifts(pair.z1, pair.z2, shift_sum) if pair.sign == EXTERNAL else None


def _as_the_guide(plane: Domain) -> Choice | None:
    """The tables' x2 and the x1 that equalises the sliding; x2 moves only as far as the limits demand.

    The tables have no rings. There x2 = x1 comes first, which keeps the reference centre distance.
    """
    if plane.pair.sign == INTERNAL:
        start = Track.of_sum(plane.pair, 0.0)
    else:
        recommended = recommended_for(plane.pair)
        start = Track("x2", recommended[1] if recommended else 0.0)
    point = replace(plane, track=start).balanced()
    if point is not None and plane.allows(point):  # a track forgives a slight undercut, but only a typed shift may
        return Choice(point, "guide", None, start=start)
    if (point := plane.balanced_nearest(start)) is not None:
        return Choice(point, "guide", None, plane.limits_beside(point), start=start)
    return _nearest_to_equal(plane, "guide")


def _equal_sliding(domain: Domain, goal: str, *fallbacks: str) -> Choice | None:
    if (point := domain.balanced()) is not None:
        deciding = () if domain.track else domain.limits_beside(point)
        return Choice(point, goal, domain.track, deciding, fallbacks)
    return _nearest_to_equal(domain, goal, *fallbacks)


def _nearest_to_equal(domain: Domain, goal: str, *fallbacks: str) -> Choice | None:
    if (point := domain.best(_evenness)) is not None:
        deciding = domain.limits_beside(point)
        return Choice(point, goal, domain.track, deciding, (*fallbacks, "unequal_sliding"))
    return None


def _evenness(pair: Pair[Floats]) -> Floats:
    with np.errstate(invalid="ignore"):
        return -abs(pair.lambda1_root - pair.lambda2_root)


def _from_table(domain: Domain) -> Choice | None:
    track = domain.track
    shift_sum = track.value if track and track.fixed == "sum" else None
    shifts = recommended_for(domain.pair, shift_sum)
    point = None if shifts is None else complex(*shifts)
    if point is None or (track and abs(track.at(track.position(point)) - point) > _SAME_POINT):
        return _equal_sliding(domain, "table", "no_table_row")
    if domain.allows(point):
        return Choice(point, "table", track)
    choice = _equal_sliding(domain, "table", "table_not_allowed")
    return choice and replace(choice, refused=point)
