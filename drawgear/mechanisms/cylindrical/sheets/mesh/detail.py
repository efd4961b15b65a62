"""The enlarged detail of the pole."""

from dataclasses import replace

import numpy as np

from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import CENTRE, THIN
from drawgear.layout.sheet.page import SCALES, Page, scale_text
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.view import ACTION, mesh_zone, path_points, pole_points
from drawgear.mechanisms.gears.pose import Pose

_LEAST_GAIN = 1.55
_MOST_TOOTH = 50  # in heights of small text
_QUARTERS = np.pi / 2 * np.arange(2, 6)[:, None]  # where the rounding of each corner of a box starts


def name_points(canvas: Canvas, points: dict[str, complex], size: float, pole: complex) -> None:
    """From the most crowded point outwards; the dots must be drawn already."""
    for name, point in sorted(points.items(), key=lambda item: abs(item[1] - pole)):
        canvas.label(point, name, size, prefer=point - pole)


def draw_detail(page: Page, placement: Placement) -> float | None:
    """In the largest free room of the field. Returns its scale, or None if there is too little room."""
    pose = placement.pose
    points = path_points(pose) | pole_points(pose)
    profiles = [point for name, point in points.items() if name[0] in "PLM"]
    most_gain = _MOST_TOOTH * page.sizes.small / placement.tooth_height
    margin = max(0.18 * placement.tooth_height, 1.5 * page.sizes.normal)
    # The whole path of contact if there is room for it, else the active profiles alone.
    core = Box.around(profiles).grown(margin)
    core = core._replace(left=core.left - core.width / 3, right=core.right + core.width / 3)
    for zone in (Box.around(list(points.values())).grown(margin), core):
        heading = 3 * page.sizes.normal
        aspect = 2 * zone.width / (2 * zone.height + heading)
        free = page.canvas.occupancy.free_box(page.field, aspect, most_gain * zone.width, page.gap / 2)
        gain = min(free.width / zone.width, (free.height - heading) / zone.height)
        scale = next((scale for scale in SCALES if _LEAST_GAIN <= scale / pose.scale <= gain), None)
        if scale:
            _draw(page, placement, zone, free.centre - 0.5j * heading, scale)
            return scale
    return None


def _draw(page: Page, placement: Placement, zone: Box, centre: complex, scale: float) -> None:
    canvas, pose, size = page.canvas, placement.pose, page.sizes.normal
    gain, letter = scale / pose.scale, page.words("mesh_sheet.detail_letter")
    window = Box.around(centre + (zone.corners - zone.centre) * gain)
    large = Pose(pose.mesh, centre + (pose.pole - zone.centre) * gain, scale)
    lines = mesh_zone(large, placement, page.sizes.small)
    lines.line(large.along(-pose.mesh.pair.n1p), large.along(pose.mesh.pair.pn2), ACTION)
    lines.line(large.gears[0].centre, large.gears[1].centre, CENTRE)
    canvas.paste(_on_detail_layers(inside_box(lines, window)))
    canvas.rectangle(window, THIN)
    page.heading(window._replace(top=window.top + 2.2 * size), f"{letter} ({scale_text(scale, page.words)})")
    points = {name: at for name, at in (path_points(large) | pole_points(large)).items() if window.holds(at)}
    for point in points.values():
        canvas.dot(point)
    name_points(canvas, points, size, large.pole)
    canvas.reserve(window)

    corners = zone.grown(-size).corners[:, None] + size * np.exp(1j * (_QUARTERS + np.linspace(0, np.pi / 2, 7)))
    canvas.polyline(corners.ravel(), THIN, closed=True)
    canvas.reserve(zone.grown(-size / 3))  # inside the outline, its letter would pass for a point's name
    canvas.label(corners[:, 3], letter, page.sizes.heading, leader=True)


def _on_detail_layers(drawing: Drawing) -> Drawing:
    """The layers of the teeth, profiles and arcs hold the main view alone."""
    shapes = drawing.shapes()
    return Drawing([replace(shape, layer=replace(shape.layer, name=f"DETAIL-{shape.layer.name}")) for shape in shapes])
