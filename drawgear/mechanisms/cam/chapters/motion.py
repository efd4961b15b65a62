"""The chapter on the law of motion."""

import math

import numpy as np

from drawgear.mechanisms.cam.chapters import laws
from drawgear.mechanisms.cam.chapters.symbols import ACCELERATION, SPEED, Instant, figure, omega_of, symbols
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.diagram import DiagramLaw
from drawgear.mechanisms.cam.geometry.laws import Law
from drawgear.mechanisms.cam.geometry.motion import RISE, Phase
from drawgear.mechanisms.cam.sheets.motion_charts import motion_charts
from drawgear.mechanisms.cam.sheets.quantities import PHASES, TRUE_ACCELERATION, indexed, phase_angle
from drawgear.note.document import Document
from drawgear.note.formula import PI, Expr, Symbol, degrees


def motion_chapter(doc: Document, design: Design) -> None:
    words = doc.words
    motion = design.motion
    of = symbols(design, doc.words)
    doc.chapter(words("cam_note.motion.title"))
    doc.paragraph(
        words("cam_note.track.cycle") if design.given.shape == "sliding" else "",
        words("cam_note.motion.intro", point=words(f"cam.point.{design.given.follower}")),
    )
    if motion.rises == 1:
        rest = degrees(360) - of["rise"] - of["dwell"] - of["fall"]
        doc.formula(words("cam_note.motion.near_dwell"), of["near_dwell"].equals(rest))
    else:
        shared = words("cam_note.motion.shared_dwells") if design.given.near_dwell is None else ""
        doc.paragraph(words("cam_note.motion.several"), shared)
    if design.is_rocker:
        arc = PI * of["arm"] * of["swing"] / degrees(180)
        lead = words("cam_note.motion.arc") if design.given.follower == "rocker" else words("cam_note.motion.end_arc")
        doc.formula(lead, of["stroke"].equals(arc))
    diagrams = [phase.law for phase in motion.strokes if isinstance(phase.law, DiagramLaw)]
    if diagrams:
        laws.diagram_section(doc, diagrams[0])
    explained = set()
    for phase, first in zip(motion.strokes, motion.first_numbers, strict=True):
        _stroke(doc, design, phase, first, is_new=phase.law.name not in explained)
        explained.add(phase.law.name)
    if design.given.n:
        _true_motion(doc, design)
    _diagrams(doc, design)


def _stroke(doc: Document, design: Design, phase: Phase, first: int, *, is_new: bool) -> None:
    words = doc.words
    law = phase.law
    title = words(f"cam_note.phase_{PHASES[phase.kind]}")
    h = symbols(design, words)["stroke"]
    if design.motion.rises > 1:
        title += f" {phase.lobe + 1}"
        h = Symbol(indexed("h", phase.lobe + 1), abs(phase.travel), "mm", words("cam.meaning.own_stroke"))
    doc.section(title)
    angle = Symbol(*phase_angle(design, words, phase))
    span = Symbol(angle.name.replace("φ", "Φ"), phase.span, "rad", digits=4)
    doc.formula(words("cam_note.motion.radians"), span.equals(PI * angle / degrees(180)))
    if is_new and law.name in laws.MODIFIED:
        factor, formula = laws.peak_factor(law.name)
        doc.formula(words(f"cam_note.motion.{law.name}"), factor.equals(formula))
    _worked_instant(doc, design, phase, first, h, span)
    if not law.has_shocks:
        _peaks(doc, phase, h, span)
    if is_new:
        doc.paragraph(words(f"cam_note.motion.{_shocks(law)}_shocks"))


def _shocks(law: Law) -> str:
    if law.has_shocks:
        return "hard"
    if np.abs(law.shares(np.array([0.0, 1.0]))[2]).max() > 1e-6:
        return "soft"
    breaks = np.array(law.breaks)
    jumps = law.shares(breaks + 1e-12)[2] - law.shares(breaks)[2]
    return "inner" if (np.abs(jumps) > 1e-6).any() else "no"


def _worked_instant(doc: Document, design: Design, phase: Phase, first: int, h: Symbol, span: Symbol) -> None:
    """At a numbered position where the follower still gains speed, if there is one."""
    words = doc.words
    law = phase.law
    parts = design.motion.parts(phase)
    step = max(parts // 2 - 1, 1)
    if law.ratio != 1:
        step = min(step, math.ceil(law.speeding * parts - 1e-9) - 1)
    k = Symbol("k", step / parts or law.speeding / 2, "", words("cam.meaning.k"))
    at = Instant.of(phase.during(np.array([k.value])), design, words)
    if isinstance(law, DiagramLaw):
        s, ds, dds = laws.diagram_sides(doc, law, h, span, k)
    elif law.ratio != 1:
        s, ds, dds = _skewed(doc, phase, h, span, k)
    else:
        s, ds, dds = laws.rising(law.name, h, span, k)
    level = Symbol(words("cam.symbol.level"), phase.level, "mm", words("cam.meaning.level"))
    sides = (level + s if phase.level else s, ds, dds) if phase.kind == RISE else (h - s, -ds, -dds)
    results = at.s, at.ds, at.dds
    name = words(f"cam.law.{law.name}")
    lead = words("cam_note.motion.law_between", law=name, k=doc.stated(k))
    if step:
        lead = words("cam_note.motion.law", law=name, position=first + step, k=doc.stated(k))
    doc.formula(lead, *map(Symbol.equals, results[: 2 if law.has_shocks else 3], sides))
    if law.ratio != 1:
        doc.paragraph(words("cam_note.motion.slowing"))
    elif law.name == "parabolic":
        left = 2 * h * (1 - k) ** 2
        ds = 4 * h * (1 - k) / span
        dds = 4 * h / span**2
        top = level + h if phase.level else h
        second = (top - left, ds, -dds) if phase.kind == RISE else (left, -ds, dds)
        doc.formula(words("cam_note.motion.second_half"), *map(Symbol.defined_as, results, second))


def _speeding(doc: Document, phase: Phase) -> Symbol:
    return Symbol("k_[1]", phase.law.speeding, "", doc.words("cam.meaning.speeding"), 4)


def _skewed(doc: Document, phase: Phase, h: Symbol, span: Symbol, k: Symbol) -> laws.Sides:
    """The speeding up is the first half of the same law with another stroke and phase angle."""
    words = doc.words
    share = _speeding(doc, phase)
    ratio = Symbol("ν", phase.law.ratio, "", words("cam.meaning.acceleration_ratio"))
    stretch = 2 * share.value
    own_h = Symbol("h^[*]", stretch * h.value, "mm")
    own_span = Symbol("Φ^[*]", stretch * span.value, "rad", digits=4)
    own_k = Symbol("k^[*]", k.value / stretch, digits=4)
    doc.formula(words("cam_note.motion.speeding"), share.equals(1 / (1 + ratio)))
    doc.formula(
        words("cam_note.motion.stretched"),
        own_h.equals(2 * share * h),
        own_span.equals(2 * share * span),
        own_k.equals(k / (2 * share)),
    )
    return laws.rising(phase.law.name, own_h, own_span, own_k)


def _peaks(doc: Document, phase: Phase, h: Symbol, span: Symbol) -> None:
    law = phase.law
    speed = Symbol("|s′|_[max]", law.speed * h.value / span.value, SPEED)
    peak = Symbol("|s″|_[max]", law.acceleration * h.value / span.value**2, ACCELERATION)
    formulas: tuple[Expr, Expr]
    if isinstance(law, DiagramLaw):
        df = Symbol("f′_[max]", law.speed, digits=4)
        ddf = Symbol("|f″|_[max]", law.acceleration, digits=4)
        formulas = h * df / span, h * ddf / span**2
    else:
        formulas = laws.peaks(law.name, h, span)
    if law.ratio != 1:
        share = _speeding(doc, phase)
        formulas = formulas[0], formulas[1] * (1 / (2 * (share if law.ratio > 1 else 1 - share)))
    doc.formula(doc.words("cam_note.motion.peaks"), speed.equals(formulas[0]), peak.equals(formulas[1]))


def _true_motion(doc: Document, design: Design) -> None:
    words = doc.words
    motion = design.motion
    of = symbols(design, words)
    omega = omega_of(design, words)
    doc.section(words("cam_note.motion.true"))
    lead = words("cam_note.track.omega") if design.given.shape == "sliding" else words("cam_note.spring.omega")
    doc.formula(lead, omega.equals(PI * of["n"] / 30))
    equations = [of["v_max"].equals(omega * Symbol("|s′|_[max]", motion.top_speed, SPEED) / 1000)]
    if "a_max" in of:
        peak = Symbol("|s″|_[max]", motion.top_acceleration, ACCELERATION)
        equations.append(of["a_max"].equals(omega**2 * peak / 1000))
    doc.formula(words("cam_note.motion.true_peaks"), *equations)


def _diagrams(doc: Document, design: Design) -> None:
    words = doc.words
    motion = design.motion
    states = design.motion.positions
    doc.section(words("cam_note.motion.diagrams"))
    if motion.rises == 1:
        rise, fall = map(motion.parts, motion.strokes)
        see = words("cam_note.motion.see", rise=rise, fall=fall, table=doc.next_table, figure=doc.next_figure)
        if rise == fall:
            see = words("cam_note.motion.see_alike", parts=rise, table=doc.next_table, figure=doc.next_figure)
    else:
        see = words("cam_note.motion.see_several", table=doc.next_table, figure=doc.next_figure)
    doc.paragraph(see, words("cam_note.motion.angular") if design.is_rocker else "")
    deg = words("unit.deg")
    columns = {
        f"$s$, {words('unit.mm')}": states.s,
        f"$s′$, {words(SPEED)}": states.ds,
        f"$s″$, {words(ACCELERATION)}": states.dds,
    }
    if design.is_rocker:
        columns = {f"$ψ$, {deg}": np.degrees(states.s / design.arm), **columns}
    if omega := design.omega:
        columns[f"$v$, {words('unit.m_per_s')}"] = omega * states.ds / 1000
        columns[f"$a$, {words(TRUE_ACCELERATION)}"] = omega**2 * states.dds / 1000
    rows = (
        [str(number), words.short(math.degrees(phi)), *(words.number(each[number]) for each in columns.values())]
        for number, phi in enumerate(states.phi)
    )
    head = [words("cam_note.number") if omega else words("cam_note.position"), f"$φ$, {deg}", *columns]
    doc.table(words("cam_note.motion.table"), head, rows)
    drawing = figure(150, lambda canvas: motion_charts(canvas, design, words))
    doc.figure(words("cam_sheet.motion"), drawing)
