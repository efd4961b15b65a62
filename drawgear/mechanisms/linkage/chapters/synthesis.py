"""The chapter on the sizes: their synthesis, the crank's full turn, and the pressure angles."""

import math
from collections.abc import Callable
from itertools import groupby
from typing import Any

from drawgear.mechanisms.linkage.chapters.symbols import ANGLE_DIGITS, LENGTH_DIGITS, size_symbols
from drawgear.mechanisms.linkage.geometry.assembly import span
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.model import Group, Hinge, Lever, Slider
from drawgear.mechanisms.linkage.geometry.synthesis import Synthesis
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.note import formula, shared
from drawgear.note.document import Document
from drawgear.note.formula import Constant, Symbol, degrees

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(formula, name) for name in ("sqrt", "sin", "cos", "tan", "arcsin", "arccos", "arctan")},
    "abs": abs,
    "deg": lambda angle: degrees(angle.evaluate()),
}


def synthesis_chapter(doc: Document, design: LinkageDesign) -> None:
    say = doc.wording("linkage_note.synthesis")
    synthesis = design.synthesis
    if synthesis and any(rule.formula.names for rule in synthesis.steps):
        doc.chapter(say("title"))
        doc.section(say("sizes"))
        _steps(doc, design, synthesis)
    else:
        doc.chapter(say("title_given"))
    doc.section(say("turn"))
    doc.paragraph(say("turn_intro"))
    for group in design.chain.groups:
        doc.paragraph(_group_turns(doc, design, group))
    _strokes(doc, design)
    doc.section(say("pressure"))
    doc.paragraph(say("pressure_intro"), *(_pressure(doc, design, group) for group in design.chain.groups))
    if design.checks:
        shared.checks_table(doc, design.checks)


def _steps(doc: Document, design: LinkageDesign, synthesis: Synthesis) -> None:
    """Rules that follow one another for one reason share its sentence."""
    words = doc.words
    symbols = size_symbols(design, synthesis, words)
    worked = [rule for rule in synthesis.steps if rule.formula.names]
    for why, rules in groupby(worked, key=lambda rule: rule.why):
        equations = [symbols[rule.find].equals(rule.formula.built(symbols, _FUNCTIONS, Constant)) for rule in rules]
        is_known = f"linkage_why.{why}" in words.entries
        lead = words(f"linkage_why.{why}") if is_known else words("linkage_note.synthesis.next_size")
        doc.paragraph(lead)
        doc.formula("", *equations)


def _group_turns(doc: Document, design: LinkageDesign, group: Group) -> str:
    say = doc.wording("linkage_note.synthesis")

    def mm(value: float) -> str:
        return doc.quantity(Symbol("", float(value), "mm", digits=LENGTH_DIGITS))

    point = point_name(group.name)
    if isinstance(group, Hinge):
        spans = span(group, design.whole)
        return say(
            "turn_hinge",
            base=point_name(group.first) + point_name(group.second),
            one=group.first + group.name,
            other=group.second + group.name,
            least=mm(spans.min()),
            most=mm(spans.max()),
            stretched=mm(sum(group.lengths)),
            folded=mm(abs(group.lengths[0] - group.lengths[1])),
        )
    if isinstance(group, Slider):
        most = mm(span(group, design.whole).max())
        names = {"pin": point_name(group.pin), "rod": group.pin + group.name}
        return say("turn_slider", link=group.links[1], most=most, length=mm(group.length), **names)
    if isinstance(group, Lever):
        spans = span(group, design.whole)
        base = point_name(group.pivot) + point_name(group.block)
        return say("turn_lever", base=base, link=group.links[1], least=mm(spans.min()), most=mm(spans.max()))
    return say("turn_slot", point=point, link=group.links[0])


def stroke_symbol(design: LinkageDesign) -> Symbol:
    if design.cycle.output.is_angular:
        return Symbol("ψ", design.cycle.stroke, "deg", digits=LENGTH_DIGITS)
    return Symbol("H", design.cycle.stroke, "mm", digits=LENGTH_DIGITS)


def _strokes(doc: Document, design: LinkageDesign) -> None:
    say = doc.wording("linkage_note.synthesis")
    cycle = design.cycle
    if not cycle.reverses:
        doc.paragraph(say("no_dead", link=cycle.output.link))
        return
    working = Symbol(doc.words("linkage.symbol.working"), cycle.working_turn, "deg", digits=ANGLE_DIGITS)
    idle = Symbol(doc.words("linkage.symbol.idle"), math.tau - cycle.working_turn, "deg", digits=ANGLE_DIGITS)
    stroke = doc.stated(stroke_symbol(design))
    lead = say("strokes", link=cycle.output.link, stroke=stroke, working=doc.stated(working), idle=doc.stated(idle))
    doc.formula(lead, Symbol("K", cycle.time_ratio).equals(idle / working if cycle.works_fast else working / idle))


def _pressure(doc: Document, design: LinkageDesign, group: Group) -> str:
    say = doc.wording("linkage_note.synthesis")
    if isinstance(group, Lever):
        return say("pressure_lever", link=group.links[1])
    working = design.pressure_angle_max(group)
    if math.isclose(working, 0, abs_tol=1e-9):
        return say("pressure_none", link=group.links[1])
    whole = design.pressure_angle_max(group, working=False)
    angles = {"working": doc.words.angle(working, 1), "whole": doc.words.angle(max(whole, working), 1)}
    return say("pressure_group", point=point_name(group.name), **angles)
