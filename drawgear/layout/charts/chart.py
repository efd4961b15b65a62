"""A chart on a Canvas: the same code serves a sheet and a figure of the note."""

import math
from collections.abc import Collection, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from drawgear.core.numeric import Floats, Points
from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Box, Drawing, Group, Polyline, Segments, Text
from drawgear.layout.shapes.layers import AXES, CURVE, GRID, HATCH, THIN, Layer

Range = tuple[float, float]
Ticks = Mapping[float, str]
SCALE_STEPS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)  # for a scale factor that a sheet states


def round_step(least: float, factors: tuple[float, ...] = (1, 2, 5)) -> float:
    """The first of the factors times a power of ten that is not below `least`.

    >>> round_step(0.13), round_step(20)
    (0.2, 20.0)
    """
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * factor for factor in (*factors, 10) if power * factor >= least * (1 - 1e-9))


def round_range(low: float, high: float, steps: int = 6) -> Range:
    """Widened to round numbers; a flat range gets some height."""
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-3):
        pad = abs(low) / 2 if abs(low) > 1e-9 else 1.0
        low = low - pad
        high = high + pad
    step = round_step((high - low) / steps)
    return math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step


def round_ticks(span: Range, length: float, spacing: float, words: Words) -> dict[float, str]:
    """Round values at least `spacing` apart on an axis of that length, with their labels."""
    low, high = span
    step = round_step((high - low) * spacing / length)
    digits = max(0, -math.floor(math.log10(step) + 1e-9))
    values = step * np.arange(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return {float(value): words.number(value, digits if value else 0) for value in values}


@dataclass(frozen=True)
class Chart:
    """`box` is the plotting area; leave about 5 small text heights left of it, 3 above, 3 below and 3 right."""

    canvas: Canvas
    words: Words
    box: Box
    x: Range
    y: Range
    _group: Group = field(default_factory=lambda: Group("chart"), repr=False, compare=False)

    def group(self) -> AbstractContextManager[Group]:
        """What is drawn on the canvas inside it belongs to the chart, as its axes and curves do."""
        return self.canvas.group(self._group)

    @property
    def x_scale(self) -> float:
        """Units per millimetre of paper."""
        return (self.x[1] - self.x[0]) / self.box.width

    @property
    def y_scale(self) -> float:
        return (self.y[1] - self.y[0]) / self.box.height

    def at(self, x: Any, y: Any) -> Any:
        return self.box.point(0, 0) + (x - self.x[0]) / self.x_scale + 1j * (y - self.y[0]) / self.y_scale

    def axes(
        self,
        x_title: str,
        y_title: str,
        *,
        x_ticks: Ticks | None = None,
        y_ticks: Ticks | None = None,
        grid: bool = True,
        spared: Collection[float] = (),
    ) -> None:
        """The left and bottom axes with arrows, ticks and titles. The x title stands in a row under the tick labels."""
        size = self.canvas.sizes.small
        box = self.box
        drop = max(2.2, 0.7 * size)  # below the lowest label of the y axis
        if x_ticks is None:
            widest = max(lettering.width(text, size) for text in round_ticks(self.x, 10, 1, self.words).values())
            x_ticks = round_ticks(self.x, box.width, widest + 2 * size, self.words)
        with self.group():
            self.y_axis(y_title, y_ticks, grid=grid, spared=spared)
            self.canvas.arrow(box.point(0, 0), box.point(1, 0) + 2 * size, AXES)
            feet = self.at(np.array(list(x_ticks), float), self.y[0])
            self.canvas.add(Segments(feet, feet - 1.2j, THIN))
            if grid:
                self.canvas.add(Segments(feet, feet + 1j * box.height, GRID))
            for foot, text in zip(feet, x_ticks.values(), strict=True):
                if text:
                    self.canvas.add(Text(foot - 1j * drop, text, size, 0.5, 1))
            if x_title:
                self.canvas.add(Text(box.point(1, 0) + 2 * size - 1j * (1.7 * size + drop), x_title, size, 1, 1))

    def y_axis(
        self, title: str, ticks: Ticks | None = None, *, grid: bool = True, spared: Collection[float] = ()
    ) -> None:
        """The left axis alone, its title right of the arrow.

        The grid leaves out the `spared` levels, where it would fill the gaps of a dashed line.
        """
        size = self.canvas.sizes.small
        box = self.box
        ticks = round_ticks(self.y, box.height, 2.2 * size, self.words) if ticks is None else ticks
        with self.group():
            self.canvas.arrow(box.point(0, 0), box.point(0, 1) + 2.4j * size, AXES)
            feet = self.at(self.x[0], np.array(list(ticks), float))
            self.canvas.add(Segments(feet, feet - 1.2, THIN))
            if grid:
                ruled = feet[[all(abs(tick - level) > 0.5 * self.y_scale for level in spared) for tick in ticks]]
                self.canvas.add(Segments(ruled, ruled + box.width, GRID))
            for foot, text in zip(feet, ticks.values(), strict=True):
                if text:
                    self.canvas.add(Text(foot - 2.2, text, size, 1, 0.5))
            if title:
                self.canvas.add(Text(box.point(0, 1) + 2.5 + 1.2j * size, title, size))

    def curve(self, x: Floats, y: Floats, layer: Layer = CURVE) -> Points:
        """Clipped to the box and broken at nan. Returns the visible points, for `canvas.label`."""
        far = 1e3 * (self.y[1] - self.y[0])
        points = self.at(np.asarray(x, float), np.clip(y, self.y[0] - far, self.y[1] + far))
        gaps = np.flatnonzero(np.isnan(points))
        runs = [run[~np.isnan(run)] for run in np.split(points, gaps)]
        visible = inside_box(Drawing([Polyline(run, layer) for run in runs if len(run) > 1]), self.box)
        with self.group():
            self.canvas.paste(visible)
        return np.concatenate([np.zeros(0, complex), *(shape.trace() for shape in visible.shapes())])

    def level(self, y: float, layer: Layer = THIN) -> Points:
        """A horizontal line across the chart; returns points along it."""
        with self.group():
            self.canvas.line(self.at(self.x[0], y), self.at(self.x[1], y), layer)
        return self.at(np.linspace(*self.x, 16)[1:-1], y)

    def upright(self, x: float, layer: Layer = THIN) -> Points:
        with self.group():
            self.canvas.line(self.at(x, self.y[0]), self.at(x, self.y[1]), layer)
        return self.at(x, np.linspace(*self.y, 16)[1:-1])

    def ordinates(self, x: Floats, y: Floats, base: float = 0.0, spacing: float = 2.5) -> None:
        """Vertical hatching between a curve with rising x and a level."""
        at = np.linspace(x[0], x[-1], max(round((x[-1] - x[0]) / self.x_scale / spacing), 1) + 1)
        with self.group():
            self.canvas.add(Segments(self.at(at, base), self.at(at, np.interp(at, x, np.clip(y, *self.y))), HATCH))
