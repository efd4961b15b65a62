"""The pinion in mesh with the rack that cuts it."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.markup import plain
from drawgear.core.numeric import Planar
from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.geometry.generation import Generation
from drawgear.layout.annotation import dimensions
from drawgear.layout.annotation.canvas import Canvas, TextSizes, arrowhead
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

CUT_GEAR = Layer("CUT-GEAR", MAIN_WEIGHT)
RACK = Layer("RACK", MAIN_WEIGHT)
LINE_POINTS = ("N_[0]", "B_[l]", "B_[a]")  # at the base circle, the rack's limit line and the tip circle
_RACK_BACK = 0.45  # modules of its body shown behind the teeth
_LEAST_HALF_WIDTH = 1.05  # pitches

# Text heights left round the view for dimensions.
_SIDE = 6.0
_ABOVE = 7.0
_BELOW = 5.0


def figure_text(words: Words, value: float) -> str:
    """Three decimals, as in the note, unless fewer are exact."""
    return words.number(value, trim=math.isclose(value, round(value, 3), abs_tol=1e-9))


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


@dataclass(frozen=True)
class _View:
    canvas: Canvas
    words: Words
    flank: Flank
    cut: Generation
    scale: float
    pole: complex
    window: Box  # the part of the paper that the outlines may take

    def at(self, point: Planar) -> Planar:
        return self.pole + point * self.scale

    def length(self, symbol: str, value: float) -> str:
        return f"{symbol} = {figure_text(self.words, value)}"

    @property
    def transverse(self) -> str:
        """The index of a value that differs from the normal one."""
        return "_[t]" if self.flank.gear.beta else ""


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
    view = _View(Canvas(box, sizes), words, flank, cut, scale, pole, window)
    _rack(view)
    reach = _pinion(view)
    points = _line_of_action(view)
    _motion(view)
    _rack_dimensions(view)
    _pressure_angle(view)
    _pinion_dimensions(view, reach)
    for name, point in points.items():
        view.canvas.label(point, name)
    _name_lines(view)
    return view.canvas.finished(), [plain(name) for name in LINE_POINTS if name not in points]


def _rack(view: _View) -> None:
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


def _pinion(view: _View) -> float:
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


def _line_of_action(view: _View) -> dict[str, complex]:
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


def _leaving_window(view: _View, start: complex) -> complex:
    """Where the ray from there to the centre crosses the window's lower edge."""
    way = view.at(view.cut.centre) - start
    return start + way * max((view.window.bottom - start.imag) / way.imag, 0)


def _towards_centre(view: _View, starts: list[complex]) -> None:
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


def _motion(view: _View) -> None:
    """The rack moves to the right, and the blank turns with it."""
    canvas = view.canvas
    size = view.canvas.sizes.normal
    window = view.window
    tail = complex(window.left, window.top + 2 * size)
    canvas.arrow(tail, tail + 5 * size, THIN)
    canvas.label(tail + 2.5 * size, "v", prefer=1j, leader=False)
    gear = view.flank.gear
    centre = view.at(view.cut.centre)
    inner = min(gear.rf, gear.r) * view.scale
    radius = max(inner - 3.5 * size, 0.6 * inner)
    if abs(radius - gear.rb * view.scale) < 1.5 * size:
        radius = max(gear.rb * view.scale - 1.5 * size, 0.6 * inner)
    half = min(2.5 * size / radius, 0.7)
    canvas.arc(centre, radius, math.pi / 2 - half, math.pi / 2 + half, THIN)
    tip = centre + cmath.rect(radius, math.pi / 2 - half)
    heading = cmath.rect(1, min(canvas.arrow_length / 2 / radius, half) - half)
    canvas.add(arrowhead(tip, heading, canvas.arrow_length, THIN))
    canvas.label(tip, "ω_[1]", prefer=-1j)


def _rack_dimensions(view: _View) -> None:
    canvas = view.canvas
    cut = view.cut
    gear = view.flank.gear
    size = view.canvas.sizes.normal
    datum = view.at(1j * cut.level(0))
    flank = datum - cut.pitch * view.scale / 4
    above = view.window.top - datum.imag + size * np.array([2, 3.5])
    pitch = view.length(f"p{view.transverse}", cut.pitch)
    dimensions.linear(canvas, flank, flank + cut.pitch * view.scale, pitch, list(above))
    edge = complex(view.window.right, datum.imag)

    def height(level: float, text: str, offsets: tuple[float, ...]) -> None:
        other = complex(edge.real, view.at(1j * level).imag)
        dimensions.linear(canvas, edge, other, text, [-size * offset for offset in offsets], math.pi / 2)

    depth = gear.rack.depth
    height(cut.level(-depth), view.length("(h_[a]^[*] + c^[*])m", depth * gear.m), (5.5,))
    shift = view.length("x_[1]m", gear.x * gear.m)
    if abs(gear.x) * gear.m * view.scale > 0.5:
        height(0.0, shift, (2.5, 3.2))
    else:
        canvas.label(edge, shift, leader=True)


def _pressure_angle(view: _View) -> None:
    """Between the rolling line and the line of action, on either side of the pole."""
    gear = view.flank.gear
    size = view.canvas.sizes.normal
    radii = np.linspace(view.window.width / 2, min(7 * size, view.window.width / 4), 7)
    tracks = [
        dimensions.arc_track(view.pole, radius, side, side + gear.alpha_t)
        for side in (math.pi, 0.0)  # the other is under the rack's hatching
        for radius in radii
        if view.window.grown(size).holds(view.pole + cmath.rect(radius, side + gear.alpha_t))
    ]
    tracks = tracks or [dimensions.arc_track(view.pole, 2 * size, 0.0, gear.alpha_t)]
    dimensions.dimension(view.canvas, f"α{view.transverse} = {view.words.angle(gear.alpha_t)}", tracks)


def _pinion_dimensions(view: _View, reach: float) -> None:
    gear = view.flank.gear
    centre = view.at(view.cut.centre)
    size = view.canvas.sizes.normal
    outer = np.linspace(0.86, 0.62, 8)
    inner = np.linspace(0.55, 0.15, 10)
    # Each radius has a sector of its own, so that no arrow lands on another's text.
    sectors = (("a1", gear.ra, -outer), ("1", gear.r, outer), ("b1", gear.rb, inner), ("f1", gear.rf, -inner))
    for index, radius, sector in sectors:
        directions = math.pi / 2 + reach * sector
        directions = directions[view.window.holds(centre + radius * view.scale * np.exp(1j * directions))]
        if len(directions):
            to_root = max(radius - gear.rf, 0) * view.scale
            distances = [to_root + size, to_root + 3 * size, 1.2 * size, 3 * size, 6 * size, -1.2 * size, -4 * size]
            text = view.length(f"r_[{index}]", radius)
            dimensions.radial(view.canvas, centre, radius * view.scale, text, directions, distances)


def _name_lines(view: _View) -> None:
    """The numbers that the sheet's notes explain."""
    canvas = view.canvas
    cut = view.cut
    gear = view.flank.gear
    levels = {"I": cut.level(0), "II": 0.0, "III": cut.level(-gear.rack.hl)}
    for rank, number in enumerate(sorted(levels, key=levels.__getitem__, reverse=True)):
        along = view.window.left - canvas.sizes.normal * np.array([2, 3, 1.2, 4])
        # The top line's leader goes up and the bottom one's down, so that neither crosses another line.
        prefer = (-1 + 1j, 0, -1 - 1j)[rank]
        canvas.label(along + 1j * view.at(1j * levels[number]).imag, number, prefer=prefer, leader=True)
    line = view.at(np.array([cut.on_line_of_action(r) for r in np.linspace(view.flank.roll_form, gear.rho_a, 14)]))
    if len(line := line[view.window.holds(line)]):
        canvas.label(line[np.argsort(-np.abs(line - view.pole), kind="stable")][len(line) // 5 :], "IV", leader=True)
