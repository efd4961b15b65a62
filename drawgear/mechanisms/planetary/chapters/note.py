"""The chapters of the note on a planetary train, in order."""

import math
from collections.abc import Iterator
from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.gears.undercut import forgiven_undercut
from drawgear.mechanisms.planetary.chapters.running import (
    plans_chapter,
    plans_of,
    read_ratio,
    reading_error,
    speeds_chapter,
)
from drawgear.mechanisms.planetary.chapters.symbols import TrainSymbols
from drawgear.mechanisms.planetary.chapters.teeth import choice_chapter, conditions_chapter, scheme_chapter
from drawgear.mechanisms.planetary.geometry.design import Design
from drawgear.mechanisms.planetary.geometry.train import GRADE, LIMITS
from drawgear.mechanisms.planetary.sheets.table import mesh_names, planetary_table
from drawgear.note import shared
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart


def planetary_note(design: Design, words: Words, sheet: Sheet) -> NotePart:
    s = TrainSymbols(design, words)
    chapters: list[Chapter] = [partial(_data, s=s), partial(scheme_chapter, s=s)]
    if design.candidates:
        chapters.append(partial(choice_chapter, s=s))
    chapters += [
        partial(conditions_chapter, s=s),
        partial(_checks, design=design),
        partial(speeds_chapter, s=s),
        partial(plans_chapter, s=s, sheet=sheet),
        partial(shared.parameters, table_in=partial(planetary_table, design)),
    ]
    if design.candidates:
        name = words("planetary.name")
        aim = words("planetary.aim")
    else:
        name = words("planetary.name_analysis")
        aim = words("planetary.aim_analysis")
    return NotePart(name, aim, chapters, partial(_findings, s=s, sheet=sheet), design.checks)


def _data(doc: Document, s: TrainSymbols) -> None:
    words = doc.words
    design = s.design
    given = design.given
    rows: list[Symbol | tuple[str, str]] = [
        (words("planetary.meaning.scheme"), words(f"planetary.scheme.{s.scheme.name}"))
    ]
    if given.u is not None:
        rows.append(s.wanted)
    if design.wanted is not None:
        rows.append(s.tolerance)
    if given.teeth:
        rows += s.z
    if given.shifts:
        rows += s.x
    rows += [s.k, s.m]
    if given.n1 is not None:
        rows.append(s.n_input)
    task = words("planetary.note.task") if design.candidates else words("planetary.note.task_analysis")
    shared.initial_data(doc, task, rows)
    if given.m is None:
        doc.paragraph(words("planetary.note.module_assumed"))


def _checks(doc: Document, design: Design) -> None:
    words = doc.words
    doc.chapter(words("note.checks.title"))
    doc.paragraph(words("planetary.note.limits", grade=GRADE, eps=words.short(LIMITS.eps), sa=words.short(LIMITS.sa1)))
    _teeth_table(doc, design)
    doc.paragraph(words("planetary.note.margins"))
    shared.checks_table(doc, design.checks)
    for check in design.checks:
        if check.name == "train_undercut" and check.actual_relation == "≈":
            doc.paragraph(forgiven_undercut(words, check))


def _teeth_table(doc: Document, design: Design) -> None:
    """The figures of every wheel and mesh, of which the checks take the worst."""
    say = doc.wording("planetary.note")
    words = doc.words
    train = design.train
    ratios = (
        doc.stated(Symbol(f"ε_[α{name}]", float(pair.eps_alpha)))
        for name, pair in zip(mesh_names(design), train.pairs, strict=True)
    )
    doc.paragraph(say("see_teeth", ratios="; ".join(ratios), table=doc.next_table))
    head = [say("column_wheel"), "$z$", "$x$", "$x_[min]$", f"$d_[a]$, {words('unit.mm')}", "$s_[a]^[*]$"]
    rows = [
        [
            str(number),
            str(gear.z),
            words.short(gear.x),
            words.number(gear.x_min) if math.isfinite(gear.x_min) else shared.NOTHING,
            doc.number(Symbol("d_[a]", 2 * float(gear.ra))),
            words.number(gear.sa_star),
        ]
        for number, gear in enumerate(train.gears, 1)
    ]
    doc.table(say("teeth_caption"), head, rows)


def _findings(doc: Document, s: TrainSymbols, sheet: Sheet) -> Iterator[str]:
    say = doc.wording("planetary.note")
    teeth = "; ".join(map(doc.stated, [*s.z, s.k]))
    yield say("found_train", teeth=teeth, u=doc.stated(s.u), aw=doc.quantity(s.aw[0]))
    yield say("found_speeds", first=doc.stated(s.n_input), second=doc.stated(s.n_output), eta=doc.stated(s.efficiency))
    if any(remark.id == "planetary.poor_efficiency" for remark in s.design.remarks()):
        yield say("found_losses")
    if (ratio := read_ratio(plans_of(s, sheet))) is not None:
        yield say("found_plan", error=doc.quantity(reading_error(s, ratio)))
