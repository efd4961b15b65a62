"""The chapters that find the path of contact, and the teeth from it."""

import math
from functools import reduce
from operator import add

import numpy as np

from drawgear.core.markup import escape
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.shapes.drawing import Box
from drawgear.mechanisms.non_involute.chapters.symbols import ProfileSymbols
from drawgear.mechanisms.non_involute.geometry.strength import HERTZ
from drawgear.mechanisms.non_involute.geometry.teeth import CLEARANCE
from drawgear.mechanisms.non_involute.schema import CYCLOIDAL, EQUAL_STRENGTH
from drawgear.mechanisms.non_involute.sheets.four_bar import curvature_radii, has_slider
from drawgear.mechanisms.non_involute.sheets.mesh import draw_mesh, mesh_size
from drawgear.note.document import FIGURE_WIDTH, Document, Group
from drawgear.note.formula import PI, Constant, Expr, Symbol, arcsin, cos, sin, sqrt

TABLE_STEP = 8  # of the path's points, between two rows
_TEETH_SHARE = 0.7  # of the figure; the circles and the names take the rest
_FIGURE = Box(0, 0, FIGURE_WIDTH - 2, 125)


def sizes_chapter(doc: Document, s: ProfileSymbols) -> None:
    say = doc.wording("non_involute.note")
    doc.chapter(say("sizes_title"))
    radii = (rw.equals(s.m * z / 2) for rw, z in zip(s.rw, (s.z1, s.z2), strict=True))
    doc.formula(say("module"), s.m.equals(2 * s.aw / (s.z1 + s.z2)), *radii)
    if s.design.variant.load is None:
        return
    doc.formula(say("force"), s.force.equals(30 * Constant(10) ** 6 * s.dynamic * s.power / (PI * s.speed * s.rw[0])))
    first, second = s.moduli
    doc.formula(say("modulus"), s.modulus.equals(2 * first * second / (first + second)))


def path_chapter(doc: Document, s: ProfileSymbols) -> None:
    say = doc.wording("non_involute.note")
    design = s.design
    doc.chapter(say("path_title"))
    doc.paragraph(say("path_lead"))
    doc.formula(say("gearing_law"), Symbol("dL/ds").defined_as(cos(s.alpha)))
    turning = Symbol("α′", design.shown.turning[0], "non_involute.unit.per_mm", say("turning"), 6)
    first = sin(s.alpha) / (1 / s.rw[0] + turning) + s.at
    second = sin(s.alpha) / (1 / s.rw[1] - turning) - s.at
    doc.formula(say("radii"), s.rho[0].defined_as(first), s.rho[1].defined_as(second))
    if design.given.profile == EQUAL_STRENGTH:
        _synthesis(doc, s)
    elif design.given.profile == CYCLOIDAL:
        _cycloids(doc, s)
    elif design.points:
        doc.paragraph(say("from_file", file=escape(design.points.name), count=len(design.points.at)))
    _ends(doc, s)
    point = "; ".join(map(doc.stated, (s.s, s.at, s.alpha, turning)))
    worked = [rho.equals(each) for rho, each in zip(s.rho, (first, second), strict=True) if math.isfinite(rho.value)]
    if design.loading:
        reached = Symbol("σ_[HK]", design.loading.stress(design.shown)[0], "mpa", digits=0)
        worked.append(reached.equals(_hertz(s)))
    doc.formula(say("worked_point", point=point), *worked)
    if has_slider(design):
        doc.paragraph(say("straight_flank"))


def _hertz(s: ProfileSymbols) -> Expr:
    curvature = reduce(add, (1 / rho for rho in s.rho if math.isfinite(rho.value)))
    return HERTZ * sqrt(s.force * s.modulus / (s.b * cos(s.alpha)) * curvature)


def _synthesis(doc: Document, s: ProfileSymbols) -> None:
    say = doc.wording("non_involute.note")
    design = s.design
    assert design.loading is not None
    hertz = s.stress.defined_as(_hertz(s))
    doc.formula(say("equal_strength", source=doc.cite(doc.words("source.sensitivity_paper"))), hertz)
    least = Symbol("σ_[Hmin]", design.loading.least_stress(design.centrodes), "mpa", digits=1)
    centrodes = 1 / s.rw[0] + 1 / s.rw[1]
    doc.formula(say("least_stress"), least.equals(HERTZ * sqrt(2 * s.force * s.modulus / s.b * centrodes)))
    doc.formula(say("pole_angle"), s.alpha_w.equals(Constant(1) / 2 * arcsin((least / s.stress) ** 2)))
    doc.paragraph(say("integration"))
    if design.given.end_stress:
        doc.paragraph(say("eased", stress=doc.words.short(design.given.end_stress)))


def _cycloids(doc: Document, s: ProfileSymbols) -> None:
    say = doc.wording("non_involute.note")
    circles = [
        Symbol(f"g_[{n}]", s.rolling.value * rw.value, "mm").equals(s.rolling * rw) for n, rw in enumerate(s.rw, 1)
    ]
    doc.formula(say("cycloids"), *circles)
    doc.paragraph(say("cycloid_pole"))


def _ends(doc: Document, s: ProfileSymbols) -> None:
    say = doc.wording("non_involute.note")
    words = doc.words
    design = s.design
    limits = say("limits", eps=words.short(design.given.min_eps), sa=words.short(design.given.min_sa))
    doc.paragraph(
        say("ends_from_file") if design.points else say("ends"), limits, say("see_path", table=doc.next_table)
    )
    contacts = design.teeth.contacts
    columns = [contacts.s, contacts.at, np.degrees(contacts.alpha), *curvature_radii(contacts)]
    head = [words(f"non_involute.column.{name}") for name in ("s", "l", "alpha", "rho1", "rho2")]
    rows = [[words.number(value) for value in row] for row in np.column_stack(columns)[::TABLE_STEP]]
    if design.loading:
        head.append(words("non_involute.column.stress"))
        for row, stress in zip(rows, design.loading.stress(contacts)[::TABLE_STEP], strict=True):
            row.append(words.number(stress, 0))
    doc.table(say("path_caption"), head, rows, bold=[len(rows) // 2])
    start = Symbol("s_[B1]", design.teeth.start, "mm", say("end_arcs"))
    end = Symbol("s_[B2]", design.teeth.end, "mm", say("end_arcs"))
    doc.formula(say("contact_ratio"), s.eps.equals((end - start) / (PI * s.m)))


def teeth_chapter(doc: Document, s: ProfileSymbols) -> None:
    say = doc.wording("non_involute.note")
    words = doc.words
    teeth = s.design.teeth
    contacts = teeth.contacts
    doc.chapter(say("teeth_title"))
    doc.paragraph(say("flanks"))
    tips = [Symbol(f"r_[a{index + 1}]", teeth.ra(index), "mm") for index in (0, 1)]
    formulas = []
    for tip, rw, point, name in zip(tips, s.rw, (-1, 0), ("B2", "B1"), strict=True):
        distance = Symbol(f"l_[{name}]", abs(contacts.at[point]), "mm", say("end_distances"))
        angle = Symbol(f"α_[{name}]", contacts.alpha[point], "deg", say("end_angles"))
        formulas.append(tip.equals(sqrt(rw**2 + distance**2 + 2 * rw * distance * sin(angle))))
    doc.formula(say("tips"), *formulas)
    roots = (Symbol(f"r_[f{i + 1}]", teeth.rf(i), "mm").equals(s.aw - tips[1 - i] - CLEARANCE * s.m) for i in (0, 1))
    doc.formula(say("roots", clearance=words.short(CLEARANCE)), *roots)
    sizes = "; ".join(doc.stated(Symbol(f"s_[w{i + 1}]", teeth.thickness[i], "mm")) for i in (0, 1))
    halves = math.isclose(*teeth.thickness)
    doc.paragraph(say("halves", sizes=sizes) if halves else say("unequal", sizes=sizes), say("fillet"))
    doc.paragraph(say("see_teeth", table=doc.next_table, figure=doc.next_figure))
    head = [Group(words(f"member.{member}"), ["$x$", "$y$"]) for member in ("pinion", "wheel")]
    rows = [
        [words.number(value) for point in points for value in (point.real, point.imag)]
        for points in zip(teeth.flank(0)[::TABLE_STEP], teeth.flank(1)[::TABLE_STEP], strict=True)
    ]
    doc.table(say("coordinates"), head, rows)
    canvas = Canvas(_FIGURE, FIGURE_SIZES)
    true = mesh_size(s.design, 1, 0)
    scale = _TEETH_SHARE * min(_FIGURE.width / true.width, _FIGURE.height / true.height)
    draw_mesh(canvas, _FIGURE, s.design, scale, words, radii=False)
    doc.figure(say("mesh_caption"), canvas.finished())
