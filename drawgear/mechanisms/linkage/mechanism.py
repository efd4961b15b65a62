"""The planar linkage."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from drawgear.core.messages import Message, message
from drawgear.mechanisms.base import Drive, Mechanism, Rows
from drawgear.mechanisms.linkage.dynamics.part import Dynamics
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign, design_linkage
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.results import linkage_results, motion_table
from drawgear.mechanisms.linkage.schema import LinkageVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.parts import NotePart


class Linkage(Mechanism):
    variant: LinkageVariant

    def __init__(self, variant: LinkageVariant) -> None:
        self.variant = variant
        self.design = design_linkage(variant.linkage, variant.points)
        self.study = Study.of(self.design)
        self.checks = self.design.checks
        self.sheet_names = ("kinematics",)
        self.remarks = tuple(_stroke_remarks(self.design))
        self.dynamics = Dynamics.of(variant, self.design)
        if self.dynamics:
            self.study = self.dynamics.study
            self.checks += self.dynamics.checks
            self.sheet_names += self.dynamics.sheet_names
            self.remarks += tuple(self.dynamics.remarks())

    def passes_on(self, drive: Drive) -> Drive:
        return replace(drive, crank_speed=self.design.speed)

    def results(self) -> dict[str, Any]:
        return {"linkage": linkage_results(self.design)} | (self.dynamics.results() if self.dynamics else {})

    def summary(self) -> dict[str, str | int | float]:
        figures = linkage_results(self.design)
        columns = {name: figures[name] for name in ("scheme", "n", "stroke", "time_ratio", "pressure_angle_max")}
        columns["crank"] = self.design.chain.crank.length
        return columns | (self.dynamics.summary() if self.dynamics else {})

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.linkage.sheets.sheet import kinematics_sheet

        if self.dynamics and name in self.dynamics.sheet_names:
            return self.dynamics.sheet(name, words)
        return kinematics_sheet(self.study, self.variant, words)

    def note_part(self, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        from drawgear.mechanisms.linkage.chapters.note import linkage_note

        further_task = self.dynamics.task(words) if self.dynamics else ""
        part = linkage_note(self.study, words, sheets["kinematics"], further_task)
        return self.dynamics.added_to(part, words, sheets) if self.dynamics else part

    def tables(self) -> dict[str, Rows]:
        return {"linkage-motion": motion_table(self.design)} | (self.dynamics.tables() if self.dynamics else {})


def _stroke_remarks(design: LinkageDesign) -> Iterator[Message]:
    cycle = design.cycle
    is_ram = bool(design.synthesis and design.synthesis.scheme.works_down)
    if is_ram and cycle.direction < 0:
        top = round(math.degrees(cycle.working_start + cycle.sense * cycle.working_turn) % 360, 2)
        yield message("linkage.works_up", keys=["linkage.rotation"], start=top)
    elif cycle.works_fast and not is_ram:
        yield message("linkage.works_fast", keys=["linkage.start"])


MECHANISM = Linkage
