"""The sizes of a cam under a flat face, sliding or swinging: from the convexity of its profile."""

from drawgear.mechanisms.cam.chapters.pressure import hub
from drawgear.mechanisms.cam.chapters.symbols import SPEED, Instant, figure, listed, signed, symbols
from drawgear.mechanisms.cam.geometry.design import FACE_MARGIN, FLAT_MARGIN, CamDesign
from drawgear.mechanisms.cam.geometry.swinging_face import SwingingFace
from drawgear.mechanisms.cam.sheets.centre import centre_diagram
from drawgear.mechanisms.cam.sheets.charts import convexity_chart, curvature_chart
from drawgear.note.document import Document
from drawgear.note.formula import Expr, Symbol, arcsin, ceil, cos, maximum, sin


def centre_figure(doc: Document, design: CamDesign) -> None:
    drawing = figure(135, lambda canvas: centre_diagram(canvas, design, doc.words))
    doc.figure(doc.words("cam_note.sizes.caption"), drawing)


def flat_slider(doc: Document, design: CamDesign) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    at = Instant.of(design.disc.sharpest, design, words)
    instant = listed(doc, at.phi, at.s, at.dds)
    r0 = doc.stated(of["r0"])
    doc.paragraph(words("cam_note.flat.intro"), words("cam_note.flat.diagram", figure=doc.next_figure))
    centre_figure(doc, design)
    if not design.r0_min:
        doc.paragraph(words("cam_note.flat.any", instant=instant))
    elif design.second and design.second.rho_min < design.disc.rho_min - 1e-9:
        other = Instant.of(design.second.sharpest, design, words)
        lead = words("cam_note.flat.least_second", instant=listed(doc, other.phi, other.s, other.dds))
        doc.formula(lead, of["r0_min"].equals(-(other.s + other.dds)))
    else:
        doc.formula(words("cam_note.flat.least", instant=instant), of["r0_min"].equals(-(at.s + at.dds)))
    hub(doc, design)
    if design.given.r0 or design.given.base_radius:
        doc.paragraph(words("cam_note.sizes.r0_typed", r0=r0))
    elif design.adjusted:
        doc.paragraph(words("cam_note.sizes.r0_for_shaft", r0=r0))
    else:
        doc.paragraph(words("cam_note.flat.r0", margin=words.short(FLAT_MARGIN), r0=r0))
    doc.formula(words("cam_note.flat.rho"), of["rho_min"].equals(of["r0"] + at.s + at.dds))
    _curvature_figure(doc, design)
    _plate(doc, design)


def _curvature_figure(doc: Document, design: CamDesign) -> None:
    words = doc.words
    doc.paragraph(words("cam_note.flat.see", figure=doc.next_figure))
    doc.figure(words("cam_sheet.curvature"), figure(80, lambda canvas: curvature_chart(canvas, design, words)))


def reach(design: CamDesign, of: dict[str, Symbol], at: Instant) -> Expr:
    """From a flat rocker's pivot to its contact."""
    return of["pivot_distance"] * cos(of["psi0"] + at.psi) / signed(1, -design.disc.guide.sense, at.dpsi)


def flat_rocker(doc: Document, design: CamDesign, disc: SwingingFace, sense: str) -> None:
    words = doc.words
    given = design.given
    of = symbols(design, words)
    a = of["pivot_distance"]
    r0 = doc.stated(of["r0"])
    doc.paragraph(words("cam_note.swinging.intro"), sense)
    hub(doc, design)
    if given.pivot_distance:
        distance = words("cam_note.sizes.r0_typed", r0=doc.stated(a))
    else:
        distance = words("cam_note.swinging.distance", a=doc.stated(a))
    least = words("cam_note.swinging.never")
    if "r0_min" in of:
        least = words("cam_note.swinging.least", least=doc.stated(of["r0_min"]))
    if given.r0 or given.base_radius:
        adopted = words("cam_note.sizes.r0_typed", r0=r0)
    elif disc.rho_min >= FLAT_MARGIN - 0.05:
        adopted = words("cam_note.swinging.r0", margin=words.short(FLAT_MARGIN), r0=r0)
    else:
        adopted = words("cam_note.swinging.roundest", r0=r0)
    doc.paragraph(distance, words("cam_note.swinging.see", figure=doc.next_figure), least, adopted)
    doc.figure(words("cam_sheet.centre"), figure(90, lambda canvas: convexity_chart(canvas, design, words)))
    doc.formula(words("cam_note.sizes.psi0"), of["psi0"].equals(arcsin(of["r0"] / a)))
    at = Instant.of(disc.sharpest, design, words)
    rate = Symbol("w", float(disc.rate(disc.sharpest)[0]), digits=4)
    gamma = of["psi0"] + at.psi
    doc.formula(
        words("cam_note.swinging.rho", instant=listed(doc, at.phi, at.psi, at.dpsi, at.ddpsi)),
        rate.equals(signed(1, -disc.guide.sense, at.dpsi)),
        of["rho_min"].equals(a / rate**2 * ((2 * rate - 1) * sin(gamma) + at.ddpsi * cos(gamma) / rate)),
    )
    _curvature_figure(doc, design)
    _swinging_face(doc, design, disc)


def _swinging_face(doc: Document, design: CamDesign, disc: SwingingFace) -> None:
    words = doc.words
    of = symbols(design, words)
    turn = design.motion.turn
    lengths = disc.reach(turn)
    near, far = (Instant.of(turn[[int(index)]], design, words) for index in (lengths.argmin(), lengths.argmax()))
    nearest = Symbol("L_[min]", design.face[0], "mm")
    farthest = Symbol("L_[max]", design.face[1], "mm")
    doc.section(words("cam_note.swinging.face"))
    doc.formula(
        words("cam_note.swinging.reach", near=doc.stated(near.phi), far=doc.stated(far.phi)),
        nearest.equals(reach(design, of, near)),
        farthest.equals(reach(design, of, far)),
        of["face_width"].equals(farthest - nearest),
    )
    if not design.given.arm:
        doc.formula(words("cam_note.swinging.arm"), of["arm"].equals(ceil(farthest + FACE_MARGIN)))


def _plate(doc: Document, design: CamDesign) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    speeds = design.motion.turn.ds
    least = Symbol("s′_[min]", speeds.min(), SPEED)
    most = Symbol("s′_[max]", speeds.max(), SPEED)
    e = of["offset"]
    doc.section(words("cam_note.flat.face"))
    doc.formula(words("cam_note.flat.width"), of["face_width"].equals(most - least))
    if e.value:
        centred = words("cam_note.flat.centred") if design.given.offset == "auto" else ""
        doc.paragraph(words("cam_note.flat.offset", e=doc.stated(e)), centred)
    reach = maximum(most - e, e - least) if e.value else maximum(most, -least)
    diameter = ceil(2 * reach + 2 * FACE_MARGIN)
    doc.formula(words("cam_note.flat.diameter"), of["face_diameter"].equals(diameter))
