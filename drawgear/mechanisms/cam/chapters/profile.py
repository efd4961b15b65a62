"""The chapter on the profile: its curvature, the roller, and its coordinates."""

import math
from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.mechanisms.cam.chapters.flat import reach
from drawgear.mechanisms.cam.chapters.pairs import conoid, second_contact
from drawgear.mechanisms.cam.chapters.sizes import normal
from drawgear.mechanisms.cam.chapters.symbols import Instant, figure, listed, signed, symbols
from drawgear.mechanisms.cam.geometry.common import LAW_TOLERANCE, ROLLER_OF_R0, ROLLER_OF_RHO, Design
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.sheets.extent import filling_extent
from drawgear.mechanisms.cam.sheets.view import CamView
from drawgear.note.document import Document, Group
from drawgear.note.formula import Expr, Symbol, cos, minimum, sin, sqrt


def profile_chapter(doc: Document, design: CamDesign) -> None:
    words = doc.words
    doc.chapter(words("cam_note.profile.title"))
    if not design.disc.flat:
        doc.section(words("cam_note.profile.curvature"))
        _curvature(doc, design)
        _roller(doc, design)
    if not design.disc.flat or design.second:
        doc.section(words("cam_note.profile.coordinates"))
    _worked_point(doc, design)
    _coordinates(doc, design)
    if design.second:
        second_contact(doc, design, design.second)
    if design.sections:
        conoid(doc, design)


def _curvature(doc: Document, design: CamDesign) -> None:
    words = doc.words
    disc = design.disc
    of = symbols(design, doc.words)
    at = Instant.of(disc.sharpest, design, words)
    along, across = normal(design, of, at)
    length = abs(disc.guide.diagram(disc.sharpest)[0] - disc.centre)
    theta = disc.pressure_angle(disc.sharpest)[0]
    p = Symbol("p", length * math.cos(theta), "mm")
    q = Symbol("q", length * math.sin(theta), "mm")
    steps = [p.equals(along), q.equals(across)]
    if design.is_rocker:
        rate = signed(1, -disc.guide.sense, at.dpsi)
        long_bend = of["arm"] * rate**2 - of["pivot_distance"] * cos(of["psi0"] + at.psi)
        steps.append(Symbol("t", long_bend.evaluate(), "mm").equals(long_bend))
    bend = steps[2].result if design.is_rocker else q + at.ds
    travel = (at.psi, at.dpsi) if design.is_rocker else (at.s, at.ds)
    instant = listed(doc, at.phi, *(travel), at.dds)
    doc.formula(
        f"{words('cam_note.profile.pitch')} {words('cam_note.profile.sharpest', instant=instant)}",
        *steps,
        of["rho_min"].equals(sqrt((p**2 + q**2) ** 3) / (p * (p - at.dds) + q * bend)),
    )
    if design.motion.has_shocks:
        doc.paragraph(words("cam_note.profile.corners"))


def _roller(doc: Document, design: CamDesign) -> None:
    disc = design.disc
    of = symbols(design, doc.words)
    limits = [ROLLER_OF_R0 * of["r0"], ROLLER_OF_RHO * of["rho_min"]]
    if design.rho_min < disc.rho_min - 1e-9:
        other = Symbol("ρ_[2 min]", design.rho_min, "mm", doc.words("cam.meaning.rho_other"))
        limits.append(ROLLER_OF_RHO * other)
    lead = doc.words("cam_note.profile.roller", name=of["roller"].meaning) if disc.roller else ""
    roller_choice(doc, design, limits, disc.rho_concave if disc.groove else math.inf, design.largest_roller, lead)
    if disc.roller and design.given.shaft and not design.given.base_radius:
        doc.formula(doc.words("cam_note.profile.metal"), of["base_radius"].equals(of["r0"] - of["roller"]))


def roller_choice(doc: Document, design: Design, limits: list[Expr], concave: float, largest: float, lead: str) -> None:
    """`concave` is the radius that limits a groove's other wall, if it is finite."""
    words = doc.words
    roller = symbols(design, words).get("roller")
    if not roller:
        doc.paragraph(words("cam_note.profile.pointed"))
        return
    if math.isfinite(concave):
        radius = Symbol(words("cam.symbol.rho_concave"), concave, "mm")
        doc.paragraph(words("cam_note.profile.concave", rho=doc.stated(radius)))
        limits = [*limits, ROLLER_OF_RHO * radius]
    most = Symbol(f"{roller.name[:-1]} max]", largest, "mm")
    doc.formula(lead, most.equals(minimum(*limits) if len(limits) > 1 else limits[0]))
    reason = "typed" if design.given.roller else "chosen"
    doc.paragraph(words(f"cam_note.profile.roller_{reason}", roller=doc.stated(roller)))


def _contact(design: CamDesign, words: Words, at: Instant, theta: Symbol) -> tuple[Expr, Expr]:
    """The fixed coordinates of the contact point."""
    of = symbols(design, words)
    sense = design.sense
    if design.given.follower == "flat":
        return at.ds if sense > 0 else -at.ds, of["r0"] + at.s
    if design.is_rocker:
        pivot = complex(design.real(design.disc.pivot))
        side = sense * design.disc.guide.sense
        meaning = words("cam.meaning.pivot")
        x_a = Symbol("x_[A]", pivot.real, "mm", meaning)
        y_a = Symbol("y_[A]", pivot.imag, "mm", meaning)
        if design.disc.flat:
            length = reach(design, of, at)
            return signed(x_a, side, length * cos(at.psi)), y_a + length * sin(at.psi)
        x_b = signed(x_a, side, of["arm"] * cos(at.psi))
        x = signed(x_b, side, of["roller"] * sin(at.psi - theta))
        return x, y_a + of["arm"] * sin(at.psi) - of["roller"] * cos(at.psi - theta)
    x = of["offset"] if sense > 0 else -of["offset"]
    y = of["s0"] + at.s
    if design.disc.roller:
        return signed(x, sense, of["roller"] * sin(theta)), y - of["roller"] * cos(theta)
    return x, y


def _worked_point(doc: Document, design: CamDesign) -> None:
    words = doc.words
    disc = design.disc
    position = max(design.motion.parts(design.motion.strokes[0]) // 2 - 1, 1)
    state = design.motion.positions[[position]]
    at = Instant.of(state, design, words)
    theta = Symbol("ϑ", disc.pressure_angle(state)[0], "deg")
    point = complex(design.real(disc.envelope(state))[0])
    fixed = point * complex(math.cos(at.phi.value), design.sense * math.sin(at.phi.value))
    x_k = Symbol("x_[K]", round(fixed.real, 10) + 0.0, "mm")
    y_k = Symbol("y_[K]", fixed.imag, "mm")
    values = [at.phi, at.psi if design.is_rocker else at.s]
    if disc.roller:
        values.append(theta)
    if disc.flat:
        values.append(at.dpsi if design.is_rocker else at.ds)
    doc.paragraph(words("cam_note.profile.axes"))
    doc.formula(
        words("cam_note.profile.contact", position=position, instant=listed(doc, *values)),
        *map(Symbol.equals, (x_k, y_k), _contact(design, words, at, theta)),
    )
    x = signed(x_k * cos(at.phi), design.sense, y_k * sin(at.phi))
    y = signed(y_k * cos(at.phi), -design.sense, x_k * sin(at.phi))
    doc.formula(
        words("cam_note.profile.inverted"),
        Symbol("x", point.real, "mm").equals(x),
        Symbol("y", point.imag, "mm").equals(y),
    )


def _coordinates(doc: Document, design: CamDesign) -> None:
    words = doc.words
    disc = design.disc
    states = design.motion.positions
    trimmed = (disc.roller or disc.flat) and disc.lost_motion > LAW_TOLERANCE
    doc.paragraph(
        words("cam_note.profile.outer") if disc.groove else "",
        words("cam_note.profile.dwells") if len(design.motion.phases) > len(design.motion.strokes) else "",
        words("cam_note.profile.see", table=doc.next_table, figure=doc.next_figure),
        words("cam_note.profile.trimmed") if trimmed else "",
    )
    curves = {"pitch": disc.pitch(states)} if disc.roller else {}
    curves["profile"] = disc.envelope(states, INNER)
    if disc.groove:
        curves["outer"] = disc.envelope(states, OUTER)
    head: list[str | Group] = [words("cam_note.number")]
    columns = []
    if not disc.flat:
        head.append(f"$ϑ$, {words('unit.deg')}")
        columns.append(disc.pressure_angle(states) * math.degrees(1))
    for name, curve in curves.items():
        titles = ["$x$", "$y$"]
        columns += [design.real(curve).real, curve.imag]
        if not disc.groove:
            titles.append("$R$")
            columns.append(abs(curve))
        head.append(Group(words(f"cam_sheet.{name}"), titles))
    rows = ([str(n), *(words.number(column[n]) for column in columns)] for n in range(len(states.phi)))
    doc.table(words("cam_note.profile.table"), head, rows)
    view = figure(185, partial(_view, design=design, words=words))
    doc.figure(words("cam_note.profile.caption"), view)


def _view(canvas: Canvas, design: CamDesign, words: Words) -> None:
    CamView(canvas, words, filling_extent(design, canvas.sizes, canvas.area)).draw()
