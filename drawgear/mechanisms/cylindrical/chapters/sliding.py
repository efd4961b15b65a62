"""The chapter on specific sliding and specific pressure along the line of action."""

import math
from dataclasses import replace
from functools import partial

from drawgear.geometry.gear import EXTERNAL
from drawgear.geometry.mesh import Mesh
from drawgear.layout.charts.chart import round_step
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols, signed
from drawgear.mechanisms.cylindrical.sheets.mesh.charts import sliding_figure
from drawgear.note.document import Document
from drawgear.note.formula import Constant, Equation, Expr, Symbol

_STEPS = 8  # at most, along the active line of action
_EQUAL = 0.02  # the relative difference within which two slidings count as equal


def sliding_chapter(doc: Document, s: PairSymbols) -> None:
    say = doc.wording("pair_note.sliding")
    pair = s.mesh.pair
    at = s.symbol("l", math.nan, "mm", "l")
    doc.chapter(say("title"))
    general = say("general", of=s.wheel.of, source=doc.cite(doc.words("source.mesh_guide")))
    doc.formula(general, *(Symbol(f"λ_[{n + 1}]").defined_as(_sliding(s, n, at)) for n in range(2)))
    if pair.sliding == "wear":
        doc.paragraph(say("wear"))
    else:
        doc.paragraph(say("kinematic", of=s.wheel.of, source=doc.cite(doc.words("pair_note.standard.iso"))))
    roots = say("roots", of=s.wheel.of, start=doc.stated(s.start), end=doc.stated(s.end))
    doc.formula(roots, _at_root(s, 0), _at_root(s, 1))
    doc.formula(say("theta"), Symbol("ϑ").defined_as(_pressure(s, at)))
    doc.formula(say("theta_pole"), s.theta_pole.equals(_pressure(s, None)))
    doc.paragraph(say("see", table=doc.next_table, figure=doc.next_figure))
    points = _points(s.mesh)
    doc.table(
        say("table"),
        [say("point"), f"$l$, {doc.words('unit.mm')}", "$λ_[1]$", "$λ_[2]$", "$ϑ$"],
        [
            [
                name or "–",
                doc.words.number(place, s.aw.digits),
                *(doc.words.number(float(index(place))) for index in (pair.lambda1, pair.lambda2, pair.theta)),
            ]
            for place, name in points
        ],
        label="sliding",
    )
    doc.figure(say("figure"), partial(sliding_figure, s.mesh, doc.words))
    doc.paragraph(say("pole_inside" if s.mesh.pole_is_active else "pole_outside"), sliding_finding(doc, s))


def _sliding(s: PairSymbols, index: int, at: Symbol) -> Expr:
    if s.wheel.is_rack:
        return -(at / s.n1p) if index else at / (at + s.n1p)
    sign = s.wheel.outward
    factor = signed(Constant(1), sign, 1 / s.u)
    if index == 0:
        return factor * (at / (at + s.n1p))
    if s.mesh.pair.sliding == "kinematic":
        factor = signed(s.u, sign, 1)
    return -(factor * (at / (at + s.pn2))) if s.wheel.is_ring else factor * (at / (at - s.pn2))


def _pressure(s: PairSymbols, at: Symbol | None) -> Expr:
    """At the pole if `at` is None."""
    pinion_roll = s.n1p if at is None else s.n1p + at
    if s.wheel.is_rack:
        return s.m / pinion_roll
    wheel_roll = s.pn2 if at is None else signed(s.pn2, -s.wheel.outward, at)
    return s.m * s.n1n2 / (pinion_roll * wheel_roll)


def _at_root(s: PairSymbols, index: int) -> Equation:
    """Contact right on the base circle makes the denominator zero, and leaves nothing to work out."""
    symbol = s.gears[index].root_sliding
    expression = _sliding(s, index, (s.start, s.end)[index])
    if abs(symbol.value) < 1e6:
        return symbol.equals(expression)
    return replace(symbol, value=-math.inf).defined_as(expression)


def _points(mesh: Mesh) -> list[tuple[float, str]]:
    """The named points of the line of action, and round distances between B1 and B2."""
    pair = mesh.pair
    step = round_step(mesh.length / _STEPS)
    named = {"N_[1]": -pair.n1p, "B_[1]": mesh.start, "P": 0.0, "B_[2]": mesh.end}
    if pair.sign == EXTERNAL:
        named["N_[2]"] = pair.pn2
    between = (step * k for k in range(math.ceil(mesh.start / step), math.floor(mesh.end / step) + 1))
    points = [(float(place), f"${name}$") for name, place in named.items()]
    points += [(place, "") for place in between if all(abs(place - other) > step / 5 for other in named.values())]
    return sorted(points, key=lambda point: point[0])


def sliding_finding(doc: Document, s: PairSymbols) -> str:
    """Which root slides more."""
    first, second = (abs(g.root_sliding.value) for g in s.gears)
    equal = math.isclose(first, second, rel_tol=_EQUAL)
    values = {f"lambda{g.n}": doc.stated(g.root_sliding) for g in s.gears}
    say = doc.wording("pair_note.sliding")
    return say("equal" if equal else "pinion" if first > second else "wheel", of=s.wheel.of, **values)
