"""The planetary train."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Self

from drawgear.mechanisms.base import Drive, Mechanism
from drawgear.mechanisms.planetary.geometry.design import design
from drawgear.mechanisms.planetary.schema import PlanetaryVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.parts import NotePart


class Planetary(Mechanism):
    variant: PlanetaryVariant
    sheet_names = ("planetary",)

    def __init__(self, variant: PlanetaryVariant, drive: Drive | None = None) -> None:
        self.variant = variant
        self.design = design(variant.planetary, drive or Drive())
        self.checks = self.design.checks
        self.remarks = tuple(self.design.remarks())

    @classmethod
    def driven(cls, variant: PlanetaryVariant, drive: Drive) -> Self:
        return cls(variant, drive)

    def results(self) -> dict[str, Any]:
        design = self.design
        train = design.train
        teeth = train.teeth
        speeds = design.speeds
        return {
            "planetary": {
                "scheme": train.scheme.name,
                "z": list(teeth.numbers),
                "x": list(train.shifts),
                "planets": train.planets,
                "m": train.m,
                "u": teeth.u,
                "u_wanted": design.wanted,
                "u_inverted": teeth.u_inverted,
                "assembly_number": abs(teeth.assembly_number(train.planets)),
                "aw": train.aw,
                "alpha_w": [math.degrees(pair.alpha_w) for pair in train.pairs],
                "eps_alpha": [pair.eps_alpha for pair in train.pairs],
                "d": [2 * gear.r for gear in train.gears],
                "da": [2 * gear.ra for gear in train.gears],
                "outer_diameter": train.m * teeth.size,
                "efficiency": design.efficiency,
                "runners_up": [
                    {"z": list(other.numbers), "u": other.u, "outer_diameter": train.m * other.size}
                    for other in design.candidates[1:]
                ],
            },
            "speeds": {
                "n1": speeds.wheel,
                "n2": speeds.planet,
                "n_carrier": speeds.carrier,
                "n2_relative": speeds.planet_on_carrier,
            },
        }

    def summary(self) -> dict[str, str | int | float]:
        train = self.design.train
        columns: dict[str, str | int | float] = {"scheme": train.scheme.name, "planets": train.planets, "m": train.m}
        columns |= {f"z{number}": z for number, z in enumerate(train.teeth.numbers, 1)}
        return columns | {"u": train.teeth.u, "aw": train.aw, "efficiency": self.design.efficiency}

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.planetary.sheets.sheet import planetary_sheet

        return planetary_sheet(self.design, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.planetary.chapters.note import planetary_note

        return planetary_note(self.design, words, sheets["planetary"])


MECHANISM = Planetary
