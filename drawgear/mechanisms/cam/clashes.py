"""Mistakes between the keys of [cam], and figures that look typed in the wrong unit."""

import math
from collections.abc import Iterator

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed, Message, message
from drawgear.mechanisms.cam.schema import DISCS, DRUMS, FLAT_FACES, FORCE_CLOSURES, PER_RISE, ROCKERS, CamTable

MAX_SWING = 90.0
MAX_RISES = 6
LEAST_STROKE = 0.1
LEAST_PHASE = 1.0
_TURN = 360
_ROUNDING = 1e-9  # of a sum of typed angles
_RADIAN_TURN = 6.4  # 2π, and what rounding each phase may add
_BY_ANGLE = ("pointed", "roller", "mushroom", "rocker")

# The keys that only some followers take, and those that only some shapes do.
FOLLOWERS_TAKING = {
    "max_pressure_angle": _BY_ANGLE,
    "max_fall_pressure_angle": _BY_ANGLE,
    "offset": ("pointed", "roller", "mushroom", "flat"),
    "roller": ("roller", "mushroom", "rocker"),
    "arm": ROCKERS,
    "pivot_distance": ROCKERS,
    "rocker_rotation": ROCKERS,
}
SHAPES_TAKING = {
    "offset": DISCS,
    "pivot_distance": ("disc",),
    "r0": DISCS,
    "base_radius": DISCS,
    "shaft": (*DISCS, *DRUMS),
    "radius": DRUMS,
    "length": ("sliding", "conoid"),
    "guide_angle": ("cone", "hyperboloid"),
    "end_stroke": ("conoid",),
}
FOLLOWERS_OF_SHAPE = {"sliding": _BY_ANGLE, "conoid": ("pointed", "roller")} | dict.fromkeys(DRUMS, ("roller",))
_CLOSURES_OF_SHAPE = {"sliding": (*FORCE_CLOSURES, "groove"), "conoid": FORCE_CLOSURES} | dict.fromkeys(
    DRUMS, ("groove",)
)
_FOLLOWERS_OF_CLOSURE = {"two-disc": ("roller", "flat", "rocker"), "diametral": ("roller", "flat")}


def clashes(cam: CamTable) -> Iterator[Problem]:
    yield from _idle_keys(cam)
    yield from _follower_problems(cam)
    yield from _closure_problems(cam)
    if uneven := list(_list_problems(cam)):
        yield from uneven
        return
    yield from _size_problems(cam)
    yield from _law_problems(cam)


def unit_doubts(cam: CamTable) -> Iterator[Message]:
    """Such a cam is built as typed, since it may be meant."""
    stroke = max(cam.listed("stroke"))
    if cam.is_rocker and stroke < math.pi / 2:
        yield message("cam.swing_in_radians", keys=["cam.stroke"], typed=stroke, meant=math.degrees(stroke))
    elif stroke < 1:
        yield message("cam.stroke_in_metres", keys=["cam.stroke"], typed=stroke, meant=1000 * stroke)
    phases = [angle for name in ("rise", "dwell", "fall") for angle in cam.listed(name)]
    if sum(phases) <= _RADIAN_TURN:
        meant = Listed(tuple(f"{math.degrees(angle):.1f}°" for angle in phases))
        yield message("cam.phases_in_radians", keys=["cam.rise", "cam.dwell", "cam.fall"], meant=meant)


def _idle_keys(cam: CamTable) -> Iterator[Problem]:
    for name in dict.fromkeys([*FOLLOWERS_TAKING, *SHAPES_TAKING]):
        if getattr(cam, name) is None:
            continue
        followers = FOLLOWERS_TAKING.get(name, (cam.follower,))
        shapes = SHAPES_TAKING.get(name, (cam.shape,))
        if cam.follower not in followers:
            yield problem(
                f"cam.{name}",
                "schema.cam.not_for_follower",
                keys=["cam.follower"],
                follower=cam.follower,
                followers=Listed(followers, ","),
            )
        elif cam.shape not in shapes:
            yield problem(
                f"cam.{name}",
                "schema.cam.not_for_shape",
                keys=["cam.shape"],
                shape=cam.shape,
                shapes=Listed(shapes, ","),
            )
    if cam.r0 and cam.base_radius:
        yield problem("cam.base_radius", "schema.cam.two_radii", keys=["cam.r0"])


def _follower_problems(cam: CamTable) -> Iterator[Problem]:
    keys = ["cam.follower"]
    if cam.follower == "rocker" and cam.arm is None:
        yield problem("cam.arm", "schema.cam.no_arm", keys=keys)
    followers = FOLLOWERS_OF_SHAPE.get(cam.shape, (cam.follower,))
    if cam.follower not in followers:
        yield _unfit("follower", "shape", cam.shape, followers)


def _closure_problems(cam: CamTable) -> Iterator[Problem]:
    closures = _CLOSURES_OF_SHAPE.get(cam.shape, (cam.closure,))
    followers = _FOLLOWERS_OF_CLOSURE.get(cam.closure, (cam.follower,))
    keys = ["cam.closure"]
    if cam.closure not in closures:
        yield _unfit("closure", "shape", cam.shape, closures)
    elif cam.follower not in followers:
        yield _unfit("follower", "closure", cam.closure, followers)
    elif cam.closure == "groove" and cam.follower not in ("roller", "rocker") and cam.shape not in DRUMS:
        yield problem("cam.closure", "schema.cam.not_in_groove", keys=["cam.follower"], follower=cam.follower)
    elif cam.closure == "diametral" and cam.follower == "roller" and cam.offset:
        yield problem("cam.offset", "schema.cam.diametral_offset", keys=keys)
    if cam.mass and not cam.is_force_closed:
        yield problem("cam.mass", "schema.cam.spring_in_groove", keys=[*keys, "cam.shape"])
    if cam.fluid_pressure and (cam.closure != "fluid" or not cam.mass):
        yield problem("cam.fluid_pressure", "schema.cam.no_fluid", keys=[*keys, "cam.mass"])


def _unfit(name: str, other: str, value: str, allowed: tuple[str, ...]) -> Problem:
    words = Listed(tuple(f'"{word}"' for word in allowed), "or")
    return problem(f"cam.{name}", "schema.cam.unfit", keys=[f"cam.{other}"], other=other, value=value, allowed=words)


def _list_problems(cam: CamTable) -> Iterator[Problem]:
    keys = [f"cam.{name}" for name in PER_RISE]
    for name in (*PER_RISE, "near_dwell"):
        count = len(cam.listed(name))
        last_left_out = name == "near_dwell" and count == cam.rises - 1
        if count > MAX_RISES:
            yield problem(f"cam.{name}", "schema.cam.many_rises", most=MAX_RISES)
        elif count not in (0, 1, cam.rises) and not last_left_out:
            yield problem(f"cam.{name}", "schema.cam.uneven_lists", keys=keys, count=count, rises=cam.rises)


def _size_problems(cam: CamTable) -> Iterator[Problem]:
    stroke = min(cam.listed("stroke"))
    if stroke < LEAST_STROKE and cam.is_rocker:
        yield problem("cam.stroke", "schema.cam.tiny_angle", least=LEAST_STROKE, meant=math.degrees(stroke))
    elif stroke < LEAST_STROKE:
        yield problem("cam.stroke", "schema.cam.tiny_stroke", least=LEAST_STROKE, meant=1000 * stroke)
    if cam.is_rocker and _highest(cam) > MAX_SWING:
        yield problem("cam.stroke", "schema.cam.wide_swing", keys=["cam.follower"], most=MAX_SWING)
    for name in ("rise", "fall"):
        if short := [angle for angle in cam.listed(name) if 0 < angle < LEAST_PHASE]:
            yield problem(f"cam.{name}", "schema.cam.tiny_angle", least=LEAST_PHASE, meant=math.degrees(short[0]))
    if not cam.each("fall")[-1]:
        yield problem("cam.fall", "schema.cam.no_fall")
    total = sum(sum(cam.each(name)) for name in ("rise", "dwell", "fall"))
    keys = ["cam.rise", "cam.dwell"]
    if total > _TURN + _ROUNDING:
        yield problem("cam.fall", "schema.cam.over_turn", keys=keys, total=total, excess=total - _TURN)
    elif cam.near_dwell is not None:
        typed = cam.each("near_dwell")
        between = sum(typed[: cam.rises - 1])
        closes = len(cam.listed("near_dwell")) < cam.rises or math.isclose(total + sum(typed), _TURN, abs_tol=0.01)
        if total + between > _TURN + _ROUNDING or not closes:
            yield problem("cam.near_dwell", "schema.cam.open_turn", keys=[*keys, "cam.fall"], rest=_TURN - total)


def _highest(cam: CamTable) -> float:
    """A rise with no fall after it is added to by the next."""
    level = 0.0
    highest = 0.0
    for stroke, fall in zip(cam.each("stroke"), cam.each("fall"), strict=True):
        highest = max(highest, level + stroke)
        level = 0.0 if fall else level + stroke
    return highest


def _law_problems(cam: CamTable) -> Iterator[Problem]:
    if cam.law is None:
        yield problem("cam.law", "schema.cam.no_law", keys=["cam.acceleration"], laws=message("schema.cam.laws"))
        return
    keys = ["cam.law", "cam.fall_law"]
    laws = {*cam.listed("law"), *cam.listed("fall_law")}
    if "diagram" in laws and not cam.acceleration:
        yield problem("cam.acceleration", "schema.cam.no_diagram", keys=keys)
    if cam.acceleration and "diagram" not in laws:
        yield problem("cam.acceleration", "schema.cam.idle_diagram", keys=keys)
    if cam.acceleration_ratio and laws <= {"uniform", "diagram"}:
        yield problem("cam.acceleration_ratio", "schema.cam.idle_ratio", keys=keys)
    for name in ("law", "fall_law"):
        if "uniform" not in cam.listed(name):
            continue
        if cam.follower in FLAT_FACES:
            yield problem(f"cam.{name}", "schema.cam.uniform_flat", keys=["cam.follower"])
        elif cam.is_force_closed and (cam.mass or (cam.n and cam.closure == "weight")):
            yield problem(f"cam.{name}", "schema.cam.uniform_spring", keys=["cam.closure"])
