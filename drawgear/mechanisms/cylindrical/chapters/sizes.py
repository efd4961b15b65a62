"""The chapter on the geometry of the pair."""

from drawgear.mechanisms.cylindrical.chapters.symbols import GearSymbols, PairSymbols
from drawgear.note.document import Document
from drawgear.note.formula import PI, Expr, arcinv, arctan, cos, degrees, tan


def sizes_chapter(doc: Document, s: PairSymbols) -> None:
    doc.chapter(doc.words("pair_note.sizes.title"), label="sizes")
    doc.paragraph(doc.words("pair_note.sizes.intro"))
    for section in (_centre_distance, _circles, _pitches):
        section(doc, s)


def _centre_distance(doc: Document, s: PairSymbols) -> None:
    say, (first, second) = doc.wording("pair_note.sizes"), s.gears
    doc.section(say("distance_title"))
    doc.formula(say("u"), s.u.equals(second.z / first.z))
    doc.formula(say("x_sum"), s.x_sum.equals(first.x + second.x))
    if s.helical:
        doc.formula(say("alpha_t"), s.alpha_t.equals(arctan(tan(s.alpha) / cos(s.beta))))
    doc.formula(say("inv_alpha"), s.inv_alpha_t.equals(tan(s.alpha_t) - PI * s.alpha_t / degrees(180)))
    shifted = s.inv_alpha_t + 2 * s.x_sum * tan(s.alpha) / (first.z + second.z)
    doc.formula(say("inv_alpha_w"), s.inv_alpha_w.equals(shifted))
    doc.formula(say("alpha_w"), s.alpha_w.equals(arcinv(s.inv_alpha_w)))
    doc.formula(say("a"), s.a.equals(s.transverse(s.m * (first.z + second.z), 2)))
    doc.formula(say("aw"), s.aw.equals(s.a * cos(s.alpha_t) / cos(s.alpha_w)))
    doc.formula(say("y"), s.y.equals((s.aw - s.a) / s.m))
    if s.mesh.pair.shorten_tips:
        doc.formula(say("delta_y"), s.delta_y.equals(s.x_sum - s.y))
    else:
        doc.paragraph(say("no_delta_y"))
    doc.paragraph(say(_kind_of_mesh(s)))


def _kind_of_mesh(s: PairSymbols) -> str:
    if abs(s.x_sum.value) > 1e-9:
        return "positive" if s.x_sum.value > 0 else "negative"
    return "balanced" if s.pinion.x.value else "unshifted"


def _circles(doc: Document, s: PairSymbols) -> None:
    say, (first, second) = doc.wording("pair_note.sizes"), s.gears

    def addendum(gear: GearSymbols) -> Expr:
        return s.ha + gear.x - s.delta_y if s.mesh.pair.shorten_tips else s.ha + gear.x

    doc.section(say("circles_title"))
    doc.formula(say("r"), *(g.r.equals(s.transverse(s.m * g.z, 2)) for g in s.gears))
    doc.formula(say("rb"), *(g.rb.equals(g.r * cos(s.alpha_t)) for g in s.gears))
    doc.formula(say("rw"), *(g.rw.equals(g.rb / cos(s.alpha_w)) for g in s.gears))
    doc.formula(say("aw_check"), s.aw.equals(first.rw + second.rw))
    doc.formula(say("ra"), *(g.ra.equals(g.r + s.m * addendum(g)) for g in s.gears))
    doc.formula(say("rf"), *(g.rf.equals(g.r - s.m * (s.ha + s.c - g.x)) for g in s.gears))
    doc.formula(say("h"), s.h.equals(first.ra - first.rf))
    doc.formula(say("clearance"), s.clearance.equals(s.aw - first.ra - second.rf))


def _pitches(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sizes")
    doc.section(say("pitches_title"))
    if s.helical:
        doc.paragraph(say("transverse"))
    doc.formula(say("p"), s.p.equals(s.transverse(PI * s.m)), s.pb.equals(s.p * cos(s.alpha_t)))
    doc.formula(say("tau"), *(g.tau.equals(degrees(360) / g.z) for g in s.gears))
    doc.formula(say("s"), *(g.s.equals(s.transverse(s.m) * (PI / 2 + 2 * g.x * tan(s.alpha))) for g in s.gears))
