"""The chapters that work out the sizes of the worm and the wheel, and their mesh."""

import math
from collections.abc import Mapping

from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.gears.spatial import largest_rounding
from drawgear.mechanisms.gears.spatial_chapters import illustrated, mesh_limits
from drawgear.mechanisms.worm.chapters.forms import curved_mesh, flank_section, globoid_mesh, globoid_section
from drawgear.mechanisms.worm.chapters.rim import rim_section
from drawgear.mechanisms.worm.chapters.symbols import WormSymbols, length
from drawgear.mechanisms.worm.geometry.curved import CurvedPair
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.geometry.standards import length_rule
from drawgear.mechanisms.worm.schema import WormTable
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol, arccos, arctan, cos, sin, tan


def geometry_chapter(doc: Document, s: WormSymbols, panels: Mapping[str, Panel], given: WormTable) -> None:
    words = doc.words
    doc.chapter(words("spatial.geometry_title"))
    doc.section(words("worm.note.distance_title"))
    doc.paragraph(words("worm.note.sources", source=doc.cite(words("source.lecture"))))
    doc.formula(words("worm.note.u"), s.u.equals(s.z2 / s.z1))
    if given.q is None:
        doc.formula(words("worm.note.q"), s.q.equals(s.d1 / s.m))
    if isinstance(s.pair, GloboidPair):
        doc.formula(words("worm.note.aw"), s.aw.equals(s.m * (s.q + s.z2) / 2))
    elif given.aw is not None:
        doc.formula(words("worm.note.x2"), s.x2.equals(s.aw / s.m - (s.q + s.z2) / 2))
    else:
        doc.formula(words("worm.note.aw"), s.aw.equals(s.m * (s.q + s.z2 + 2 * s.x2) / 2))
    _worm(doc, s, panels["thread"])
    if isinstance(s.pair, CurvedPair):
        flank_section(doc, s, panels["flank"])
    if isinstance(s.pair, GloboidPair):
        globoid_section(doc, s, s.pair)
    _wheel(doc, s)


def _worm(doc: Document, s: WormSymbols, thread: Panel) -> None:
    words = doc.words
    pair = s.pair
    rack = s.rack
    doc.section(words("worm.note.worm_title"))
    if isinstance(pair, GloboidPair):
        doc.paragraph(words("worm.note.at_throat"))
    else:
        doc.paragraph(words("worm.note.series", standard=doc.cite(words("worm.series_standard"))))
    working = s.d1 if isinstance(pair, GloboidPair) else s.m * (s.q + 2 * s.x2)
    dw1 = length("d_[w1]", pair.dw1).equals(working)
    doc.formula(words("worm.note.d1"), s.d1.equals(s.m * s.q), dw1)
    root = length("d_[f1]", pair.df1).equals(s.d1 - 2 * (rack.ha + rack.c) * s.m)
    doc.formula(words("worm.note.da1"), s.da1.equals(s.d1 + 2 * rack.ha * s.m), root)
    doc.formula(words("worm.note.h"), length("h", pair.h).equals((2 * rack.ha + rack.c) * s.m))
    p = length("p", pair.p)
    lead = length("p_[z]", pair.pz).equals(s.z1 * p)
    thickness = length("s", pair.p / 2).equals(p / 2)
    doc.formula(words("worm.note.p"), p.equals(PI * s.m), lead, thickness)
    illustrated(doc, words("worm.note.thread"), thread, 95)
    doc.formula(words("worm.note.gamma"), s.gamma.equals(arctan(s.z1 / s.q)))
    if pair.x2:
        doc.formula(words("worm.note.gamma_w"), s.gamma_w.equals(arctan(s.z1 / (s.q + 2 * s.x2))))
    if isinstance(pair, GloboidPair):
        return
    k, k_z = length_rule(pair.z1, pair.z2, pair.x2)
    rule = words("worm.note.b1", z1=doc.stated(s.z1), x2=doc.stated(s.x2))
    doc.formula(rule, s.b1.equals((k + k_z * s.z2) * s.m))


def _wheel(doc: Document, s: WormSymbols) -> None:
    words = doc.words
    pair = s.pair
    rack = s.rack
    doc.section(words("worm.note.wheel_title"))
    doc.formula(words("worm.note.d2"), s.d2.equals(s.m * s.z2))
    root = length("d_[f2]", pair.df2).equals(s.d2 - 2 * (rack.ha + rack.c - s.x2) * s.m)
    doc.formula(words("worm.note.da2"), s.da2.equals(s.d2 + 2 * (rack.ha + s.x2) * s.m), root)
    throat = length("R_[a]", pair.throat_radius).equals(s.d1 / 2 - rack.ha * s.m)
    hollow = length("R_[f]", pair.root_radius).equals(s.d1 / 2 + (rack.ha + rack.c) * s.m)
    doc.formula(words("worm.note.throat"), throat, hollow)
    rim_section(doc, s)


def mesh_chapter(doc: Document, s: WormSymbols, view: Panel) -> None:
    pair = s.pair
    doc.chapter(view.title)
    if isinstance(pair, GloboidPair):
        globoid_mesh(doc, s, pair, view)
    elif isinstance(pair, CurvedPair):
        curved_mesh(doc, s, view)
        _rounding(doc, s)
    else:
        _straight_mesh(doc, s, view)
        _rounding(doc, s)
    mesh_limits(doc)


def _straight_mesh(doc: Document, s: WormSymbols, view: Panel) -> None:
    words = doc.words
    pair = s.pair
    rack = s.rack
    alpha = rack.alpha
    illustrated(doc, words("worm.note.mesh"), view, 115)
    base = length("d_[b2]", 2 * pair.wheel.rb)
    alpha_a = Symbol("α_[a2]", float(pair.wheel.alpha_a), "deg")
    tip_angle = alpha_a.equals(arccos(base / s.da2))
    doc.formula(words("worm.note.db"), base.equals(s.d2 * cos(alpha)), tip_angle)
    start, end = pair.active_rolls
    if pair.flank.pointed or not math.isclose(start, pair.worm_tip_roll):
        path = length("g_[α]", end - start)
        doc.formula(words("worm.note.eps_cut"), s.eps.equals(path / (PI * s.m * cos(alpha))))
    else:
        of_wheel = s.z2 * (tan(alpha_a) - tan(alpha)) / (2 * PI)
        of_worm = 2 * (rack.ha - s.x2) / (PI * sin(2 * alpha))
        shares = of_wheel + of_worm
        doc.formula(words("worm.note.eps"), s.eps.equals(shares))
    thickness = rack.tip_thickness(2, pair.wheel, s.da2 / s.m, s.z2, s.x2, alpha_a)
    doc.formula(words("worm.note.sa"), thickness)
    rack.undercut(doc, [(2, pair.wheel, s.z2)])


def _rounding(doc: Document, s: WormSymbols) -> None:
    rounding = Symbol("ρ_[f max]^[*]", largest_rounding(s.pair.rack))
    doc.formula(doc.words("worm.note.rounding"), rounding.equals(s.rack.c / (1 - sin(s.rack.alpha))))
