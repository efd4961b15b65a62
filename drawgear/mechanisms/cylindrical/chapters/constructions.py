"""The chapter that walks through the mesh sheet, construction by construction."""

import math
from dataclasses import replace

from drawgear.geometry.gear import EXTERNAL, INTERNAL, STRAIGHT
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols
from drawgear.mechanisms.cylindrical.sheets.mesh.charts import SLIDING_LIMIT
from drawgear.mechanisms.cylindrical.sheets.mesh.flank_diagrams import FlankDiagrams
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import Scene
from drawgear.note.document import Document
from drawgear.note.formula import PI, Symbol, cos, degrees


def constructions_chapter(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    doc.chapter(doc.words("pair_note.drawing.title"))
    _mesh(doc, s, sheet)
    _arcs(doc, s, sheet)
    _diagrams(doc, s, sheet)


def _mesh(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    say = doc.wording("pair_note.drawing")
    mesh = s.mesh
    height = f"{doc.words.short(s.h.value * sheet.scale, 1)}\u00a0{doc.words('unit.mm')}"
    doc.section(say("mesh_title"))
    doc.paragraph(
        say("scale", format=sheet.format, scale=scale_text(sheet.scale, doc.words), height=height),
        say("transverse") if s.helical else "",
        say("order"),
    )
    steps = _rack_frame(doc, s) if mesh.pair.sign == STRAIGHT else _wheel_frame(doc, s)
    length = doc.stated(s.g_usable)
    if mesh.cut_short:
        steps.append(say("path_cut_short", length=length))
    elif mesh.pair.sign == STRAIGHT:
        steps.append(say("path_rack", length=length))
    else:
        steps.append(say("path", length=length))
    table = doc.labels["profiles"]
    steps.append(say("tooth", table=table) if mesh.pole_is_active else say("tooth_off_pole", table=table))
    tau1 = doc.stated(s.pinion.tau)
    if mesh.pair.sign == STRAIGHT:
        steps.append(say("teeth_rack", tau1=tau1, p=doc.stated(s.p)))
    else:
        steps.append(say("teeth", tau1=tau1, tau2=doc.stated(s.wheel.tau)))
    turning = {EXTERNAL: say("turning"), INTERNAL: say("turning_ring"), STRAIGHT: say("turning_rack")}
    doc.items([*steps, turning[mesh.pair.sign], say("dimensions")], numbered=True)


def _wheel_frame(doc: Document, s: PairSymbols) -> list[str]:
    """The centres, the circles and the line of action of two wheels."""
    say = doc.wording("pair_note.drawing")
    pinion, wheel = s.gears
    distances = {"aw": doc.stated(s.aw), "rw1": doc.stated(pinion.rw), "rw2": doc.stated(wheel.rw)}
    line = {"alpha_w": doc.stated(s.alpha_w), "n1p": doc.stated(s.n1p), "pn2": doc.stated(s.pn2)}
    circles = say("all_circles_coincide") if math.isclose(pinion.r.value, pinion.rw.value) else say("all_circles")
    if s.mesh.pair.sign == INTERNAL:
        return [say("centre_line_ring", **distances), f"{circles} {say('ring_circles')}", say("action_ring", **line)]
    return [say("centre_line", **distances), circles, say("action", **line)]


def _rack_frame(doc: Document, s: PairSymbols) -> list[str]:
    say = doc.wording("pair_note.drawing")
    return [
        say("centre_line_rack", r1=doc.stated(s.pinion.r), aw=doc.stated(s.aw)),
        say("circles_rack"),
        say("action_rack", alpha_w=doc.stated(s.alpha_w), n1p=doc.stated(s.n1p)),
    ]


def _arcs(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    say = doc.wording("pair_note.drawing")
    mesh = s.mesh
    with_rack = mesh.pair.sign == STRAIGHT
    doc.section(say("arcs_title"))
    doc.paragraph(say("active_rack") if with_rack else say("active"))
    doc.paragraph(say("arcs_rack") if with_rack else say("arcs"), say("far_tangents"))

    pinion = Scene(mesh, 0j, 1.0).members[0]
    arc = s.symbol("a_[1]b_[1]", pinion.rolled(mesh.start) - pinion.rolled(mesh.end), "mm")
    doc.formula(say("arc_length_rack") if with_rack else say("arc_length"), arc.equals(s.g_usable / cos(s.alpha_w)))
    angles = [
        Symbol(f"φ_[α{gear.n}]", arc.value / gear.rw.value, "deg").equals(degrees(180) * arc / (PI * gear.rw))
        for gear in (s.gears[:1] if with_rack else s.gears)
    ]
    doc.formula(say("angle_rack") if with_rack else say("angles"), *angles)

    if mesh.pole_is_active:
        approach = round(float(pinion.rolled(mesh.start)), arc.digits)
        recess = round(arc.value, arc.digits) - approach  # so that the printed parts add up to the printed arc
        parts = say(
            "parts",
            approach=doc.quantity(replace(arc, value=approach)),
            recess=doc.quantity(replace(arc, value=recess)),
        )
        doc.paragraph(parts, say("sides"))
    else:
        doc.paragraph(say("recess_only") if mesh.start > 0 else say("approach_only"))
    if detail := sheet.facts.get("detail_scale"):
        letter = doc.words("mesh_sheet.detail_letter")
        doc.paragraph(say("detail", letter=letter, scale=scale_text(detail, doc.words)))


def _diagrams(doc: Document, s: PairSymbols, sheet: Sheet) -> None:
    say = doc.wording("pair_note.drawing")
    words = doc.words
    mesh = s.mesh
    doc.section(say("diagrams_title"))
    doc.paragraph(
        say("charts", table=doc.labels["sliding"]),
        say("strip", pb=doc.stated(s.pb)),
        say("strip_helical") if s.helical else "",
    )

    diagrams = FlankDiagrams.of(Scene(mesh, 0j, sheet.scale))
    doc.paragraph(
        say("circular", factor=words.short(diagrams.factor, 8)),
        say("signs_folded") if diagrams.folded else say("signs"),
        say("clipped", limit=words.short(-SLIDING_LIMIT)) if min(mesh.root_sliding) < -SLIDING_LIMIT else "",
    )
    member, at = diagrams.traced()
    value = float(mesh.pair.lambda2(at) if member.index else mesh.pair.lambda1(at))
    length = min(abs(value), SLIDING_LIMIT) / diagrams.factor
    doc.paragraph(
        say("traced", at=doc.stated(s.symbol("l", at, "mm")), value=doc.stated(Symbol(f"λ_[{member.number}]", value))),
        say("carried_rack") if member.is_rack else say("carried", centre=f"$O_[{member.number}]$"),
        say("ordinate", length=f"{words.short(length, 1)}\u00a0{words('unit.mm')}"),
    )

    left_out = sheet.facts.get("left_out", ())
    blocks = [say(f"block_{name}") for name in ("table", "rack", "quality_chart") if name not in left_out]
    doc.paragraph(say("blocks", blocks=", ".join(blocks)))
