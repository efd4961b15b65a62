"""The chapter on the main sizes: from the pressure angle, or from convexity under a flat face."""

from dataclasses import replace

from drawgear.mechanisms.cam.chapters.symbols import SPEED, Instant, figure, listed, signed, symbols
from drawgear.mechanisms.cam.geometry.design import FACE_MARGIN, FLAT_MARGIN, CamDesign
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE
from drawgear.mechanisms.cam.geometry.region import Region
from drawgear.mechanisms.cam.sheets.centre import centre_diagram
from drawgear.mechanisms.cam.sheets.charts import pressure_chart
from drawgear.mechanisms.cam.sheets.parameters import PHASES
from drawgear.note.document import Document
from drawgear.note.formula import Expr, Symbol, arccos, arctan, ceil, cos, maximum, sin, sqrt, tan


def sizes_chapter(doc: Document, design: CamDesign) -> None:
    doc.chapter(doc.words("cam_note.sizes.title"))
    doc.section(doc.words("cam_note.sizes.radius"))
    if design.region is None:
        _convexity(doc, design)
        _face(doc, design)
    else:
        _base_radius(doc, design, design.region)
        _pressure_angle(doc, design, design.region)


def normal(design: CamDesign, of: dict[str, Symbol], at: Instant) -> tuple[Expr, Expr]:
    """The components of the normal at the contact: along the path of B, and across it. Their ratio is tan θ."""
    if not design.is_rocker:
        return of["s0"] + at.s, at.ds - of["offset"]
    a = of["pivot_distance"]
    angle = of["psi0"] + at.psi
    return a * sin(angle), of["arm"] * signed(1, -design.disc.guide.sense, at.dpsi) - a * cos(angle)


def _centre_figure(doc: Document, design: CamDesign) -> None:
    drawing = figure(135, lambda canvas: centre_diagram(canvas, design, doc.words, with_factor=False))
    doc.figure(doc.words("cam_note.sizes.caption"), drawing)


def _base_radius(doc: Document, design: CamDesign, region: Region) -> None:
    words = doc.words
    given = design.given
    of = symbols(design, doc.words)
    binds = words(f"cam_note.sizes.binds_{given.closure}", limit=doc.stated(of["limit"]))
    doc.paragraph(words("cam_note.sizes.angle"), binds)
    doc.paragraph(
        _sense(doc, design) if design.is_rocker else "",
        words("cam_note.sizes.diagram", figure=doc.next_figure),
        words("cam_note.sizes.no_region" if design.least_centre is None else "cam_note.sizes.region"),
    )
    _centre_figure(doc, design)
    if design.least_centre is not None and design.is_rocker:
        _least_rocker(doc, design, design.least_centre)
    elif design.least_centre is not None:
        _least_sliding(doc, design, region, design.least_centre)

    r0 = of["r0"]
    lateral = of["pivot_distance" if design.is_rocker else "offset"]
    if given.r0:
        reason = "typed"
    elif r0.value >= (design.r0_min or 0) + 1:
        reason = "for_roller"
    else:
        reason = "rounded"
    chosen = not given.pivot_distance if design.is_rocker else given.offset == "auto"
    doc.paragraph(
        words(f"cam_note.sizes.r0_{reason}", r0=doc.stated(r0)),
        words("cam_note.sizes.lateral", size=doc.stated(lateral)) if chosen else "",
    )
    if design.is_rocker:
        angle = arccos((lateral**2 + of["arm"] ** 2 - r0**2) / (2 * lateral * of["arm"]))
        doc.formula(words("cam_note.sizes.psi0"), of["psi0"].equals(angle))
    else:
        doc.formula(words("cam_note.sizes.s0"), of["s0"].equals(sqrt(r0**2 - lateral**2)))


def _sense(doc: Document, design: CamDesign) -> str:
    words = doc.words
    given = design.given
    stated = words("cam_note.sizes.sense", rotation=words(f"cam.rotation.{design.rocker_rotation}"))
    if given.rocker_rotation:
        return stated
    return f"{stated} {words('cam_note.sizes.sense_chosen')}"


def _least_sliding(doc: Document, design: CamDesign, region: Region, least: complex) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    count = len(region.states.s)
    depths = region.depths(least)
    touching = [side for side in region.tangents(least) if depths[side] < 1e-6]
    instants = [Instant.of(region.states[[side % count]], design, words) for side in touching]
    e = of["offset"]
    slope = tan(of["limit"])
    if design.given.offset == "auto" or e.value:
        doc.paragraph(words("cam_note.sizes.offset_sign"))
    if design.given.offset == "auto":
        e = Symbol("e^[*]", round(-least.real, 9) + 0.0, "mm")
        _best_offset(doc, e, instants, of["limit"])
    at = instants[0]
    height = (abs(at.ds - e) if e.value else at.ds if at.ds.value > 0 else -at.ds) / slope - at.s
    doc.formula(
        words("cam_note.sizes.tangent", instant=listed(doc, at.phi, at.s, at.ds)),
        of["r0_min"].equals(sqrt(e**2 + height**2) if e.value else height),
    )


def _best_offset(doc: Document, e: Symbol, instants: list[Instant], limit: Symbol) -> None:
    """The region's nearest point is where two limit lines cross, or the foot of the perpendicular on one."""
    if len(instants) == 1:
        (at,) = instants
        value = signed(at.ds, -1 if at.ds.value > 0 else 1, at.s * tan(limit)) * cos(limit) ** 2
        doc.formula(doc.words("cam_note.sizes.foot", instant=listed(doc, at.s, at.ds)), e.equals(value))
        return
    (s1, ds1), (s2, ds2) = (
        [replace(each, name=f"{each.name}_[{number}]") for each in (at.s, at.ds)]
        for number, at in enumerate(instants, 1)
    )
    lead = doc.words("cam_note.sizes.crossing", first=listed(doc, s1, ds1), second=listed(doc, s2, ds2))
    doc.formula(lead, e.equals((ds1 + ds2 - (s1 - s2) * tan(limit)) / 2))


def _least_rocker(doc: Document, design: CamDesign, least: complex) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    disc = replace(design.disc, centre=least)
    typed = bool(design.given.pivot_distance)
    a = of["pivot_distance"] if typed else Symbol("a^[*]", abs(disc.pivot), "mm")
    psi0 = Symbol("ψ_[0]^[*]", disc.psi0, "deg")
    arm = of["arm"]
    doc.formula(
        words(f"cam_note.sizes.{'given' if typed else 'best'}_pivot", a=doc.stated(a), psi0=doc.stated(psi0)),
        of["r0_min"].equals(sqrt(a**2 + arm**2 - 2 * a * arm * cos(psi0))),
    )


def _pressure_angle(doc: Document, design: CamDesign, region: Region) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    doc.section(words("cam_note.sizes.pressure"))
    for phase in (RISE, FALL):
        at = Instant.of(design.steepest(phase), design, words)
        name = PHASES[phase]
        along, across = normal(design, of, at)
        instant = listed(doc, at.phi, *((at.psi, at.dpsi) if design.is_rocker else (at.s, at.ds)))
        doc.formula(
            words(f"cam_note.sizes.steepest_{name}", instant=instant),
            of[f"theta_{name}"].equals(arctan(abs(across) / along)),
        )
    steep = not design.disc.groove and design.pressure_angle_max(FALL) > region.limit + 1e-9
    steep_fall = words("cam_note.sizes.steep_fall") if steep else ""
    doc.paragraph(words("cam_note.sizes.see_pressure", figure=doc.next_figure), steep_fall)
    doc.figure(words("cam_sheet.pressure"), figure(80, lambda canvas: pressure_chart(canvas, design, words)))


def _convexity(doc: Document, design: CamDesign) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    at = Instant.of(design.disc.sharpest, design, words)
    instant = listed(doc, at.phi, at.s, at.dds)
    r0 = doc.stated(of["r0"])
    doc.paragraph(words("cam_note.flat.intro"), words("cam_note.flat.diagram", figure=doc.next_figure))
    _centre_figure(doc, design)
    if design.r0_min:
        doc.formula(words("cam_note.flat.least", instant=instant), of["r0_min"].equals(-(at.s + at.dds)))
    else:
        doc.paragraph(words("cam_note.flat.any", instant=instant))
    if design.given.r0:
        doc.paragraph(words("cam_note.sizes.r0_typed", r0=r0))
    else:
        doc.paragraph(words("cam_note.flat.r0", margin=words.short(FLAT_MARGIN), r0=r0))
    doc.formula(words("cam_note.flat.rho"), of["rho_min"].equals(of["r0"] + at.s + at.dds))
    doc.paragraph(words("cam_note.flat.see", figure=doc.next_figure))
    doc.figure(words("cam_sheet.curvature"), figure(80, lambda canvas: pressure_chart(canvas, design, words)))


def _face(doc: Document, design: CamDesign) -> None:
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
