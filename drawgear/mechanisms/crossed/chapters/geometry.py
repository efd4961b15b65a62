"""The chapters that work out the sizes of both gears, their mesh and their efficiency."""

import math
from collections.abc import Callable

from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.crossed.chapters.symbols import CrossedSymbols, MemberSymbols
from drawgear.mechanisms.crossed.geometry.pair import FACE_MARGIN, FACE_PER_MODULE
from drawgear.mechanisms.crossed.schema import CrossedTable
from drawgear.mechanisms.gears.skew_chapters import speed_formulas
from drawgear.mechanisms.gears.spatial import LEAST_CONTACT_RATIO, LEAST_TIP_THICKNESS
from drawgear.mechanisms.gears.spatial_chapters import illustrated
from drawgear.note.document import Document
from drawgear.note.formula import PI, Equation, Symbol, arccos, arcsin, arctan, cos, inv, sin, tan

Formula = Callable[[MemberSymbols], Equation]


def _both(doc: Document, s: CrossedSymbols, lead: str, *formulas: Formula) -> None:
    doc.formula(lead, *(formula(gear) for formula in formulas for gear in s.gears))


def geometry_chapter(doc: Document, s: CrossedSymbols, given: CrossedTable) -> None:
    words = doc.words
    alpha = s.rack.alpha
    one, two = s.gears
    doc.chapter(words("spatial.geometry_title"))
    doc.section(words("crossed.note.reference_title"))
    doc.paragraph(words("crossed.note.kind", source=doc.cite(words("source.lecture"))))
    doc.formula(words("skew.note.u"), s.u.equals(two.z / one.z))
    _helix_angles(doc, s, given)
    _both(doc, s, words("crossed.note.d"), lambda g: g.d.equals(s.m * g.z / cos(g.beta)))
    _both(doc, s, words("crossed.note.alpha_t"), lambda g: g.alpha_t.equals(arctan(tan(alpha) / cos(g.beta))))
    _both(
        doc,
        s,
        words("crossed.note.base"),
        lambda g: g.db.equals(g.d * cos(g.alpha_t)),
        lambda g: g.beta_b.equals(arcsin(sin(g.beta) * cos(alpha))),
    )
    doc.section(words("crossed.note.working_title"))
    _working(doc, s)
    _tips(doc, s)


def _helix_angles(doc: Document, s: CrossedSymbols, given: CrossedTable) -> None:
    words = doc.words
    one, two = s.gears
    missing = [gear for gear, typed in zip(s.gears, (given.beta1, given.beta2), strict=True) if typed is None]
    if len(missing) == 2:
        doc.paragraph(words("crossed.note.equal_helices"))
    if missing and s.pair.setting.shift_sum:
        found = ", ".join(doc.stated(gear.beta) for gear in missing)
        doc.paragraph(words("crossed.note.helix_by_trial", sigma=doc.stated(s.sigma), found=found))
    elif len(missing) == 2:
        _both(doc, s, words("crossed.note.helix"), lambda g: g.beta.equals(s.sigma / 2))
    elif missing:
        known = two if missing[0] is one else one
        doc.formula(words("crossed.note.helix"), missing[0].beta.equals(s.sigma - known.beta))


def _working(doc: Document, s: CrossedSymbols) -> None:
    words = doc.words
    one, two = s.gears
    if s.pair.setting.shift_sum:
        total = Symbol("x_[Σ]", s.pair.setting.shift_sum)
        doc.formula(words("crossed.note.shift_sum"), total.equals(one.x + two.x))
        lead = words("crossed.note.alpha_wn", alpha=doc.stated(s.alpha_wn))
        _both(doc, s, lead, lambda g: g.alpha_wt.equals(arcsin(sin(s.alpha_wn) / cos(g.beta_b))))
        first, second = (g.z * (inv(g.alpha_wt) - inv(g.alpha_t)) for g in s.gears)
        doc.formula(words("crossed.note.no_backlash"), total.equals((first + second) / (2 * tan(s.rack.alpha))))
        _both(
            doc,
            s,
            words("crossed.note.working"),
            lambda g: g.dw.equals(g.db / cos(g.alpha_wt)),
            lambda g: g.beta_w.equals(arctan(g.dw * tan(g.beta) / g.d)),
        )
    else:
        doc.paragraph(words("crossed.note.unshifted"))
    distance = s.aw.equals((one.dw + two.dw) / 2)
    doc.formula(words("crossed.note.setting"), distance, s.sigma.equals(one.beta_w + two.beta_w))


def _tips(doc: Document, s: CrossedSymbols) -> None:
    words = doc.words
    rack = s.rack
    one, two = s.gears
    shortening = Symbol("Δy", s.pair.setting.delta_y)
    if shortening.value:
        moved = (2 * s.aw - one.d - two.d) / (2 * s.m)
        doc.formula(words("crossed.note.delta_y"), shortening.equals(one.x + two.x - moved))

    def tip(g: MemberSymbols) -> Equation:
        addendum = rack.ha + g.x - shortening if shortening.value else rack.ha + g.x
        return g.da.equals(g.d + 2 * addendum * s.m)

    def root(g: MemberSymbols) -> Equation:
        return g.length("d", "f", 2 * g.member.gear.rf).equals(g.d - 2 * (rack.ha + rack.c - g.x) * s.m)

    _both(doc, s, words("crossed.note.tips"), tip, root)
    wheel = two.member.gear
    height = Symbol("h", float(wheel.ra - wheel.rf), "mm").equals((two.da - root(two).result) / 2)
    clearance = Symbol("c", s.pair.rack.c * s.pair.m, "mm").equals(rack.c * s.m)
    doc.formula(words("crossed.note.height"), height, clearance)


def mesh_chapter(doc: Document, s: CrossedSymbols, view: Panel) -> None:
    words = doc.words
    doc.chapter(view.title)
    doc.section(words("crossed.note.contact_title"))
    illustrated(doc, words("crossed.note.mesh"), view, 100)
    _contact(doc, s)
    doc.section(words("crossed.note.teeth_title"))
    _teeth(doc, s)
    _interference(doc, s)


def _contact(doc: Document, s: CrossedSymbols) -> None:
    words = doc.words
    pair = s.pair
    one, two = s.gears
    _both(doc, s, words("crossed.note.alpha_a"), lambda g: g.alpha_a.equals(arccos(g.db / g.da)))
    _both(
        doc,
        s,
        words("crossed.note.reach"),
        lambda g: g.reach.equals(g.db * (tan(g.alpha_a) - tan(g.alpha_wt)) / (2 * cos(g.beta_b))),
    )
    whole = math.isclose(pair.eps, pair.eps_usable)
    ratio = Symbol("ε" if whole else "ε_[0]", pair.eps).equals((one.reach + two.reach) / (PI * s.m * cos(s.rack.alpha)))
    doc.formula(words("crossed.note.eps", least=words.short(LEAST_CONTACT_RATIO)), ratio)
    if not whole:
        doc.paragraph(words("crossed.note.eps_cut", eps=doc.stated(s.eps)))
    longer = max(s.gears, key=lambda g: g.reach.value)
    steeper = max(s.gears, key=lambda g: abs(g.beta_b.value))
    sine = sin(steeper.beta_b) if steeper.beta_b.value > 0 else abs(sin(steeper.beta_b))
    doc.formula(words("crossed.note.b_min"), Symbol("b_[min]", pair.b_min, "mm").equals(2 * longer.reach * sine))
    if pair.given_b is None:
        doc.paragraph(words("crossed.note.b_default", b=doc.stated(s.b), margin=FACE_MARGIN, least=FACE_PER_MODULE))


def _teeth(doc: Document, s: CrossedSymbols) -> None:
    words = doc.words
    rack = s.rack

    def tip_helix(g: MemberSymbols) -> Symbol:
        return g.angle("β", "a", g.member.gear.beta_a)

    def tip(g: MemberSymbols) -> Equation:
        half_angle = (PI + 4 * g.x * tan(rack.alpha)) / (2 * g.z) + inv(g.alpha_t) - inv(g.alpha_a)
        result = Symbol(f"s_[a{g.n}]^[*]", float(g.member.gear.sa_star))
        return result.equals(g.da * cos(tip_helix(g)) / s.m * half_angle)

    def least_shift(g: MemberSymbols) -> Equation:
        result = Symbol(f"x_[{g.n}min]", g.member.gear.x_min)
        return result.equals(rack.hl - g.z * sin(g.alpha_t) ** 2 / (2 * cos(g.beta)))

    _both(doc, s, words("crossed.note.beta_a"), lambda g: tip_helix(g).equals(arctan(g.da * tan(g.beta) / g.d)))
    _both(doc, s, words("crossed.note.sa", least=words.short(LEAST_TIP_THICKNESS)), tip)
    doc.formula(words("spatial.hl_lead"), rack.hl.equals(rack.ha + rack.c - rack.rho * (1 - sin(rack.alpha))))
    _both(doc, s, words("spatial.undercut_lead"), least_shift)


def _interference(doc: Document, s: CrossedSymbols) -> None:
    def lowest(g: MemberSymbols) -> Equation:
        mate = s.gears[2 - g.n]
        result = g.length("ρ", "p", s.pair.lowest_roll(g.member))
        return result.equals(g.db * tan(g.alpha_wt) / 2 - mate.reach * cos(g.beta_b))

    def involute_start(g: MemberSymbols) -> Equation:
        result = g.length("ρ", "l", g.member.gear.rho_l)
        return result.equals(g.d * sin(g.alpha_t) / 2 - (s.rack.hl - g.x) * s.m / sin(g.alpha_t))

    _both(doc, s, doc.words("crossed.note.interference"), lowest, involute_start)


def running_chapter(doc: Document, s: CrossedSymbols, plan: Panel, friction_given: bool) -> None:
    words = doc.words
    pair = s.pair
    first, second = (gear.beta_w for gear in s.gears)
    doc.chapter(words("crossed.note.running_title"))
    speed_formulas(doc, pair.sliding, plan, s.gears[0].dw, s.u, (first, second), s.sigma)
    assumed = "" if friction_given else words("crossed.note.phi_default", phi=doc.stated(s.phi))
    doc.paragraph(words("crossed.note.losses"), assumed)
    forward = cos(first) * cos(second + s.phi) / (cos(second) * cos(first - s.phi))
    doc.formula(words("crossed.note.eta"), s.eta.equals(forward))
    if pair.back_efficiency:
        back = cos(second) * cos(first + s.phi) / (cos(first) * cos(second - s.phi))
        doc.formula(words("crossed.note.eta_back"), Symbol("η_[21]", pair.back_efficiency).equals(back))
    else:
        doc.paragraph(words("crossed.note.locks"))
    best = Symbol("β_[opt]", (pair.sigma + pair.phi) / 2, "deg")
    doc.formula(words("crossed.note.best"), best.equals((s.sigma + s.phi) / 2))
