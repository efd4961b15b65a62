"""The chapter that works out the pitch cones and their places."""

from drawgear.core.wording import Words
from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.gears.spatial_chapters import illustrated
from drawgear.mechanisms.hypoid.geometry.pair import (
    FACE_PER_CONE_DISTANCE,
    OFFSET_PER_DIAMETER,
    STEEPEST_SPIRAL,
    HypoidPair,
)
from drawgear.note.document import Document
from drawgear.note.formula import Constant, Symbol, arccos, arctan, cos, sin, tan


class ConeSymbols:
    def __init__(self, pair: HypoidPair, n: int, words: Words) -> None:
        cone = pair.cones[n - 1]
        self.z = Symbol(f"z_[{n}]", cone.z, meaning=words(f"skew.term.z{n}"))
        self.d = Symbol(f"d_[{n}]", 2 * cone.r, "mm", words(f"hypoid.term.d{n}"))
        self.beta = Symbol(f"β_[{n}]", cone.beta, "deg", words(f"hypoid.term.beta{n}"))
        self.delta = Symbol(f"δ_[{n}]", cone.delta, "deg", words(f"hypoid.term.delta{n}"))
        self.b = Symbol(f"b_[{n}]", pair.faces[n - 1], "mm", words(f"hypoid.term.b{n}"))
        self.distance = Symbol(f"R_[{n}]", cone.distance, "mm")
        self.apex = Symbol(f"e_[{n}]", pair.apex_beyond[n - 1], "mm")


class HypoidSymbols:
    def __init__(self, pair: HypoidPair, words: Words) -> None:
        self.pair = pair
        self.cones = ConeSymbols(pair, 1, words), ConeSymbols(pair, 2, words)
        self.sigma = Symbol("Σ", pair.sigma, "deg", words("skew.term.sigma"))
        self.offset = Symbol("E", pair.offset, "mm", words("hypoid.term.offset"))
        self.between = Symbol("ε", pair.between, "deg")
        self.u = Symbol("u", pair.u)


def geometry_chapter(doc: Document, s: HypoidSymbols, plane: Panel) -> None:
    words = doc.words
    one, two = s.cones
    doc.chapter(words("spatial.geometry_title"))
    doc.section(words("hypoid.view.cones"))
    illustrated(doc, words("hypoid.note.kind", source=doc.cite(words("source.lecture"))), plane, 165)
    doc.paragraph(words("hypoid.note.side"))
    doc.formula(words("skew.note.u"), s.u.equals(two.z / one.z))
    doc.formula(words("hypoid.note.between", angle=doc.stated(s.between)), two.beta.equals(one.beta - s.between))
    doc.formula(words("hypoid.note.d1"), one.d.equals(two.d * cos(two.beta) / (s.u * cos(one.beta))))
    if s.pair.given.delta2 is None:
        bevel = arctan(two.d * sin(s.sigma) / (one.d + two.d * cos(s.sigma)))
        doc.formula(words("hypoid.note.delta2"), two.delta.equals(bevel))
    _pinion_cone(doc, s)
    spread = one.d * cos(two.delta) + two.d * cos(one.delta)
    doc.formula(words("hypoid.note.offset"), s.offset.equals(spread * sin(s.between) / (2 * sin(s.sigma))))
    doc.section(words("hypoid.note.sizes_title"))
    _sizes(doc, s)


def _pinion_cone(doc: Document, s: HypoidSymbols) -> None:
    one, two = s.cones
    slanted = arctan(tan(two.delta) / cos(s.between))
    helper = Symbol("ψ", slanted.evaluate(), "deg")
    angle = arccos(cos(s.sigma) * sin(helper) / sin(two.delta)) - helper
    doc.formula(doc.words("hypoid.note.delta1"), helper.equals(slanted), one.delta.equals(angle))


def _sizes(doc: Document, s: HypoidSymbols) -> None:
    words = doc.words
    pair = s.pair
    one, two = s.cones
    doc.formula(words("hypoid.note.distances"), *(g.distance.equals(g.d / (2 * sin(g.delta))) for g in s.cones))
    doc.formula(words("hypoid.note.m_n"), Symbol("m_[n]", pair.m_n, "mm").equals(two.d * cos(two.beta) / two.z))
    share = FACE_PER_CONE_DISTANCE
    widest = Symbol("b_[2max]", pair.b_max, "mm").equals(share * two.distance / (1 - Constant(share) / 2))
    doc.formula(words("hypoid.note.b_max", share=words.short(share)), widest)
    if pair.given.b is None:
        doc.paragraph(words("hypoid.note.b_default", b=doc.stated(two.b)))
    doc.formula(words("hypoid.note.b1"), one.b.equals(two.b / cos(s.between)))
    whole = one.d / (2 * cos(one.delta)) + two.d / (2 * cos(two.delta))
    normal = Symbol("L", whole.evaluate(), "mm")
    doc.formula(words("hypoid.note.normal"), normal.equals(whole))
    apexes = (
        g.apex.equals(
            g.distance / cos(g.delta) - normal * (sin(g.delta) + sin(mate.delta) * cos(s.sigma)) / sin(s.sigma) ** 2
        )
        for g, mate in (s.cones, s.cones[::-1])
    )
    doc.formula(words("hypoid.note.apexes"), *apexes)
    limits = words("hypoid.note.limits", share=words.short(OFFSET_PER_DIAMETER), spiral=words.short(STEEPEST_SPIRAL))
    doc.paragraph(limits)
