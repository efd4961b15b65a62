"""The linkage's part of the note, with the chapters on forces and on the flywheel added."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.linkage.dynamics.chapters.flywheel import flywheel_chapter, flywheel_findings
from drawgear.mechanisms.linkage.dynamics.chapters.forces import forces_chapter, forces_findings
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.note.document import Chapter, Document
from drawgear.note.parts import NotePart


def with_dynamics(part: NotePart, analysis: Analysis, words: Words, sheets: Mapping[str, Sheet]) -> NotePart:
    running = analysis.running
    chapters: list[Chapter] = [*part.chapters, partial(forces_chapter, analysis=analysis, sheet=sheets["forces"])]
    if running:
        chapters.append(partial(flywheel_chapter, analysis=analysis, running=running, sheet=sheets["flywheel"]))

    def findings(doc: Document) -> list[str]:
        found = [*part.findings(doc), *forces_findings(doc, analysis)]
        return found + flywheel_findings(doc, analysis, running) if running else found

    aim = words("flywheel_note.aim", aim=part.aim) if running else words("forces_note.aim", aim=part.aim)
    checks = [*part.checks, *(analysis.wheel.checks if analysis.wheel else ())]
    return replace(part, aim=aim, chapters=chapters, findings=findings, checks=checks)
