"""The chapters on a sliding or a spatial cam: its size, and its profile."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from drawgear.layout.annotation.canvas import FIGURE_SIZES
from drawgear.layout.sheet.page import largest_scale
from drawgear.mechanisms.cam.chapters.pressure import binding, hub, limit_of, pressure_section, travel_of
from drawgear.mechanisms.cam.chapters.profile import roller_choice
from drawgear.mechanisms.cam.chapters.symbols import Instant, figure, listed, signed, symbols
from drawgear.mechanisms.cam.geometry.common import ROLLER_OF_RHO
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.drum import Drum
from drawgear.mechanisms.cam.geometry.track import Slide
from drawgear.mechanisms.cam.geometry.track_design import TRACK_ROLLER, TrackDesign
from drawgear.mechanisms.cam.sheets.drum_view import DrumViews, views_size
from drawgear.mechanisms.cam.sheets.track_view import TrackView, strip_bounds
from drawgear.note.document import FIGURE_HEIGHT, FIGURE_WIDTH, Document, Group
from drawgear.note.formula import PI, Expr, Symbol, cos, sin, sqrt, tan


def _parts(design: TrackDesign, of: dict[str, Symbol], at: Instant) -> tuple[Expr, Expr]:
    """p and q: the velocity of B against the cam, across its path and along it."""
    track = design.track
    r0 = of["r0"]
    if isinstance(track, Slide) and design.is_rocker:
        slant = of["psi0"] - at.psi
        return r0 * cos(slant), signed(at.ds, track.guide.sense, r0 * sin(slant))
    if design.given.shape == "cone":
        return r0 + at.s * sin(of["guide_angle"]), at.ds
    if design.given.shape == "hyperboloid":
        return r0 * cos(of["guide_angle"]), at.ds - r0 * sin(of["guide_angle"])
    return r0, at.ds


def sizes_chapter(doc: Document, design: TrackDesign) -> None:
    words = doc.words
    given = design.given
    of = symbols(design, words)
    sliding = given.shape == "sliding"
    doc.chapter(words("cam_note.sizes.title"))
    doc.section(words("cam_note.track.length") if sliding else words("cam_note.track.radius"))
    doc.paragraph(words(f"cam_note.track.{given.shape}"))
    if "guide_angle" in of and not given.guide_angle:
        doc.paragraph(words("cam_note.track.angle", angle=doc.stated(of["guide_angle"])))
    if design.is_rocker:
        rotation = words(f"cam.rotation.{design.rocker_rotation}")
        doc.paragraph(
            words("cam_note.sizes.sense", rotation=rotation), words("cam_note.track.droop", psi0=doc.stated(of["psi0"]))
        )
    doc.paragraph(words("cam_note.track.pressure"), binding(doc, design))
    if design.r0_min is None:
        doc.paragraph(words("cam_note.track.no_size"))
    else:
        _least(doc, design, design.r0_min)
    hub(doc, design)
    size = doc.stated(of["length" if sliding else "r0"])
    reason = "typed" if given.length or given.radius else "adjusted" if design.adjusted else "rounded"
    doc.paragraph(words(f"cam_note.sizes.r0_{reason}", r0=size))
    if sliding:
        doc.formula(words("cam_note.track.reduced"), of["r0"].equals(of["length"] / (2 * PI)))
    pressure_section(doc, design, partial(_parts, design, of))


def _least(doc: Document, design: TrackDesign, r0_min: float) -> None:
    """Worked at the instant where the least cam reaches its limit."""
    words = doc.words
    of = symbols(design, words)
    track = design.track
    least = replace(design, track=replace(track, r0=r0_min))
    phase = max(design.limits, key=lambda kind: least.pressure_angle_max(kind) - design.limits[kind])
    state = least.steepest(phase)
    at = Instant.of(state, design, words)
    slope = tan(limit_of(design, of, phase))
    sign = 1 if at.ds.value > 0 else -1
    speed = abs(at.ds)
    radius = speed / slope
    if isinstance(track, Slide) and design.is_rocker:
        slant = of["psi0"] - at.psi
        radius = speed / signed(slope * cos(slant), -sign * track.guide.sense, sin(slant))
    elif design.given.shape == "cone":
        radius = radius - at.s * sin(of["guide_angle"])
    elif design.given.shape == "hyperboloid":
        radius = speed / signed(slope * cos(of["guide_angle"]), sign, sin(of["guide_angle"]))
    lead = words("cam_note.track.least", instant=listed(doc, at.phi, travel_of(design, at)[0], at.ds))
    if isinstance(track, Slide):
        doc.formula(lead, of["length_min"].equals(2 * PI * radius))
    else:
        doc.formula(lead, of["r0_min"].equals(radius))


def profile_chapter(doc: Document, design: TrackDesign) -> None:
    words = doc.words
    of = symbols(design, words)
    track = design.track
    doc.chapter(words("cam_note.profile.title"))
    doc.section(words("cam_note.profile.curvature"))
    limits = [TRACK_ROLLER * of["r0"]]
    if "rho_min" in of:
        _curvature(doc, design)
        limits.append(ROLLER_OF_RHO * of["rho_min"])
    else:
        doc.paragraph(words("cam_note.profile.pitch"), words("cam_note.track.straight"))
    concave = track.rho_concave if track.groove else math.inf
    roller_choice(doc, design, limits, concave, design.largest_roller, words("cam_note.track.roller"))
    doc.section(words("cam_note.profile.coordinates"))
    _worked_point(doc, design)
    _coordinates(doc, design)
    _figures(doc, design)


def _curvature(doc: Document, design: TrackDesign) -> None:
    words = doc.words
    of = symbols(design, words)
    track = design.track
    at = Instant.of(track.sharpest, design, words)
    p, q = (
        Symbol(name, round(float(part[0]), 12), "mm")
        for name, part in zip("pq", track.velocity(track.sharpest), strict=True)
    )
    bend = p * at.dds
    if isinstance(track, Slide) and design.is_rocker:
        bend = signed(bend, track.guide.sense, q * at.ds**2 / of["arm"])
    elif design.given.shape == "cone":
        bend = bend - (p**2 + 2 * q**2) * sin(of["guide_angle"])
    elif design.given.shape == "hyperboloid":
        bend = bend - at.ds * (at.s - of["stroke"] / 2) * sin(2 * of["guide_angle"]) / 2
    instant = listed(doc, at.phi, travel_of(design, at)[0], at.ds, at.dds)
    doc.formula(
        f"{words('cam_note.profile.pitch')} {words('cam_note.profile.sharpest', instant=instant)}",
        *map(Symbol.equals, (p, q), _parts(design, of, at)),
        of["rho_min"].equals(sqrt((p**2 + q**2) ** 3) / abs(bend)),
    )
    if design.motion.has_shocks:
        doc.paragraph(words("cam_note.profile.corners"))


def _worked_point(doc: Document, design: TrackDesign) -> None:
    words = doc.words
    of = symbols(design, words)
    track = design.track
    position = max(design.motion.parts(design.motion.strokes[0]) // 2 - 1, 1)
    state = design.motion.positions[[position]]
    at = Instant.of(state, design, words)
    pitch = complex(track.pitch(state)[0])
    if isinstance(track, Drum):
        z = Symbol("z", round(pitch.imag, 12), "mm")
        along = at.s - of["stroke"] / 2 if track.skew else at.s
        equations = [z.equals(along * cos(of["guide_angle"]) if track.delta else along)]
        if track.delta:
            spread = z * tan(of["guide_angle"])
            radius = sqrt(of["r0"] ** 2 + spread**2) if track.skew else of["r0"] + spread
            equations.append(Symbol("R", float(track.radius_at(np.array(pitch.imag))), "mm").equals(radius))
        doc.paragraph(words("cam_note.track.axes"))
        doc.formula(words("cam_note.track.centre", position=position, instant=listed(doc, at.phi, at.s)), *equations)
        return
    assert isinstance(track, Slide)
    phi = replace(at.phi, unit="rad", digits=4)
    theta = Symbol("ϑ", float(track.pressure_angle(state)[0]), "deg")
    x = of["r0"] * phi
    y: Expr = at.s
    normal: Expr = theta
    if design.is_rocker:
        slant = of["psi0"] - at.psi
        x = signed(x, track.guide.sense, of["arm"] * (cos(slant) - cos(of["psi0"])))
        y = of["arm"] * (sin(of["psi0"]) - sin(slant))
        normal = signed(theta, -track.guide.sense, slant)
    if track.roller:
        x = x + of["roller"] * sin(normal)
        y = y - of["roller"] * cos(normal)
    point = complex(design.real(track.envelope(state))[0])
    doc.paragraph(words("cam_note.track.plane_axes"))
    doc.formula(
        words("cam_note.track.contact", position=position, instant=listed(doc, phi, travel_of(design, at)[0], theta)),
        Symbol("x", point.real, "mm").equals(x if design.sense > 0 else -x),
        Symbol("y", point.imag, "mm").equals(y),
    )


def _coordinates(doc: Document, design: TrackDesign) -> None:
    words = doc.words
    track = design.track
    states = design.motion.positions
    doc.paragraph(
        words("cam_note.track.walls") if isinstance(track, Drum) else "",
        words("cam_note.profile.outer") if isinstance(track, Slide) and track.groove else "",
        words("cam_note.profile.see", table=doc.next_table, figure=doc.next_figure),
    )
    curves = {"pitch": track.pitch(states)} if track.roller else {}
    curves["profile"] = track.envelope(states, INNER)
    if track.groove:
        curves["outer"] = track.envelope(states, OUTER)
    deg = words("unit.deg")
    head: list[str | Group] = [words("cam_note.number"), f"$ϑ$, {deg}"]
    columns = [np.degrees(track.pressure_angle(states))]
    for name, curve in curves.items():
        if isinstance(track, Drum):
            titles = [f"$α$, {deg}", "$z$"]
            columns += [np.degrees(curve.real / track.r0), curve.imag]
        else:
            titles = ["$x$", "$y$"]
            columns += [design.real(curve).real, curve.imag]
        head.append(Group(words(f"cam_sheet.{name}"), titles))
    rows = ([str(n), *(words.number(column[n]) for column in columns)] for n in range(len(states.phi)))
    doc.table(words("cam_note.profile.table"), head, rows)


def _filling(fits: Callable[[float], bool]) -> float:
    """For a figure that states no scale: nearly as large as fits."""
    scale = largest_scale(fits)
    return max(scale * step for step in np.linspace(1, 2.4, 15).tolist() if step == 1 or fits(scale * step))


def _figures(doc: Document, design: TrackDesign) -> None:
    words = doc.words
    track = design.track

    def strip_fits(scale: float) -> bool:
        bounds = strip_bounds(design, FIGURE_SIZES, scale)
        return bounds.width <= FIGURE_WIDTH and bounds.height <= FIGURE_HEIGHT - 20

    scale = _filling(strip_fits)
    height = strip_bounds(design, FIGURE_SIZES, scale).height + 10
    caption = words("cam_note.track.unrolled") if isinstance(track, Drum) else words("cam_note.profile.caption")
    doc.figure(caption, figure(height, lambda canvas: TrackView(canvas, words, design, scale).draw()))
    if isinstance(track, Drum):
        views = _filling(lambda scale: views_size(design, track, FIGURE_SIZES, scale).width <= FIGURE_WIDTH)
        height = views_size(design, track, FIGURE_SIZES, views).height
        doc.paragraph(words("cam_note.track.see_views", figure=doc.next_figure))
        drawing = figure(height, lambda canvas: DrumViews(canvas, words, design, track, views).draw())
        doc.figure(words("cam_note.track.views"), drawing)
