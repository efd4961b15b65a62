"""The names of the thin positions' points, on the plan of positions."""

from collections.abc import Collection, Mapping

import numpy as np

from drawgear.layout.annotation.canvas import Canvas, centred_text, ink_size
from drawgear.layout.annotation.occupancy import BLOCKED
from drawgear.layout.kinematics.symbols import BLOCK_LENGTH
from drawgear.layout.shapes.layers import Layer
from drawgear.mechanisms.linkage.geometry.cycle import Position
from drawgear.mechanisms.linkage.geometry.model import CRANK, Slider, Slot, Yoke
from drawgear.mechanisms.linkage.sheets.figure import Pose, guide_side, name_points
from drawgear.mechanisms.linkage.sheets.names import point_name

POSITIONS = Layer("POSITIONS")

_SAME_PLACE = 1.2  # mm; positions of a point that are nearer share one label
_TICKS = np.array([6.0, 9.0, 12.0, 15.0])  # from a guide to the names of its positions
_OTHER_SIDE = 25.0  # the cost of a name on the side of the other stroke
_ALONGSIDE = 8.0  # mm; two paths this near to each other need their names on opposite sides


def number_crank(canvas: Canvas, poses: Mapping[Position, Pose], worked: Position) -> None:
    """Outside the crank's circle."""
    crank = poses[worked].design.chain.crank
    name_points(canvas, poses[worked], [crank.name], worked.name)
    for position, pose in poses.items():
        at = pose.at(crank.name)
        if position != worked:
            outwards = at - pose.at(crank.pivot)
            canvas.label(at, point_name(crank.name, position.name), canvas.sizes.small, prefer=outwards)


def number_points(canvas: Canvas, poses: Mapping[Position, Pose], dead: Collection[Position]) -> None:
    """From the output back. Each stroke has its own side of the path; where there is no room, a name is left out."""
    any_pose = next(iter(poses.values()))
    chain = any_pose.design.chain
    sides = _forced_sides(any_pose)
    for name in reversed(chain.by_name):
        if chain.is_fixed(name) or chain.carrier(name) == CRANK:
            continue
        shown = [position for position in poses if position in dead or not _is_implied(any_pose, name)]
        for place in _places(name, {position: poses[position] for position in shown}, dead):
            numbers = ", ".join(position.name for position in sorted(place, key=lambda one: one.turn))
            is_end = place[0] in dead and name == chain.groups[-1].name
            _name(canvas, poses[place[0]], name, point_name(name, numbers), sides.get(name), is_end=is_end)


def _is_implied(pose: Pose, name: str) -> bool:
    """A point partway along a rocker is on the same lines as the rocker's end."""
    chain = pose.design.chain
    link = chain.carrier(name)
    pivot, end = pose.motion.ends(link)
    return chain.is_fixed(pivot) and name != end


def _forced_sides(pose: Pose) -> dict[str, complex]:
    """Where a rod's pin runs along its slider's own path, the pin is named below and the slider above."""
    sides: dict[str, complex] = {}
    chain = pose.design.chain
    points = pose.design.whole.points
    for group in chain.groups:
        if isinstance(group, Slider) and chain.carrier(group.pin) != CRANK:
            apart = points[group.pin].value[::30, None] - points[group.name].value[::30]
            if np.abs(apart).min() * pose.scale < _ALONGSIDE:
                sides[group.pin] = guide_side(group.guide)
                sides[group.name] = -guide_side(group.guide)
    return sides


def _places(name: str, poses: Mapping[Position, Pose], dead: Collection[Position]) -> list[list[Position]]:
    """The dead positions first."""
    places: list[list[Position]] = []
    for position in sorted(poses, key=lambda position: position not in dead):
        at = poses[position].at(name)
        same = next((place for place in places if abs(poses[place[0]].at(name) - at) < _SAME_PLACE), None)
        if same is None:
            places.append([position])
        else:
            same.append(position)
    return places


def _name(canvas: Canvas, pose: Pose, name: str, markup: str, side: complex | None, *, is_end: bool) -> None:
    text = canvas.sizes.small
    at = pose.at(name)
    point = pose.design.chain.by_name[name]
    motion = pose.motion.points[name]
    aside = side or 1j * complex(motion.first) * pose.design.cycle.sense
    if is_end and side is None:
        away = -complex(motion.second)
        if isinstance(point, Slider) and away:
            at += away / abs(away) * BLOCK_LENGTH / 2 * pose.size
        canvas.label(at, markup, text, prefer=away)
    elif isinstance(point, Slider | Slot | Yoke):
        across = 1j * point.guide.direction
        across *= pose.size if (aside / across).real >= 0 else -pose.size
        _on_tick(canvas, at, markup, across, either_side=side is None)
    elif not canvas.label(at, markup, text, prefer=aside, leader=False, optional=True):
        canvas.label(at, markup, text, prefer=aside, optional=True)


def _on_tick(canvas: Canvas, at: complex, markup: str, aside: complex, *, either_side: bool) -> None:
    """At the end of a tick that clears the slider's block; a longer one where the place is taken."""
    text = canvas.sizes.small
    size = ink_size(markup, text)
    half = (abs(aside.real) * size.width + abs(aside.imag) * size.height) / 2 / abs(aside)
    ends = at + np.outer(_TICKS, [aside, -aside]).ravel()
    ways = (ends - at) / np.abs(ends - at)
    centres = ends + ways * (half + 0.3 * text)
    penalties = np.add.outer(_TICKS, [0, _OTHER_SIDE if either_side else BLOCKED]).ravel()
    index, cost = canvas.cheapest(size, centres, penalties, paths=np.stack([np.full_like(ends, at), ends], axis=1))
    if cost < BLOCKED:
        canvas.line(at + ways[index] * abs(aside), ends[index], POSITIONS)
        canvas.add(centred_text(centres[index], markup, text))
    else:
        canvas.label(at, markup, text, prefer=aside, leader=True, optional=True)
