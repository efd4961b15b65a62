"""What the note says of involute, convolute and globoid worms."""

from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.gears.spatial_chapters import illustrated
from drawgear.mechanisms.worm.chapters.symbols import WormSymbols, length
from drawgear.mechanisms.worm.geometry.globoid import END_ALLOWANCE, GloboidPair
from drawgear.mechanisms.worm.geometry.thread import ConvoluteThread, InvoluteThread
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol, arccos, arcsin, arctan, cos, degrees, sin, sqrt, tan


def flank_section(doc: Document, s: WormSymbols, view: Panel) -> None:
    words = doc.words
    thread = s.pair.thread
    alpha = s.rack.alpha
    axial = Symbol("α_[x]", thread.alpha_x, "deg")
    doc.section(view.title)
    if isinstance(thread, InvoluteThread):
        illustrated(doc, words("worm.note.involute"), view, 110)
        lead = Symbol("γ_[b]", thread.gamma_b, "deg")
        base = length("d_[b1]", 2 * thread.guide_radius).equals(s.m * s.z1 / tan(lead))
        doc.formula(words("worm.note.base_cylinder"), lead.equals(arccos(cos(alpha) * cos(s.gamma))), base)
        if 2 * thread.guide_radius > s.pair.df1:
            doc.paragraph(words("worm.note.inside_base"))
        doc.formula(words("worm.note.alpha_x"), axial.equals(arctan(tan(alpha) / cos(s.gamma))))
    if isinstance(thread, ConvoluteThread):
        illustrated(doc, words("worm.note.convolute"), view, 110)
        apex = length("H", thread.apex)
        guide = 2 * apex * sin(arctan(tan(alpha) * sin(s.gamma)))
        doc.formula(
            words("worm.note.guide", apex=doc.stated(apex)), length("d_[D1]", 2 * thread.guide_radius).equals(guide)
        )
        doc.paragraph(words("worm.note.alpha_x_found", alpha=doc.stated(axial)))


def curved_mesh(doc: Document, s: WormSymbols, view: Panel) -> None:
    words = doc.words
    pair = s.pair
    rack = s.rack
    illustrated(doc, words("worm.note.curved_mesh"), view, 115)
    travel = length("l", pair.eps_alpha * pair.p)
    doc.formula(words("worm.note.curved_eps", travel=doc.stated(travel)), s.eps.equals(travel / (PI * s.m)))
    doc.paragraph(words("worm.note.curved_sa", tip=doc.stated(Symbol("s_[a2]^[*]", pair.sa_star))))
    axial = Symbol("α_[x]", pair.thread.alpha_x, "deg")
    straight = rack.ha + rack.c - rack.rho * (1 - sin(axial))
    least = Symbol("x_[2min]", pair.wheel.x_min).equals(straight - s.z2 * sin(axial) ** 2 / 2)
    doc.formula(words("worm.note.curved_undercut"), least)


def _arc(pair: GloboidPair) -> tuple[Symbol, Symbol, Symbol]:
    """The angular pitch, half the working arc and the profile circle's diameter."""
    thread = pair.thread
    return (
        Symbol("τ", thread.tau, "deg"),
        Symbol("ψ", thread.half_arc, "deg"),
        length("D_[p]", 2 * thread.profile_radius),
    )


def globoid_section(doc: Document, s: WormSymbols, pair: GloboidPair) -> None:
    words = doc.words
    tau, half_arc, circle = _arc(pair)
    doc.section(words("worm.note.globoid_title"))
    doc.formula(words("worm.note.profile_circle"), circle.equals(s.m * s.z2 * sin(s.rack.alpha)))
    wrapped = Symbol("K", pair.thread.wrapped_teeth)
    angles = tau.equals(degrees(360) / s.z2), half_arc.equals(tau * (wrapped - END_ALLOWANCE) / 2)
    doc.formula(words("worm.note.wrapped", wrapped=doc.stated(wrapped), allowance=words.short(END_ALLOWANCE)), *angles)
    doc.formula(words("worm.note.globoid_length"), s.b1.equals(s.m * s.z2 * sin(half_arc)))
    tips = length("R_[a1]", pair.tip_arc)
    roots = length("R_[f1]", pair.root_arc).equals(s.aw - length("d_[f1]", pair.df1) / 2)
    doc.formula(words("worm.note.globoid_arcs"), tips.equals(s.aw - s.da1 / 2), roots)
    doc.formula(words("worm.note.dam1"), length("d_[aM1]", pair.dam1).equals(2 * s.aw - sqrt(4 * tips**2 - s.b1**2)))


def globoid_mesh(doc: Document, s: WormSymbols, pair: GloboidPair, view: Panel) -> None:
    words = doc.words
    tau, half_arc, circle = _arc(pair)
    illustrated(doc, words("worm.note.globoid_mesh"), view, 115)
    doc.formula(words("worm.note.globoid_eps"), s.eps.equals(2 * half_arc / tau))
    at_tip = Symbol("α_[a2]", arcsin(circle / s.da2).evaluate(), "deg")
    tip = Symbol("s_[a2]^[*]", pair.sa_star).equals(
        PI * s.da2 * (tau / 4 + at_tip - s.rack.alpha) / (s.m * degrees(180))
    )
    doc.formula(words("worm.note.globoid_sa"), at_tip.equals(arcsin(circle / s.da2)), tip)
