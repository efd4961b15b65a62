"""The section on the line of action: its active part, and interference at the roots."""

import math

from drawgear.mechanisms.cylindrical.chapters.symbols import GearSymbols, PairSymbols
from drawgear.note.document import Document
from drawgear.note.formula import Expr, maximum, minimum, sin, sqrt, tan


def line_of_action(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    doc.section(say("line_title"))
    if s.wheel.is_rack:
        _with_rack(doc, s)
    else:
        _with_wheel(doc, s)
    if min(s.pb1.value, s.pb2.value) < 0:
        doc.paragraph(say("same_side"))
    doc.formula(say("g_alpha"), s.g_alpha.equals(s.pb1 + s.pb2))
    _interference(doc, s)
    if s.mesh.cut_short:
        _real_ends(doc, s)


def _tip_roll(gear: GearSymbols) -> Expr:
    return sqrt(gear.ra**2 - gear.rb**2)


def _with_wheel(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    first, second = s.gears
    doc.formula(
        say("ring_n1n2" if second.is_ring else "n1n2"),
        s.n1n2.equals(s.aw * sin(s.alpha_w)),
        s.n1p.equals(first.rb * tan(s.alpha_w)),
        s.pn2.equals(second.rb * tan(s.alpha_w)),
    )
    approach = s.pn2 - _tip_roll(second) if second.is_ring else _tip_roll(second) - s.pn2
    doc.formula(say("pb"), s.pb1.equals(approach), s.pb2.equals(_tip_roll(first) - s.n1p))


def _with_rack(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    first, rack = s.gears
    doc.formula(say("rack_n1p"), s.n1p.equals(first.rb * tan(s.alpha_t)))
    doc.formula(
        say("rack_pb"),
        s.pb1.equals((rack.addendum - first.x * s.m) / sin(s.alpha_t)),
        s.pb2.equals(_tip_roll(first) - s.n1p),
    )


def _wheel_roll_at_pole(s: PairSymbols) -> Expr:
    """A rack's is measured from its datum line."""
    return s.pinion.x * s.m / sin(s.alpha_t) if s.wheel.is_rack else s.pn2


def _root_rolls(s: PairSymbols) -> tuple[Expr, Expr]:
    """N1B1 and N2B2, from the tip circles: by way of PB1 and PB2 they would ask for more decimals."""
    first, second = s.gears
    if second.is_rack:
        return s.n1p - s.pb1, _wheel_roll_at_pole(s) - s.pb2
    if second.is_ring:
        return _tip_roll(second) - s.n1n2, s.n1n2 + _tip_roll(first)
    return s.n1n2 - _tip_roll(second), s.n1n2 - _tip_roll(first)


def _interference(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    pair = s.mesh.pair
    wheel = s.wheel
    to_start, to_end = _root_rolls(s)
    at_pinion = s.symbol("N_[1]B_[1]", pair.n1b1, "mm").equals(to_start)
    at_wheel = s.symbol("N_[2]B_[2]", pair.n2b2, "mm").equals(to_end)
    if wheel.is_rack:
        doc.formula(say("pinion_interference"), at_pinion)
        doc.formula(say("rack_interference"), at_wheel, wheel.rho_l.equals(-(s.hl * s.m / sin(s.alpha_t))))
    else:
        doc.formula(say("ring_interference" if wheel.is_ring else "interference"), at_pinion, at_wheel)
    reaches = zip(s.external_gears, (pair.n1b1, pair.n2b2), strict=False)
    doc.paragraph(*(say("beyond", n=g.n) for g, length in reaches if g.rho_l.value <= length < 0))


def _involute_start(gear: GearSymbols) -> Expr:
    """Its roll. Only an undercut needs a symbol that no formula has given."""
    return gear.rho_form if gear.flank.undercut else gear.rho_l


def _involute_end(gear: GearSymbols) -> Expr:
    """Its roll: on the tip circle, unless the involute stops short of that."""
    reaches_tip = math.isclose(gear.flank.roll_tip**2, gear.ra.value**2 - gear.rb.value**2)
    return _tip_roll(gear) if reaches_tip else gear.rho_tip


def _real_ends(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.quality")
    first, second = s.gears

    def where_wheel_rolls(roll: Expr) -> Expr:
        return roll - s.pn2 if second.is_ring else _wheel_roll_at_pole(s) - roll

    wheel_tip = -s.pb1 if second.is_rack else where_wheel_rolls(_involute_end(second))
    wheel_root = where_wheel_rolls(_involute_start(second))
    doc.formula(
        say("cut_short"),
        s.start.equals(maximum(_involute_start(first) - s.n1p, wheel_tip)),
        s.end.equals(minimum(_involute_end(first) - s.n1p, wheel_root)),
    )
    doc.formula(say("g_usable"), s.g_usable.equals(s.end - s.start))
