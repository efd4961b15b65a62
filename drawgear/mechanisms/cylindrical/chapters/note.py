"""The note on a spur or helical pair, as a list of chapters."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.cylindrical.chapters import given
from drawgear.mechanisms.cylindrical.chapters.constructions import constructions_chapter
from drawgear.mechanisms.cylindrical.chapters.measuring import measuring_chapter
from drawgear.mechanisms.cylindrical.chapters.profiles import profiles_chapter
from drawgear.mechanisms.cylindrical.chapters.quality import pairs_in_contact, quality_chapter
from drawgear.mechanisms.cylindrical.chapters.shifts import cutting_section, shifts_chapter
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
        partial(shifts_chapter, design=design),
        partial(sizes_chapter, s=s),
        partial(quality_chapter, s=s, checks=design.checks),
        partial(measuring_chapter, s=s),
        partial(profiles_chapter, s=s),
        partial(sliding_chapter, s=s),
        partial(constructions_chapter, s=s, sheet=sheets["mesh"]),
        partial(cutting_section, design=design, sheets=sheets),
        *studies,
        partial(shared.parameters, table=parameter_table(design, words)),
    ]
    standards = ["geometry", "terms", "modules", "accuracy"]
    if design.pair.rack.is_standard:
        standards.append("rack")
    if design.pair.sliding == "kinematic":
        standards.append("iso")
    return NotePart(
        name=words("pair_note.name_helical" if s.helical else "pair_note.name_spur"),
        aim=words("pair_note.aim"),
        chapters=chapters,
        findings=lambda doc: [*_findings(doc, design, s), *findings],
        checks=design.checks,
        sources=[words(f"pair_note.standard.{each}") for each in standards],
    )


def _findings(doc: Document, design: Design, s: PairSymbols) -> Iterator[str]:
    say, first, second = doc.wording("pair_note.findings"), *s.gears

    def listed(*symbols: Symbol) -> str:
        return "; ".join(map(doc.stated, symbols))

    yield say(
        "designed",
        teeth=say("helical" if s.helical else "spur"),
        data=listed(s.m, first.z, second.z, *[s.beta] * s.helical),
        u=doc.stated(s.u),
        aw=doc.stated(s.aw),
        alpha_w=doc.stated(s.alpha_w),
    )
    choice, shifts = design.choice, listed(first.x, second.x)
    if choice is None:
        yield say("shifts_given" if all(design.typed) else "shifts_fitted", shifts=shifts)
    else:
        titles = [doc.words(f"check.{check.name}.title") for check in design.checks if check.name in choice.deciding]
        limits = ", ".join(say("quoted", title=title) for title in titles)
        chosen = say("shifts_chosen", shifts=shifts, goal=doc.words(f"goal.{choice.goal_followed}"))
        yield f"{chosen} {say('deciding', limits=limits)}" if limits else chosen
    passed = {check.name for check in design.checks if check.passed}
    faults = [
        say(fault, of=doc.words(f"pair_note.of.{g.member}"))
        for g in s.gears
        for fault, found in (
            ("slight_undercut" if f"undercut_{g.member}" in passed else "undercut", g.flank.undercut),
            ("pointed", g.flank.pointed),
        )
        if found
    ]
    yield " ".join([*(faults or [say("sound")]), say("tips", tips=listed(first.sa_star, second.sa_star))])
    yield f"{say('ratio', eps=doc.stated(s.eps_usable))} {pairs_in_contact(doc, s)}"
    yield f"{sliding_finding(doc, s)} {say('theta', theta=doc.stated(s.theta_pole))}"
