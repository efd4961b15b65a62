"""The cam built by inversion: the follower in its numbered positions, the profiles and their dimensions."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drawgear.core.numeric import Planar, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Box, Segments, Text
from drawgear.layout.shapes.layers import CENTRE, MAIN_WEIGHT, OUTLINE, RESULT_WEIGHT, THIN, Layer
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.disc import INNER, OUTER
from drawgear.mechanisms.cam.geometry.motion import NEAR_DWELL, States
from drawgear.mechanisms.cam.sheets import followers, scheme
from drawgear.mechanisms.cam.sheets.extent import EDGE, Extent
from drawgear.mechanisms.cam.sheets.quantities import Stating
from drawgear.mechanisms.cam.sheets.view_dimensions import dimensions, phase_angles, phase_bounds

WALLS = {"profile": Layer("PROFILE", MAIN_WEIGHT), "groove": Layer("GROOVE", MAIN_WEIGHT)}
SECOND = Layer("PROFILE-2", RESULT_WEIGHT, "DASHED2")
SECTIONS = Layer("SECTIONS")
PITCH = Layer("PITCH-CURVE", pattern="CENTER2")

_CHORD = 0.005  # mm of paper; the sag of a curve's chords
_BEARING_ROOM = 2.6  # text heights; a smaller cam gets a dot for its bearing


@dataclass(frozen=True)
class CamView(Stating):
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
        return self.design.motion.distinct_positions

    def paper(self, points: Planar) -> Planar:
        return self.origin + self.design.real(points) * self.scale

    def draw(self) -> None:
        design = self.design
        canvas = self.canvas
        self._curves()
        ends = self._rocker_positions() if design.is_rocker else self._sliding_positions()
        self._contacts()
        if design.is_rocker:
            followers.rocker(self)
        else:
            followers.stem(self)
        zero = None if self.extent.bare else phase_bounds(self)
        for number, end in enumerate(ends):
            name = f"A_[{number}]" if self.extent.pivots else str(number)
            if self.extent.bare:
                canvas.label(end, name, canvas.sizes.small, prefer=end - self.origin, leader=False, optional=True)
            else:
                self._set_apart(canvas.label(end, name, prefer=end - self.origin))
        if zero is not None:
            self._turning()
            phase_angles(self, zero)
        self._set_apart(canvas.label(self.origin, "O_[1]"))
        canvas.label(self.marked[0], f"{self._letter}_[0]")
        dimensions(self)
        self._point_names()
        self._names()

    def _set_apart(self, text: Text | None) -> None:
        """So that no later figure reads as one with it."""
        if text:
            ink = Box.around(text.trace(2))
            self.canvas.reserve(ink._replace(left=ink.left - 0.6 * text.height, right=ink.right + 0.6 * text.height))

    @property
    def _letter(self) -> str:
        return "K" if self.design.given.follower == "flat-rocker" else "B"

    @cached_property
    def marked(self) -> Points:
        """The point B of each position; on a flat rocker, the contact K."""
        disc = self.design.disc
        return self.paper(disc.envelope(self.positions) if self._letter == "K" else disc.pitch(self.positions))

    def _curves(self) -> None:
        canvas = self.canvas
        design = self.design
        disc = design.disc
        size = self.canvas.sizes.normal
        for stem, wall in design.walls.items():
            layer = WALLS.get(stem, SECTIONS if design.sections else SECOND)
            if self.extent.bare and stem in WALLS:  # those layers hold the main view's walls alone
                layer = OUTLINE
            canvas.polyline(self.origin + wall * self.scale, layer, closed=True)
        if disc.roller:
            canvas.polyline(thin_out(self.paper(disc.pitch(disc.motion.turn)), _CHORD), PITCH)
        canvas.circle(self.origin, disc.r0 * self.scale, THIN)
        if self.bore:
            canvas.circle(self.origin, self.bore, OUTLINE)
        if design.base_radius * self.scale > _BEARING_ROOM * size and not self.bore:
            scheme.bearing(canvas, self.origin)
        else:
            canvas.dot(self.origin)

    @property
    def bore(self) -> float:
        """The radius of the shaft on paper, where the cam has room for it."""
        radius = (self.design.given.shaft or 0) / 2
        return radius * self.scale if radius < self.design.base_radius else 0.0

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
        rollers = self.paper(disc.follower(states.s) * back)
        pivots = self.paper(disc.pivot * back)
        for s, turn in zip(states.s, back, strict=True):
            if s > 1e-9 and disc.roller:
                canvas.polyline(self.paper(disc.follower(np.linspace(0, s, 24)) * turn), THIN)
        if disc.flat:  # only as far as the face touches
            rollers = self.marked + (self.marked - pivots) / np.abs(self.marked - pivots) * canvas.sizes.normal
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
        pitch = self.marked
        if self.design.given.follower == "flat":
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

    def _turning(self) -> None:
        canvas = self.canvas
        design = self.design
        size = self.canvas.sizes.normal
        for sense, name in ((design.sense, "ω"), (-design.sense, "−ω")):
            middle = math.pi / 2 + sense * math.pi / 4
            radius = self.ring + (EDGE + 0.6) * size
            scheme.turning_arrow(canvas, self.origin, radius, middle, sense, name)

    def _point_names(self) -> None:
        """Where points crowd only some are named, and none that has its position's number right beside it."""
        size = self.canvas.sizes.small
        pitch = self.marked
        named = pitch[0]
        for number, point in enumerate(pitch):
            if abs(point - named) > 3.5 * size and abs(point - self.origin) < self.ring - 2 * size:
                text = self.canvas.label(
                    point, f"{self._letter}_[{number}]", size, prefer=point - self.origin, leader=False, optional=True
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
        texts = {self.words(f"cam_sheet.{name}"): self.paper(curve) for name, curve in curves.items()}
        others = [self.origin + wall * self.scale for wall in self.design.walls.values()]
        if self.design.given.closure == "two-disc":
            texts[self.words("cam_sheet.second")] = others[-1]
        if self.design.sections:  # they part only on the lobe
            reach = np.abs(others[-1] - self.origin)
            texts[self.words("cam_sheet.section", number=len(others))] = others[-1][reach > np.median(reach)]
        for text, curve in texts.items():
            points = np.roll(curve, -len(curve) // 3)
            self.canvas.label(points, text, self.canvas.sizes.small, leader=True, optional=True)
