"""The opening chapters: what is given, and the order of the work."""

from functools import partial

from drawgear.core import markup
from drawgear.geometry.gear import EXTERNAL, STRAIGHT
from drawgear.layout.shapes.drawing import Size
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.mesh.rack_view import rack_view
from drawgear.note import shared
from drawgear.note.document import Document
from drawgear.note.flow_chart import Data, Decision, Step
from drawgear.note.formula import Symbol

_RACK_FIGURE = Size(160, 75)


def initial_data(doc: Document, design: Design, s: PairSymbols) -> None:
    """Only what the assignment gives: teeth and shifts that were worked out come later."""
    words = doc.words

    def text_row(key: str, value: str) -> tuple[str, str]:
        return words(f"pair_note.data.{key}"), value

    rows: list[Symbol | tuple[str, str] | None] = [
        text_row("code", markup.escape(design.code)) if design.code else None,
        s.m,
        None if design.teeth_from_distance else s.pinion.z,
        _wheel_row(design, s),
        _distance_row(design, s),
        *(gear.x for gear, typed in zip(s.gears, design.typed, strict=True) if typed),
        *(gear.typed_da for gear in s.gears),
        s.beta,
        text_row("hand", words(f"pair_note.hand.{design.hand}")) if design.hand else None,
        s.b,
        *(s.alpha, s.ha, s.c, s.rho),
        text_row("grade", str(design.grade)),
        text_row("treatment", words(f"treatment.{design.treatment}")) if design.treatment else None,
        text_row("goal", words(f"goal.{design.goal_named}")) if design.choice else None,
    ]
    shared.initial_data(doc, _task(doc, s), filter(None, rows))
    _tool(doc, s)


def _wheel_row(design: Design, s: PairSymbols) -> Symbol | None:
    if s.wheel.is_rack:
        return None
    return s.wheel.z if design.u is None else s.symbol("u′", design.u, "", "u_given")


def _distance_row(design: Design, s: PairSymbols) -> Symbol | None:
    """A code gives no length, only the share by which aw exceeds a."""
    if design.aw is None:
        return None
    if design.distance_from_code:
        return s.symbol("a_[w]/a", design.aw / s.a.value, "", "distance_ratio")
    return s.symbol("a_[w]", design.aw, "mm", "rack_distance" if s.wheel.is_rack else "aw_given")


def _task(doc: Document, s: PairSymbols) -> str:
    say = doc.wording("pair_note.data")
    teeth = doc.words("pair_note.findings.helical" if s.helical else "pair_note.findings.spur")
    if s.wheel.is_rack:
        return f"{say('task_rack', teeth=teeth)} {say('roles_rack')}"
    if s.wheel.is_ring:
        return f"{say('task_ring', teeth=teeth)} {say('roles_ring')}"
    roles = say("roles_step_up" if s.pinion.z.value > s.wheel.z.value else "roles")
    return f"{say('task_helical' if s.helical else 'task_spur')} {roles}"


def _tool(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.data")
    pair = s.mesh.pair

    def cite(standard: str) -> str:
        return doc.cite(doc.words(f"pair_note.standard.{standard}"))

    doc.paragraph(say("standards", terms=cite("terms"), modules=cite("modules"), accuracy=cite("accuracy")))
    doc.paragraph(
        say("rack" if len(s.external_gears) == 2 else "pinion_rack", figure=doc.next_figure),
        say("rack_standard", source=cite("rack")) if pair.rack.is_standard else say("rack_special"),
        say("normal_section") if s.helical else "",
        say("ring_cutter") if s.wheel.is_ring else "",
    )
    doc.figure(say("rack_caption"), partial(rack_view, pair.rack, pair.m, doc.words, *_RACK_FIGURE, helical=s.helical))


def algorithm(doc: Document, design: Design) -> None:
    say = doc.wording("pair_note.flow")
    steps: list[Step] = [Data(say("input"))]
    if design.u is not None:
        steps.append(say("teeth"))
    steps.append(say("limits"))
    if design.aw is not None and not all(design.typed):
        steps.append(say("sum" if design.pair.sign == EXTERNAL else "tie"))
    steps += _choice_steps(doc, design, first=len(steps))
    steps += say("geometry"), say("quality"), Decision(say("checks_met"), say("report"))
    steps += say("profiles"), Data(say("output"))
    shared.algorithm(doc, steps, say("text_chosen" if design.choice else "text_given"))


def _choice_steps(doc: Document, design: Design, first: int) -> list[Step]:
    """`first` is the index that the first of them gets in the chart."""
    say = doc.wording("pair_note.flow")
    sign = design.pair.sign
    if design.choice is None:
        return [say("take_one" if sign == STRAIGHT else "take")]
    if design.choice.start:
        start = say("table_x2" if sign == EXTERNAL else "equal_shifts")
        following = say("next_x2" if sign == EXTERNAL else "next_difference")
        return [start, say("balance"), Decision(say("limits_met"), following, back_to=first + 1)]
    trial = say("trial_one" if sign == STRAIGHT else "trial")
    refine = say("refine_one" if sign == STRAIGHT else "refine")
    return [trial, say("indices"), Decision(say("goal_met"), refine, back_to=first)]
