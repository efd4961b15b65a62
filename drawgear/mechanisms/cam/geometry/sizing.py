"""Synthesis of a disc cam: from the [cam] table to the sizes that pass the checks."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from drawgear.core.errors import DrawgearError, refusal
from drawgear.mechanisms.cam.geometry.centre import Placing, within_reach
from drawgear.mechanisms.cam.geometry.common import ROLLER_OF_R0, hub_radius, pressure_limits, round_down, round_up
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.disc import Disc
from drawgear.mechanisms.cam.geometry.flat_sizing import flat_rocker, flat_slider
from drawgear.mechanisms.cam.geometry.guide import Guide
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE, Motion, States
from drawgear.mechanisms.cam.geometry.region import Region
from drawgear.mechanisms.cam.geometry.search import Search
from drawgear.mechanisms.cam.schema import CamTable

R0_OF_ROLLER = 1.1  # a chosen r0 is at least this, or a typed roller would leave no cam
_ROLLERS_TRIED = 24  # on a typed base radius
_ROLLER_STEP = 0.93

Option = tuple[Placing, complex | None]  # with the centre of its least cam


def design_cam(cam: CamTable) -> CamDesign:
    if cam.closure == "diametral":
        _require_halves(cam)
    if cam.follower == "flat":
        return flat_slider(cam)
    if cam.follower == "flat-rocker":
        return flat_rocker(cam)
    motion = Motion.given(cam, cam.arm or 0.0)
    if cam.end_stroke and cam.end_stroke >= motion.h:
        raise refusal("cam.end_stroke", "cam.end_stroke_too_long", keys=["cam.stroke"], stroke=motion.h)
    options = _options(cam, motion)
    if not cam.base_radius:
        return _sized(cam, motion, options, cam.r0, cam.roller)
    if cam.roller or cam.follower == "pointed":
        return _sized(cam, motion, options, cam.base_radius + (cam.roller or 0), cam.roller)
    return _on_base_radius(cam, motion, options, cam.base_radius)


def _require_halves(cam: CamTable) -> None:
    """Both contacts stay on one disc only if s(φ) + s(φ + 180°) = h."""
    motion = Motion.given(cam)
    half = np.linspace(0, math.pi, 721)
    gap = float(np.abs(motion.at(half).s + motion.at(half + math.pi).s - motion.h).max())
    if gap > 1e-6 * motion.h:
        keys = ["cam.rise", "cam.dwell", "cam.fall", "cam.law", "cam.fall_law"]
        raise refusal("cam.closure", "cam.not_diametral", keys=keys, gap=gap)


def _options(cam: CamTable, motion: Motion) -> list[Option]:
    """One for each sense that a rocker may turn in."""
    limits = pressure_limits(cam)
    bound = motion.turn[np.isin(motion.turn.phase, list(limits))]
    if cam.closure == "two-disc":  # the second disc's angle is the first one's with h − s for s
        bound = States.joined([bound, replace(bound, s=motion.h - bound.s)])
    guides = [Guide()]
    lateral = None if isinstance(cam.offset, str) else cam.offset or 0.0
    if cam.arm:
        guides = [Guide(cam.arm, -1), Guide(cam.arm, 1)]
        if cam.rocker_rotation:
            guides = [Guide(cam.arm, 1 if cam.rocker_rotation == cam.rotation else -1)]
        lateral = cam.pivot_distance
    placings = [Placing(Region(guide, bound, limits[RISE], limits.get(FALL)), lateral) for guide in guides]
    return [(placing, placing.least()) for placing in placings]


def _sized(cam: CamTable, motion: Motion, options: list[Option], r0: float | None, roller: float | None) -> CamDesign:
    """The cam that the pressure angle asks for; if that fails a check, the least one that passes them all."""
    plain = _by_pressure_angle(cam, motion, _smallest(motion, options, r0), r0, roller)
    if plain.is_sound:
        return plain
    # A free roller gives way to the shaft only where the cam cannot grow instead.
    for yields in (True,) if r0 or roller or not cam.shaft else (False, True):
        found = [_searched(cam, motion, option, r0, roller, yields) for option in options]
        if any(found):
            return min(filter(None, found), key=lambda design: (design.sweeps_pivot, design.disc.r0))
    return plain


def _searched(
    cam: CamTable, motion: Motion, option: Option, r0: float | None, roller: float | None, yields: bool
) -> CamDesign | None:
    placing, least = option
    if least is None:
        return None

    def made(centre: complex) -> CamDesign:
        return replace(_assembled(cam, motion, option, centre, roller, yields=yields), adjusted=True)

    search = Search(placing, made, roller or 0.0)
    if r0:
        return search.at(r0)
    return search.least_from(max(abs(least), (roller or 0) / ROLLER_OF_R0, hub_radius(cam) + (roller or 0)))


def _on_base_radius(cam: CamTable, motion: Motion, options: list[Option], base: float) -> CamDesign:
    """The largest roller that passes: it also gives the largest pitch curve, and so the least pressure angle."""
    tried = []
    refused = None
    for roller in _rollers(base * ROLLER_OF_R0 / (1 - ROLLER_OF_R0)):
        try:
            design = _sized(cam, motion, options, round(base + roller, 9), roller)
        except DrawgearError as error:
            refused = refused or error
            continue
        if design.is_sound and roller <= design.largest_roller + 1e-9:
            return design
        tried.append(design)
        too_small = all(least is None or abs(least) > design.disc.r0 for _, least in options)
        if roller <= design.largest_roller and (too_small or base < hub_radius(cam)):
            break
    if refused and not tried:
        raise refused
    return min(tried, key=lambda design: sum(not check.passed for check in design.checks))


def _rollers(largest: float) -> Iterator[float]:
    roller = round_down(largest)
    for count in range(_ROLLERS_TRIED):
        yield roller
        roller = round_down(roller * _ROLLER_STEP ** (1 + count // 6))


def _by_pressure_angle(
    cam: CamTable, motion: Motion, option: Option, r0: float | None, roller: float | None
) -> CamDesign:
    placing, least = option
    fixed = bool(r0)
    if not r0 and least is None:
        limit = math.degrees(placing.region.limit)
        keys = ("cam.stroke", "cam.rise", "cam.fall", "cam.max_pressure_angle", "cam.max_fall_pressure_angle")
        if cam.pivot_distance:
            raise refusal("cam.pivot_distance", "cam.no_centre_at_distance", keys=keys, limit=limit)
        raise refusal("cam.stroke", "cam.no_centre", keys=keys, limit=limit)
    if not r0:
        r0 = max(placing.rounded_radius(within_reach(abs(least or 0))), round_up(R0_OF_ROLLER * (roller or 0)))
    if roller and roller >= r0:
        largest = ROLLER_OF_R0 * r0
        raise refusal("cam.roller", "cam.roller_covers_axis", keys=["cam.r0"], r0=r0, largest=largest)
    return _assembled(cam, motion, option, placing.at(r0), roller, yields=fixed)


def _assembled(
    cam: CamTable, motion: Motion, option: Option, centre: complex, roller: float | None, *, yields: bool
) -> CamDesign:
    """A free roller that `yields` is made small enough to leave room for the shaft."""
    placing, least = option
    disc = Disc(motion, placing.region.guide, centre, groove=cam.closure == "groove")
    offset = 0.0 if cam.arm else placing.lateral_of(centre) + 0.0
    design = CamDesign(cam, disc, placing.region, least, offset)
    if cam.follower == "pointed":
        return design
    largest = design.largest_roller
    beside_hub = disc.r0 - hub_radius(cam)
    if yields and beside_hub > 0:
        largest = min(largest, beside_hub)
    return replace(design, disc=replace(disc, roller=roller or round_down(largest)))


def _smallest(motion: Motion, options: list[Option], r0: float | None) -> Option:
    """A rocker whose sense is free takes the one that keeps the limit, then clears its pivot, then has the smaller
    cam, or with a typed r0 the smaller pressure angle."""

    def drawback(option: Option) -> tuple[bool, bool, float]:
        placing, least = option
        centre = placing.at(r0) if r0 else least
        if centre is None:
            return True, True, 0.0
        disc = Disc(motion, placing.region.guide, centre)
        region = placing.region
        size = float(region.worst_angle(centre)) if r0 else disc.r0
        too_steep = bool(r0) and not region.allows(centre)
        return too_steep, disc.r_max >= disc.pivot_distance, round(size, 5)

    return min(options, key=drawback) if len(options) > 1 else options[0]
