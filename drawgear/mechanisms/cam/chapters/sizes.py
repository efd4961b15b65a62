"""The chapter on the main sizes: from the pressure angle, or from convexity under a flat face."""

from dataclasses import replace
from functools import partial

from drawgear.mechanisms.cam.chapters.flat import centre_figure, flat_rocker, flat_slider
from drawgear.mechanisms.cam.chapters.pressure import binding, hub, limit_of, pressure_section
from drawgear.mechanisms.cam.chapters.symbols import Instant, listed, signed, symbols
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.region import Region
from drawgear.mechanisms.cam.geometry.swinging_face import SwingingFace
from drawgear.note.document import Document
from drawgear.note.formula import Expr, Symbol, arccos, cos, sin, sqrt, tan


def sizes_chapter(doc: Document, design: CamDesign) -> None:
    doc.chapter(doc.words("cam_note.sizes.title"))
    doc.section(doc.words("cam_note.sizes.radius"))
    if isinstance(design.disc, SwingingFace):
        flat_rocker(doc, design, design.disc, _sense(doc, design))
    elif design.region is None:
        flat_slider(doc, design)
    else:
        _base_radius(doc, design, design.region)
        pressure_section(doc, design, partial(normal, design, symbols(design, doc.words)))


def normal(design: CamDesign, of: dict[str, Symbol], at: Instant) -> tuple[Expr, Expr]:
    """The components of the normal at the contact: along the path of B, and across it. Their ratio is tan ϑ."""
    if not design.is_rocker:
        return of["s0"] + at.s, at.ds - of["offset"]
    a = of["pivot_distance"]
    angle = of["psi0"] + at.psi
    return a * sin(angle), of["arm"] * signed(1, -design.disc.guide.sense, at.dpsi) - a * cos(angle)


def _base_radius(doc: Document, design: CamDesign, region: Region) -> None:
    words = doc.words
    given = design.given
    of = symbols(design, doc.words)
    doc.paragraph(words("cam_note.sizes.angle"), binding(doc, design))
    doc.paragraph(
        _sense(doc, design) if design.is_rocker else "",
        words("cam_note.sizes.diagram", figure=doc.next_figure),
        words("cam_note.sizes.no_region" if design.least_centre is None else "cam_note.sizes.region"),
    )
    centre_figure(doc, design)
    if design.least_centre is not None and design.is_rocker:
        _least_rocker(doc, design, design.least_centre)
    elif design.least_centre is not None:
        _least_sliding(doc, design, region, design.least_centre)

    r0 = of["r0"]
    lateral = of["pivot_distance" if design.is_rocker else "offset"]
    hub(doc, design)
    sentences = []
    if given.base_radius and design.disc.roller:
        lead = words("cam_note.sizes.on_base") if given.roller else words("cam_note.sizes.on_base_chosen")
        doc.formula(lead, r0.equals(of["base_radius"] + of["roller"]))
    else:
        sentences.append(words(f"cam_note.sizes.r0_{_reason(design)}", r0=doc.stated(r0)))
    chosen = not given.pivot_distance if design.is_rocker else given.offset == "auto"
    if chosen and design.adjusted:
        sentences.append(words("cam_note.sizes.lateral_adjusted", size=doc.stated(lateral)))
    elif chosen:
        sentences.append(words("cam_note.sizes.lateral", size=doc.stated(lateral)))
    doc.paragraph(*sentences)
    if design.is_rocker:
        angle = arccos((lateral**2 + of["arm"] ** 2 - r0**2) / (2 * lateral * of["arm"]))
        doc.formula(words("cam_note.sizes.psi0"), of["psi0"].equals(angle))
    else:
        doc.formula(words("cam_note.sizes.s0"), of["s0"].equals(sqrt(r0**2 - lateral**2)))


def _reason(design: CamDesign) -> str:
    """Why r0 is what it is."""
    if design.given.r0 or design.given.base_radius:
        return "typed"
    if design.adjusted:
        return "adjusted"
    return "for_roller" if design.disc.r0 >= (design.r0_min or 0) + 1 else "rounded"


def _sense(doc: Document, design: CamDesign) -> str:
    words = doc.words
    given = design.given
    stated = words("cam_note.sizes.sense", rotation=words(f"cam.rotation.{design.rocker_rotation}"))
    if given.rocker_rotation:
        return stated
    if design.disc.flat:
        return f"{stated} {words('cam_note.swinging.sense_chosen')}"
    return f"{stated} {words('cam_note.sizes.sense_chosen')}"


def _least_sliding(doc: Document, design: CamDesign, region: Region, least: complex) -> None:
    words = doc.words
    of = symbols(design, doc.words)
    count = len(region.states.s)
    depths = region.depths(least)
    touching = [side for side in region.tangents(least) if depths[side] < 1e-6]
    instants = [Instant.of(region.states[[side % count]], design, words) for side in touching]
    e = of["offset"]
    limits = [limit_of(design, of, region.states.phase[side % count]) for side in touching]
    slope = tan(limits[0])
    if design.given.offset == "auto" or e.value:
        doc.paragraph(words("cam_note.sizes.offset_sign"))
    if design.given.offset == "auto":
        e = Symbol("e^[*]", round(-least.real, 9) + 0.0, "mm")
        _best_offset(doc, e, instants, limits)
    at = instants[0]
    height = (abs(at.ds - e) if e.value else at.ds if at.ds.value > 0 else -at.ds) / slope - at.s
    doc.formula(
        words("cam_note.sizes.tangent", instant=listed(doc, at.phi, at.s, at.ds)),
        of["r0_min"].equals(sqrt(e**2 + height**2) if e.value else height),
    )


def _best_offset(doc: Document, e: Symbol, instants: list[Instant], limits: list[Symbol]) -> None:
    """The region's nearest point is where two limit lines cross, or the foot of the perpendicular on one."""
    limit = limits[0]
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
    value = (ds1 + ds2 - (s1 - s2) * tan(limit)) / 2
    if limits[1] != limit:
        first, second = map(tan, limits)
        value = (ds1 * second + ds2 * first - (s1 - s2) * first * second) / (first + second)
    doc.formula(lead, e.equals(value))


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
