"""The chapter on the sizes by which tooth thickness is inspected."""

import math

from drawgear.mechanisms.cylindrical.chapters.symbols import GearSymbols, PairSymbols
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol, arcsin, cos, sin, tan


def measuring_chapter(doc: Document, s: PairSymbols) -> None:
    doc.chapter(doc.words("pair_note.measuring.title"))
    _span(doc, s)
    _constant_chord(doc, s)


def _span(doc: Document, s: PairSymbols) -> None:
    say, of = doc.wording("pair_note.measuring"), doc.wording("pair_note.of")
    counts = [s.symbol(f"k_[{g.n}]", g.flank.span_teeth, digits=0) for g in s.gears]
    spans = [s.symbol(f"W_[{g.n}]", g.flank.gear.span(g.flank.span_teeth), "mm") for g in s.gears]
    doc.paragraph(say("span_text", k1=doc.stated(counts[0]), k2=doc.stated(counts[1])))
    doc.formula(
        say("span"),
        *(
            span.equals(s.m * cos(s.alpha) * (PI * (k - 0.5) + 2 * g.x * tan(s.alpha) + g.z * s.inv_alpha_t))
            for g, k, span in zip(s.gears, counts, spans, strict=True)
        ),
    )
    if s.helical:
        doc.formula(say("beta_b"), s.beta_b.equals(arcsin(sin(s.beta) * cos(s.alpha))))
        widths = [s.symbol(f"b_[W{n}]", w.value * math.sin(s.beta_b.value), "mm") for n, w in enumerate(spans, 1)]
        doc.formula(say("width"), *(b.equals(w * sin(s.beta_b)) for b, w in zip(widths, spans, strict=True)))
        narrow = [g for g, width in zip(s.gears, widths, strict=True) if s.b and s.b.value <= width.value]
        doc.paragraph(*(say("too_narrow", of=of(g.member)) for g in narrow))
    off = [say("span_off", of=of(g.member)) for g in s.gears if not g.flank.measures(g.flank.span_teeth)]
    doc.paragraph(*off or [say("span_on")])


def _constant_chord(doc: Document, s: PairSymbols) -> None:
    say, of = doc.wording("pair_note.measuring"), doc.wording("pair_note.of")
    chords = {g: s.symbol(f"s_[c{g.n}]", g.flank.gear.constant_chord, "mm") for g in s.gears}
    heights = {g: s.symbol(f"h_[c{g.n}]", g.flank.gear.constant_chord_height, "mm") for g in s.gears}
    doc.formula(
        say("chord"), *(chords[g].equals(s.m * (PI / 2 * cos(s.alpha) ** 2 + g.x * sin(2 * s.alpha))) for g in s.gears)
    )
    doc.formula(say("height"), *(heights[g].equals(g.ra - g.r - chords[g] * tan(s.alpha) / 2) for g in s.gears))
    doc.paragraph(*(say("chord_off", of=of(g.member)) for g in s.gears if not _on_involute(s, g, chords[g])))


def _on_involute(s: PairSymbols, gear: GearSymbols, chord: Symbol) -> bool:
    """Whether the chord's ends, at the roll r sin αt + sc cos βb / (2 cos α), lie on the involute."""
    roll = (gear.r * sin(s.alpha_t) + chord * cos(s.beta_b) / (2 * cos(s.alpha))).evaluate()
    return chord.value > 0 and gear.rho_form.value <= roll <= gear.rho_tip.value
