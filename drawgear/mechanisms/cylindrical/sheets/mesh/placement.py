"""Which teeth the mesh view shows, and where it and its charts stand at a given scale."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.geometry.mesh import Mesh
from drawgear.layout.shapes.drawing import Box
from drawgear.mechanisms.cylindrical.sheets.mesh.ruler import BREAK_TO_END, Ruler
from drawgear.mechanisms.gears.pose import Pose

Teeth = tuple[range, range]

# Roomiest first. In each, the last tooth of either gear has no mate drawn, so its flank is free for the λ diagram.
_CHOICES: tuple[Teeth, ...] = ((range(-1, 3), range(-1, 3)), (range(3), range(-1, 2)), (range(-1, 2), range(3)))
_TIGHT: Teeth = (range(-1, 2), range(-1, 2))  # the last resort: a diagram may lie over the mating tooth
_FEW_TEETH = 9  # with fewer, four teeth would wrap half the gear

# In heights of small text.
_MARGIN, _AXIS_ROOM, _BARE_CIRCLES = 3.5, 7, 15
_CHARTS_LEAST, _CHARTS_GOOD, _CHARTS_MOST = 46, 58, 76
_BLOCK_WIDTH = 40


@dataclass(frozen=True)
class Placement:
    pose: Pose
    teeth: Teeth
    sweeps: tuple[tuple[float, float], ...]  # the angles between which each gear's circles are drawn
    ruler: Ruler
    room: Box  # of the view
    charts: Box

    @property
    def is_tight(self) -> bool:
        return self.teeth == _TIGHT

    @property
    def tooth_height(self) -> float:
        return float(self.pose.mesh.pair.h * self.pose.scale)


def place(mesh: Mesh, scale: float, field: Box, charts_right: float, unit: float) -> Placement | None:
    """None if the view does not fit at that scale. `unit` is the height of small text."""
    if mesh.pair.h * scale > field.height / 3:
        return None
    for choice in (*_CHOICES, _TIGHT):
        if any(len(teeth) > 3 and gear.z < _FEW_TEETH for teeth, gear in zip(choice, mesh.pair.gears, strict=True)):
            continue
        if placement := _place(Pose(mesh, 0j, scale), choice, field, charts_right, unit):
            return placement
    return None


def _place(pose: Pose, teeth: Teeth, field: Box, charts_right: float, unit: float) -> Placement | None:
    mesh, scale = pose.mesh, pose.scale
    sweeps = tuple(_sweep(pose, index, teeth[index], unit) for index in (0, 1))
    rims = [
        gear.at(radius, np.linspace(*sweep, 24))
        for gear, sweep in zip(pose.gears, sweeps, strict=True)
        for radius in (gear.flank.gear.rf, gear.flank.gear.ra, gear.rw)
    ]
    extent = Box.around(np.concatenate(rims)).grown(_MARGIN * unit)
    to_ends = float(mesh.pair.n1p * scale), float(mesh.pair.pn2 * scale)
    sides = _share_width((-extent.left, extent.right), to_ends, field.width, charts_right - field.left, unit)
    to_centres = [gear.flank.gear.rb * scale + 3 * unit for gear in pose.gears]
    heights = _share_height(extent.top, -extent.bottom, to_centres, field.height, unit)
    if sides is None or heights is None:
        return None
    (left, right), (above, charts) = sides, heights
    spare = field.width - left - right
    # A view that leaves a useful strip keeps to the left, and the detail and the rack get the strip.
    x = field.left + left + (spare / 2 if spare < _BLOCK_WIDTH * unit else min(spare / 8, 6 * unit))
    to_n1, to_n2 = (min(end, side - _AXIS_ROOM * unit) for end, side in zip(to_ends, sides, strict=True))
    x = min(x, charts_right - to_n2)
    ends = x - to_n1, x + to_n2
    return Placement(
        Pose(mesh, complex(x, field.top - above), scale),
        teeth,
        sweeps,
        Ruler(mesh.pair, scale, x, *ends),
        field._replace(bottom=field.bottom + charts),
        Box(ends[0], field.bottom, ends[1], field.bottom + charts),
    )


def _sweep(pose: Pose, index: int, teeth: range, unit: float) -> tuple[float, float]:
    """Past the teeth on one side for the radii's arrows, on the other for the λ diagram, and over the whole path."""
    gear, mesh = pose.gears[index], pose.mesh
    bare = min(min(_BARE_CIRCLES * unit, 1.2 * mesh.pair.h * pose.scale) / (gear.flank.gear.r * pose.scale), 0.9)
    path = [cmath.phase((pose.along(at) - gear.centre) / cmath.rect(1, gear.axis)) for at in (mesh.start, mesh.end)]
    path += [angle - gear.axis for angle in pose.arc_of_action(index)]
    slack = 0.1 * gear.flank.gear.tau
    start = min(gear.tooth_axis(teeth[0] - 0.5) - bare, gear.axis + min(path) - slack)
    end = max(gear.tooth_axis(teeth[-1] + 0.75), gear.axis + max(path) + slack)
    return start, min(end, start + math.tau)


def _share_width(
    needs: tuple[float, float], to_ends: tuple[float, float], width: float, charts_width: float, unit: float
) -> tuple[float, float] | None:
    """The room left and right of the pole: out to N1 and N2 if it can be, else out to a break."""
    whole = [max(need, end + _AXIS_ROOM * unit) for need, end in zip(needs, to_ends, strict=True)]
    short = [need + BREAK_TO_END + (_AXIS_ROOM - 2) * unit for need in needs]
    options = [(whole[0], whole[1]), *sorted([(whole[0], short[1]), (short[0], whole[1])], key=sum), (*short,)]
    for left, right in options:
        charts_fit = left + min(to_ends[1], right - _AXIS_ROOM * unit) <= charts_width
        if left + right <= width and charts_fit and left <= whole[0] and right <= whole[1]:
            return left, right
    return None


def _share_height(
    above: float, below: float, to_centres: list[float], height: float, unit: float
) -> tuple[float, float] | None:
    """The room above the line of action and that of the charts. What is spare brings O1, then O2, onto the paper."""
    least = min(_CHARTS_LEAST * unit, 0.3 * height)
    if above + below + least > height:
        return None
    charts = min(_CHARTS_GOOD * unit, 0.4 * height, height - above - below)
    if max(above, to_centres[0]) + below + least <= height:
        above = max(above, to_centres[0])
    if above + max(below, to_centres[1]) + charts <= height:
        below = max(below, to_centres[1])
    spare = height - above - below - charts
    charts += spare if spare < 0 else min(spare / 2, _CHARTS_MOST * unit - charts)
    return above + (height - above - below - charts) / 2, charts
