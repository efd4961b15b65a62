"""The chapter on the sizes by which tooth thickness is inspected."""

import math

from drawgear.mechanisms.cylindrical.chapters.symbols import GearSymbols, PairSymbols, signed
from drawgear.note.document import Document
from drawgear.note.formula import PI, Equation, Expr, Symbol, arccos, arcsin, cos, sin, tan


def measuring_chapter(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.measuring")
    doc.chapter(say("title"))
    doc.paragraph(
        say("intro", m=s.m.name), say("ring_gaps") if s.wheel.is_ring else "", say("no_span") if s.wheel.is_rack else ""
    )
    if s.helical:
        doc.formula(say("beta_b"), s.beta_b.equals(arcsin(sin(s.beta) * cos(s.alpha))))
    _span(doc, s, _spanned_teeth(doc, s))
    _constant_chord(doc, s)


def _solved(name: str, expression: Expr, unit: str = "", digits: int = 3) -> Equation:
    return Symbol(name, expression.evaluate(), unit, digits=digits).equals(expression)


def _spanned_teeth(doc: Document, s: PairSymbols) -> list[Symbol]:
    """The formula's k, rounded; the geometry departs from it only to keep the jaws on the involute."""
    say = doc.wording("pair_note.measuring")
    counts = [s.symbol(f"k_[{g.n}]", g.flank.span_teeth, digits=0) for g in s.round_gears]
    angles = {}
    estimates = {}
    for g in s.round_gears:
        middle = g.r + g.x * s.m
        if middle.evaluate() > g.rb.value:
            angles[g] = _solved(f"α_[x{s.t}{g.n}]", arccos(g.rb / middle), "deg")
            tangent = tan(angles[g].result) / cos(s.beta_b) ** 2 if s.helical else tan(angles[g].result)
            bracket = tangent - 2 * g.x * tan(s.alpha) / g.z - s.inv_alpha_t
            estimates[g] = _solved(f"k′_[{g.n}]", g.z / PI * bracket + 0.5, digits=2)
    if angles:
        doc.formula(say("middle_angle"), *angles.values())
        doc.formula(say("count"), *estimates.values())
    departures = [
        say("count_moved", of=g.of)
        for g, k in zip(s.round_gears, counts, strict=True)
        if g not in estimates or abs(estimates[g].result.value - k.value) > 0.5
    ]
    doc.paragraph(say("count_taken", counts="; ".join(map(doc.stated, counts))), *departures)
    return counts


def _span(doc: Document, s: PairSymbols, counts: list[Symbol]) -> None:
    say = doc.wording("pair_note.measuring")
    gears = s.round_gears
    spans = [s.symbol(f"W_[{g.n}]", g.flank.gear.span(g.flank.span_teeth), "mm") for g in gears]
    doc.formula(
        say("pinion_span" if s.wheel.is_rack else "span"),
        *(
            span.equals(s.m * cos(s.alpha) * (PI * (k - 0.5) + 2 * g.x * tan(s.alpha) + g.z * s.inv_alpha_t))
            for g, k, span in zip(gears, counts, spans, strict=True)
        ),
    )
    if s.helical:
        widths = [s.symbol(f"b_[W{n}]", w.value * math.sin(s.beta_b.value), "mm") for n, w in enumerate(spans, 1)]
        doc.formula(say("width"), *(b.equals(w * sin(s.beta_b)) for b, w in zip(widths, spans, strict=True)))
        narrow = [g for g, width in zip(gears, widths, strict=True) if s.b and s.b.value <= width.value]
        doc.paragraph(*(say("too_narrow", of=g.of) for g in narrow))
    off = [say("span_off", of=g.of) for g in gears if not g.flank.measures(g.flank.span_teeth)]
    doc.paragraph(*off or [say("span_on")])


def _chord(s: PairSymbols, gear: GearSymbols) -> Expr:
    unshifted = PI / 2 * cos(s.alpha) ** 2
    return s.m * (unshifted if gear.is_rack else signed(unshifted, gear.outward, gear.x * sin(2 * s.alpha)))


def _addendum(gear: GearSymbols) -> Expr:
    if gear.is_rack:
        return gear.addendum
    return gear.r - gear.ra if gear.is_ring else gear.ra - gear.r


def _constant_chord(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.measuring")
    chords = {g: s.symbol(f"s_[c{g.n}]", g.flank.gear.constant_chord, "mm") for g in s.gears}
    heights = {g: s.symbol(f"h_[c{g.n}]", g.flank.gear.constant_chord_height, "mm") for g in s.gears}
    doc.formula(say("chord", of=s.wheel.of), *(chords[g].equals(_chord(s, g)) for g in s.gears))
    doc.formula(say("height"), *(heights[g].equals(_addendum(g) - chords[g] * tan(s.alpha) / 2) for g in s.gears))
    doc.paragraph(*(say("chord_off", of=g.of) for g in s.gears if not _on_involute(s, g, chords[g])))


def _on_involute(s: PairSymbols, gear: GearSymbols, chord: Symbol) -> bool:
    """Whether the chord's ends, at the roll r sin αt ± sc cos βb / (2 cos α), lie on the involute."""
    roll = signed(gear.r * sin(s.alpha_t), gear.outward, chord * cos(s.beta_b) / (2 * cos(s.alpha))).evaluate()
    low, high = sorted((gear.rho_form.value, gear.rho_tip.value))
    return chord.value > 0 and low <= roll <= high
