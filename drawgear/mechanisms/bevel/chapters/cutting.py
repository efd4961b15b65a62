"""The chapter on cutting the gears by a flat and by a flat-topped crown wheel."""

from drawgear.layout.sheet.panels import Panel
from drawgear.mechanisms.bevel.chapters.symbols import BevelSymbols, GearSymbols
from drawgear.mechanisms.bevel.geometry.crown import CrownWheel
from drawgear.mechanisms.gears.spatial_chapters import illustrated
from drawgear.note.document import Document
from drawgear.note.formula import Equation, Symbol, degrees, sin


def cutting_chapter(doc: Document, s: BevelSymbols, view: Panel) -> None:
    words = doc.words
    one = s.gears[0]
    doc.chapter(view.title)
    illustrated(doc, words("bevel.note.cutting", source=doc.cite(words("source.lecture"))), view, 130)
    teeth = Symbol("z_[0]", CrownWheel(one.gear, flat_topped=False).z)
    doc.formula(words("bevel.note.flat"), teeth.equals(one.z / sin(one.delta)))
    rolls = (
        Symbol(f"u_[0{g.n}]", CrownWheel(g.gear, flat_topped=False).roll_ratio).equals(teeth / g.z) for g in s.gears
    )
    doc.formula(words("bevel.note.flat_roll"), *rolls)
    cones, ratios = zip(*map(_flat_topped, s.gears), strict=True)
    doc.formula(words("bevel.note.flat_topped"), *cones)
    doc.formula(words("bevel.note.flat_topped_roll"), *ratios)
    doc.paragraph(words("bevel.note.cutting_compared"))


def _flat_topped(g: GearSymbols) -> tuple[Equation, Equation]:
    """The wheel's cone angle and the ratio of roll."""
    crown = CrownWheel(g.gear, flat_topped=True)
    cone = g.angle("δ", "0", crown.delta)
    ratio = Symbol(f"u′_[0{g.n}]", crown.roll_ratio)
    return cone.equals(degrees(90) - g.theta_f), ratio.equals(sin(cone) / sin(g.delta))
