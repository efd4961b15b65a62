"""The crossed helical pair."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from drawgear.mechanisms.base import Drive, Mechanism
from drawgear.mechanisms.crossed.geometry.pair import CrossedPair, Member
from drawgear.mechanisms.crossed.schema import CrossedVariant
from drawgear.mechanisms.gears.standards import module_remarks

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.parts import NotePart


class Crossed(Mechanism):
    variant: CrossedVariant
    sheet_names = ("crossed",)

    def __init__(self, variant: CrossedVariant) -> None:
        self.variant = variant
        self.pair = CrossedPair.of(variant)
        self.checks = self.pair.checks()
        self.remarks = module_remarks(self.pair.m)

    def passes_on(self, drive: Drive) -> Drive:
        return replace(drive, pair_ratio=self.pair.u)

    def results(self) -> dict[str, Any]:
        pair = self.pair
        mesh = {
            "m": pair.m,
            "u": pair.u,
            "aw": pair.aw,
            "sigma": _degrees(pair.sigma),
            "alpha_wn": _degrees(pair.setting.alpha_wn),
            "delta_y": pair.setting.delta_y,
            "b": pair.b,
            "b_min": pair.b_min,
            "eps": pair.eps_usable,
            "sliding_share": pair.sliding.sliding_share,
            "friction_angle": _degrees(pair.phi),
            "efficiency": pair.efficiency,
            "back_efficiency": pair.back_efficiency,
        }
        results = {
            "rack": pair.rack.results(),
            "mesh": mesh,
            "pinion": _member_results(pair.pinion),
            "wheel": _member_results(pair.wheel),
            "axoids": pair.axoids.results(),
        }
        if pair.sliding.speeds:
            results["speeds"] = pair.sliding.speeds
        return results

    def summary(self) -> dict[str, str | int | float]:
        results = self.results()
        columns = {name: results["mesh"][name] for name in ("m", "u", "aw", "sigma", "efficiency")}
        for name in ("z", "x", "beta", "d", "da"):
            columns |= {f"{name}1": results["pinion"][name], f"{name}2": results["wheel"][name]}
        return columns

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.crossed.sheets.sheet import crossed_sheet

        return crossed_sheet(self.pair, self.checks, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.crossed.chapters.note import crossed_note

        return crossed_note(self.pair, self.checks, self.variant.gear, words, sheets["crossed"])


def _degrees(angle: float) -> float:
    return round(math.degrees(angle), 10)


def _member_results(member: Member) -> dict[str, float]:
    gear = member.gear
    return {
        "z": gear.z,
        "x": gear.x,
        "x_min": gear.x_min,
        "beta": _degrees(gear.beta),
        "beta_w": _degrees(member.beta_w),
        "alpha_t": _degrees(gear.alpha_t),
        "alpha_wt": _degrees(member.alpha_wt),
        "d": 2 * gear.r,
        "db": 2 * gear.rb,
        "dw": 2 * member.rw,
        "da": 2 * gear.ra,
        "df": 2 * gear.rf,
        "sa_star": float(gear.sa_star),
    }


MECHANISM = Crossed
