"""The plan of positions: the main view of the kinematics sheet."""

import cmath
import math
from dataclasses import replace

import numpy as np

from drawgear.core.numeric import thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import angular, linear
from drawgear.layout.kinematics.symbols import BLOCK_LENGTH, HINGE_RADIUS, KinematicScheme, turning_arrow
from drawgear.layout.shapes.layers import CENTRE, DASHED
from drawgear.mechanisms.linkage.geometry.model import CRANK, Hinge, Lever, OnLink, Slider, Slot, Yoke
from drawgear.mechanisms.linkage.geometry.motion import MIDDLE
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.figure import (
    Pose,
    draw_links,
    guide_side,
    name_centres,
    name_points,
    number_links,
)
from drawgear.mechanisms.linkage.sheets.numbering import POSITIONS, number_crank, number_points

STROKE_DIGITS = 1

_THIN_SYMBOLS = 0.45  # the size of a thin position's hinges, against the heavy one's
_PATH_TOLERANCE = 0.03


def draw_positions(canvas: Canvas, study: Study, words: Words, scale: float, origin: complex, size: float) -> None:
    """`origin` is where the linkage's (0, 0) lies, and `size` that of its symbols."""
    design = study.design
    poses = {
        position: Pose(design, construction.motion, scale, origin, size)
        for position, construction in study.constructions.items()
    }
    heavy = poses[study.worked]
    dead = {design.cycle.nearest(turn) for turn in design.cycle.dead_turns}
    _paths(canvas, study, heavy)
    for position, pose in poses.items():
        if pose is not heavy:
            _thin_position(canvas, pose, heavy, is_dead=position in dead)
    draw_links(canvas, heavy)

    chain = design.chain
    crank = chain.crank.name
    name_points(canvas, heavy, [name for name in chain.by_name if name != crank], study.worked.name)
    number_crank(canvas, poses, study.worked)
    _stroke(canvas, heavy, words)
    name_centres(canvas, heavy, study.shares)
    number_links(canvas, heavy, chain.links)
    number_points(canvas, {position: pose for position, pose in poses.items() if pose is not heavy}, dead)
    _rotation(canvas, heavy)


def _paths(canvas: Canvas, study: Study, pose: Pose) -> None:
    """Circles and guides as chain lines; the curves of points on rods dashed."""
    design = study.design
    chain = design.chain
    whole = design.whole
    for link in chain.links.values():
        pivot = link.points[0]
        if chain.is_fixed(pivot):
            arcs = {round(abs(pose.at(name) - pose.at(pivot)), 3): name for name in link.points[1:]}
            for radius, name in arcs.items():
                angles = np.unwrap(np.angle(whole.points[name].value - whole.points[pivot].value))
                if np.ptp(angles) > 0.99 * math.tau:
                    canvas.circle(pose.at(pivot), radius, CENTRE)
                else:
                    canvas.arc(pose.at(pivot), radius, angles.min(), angles.max(), CENTRE)
        elif link.role in ("rod", "lever"):
            traced = [whole.points[name] for name in link.points[1:] if isinstance(chain.by_name[name], OnLink | Lever)]
            if not traced and chain.carrier(pivot) == CRANK:
                traced = [whole.centre(link.number, study.shares.get(link.number, MIDDLE))]
            for point in traced:
                curve = pose.origin + pose.scale * np.append(point.value[::5], point.value[0])
                canvas.polyline(thin_out(curve, _PATH_TOLERANCE), DASHED)
    for group in chain.groups:
        if isinstance(group, Slider):
            canvas.line(*pose.guide_ends(group.guide, group.links[1], BLOCK_LENGTH * pose.size), CENTRE)


def _thin_position(canvas: Canvas, pose: Pose, heavy: Pose, *, is_dead: bool) -> None:
    """Bare lines; only a dead position shows the output's slider."""
    chain = pose.design.chain
    scheme = KinematicScheme(_THIN_SYMBOLS * pose.size, POSITIONS)
    blocks = KinematicScheme(pose.size, POSITIONS)
    for name in chain.by_name:
        scheme.keep_clear(heavy.at(name), HINGE_RADIUS * pose.size)
        if min(abs(pose.at(name) - heavy.at(other)) for other in chain.by_name) > HINGE_RADIUS * pose.size:
            scheme.hinge(pose.at(name))
    for link in chain.links.values():
        first, *rest = map(pose.at, link.points)
        ways: dict[float, complex] = {}
        for end in sorted(rest, key=lambda end: abs(end - first)):
            ways[round(cmath.phase(end - first), 6)] = end
        for end in ways.values():
            scheme.bar(first, end)
    for group in chain.groups:
        match group:
            case Lever() if pose.motion.slides[group.links].value > group.length:
                scheme.bar(pose.at(group.name if group.length > 0 else group.pivot), pose.at(group.block))
            case Yoke():
                scheme.bar(pose.at(group.pin), pose.at(group.name))
            case Slot():
                ends = map(pose.at, chain.links[group.carrier].points)
                scheme.bar(min(ends, key=lambda end: abs(end - pose.at(group.name))), pose.at(group.name))
    last = chain.groups[-1]
    is_apart = abs(pose.at(last.name) - heavy.at(last.name)) > BLOCK_LENGTH * pose.size
    if is_dead and is_apart and isinstance(last, Slider):
        blocks.block(pose.at(last.name), last.guide.direction)
    canvas.paste(scheme.drawing())
    canvas.paste(blocks.drawing())


def _stroke(canvas: Canvas, pose: Pose, words: Words) -> None:
    design = pose.design
    cycle = design.cycle
    if not cycle.reverses:
        return
    group = design.chain.groups[-1]
    ends = [replace(pose, motion=cycle.at(turn)).at(group.name) for turn in cycle.dead_turns]
    value = words.short(design.stroke, STROKE_DIGITS)
    steps = np.array([23, 27, 32, 38]) * pose.size
    if isinstance(group, Slider | Slot | Yoke):
        side = -guide_side(group.guide) / (1j * (ends[1] - ends[0]))
        offsets = np.r_[steps, -steps] * np.sign(side.real)
        linear(canvas, ends[0], ends[1], f"H = {value}", offsets.tolist())
    elif isinstance(group, Hinge | Lever) and cycle.output.is_angular:
        pivot = design.chain.links[cycle.output.link].points[0]
        if design.chain.is_fixed(pivot):
            centre = pose.at(pivot)
            start = cmath.phase(ends[0] - centre)
            radius = abs(ends[0] - centre)
            end = start + cycle.direction * cycle.stroke
            angular(canvas, centre, start, end, f"ψ = {value}°", (radius + steps).tolist(), radius)


def _rotation(canvas: Canvas, pose: Pose) -> None:
    """Round the crank's circle, where there is the least ink."""
    design = pose.design
    centre = pose.at(design.chain.crank.pivot)
    radius = design.chain.crank.length * pose.scale + 3.8 * canvas.sizes.small
    sweep = min(28 * pose.size / radius, 1.2)
    middles = math.pi * (0.75 + np.arange(24) / 12)
    radii = radius + np.array([-1.0, 2.0, 6.0])[:, None] * pose.size
    arcs = centre + radii * np.exp(1j * (middles[:, None, None] + np.linspace(-0.6, 0.6, 7) * sweep))
    costs = canvas.occupancy.line_cost(arcs.reshape(-1, 7)).reshape(len(middles), -1).sum(axis=1)
    middle = float(middles[costs.argmin()])
    arrow = turning_arrow(centre, radius, middle, design.cycle.sense, sweep, canvas.arrow_length)
    canvas.paste(arrow)
    outwards = cmath.rect(1, middle)
    canvas.label(centre + radius * outwards, "ω_[1]", prefer=outwards)
