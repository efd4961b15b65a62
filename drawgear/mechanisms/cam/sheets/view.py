"""The cam built by inversion: the follower in its numbered positions, the profiles and their dimensions."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Planar, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Segments
from drawgear.layout.shapes.layers import CENTRE, MAIN_WEIGHT, OUTLINE, THIN, Layer
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.motion import NEAR_DWELL, States
from drawgear.mechanisms.cam.sheets import scheme
from drawgear.mechanisms.cam.sheets.extent import EDGE, PHASE_ARCS, STEM, Extent
from drawgear.mechanisms.cam.sheets.parameters import Quantity, quantities
from drawgear.mechanisms.cam.sheets.view_dimensions import dimensions, phase_angles

WALLS = {INNER: Layer("PROFILE", MAIN_WEIGHT), OUTER: Layer("GROOVE", MAIN_WEIGHT)}
PITCH = Layer("PITCH-CURVE", 0.35, "CENTER2")

_CHORD = 0.005  # mm of paper; the sag of a curve's chords
_BEARING_ROOM = 2.6  # text heights; a smaller cam gets a dot for its bearing


@dataclass(frozen=True)
class CamView:
    canvas: Canvas
    words: Words
    extent: Extent

    @property
    def design(self) -> CamDesign:
        return self.extent.design

    @property
    def scale(self) -> float:
        return self.extent.scale

    @property
    def ring(self) -> float:
        return self.extent.ring

    @cached_property
    def origin(self) -> complex:
        return self.canvas.area.centre - self.extent.bounds.centre

    @cached_property
    def positions(self) -> States:
        """The numbered ones, less the last where it is the first again."""
        motion = self.design.motion
        return motion.positions if motion.spans[-1] else motion.positions[:-1]

    def paper(self, points: Planar) -> Planar:
        return self.origin + self.design.real(points) * self.scale

    @cached_property
    def figures(self) -> dict[str, Quantity]:
        return quantities(self.design, self.words)

    def stated(self, name: str) -> str:
        return self.figures[name].dimension(self.words)

    def draw(self) -> None:
        design = self.design
        canvas = self.canvas
        self._curves()
        ends = self._rocker_positions() if design.is_rocker else self._sliding_positions()
        self._contacts()
        if design.is_rocker:
            self._rocker()
        else:
            self._stem()
        self._turning()
        phase_angles(self)
        for number, end in enumerate(ends):
            name = f"A_[{number}]" if self.extent.pivots else str(number)
            canvas.label(end, name, canvas.sizes.normal, prefer=end - self.origin)
        canvas.label(self.origin, "O_[1]")
        pitch = self.paper(design.disc.pitch(self.positions))
        canvas.label(pitch[0], "B_[0]")
        dimensions(self)
        self._point_names(pitch)
        self._names()

    def _curves(self) -> None:
        canvas = self.canvas
        disc = self.design.disc
        size = self.canvas.sizes.normal
        for side, wall in disc.walls.items():
            canvas.polyline(self.paper(wall), WALLS[side], closed=True)
        if disc.roller:
            canvas.polyline(thin_out(self.paper(disc.pitch(disc.motion.turn)), _CHORD), PITCH)
        canvas.circle(self.origin, disc.r0 * self.scale, THIN)
        if (disc.r0 - disc.roller) * self.scale > _BEARING_ROOM * size:
            scheme.bearing(canvas, self.origin)
        else:
            canvas.dot(self.origin)

    def _sliding_positions(self) -> Points:
        """Rays, or tangents to the offset circle; returns their outer ends."""
        disc = self.design.disc
        back = np.exp(-1j * self.positions.phi)
        e = disc.follower(0.0).real
        ends = self.paper((e + 1j * math.sqrt((self.ring / self.scale) ** 2 - e**2)) * back)
        self.canvas.add(Segments(self.paper(e * back), ends, THIN))
        if e:
            self.canvas.circle(self.origin, abs(e) * self.scale, THIN)
        return ends

    def _rocker_positions(self) -> Points:
        """The arm and the arc of the roller's centre in each position; returns the arms' outer ends."""
        canvas = self.canvas
        disc = self.design.disc
        states = self.positions
        back = np.exp(-1j * states.phi)
        rollers = self.paper(disc.pitch(states))
        pivots = self.paper(disc.pivot * back)
        for s, turn in zip(states.s, back, strict=True):
            if s > 1e-9:
                canvas.polyline(self.paper(disc.follower(np.linspace(0, s, 24)) * turn), THIN)
        if self.extent.pivots:
            canvas.circle(self.origin, disc.pivot_distance * self.scale, CENTRE)
            for pivot in pivots[1:]:
                canvas.dot(pivot)
        else:
            pivots = self.at_ring(rollers, pivots, self.ring)
        canvas.add(Segments(rollers[1:], pivots[1:], THIN))
        return pivots

    def at_ring(self, inside: Planar, outside: Planar, radius: float) -> Planar:
        """Where the line from one point towards the other leaves a circle about the axis."""
        way = (outside - inside) / np.abs(outside - inside)
        local = (inside - self.origin) / way
        return inside + way * (np.sqrt(radius**2 - local.imag**2) - local.real)

    def _contacts(self) -> None:
        """The roller or the face in each position, whose envelope the profile is."""
        canvas = self.canvas
        disc = self.design.disc
        states = self.positions
        pitch = self.paper(disc.pitch(states))
        if disc.flat:
            over = 2.5 * canvas.sizes.normal / self.scale
            back = np.exp(-1j * states.phi)
            reaches = (np.minimum(states.ds, 0) - over, np.maximum(states.ds, 0) + over)
            starts, ends = (self.paper((disc.follower(states.s) + reach) * back)[1:] for reach in reaches)
            canvas.add(Segments(starts, ends, THIN))
        if disc.roller:
            for point in pitch[1:]:
                canvas.circle(point, disc.roller * self.scale, THIN)
        for point in pitch:
            canvas.dot(point)

    def _stem(self) -> None:
        """The sliding follower at φ = 0."""
        canvas = self.canvas
        design = self.design
        size = self.canvas.sizes.normal
        disc = design.disc
        kind = design.given.follower
        foot = self.paper(design.offset + 1j * disc.follower(0.0).imag)
        radius = disc.roller * self.scale
        if kind == "flat":
            half = design.face_diameter / 2 * self.scale
            plate = np.array([-half, half, half + 0.4j * size, -half + 0.4j * size])
            canvas.polyline(foot + plate, OUTLINE, closed=True)
            foot += 0.4j * size
        elif kind == "pointed":
            tip = size * np.array([0, 0.3 + 1.3j, -0.3 + 1.3j])
            canvas.polyline(foot + tip, OUTLINE, closed=True)
            foot += 1.3j * size
        elif kind == "mushroom":
            canvas.arc(foot, radius, math.pi, math.tau, OUTLINE)
            canvas.line(foot - radius, foot + radius, OUTLINE)
        else:
            canvas.circle(foot, radius, OUTLINE)
        level = complex(foot.real, self.origin.imag + self.ring)
        canvas.line(foot, level + 1j * (STEM - 2.5) * size, OUTLINE)
        scheme.slideway(canvas, level + 1j * (PHASE_ARCS + 1.3) * size, 2.2 * size)
        if not disc.groove:
            scheme.coil(canvas, level + 1j * (STEM - 2.5) * size, 2.5 * size)

    def _rocker(self) -> None:
        """The rocker at φ = 0."""
        canvas = self.canvas
        disc = self.design.disc
        size = self.canvas.sizes.normal
        roller = self.paper(disc.follower(0.0))
        pivot = self.paper(disc.pivot)
        canvas.circle(roller, disc.roller * self.scale, OUTLINE)
        if self.extent.pivots:
            hub = (roller - pivot) / abs(roller - pivot) * 0.35 * size
            canvas.line(roller, pivot + hub, OUTLINE)
            scheme.bearing(canvas, pivot)
        else:
            end = self.at_ring(roller, pivot, self.ring)
            canvas.line(roller, end, OUTLINE)
            scheme.break_mark(canvas, end, pivot - roller)

    def _turning(self) -> None:
        canvas = self.canvas
        design = self.design
        size = self.canvas.sizes.normal
        for sense, name in ((design.sense, "ω"), (-design.sense, "−ω")):
            middle = math.pi / 2 + sense * math.pi / 4
            radius = self.ring + (EDGE + 0.6) * size
            scheme.turning_arrow(canvas, self.origin, radius, middle, sense, name)

    def _point_names(self, pitch: Points) -> None:
        """Where points crowd only some are named, and none that has its position's number right beside it."""
        size = self.canvas.sizes.small
        named = pitch[0]
        for number, point in enumerate(pitch):
            if abs(point - named) > 3.5 * size and abs(point - self.origin) < self.ring - 2 * size:
                text = self.canvas.label(
                    point, f"B_[{number}]", size, prefer=point - self.origin, leader=False, optional=True
                )
                if text:
                    named = point

    def _names(self) -> None:
        disc = self.design.disc
        turn = self.design.motion.turn
        curves = {"profile": disc.walls[INNER]}
        if disc.roller:
            curves["pitch"] = disc.pitch(turn[turn.phase != NEAR_DWELL])  # there it lies on the base circle
        if disc.groove:
            curves["outer"] = disc.walls[OUTER]
        for name, curve in curves.items():
            points = np.roll(self.paper(curve), -len(curve) // 3)
            text = self.words(f"cam_sheet.{name}")
            self.canvas.label(points, text, self.canvas.sizes.small, leader=True, optional=True)
