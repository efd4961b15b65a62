"""The [cam] table."""

from collections.abc import Iterator
from dataclasses import dataclass

from drawgear.core.errors import Problem
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.keys import key

FOLLOWERS = ("pointed", "roller", "mushroom", "flat", "rocker")
LAWS = ("uniform", "parabolic", "harmonic", "cycloidal", "cubic", "polynomial")
SENSES = ("ccw", "cw")
MAX_RADIUS = 5000.0
MAX_SWING = 90.0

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
    follower: str = key(meaning="kind of follower", choices=FOLLOWERS)
    stroke: float = key(
        meaning="travel of the follower, or swing of a rocker",
        unit="mm",
        unit_when=("follower", "rocker", "°"),
        low=0.1,
        high=1000,
    )
    rise: float = key(meaning="phase angle of the rise", unit="°", low=1, high=360)
    dwell: float = key(meaning="phase angle of the far dwell", unit="°", low=0, high=360)
    fall: float = key(meaning="phase angle of the fall", unit="°", low=1, high=360)
    law: str = key(meaning="law of motion", choices=LAWS)
    fall_law: str | None = key(None, meaning="law of the fall", choices=LAWS, default_text="as law")
    max_pressure_angle: float | None = key(
        None, meaning="limit of the pressure angle", unit="°", low=5, high=80, default_text="30; 45 for a rocker"
    )
    offset: float | str | None = key(
        None,
        meaning="offset of a sliding follower, positive on the side that eases the rise",
        unit="mm",
        low=-1000,
        high=1000,
        choices=("auto",),
        default_text="0",
    )
    arm: float | None = key(None, meaning="length of the rocker", unit="mm", low=1, high=MAX_RADIUS)
    pivot_distance: float | None = key(
        None,
        meaning="from the cam's axis to the rocker's pivot",
        unit="mm",
        low=1,
        high=MAX_RADIUS,
        default_text="chosen",
    )
    r0: float | None = key(
        None, meaning="least radius of the pitch curve", unit="mm", low=0.1, high=MAX_RADIUS, default_text="chosen"
    )
    roller: float | None = key(
        None, meaning="radius of the roller or the mushroom head", unit="mm", low=0.01, high=1000, default_text="chosen"
    )
    rotation: str = key("ccw", meaning="the cam turns anticlockwise or clockwise", choices=SENSES)
    rocker_rotation: str | None = key(
        None, meaning="how the rocker turns on the rise", choices=SENSES, default_text="whichever gives the smaller cam"
    )
    closure: str = key("spring", meaning="what keeps the follower on the cam", choices=("spring", "groove"))
    n: float | None = key(None, meaning="speed of the cam, for the spring", unit="rpm", low=0.1, high=1e5)
    mass: float | None = key(
        None, meaning="mass of the follower; a rocker's, reduced to its roller", unit="kg", low=0.001, high=1e5
    )


@dataclass(frozen=True, kw_only=True)
class CamVariant(Variant):
    cam: CamTable

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from _follower_problems(self.cam)
        yield from _motion_problems(self.cam)
        yield from _spring_problems(self.cam)


def _follower_problems(cam: CamTable) -> Iterator[Problem]:
    for name, followers in _TAKEN_BY.items():
        if getattr(cam, name) is not None and cam.follower not in followers:
            remedy = f"Remove it, or choose a follower that takes it: {', '.join(followers)}."
            yield Problem(f'has no effect with follower = "{cam.follower}"', remedy, f"cam.{name}")
    if cam.follower == "rocker" and cam.arm is None:
        yield Problem("a rocker needs the length of its arm", "Add it in mm, as arm = 100.", "cam.arm")
    if cam.follower == "rocker" and cam.stroke > MAX_SWING:
        remedy = f"A rocker's stroke is in degrees: give at most {MAX_SWING:g}."
        yield Problem("the swing is too wide for a disc cam", remedy, "cam.stroke")
    if cam.closure == "groove" and cam.follower not in ("roller", "rocker"):
        remedy = 'Choose follower = "roller" or "rocker", or closure = "spring".'
        yield Problem(f"a {cam.follower} follower cannot run in a groove", remedy, "cam.closure")


def _motion_problems(cam: CamTable) -> Iterator[Problem]:
    total = cam.rise + cam.dwell + cam.fall
    if total > 360 + 1e-9:
        cause = f"the phases rise + dwell + fall add up to {total:g}°, more than one turn of 360°"
        yield Problem(cause, f"Shorten them by {total - 360:g}° in all.", "cam.fall")
    for name in ("law", "fall_law"):
        if getattr(cam, name) != "uniform":
            continue
        if cam.follower == "flat":
            cause = "the uniform law changes speed in jumps, which no convex cam can give a flat follower"
            yield Problem(cause, "Choose another law or another follower.", f"cam.{name}")
        elif cam.closure == "spring" and (cam.n is not None or cam.mass is not None):
            cause = "the uniform law has shocks of unbounded acceleration, so no spring keeps the follower in contact"
            yield Problem(cause, "Choose another law, or remove n and mass.", f"cam.{name}")


def _spring_problems(cam: CamTable) -> Iterator[Problem]:
    given = [name for name in ("n", "mass") if getattr(cam, name) is not None]
    if cam.closure == "groove":
        for name in given:
            yield Problem(
                "has no effect: a groove needs no spring", 'Remove it, or set closure = "spring".', f"cam.{name}"
            )
    elif len(given) == 1:
        other = "mass" if given == ["n"] else "n"
        yield Problem(
            "the spring is found from n and mass together", f"Add {other}, or remove this key.", f"cam.{given[0]}"
        )


VARIANT = CamVariant
