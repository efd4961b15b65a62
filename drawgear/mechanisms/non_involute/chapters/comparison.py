"""The chapter that holds the pair against the involute one: its stress, and its sensitivity to the centre distance."""

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.mechanisms.non_involute.chapters.profiles import TABLE_STEP
from drawgear.mechanisms.non_involute.chapters.symbols import ProfileSymbols
from drawgear.mechanisms.non_involute.geometry.design import INDICES, Design, indices
from drawgear.mechanisms.non_involute.sheets.charts import CHARTS, draw_chart
from drawgear.note.document import Document
from drawgear.note.formula import Symbol, sin
from drawgear.note.shared import NOTHING

_PANEL = Box(0, 0, 83, 56)


def comparison_chapter(doc: Document, s: ProfileSymbols) -> None:
    say = doc.wording("non_involute.note")
    words = doc.words
    design = s.design
    doc.chapter(say("comparison_title"))
    doc.paragraph(say("four_bar", source=doc.cite(words("source.sensitivity_paper"))))
    doc.items(words(f"non_involute.index.{name}") for name in INDICES)
    gap = Symbol("k_[δ]", indices(design.shown)["k_delta"][0])
    doc.formula(say("gap"), gap.equals(sin(s.alpha)))
    doc.paragraph(say("see_indices", table=doc.next_table, figure=doc.next_figure))
    head = [words("non_involute.column.l"), *(words(f"non_involute.axis.{name}") for name in INDICES)]
    contacts = design.teeth.contacts
    rows = [
        [NOTHING if np.isnan(value) else words.number(value) for value in row]
        for row in np.column_stack([contacts.at, *indices(contacts).values()])[::TABLE_STEP]
    ]
    involute = [words.number(values[len(values) // 2]) for values in indices(design.involute).values()]
    doc.table(say("indices_caption"), head, [*rows, [say("involute_row"), *involute]], bold=[len(rows)])
    doc.figure(say("charts_caption"), _charts(design, words), legend=say("charts_legend"))
    doc.paragraph(stress_finding(doc, design), sensitivity_finding(doc, design))


def _charts(design: Design, words: Words) -> Drawing:
    figure = Drawing()
    for number, name in enumerate(CHARTS):
        canvas = Canvas(_PANEL, FIGURE_SIZES)
        draw_chart(canvas, _PANEL, design, name, words)
        row, column = divmod(number, 2)
        figure.paste(canvas.finished(), complex(column * _PANEL.width, -row * _PANEL.height))
    return figure


def stress_finding(doc: Document, design: Design) -> str:
    say = doc.wording("non_involute.note")
    if design.is_singular:
        return say("stress_singular")
    if design.loading is None:
        return ""
    own = design.loading.stress(design.teeth.contacts)
    involute = design.loading.stress(design.involute)
    at_pole = np.interp(0, design.involute.at, involute)
    return say("stress_compared", own=doc.words.number(own.max(), 0), pole=doc.words.number(at_pole, 0))


def sensitivity_finding(doc: Document, design: Design) -> str:
    say = doc.wording("non_involute.note")
    if design.is_singular:
        return say("sensitivity_singular")
    error = abs(design.variant.sensitivity.delta_aw)
    change = np.abs(indices(design.teeth.contacts)["k_i"]).max() * error
    return say("sensitivity_compared", delta=doc.words.short(error), change=doc.words.number(change))
