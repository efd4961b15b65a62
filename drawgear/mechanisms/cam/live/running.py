"""The cam through one cycle, beside the chart of its follower's travel."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.messages import Message, message
from drawgear.core.numeric import Floats, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.charts.chart import Chart, round_range
from drawgear.layout.kinematics.symbols import KinematicScheme
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import CENTRE, DASHED
from drawgear.mechanisms.cam.geometry.design import CamDesign, Pose
from drawgear.mechanisms.cam.geometry.track import Slide
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign
from drawgear.mechanisms.live import (
    BLANK,
    DRIVEN,
    DRIVEN_BAR,
    DRIVER,
    DRIVER_BAR,
    IDLER,
    MARK,
    SIZE,
    Animation,
    Body,
    Scene,
)

FRAMES = 180
_SECONDS = 6.0
_CHORD = 0.03  # mm on the picture
_MARGIN = 12.0
_DOT = 1.3
_PIN = 1.6
_SYMBOLS = 0.7
_STEM = 0.35  # of the cam's size, beyond the follower's stroke
_TIP = np.array([0, 7 + 2.4j, 7 - 2.4j])  # of a pointed follower that heads along +x
_CHART = Box(0, 0, SIZE, 0.7 * SIZE)
_PLOT = Box(22, 20, SIZE - 14, 0.7 * SIZE - 16)


@dataclass(frozen=True)
class _Parts:
    """A cam of any shape at true size: outlines that turn or slide, and the follower's contacts."""

    outlines: list[Points]
    pitch: Points
    angles: Floats
    shifts: Points
    poses: list[Pose]
    roller: float
    face: tuple[float, float] | None  # of a flat follower: its ends, from the stem or the pivot
    reach: Points  # what the outlines sweep
    title: Message | None = None


def cam_running(design: CamDesign | TrackDesign, words: Words) -> Animation:
    phi = math.tau * np.arange(FRAMES) / FRAMES
    states = design.motion.at(phi)
    parts = _disc(design, phi) if isinstance(design, CamDesign) else _track(design, phi)
    pressure = np.abs(np.degrees(design.pressure_angle(states)))
    readings = [
        message(
            "live.cam.reading",
            angle=words.number(math.degrees(angle), 0),
            travel=words.number(travel, 1),
            pressure=words.number(theta, 1),
        ).text(words.language)
        for angle, travel, theta in zip(phi, states.s, pressure, strict=True)
    ]
    scenes = [_mechanism(parts, design.motion.h), _travel_chart(design, phi, words)]
    return Animation(scenes, readings, _SECONDS)


def _disc(design: CamDesign, phi: Floats) -> _Parts:
    disc = design.disc
    outlines = list(design.walls.values())[: 1 if design.sections else None]
    radius = max(float(np.abs(outline).max()) for outline in outlines)
    if disc.groove:
        radius += disc.roller
        outlines.append(radius * np.exp(1j * phi))  # the disc's rim
    face = None
    if disc.flat:
        face = (0.0, design.arm) if design.is_rocker else (-design.face_diameter / 2, design.face_diameter / 2)
    return _Parts(
        outlines=outlines,
        pitch=design.real(disc.pitch(design.motion.turn)),
        angles=design.sense * phi,
        shifts=np.zeros(len(phi), complex),
        poses=design.poses(phi),
        roller=disc.roller,
        face=face,
        reach=radius * np.array([-1 - 1j, 1 + 1j]),
    )


def _track(design: TrackDesign, phi: Floats) -> _Parts:
    """A drum is shown unrolled, as a sliding cam."""
    track = design.track
    states = design.motion.at(phi)
    pitch = track.pitch(states)
    point = track.follower(states.s) if isinstance(track, Slide) else 1j * pitch.imag
    pivot = complex(design.real(track.pivot)) if isinstance(track, Slide) and design.is_rocker else None
    left, right = track.ends
    outlines = [
        design.real(np.r_[track.walls[side], right + 1j * face, left + 1j * face])
        for side, face in zip(sorted(track.walls), design.faces, strict=False)
    ]
    low, high = design.faces
    return _Parts(
        outlines=outlines,
        pitch=design.real(track.pitch(design.motion.turn)),
        angles=np.zeros(len(phi)),
        shifts=design.real(point - pitch),
        poses=[Pose(design.real(point), np.full(len(phi), 1j), pivot)],
        roller=track.roller,
        face=None,
        reach=np.array([1j * low - track.length / 2, 1j * high + track.length / 2]),
        title=None if isinstance(track, Slide) else message("live.cam.unrolled"),
    )


def _mechanism(parts: _Parts, stroke: float) -> Scene:
    first = parts.poses[0]
    stem = stroke + _STEM * Box.around(parts.reach).height + parts.roller
    ends = [parts.reach]
    for pose in parts.poses:
        ends += [pose.point + parts.roller * way for way in (1, -1, 1j, -1j)]
        ends.append(pose.point + stem * pose.heading if pose.pivot is None else np.array([pose.pivot]))
        ends += _face(pose, parts.face) if parts.face else []
    box = Box.around(np.concatenate(ends))
    scale = (SIZE - 2 * _MARGIN) / max(box.width, box.height)

    cam = Drawing()
    for number, outline in enumerate(parts.outlines):
        is_second_disc = number > 0 and len(parts.poses) > 1
        cam.polyline(thin_out(scale * outline, _CHORD), IDLER if is_second_disc else DRIVER, closed=True)
    if parts.roller:
        cam.polyline(thin_out(scale * parts.pitch, _CHORD), CENTRE)
    frame = KinematicScheme(_SYMBOLS)
    if parts.angles.any():
        cam.line(0, scale * parts.outlines[0][0], DRIVER_BAR)
        cam.circle(0, _PIN, BLANK)
        frame.pivot(0)
    for pose in parts.poses:
        if pose.pivot is None:
            lowest = pose.point[np.argmin((pose.point / pose.heading).real)]
            frame.sleeve(scale * (lowest + (stem + stroke + parts.roller) / 2 * pose.heading[0]), pose.heading[0])
    if first.pivot is not None:
        frame.pivot(scale * first.pivot)
    frames = [_follower(parts, index, stem, scale) for index in range(len(parts.angles))]
    body = Body(cam, parts.angles.tolist(), (scale * parts.shifts).tolist())
    view = Box(*(scale * side for side in box)).grown(_MARGIN)
    return Scene(view, frame.drawing(), [body], frames, parts.title)


def _face(pose: Pose, face: tuple[float, float]) -> list[Points]:
    """Its two ends in every frame."""
    if pose.pivot is None:
        return [pose.point + 1j * pose.heading * end for end in face]
    along = (pose.point - pose.pivot) / np.abs(pose.point - pose.pivot)
    return [pose.pivot + along * end for end in face]


def _follower(parts: _Parts, index: int, stem: float, scale: float) -> Drawing:
    drawing = Drawing()
    for pose in parts.poses:
        now = Pose(pose.point[[index]], pose.heading[[index]], pose.pivot)
        point = scale * complex(now.point[0])
        heading = complex(now.heading[0])
        is_pointed = not (parts.roller or parts.face)
        if parts.roller:
            drawing.circle(point, scale * parts.roller, DRIVEN)
        if parts.face:
            drawing.polyline(scale * np.concatenate(_face(now, parts.face)), DRIVEN_BAR)
        if is_pointed:
            drawing.polyline(point + heading * _TIP, DRIVEN, closed=True)
        if pose.pivot is None:
            start = point + heading * _TIP[1].real if is_pointed else point
            drawing.line(start, point + scale * stem * heading, DRIVEN_BAR)
        else:
            if not parts.face:
                drawing.line(point, scale * pose.pivot, DRIVEN_BAR)
            drawing.circle(scale * pose.pivot, _PIN, BLANK)
        if parts.roller:
            drawing.circle(point, min(_PIN, scale * parts.roller / 2), BLANK)
    return drawing


def _travel_chart(design: CamDesign | TrackDesign, phi: Floats, words: Words) -> Scene:
    canvas = Canvas(_CHART, TextSizes(4, 4, 4))
    turn = design.motion.turn
    chart = Chart(canvas, words, _PLOT, (0, 360), round_range(0, float(turn.s.max())))
    title = message("live.cam.travel_axis").text(words.language)
    chart.axes("φ", title, x_ticks={angle: f"{angle}°" for angle in range(0, 361, 90)})
    canvas.polyline(thin_out(chart.at(np.degrees(turn.phi), turn.s), _CHORD), DRIVEN_BAR)
    frames = []
    for at in chart.at(np.degrees(phi), design.motion.at(phi).s):
        frames.append(Drawing())
        frames[-1].line(complex(at.real, _PLOT.bottom), at, DASHED)
        frames[-1].circle(at, _DOT, MARK)
    return Scene(_CHART, canvas, frames=frames, title=message("live.cam.travel"))
