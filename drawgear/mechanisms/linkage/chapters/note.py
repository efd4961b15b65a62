"""The linkage's part of the note: its data, structure, synthesis and kinematics."""

import math
from functools import partial

import numpy as np

from drawgear.core import markup
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.linkage.chapters.kinematics import kinematics_chapter
from drawgear.mechanisms.linkage.chapters.structure import structural_formula, structure_chapter
from drawgear.mechanisms.linkage.chapters.symbols import LENGTH_DIGITS, omega_symbol, size_symbols, speed_symbol
from drawgear.mechanisms.linkage.chapters.synthesis import stroke_symbol, synthesis_chapter
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.model import Fixed, OnLink, Slider, Slot, Yoke
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.charts import output_curves
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.mechanisms.linkage.sheets.sketch import sketch
from drawgear.mechanisms.linkage.sheets.values import decimals
from drawgear.note import shared
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart


def linkage_note(study: Study, words: Words, sheet: Sheet, further_task: str = "") -> NotePart:
    design = study.design
    chapters: list[Chapter] = [
        partial(_data, study=study, further_task=further_task),
        partial(structure_chapter, study=study),
        partial(synthesis_chapter, design=design),
        partial(kinematics_chapter, study=study, sheet=sheet),
    ]
    findings = partial(_findings, design=design)
    sources = [words("linkage_note.source")]
    return NotePart(words("linkage.name"), words("linkage.aim"), chapters, findings, design.checks, sources)


def _data(doc: Document, study: Study, further_task: str) -> None:
    words = doc.words
    design = study.design
    given = design.given
    synthesis = design.synthesis
    rows: list[Symbol | tuple[str, str]] = [
        speed_symbol(design, words) if given.n else omega_symbol(design, words),
        (words("linkage.size.rotation"), words("linkage.ccw" if given.rotation == "ccw" else "linkage.cw")),
    ]
    labels = {}
    adopted = []
    if synthesis:
        symbols = size_symbols(design, synthesis, words)
        rows += [symbols[key] for key in given.sizes]
        labels = {key: symbols[key].name for key in synthesis.scheme.sizes}
        constants = [symbols[rule.find] for rule in synthesis.steps if not rule.formula.names]
        adopted = [f"{symbol.meaning} {doc.stated(symbol)}".strip() for symbol in constants]
    else:
        rows += _typed_sizes(doc, design)
    task = words("linkage_note.task", scheme=_scheme_name(design, words))
    shared.initial_data(doc, f"{task} {further_task}".strip(), rows)
    if adopted:
        doc.paragraph(words("linkage_note.adopted", values="; ".join(adopted)))
    doc.paragraph(words("linkage_note.see_scheme", figure=doc.next_figure))
    roles = (f"{link.number} – {words(f'linkage.role.{link.role}')}" for link in design.chain.links.values())
    doc.figure(words("linkage_note.scheme"), partial(sketch, study, labels), legend="; ".join(roles))


def _scheme_name(design: LinkageDesign, words: Words) -> str:
    if design.synthesis is None:
        return words("linkage.scheme.points")
    scheme = design.synthesis.scheme
    if design.given.scheme and f"linkage.scheme.{scheme.name}" in words.entries:
        return words(f"linkage.scheme.{scheme.name}")
    return markup.escape(scheme.title)


def _typed_sizes(doc: Document, design: LinkageDesign) -> list[Symbol | tuple[str, str]]:
    words = doc.words
    say = doc.wording("linkage_note.typed")

    def place(at: complex) -> str:
        return f"({words.short(at.real)}; {words.short(at.imag)})"

    rows: list[Symbol | tuple[str, str]] = []
    points = design.cycle.at(0.0).points
    for link in design.chain.links.values():
        first, *others = link.points
        for other in others:
            point = design.chain.by_name[other]
            start = point.first if isinstance(point, OnLink) else first
            length = round(float(abs(points[other].value - points[start].value)), 6)
            rows.append(Symbol(f"l_[{start}{other}]", length, "mm", say("length", link=link.number), LENGTH_DIGITS))
    for point in design.chain.points:
        name = point_name(point.name)
        if isinstance(point, Fixed):
            rows.append((say("fixed", point=name), place(point.at)))
        if isinstance(point, OnLink) and point.angle:
            corner = point_name(point.second) + point_name(point.first) + name
            rows.append((say("angle", corner=corner), words.angle(point.angle)))
        if isinstance(point, Slider | Slot | Yoke):
            rows.append(
                (say("guide", link=point.links[1]), f"{place(point.guide.through)}; {words.angle(point.guide.angle)}")
            )
        if isinstance(point, Yoke):
            rows.append((say("slant", link=point.links[1]), words.angle(point.slant)))
    return rows


def _findings(doc: Document, design: LinkageDesign) -> list[str]:
    words = doc.words
    say = doc.wording("linkage_note.findings")
    cycle = design.cycle
    findings = [say("structure", formula=structural_formula(design.chain))]
    if synthesis := design.synthesis:
        symbols = size_symbols(design, synthesis, words)
        found = [rule.find for rule in synthesis.steps if rule.formula.names and rule.find in synthesis.scheme.sizes]
        if found:
            findings.append(say("sizes", sizes="; ".join(doc.stated(symbols[key]) for key in found)))
    if cycle.reverses:
        ratio = doc.stated(Symbol("K", cycle.time_ratio))
        findings.append(say("stroke", link=cycle.output.link, stroke=doc.stated(stroke_symbol(design)), ratio=ratio))
    _, speed, gain = output_curves(design, words, np.linspace(0, math.tau, 1441))
    peaks = [
        f"${curve.symbol}$ = {words.number(np.abs(curve.values).max(), decimals(curve.values))}\u00a0{curve.unit}"
        for curve in (speed, gain)
    ]
    findings.append(say("peaks", link=cycle.output.link, speed=peaks[0], gain=peaks[1]))
    return findings
