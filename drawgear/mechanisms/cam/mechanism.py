"""The disc cam."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from drawgear.core.messages import message
from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.base import Mechanism, Rows
from drawgear.mechanisms.cam.geometry.design import design_cam
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE
from drawgear.mechanisms.cam.schema import CamVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Drawing, Sheet
    from drawgear.note.parts import NotePart

_STEMS = {INNER: "profile", OUTER: "groove"}


class Cam(Mechanism):
    variant: CamVariant
    sheet_names = ("cam",)

    def __init__(self, variant: CamVariant) -> None:
        self.variant = variant
        self.design = design_cam(variant.cam)
        self.checks = self.design.checks
        if self.design.sweeps_pivot:
            self.remarks = (message("cam.sweeps_pivot"),)

    def results(self) -> dict[str, Any]:
        design = self.design
        disc = design.disc
        given = self.variant.cam
        sections: dict[str, Any] = {
            "cam": {
                "follower": given.follower,
                "stroke": given.stroke,
                "rise": given.rise,
                "dwell": given.dwell,
                "fall": given.fall,
                "law": given.law,
                "fall_law": design.motion.fall_law.name,
                "rotation": given.rotation,
                "closure": given.closure,
                "offset": design.offset,
                "r0_min": design.r0_min,
                "r0": disc.r0,
                "r_max": disc.r_max,
                "roller": disc.roller,
                "pressure_angle_max": math.degrees(design.pressure_angle_max()),
                "pressure_angle_rise": math.degrees(design.pressure_angle_max(RISE)),
                "pressure_angle_fall": math.degrees(design.pressure_angle_max(FALL)),
                "rho_min": disc.rho_min,
            }
        }
        if design.is_rocker:
            pivot = complex(design.real(disc.pivot))
            sections["rocker"] = {
                "arm": disc.guide.arm,
                "pivot_distance": disc.pivot_distance,
                "pivot": [pivot.real, pivot.imag],
                "psi0": math.degrees(disc.psi0),
                "rotation": design.rocker_rotation,
            }
        if disc.flat:
            sections["face"] = {"width": design.face_width, "diameter": design.face_diameter}
        if spring := design.spring:
            names = ("omega", "inertia_max", "force_min", "force_max", "stiffness", "preload")
            sections["spring"] = {name: getattr(spring, name) for name in names}
        return sections

    def summary(self) -> dict[str, str | int | float]:
        cam = self.results()["cam"]
        given = ("follower", "stroke", "rise", "dwell", "fall", "law", "fall_law")
        return {name: cam[name] for name in (*given, "offset", "r0", "roller", "pressure_angle_max", "rho_min")}

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.cam.sheets.sheet import cam_sheet

        return cam_sheet(self.design, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.cam.chapters.note import cam_note

        return cam_note(self.design, words, sheets["cam"])

    def outlines(self) -> dict[str, Drawing]:
        from drawgear.layout.shapes.drawing import Drawing, Polyline
        from drawgear.layout.shapes.layers import OUTLINE

        return {stem: Drawing([Polyline(wall, OUTLINE, closed=True)]) for stem, wall in self._walls().items()}

    def tables(self) -> dict[str, Rows]:
        design = self.design
        tables = {
            stem: _rows(x=wall.real, y=wall.imag, radius=np.abs(wall), angle=np.angle(wall, deg=True) % 360)
            for stem, wall in self._walls().items()
        }
        degrees = np.arange(360.0)
        states = design.motion.at(np.radians(degrees))
        pitch = design.real(design.disc.pitch(states))
        tables["motion"] = _rows(
            phi=degrees,
            s=states.s,
            ds=states.ds,
            dds=states.dds,
            pressure_angle=np.degrees(design.disc.pressure_angle(states)),
            pitch_x=pitch.real,
            pitch_y=pitch.imag,
        )
        return tables

    def _walls(self) -> dict[str, Points]:
        return {_STEMS[side]: self.design.real(wall) for side, wall in self.design.disc.walls.items()}


def _rows(**columns: Floats) -> Rows:
    return [list(columns), *(np.column_stack(list(columns.values())).round(6) + 0.0).tolist()]


MECHANISM = Cam
