"""The chapters of the note on a hypoid pair, in order."""

from collections.abc import Iterator, Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.gears.skew_chapters import (
    axoid_angles,
    axoids_chapter,
    given_speed,
    skew_findings,
    speed_formulas,
)
from drawgear.mechanisms.gears.spatial_chapters import construction, flow
from drawgear.mechanisms.hypoid.chapters.geometry import HypoidSymbols, geometry_chapter
from drawgear.mechanisms.hypoid.geometry.pair import HypoidPair
from drawgear.mechanisms.hypoid.sheets.sheet import hypoid_panels, hypoid_table
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart
from drawgear.note.shared import checks_chapter, initial_data, parameters


def hypoid_note(pair: HypoidPair, checks: Sequence[Check], words: Words, sheet: Sheet) -> NotePart:
    s = HypoidSymbols(pair, words)
    panels = hypoid_panels(pair, words)
    one, two = s.cones
    typed = [symbol for symbol, value in ((two.delta, pair.given.delta2), (two.b, pair.given.b)) if value]
    given: list[Symbol | tuple[str, str]] = [one.z, two.z, s.sigma, s.offset, two.d, one.beta]
    if pair.pinion.beta:
        given.append((words("hypoid.term.hand"), words(f"skew.{pair.given.hand}")))
    given += [*typed, *given_speed(pair.sliding, words)]
    steps = [words(f"hypoid.note.flow_{name}") for name in ("cones", "sizes", "speeds")]
    drawn = {"offset": s.offset, "sigma": s.sigma, "between": s.between}
    angles = [s.sigma, s.between, one.beta, two.beta, one.delta, two.delta, *axoid_angles(pair.axoids)]
    chapters: list[Chapter] = [
        lambda doc: initial_data(doc, words("hypoid.note.task"), given),
        lambda doc: flow(doc, words("hypoid.note.flow_input"), [*steps, words("skew.view.axoids")]),
        lambda doc: geometry_chapter(doc, s, panels["plane"]),
        lambda doc: _speeds_chapter(doc, s, panels["velocities"]),
        lambda doc: axoids_chapter(doc, pair.axoids, panels["axoids"], s.offset, s.sigma, s.u),
        lambda doc: checks_chapter(doc, checks),
        lambda doc: construction(doc, sheet, "hypoid.note", ("top", "front"), drawn, angles, shafts_only=True),
        partial(parameters, table_in=partial(hypoid_table, pair)),
    ]
    return NotePart(words("hypoid.name"), words("hypoid.aim"), chapters, partial(_findings, s=s), checks)


def _speeds_chapter(doc: Document, s: HypoidSymbols, plan: Panel) -> None:
    one, two = s.cones
    doc.chapter(doc.words("skew.kinematics"))
    speed_formulas(doc, s.pair.sliding, plan, one.d, s.u, (one.beta, two.beta), s.between)


def _findings(doc: Document, s: HypoidSymbols) -> Iterator[str]:
    words = doc.words
    stated = doc.stated
    one, two = s.cones
    yield words(
        "hypoid.note.found_cones",
        u=stated(s.u),
        offset=stated(s.offset),
        delta1=stated(one.delta),
        delta2=stated(two.delta),
    )
    growth = words.short(one.d.value * s.u.value / two.d.value, 2)
    yield words(
        "hypoid.note.found_pinion", beta1=stated(one.beta), beta2=stated(two.beta), d1=stated(one.d), growth=growth
    )
    yield from skew_findings(doc, s.pair.axoids, s.pair.sliding)
    yield words("hypoid.note.found_no_teeth")
