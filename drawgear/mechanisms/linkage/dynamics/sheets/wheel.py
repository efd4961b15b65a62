"""The flywheel in axial section, with the sizes that its inertia sets."""

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import linear
from drawgear.layout.annotation.sections import hatch_cut, row_pitch
from drawgear.layout.shapes.drawing import Size
from drawgear.layout.shapes.layers import CENTRE, OUTLINE
from drawgear.mechanisms.linkage.dynamics.geometry.wheel import Wheel

# The parts that only carry the rim: shares of the outer diameter, and of the rim's width.
_BORE = 0.1
_HUB = 0.2
_WEB = 0.25
_HUB_LENGTH = 1.2


def wheel_size(wheel: Wheel, scale: float, text: float) -> Size:
    """With its dimensions."""
    pitch = row_pitch(text)
    return Size(_HUB_LENGTH * wheel.width * scale + 6 * pitch, wheel.diameter * scale + 3.5 * pitch)


def draw_wheel(canvas: Canvas, wheel: Wheel, centre: complex, scale: float, words: Words) -> None:
    outer = wheel.diameter * scale / 2
    inner = wheel.inner_diameter * scale / 2
    side = wheel.width * scale / 2
    bore = _BORE * outer
    hub = _HUB_LENGTH * side if inner else side
    corners = [complex(hub, bore)]
    if inner:
        corners += [complex(x, _HUB * outer) for x in (hub, _WEB * side)]
        corners += [complex(x, inner) for x in (_WEB * side, side)]
    right = np.array([*corners, complex(side, outer)])
    half = np.r_[right, -np.conj(right[::-1])]
    halves = [centre + half, centre + np.conj(half)]
    for ring in halves:
        canvas.polyline(ring, OUTLINE, closed=True)
    hatch_cut(canvas, *halves, lean=1)
    for way in (1, -1):  # the edges beyond the cut
        canvas.line(centre + complex(way * hub, -bore), centre + complex(way * hub, bore), OUTLINE)
        for up in (1, -1) if inner else ():
            canvas.line(
                centre + complex(way * side, up * _HUB * outer), centre + complex(way * side, up * inner), OUTLINE
            )
    canvas.line(centre - hub - 4, centre + hub + 4, CENTRE)

    pitch = row_pitch(canvas.sizes.normal)
    clear = hub - side + 1.4 * pitch

    def diameter(radius: float, value: float, way: int) -> None:
        ends = (centre + complex(way * side, up * radius) for up in (-1, 1))
        linear(canvas, next(ends), next(ends), f"⌀{words.short(value)}", [-way * clear])

    diameter(outer, wheel.diameter, 1)
    if inner:
        diameter(inner, wheel.inner_diameter, -1)
    bottom = centre - 1j * outer
    linear(canvas, bottom - side, bottom + side, words.short(wheel.width), [-1.2 * pitch])
