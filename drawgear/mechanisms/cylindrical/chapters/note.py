"""The note on a spur or helical pair, as a list of chapters."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.cylindrical.chapters import given
from drawgear.mechanisms.cylindrical.chapters.constructions import constructions_chapter
from drawgear.mechanisms.cylindrical.chapters.cutting import cutting_section
from drawgear.mechanisms.cylindrical.chapters.measuring import measuring_chapter
from drawgear.mechanisms.cylindrical.chapters.profiles import profiles_chapter
from drawgear.mechanisms.cylindrical.chapters.quality import pairs_in_contact, quality_chapter
from drawgear.mechanisms.cylindrical.chapters.shifts import shifts_chapter
from drawgear.mechanisms.cylindrical.chapters.sizes import sizes_chapter
from drawgear.mechanisms.cylindrical.chapters.sliding import sliding_chapter, sliding_finding
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.mesh.parameters import parameter_table
from drawgear.note import shared
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart


def cylindrical_note(
    design: Design,
    words: Words,
    sheets: Mapping[str, Sheet],
    studies: Sequence[Chapter] = (),
    findings: Sequence[str] = (),
) -> NotePart:
    """`studies` are further chapters, and `findings` their sentences for the conclusions."""
    s = PairSymbols(design.mesh, words)
    chapters: list[Chapter] = [
        partial(given.initial_data, design=design, s=s),
        partial(given.algorithm, design=design),
        partial(shifts_chapter, design=design, s=s),
        partial(sizes_chapter, s=s),
        partial(quality_chapter, s=s, checks=design.checks),
        partial(measuring_chapter, s=s),
        partial(profiles_chapter, s=s),
        partial(sliding_chapter, s=s),
        partial(constructions_chapter, s=s, sheet=sheets["mesh"]),
        partial(cutting_section, s=s, sheets=sheets),
        *studies,
        partial(shared.parameters, table_in=partial(parameter_table, design)),
    ]
    failed = {check.name for check in design.checks if not check.passed}
    return NotePart(
        name=_name(words, s),
        aim=words("pair_note.aim"),
        chapters=chapters,
        findings=lambda doc: [*_findings(doc, design, s), *findings],
        checks=design.checks,
        sources=[words("source.mesh_guide")],
        subject=words("pair_note.subject"),
        closing=words("pair_note.findings.axial_only") if failed == {"radial_assembly"} else "",
    )


def _name(words: Words, s: PairSymbols) -> str:
    if s.wheel.is_ring:
        return words("pair_note.name_internal")
    if s.wheel.is_rack:
        return words("pair_note.name_rack")
    return words("pair_note.name_helical" if s.helical else "pair_note.name_spur")


def _listed(doc: Document, symbols: Iterable[Symbol]) -> str:
    return "; ".join(map(doc.stated, symbols))


def _designed(doc: Document, s: PairSymbols) -> str:
    say = doc.wording("pair_note.findings")
    data = [s.m, *(g.z for g in s.round_gears)]
    if s.helical:
        data.append(s.beta)
    values = {
        "teeth": say("helical" if s.helical else "spur"),
        "data": _listed(doc, data),
        "aw": doc.stated(s.aw),
        "alpha_w": doc.stated(s.alpha_w),
    }
    if s.wheel.is_rack:
        return say("designed_rack", **values)
    return say("designed_ring" if s.wheel.is_ring else "designed", u=doc.stated(s.u), **values)


def _shifts(doc: Document, design: Design, s: PairSymbols) -> str:
    say = doc.wording("pair_note.findings")
    choice = design.choice
    shifts = _listed(doc, (g.x for g in s.round_gears))
    if choice is None and s.wheel.is_rack:
        return say("pinion_shift", shifts=shifts)
    if choice is None:
        return say("shifts_given" if all(design.typed) else "shifts_fitted", shifts=shifts)
    goal = doc.words(f"goal.{design.goal_reached}")
    chosen = say("shift_chosen" if s.wheel.is_rack else "shifts_chosen", shifts=shifts, goal=goal)
    titles = [doc.words(f"check.{check.name}.title") for check in design.checks if check.name in choice.deciding]
    if not titles:
        return chosen
    limits = ", ".join(say("quoted", title=title) for title in titles)
    return f"{chosen} {say('deciding' if len(titles) > 1 else 'deciding_one', limits=limits)}"


def _findings(doc: Document, design: Design, s: PairSymbols) -> Iterator[str]:
    say = doc.wording("pair_note.findings")
    yield _designed(doc, s)
    yield _shifts(doc, design, s)
    passed = {check.name for check in design.checks if check.passed}
    faults = []
    for g in s.gears:
        if g.flank.undercut:
            faults.append(say("slight_undercut" if f"undercut_{g.member}" in passed else "undercut", of=g.of))
        if g.flank.pointed:
            faults.append(say("pointed", of=g.of))
    sound = say("pinion_sound" if s.wheel.is_rack else "sound")
    yield " ".join([*(faults or [sound]), say("tips", tips=_listed(doc, (g.sa_star for g in s.gears)))])
    if {"tip_interference", "radial_assembly"} <= passed:
        yield say("ring_clear")
    overlap = [say("ratio", eps=doc.stated(s.eps_usable)), pairs_in_contact(doc, s)]
    if s.eps_beta:
        overlap.append(say("total_ratio", axial=doc.stated(s.eps_beta), total=doc.stated(s.eps_gamma)))
    yield " ".join(overlap)
    yield f"{sliding_finding(doc, s)} {say('theta', theta=doc.stated(s.theta_pole))}"
