"""The figure that shows a tooth of each gear in its coordinates, with the tabulated points."""

import numpy as np

from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.geometry.mesh import Mesh
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.shapes.drawing import Box, Drawing, Text
from drawgear.layout.shapes.layers import CENTRE, THIN, Layer

_PANEL, _TOOTH_WIDTH, _TOOTH_HEIGHT = 84.0, 66.0, 48.0
_PROFILE = Layer("OUTLINE", 0.35)  # thin enough for the points to show


def profile_figure(mesh: Mesh, words: Words) -> Drawing:
    """Both teeth are at one scale; the gears' centres lie far below, so the axis Y is broken."""
    boxes = [Box.around(flank.tooth) for flank in mesh.flanks]
    scale = min(min(_TOOTH_WIDTH / box.width, _TOOTH_HEIGHT / box.height) for box in boxes)
    top = scale * max(box.height for box in boxes)
    canvas = Canvas(Box(-_PANEL / 2, -18, 1.5 * _PANEL, top + 18), FIGURE_SIZES)
    for index, (flank, box, member) in enumerate(zip(mesh.flanks, boxes, ("pinion", "wheel"), strict=True)):
        foot = complex(index * _PANEL)
        canvas.add(Text(foot + 1j * (top + 13), words(f"member.{member}"), FIGURE_SIZES.normal, 0.5))
        _axes(canvas, foot, top, index + 1)
        _tooth(canvas, flank, scale, foot - 1j * scale * box.bottom)
    return canvas.finished()


def _axes(canvas: Canvas, foot: complex, top: float, number: int) -> None:
    origin, size = foot - 12j, FIGURE_SIZES.normal
    canvas.polyline(foot + np.array([-12j, -7.5j, 1.5 - 6.7j, -1.5 - 5.3j, -4.5j, -2j]), THIN)
    canvas.line(foot - 2j, foot + 1j * top, CENTRE)
    canvas.arrow(foot + 1j * top, foot + 1j * (top + 10), THIN)
    canvas.arrow(origin, origin + 25, THIN)
    canvas.add(
        Text(foot + 2.5 + 1j * (top + 6), "Y", size),
        Text(origin + 22 + 2j, "X", size),
        Text(origin - 2, f"O_[{number}]", size, 1, 0.3),
    )


def _tooth(canvas: Canvas, flank: Flank, scale: float, centre: complex) -> None:
    fillet, involute = (centre + scale * points for points in flank.table())
    canvas.polyline(centre + scale * flank.tooth, _PROFILE)
    for point in np.r_[fillet, involute].tolist():
        canvas.circle(point, 0.7, THIN)
    for point, name, side in ((fillet[0], "F", -1j), (involute[0], "G", 1 + 0.3j), (involute[-1], "H", 1 + 0.5j)):
        canvas.dot(point)
        canvas.label(point, name, prefer=side)
