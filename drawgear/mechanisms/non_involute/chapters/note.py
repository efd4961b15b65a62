"""The chapters of the note on a non-involute pair, in order."""

from collections.abc import Iterator
from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.non_involute.chapters.comparison import comparison_chapter, sensitivity_finding, stress_finding
from drawgear.mechanisms.non_involute.chapters.profiles import path_chapter, sizes_chapter, teeth_chapter
from drawgear.mechanisms.non_involute.chapters.symbols import ProfileSymbols
from drawgear.mechanisms.non_involute.geometry.design import Design
from drawgear.mechanisms.non_involute.schema import CYCLOIDAL
from drawgear.mechanisms.non_involute.sheets.four_bar import has_slider
from drawgear.mechanisms.non_involute.sheets.table import profile_table
from drawgear.note import shared
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart


def profile_note(design: Design, words: Words, sheet: Sheet) -> NotePart:
    s = ProfileSymbols(design, words)
    chapters: list[Chapter] = [
        *(partial(chapter, s=s) for chapter in (_data, sizes_chapter, path_chapter, teeth_chapter)),
        partial(shared.checks_chapter, checks=design.checks),
        partial(comparison_chapter, s=s),
        partial(_constructions, design=design, sheet=sheet),
        partial(shared.parameters, table_in=partial(profile_table, design)),
    ]
    name = words(f"non_involute.name.{design.given.profile}")
    return NotePart(name, words("non_involute.aim"), chapters, partial(_findings, s=s), design.checks)


def _data(doc: Document, s: ProfileSymbols) -> None:
    words = doc.words
    given = s.design.given
    rows: list[Symbol | tuple[str, str]] = [
        (words("non_involute.meaning.profile"), words(f"non_involute.profile.{given.profile}")),
        s.aw,
        s.z1,
        s.z2,
    ]
    if given.profile == CYCLOIDAL:
        rows.append(s.rolling)
    if s.design.variant.load:
        rows += [s.b, s.power, s.speed, s.dynamic, *s.moduli]
    if given.stress:
        rows.append(s.stress)
    if given.end_stress:
        rows.append(Symbol("σ_[HB]", given.end_stress, "mpa", words("non_involute.meaning.end_stress"), 0))
    shared.initial_data(doc, words("non_involute.note.task"), rows)


def _constructions(doc: Document, design: Design, sheet: Sheet) -> None:
    say = doc.wording("non_involute.note")
    doc.chapter(say("sheet_title"))
    doc.paragraph(say("sheet_lead", number=doc.sheet_numbers["profile"]))
    small = scale_text(sheet.facts["four_bar_scale"], doc.words)
    steps = [
        say("step_circles", scale=scale_text(sheet.scale, doc.words)),
        say("step_teeth"),
        say("step_slider", scale=small) if has_slider(design) else say("step_four_bar", scale=small),
        say("step_charts"),
    ]
    doc.items(steps, numbered=True)


def _findings(doc: Document, s: ProfileSymbols) -> Iterator[str]:
    sizes = "; ".join(map(doc.stated, (s.aw, s.z1, s.z2, s.alpha_w, s.eps)))
    profile = doc.words(f"non_involute.profile.{s.design.given.profile}")
    yield doc.words("non_involute.note.found", profile=profile, sizes=sizes)
    yield stress_finding(doc, s.design)
    yield sensitivity_finding(doc, s.design)
