"""The chapters that work out the cones, the teeth and the virtual pair."""

from collections.abc import Callable, Mapping

from drawgear.core.wording import capitalised
from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.bevel.chapters.symbols import BevelSymbols, GearSymbols
from drawgear.mechanisms.bevel.geometry.pair import FACE_PER_CONE_DISTANCE, FACE_PER_MODULE, BevelGear
from drawgear.mechanisms.gears.spatial_chapters import illustrated, mesh_limits
from drawgear.note.document import Document, Group
from drawgear.note.formula import PI, Equation, Symbol, arccos, arctan, cos, minimum, sin, sqrt, tan


def geometry_chapter(doc: Document, s: BevelSymbols, panels: Mapping[str, Panel], face_given: bool) -> None:
    doc.chapter(doc.words("spatial.geometry_title"))
    _cones(doc, s, panels["cones"])
    _face(doc, s, face_given)
    _teeth(doc, s, panels["teeth"])
    _diameters(doc, s)


def _both(doc: Document, s: BevelSymbols, lead: str, *formulas: Callable[[GearSymbols], Equation]) -> None:
    doc.formula(doc.words(f"bevel.note.{lead}"), *(formula(gear) for formula in formulas for gear in s.gears))


def _cones(doc: Document, s: BevelSymbols, scheme: Panel) -> None:
    words = doc.words
    one, two = s.gears
    doc.section(words("bevel.note.cones_title"))
    sources = doc.cite(words("source.lecture"), words("bevel.standard"))
    doc.paragraph(words("bevel.note.sources", sources=sources))
    illustrated(doc, words("bevel.note.cones"), scheme, 120)
    doc.formula(words("bevel.note.u"), s.u.equals(two.z / one.z))
    first = one.delta.equals(arctan(sin(s.sigma) / (s.u + cos(s.sigma))))
    doc.formula(words("bevel.note.delta"), first, two.delta.equals(s.sigma - one.delta))
    _both(doc, s, "de", lambda g: g.de.equals(s.m * g.z))
    doc.formula(words("bevel.note.re"), s.re.equals(one.de / (2 * sin(one.delta))))


def _face(doc: Document, s: BevelSymbols, given: bool) -> None:
    words = doc.words
    pair = s.pair
    one = s.gears[0]
    doc.section(words("bevel.note.face_title"))
    widest = minimum(FACE_PER_CONE_DISTANCE * s.re, FACE_PER_MODULE * s.m)
    doc.paragraph(words("bevel.note.b_reason"))
    doc.formula(words("bevel.note.b_max"), Symbol("b_[max]", pair.b_max, "mm").equals(widest))
    verdict = "default" if not given else "within" if pair.face_check.passed else "beyond"
    doc.paragraph(words(f"bevel.note.b_{verdict}", b=doc.stated(s.b)))
    mean = Symbol("R_[m]", pair.rm, "mm")
    inner = Symbol("R_[i]", pair.ri, "mm")
    doc.formula(words("bevel.note.distances"), mean.equals(s.re - s.b / 2), inner.equals(s.re - s.b))
    mean_module = s.mm.equals(s.m - s.b * sin(one.delta) / one.z)
    modules = mean_module, s.mi.equals(s.m - 2 * s.b * sin(one.delta) / one.z)
    doc.formula(words("bevel.note.modules"), *modules)


def _teeth(doc: Document, s: BevelSymbols, detail: Panel) -> None:
    words = doc.words
    rack = s.rack
    one, two = s.gears
    doc.section(words("bevel.note.teeth_title"))
    illustrated(doc, words("bevel.note.teeth"), detail, 100)
    doc.formula(words("bevel.note.x2"), two.x.equals(-one.x))
    _both(doc, s, "hae", lambda g: g.hae.equals((rack.ha + g.x) * s.m))
    _both(doc, s, "hfe", lambda g: g.hfe.equals((rack.ha + rack.c - g.x) * s.m))
    doc.formula(words("bevel.note.he"), Symbol("h_[e]", s.pair.he, "mm").equals(one.hae + one.hfe))
    _both(
        doc, s, "se", lambda g: g.length("s", "e", g.gear.virtual.s).equals((PI / 2 + 2 * g.x * tan(rack.alpha)) * s.m)
    )
    angles = (
        lambda g: g.theta_a.equals(arctan(g.hae / s.re)),
        lambda g: g.theta_f.equals(arctan(g.hfe / s.re)),
    )
    _both(doc, s, "theta", *angles)
    _both(doc, s, "delta_a", lambda g: g.delta_a.equals(g.delta + g.theta_a))
    _both(doc, s, "delta_f", lambda g: g.delta_f.equals(g.delta - g.theta_f))


def _diameters(doc: Document, s: BevelSymbols) -> None:
    words = doc.words
    pair = s.pair

    def crown(g: GearSymbols) -> Equation:
        return g.length("l", "a", g.gear.apex_to_crown).equals(s.re * cos(g.delta) - g.hae * sin(g.delta))

    doc.section(words("bevel.note.diameters_title"))
    _both(doc, s, "dae", lambda g: g.dae.equals(g.de + 2 * g.hae * cos(g.delta)))
    _both(doc, s, "dfe", lambda g: g.length("d", "fe", g.gear.dfe).equals(g.de - 2 * g.hfe * cos(g.delta)))
    _both(doc, s, "crown", crown)
    _both(
        doc,
        s,
        "dm",
        lambda g: g.length("d", "m", g.gear.diameters(pair.rm)[0]).equals(s.mm * g.z),
        lambda g: g.length("d", "i", g.gear.diameters(pair.ri)[0]).equals(s.mi * g.z),
    )

    def rows(gear: BevelGear, member: str) -> list[list[str]]:
        sizes = {"d": gear.de, "da": gear.dae, "df": gear.dfe, "addendum": gear.hae, "dedendum": gear.hfe}
        return [[words(f"member.{member}")], *(row(name, outer) for name, outer in sizes.items())]

    def row(name: str, outer: float) -> list[str]:
        values = (words.number(outer * distance / pair.re) for distance in (pair.re, pair.rm, pair.ri))
        return [capitalised(words(f"bevel.term.{name}")), *values]

    doc.paragraph(words("bevel.note.sections", table=doc.next_table))
    ends = [words(f"bevel.note.{each}") for each in ("outer", "mean", "inner")]
    sections = Group(words("bevel.note.section"), ends)
    body = [row("distance", pair.re), row("module", pair.m), row("h", pair.he)]
    body += [*rows(pair.pinion, "pinion"), *rows(pair.wheel, "wheel")]
    head: list[str | Group] = [words("note.column.name"), sections]
    doc.table(words("bevel.note.sections_caption"), head, body, align="l")


def virtual_chapter(doc: Document, s: BevelSymbols, view: Panel) -> None:
    words = doc.words
    rack = s.rack
    mesh = s.pair.virtual
    doc.chapter(view.title)
    illustrated(doc, words("bevel.note.virtual"), view, 140)
    _both(doc, s, "zv", lambda g: g.zv.equals(g.z / cos(g.delta)))
    _both(doc, s, "rv", lambda g: g.rv.equals(s.m * g.zv / 2))
    _both(doc, s, "rvb", lambda g: g.rvb.equals(g.rv * cos(rack.alpha)))
    _both(
        doc,
        s,
        "rva",
        lambda g: g.rva.equals(g.rv + g.hae),
        lambda g: g.length("r", "vf", g.gear.virtual.rf).equals(g.rv - g.hfe),
    )
    _both(doc, s, "alpha_a", lambda g: g.alpha_a.equals(arccos(g.rvb / g.rva)))
    first, second = (g.zv * (tan(g.alpha_a) - tan(rack.alpha)) for g in s.gears)
    doc.formula(words("bevel.note.eps"), s.eps.equals((first + second) / (2 * PI)))
    if mesh.cut_short:
        eps = doc.stated(Symbol("ε′_[α]", mesh.eps_usable))
        doc.paragraph(words("bevel.note.eps_usable", eps=eps))
    _both(doc, s, "sa", lambda g: rack.tip_thickness(g.n, g.gear.virtual, 2 * g.rva / s.m, g.zv, g.x, g.alpha_a))
    rack.undercut(doc, [(g.n, g.gear.virtual, g.zv) for g in s.gears])
    _interference(doc, s)
    mesh_limits(doc)


def _interference(doc: Document, s: BevelSymbols) -> None:
    pair = s.pair.virtual.pair
    rack = s.rack
    one, two = s.gears

    def lowest_contact(g: GearSymbols) -> Equation:
        mate, value = (two, pair.n1b1) if g is one else (one, pair.n2b2)
        result = Symbol(f"N_[{g.n}]B_[{g.n}]", float(value), "mm")
        return result.equals((one.rv + two.rv) * sin(rack.alpha) - sqrt(mate.rva**2 - mate.rvb**2))

    def involute_start(g: GearSymbols) -> Equation:
        result = g.length("ρ", "l", g.gear.virtual.rho_l)
        return result.equals(g.rv * sin(rack.alpha) - (rack.hl - g.x) * s.m / sin(rack.alpha))

    _both(doc, s, "lowest_contact", lowest_contact)
    _both(doc, s, "involute_start", involute_start)
    if any(g.gear.virtual.rho_l < 0 for g in s.gears):
        doc.paragraph(doc.words("bevel.note.negative_start"))
