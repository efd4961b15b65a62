"""A linkage's sketch with its sizes named: by key for a form, or by symbol for the note."""

import cmath
from collections.abc import Mapping

import numpy as np

from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas, TextSizes
from drawgear.layout.annotation.dimensions import angular, linear
from drawgear.layout.kinematics.symbols import turning_arrow
from drawgear.layout.shapes.drawing import Drawing, Size
from drawgear.layout.shapes.layers import CENTRE
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.model import CRANK, Slider
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.figure import (
    Pose,
    draw_links,
    name_points,
    number_links,
    swept_box,
    symbol_size,
)

ROOM = Size(145, 105)
_OFFSETS = np.array([9, 13, 18, 24, 32, 42, 54])  # of dimension lines, for symbols of size 1
_SHORTEST = 0.5  # mm; a smaller size, such as an offset of nought, is not marked


def sketch(study: Study, labels: Mapping[str, str], room: Size = ROOM, sizes: TextSizes = FIGURE_SIZES) -> Drawing:
    """In the worked position. `labels` are markup, by key; the sizes that the scheme marks are drawn."""
    design = study.design
    size = symbol_size(sizes)
    true = swept_box(design, 1.0, 0.0)
    scale = min(room.width / true.width, room.height / true.height)
    pose = Pose(design, study.constructions[study.worked].motion, scale, size=size)
    canvas = Canvas(swept_box(design, scale, size).grown(5 * sizes.normal), sizes)
    crank = design.chain.crank
    radius = crank.length * scale
    canvas.circle(pose.at(crank.pivot), radius, CENTRE)
    for group in design.chain.groups:
        if isinstance(group, Slider):
            canvas.line(*pose.guide_ends(group.guide, group.links[1], 12 * size), CENTRE)
    draw_links(canvas, pose)
    behind = cmath.phase(-pose.direction(CRANK))
    canvas.paste(turning_arrow(pose.at(crank.pivot), radius + 3, behind, design.cycle.sense, head=sizes.normal))
    name_points(canvas, pose, design.chain.by_name)
    for key, mark in _marks(design).items():
        if key in labels:
            _mark(canvas, pose, mark, labels[key])
    number_links(canvas, pose, design.chain.links)
    return canvas.finished()


def _marks(design: LinkageDesign) -> Mapping[str, tuple[str, ...]]:
    return design.synthesis.scheme.marks if design.synthesis else {}


def _mark(canvas: Canvas, pose: Pose, mark: tuple[str, ...], markup: str) -> None:
    first, second = map(pose.at, mark[:2])
    last = mark[2] if len(mark) > 2 else ""
    offsets = np.ravel([_OFFSETS, -_OFFSETS], order="F") * pose.size
    if last in pose.motion.points:
        vertex = pose.at(last)
        start = cmath.phase(first - vertex)
        end = start + cmath.phase((second - vertex) / (first - vertex))
        reach = min(abs(first - vertex), abs(second - vertex))
        angular(canvas, vertex, start, end, markup, [reach * share for share in (0.75, 0.65, 0.85)], 0.0)
        return
    if not last:
        linear(canvas, first, second, markup, offsets[:4].tolist())
        return
    along = _direction(pose, mark[1], last)
    local = (second - first) / along
    if abs(local.real) > _SHORTEST:
        clear = pose.design.chain.crank.length * pose.scale
        beside = [*(offsets + clear * np.sign(offsets)), *(offsets + local.imag)]
        linear(canvas, first, second, markup, beside, cmath.phase(along))


def _direction(pose: Pose, point: str, axis: str) -> complex:
    """A "y" to a slider is measured across its guide, wherever that points."""
    group = pose.design.chain.by_name[point]
    turn = group.guide.direction if isinstance(group, Slider) else 1
    return turn * (1j if axis == "y" else 1 + 0j)
