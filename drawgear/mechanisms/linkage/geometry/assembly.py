"""Whether the crank turns fully, and how well each group passes the force on."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.messages import Listed, Message, message
from drawgear.core.numeric import Flags, Floats
from drawgear.mechanisms.linkage.geometry.model import Group, Hinge, Lever, Slider, Slot, Yoke
from drawgear.mechanisms.linkage.geometry.motion import Motion

GRID = np.linspace(0, math.tau, 3600, endpoint=False)
# A group this near to its limit has no definite motion, and could change its branch between two angles of the grid.
_LEAST_RESERVE = 1e-5  # as a share of its length
_LEAST_REACH = 5e-3  # of a block from its lever's pivot, as a share of the greatest
_LEAST_CROSSING = math.sin(math.radians(2))  # of a slot and a guide


def span(group: Hinge | Slider | Lever, motion: Motion) -> Floats:
    """What the group has to bridge: between its outer hinges, or from its pin to the guide."""
    points = motion.points
    if isinstance(group, Hinge):
        return np.abs(points[group.second].value - points[group.first].value)
    if isinstance(group, Lever):
        return np.abs(points[group.block].value - points[group.pivot].value)
    return np.abs(((points[group.pin].value - group.guide.through) / group.guide.direction).imag)


def pressure_angle(group: Group, motion: Motion) -> Floats:
    """Between the force on the driven link and the way its point moves, without friction; 0 to π/2."""
    first, second = (motion.angles[link].value for link in group.links)
    between = np.arcsin(np.abs(np.sin(first - second)))
    if isinstance(group, Slider | Lever):
        return between
    return math.pi / 2 - between


def require_full_turn(whole: Motion, keys: Mapping[str, Sequence[str]]) -> None:
    """Refuses the first group that fails. `keys` has, by point, the typed keys that size it."""
    for group in whole.chain.groups:
        if error := _failure(group, whole, keys[group.name]):
            raise error


def _failure(group: Group, whole: Motion, keys: Sequence[str]) -> DrawgearError | None:
    fails = _fails(group, whole)
    if not fails.any():
        return None
    key = keys[0]
    sizes = Listed(tuple(one.partition(".")[2] for one in keys), "or")
    change = message("linkage.change_point", point=group.name)
    if key.startswith("linkage."):
        change = message("linkage.change_sizes", sizes=sizes)
    common = {"point": group.name, "angles": _angles(fails), "change": change}
    if isinstance(group, Slot | Yoke):
        return refusal(key, "linkage.parallel_slot", keys=keys, **common)
    if isinstance(group, Lever):
        return refusal(key, "linkage.block_on_pivot", keys=keys, block=group.block, pivot=group.pivot, **common)
    spans = span(group, whole)
    most = float(spans.max())
    if isinstance(group, Slider):
        return refusal(
            key, "linkage.guide_out_of_reach", keys=keys, pin=group.pin, length=group.length, most=most, **common
        )
    return refusal(
        key,
        "linkage.links_do_not_meet",
        keys=keys,
        first=group.first,
        second=group.second,
        least=float(spans.min()),
        most=most,
        folded=abs(group.lengths[0] - group.lengths[1]),
        stretched=sum(group.lengths),
        **common,
    )


def _fails(group: Group, whole: Motion) -> Flags:
    if isinstance(group, Slot | Yoke):
        return np.abs(np.sin(whole.angles[group.links[0]].value - group.guide.angle)) < _LEAST_CROSSING
    spans = span(group, whole)
    if isinstance(group, Lever):
        return spans <= _LEAST_REACH * spans.max()
    if isinstance(group, Slider):
        return spans > group.length * (1 - _LEAST_RESERVE)
    stretched = sum(group.lengths)
    folded = abs(group.lengths[0] - group.lengths[1])
    reserve = _LEAST_RESERVE * stretched
    too_near = max(folded + reserve, _LEAST_REACH * float(spans.max()))
    return (spans > stretched - reserve) | (spans < too_near)


def _angles(fails: Flags) -> Message:
    if fails.all():
        return message("linkage.at_any_angle")
    firsts = np.flatnonzero(fails & ~np.roll(fails, 1))
    lasts = np.flatnonzero(fails & ~np.roll(fails, -1))
    if lasts[0] < firsts[0]:  # a range runs through 0°
        lasts = np.roll(lasts, -1)
    ranges = []
    for first, last in zip(np.degrees(GRID[firsts]), np.degrees(GRID[lasts]), strict=True):
        width = (last - first) % 360
        if width < 2:
            ranges.append(message("linkage.near_angle", angle=round(first + width / 2) % 360))
        else:
            ranges.append(message("linkage.angle_range", first=float(first), last=float(last)))
    return message("linkage.at_angles", ranges=Listed(tuple(ranges)))
