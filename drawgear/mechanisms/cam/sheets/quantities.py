"""The cam's given data and results by name, which the sheet and the note's formulas share."""

import math
from functools import cached_property
from typing import Any, NamedTuple

from drawgear.core.wording import Words
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.drum import Drum
from drawgear.mechanisms.cam.geometry.holding import Fluid, Spring
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE, Phase
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign

PHASES = ("rise", "dwell", "fall", "near_dwell")
TRUE_ACCELERATION = "cam.unit.m_per_s2"


class Quantity(NamedTuple):
    """An angle is in radians, with the unit "deg"."""

    symbol: str
    value: float
    unit: str
    meaning: str

    def number(self, words: Words) -> str:
        """To two decimals, or to three significant digits if it is below 1."""
        if self.unit == "deg":
            return words.angle(self.value, 2)
        size = abs(self.value)
        return words.short(self.value, 2 - math.floor(math.log10(size)) if 1e-6 < size < 1 else 2)

    def unit_word(self, words: Words) -> str:
        """Degrees are written with the number."""
        if self.unit in ("", "deg"):
            return ""
        return words(self.unit if "." in self.unit else f"unit.{self.unit}")

    def stated(self, words: Words) -> str:
        return f"{self.symbol} = {self.number(words)}"

    def dimension(self, words: Words) -> str:
        """A drawing shows a side, so its dimensions have no sign."""
        return self._replace(value=abs(self.value)).stated(words)


def indexed(symbol: str, index: int | str) -> str:
    """
    >>> indexed("φ_[r]", 2), indexed("h", 1)
    ('φ_[r2]', 'h_[1]')
    """
    return f"{symbol[:-1]}{index}]" if symbol.endswith("]") else f"{symbol}_[{index}]"


def phase_angle(design: Design, words: Words, phase: Phase) -> Quantity:
    name = PHASES[phase.kind]
    symbol = words(f"cam.symbol.{name}")
    if design.motion.rises > 1:
        symbol = indexed(symbol, phase.lobe + 1)
    return Quantity(symbol, phase.span, "deg", words(f"cam.meaning.{name}"))


class _Found(dict[str, Quantity]):
    def __init__(self, words: Words) -> None:
        self.words = words

    def add(self, name: str, symbol: str, value: float | None, unit: str = "mm", meaning: str = "") -> None:
        """Unless the cam has no such figure."""
        if value is not None and math.isfinite(value):
            symbol = symbol or self.words(f"cam.symbol.{name}")
            self[name] = Quantity(symbol, value, unit, self.words(f"cam.meaning.{meaning or name}"))


def quantities(design: Design, words: Words) -> dict[str, Quantity]:
    """Those that this cam has, in the order of the table. With several rises the phases are left out."""
    given = design.given
    motion = design.motion
    found = _Found(words)
    if design.is_rocker:
        found.add("swing", "ψ_[max]", motion.h / design.arm, "deg")
        found.add("arm", "l", design.arm)
    travel = {"rocker": "arc", "flat-rocker": "end_arc"}.get(given.follower, "stroke")
    found.add("stroke", "h", motion.h, meaning=travel)
    if motion.rises == 1:
        found.update({PHASES[phase.kind]: phase_angle(design, words, phase) for phase in motion.every_phase})
    found.add("acceleration_ratio", "ν", given.acceleration_ratio, "")
    found.add("limit", "", design.limits.get(RISE), "deg")
    if given.max_fall_pressure_angle:
        found.add("fall_limit", "", design.limits[FALL], "deg")
    found.add("n", "n", given.n, "rpm", "cycles" if given.shape == "sliding" else "")
    mass = {"rocker": "reduced_mass", "flat-rocker": "end_mass"}.get(given.follower, "mass")
    found.add("mass", "m", given.mass, "kg", mass)
    found.add("shaft", "d", given.shaft)
    if isinstance(design, CamDesign):
        _disc(found, design)
    elif isinstance(design, TrackDesign):
        _track(found, design)
    if design.limits:
        found.add("theta_rise", "", design.pressure_angle_max(RISE), "deg")
        found.add("theta_fall", "", design.pressure_angle_max(FALL), "deg")
    found.add("v_max", "v_[max]", design.v_max, "m_per_s")
    found.add("a_max", "a_[max]", design.a_max, TRUE_ACCELERATION)
    _holding(found, design)
    return found


def _roller(found: _Found, design: Design, radius: float) -> None:
    found.add("roller", "", radius or None, meaning="head" if design.given.follower == "mushroom" else "")


def _disc(found: _Found, design: CamDesign) -> None:
    disc = design.disc
    given = design.given
    found.add("r0_min", "r_[0 min]", design.r0_min)
    found.add("r0", "r_[0]", disc.r0)
    if disc.roller and (given.base_radius or given.shaft):
        found.add("base_radius", "R_[0]", design.base_radius)
    if design.is_rocker:
        found.add("pivot_distance", "a", disc.pivot_distance)
        found.add("psi0", "ψ_[0]", disc.psi0, "deg")
    else:
        found.add("offset", "e", design.offset)
    _roller(found, design, disc.roller)
    found.add("rho_min", "ρ_[min]", disc.rho_min)
    if disc.flat:
        found.add("face_width", "b", design.face_width, meaning="swinging_width" if design.is_rocker else "")
    if given.follower == "flat":
        found.add("face_diameter", "", design.face_diameter)
    if design.second and design.is_rocker:
        found.add("span", "β", design.span, "deg", "arm_angle")
    elif design.second:
        found.add("span", "D", design.span, meaning="faces_apart" if disc.flat else "rollers_apart")
    if design.second and given.closure == "two-disc":
        found.add("rho_second", "ρ_[2 min]", design.second.rho_min)
    if design.sections:
        found.add("end_stroke", "", design.end_stroke)
        found.add("length", "L", design.length, meaning="conoid_length")
        found.add("axial_angle", "ϑ_[z]", design.axial_angle, "deg")


def _track(found: _Found, design: TrackDesign) -> None:
    track = design.track
    if isinstance(track, Drum):
        found.add("guide_angle", "δ", track.delta or None, "deg")
        found.add("r0_min", "r_[0 min]", design.r0_min)
        found.add("r0", "r_[0]", track.r0, meaning=f"{design.given.shape}_radius")
    else:
        found.add("length_min", "L_[min]", design.r0_min and math.tau * design.r0_min)
        found.add("length", "L", track.length)
        found.add("r0", "r_[0]", track.r0, meaning="reduced_radius")
        if design.is_rocker:
            found.add("psi0", "ψ_[0]", design.lean, "deg")
    _roller(found, design, track.roller)
    found.add("rho_min", "ρ_[min]", track.rho_min)


def _holding(found: _Found, design: Design) -> None:
    holding = design.holding
    found.add("n_max", "n_[max]", design.n_max, "rpm")
    if not holding:
        return
    found.add("inertia_max", "", holding.inertia_max, "newton")
    if isinstance(holding, Spring):
        found.add("force_min", "", holding.force_min, "newton")
        found.add("stiffness", "c", holding.stiffness, "newton_per_mm")
    elif isinstance(holding, Fluid):
        found.add("fluid_pressure", "p", holding.pressure, "mpa")
        found.add("piston", "", holding.piston)
        found.add("force_min", "F_[p]", holding.force_min, "newton", "fluid_force")
    else:
        found.add("force_min", "G", holding.force_min, "newton", "weight")


class Stating:
    """A view that has `design` and `words`, and writes the design's figures as dimensions."""

    @cached_property
    def figures(self: Any) -> dict[str, Quantity]:
        return quantities(self.design, self.words)

    def stated(self: Any, name: str) -> str:
        return str(self.figures[name].dimension(self.words))
