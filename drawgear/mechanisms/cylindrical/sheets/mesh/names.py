"""The named and the numbered points of the mesh view. A name stands on its own side of its point."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas, centred_text, ink_size
from drawgear.layout.annotation.occupancy import BLOCKED
from drawgear.layout.shapes.drawing import Box, Size, Text
from drawgear.layout.shapes.layers import POINTS
from drawgear.mechanisms.cylindrical.sheets.mesh import view
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import NUMBERED_TOOTH, Member, Scene
from drawgear.mechanisms.cylindrical.sheets.mesh.steady import steady_leader

_AROUND = np.exp(1j * math.tau * np.arange(24) / 24)
_GAPS = np.array([[0.4], [0.65], [0.95], [1.3]])  # from a point to its name, in heights of the text
_CLEARLY_NEARER = 1.6  # a name is this many times farther from any other point than from its own
_OWN_SIDE = 0.7  # or farther by this share of the distance between the two
_WRONG_SIDE_COST = 12.0
_GAP_COST = 16.0
_PAST_DOT = 1.7
_NUMBERED_DOT = 0.5
_NUMBER_GAP = 1.7
_FIGURE_GAP = 2.3  # between numbers of one figure, which would else read as one


class Named(NamedTuple):
    markup: str
    at: complex
    side: complex  # where its name is best put


def contact_points(scene: Scene) -> list[Named]:
    """P, B1, B2, and the ends of the active profiles and of the arcs of action; the most crowded first."""
    mesh = scene.mesh
    across = 1j * scene.heading
    points = []
    for member in scene.members:
        n = member.number
        into_tooth = -member.facing * scene.heading
        for letter, at in zip("LM", member.active_ends, strict=True):
            points.append(Named(f"{letter}_[{n}]", member.at(*member.profile(at)), into_tooth))
    points.append(Named("P", scene.pole, scene.heading * (1 - 1j)))
    for member in scene.members:
        for letter, at in zip("ab", member.active_ends, strict=True):
            run = member.rolled(at)
            points.append(Named(f"{letter}_[{member.number}]", member.at(0.0, run), -member.up(run)))
    points.append(Named("B_[1]", scene.along(mesh.start), across))
    points.append(Named("B_[2]", scene.along(mesh.end), -across))
    return points


def main_points(placement: Placement) -> list[Named]:
    """Those of O1, O2, N1 and N2 that are on the paper."""
    scene = placement.scene
    points = []
    for member in scene.members:
        if member.centre is None:
            continue
        n = member.number
        if placement.shows_centre(member):
            points.append(Named(f"O_[{n}]", member.centre, _unit(member.centre - scene.pole) + 1j))
        if placement.shows_tangent_point(member):
            foot = scene.along(member.tangent_at)
            points.append(Named(f"N_[{n}]", foot, _unit(member.centre - foot) + _unit(foot - scene.pole)))
    return points


def base_points(placement: Placement) -> list[Named]:
    """Those of L′ and M′ that are on the paper."""
    return [
        Named(f"{letter}′_[{member.number}]", point, member.centre - point)
        for member in placement.scene.members
        if member.centre is not None
        for letter, point in view.base_points(placement, member).items()
    ]


def write_names(
    canvas: Canvas, points: Iterable[Named], height: float, dots: Points, off_outlines: bool = False
) -> None:
    """Beside each point where no other of the `dots` could claim the name; else on a leader.

    Points that are `off_outlines` are not parted from their names by one.
    """
    for point in points:
        size = ink_size(point.markup, height)
        centres = _beside(point.at, size, _AROUND, _GAPS * height).ravel()
        turned_away = 1 - (_AROUND * abs(point.side) / point.side).real
        penalties = (_WRONG_SIDE_COST * turned_away + _GAP_COST * _GAPS).ravel()
        others = dots[np.abs(dots - point.at) > 1e-6]
        if len(others):
            own = _distances(centres, size, np.array([point.at]))
            # Of two points that nearly coincide, each has its name on its own side.
            wanted = np.minimum(_CLEARLY_NEARER * own + 0.5, own + _OWN_SIDE * np.abs(others - point.at))
            penalties += BLOCKED * (_distances(centres, size, others) < wanted).any(axis=1)
        if off_outlines:
            between = point.at + (_AROUND[:, None] * np.linspace(_PAST_DOT, _GAPS * height, 8, axis=-1)).reshape(-1, 8)
            penalties += np.minimum(canvas.occupancy.text_cost(between), BLOCKED)
        best, cost = canvas.cheapest(size, centres, penalties)
        if cost < BLOCKED:
            canvas.add(centred_text(centres[best], point.markup, height))
        else:
            steady_leader(canvas, point.at, point.markup, height, point.side)


def write_directions(canvas: Canvas, placement: Placement, words: Words) -> None:
    """Where the line of centres or of action ends short of a point, says so."""
    scene = placement.scene
    left, right = view.centre_line_ends(placement)
    low, high = view.action_line_ends(placement)
    ends: dict[complex, list[str]] = {}
    for member in scene.members:
        if member.centre is None:
            continue
        if not placement.shows_centre(member):
            end = left if member.centre.real < scene.pole.real else right
            ends.setdefault(end, []).append(f"O_[{member.number}]")
        if not placement.shows_tangent_point(member):
            end = scene.along(low if member.tangent_at < 0 else high)
            ends.setdefault(end, []).append(f"N_[{member.number}]")
    for end, names in ends.items():
        side = 1j if end in (left, right) else end.real - scene.pole.real
        canvas.label(end, words("mesh_sheet.towards", centre=", ".join(names)), prefer=side)


def table_points(member: Member) -> Points:
    """The rows of the note's table of coordinates, on the outer flank of the first tooth."""
    heights, sides = member.from_tooth(np.concatenate(member.flank.table()))
    return member.at(heights, member.axis(NUMBERED_TOOTH) - sides)


def number_points(canvas: Canvas, member: Member) -> None:
    """Every point is marked; where they stand too close for all numbers, every second or third has one."""
    height = canvas.sizes.small
    points = table_points(member)
    spacing = abs(points[-1] - points[-2])
    if spacing < 3 * _NUMBERED_DOT or not canvas.area.holds(points).all():
        return
    for point in points:
        canvas.circle(point, _NUMBERED_DOT, POINTS)
    outward = -1j * np.gradient(points)
    outward /= np.abs(outward)
    stride = math.ceil((ink_size(str(len(points) - 1), height).width + _NUMBER_GAP) / spacing)
    names = (item for item in canvas.items if isinstance(item, Text) and not item.angle)
    written = [Box.around(name.trace(_NUMBER_GAP / 2)) for name in names]
    for row in (0, *range(len(points) - 1, 0, -stride)):
        size = ink_size(str(row + 1), height)
        centres = _beside(points[row], size, outward[row], np.array([1.8]))
        box = Box.sized(centres[0] - complex(*size) / 2, *size)
        cost = canvas.cheapest(Size(size.width - 1.2, size.height - 1.2), centres, np.zeros(1))[1]
        gap = _NUMBER_GAP if row >= 9 else _FIGURE_GAP
        if cost < BLOCKED and not any(box.grown(gap).overlaps(other) for other in written):
            canvas.add(centred_text(centres[0], str(row + 1), height))
            written.append(box)


def _unit(direction: complex) -> complex:
    return direction / abs(direction)


def _beside(point: complex, size: Size, directions: Points, gaps: np.ndarray) -> Points:
    """The centres of a text whose edge is those gaps from the point."""
    reach = directions * math.sqrt(2)
    to_edge = np.clip(reach.real, -1, 1) * size.width / 2 + 1j * np.clip(reach.imag, -1, 1) * size.height / 2
    return point + to_edge + directions * gaps


def _distances(centres: Points, size: Size, points: Points) -> np.ndarray:
    """From the edge of a text at each centre to each point."""
    apart = centres[:, None] - points
    across = np.maximum(np.abs(apart.real) - size.width / 2, 0)
    return np.hypot(across, np.maximum(np.abs(apart.imag) - size.height / 2, 0))
