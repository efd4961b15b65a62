"""The cam mechanism: a disc or a conoid, or a track on a slide or a drum."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Self

from drawgear.core.errors import refusal
from drawgear.core.messages import Message, message
from drawgear.mechanisms.base import Drive, Mechanism, Rows
from drawgear.mechanisms.cam import figures
from drawgear.mechanisms.cam.clashes import unit_doubts
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE
from drawgear.mechanisms.cam.geometry.sizing import design_cam
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign, design_track
from drawgear.mechanisms.cam.schema import DISCS, CamVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Drawing, Sheet
    from drawgear.note.parts import NotePart

TINY_CAM = 10.0  # mm of metal around the axis
STEEP_FALL = math.radians(45)
_SUMMARY = (
    *("follower", "stroke", "rise", "dwell", "fall", "law", "fall_law"),
    *("offset", "r0", "radius", "length", "roller", "pressure_angle_max", "rho_min"),
)


class Cam(Mechanism):
    variant: CamVariant
    design: CamDesign | TrackDesign
    sheet_names = ("cam",)

    def __init__(self, variant: CamVariant, crank_speed: float | None = None) -> None:
        cam = variant.cam
        self.variant = variant
        self.turns_with_crank = bool(cam.mass and not cam.n)
        if self.turns_with_crank:
            if not crank_speed:
                raise refusal("cam.mass", "schema.cam.half_spring", keys=["cam.n", "cam.closure"], other="n")
            cam = replace(cam, n=abs(crank_speed))
        self.design = design_cam(cam) if cam.shape in DISCS else design_track(cam)
        self.checks = self.design.checks
        self.remarks = (*unit_doubts(cam), *self._remarks())

    @classmethod
    def driven(cls, variant: CamVariant, drive: Drive) -> Self:
        return cls(variant, drive.crank_speed)

    def _remarks(self) -> Iterator[Message]:
        design = self.design
        cam = design.given
        if design.crosses_arm:
            yield message("cam.crosses_arm")
        if isinstance(design, CamDesign):
            if design.sweeps_pivot:
                yield message("cam.sweeps_pivot")
            if design.base_radius < TINY_CAM and not (cam.shaft or cam.base_radius):
                yield message("cam.tiny", radius=design.base_radius)
        fall = design.pressure_angle_max(FALL)
        if FALL not in design.limits and fall > max(STEEP_FALL, design.limits.get(RISE, 0)):
            yield message("cam.steep_fall", angle=math.degrees(fall))

    def results(self) -> dict[str, Any]:
        design = self.design
        return figures.disc_results(design) if isinstance(design, CamDesign) else figures.track_results(design)

    def summary(self) -> dict[str, str | int | float]:
        cam = self.results()["cam"]
        return {name: _cell(cam[name]) for name in _SUMMARY if cam.get(name) is not None}

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.cam.sheets.sheet import cam_sheet
        from drawgear.mechanisms.cam.sheets.track_sheet import track_sheet

        if isinstance(self.design, CamDesign):
            return cam_sheet(self.design, self.variant, words)
        return track_sheet(self.design, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.cam.chapters.note import cam_note

        return cam_note(self.design, words, sheets["cam"], turns_with_crank=self.turns_with_crank)

    def outlines(self) -> dict[str, Drawing]:
        from drawgear.layout.shapes.drawing import Drawing, Polyline
        from drawgear.layout.shapes.layers import OUTLINE

        rings = self.design.walls if isinstance(self.design, CamDesign) else self.design.bodies
        return {stem: Drawing([Polyline(ring, OUTLINE, closed=True)]) for stem, ring in rings.items()}

    def tables(self) -> dict[str, Rows]:
        design = self.design
        return figures.disc_tables(design) if isinstance(design, CamDesign) else figures.track_tables(design)


def _cell(value: Any) -> Any:
    """A list as it is typed in a group's list."""
    if isinstance(value, list):
        return "; ".join(item if isinstance(item, str) else f"{item:g}" for item in value)
    return value


MECHANISM = Cam
