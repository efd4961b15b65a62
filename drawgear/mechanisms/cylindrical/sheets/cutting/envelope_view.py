"""One tooth emerging as the envelope of its tool's successive positions: a rack's, or for a ring a shaper cutter's."""

import math

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.geometry.generation import Generation, cutter_positions
from drawgear.geometry.ring import Ring
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.shapes.clip import inside_box, inside_circle
from drawgear.layout.shapes.drawing import Box, Drawing, Polyline, Size
from drawgear.layout.shapes.layers import CENTRE, MAIN_WEIGHT, REFERENCE_CIRCLES, TIP_CIRCLES, Layer

POSITIONS = Layer("RACK-POSITIONS")
ENVELOPE = Layer("ENVELOPE", MAIN_WEIGHT)
_LABEL_ROOM = 3.5  # text heights left above the view, and below it
_TRACE_SPACING = 4.0  # mm of a module on the paper for each pair of positions
_WIDEST_REACH = 1.2  # radians


def _reach(flank: Flank) -> float:
    """To each side of the tooth's axis: over the gap beside it."""
    return min(flank.gear.tau, _WIDEST_REACH)


def _extent(flank: Flank) -> Box:
    """About the gear's centre."""
    inner, outer = sorted((flank.gear.rf, flank.gear.ra))
    half = outer * math.sin(_reach(flank))
    return Box(-half, inner * math.cos(_reach(flank)), half, outer)


def paper_size(flank: Flank, scale: float, sizes: TextSizes) -> Size:
    """The least width and height of the view with its labels."""
    extent = _extent(flank)
    return Size(scale * extent.width, scale * extent.height + 2 * _LABEL_ROOM * sizes.normal)


def envelope_view(flank: Flank, words: Words, box: Box, scale: float, sizes: TextSizes) -> Drawing:
    gear = flank.gear
    canvas = Canvas(box, sizes)
    centre = box.centre - _extent(flank).centre * scale
    window = box.grown(-0.5)
    traces = _traces(flank, centre, scale)
    lines = Drawing()
    lines.paste(traces)
    reach = 1.12 * _reach(flank)
    for radius, layer in ((gear.ra, TIP_CIRCLES), (gear.r, REFERENCE_CIRCLES)):
        lines.arc(centre, radius * scale, math.pi / 2 - reach, math.pi / 2 + reach, layer)
    low, high = sorted((gear.rf * scale, gear.ra * scale))
    lines.line(centre + 1j * (low - sizes.normal), centre + 1j * (high + sizes.normal), CENTRE)
    canvas.paste(inside_box(lines, window))
    canvas.polyline(centre + flank.tooth * scale, ENVELOPE)

    def name(points: Points, text: str, prefer: complex) -> None:
        if len(points := points[window.holds(points)]):
            canvas.label(points, text, sizes.small, prefer=prefer, leader=True)

    outwards = 1j * gear.outward  # from the tooth's root towards its tip
    rolls = np.linspace(flank.roll_form, flank.roll_tip, 12)[2:-2]
    name(centre + scale * flank.involute_at(rolls), words("cutting.label.involute"), -1 - outwards)
    fillet = flank.fillet[len(flank.fillet) // 4 : max(3 * len(flank.fillet) // 4, 1)]
    fillet_name = words("cutting.label.undercut" if flank.undercut else "cutting.label.fillet")
    name(centre + scale * fillet, fillet_name, 1 - outwards)
    rim = np.concatenate([shape.trace()[[0, -1]] for shape in traces.shapes()])
    from_mid_gap = abs(np.angle((rim - centre) / 1j) - gear.tau / 2)
    tool = words("cutting.label.cutter_positions" if isinstance(gear, Ring) else "cutting.label.positions")
    name(rim[np.argsort(from_mid_gap, kind="stable")[:14]], tool, -1 + outwards)
    beside = np.exp(1j * (math.pi / 2 - reach * np.linspace(0.97, 0.5, 10)))
    name(centre + gear.ra * scale * beside, words("cutting.label.blank"), 1 + outwards)
    return canvas.finished()


def _traces(flank: Flank, centre: complex, scale: float) -> Drawing:
    """The tool's positions on the paper, as far as they lie in the blank."""
    gear = flank.gear
    count = 2 * int(np.clip(gear.m * scale / _TRACE_SPACING, 6, 12)) + 1
    if isinstance(gear, Ring):
        runs = [_beyond(row, gear.ra) for row in cutter_positions(gear, count)]
        return Drawing([Polyline(centre + run * scale, POSITIONS) for run in runs if len(run)])
    cut = Generation(gear)
    rows = Drawing([Polyline(centre + (row - cut.centre) * scale, POSITIONS) for row in cut.rack_positions(count)])
    return inside_circle(rows, centre, gear.ra * scale)


def _beyond(tooth: Points, radius: float) -> Points:
    """The part of a tooth's outline that lies outside a circle about the origin."""
    excess = abs(tooth) - radius
    outside = np.flatnonzero(excess > 0)
    if not len(outside):
        return tooth[:0]

    def crossing(index: int, neighbour: int) -> Points:
        if not 0 <= neighbour < len(tooth):
            return tooth[:0]
        share = excess[index] / (excess[index] - excess[neighbour])
        return np.array([tooth[index] + share * (tooth[neighbour] - tooth[index])])

    first = outside[0]
    last = outside[-1]
    return np.r_[crossing(first, first - 1), tooth[first : last + 1], crossing(last, last + 1)]
