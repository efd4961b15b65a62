"""The chapter that walks through the mesh sheet, construction by construction."""

import math

from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.sheets.mesh.charts import SLIDING_LIMIT
from drawgear.mechanisms.gears.pose import Pose
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol, cos, degrees


def constructions_chapter(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    doc.chapter(doc.words("pair_note.drawing.title"))
    _mesh(doc, s, sheet)
    _arcs(doc, s, sheet)
    _diagrams(doc, s, sheet)


def _mesh(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    say, (first, second) = doc.wording("pair_note.drawing"), s.gears
    height = f"{doc.words.short(s.h.value * sheet.scale, 1)}\u00a0{doc.words('unit.mm')}"
    coincide = math.isclose(first.r.value, first.rw.value)
    doc.section(say("mesh_title"))
    doc.paragraph(
        say("scale", format=sheet.format, scale=scale_text(sheet.scale, doc.words), height=height),
        say("transverse") if s.helical else "",
        say("order"),
    )
    steps = [
        say("line", n1p=doc.stated(s.n1p), pn2=doc.stated(s.pn2)),
        say("centres", rb1=doc.stated(first.rb), rb2=doc.stated(second.rb), aw=doc.stated(s.aw)),
        say("circles_coincide" if coincide else "circles", alpha_w=doc.stated(s.alpha_w)),
        say("path_cut_short" if s.mesh.cut_short else "path", length=doc.stated(s.g_usable)),
        say("tooth" if s.mesh.pole_is_active else "tooth_off_pole", table=doc.labels["profiles"]),
        say("teeth", tau1=doc.stated(first.tau), tau2=doc.stated(second.tau)),
        say("dimensions"),
    ]
    doc.items(steps, numbered=True)


def _arcs(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    say, mesh = doc.wording("pair_note.drawing"), s.mesh
    doc.section(say("arcs_title"))
    doc.paragraph(say("active"))
    doc.paragraph(say("arcs"))
    pose = Pose(mesh, 0j, 1.0)
    turned = [abs(end - start) for start, end in map(pose.arc_of_action, (0, 1))]
    arc = s.symbol("a_[1]b_[1]", turned[0] * s.pinion.rw.value, "mm")
    doc.formula(say("arc_length"), arc.equals(s.g_usable / cos(s.alpha_w)))
    angles = [Symbol(f"φ_[α{g.n}]", angle, "deg") for g, angle in zip(s.gears, turned, strict=True)]
    doc.formula(
        say("angles"), *(phi.equals(degrees(180) * arc / (PI * g.rw)) for g, phi in zip(s.gears, angles, strict=True))
    )
    approach, recess = (
        doc.quantity(s.symbol("", abs(length) / math.cos(s.alpha_w.value), "mm")) for length in (mesh.start, mesh.end)
    )
    parts = "parts" if mesh.pole_is_active else "recess_only" if mesh.start > 0 else "approach_only"
    detail = sheet.facts.get("detail_scale")
    doc.paragraph(
        say(parts, approach=approach, recess=recess),
        say("detail", letter=doc.words("mesh_sheet.detail_letter"), scale=scale_text(detail, doc.words))
        if detail
        else "",
    )


def _diagrams(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    say, table = doc.wording("pair_note.drawing"), doc.labels["sliding"]
    clipped = min(s.mesh.root_sliding) < -SLIDING_LIMIT
    doc.section(say("diagrams_title"))
    doc.paragraph(say("charts", table=table))
    doc.paragraph(say("circular"), say("clipped", limit=doc.words.short(-SLIDING_LIMIT)) if clipped else "")
    left_out = sheet.facts.get("left_out", ())
    blocks = [say(f"block_{name}") for name in ("table", "rack", "quality_chart") if name not in left_out]
    doc.paragraph(say("blocks", blocks=", ".join(blocks)))
