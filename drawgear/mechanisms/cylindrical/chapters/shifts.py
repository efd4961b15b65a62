"""The chapter on the shifts: what is given, the limits, the blocking contour, the sweeps and the decision."""

from collections.abc import Mapping

from drawgear.core.markup import plain
from drawgear.core.wording import uncapitalised
from drawgear.geometry.gear import STRAIGHT
from drawgear.geometry.ring import Ring
from drawgear.layout.annotation.canvas import FIGURE_SIZES
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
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
from drawgear.mechanisms.cylindrical.sheets.cutting.rack_view import LINE_POINTS
from drawgear.note.document import Document, Group


def shifts_chapter(doc: Document, design: Design) -> None:
    doc.chapter(doc.words("shifts.title" if design.choice else "shifts.title_given"), label="shifts")
    symbols = PairSymbols(design.mesh, doc.words)
    for section in (opening, code_row, tooth_numbers, centre_distance, limits_section):
        section(doc, design, symbols)
    if design.pair.sign != STRAIGHT:
        _contour(doc, design)
    sweeps_section(doc, design)
    decision(doc, design)


def _contour(doc: Document, design: Design) -> None:
    words = doc.words
    doc.section(words("contour.title"))
    doc.paragraph(
        words("shifts.contour.see", figure=doc.next_figure, point=point_name(design)),
        words("shifts.contour.method", source=doc.cite(words("source.contour_guide"))),
        contour_key(design, words),
    )
    key = "; ".join(f"{n}\u00a0–\u00a0{uncapitalised(name)}, {text}" for n, name, text in line_rows(design, words))
    figure = contour_figure(design, words, 155, 148, FIGURE_SIZES)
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


def cutting_section(doc: Document, design: Design, sheets: Mapping[str, Sheet]) -> None:
    """How the cutting sheet is constructed."""
    words = doc.words
    gear = design.pair.pinion
    flank = design.mesh.flanks[0]
    sheet = sheets["cutting"]
    is_rack = design.pair.sign == STRAIGHT
    side = "outwards" if gear.x > 0 else "inwards" if gear.x < 0 else "unshifted"
    doc.section(words("shifts.cutting.title"))
    doc.paragraph(
        words(
            "shifts.cutting.sheet_rack" if is_rack else "shifts.cutting.sheet",
            number=doc.sheet_numbers["cutting"],
            figure=doc.labels["quality_chart" if is_rack else "contour"],
            scale=scale_text(sheet.scale, words),
        ),
        words("cutting.note.helical") if gear.beta else "",
        words("shifts.cutting.order"),
    )
    unseen = [name for name in LINE_POINTS if plain(name) in sheet.facts["out_of_view"]]
    hidden = [words("shifts.cutting.out_of_view", point=f"${name}$") for name in unseen]
    verdict = words("shifts.cutting.undercut" if flank.undercut else "shifts.cutting.clean")
    steps = [
        words("shifts.cutting.circles", r=words.short(gear.r)),
        words(f"shifts.cutting.{side}", shift=words.short(abs(gear.x) * gear.m)),
        words("shifts.cutting.rack", depth=words.short(gear.rack.hl * gear.m)),
        " ".join([words("shifts.cutting.line", angle=words.angle(gear.alpha_t)), *hidden, verdict]),
        words("shifts.cutting.envelope"),
    ]
    doc.items(steps, numbered=True)
    if isinstance(ring := design.pair.wheel, Ring):
        _shaping(doc, ring)


def _shaping(doc: Document, ring: Ring) -> None:
    words = doc.words
    cutter = ring.cutter
    doc.paragraph(
        words("shifts.cutting.cutter", z=round(cutter.z), x=words.short(cutter.x), da=words.short(2 * cutter.ra)),
        words("shifts.cutting.shaping", distance=words.short(ring.cutting_distance)),
        words("shifts.cutting.trims") if ring.cutter_tip_margin < 0 else "",
    )
