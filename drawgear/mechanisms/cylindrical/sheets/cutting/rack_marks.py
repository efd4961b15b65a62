"""What is written on the view of the pinion and its rack: motion, dimensions and the names of lines."""

import cmath
import math

import numpy as np

from drawgear.layout.annotation import dimensions
from drawgear.layout.annotation.canvas import arrowhead
from drawgear.layout.shapes.layers import (
    THIN,
)
from drawgear.mechanisms.cylindrical.sheets.cutting.rack_scene import Scene
from drawgear.mechanisms.cylindrical.sheets.figures import angle_text, module_symbol

_PAST_BREAK = 0.9  # text heights between the rack's break line and the arc of the pressure angle


def annotate(view: Scene, reach: float, points: dict[str, complex]) -> None:
    """`reach` is the angle of the pinion drawn to each side of the line of centres; `points` are to be named."""
    _motion(view)
    _rack_dimensions(view)
    _pressure_angle(view)
    _pinion_dimensions(view, reach)
    for name, point in points.items():
        view.canvas.label(point, name)
    _name_lines(view)


def _motion(view: Scene) -> None:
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


def _rack_dimensions(view: Scene) -> None:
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
    module = module_symbol(gear.beta)
    height(cut.level(-depth), view.length(f"(h_[a]^[*] + c^[*]){module}", depth * gear.m), (5.5,))
    shift = view.length(f"x_[1]{module}", gear.x * gear.m)
    if abs(gear.x) * gear.m * view.scale > 0.5:
        height(0.0, shift, (2.5, 3.2))
    else:
        canvas.label(edge, shift, leader=True)


def _pressure_angle(view: Scene) -> None:
    """Between the rolling line and the line of action, on either side of the pole."""
    gear = view.flank.gear
    size = view.canvas.sizes.normal
    outermost = view.window.width / 2 + _PAST_BREAK * size
    radii = np.linspace(outermost, min(7 * size, view.window.width / 4), 7)
    tracks = [
        dimensions.arc_track(view.pole, radius, side, side + gear.alpha_t)
        for side in (math.pi, 0.0)  # the other is under the rack's hatching
        for radius in radii
        if view.window.grown(size).holds(view.pole + cmath.rect(radius, side + gear.alpha_t))
    ]
    tracks = tracks or [dimensions.arc_track(view.pole, 2 * size, 0.0, gear.alpha_t)]
    dimensions.dimension(view.canvas, f"α{view.transverse} = {angle_text(view.words, gear.alpha_t)}", tracks)


def _pinion_dimensions(view: Scene, reach: float) -> None:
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


def _name_lines(view: Scene) -> None:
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
