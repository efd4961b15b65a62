"""The sheet of forces.

Above, the linkage with its plans and the table; in the middle, the groups from the last to the first, each beside
its plan of forces; below, the crank, Zhukovsky's lever and the load. A tall linkage takes the middle row's left too.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from drawgear.core.wording import Words
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.kinematics.plan import VectorPlan, factor_text
from drawgear.layout.kinematics.symbols import HINGE_RADIUS
from drawgear.layout.shapes.drawing import Box, Sheet, Size
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.free_body import (
    ZhukovskyLever,
    free_bodies,
    has_couple,
    has_force,
    next_arm,
)
from drawgear.mechanisms.linkage.dynamics.sheets.arrows import Arrows, Force, arrow_ends
from drawgear.mechanisms.linkage.dynamics.sheets.bodies import (
    body_bounds,
    couple_place,
    draw_body,
    draw_lever,
    draw_tool,
)
from drawgear.mechanisms.linkage.dynamics.sheets.cells import (
    caption,
    centring,
    side_by_side,
    stacked,
    view,
)
from drawgear.mechanisms.linkage.dynamics.sheets.fitting import BodyViews, LeverView, plan_factor, under_heading
from drawgear.mechanisms.linkage.dynamics.sheets.force_table import force_table
from drawgear.mechanisms.linkage.dynamics.sheets.load_chart import draw_load, has_diagram, per_mm
from drawgear.mechanisms.linkage.dynamics.sheets.names import couple_name, force_name, position_text
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.geometry.plans import Construction
from drawgear.mechanisms.linkage.sheets.figure import (
    Pose,
    draw_links,
    links_drawing,
    name_centres,
    name_points,
    number_links,
    symbol_size,
)
from drawgear.mechanisms.linkage.sheets.plans import acceleration_plan, velocity_plan
from drawgear.reading.schema.common import Variant

# The heights of the three rows: the first sets the linkage's scale, and the others are tried for the rest.
_ROWS = ((0.31, 0.37, 0.32), (0.23, 0.4, 0.37), (0.23, 0.46, 0.31), (0.23, 0.33, 0.44), (0.31, 0.29, 0.4))
_LEADS = (1.0, 0.65, 1.5)  # the width of the first group's cell against the others'
_LEVER_WEIGHT = 2.2  # how much its size matters, against a group's
_PLAN_WEIGHT = 0.3
_WIDE_VIEW = 0.42  # the most of the room's width that the linkage takes in the top row
_TALL_VIEW = 0.3  # and in two rows
_LEAST_VIEW = 0.22
_LONE_GROUP = 0.66
_GROUPS_IN_ROW = 4
_DETAIL_MARKS = ("I", "II", "III", "IV", "V", "VI", "VII")
# In heights of the normal text.
_HEADING = 4.1  # with the line of the scale
_LEAST_CHART = 12.0


@dataclass(frozen=True)
class _Blocks:
    view: Box
    plans: list[Box]
    table: Box
    bodies: list[Box]
    lever: Box
    load: Box


def forces_sheet(analysis: Analysis, variant: Variant, words: Words) -> Sheet:
    state = analysis.chosen
    page = Page(variant, words, words("forces_sheet.title"))
    page.add_notes([words("forces_sheet.not_to_scale"), words("forces_sheet.bearing")])
    bodies = free_bodies(state)
    omega, eps = map(float, analysis.crank_motion(analysis.turn))
    construction = Construction.of(state.motion, analysis.machine.shares)
    velocities = construction.velocities(omega)
    pose = Pose(analysis.design, state.motion, 1.0, size=symbol_size(page.sizes))
    scale = _main_scale(page, analysis, pose, is_forced=variant.sheet.scale != "auto")
    pose = replace(pose, scale=scale)
    views = [BodyViews(page, body, pose) for body in bodies]
    lever = LeverView(page, ZhukovskyLever.of(state, omega, next_arm(bodies)), velocities)
    plans = [velocity_plan(velocities), acceleration_plan(construction.accelerations(omega, eps))]
    linkage = _view_bounds(page, analysis, pose).size
    options = _arrangements(page, linkage, len(bodies), has_diagram(analysis))
    blocks = min(options, key=lambda blocks: _cost(page, blocks, views, lever, plans))

    facts: dict[str, Any] = {"mu_l": 1 / (scale * MM_PER_M)}
    _linkage(page, blocks.view, analysis, pose)
    facts["mu_v"] = _plan(page, blocks.plans[0], "v", plans[0])
    facts["mu_a"] = _plan(page, blocks.plans[1], "a", plans[1])
    table = force_table(state, words, blocks.table.size, page.sizes.small)
    page.canvas.place(table, blocks.table.point(1, 1), 1, 1)
    marks = iter(_DETAIL_MARKS)
    facts["polygons"] = [_body(page, box, one, analysis, marks) for box, one in zip(blocks.bodies, views, strict=True)]
    facts["mu_lever"] = _lever(page, blocks.lever, lever)
    if has_diagram(analysis):
        title = words("forces_sheet.indicator") if analysis.force.cycle else words("forces_sheet.resistance")
        room = page.heading(blocks.load, title)
        with view(page, room, "load") as canvas:
            draw_load(canvas, room, analysis, words)
    return page.finish(scale, facts)


def _room(page: Page) -> Box:
    return page.inner.grown(-page.gap)


def _view_rooms(page: Page, rows: Sequence[float]) -> tuple[Size, Size]:
    """The most that the linkage may take, in one row and in two."""
    room = _room(page)
    top, middle, _ = stacked(room, rows, page.gap)
    below = max(_HEADING * page.sizes.normal, room.top - page.corner.bottom + page.sizes.normal)
    wide = Size(_WIDE_VIEW * room.width, top.height - below)
    return wide, Size(_TALL_VIEW * room.width, top.top - middle.bottom - below)


def _view_bounds(page: Page, analysis: Analysis, pose: Pose) -> Box:
    text = page.sizes.normal
    loads = [one for one in analysis.chosen.applied if one.kind == "load" and has_force(one)]
    ends = arrow_ends([(pose.paper(complex(one.at)), complex(one.force)) for one in loads], text, back=1)
    return Box.around([*links_drawing(pose).bounds().grown(2.4 * text).corners, *ends])


def _main_scale(page: Page, analysis: Analysis, pose: Pose, *, is_forced: bool) -> float:
    rooms = _view_rooms(page, _ROWS[0])
    bare = Box.around([point.value for point in pose.motion.points.values()]).size

    def fits(scale: float) -> bool:
        is_round = is_forced or abs(round_factor(1 / scale) * scale - 1) < 1e-9
        if not is_round or not any(bare.scaled(scale).fits_in(room) for room in rooms):
            return False
        size = _view_bounds(page, analysis, replace(pose, scale=scale)).size
        return any(size.fits_in(room) for room in rooms)

    return page.main_scale(fits)


def _arrangements(page: Page, linkage: Size, bodies: int, with_load: bool) -> Iterator[_Blocks]:
    for rows in _ROWS:
        if rows == _ROWS[0] or any(linkage.fits_in(room) for room in _view_rooms(page, rows)):
            for lead in _LEADS if bodies > 2 else _LEADS[:1]:
                yield _blocks(page, linkage, rows, [lead] + [1.0] * (bodies - 1), with_load)


def _cost(page: Page, blocks: _Blocks, views: list[BodyViews], lever: LeverView, plans: list[VectorPlan]) -> float:
    """The product of the scale factors, each by how much it matters."""
    costs = [one.fitted(box).cost for one, box in zip(views[:-1], blocks.bodies, strict=False)]
    costs.append(views[-1].fitted(blocks.bodies[-1]).cost ** _PLAN_WEIGHT)
    costs.append(lever.factor(blocks.lever) ** _LEVER_WEIGHT)
    for plan, box in zip(plans, blocks.plans, strict=True):
        costs.append(plan_factor(page, plan.bounds(), under_heading(page, box)) ** _PLAN_WEIGHT)
    return math.prod(costs)


def _blocks(page: Page, linkage: Size, rows: Sequence[float], widths: list[float], with_load: bool) -> _Blocks:
    """`widths` are those of the free bodies, against each other."""
    room = _room(page)
    gap = page.gap
    top, middle, bottom = stacked(room, rows, gap)
    is_wide = linkage.fits_in(_view_rooms(page, rows)[0])
    own = top._replace(right=top.left + max(linkage.width, _LEAST_VIEW * room.width))
    if not is_wide:
        own = own._replace(bottom=middle.bottom)
        middle = middle._replace(left=own.right + gap)
    if len(widths) == 2:  # a single group keeps near to its plan
        spare = max(middle.width - _LONE_GROUP * room.width, 0) / 2
        middle = middle._replace(left=middle.left + spare, right=middle.right - spare)
    table_width = min(page.column.width, 0.24 * room.width)
    table = Box(page.inner.right - table_width, top.bottom, page.inner.right, page.inner.top)
    plans = side_by_side(top._replace(left=own.right + gap, right=table.left - gap), (1, 1.15), gap)
    in_middle = min(len(widths) - 1, _GROUPS_IN_ROW)
    weights = [*widths[in_middle:], 1.1]
    load = bottom._replace(left=page.column.left, bottom=page.column.bottom)
    is_load_apart = with_load and load.height < _LEAST_CHART * page.sizes.normal
    if is_load_apart:  # on small paper the title block leaves it no room
        *cells, load = side_by_side(middle, [*widths[:in_middle], 0.6], gap)
    else:
        cells = side_by_side(middle, widths[:in_middle], gap)
    *rest, lever = side_by_side(bottom._replace(right=page.column.left - gap), weights, gap)
    return _Blocks(own, plans, table, cells + rest, lever, load)


def _length_factor(words: Words, scale: float) -> str:
    return factor_text(words, "μ_[l]", 1 / (scale * MM_PER_M), words("linkage.unit.mu_l"))


def _linkage(page: Page, box: Box, analysis: Analysis, pose: Pose) -> None:
    words = page.words
    title = words("forces_sheet.linkage", position=position_text(analysis, words))
    under = page.heading(box._replace(left=page.corner.right), title)
    under = caption(page, under, _length_factor(words, pose.scale))
    room = box._replace(top=min(under.top, page.corner.bottom - 1))
    pose = replace(pose, origin=centring(page, room, _view_bounds(page, analysis, pose)))
    chain = analysis.design.chain
    with view(page, room, "linkage", pose.scale) as canvas:
        draw_links(canvas, pose)
        arrows = Arrows(canvas)
        for load in (one for one in analysis.chosen.applied if one.kind == "load"):
            if has_couple(load):
                arrows.couple(couple_place(load, pose), float(load.couple), couple_name(load, words))
            elif has_force(load):
                if chain.links[load.link].role in ("slider", "ram"):
                    draw_tool(canvas, pose, load)
                at = pose.paper(complex(load.at))
                arrows.forces([Force(at, complex(load.force), force_name(load, words), HINGE_RADIUS * pose.size)])
        arrows.couple(pose.at(chain.crank.pivot), analysis.design.cycle.sense, "ω_[1]")
        arrows.letter()
        name_points(canvas, pose, chain.by_name)
        shares = analysis.machine.shares
        name_centres(canvas, pose, shares, shares)
        number_links(canvas, pose, chain.links)


def _plan(page: Page, box: Box, letter: str, plan: VectorPlan) -> float:
    words = page.words
    under = page.heading(box, words("forces_sheet.velocities" if letter == "v" else "forces_sheet.accelerations"))
    factor = plan_factor(page, plan.bounds(), under)
    room = caption(page, under, factor_text(words, f"μ_[{letter}]", factor, words(f"linkage.unit.mu_{letter}")))
    pole = centring(page, room, plan.bounds(factor).grown(2.2 * page.sizes.normal))
    with view(page, room, f"plan-{letter}") as canvas:
        plan.draw(canvas, pole, factor)
        plan.letter(canvas, pole, factor)
    return factor


def _body(page: Page, box: Box, views: BodyViews, analysis: Analysis, marks: Iterator[str]) -> dict[str, Any]:
    """The scheme and its plan of forces. Returns the plan's facts."""
    words = page.words
    text = page.sizes.normal
    body = views.body
    title = words("forces_sheet.crank")
    if body.group:
        title = words("forces_sheet.group", first=body.links[0], second=body.links[1])
    page.heading(box, title)
    fit = views.fitted(box)
    pose = replace(views.pose, scale=1 / fit.reduction)
    room = caption(page, fit.scheme, _length_factor(words, pose.scale))
    pose = replace(pose, origin=centring(page, room, body_bounds(body, pose, words, text)))
    with view(page, room, "free-body", pose.scale) as canvas:
        draw_body(canvas, body, pose, analysis.machine.shares, words)
    scale = per_mm(words, "F", fit.factor, words("unit.newton"))
    room = caption(page, fit.plan, words("forces_sheet.plan", factor=scale))
    pole = centring(page, room, views.polygon.plan.bounds(fit.factor).grown(2.2 * text))
    with view(page, room, "force-plan") as canvas:
        views.polygon.draw(canvas, pole, fit.factor, words, marks)
    return {"links": list(body.links), "mu": fit.factor, "pole": [pole.real, pole.imag]}


def _lever(page: Page, box: Box, shown: LeverView) -> float:
    words = page.words
    factor = shown.factor(box)
    under = page.heading(box, words("forces_sheet.lever"))
    room = caption(page, under, factor_text(words, "μ_[v]", factor, words("linkage.unit.mu_v")))
    with view(page, room, "lever") as canvas:
        draw_lever(canvas, shown.lever, shown.plan, centring(page, room, shown.bounds(factor)), factor, words)
    return factor
