"""The section on how the cutting sheet is constructed."""

from collections.abc import Mapping

from drawgear.core.markup import plain
from drawgear.geometry.ring import Ring
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.sheets.cutting.rack_view import LINE_POINTS
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text
from drawgear.note.document import Document


def cutting_section(doc: Document, s: PairSymbols, sheets: Mapping[str, Sheet]) -> None:
    words = doc.words
    gear = s.mesh.pair.pinion
    flank = s.pinion.flank
    sheet = sheets["cutting"]
    is_rack = s.wheel.is_rack
    side = "outwards" if gear.x > 0 else "inwards" if gear.x < 0 else "unshifted"
    doc.section(words("shifts.cutting.title"))
    doc.paragraph(
        words(
            "shifts.cutting.sheet_rack" if is_rack else "shifts.cutting.sheet",
            number=doc.sheet_numbers["cutting"],
            figure=doc.labels["quality_chart" if is_rack else "contour"],
            scale=scale_text(sheet.scale, words),
        ),
        words("cutting.note.helical") if gear.beta else "",
        words("shifts.cutting.order"),
    )
    unseen = [name for name in LINE_POINTS if plain(name) in sheet.facts["out_of_view"]]
    hidden = [words("shifts.cutting.out_of_view", point=f"${name}$") for name in unseen]
    verdict = words("shifts.cutting.undercut" if flank.undercut else "shifts.cutting.clean")
    steps = [
        words("shifts.cutting.circles", r=doc.number(s.pinion.r)),
        words(f"shifts.cutting.{side}", shift=figure_text(words, abs(gear.x) * gear.m), m=s.m.name),
        words("shifts.cutting.rack", depth=figure_text(words, gear.rack.hl * gear.m)),
        " ".join([words("shifts.cutting.line", angle=doc.number(s.alpha_t)), *hidden, verdict]),
        words("shifts.cutting.envelope"),
    ]
    doc.items(steps, numbered=True)
    if isinstance(ring := s.mesh.pair.wheel, Ring):
        _shaping(doc, ring)


def _shaping(doc: Document, ring: Ring) -> None:
    words = doc.words
    doc.paragraph(
        words("shifts.cutting.cutter", z=round(ring.cutter.z), ra=figure_text(words, ring.cutter.ra)),
        words("shifts.cutting.shaping", distance=figure_text(words, ring.cutting_distance)),
    )
