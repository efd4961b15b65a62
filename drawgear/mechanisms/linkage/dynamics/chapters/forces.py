"""The chapter on forces."""

import numpy as np

from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.linkage.dynamics.chapters import loading
from drawgear.mechanisms.linkage.dynamics.chapters.groups import (
    balancing_symbol,
    crank_section,
    group_section,
    lever_section,
)
from drawgear.mechanisms.linkage.dynamics.chapters.symbols import force_symbol, quantity
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import ZhukovskyLever, free_bodies, next_arm
from drawgear.mechanisms.linkage.dynamics.sheets.names import figure, force_name, position_text
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.note.document import Document


def forces_chapter(doc: Document, analysis: Analysis, sheet: Sheet) -> None:
    say = doc.wording("forces_note")
    state = analysis.chosen
    doc.chapter(say("title"))
    doc.paragraph(say("method", source=doc.cite(doc.words("linkage_note.source"))), say("notation"))
    doc.section(say("masses.title"))
    loading.masses(doc, analysis)
    loading.load(doc, analysis)
    doc.section(say("position.title"))
    loading.position(doc, analysis)
    bodies = free_bodies(state)
    for body, facts in zip(bodies, sheet.facts["polygons"], strict=True):
        if body.group:
            group_section(doc, state, body, body.group, facts["mu"])
        else:
            crank_section(doc, state, body, facts["mu"])
    omega = float(analysis.crank_motion(analysis.turn)[0])
    lever_section(doc, state, ZhukovskyLever.of(state, omega, next_arm(bodies)), sheet.facts["mu_lever"])
    _over_the_cycle(doc, analysis)


def _over_the_cycle(doc: Document, analysis: Analysis) -> None:
    words = doc.words
    say = doc.wording("forces_note.cycle")
    rows = []
    for joint, reaction in analysis.chosen.reactions.items():
        sizes = np.abs(analysis.whole.reactions[joint].force)
        pair = say("sliding" if joint.sliding else "turning", point=point_name(joint.point))
        at = str(int(sizes.round(6).argmax()))
        name = f"${force_name(reaction, words)}$"
        rows.append([pair, name, figure(words, abs(reaction.force)), figure(words, sizes.max()), at])
    doc.section(say("title"))
    doc.paragraph(say("see", table=doc.next_table))
    here = say("here", position=position_text(analysis, words))
    doc.table(say("caption"), [say("pair"), say("reaction"), here, say("largest"), say("turn")], rows, align="l")


def forces_findings(doc: Document, analysis: Analysis) -> list[str]:
    words = doc.words
    say = doc.wording("forces_note.findings")
    state = analysis.chosen
    force = doc.stated(force_symbol(state.balancing, words))
    moment = doc.stated(balancing_symbol(doc, state))
    worst = max(analysis.whole.reactions.values(), key=lambda one: round(np.abs(one.force).max(), 6))
    largest = quantity(force_name(worst, words), np.abs(worst.force).max(), "newton")
    return [
        say("balancing", position=position_text(analysis, words), force=force, moment=moment),
        say("largest", name=largest.markup, value=doc.quantity(largest)),
    ]
