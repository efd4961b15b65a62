"""The chapters of the note on a crossed pair, in order."""

from collections.abc import Iterator, Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.crossed.chapters.geometry import geometry_chapter, mesh_chapter, running_chapter
from drawgear.mechanisms.crossed.chapters.symbols import CrossedSymbols
from drawgear.mechanisms.crossed.geometry.pair import CrossedPair
from drawgear.mechanisms.crossed.schema import CrossedTable
from drawgear.mechanisms.crossed.sheets.sheet import crossed_panels, crossed_table
from drawgear.mechanisms.gears.skew_chapters import axoid_angles, axoids_chapter, given_speed, skew_findings
from drawgear.mechanisms.gears.spatial_chapters import construction, flow
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart
from drawgear.note.shared import checks_chapter, initial_data, parameters


def crossed_note(
    pair: CrossedPair, checks: Sequence[Check], given: CrossedTable, words: Words, sheet: Sheet
) -> NotePart:
    s = CrossedSymbols(pair, words)
    panels = crossed_panels(pair, words)
    steps = [words(f"crossed.note.flow_{name}") for name in ("sizes", "mesh", "running")]
    drawn = {"aw": s.aw, "sigma": s.sigma, "b": s.b, "alpha": s.alpha_wn}
    angles = [*(gear.beta for gear in s.gears), s.alpha_wn, s.sigma, *axoid_angles(pair.axoids)]
    if pair.setting.shift_sum:
        angles[2:2] = [gear.beta_w for gear in s.gears]
    chapters: list[Chapter] = [
        lambda doc: initial_data(doc, words("crossed.note.task"), _given(s, given, words)),
        lambda doc: flow(doc, words("crossed.note.flow_input"), [*steps, words("skew.view.axoids")]),
        lambda doc: geometry_chapter(doc, s, given),
        lambda doc: mesh_chapter(doc, s, panels["mesh"]),
        lambda doc: running_chapter(doc, s, panels["velocities"], given.friction_angle is not None),
        lambda doc: axoids_chapter(doc, pair.axoids, panels["axoids"], s.aw, s.sigma, s.u),
        lambda doc: checks_chapter(doc, checks),
        lambda doc: construction(doc, sheet, "crossed.note", ("front", "top"), drawn, angles, shafts_only=True),
        partial(parameters, table_in=partial(crossed_table, pair)),
    ]
    return NotePart(words("crossed.name"), words("crossed.aim"), chapters, partial(_findings, s=s), checks)


def _given(s: CrossedSymbols, given: CrossedTable, words: Words) -> list[Symbol]:
    one, two = s.gears
    angles = [gear.beta for gear, typed in ((one, given.beta1), (two, given.beta2)) if typed is not None]
    if len(angles) < 2:
        angles.append(s.sigma)
    rows = [s.m, one.z, two.z, *angles, one.x, two.x]
    if given.b is not None:
        rows.append(s.b)
    return [*rows, s.phi, *given_speed(s.pair.sliding, words), *s.rack.given]


def _findings(doc: Document, s: CrossedSymbols) -> Iterator[str]:
    words = doc.words
    stated = doc.stated
    one, two = s.gears
    yield words("crossed.note.found_pair", u=stated(s.u), aw=stated(s.aw), sigma=stated(s.sigma))
    yield words("crossed.note.found_sizes", da1=stated(one.da), da2=stated(two.da), b=stated(s.b), eps=stated(s.eps))
    yield from skew_findings(doc, s.pair.axoids, s.pair.sliding)
    yield words("crossed.note.found_efficiency", eta=stated(s.eta), loss=words.short(100 * (1 - s.eta.value), 1))
