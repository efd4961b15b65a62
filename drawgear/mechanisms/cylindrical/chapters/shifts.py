"""The chapter on the shifts: what is given, the limits, the blocking contour, the sweeps and the decision."""

from functools import partial

from drawgear.core.wording import uncapitalised
from drawgear.geometry.gear import STRAIGHT
from drawgear.layout.annotation.canvas import FIGURE_SIZES
from drawgear.mechanisms.cylindrical.chapters.shifts_decision import decision
from drawgear.mechanisms.cylindrical.chapters.shifts_given import centre_distance, code_row, opening, tooth_numbers
from drawgear.mechanisms.cylindrical.chapters.shifts_limits import limits_section
from drawgear.mechanisms.cylindrical.chapters.shifts_sweeps import sweeps_section
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.geometry.line_points import POINTS_OF_A_LINE
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_figure import contour_figure
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_tables import (
    contour_key,
    line_10_ends,
    line_rows,
    point_name,
    points_table,
    tabulated_points,
)
from drawgear.note.document import Document, Group


def shifts_chapter(doc: Document, design: Design, s: PairSymbols) -> None:
    doc.chapter(doc.words("shifts.title" if design.choice else "shifts.title_given"), label="shifts")
    for section in (opening, code_row, tooth_numbers, centre_distance, limits_section):
        section(doc, design, s)
    if design.pair.sign != STRAIGHT:
        _contour(doc, design)
    sweeps_section(doc, design)
    decision(doc, design, s)


def _contour(doc: Document, design: Design) -> None:
    words = doc.words
    doc.section(words("contour.title"))
    doc.paragraph(
        words("shifts.contour.see", figure=doc.next_figure, point=point_name(design)),
        words("shifts.contour.method", source=doc.cite(words("source.contour_guide"))),
        contour_key(design, words),
    )
    key = "; ".join(f"{n}\u00a0–\u00a0{uncapitalised(name)}, {text}" for n, name, text in line_rows(design, words))
    figure = partial(contour_figure, design, words, 155, 148, FIGURE_SIZES)
    doc.figure(words("contour.title"), figure, legend=key, label="contour")
    if points := tabulated_points(design, words):
        doc.paragraph(
            words("shifts.contour.points", table=doc.next_table),
            words("shifts.contour.line_10") if line_10_ends(design) else "",
        )
        numbers = [str(number + 1) for number in range(POINTS_OF_A_LINE)]
        head = (words("shifts.contour.line"), Group(words("shifts.contour.point_head"), numbers))
        doc.table(words("shifts.contour.points_caption"), head, [(str(n), *row) for n, row in points.items()])
    if design.contour.corners:
        doc.paragraph(words("shifts.contour.corners", table=doc.next_table))
        table = points_table(design, words)
        heads, *rows = ((row.name, row.symbol, *row.values) for row in (table.head, *table.rows[:-1]))
        doc.table(words("shifts.contour.caption"), heads, [(f"${name}$", *rest) for name, *rest in rows])
