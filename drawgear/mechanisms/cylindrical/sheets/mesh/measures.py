"""The dimensions of each gear. Every one has its own place, which is the same from variant to variant.

beyond the last tooth    the radii
on the first tooth       both thicknesses; beyond it, the depth
on the body, in lanes    φα, τ, the pitch and the arrow of rotation
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from drawgear.layout.annotation.canvas import CLEAR, Canvas, arrowhead, centred_text, ink_size
from drawgear.layout.annotation.dimensions import Track, arc_track, dimension, straight_track
from drawgear.layout.shapes.drawing import Dimension, Polyline
from drawgear.layout.shapes.layers import DIMENSIONS, RESULT
from drawgear.mechanisms.cylindrical.sheets.mesh.fans import Ray
from drawgear.mechanisms.cylindrical.sheets.mesh.lanes import (
    ANGLE_LANE,
    ARC_LANE,
    PITCH_LANE,
    ROTATION_LANE,
    lane,
    pitch_runs,
)
from drawgear.mechanisms.cylindrical.sheets.mesh.notation import Notation
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import DIAGRAM_TOOTH, NUMBERED_TOOTH, Member
from drawgear.mechanisms.cylindrical.sheets.mesh.steady import Steady
from drawgear.mechanisms.cylindrical.sheets.mesh.view import PAST_FIRST_GAP

# In heights of the text.
_ROTATION_ARROW = 4.0  # half its length
_ROTATION_SEARCH = 24
_TIP_LANES = np.array([2.5, 4, 5.5, 7])

# In mm of paper.
_LEAST_TIP = 0.5  # between two arrows
_OFF_OUTLINE = 1.5  # of an arrow's tip


@dataclass(frozen=True)
class GearMeasures:
    canvas: Canvas
    placement: Placement
    notation: Notation
    member: Member

    @property
    def size(self) -> float:
        return self.placement.size

    def radii(self) -> None:
        """From the centre if that is on the paper and no block is in the way; else from its direction."""
        member = self.member
        placement = self.placement
        rays = [ray for ray in placement.fans[member.index].rays if placement.shows_radius(member, ray)]
        from_centre = member.curvature > 0 and placement.shows_centre(member)
        if from_centre:
            heights = np.linspace(-1 / member.curvature, member.root, 80)
            points = np.concatenate([member.at(heights, ray.run) for ray in rays])
            from_centre = placement.room.holds(points).all() and not placement.chain.covers(points, 0).any()
        reads_outwards = member.up(rays[0].run).real > 0
        for ray in rays:
            self._radius(ray, from_centre, reads_outwards)

    def _radius(self, ray: Ray, from_centre: bool, reads_outwards: bool) -> None:
        member = self.member
        side = ray.text_side
        markup = self._radius_text(ray)
        ink = ink_size(markup, self.size)
        up = member.up(ray.run)
        reading = up if reads_outwards else -up
        middle = member.at(ray.text_from + side * ink.width / 2, ray.run)
        text = centred_text(
            middle + 1j * reading * (ink.height / 2 + CLEAR), markup, self.size, float(np.angle(reading))
        )
        heights = [ray.height, ray.text_from + side * (ink.width + 1)]
        if from_centre:
            heights.append(-1 / member.curvature)
        line = Polyline(member.at(np.array([min(heights), max(heights)]), ray.run), DIMENSIONS)
        tip = complex(member.at(ray.height, ray.run))
        heading = up if from_centre else -side * up
        shapes = line, arrowhead(tip, heading, self.canvas.arrow_length, DIMENSIONS)
        if member.centre is None:
            self.canvas.add(*shapes, text)
        else:
            self.canvas.add(Dimension("radius", (member.centre, tip), text, shapes))

    def _radius_text(self, ray: Ray) -> str:
        member = self.member
        words = self.notation.words
        unshifted = ray.name == "w" and "" not in member.circles()
        if member.is_rack:
            names = {
                "f": words("mesh_sheet.root_line"),
                "": words("mesh_sheet.datum_line"),
                "w": words("mesh_sheet.datum_line") if unshifted else words("mesh_sheet.rolling_line"),
                "a": words("mesh_sheet.tip_line"),
            }
            return names[ray.name]
        symbol = f"r_[{ray.name}{member.number}]"
        return self.notation.length(f"r_[{member.number}] = {symbol}" if unshifted else symbol, ray.radius)

    def _track(self, height: float, start: float, end: float, source: float | None, kind: str) -> Track:
        """Along a level between two runs, with extension lines from the height `source`."""
        member = self.member
        if member.centre is None:
            foot = height if source is None else source
            first = member.at(foot, min(start, end))
            return straight_track(first, member.at(foot, max(start, end)), foot - height)
        reach = None if source is None else member.paper_radius(source)
        return arc_track(member.centre, member.paper_radius(height), *member.angles(start, end), reach, kind)

    def thickness(self) -> list[Steady]:
        """Across the first tooth; none where its outline on the reference circle is far from the involute."""
        member = self.member
        gear = member.gear
        axis = member.axis(NUMBERED_TOOTH)
        height = float(member.height(gear.r))
        half = gear.s * member.scene.scale / (2 * member.stretch(height))
        if height < member.root or abs(member.half_width(height) - half) > _OFF_OUTLINE:
            return []
        return [Steady(self._thickness_text, self._track(height, axis - half, axis + half, None, "arc"))]

    @property
    def _thickness_text(self) -> str:
        return self.notation.length(self.notation.symbol("s", self.member.number), self.member.gear.s)

    def other_thicknesses(self) -> None:
        """At the tip; on a leader, any that cannot have arrows."""
        member = self.member
        gear = member.gear
        axis = member.axis(NUMBERED_TOOTH)
        if gear.s > 0 and not self.thickness():  # a large shift can leave no tooth on the reference circle
            self.canvas.label(member.at(member.height(gear.r), axis), self._thickness_text, self.size, leader=True)
        text = self.notation.length(self.notation.symbol("sa", member.number), max(gear.sa, 0))
        half = gear.sa * member.scene.scale / (2 * member.stretch(member.tip))
        if 2 * half < _LEAST_TIP:
            self.canvas.label(member.at(member.height(member.flank.r_tip), axis), text, self.size, leader=True)
            return
        heights = member.tip + self.size * _TIP_LANES
        tracks = [self._track(height, axis - half, axis + half, member.tip, "arc") for height in heights]
        dimension(self.canvas, text, tracks, self.size)

    def depth_beyond_teeth(self) -> Track | None:
        """Beyond the first tooth, if the paper reaches that far."""
        member = self.member
        run = member.axis(NUMBERED_TOOTH - 0.5) - PAST_FIRST_GAP * self.placement.sizes.small
        ends = member.at(np.array([member.root, member.tip]), run)
        beside = member.at(np.array([member.root, member.tip]), run - 2 * self.size)
        if self.placement.room.holds(np.r_[ends, beside]).all():
            return straight_track(*ends)
        return None

    def depth_on_tooth(self) -> Track:
        member = self.member
        return straight_track(*member.at(np.array([member.root, member.tip]), member.axis(DIAGRAM_TOOTH - 0.06)))

    def lanes(self) -> Iterator[Steady]:
        member = self.member
        notation = self.notation
        pair = notation.mesh.pair
        n = member.number
        axes = pitch_runs(member)
        if not member.is_rack:
            start, end = (member.rolled(at) for at in member.active_ends)
            angle = notation.angle(f"φ_[α{n}]", abs((end - start) * member.curvature))
            yield self._in_lane(angle, ARC_LANE, (start, end), 0.0, "angle")
            yield self._in_lane(notation.angle(f"τ_[{n}]", member.gear.tau), ANGLE_LANE, axes, member.root, "angle")
        if member.index:
            number = ANGLE_LANE if member.is_rack else PITCH_LANE
            yield self._in_lane(notation.length(notation.symbol("p"), pair.p), number, axes, member.root, "arc")

    def _in_lane(self, text: str, number: int, runs: tuple[float, float], source: float, kind: str) -> Steady:
        track = self._track(lane(self.member, number, self.size), *runs, source, kind)
        return Steady(text, track, beyond=(1, -1))

    def rotation(self) -> None:
        """Both gears move upwards at the pole. The arrow stands above the line of centres, in the first free lane."""
        member = self.member
        pitch = member.scene.pitch
        first = lane(member, ROTATION_LANE, self.size)
        heights = (
            first
            - np.linspace(0, min(_ROTATION_SEARCH * self.size, (member.body - member.root + first) / 2), 9)[:, None]
        )
        half = np.minimum(_ROTATION_ARROW * self.size / member.stretch(heights), 0.4 * pitch)
        runs = member.facing * (0.7 * pitch + half * np.linspace(-1, 1, 9))
        beside = (member.at(heights + side * self.size, runs) for side in (-2, -1, 0, 1))
        costs = sum(map(self.canvas.occupancy.line_cost, beside)) + np.arange(len(heights))
        best = int(np.argmin(costs))
        points = member.at(heights[best], runs[best])
        self.canvas.add(member.level(heights[best, 0], runs[best, 0], runs[best, -2], RESULT))
        length = min(1.3 * self.size, abs(points[-1] - points[3]))
        self.canvas.add(arrowhead(points[-1], points[-1] - points[-3], length, RESULT))
        symbol = "v" if member.is_rack else "ω"
        text = f"{symbol}_[{member.number}]"
        self.canvas.label(points[[4, 3, 5]], text, self.placement.sizes.normal, prefer=-member.up(runs[best, 4]))
