"""Stylised gears for the web page's picker. They stand for a kind, and have no true sizes."""

import math
from itertools import pairwise

import numpy as np

from drawgear.core.numeric import Points
from drawgear.layout.shapes.drawing import Drawing
from drawgear.layout.shapes.layers import Layer

_TOOTH_PLACES = np.array([-0.32, -0.15, 0.15, 0.32])  # in pitches from a tooth's axis
_TOOTH_HEIGHTS = np.array([-1, 1, 1, -1])


def toothed(centre: complex, radius: float, teeth: int, first: float = 0.0) -> Points:
    """A wheel's outline, with a tooth in the direction `first`."""
    angles = first + math.tau / teeth * (np.arange(teeth)[:, None] + _TOOTH_PLACES)
    return (centre + radius * (1 + 2 / teeth * _TOOTH_HEIGHTS) * np.exp(1j * angles)).ravel()


def toothed_edge(start: float, pitch: float, teeth: int) -> Points:
    """Along the x axis, with the teeth upwards and the first at `start`."""
    return (start + pitch * (np.arange(teeth)[:, None] + _TOOTH_PLACES + 1j / math.pi * _TOOTH_HEIGHTS)).ravel()


def side_view(near: float, far: float, length: float, layer: Layer, *, teeth: int, twist: float = 0.0) -> Drawing:
    """A cylinder or a cone along +x, from the radius `near` at the origin. `twist` is in pitches over its length."""
    drawing = Drawing()
    drawing.polyline([1j * near, length + 1j * far, length - 1j * far, -1j * near], layer, closed=True)
    shares = np.linspace(0, 1, 24)
    for tooth in range(teeth):
        angles = math.tau / teeth * (tooth + 0.5 + twist * (shares - 0.5))
        line = (length * shares + 1j * (near + (far - near) * shares) * np.sin(angles))[np.cos(angles) > 0]
        for start, end in pairwise(line):  # as separate strokes, which the page does not fill
            drawing.line(start, end, layer)
    return drawing


def shaft(start: float, end: float, radius: float, layer: Layer) -> Drawing:
    """Along the x axis."""
    drawing = Drawing()
    corners = [start + 1j * radius, end + 1j * radius, end - 1j * radius, start - 1j * radius]
    drawing.polyline(corners, layer, closed=True)
    return drawing
