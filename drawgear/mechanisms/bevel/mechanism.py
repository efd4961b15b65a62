"""The straight bevel pair."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from drawgear.mechanisms.base import Drive, Mechanism
from drawgear.mechanisms.bevel.geometry.pair import BevelGear, BevelPair
from drawgear.mechanisms.bevel.schema import BevelVariant
from drawgear.mechanisms.gears.standards import module_remarks

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.parts import NotePart


class Bevel(Mechanism):
    variant: BevelVariant
    sheet_names = ("bevel",)

    def __init__(self, variant: BevelVariant) -> None:
        self.variant = variant
        self.pair = BevelPair.of(variant)
        self.checks = self.pair.checks()
        self.remarks = module_remarks(self.pair.m)

    def passes_on(self, drive: Drive) -> Drive:
        return replace(drive, pair_ratio=self.pair.u)

    def results(self) -> dict[str, Any]:
        pair = self.pair
        mesh = {
            "m": pair.m,
            "sigma": self.variant.gear.sigma,
            "u": pair.u,
            "re": pair.re,
            "rm": pair.rm,
            "ri": pair.ri,
            "b": pair.b,
            "b_max": pair.b_max,
            "m_mean": pair.module(pair.rm),
            "m_inner": pair.module(pair.ri),
            "he": pair.he,
            "uv": pair.virtual.pair.u,
            "av": pair.virtual.pair.a,
            "eps_alpha": float(pair.virtual.pair.eps_alpha),
            "eps_usable": pair.virtual.eps_usable,
        }
        gears = {"pinion": self._gear_results(pair.pinion), "wheel": self._gear_results(pair.wheel)}
        return {"rack": pair.rack.results(), "mesh": mesh, **gears}

    def _gear_results(self, gear: BevelGear) -> dict[str, float]:
        angles = ("delta", "delta_a", "delta_f", "theta_a", "theta_f")
        return {
            "z": gear.z,
            "x": gear.x,
            "x_min": gear.virtual.x_min,
            **{name: math.degrees(getattr(gear, name)) for name in angles},
            "de": gear.de,
            "dae": gear.dae,
            "dfe": gear.dfe,
            **dict(zip(("dm", "dam", "dfm"), gear.diameters(self.pair.rm), strict=True)),
            **dict(zip(("di", "dai", "dfi"), gear.diameters(self.pair.ri), strict=True)),
            "hae": gear.hae,
            "hfe": gear.hfe,
            "se": gear.virtual.s,
            "apex_to_crown": gear.apex_to_crown,
            "zv": gear.zv,
            "dv": 2 * gear.virtual.r,
            "sa_star": float(gear.virtual.sa_star),
        }

    def summary(self) -> dict[str, str | int | float]:
        results = self.results()
        columns = {name: results["mesh"][name] for name in ("m", "sigma", "u", "b", "re", "eps_alpha")}
        for name in ("z", "x", "delta", "de", "dae"):
            columns |= {f"{name}1": results["pinion"][name], f"{name}2": results["wheel"][name]}
        return columns

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.bevel.sheets.sheet import bevel_sheet

        return bevel_sheet(self.pair, self.checks, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.bevel.chapters.note import bevel_note

        return bevel_note(self.pair, self.checks, self.variant, words, sheets["bevel"])


MECHANISM = Bevel
