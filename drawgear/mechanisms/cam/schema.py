"""The [cam] table."""

from collections.abc import Iterator
from dataclasses import dataclass

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.keys import key

FOLLOWERS = ("pointed", "roller", "mushroom", "flat", "rocker")
LAWS = ("uniform", "parabolic", "harmonic", "cycloidal", "cubic", "polynomial")
SENSES = ("ccw", "cw")
MAX_RADIUS = 5000.0
MAX_SWING = 90.0
_TURN = 360
_ROUNDING = 1e-9  # of a sum of typed angles

# The keys that only some followers take.
_TAKEN_BY = {
    "max_pressure_angle": ("pointed", "roller", "mushroom", "rocker"),
    "offset": ("pointed", "roller", "mushroom", "flat"),
    "roller": ("roller", "mushroom", "rocker"),
    "arm": ("rocker",),
    "pivot_distance": ("rocker",),
    "rocker_rotation": ("rocker",),
}


@dataclass(frozen=True, kw_only=True)
class CamTable:
    follower: str = key(choices=FOLLOWERS, essential=True, defines=True)
    stroke: float = key(unit="mm", unit_when=("follower", "rocker", "°"), low=0.1, high=1000, essential=True)
    rise: float = key(unit="°", low=1, high=360, essential=True)
    dwell: float = key(unit="°", low=0, high=360, essential=True)
    fall: float = key(unit="°", low=1, high=360, essential=True)
    law: str = key(choices=LAWS, essential=True)
    fall_law: str | None = key(None, choices=LAWS)
    max_pressure_angle: float | None = key(None, unit="°", low=5, high=80)
    offset: float | str | None = key(None, unit="mm", low=-1000, high=1000, choices=("auto",))
    arm: float | None = key(None, unit="mm", low=1, high=MAX_RADIUS)
    pivot_distance: float | None = key(None, unit="mm", low=1, high=MAX_RADIUS)
    r0: float | None = key(None, unit="mm", low=0.1, high=MAX_RADIUS)
    roller: float | None = key(None, unit="mm", low=0.01, high=1000)
    rotation: str = key("ccw", choices=SENSES)
    rocker_rotation: str | None = key(None, choices=SENSES)
    closure: str = key("spring", choices=("spring", "groove"))
    n: float | None = key(None, unit="rpm", low=0.1, high=1e5, shapes=False)
    mass: float | None = key(None, unit="kg", low=0.001, high=1e5, shapes=False)


@dataclass(frozen=True, kw_only=True)
class CamVariant(Variant):
    cam: CamTable

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from _follower_problems(self.cam)
        yield from _motion_problems(self.cam)
        yield from _spring_problems(self.cam)


def _follower_problems(cam: CamTable) -> Iterator[Problem]:
    keys = ["cam.follower"]
    for name, followers in _TAKEN_BY.items():
        if getattr(cam, name) is not None and cam.follower not in followers:
            yield problem(
                f"cam.{name}",
                "schema.cam.not_for_follower",
                keys=keys,
                follower=cam.follower,
                followers=Listed(followers, ","),
            )
    if cam.follower == "rocker" and cam.arm is None:
        yield problem("cam.arm", "schema.cam.no_arm", keys=keys)
    if cam.follower == "rocker" and cam.stroke > MAX_SWING:
        yield problem("cam.stroke", "schema.cam.wide_swing", keys=keys, most=MAX_SWING)
    if cam.closure == "groove" and cam.follower not in ("roller", "rocker"):
        yield problem("cam.closure", "schema.cam.not_in_groove", keys=keys, follower=cam.follower)


def _motion_problems(cam: CamTable) -> Iterator[Problem]:
    total = cam.rise + cam.dwell + cam.fall
    if total > _TURN + _ROUNDING:
        keys = ["cam.rise", "cam.dwell"]
        yield problem("cam.fall", "schema.cam.over_turn", keys=keys, total=total, excess=total - _TURN)
    for name in ("law", "fall_law"):
        if getattr(cam, name) != "uniform":
            continue
        if cam.follower == "flat":
            yield problem(f"cam.{name}", "schema.cam.uniform_flat", keys=["cam.follower"])
        elif cam.closure == "spring" and (cam.n is not None or cam.mass is not None):
            yield problem(f"cam.{name}", "schema.cam.uniform_spring", keys=["cam.closure"])


def _spring_problems(cam: CamTable) -> Iterator[Problem]:
    given = [name for name in ("n", "mass") if getattr(cam, name) is not None]
    if cam.closure == "groove":
        for name in given:
            yield problem(f"cam.{name}", "schema.cam.spring_in_groove", keys=["cam.closure"])
    elif len(given) == 1:
        other = "mass" if given == ["n"] else "n"
        keys = [f"cam.{other}", "cam.closure"]
        yield problem(f"cam.{given[0]}", "schema.cam.half_spring", keys=keys, other=other)


VARIANT = CamVariant
