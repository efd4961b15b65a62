"""The chapter on force closure: the spring, the follower's weight, or the fluid's pressure."""

from drawgear.mechanisms.cam.chapters.symbols import ACCELERATION, figure, omega_of, sized, symbols
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.holding import GRAVITY, PRELOAD_STROKES, RESERVE, Fluid, Spring
from drawgear.mechanisms.cam.sheets.charts import holding_chart
from drawgear.mechanisms.cam.sheets.quantities import TRUE_ACCELERATION
from drawgear.note.document import Document
from drawgear.note.formula import PI, Expr, Symbol, ceil, cos, sqrt


def holding_chapter(doc: Document, design: Design) -> None:
    words = doc.words
    closure = design.given.closure
    holding = design.holding
    of = symbols(design, words)
    peak = Symbol("|s″|_[max]", design.motion.separation, ACCELERATION)
    reserve = words.short(100 * (RESERVE - 1))
    doc.chapter(words(f"cam_note.{closure}.title"))
    reduced = {"rocker": words("cam_note.spring.rocker"), "flat-rocker": words("cam_note.spring.flat_rocker")}
    doc.paragraph(
        words(f"cam_note.{closure}.intro"),
        words("cam_note.spring.source", source=doc.cite(words("source.lecture"))),
        reduced.get(design.given.follower, ""),
    )
    if closure == "weight":
        limit = 30 / PI * sqrt(1000 * _gravity(doc, design) / (RESERVE * peak))
        doc.formula(words("cam_note.weight.speed", reserve=reserve), of["n_max"].equals(limit))
    if not holding:
        return
    inertia = of["mass"] * omega_of(design, words) ** 2 * peak / 1000
    doc.formula(words("cam_note.spring.inertia"), of["inertia_max"].equals(inertia))
    if isinstance(holding, Spring):
        doc.formula(
            words("cam_note.spring.force_min", reserve=reserve), of["force_min"].equals(RESERVE * of["inertia_max"])
        )
        _stiffness(doc, holding, of)
    elif isinstance(holding, Fluid):
        pressure = of["fluid_pressure"]
        if not design.given.fluid_pressure:
            doc.paragraph(words("cam_note.fluid.air", pressure=doc.stated(pressure)))
        doc.formula(
            words("cam_note.fluid.piston", reserve=reserve),
            of["piston"].equals(ceil(sqrt(4 * RESERVE * of["inertia_max"] / (PI * pressure)))),
            of["force_min"].equals(PI * of["piston"] ** 2 * pressure / 4),
        )
    else:
        doc.formula(words("cam_note.weight.force"), of["force_min"].equals(of["mass"] * _gravity(doc, design)))
    doc.paragraph(words(f"cam_note.{closure}.see", figure=doc.next_figure))
    doc.figure(words(f"cam_sheet.{closure}"), figure(95, lambda canvas: holding_chart(canvas, design, words)))


def _gravity(doc: Document, design: Design) -> Expr:
    """Its least part along the follower's path."""
    g = Symbol("g", GRAVITY, TRUE_ACCELERATION, doc.words("cam.meaning.gravity"))
    if not design.lean:
        return g
    return g * cos(Symbol("γ", design.lean, "deg", doc.words("cam.meaning.lean")))


def _stiffness(doc: Document, spring: Spring, of: dict[str, Symbol]) -> None:
    words = doc.words
    preload = Symbol("f_[0]", spring.preload, "mm", words("cam.meaning.preload"))
    meaning = words("cam.meaning.force_max")
    most = sized(Symbol(words("cam.symbol.force_max"), spring.force_max, "newton", meaning))
    doc.formula(
        words("cam_note.spring.stiffness"),
        preload.equals(PRELOAD_STROKES * of["stroke"]),
        of["stiffness"].equals(of["force_min"] / preload),
        most.equals(of["stiffness"] * (preload + of["stroke"])),
    )
