"""The chapter on sensitivity to an error in the centre distance."""

import math

import numpy as np

from drawgear.core import markup
from drawgear.core.wording import Words
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.studies.figures.sensitivity import (
    SYMBOLS,
    index_title,
    indices_figure,
    linkage_figure,
    runs_off_chart,
)
from drawgear.mechanisms.cylindrical.studies.geometry.sensitivity import CentreDistanceStudy, Moved, Sensitivity
from drawgear.mechanisms.gears.four_bar import INDICES
from drawgear.note.document import Cell, Document, Group
from drawgear.note.formula import PI, Symbol, arccos, cos, group, inv, sin, tan
from drawgear.note.shared import NOTHING

_TABLED_POINTS = 11


def sensitivity_chapter(doc: Document, study: CentreDistanceStudy) -> None:
    words = doc.words
    doc.chapter(words("sensitivity.title"))
    doc.paragraph(
        words("sensitivity.scope", delta=words.short(study.moved.delta_aw, 9)),
        words("sensitivity.transverse") if study.moved.mesh.pair.beta else "",
    )
    symbols = PairSymbols(study.moved.mesh, words)
    _moved_section(doc, study.moved, symbols)
    _linkage_section(doc)
    _limits(doc, symbols)
    _indices_section(doc, study)


def sensitivity_finding(words: Words, study: CentreDistanceStudy) -> str:
    return " ".join(filter(None, [_effect(words, study.moved), _ratio_change(words, study)]))


def _figure(words: Words, value: float) -> str:
    """Four significant digits, or four decimals."""
    if math.isnan(value):
        return NOTHING
    if value == 0:
        return "0"
    return words.number(value, 4 - min(len(str(int(abs(value)))) if abs(value) >= 1 else 0, 4))


def _effect(words: Words, moved: Moved) -> str:
    if not moved.delta_aw:
        return words("sensitivity.effect.none")
    pair = moved.mesh.pair
    return words(
        "sensitivity.effect.apart" if moved.delta_aw > 0 else "sensitivity.effect.together",
        delta=words.short(abs(moved.delta_aw), 9),
        backlash=words.number(abs(moved.backlash), 4),
        alpha=words.angle(pair.alpha_w),
        new_alpha=words.angle(moved.alpha_w),
        eps=words.number(pair.eps_alpha),
        new_eps=words.number(moved.eps_alpha),
    )


def _ratio_change(words: Words, study: CentreDistanceStudy) -> str:
    if not study.other:
        return ""
    spread = study.other.spread("k_i")
    return words("sensitivity.other.ratio", least=_figure(words, spread.min), most=_figure(words, spread.max))


def _moved_section(doc: Document, moved: Moved, s: PairSymbols) -> None:
    words = doc.words
    pair = moved.mesh.pair
    aw = s.aw
    alpha_w = s.alpha_w
    pb = s.pb
    rb1 = s.pinion.rb
    rb2 = s.wheel.rb
    new_aw = s.symbol("a_[wΔ]", moved.aw, "mm")
    new_alpha = Symbol("α_[wΔ]", moved.alpha_w, "deg")
    doc.section(words("sensitivity.moved.title"))
    doc.formula(
        words("sensitivity.moved.angle"),
        new_aw.equals(aw + Symbol("Δa_[w]", moved.delta_aw, "mm")),
        new_alpha.equals(arccos((rb1 + rb2) / new_aw)),
    )
    backlash = Symbol("j", moved.backlash, "mm", digits=4)
    doc.formula(words("sensitivity.moved.backlash"), backlash.equals(2 * (rb1 + rb2) * (inv(new_alpha) - inv(alpha_w))))
    eps = s.eps_alpha
    new_eps = Symbol("ε_[αΔ]", moved.eps_alpha)
    doc.formula(
        words("sensitivity.moved.ratio"), new_eps.equals(eps - (new_aw * sin(new_alpha) - aw * sin(alpha_w)) / pb)
    )
    total = moved.eps_usable + (pair.eps_beta or 0)
    doc.paragraph(
        _effect(words, moved),
        words("sensitivity.moved.usable", eps=words.number(moved.eps_usable))
        * (moved.eps_alpha - moved.eps_usable > 5e-4),
        words("sensitivity.moved.interrupted") * (total < 1 and pair.eps_beta is not None),
    )


def _linkage_section(doc: Document) -> None:
    words = doc.words
    doc.section(words("sensitivity.linkage.title"))
    doc.paragraph(
        words("sensitivity.linkage.text", figure=doc.next_figure, source=doc.cite(words("source.sensitivity_paper")))
    )
    doc.figure(words("sensitivity.linkage.caption"), linkage_figure(), legend=words("sensitivity.linkage.legend"))
    doc.paragraph(words("sensitivity.linkage.solution"))
    delta, u, alpha, d_alpha, gap = (Symbol(name) for name in ("Δa_[w]", "u", "α", "Δα", "δ"))
    lag, d_u, d_eps, k_delta = (Symbol(name) for name in ("Δφ_[2]", "Δu", "Δε_[α]", "k_[δ]"))
    doc.formula(
        words("sensitivity.linkage.ratio_and_gap"),
        Symbol("k_[i]").defined_as(100 * d_u / (u * delta)),
        k_delta.defined_as(gap / delta),
        Symbol("k_[sw]").defined_as(k_delta / cos(alpha)),
    )
    doc.formula(
        words("sensitivity.linkage.travel"),
        Symbol("k_[s1]").defined_as(Symbol("ρ_[1]") * d_alpha / delta),
        Symbol("k_[s2]").defined_as(Symbol("ρ_[2]") * (d_alpha + lag) / delta),
    )
    doc.formula(
        words("sensitivity.linkage.angle_and_force"),
        Symbol("k_[α]").defined_as(180 * d_alpha / (PI * delta)),
        Symbol("k_[Fr]").defined_as(100 / delta * group(tan(alpha + d_alpha) / tan(alpha) - 1)),
        Symbol("k_[ε]").defined_as(d_eps / delta),
    )


def _limits(doc: Document, s: PairSymbols) -> None:
    aw = s.aw
    alpha_w = s.alpha_w
    pb = s.pb
    limits = {
        ("k_[δ]", ""): sin(alpha_w),
        ("k_[α]", "sensitivity.unit.degrees"): 180 / (PI * aw * tan(alpha_w)),
        ("k_[Fr]", "sensitivity.unit.percent"): 100 / (aw * sin(alpha_w) ** 2),
        ("k_[ε]", "sensitivity.unit.per_mm"): -(1 / (pb * sin(alpha_w))),
    }
    # The results come from the four-bar, so these lines also show that it agrees with the involute's own formulas.
    vanishing = Sensitivity.of_involute(s.mesh, 0)
    values = [*(vanishing.spread(name).mean for name in ("k_delta", "k_alpha", "k_fr")), vanishing.k_eps]
    equations = (
        Symbol(name, value, unit, digits=4).equals(formula)
        for ((name, unit), formula), value in zip(limits.items(), values, strict=True)
    )
    doc.formula(doc.words("sensitivity.linkage.involute"), *equations)


def _indices_section(doc: Document, study: CentreDistanceStudy) -> None:
    words = doc.words
    subject = study.subject
    doc.section(words("sensitivity.indices.title"))
    if study.other:
        _other_profiles(doc, study.other, study.file_name)
    doc.paragraph(
        words("sensitivity.indices.local", table=doc.next_table, figure=doc.next_figure),
        _places(words, "singular", [at for at, _ in subject.singular]),
    )
    _local_table(
        doc, subject, words("sensitivity.other.caption" if study.other else "sensitivity.indices.local_caption")
    )
    legend = {"profiles": study.other, "singular": subject.singular, "clipped": runs_off_chart(study)}
    doc.figure(
        words("sensitivity.indices.caption"),
        indices_figure(words, study),
        legend="; ".join(words(f"sensitivity.legend.{name}") for name, shown in legend.items() if shown),
    )
    doc.paragraph(words("sensitivity.indices.global", table=doc.next_table))
    _global_table(doc, study)
    if unbounded := subject.unbounded:
        doc.paragraph(words("sensitivity.indices.unbounded", indices=", ".join(f"${SYMBOLS[n]}$" for n in unbounded)))
    doc.paragraph(words("sensitivity.indices.involute"), _ratio_change(words, study))
    if study.other and study.other.k_eps > 0:
        doc.paragraph(words("sensitivity.other.growing"))


def _other_profiles(doc: Document, other: Sensitivity, file_name: str) -> None:
    words = doc.words
    doc.paragraph(
        words(
            "sensitivity.other.text",
            file=markup.escape(file_name),
            count=len(other.linkage.at),
            eps=words.number(other.eps_alpha),
        ),
        _places(words, "not_conjugate", other.not_conjugate) or words("sensitivity.other.conjugate"),
    )


def _places(words: Words, kind: str, places: list[float]) -> str:
    if not places:
        return ""
    if len(places) > 4:
        where = words(
            "sensitivity.places.many", count=len(places), first=words.number(places[0]), last=words.number(places[-1])
        )
    else:
        where = words("sensitivity.places.few", places=f"{words('math.separator')} ".join(map(words.short, places)))
    return words(f"sensitivity.places.{kind}", where=where)


def _local_table(doc: Document, indices: Sensitivity, caption: str) -> None:
    words = doc.words
    at = indices.linkage.at
    points = np.unique(np.linspace(0, len(at) - 1, _TABLED_POINTS).round().astype(int)).tolist()
    rows = [
        (words.number(at[point], 2), *(_figure(words, indices.local[name][point]) for name in INDICES))
        for point in points
    ]
    doc.table(caption, [words("sensitivity.axis"), *(index_title(words, name) for name in INDICES)], rows)


def _global_table(doc: Document, study: CentreDistanceStudy) -> None:
    words = doc.words
    parts = [words(f"sensitivity.column.{part}") for part in ("min", "max", "mean")]
    rows: list[list[str | Cell]] = [
        [index_title(words, name), *(_figure(words, value) for each in study.profiles for value in each.spread(name))]
        for name in INDICES
    ]
    whole = (Cell(_figure(words, each.k_eps), len(parts)) for each in study.profiles)
    rows.append([f"$k_[ε]$, {words('sensitivity.unit.per_mm')}", *whole])
    names = ["involute" if each is study.involute else "other" for each in study.profiles]
    head = [Group(words(f"sensitivity.column.{name}"), parts) for name in names]
    doc.table(words("sensitivity.indices.global_caption"), [words("sensitivity.column.index"), *head], rows, align="l")
