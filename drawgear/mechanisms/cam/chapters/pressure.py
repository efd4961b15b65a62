"""What the sizing of every shape says of the pressure angle and of the shaft."""

from collections.abc import Callable

from drawgear.mechanisms.cam.chapters.symbols import Instant, figure, listed, symbols
from drawgear.mechanisms.cam.geometry.common import HUB_OF_SHAFT, Design
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE
from drawgear.mechanisms.cam.sheets.charts import pressure_chart
from drawgear.mechanisms.cam.sheets.quantities import PHASES
from drawgear.note.document import Document
from drawgear.note.formula import Expr, Symbol, arctan

# The components of the normal at the contact: along the path of B, and across it. Their ratio is tan ϑ.
Normal = Callable[[Instant], tuple[Expr, Expr]]


def binding(doc: Document, design: Design) -> str:
    """Which strokes the limits bind, and why."""
    words = doc.words
    of = symbols(design, words)
    limit = doc.stated(of["limit"])
    closure = design.given.closure
    if "fall_limit" in of:
        return words("cam_note.sizes.binds_each", limit=limit, fall=doc.stated(of["fall_limit"]))
    if closure in ("spring", "groove"):
        return words(f"cam_note.sizes.binds_{closure}", limit=limit)
    if design.given.is_force_closed:
        return words("cam_note.sizes.binds_force", limit=limit)
    return words("cam_note.sizes.binds_form", limit=limit)


def limit_of(design: Design, of: dict[str, Symbol], phase: int) -> Symbol:
    return of["fall_limit"] if phase == FALL and design.given.max_fall_pressure_angle else of["limit"]


def travel_of(design: Design, at: Instant) -> tuple[Symbol, Symbol]:
    return (at.psi, at.dpsi) if design.is_rocker else (at.s, at.ds)


def pressure_section(doc: Document, design: Design, normal: Normal) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    doc.section(words("cam_note.sizes.pressure"))
    for phase in (RISE, FALL):
        at = Instant.of(design.steepest(phase), design, words)
        name = PHASES[phase]
        along, across = normal(at)
        doc.formula(
            words(f"cam_note.sizes.steepest_{name}", instant=listed(doc, at.phi, *travel_of(design, at))),
            of[f"theta_{name}"].equals(arctan(abs(across) / along)),
        )
    steep = FALL not in design.limits and design.pressure_angle_max(FALL) > design.limits[RISE] + 1e-9
    steep_fall = words("cam_note.sizes.steep_fall") if steep else ""
    doc.paragraph(words("cam_note.sizes.see_pressure", figure=doc.next_figure), steep_fall)
    doc.figure(words("cam_sheet.pressure"), figure(80, lambda canvas: pressure_chart(canvas, design, words)))


def hub(doc: Document, design: Design) -> None:
    if design.given.shaft:
        shaft = symbols(design, doc.words)["shaft"]
        doc.formula(doc.words("cam_note.sizes.hub"), Symbol("R_[0 min]", design.hub, "mm").equals(HUB_OF_SHAFT * shaft))
