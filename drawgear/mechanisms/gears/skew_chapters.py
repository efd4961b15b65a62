"""What the notes and tables of pairs on skew axes share: the axoids and the speeds."""

from drawgear.core.wording import Words
from drawgear.layout.sheet.panels import Panel
from drawgear.layout.sheet.table import Row
from drawgear.mechanisms.gears.axoids import Axoids
from drawgear.mechanisms.gears.sliding import Sliding
from drawgear.mechanisms.gears.spatial_chapters import illustrated
from drawgear.mechanisms.gears.spatial_table import ratio_row, row
from drawgear.note.document import Document
from drawgear.note.formula import PI, Expr, Symbol, arctan, cos, degrees, sin


def axoid_angles(axoids: Axoids) -> tuple[Symbol, Symbol]:
    return Symbol("δ_[h1]", axoids.delta1, "deg"), Symbol("δ_[h2]", axoids.delta2, "deg")


def axoids_chapter(doc: Document, axoids: Axoids, view: Panel, distance: Symbol, sigma: Symbol, u: Symbol) -> None:
    words = doc.words
    doc.chapter(view.title)
    illustrated(doc, words("skew.note.axoids", source=doc.cite(words("source.lecture"))), view, 115)
    delta1, delta2 = axoid_angles(axoids)
    if (u + cos(sigma)).evaluate() > 1e-6:
        first = arctan(sin(sigma) / (u + cos(sigma)))
    else:
        first = degrees(90) - arctan((u + cos(sigma)) / sin(sigma))
    doc.formula(words("skew.note.axoid_angles"), delta1.equals(first), delta2.equals(sigma - delta1))
    r1 = Symbol("r_[h1]", axoids.r1, "mm")
    r2 = Symbol("r_[h2]", axoids.r2, "mm")
    throat = distance * (1 + u * cos(sigma)) / (1 + 2 * u * cos(sigma) + u**2)
    doc.formula(words("skew.note.throats"), r1.equals(throat), r2.equals(distance - r1))
    if min(axoids.r1, axoids.r2) < -1e-9:
        doc.paragraph(words("skew.note.internal"))
    parameter = Symbol("p_[h]", axoids.screw_parameter, "mm")
    doc.formula(words("skew.note.screw_parameter"), parameter.equals(distance * sin(delta1) * sin(delta2) / sin(sigma)))
    doc.paragraph(words("skew.note.not_pitch_surfaces"))


def speed_formulas(
    doc: Document, sliding: Sliding, plan: Panel, d1: Symbol, u: Symbol, betas: tuple[Symbol, Symbol], between: Expr
) -> None:
    """`between` is the angle between the two velocities."""
    words = doc.words
    beta1, beta2 = betas
    illustrated(doc, words("skew.note.velocities"), plan, 90)
    speeds = sliding.speeds
    if not speeds:
        wheel = Symbol("v_[2]/v_[1]", sliding.wheel_share).equals(cos(beta1) / cos(beta2))
        slide = Symbol("v_[s]/v_[1]", sliding.sliding_share).equals(sin(between) / cos(beta2))
        doc.formula(words("skew.note.relative"), wheel, slide)
        return
    (n1,) = given_speed(sliding, words)
    v1, v2, vs = (Symbol(f"v_[{index}]", speeds[f"v{index}"], "m_per_s") for index in "12s")
    doc.formula(words("skew.note.n2"), Symbol("n_[2]", speeds["n2"], "rpm").equals(n1 / u))
    doc.formula(words("skew.note.v"), v1.equals(PI * d1 * n1 / 60000), v2.equals(v1 * cos(beta1) / cos(beta2)))
    doc.formula(words("skew.note.vs"), vs.equals(v1 * sin(between) / cos(beta2)))


def given_speed(sliding: Sliding, words: Words) -> list[Symbol]:
    return [Symbol("n_[1]", sliding.n1, "rpm", words("skew.term.n1"))] if sliding.n1 else []


def skew_findings(doc: Document, axoids: Axoids, sliding: Sliding) -> list[str]:
    words = doc.words
    slide = Symbol("v_[s]/v_[1]", sliding.sliding_share)
    if sliding.speeds:
        slide = Symbol("v_[s]", sliding.speeds["vs"], "m_per_s")
    found = words(
        "skew.note.found_axoids",
        r1=doc.stated(Symbol("r_[h1]", axoids.r1, "mm")),
        r2=doc.stated(Symbol("r_[h2]", axoids.r2, "mm")),
        delta=doc.stated(axoid_angles(axoids)[0]),
    )
    return [found, words("skew.note.found_sliding", vs=doc.stated(slide))]


def hand_row(words: Words, *betas: float) -> Row:
    """A positive angle is right-handed, and a straight tooth has no hand."""
    hands = (words("skew.right" if beta > 0 else "skew.left") if beta else None for beta in betas)
    return row(words, "skew.term.hand", "", *hands)


def axoid_rows(words: Words, axoids: Axoids) -> list[Row]:
    return [
        Row(words("skew.view.axoids")),
        row(words, "skew.term.throat", "r_[h]", axoids.r1, axoids.r2, unit="mm"),
        row(words, "skew.term.axoid_angle", "δ_[h]", axoids.delta1, axoids.delta2, unit="deg"),
    ]


def speed_rows(words: Words, sliding: Sliding) -> list[Row]:
    rows = [Row(words("skew.kinematics")), ratio_row(words, sliding.u)]
    if speeds := sliding.speeds:
        rows.append(row(words, "skew.term.n", "n", speeds["n1"], speeds["n2"], unit="rpm"))
        rows.append(row(words, "skew.term.vs", "v_[s]", speeds["vs"], unit="m_per_s"))
    else:
        rows.append(row(words, "skew.term.sliding_share", "v_[s]/v_[1]", sliding.sliding_share))
    return rows
