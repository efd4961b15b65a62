"""The formulas of the laws of motion, each worked at one instant of a stroke."""

from dataclasses import replace

import numpy as np

from drawgear.mechanisms.cam.geometry.diagram import DiagramLaw, stretch_of
from drawgear.mechanisms.cam.geometry.laws import RAMP, SINE_PEAK, TRAPEZOID_PEAK
from drawgear.note.document import Document
from drawgear.note.formula import PI, Constant, Expr, Symbol, cos, degrees, sin, sqrt

Sides = tuple[Expr, Expr, Expr]  # s, s′ and s″ of a rise from zero
MODIFIED = ("modified-trapezoid", "modified-sine")
_MOST_NODES = 40  # rows of a diagram's table


def peak_factor(law: str) -> tuple[Symbol, Expr]:
    """A modified law's largest s″·Φ²/h, and its formula."""
    if law == "modified-trapezoid":
        return Symbol("C", TRAPEZOID_PEAK, digits=4), 8 * PI / (PI + 2)
    return Symbol("C", SINE_PEAK, digits=4), 4 * PI**2 / (PI + 4)


def rising(law: str, h: Expr, span: Expr, k: Symbol) -> Sides:
    """For a k in the first half of the phase."""
    if law in MODIFIED:
        return _modified(law, h, span, k)
    half_turn = degrees(180) * k
    turn = degrees(360) * k
    return {
        "uniform": (h * k, h / span, Constant(0)),
        "parabolic": (2 * h * k**2, 4 * h * k / span, 4 * h / span**2),
        "harmonic": (
            h / 2 * (1 - cos(half_turn)),
            PI * h / (2 * span) * sin(half_turn),
            PI**2 * h / (2 * span**2) * cos(half_turn),
        ),
        "cycloidal": (
            h * (k - sin(turn) / (2 * PI)),
            h / span * (1 - cos(turn)),
            2 * PI * h / span**2 * sin(turn),
        ),
        "cubic": (h * (3 * k**2 - 2 * k**3), 6 * h / span * (k - k**2), 6 * h / span**2 * (1 - 2 * k)),
        "polynomial": (
            h * (10 * k**3 - 15 * k**4 + 6 * k**5),
            30 * h / span * k**2 * (1 - k) ** 2,
            60 * h / span**2 * k * (1 - k) * (1 - 2 * k),
        ),
        "polynomial-4567": (
            h * (35 * k**4 - 84 * k**5 + 70 * k**6 - 20 * k**7),
            140 * h / span * k**3 * (1 - k) ** 3,
            420 * h / span**2 * k**2 * (1 - k) ** 2 * (1 - 2 * k),
        ),
    }[law]


def _modified(law: str, h: Expr, span: Expr, k: Symbol) -> Sides:
    """Of the stretch where k lies."""
    c, _ = peak_factor(law)
    wave = 4 * PI
    if k.value <= RAMP:
        angle = degrees(720) * k
        return (
            c * h / wave * (k - sin(angle) / wave),
            c * h / (wave * span) * (1 - cos(angle)),
            c * h / span**2 * sin(angle),
        )
    left = 0.5 - k
    if law == "modified-sine":
        angle = degrees(240) * left
        return (
            h / 2 - c * h / wave * (left + 9 * sin(angle) / wave),
            c * h / (wave * span) * (1 + 3 * cos(angle)),
            c * h / span**2 * sin(angle),
        )
    if k.value <= 0.5 - RAMP:
        past = k - RAMP
        return c * h * (k / wave - 1 / wave**2 + past**2 / 2), c * h / span * (1 / wave + past), c * h / span**2
    angle = degrees(720) * left
    return (
        h * (2 * k - 0.5) + c * h / wave * (left - sin(angle) / wave),
        h / span * (2 - c / wave * (1 - cos(angle))),
        c * h / span**2 * sin(angle),
    )


def peaks(law: str, h: Expr, span: Expr) -> tuple[Expr, Expr]:
    """The largest |s′| and |s″|."""
    if law in MODIFIED:
        c, _ = peak_factor(law)
        return 2 * h / span if law == "modified-trapezoid" else c * h / (PI * span), c * h / span**2
    return {
        "parabolic": (2 * h / span, 4 * h / span**2),
        "harmonic": (PI * h / (2 * span), PI**2 * h / (2 * span**2)),
        "cycloidal": (2 * h / span, 2 * PI * h / span**2),
        "cubic": (3 * h / (2 * span), 6 * h / span**2),
        "polynomial": (15 * h / (8 * span), 10 * h / (sqrt(3) * span**2)),
        "polynomial-4567": (35 * h / (16 * span), 84 * h / (5 * sqrt(5) * span**2)),
    }[law]


def diagram_section(doc: Document, law: DiagramLaw) -> None:
    """How the typed diagram became a law, and its nodes."""
    words = doc.words
    nodes = law.nodes
    doc.section(words("cam_note.diagram.title"))
    balanced = words("cam_note.diagram.balanced")
    if abs(law.balance - 1) > 1e-9:
        balanced = words("cam_note.diagram.scaled", factor=words.short(law.balance, 4))
    doc.paragraph(words("cam_note.diagram.intro"), balanced, words("cam_note.diagram.see", table=doc.next_table))
    shown = np.unique(np.linspace(0, len(nodes.k) - 1, _MOST_NODES).round().astype(int))
    columns = (nodes.k, nodes.ddf, nodes.df, nodes.f)
    rows = ([words.short(column[index], 4) for column in columns] for index in shown)
    doc.table(words("cam_note.diagram.table"), ["$k$", "$f″$", "$f′$", "$f$"], rows)


def diagram_sides(doc: Document, law: DiagramLaw, h: Expr, span: Expr, k: Symbol) -> Sides:
    """Works f, f′ and f″ out from the node before k."""
    words = doc.words
    nodes = law.nodes
    index = int(stretch_of(nodes, np.array([k.value]))[0])

    def node(name: str, column: tuple[float, ...], later: int = 0) -> Symbol:
        return Symbol(f"{name}_[{later + 1}]", column[index + later], digits=4)

    start = replace(node("k", nodes.k), meaning=words("cam.meaning.node"))
    ddf = node("f″", nodes.ddf)
    df = node("f′", nodes.df)
    x = k - start
    shares = law.shares(np.array([k.value]))
    f_at, df_at, ddf_at = (
        Symbol(name, round(float(share[0]), 13) + 0.0, digits=4)
        for name, share in zip(("f", "f′", "f″"), shares, strict=True)
    )
    doc.formula(
        words("cam_note.diagram.stretch", k=doc.stated(k)),
        ddf_at.equals(ddf + (node("f″", nodes.ddf, 1) - ddf) * x / (node("k", nodes.k, 1) - start)),
        df_at.equals(df + (ddf + ddf_at) * x / 2),
        f_at.equals(node("f", nodes.f) + df * x + (2 * ddf + ddf_at) * x**2 / 6),
    )
    return h * f_at, h * df_at / span, h * ddf_at / span**2
