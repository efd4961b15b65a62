"""The dimensions of the diagram that places the cam's centre."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from drawgear.layout.annotation.dimensions import linear
from drawgear.mechanisms.cam.sheets.scheme import angle_between

if TYPE_CHECKING:
    from drawgear.mechanisms.cam.sheets.centre import Diagram, Limit


def limit_angle(diagram: Diagram, limit: Limit) -> None:
    """At a rocker's own point, as its path turns; otherwise low on the line, where there is room."""
    text = diagram.stated(limit.name) if diagram.design.region else "45°"
    radii = diagram.size * np.array([8, 6, 10, 4.5] if diagram.design.is_rocker else [11, 9, 7, 5])
    way = limit.tip + limit.edge * np.arange(0, diagram.window.width + diagram.window.height)
    way = way[diagram.window.grown(-0.5).holds(way)]
    if diagram.design.is_rocker or len(way) < 12 * diagram.size:
        angle_between(diagram.canvas, [limit.tip], limit.back, limit.edge, text, radii)
    else:
        vertices = way[(len(way) * np.array([0.99, 0.9, 0.8])).astype(int)]
        angle_between(diagram.canvas, vertices, -limit.back, -limit.edge, text, radii)


def dimensions(diagram: Diagram) -> None:
    canvas = diagram.canvas
    design = diagram.design
    size = diagram.size
    centre, start, top = diagram.points
    if design.is_rocker:
        _pivot(diagram)
    else:
        sides = (
            (diagram.drawn.right + n * size for n in (3.5, 2.5, 1.5)),
            (diagram.drawn.left - n * size for n in (1.5, 2.2)),
        )
        distances = [start.real - x for side in sides for x in side]
        linear(canvas, start, top, diagram.stated("stroke"), distances)
    if design.offset and not design.disc.flat:
        foot = complex(start.real, centre.imag)
        linear(canvas, centre, foot, diagram.stated("offset"), [-n * size for n in (3, 4.5, 2)], 0.0)
    offsets = [side * n * size for n in (2.5, 4, 6, 8, 11) for side in (1, -1)]
    linear(canvas, centre, start, diagram.stated("r0"), offsets)


def _pivot(diagram: Diagram) -> None:
    canvas = diagram.canvas
    size = diagram.size
    centre, start, top = diagram.points
    pivot = diagram.paper(diagram.design.disc.guide.pivot)
    if not diagram.window.holds(pivot):
        for point, name in ((start, "arm"), (centre, "pivot_distance")):
            way = pivot + (point - pivot) * np.linspace(0, 1, 4000)
            way = way[diagram.window.holds(way)]
            text = f"{diagram.words('cam_sheet.towards', point='A')}, {diagram.stated(name)}"
            canvas.label(way[: len(way) // 2 + 1], text, canvas.sizes.small)
        return
    canvas.dot(pivot)
    canvas.label(pivot, "A", prefer=pivot - start)
    radii = abs(start - pivot) * np.linspace(0.3, 0.7, 7)
    for name, end in (("swing", top), ("psi0", centre)):
        angle_between(canvas, [pivot], start - pivot, end - pivot, diagram.stated(name), radii)
    up = math.copysign(size, (start - pivot).real)
    below = [-n * up for n in (2.5, 3.5, 5, 0)]
    linear(canvas, pivot, centre, diagram.stated("pivot_distance"), below)
    linear(canvas, pivot, top, diagram.stated("arm"), [n * up for n in (2, 3, 4, 0)])
