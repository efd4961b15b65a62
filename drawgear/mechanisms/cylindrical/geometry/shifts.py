"""The shifts of a pair: settled by the typed keys, or chosen in the freedom that those leave."""

from dataclasses import replace

from drawgear.core.errors import DrawgearError, refusal
from drawgear.geometry.gear import EXTERNAL, STRAIGHT
from drawgear.geometry.mesh import Mesh
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.geometry.choice import Choice, choose
from drawgear.mechanisms.cylindrical.geometry.conflicts import (
    distance_track,
    no_allowed_point,
    sum_name,
    unreachable_distance,
)
from drawgear.mechanisms.cylindrical.geometry.search import STEP, Domain, Track, pair_at
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT, GearTable
from drawgear.mechanisms.gears.keys import SHIFT_KEYS

DISTANCE_ROUNDING = 0.0005  # mm
_FARTHEST_TIP = 3.0  # modules between a typed tip diameter and the usual one


def find_mesh(plane: Domain, gear: GearTable, aw: float | None, goal: str) -> tuple[Mesh, Choice | None]:
    """Where the pair would work but for a typed tip diameter, the refusal is of that."""
    pair = plane.pair
    try:
        mesh, choice = _meshed(plane, gear, aw, goal)
    except DrawgearError:
        if not (pair.da1 or pair.da2):
            raise
        usual, _ = _meshed(replace(plane, pair=_usual_tips(pair)), gear, aw, goal)
        raise _tip_refusal(pair, usual.pair) from None
    if pair.da1 or pair.da2:
        usual_pair = _usual_tips(mesh.pair)
        if max(_tip_changes(pair, usual_pair)) > _FARTHEST_TIP * pair.m:
            raise _tip_refusal(pair, usual_pair)
    return mesh, choice


def _usual_tips(pair: Pair) -> Pair:
    return replace(pair, da1=None, da2=None)


def _tip_changes(typed: Pair, usual: Pair) -> list[float]:
    tips = zip((typed.da1, typed.da2), usual.gears, strict=True)
    return [abs(da - 2 * gear.ra) if da else -1.0 for da, gear in tips]


def _tip_refusal(typed: Pair, usual: Pair) -> DrawgearError:
    changes = _tip_changes(typed, usual)
    index = changes.index(max(changes))
    name = f"da{index + 1}"
    return refusal(f"gear.{name}", "cylindrical.odd_tip", name=name, usual=2 * usual.gears[index].ra)


def _meshed(plane: Domain, gear: GearTable, aw: float | None, goal: str) -> tuple[Mesh, Choice | None]:
    if plane.pair.sign == STRAIGHT:
        gear = replace(gear, x2=0.0)
    point = _settled_point(plane, gear, aw)
    choice = None
    if point is None:
        choice = _chosen_shifts(plane, gear, aw, goal)
        point = choice.point
    return Mesh.of(pair_at(plane.pair, point), SHIFT_KEYS), choice


def _settled_point(plane: Domain, gear: GearTable, aw: float | None) -> complex | None:
    """The shifts, where two of x1, x2 and aw leave nothing to choose."""
    if gear.x1 is not None and gear.x2 is not None:
        point = complex(gear.x1, gear.x2)
        if aw is not None:
            _require_distance(Mesh.of(pair_at(plane.pair, point), SHIFT_KEYS).pair, aw)
        return point
    if aw is None or (gear.x1 is None and gear.x2 is None):
        return None
    if plane.pair.sign == STRAIGHT:
        return _against_rack(plane.pair, aw)
    if track := distance_track(plane.pair, aw):
        if gear.x2 is not None:
            point = complex(track.outward * (track.value - gear.x2), gear.x2)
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
            sum=sum_name(plane.pair),
            total=track.value,
            most=MAX_SHIFT,
            typed=typed,
        )
    raise unreachable_distance(plane, aw)


def _against_rack(pair: Pair, aw: float) -> complex:
    x1 = round(pair.shift_sum_for(aw), 12) + 0.0
    if abs(x1) > MAX_SHIFT:
        raise refusal("gear.aw", "cylindrical.rack_distance", x1=x1, radius=pair.a)
    return complex(x1)


def _require_distance(pair: Pair, aw: float) -> None:
    """Two shifts typed to three decimals, and aw to a micrometre, may disagree by their rounding."""
    step = STEP * pair.wheel_outward
    low = pair.shifted(pair.x1 - step, pair.x2).aw
    high = pair.shifted(pair.x1 + step, pair.x2).aw
    if not (min(pair.aw, low) - DISTANCE_ROUNDING <= aw <= high + DISTANCE_ROUNDING):
        figures = {"x1": pair.x1, "x2": pair.x2, "found": pair.aw, "aw": aw}
        if aw > pair.aw and pair.sign == EXTERNAL:
            gap = aw - pair.aw
            raise refusal("gear.aw", "cylindrical.wider_distance", keys=SHIFT_KEYS, gap=gap, **figures)
        raise refusal("gear.aw", "cylindrical.other_distance", keys=SHIFT_KEYS, **figures)


def _chosen_shifts(plane: Domain, gear: GearTable, aw: float | None, goal: str) -> Choice:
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
