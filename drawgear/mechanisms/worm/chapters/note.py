"""The chapters of the worm note, in order."""

from collections.abc import Iterator, Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.mechanisms.gears.spatial_chapters import construction, flow
from drawgear.mechanisms.worm.chapters.geometry import geometry_chapter, mesh_chapter
from drawgear.mechanisms.worm.chapters.running import locking_verdict, running_chapter
from drawgear.mechanisms.worm.chapters.symbols import WormSymbols
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.schema import WormVariant
from drawgear.mechanisms.worm.sheets.sheet import worm_panels
from drawgear.mechanisms.worm.sheets.table import worm_table
from drawgear.note.document import Chapter, Document
from drawgear.note.parts import NotePart
from drawgear.note.shared import checks_chapter, initial_data, parameters


def worm_note(pair: WormPair, checks: Sequence[Check], variant: WormVariant, words: Words, sheet: Sheet) -> NotePart:
    s, panels = WormSymbols(pair, words), worm_panels(pair, words)
    distance_given, friction_given = variant.gear.aw is not None, variant.gear.friction_angle is not None
    speed = [s.speeds["n1"]] if s.speeds else []
    wrap = [s.wrap] if pair.given_wrap else []
    given = [s.m, s.q, s.z1, s.z2, s.aw if distance_given else s.x2, *wrap, s.phi, *speed, *s.rack.given]
    steps = [words(f"worm.note.flow_{name}") for name in ("distance", "sizes", "mesh", "efficiency")]
    drawn = {"aw": s.aw, "b1": s.b1, "b2": s.b2, "dam": s.dam2, "gamma": s.gamma, "phi": s.phi}
    chapters: list[Chapter] = [
        lambda doc: initial_data(doc, words("worm.note.task"), given),
        lambda doc: flow(doc, words("worm.note.flow_input"), steps),
        lambda doc: geometry_chapter(doc, s, panels["thread"], distance_given),
        lambda doc: mesh_chapter(doc, s, panels["mesh"]),
        lambda doc: running_chapter(doc, s, panels, friction_given),
        lambda doc: checks_chapter(doc, checks),
        lambda doc: construction(doc, sheet, "worm.note", ("axes", "middle", "cross"), drawn),
        lambda doc: parameters(doc, worm_table(pair, words)),
    ]
    standards = [words(key) for key in ("worm.geometry_standard", "worm.series_standard", "spatial.drawing_standard")]
    return NotePart(words("worm.name"), words("worm.aim"), chapters, partial(_findings, s=s), checks, standards)


def _findings(doc: Document, s: WormSymbols) -> Iterator[str]:
    words = doc.words
    symbols = {"u": s.u, "aw": s.aw, "x2": s.x2, "gamma": s.gamma, "eps": s.eps, "eta": s.eta}
    symbols |= {"da1": s.da1, "b1": s.b1, "dam": s.dam2, "b2": s.b2, **s.speeds}
    values = {name: doc.stated(symbol) for name, symbol in symbols.items()}
    values["loss"] = words.short(100 * (1 - s.pair.efficiency), 1)
    for name in ("pair", "sizes", *(["speeds"] if s.speeds else []), "efficiency"):
        yield words(f"worm.note.found_{name}", **values)
    yield locking_verdict(doc, s)
