"""The shifts of a pair: settled by the typed keys, or chosen in the freedom that those leave."""

from dataclasses import replace

from drawgear.core.errors import refusal
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.choice import Choice, choose
from drawgear.mechanisms.cylindrical.geometry.conflicts import distance_track, no_allowed_point, unreachable_distance
from drawgear.mechanisms.cylindrical.geometry.search import STEP, Domain, Track, pair_at
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT, GearTable
from drawgear.mechanisms.gears.keys import SHIFT_KEYS

DISTANCE_ROUNDING = 0.0005  # mm


def settled_point(plane: Domain, gear: GearTable, aw: float | None) -> complex | None:
    """The shifts, where two of x1, x2 and aw leave nothing to choose."""
    if gear.x1 is not None and gear.x2 is not None:
        point = complex(gear.x1, gear.x2)
        if aw is not None:
            _require_distance(Mesh.of(pair_at(plane.pair, point), SHIFT_KEYS).pair, aw)
        return point
    if aw is None or (gear.x1 is None and gear.x2 is None):
        return None
    if track := distance_track(plane.pair, aw):
        if gear.x2 is not None:
            point = complex(track.value - gear.x2, gear.x2)
        else:
            assert gear.x1 is not None
            point = track.at(gear.x1)
        if max(abs(point.real), abs(point.imag)) <= MAX_SHIFT:
            return point
    typed = "x2" if gear.x1 is None else "x1"
    if track and not replace(plane, track=track).is_empty:
        raise refusal(
            f"gear.{typed}",
            "cylindrical.other_shift_too_large",
            keys=["gear.aw"],
            total=track.value,
            most=MAX_SHIFT,
            typed=typed,
        )
    raise unreachable_distance(plane, aw)


def _require_distance(pair: Pair, aw: float) -> None:
    """Two shifts typed to three decimals, and aw to a micrometre, may disagree by their rounding."""
    low = pair.shifted(pair.x1 - STEP, pair.x2).aw
    high = pair.shifted(pair.x1 + STEP, pair.x2).aw
    if not (min(pair.aw, low) - DISTANCE_ROUNDING <= aw <= high + DISTANCE_ROUNDING):
        figures = {"x1": pair.x1, "x2": pair.x2, "found": pair.aw, "aw": aw}
        if aw > pair.aw:
            gap = aw - pair.aw
            raise refusal("gear.aw", "cylindrical.wider_distance", keys=SHIFT_KEYS, gap=gap, **figures)
        raise refusal("gear.aw", "cylindrical.other_distance", keys=SHIFT_KEYS, **figures)


def chosen_shifts(plane: Domain, gear: GearTable, aw: float | None, goal: str) -> Choice:
    if aw is not None:
        track = distance_track(plane.pair, aw)
        if track is None or (choice := choose(replace(plane, track=track), goal)) is None:
            raise unreachable_distance(plane, aw)
        return choice
    domain = plane
    if gear.x1 is not None:
        domain = replace(plane, track=Track("x1", float(gear.x1)))
    elif gear.x2 is not None:
        domain = replace(plane, track=Track("x2", float(gear.x2)))
    if (choice := choose(domain, goal)) is None:
        raise no_allowed_point(domain)
    return choice
