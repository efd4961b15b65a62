"""The chapter on the law of motion."""

import math

from drawgear.mechanisms.cam.chapters.symbols import ACCELERATION, SPEED, Instant, figure, symbols
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE
from drawgear.mechanisms.cam.sheets.charts import motion_charts
from drawgear.mechanisms.cam.sheets.parameters import PHASES
from drawgear.note.document import Document
from drawgear.note.formula import PI, Constant, Expr, Symbol, cos, degrees, sin, sqrt

_SMOOTH = ("cycloidal", "polynomial")


def motion_chapter(doc: Document, design: CamDesign) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    doc.chapter(words("cam_note.motion.title"))
    doc.paragraph(words("cam_note.motion.intro", point=words(f"cam.point.{design.given.follower}")))
    rest = degrees(360) - of["rise"] - of["dwell"] - of["fall"]
    doc.formula(words("cam_note.motion.near_dwell"), of["near_dwell"].equals(rest))
    if design.is_rocker:
        arc = PI * of["arm"] * of["swing"] / degrees(180)
        doc.formula(words("cam_note.motion.arc"), of["stroke"].equals(arc))
    for phase in (RISE, FALL):
        _stroke(doc, design, phase)
    _diagrams(doc, design)


def _rising(law: str, h: Expr, span: Expr, k: Expr) -> tuple[Expr, Expr, Expr]:
    """s, s′ and s″ of a rise; the parabolic law's are those of its first half."""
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
    }[law]


def _peaks(law: str, h: Expr, span: Expr) -> tuple[Expr, Expr]:
    """The largest |s′| and |s″|."""
    return {
        "parabolic": (2 * h / span, 4 * h / span**2),
        "harmonic": (PI * h / (2 * span), PI**2 * h / (2 * span**2)),
        "cycloidal": (2 * h / span, 2 * PI * h / span**2),
        "cubic": (3 * h / (2 * span), 6 * h / span**2),
        "polynomial": (15 * h / (8 * span), 10 * h / (sqrt(3) * span**2)),
    }[law]


def _stroke(doc: Document, design: CamDesign, phase: int) -> None:
    words = doc.words
    motion = design.motion
    of = symbols(design, doc.words)
    name = PHASES[phase]
    law = motion.law(phase)
    h = of["stroke"]
    parts = motion.parts(phase)
    doc.section(words(f"cam_note.phase_{name}"))
    span = Symbol(of[name].name.replace("φ", "Φ"), motion.spans[phase], "rad", digits=4)
    doc.formula(words("cam_note.motion.radians"), span.equals(PI * of[name] / degrees(180)))

    step = max(parts // 2 - 1, 1)
    position = step if phase == RISE else len(motion.positions.phi) - 1 - parts + step
    at = Instant.of(motion.positions[[position]], design, words)
    k = Symbol("k", step / parts, "", words("cam.meaning.k"))
    results = at.s, at.ds, at.dds
    s, ds, dds = _rising(law.name, h, span, k)
    sides = (s, ds, dds) if phase == RISE else (h - s, -ds, -dds)
    law_name = words(f"cam.law.{law.name}")
    lead = words("cam_note.motion.law", law=law_name, position=position, k=doc.stated(k))
    doc.formula(lead, *map(Symbol.equals, results[: 2 if law.has_shocks else 3], sides))
    if law.name == "parabolic":
        left = 2 * h * (1 - k) ** 2
        ds = 4 * h * (1 - k) / span
        dds = 4 * h / span**2
        second = (h - left, ds, -dds) if phase == RISE else (left, -ds, dds)
        doc.formula(words("cam_note.motion.second_half"), *map(Symbol.defined_as, results, second))
    peaks = (
        Symbol("|s′|_[max]", law.speed * motion.h / span.value, SPEED),
        Symbol("|s″|_[max]", law.acceleration * motion.h / span.value**2, ACCELERATION),
    )
    if not law.has_shocks:
        formulas = _peaks(law.name, h, span)
        doc.formula(words("cam_note.motion.peaks"), *map(Symbol.equals, peaks, formulas))
    if phase == RISE or law != motion.rise_law:
        shocks = "hard" if law.has_shocks else "no" if law.name in _SMOOTH else "soft"
        doc.paragraph(words(f"cam_note.motion.{shocks}_shocks"))


def _diagrams(doc: Document, design: CamDesign) -> None:
    words = doc.words
    motion = design.motion
    states = design.motion.positions
    doc.section(words("cam_note.motion.diagrams"))
    parts = {"rise": motion.parts(RISE), "fall": motion.parts(FALL)}
    doc.paragraph(words("cam_note.motion.see", **parts, table=doc.next_table, figure=doc.next_figure))
    mm = words("unit.mm")
    deg = words("unit.deg")
    columns = {
        f"$s$, {mm}": states.s,
        f"$s′$, {words(SPEED)}": states.ds,
        f"$s″$, {words(ACCELERATION)}": states.dds,
    }
    if design.is_rocker:
        columns = {f"$ψ$, {deg}": states.s / design.disc.guide.arm * math.degrees(1), **columns}
    rows = (
        [str(number), words.short(math.degrees(phi)), *(words.number(each[number]) for each in columns.values())]
        for number, phi in enumerate(states.phi)
    )
    head = [words("cam_note.position"), f"$φ$, {deg}", *columns]
    doc.table(words("cam_note.motion.table"), head, rows)
    drawing = figure(150, lambda canvas: motion_charts(canvas, design, words))
    doc.figure(words("cam_sheet.motion"), drawing)
