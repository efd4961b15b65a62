"""The chapter on the coordinates of the tooth profiles."""

from dataclasses import replace
from functools import partial

import numpy as np

from drawgear.mechanisms.cylindrical.chapters.fillet_figure import fillet_figure
from drawgear.mechanisms.cylindrical.chapters.profile_figure import profile_figure
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.note.document import Document, Group
from drawgear.note.formula import PI, Equation, Expr, Symbol, arccos, cos, degrees, inv, sin, tan

_EXAMPLE = 7  # the row of the involute that is worked out in full


def profiles_chapter(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.profiles")
    fillet, involute = s.pinion.flank.table()
    doc.chapter(say("title"))
    doc.paragraph(
        say("intro", figure=doc.next_figure, table=doc.next_table),
        say("transverse") if s.helical else "",
        say("rack_origin") if s.wheel.is_rack else "",
    )
    doc.figure(say("figure"), partial(profile_figure, s))
    _involute_point(doc, s, complex(involute[_EXAMPLE]), len(fillet) + _EXAMPLE + 1)
    _fillet_point(doc, s, complex(involute[0]), len(fillet) + 1)
    doc.paragraph(say("rest", table=doc.next_table), say("ring_rest") if s.wheel.is_ring else "")
    _table(doc, s)


def _table(doc: Document, s: PairSymbols) -> None:
    """Its rows are numbered as the sheet numbers the points of `Flank.table`."""
    say = doc.wording("pair_note.profiles")
    fillet_rows, involute_rows = map(len, s.pinion.flank.table())
    count = fillet_rows + involute_rows
    names = {1: "F", fillet_rows + 1: "G", count: "H"}
    rows = [[f"{n} (${names[n]}$)" if n in names else str(n)] for n in range(1, count + 1)]
    heads = []
    for g in s.gears:
        points = np.concatenate(g.flank.table())
        columns = {"X": points.real, "Y": points.imag}
        if not g.is_rack:
            columns["r_[y]"] = np.abs(points)
        heads.append(Group(g.title, [f"${name}$, {doc.words('unit.mm')}" for name in columns]))
        for index, row in enumerate(rows):
            row += (doc.words.number(column[index], s.aw.digits) for column in columns.values())
    doc.table(
        say("table"),
        [say("point"), *heads],
        [[say("fillet")], *rows[:fillet_rows], [say("involute")], *rows[fillet_rows:]],
        label="profiles",
    )


def _step(symbol: Symbol, expression: Expr) -> tuple[Symbol, Equation]:
    """An intermediate quantity, which the geometry does not keep; the coordinates that follow from it are its own."""
    found = replace(symbol, value=expression.evaluate())
    return found, found.equals(expression)


def _coordinates(s: PairSymbols, point: complex) -> tuple[Symbol, Symbol]:
    return s.symbol("X", point.real, "mm"), s.symbol("Y", point.imag, "mm")


def _involute_point(doc: Document, s: PairSymbols, point: complex, row: int) -> None:
    say = doc.wording("pair_note.profiles")
    g = s.pinion
    radius = s.symbol("r_[y]", abs(point), "mm")
    x, y = _coordinates(s, point)
    alpha, first = _step(Symbol(f"α_[y{s.t}]", unit="deg"), arccos(g.rb / radius))
    psi, second = _step(Symbol("ψ", unit="deg"), degrees(180) / PI * (g.s / (2 * g.r) + s.inv_alpha_t - inv(alpha)))
    doc.formula(say("involute_angles", row=row, radius=doc.stated(radius)), first, second)
    doc.formula(say("coordinates"), x.equals(radius * sin(psi)), y.equals(radius * cos(psi)))


def _fillet_point(doc: Document, s: PairSymbols, point: complex, row: int) -> None:
    """At the fillet's end, so that the result can be held against the first row of the involute."""
    say = doc.wording("pair_note.profiles")
    g = s.pinion
    t = Symbol("t", g.flank.fillet_end, "deg")
    x, y = _coordinates(s, point)
    depth = s.ha + s.c - s.rho
    along = PI / 4 + depth * tan(s.alpha) + s.rho / cos(s.alpha) - s.rho * cos(t)
    e, first = _step(s.symbol("e", 0, "mm"), s.m_t * along)
    eta, second = _step(s.symbol("η", 0, "mm"), s.m * (g.x - depth - s.rho * sin(t)))
    xi, third = _step(s.symbol("ξ", 0, "mm"), (eta * cos(s.beta) if s.helical else eta) / tan(t))
    phi, fourth = _step(Symbol("φ", unit="deg"), degrees(180) * (e - xi) / (PI * g.r))
    doc.paragraph(say("fillet_text", figure=doc.next_figure), say("ellipse") if s.helical else "")
    doc.figure(say("fillet_figure"), fillet_figure, legend=say("fillet_key"))
    doc.formula(say("rack_point", row=row, t=doc.stated(t)), first, second)
    doc.formula(say("rolling"), third, fourth)
    doc.formula(
        say("fillet_coordinates"),
        x.equals((g.r + eta) * sin(phi) + xi * cos(phi)),
        y.equals((g.r + eta) * cos(phi) - xi * sin(phi)),
    )
