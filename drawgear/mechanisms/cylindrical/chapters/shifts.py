"""The chapter on the shifts: what is given, the limits, the blocking contour, the sweeps and the decision."""

import math
from collections.abc import Mapping

from drawgear.core.markup import plain
from drawgear.core.wording import uncapitalised
from drawgear.layout.annotation.canvas import FIGURE_SIZES
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.cylindrical.chapters.shifts_decision import decision
from drawgear.mechanisms.cylindrical.chapters.shifts_given import centre_distance, limits_section, tooth_numbers
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.geometry.contour import LINE_OF
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.geometry.search import Domain, Track
from drawgear.mechanisms.cylindrical.geometry.sweeps import Sweep, refining_sweeps, root_sliding_within, sought_value
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_figure import (
    POINT_NAME,
    contour_figure,
    line_rows,
    points_table,
)
from drawgear.mechanisms.cylindrical.sheets.cutting.quality_chart import quality_chart
from drawgear.mechanisms.cylindrical.sheets.cutting.rack_view import LINE_POINTS
from drawgear.note.document import FIGURE_WIDTH, Document
from drawgear.note.shared import NOTHING

_SWEEP_COLUMNS = ("x_[1]", "x_[2]", "s_[a1]^[*]", "s_[a2]^[*]", "ε_[α]", "λ_[1]", "λ_[2]", "θ")


def shifts_chapter(doc: Document, design: Design) -> None:
    doc.chapter(doc.words("shifts.title" if design.choice else "shifts.title_given"), label="shifts")
    symbols = PairSymbols(design.mesh, doc.words)
    for section in (tooth_numbers, centre_distance, limits_section):
        section(doc, design, symbols)
    _contour(doc, design)
    _sweeps(doc, design)
    decision(doc, design)


def _contour(doc: Document, design: Design) -> None:
    words, corners = doc.words, design.contour.corners
    doc.section(words("contour.title"))
    doc.paragraph(
        words("shifts.contour.see", figure=doc.next_figure, point=POINT_NAME),
        words("contour.key" if design.contour.edges else "contour.key_empty"),
        words("shifts.contour.corners", table=doc.next_table) if corners else "",
    )
    key = "; ".join(f"{n}\u00a0–\u00a0{uncapitalised(name)}, {text}" for n, name, text in line_rows(design, words))
    figure = contour_figure(design, words, 150, 148, FIGURE_SIZES)
    doc.figure(words("contour.title"), figure, legend=key, label="contour")
    if corners:
        table = points_table(design, words)
        head, *rows = ((row.name, row.symbol, *row.values) for row in (table.head, *table.rows[:-1]))
        doc.table(words("shifts.contour.caption"), head, [(f"${name}$", *rest) for name, *rest in rows])


def _sweeps(doc: Document, design: Design) -> None:
    """Three tables that close in on a chosen shift; for given shifts, the first alone."""
    words, pair, choice = doc.words, design.pair, design.choice
    track = _swept_track(design)
    domain = Domain(pair, design.limits, track)
    varied, fixed = ("$x_[2]$", "$x_[1]$") if track.fixed == "x1" else ("$x_[1]$", "$x_[2]$")
    doc.section(words("shifts.sweep.title" if choice else "shifts.sweep.title_given"))
    held = "free" if choice and not choice.track else track.fixed
    doc.paragraph(
        words(
            f"shifts.sweep.hold_{held}", value=words.number(track.value), point=POINT_NAME, fixed=fixed, shift=varied
        ),
        words("shifts.sweep.columns"),
    )
    sweeps = refining_sweeps(pair, track, sought_value(domain, choice))[: 3 if choice else 1]
    for index, sweep in enumerate(sweeps):
        low, high = map(words.short, sweep.bracket)
        figures = {"shift": varied, "step": words.short(sweep.step), "table": doc.next_table}
        doc.paragraph(
            words("shifts.sweep.next" if index else "shifts.sweep.first", **figures),
            words(f"shifts.sweep.{_sought(design)}", shift=varied, low=low, high=high),
            "" if index else _oddities(doc, sweep),
        )
        _sweep_table(doc, domain, sweep, words("shifts.sweep.caption", **figures))
    doc.paragraph(words("shifts.sweep.chart", figure=doc.next_figure))
    chart = quality_chart(design, words, FIGURE_WIDTH - 5, 140)
    doc.figure(words("shifts.sweep.chart_caption"), chart, label="quality_chart")


def _swept_track(design: Design) -> Track:
    """The line that confined the choice; for a free one, that along which the goal's own shift varies."""
    choice = design.choice
    if choice and not choice.track and choice.goal_followed == "wheel-strength":
        return Track("x1", design.pair.x1)
    track = (choice and choice.track) or design.along_x1.track
    assert track is not None
    return track


def _sought(design: Design) -> str:
    """What the two marked rows of a sweep enclose."""
    choice = design.choice
    if choice is None:
        return "between_given"
    if choice.goal_followed in ("guide", "equal-sliding"):
        return "between_equal" if choice.balanced else "between_nearest"
    return "between_table" if choice.goal == "table" else "between_limit"


def _oddities(doc: Document, sweep: Sweep) -> str:
    pair = sweep.pair
    return "" if ((pair.n1b1 > 0) & (pair.n2b2 > 0)).all() else doc.words("shifts.sweep.dashes")


def _sweep_table(doc: Document, domain: Domain, sweep: Sweep, caption: str) -> None:
    words, pair = doc.words, sweep.pair
    figures = (pair.x1, pair.x2, pair.pinion.sa_star, pair.wheel.sa_star, pair.eps_alpha)
    columns = (*figures, *root_sliding_within(pair), pair.theta_pole)
    held = {name: margin for name, margin in domain.margins(pair).items() if name in LINE_OF}
    rows = []
    for index, values in enumerate(zip(*columns, strict=True)):
        broken = ", ".join(str(LINE_OF[name]) for name, margin in held.items() if margin[index] < -1e-9)
        verdict = broken or words("shifts.sweep.none") if math.isfinite(pair.eps_alpha[index]) else NOTHING
        rows.append([*(words.number(value) if math.isfinite(value) else NOTHING for value in values), verdict])
    head = [*(f"${symbol}$" for symbol in _SWEEP_COLUMNS), words("shifts.sweep.broken")]
    doc.table(caption, head, rows, bold=[index for index, value in enumerate(sweep.values) if value in sweep.bracket])


def cutting_section(doc: Document, design: Design, sheets: Mapping[str, Sheet]) -> None:
    """How the cutting sheet is constructed."""
    words, gear, flank, sheet = doc.words, design.pair.pinion, design.mesh.flanks[0], sheets["cutting"]
    side = "outwards" if gear.x > 0 else "inwards" if gear.x < 0 else "unshifted"
    doc.section(words("shifts.cutting.title"))
    doc.paragraph(
        words(
            "shifts.cutting.sheet",
            number=doc.sheet_numbers["cutting"],
            figure=doc.labels["contour"],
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
