"""Several vector plans in rows, each under its caption and as large as the room allows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, combinations, pairwise

from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.kinematics.plan import VectorPlan, common_factor
from drawgear.layout.shapes.drawing import Box, Size, Text

# In heights of the small text.
_SIDE_MARGIN = 2.8  # for a plan's letters
_END_MARGIN = 2.2
_CAPTION = 1.8
_ROW_GAP = 1.4
_LEAST_WIDTH = 12.0  # for the caption
_WIDTH_WITH_FACTOR = 28.0
_LARGEST_PLAN = 56.0  # a plan gains nothing by being larger

_LEAST_END_MARGIN = 7.2  # mm
_MOST_ROWS = 4  # of unequal length
_TRIALS = 24  # of ever smaller plans
_SHRINK = 0.9
_WORTH_OWN_FACTOR = 1.3  # how many times larger it must make a plan


@dataclass(frozen=True)
class PlanBlock:
    """Cells in reading order; each row is as high as its highest plan."""

    plans: Sequence[VectorPlan]
    factors: Sequence[float]
    widths: list[list[float]]
    heights: list[float]
    room: Size

    @classmethod
    def shared(cls, plans: Sequence[VectorPlan], room: Size, text: float) -> PlanBlock:
        """All at one scale factor."""
        factor = common_factor(plans, Size(_LARGEST_PLAN * text, _LARGEST_PLAN * text))
        for _ in range(_TRIALS):
            block = cls._arranged(plans, [factor] * len(plans), room, text)
            if block.ease >= 0:
                break
            factor = round_factor(factor * 1.01)
        return block

    @classmethod
    def each_legible(cls, plans: Sequence[VectorPlan], room: Size, text: float) -> PlanBlock:
        """At one scale factor, unless that would leave a plan much smaller than it could be."""
        shared = cls.shared(plans, room, text)
        for trial in range(_TRIALS):
            side = _LARGEST_PLAN * text * _SHRINK**trial
            block = cls._arranged(plans, [common_factor([plan], Size(side, side)) for plan in plans], room, text)
            if block.ease >= 0:
                return block if shared.factors[0] > _WORTH_OWN_FACTOR * min(block.factors) else shared
        return shared

    @classmethod
    def _arranged(cls, plans: Sequence[VectorPlan], factors: Sequence[float], room: Size, text: float) -> PlanBlock:
        """In columns if they fit so, else in rows of any lengths."""
        least = _LEAST_WIDTH if len(set(factors)) == 1 else _WIDTH_WITH_FACTOR
        sizes = [_cell_size(plan, factor, text, least) for plan, factor in zip(plans, factors, strict=True)]
        for layouts in (_in_columns(sizes), _in_rows(sizes)):
            best = max((cls(plans, factors, *layout, room) for layout in layouts), key=lambda block: block.ease)
            if best.ease >= 0:
                break
        return best

    @property
    def ease(self) -> float:
        """The least gap between cells, negative where they do not fit."""
        across = min((self.room.width - sum(row)) / len(row) for row in self.widths)
        return min(across, (self.room.height - sum(self.heights)) / len(self.heights))

    def draw(self, canvas: Canvas, box: Box, captions: Sequence[str]) -> list[complex]:
        """Returns the poles."""
        text = canvas.sizes.small
        poles = []
        for plan, factor, caption, cell in zip(self.plans, self.factors, captions, self._cells(box), strict=False):
            bounds = plan.bounds(factor)
            room = Size(cell.width - 1, bounds.height + 2 * _end_margin(text))
            pole = cell.point(0.5, 1) - 1j * (_CAPTION * text + room.height / 2) - bounds.centre
            with canvas.group("plan"):
                canvas.add(stating_scale(Text(cell.point(0.5, 1), caption, text, 0.5, 1)))
                canvas.paste(plan.drawing(factor, canvas.sizes, room), pole)
            poles.append(pole)
        return poles

    def _cells(self, box: Box) -> Iterator[Box]:
        extra = (box.height - sum(self.heights)) / len(self.heights)
        tops = accumulate((-height - extra for height in self.heights), initial=box.top - extra / 3)
        for widths, height, top in zip(self.widths, self.heights, tops, strict=False):
            gap = (box.width - sum(widths)) / len(widths)
            for left, right in pairwise(accumulate((width + gap for width in widths), initial=box.left)):
                yield Box(left, top - height, right, top)


Layout = tuple[list[list[float]], list[float]]


def _end_margin(text: float) -> float:
    """A label keeps its distance from its point however small the text is."""
    return max(_END_MARGIN * text, _LEAST_END_MARGIN)


def _cell_size(plan: VectorPlan, factor: float, text: float, least_width: float) -> Size:
    bounds = plan.bounds(factor)
    names = plan.widest_name(factor, text) + _SIDE_MARGIN * text
    width = max(bounds.width + 2 * _SIDE_MARGIN * text, names, least_width * text)
    return Size(width, bounds.height + 2 * _end_margin(text) + (_CAPTION + _ROW_GAP) * text)


def _in_columns(sizes: Sequence[Size]) -> Iterator[Layout]:
    """A short last row stays in its columns, unless it is a single plan under two."""
    for columns in range(1, len(sizes) + 1):
        rows = [sizes[first : first + columns] for first in range(0, len(sizes), columns)]
        widths = [[max(size.width for size in sizes[column::columns]) for column in range(columns)]] * len(rows)
        if columns == 2 and len(rows[-1]) == 1:
            widths[-1] = [rows[-1][0].width]
        yield widths, [max(size.height for size in row) for row in rows]


def _in_rows(sizes: Sequence[Size]) -> Iterator[Layout]:
    for breaks in range(min(_MOST_ROWS, len(sizes))):
        for cuts in combinations(range(1, len(sizes)), breaks):
            rows = [sizes[first:last] for first, last in pairwise((0, *cuts, len(sizes)))]
            if min(map(len, rows)) >= len(sizes) // _MOST_ROWS - 1:
                yield [[size.width for size in row] for row in rows], [max(size.height for size in row) for row in rows]
