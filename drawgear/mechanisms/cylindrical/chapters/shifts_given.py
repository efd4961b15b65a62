"""What the choice of shifts starts from: the tooth numbers, the sum of shifts that aw asks for, and the limits."""

import math

from drawgear.core.wording import Words
from drawgear.geometry.limits import LEAST_EPS, LEAST_EPS_HELICAL, LEAST_SA
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.note.document import Document
from drawgear.note.formula import Symbol, arccos, arctan, cos, inv, tan


def tooth_numbers(doc: Document, design: Design, s: PairSymbols) -> None:
    if design.u is None:
        return
    say, z1, z2 = doc.wording("shifts.teeth"), s.pinion.z, s.wheel.z
    u = Symbol("u′", design.u, meaning=say("u"))
    doc.section(say("title"))
    if design.teeth_from_distance and design.aw:
        twice = 2 * s.symbol("a_[w]", design.aw, "mm")
        unrounded = (twice * cos(s.beta) if s.helical else twice) / ((u + 1) * s.m)
        doc.formula(say("pinion"), Symbol("z′_[1]", unrounded.evaluate()).equals(unrounded))
        doc.paragraph(say("round_down", z=doc.stated(z1)))
    doc.formula(say("wheel"), Symbol("z′_[2]", z1.value * design.u).equals(z1 * u))
    if math.isclose(s.u.value, design.u):
        doc.paragraph(say("exact", z=doc.stated(z2)))
    else:
        error = doc.words.short(100 * abs(s.u.value / design.u - 1), 2)
        doc.paragraph(say("round", z=doc.stated(z2), u=doc.stated(s.u), error=error))


def centre_distance(doc: Document, design: Design, s: PairSymbols) -> None:
    if design.aw is None or all(design.typed):
        return
    say, teeth = doc.wording("shifts.distance"), s.pinion.z + s.wheel.z
    doc.section(say("title"))
    doc.formula(say("reference"), s.a.equals(s.transverse(s.m * teeth, 2)))
    if design.distance_from_code:
        doc.formula(say("code"), s.aw.equals(round(s.aw.value / s.a.value, 4) * s.a))
    if s.helical:
        doc.formula(say("transverse"), s.alpha_t.equals(arctan(tan(s.alpha) / cos(s.beta))))
    doc.formula(say("angle"), s.alpha_w.equals(arccos(s.a * cos(s.alpha_t) / s.aw)))
    doc.formula(say("sum"), s.x_sum.equals(teeth * (inv(s.alpha_w) - inv(s.alpha_t)) / (2 * tan(s.alpha))))
    if any(design.typed):
        typed, other = (gear.x for gear in (s.gears if design.typed[0] else s.gears[::-1]))
        doc.formula(say("other"), other.equals(s.x_sum - typed))


def limits_section(doc: Document, design: Design, s: PairSymbols) -> None:
    words, limits, say = doc.words, design.limits, doc.wording("shifts.limits")
    doc.section(say("title"))
    doc.paragraph(say("intro"))
    conditions = [
        say("undercut", x1=doc.stated(s.pinion.x_min), x2=doc.stated(s.wheel.x_min)),
        say("eps", eps=words.short(limits.eps), source=_eps_source(words, design)),
        say("tips", sa1=words.short(limits.sa1), sa2=words.short(limits.sa2), source=_tip_source(words, design)),
        *([] if design.pair.shorten_tips else [say("clearance")]),
        say("interference"),
    ]
    doc.items(conditions)
    doc.paragraph(say("formulas"))


def _eps_source(words: Words, design: Design) -> str:
    if design.pair.beta and design.limits.eps == LEAST_EPS_HELICAL:
        return words("shifts.limits.by_helix")
    if not design.pair.beta and design.limits.eps == LEAST_EPS[design.grade]:
        return words("shifts.limits.by_grade", grade=design.grade)
    return words("shifts.limits.by_task")


def _tip_source(words: Words, design: Design) -> str:
    if design.treatment and design.limits.sa1 == design.limits.sa2 == LEAST_SA[design.treatment]:
        return words("shifts.limits.by_treatment", treatment=words(f"treatment.{design.treatment}"))
    return words("shifts.limits.by_task")
