"""The chapter on the coordinates of the tooth profiles."""

from dataclasses import replace

import numpy as np

from drawgear.mechanisms.cylindrical.chapters.profile_figure import profile_figure
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.note.document import Document, Group
from drawgear.note.formula import PI, Equation, Expr, Symbol, arccos, cos, degrees, inv, sin, tan

_EXAMPLE = 7  # the row of the involute that is worked out in full


def profiles_chapter(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.profiles")
    (fillet, involute), other = (g.flank.table() for g in s.gears)
    doc.chapter(say("title"))
    doc.paragraph(say("intro", figure=doc.next_figure, table=doc.next_table), say("transverse") if s.helical else "")
    doc.figure(say("figure"), profile_figure(s.mesh, doc.words))
    _involute_point(doc, s, complex(involute[_EXAMPLE]), len(fillet) + _EXAMPLE + 1)
    _fillet_point(doc, s, complex(involute[0]), len(fillet) + 1)
    doc.paragraph(say("rest", table=doc.next_table))

    names = {0: "F", len(fillet): "G", len(fillet) + len(involute) - 1: "H"}
    points = zip(np.r_[fillet, involute].tolist(), np.concatenate(other).tolist(), strict=True)
    rows = [
        [
            f"{index + 1} (${names[index]}$)" if index in names else str(index + 1),
            *(doc.words.number(x, s.aw.digits) for point in both for x in (point.real, point.imag, abs(point))),
        ]
        for index, both in enumerate(points)
    ]
    columns = [f"${name}$, {doc.words('unit.mm')}" for name in ("X", "Y", "r_[y]")]
    doc.table(
        say("table"),
        [say("point"), *(Group(doc.words(f"member.{g.member}"), columns) for g in s.gears)],
        [[say("fillet")], *rows[: len(fillet)], [say("involute")], *rows[len(fillet) :]],
        label="profiles",
    )


def _step(symbol: Symbol, expression: Expr) -> tuple[Symbol, Equation]:
    """An intermediate quantity, which the geometry does not keep; the coordinates that follow from it are its own."""
    found = replace(symbol, value=expression.evaluate())
    return found, found.equals(expression)


def _coordinates(s: PairSymbols, point: complex) -> tuple[Symbol, Symbol]:
    return s.symbol("X", point.real, "mm"), s.symbol("Y", point.imag, "mm")


def _involute_point(doc: Document, s: PairSymbols, point: complex, row: int) -> None:
    say, g = doc.wording("pair_note.profiles"), s.pinion
    radius, (x, y) = s.symbol("r_[y]", abs(point), "mm"), _coordinates(s, point)
    alpha, first = _step(Symbol("α_[y]", unit="deg"), arccos(g.rb / radius))
    psi, second = _step(Symbol("ψ", unit="deg"), degrees(180) / PI * (g.s / (2 * g.r) + s.inv_alpha_t - inv(alpha)))
    doc.formula(say("involute_angles", row=row, radius=doc.stated(radius)), first, second)
    doc.formula(say("coordinates"), x.equals(radius * sin(psi)), y.equals(radius * cos(psi)))


def _fillet_point(doc: Document, s: PairSymbols, point: complex, row: int) -> None:
    """At the fillet's end, so that the result can be held against the first row of the involute."""
    say, g = doc.wording("pair_note.profiles"), s.pinion
    t, (x, y) = Symbol("t", g.flank.fillet_end, "deg"), _coordinates(s, point)
    depth = s.ha + s.c - s.rho
    along = PI / 4 + depth * tan(s.alpha) + s.rho / cos(s.alpha) - s.rho * cos(t)
    e, first = _step(s.symbol("e", 0, "mm"), s.transverse(s.m) * along)
    eta, second = _step(s.symbol("η", 0, "mm"), s.m * (g.x - depth - s.rho * sin(t)))
    xi, third = _step(s.symbol("ξ", 0, "mm"), (eta * cos(s.beta) if s.helical else eta) / tan(t))
    phi, fourth = _step(Symbol("φ", unit="deg"), degrees(180) * (e - xi) / (PI * g.r))
    doc.paragraph(say("fillet_text"), say("ellipse") if s.helical else "")
    doc.formula(say("rack_point", row=row, t=doc.stated(t)), first, second)
    doc.formula(say("rolling"), third, fourth)
    doc.formula(
        say("fillet_coordinates"),
        x.equals((g.r + eta) * sin(phi) + xi * cos(phi)),
        y.equals((g.r + eta) * cos(phi) - xi * sin(phi)),
    )
