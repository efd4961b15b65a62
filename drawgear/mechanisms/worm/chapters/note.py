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
from drawgear.mechanisms.worm.geometry.globoid import GloboidPair
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.geometry.thread import ConvoluteThread, InvoluteThread
from drawgear.mechanisms.worm.schema import WormTable, WormVariant
from drawgear.mechanisms.worm.sheets.sheet import worm_panels
from drawgear.mechanisms.worm.sheets.table import worm_table
from drawgear.note.document import Chapter, Document
from drawgear.note.formula import Symbol
from drawgear.note.parts import NotePart
from drawgear.note.shared import checks_chapter, initial_data, parameters


def worm_note(pair: WormPair, checks: Sequence[Check], variant: WormVariant, words: Words, sheet: Sheet) -> NotePart:
    s = WormSymbols(pair, words)
    panels = worm_panels(pair, words)
    friction_given = variant.gear.friction_angle is not None
    steps = [words(f"worm.note.flow_{name}") for name in ("distance", "sizes", "mesh", "efficiency")]
    drawn = {"aw": s.aw, "b1": s.b1, "b2": s.b2, "dam": s.dam2, "gamma": s.gamma, "phi": s.phi}
    main_steps = ["axes", "middle", "cross"]
    renamed = {}
    if pair.form != "archimedean":
        renamed["mesh"] = "globoid_mesh" if pair.form == "globoid" else "curved_mesh"
    if pair.form == "globoid":
        main_steps.insert(1, "profile_circle")
    chapters: list[Chapter] = [
        lambda doc: initial_data(
            doc,
            words("worm.note.task" if pair.form == "archimedean" else f"worm.note.task_{pair.form}"),
            _given(s, variant.gear, words),
        ),
        lambda doc: flow(doc, words("worm.note.flow_input"), steps),
        lambda doc: geometry_chapter(doc, s, panels, variant.gear),
        lambda doc: mesh_chapter(doc, s, panels["mesh"]),
        lambda doc: running_chapter(doc, s, panels, friction_given),
        lambda doc: checks_chapter(doc, checks),
        lambda doc: construction(doc, sheet, "worm.note", main_steps, drawn, _angles(s), renamed),
        partial(parameters, table_in=partial(worm_table, pair)),
    ]
    return NotePart(words("worm.name"), words("worm.aim"), chapters, partial(_findings, s=s), checks)


def _angles(s: WormSymbols) -> list[Symbol]:
    thread = s.pair.thread
    angles = [s.gamma]
    if isinstance(thread, InvoluteThread):
        angles.append(Symbol("γ_[b]", thread.gamma_b, "deg"))
    if isinstance(thread, InvoluteThread | ConvoluteThread):
        angles.append(Symbol("α_[x]", thread.alpha_x, "deg"))
    if isinstance(s.pair, GloboidPair):
        angles += [Symbol("τ", s.pair.thread.tau, "deg"), Symbol("2ψ", 2 * s.pair.thread.half_arc, "deg")]
    return [*angles, s.wrap, s.phi]


def _given(s: WormSymbols, given: WormTable, words: Words) -> list[Symbol | tuple[str, str]]:
    rows: list[Symbol | tuple[str, str]] = [
        (words("worm.term.type"), words(f"worm.{given.form}")),
        (words("worm.term.hand"), words(f"worm.{given.hand}_hand")),
        s.m,
        s.d1 if given.q is None else s.q,
        s.z1,
        s.z2,
        s.x2 if given.aw is None else s.aw,
    ]
    if given.wrap is not None:
        rows.append(s.wrap)
    rows.append(s.phi)
    if s.speeds:
        rows.append(s.speeds["n1"])
    return [*rows, *s.rack.given]


def _findings(doc: Document, s: WormSymbols) -> Iterator[str]:
    words = doc.words
    symbols = {"u": s.u, "aw": s.aw, "x2": s.x2, "gamma": s.gamma, "eps": s.eps, "eta": s.eta}
    symbols |= {"da1": s.da1, "b1": s.b1, "dam": s.dam2, "b2": s.b2, **s.speeds}
    values = {name: doc.stated(symbol) for name, symbol in symbols.items()}
    values["loss"] = words.short(100 * (1 - s.pair.efficiency), 1)
    for name in ("pair", "sizes", *(["speeds"] if s.speeds else []), "efficiency"):
        yield words(f"worm.note.found_{name}", **values)
    yield locking_verdict(doc, s)
