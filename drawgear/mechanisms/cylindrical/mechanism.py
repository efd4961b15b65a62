"""The spur or helical pair."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Self

from drawgear.core.messages import message
from drawgear.geometry.gear import EXTERNAL, INTERNAL, STRAIGHT
from drawgear.geometry.ring import Ring
from drawgear.mechanisms.base import Drive, Mechanism, Rows
from drawgear.mechanisms.cylindrical.geometry.design import design
from drawgear.mechanisms.cylindrical.schema import RACK, CylindricalVariant
from drawgear.mechanisms.cylindrical.studies.studies import Studies

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Drawing, Sheet
    from drawgear.note.parts import NotePart

MEMBERS = ("pinion", "wheel")
_DIAMETERS = ("d", "db", "dw", "da", "df", "d_form", "d_tip")
_MESH_TYPES = {EXTERNAL: "external", INTERNAL: "internal", STRAIGHT: "rack"}


class Cylindrical(Mechanism):
    variant: CylindricalVariant
    sheet_names = ("mesh", "cutting")

    def __init__(self, variant: CylindricalVariant) -> None:
        self.variant = variant
        self.design = design(variant)
        self.mesh = self.design.mesh
        self.studies = Studies(variant, self.mesh)
        self.checks = self.design.checks
        self.remarks = (*self.design.remarks, *self.studies.remarks)

    @classmethod
    def driven(cls, variant: CylindricalVariant, drive: Drive) -> Self:
        part = cls(variant)
        if drive.crank_speed is not None and part.mesh.pair.sign == STRAIGHT:
            part.remarks += (message("cylindrical.remark.rack_in_drive", keys=["gear.z2"]),)
        return part

    def passes_on(self, drive: Drive) -> Drive:
        pair = self.mesh.pair
        return drive if pair.sign == STRAIGHT else replace(drive, pair_ratio=pair.u)

    def results(self) -> dict[str, Any]:
        pair = self.mesh.pair
        mesh = {
            "type": _MESH_TYPES[pair.sign],
            "m": pair.m,
            "beta": self.variant.gear.beta,
            "u": _finite(pair.u),
            "a": pair.a,
            "aw": pair.aw,
            "alpha_t": math.degrees(pair.alpha_t),
            "alpha_w": math.degrees(pair.alpha_w),
            "y": pair.y,
            "delta_y": pair.delta_y,
            "h": pair.h,
            "clearance": pair.clearance,
            "p": pair.p,
            "pb": pair.pb,
            "n1n2": _finite(pair.n1n2),
            "pb1": -pair.l_b1,
            "pb2": pair.l_b2,
            "g_alpha": pair.g_alpha,
            "eps_alpha": pair.eps_alpha,
            "eps_alpha_usable": self.mesh.eps_usable,
            "eps_beta": pair.eps_beta,
            "theta_pole": pair.theta_pole,
        }
        members = {name: self._member(index) for index, name in enumerate(MEMBERS)}
        sections = {"rack": pair.rack.results(), "mesh": mesh, **members, "design": self.design.results()}
        if isinstance(pair.wheel, Ring):
            sections["cutter"] = _cutter(pair.wheel)
        return sections | self.studies.results()

    def _member(self, index: int) -> dict[str, Any]:
        pair = self.mesh.pair
        flank = self.mesh.flanks[index]
        gear = flank.gear
        wear, kinematic = (
            each.lambda2_root if index else each.lambda1_root
            for each in (replace(pair, sliding="wear"), replace(pair, sliding="kinematic"))
        )
        figures = {
            "z": _finite(gear.z),
            "x": gear.x,
            "x_min": _finite(gear.x_min),
            "d": 2 * gear.r,
            "db": 2 * gear.rb,
            "dw": 2 * pair.rw(gear),
            "da": 2 * gear.ra,
            "df": 2 * gear.rf,
            "d_form": 2 * flank.r_form,
            "d_tip": 2 * flank.r_tip,
            "h": gear.h,
            "s": gear.s,
            "sa_star": gear.sa_star,
            "lambda_root": wear,
            "lambda_root_kinematic": kinematic,
            "span": None,
            "span_teeth": None,
            "constant_chord": gear.constant_chord,
            "constant_chord_height": gear.constant_chord_height,
        }
        if gear.sign == STRAIGHT:
            return figures | dict.fromkeys(_DIAMETERS)
        return figures | {"span": gear.span(flank.span_teeth), "span_teeth": flank.span_teeth}

    def summary(self) -> dict[str, str | int | float]:
        pair = self.mesh.pair
        given: dict[str, str | int | float] = {
            "code": self.design.code or "",
            "m": pair.m,
            "z1": pair.z1,
            "z2": RACK if pair.sign == STRAIGHT else pair.z2,
        }
        figures = {"beta": self.variant.gear.beta, "x1": pair.x1, "x2": pair.x2, "aw": pair.aw}
        figures |= {"alpha_w": math.degrees(pair.alpha_w), "eps_alpha": pair.eps_alpha, "theta_pole": pair.theta_pole}
        for number, (gear, sliding) in enumerate(zip(pair.gears, self.mesh.root_sliding, strict=True), 1):
            figures |= {f"da{number}": 2 * gear.ra, f"df{number}": 2 * gear.rf}
            figures |= {f"sa{number}_star": gear.sa_star, f"lambda{number}": sliding}
        absent = {"da2": "", "df2": ""} if pair.sign == STRAIGHT else {}
        return {**given, **figures, **absent, "sliding": pair.sliding, **self.studies.summary()}

    def sheet(self, name: str, words: Words) -> Sheet:
        if name == "mesh":
            from drawgear.mechanisms.cylindrical.sheets.mesh.sheet import mesh_sheet

            return mesh_sheet(self.variant, self.design, words)
        from drawgear.mechanisms.cylindrical.sheets.cutting.sheet import cutting_sheet

        return cutting_sheet(self.variant, self.design, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.cylindrical.chapters.note import cylindrical_note

        studies = self.studies
        return cylindrical_note(self.design, words, sheets, studies.chapters(), studies.findings(words))

    def outlines(self) -> dict[str, Drawing]:
        from drawgear.layout.shapes.drawing import Drawing, Polyline
        from drawgear.layout.shapes.layers import TEETH

        members = zip(MEMBERS, self.mesh.flanks, TEETH, strict=True)
        return {name: Drawing([Polyline(flank.outline(), layer, closed=True)]) for name, flank, layer in members}

    def tables(self) -> dict[str, Rows]:
        rows: list[list[str | int | float]] = [["gear", "part", "x", "y", "radius"]]
        for name, flank in zip(MEMBERS, self.mesh.flanks, strict=True):
            involute = flank.involute(flank.roll_form, flank.roll_tip)
            for part, points in (("fillet", flank.fillet[:-1]), ("involute", involute)):
                for point in points.tolist():
                    radius = "" if flank.gear.sign == STRAIGHT else abs(point)
                    rows.append([name, part, point.real, point.imag, radius])
        return {"profiles": rows}


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _cutter(ring: Ring) -> dict[str, float]:
    return {
        "z": ring.cutter.z,
        "x": float(ring.cutter.x),
        "da": 2 * ring.cutter.ra,
        "aw": ring.cutting_distance,
        "alpha_w": math.degrees(ring.cutting_angle),
    }


MECHANISM = Cylindrical
