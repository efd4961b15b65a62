"""The diagram that places the cam's centre: s–s′ with its limit lines, or s–s″ for a flat follower."""

import cmath
import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drawgear.core.numeric import Planar, Points, thin_out
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import stating_scale
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Text
from drawgear.layout.shapes.hatch import hatch
from drawgear.layout.shapes.layers import AXES, CENTRE, CURVE, CURVE_DASHED, THIN
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import FALL
from drawgear.mechanisms.cam.sheets.axes import factor_text
from drawgear.mechanisms.cam.sheets.centre_dimensions import dimensions, limit_angle
from drawgear.mechanisms.cam.sheets.centre_room import ABOVE, BELOW, centre_factor, diagram_bounds, diagram_curve
from drawgear.mechanisms.cam.sheets.quantities import Stating

_HATCH_ANGLES = np.radians([60, 120, 30, 150])


class Limit(NamedTuple):
    """A limit line on paper."""

    tip: complex  # its point of the diagram
    edge: complex  # its direction, towards the centre
    back: complex  # the direction that its angle is measured from
    name: str = "limit"  # of its angle, among the quantities


def centre_diagram(canvas: Canvas, design: CamDesign, words: Words, factor: float | None = None) -> None:
    """Without a scale factor it is as large as fits, and states none."""
    fitting = factor or centre_factor(design, canvas.area, canvas.sizes)
    bounds = diagram_bounds(design, (canvas.area.width - 8 * canvas.sizes.normal) * fitting)
    diagram = Diagram(canvas, design, words, bounds, fitting)
    if factor:
        diagram.state_factor()
    with canvas.group("centre", scale=1 / fitting):
        diagram.draw()


@dataclass(frozen=True)
class Diagram(Stating):
    canvas: Canvas
    design: CamDesign
    words: Words
    bounds: Box
    factor: float

    @property
    def size(self) -> float:
        return self.canvas.sizes.normal

    @property
    def across(self) -> str:
        return "s″" if self.design.disc.flat else "s′"

    @cached_property
    def drawn(self) -> Box:
        """The bounds on paper."""
        width = self.bounds.width / self.factor
        height = self.bounds.height / self.factor
        area = self.canvas.area
        spare = max(area.height - height - (ABOVE + BELOW) * self.size, 0)
        top = area.top - ABOVE * self.size - spare / 2
        return Box.sized(complex(area.centre.real - width / 2, top - height), width, height)

    @cached_property
    def window(self) -> Box:
        """What the limit lines and the hatching are cut to."""
        area = self.canvas.area.grown(-1)
        drawn = self.drawn
        left, bottom, right, _ = drawn.grown(BELOW * self.size)
        top = drawn.top + 2 * self.size
        return Box(max(left, area.left), max(bottom, area.bottom), min(right, area.right), top)

    @cached_property
    def points(self) -> tuple[complex, complex, complex]:
        """The cam's centre, and B at the bottom and at the top of its travel."""
        disc = self.design.disc
        return self.paper(disc.centre), self.paper(0j), self.paper(disc.guide.point(disc.motion.h))

    def paper(self, points: Planar) -> Planar:
        """From the guide's frame."""
        return self.drawn.centre + (self.design.real(points) - self.bounds.centre) / self.factor

    def state_factor(self) -> None:
        factor = factor_text(self.words, self.across, self.factor, self.words("unit.mm"))
        text = f"μ_[s] = {factor}"
        at = complex(self.drawn.centre.real, self.drawn.top + ABOVE * self.size - 1)
        self.canvas.add(stating_scale(Text(at, text, self.canvas.sizes.small, 0.5, 1)))

    def draw(self) -> None:
        canvas = self.canvas
        centre, start, top = self.points
        zone = self._zone()
        limits = self._limits()
        if len(zone) > 2:
            # Strokes must not run along the edges.
            edges = np.angle([limit.edge for limit in limits])[:, None]
            angle = float(_HATCH_ANGLES[np.abs(np.sin(edges - _HATCH_ANGLES)).min(axis=0).round(3).argmax()])
            canvas.add(hatch(zone, angle=angle, spacing=max(0.6 * self.size, 2)))
        if self.design.disc.flat:
            canvas.polyline(zone[[1, 0, -1]], THIN)
        self._long_lines(limits)
        numbers = self._curves()
        for point in (*numbers, centre, start):
            canvas.dot(point)
        if not self.design.is_rocker:
            self._axes()
        canvas.label(centre, "O_[1]")
        canvas.label(start, "B_[0]", prefer=-1j)
        dimensions(self)
        for limit in limits:
            limit_angle(self, limit)
        for point, text in numbers.items():
            away = point - (start + top) / 2
            canvas.label(point, text, canvas.sizes.small, prefer=away, leader=False, optional=True)
        if (least := self.design.least_centre) and abs(self.paper(least) - centre) > 3:
            canvas.dot(self.paper(least))
            canvas.label(self.paper(least), self.stated("r0_min"), canvas.sizes.small, leader=True)
        if len(zone) > 2:
            inner = zone.mean() + 0.5 * np.r_[0, zone - zone.mean()]
            name = self.words("cam_sheet.region")
            canvas.label(inner, name, canvas.sizes.small, leader=True, optional=True)

    def _limits(self) -> list[Limit]:
        design = self.design
        region = self.design.region
        if region is None:
            tip = diagram_curve(design, design.disc.sharpest)[0]
            if design.second and design.second.rho_min < design.disc.rho_min:
                tip = diagram_curve(design, design.second.sharpest)[0]
            return [Limit(self.paper(tip), design.real(cmath.rect(1, -0.75 * math.pi)), -1j)]
        limits = []
        for side in region.tangents(design.least_centre or design.disc.centre):
            at = region.states[[side % len(region.states.s)]]
            name = "fall_limit" if at.phase[0] == FALL and design.given.max_fall_pressure_angle else "limit"
            back = design.real(-region.guide.heading(at.s)[0])
            limits.append(Limit(self.paper(region.tips[side]), design.real(region.edges[side]), back, name))
        return limits

    def _zone(self) -> Points:
        """Where the centre may lie, within the window. Under a flat face that is the axis, shown as a wedge."""
        design = self.design
        window = self.window
        if design.region:
            from_middle = (window.corners - self.drawn.centre) * self.factor
            corners = design.real(from_middle + self.bounds.centre)
            return self.paper(design.region.within(corners, 0.02 * self.factor))
        apex = self.paper(design.least_centre or 0j)
        depth = apex.imag - window.bottom
        foot = complex(apex.real, window.bottom)
        left = min(depth, apex.real - window.left)
        right = min(depth, window.right - apex.real)
        return np.array([apex, apex - left * (1 + 1j), foot - left, foot + right, apex + right * (1 - 1j)])

    def _long_lines(self, limits: list[Limit]) -> None:
        lines = Drawing()
        guide = self.design.disc.guide
        centre, start, top = self.points
        for tip, edge, *_ in limits:
            reach = self.window.width + self.window.height
            lines.line(tip - edge * 2 * self.size, tip + edge * reach, AXES)
        if self.design.is_rocker:
            lines.polyline(self.paper(guide.point(np.linspace(0, self.design.motion.h, 40))), THIN)
            arms = Segments(np.full(3, self.paper(guide.pivot)), np.array([start, top, centre]), THIN)
            lines.add(arms)
        else:
            lines.line(start, complex(start.real, self.window.bottom), CENTRE)
        self.canvas.paste(inside_box(lines, self.window))

    def _curves(self) -> dict[complex, str]:
        """Draws the diagram and the lengths laid off for it; returns the positions' numbers by their points."""
        canvas = self.canvas
        design = self.design
        _, start, _ = self.points
        turn = design.motion.turn
        positions = design.motion.positions
        ends = self.paper(diagram_curve(design, positions))
        canvas.add(Segments(self.paper(design.disc.guide.point(positions.s)), ends, THIN))
        for phase in design.motion.strokes:
            free = design.region and phase.kind not in design.limits
            states = turn.within(phase)
            curve = self.paper(diagram_curve(design, states))
            if design.given.closure == "two-disc":  # the second disc's; under a symmetric law it is the same curve
                mirrored = replace(states, s=design.motion.h - states.s, dds=-states.dds)
                canvas.polyline(thin_out(self.paper(diagram_curve(design, mirrored)), 0.005), THIN)
            canvas.polyline(thin_out(curve, 0.005), CURVE_DASHED if free else CURVE)
            if design.disc.flat:
                canvas.add(Segments(curve[[0, -1]], self.paper(1j * states.s[[0, -1]]), THIN))
        numbers: dict[complex, str] = {}
        for number, end in enumerate(ends):
            same = next((point for point in numbers if abs(point - end) < 0.1), None)
            if same is not None:
                numbers[same] += f", {number}"
            elif abs(end - start) > 0.1:
                numbers[end] = str(number)
        return numbers

    def _axes(self) -> None:
        canvas = self.canvas
        size = self.size
        _, start, top = self.points
        right = self.drawn.right + 2.5 * size
        left = self.drawn.left - 2.5 * size
        sides = [complex(x, start.imag) for x in (right, left)]
        tail, tip = sides[:: self.design.sense]
        canvas.arrow(start, top + 3j * size, THIN)
        canvas.arrow(tail, tip, THIN)
        canvas.label(top + 2.8j * size, "s", prefer=1)
        canvas.label(tip, self.across, prefer=1j)
