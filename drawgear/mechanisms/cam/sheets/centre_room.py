"""The curve of the centre's diagram, and the room and the scale factor that it takes."""

import numpy as np

from drawgear.core.numeric import Points
from drawgear.layout.annotation.canvas import TextSizes
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes.drawing import Box
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import States

# Around the diagram's own points, in text heights.
_BESIDE = 2.8
ABOVE = 6.0
BELOW = 8.0
_PIVOT_REACH = 1.7  # a rocker's pivot is drawn if it widens the diagram no more than this


def diagram_curve(design: CamDesign, states: States) -> Points:
    if design.disc.flat:
        return -states.dds + 1j * states.s
    return design.disc.guide.diagram(states)


def diagram_bounds(design: CamDesign, spare_width: float = 0.0) -> Box:
    """In the mechanism's millimetres. A rocker's pivot is left out if it would make the rest small,
    unless it lies within a width that is there to spare."""
    points = np.r_[diagram_curve(design, design.motion.turn), design.disc.centre, design.least_centre or 0, 0]
    if design.second and design.disc.flat:
        points = np.r_[points, diagram_curve(design, design.second.motion.turn)]
    near = Box.around(design.real(points))
    whole = Box.around(design.real(np.append(points, design.disc.guide.pivot)))
    return whole if whole.width <= max(_PIVOT_REACH * max(near.width, near.height), spare_width) else near


def centre_factor(design: CamDesign, room: Box, sizes: TextSizes) -> float:
    """Millimetres of the mechanism to one of paper."""
    size = sizes.normal
    bounds = diagram_bounds(design)
    width = room.width - 2 * _BESIDE * size
    height = room.height - (ABOVE + BELOW - 2) * size
    return round_factor(max(bounds.width / max(width, size), bounds.height / max(height, size)))


def centre_height(design: CamDesign, room: Box, sizes: TextSizes, factor: float) -> float:
    """How much of that room the diagram uses."""
    own = diagram_bounds(design).height / factor
    return min(room.height, own + (ABOVE + BELOW + 2) * sizes.normal)
