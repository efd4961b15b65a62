"""Cams with more than one contact or profile: two discs, the diametral cam and the conoid."""

import numpy as np

from drawgear.mechanisms.cam.chapters.symbols import figure, symbols
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.disc import Disc
from drawgear.mechanisms.cam.sheets.conoid import conoid_view
from drawgear.note.document import Document
from drawgear.note.formula import arctan


def second_contact(doc: Document, design: CamDesign, second: Disc) -> None:
    words = doc.words
    of = symbols(design, words)
    source = doc.cite(words("source.lecture"))
    two_discs = design.given.closure == "two-disc"
    if two_discs:
        doc.section(words("cam_note.second.title"))
        doc.paragraph(words("cam_note.second.intro", source=source))
    else:
        doc.section(words("cam_note.diametral.title"))
        doc.paragraph(words("cam_note.diametral.intro", source=source))
    if design.is_rocker:
        doc.formula(words("cam_note.second.arms"), of["span"].equals(2 * of["psi0"] + of["swing"]))
    else:
        lowest = of["s0"] if design.offset and not second.flat else of["r0"]
        doc.formula(words("cam_note.second.distance"), of["span"].equals(2 * lowest + of["stroke"]))
    if not two_discs:
        return
    doc.paragraph(words("cam_note.second.see", rho=doc.stated(of["rho_second"]), table=doc.next_table))
    states = second.motion.positions
    points = design.real(second.envelope(states) * design.second_turn)
    columns = (states.s, points.real, points.imag, np.abs(points))
    rows = ([str(n), *(words.number(column[n]) for column in columns)] for n in range(len(points)))
    doc.table(words("cam_note.second.table"), [words("cam_note.number"), "$h$ − $s$", "$x$", "$y$", "$R$"], rows)


def conoid(doc: Document, design: CamDesign) -> None:
    words = doc.words
    of = symbols(design, words)
    sections = design.sections
    doc.section(words("cam_note.conoid.title"))
    doc.paragraph(
        words("cam_note.conoid.intro", source=doc.cite(words("source.lecture")), figure=doc.next_figure),
        words("cam_note.conoid.roller") if design.disc.roller else "",
        "" if design.given.end_stroke else words("cam_note.conoid.end", stroke=doc.stated(of["end_stroke"])),
        "" if design.given.length else words("cam_note.conoid.length", length=doc.stated(of["length"])),
    )
    doc.figure(words("cam_sheet.conoid"), figure(110, lambda canvas: conoid_view(canvas, design, words)))
    slope = arctan((of["stroke"] - of["end_stroke"]) / of["length"])
    doc.formula(words("cam_note.conoid.slope"), of["axial_angle"].equals(slope))
    doc.paragraph(words("cam_note.conoid.see", table=doc.next_table))
    radii = np.abs([section.envelope(section.motion.positions) for section in sections]).T
    rows = [
        ["$z$", *map(words.number, np.linspace(0, design.length, len(sections)))],
        ["$h$", *(words.number(section.motion.h) for section in sections)],
        *([f"$R_[{number}]$", *map(words.number, row)] for number, row in enumerate(radii)),
    ]
    head = [words("cam_note.conoid.section"), *(str(number) for number in range(1, len(sections) + 1))]
    doc.table(words("cam_note.conoid.table"), head, rows)
