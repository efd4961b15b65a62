"""The chapters of the bevel note, in order."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.bevel.chapters.cutting import cutting_chapter
from drawgear.mechanisms.bevel.chapters.geometry import geometry_chapter, virtual_chapter
from drawgear.mechanisms.bevel.chapters.symbols import BevelSymbols
from drawgear.mechanisms.bevel.geometry.pair import BevelPair
from drawgear.mechanisms.bevel.schema import BevelVariant
from drawgear.mechanisms.bevel.sheets.sheet import bevel_panels
from drawgear.mechanisms.bevel.sheets.table import bevel_table
from drawgear.mechanisms.gears.spatial_chapters import construction, flow
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart
from drawgear.note.shared import checks_chapter, initial_data, parameters


def bevel_note(pair: BevelPair, checks: Sequence[Check], variant: BevelVariant, words: Words, sheet: Sheet) -> NotePart:
    s = BevelSymbols(pair, words)
    panels = bevel_panels(pair, words)
    face_given = variant.gear.b is not None
    one, two = s.gears
    given = [s.m, one.z, two.z, s.sigma, one.x]
    if face_given:
        given.append(s.b)
    given += s.rack.given
    steps = [words(f"bevel.note.flow_{name}") for name in ("cones", "teeth", "virtual")]
    drawn = {"sigma": s.sigma, "delta": one.delta, "re": s.re, "b": s.b}
    chapters: list[Chapter] = [
        lambda doc: initial_data(doc, words("bevel.note.task"), given),
        lambda doc: flow(doc, words("bevel.note.flow_input"), steps),
        lambda doc: geometry_chapter(doc, s, panels, face_given),
        lambda doc: virtual_chapter(doc, s, panels["virtual"]),
        lambda doc: cutting_chapter(doc, s, panels["cutting"]),
        lambda doc: checks_chapter(doc, checks),
        lambda doc: construction(doc, sheet, "bevel.note", ("axes", "back", "section"), drawn, _angles(s)),
        partial(parameters, table_in=partial(bevel_table, pair)),
    ]
    findings = partial(_findings, s=s, checks=checks)
    return NotePart(words("bevel.name"), words("bevel.aim"), chapters, findings, checks)


def _angles(s: BevelSymbols) -> list[Symbol]:
    one = s.gears[0]
    cones = [angle for gear in s.gears for angle in (gear.delta, gear.delta_a, gear.delta_f)]
    return [s.sigma, *cones, one.theta_a, one.theta_f]


def _findings(doc: Document, s: BevelSymbols, checks: Sequence[Check]) -> Iterator[str]:
    words = doc.words
    one, two = s.gears
    symbols = {"u": s.u, "sigma": s.sigma, "re": s.re, "b": s.b, "me": s.m, "mi": s.mi, "eps": s.eps}
    symbols |= {f"{name}{g.n}": getattr(g, name) for g in s.gears for name in ("delta", "dae", "zv")}
    values = {name: doc.stated(symbol) for name, symbol in symbols.items()}
    yield from (words(f"bevel.note.found_{name}", **values) for name in ("cones", "sizes", "virtual"))
    if any(check.name.startswith("undercut") and not check.passed for check in checks):
        low = math.ceil(1000 * one.gear.virtual.x_min) / 1000
        high = math.floor(-1000 * two.gear.virtual.x_min) / 1000
        if low > high:
            yield words("bevel.note.found_no_shift")
        elif one.gear.x < low:
            yield words("bevel.note.found_larger_shift", x=words.short(low))
        else:
            yield words("bevel.note.found_smaller_shift", x=words.short(high))
