"""The chapter on the quality indices and the checks."""

import math
from collections.abc import Sequence

from drawgear.core.checks import Check
from drawgear.geometry.limits import UNDERCUT_FORGIVEN
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.note import shared
from drawgear.note.document import Document
from drawgear.note.formula import PI, Expr, arccos, arctan, cos, inv, maximum, minimum, sin, sqrt, tan


def quality_chapter(doc: Document, s: PairSymbols, checks: Sequence[Check]) -> None:
    say = doc.wording("pair_note.quality")
    doc.chapter(say("title"))
    for section in (_tips, _undercut, _line_of_action, _contact_ratio):
        section(doc, s)
    doc.section(say("checks_title"))
    shared.checks_table(doc, checks)
    for check in checks:
        if check.actual_relation == "≈":
            doc.paragraph(
                say("forgiven", line=shared.check_line(doc.words, check), slack=doc.words.short(UNDERCUT_FORGIVEN))
            )


def _tips(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    doc.section(say("tips_title"))
    doc.formula(say("alpha_a"), *(g.alpha_a.equals(arccos(g.rb / g.ra)) for g in s.gears))
    doc.formula(
        say("sa"), *(g.sa.equals(2 * g.ra * (g.s / (2 * g.r) + s.inv_alpha_t - inv(g.alpha_a))) for g in s.gears)
    )
    if s.helical:
        doc.formula(say("beta_a"), *(g.beta_a.equals(arctan(g.ra * tan(s.beta) / g.r)) for g in s.gears))
        doc.formula(say("sa_star_normal"), *(g.sa_star.equals(g.sa * cos(g.beta_a) / s.m) for g in s.gears))
    else:
        doc.formula(say("sa_star"), *(g.sa_star.equals(g.sa / s.m) for g in s.gears))
    for g in s.gears:
        if g.flank.pointed:
            radius = doc.stated(s.symbol(f"r_[H{g.n}]", g.flank.r_tip, "mm"))
            doc.paragraph(say("pointed", of=doc.words(f"pair_note.of.{g.member}"), radius=radius))


def _undercut(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    doc.section(say("undercut_title"))
    doc.formula(say("hl"), s.hl.equals(s.ha + s.c - s.rho * (1 - sin(s.alpha))))
    doc.formula(say("x_min"), *(g.x_min.equals(s.hl - s.transverse(g.z * sin(s.alpha_t) ** 2, 2)) for g in s.gears))
    doc.formula(
        say("rho_l"), *(g.rho_l.equals(g.r * sin(s.alpha_t) - s.m * (s.hl - g.x) / sin(s.alpha_t)) for g in s.gears)
    )
    undercut = [
        say("undercut", of=doc.words(f"pair_note.of.{g.member}"), n=g.n, rho=doc.stated(g.rho_form))
        for g in s.gears
        if g.flank.undercut
    ]
    doc.paragraph(*undercut or [say("no_undercut")])


def _line_of_action(doc: Document, s: PairSymbols) -> None:
    say, pair, (first, second) = doc.wording("pair_note.quality"), s.mesh.pair, s.gears
    doc.section(say("line_title"))
    doc.formula(
        say("n1n2"),
        s.n1n2.equals(s.aw * sin(s.alpha_w)),
        s.n1p.equals(first.rb * tan(s.alpha_w)),
        s.pn2.equals(second.rb * tan(s.alpha_w)),
    )
    doc.formula(
        say("pb"),
        s.pb1.equals(sqrt(second.ra**2 - second.rb**2) - s.pn2),
        s.pb2.equals(sqrt(first.ra**2 - first.rb**2) - s.n1p),
    )
    if min(s.pb1.value, s.pb2.value) < 0:
        doc.paragraph(say("same_side"))
    doc.formula(say("g_alpha"), s.g_alpha.equals(s.pb1 + s.pb2))
    doc.formula(
        say("interference"),
        s.symbol("N_[1]B_[1]", pair.n1b1, "mm").equals(s.n1p - s.pb1),
        s.symbol("N_[2]B_[2]", pair.n2b2, "mm").equals(s.pn2 - s.pb2),
    )
    reaches = zip(s.gears, (pair.n1b1, pair.n2b2), strict=True)
    doc.paragraph(*(say("beyond", n=g.n) for g, reach in reaches if g.rho_l.value <= reach < 0))
    if s.mesh.cut_short:
        doc.formula(
            say("cut_short"),
            s.start.equals(maximum(first.rho_form - s.n1p, s.pn2 - second.rho_tip)),
            s.end.equals(minimum(first.rho_tip - s.n1p, s.pn2 - second.rho_form)),
        )
        doc.formula(say("g_usable"), s.g_usable.equals(s.end - s.start))


def _contact_ratio(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    doc.section(say("ratio_title"))
    doc.formula(say("eps_alpha"), s.eps_alpha.equals(s.g_alpha / s.pb))
    parts: list[Expr] = [g.z * (tan(g.alpha_a) - tan(s.alpha_w)) for g in s.gears]
    doc.formula(say("eps_check"), s.eps_alpha.equals((parts[0] + parts[1]) / (2 * PI)))
    if s.mesh.cut_short:
        doc.formula(say("eps_usable"), s.eps_usable.equals(s.g_usable / s.pb))
    doc.paragraph(pairs_in_contact(doc, s))
    if s.eps_beta and s.b:
        total = s.symbol("ε_[γ]", s.eps_usable.value + s.eps_beta.value)
        doc.formula(
            say("eps_beta"), s.eps_beta.equals(s.b * sin(s.beta) / (PI * s.m)), total.equals(s.eps_usable + s.eps_beta)
        )
    elif s.helical:
        doc.paragraph(say("no_width"))


def pairs_in_contact(doc: Document, s: PairSymbols) -> str:
    """What the contact ratio means for this pair."""
    say = doc.wording("pair_note.pairs")
    eps = round(s.eps_usable.value, 3)
    fewer, share = math.floor(eps), 100 * (eps % 1)
    return say(
        "gaps" if not fewer else "one_or_two" if fewer == 1 else "several",
        where=say("in_section" if s.helical else "in_mesh"),
        share=doc.words.short(share, 1),
        rest=doc.words.short(100 - share, 1),
        fewer=fewer,
        more=fewer + 1,
    )
