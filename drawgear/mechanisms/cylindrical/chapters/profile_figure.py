"""The figure that shows a tooth of each gear in its coordinates, with the tabulated points."""

import numpy as np

from drawgear.geometry.flank import Flank
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.shapes.drawing import Box, Drawing, Size, Text
from drawgear.layout.shapes.layers import CENTRE, THIN, Layer
from drawgear.mechanisms.cylindrical.chapters.symbols import PairSymbols

_PANEL = 84.0
_TOOTH_SIZE = Size(66.0, 48.0)
_PROFILE = Layer("OUTLINE", 0.35)  # thin enough for the points to show


def profile_figure(s: PairSymbols) -> Drawing:
    """Both teeth are at one scale; the gears' centres lie far below, so the axis Y is broken."""
    boxes = [Box.around(g.flank.tooth) for g in s.gears]
    scale = min(min(_TOOTH_SIZE.width / box.width, _TOOTH_SIZE.height / box.height) for box in boxes)
    top = scale * max(box.height for box in boxes)
    canvas = Canvas(Box(-_PANEL / 2, -18, 1.5 * _PANEL, top + 18), FIGURE_SIZES)
    for index, (g, box) in enumerate(zip(s.gears, boxes, strict=True)):
        foot = complex(index * _PANEL)
        origin = foot - 1j * scale * box.bottom
        canvas.add(Text(foot + 1j * (top + 13), g.title, FIGURE_SIZES.normal, 0.5))
        if g.is_rack:
            _rack_axes(canvas, origin, top)
        else:
            _axes(canvas, foot, top, g.n)
        _tooth(canvas, g.flank, scale, origin)
    return canvas.finished()


def _rack_axes(canvas: Canvas, origin: complex, top: float) -> None:
    x_end = origin + _TOOTH_SIZE.width / 2
    y_end = complex(origin.real, top + 10)
    canvas.arrow(origin, x_end, THIN)
    canvas.arrow(origin, y_end, THIN)
    canvas.add(Text(y_end + 2.5 - 4j, "Y", FIGURE_SIZES.normal), Text(x_end - 3 + 2j, "X", FIGURE_SIZES.normal))


def _axes(canvas: Canvas, foot: complex, top: float, number: int) -> None:
    origin = foot - 12j
    size = FIGURE_SIZES.normal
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
    up = 1j * flank.gear.outward
    for point, name, side in (
        (fillet[0], "F", -up),
        (involute[0], "G", 1 + 0.3 * up),
        (involute[-1], "H", 1 + 0.5 * up),
    ):
        canvas.dot(point)
        canvas.label(point, name, prefer=side)
