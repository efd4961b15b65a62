"""The kinematics sheet.

Above, the plan of positions and the plans of velocities; below, the groups, the plans of accelerations and
the charts. Only the borders between these blocks move, to suit a tall or a long linkage.
"""

from dataclasses import dataclass
from typing import Any

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.kinematics.plan import VectorPlan, factor_text
from drawgear.layout.shapes.drawing import Box, Sheet, Size, Text
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.linkage.geometry.cycle import Position
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.charts import draw_charts
from drawgear.mechanisms.linkage.sheets.figure import swept_box, symbol_size
from drawgear.mechanisms.linkage.sheets.plans import acceleration_plan, draw_plans, velocity_plan
from drawgear.mechanisms.linkage.sheets.positions import draw_positions
from drawgear.mechanisms.linkage.sheets.structure import draw_formula, draw_groups, formula_terms
from drawgear.mechanisms.linkage.sheets.table import velocity_table
from drawgear.reading.schema.common import Variant

# As shares of the room inside the frame.
_UPPER_BAND = 0.47
_CHARTS_WIDTH = 0.275
_LEFT_WIDTH = 0.28  # of the groups, and the least of the plan of positions
_TALL_VIEW = Size(0.40, 0.72)  # the most that the plan of positions takes, in either arrangement
_LONG_VIEW = Size(0.54, _UPPER_BAND)
_STRUCTURE_HEIGHT = 0.27  # the least
# In heights of the normal text.
_HEADING = 4.2
_VIEW_MARGIN = 3.6  # for the letters and the stroke's dimension


@dataclass(frozen=True)
class _Blocks:
    view: Box
    velocities: Box
    structure: Box
    accelerations: Box
    charts: Box


def kinematics_sheet(study: Study, variant: Variant, words: Words) -> Sheet:
    design = study.design
    page = Page(variant, words, words("linkage_sheet.title"))
    page.add_notes(failure_notes(design.checks, words))
    scale = page.main_scale(lambda scale: _fits(page, study, scale) and _is_round(scale, variant))
    blocks = _blocks(page, _view_size(page, study, scale))
    canvas = page.canvas
    facts: dict[str, Any] = {"position": study.worked.name, "mu_l": 1 / (scale * MM_PER_M)}

    with canvas.group("positions"):
        facts["origin"] = _pair(_positions(page, blocks.view, study, scale))
    with canvas.group("velocities"):
        plans = {position: velocity_plan(plan) for position, plan in study.velocities.items()}
        title = words("linkage_sheet.velocities")
        facts["mu_v"], facts["velocity_poles"] = _plans(page, blocks.velocities, title, plans, "v")
    with canvas.group("accelerations"):
        plans = {position: acceleration_plan(study.accelerations[position]) for position in study.accelerated}
        title = words("linkage_sheet.accelerations")
        facts["mu_a"], facts["acceleration_poles"] = _plans(page, blocks.accelerations, title, plans, "a")
    with canvas.group("structure"):
        _structure(page, blocks.structure, study)
    with canvas.group("charts"):
        room = page.heading(blocks.charts, words("linkage_sheet.charts", link=design.cycle.output.link))
        facts["charts"] = draw_charts(canvas, room, design, words)
    return page.finish(scale, facts)


def _is_round(scale: float, variant: Variant) -> bool:
    """1:15 and 1:75 are standard scales, but give no round μ."""
    return variant.sheet.scale != "auto" or abs(round_factor(1 / scale) * scale - 1) < 1e-9


def _room(page: Page) -> Box:
    return page.inner.grown(-page.gap)._replace(top=page.inner.top - page.gap * 0.8)


def _view_size(page: Page, study: Study, scale: float) -> Size:
    """With its margins and heading."""
    text = page.sizes.normal
    swept = swept_box(study.design, scale, symbol_size(page.sizes)).grown(_VIEW_MARGIN * text)
    return Size(swept.width, swept.height + _HEADING * text)


def _most(page: Page, shares: Size) -> Size:
    room = _room(page)
    return Size(shares.width * room.width, shares.height * room.height)


def _fits(page: Page, study: Study, scale: float) -> bool:
    size = _view_size(page, study, scale)
    return any(size.fits_in(_most(page, shares)) for shares in (_TALL_VIEW, _LONG_VIEW))


def _blocks(page: Page, view: Size) -> _Blocks:
    room = _room(page)
    gap = page.gap
    band = room.top - _UPPER_BAND * room.height
    left = room.left + _LEFT_WIDTH * room.width
    right = room.right - _CHARTS_WIDTH * room.width
    view_right = max(room.left + view.width, left)
    view_bottom = band
    if not view.fits_in(_most(page, _LONG_VIEW)):
        view_bottom = min(room.top - view.height, room.bottom + 1.25 * _STRUCTURE_HEIGHT * room.height)
        left = view_right
    elif view.height < 0.7 * _UPPER_BAND * room.height:  # a table fits under it, given the width
        view_right = max(view_right, room.left + _TALL_VIEW.width * room.width)
    return _Blocks(
        view=Box(room.left, view_bottom, view_right, room.top),
        velocities=Box(view_right + gap, band, room.right, room.top),
        structure=Box(room.left, room.bottom, left, view_bottom - gap),
        accelerations=Box(left + gap, room.bottom, right - gap, band - gap),
        charts=Box(right, page.column.bottom + gap / 2, room.right, band - gap),
    )


def _titled(page: Page, box: Box, title: str) -> tuple[Box, complex]:
    """Writes the heading. Returns the room under it, and the place of the scale factor."""
    under = page.heading(box, title)
    return under._replace(top=under.top - 2 * page.sizes.normal), under.point(0.5, 1)


def _state(page: Page, at: complex, letter: str, factor: float) -> None:
    words = page.words
    scale = factor_text(words, f"μ_[{letter}]", factor, words(f"linkage.unit.mu_{letter}"))
    page.canvas.add(stating_scale(Text(at, scale, page.sizes.normal, 0.5, 1)))


def _positions(page: Page, box: Box, study: Study, scale: float) -> complex:
    """With the table of velocities under it, if that fits. Returns where the linkage's (0, 0) lies."""
    words = page.words
    size = symbol_size(page.sizes)
    beside_corner = box._replace(left=max(box.left, page.corner.right))
    is_narrow = box.centre.real - page.corner.right < 12 * page.sizes.normal
    room, factor_at = _titled(page, beside_corner if is_narrow else box, words("linkage_sheet.positions"))
    room = room._replace(left=box.left)
    _state(page, factor_at, "l", 1 / (scale * MM_PER_M))
    table = velocity_table(study, words, box.width, page.sizes.small)
    spare = box.height - _view_size(page, study, scale).height
    if table and (needed := table.bounds().height + 2.4 * page.sizes.normal) <= spare:
        under = page.heading(box._replace(top=box.bottom + needed), words("linkage_sheet.table"))
        page.canvas.place(table, under.point(0.5, 1), 0.5, 1)
        room = room._replace(bottom=box.bottom + needed)
    origin = room.centre - swept_box(study.design, scale, size).centre
    own = Canvas(room.grown(page.gap / 3), page.sizes)
    draw_positions(own, study, words, scale, origin, size)
    page.canvas.paste(own)
    return origin


def _plans(
    page: Page, box: Box, title: str, plans: dict[Position, VectorPlan], letter: str
) -> tuple[float, dict[str, list[float]]]:
    room, factor_at = _titled(page, box, title)
    captioned = {page.words("linkage_sheet.position", name=position.name): plan for position, plan in plans.items()}
    factor, poles = draw_plans(page.canvas, room, captioned)
    _state(page, factor_at, letter, factor)
    return factor, {position.name: _pair(pole) for position, pole in zip(plans, poles, strict=True)}


def _structure(page: Page, box: Box, study: Study) -> None:
    words = page.words
    chain = study.design.chain
    text = page.sizes.normal
    room = page.heading(box, words("linkage_sheet.structure"))
    groups = room._replace(bottom=room.bottom + 5.4 * text)
    bottom = draw_groups(page.canvas, groups, study, words, page.sizes.small)
    formula = Box(room.left, bottom - 3 * text, room.right, bottom - text)
    draw_formula(page.canvas, formula, formula_terms(chain), text)
    mobility = f"W = 3n − 2p_[5] − p_[4] = 3·{len(chain.links)} − 2·{len(chain.joints)} − 0 = {chain.mobility}"
    page.canvas.add(Text(formula.point(0.5, 0) - 0.8j * text, mobility, page.sizes.small, 0.5, 1))


def _pair(point: complex) -> list[float]:
    return [round(point.real, 4), round(point.imag, 4)]
