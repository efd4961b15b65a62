"""What masses and a load add to a linkage: results, checks, tables, sheets and chapters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from drawgear.core.checks import Check
from drawgear.core.messages import Message, message
from drawgear.mechanisms.base import Rows
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.results import (
    flywheel_results,
    forces_results,
    reactions_table,
    running_table,
)
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.schema import LinkageVariant

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.layout.shapes.drawing import Sheet
    from drawgear.note.parts import NotePart


@dataclass(frozen=True)
class Dynamics:
    variant: LinkageVariant
    analysis: Analysis

    @classmethod
    def of(cls, variant: LinkageVariant, design: LinkageDesign) -> Dynamics | None:
        analysis = Analysis.of(design, variant.masses, variant.force, variant.flywheel)
        return cls(variant, analysis) if analysis else None

    @property
    def study(self) -> Study:
        """The kinematics, with the true centres of mass and the position of the forces."""
        analysis = self.analysis
        return Study.of(analysis.design, analysis.machine.shares, analysis.turn)

    @property
    def sheet_names(self) -> tuple[str, ...]:
        return ("forces", "flywheel") if self.analysis.running else ("forces",)

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.analysis.wheel.checks if self.analysis.wheel else ()

    def remarks(self) -> Iterator[Message]:
        force = self.analysis.force
        running = self.analysis.running
        if force.rows.keys() & {"working", "idle"} and self.analysis.design.cycle.output.is_angular:
            yield message("dynamics.taken_as_moment", keys=["force.working"])
        if 0 < force.friction < 1:
            yield message("dynamics.friction_is_force", keys=["force.friction"], friction=force.friction)
        if force.travel and (force.travel[0] > 0 or force.travel[-1] < 1):
            ends = {"first": force.travel[0], "last": force.travel[-1]}
            yield message("dynamics.zero_beyond_travel", keys=["force.travel"], **ends)
        if running and not running.j_flywheel:
            yield message("dynamics.no_flywheel", keys=["flywheel.delta"], delta=running.true_delta)

    def results(self) -> dict[str, Any]:
        sections = {"forces": forces_results(self.analysis)}
        if running := self.analysis.running:
            sections["flywheel"] = flywheel_results(self.analysis, running)
        return sections

    def summary(self) -> dict[str, str | int | float]:
        columns: dict[str, str | int | float] = {"balancing_moment": float(self.analysis.chosen.balancing_moment)}
        if running := self.analysis.running:
            columns["j_flywheel"] = running.j_flywheel
        return columns

    def tables(self) -> dict[str, Rows]:
        tables = {"linkage-reactions": reactions_table(self.analysis)}
        if running := self.analysis.running:
            tables["linkage-flywheel"] = running_table(running)
        return tables

    def sheet(self, name: str, words: Words) -> Sheet:
        from drawgear.mechanisms.linkage.dynamics.sheets.flywheel import flywheel_sheet
        from drawgear.mechanisms.linkage.dynamics.sheets.forces import forces_sheet

        if name == "flywheel" and self.analysis.running:
            return flywheel_sheet(self.analysis, self.analysis.running, self.variant, words)
        return forces_sheet(self.analysis, self.variant, words)

    def task(self, words: Words) -> str:
        return words("flywheel_note.further_task") if self.analysis.running else words("forces_note.further_task")

    def added_to(self, part: NotePart, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
        """The kinematics' share of the note, with the chapters that follow it."""
        from drawgear.mechanisms.linkage.dynamics.chapters.note import with_dynamics

        return with_dynamics(part, self.analysis, words, sheets)
