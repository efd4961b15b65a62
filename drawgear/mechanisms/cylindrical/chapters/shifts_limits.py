"""The limits on the shifts, and the reason for each."""

from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.geometry.limits import LEAST_EPS, LEAST_EPS_HELICAL, LEAST_SA
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.codes import code_keys
from drawgear.mechanisms.cylindrical.geometry.contour import condition_numbers
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.note.document import Document

_TABULATED_GRADES = range(6, 10)  # those whose uses the guide gives


def limits_section(doc: Document, design: Design, s: PairSymbols) -> None:
    say = doc.wording("shifts.limits")
    doc.section(say("title"))
    doc.paragraph(*_grade(doc, design))
    if design.pair.sign == STRAIGHT:
        doc.paragraph(say("intro_rack"))
        doc.items(_rack_conditions(doc, design, s), numbered=True)
    else:
        doc.paragraph(say("intro"))
        doc.items(_conditions(doc, design, s))
    doc.paragraph(say("why_undercut"), say("why_interference"))
    doc.paragraph(say("why_eps"), _reason(doc, _eps_origin(design)))
    doc.paragraph(say("why_tips"), _reason(doc, _tip_origin(design)))
    doc.paragraph(say("formulas"))


def _grade(doc: Document, design: Design) -> list[str]:
    say = doc.wording("shifts.grade")
    taken = say("taken", grade=design.grade, standard=doc.cite(doc.words("pair_note.standard.accuracy")))
    use = say(f"use_{design.grade}")
    if design.grade in _TABULATED_GRADES:
        return [taken, say("tabulated", use=use, source=doc.cite(doc.words("source.mesh_guide")))]
    return [taken, say("untabulated", use=use)]


def _conditions(doc: Document, design: Design, s: PairSymbols) -> list[str]:
    words = doc.words
    say = doc.wording("shifts.limits")
    limits = design.limits
    is_ring = design.pair.sign == INTERNAL
    if is_ring:
        items = [say("undercut_ring", x1=doc.stated(s.pinion.x_min))]
    else:
        items = [say("undercut", x1=doc.stated(s.pinion.x_min), x2=doc.stated(s.wheel.x_min))]
    items.append(say("eps", eps=words.short(limits.eps), source=_eps_source(doc, design)))
    tips = {"sa1": words.short(limits.sa1), "sa2": words.short(limits.sa2)}
    items.append(say("tips", **tips, source=_tip_source(doc, design)))
    if is_ring:
        return [*items, say("interference_ring"), say("clearance_left"), say("tips_clear"), say("assembly")]
    if "clearance" in condition_numbers(design.pair, limits):
        items.append(say("clearance_left" if design.pair.shorten_tips else "clearance"))
    return [*items, say("interference")]


def _rack_conditions(doc: Document, design: Design, s: PairSymbols) -> list[str]:
    """In the order of the numbers by which the tables name them."""
    words = doc.words
    limits = design.limits
    figures = {
        "x1": doc.stated(s.pinion.x_min),
        "eps": words.short(limits.eps),
        "sa1": words.short(limits.sa1),
        "sa2": words.short(limits.sa2),
    }
    return [words(f"shifts.rack_limits.{name}", **figures) for name in condition_numbers(design.pair, limits)]


def _eps_origin(design: Design) -> str:
    eps = design.limits.eps
    if design.code and eps == code_keys(design.code)["design"].get("min_eps"):
        return "code"
    if design.pair.beta:
        return "helix" if eps == LEAST_EPS_HELICAL else "task"
    return "grade" if eps == LEAST_EPS[design.grade] else "task"


def _tip_origin(design: Design) -> str:
    tips = (design.limits.sa1, design.limits.sa2)
    if design.code:
        course = code_keys(design.code)["design"]
        if tips == (course.get("min_sa1"), course.get("min_sa2")):
            return "code"
    if design.treatment and set(tips) == {LEAST_SA[design.treatment]}:
        return "treatment"
    return "task"


def _eps_source(doc: Document, design: Design) -> str:
    origin = _eps_origin(design).replace("code", "task")
    return doc.words(f"shifts.limits.by_{origin}", grade=design.grade)


def _tip_source(doc: Document, design: Design) -> str:
    if _tip_origin(design) == "treatment":
        return doc.words("shifts.limits.by_treatment", treatment=doc.words(f"treatment.{design.treatment}"))
    return doc.words("shifts.limits.by_task")


def _reason(doc: Document, origin: str) -> str:
    words = doc.words
    if origin == "task":
        return words("shifts.origin.task")
    guide = words("source.contour_guide" if origin == "code" else "source.mesh_guide")
    return words(f"shifts.origin.{origin}", source=doc.cite(guide))
