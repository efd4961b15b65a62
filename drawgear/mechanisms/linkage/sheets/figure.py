"""The linkage, or some of its links, at one crank angle, in the symbols of kinematic schemes."""

from __future__ import annotations

import cmath
from collections.abc import Collection, Iterable
from dataclasses import dataclass

import numpy as np

from drawgear.layout.annotation.canvas import A1_SIZES, Canvas, TextSizes
from drawgear.layout.kinematics.symbols import (
    BLOCK_LENGTH,
    BLOCK_WIDTH,
    HINGE_RADIUS,
    PIVOT_HEIGHT,
    SLEEVE_LENGTH,
    KinematicScheme,
)
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.hatch import hatch
from drawgear.layout.shapes.layers import DASHED, RESULT
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.model import FRAME, Guide, Lever, Link, OnLink, Slider, Slot, Yoke
from drawgear.mechanisms.linkage.geometry.motion import Motion
from drawgear.mechanisms.linkage.geometry.plans import Construction, Shares, Similar
from drawgear.mechanisms.linkage.sheets.names import point_name, spot_name

# On the paper, for symbols of size 1.
_PAST_BLOCK = BLOCK_LENGTH / 2 + 4  # a rail's end, from the middle of its block
_TO_SLEEVE = BLOCK_LENGTH / 2 + SLEEVE_LENGTH  # from the end of a ram's stroke
_PAST_SLEEVE = SLEEVE_LENGTH
_FREE_RAM = 22.0  # half the length of a ram that is drawn apart
_STRAIGHT = 1e-6  # as a share of the link's length


@dataclass(frozen=True)
class Pose:
    """The linkage at one crank angle, on the paper."""

    design: LinkageDesign
    motion: Motion
    scale: float  # paper over true size
    origin: complex = 0j  # where the linkage's (0, 0) lies
    size: float = 1.0  # of the symbols

    def paper(self, true: complex) -> complex:
        return self.origin + self.scale * true

    def at(self, name: str) -> complex:
        return self.paper(complex(self.motion.points[name].value))

    def direction(self, link: int) -> complex:
        return cmath.rect(1, float(self.motion.angles[link].value))

    def slide_range(self, links: tuple[int, int]) -> tuple[float, float]:
        """Over the whole turn, on the paper."""
        values = self.design.whole.slides[links].value * self.scale
        return float(values.min()), float(values.max())

    def guide_ends(self, guide: Guide, link: int, margin: float = 0.0) -> tuple[complex, complex]:
        """The ends of a slider's stroke, `margin` farther out."""
        low, high = self.slide_range((FRAME, link))
        start = self.paper(guide.through)
        return start + guide.direction * (low - margin), start + guide.direction * (high + margin)


def symbol_size(sizes: TextSizes) -> float:
    return sizes.normal / A1_SIZES.normal


def swept_box(design: LinkageDesign, scale: float, size: float = 1.0) -> Box:
    """The paper that the linkage covers in a whole turn, without its labels, when (0, 0) is at the origin."""
    whole = design.whole
    pose = Pose(design, whole, scale, size=size)
    points = [np.ravel(point.value) * scale for point in whole.points.values()]
    for group in design.chain.groups:
        if isinstance(group, Yoke | Slot):
            points.append(np.array(pose.guide_ends(group.guide, group.links[1], _TO_SLEEVE * size)))
        if isinstance(group, Lever):
            reach = pose.slide_range(group.links)[1]
            directions = np.exp(1j * whole.angles[group.links[1]].value)
            points.append(whole.points[group.pivot].value * scale + reach * directions)
    return Box.around(np.concatenate(points)).grown(_PAST_BLOCK * size)


def draw_links(canvas: Drawing, pose: Pose, links: Collection[int] | None = None) -> None:
    """All the links on their frame; or only `links`, drawn free, with dashed guides."""
    canvas.paste(links_drawing(pose, links))


def links_drawing(pose: Pose, links: Collection[int] | None = None) -> Drawing:
    chain = pose.design.chain
    shown = chain.links if links is None else links
    scheme = KinematicScheme(pose.size)
    drawing = Drawing()
    hinged = {joint.point for joint in chain.joints if not joint.sliding and set(joint.links) & set(shown)}
    for name in sorted(hinged):
        scheme.hinge(pose.at(name))
    for number in shown:
        _link(scheme, drawing, pose, chain.links[number], hinged)
    for group in chain.groups:
        is_shown = group.links[1] in shown
        if isinstance(group, Slot) and (is_shown or group.carrier in shown):
            _slot_line(scheme, drawing, pose, group, is_drawn=group.carrier in shown)
        if is_shown and isinstance(group, Slider):
            _slider(scheme, drawing, pose, group, on_frame=links is None)
        if is_shown and isinstance(group, Slot | Yoke):
            _ram(scheme, drawing, pose, group, on_frame=links is None)
    if links is None:
        for name in filter(chain.is_fixed, sorted(hinged)):
            _pivot(scheme, pose, name)
    drawing.paste(scheme.drawing())
    return drawing


def name_points(canvas: Canvas, pose: Pose, names: Iterable[str], position: str = "") -> None:
    """A moving point takes the position's number as its index."""
    chain = pose.design.chain
    hinged = {joint.point for joint in chain.joints if not joint.sliding}
    for name in names:
        at = pose.at(name)
        if name not in hinged:
            canvas.dot(at)
        around = np.exp(1j * np.pi * np.array([0.25, 0.75, 0.5, -0.25, -0.75, 0, 1]))
        point = chain.by_name[name]
        if isinstance(point, Slider):  # not on the hatching of its guide
            around = -guide_side(point.guide) * np.exp(1j * np.array([0, 0.6, -0.6]))
        radius = BLOCK_WIDTH * 0.65 if _has_block(pose, name) else HINGE_RADIUS * 0.5
        text = point_name(name, "" if chain.is_fixed(name) else position)
        ring = at + around * radius * pose.size
        beside = canvas.label(ring, text, leader=False, optional=True)
        beside = beside or canvas.label(ring + 3 * pose.size * around, text, leader=False, optional=True)
        if beside is None:
            canvas.label(at, text, leader=True)


def name_centres(canvas: Canvas, pose: Pose, shares: Shares, links: Collection[int] | None = None) -> None:
    construction = Construction.of(pose.motion, shares)
    for step in construction.steps:
        if isinstance(step, Similar) and step.is_centre and (links is None or step.link in links):
            at = pose.paper(construction.place(step.spot))
            canvas.circle(at, 1.1 * pose.size, RESULT)
            canvas.dot(at)
            canvas.label(at, spot_name(step.spot))


def number_links(canvas: Canvas, pose: Pose, links: Iterable[int]) -> None:
    """On leaders. A leader is tried from every second anchor, so each is given twice."""
    for number in links:
        link = pose.design.chain.links[number]
        first, last = map(pose.at, pose.motion.ends(number))
        along = pose.direction(number) * pose.size
        if link.role in ("block", "slider") and not _is_ram(pose, number):
            corners = np.array([1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j])
            anchors = first + along * (corners.real * BLOCK_LENGTH * 0.35 + 0.5j * corners.imag * BLOCK_WIDTH)
        elif first == last:
            anchors = first + along * np.array([12, -12, 15, -15])
        else:
            anchors = first + (last - first) * np.array([0.65, 0.35, 0.72, 0.28, 0.58, 0.42])
            named = np.array([(first + last) / 2, *map(pose.at, pose.motion.points)])
            clearance = np.abs(anchors[:, None] - named).min(axis=1)
            anchors = anchors[np.argsort(-clearance.round(1), kind="stable")[:5]]
        canvas.label(np.repeat(anchors, 2), str(number), leader=True)


def _is_ram(pose: Pose, link: int) -> bool:
    return any(isinstance(group, Slot | Yoke) and group.links[1] == link for group in pose.design.chain.groups)


def _has_block(pose: Pose, name: str) -> bool:
    links = pose.design.chain.links.values()
    return any(link.role in ("block", "slider") and link.points[0] == name for link in links)


def _link(scheme: KinematicScheme, drawing: Drawing, pose: Pose, link: Link, hinged: Collection[str]) -> None:
    origin = pose.at(link.points[0])
    along = pose.direction(link.number)
    if link.role == "block":
        scheme.block(origin, along)
    local = {name: (pose.at(name) - origin) / along for name in link.points}
    length = max(map(abs, local.values()))
    in_line = {name: at.real for name, at in local.items() if abs(at.imag) <= _STRAIGHT * length}
    ends = list(in_line.values())
    if link.role == "lever":
        ends.append(pose.slide_range((link.number - 1, link.number))[1] + _PAST_BLOCK * pose.size)
    draw = scheme.rail if link.role == "lever" else scheme.bar
    draw(origin + along * min(ends), origin + along * max(ends))
    for name, distance in in_line.items():
        if name in hinged and min(ends) + _PAST_BLOCK * pose.size < distance < max(ends) - _PAST_BLOCK * pose.size:
            scheme.bridge(pose.at(name), along)
    for name in link.points:
        point = pose.design.chain.by_name[name]
        if name not in in_line and isinstance(point, OnLink):
            _plate(scheme, drawing, pose, point, link)


def _plate(scheme: KinematicScheme, drawing: Drawing, pose: Pose, point: OnLink, link: Link) -> None:
    """A point off its link's line: the corner of a hatched triangle, or the end of a welded arm."""
    first, second, corner = map(pose.at, (point.first, point.second, point.name))
    if point.second not in link.points:
        scheme.bar(first, corner)
        scheme.weld(first, second - first, corner - first)
        return
    scheme.bar(first, corner, second)
    drawing.add(hatch(np.array([first, second, corner]), spacing=4 * pose.size))


def _slider(scheme: KinematicScheme, drawing: Drawing, pose: Pose, group: Slider, *, on_frame: bool) -> None:
    at = pose.at(group.name)
    along = group.guide.direction
    scheme.block(at, along)
    below = guide_side(group.guide)
    if on_frame:
        scheme.guide(at, along, below)
    else:
        edge = at + below * BLOCK_WIDTH / 2 * pose.size
        drawing.line(edge - along * BLOCK_LENGTH * pose.size, edge + along * BLOCK_LENGTH * pose.size, DASHED)


def guide_side(guide: Guide) -> complex:
    """Where the frame lies beside a slider: below it, or right of an upright one."""
    side = 1j * guide.direction
    return side if (side * (0.01 + 1j)).real > 0 else -side


def _slot_line(scheme: KinematicScheme, drawing: Drawing, pose: Pose, group: Slot, *, is_drawn: bool) -> None:
    along = pose.direction(group.links[0])
    margin = _PAST_BLOCK * pose.size
    if is_drawn:
        low, high = pose.slide_range((group.carrier, group.links[0]))
        start = pose.at(group.first)
        scheme.rail(start + along * min(low - margin, 0), start + along * max(high + margin, 0))
    else:
        at = pose.at(group.name)
        drawing.line(at - 2 * margin * along, at + 2 * margin * along, DASHED)


def _ram(scheme: KinematicScheme, drawing: Drawing, pose: Pose, group: Slot | Yoke, *, on_frame: bool) -> None:
    """A long bar in two sleeves that stand clear of its stroke."""
    at = pose.at(group.name)
    along = group.guide.direction
    size = pose.size
    if on_frame:
        sleeves = pose.guide_ends(group.guide, group.links[1], _TO_SLEEVE * size)
        scheme.bar(sleeves[0] - along * _PAST_SLEEVE * size, sleeves[1] + along * _PAST_SLEEVE * size)
        for sleeve in sleeves:
            scheme.sleeve(sleeve, along)
    else:
        scheme.bar(at - along * _FREE_RAM * size, at + along * _FREE_RAM * size)
        for aside in (2j * along * size, -2j * along * size):
            drawing.line(at + aside + along * _FREE_RAM * size / 2, at + aside + along * _FREE_RAM * size, DASHED)
    if isinstance(group, Yoke):
        ends = slot_ends(pose, group)
        scheme.rail(*ends)
        scheme.weld(at, along, max(ends, key=lambda end: abs(end - at)) - at)


def slot_ends(pose: Pose, group: Yoke) -> tuple[complex, complex]:
    """From the ram's bar, past the block's farthest places."""
    low, high = pose.slide_range(group.links)
    margin = _PAST_BLOCK * pose.size
    at = pose.at(group.name)
    return at + group.slot_direction * min(low - margin, 0), at + group.slot_direction * max(high + margin, 0)


def _pivot(scheme: KinematicScheme, pose: Pose, name: str) -> None:
    """The support stands below, unless the link hangs from it."""
    points = pose.design.whole.points
    hanging = [
        np.mean(np.sin(np.angle(points[link.points[1]].value - points[name].value)))
        for link in pose.design.chain.links.values()
        if link.points[0] == name and link.role in ("rocker", "lever")
    ]
    towards = 1j if hanging and max(hanging) < -0.5 else -1j
    scheme.pivot(pose.at(name), towards, PIVOT_HEIGHT + BLOCK_WIDTH * 0.7 * _has_block(pose, name))
