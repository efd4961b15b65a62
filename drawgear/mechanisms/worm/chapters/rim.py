"""The section on the wheel's rim: its width, its largest diameter and the tips at its edges."""

from drawgear.mechanisms.gears.spatial import LEAST_TIP_THICKNESS
from drawgear.mechanisms.worm.chapters.symbols import WormSymbols, length
from drawgear.mechanisms.worm.geometry.globoid import FACE_PER_THROAT, GloboidPair
from drawgear.mechanisms.worm.geometry.rim import width_share
from drawgear.note.document import Document
from drawgear.note.formula import Expr, Symbol, arcsin, cos, maximum, minimum, sin


def rim_section(doc: Document, s: WormSymbols) -> None:
    words = doc.words
    pair = s.pair
    doc.section(words("worm.note.rim_title"))
    widest = length("b_[2max]", pair.b2_max)
    largest = length("d_[aM2max]", pair.dam2_max)
    if isinstance(pair, GloboidPair):
        limits = widest.equals(FACE_PER_THROAT * s.d1), largest.equals(s.da2 + s.m)
        doc.formula(words("worm.note.globoid_rim_limits"), *limits)
    else:
        limits = widest.equals(width_share(pair.z1) * s.da1), largest.equals(s.da2 + 6 * s.m / (s.z1 + 2))
        doc.formula(words("worm.note.rim_limits", source=doc.cite(words("worm.geometry_standard"))), *limits)
    if pair.given_wrap:
        rim_from_wrap(doc, s)
    else:
        rim_in_round_sizes(doc, s)
    edge_tip(doc, s)


def rim_from_wrap(doc: Document, s: WormSymbols) -> None:
    words = doc.words
    if s.pair.dam2 > s.pair.da2:
        doc.formula(words("worm.note.dam"), s.dam2.equals(_by_wrap(s)))
    else:
        doc.formula(words("worm.note.dam_flat"), s.dam2.equals(maximum(_by_wrap(s), s.da2)))
    doc.formula(words("worm.note.b2"), s.b2.equals((s.da1 - 0.5 * s.m) * sin(s.delta)))


def rim_in_round_sizes(doc: Document, s: WormSymbols) -> None:
    words = doc.words
    pair = s.pair
    sine = s.b2 / (s.da1 - 0.5 * s.m)
    half = s.delta.equals(arcsin(sine if pair.b2 <= pair.wrap_diameter else minimum(sine, 1)))
    doc.formula(words("worm.note.wrap_found", b2=doc.stated(s.b2)), half)
    doc.formula(words("worm.note.dam_by_wrap"), length("d′_[aM2]", pair.dam2_by_wrap).equals(_by_wrap(s)))
    if pair.dam2 < pair.fullest_rim.rounded().diameter:
        doc.paragraph(words("worm.note.dam_turned_down", dam=doc.stated(s.dam2)))
    else:
        doc.paragraph(words("worm.note.dam_rounded", dam=doc.stated(s.dam2)))


def edge_tip(doc: Document, s: WormSymbols) -> None:
    words = doc.words
    tip = doc.stated(Symbol("s_[aM2]^[*]", s.pair.rim.edge_tip))
    doc.paragraph(words("worm.note.edge_tip", tip=tip, least=words.short(LEAST_TIP_THICKNESS)))


def _by_wrap(s: WormSymbols) -> Expr:
    return (s.d2 + 2 * s.x2 * s.m if s.pair.x2 else s.d2) + s.d1 * (1 - cos(s.delta))
