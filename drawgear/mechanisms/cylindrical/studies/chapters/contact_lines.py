"""The sections on the field of action: how many pairs are in contact, and how long their contact lines are."""

import math
from itertools import pairwise

from drawgear.core.wording import Words
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.studies.figures.contact import field_figure, field_size
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.note.document import Document, Group
from drawgear.note.formula import PI, Symbol, arcsin, ceil, cos, degrees, floor, sin, sqrt

_TABLED_PITCHES = 4


class FieldSymbols(PairSymbols):
    """Points A and E are where contact begins and ends; the contact ratios are between them; w counts pairs."""

    def __init__(self, words: Words, contact: Contact) -> None:
        super().__init__(contact.mesh, words)
        field = contact.field
        self.b: Symbol = self.symbol("b", contact.b, "mm", "b")
        self.eps_alpha = Symbol("ε_[α]", field.eps_alpha, digits=ratio_digits(field.eps_alpha, 4))
        self.eps_beta: Symbol = Symbol("ε_[β]", field.eps_beta, digits=ratio_digits(field.eps_beta, 4))
        self.eps_gamma = Symbol("ε_[γ]", field.eps_gamma, digits=ratio_digits(field.eps_gamma, 4))
        self.w_min = Symbol("w_[min]", field.pairs_min)
        self.w_max = Symbol("w_[max]", field.pairs_max)
        self.l_min = self.symbol("l_[min]", field.l_min, "mm")


def ratio_digits(ratio: float, least: int) -> int:
    """Enough decimals to tell a contact ratio from the whole number next to it."""
    return next((n for n in range(least, 10) if round(ratio, n) % 1), least)


def pattern_text(contact: Contact) -> str:
    return "–".join(map(str, contact.field.pattern))


def turn_text(words: Words, contact: Contact, turn: float) -> str:
    """That many pitches in degrees; a short stretch keeps the digits that show it."""
    return words.number(math.degrees(turn * contact.tau), _turn_digits(contact), trim=not turn)


def _turn_digits(contact: Contact) -> int:
    shortest = math.degrees(min(contact.field.n_gamma, 1 - contact.field.n_gamma) * contact.tau)
    return max(2, -math.floor(math.log10(shortest))) if shortest else 2


def pairs_section(doc: Document, contact: Contact, s: FieldSymbols) -> None:
    words = doc.words
    field = contact.field
    doc.section(words("contact.pairs.title"))
    _path(doc, contact, s)
    total = s.eps_alpha
    if field.helical:
        total = s.eps_gamma
        doc.formula(
            words("contact.pairs.helical"),
            s.beta_b.equals(arcsin(sin(s.beta) * cos(s.alpha))),
            s.eps_beta.equals(s.b * sin(s.beta) / (PI * s.m)),
            total.equals(s.eps_alpha + s.eps_beta),
        )
    doc.formula(words("contact.pairs.counts"), s.w_min.equals(floor(total)), s.w_max.equals(ceil(total)))
    digits = _turn_digits(contact)
    tau = s.pinion.tau
    fewer = Symbol("φ_[w]", field.n_gamma * contact.tau, "deg", digits=digits)
    leaves = Symbol("φ_[E]", field.eps_gamma * contact.tau, "deg", digits=digits)
    angles = [tau.equals(degrees(360) / s.pinion.z), leaves.equals(total * tau)]
    if field.n_gamma:
        doc.formula(words("contact.pairs.angles"), *angles, fewer.equals((total - s.w_min) * tau))
        _changes(doc, contact)
    else:
        doc.formula(words("contact.pairs.angles_constant"), *angles)
        doc.paragraph(words("contact.pairs.constant", pairs=field.pairs_max))
    kind = "helical" if field.helical else "spur"
    doc.paragraph(words("contact.field.see", figure=doc.next_figure), words(f"contact.field.{kind}"))
    legend = words("contact.field.legend") + ("" if field_size(contact)[2] else f"; {words('contact.field.stretched')}")
    doc.figure(words("contact.field.caption"), field_figure(words, contact), legend=legend)


def _path(doc: Document, contact: Contact, s: FieldSymbols) -> None:
    """The ends of contact as distances from N1, and the contact ratio between them."""
    words = doc.words
    pair = contact.mesh.pair
    rounding = contact.load.tip_rounding
    point = words("contact.meaning.point")
    tips = [Symbol(f"r_[Q{g.n}]", g.flank.r_tip, "mm", point) if g.flank.pointed else g.ra for g in s.gears]
    if rounding:
        k = Symbol("k_[r]", rounding, meaning=words("contact.meaning.rounding"))
        rounded = [s.symbol(f"r_[s{gear.n}]", gear.flank.r_tip - rounding * pair.m, "mm") for gear in s.gears]
        equations = (radius.equals(tip - k * s.m) for radius, tip in zip(rounded, tips, strict=True))
        doc.formula(words("contact.pairs.rounded"), *equations)
        tips = rounded
    rolls = [sqrt(tip**2 - gear.rb**2) for tip, gear in zip(tips, s.gears, strict=True)]
    first = s.symbol("N_[1]A", pair.n1p + contact.start, "mm")
    last = s.symbol("N_[1]E", pair.n1p + contact.end, "mm")
    doc.formula(
        words("contact.pairs.ends"),
        first.equals(max(s.n1n2 - rolls[1], s.pinion.rho_form, key=lambda end: end.evaluate())),
        last.equals(min(rolls[0], s.n1n2 - s.wheel.rho_form, key=lambda end: end.evaluate())),
    )
    path = s.symbol("g", contact.end - contact.start, "mm")
    ratio = s.eps_alpha.equals(path / s.pb)
    doc.formula(words("contact.pairs.ratio"), path.equals(last - first), ratio)
    if pair.eps_alpha - s.eps_alpha.value > 5e-4:
        doc.paragraph(words("contact.pairs.shorter", eps=words.number(pair.eps_alpha)))


def _changes(doc: Document, contact: Contact) -> None:
    words = doc.words
    field = contact.field
    doc.paragraph(
        words("contact.pairs.pattern", pattern=pattern_text(contact), table=doc.next_table),
        words("contact.pairs.interrupted") if field.pairs_min == 0 else "",
    )
    pitches = min(field.pairs_min, _TABLED_PITCHES)
    edges = [whole + part for whole in range(pitches + 1) for part in (0, field.n_gamma)] + [1] * (pitches == 0)
    rows = [
        (turn_text(words, contact, a), turn_text(words, contact, b), str(field.pairs((a + b) / 2)))
        for a, b in pairwise(edges)
    ]
    head = [Group(words("contact.column.turn"), (words("contact.column.from"), words("contact.column.to")))]
    doc.table(words("contact.pairs.caption"), [*head, words("contact.column.pairs")], rows)


def length_section(doc: Document, contact: Contact, s: FieldSymbols) -> None:
    words = doc.words
    field = contact.field
    doc.section(words("contact.length.title"))
    if field.helical:
        n_alpha = Symbol("n_[α]", field.n_alpha, digits=4)
        n_beta = Symbol("n_[β]", field.n_beta, digits=4)
        parts = (part.equals(ratio - floor(ratio)) for part, ratio in ((n_alpha, s.eps_alpha), (n_beta, s.eps_beta)))
        doc.formula(words("contact.length.fractions"), *parts)
        small = field.n_alpha + field.n_beta <= 1
        lost = n_alpha * n_beta if small else (1 - n_alpha) * (1 - n_beta)
        least = s.l_min.equals(s.b * s.eps_alpha / cos(s.beta_b) * (1 - lost / (s.eps_alpha * s.eps_beta)))
        doc.formula(words("contact.length.helical", relation="≤" if small else ">"), least)
    else:
        doc.formula(words("contact.length.spur"), s.l_min.equals(s.b * s.w_min))
    steady = math.isclose(field.l_min, field.l_max)
    doc.paragraph(
        words("contact.length.steady")
        if steady
        else words("contact.length.varies", least=words.short(field.l_min), most=words.short(field.l_max)),
    )
