"""The chapter on the geometry of the pair."""

import math

from drawgear.geometry.ring import TIP_RELIEF
from drawgear.mechanisms.cylindrical.chapters import derivations, ring
from drawgear.mechanisms.cylindrical.chapters.derivations import once, recalled
from drawgear.mechanisms.cylindrical.chapters.symbols import GearSymbols, PairSymbols, signed
from drawgear.note.document import Document
from drawgear.note.formula import PI, Equation, Expr, Symbol, arcinv, cos, degrees, minimum, tan

_NO_SHIFT = 1e-9


def sizes_chapter(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")
    doc.chapter(say("title"), label="sizes")
    standard = "pair_note.standard.internal" if s.wheel.is_ring else "pair_note.standard.geometry"
    doc.paragraph(
        say("intro"),
        "" if s.wheel.is_rack else say("standard", source=doc.cite(doc.words(standard))),
        say("ring_signs") if s.wheel.is_ring else "",
    )
    if s.helical:
        _transverse_section(doc, s)
    if s.wheel.is_rack:
        _rack_distance(doc, s)
    else:
        _centre_distance(doc, s)
    _circles(doc, s)
    if s.wheel.is_ring:
        ring.cutter_section(doc, s)
    _heights(doc, s)
    _pitches(doc, s)


def _transverse_section(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")

    def transverse(name: str, normal: Symbol) -> Equation:
        return s.symbol(name, normal.value * math.cos(s.beta.value)).equals(normal * cos(s.beta))

    doc.section(say("section_title"))
    guide = doc.cite(doc.words("source.mesh_guide"))
    doc.paragraph(say("section_text", source=guide), recalled(doc, s.alpha_t))
    doc.formula(say("m_t"), s.m_t.equals(s.m / cos(s.beta)))
    derivations.transverse_angle(doc, s)
    doc.formula(say("rack_t"), transverse("h_[at]^[*]", s.ha), transverse("c_[t]^[*]", s.c))
    doc.formula(say("x_t"), *(transverse(f"x_[t{g.n}]", g.x) for g in s.round_gears))
    doc.paragraph(say("same_heights"))


def _centre_distance(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")
    first, second = s.gears
    teeth = s.joined(first.z, second.z)
    doc.section(say("distance_title"))
    doc.paragraph(recalled(doc, s.u, s.a, s.aw, s.alpha_w, s.inv_alpha_t, s.x_sum))
    derivations.ratio(doc, s, say("u"))
    once(doc, say("x_d" if second.is_ring else "x_sum"), s.x_sum.equals(s.joined(first.x, second.x)))
    derivations.involute_of_alpha(doc, s)
    is_distance_given = bool(doc.derived(s.alpha_w))
    if not is_distance_given:
        doc.formula(say("inv_alpha_w"), s.inv_alpha_w.equals(s.inv_alpha_t + 2 * s.x_sum * tan(s.alpha) / teeth))
        doc.formula(say("alpha_w"), s.alpha_w.equals(arcinv(s.inv_alpha_w)))
    once(doc, say("a"), s.a.equals(s.m_t * teeth / 2))
    if is_distance_given:
        doc.formula(say("y"), s.y.equals((s.aw - s.a) / s.m))
    else:
        doc.formula(say("aw"), s.aw.equals(s.a * cos(s.alpha_t) / cos(s.alpha_w)))
        # From the angle, since (aw − a)/m would ask for more decimals of aw.
        doc.formula(say("y"), s.y.equals(s.transverse(teeth, 2) * (cos(s.alpha_t) / cos(s.alpha_w) - 1)))
    if second.is_ring:
        doc.paragraph(say("ring_delta_y"))
        return
    if s.mesh.pair.shorten_tips:
        doc.formula(say("delta_y"), s.delta_y.equals(s.x_sum - s.y))
    else:
        doc.paragraph(say("no_delta_y"))
    doc.paragraph(say(_kind_of_mesh(s)))


def _rack_distance(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")
    doc.section(say("rack_distance_title"))
    doc.paragraph(say("rack_angle", alpha_w=doc.stated(s.alpha_w)))
    derivations.involute_of_alpha(doc, s)
    if not doc.derived(s.pinion.x):
        once(doc, say("rack_aw"), s.aw.equals(s.m_t * s.pinion.z / 2 + s.pinion.x * s.m))
    travel = s.symbol("S", s.p.value * s.pinion.z.value, "mm")
    doc.formula(say("rack_travel"), travel.equals(PI * s.m_t * s.pinion.z))


def _kind_of_mesh(s: PairSymbols) -> str:
    if abs(s.x_sum.value) > _NO_SHIFT:
        return "positive" if s.x_sum.value > 0 else "negative"
    return "balanced" if s.pinion.x.value else "unshifted"


def _tip_radius(s: PairSymbols, gear: GearSymbols) -> Expr:
    if gear.typed_da:
        return gear.typed_da / 2
    addendum = signed(s.ha, gear.outward, gear.x)
    if gear.is_ring:
        addendum -= TIP_RELIEF
    elif s.mesh.pair.shorten_tips and len(s.external_gears) == 2:
        addendum -= s.delta_y
    return signed(gear.r, gear.outward, s.m * addendum)


def _circles(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")
    first, second = s.gears
    gears = s.round_gears

    def each(key: str, equations: list[Equation]) -> None:
        once(doc, say(key if len(equations) > 1 else f"pinion_{key}"), *equations)

    doc.section(say("circles_title"))
    doc.paragraph(recalled(doc, first.r))
    each("r", [g.r.equals(s.m_t * g.z / 2) for g in gears])
    each("rb", [g.rb.equals(g.r * cos(s.alpha_t)) for g in gears])
    if not second.is_rack:
        teeth = s.joined(first.z, second.z)
        doc.formula(say("rw"), *(g.rw.equals(s.aw * g.z / teeth) for g in gears))
        doc.formula(say("aw_check"), first.rw.equals(first.rb / cos(s.alpha_w)))
    each("ra", [g.ra.equals(_tip_radius(s, g)) for g in gears])
    remarks = [say("typed_tip", of=g.of) for g in gears if g.typed_da]
    if second.is_ring and not second.typed_da:
        remarks.append(say("ring_relief", relief=doc.words.short(TIP_RELIEF)))
    doc.paragraph(*remarks)
    each("rf", [g.rf.equals(g.r - s.m * (s.ha + s.c - g.x)) for g in s.external_gears])


def _heights(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")
    first, second = s.gears
    doc.section(say("heights_title"))
    if second.is_rack:
        doc.formula(say("rack_heights"), second.addendum.equals(s.m * s.ha), second.dedendum.equals(s.m * (s.ha + s.c)))
        height = second.addendum + second.dedendum
        gaps = s.aw - first.ra + second.dedendum, s.aw - first.rf - second.addendum
    elif second.is_ring:
        height = second.rf - second.ra
        gaps = second.rf - first.ra - s.aw, second.ra - first.rf - s.aw
    else:
        height = second.ra - second.rf
        gaps = s.aw - first.ra - second.rf, s.aw - first.rf - second.ra
    if math.isclose(first.h.value, second.h.value):
        doc.formula(say("h"), s.h.equals(first.ra - first.rf))
    else:
        doc.formula(say("two_heights"), first.h.equals(first.ra - first.rf), second.h.equals(height))
    clearances = [s.symbol(f"c_[{n}]", value, "mm") for n, value in enumerate(s.mesh.pair.clearances, 1)]
    if math.isclose(clearances[0].value, clearances[1].value, abs_tol=_NO_SHIFT):
        doc.formula(say("clearance"), s.clearance.equals(gaps[0]))
    else:
        both = (clearance.equals(gap) for clearance, gap in zip(clearances, gaps, strict=True))
        doc.formula(say("two_clearances", of=second.of), *both, s.clearance.equals(minimum(*clearances)))


def _thickness(s: PairSymbols, gear: GearSymbols) -> Expr:
    if gear.is_rack:
        return s.p / 2
    return s.m_t * signed(PI / 2, gear.outward, 2 * gear.x * tan(s.alpha))


def _pitches(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")
    is_rack = s.wheel.is_rack
    doc.section(say("pitches_title"))
    if s.helical:
        doc.paragraph(say("transverse"))
    doc.formula(say("p"), s.p.equals(PI * s.m_t), s.pb.equals(s.p * cos(s.alpha_t)))
    doc.formula(say("pinion_tau" if is_rack else "tau"), *(g.tau.equals(degrees(360) / g.z) for g in s.round_gears))
    doc.formula(say("rack_s" if is_rack else "s"), *(g.s.equals(_thickness(s, g)) for g in s.gears))
