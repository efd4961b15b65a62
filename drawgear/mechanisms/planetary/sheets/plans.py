"""The picture of linear velocities along the line of centres, and the plan of angular velocities made from it."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes.drawing import Size
from drawgear.layout.shapes.layers import RESULT, THIN
from drawgear.mechanisms.planetary.geometry.design import Design

MM_PER_M = 1000
RAD_PER_S = math.pi / 30  # in one rpm
_SHORTEST = 0.6  # of a vector that gets an arrowhead, in heights of the text


@dataclass(frozen=True)
class Plans:
    """O is the train's axis, B the planet's; A and C are the poles of its meshes with wheel 1 and the fixed wheel."""

    design: Design
    scale: float
    mu_v: float  # m/s in a millimetre
    mu_omega: float  # rad/s in a millimetre

    @classmethod
    def fitted(cls, design: Design, scale: float, picture_width: float, plan: Size) -> "Plans":
        unit = cls(design, scale, 1.0, 1.0)
        mu_v = round_factor(span(unit.ends) / picture_width)
        for_height = MM_PER_M * mu_v * scale / plan.height
        return cls(design, scale, mu_v, round_factor(max(span(unit.segments) / plan.width, for_height)))

    @property
    def omegas(self) -> dict[str, float]:
        speeds = self.design.speeds
        return {"1": speeds.wheel * RAD_PER_S, "2": speeds.planet * RAD_PER_S, "H": speeds.carrier * RAD_PER_S}

    @property
    def velocities(self) -> dict[str, float]:
        train = self.design.train
        return {"A": self.omegas["1"] * train.pole_radius(0) / MM_PER_M, "B": self.omegas["H"] * train.aw / MM_PER_M}

    @property
    def ends(self) -> dict[str, float]:
        """The vectors on the paper."""
        return {name: velocity / self.mu_v for name, velocity in self.velocities.items()}

    @property
    def heights(self) -> dict[str, float]:
        train = self.design.train
        radii = {"O": 0.0, "A": train.pole_radius(0), "B": train.aw, "C": train.pole_radius(1)}
        return {name: radius * self.scale for name, radius in radii.items()}

    @property
    def segments(self) -> dict[str, float]:
        """Of the plan, from its zero."""
        return {name: omega / self.mu_omega for name, omega in self.omegas.items()}

    @property
    def pole_distance(self) -> float:
        """At which the plan's rays are parallel to the picture's lines."""
        return MM_PER_M * self.mu_v * self.scale / self.mu_omega

    def draw_picture(self, canvas: Canvas, origin: complex, *, names_poles: bool = True) -> None:
        """Without `names_poles` the names A, C and a are left to an enlargement."""
        text = canvas.sizes.normal
        points = {name: origin + 1j * height for name, height in self.heights.items()}
        tips = {name: points[name] + length for name, length in self.ends.items()}
        canvas.line(origin - 1j * text, origin + 1j * (max(self.heights.values()) + text), THIN)
        low, _, high = sorted((points["C"], tips["A"], tips["B"]), key=lambda point: point.imag)
        lines = {"1": (origin, tips["A"]), "2": (low, high), "H": (origin, tips["B"])}
        for start, end in lines.values():
            canvas.line(start, end, RESULT)
        for name, tip in tips.items():
            if abs(self.ends[name]) >= _SHORTEST * text:
                canvas.arrow(points[name], tip, RESULT)
        for point in points.values():
            canvas.dot(point)
        if not names_poles:
            del tips["A"], points["A"], points["C"]
        for name, tip in tips.items():
            is_short = abs(self.ends[name]) < _SHORTEST * text
            canvas.label(tip, name.lower(), prefer=self.ends[name], leader=is_short or None)
        for name, point in points.items():
            canvas.label(point, name, prefer=-self.ends.get(name, 1))
        for name, (start, end) in lines.items():
            canvas.label(start + (end - start) * np.array([0.6, 0.5, 0.7, 0.4, 0.8]), name, leader=True)

    def draw_plan(self, canvas: Canvas, zero: complex) -> None:
        text = canvas.sizes.normal
        pole = zero - 1j * self.pole_distance
        ends = [0.0, *self.segments.values()]
        canvas.line(zero + min(ends) - 2 * text, zero + max(ends) + 2 * text, THIN)
        canvas.line(zero, pole, THIN)
        for length in self.segments.values():
            canvas.line(pole, zero + length, RESULT)
        for point in (pole, *(zero + length for length in ends)):
            canvas.dot(point)
        canvas.label(pole, "P", prefer=-1j)
        for name, length in {"0": 0.0, **self.segments}.items():
            canvas.label(zero + length, name, prefer=1j)


def span(lengths: dict[str, float]) -> float:
    """Of those signed lengths and their zero."""
    values = [0.0, *lengths.values()]
    return max(values) - min(values)


def centred_zero(lengths: dict[str, float]) -> float:
    """How far right of the middle of their span the zero of those signed lengths lies."""
    values = [0.0, *lengths.values()]
    return -(max(values) + min(values)) / 2
