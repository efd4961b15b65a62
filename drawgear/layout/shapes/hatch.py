"""Hatching, drawn as lines because CAD programs disagree about hatch entities."""

import math

import numpy as np

from drawgear.core.numeric import Points, run_lengths
from drawgear.layout.shapes.drawing import Segments
from drawgear.layout.shapes.layers import HATCH, Layer


def hatch(*rings: Points, angle: float = math.pi / 4, spacing: float = 3.0, layer: Layer = HATCH) -> Segments:
    """Fills closed rings by the even-odd rule, so a ring inside another is a hole."""
    turn = np.exp(1j * angle)
    starts = np.concatenate([np.asarray(ring) / turn for ring in rings])
    ends = np.concatenate([np.roll(np.asarray(ring) / turn, -1) for ring in rings])
    levels = (np.arange(math.floor(starts.imag.min() / spacing), starts.imag.max() / spacing) + 0.5) * spacing
    row, edge = np.nonzero((starts.imag > levels[:, None]) != (ends.imag > levels[:, None]))
    step = (ends - starts)[edge]
    x = starts[edge].real + step.real * (levels[row] - starts[edge].imag) / step.imag
    crossings = (x + 1j * levels[row])[np.lexsort((x, row))] * turn
    return Segments(crossings[::2], crossings[1::2], layer)


def stations(curve: Points, spacing: float) -> tuple[Points, Points]:
    """Evenly spaced points of a curve, both ends included, and its unit directions there."""
    curve = np.concatenate([curve[:1], curve[1:][curve[1:] != curve[:-1]]])
    if len(curve) < 2:
        return curve, np.ones(1, complex)
    steps = curve[1:] - curve[:-1]
    run = run_lengths(curve)
    at = np.linspace(0, run[-1], max(round(run[-1] / spacing), 1) + 1)
    steps = steps[np.minimum(np.searchsorted(run, at, side="right") - 1, len(steps) - 1)]
    return np.interp(at, run, curve), steps / np.abs(steps)


def fringe(curve: Points, length: float, spacing: float = 2.0, angle: float = math.pi / 4) -> Segments:
    """Short strokes along one side of a curve: its left for a positive angle."""
    points, directions = stations(curve, spacing)
    return Segments(points, points + directions * length * np.exp(1j * angle), HATCH)
