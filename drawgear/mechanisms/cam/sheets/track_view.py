"""A sliding cam, or the unrolled surface of a drum, with the follower in its numbered positions."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Floats, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.annotation.dimensions import Track, arc_track, dimension, linear, radial, straight_track
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Segments
from drawgear.layout.shapes.layers import CENTRE, OUTLINE, THIN
from drawgear.mechanisms.cam.geometry.drum import Drum
from drawgear.mechanisms.cam.geometry.track import Slide
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign
from drawgear.mechanisms.cam.sheets import scheme
from drawgear.mechanisms.cam.sheets.axes import written_numbers
from drawgear.mechanisms.cam.sheets.quantities import Quantity, Stating, phase_angle
from drawgear.mechanisms.cam.sheets.view import PITCH, WALLS

# In text heights. Below the body: the phase angles and the whole length. Above it: a stem's guide and spring.
_PHASES = 4.2
_LENGTH = 7.0
_STEM = 7.5
_BESIDE = 5.0


def strip_bounds(design: TrackDesign, sizes: TextSizes, scale: float) -> Box:
    """On paper, about the strip's origin."""
    track = design.track
    size = sizes.normal
    low, high = design.faces
    along = np.linspace(*track.ends, 37)
    points = design.flat(np.r_[along + 1j * low, along + 1j * high]) * scale
    above = 3.0
    if isinstance(track, Slide) and design.is_rocker:
        points = np.r_[points, design.real(track.pivot + track.r0 * design.motion.positions.phi[[0, -1]]) * scale]
        above = 5.5
    elif isinstance(track, Slide):
        above = _STEM + 3.5
    left, bottom, right, top = Box.around(points)
    if design.given.shape == "cone":  # its dimensions lie outside the sector
        return Box(left, bottom, right, top).grown((_LENGTH + 2) * size)._replace(bottom=bottom - _BESIDE * size)
    beside = max(_BESIDE * size, track.roller * scale) if isinstance(track, Drum) else _BESIDE * size / 2
    return Box(left - beside, bottom - (_LENGTH + 1) * size, right + beside, top + above * size)


@dataclass(frozen=True)
class TrackView(Stating):
    canvas: Canvas
    words: Words
    design: TrackDesign
    scale: float

    @cached_property
    def origin(self) -> complex:
        return self.canvas.area.centre - strip_bounds(self.design, self.canvas.sizes, self.scale).centre

    @property
    def size(self) -> float:
        return self.canvas.sizes.normal

    def paper(self, strip: Points) -> Points:
        return self.origin + self.design.flat(strip) * self.scale

    def point(self, x: float, y: float) -> complex:
        return complex(self.paper(np.array([complex(x, y)]))[0])

    @property
    def _is_sector(self) -> bool:
        return self.design.given.shape == "cone"

    @property
    def _edge(self) -> float:
        """The y of the edge that the numbers and dimensions stand at: a sector's longer one."""
        return self.design.faces[1 if self._is_sector else 0]

    def draw(self) -> None:
        canvas = self.canvas
        design = self.design
        track = design.track
        for stem, body in design.bodies.items():
            canvas.polyline(self.origin + body * self.scale, WALLS[stem], closed=True)
        pitch = thin_out(self.paper(track.pitch(design.motion.turn)), 0.005)
        if track.roller:
            canvas.polyline(pitch, PITCH)
        centres = self.paper(track.pitch(design.motion.positions))
        feet = self._positions(centres)
        if isinstance(track, Slide):
            self._follower(track, centres[0])
        self._lengths()
        canvas.label(centres[0], "B_[0]", prefer=-design.sense + 0.5j)
        self._sizes(centres)
        self._numbers(feet)
        names = {self.words("cam_sheet.profile"): self.paper(track.envelope(design.motion.turn))}
        if track.roller:
            names[self.words("cam_sheet.pitch")] = self.paper(track.pitch(design.motion.turn))
        for text, points in names.items():
            canvas.label(np.roll(points, -len(points) // 2), text, canvas.sizes.small, leader=True, optional=True)

    def _positions(self, centres: Points) -> Points:
        """The lines along which s is laid off, and the rollers. Returns where the positions' numbers belong."""
        canvas = self.canvas
        design = self.design
        track = design.track
        states = design.motion.positions
        lowest = track.pitch(states[[0]]).imag[0]
        canvas.polyline(thin_out(self.paper(np.linspace(0, track.length, 181) + 1j * lowest), 0.005), THIN)
        bases = self.paper(track.r0 * states.phi + 1j * lowest)
        feet = self.paper(track.r0 * states.phi + 1j * self._edge)
        canvas.add(Segments(feet, bases, THIN))
        if isinstance(track, Slide) and design.is_rocker:
            pivots = self.paper(track.pivot + track.r0 * states.phi)
            canvas.line(pivots[0], pivots[-1], CENTRE)
            canvas.add(Segments(pivots[1:], centres[1:], THIN))
            for pivot, s, phi in zip(pivots[1:], states.s[1:], states.phi[1:], strict=True):
                canvas.dot(pivot)
                if s > 1e-9:
                    canvas.polyline(self.paper(track.follower(np.linspace(0, s, 24)) + track.r0 * phi), THIN)
        elif not self._is_sector:
            canvas.add(Segments(bases, centres, THIN))
        for number, centre in enumerate(centres):
            if track.roller and (number or isinstance(track, Drum)):
                canvas.circle(centre, track.roller * self.scale, THIN)
            canvas.dot(centre)
        return feet

    def _follower(self, track: Slide, start: complex) -> None:
        canvas = self.canvas
        design = self.design
        size = self.size
        top = self.point(0, design.faces[1]).imag
        if design.is_rocker:
            pivot = self.point(track.pivot.real, track.pivot.imag)
            canvas.circle(start, track.roller * self.scale, OUTLINE)
            canvas.line(start, pivot + (start - pivot) / abs(start - pivot) * 0.35 * size, OUTLINE)
            scheme.bearing(canvas, pivot)
        else:
            foot = scheme.tip(canvas, start, design.given.follower, track.roller * self.scale)
            end = complex(start.real, top + _STEM * size)
            canvas.line(foot, end, OUTLINE)
            scheme.slideway(canvas, end - 4j * size, 2.2 * size)
            scheme.closing(canvas, end, design.given.closure)
        middle = complex(self.point(track.length / 2, 0).real, top + 2.5 * size)
        for sign, name in ((-1, "v"), (1, "−v")):
            tail = middle + sign * design.sense * 2 * size
            canvas.arrow(tail, tail + sign * design.sense * 6 * size, THIN)
            canvas.label(tail + sign * design.sense * 3 * size, name, prefer=1j, leader=False)

    def _span(self, first: float, last: float, depth: float) -> Track:
        """The dimension line between two angles of the cam, that many text heights off the edge."""
        track = self.design.track
        start, end = (self.point(track.r0 * phi, self._edge) for phi in (first, last))
        if not (isinstance(track, Drum) and track.incline):
            return straight_track(start, end, -self.design.sense * depth * self.size)
        apex = self.origin - 1j * track.r0 / math.sin(track.incline) * self.scale
        angles = [math.pi / 2 - self.design.sense * (phi - math.pi) * math.sin(track.incline) for phi in (first, last)]
        radius = abs(start - apex)
        return arc_track(apex, radius + depth * self.size, angles[0], angles[1], radius)

    def _lengths(self) -> None:
        canvas = self.canvas
        design = self.design
        track = design.track
        for phase in sorted(design.motion.phases, key=lambda phase: -phase.span):
            line = self._span(phase.start, phase.end, _PHASES)
            angle = phase_angle(design, self.words, phase)
            text = angle.stated(self.words)
            if lettering.width(text, self.size) + canvas.arrow_length > line.length:
                text = angle.symbol
            if line.length > 2.4 * canvas.arrow_length:
                dimension(canvas, text, [line])
        whole = Quantity("2πr_[0]", track.length, "mm", "")
        if isinstance(track, Slide):
            whole = self.figures["length"]
        elif isinstance(track, Drum) and track.incline:
            whole = Quantity("Σ", math.tau * math.sin(track.incline), "deg", "")
        dimension(canvas, whole.stated(self.words), [self._span(0, math.tau, _LENGTH)])

    def _numbers(self, feet: Points) -> None:
        canvas = self.canvas
        design = self.design
        track = design.track
        small = canvas.sizes.small
        run: Floats = np.r_[0, np.cumsum(np.abs(np.diff(feet)))]
        inner = self.paper(track.r0 * design.motion.positions.phi + 1j * np.mean(design.faces))
        for number in written_numbers(design.motion, run, small):
            away = feet[number] - inner[number]
            canvas.label(feet[number], str(number), small, prefer=away, leader=False, optional=True)
        if isinstance(track, Slide) and design.is_rocker:
            pivots = self.paper(track.pivot + track.r0 * design.motion.positions.phi)
            for number in written_numbers(design.motion, run / 1.5, small):
                canvas.label(pivots[number], f"A_[{number}]", small, prefer=1j, leader=False, optional=True)

    def _sizes(self, centres: Points) -> None:
        canvas = self.canvas
        design = self.design
        track = design.track
        size = self.size
        states = design.motion.positions
        highest = int(states.s.argmax())
        if track.roller:
            around = np.linspace(0, math.tau, 24, endpoint=False) + 1
            roller = self.stated("roller")
            radial(canvas, centres[highest], track.roller * self.scale, roller, around, (-6, -12, -20, -30))
        if isinstance(track, Slide) and design.is_rocker:
            pivot = self.point(track.pivot.real, track.pivot.imag)
            up = math.copysign(size, (centres[0] - pivot).real)
            linear(canvas, pivot, centres[0], self.stated("arm"), [-n * up for n in (2.5, 3.5, 5, 7)])
            level = (centres[0] - pivot).real
            radii = abs(level) * np.linspace(0.35, 0.75, 5)
            scheme.angle_between(canvas, [pivot], level, centres[0] - pivot, self.stated("psi0"), radii)
        elif design.given.shape != "hyperboloid":
            pitch = track.pitch(states)
            foot = self.point(pitch[highest].real, pitch[0].imag)
            offsets = [-design.sense * (track.roller * self.scale + n * size) for n in (1, 2, 3.5, 5)]
            linear(canvas, foot, centres[highest], self.stated("stroke"), offsets)
