"""The chapter on pairs in contact and the Hertz pressure."""

import math

from drawgear.core.wording import Words
from drawgear.mechanisms.cylindrical.studies.chapters.contact_lines import (
    FieldSymbols,
    length_section,
    pairs_section,
    pattern_text,
    ratio_digits,
    turn_text,
)
from drawgear.mechanisms.cylindrical.studies.chapters.contact_turn import turn_section
from drawgear.mechanisms.cylindrical.studies.figures.contact import (
    peaks_figure,
    pressure_digits,
    pressure_figure,
    pressure_text,
    runs_off_chart,
    widths_figure,
)
from drawgear.mechanisms.cylindrical.studies.geometry.contact import Contact
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol, cos, sqrt
from drawgear.note.shared import NOTHING


def contact_chapter(doc: Document, contact: Contact) -> None:
    words = doc.words
    symbols = FieldSymbols(words, contact)
    doc.chapter(words("contact.title"))
    doc.paragraph(words("contact.scope"), words("contact.source", source=doc.cite(words("source.contact_paper"))))
    doc.paragraph(_pressures(words, contact))
    doc.paragraph(words("contact.no_rating"))
    pairs_section(doc, contact, symbols)
    length_section(doc, contact, symbols)
    _pressure_section(doc, contact, symbols)
    turn_section(doc, contact)
    _widths_section(doc, contact)


def contact_finding(words: Words, contact: Contact) -> str:
    pairs = words("contact.finding.pairs", pattern=pattern_text(contact), length=words.short(contact.field.l_min, 2))
    return f"{pairs} {_pressures(words, contact)}"


def _pressures(words: Words, contact: Contact) -> str:
    """The two results: at the pole, and the highest."""
    sentences = []
    if math.isfinite(contact.p_pole):
        sentences.append(words("contact.finding.pole", p=pressure_text(words, contact.p_pole)))
    if math.isinf(contact.p_max):
        sentences.append(_unbounded(words, contact))
    else:
        highest = pressure_text(words, contact.p_max)
        sentences.append(words("contact.finding.pressure", p=highest, place=_place(words, contact)))
    return " ".join(sentences)


def _place(words: Words, contact: Contact) -> str:
    return words(f"contact.place.{contact.peak_place}")


def _unbounded(words: Words, contact: Contact) -> str:
    cause = "base_circle" if contact.reaches_base_circle else "point"
    return words(f"contact.unbounded.{cause}", place=_place(words, contact))


def _pressure_section(doc: Document, contact: Contact, s: FieldSymbols) -> None:
    words = doc.words
    load = contact.load
    field = contact.field
    doc.section(words("contact.pressure.title"))
    power = Symbol("P_[1]", load.power, "kw", words("contact.meaning.power"))
    speed = Symbol("n_[1]", load.n1, "rpm", words("contact.meaning.speed"))
    dynamic = Symbol("K_[v]", load.k_dynamic, meaning=words("contact.meaning.dynamic"))
    torque = Symbol("T_[1]", contact.torque, "newton_metre", digits=_digits(contact.torque, 5))
    force = Symbol("N", contact.force, "newton", digits=_digits(contact.force, 4))
    doc.formula(
        words("contact.pressure.force"),
        torque.equals(30000 * power / (PI * speed)),
        force.equals(1000 * torque * dynamic / s.pinion.rb),
    )
    theta = Symbol("θ_[E]", contact.theta, "contact.unit.compliance", power=math.floor(math.log10(contact.theta)))
    first, second = (
        (1 - Symbol(f"ν_[{n}]", nu, meaning=words("contact.meaning.poisson")) ** 2)
        / Symbol(f"E_[{n}]", modulus, "mpa", words("contact.meaning.modulus"))
        for n, nu, modulus in ((1, load.nu1, load.e1), (2, load.nu2, load.e2))
    )
    doc.formula(words("contact.pressure.compliance"), theta.equals(first + second))
    doc.paragraph(words("contact.pressure.where_helical" if field.helical else "contact.pressure.where_spur"))
    if math.isfinite(contact.p_pole):
        _pole(doc, contact, s, force, theta)
    if math.isfinite(contact.p_max):
        _peak(doc, contact, s, force, theta)
        if field.helical:
            doc.paragraph(words("contact.pressure.corner"))
    else:
        q = Symbol("q", meaning=words("contact.meaning.q"))
        rho = Symbol("ρ", meaning=words("contact.meaning.rho"))
        doc.formula(words("contact.pressure.hertz"), Symbol("p").defined_as(sqrt(q / (PI * theta * rho))))
        doc.paragraph(_unbounded(words, contact))
    _estimate(doc, contact, s, force, theta)
    doc.paragraph(words("contact.pressure.along", figure=doc.next_figure))
    legend = [words("contact.pressure.legend")]
    if field.l_min:
        legend.append(words("contact.pressure.legend_estimate"))
    if runs_off_chart(contact):
        legend.append(words("contact.pressure.legend_clipped"))
    doc.figure(words("contact.pressure.caption"), pressure_figure(words, contact), legend="; ".join(legend))


def _digits(value: float, significant: int) -> int:
    return min(max(significant - 1 - math.floor(math.log10(value)), 0), 9)


def _pole(doc: Document, contact: Contact, s: FieldSymbols, force: Symbol, theta: Symbol) -> None:
    words = doc.words
    pair = contact.mesh.pair
    helical = contact.field.helical
    first = s.symbol("N_[1]P", pair.n1p, "mm")
    second = s.symbol("PN_[2]", pair.pn2, "mm")
    rho = s.symbol("ρ_[P]", float(contact.rho(0.0)), "mm")
    length = s.symbol("l_[P]", contact.pole_length, "mm")
    if math.isclose(contact.pole_length, contact.field.l_min):
        length = s.l_min
    intensity = float(contact.intensity(contact.pole_length))
    q = Symbol("q_[P]", intensity, "newton_per_mm", digits=_digits(intensity, 4))
    pressure = Symbol("p_[P]", contact.p_pole, "mpa", digits=pressure_digits(contact.p_pole))
    doc.formula(
        words("contact.pressure.pole", length=doc.stated(length)),
        rho.equals(first * second / ((first + second) * cos(s.beta_b) if helical else first + second)),
        q.equals(force / (length * cos(s.beta_b) if helical else length)),
        pressure.equals(sqrt(q / (PI * theta * rho))),
    )


def _peak(doc: Document, contact: Contact, s: FieldSymbols, force: Symbol, theta: Symbol) -> None:
    words = doc.words
    along = contact.pressures
    pair = contact.mesh.pair
    helical = contact.field.helical
    at = along.at[contact.peak]
    length = along.length[contact.peak]
    rho1 = s.symbol("ρ_[1]", pair.n1p + at, "mm")
    rho2 = s.symbol("ρ_[2]", pair.pn2 - at, "mm")
    rho = s.symbol("ρ", along.rho[contact.peak], "mm")
    doc.formula(
        words(
            "contact.pressure.peak",
            place=_place(words, contact),
            phi=words.angle(contact.peak_phi, 2),
            at=words.number(at),
            rho1=doc.stated(rho1),
        ),
        rho2.equals(s.n1n2 - rho1),
        rho.equals(rho1 * rho2 / ((rho1 + rho2) * cos(s.beta_b) if helical else rho1 + rho2)),
    )
    intensity = float(contact.intensity(length))
    q = Symbol("q", intensity, "newton_per_mm", digits=_digits(intensity, 4))
    carrying = s.l_min * cos(s.beta_b) if helical else s.b * Symbol("w", along.pairs[contact.peak])
    p_max = Symbol("p_[max]", contact.p_max, "mpa", digits=pressure_digits(contact.p_max))
    doc.formula(
        words("contact.pressure.result"), q.equals(force / carrying), p_max.equals(sqrt(q / (PI * theta * rho)))
    )


def _estimate(doc: Document, contact: Contact, s: FieldSymbols, force: Symbol, theta: Symbol) -> None:
    words = doc.words
    field = contact.field
    lead = words("contact.estimate.lead", source=doc.cite(words("source.contact_paper")))
    if not field.l_min:
        doc.paragraph(lead, words("contact.estimate.none"))
        return
    remark = "helical" if field.helical else "spur_same" if field.pairs_min == 1 else "spur_low"
    doc.paragraph(lead, words(f"contact.estimate.{remark}"))
    if math.isfinite(contact.p_entry_estimate):
        rho = Symbol("ρ_[A]", contact.pressures.rho[0], "mm", words("contact.meaning.rho_entry"))
        estimate = Symbol(
            "p_[A]^[*]", contact.p_entry_estimate, "mpa", digits=pressure_digits(contact.p_entry_estimate)
        )
        doc.formula(
            words("contact.estimate.entry"), estimate.equals(sqrt(force / (PI * theta * rho * s.l_min * s.w_max)))
        )


def _estimate_text(words: Words, contact: Contact, estimate: float) -> str:
    return pressure_text(words, estimate) if contact.field.l_min else NOTHING


def _width_cells(words: Words, contact: Contact) -> dict[str, str]:
    """By column."""
    field = contact.field
    overlap = {
        "eps_beta": words.number(field.eps_beta),
        "eps_gamma": words.number(field.eps_gamma, ratio_digits(field.eps_gamma, 3)),
    }
    return {
        "b": words.short(contact.b),
        **(overlap if contact.mesh.pair.beta else {}),
        "pattern": pattern_text(contact),
        "phi_fewer": turn_text(words, contact, field.n_gamma) if field.n_gamma else NOTHING,
        "l_min": words.number(field.l_min, 2),
        "p_pole": pressure_text(words, contact.p_pole) if contact.has_pole else NOTHING,
        "p_max": pressure_text(words, contact.p_max),
        "entry_estimate": _estimate_text(words, contact, contact.p_entry_estimate),
    }


def _widths_section(doc: Document, contact: Contact) -> None:
    words = doc.words
    tabled = contact.over_widths()
    doc.section(words("contact.widths.title"))
    doc.paragraph(
        words("contact.widths.see", table=doc.next_table),
        words("contact.widths.helical" if contact.field.helical else "contact.widths.spur"),
    )
    rows = [_width_cells(words, each) for each in tabled]
    head = [words(f"contact.column.{name}") for name in rows[0]]
    own = [each.b for each in tabled].index(contact.b)
    doc.table(words("contact.widths.title"), head, [list(row.values()) for row in rows], bold=[own])
    doc.paragraph(words("contact.widths.curves", figure=doc.next_figure))
    # At twice the width, a spur pair's curve for one pair of teeth would lie on the other's for two.
    compared = [tabled[1], contact, tabled[-3]]
    doc.figure(words("contact.widths.curves_caption"), widths_figure(words, compared))
    wide = tabled[-1]
    bounded = [each for each in tabled if math.isfinite(each.p_max)]
    if len(bounded) > 1:
        change = {"b1": words.short(bounded[0].b), "p1": pressure_text(words, bounded[0].p_max)}
        change |= {"b2": words.short(wide.b), "p2": pressure_text(words, wide.p_max)}
        doc.paragraph(words("contact.widths.peaks", figure=doc.next_figure, **change))
        legend = [words("contact.widths.legend")]
        if wide.field.l_min:
            legend.append(words("contact.widths.legend_estimate"))
        doc.figure(
            words("contact.widths.peaks_caption"), peaks_figure(words, contact, tabled), legend="; ".join(legend)
        )
