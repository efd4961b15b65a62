"""The hypoid pair."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from drawgear.mechanisms.base import Drive, Mechanism
from drawgear.mechanisms.hypoid.geometry.pair import HypoidPair
from drawgear.mechanisms.hypoid.schema import HypoidVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.parts import NotePart


class Hypoid(Mechanism):
    variant: HypoidVariant
    sheet_names = ("hypoid",)

    def __init__(self, variant: HypoidVariant) -> None:
        self.variant = variant
        self.pair = HypoidPair.of(variant.gear)
        self.checks = self.pair.checks()

    def passes_on(self, drive: Drive) -> Drive:
        return replace(drive, pair_ratio=self.pair.u)

    def results(self) -> dict[str, Any]:
        pair = self.pair
        mesh = {
            "u": pair.u,
            "sigma": pair.given.sigma,
            "offset": pair.offset,
            "offset_angle": math.degrees(pair.between),
            "m_n": pair.m_n,
            "sliding_share": pair.sliding.sliding_share,
        }
        results = {"mesh": mesh, "pinion": self._cone(0), "wheel": self._cone(1), "axoids": pair.axoids.results()}
        if pair.sliding.speeds:
            results["speeds"] = pair.sliding.speeds
        return results

    def _cone(self, index: int) -> dict[str, float]:
        cone = self.pair.cones[index]
        return {
            "z": cone.z,
            "d": 2 * cone.r,
            "delta": round(math.degrees(cone.delta), 12),
            "beta": round(math.degrees(cone.beta), 12),
            "rm": cone.distance,
            "b": self.pair.faces[index],
            "apex_beyond": self.pair.apex_beyond[index],
        }

    def summary(self) -> dict[str, str | int | float]:
        results = self.results()
        columns = {name: results["mesh"][name] for name in ("u", "sigma", "offset")}
        for name in ("z", "d", "delta", "beta"):
            columns |= {f"{name}1": results["pinion"][name], f"{name}2": results["wheel"][name]}
        return columns

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.hypoid.sheets.sheet import hypoid_sheet

        return hypoid_sheet(self.pair, self.checks, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.hypoid.chapters.note import hypoid_note

        return hypoid_note(self.pair, self.checks, words, sheets["hypoid"])


MECHANISM = Hypoid
