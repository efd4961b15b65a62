"""The scale factors at which the views of the sheet of forces fit their cells."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes.drawing import Box, Size
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import FreeBody, ZhukovskyLever
from drawgear.mechanisms.linkage.dynamics.sheets.bodies import body_bounds, lever_bounds
from drawgear.mechanisms.linkage.dynamics.sheets.cells import side_by_side, stacked, under_caption
from drawgear.mechanisms.linkage.dynamics.sheets.polygon import Polygon
from drawgear.mechanisms.linkage.geometry.plans import Plan
from drawgear.mechanisms.linkage.sheets.figure import Pose

_BODY_SHARES = (0.5, 0.42, 0.58, 0.34, 0.66)  # of a cell, for the scheme beside or above its plan
_PLAN_WEIGHT = 0.6  # how much a plan's size matters, against its scheme's
_TRIALS = 12
_MOST_ENLARGED = 0.25  # a group's scale factor against the main view's, at the least
# In heights of the normal text.
_HEADING = 2.2
_PLAN_MARGIN = Size(3.6, 2.2)
_LARGEST_PLAN = 46.0
_LARGEST_BODY = 40.0
_READABLE_BODY = 30.0
_LARGEST_CRANK = 15.0


def under_heading(page: Page, box: Box) -> Box:
    return box._replace(top=box.top - _HEADING * page.sizes.normal)


def plan_factor(page: Page, bounds: Box, room: Box) -> float:
    """`bounds` are the plan's in its own units, and `room` includes the line of its scale."""
    text = page.sizes.normal
    free = under_caption(page, room).size
    width = min(max(free.width - 2 * _PLAN_MARGIN.width * text, text), _LARGEST_PLAN * text)
    height = min(max(free.height - 2 * _PLAN_MARGIN.height * text, text), _LARGEST_PLAN * text)
    least = max(bounds.width / width, bounds.height / height)
    return round_factor(least) if least > 0 else 1.0


def _finest(least: float, size: Callable[[float], Size], room: Size) -> tuple[float, float]:
    """The first round factor from `least` on that fits, and how many times too large the view is, at least 1.

    Symbols and arrows do not shrink, so a view that cannot fit is not made smaller than helps.
    """
    factor = round_factor(least)
    for _ in range(_TRIALS):
        excess = _excess(size(factor), room)
        coarser = round_factor(factor * 1.01)
        if excess <= 1 or _excess(size(coarser), room) > 0.97 * excess:
            break
        factor = coarser
    return factor, max(excess, 1.0)


def _excess(size: Size, room: Size) -> float:
    return max(size.width / max(room.width, 1), size.height / max(room.height, 1))


class BodyFit(NamedTuple):
    cost: float  # the smaller the better
    reduction: float  # true size over paper
    factor: float  # N/mm
    scheme: Box
    plan: Box


@dataclass
class BodyViews:
    """A free body and its plan of forces. `pose` is that of the main view."""

    page: Page
    body: FreeBody
    pose: Pose
    _sizes: dict[float, Size] = field(default_factory=dict)

    @cached_property
    def polygon(self) -> Polygon:
        return Polygon.of(self.body, self.page.words)

    @cached_property
    def _plan_bounds(self) -> Box:
        return self.polygon.plan.bounds()

    @cached_property
    def _least_reduction(self) -> float:
        text = self.page.sizes.normal
        if self.body.group is None:
            return self.pose.design.chain.crank.length / (_LARGEST_CRANK * text)
        places = [complex(one.at) for one in (*self.body.known, *self.body.outer)]
        span = Box.around(places).size.diagonal / text
        # Near the main view's scale, unless a long link elsewhere would leave this group too small to read.
        like_main_view = min(0.7 / self.pose.scale, span / _READABLE_BODY)
        return max(span / _LARGEST_BODY, like_main_view, _MOST_ENLARGED / self.pose.scale)

    def _size(self, reduction: float) -> Size:
        if reduction not in self._sizes:
            pose = replace(self.pose, scale=1 / reduction)
            self._sizes[reduction] = body_bounds(self.body, pose, self.page.words, self.page.sizes.normal).size
        return self._sizes[reduction]

    def fitted(self, cell: Box) -> BodyFit:
        """Side by side, or one above the other."""
        room = under_heading(self.page, cell)
        fits = []
        for split in (side_by_side, stacked):
            for share in _BODY_SHARES:
                scheme, plan = split(room, (share, 1 - share), 2)
                reduction, excess = _finest(self._least_reduction, self._size, under_caption(self.page, scheme).size)
                factor = plan_factor(self.page, self._plan_bounds, plan)
                fits.append(BodyFit(reduction * factor**_PLAN_WEIGHT * excess**8, reduction, factor, scheme, plan))
        return min(fits, key=lambda fit: fit.cost)


@dataclass
class LeverView:
    page: Page
    lever: ZhukovskyLever
    plan: Plan
    _bounds: dict[float, Box] = field(default_factory=dict)

    def bounds(self, factor: float) -> Box:
        if factor not in self._bounds:
            self._bounds[factor] = lever_bounds(self.lever, self.plan, factor, self.page.sizes.normal)
        return self._bounds[factor]

    def factor(self, cell: Box) -> float:
        room = under_caption(self.page, under_heading(self.page, cell))
        extent = Box.around(np.array(list(self.plan.images.values()))).size.diagonal
        least = extent / (_LARGEST_PLAN * self.page.sizes.normal)
        return _finest(least, lambda factor: self.bounds(factor).size, room.size)[0]
