"""The whole path of contact enlarged, for a path so short that its points crowd in the main view."""

from dataclasses import replace

import numpy as np

from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing
from drawgear.layout.shapes.layers import CENTRE, THIN
from drawgear.layout.sheet.page import SCALES, Page, scale_text
from drawgear.mechanisms.cylindrical.sheets.mesh import names, view
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import Scene

_SHORT_PATH = 0.55  # in base pitches
_LEAST_GAIN = 2
_MOST_WIDTH = 0.3  # of the view's

# In heights of normal text.
_MARGIN = 2.6  # around the points, in the detail
_HEADING = 2.4


def draw_detail(page: Page, placement: Placement) -> float | None:
    """In the largest free room of the view. Returns its scale; None if it is not needed or has no room."""
    scene = placement.scene
    room = placement.room
    size = page.sizes.normal
    if scene.mesh.length > _SHORT_PATH * scene.mesh.pair.pb:
        return None
    points = Box.around([point.at for point in names.contact_points(scene) if point.markup != "P"])
    aspect = float(np.clip(points.width / points.height, 0.55, 1))
    free = page.canvas.occupancy.free_box(room.box, aspect, _MOST_WIDTH * room.box.width, room.gap)
    window = free._replace(top=free.top - _HEADING * size)
    usable = window.grown(-_MARGIN * size)
    gain = min(usable.width / points.width, usable.height / points.height)
    scale = next((scale for scale in SCALES if _LEAST_GAIN <= scale / scene.scale <= gain), None)
    if scale:
        _draw(page, scene, points.centre, window, scale)
    return scale


def _draw(page: Page, scene: Scene, middle: complex, window: Box, scale: float) -> None:
    """The main view's point `middle` comes to the middle of the window."""
    canvas = page.canvas
    size = page.sizes.normal
    letter = page.words("mesh_sheet.detail_letter")
    gain = scale / scene.scale
    large = Scene(scene.mesh, window.centre + (scene.pole - middle) * gain, scale)
    lines = inside_box(_lines(large, page.sizes.small), window)
    with canvas.group("detail", scale=scale):
        canvas.paste(_on_detail_layers(lines))
        canvas.occupancy.add(view.marks_as_obstacles(lines))
        canvas.rectangle(window, THIN)
        page.heading(window._replace(top=window.top + _HEADING * size), f"{letter} ({scale_text(scale, page.words)})")
        points = [point for point in names.contact_points(large) if window.holds(point.at)]
        for point in points:
            canvas.dot(point.at)
        names.write_names(canvas, points, size, np.array([point.at for point in points]))
        canvas.reserve(window)
        zone = Box.around(middle + (window.corners - window.centre) / gain)
        canvas.rectangle(zone, THIN)
        canvas.label(zone.corners, letter, page.sizes.heading, leader=True)


def _lines(scene: Scene, unit: float) -> Drawing:
    lines = view.contact_zone(scene, unit)
    reach = 2 * scene.pitch
    for member in scene.members:
        for name, radius in member.circles().items():
            lines.add(member.level(member.height(radius), -reach, reach, view.CIRCLES[name]))
        for at in member.active_ends:
            lines.polyline(view.normal(member, at), view.CONSTRUCTION)
    lines.line(scene.pole - reach * scene.heading, scene.pole + reach * scene.heading, view.ACTION)
    lines.line(scene.pole - reach, scene.pole + reach, CENTRE)
    return lines


def _on_detail_layers(drawing: Drawing) -> Drawing:
    """The layers of the teeth, profiles and arcs hold the main view alone."""
    shapes = drawing.shapes()
    return Drawing([replace(shape, layer=replace(shape.layer, name=f"DETAIL-{shape.layer.name}")) for shape in shapes])
