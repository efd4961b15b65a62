"""One tooth of the pinion emerging as the envelope of the rack's successive positions."""

import math

import numpy as np

from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.geometry.generation import Generation
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.shapes.clip import inside_box, inside_circle
from drawgear.layout.shapes.drawing import Box, Drawing, Polyline
from drawgear.layout.shapes.layers import CENTRE, HEAVY_WEIGHT, THIN, Layer

POSITIONS = Layer("RACK-POSITIONS", 0.18)
ENVELOPE = Layer("ENVELOPE", HEAVY_WEIGHT)
_PAST_BLANK = 0.25  # modules by which the rack's traces run on outside the blank
_ABOVE, _BELOW = 3.5, 4.5  # text heights left for the labels


def _extent(flank: Flank) -> Box:
    """About the gear's centre: the tooth and the two gaps beside it."""
    gear = flank.gear
    top, reach = gear.ra + _PAST_BLANK * gear.m, min(0.95 * gear.tau, 1.2)
    return Box(-top * math.sin(reach), gear.rf * math.cos(reach), top * math.sin(reach), top)


def paper_size(flank: Flank, scale: float, sizes: TextSizes) -> complex:
    """The least width and height of the view with its labels."""
    extent = _extent(flank)
    return scale * complex(extent.width, extent.height) + 1j * sizes.normal * (_ABOVE + _BELOW)


def envelope_view(flank: Flank, words: Words, box: Box, scale: float, sizes: TextSizes) -> Drawing:
    gear, extent, canvas = flank.gear, _extent(flank), Canvas(box, sizes)
    cut = Generation(gear)
    centre = box.centre + 1j * sizes.normal * (_BELOW - _ABOVE) / 2 - extent.centre * scale
    window = box._replace(bottom=centre.imag + extent.bottom * scale - 2).grown(-0.5)
    count = 2 * int(np.clip(gear.m * scale / 2.5, 8, 16)) + 1
    traces = Drawing([Polyline(centre + (row - cut.centre) * scale, POSITIONS) for row in cut.rack_positions(count)])
    lines = inside_circle(traces, centre, extent.top * scale)
    reach = min(1.3 * gear.tau, 1.5)
    for radius, layer in ((gear.ra, THIN), (gear.r, CENTRE)):
        lines.arc(centre, radius * scale, math.pi / 2 - reach, math.pi / 2 + reach, layer)
    lines.line(centre + 1j * (gear.rf * scale - sizes.normal), centre + 1j * (extent.top * scale + 2), CENTRE)
    canvas.paste(inside_box(lines, window))
    canvas.polyline(centre + flank.tooth * scale, ENVELOPE)

    def name(points: np.ndarray, key: str, prefer: complex) -> None:
        if len(points := points[window.holds(points)]):
            canvas.label(points, words(f"cutting.label.{key}"), sizes.small, prefer=prefer, leader=True)

    rolls = np.linspace(flank.roll_form, flank.roll_tip, 12)[2:-2]
    name(centre + scale * flank.involute_at(rolls), "involute", -1 - 1j)
    fillet = flank.fillet[len(flank.fillet) // 4 : -len(flank.fillet) // 4]
    name(centre + scale * fillet, "undercut" if flank.undercut else "fillet", 1 - 1j)
    rim = np.concatenate([shape.trace()[[0, -1]] for shape in lines.shapes() if shape.layer == POSITIONS])
    rim = rim[(np.abs(rim - centre) > gear.ra * scale) & (rim.real < centre.real)]
    name(rim[np.argsort(-rim.imag, kind="stable")], "positions", -1 + 1j)
    name(centre + gear.ra * scale * np.exp(1j * (math.pi / 2 - reach * np.linspace(1, 0.5, 10))), "blank", 1 + 1j)
    return canvas.finished()
