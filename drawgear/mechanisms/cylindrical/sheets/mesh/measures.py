"""The dimensions of the mesh view, and its rotation arrows."""

import math
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, arrowhead
from drawgear.layout.annotation.dimensions import Track, arc_track, dimension, dimension_group, radial, straight_track
from drawgear.layout.shapes.layers import OUTLINE
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.view import (
    TANGENT_LENGTH,
    centre_line_end,
    radii,
    reach,
    shows_centre,
    tangent_point,
    true_room,
)

# Its text, and its possible tracks or else the points for a leader.
Size = tuple[str, list[Track] | Points | complex]


@dataclass(frozen=True)
class Measures:
    canvas: Canvas
    placement: Placement
    words: Words
    size: float  # of the text

    def draw_bound(self) -> None:
        """Those tied to a tooth, which have few possible places."""
        sizes = [self._clearance(), self._height()]
        sizes += [measure(index) for measure in (self._thickness, self._tip_thickness) for index in (0, 1)]
        dimension_group(self.canvas, [(text, place) for text, place in sizes if isinstance(place, list)], self.size)
        for text, place in sizes:
            if not isinstance(place, list):
                self.canvas.label(place, text, self.size, leader=True)
        self._angular_pitch(0)
        self._angular_pitch(1)

    def draw_free(self) -> None:
        """Those that have a whole circle or line to choose from."""
        self._pressure_angle()
        self._centre_distance()
        for step in (self._radii, self._rotation):
            step(0)
            step(1)

    def _text(self, symbol: str, value: float) -> str:
        return f"{symbol} = {self.words.short(value)}"

    def _thickness(self, index: int) -> Size:
        posed = self.placement.pose.gears[index]
        gear = posed.flank.gear
        half, radius = gear.s / (2 * gear.r), gear.r * posed.scale
        axes = np.array([posed.tooth_axis(tooth) for tooth in self.placement.teeth[index] if tooth])
        text = self._text(f"s_[{index + 1}]", gear.s)
        if not posed.flank.r_form <= gear.r <= posed.flank.r_tip:  # the reference circle misses the involute
            return text, posed.at(gear.r, axes)
        return text, [arc_track(posed.centre, radius, axis - half, axis + half, kind="arc") for axis in axes]

    def _tip_thickness(self, index: int) -> Size:
        posed = self.placement.pose.gears[index]
        gear, axis = posed.flank.gear, posed.tooth_axis(self.placement.teeth[index][-1])  # the tooth with no mate
        text = self._text(f"s_[a{index + 1}]", max(gear.sa, 0))
        if gear.sa * posed.scale < 0.5:
            return text, posed.at(posed.flank.r_tip, axis)
        half, tip = gear.sa / (2 * gear.ra), gear.ra * posed.scale
        tracks = [
            arc_track(posed.centre, tip + gap * self.size, axis - half, axis + half, tip, "arc")
            for gap in (2, 3.2, 4.5)
        ]
        return text, tracks

    def _angular_pitch(self, index: int) -> None:
        posed, teeth = self.placement.pose.gears[index], self.placement.teeth[index]
        gear = posed.flank.gear
        root, tip = gear.rf * posed.scale, gear.ra * posed.scale
        places = [(root - gap * self.size, root) for gap in (3.5, 5.5, 8) if gap * self.size < 0.6 * root]
        if root * gear.tau < 12 * self.size or not places:  # no room inside a small gear
            places += [(tip + gap * self.size, tip) for gap in (6, 8)]
        tracks = [
            arc_track(posed.centre, radius, posed.tooth_axis(tooth - 1), posed.tooth_axis(tooth), start)
            for tooth in teeth[:0:-1]
            for radius, start in places
        ]
        dimension(self.canvas, f"τ_[{index + 1}] = {self.words.angle(gear.tau)}", tracks, self.size)

    def _pressure_angle(self) -> None:
        pose = self.placement.pose
        angle, pitch = float(pose.mesh.pair.alpha_w), pose.mesh.pair.p * pose.scale
        tracks = []
        for radius, index in product(pitch * np.linspace(1.0, 2.4, 8), (1, 0)):
            track = arc_track(pose.pole, radius, math.pi * (1 - index), math.pi * (1 - index) + angle)
            drawn = abs(tangent_point(self.placement, index) - pose.pole), TANGENT_LENGTH * pitch
            ends = zip(track.points[1:], drawn, strict=True)
            extensions = [(pose.pole + (end - pose.pole) * own / radius, end) for end, own in ends if own < radius]
            tracks.append(replace(track, extensions=tuple(extensions)))
        dimension(self.canvas, f"α_[w] = {self.words.angle(angle)}", tracks, self.size)

    def _height(self) -> Size:
        tracks = []
        for posed, (start, _) in zip(self.placement.pose.gears, self.placement.sweeps, strict=True):
            gear = posed.flank.gear
            ends = posed.at(gear.rf, start), posed.at(gear.ra, start)
            tracks += [straight_track(*ends, -gap * self.size) for gap in (0.4, 1.5)]
        return self._text("h", self.placement.pose.mesh.pair.h), tracks

    def _clearance(self) -> Size:
        pose = self.placement.pose
        clearance, tracks = float(pose.mesh.pair.clearance), []
        for gear in pose.gears:
            outward = (pose.pole - gear.centre) / abs(pose.pole - gear.centre) * pose.scale
            tip = gear.centre + outward * gear.flank.gear.ra
            # Circles that touch still get two arrows.
            tracks.append(straight_track(tip, tip + outward * (clearance if abs(clearance) > 1e-6 else 1e-6)))
        return self._text("c", clearance), tracks

    def _centre_distance(self) -> None:
        placement, pose = self.placement, self.placement.pose
        room, pitch = true_room(placement).grown(-2), pose.mesh.pair.p * pose.scale
        first, second = (gear.centre for gear in pose.gears)
        heading, tracks = (second - first) / abs(second - first), []
        shown = [shows_centre(placement, index) for index in (0, 1)]
        for offset in sorted(pitch * np.r_[-1.8:1.9:0.15], key=abs)[3:]:
            middle, ends = pose.pole + 1j * heading * offset, []
            if not room.holds(middle):
                continue
            for index, way in enumerate((-heading, heading)):
                wanted = abs(centre_line_end(placement, index) - pose.pole)
                ends.append(middle + way * (wanted if shown[index] else min(wanted, reach(middle, way, room))))
            track = straight_track(*ends)
            if room.grown(0.1).holds(np.array(ends)).all() and track.length > 1.5 * placement.tooth_height:
                links = zip((first, second), ends, shown, strict=True)
                breaks = tuple(at for at, whole in zip((14, track.length - 14), shown, strict=True) if not whole)
                extensions = tuple((centre, end) for centre, end, whole in links if whole)
                kind, points = "broken" if breaks else "linear", (first, second, ends[0])
                tracks.append(replace(track, kind=kind, points=points, extensions=extensions, breaks=breaks))
        along_centres = straight_track(centre_line_end(placement, 0), centre_line_end(placement, 1))
        tracks = tracks or [replace(along_centres, kind="broken")]
        dimension(self.canvas, self._text("a_[w]", pose.mesh.pair.aw), tracks, self.size)

    def _radii(self, index: int) -> None:
        placement, posed = self.placement, self.placement.pose.gears[index]
        sizes, (start, end), room = radii(posed), placement.sweeps[index], true_room(placement).grown(-3)
        step = 1.1 * self.size / (sizes["f"] * posed.scale)
        directions = np.arange(start + 2 * step, end, max(step, (end - start) / 90))
        for name, radius in sizes.items():
            text = self._text(f"r_[{name}{index + 1}]", radius)
            inward = max(radius - min(sizes["f"], sizes["b"] if _near(sizes) else radius), 0) * posed.scale
            outward = max(sizes["a"] - radius, 0) * posed.scale if name != "b" or _near(sizes) else 0
            gaps = self.size * np.array([1.6, 3.5, 6])
            distances = np.r_[inward + gaps, -outward - gaps]
            visible = directions[room.holds(posed.at(radius, directions))]
            if len(visible) > 4 or not placement.ruler.broken[index]:
                centre, angles = posed.centre, visible if len(visible) else directions
            else:  # a base circle seen only at N, beyond the break
                upright = 1j if index else -1j
                centre = tangent_point(placement, index) - upright * radius * posed.scale
                angles = np.angle(upright) + np.array([-12, 12, -8, 8]) / (radius * posed.scale)
            radial(self.canvas, centre, radius * posed.scale, text, angles, distances, self.size)

    def _rotation(self, index: int) -> None:
        posed = self.placement.pose.gears[index]
        root, sense = posed.flank.gear.rf * posed.scale, -1 if index else 1
        depths = np.minimum(self.size * np.array([5, 8, 11, 14, 18]), root * np.linspace(0.3, 0.7, 5))
        radius = np.repeat(root - depths, 25)[:, None]
        middles = np.tile(np.linspace(*self.placement.sweeps[index], 25), 5)[:, None]
        angles = middles + sense * np.minimum(4 * self.size / radius, 0.6) * np.linspace(-1, 1, 9)
        # Arcs on either side keep room for the label.
        costs = sum(
            self.canvas.occupancy.line_cost(posed.centre + (radius + side * self.size) * np.exp(1j * angles))
            for side in (-1.6, -0.8, 0, 0.8)
        )
        best = int(np.argmin(costs + 2 * np.abs(middles[:, 0] - posed.axis) / posed.flank.gear.tau))
        points = posed.centre + radius[best] * np.exp(1j * angles[best])
        self.canvas.arc(posed.centre, radius[best, 0], angles[best, 0], angles[best, -2], OUTLINE)
        self.canvas.add(arrowhead(points[-1], points[-1] - points[-2], 1.4 * self.size, OUTLINE))
        self.canvas.label(points[[4, 3, 5, 2, 6]], f"ω_[{index + 1}]", self.size, prefer=posed.centre - points[4])


def _near(sizes: dict[str, float]) -> bool:
    """Whether the base circle runs with the teeth rather than far inside them."""
    return sizes["f"] - sizes["b"] < 0.3 * (sizes["a"] - sizes["f"])
