"""The whole path of contact enlarged, for a path so short that its points crowd in the main view."""

from dataclasses import dataclass, replace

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
_MARGIN = 0.3  # around the points, as a share of their spread
_WINDOW = 0.24  # of the view's height
_HEADING = 2.4  # in heights of normal text


@dataclass(frozen=True)
class Detail:
    zone: Box  # of the main view
    window: Box
    scale: float

    @classmethod
    def of(cls, placement: Placement) -> "Detail | None":
        """Between the charts on the left, above or below the line of centres; None if the path needs no detail."""
        scene = placement.scene
        room = placement.room
        if scene.mesh.length > _SHORT_PATH * scene.mesh.pair.pb:
            return None
        points = Box.around([point.at for point in names.contact_points(scene) if point.markup != "P"])
        side = max(points.width, points.height) * (1 + 2 * _MARGIN)
        most = _WINDOW * room.box.height
        scale = next((scale for scale in SCALES if _LEAST_GAIN <= scale / scene.scale <= most / side), None)
        if scale is None:
            return None
        zone = Box.around([points.centre]).grown(most * scene.scale / scale / 2)
        right = room.box.right
        top = room.box.top - _HEADING * placement.sizes.normal - room.gap
        return cls(zone, Box(right - most, top - most, right, top), scale)

    def taken(self, placement: Placement) -> Box:
        return self.window._replace(top=placement.room.box.top)

    def draw(self, page: Page, scene: Scene) -> None:
        canvas = page.canvas
        size = page.sizes.normal
        letter = page.words("mesh_sheet.detail_letter")
        gain = self.scale / scene.scale
        large = Scene(scene.mesh, self.window.centre + (scene.pole - self.zone.centre) * gain, self.scale)
        with canvas.group("detail"):
            canvas.paste(_on_detail_layers(inside_box(_lines(large, page.sizes.small), self.window)))
            canvas.rectangle(self.window, THIN)
            heading = self.window._replace(top=self.window.top + _HEADING * size)
            page.heading(heading, f"{letter} ({scale_text(self.scale, page.words)})")
            points = [point for point in names.contact_points(large) if self.window.holds(point.at)]
            for point in points:
                canvas.dot(point.at)
            names.write_names(canvas, points, size, np.array([point.at for point in points]))
        canvas.reserve(self.window)
        canvas.rectangle(self.zone, THIN)
        canvas.label(self.zone.corners, letter, page.sizes.heading, leader=True)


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
