"""Why no shifts are allowed, and what would work. Every suggestion is tried before it is made."""

import math
from collections.abc import Iterator
from dataclasses import replace

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.messages import Message, message, sentences
from drawgear.geometry.gear import EXTERNAL, INTERNAL, STRAIGHT
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.codes import wheel_teeth
from drawgear.mechanisms.cylindrical.geometry.search import STEP, Domain, Score, Track, pair_at, shift_sum
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT, MIN_TEETH
from drawgear.reading.schema.common import MAX_TEETH

_MORE_TEETH = (1, 2, 3, 4, 6, 8, 12, 20, 40, 100)  # tried on the smaller gear
_STEPS_INWARDS = (0, 0.5, 1, 2, 4, 8, 16)
_LEAST_SUGGESTED_EPS = 0.1


def distance_track(pair: Pair, aw: float) -> Track | None:
    """Line 10; None if the base circles do not fit within `aw`."""
    if aw <= pair.a * math.cos(pair.alpha_t):
        return None
    return Track.of_sum(pair, round(pair.shift_sum_for(aw), 12) + 0.0)


def sum_name(pair: Pair) -> str:
    return "x2 − x1" if pair.sign == INTERNAL else "x1 + x2"


def no_allowed_point(domain: Domain) -> DrawgearError:
    """The refusal for a free centre distance, with or without one typed shift."""
    is_rack = domain.pair.sign == STRAIGHT  # then the track is all the freedom that there is
    plane = domain if is_rack else replace(domain, track=None)
    teeth = _teeth(domain.pair)
    if domain.track is None or plane.is_empty:
        return refusal(
            "gear.z1",
            "cylindrical.no_shifts",
            keys=teeth.keys,
            teeth=teeth,
            conflict=_conflict(plane),
            advice=_other_pair(plane),
        )
    shift = domain.track.fixed
    ends = _extremes(plane, lambda pair: getattr(pair, shift))
    low, high = (getattr(pair, shift) for pair in ends)
    return refusal(
        f"gear.{shift}",
        "cylindrical.no_other_shift",
        keys=teeth.keys,
        shift=shift,
        other="x2" if shift == "x1" else "x1",
        teeth=teeth,
        conflict=_conflict(domain),
        low=low,
        high=high,
    )


def unreachable_distance(plane: Domain, aw: float) -> DrawgearError:
    pair = plane.pair
    if track := distance_track(pair, aw):
        conflict = _conflict(replace(plane, track=track))
        reason = message("cylindrical.distance.needs_sum", sum=sum_name(pair), total=track.value, conflict=conflict)
    else:
        reason = message("cylindrical.distance.base_circles", least=pair.a * math.cos(pair.alpha_t))
    remedies = [] if plane.is_empty else _reachable(plane, aw)
    for other in _pairs_near(pair, aw):
        if _reaches(replace(plane, pair=other), aw):
            remedies.append(message("cylindrical.advice.teeth_fit", teeth=_teeth(other), aw=aw))
            break
    if not remedies:
        remedies = [message("cylindrical.advice.free_distance"), _other_pair(plane)]
    teeth = _teeth(pair)
    return refusal(
        "gear.aw",
        "cylindrical.unreachable",
        keys=("gear.m", *teeth.keys),
        aw=aw,
        teeth=teeth,
        reason=reason,
        advice=sentences(*remedies),
    )


def _teeth(pair: Pair) -> Message:
    if pair.sign == STRAIGHT:
        return message("cylindrical.teeth_on_rack", keys=["gear.z1"], z1=pair.z1)
    return message("cylindrical.teeth", keys=("gear.z1", "gear.z2"), z1=pair.z1, z2=pair.z2)


def _limit_names(domain: Domain) -> dict[str, Message]:
    """By condition, in the order in which they are spared from a conflict."""
    pinion, wheel = domain.pair.gears
    limits = domain.limits
    return {
        "shift_range": message("cylindrical.limit.shift_range", most=MAX_SHIFT),
        "clearance": message("cylindrical.limit.clearance"),
        "radial_assembly": message("cylindrical.limit.radial_assembly"),
        "tip_interference": message("cylindrical.limit.tip_interference"),
        "interference_ring": message("cylindrical.limit.interference_wheel"),
        "interference_wheel": message("cylindrical.limit.interference_wheel"),
        "interference_pinion": message("cylindrical.limit.interference_pinion"),
        "tip_thickness_wheel": message("cylindrical.limit.tip_wheel", least=limits.sa2),
        "tip_thickness_pinion": message("cylindrical.limit.tip_pinion", least=limits.sa1),
        "contact_ratio": message("cylindrical.limit.contact_ratio", least=limits.eps),
        "undercut_wheel": message("cylindrical.limit.undercut_wheel", least=wheel.x_min),
        "undercut_pinion": message("cylindrical.limit.undercut_pinion", least=pinion.x_min),
    }


def _conflict(domain: Domain) -> Message:
    """A set of limits that cannot hold together, and from which none can be spared."""
    names = _limit_names(domain)
    needed = [name for name in names if name in domain.margins(domain.pair)]
    for name in tuple(needed):
        if len(needed) > 1 and replace(domain, ignored=names.keys() - needed | {name}).is_empty:
            needed.remove(name)
    listed, *others = (names[name] for name in reversed(needed))
    if not others:
        return message("cylindrical.conflict.one", limit=listed)
    for other in others:
        listed = message("cylindrical.conflict.joined", first=listed, second=other)
    return message("cylindrical.conflict.several", limits=listed)


def _extremes(plane: Domain, figure: Score) -> list[Pair]:
    """The pairs of a region that is not empty with the least and the greatest figure."""
    points = plane.best(lambda pair: -figure(pair)), plane.best(figure)
    return [pair_at(plane.pair, point) for point in points if point is not None]


def _reaches(plane: Domain, aw: float) -> bool:
    track = distance_track(plane.pair, aw)
    return track is not None and not replace(plane, track=track).is_empty


def _reachable(plane: Domain, aw: float) -> list[Message]:
    least, greatest = (float(end.aw) for end in _extremes(plane, shift_sum))
    if least < aw < greatest:  # in a gap between two parts of the region
        nearest = float(_extremes(plane, lambda pair: abs(pair.aw - aw))[0].aw)
        found = _reachable_near(plane, nearest, 1 if nearest > aw else -1)
        return [message("cylindrical.advice.nearest_distance", aw=found)] if found else []
    low = _reachable_near(plane, least, 1)
    high = _reachable_near(plane, greatest, -1)
    if low and high:
        return [message("cylindrical.advice.distances", low=low, high=high)]
    return []


def _reachable_near(plane: Domain, end: float, inwards: int) -> float | None:
    """An end of the range of aw to 0.001 mm, moved inwards until it works as typed."""
    start = (math.ceil if inwards > 0 else math.floor)(end * 1000) / 1000
    tries = (round(start + inwards * steps * STEP * plane.pair.m, 3) for steps in _STEPS_INWARDS)
    return next((aw for aw in tries if _reaches(plane, aw)), None)


def _pairs_near(pair: Pair, aw: float) -> Iterator[Pair]:
    """Tooth numbers of about the same ratio whose reference centre distance is near `aw`."""
    if pair.sign != EXTERNAL:
        return
    total = math.floor(2 * aw * math.cos(pair.beta) / pair.m + 1e-9)
    for teeth in (total, total - 1, total - 2, total + 1):
        z1 = round(teeth / (1 + pair.u))
        if min(z1, teeth - z1) >= MIN_TEETH and max(z1, teeth - z1) <= MAX_TEETH:
            yield replace(pair, z1=z1, z2=teeth - z1)


def _other_pair(plane: Domain) -> Message:
    """More teeth at the same ratio, or a lower limit, for an empty region."""
    remedies = [remedy for remedy in (_more_teeth(plane), _lower_contact_ratio(plane)) if remedy]
    if not remedies:
        remedies = [message("cylindrical.advice.other_rack")]
    return sentences(*remedies, message("cylindrical.advice.type_shifts"))


def _more_teeth(plane: Domain) -> Message | None:
    pair = plane.pair
    fewest = round(min(pair.z1, pair.z2))
    for more in _MORE_TEETH:
        z1 = wheel_teeth(fewest + more, pair.z1 / fewest)
        z2 = pair.z2 if pair.sign == STRAIGHT else wheel_teeth(fewest + more, pair.z2 / fewest)
        larger = replace(pair, z1=z1, z2=z2, cutter_teeth=None)
        within_range = z1 <= MAX_TEETH and (z2 <= MAX_TEETH or pair.sign == STRAIGHT)
        if within_range and not replace(plane, pair=larger).is_empty:
            return message("cylindrical.advice.more_teeth", teeth=_teeth(larger))
    return None


def _lower_contact_ratio(plane: Domain) -> Message | None:
    point = replace(plane, ignored={"contact_ratio"}).best(lambda pair: pair.eps_alpha)
    if point is None:
        return None
    eps = math.floor(pair_at(plane.pair, point).eps_alpha * 100) / 100
    if eps < _LEAST_SUGGESTED_EPS:
        return None
    if eps < 1 and not plane.pair.beta:
        return message("cylindrical.advice.eps_below_one", eps=eps)
    return message("cylindrical.advice.lower_eps", eps=eps)
