"""Why no shifts are allowed, and what would work. Every suggestion is tried before it is made."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from drawgear.core.errors import DrawgearError, refusal
from drawgear.geometry.pair import Pair
from drawgear.mechanisms.cylindrical.codes import wheel_teeth
from drawgear.mechanisms.cylindrical.geometry.search import STEP, Domain, Track, pair_at
from drawgear.mechanisms.cylindrical.schema import MAX_SHIFT, MIN_TEETH
from drawgear.reading.schema.common import MAX_TEETH


def distance_track(pair: Pair, aw: float) -> Track | None:
    """Line 10; None if the base circles do not fit within `aw`."""
    if aw <= pair.a * math.cos(pair.alpha_t):
        return None
    return Track("sum", round(pair.shift_sum_for(aw), 12) + 0.0)


def no_allowed_point(domain: Domain) -> DrawgearError:
    """The refusal for a free centre distance, with or without one typed shift."""
    plane, track = replace(domain, track=None), domain.track
    if track is None or plane.is_empty:
        cause = f"no shifts are allowed for {_teeth(domain.pair)}: {_conflict(plane)}"
        return refusal("gear.z1", cause, _other_pair(plane))
    shift, other = track.fixed, "x2" if track.fixed == "x1" else "x1"
    low, high = (getattr(pair, shift) for pair in _extremes(plane, lambda pair: getattr(pair, shift)))
    return refusal(
        f"gear.{shift}",
        f"with this shift no {other} is allowed for {_teeth(domain.pair)}: {_conflict(domain)}",
        f"Allowed points have {shift} from {low:.3f} to {high:.3f}. "
        f"Or leave {shift} out, or type {other} too to have the pair drawn with its failed checks.",
    )


def unreachable_distance(plane: Domain, aw: float) -> DrawgearError:
    pair = plane.pair
    if track := distance_track(pair, aw):
        reason = f"it needs x1 + x2 = {track.value:.3f}, and there {_conflict(replace(plane, track=track))}"
    else:
        reason = f"the base circles alone take {pair.a * math.cos(pair.alpha_t):.3f} mm"
    remedies = [] if plane.is_empty else _reachable(plane, aw)
    if other := next((other for other in _pairs_near(pair, aw) if _reaches(replace(plane, pair=other), aw)), None):
        remedies.append(f"{_teeth(other)} fit aw = {aw:.10g} mm.")
    remedy = " ".join(remedies) or f"Leave aw out. {_other_pair(plane)}"
    return refusal("gear.aw", f"aw = {aw:.10g} mm cannot be reached with {_teeth(pair)}: {reason}", remedy)


def _teeth(pair: Pair) -> str:
    return f"z1 = {pair.z1:g} and z2 = {pair.z2:g}"


def _conflict(domain: Domain) -> str:
    """A set of limits that cannot hold together, and from which none can be spared."""
    pair, limits = domain.pair, domain.limits
    texts = {
        "shift_range": f"shifts within ±{MAX_SHIFT}",
        "clearance": "a radial clearance (shorten_tips = false)",
        "interference_wheel": "no interference at the wheel's root",
        "interference_pinion": "no interference at the pinion's root",
        "tip_thickness_wheel": f"the wheel's tip thickness sa2* ≥ {limits.sa2:g} (min_sa2)",
        "tip_thickness_pinion": f"the pinion's tip thickness sa1* ≥ {limits.sa1:g} (min_sa1)",
        "contact_ratio": f"the contact ratio εα ≥ {limits.eps:g} (min_eps)",
        "undercut_wheel": f"no undercut of the wheel (x2 ≥ {pair.wheel.x_min:.3f})",
        "undercut_pinion": f"no undercut of the pinion (x1 ≥ {pair.pinion.x_min:.3f})",
    }
    needed = [name for name in texts if name in domain.margins(pair)]
    for name in tuple(needed):
        if len(needed) > 1 and replace(domain, ignored=texts.keys() - needed | {name}).is_empty:
            needed.remove(name)
    named = [texts[name] for name in reversed(needed)]
    if len(named) == 1:
        return f"one limit cannot be met: {named[0]}"
    return f"these limits conflict: {'; '.join(named)}"


def _extremes(plane: Domain, figure: Callable[[Pair], float]) -> list[Pair]:
    """The pairs of a region that is not empty with the least and the greatest figure."""
    points = plane.best(lambda pair: -figure(pair)), plane.best(figure)
    return [pair_at(plane.pair, point) for point in points if point is not None]


def _reaches(plane: Domain, aw: float) -> bool:
    track = distance_track(plane.pair, aw)
    return track is not None and not replace(plane, track=track).is_empty


def _reachable(plane: Domain, aw: float) -> list[str]:
    least, greatest = (float(end.aw) for end in _extremes(plane, lambda pair: pair.x1 + pair.x2))
    if least < aw < greatest:  # in a gap between two parts of the region
        nearest = float(_extremes(plane, lambda pair: abs(pair.aw - aw))[0].aw)
        found = _reachable_near(plane, nearest, 1 if nearest > aw else -1)
        return [f"The nearest aw that these teeth reach is {found:.3f} mm."] if found else []
    low, high = _reachable_near(plane, least, 1), _reachable_near(plane, greatest, -1)
    return [f"These teeth reach aw from {low:.3f} to {high:.3f} mm."] if low and high else []


def _reachable_near(plane: Domain, end: float, inwards: int) -> float | None:
    """An end of the range of aw to 0.001 mm, moved inwards until it works as typed."""
    start = (math.ceil if inwards > 0 else math.floor)(end * 1000) / 1000
    tries = (round(start + inwards * steps * STEP * plane.pair.m, 3) for steps in (0, 0.5, 1, 2, 4, 8, 16))
    return next((aw for aw in tries if _reaches(plane, aw)), None)


def _pairs_near(pair: Pair, aw: float) -> Iterator[Pair]:
    """Tooth numbers of about the same ratio whose reference centre distance is near `aw`."""
    total = math.floor(2 * aw * math.cos(pair.beta) / pair.m + 1e-9)
    for teeth in (total, total - 1, total - 2, total + 1):
        z1 = round(teeth / (1 + pair.u))
        if min(z1, teeth - z1) >= MIN_TEETH and max(z1, teeth - z1) <= MAX_TEETH:
            yield replace(pair, z1=z1, z2=teeth - z1)


def _other_pair(plane: Domain) -> str:
    """More teeth at the same ratio, or a lower limit, for an empty region."""
    pair, remedies = plane.pair, []
    fewest = round(min(pair.z1, pair.z2))
    for more in (1, 2, 3, 4, 6, 8, 12, 20, 40, 100):
        z1, z2 = (wheel_teeth(fewest + more, z / fewest) for z in (pair.z1, pair.z2))
        if max(z1, z2) <= MAX_TEETH and not replace(plane, pair=replace(pair, z1=z1, z2=z2)).is_empty:
            remedies.append(f"z1 = {z1} and z2 = {z2} would work.")
            break
    point = replace(plane, ignored={"contact_ratio"}).best(lambda pair: pair.eps_alpha)
    if point is not None and (eps := math.floor(pair_at(pair, point).eps_alpha * 100) / 100) >= 0.1:
        warning = ", though below 1 the teeth lose contact" if eps < 1 and not pair.beta else ""
        remedies.append(f"With these teeth, min_eps = {eps:g} in [design] would work{warning}.")
    remedies = remedies or ["Use a rack nearer to the standard one, or lower min_sa1 and min_sa2 in [design]."]
    return " ".join([*remedies, "Or type x1 and x2 to have the pair drawn with its failed checks."])
