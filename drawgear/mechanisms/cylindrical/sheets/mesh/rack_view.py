"""The basic rack, dimensioned."""

import math
from functools import lru_cache
from typing import NamedTuple

from drawgear.core.wording import Words
from drawgear.geometry.rack import Rack
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas, TextSizes
from drawgear.layout.annotation.dimensions import angular, linear
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import CENTRE, DASHED, OUTLINE
from drawgear.layout.sheet.page import largest_scale
from drawgear.mechanisms.cylindrical.sheets.figures import figure_text

# In text heights, for the dimensions.
_SIDE_ROOM = 11.5
_END_ROOM = 11.5


class _Labels(NamedTuple):
    pitch: str
    thickness: str
    addendum: str
    clearance: str
    angle: str
    fillet: str


def rack_scale(rack: Rack, m: float, width: float, height: float, size: float) -> float:
    across, up = (width - _SIDE_ROOM * size) / (2 * math.pi * m), (height - _END_ROOM * size) / (2 * rack.depth * m)
    return largest_scale(lambda scale: scale <= min(across, up))


def rack_view(
    rack: Rack,
    m: float,
    words: Words,
    width: float,
    height: float,
    sizes: TextSizes = FIGURE_SIZES,
    helical: bool = False,
) -> Drawing:
    """Two teeth of the cutting contour in its normal section, in a box from the origin, at `rack_scale`."""
    index = "_[n]" if helical else ""

    def text(symbol: str, modules: float) -> str:
        return f"{symbol} = {figure_text(words, modules * m)}"

    labels = _Labels(
        pitch=text(f"p{index}", math.pi),
        thickness=text(f"s{index}", math.pi / 2),
        addendum=text("h_[a]", rack.ha),
        clearance=text("c", rack.c),
        angle=f"α = {words.angle(rack.alpha)}",
        fillet=text("ρ_[f]", rack.rho),
    )
    view = Drawing()
    view.paste(_drawn(rack, m, labels, width, height, sizes.small))
    return view


@lru_cache(maxsize=32)  # a group has few modules
def _drawn(rack: Rack, m: float, labels: _Labels, width: float, height: float, size: float) -> Drawing:
    box = Box(0, 0, width, height)
    canvas = Canvas(box, TextSizes(size, size, size))
    module = m * rack_scale(rack, m, width, height, size)
    origin = box.centre - math.pi * module

    def at(x: float, y: float) -> complex:
        return origin + complex(x, y) * module

    canvas.polyline(origin + rack.profile(2) * module, OUTLINE)
    canvas.line(at(0, 0) - size, at(2 * math.pi, 0) + size, CENTRE)
    for level in (rack.ha, -rack.ha):
        canvas.line(at(0, level), at(2 * math.pi, level), DASHED)
    quarter, above = math.pi / 4, rack.depth * module
    linear(canvas, at(quarter, 0), at(5 * quarter, 0), labels.pitch, [above + 2.5 * size])
    linear(canvas, at(5 * quarter, 0), at(7 * quarter, 0), labels.thickness, [above + 2.5 * size])
    for level in (rack.ha, -rack.ha):
        side = math.copysign(1, level) * size
        linear(canvas, at(0, 0), at(0, level), labels.addendum, [2.5 * side, 5 * side])
    if rack.c:
        ends = at(2 * math.pi, -rack.ha), at(1.5 * math.pi, -rack.depth)
        linear(canvas, *ends, labels.clearance, [-2.5 * size, -5 * size], math.pi / 2)
    reach = above / math.cos(rack.alpha)
    slope = -math.pi / 2, -math.pi / 2 + rack.alpha
    angular(canvas, at(quarter, 0), *slope, labels.angle, [reach + 3 * size, reach + 4.5 * size], 0)
    corner = math.pi + rack.corner_centre - rack.rho * complex(math.cos(0.9), math.sin(0.9))
    canvas.label(at(corner.real, corner.imag), labels.fillet, prefer=-1 - 1j, leader=True)
    return canvas.finished()
