"""The chapter on the quality indices and the checks."""

import math
from collections.abc import Sequence

from drawgear.core.checks import Check
from drawgear.mechanisms.cylindrical.chapters import ring
from drawgear.mechanisms.cylindrical.chapters.line_of_action import line_of_action
from drawgear.mechanisms.cylindrical.chapters.symbols import GearSymbols, PairSymbols, signed
from drawgear.mechanisms.gears.undercut import forgiven_undercut
from drawgear.note import shared
from drawgear.note.document import Document
from drawgear.note.formula import PI, Expr, arccos, arctan, cos, inv, sin, tan

# The checks whose usual advice is for an external pair.
_RING_ADVICE = ("contact_ratio", "clearance")
_RACK_ADVICE = (
    *_RING_ADVICE,
    "usable_contact_ratio",
    "tip_thickness_wheel",
    "interference_pinion",
    "interference_wheel",
)


def quality_chapter(doc: Document, s: PairSymbols, checks: Sequence[Check]) -> None:
    say = doc.wording("pair_note.quality")
    doc.chapter(say("title"))
    _tips(doc, s)
    _undercut(doc, s)
    line_of_action(doc, s)
    if s.wheel.is_ring:
        ring.tips_section(doc, s)
    _contact_ratio(doc, s)
    doc.section(say("checks_title"))
    shared.checks_table(doc, checks, _advice(doc, s))
    for check in checks:
        if check.actual_relation != "≈":
            continue
        if check.name in ("undercut_pinion", "undercut_wheel"):
            doc.paragraph(forgiven_undercut(doc.words, check))
        else:
            doc.paragraph(say("rack_forgiven", line=shared.check_line(doc.words, check)))


def _advice(doc: Document, s: PairSymbols) -> dict[str, str]:
    if s.wheel.is_ring:
        return {name: doc.words(f"pair_note.advice_ring.{name}") for name in _RING_ADVICE}
    if s.wheel.is_rack:
        return {name: doc.words(f"pair_note.advice_rack.{name}") for name in _RACK_ADVICE}
    return {}


def _tip_thickness(s: PairSymbols, gear: GearSymbols) -> Expr:
    if gear.is_rack:
        return gear.s - 2 * gear.addendum * tan(s.alpha_t)
    at_base_circle = signed(gear.s / (2 * gear.r), gear.outward, s.inv_alpha_t)
    return 2 * gear.ra * signed(at_base_circle, -gear.outward, inv(gear.alpha_a))


def _tips(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    is_rack = s.wheel.is_rack
    doc.section(say("tips_title"))
    angles = (g.alpha_a.equals(arccos(g.rb / g.ra)) for g in s.round_gears)
    doc.formula(say("pinion_alpha_a" if is_rack else "alpha_a"), *angles)
    doc.formula(say("rack_sa" if is_rack else "sa"), *(g.sa.equals(_tip_thickness(s, g)) for g in s.gears))
    if s.helical:
        helices = (g.beta_a.equals(arctan(g.ra * tan(s.beta) / g.r)) for g in s.round_gears)
        doc.formula(say("pinion_beta_a" if is_rack else "beta_a"), *helices)
        doc.formula(say("sa_star_normal"), *(g.sa_star.equals(g.sa * cos(g.beta_a) / s.m) for g in s.gears))
    else:
        doc.formula(say("sa_star"), *(g.sa_star.equals(g.sa / s.m) for g in s.gears))
    for g in s.gears:
        if g.flank.pointed:
            radius = doc.stated(s.symbol(f"r_[H{g.n}]", g.flank.r_tip, "mm"))
            doc.paragraph(say("pointed", of=g.of, radius=radius))


def _undercut(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    gears = s.external_gears
    both = len(gears) == 2
    doc.section(say("undercut_title"))
    doc.formula(say("hl"), s.hl.equals(s.ha + s.c - s.rho * (1 - sin(s.alpha))))
    least_shifts = (g.x_min.equals(s.hl - s.transverse(g.z * sin(s.alpha_t) ** 2, 2)) for g in gears)
    doc.formula(say("x_min" if both else "pinion_x_min"), *least_shifts)
    rolls = (g.rho_l.equals(g.r * sin(s.alpha_t) - s.m * (s.hl - g.x) / sin(s.alpha_t)) for g in gears)
    doc.formula(say("rho_l" if both else "pinion_rho_l"), *rolls)
    undercut = [say("undercut", of=g.of, n=g.n, rho=doc.stated(g.rho_form)) for g in gears if g.flank.undercut]
    doc.paragraph(*undercut or [say("no_undercut" if both else "pinion_no_undercut")])
    if s.wheel.is_ring:
        ring.involute_end(doc, s)


def _contact_ratio(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    doc.section(say("ratio_title"))
    doc.formula(say("eps_alpha"), s.eps_alpha.equals(s.g_alpha / s.pb))
    if not s.wheel.is_rack:
        first, second = (g.z * (tan(g.alpha_a) - tan(s.alpha_w)) for g in s.gears)
        doc.formula(say("eps_check"), s.eps_alpha.equals(signed(first, s.wheel.outward, second) / (2 * PI)))
    if s.mesh.cut_short:
        doc.formula(say("eps_usable"), s.eps_usable.equals(s.g_usable / s.pb))
    doc.paragraph(pairs_in_contact(doc, s))
    if s.eps_beta and s.b:
        axial = s.eps_beta.equals(s.b * sin(s.beta) / (PI * s.m))
        doc.formula(say("eps_beta"), axial, s.eps_gamma.equals(s.eps_usable + s.eps_beta))
    elif s.helical:
        doc.paragraph(say("no_width"))


def pairs_in_contact(doc: Document, s: PairSymbols) -> str:
    """What the contact ratio means for this pair."""
    say = doc.wording("pair_note.pairs")
    eps = round(s.eps_usable.value, 3)
    fewer = math.floor(eps)
    share = 100 * (eps % 1)
    where = say("in_section" if s.helical else "in_mesh")
    if fewer and not share:
        return say("constant", where=where, count=fewer)
    return say(
        "gaps" if not fewer else "one_or_two" if fewer == 1 else "several",
        where=where,
        share=doc.words.short(share, 1),
        rest=doc.words.short(100 - share, 1),
        fewer=fewer,
        more=fewer + 1,
    )
