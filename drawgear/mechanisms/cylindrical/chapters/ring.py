"""What only a ring needs: the shaper cutter that forms its root, and the interference of its tips."""

from typing import cast

from drawgear.geometry import interference
from drawgear.geometry.involute import inv as involute_of
from drawgear.geometry.ring import Ring, usual_cutter_teeth
from drawgear.mechanisms.cylindrical.chapters.symbols import INVOLUTE_DIGITS, PairSymbols
from drawgear.note.document import Document
from drawgear.note.formula import PI, Expr, Symbol, arccos, arcinv, arcsin, cos, degrees, inv, minimum, sin, sqrt, tan


class _Cutter:
    def __init__(self, s: PairSymbols) -> None:
        self.ring = ring = cast("Ring[float]", s.mesh.pair.wheel)
        self.z = s.symbol("z_[0]", ring.cutter.z, digits=0)
        self.x = s.symbol("x_[0]", ring.cutter.x)
        self.rb = s.symbol("r_[b0]", ring.cutter.rb, "mm")
        self.ra = s.symbol("r_[a0]", ring.cutter.ra, "mm")
        self.angle = s.symbol(f"α_[{s.t}w0]", ring.cutting_angle, "deg")
        self.distance = s.symbol("a_[w0]", ring.cutting_distance, "mm")


def cutter_section(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("ring_note.cutter")
    cutter = _Cutter(s)
    wheel = s.wheel
    doc.section(say("title"))
    is_usual = cutter.z.value == usual_cutter_teeth(wheel.z.value)
    taken = say("taken", z=doc.stated(cutter.z), x=doc.stated(cutter.x))
    doc.paragraph(say("text"), taken, say("usual") if is_usual else "")
    involute = s.symbol(f"inv {cutter.angle.name}", involute_of(cutter.angle.value), digits=INVOLUTE_DIGITS)
    gain = 2 * (wheel.x - cutter.x) * tan(s.alpha) / (wheel.z - cutter.z)
    doc.formula(say("angle"), involute.equals(s.inv_alpha_t + gain), cutter.angle.equals(arcinv(involute)))
    doc.formula(
        say("distance"),
        cutter.rb.equals(s.m_t * cutter.z * cos(s.alpha_t) / 2),
        cutter.distance.equals((wheel.rb - cutter.rb) / cos(cutter.angle)),
    )
    if cutter.ring.cutter_is_pointed:
        doc.formula(say("pointed", radius=doc.stated(cutter.ra)), wheel.rf.equals(cutter.distance + cutter.ra))
    else:
        nominal = wheel.r + s.m * (s.ha + s.c + wheel.x)
        doc.formula(say("root"), wheel.rf.equals(nominal), cutter.ra.equals(wheel.rf - cutter.distance))


def involute_end(doc: Document, s: PairSymbols) -> None:
    """Where the cutter's corner ends the ring's involute."""
    say = doc.wording("ring_note.cutter")
    cutter = _Cutter(s)
    reach = cutter.distance * sin(cutter.angle) + sqrt(cutter.ra**2 - cutter.rb**2)
    doc.formula(say("rho_l"), s.wheel.rho_l.equals(reach))
    if cutter.ring.cutter_tip_margin < 0:
        doc.paragraph(say("trims"))


def tips_section(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("ring_note.tips")
    doc.section(say("title"))
    doc.paragraph(say("text"))
    leaving = _leaving(doc, s)
    _assembly(doc, s, leaving)


def _gap(s: PairSymbols, about_pinion: Symbol, about_ring: Symbol) -> Expr:
    """Along the ring's tip circle, when the pinion's tip stands at `about_pinion`."""
    first, second = s.gears
    pinion_turn = PI * about_pinion / degrees(180) + inv(first.alpha_a) - inv(s.alpha_w)
    ring_tip = pinion_turn / s.u + inv(s.alpha_w) - inv(second.alpha_a)
    return ring_tip - PI * about_ring / degrees(180)


def _angles(s: PairSymbols, letter: str, values: tuple[float, float]) -> tuple[Symbol, Symbol]:
    return s.symbol(f"{letter}_[1]", values[0], "deg"), s.symbol(f"{letter}_[2]", values[1], "deg")


def _work_gap(doc: Document, s: PairSymbols, lead: str, name: str, angles: tuple[Symbol, Symbol]) -> Expr:
    """Prints the gap as an angle about the ring's centre, and returns it as a length."""
    expression = _gap(s, *angles)
    angle = Symbol(name, expression.evaluate(), "rad", digits=INVOLUTE_DIGITS - 1)
    doc.formula(lead, angle.equals(expression))
    return s.wheel.ra * angle


def _leaving(doc: Document, s: PairSymbols) -> Symbol:
    say = doc.wording("ring_note.tips")
    first = s.pinion.ra
    second = s.wheel.ra
    angles = _angles(s, "μ", interference.crossing_angles(s.mesh.pair))
    cosines = (
        (second**2 - first**2 - s.aw**2) / (2 * s.aw * first),
        (second**2 - first**2 + s.aw**2) / (2 * s.aw * second),
    )
    if all(abs(cosine.evaluate()) < 1 for cosine in cosines):
        doc.formula(say("crossing"), *(mu.equals(arccos(each)) for mu, each in zip(angles, cosines, strict=True)))
    else:
        doc.paragraph(say("no_crossing", angles="; ".join(map(doc.stated, angles))))
    gap = s.symbol("Δ_[a]", interference.leaving_gap(s.mesh.pair), "mm")
    doc.formula(say("leaving_gap"), gap.equals(_work_gap(doc, s, say("leaving"), "δ_[a]", angles)))
    doc.paragraph(say("leaves" if gap.value >= 0 else "strikes"))
    return gap


def _assembly(doc: Document, s: PairSymbols, leaving: Symbol) -> None:
    say = doc.wording("ring_note.tips")
    ratio = s.wheel.ra / s.pinion.ra
    angles = _angles(s, "ν", interference.withdrawal_angles(s.mesh.pair))
    squared_sines = (
        (s.u**2 - ratio**2) / (s.u**2 - 1),
        ((s.u * s.pinion.ra / s.wheel.ra) ** 2 - 1) / (s.u**2 - 1),
    )
    doc.paragraph(say("assembly_text"))
    if all(0 < each.evaluate() < 1 for each in squared_sines):
        both = zip(angles, squared_sines, strict=True)
        doc.formula(say("withdrawal"), *(nu.equals(arcsin(sqrt(each))) for nu, each in both))
    else:
        doc.paragraph(say("no_withdrawal", angles="; ".join(map(doc.stated, angles))))
    gap = s.symbol("Δ_[r]", interference.assembly_gap(s.mesh.pair), "mm")
    on_the_way = _work_gap(doc, s, say("assembly"), "δ_[r]", angles)
    doc.formula(say("assembly_gap"), gap.equals(minimum(on_the_way, leaving)))
    if leaving.value >= 0:
        doc.paragraph(say("assembles" if gap.value >= 0 else "axial_only"))
