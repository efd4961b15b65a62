"""The pinion in mesh with the rack that cuts it."""

import cmath
import math

import numpy as np

from drawgear.core.markup import plain
from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.geometry.generation import Generation
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.annotation.sections import break_line
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Polyline, Size
from drawgear.layout.shapes.hatch import hatch
from drawgear.layout.shapes.layers import (
    BASE_CIRCLES,
    CENTRE,
    DASHED,
    MAIN_WEIGHT,
    REFERENCE_CIRCLES,
    RESULT,
    ROOT_CIRCLES,
    THIN,
    TIP_CIRCLES,
    Layer,
)
from drawgear.mechanisms.cylindrical.sheets.cutting.rack_marks import annotate
from drawgear.mechanisms.cylindrical.sheets.cutting.rack_scene import Scene

CUT_GEAR = Layer("CUT-GEAR", MAIN_WEIGHT)
RACK = Layer("RACK", MAIN_WEIGHT)
LINE_POINTS = ("N_[0]", "B_[l]", "B_[a]")  # at the base circle, the rack's limit line and the tip circle
_RACK_BACK = 0.45  # modules of its body shown behind the teeth
_LEAST_HALF_WIDTH = 1.05  # pitches

# Text heights left round the view for dimensions.
_SIDE = 6.0
_ABOVE = 7.0
_BELOW = 5.0


def least_extent(flank: Flank) -> Box:
    """What the view must show, about the pole: the rack, the rolling line, and a tooth with the gaps beside it."""
    gear = flank.gear
    cut = Generation(flank.gear)
    half = _LEAST_HALF_WIDTH * cut.pitch
    bottom = min(gear.rf * math.cos(min(gear.tau, 1.3)) - gear.r, -0.3 * gear.m)
    return Box(-half, bottom, half, max(cut.level(gear.rack.depth + _RACK_BACK), 0.3 * gear.m))


def paper_size(flank: Flank, scale: float, sizes: TextSizes) -> Size:
    """The least width and height of the view with its dimensions."""
    extent = least_extent(flank)
    width = scale * extent.width + sizes.normal * 2 * _SIDE
    return Size(width, scale * extent.height + sizes.normal * (_ABOVE + _BELOW))


def rack_view(flank: Flank, words: Words, box: Box, scale: float, sizes: TextSizes) -> tuple[Drawing, list[str]]:
    """Shows as many teeth as the box has room for. Also returns the LINE_POINTS that are out of view."""
    size = sizes.normal
    extent = least_extent(flank)
    cut = Generation(flank.gear)
    half = min(box.width / 2 - _SIDE * size, 2.5 * cut.pitch * scale)
    window = Box(box.centre.real - half, box.bottom + _BELOW * size, box.centre.real + half, box.top - _ABOVE * size)
    if window.height < (extent.top + flank.gear.r) * scale:  # the centre is out of view, so a strip will do
        spare = max(window.height - (extent.height + 1.5 * flank.gear.m) * scale, 0)
        window = window._replace(bottom=window.bottom + 0.65 * spare, top=window.top - 0.35 * spare)
    pole = complex(box.centre.real, window.top - extent.top * scale)
    view = Scene(Canvas(box, sizes), words, flank, cut, scale, pole, window)
    _rack(view)
    reach = _pinion(view)
    points = _line_of_action(view)
    annotate(view, reach, points)
    return view.canvas.finished(), [plain(name) for name in LINE_POINTS if name not in points]


def _rack(view: Scene) -> None:
    canvas = view.canvas
    window = view.window
    cut = view.cut
    rack = view.flank.gear.rack
    (edge,) = inside_box(Drawing([Polyline(view.at(cut.rack_edge(3)), RACK)]), window.grown(0.01)).shapes()
    points = edge.trace()
    back = view.at(1j * cut.level(rack.depth + _RACK_BACK)).imag
    corners = points[[-1, 0]].real + 1j * back
    broken = break_line(np.r_[points[-1], corners, points[0]])
    canvas.add(edge, hatch(np.r_[points, broken], spacing=canvas.sizes.normal))
    canvas.polyline(broken, THIN)
    for level, layer in ((cut.level(0), CENTRE), (0.0, THIN), (cut.level(-rack.hl), DASHED)):
        y = view.at(1j * level).imag
        canvas.line(complex(canvas.area.left + 1, y), complex(window.right + 2, y), layer)


def _pinion(view: Scene) -> float:
    """Draws the teeth and circles; returns the angle that they reach to each side of the line of centres."""
    canvas = view.canvas
    gear = view.flank.gear
    centre = view.at(view.cut.centre)
    teeth = view.flank.teeth(-3, 7) if gear.z > 7 else view.flank.teeth(-1, 3)
    turned = np.abs(np.angle(teeth / 1j))
    outline = centre + view.scale * teeth
    # The outline ends in the middle of a tooth or of a gap.
    fitting = turned[~view.window.grown(0.5).holds(outline)].min(initial=min(turned.max(), 1.6))
    reach = max(math.floor(2 * fitting / gear.tau + 1e-6), 1) * gear.tau / 2
    outline = outline[turned <= reach + 1e-9]
    canvas.polyline(outline, CUT_GEAR)
    for end in outline[[0, -1]]:
        root = centre + (end - centre) / abs(end - centre) * gear.rf * view.scale
        if abs(end - root) > 1:  # half a tooth is broken off
            canvas.polyline(break_line(np.array([end, root])), THIN)
    circles = Drawing()
    layers = (REFERENCE_CIRCLES, BASE_CIRCLES, TIP_CIRCLES, ROOT_CIRCLES)
    for radius, layer in zip((gear.r, gear.rb, gear.ra, gear.rf), layers, strict=True):
        circles.arc(centre, radius * view.scale, math.pi / 2 - 1.05 * reach, math.pi / 2 + 1.05 * reach, layer)
    circles.line(centre - 3j, complex(centre.real, view.window.top + 3), CENTRE)
    canvas.paste(inside_box(circles, view.window.grown(3)))
    return reach


def _line_of_action(view: Scene) -> dict[str, complex]:
    """Draws it, heavier where it cuts the involute, and returns those of its named points that are in view."""
    gear = view.flank.gear
    cut = view.cut
    shown = view.window.grown(view.canvas.sizes.normal)
    base = view.at(cut.on_line_of_action(0))
    centre = view.at(cut.centre)
    first, last = (view.at(cut.on_line_of_action(roll)) for roll in (gear.rho_l, view.flank.roll_tip))
    across = cmath.rect(shown.width / 2 / math.cos(gear.alpha_t), gear.alpha_t)
    lines = Drawing()
    lines.line(view.pole - across, view.pole + across, THIN)
    lines.line(view.at(cut.on_line_of_action(view.flank.roll_form)), last, RESULT)
    if shown.holds(base):
        lines.line(base, centre, THIN)
    view.canvas.paste(inside_box(lines, shown))
    named = {"P_[0]": view.pole, **dict(zip(LINE_POINTS, (base, first, last), strict=True)), "O_[1]": centre}
    named = {name: point for name, point in named.items() if shown.holds(point)}
    rays = [view.pole, base] if shown.holds(base) else [view.pole]
    if not shown.holds(centre) and view.canvas.area.grown(-view.canvas.sizes.normal).holds(centre):
        named["O_[1]"] = centre  # just under the window, where an arrow would have no room
        for start in rays:
            view.canvas.line(_leaving_window(view, start), centre, THIN)
    for point in named.values():
        view.canvas.dot(point)
    if "O_[1]" not in named:
        _towards_centre(view, rays)
    return named


def _leaving_window(view: Scene, start: complex) -> complex:
    """Where the ray from there to the centre crosses the window's lower edge."""
    way = view.at(view.cut.centre) - start
    return start + way * max((view.window.bottom - start.imag) / way.imag, 0)


def _towards_centre(view: Scene, starts: list[complex]) -> None:
    """Ends the rays from there to the centre, which is off the view, with arrows just below the window."""
    canvas = view.canvas
    centre = view.at(view.cut.centre)
    tips = []
    for start in starts:
        way = (centre - start) / abs(centre - start)
        tail = _leaving_window(view, start)
        tips.append(tail + way * min(3 * canvas.arrow_length, abs(centre - tail)))
        canvas.arrow(tail, tips[-1], THIN)
    text = view.words("cutting.label.to_centre")
    canvas.label(tips[0], text, prefer=1, leader=False)
    if abs(tips[-1] - tips[0]) > 8 * canvas.sizes.normal:  # nearer arrows share the first one's label
        canvas.label(tips[-1], text, prefer=-1, leader=False, optional=True)
