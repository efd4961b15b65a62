"""Circular diagrams of specific sliding, laid off from the working flank of each gear's last tooth."""

from dataclasses import dataclass

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.chart import round_step
from drawgear.layout.shapes.layers import HATCH, Layer
from drawgear.mechanisms.cylindrical.sheets.mesh.charts import SLIDING_LIMIT
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement

DIAGRAM = Layer("SLIDING-DIAGRAMS", 0.5)


@dataclass(frozen=True)
class FlankDiagrams:
    """Negative sliding is laid off into the gap, positive into the tooth."""

    placement: Placement

    @property
    def scale(self) -> float:
        """λ per millimetre of arc."""
        pose = self.placement.pose
        largest = max(np.abs(self._sliding(index, np.linspace(0, 1, 3))).max() for index in (0, 1))
        return round_step(float(largest) / (0.45 * pose.mesh.pair.p * pose.scale), (1, 2, 2.5, 4, 5))

    def _path(self, index: int, fractions: Floats) -> Floats:
        """The l at those fractions of the active profile, from its root end."""
        mesh = self.placement.pose.mesh
        return mesh.end - fractions * mesh.length if index else mesh.start + fractions * mesh.length

    def _sliding(self, index: int, fractions: Floats, limit: float = SLIDING_LIMIT) -> Floats:
        pair = self.placement.pose.mesh.pair
        return np.clip((pair.lambda2 if index else pair.lambda1)(self._path(index, fractions)), -limit, limit)

    def _ordinates(self, index: int, fractions: Floats) -> tuple[Floats, Floats, Floats]:
        """Radii, and the angles of the flank and of the diagram's curve."""
        pose = self.placement.pose
        gear, (low, high) = pose.gears[index], pose.mesh.active_rolls(index)
        rolls = low + fractions * (high - low)
        radii, feet = gear.flank.gear.radius(rolls), gear.flank_angle(rolls, self.placement.teeth[index][-1])
        return radii, feet, feet - self._sliding(index, fractions) / (self.scale * radii * pose.scale)

    def _curve(self, index: int, fractions: Floats) -> Points:
        radii, _, heads = self._ordinates(index, fractions)
        return self.placement.pose.gears[index].at(radii, heads)

    def draw(self, canvas: Canvas) -> None:
        pose = self.placement.pose
        for index, gear in enumerate(pose.gears):
            dense = np.linspace(0, 1, 80) ** 1.5
            canvas.polyline(self._curve(index, dense), DIAGRAM)
            radii = self._ordinates(index, dense)[0]
            count = max(round((radii[-1] - radii[0]) * pose.scale / (0.6 * canvas.sizes.small)), 2)
            even = np.interp(np.linspace(radii[0], radii[-1], count + 1), radii, dense)
            for row, (radius, foot, head) in enumerate(zip(*self._ordinates(index, even), strict=True)):
                canvas.arc(gear.centre, radius * pose.scale, foot, head, DIAGRAM if row in (0, count) else HATCH)

    def label(self, canvas: Canvas, words: Words, size: float) -> None:
        """The signed values at both ends."""
        ends = np.array([0.0, 1.0])
        for index, gear in enumerate(self.placement.pose.gears):
            for point, value in zip(self._curve(index, ends), self._sliding(index, ends, np.inf), strict=True):
                text = f"λ_[{index + 1}] = {'+' * bool(value > 0)}{words.number(value)}"
                outward = point - gear.centre
                canvas.label(point, text, size, prefer=outward * (1 + 1j if value > 0 else -1 + 1j), leader=True)
