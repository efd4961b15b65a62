"""The scale of the mesh view, and where it stands among the fixed blocks of the sheet."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.mesh import Mesh
from drawgear.layout.annotation.canvas import TextSizes
from drawgear.layout.sheet.page import SCALES, Page
from drawgear.mechanisms.cylindrical.sheets.mesh.fans import Fan, Ray, in_row, past_teeth
from drawgear.mechanisms.cylindrical.sheets.mesh.lanes import Chain
from drawgear.mechanisms.cylindrical.sheets.mesh.room import Room
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import TEETH_DRAWN, Member, Scene

# Shares of the height inside the frame; on A1 a tooth is 50 to 100 mm high.
_LEAST_TOOTH = 50 / 584
_MOST_TOOTH = 100 / 584
_MOST_FORCED_TOOTH = 1 / 3
_HALF_STEP = 1.5  # of a standard scale, for teeth so wide that three do not fit at the next one
# Shares of the field's width.
_FIRST_POLE = 0.3
_USUAL_POLE = 0.58
_LAST_POLE = 0.8

_FAN_MARGIN = 1.5  # in heights of its text
_CHAIN_PUSHES = (0, 4, 8, 13)  # in heights of its text, to make way for the radii
_MEETING = 4  # in clashes
_IDEAL = (True, 0, True)  # merits
_FAR_PUSH = 0.3  # in pitches
_FEW_TEETH = 10  # a smaller pinion wraps so much of the paper that its teeth may have to be lower

# In heights of small text.
_LARGE_TEXT_PITCH = 27  # from this pitch, dimensions are written in normal text
_CENTRE_MARGIN = 4
_RING_DISTANCE = 16  # left of O1, for the distance to a ring's centre
_WHEEL_DIMENSIONS = 22  # what its lanes take of the wheel's body

# What a place for the pole loses, against 1 for the whole field's width from the usual place.
_TEETH_OFF_COST = 1e6
_OVERLAP_COST = 1000.0  # for each point
_NO_O1_COST = 20.0
_CRAMPED_COST = 30.0
_NO_RACK_CORNER_COST = 5.0
_SHORT_RADII_COST = 0.3
_NO_O2_COST = 0.2
_SMALLER_RACK_COST = 0.04


@dataclass(frozen=True)
class Placement:
    scene: Scene
    room: Room
    sizes: TextSizes
    chain_host: int  # the index of the gear on whose body the path of contact is dimensioned
    chain_push: float = 0.0  # from its nearest place, in heights of the text
    radii_give_way: bool = False  # to the chain, on its host

    @property
    def size(self) -> float:
        """Of the dimensions' text."""
        large = self.scene.pitch > _LARGE_TEXT_PITCH * self.sizes.small
        return self.sizes.normal if large else self.sizes.small

    @cached_property
    def chain(self) -> Chain:
        return Chain.on(self.scene.members[self.chain_host], self.size, self.sizes.small, self.chain_push * self.size)

    @cached_property
    def fans(self) -> tuple[Fan, Fan]:
        axis = self.scene.pole.imag
        margin = _FAN_MARGIN * self.size
        above = self.room.box.top - axis - margin
        below = axis - self.room.floor - margin
        pinion, wheel = (
            Fan(member, self.size, limit, self.chain, self.radii_give_way and member.index == self.chain_host)
            for member, limit in zip(self.scene.members, (above, below), strict=True)
        )
        return pinion, wheel

    def shows_centre(self, member: Member) -> bool:
        margin = _CENTRE_MARGIN * self.sizes.small - self.room.gap
        return member.centre is not None and bool(self.room.box.grown(-margin).holds(member.centre))

    def shows_radius(self, member: Member, ray: Ray) -> bool:
        """A far base circle may be off the paper."""
        return ray.name != "b" or bool(self.room.holds(self.fans[member.index].footprint(ray)).all())

    def shows_tangent_point(self, member: Member) -> bool:
        return not member.is_rack and self.line_extent(member.tangent_at) == member.tangent_at

    def line_extent(self, at: float) -> float:
        """The l up to which the line of action can be drawn towards `at`, with room for a name at its end."""
        scene = self.scene
        margin = np.sign(at) * 2 * self.sizes.normal / scene.scale
        farthest = self.room.box.size.diagonal / scene.scale
        wanted = float(np.clip(at, -farthest, farthest))
        reached = self.room.extent(lambda places: scene.along(places + margin), 0.0, wanted)
        return float(reached)

    def circle_runs(self, member: Member, height: float, start: float, end: float) -> tuple[float, float]:
        """The part of a circle between two runs that is on free paper, around the line of centres."""

        def circle(runs: Floats) -> Points:
            return member.at(height, runs)

        low = self.room.extent(circle, 0.0, max(start, -member.half_turn))
        return low, self.room.extent(circle, 0.0, min(end, member.half_turn))


class Trial(NamedTuple):
    placement: Placement
    teeth_fit: bool  # clear of the frame and the blocks
    clashes: int  # points of the radii and the chain that are not; more if those two meet

    @property
    def all_fits(self) -> bool:
        return self.teeth_fit and not self.clashes


def choose_placement(page: Page, mesh: Mesh, automatic: bool) -> Placement:
    """Large teeth first; among scales that give them, one that keeps O1 on the paper."""
    room = Room.of(page)
    if not automatic:
        return _place(mesh, page.main_scale(lambda scale: _can_force(mesh, scale, room)), room, page.sizes).placement
    height = float(mesh.pair.h) / page.inner.height
    scales = [scale for scale in SCALES if height * scale <= _MOST_TOOTH * (1 + 1e-9)] or [SCALES[-1]]
    may_shrink = mesh.pair.z1 < _FEW_TEETH
    must_be_large = page.format == "A1" and not may_shrink
    trials: list[Trial] = []
    for scale in scales:
        is_small = height * scale < _LEAST_TOOTH * (1 - 1e-9)
        if is_small and any(trial.all_fits if may_shrink else trial.teeth_fit for trial in trials):
            break
        if is_small and must_be_large and height * scale * _HALF_STEP >= _LEAST_TOOTH:
            between = _place(mesh, scale * _HALF_STEP, room, page.sizes)
            if between.teeth_fit:
                return between.placement
        trials.append(_place(mesh, scale, room, page.sizes))
        if _merits(trials[-1]) == _IDEAL:
            break
    return max(trials, key=_merits).placement


def _merits(trial: Trial) -> tuple[bool, int, bool]:
    placement = trial.placement
    return trial.teeth_fit, -trial.clashes, placement.shows_centre(placement.scene.members[0])


def _can_force(mesh: Mesh, scale: float, room: Room) -> bool:
    """Whether the tips of all teeth are on the paper."""
    scene = room.centred(mesh, scale)
    tips = [member.at(member.tip, member.axis(tooth)) for member in scene.members for tooth in TEETH_DRAWN]
    fits = room.box.bottom <= np.imag(tips).min() and np.imag(tips).max() <= room.box.top
    return bool(fits and scene.tooth_height <= _MOST_FORCED_TOOTH * room.box.height)


def _place(mesh: Mesh, scale: float, room: Room, sizes: TextSizes) -> Trial:
    """Above a title block that reaches under the view; failing that, beside it."""
    above = _arranged(mesh, scale, room, sizes)
    if above.all_fits or room.floor == room.box.bottom:
        return above
    return max(above, _arranged(mesh, scale, replace(room, floor=room.box.bottom), sizes), key=_merits)


def _arranged(mesh: Mesh, scale: float, room: Room, sizes: TextSizes) -> Trial:
    """The chain stands on the wheel, unless it pushes the radii much less on the pinion, or fits only there."""
    scene = room.centred(mesh, scale)
    options = [Placement(scene, room, sizes, host) for host in (1, 0)]
    on_wheel, on_pinion = (max(each.chain.last_run - past_teeth(each.chain.host, each.size), 0) for each in options)
    if on_wheel > on_pinion + _FAR_PUSH * scene.pitch:
        options.reverse()
    trials = []
    for push, give_way, option in product(_CHAIN_PUSHES, (False, True), options):
        trials.append(_along_sheet(replace(option, chain_push=push, radii_give_way=give_way)))
        if trials[-1].all_fits or not trials[-1].teeth_fit:
            break
    return max(trials, key=_merits)


def _along_sheet(trial: Placement) -> Trial:
    """The best place of the pole along the sheet."""
    room = trial.room
    box = room.box
    sizes = trial.sizes
    pinion, wheel = trial.scene.members
    teeth = np.concatenate([member.outline()[::8] for member in (pinion, wheel)])
    radii = np.concatenate([fan.footprint(ray) for fan in trial.fans for ray in in_row(fan.rays)])
    places = box.left + box.width * np.linspace(_FIRST_POLE, _LAST_POLE, 101)
    teeth_at = places[:, None] + teeth
    all_at = np.c_[teeth_at, places[:, None] + radii, places[:, None] + trial.chain.outline]
    corners = room.rack_corners(sizes.small)
    taken = sum((corner.grown(room.gap).holds(all_at).any(axis=1) for corner in corners), np.zeros(len(places), int))

    costs = np.abs((places - box.left) / box.width - _USUAL_POLE)
    costs += _TEETH_OFF_COST * ~room.holds(teeth_at).all(axis=1)
    costs += _OVERLAP_COST * (~room.holds(all_at)).sum(axis=1)
    costs += _CRAMPED_COST * (places - wheel.root + _WHEEL_DIMENSIONS * sizes.small > box.right)
    costs += _SMALLER_RACK_COST * taken + _NO_RACK_CORNER_COST * (taken == len(corners))
    for member, cost in ((pinion, _NO_O1_COST), (wheel, _NO_O2_COST)):
        if member.centre is not None:
            costs += cost * ~box.grown(-_CENTRE_MARGIN * sizes.small).holds(places + member.centre)
    if wheel.curvature < 0 and pinion.centre is not None:
        costs += _NO_O2_COST * (places + pinion.centre.real < box.left + _RING_DISTANCE * sizes.small)
    if pinion.centre is not None:
        last = trial.fans[0].rays[-1]
        ray = np.linspace(pinion.centre, pinion.at(last.height, last.run), 60)
        costs += _SHORT_RADII_COST * room.pressure.grown(2 * room.gap).holds(places[:, None] + ray).any(axis=1)
    best = int(costs.argmin())
    scene = replace(trial.scene, pole=trial.scene.pole + float(places[best]))
    rack = corners[taken[best]] if taken[best] < len(corners) else None
    placement = replace(trial, scene=scene, room=replace(room, rack=rack))
    clashes = int((~room.holds(all_at[best])).sum()) + _MEETING * sum(fan.meets_chain for fan in trial.fans)
    return Trial(placement, bool(room.holds(teeth_at[best]).all()), clashes)
