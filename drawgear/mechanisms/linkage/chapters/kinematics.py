"""The chapter on kinematics: the three kinds of plan, the tables of all positions, and the plans' accuracy."""

import math
from collections.abc import Sequence

import numpy as np

from drawgear.layout.annotation.canvas import FIGURE_SIZES, TextSizes
from drawgear.layout.charts.factors import stating_scale
from drawgear.layout.kinematics.plan import VectorPlan, factor_text
from drawgear.layout.shapes.drawing import Sheet, Text
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.linkage.chapters.reading import Reading
from drawgear.mechanisms.linkage.chapters.symbols import ANGLE_DIGITS, LENGTH_DIGITS
from drawgear.mechanisms.linkage.chapters.worked import work_accelerations, work_velocities
from drawgear.mechanisms.linkage.geometry.cycle import POSITIONS
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.charts import Curve, output_curves
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.mechanisms.linkage.sheets.plans import acceleration_plan, velocity_plan
from drawgear.mechanisms.linkage.sheets.values import Series, acceleration_series, decimals, velocity_series
from drawgear.note import digits
from drawgear.note.document import FIGURE_HEIGHT, FIGURE_WIDTH, Document
from drawgear.note.formula import Symbol
from drawgear.note.shared import NOTHING

_MOST_COLUMNS = 9  # of figures in one table
_FACTOR_DIGITS = 9
_LEAST_COMPARED = 10  # units of the last digit; a smaller figure gives no meaningful percentage
_PLAN_SIZES = TextSizes(FIGURE_SIZES.normal, FIGURE_SIZES.normal, FIGURE_SIZES.heading)


def kinematics_chapter(doc: Document, study: Study, sheet: Sheet) -> None:
    words = doc.words
    design = study.design
    worked = study.worked
    doc.chapter(words("linkage_note.positions.chapter"))
    _positions(doc, study, sheet)
    velocities = velocity_series(study)
    accelerations = acceleration_series(study)
    places = {series.unit: series.digits for series in (*velocities, *accelerations)}

    say = doc.wording("linkage_note.velocities")
    doc.section(say("title"))
    doc.paragraph(say("intro", position=worked.name))
    speeds = Reading(doc, study.velocities[worked], "v", _factor(doc, sheet, "v"), "unit.m_per_s", places)
    known = work_velocities(speeds, design)
    _figure(doc, speeds, velocity_plan(speeds.plan), say("figure", position=worked.name))
    _tables(doc, study, say("all", table=doc.next_table), say("caption"), velocities)

    say = doc.wording("linkage_note.accelerations")
    doc.section(say("title"))
    drawn = ", ".join(position.name for position in study.accelerated)
    doc.paragraph(say("intro", positions=drawn, position=worked.name))
    gains = Reading(doc, study.accelerations[worked], "a", _factor(doc, sheet, "a"), "linkage.unit.m_per_s2", places)
    work_accelerations(gains, design, known)
    _figure(doc, gains, acceleration_plan(gains.plan), say("figure", position=worked.name))
    _tables(doc, study, say("all", table=doc.next_table), say("caption"), accelerations)

    _charts(doc, study)
    _comparison(doc, worked.name, [*speeds.found, *gains.found])


def _factor(doc: Document, sheet: Sheet, letter: str) -> Symbol:
    return Symbol(f"μ_[{letter}]", sheet.facts[f"mu_{letter}"], f"linkage.unit.mu_{letter}", digits=_FACTOR_DIGITS)


def _positions(doc: Document, study: Study, sheet: Sheet) -> None:
    words = doc.words
    say = doc.wording("linkage_note.positions")
    design = study.design
    cycle = design.cycle
    doc.section(say("title"))
    doc.paragraph(
        say(
            "scale",
            sheet=doc.sheet_numbers["kinematics"],
            scale=scale_text(sheet.scale, words),
            factor=doc.stated(_factor(doc, sheet, "l")),
            table=doc.next_table,
        )
    )
    points = cycle.at(0.0).points
    rows = []
    for link in design.chain.links.values():
        first, *others = link.points
        for other in others:
            length = float(abs(points[other].value - points[first].value))
            rows.append(
                (
                    str(link.number),
                    f"${point_name(first)}{point_name(other)}$",
                    words.short(length / MM_PER_M, LENGTH_DIGITS + 3),
                    words.short(length * sheet.scale, LENGTH_DIGITS),
                )
            )
    doc.table(say("caption"), [say("link"), say("size"), say("true"), say("drawn")], rows)
    start = words.angle(cycle.start % math.tau, ANGLE_DIGITS)
    is_dead = cycle.reverses and cycle.nearest(cycle.dead_turns[0]) == cycle.positions[0]
    extra = [
        say("dead", position=one.name, turn=words.angle(one.turn, ANGLE_DIGITS)) for one in cycle.positions[POSITIONS:]
    ]
    doc.paragraph(
        say("start_dead", angle=start) if is_dead else say("start", angle=start),
        say("division"),
        *extra,
        say("heavy", position=study.worked.name),
    )


def _figure(doc: Document, reading: Reading, plan: VectorPlan, caption: str) -> None:
    """At the sheet's scale factor, so that the segments of the text can be measured on it; none if too large."""
    factor = reading.factor
    drawing = plan.drawing(factor.value, _PLAN_SIZES)
    text = factor_text(doc.words, factor.name, factor.value, doc.words(factor.unit))
    size = _PLAN_SIZES.normal
    drawing.add(stating_scale(Text(drawing.bounds().point(0.5, 1) + 1j * size, text, size, 0.5)))
    if drawing.bounds().width <= FIGURE_WIDTH and drawing.bounds().height <= FIGURE_HEIGHT:
        doc.paragraph(doc.words("linkage_note.plans.see", figure=doc.next_figure))
        doc.figure(caption, drawing)


def _tables(doc: Document, study: Study, lead: str, caption: str, series: Sequence[Series]) -> None:
    """Positions run down; too many quantities for one table go on in the next."""
    words = doc.words
    positions = list(study.constructions)
    count = math.ceil(len(series) / _MOST_COLUMNS)
    doc.paragraph(lead if count == 1 else f"{lead} {words('linkage_note.plans.more_tables')}")
    for number, indices in enumerate(np.array_split(np.arange(len(series)), count), 1):
        some = [series[index] for index in indices]
        head = [words("linkage.position"), *(f"${one.symbol}$, {words(one.unit)}" for one in some)]
        rows = zip([one.name for one in positions], *(one.texts(words, positions) for one in some), strict=True)
        title = caption if count == 1 else words("linkage_note.plans.table_part", caption=caption, number=number)
        doc.table(title, head, rows, bold=[positions.index(study.worked)])


def _charts(doc: Document, study: Study) -> None:
    words = doc.words
    say = doc.wording("linkage_note.charts")
    positions = list(study.constructions)
    turns = np.array([position.turn for position in positions])
    curves = output_curves(study.design, words, turns)
    link = study.design.cycle.output.link
    doc.section(say("title"))
    doc.paragraph(say("intro", link=link, table=doc.next_table))
    series = [
        Series("φ", "", dict(zip(positions, np.degrees(turns), strict=True)), ANGLE_DIGITS),
        *(
            Series(curve.symbol, "", dict(zip(positions, curve.values, strict=True)), places)
            for curve, places in zip(curves, [LENGTH_DIGITS, *_shared_digits(study, curves)], strict=True)
        ),
    ]
    head = [words("linkage.position"), f"$φ$, {words('unit.deg')}", *(f"${one.symbol}$, {one.unit}" for one in curves)]
    rows = zip([one.name for one in positions], *(one.texts(words, positions) for one in series), strict=True)
    doc.table(say("caption", link=link), head, rows)


def _shared_digits(study: Study, curves: Sequence[Curve]) -> list[int]:
    """Those that the output's velocity and acceleration have in the tables of the plans."""
    tabulated = {one.symbol: one.digits for one in (*velocity_series(study), *acceleration_series(study))}
    return [tabulated.get(curve.symbol, decimals(curve.values)) for curve in curves[1:]]


def _comparison(doc: Document, position: str, found: Sequence[tuple[Symbol, float]]) -> None:
    words = doc.words
    say = doc.wording("linkage_note.comparison")
    doc.section(say("title"))
    doc.paragraph(say("intro", position=position, table=doc.next_table))
    rows = []
    errors = {}
    for symbol, exact in found:
        error = NOTHING
        places = doc.places(symbol)
        printed = round(exact, places)
        if printed * 10**places >= _LEAST_COMPARED:
            errors[symbol.markup] = 100 * abs(round(symbol.value, places) - printed) / printed
            error = words.number(errors[symbol.markup], 1)
        name = f"{symbol.markup}, {digits.unit_word(words, symbol)}"
        rows.append((name, words.number(symbol.value, places), words.number(exact, places), error))
    doc.table(say("caption", position=position), [say("quantity"), say("plan"), say("exact"), say("error")], rows)
    if any(errors.values()):
        worst = max(errors, key=errors.__getitem__)
        doc.paragraph(say("worst", symbol=worst, error=words.number(errors[worst], 1)))
