"""The plans of velocities and accelerations as drawings, and a block of them at one scale factor."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from drawgear.layout.annotation.canvas import A1_SIZES, Canvas, TextSizes
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.kinematics.plan import COMPONENTS, Vector, VectorPlan, common_factor
from drawgear.layout.shapes.drawing import Box, Drawing, Size, Text
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign
from drawgear.mechanisms.linkage.geometry.motion import solve
from drawgear.mechanisms.linkage.geometry.plans import POLE, Construction, Plan, Shares, Similar
from drawgear.mechanisms.linkage.sheets.names import image_name, part_name, pole_name

# In heights of the small text.
_SIDE_MARGIN = 3.2  # for a plan's letters
_END_MARGIN = 2.0
_CAPTION = 2.2
_LEAST_WIDTH = 13.0
_LONGEST_VECTOR = 48.0  # a plan gains nothing by being larger
_MOST_FACTORS = 12  # that are tried


def velocity_plan(plan: Plan) -> VectorPlan:
    return _vector_plan(plan, accelerations=False)


def acceleration_plan(plan: Plan) -> VectorPlan:
    """Its relative parts are named where they are long enough; their ends always are."""
    return _vector_plan(plan, accelerations=True)


def velocity_plan_at(
    design: LinkageDesign, phi: float, factor: float, sizes: TextSizes = A1_SIZES, shares: Shares | None = None
) -> Drawing:
    """With the pole at the origin; `factor` is in (m/s)/mm."""
    plan = Construction.of(solve(design.chain, phi), shares).velocities(design.omega)
    return velocity_plan(plan).drawing(factor, sizes)


def _vector_plan(plan: Plan, *, accelerations: bool) -> VectorPlan:
    construction = plan.construction
    images = plan.images
    drawn = VectorPlan()
    drawn.points.append((0j, pole_name(construction.motion.chain, accelerations=accelerations)))
    centres = {step.spot for step in construction.steps if isinstance(step, Similar) and step.is_centre}
    for spot, image in images.items():
        if spot == POLE or (spot in construction.spots and construction.is_fixed(spot)):
            continue
        drawn.points.append((image, image_name(spot)))
        if spot in centres:
            drawn.vectors.append(Vector(0j, image, layer=COMPONENTS))
        elif spot in construction.spots:
            drawn.vectors.insert(0, Vector(0j, image))
    for part in plan.parts:
        label = part_name(part, accelerations=True) if accelerations else ""
        drawn.vectors.append(Vector(images[part.start], images[part.end], label, COMPONENTS, optional=True))
    for step in construction.steps:
        if isinstance(step, Similar):
            drawn.lines += _similar_figure(step, plan)
    return drawn


def _similar_figure(step: Similar, plan: Plan) -> list[tuple[complex, complex]]:
    """The sides of the link's image that no vector draws already."""
    first, second, third = (plan.images[spot] for spot in (step.first, step.second, step.spot))
    construction = plan.construction
    origin = construction.place(step.first)
    shape = (construction.place(step.spot) - origin) / (construction.place(step.second) - origin)
    is_straight = abs(shape.imag) < 1e-9
    sides = [] if is_straight else [(second, third)]
    if not construction.is_fixed(step.first):
        sides.append((first, third))
        if not is_straight or shape.real < 1:
            sides.append((third if is_straight else first, second))
    return sides


@dataclass(frozen=True)
class _Grid:
    """Cells in reading order; each row is as high as its highest plan."""

    widths: list[list[float]]
    heights: list[float]

    def spare(self, room: Size) -> Size:
        return Size(room.width - max(map(sum, self.widths)), room.height - sum(self.heights))

    def cells(self, box: Box) -> Iterator[Box]:
        extra = self.spare(box.size).height / len(self.heights)
        tops = accumulate((-height - extra for height in self.heights), initial=box.top)
        for widths, height, top in zip(self.widths, self.heights, tops, strict=False):
            gap = (box.width - sum(widths)) / len(widths)
            lefts = accumulate((width + gap for width in widths), initial=box.left)
            for width, left in zip(widths, lefts, strict=False):
                yield Box(left, top - height - extra, left + width + gap, top)


def draw_plans(canvas: Canvas, box: Box, plans: Mapping[str, VectorPlan]) -> tuple[float, list[complex]]:
    """Each under its caption, as large as all of them fit. Returns the scale factor and the poles."""
    text = canvas.sizes.small
    factor, grid = _arranged(list(plans.values()), box.size, text)
    poles = []
    for (caption, plan), cell in zip(plans.items(), grid.cells(box), strict=False):
        room = cell._replace(top=cell.top - _CAPTION * text).grown(-0.5)
        pole = room.centre - plan.bounds(factor).centre
        drawing = plan.drawing(factor, canvas.sizes, room.size)
        top = min(drawing.bounds().top + pole.imag + _CAPTION * text, cell.top)
        with canvas.group("plan"):
            canvas.add(Text(complex(cell.centre.real, top), caption, text, 0.5, 1))
            canvas.paste(drawing, pole)
        poles.append(pole)
    return factor, poles


def _arranged(plans: Sequence[VectorPlan], room: Size, text: float) -> tuple[float, _Grid]:
    longest = Size(_LONGEST_VECTOR * text, _LONGEST_VECTOR * text)
    factor = common_factor(plans, longest)
    for _ in range(_MOST_FACTORS):
        sizes = [_cell_size(plan.bounds(factor), text) for plan in plans]
        for aligned in (True, False):
            grids = [_grid(sizes, columns, aligned=aligned) for columns in range(1, len(plans) + 1)]
            best = max(grids, key=lambda grid: _ease(grid, room))
            if _ease(best, room) >= 0:
                return factor, best
        tried = factor
        factor = round_factor(factor * 1.01)
    return tried, best


def _ease(grid: _Grid, room: Size) -> float:
    """The least gap between cells, negative where they do not fit."""
    spare = grid.spare(room)
    return min(spare.width / len(grid.widths[0]), spare.height / len(grid.heights))


def _cell_size(bounds: Box, text: float) -> Size:
    width = max(bounds.width + 2 * _SIDE_MARGIN * text, _LEAST_WIDTH * text)
    return Size(width, bounds.height + (2 * _END_MARGIN + _CAPTION) * text)


def _grid(sizes: Sequence[Size], columns: int, *, aligned: bool) -> _Grid:
    rows = [sizes[first : first + columns] for first in range(0, len(sizes), columns)]
    widths = [[size.width for size in row] for row in rows]
    if aligned:
        widths = [[max(size.width for size in sizes[column::columns]) for column in range(columns)]] * len(rows)
    return _Grid(widths, [max(size.height for size in row) for row in rows])
