"""The chapter on the spring."""

from drawgear.mechanisms.cam.chapters.symbols import ACCELERATION, figure, sized, symbols
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.spring import PRELOAD_STROKES, RESERVE, Spring
from drawgear.mechanisms.cam.sheets.charts import spring_chart
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol


def spring_chapter(doc: Document, design: CamDesign, spring: Spring) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    omega = Symbol("ω", spring.omega, "rad_per_s", words("cam.meaning.omega"))
    peak = Symbol("|s″|_[max]", spring.deceleration, ACCELERATION)
    preload = Symbol("f_[0]", spring.preload, "mm", words("cam.meaning.preload"))
    meaning = words("cam.meaning.force_max")
    most = sized(Symbol(words("cam.symbol.force_max"), spring.force_max, "newton", meaning))
    doc.chapter(words("cam_note.spring.title"))
    reduced = words("cam_note.spring.rocker") if design.is_rocker else ""
    doc.paragraph(words("cam_note.spring.intro"), reduced)
    doc.formula(words("cam_note.spring.omega"), omega.equals(PI * of["n"] / 30))
    inertia = of["mass"] * omega**2 * peak / 1000
    doc.formula(words("cam_note.spring.inertia"), of["inertia_max"].equals(inertia))
    doc.formula(
        words("cam_note.spring.force_min", reserve=words.short(100 * (RESERVE - 1))),
        of["force_min"].equals(RESERVE * of["inertia_max"]),
    )
    doc.formula(
        words("cam_note.spring.stiffness"),
        preload.equals(PRELOAD_STROKES * of["stroke"]),
        of["stiffness"].equals(of["force_min"] / preload),
        most.equals(of["stiffness"] * (preload + of["stroke"])),
    )
    doc.paragraph(words("cam_note.spring.see", figure=doc.next_figure))
    chart = figure(95, lambda canvas: spring_chart(canvas, design, words))
    doc.figure(words("cam_sheet.spring"), chart)
