"""The plane that touches both cones at P, with a sector of each unrolled onto it."""

import cmath
import math

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.annotation.dimensions import arc_track, straight_track
from drawgear.layout.annotation.sections import centring, minutes_text, row_pitch, size_text
from drawgear.layout.annotation.shelved import dimension_group
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import CENTRE, OUTLINE, PITCH_CIRCLES, RESULT
from drawgear.layout.sheet.page import largest_scale
from drawgear.layout.sheet.panels import View
from drawgear.mechanisms.hypoid.geometry.pair import HypoidPair
from drawgear.mechanisms.hypoid.sheets.views import handedness

_SPREADS = (0.26, 0.45)  # of each sector to either side of P, in radians


def pitch_plane_view(pair: HypoidPair, words: Words, canvas: Canvas) -> View:
    """Seen from the pinion's side; its generator is level."""
    row = row_pitch(canvas.sizes.normal)
    hand = handedness(pair)
    directions = (0.0, hand * pair.between)
    along_tooth = hand * pair.pinion.beta
    sides = (hand, -hand)  # of each generator, for its dimension
    apexes = [-cmath.rect(cone.distance, turn) for cone, turn in zip(pair.cones, directions, strict=True)]

    def arc(index: int, share: float) -> Points:
        """Across the sector, that share of the face beyond P."""
        cone = pair.cones[index]
        spread = min(_SPREADS[index], math.pi * math.sin(cone.delta))
        angles = directions[index] + hand * np.linspace(-spread, spread, 41)
        return apexes[index] + (cone.distance + share * pair.faces[index]) * np.exp(1j * angles)

    sectors = [np.r_[arc(index, -0.5), arc(index, 0.5)[::-1]] for index in range(2)]

    def aside(index: int) -> float:
        """From that generator to the far edge of the sectors, on the side of its dimension."""
        across = (np.concatenate(sectors) / cmath.rect(1, directions[index])).imag
        return float(across.max() if sides[index] > 0 else across.min())

    def arcs_radius(scale: float) -> float:
        return max(scale * pair.faces[0] * 0.75 + row, 4 * row)

    def bounds(scale: float) -> Box:
        fan = (arcs_radius(scale) + 1.8 * row) * np.exp(1j * np.array([*directions, along_tooth]))
        feet = [apex + 1j * aside(index) * cmath.rect(1, directions[index]) for index, apex in enumerate(apexes)]
        return Box.around(np.r_[scale * np.r_[sectors[0], sectors[1], apexes, feet], fan]).grown(1.9 * row)

    scale = largest_scale(lambda scale: bounds(scale).size.fits_in(canvas.area.size))
    pole = centring(canvas, bounds(scale).corners)
    radius = arcs_radius(scale)
    for index, sector in enumerate(sectors):
        canvas.polyline(pole + scale * sector, OUTLINE, closed=True)
        canvas.polyline(pole + scale * arc(index, 0), PITCH_CIRCLES)
        canvas.line(pole + scale * apexes[index], pole + cmath.rect(radius + 2 * row, directions[index]), CENTRE)
    tooth = cmath.rect(1, along_tooth)
    ends = pole - (radius - row) * tooth, pole + (radius + 2.2 * row) * tooth
    canvas.line(*ends, RESULT)
    points = {"$P$": pole, "$O_[1]$": pole + scale * apexes[0], "$O_[2]$": pole + scale * apexes[1]}
    for point in points.values():
        canvas.dot(point)
    for end in ends:
        canvas.label(end, "$t$", prefer=end - pole)
    wanted = []
    for index, (cone, side) in enumerate(zip(pair.cones, sides, strict=True)):
        distance = straight_track(pole + scale * apexes[index], pole, scale * aside(index) + side * row)
        wanted.append((size_text(words, f"R_[{index + 1}]", cone.distance), [distance]))
        if abs(cone.beta) > 1e-4:
            spiral = arc_track(pole, radius + (1 - index) * 1.6 * row, directions[index], along_tooth)
            wanted.append((minutes_text(f"β_[{index + 1}]", abs(cone.beta)), [spiral]))
    radii = [scale * min(cone.distance for cone in pair.cones) * share for share in (0.7, 0.8, 0.6, 0.5)]
    between = [arc_track(pole, each, math.pi, math.pi + directions[1]) for each in radii]
    dimension_group(canvas, [*wanted, (minutes_text("ε", pair.between), between)])
    for name, point in points.items():
        canvas.label(point, name)
    for number, (sector, corner) in enumerate(zip(sectors, (41 + 38, 41 + 2), strict=True), 1):
        canvas.label(pole + scale * sector[corner], str(number), leader=True, prefer=sector[corner])
    return View(canvas.finished(), scale)
