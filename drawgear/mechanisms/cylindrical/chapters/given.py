"""The opening chapters: what is given, and the order of the work."""

from drawgear.core import markup
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.mesh.rack_view import rack_view
from drawgear.note import shared
from drawgear.note.document import Document
from drawgear.note.flow_chart import Data, Decision, Step
from drawgear.note.formula import Symbol


def initial_data(doc: Document, design: Design, s: PairSymbols) -> None:
    """Only what the assignment gives: teeth and shifts that were worked out come later."""
    words, pair = doc.words, design.pair

    def text_row(key: str, value: str) -> tuple[str, str]:
        return words(f"pair_note.data.{key}"), value

    rows: list[Symbol | tuple[str, str] | None] = [
        text_row("code", markup.escape(design.code)) if design.code else None,
        s.m,
        None if design.teeth_from_distance else s.pinion.z,
        s.wheel.z if design.u is None else s.symbol("u′", design.u, "", "u_given"),
        None if design.aw is None else s.symbol("a_[w]", design.aw, "mm", "aw_given"),
        *(gear.x for gear, typed in zip(s.gears, design.typed, strict=True) if typed),
        s.beta,
        text_row("hand", words(f"pair_note.hand.{design.hand}")) if design.hand else None,
        s.b,
        *(s.alpha, s.ha, s.c, s.rho),
        text_row("grade", str(design.grade)),
        text_row("treatment", words(f"treatment.{design.treatment}")) if design.treatment else None,
        text_row("goal", words(f"goal.{design.choice.goal}")) if design.choice else None,
    ]
    task = words("pair_note.data.task_helical" if s.helical else "pair_note.data.task_spur")
    roles = words("pair_note.data.roles_step_up" if pair.z1 > pair.z2 else "pair_note.data.roles")
    shared.initial_data(doc, f"{task} {roles}", filter(None, rows))
    doc.paragraph(
        words("pair_note.data.rack", figure=doc.next_figure),
        words("pair_note.data.rack_standard" if pair.rack.is_standard else "pair_note.data.rack_special"),
        words("pair_note.data.normal_section") if s.helical else "",
    )
    doc.figure(words("pair_note.data.rack_caption"), rack_view(pair.rack, pair.m, words, 160, 75))


def algorithm(doc: Document, design: Design) -> None:
    say = doc.wording("pair_note.flow")
    steps: list[Step] = [Data(say("input"))]
    if design.u is not None:
        steps.append(say("teeth"))
    steps.append(say("limits"))
    if design.aw is not None and not all(design.typed):
        steps.append(say("sum"))
    trial = len(steps)
    if design.choice:
        steps += say("trial"), say("indices"), Decision(say("goal_met"), say("refine"), back_to=trial)
    else:
        steps.append(say("take"))
    steps += say("geometry"), say("quality"), Decision(say("checks_met"), say("report"))
    steps += say("profiles"), Data(say("output"))
    shared.algorithm(doc, steps, say("text_chosen" if design.choice else "text_given"))
