"""The enlargement of the picture of velocities, for a train whose two poles nearly coincide."""

import math
from dataclasses import dataclass, replace

import numpy as np

from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import RESULT, THIN
from drawgear.layout.sheet.page import SCALES
from drawgear.mechanisms.planetary.sheets.plans import Plans

NAME = "I"
_CROWDED = 2.0  # the poles are nearer than this on the picture, in heights of the text
_LEAST_TIMES = 2
_FILLED = 0.7  # of the radius, by the named points
_LEAST_MARK = 1.2  # radius of the circle on the picture, in heights of the text


@dataclass(frozen=True)
class Detail:
    """The points A, C and a, `times` as large as on the picture, in a circle of that radius."""

    plans: Plans
    times: float
    radius: float

    @classmethod
    def largest(cls, plans: Plans, radius: float, text: float) -> "Detail | None":
        """None if the picture needs none."""
        if not 0 < abs(plans.heights["A"] - plans.heights["C"]) < _CROWDED * text:
            return None
        times = 2 * _FILLED * radius / Box.around(list(_points(plans).values())).size.diagonal
        return cls(plans, times, radius) if times >= _LEAST_TIMES else None

    def to_scale(self) -> "Detail | None":
        """Reduced to a standard scale with a round factor, if there is one."""
        for scale in SCALES:
            times = scale / self.plans.scale
            mu_v = self.plans.mu_v / times
            if _LEAST_TIMES <= times <= self.times and math.isclose(round_factor(0.99 * mu_v), mu_v):
                return replace(self, times=times)
        return None

    @property
    def middle(self) -> complex:
        """From the picture's origin."""
        return Box.around(list(_points(self.plans).values())).centre

    def mark(self, canvas: Canvas, origin: complex) -> None:
        """On the picture."""
        radius = max(self.radius / self.times, _LEAST_MARK * canvas.sizes.normal)
        canvas.circle(origin + self.middle, radius, THIN)
        around = np.exp(1j * np.radians([135, 45, 225, 315]))
        canvas.label(origin + self.middle + radius * around, NAME, leader=True)

    def draw(self, canvas: Canvas, centre: complex) -> None:
        def at(point: complex) -> complex:
            return centre + self.times * (point - self.middle)

        points = {name: at(point) for name, point in _points(self.plans).items()}
        carrier_tip = at(complex(self.plans.ends["B"], self.plans.heights["B"]))
        ends = {
            "1": self._on_circle(centre, points["a"], at(0j)),
            "2": self._on_circle(centre, points["C"], carrier_tip),
        }
        canvas.circle(centre, self.radius, THIN)
        top, bottom = (self._on_circle(centre, points["C"], points["C"] + way) for way in (1j, -1j))
        canvas.line(top, bottom, THIN)
        canvas.line(points["a"], ends["1"], RESULT)
        canvas.line(max(points["a"], points["C"], key=lambda point: abs(point - ends["2"])), ends["2"], RESULT)
        canvas.arrow(points["A"], points["a"], RESULT)
        for name in "AC":
            canvas.dot(points[name])
        for name, point in points.items():
            canvas.label(point, name, prefer=self.plans.ends["A"] * (1 if name == "a" else -1))
        for name, end in ends.items():
            canvas.label(end + (points["a"] - end) * np.array([0.2, 0.3, 0.1]), name, leader=True)

    def _on_circle(self, centre: complex, start: complex, towards: complex) -> complex:
        """Where a ray from a point inside leaves the circle."""
        way = (towards - start) / abs(towards - start)
        local = (start - centre) / way
        return start + way * (math.sqrt(self.radius**2 - local.imag**2) - local.real)


def _points(plans: Plans) -> dict[str, complex]:
    heights = plans.heights
    return {"A": 1j * heights["A"], "C": 1j * heights["C"], "a": complex(plans.ends["A"], heights["A"])}
