"""The cam's given data and results, which the sheet's table and the note's formulas share."""

import math
from typing import NamedTuple

from drawgear.core.wording import Words, capitalised
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE

PHASES = ("rise", "dwell", "fall", "near_dwell")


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

    def stated(self, words: Words) -> str:
        return f"{self.symbol} = {self.number(words)}"

    def dimension(self, words: Words) -> str:
        """A drawing shows a side, so its dimensions have no sign."""
        return self._replace(value=abs(self.value)).stated(words)


def quantities(design: CamDesign, words: Words) -> dict[str, Quantity]:
    """Those that this cam has, by name, in the order of the table."""
    disc = design.disc
    spring = design.spring
    found = {}

    def add(name: str, symbol: str, value: float, unit: str = "mm", meaning: str = "") -> None:
        symbol = symbol or words(f"cam.symbol.{name}")
        found[name] = Quantity(symbol, value, unit, words(f"cam.meaning.{meaning or name}"))

    if design.is_rocker:
        add("swing", "ψ_[max]", math.radians(design.given.stroke), "deg")
        add("arm", "l", disc.guide.arm)
    add("stroke", "h", design.motion.h, meaning="arc" if design.is_rocker else "")
    for name, span in zip(PHASES, design.motion.spans, strict=True):
        add(name, "", span, "deg")
    if design.region:
        add("limit", "", design.region.limit, "deg")
    if spring:
        add("n", "n", spring.n, "rpm")
        add("mass", "m", spring.mass, "kg", "reduced_mass" if design.is_rocker else "")
    if design.r0_min is not None:
        add("r0_min", "r_[0 min]", design.r0_min)
    add("r0", "r_[0]", disc.r0)
    if design.is_rocker:
        add("pivot_distance", "a", disc.pivot_distance)
        add("psi0", "ψ_[0]", disc.psi0, "deg")
    else:
        add("offset", "e", design.offset)
    if disc.roller:
        add("roller", "", disc.roller, meaning="head" if design.given.follower == "mushroom" else "")
    add("rho_min", "ρ_[min]", disc.rho_min)
    if disc.flat:
        add("face_width", "b", design.face_width)
        add("face_diameter", "", design.face_diameter)
    else:
        add("theta_rise", "", design.pressure_angle_max(RISE), "deg")
        add("theta_fall", "", design.pressure_angle_max(FALL), "deg")
    if spring:
        for name in ("inertia_max", "force_min"):
            add(name, "", getattr(spring, name), "newton")
        add("stiffness", "c", spring.stiffness, "newton_per_mm")
    return found


def given_names(design: CamDesign) -> list[str]:
    """The quantities that the assignment sets."""
    given = design.given
    names = ["swing", "arm"] if design.is_rocker else ["stroke"]
    names += PHASES[:3]
    if design.region:
        names.append("limit")
    if design.spring:
        names += ["n", "mass"]
    if not design.is_rocker and given.offset != "auto":
        names.append("offset")
    return names + [name for name in ("pivot_distance", "r0", "roller") if getattr(given, name)]


def given_words(design: CamDesign, words: Words) -> list[tuple[str, str]]:
    """The given data that are not numbers: what each is, and its value."""
    given = design.given
    rise = design.motion.rise_law.name
    fall = design.motion.fall_law.name
    rows = [("rocker" if design.is_rocker else "follower", f"type.{given.follower}")]
    if rise == fall:
        rows.append(("law", f"law.{rise}"))
    else:
        rows += [("rise_law", f"law.{rise}"), ("fall_law", f"law.{fall}")]
    rows += [("closure", f"closure.{given.closure}")]
    return [(words(f"cam.meaning.{name}"), words(f"cam.{value}")) for name, value in rows]


def parameter_table(design: CamDesign, words: Words) -> ParameterTable:
    every = quantities(design, words)
    given = given_names(design)

    def row(name: str, symbol: str, value: str) -> Row:
        return Row(capitalised(name), symbol, (value,))

    def figure(each: Quantity) -> Row:
        unit = "" if each.unit == "deg" else ", " + words(f"unit.{each.unit}")
        return row(each.meaning + unit, f"${each.symbol}$", each.number(words))

    rows = (
        Row(words("cam_sheet.given")),
        *(row(name, "–", value) for name, value in given_words(design, words)),
        *(figure(every[name]) for name in given),
        Row(words("cam_sheet.found")),
        *(figure(each) for name, each in every.items() if name not in given),
    )
    head = Row(words("sheet.name"), words("sheet.symbol"), (words("sheet.value"),))
    return ParameterTable(head, rows)
