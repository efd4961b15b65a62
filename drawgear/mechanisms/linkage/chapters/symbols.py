"""The linkage's sizes as symbols of formulas."""

import math

from drawgear.core.wording import Words
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.synthesis import Synthesis
from drawgear.mechanisms.linkage.schema import SIZE_UNITS
from drawgear.mechanisms.linkage.sheets.names import size_symbol
from drawgear.mechanisms.linkage.sheets.positions import STROKE_DIGITS
from drawgear.note.formula import Symbol

LENGTH_DIGITS = STROKE_DIGITS
ANGLE_DIGITS = 2
_UNITS = {"mm": "mm", "°": "deg", "m/s": "m_per_s"}
_DIGITS = {"mm": LENGTH_DIGITS, "deg": ANGLE_DIGITS}


def speed_symbol(design: LinkageDesign, words: Words) -> Symbol:
    return Symbol("n_[1]", design.speed, "rpm", words("linkage.size.n"), digits=2)


def omega_symbol(design: LinkageDesign, words: Words) -> Symbol:
    return Symbol("ω_[1]", abs(design.omega), "rad_per_s", words("linkage.size.omega"))


def size_symbols(design: LinkageDesign, synthesis: Synthesis, words: Words) -> dict[str, Symbol]:
    """By key: what was given, and what the synthesis finds."""
    rules = {rule.find: rule for rule in synthesis.steps}
    symbols = {"n": speed_symbol(design, words)}
    for key in [*design.given.sizes, *rules]:
        rule = rules.get(key)
        unit = _UNITS.get(SIZE_UNITS.get(key, rule.unit if rule else ""), "")
        value = synthesis.values[key]
        name = rule.symbol if rule and rule.symbol else size_symbol(key, synthesis.scheme)
        if key == "mean_speed":
            name = words("linkage.symbol.mean_speed")
        meaning = words(f"linkage.size.{key}") if f"linkage.size.{key}" in words.entries else ""
        symbols[key] = Symbol(
            name, math.radians(value) if unit == "deg" else value, unit, meaning, _DIGITS.get(unit, 3)
        )
    return symbols
