"""The paper of the mesh view, and the fixed blocks in its corners."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.geometry.mesh import Mesh
from drawgear.layout.shapes.drawing import Box, Size
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.cylindrical.sheets.mesh.scene import Scene

# Shares of the height inside the frame.
_PRESSURE_HEIGHT = 0.205
_SLIDING_HEIGHT = 0.28
# Shares of the field's width.
_CHART_WIDTH = 0.315
_WHEEL_RADII = 0.85  # how far the wheel's radii usually reach

# In heights of small text.
_CHART_LEAST_WIDTH = 38
_LEAST_CHART_HEIGHT = 32
_RACK_SIZES = Size(50, 29), Size(40, 25), Size(32, 22)  # in the corner, the largest that the view leaves room for


@dataclass(frozen=True)
class Room:
    """The paper of the view: `box` without the blocks that stand in its corners."""

    box: Box
    pressure: Box
    sliding: Box
    title_block: Box
    gap: float
    floor: float  # the bottom of the paper under the wheel: the title block's top, where that reaches so far
    rack: Box | None = None  # None where it goes into the column

    @classmethod
    def of(cls, page: Page) -> "Room":
        field = page.field
        unit = page.sizes.small
        right = field.left + max(_CHART_WIDTH * field.width, _CHART_LEAST_WIDTH * unit)
        top = min(field.top, page.corner.bottom - page.gap / 2)
        pressure = Box(
            field.left, top - max(_PRESSURE_HEIGHT * page.inner.height, _LEAST_CHART_HEIGHT * unit), right, top
        )
        sliding = Box(field.left, field.bottom, right, field.bottom + _SLIDING_HEIGHT * page.inner.height)
        box = field._replace(bottom=page.inner.bottom + unit, top=page.inner.top - unit)
        floor = box.bottom
        if page.title_block.left < box.point(_WHEEL_RADII, 0).real:
            floor = page.title_block.top + page.gap / 2
        return cls(box, pressure, sliding, page.title_block, page.gap / 2, floor)

    def centred(self, mesh: Mesh, scale: float) -> Scene:
        """With the touching teeth at mid-height, as far as the line of centres stays between the charts."""
        scene = Scene(mesh, 0j, scale)
        axis = (self.box.top + self.floor) / 2 - scene.along(scene.contact).imag
        margin = (self.pressure.bottom - self.sliding.top) / 8
        return replace(scene, pole=1j * float(np.clip(axis, self.sliding.top + margin, self.pressure.bottom - margin)))

    def rack_corners(self, unit: float) -> list[Box]:
        """Left of the title block, largest first; none where the title block reaches under the view."""
        right = self.box.right
        bottom = self.sliding.bottom
        if self.title_block.left < right:
            return []
        sizes = (size.scaled(unit) for size in _RACK_SIZES)
        return [Box(right - size.width, bottom, right, bottom + size.height) for size in sizes]

    @cached_property
    def blocks(self) -> list[Box]:
        """Each out to the frame, so that nothing slips behind it."""
        box = self.box
        blocks = [self.pressure._replace(top=box.top), self.sliding._replace(bottom=box.bottom), self.title_block]
        if self.rack:
            blocks.append(self.rack._replace(bottom=box.bottom))
        return [block.grown(self.gap) for block in blocks]

    def holds(self, points: Any) -> Any:
        free = self.box.holds(points)
        for block in self.blocks:
            free = free & np.logical_not(block.holds(points))
        return free

    def extent(self, curve: Callable[[Floats], Points], start: float, end: float) -> float:
        """How far from `start` towards `end` a curve stays on free paper."""
        places = np.linspace(start, end, 400)
        free = self.holds(curve(places))
        return end if free.all() else float(places[max(int(free.argmin()) - 1, 0)])
