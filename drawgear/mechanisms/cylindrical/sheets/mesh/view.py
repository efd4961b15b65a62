"""The lines of the mesh view: teeth, circles, the line of action and the constructions on them."""

import cmath
import math
from dataclasses import replace

import numpy as np

from drawgear.layout.annotation.dimensions import zigzag
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Segments
from drawgear.layout.shapes.hatch import fringe
from drawgear.layout.shapes.layers import CENTRE, HEAVY_WEIGHT, TEETH, Layer
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.ruler import BREAK_TO_END
from drawgear.mechanisms.gears.pose import Pose, PosedGear

ACTIVE = Layer("ACTIVE-1", HEAVY_WEIGHT), Layer("ACTIVE-2", HEAVY_WEIGHT)
ARCS = Layer("ARC-1", 1.0), Layer("ARC-2", 1.0)
PATH = Layer("PATH-OF-CONTACT", HEAVY_WEIGHT)
ACTION = Layer("LINE-OF-ACTION", 0.35)
CONSTRUCTION = Layer("CONSTRUCTION")
MARKS = Layer("ACTIVE-MARKS")
TANGENT_LENGTH = 1.3  # either way from the pole, in pitches
CIRCLES = {
    "a": Layer("TIP-CIRCLES"),
    "w": Layer("PITCH-CIRCLES", pattern="CENTER2"),
    "": Layer("REFERENCE-CIRCLES", pattern="CENTER2"),
    "b": Layer("BASE-CIRCLES", pattern="DASHED2"),
    "f": Layer("ROOT-CIRCLES"),
}


def radii(posed: PosedGear) -> dict[str, float]:
    """By the index of their symbol, as in CIRCLES."""
    gear = posed.flank.gear
    return {"a": float(gear.ra), "w": posed.rw, "": gear.r, "b": gear.rb, "f": float(gear.rf)}


def mesh_zone(pose: Pose, placement: Placement, unit: float) -> Drawing:
    """What the main view and its enlarged detail both show, each at its own pose."""
    drawing, mesh = Drawing(), pose.mesh
    for index, gear in enumerate(pose.gears):
        teeth, sizes = placement.teeth[index], radii(gear)
        drawing.polyline(gear.teeth(teeth[0], len(teeth)), TEETH[index])
        for name, radius in sizes.items():
            sweep = _base_sweep(pose, index, placement) if name == "b" else placement.sweeps[index]
            if name or not math.isclose(radius, gear.rw):
                drawing.arc(gear.centre, radius * pose.scale, *sweep, CIRCLES[name])
        overrun = 1.5 * unit / pose.scale
        for angle in map(gear.tooth_axis, teeth):
            inner = max(sizes["f"] - 2 * overrun, 0)
            drawing.line(gear.at(inner, angle), gear.at(sizes["a"] + overrun, angle), CENTRE)
        _active_profile(drawing, pose, index, unit)
        _arc_of_action(drawing, pose, index, unit)
    drawing.line(pose.along(mesh.start), pose.along(mesh.end), PATH)
    tangent = cmath.rect(TANGENT_LENGTH * mesh.pair.p * pose.scale, mesh.pair.alpha_w)
    drawing.line(pose.pole - tangent, pose.pole + tangent, CONSTRUCTION)
    return drawing


def main_view(placement: Placement, unit: float) -> Drawing:
    pose, ruler = placement.pose, placement.ruler
    drawing = inside_box(mesh_zone(pose, placement, unit), true_room(placement))
    drawing.polyline(ruler.level(pose.pole.imag), ACTION)
    for index, gear in enumerate(pose.gears):
        end, foot = centre_line_end(placement, index), tangent_point(placement, index)
        if shows_centre(placement, index):
            drawing.line(pose.pole, end, CENTRE)
            drawing.line(foot, end, CONSTRUCTION)
        else:
            _broken_line(drawing, pose.pole, end, CENTRE)
            if index == 0:  # O2N2 runs on as the projection line of N2
                _broken_line(drawing, foot, complex(foot.real, end.imag), CONSTRUCTION)
        if ruler.broken[index]:
            centre, radius = foot + gear.centre - pose.along(_end_of_line(pose, index)), radii(gear)["b"] * pose.scale
            middle, half = cmath.phase(foot - centre), (BREAK_TO_END - 4) / radius
            drawing.arc(centre, radius, middle - half, middle + half, CIRCLES["b"])
    return drawing


def true_room(placement: Placement) -> Box:
    """The part of the view's room on the pole's side of the breaks."""
    room, ruler = placement.room, placement.ruler
    left = ruler.n1 + BREAK_TO_END + 4 if ruler.broken[0] else room.left
    return room._replace(left=left, right=ruler.n2 - BREAK_TO_END - 4 if ruler.broken[1] else room.right)


def tangent_point(placement: Placement, index: int) -> complex:
    """N1 or N2, as drawn."""
    return complex(placement.ruler.n2 if index else placement.ruler.n1, placement.pose.pole.imag)


def shows_centre(placement: Placement, index: int) -> bool:
    return bool(true_room(placement).grown(-2).holds(placement.pose.gears[index].centre))


def centre_line_end(placement: Placement, index: int) -> complex:
    """The centre, or where the line towards it stops."""
    pole, centre = placement.pose.pole, placement.pose.gears[index].centre
    if shows_centre(placement, index):
        return centre
    heading = (centre - pole) / abs(centre - pole)
    return pole + heading * min(reach(pole, heading, true_room(placement).grown(-6)), 0.85 * abs(centre - pole))


def reach(start: complex, heading: complex, box: Box) -> float:
    """How far a slanted ray from inside the box runs before it leaves."""
    across = ((box.right if heading.real > 0 else box.left) - start.real) / heading.real
    return min(across, ((box.top if heading.imag > 0 else box.bottom) - start.imag) / heading.imag)


def _end_of_line(pose: Pose, index: int) -> float:
    return float(pose.mesh.pair.pn2 if index else -pose.mesh.pair.n1p)


def _broken_line(drawing: Drawing, start: complex, end: complex, layer: Layer) -> None:
    sign = zigzag(end - (end - start) * min(12 / abs(end - start), 0.3), end - start)
    drawing.line(start, sign[0], layer)
    drawing.polyline([*sign, end], CONSTRUCTION)


def _base_sweep(pose: Pose, index: int, placement: Placement) -> tuple[float, float]:
    """Out to N and M′, where the line of action and the last normal touch it."""
    gear, (start, end) = pose.gears[index], placement.sweeps[index]
    farthest = min(gear.tangent_angle(roll) for roll in (pose.mesh.roll(index, pose.contact), gear.flank.roll_tip))
    return max(min(start, farthest - 8 / (gear.flank.gear.rb * pose.scale)), end - math.tau), end


def _active_profile(drawing: Drawing, pose: Pose, index: int, unit: float) -> None:
    gear, mesh = pose.gears[index], pose.mesh
    profile = gear.working_flank(*mesh.active_rolls(index))
    drawing.polyline(profile, ACTIVE[index])
    drawing.add(replace(fringe(profile, unit, 0.45 * unit, -0.3 * math.pi), layer=MARKS))
    for at in (mesh.start, mesh.end):
        roll = mesh.roll(index, at)
        radius, on_flank = float(gear.flank.gear.radius(roll)), float(gear.flank_angle(roll))
        if not math.isclose(radius, gear.flank.gear.ra):  # else the tip circle is that arc
            turn = cmath.phase((pose.along(at) - gear.centre) / cmath.rect(1, on_flank))
            drawing.arc(gear.centre, radius * pose.scale, on_flank, on_flank + turn, CONSTRUCTION)


def _arc_of_action(drawing: Drawing, pose: Pose, index: int, unit: float) -> None:
    gear, mesh = pose.gears[index], pose.mesh
    ends = pose.arc_of_action(index)
    drawing.arc(gear.centre, gear.rw * pose.scale, *ends, ARCS[index])
    for roll, angle in zip(mesh.active_rolls(index), ends, strict=True):
        touch = gear.at(gear.flank.gear.rb, gear.tangent_angle(roll))
        farther = max(gear.flank_point(roll), gear.at(gear.rw, angle), key=lambda point: abs(point - touch))
        drawing.line(touch, farther, CONSTRUCTION)
    if mesh.end > 0:
        recess = [pose.pitch_angle(index, at) for at in (max(mesh.start, 0), mesh.end)]
        count = round(abs(recess[1] - recess[0]) * gear.rw * pose.scale / (0.7 * unit)) + 1
        angles = np.linspace(recess[1], recess[0], count)
        drawing.add(Segments(gear.at(gear.rw, angles), gear.at(gear.rw - 0.7 * unit / pose.scale, angles), MARKS))


def pole_points(pose: Pose) -> dict[str, complex]:
    """The named points that crowd around the pole, by their markup."""
    points: dict[str, complex] = {}
    for number, gear in enumerate(pose.gears, 1):
        root, tip = (gear.flank_point(roll) for roll in pose.mesh.active_rolls(number - 1))
        first, last = (gear.at(gear.rw, angle) for angle in pose.arc_of_action(number - 1))
        points |= {f"L_[{number}]": root, f"M_[{number}]": tip, f"a_[{number}]": first, f"b_[{number}]": last}
    return points


def path_points(pose: Pose) -> dict[str, complex]:
    return {"P": pose.pole, "B_[1]": pose.along(pose.mesh.start), "B_[2]": pose.along(pose.mesh.end)}


def outer_points(placement: Placement) -> dict[str, complex]:
    """N1, N2, and those of the centres and tangent points that are on the paper."""
    pose, room = placement.pose, true_room(placement)
    points: dict[str, complex] = {}
    for index, gear in enumerate(pose.gears):
        points[f"N_[{index + 1}]"] = tangent_point(placement, index)
        if shows_centre(placement, index):
            points[f"O_[{index + 1}]"] = gear.centre
        for name, roll in zip("LM", pose.mesh.active_rolls(index), strict=True):
            if room.holds(touch := gear.at(gear.flank.gear.rb, gear.tangent_angle(roll))):
                points[f"{name}′_[{index + 1}]"] = touch
    return points
