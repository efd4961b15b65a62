"""A cam's figures as they are written out: the sections of results.json, and the tables of coordinates."""

import math
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.mechanisms.base import Rows
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.drum import Drum
from drawgear.mechanisms.cam.geometry.holding import Fluid, Spring
from drawgear.mechanisms.cam.geometry.motion import FALL, RISE
from drawgear.mechanisms.cam.geometry.track import Slide
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign

Sections = dict[str, dict[str, Any]]
_STEMS = {INNER: "profile", OUTER: "groove"}


def disc_results(design: CamDesign) -> Sections:
    disc = design.disc
    sizes = {
        "offset": design.offset,
        "r0_min": design.r0_min,
        "r0": disc.r0,
        "base_radius": design.base_radius,
        "r_max": disc.r_max,
        "roller": disc.roller,
    }
    sections = {"cam": _cam(design, sizes, disc.rho_min)}
    if design.is_rocker:
        pivot = complex(design.real(disc.pivot))
        sections["rocker"] = {
            "arm": design.arm,
            "pivot_distance": disc.pivot_distance,
            "pivot": [pivot.real, pivot.imag],
            "psi0": math.degrees(disc.psi0),
            "rotation": design.rocker_rotation,
        }
    if disc.flat and design.is_rocker:
        sections["face"] = {"width": design.face_width, "nearest": design.face[0], "farthest": design.face[1]}
    elif disc.flat:
        sections["face"] = {"width": design.face_width, "diameter": design.face_diameter}
    if design.second:
        span = {"arm_angle": math.degrees(design.span)} if design.is_rocker else {"distance": design.span}
        sections["second"] = span | {"rho_min": design.second.rho_min}
    if design.sections:
        sections["conoid"] = {
            "length": design.length,
            "end_stroke": design.end_stroke,
            "sections": len(design.sections),
            "axial_angle": math.degrees(design.axial_angle),
        }
    return sections | _holding(design)


def track_results(design: TrackDesign) -> Sections:
    track = design.track
    sizes: dict[str, Any]
    if isinstance(track, Drum):
        sizes = {"radius_min": design.r0_min, "radius": track.r0, "guide_angle": math.degrees(track.delta)}
    else:
        sizes = {"length_min": design.r0_min and math.tau * design.r0_min, "length": round(track.length, 9)}
    rho_min = track.rho_min if math.isfinite(track.rho_min) else None
    sections = {"cam": _cam(design, sizes | {"roller": track.roller}, rho_min)}
    if isinstance(track, Slide) and design.is_rocker:
        pivot = complex(design.real(track.pivot))
        sections["rocker"] = {
            "arm": design.arm,
            "pivot": [pivot.real, pivot.imag],
            "psi0": math.degrees(track.droop),
            "rotation": design.rocker_rotation,
        }
    return sections | _holding(design)


def _cam(design: Design, sizes: dict[str, Any], rho_min: float | None) -> dict[str, Any]:
    given = design.given

    def typed(name: str) -> Any:
        values = given.listed(name) or given.listed("law")
        return values[0] if len(values) == 1 else list(values)

    figures = {
        "follower": given.follower,
        **{name: typed(name) for name in ("stroke", "rise", "dwell", "fall", "law", "fall_law")},
        "rotation": given.rotation,
        "closure": given.closure,
        "shape": given.shape,
        **sizes,
        "pressure_angle_max": math.degrees(design.pressure_angle_max()),
        "pressure_angle_rise": math.degrees(design.pressure_angle_max(RISE)),
        "pressure_angle_fall": math.degrees(design.pressure_angle_max(FALL)),
        "rho_min": rho_min,
    }
    if given.n:
        figures |= {"n": given.n, "v_max": design.v_max, "a_max": design.a_max}
    return figures


def _holding(design: Design) -> Sections:
    holding = design.holding
    figures = {}
    if holding:
        figures = {name: getattr(holding, name) for name in ("omega", "inertia_max", "force_min")}
    if isinstance(holding, Spring):
        figures |= {name: getattr(holding, name) for name in ("force_max", "stiffness", "preload")}
    if isinstance(holding, Fluid):
        figures |= {"pressure": holding.pressure, "piston": holding.piston}
    if design.n_max:
        figures["n_max"] = design.n_max
    return {design.given.closure: figures} if figures else {}


def disc_tables(design: CamDesign) -> dict[str, Rows]:
    tables = {stem: _rows(**_polar(wall)) for stem, wall in design.walls.items()}
    states = design.motion.at(np.radians(np.arange(360.0)))
    pitch = design.real(design.disc.pitch(states))
    return tables | {"motion": _motion(design, pitch_x=pitch.real, pitch_y=pitch.imag)}


def track_tables(design: TrackDesign) -> dict[str, Rows]:
    """A drum's axes are right-handed, with z the way the follower rises and y through it."""
    track = design.track
    pitch = track.pitch(design.motion.at(np.radians(np.arange(360.0))))
    if not isinstance(track, Drum):
        tables = {stem: _rows(x=body.real, y=body.imag) for stem, body in design.bodies.items()}
        return tables | {"motion": _motion(design, pitch_x=design.real(pitch).real, pitch_y=pitch.imag)}

    def across(strip: Points) -> Points:
        return -design.real(track.wrapped(strip)).conj()

    tables = {_STEMS[side]: _rows(**_polar(across(wall)), z=wall.imag) for side, wall in design.walls.items()}
    place = across(pitch)
    return tables | {"motion": _motion(design, pitch_x=place.real, pitch_y=place.imag, pitch_z=pitch.imag)}


def _polar(points: Points) -> dict[str, Floats]:
    return {"x": points.real, "y": points.imag, "radius": np.abs(points), "angle": np.angle(points, deg=True) % 360}


def _motion(design: Design, **pitch: Floats) -> Rows:
    degrees = np.arange(360.0)
    states = design.motion.at(np.radians(degrees))
    angle = np.degrees(design.pressure_angle(states))
    return _rows(phi=degrees, s=states.s, ds=states.ds, dds=states.dds, pressure_angle=angle, **pitch)


def _rows(**columns: Floats) -> Rows:
    return [list(columns), *(np.column_stack(list(columns.values())).round(6) + 0.0).tolist()]
