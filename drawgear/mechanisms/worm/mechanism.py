"""The worm pair."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any

from drawgear.core.messages import message
from drawgear.mechanisms.base import Drive, Mechanism
from drawgear.mechanisms.gears.standards import module_remarks
from drawgear.mechanisms.worm.geometry.design import worm_pair
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.geometry.standards import WORM_MODULES
from drawgear.mechanisms.worm.geometry.thread import ConvoluteThread, InvoluteThread
from drawgear.mechanisms.worm.schema import WormVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.parts import NotePart


class Worm(Mechanism):
    variant: WormVariant
    sheet_names = ("worm",)

    def __init__(self, variant: WormVariant) -> None:
        self.variant = variant
        self.pair = worm_pair(variant)
        self.checks = self.pair.checks()
        if not isinstance(self.pair, GloboidPair):
            self.remarks = module_remarks(self.pair.m, WORM_MODULES, message("standards.gost", number=19672))

    def passes_on(self, drive: Drive) -> Drive:
        return replace(drive, pair_ratio=self.pair.u)

    def results(self) -> dict[str, Any]:
        pair = self.pair
        mesh = {
            "form": pair.form,
            "hand": pair.hand,
            "m": pair.m,
            "q": pair.q,
            "u": pair.u,
            "aw": pair.aw,
            "gamma": math.degrees(pair.gamma),
            "gamma_w": math.degrees(pair.gamma_w),
            "p": pair.p,
            "h": pair.h,
            "wrap": self.variant.gear.wrap or math.degrees(pair.wrap),
            "eps_alpha": pair.eps_alpha,
            "friction_angle": round(math.degrees(pair.phi), 12),
            "efficiency": pair.efficiency,
            "back_efficiency": pair.back_efficiency,
            "self_locking": pair.self_locking,
        }
        worm = {"z": pair.z1, "d": pair.d1, "dw": pair.dw1, "da": pair.da1, "df": pair.df1, "pz": pair.pz, "b": pair.b1}
        wheel = {
            "z": pair.z2,
            "x": pair.x2,
            "x_min": pair.wheel.x_min,
            "d": pair.d2,
            "da": pair.da2,
            "df": pair.df2,
            "d_max": pair.dam2,
            "b": pair.b2,
            "throat_radius": pair.throat_radius,
            "sa_star": pair.sa_star,
            "sa_edge_star": pair.rim.edge_tip,
        }
        if isinstance(pair.thread, InvoluteThread):
            worm |= {"db": 2 * pair.thread.guide_radius, "gamma_b": math.degrees(pair.thread.gamma_b)}
        if isinstance(pair.thread, ConvoluteThread):
            worm["d_guide"] = 2 * pair.thread.guide_radius
        if isinstance(pair, GloboidPair):
            mesh["profile_diameter"] = 2 * pair.thread.profile_radius
            mesh["wrapped_teeth"] = pair.thread.wrapped_teeth
            mesh["working_angle"] = math.degrees(2 * pair.thread.half_arc)
            worm["d_max"] = pair.dam1
            del wheel["x_min"]
        speeds = {"speeds": asdict(pair.speeds)} if pair.speeds else {}
        return {"rack": pair.rack.results(), "mesh": mesh, "worm": worm, "wheel": wheel, **speeds}

    def summary(self) -> dict[str, str | int | float]:
        results = self.results()
        columns = {name: results["mesh"][name] for name in ("m", "q", "u", "aw", "gamma", "efficiency")}
        for name in ("z", "d", "da"):
            columns |= {f"{name}1": results["worm"][name], f"{name}2": results["wheel"][name]}
        return columns | {"x2": self.pair.x2}

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.worm.sheets.sheet import worm_sheet

        return worm_sheet(self.pair, self.checks, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.worm.chapters.note import worm_note

        return worm_note(self.pair, self.checks, self.variant, words, sheets["worm"])


MECHANISM = Worm
