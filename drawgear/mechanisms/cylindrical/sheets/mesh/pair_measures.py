"""The dimensions of the mesh view, in the order of drawing, and those that belong to both gears."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drawgear.layout.annotation.canvas import Canvas, centred_text, ink_size
from drawgear.layout.annotation.dimensions import Track, arc_track, dimension, straight_track
from drawgear.layout.annotation.occupancy import BLOCKED
from drawgear.mechanisms.cylindrical.sheets.mesh import names, view
from drawgear.mechanisms.cylindrical.sheets.mesh.lanes import ARC_LANE, ROTATION_LANE, lane
from drawgear.mechanisms.cylindrical.sheets.mesh.measures import GearMeasures
from drawgear.mechanisms.cylindrical.sheets.mesh.notation import Notation
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.steady import Steady, reserve_arrows, steady_dimension

# In pitches.
_DROPS = np.linspace(0.28, 0.6, 17)  # of the centre distance's line under the line of centres
_ANGLE_RADII = (np.array([2.1, 1.95, 2.3, 1.8]), np.array([1.05, 0.95, 0.5]))  # beyond the teeth, and among them

# In heights of the text.
_CLEAR_OF_NAMES = 2.6
_BREAK_FROM_END = 3
_PAST_FIRST_LANE = 6
_SHORTEST_BROKEN = 22


class _Part(NamedTuple):
    name: str
    track: Track
    outward: int  # the end of the track that is away from the pole


@dataclass(frozen=True)
class PairMeasures:
    canvas: Canvas
    placement: Placement
    notation: Notation

    @property
    def size(self) -> float:
        return self.placement.size

    @cached_property
    def gears(self) -> list[GearMeasures]:
        members = self.placement.scene.members
        return [GearMeasures(self.canvas, self.placement, self.notation, member) for member in members]

    @cached_property
    def _steady(self) -> list[Steady]:
        wanted = [*self._clearances(), *self._path(), *self._angle_at_centre(), *self._depths()]
        for gear in self.gears:
            wanted += [*gear.lanes(), *gear.thickness()]
        return [*wanted, self._centre_distance()]

    def begin(self) -> None:
        """Draws the radii, and keeps room for the arrows that have one place only."""
        for gear in self.gears:
            gear.radii()
        reserve_arrows(self.canvas, self._steady)

    def finish(self) -> None:
        for gear in self.gears:
            gear.other_thicknesses()
        for each in self._steady:
            steady_dimension(self.canvas, each, self.size)
        if not self._angle_at_centre():
            self._angle_at_pole()
        for gear in self.gears:
            gear.rotation()
        for part in self._parts:
            self._name_part(part)

    def _clearances(self) -> Iterator[Steady]:
        """On the line of centres: at the pinion's root, and at the wheel's too if it is another there."""
        pinion, wheel = self.placement.scene.members
        beyond_pinion, beyond_wheel = map(float, self.notation.mesh.pair.clearances)
        wanted = [("c", pinion, beyond_wheel)]
        if not math.isclose(beyond_pinion, beyond_wheel, abs_tol=1e-4):
            wanted = [("c_[2]", pinion, beyond_wheel), ("c_[1]", wheel, beyond_pinion)]  # numbered by the tip
        for symbol, member, value in wanted:
            gap = value * member.scene.scale or 1e-6  # circles that touch still get two arrows
            track = straight_track(member.at(member.root + gap, 0.0), member.at(member.root, 0.0))
            yield Steady(self.notation.length(symbol, value), track, beyond=(1,))

    def _depths(self) -> Iterator[Steady]:
        """One for both gears, unless theirs differ."""
        pinion, wheel = self.gears
        first, second = (float(gear.member.gear.h) for gear in self.gears)
        if math.isclose(first, second, abs_tol=1e-4):
            track = pinion.depth_beyond_teeth() or wheel.depth_beyond_teeth() or wheel.depth_on_tooth()
            yield Steady(self.notation.length("h", first), track)
            return
        for gear, value in zip(self.gears, (first, second), strict=True):
            text = self.notation.length(f"h_[{gear.member.number}]", value)
            yield Steady(text, gear.depth_beyond_teeth() or gear.depth_on_tooth())

    @cached_property
    def _parts(self) -> list[_Part]:
        """The approach and the recess, or the one that there is."""
        scene = self.placement.scene
        mesh = scene.mesh
        words = self.notation.words

        def track(start: float, end: float) -> Track:
            return straight_track(scene.along(start), scene.along(end), self.placement.chain.offset)

        parts = []
        if mesh.start < 0:
            parts.append(_Part(words("mesh_sheet.approach"), track(mesh.start, min(mesh.end, 0.0)), -1))
        if mesh.end > 0:
            parts.append(_Part(words("mesh_sheet.recess"), track(max(mesh.start, 0.0), mesh.end), 1))
        return parts

    def _path(self) -> list[Steady]:
        """Its parts in a chain, and the whole beyond them."""
        scene = self.placement.scene
        mesh = scene.mesh
        notation = self.notation
        text = notation.path_text
        if len(self._parts) == 1:
            return [Steady(text, self._parts[0].track, (1, -1))]
        approach, recess = self._parts
        start, end = notation.path_ends
        whole = straight_track(approach.track.at(0.0), recess.track.at(recess.track.length), self.placement.chain.step)
        whole = replace(whole, points=(scene.along(mesh.start), scene.along(mesh.end), whole.points[2]))
        sharing_the_pole = replace(recess.track, extensions=recess.track.extensions[1:])
        return [
            Steady(text, whole, (1, -1)),
            Steady(f"PB_[1] = {notation.path_part(-start)}", approach.track, (approach.outward,)),
            Steady(f"PB_[2] = {notation.path_part(end)}", sharing_the_pole, (recess.outward,)),
        ]

    def _name_part(self, part: _Part) -> None:
        """Under its dimension line; a name that is too long for it stands out on the side away from the pole."""
        name, track, outward = part
        height = self.placement.sizes.small
        heading = self.placement.scene.heading
        ink = ink_size(name, height)
        spill = max(ink.width + 2 * height - track.length, 0) / 2
        along = track.length / 2 + outward * (spill + height * np.arange(0, 12, 2))
        centres = track.at(along) - 1j * heading * (ink.height / 2 + 0.85 * height)
        angles = np.full(len(centres), np.angle(heading))
        best, cost = self.canvas.cheapest(ink, centres, 20.0 * np.arange(len(centres)), angles)
        if cost < BLOCKED:
            self.canvas.add(centred_text(centres[best], name, height, float(angles[0])))
        else:
            self.canvas.label(track.at(track.length / 2), name, height, leader=True)

    @property
    def _angle_text(self) -> str:
        return self.notation.angle(self.notation.symbol("alpha_w"), float(self.notation.mesh.pair.alpha_w))

    def _angle_at_centre(self) -> list[Steady]:
        """αw between the line of centres and O1N1, where both are drawn and it has room under the lanes."""
        placement = self.placement
        pinion = placement.scene.members[0]
        if pinion.centre is None or not (placement.shows_centre(pinion) and placement.shows_tangent_point(pinion)):
            return []
        angle = float(self.notation.mesh.pair.alpha_w)
        radius = pinion.paper_radius(lane(pinion, ROTATION_LANE + 1, self.size))
        if placement.chain.host.index == pinion.index:
            radius = min(radius, float(np.abs(placement.chain.outline - pinion.centre).min()) - 2.5 * self.size)
        if radius * angle < ink_size(self._angle_text, self.size).width + self.canvas.arrow_length:
            return []
        return [Steady(self._angle_text, arc_track(pinion.centre, radius, -angle, 0.0))]

    def _angle_at_pole(self) -> None:
        """αw from the common tangent: beyond the teeth if the paper reaches that far."""
        pitch = self.placement.scene.pitch
        paper = self.placement.room.box.grown(-2 * self.size)
        for radii in _ANGLE_RADII:
            tracks = [self._angle_track(pitch * radius, turn) for radius in radii for turn in (0.0, math.pi)]
            on_paper = [track for track in tracks if paper.holds(np.array(track.points)).all()]
            if on_paper:
                break
        dimension(self.canvas, self._angle_text, on_paper or tracks, self.size)

    def _angle_track(self, radius: float, turn: float) -> Track:
        """Above the pole, or turned by π to below it; the tangent and the line of action are extended to it."""
        scene = self.placement.scene
        upright = turn + math.pi / 2
        track = arc_track(scene.pole, radius, upright - float(scene.mesh.pair.alpha_w), upright)
        low, high = view.action_line_ends(self.placement)
        drawn = abs(low if turn else high) * scene.scale, view.tangent_reach(scene)
        extensions = tuple(
            (scene.pole + (end - scene.pole) * length / radius, end)
            for end, length in zip(track.points[1:], drawn, strict=True)
            if length < radius
        )
        return replace(track, extensions=extensions)

    def _drop(self) -> float:
        """The least at which a line along the sheet passes clear of the named points."""
        scene = self.placement.scene
        drops = np.maximum(_DROPS * scene.pitch, _CLEAR_OF_NAMES * self.size)
        below = np.array([(scene.pole - point.at).imag for point in names.contact_points(scene)])
        clear = np.abs(drops[:, None] - below).min(axis=1)
        return float(drops[np.minimum(clear, _CLEAR_OF_NAMES * self.size).argmax()])

    def _centre_distance(self) -> Steady:
        """Under the line of centres, with a break towards a centre that is off the paper."""
        placement = self.placement
        scene = placement.scene
        left, right = view.centre_line_ends(placement)
        drop = -1j * self._drop()
        ends = []
        for member in scene.members:
            true = member.at(member.height(0.0), 0.0)  # its centre, or a rack's datum line
            shown = member.is_rack or placement.shows_centre(member)
            ends.append((true, shown))
        (first, first_shown), (second, second_shown) = sorted(ends, key=lambda end: end[0].real)
        start = first if first_shown else left
        wheel = scene.members[1]
        past_lane = wheel.at(lane(wheel, ARC_LANE, self.size) - _PAST_FIRST_LANE * self.size, 0.0)
        end = second if second_shown else min(past_lane, right, key=np.real)
        if not second_shown and second.real < scene.pole.real:  # a ring's centre and its pinion's are both far left
            end = start + _SHORTEST_BROKEN * self.size
        track = straight_track(start + drop, end + drop)
        links = ((first, start, first_shown), (second, end, second_shown))
        extensions = tuple((true, drawn + drop) for true, drawn, shown in links if shown)
        margin = min(_BREAK_FROM_END * self.size, track.length / 3)
        places = ((margin, first_shown), (track.length - margin, second_shown))
        breaks = tuple(place for place, shown in places if not shown)
        kind = "broken" if breaks else "linear"
        track = replace(track, kind=kind, points=(first, second, start + drop), extensions=extensions, breaks=breaks)
        # The text stands on the pinion's body, halfway to its lanes.
        pinion = scene.members[0]
        lanes = pinion.at(lane(pinion, ROTATION_LANE + 2, self.size), 0.0).real - start.real
        text = self.notation.length("a_[w]", scene.mesh.pair.aw)
        return Steady(text, track, span=float(np.clip(lanes, 0, track.length)))
