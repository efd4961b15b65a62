"""The linkage through one turn of its crank, beside its plan of velocities."""

import math
from dataclasses import replace

import numpy as np

from drawgear.core.messages import message
from drawgear.core.numeric import Floats, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import arrowhead
from drawgear.layout.kinematics.plan import COMPONENTS, VectorPlan
from drawgear.layout.shapes.drawing import Box, Dimension, Drawing, Item, Text
from drawgear.layout.shapes.layers import GRID, OUTLINE, THIN
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.geometry.plans import Construction
from drawgear.mechanisms.linkage.sheets.figure import Pose, links_drawing, swept_box
from drawgear.mechanisms.linkage.sheets.names import point_name
from drawgear.mechanisms.linkage.sheets.plans import velocity_plan
from drawgear.mechanisms.live import DRIVER, LINKS, MARK, SIZE, Animation, Picture, Scene

FRAMES = 120
_SECONDS = 5.0
_SYMBOLS = 0.7
_PICTURE_SYMBOLS = 1.5
_PICTURE_TURN = math.radians(60)
_TEXT = 4.5
_NAME_PLACE = 4 + 4j  # from a point to the middle of its name
_MARGIN = 10.0
_ARROW = 4.0
_SAME_POINT = 1.0  # mm; ends nearer than this share one name
_CHORD = 0.1


def linkage_running(design: LinkageDesign, words: Words) -> Animation:
    turns = math.tau * np.arange(FRAMES) / FRAMES
    output = design.cycle.output.point
    speeds = np.abs(design.cycle.at(turns).points[output].rate(design.omega)) / MM_PER_M
    readings = [
        message("live.linkage.reading", angle=round(math.degrees(turn)), point=output, speed=words.number(speed, 2))
        for turn, speed in zip(turns, speeds, strict=True)
    ]
    scenes = [_mechanism(design, turns), _velocities(design, turns)]
    return Animation(scenes, [reading.text(words.language) for reading in readings], _SECONDS)


def linkage_picture(design: LinkageDesign) -> Picture:
    pose = Pose(design, design.cycle.at(_PICTURE_TURN), _scale(design), size=_PICTURE_SYMBOLS)
    crank = design.chain.crank
    circle = Drawing()
    circle.circle(pose.at(crank.pivot), pose.scale * crank.length, DRIVER)
    return Picture.fitted(circle, links_drawing(pose).mapped(_coloured))


def _scale(design: LinkageDesign) -> float:
    box = Box.around(np.concatenate([point.value for point in design.whole.points.values()]))
    return (SIZE - 4 * _MARGIN) / max(box.width, box.height)


def _coloured(item: Item) -> list[Item]:
    if isinstance(item, Dimension) or item.layer != OUTLINE:
        return [item]
    return [replace(item, layer=LINKS)]


def _mechanism(design: LinkageDesign, turns: Floats) -> Scene:
    scale = _scale(design)
    paths = Drawing()
    for name, point in design.whole.points.items():
        if not design.chain.is_fixed(name):
            paths.polyline(_closed(scale * point.value), GRID)
    frames = []
    for turn in turns:
        pose = Pose(design, design.cycle.at(turn), scale, size=_SYMBOLS)
        frame = links_drawing(pose).mapped(_coloured)
        for name in design.chain.by_name:
            frame.add(Text(pose.at(name) + _NAME_PLACE, point_name(name), _TEXT, 0.5, 0))
        frames.append(frame)
    box = Box.around(np.concatenate([swept_box(design, scale, _SYMBOLS).corners, frames[0].bounds().corners]))
    return Scene(box.grown(_MARGIN / 2), paths, frames=frames, title=message("live.linkage.mechanism"))


def _velocities(design: LinkageDesign, turns: Floats) -> Scene:
    """At one scale throughout, over the curves that the vectors' ends describe."""
    curves = [point.rate(design.omega) / MM_PER_M for point in design.whole.points.values()]
    box = Box.around(np.concatenate(curves))
    scale = (SIZE - 2 * _MARGIN) / max(box.width, box.height)
    hodographs = Drawing()
    for curve in filter(np.any, curves):
        hodographs.polyline(_closed(scale * curve), GRID)
    centres = dict.fromkeys(design.chain.links, 0.0)  # at named points, so that the plan leaves them out
    plans = [Construction.of(design.cycle.at(turn), centres).velocities(design.omega) for turn in turns]
    frames = [_plan(velocity_plan(plan), scale) for plan in plans]
    view = Box(*(scale * side for side in box)).grown(_MARGIN)
    return Scene(view, hodographs, frames=frames, title=message("live.linkage.velocities"))


def _plan(plan: VectorPlan, scale: float) -> Drawing:
    """Names keep to one side of their points: placed afresh in each frame, they would jump about."""
    drawing = Drawing()
    for start, end in plan.lines:
        drawing.line(scale * start, scale * end, THIN)
    for vector in sorted(plan.vectors, key=lambda vector: vector.layer != COMPONENTS):
        layer = THIN if vector.layer == COMPONENTS else MARK
        step = scale * (vector.end - vector.start)
        drawing.line(scale * vector.start, scale * vector.end, layer)
        if abs(step) > _ARROW:
            drawing.add(arrowhead(scale * vector.end, step, _ARROW, layer))
    names: dict[complex, list[str]] = {}
    for at, name in plan.points:
        same = next((other for other in names if abs(scale * at - other) < _SAME_POINT), scale * at)
        names.setdefault(same, []).append(name)
    for at, together in names.items():
        drawing.add(Text(at + _NAME_PLACE / 2, ", ".join(together), _TEXT))
    return drawing


def _closed(curve: Points) -> Points:
    return thin_out(np.append(curve, curve[0]), _CHORD)
