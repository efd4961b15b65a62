"""The kinematics sheet.

Above, the plan of positions and the plans of velocities; below, the groups, the plans of accelerations and
the charts. Only the borders between these blocks move, to suit a tall or a long linkage.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import round_factor, stating_scale
from drawgear.layout.kinematics.plan import factor_text
from drawgear.layout.shapes.drawing import Box, Sheet, Size, Text
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.linkage.geometry.cycle import Position
from drawgear.mechanisms.linkage.geometry.motion import MM_PER_M
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.sheets.charts import draw_charts
from drawgear.mechanisms.linkage.sheets.figure import swept_box, symbol_size
from drawgear.mechanisms.linkage.sheets.plan_block import PlanBlock
from drawgear.mechanisms.linkage.sheets.plans import acceleration_plan, velocity_plan
from drawgear.mechanisms.linkage.sheets.positions import draw_positions
from drawgear.mechanisms.linkage.sheets.structure import draw_formula, draw_groups, formula_terms, groups_height
from drawgear.mechanisms.linkage.sheets.table import positions_table
from drawgear.mechanisms.linkage.sheets.values import Series, acceleration_series, velocity_series
from drawgear.reading.schema.common import Variant

# As shares of the room inside the frame.
_UPPER_BAND = 0.47
_DEEP_BAND = 0.56
_CHARTS_WIDTH = 0.275
_LEFT_WIDTH = 0.28  # of the groups, and the least of the plan of positions
_TALL_VIEW = Size(0.43, 0.74)  # the most that the plan of positions takes, in either arrangement
_LONG_VIEW = Size(0.56, _UPPER_BAND)
_STRUCTURE_HEIGHT = 0.26  # under a tall view
# In heights of the normal text.
_HEADING = 4.2
_TABLE_HEADING = 3.0
_FORMULAS = 5.4  # under the groups
_GOOD_VECTOR = 10.0  # the crank pin's velocity on the plans
_VIEW_MARGIN = 3.8  # for the letters and the stroke's dimension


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
    blocks, velocities = _shared_out(page, study, _view_size(page, study, scale))
    canvas = page.canvas
    facts: dict[str, Any] = {"position": study.worked.name, "mu_l": 1 / (scale * MM_PER_M)}

    tables = {
        words("linkage_sheet.velocity_table"): velocity_series(study),
        words("linkage_sheet.acceleration_table"): acceleration_series(study),
    }
    view = _under_tables(page, blocks.view, _view_size(page, study, scale).height, tables)
    structure = _under_tables(page, blocks.structure, _structure_height(page, study, blocks.structure), tables)
    with canvas.group("positions", scale=scale):
        facts["origin"] = _pair(_positions(page, view, study, scale))
    with canvas.group("velocities"):
        title = words("linkage_sheet.velocities")
        facts["velocities"] = _plans(page, blocks.velocities, title, velocities, list(study.velocities), "v")
    with canvas.group("accelerations"):
        plans = [acceleration_plan(study.accelerations[position]) for position in study.accelerated]
        block = PlanBlock.each_legible(plans, _under_heading(page, blocks.accelerations).size, page.sizes.small)
        title = words("linkage_sheet.accelerations")
        facts["accelerations"] = _plans(page, blocks.accelerations, title, block, study.accelerated, "a")
    with canvas.group("structure"):
        _structure(page, structure, study)
    with canvas.group("charts"):
        room = page.heading(blocks.charts, words("linkage_sheet.charts", link=design.cycle.output.link))
        facts["charts"] = draw_charts(canvas, room, design, words)
    facts["mu_v"] = facts["velocities"][study.worked.name]["mu"]
    facts["mu_a"] = facts["accelerations"][study.worked.name]["mu"]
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


def _shared_out(page: Page, study: Study, view: Size) -> tuple[_Blocks, PlanBlock]:
    """The upper band grows when that lets small plans of velocities take a finer scale factor."""
    plans = [velocity_plan(plan) for plan in study.velocities.values()]
    pin_speed = abs(study.design.omega) * study.design.chain.crank.length / MM_PER_M
    options = []
    for share in (_UPPER_BAND, _DEEP_BAND):
        blocks = _blocks(page, view, share)
        block = PlanBlock.shared(plans, _under_heading(page, blocks.velocities).size, page.sizes.small)
        options.append((blocks, block))
        is_large = pin_speed / block.factors[0] >= _GOOD_VECTOR * page.sizes.normal
        if is_large or not all(check.passed for check in study.design.checks):  # notes take the charts' room
            break
    return min(options, key=lambda option: option[1].factors[0])


def _blocks(page: Page, view: Size, upper_share: float) -> _Blocks:
    room = _room(page)
    gap = page.gap
    band = room.top - upper_share * room.height
    left = room.left + _LEFT_WIDTH * room.width
    right = room.right - _CHARTS_WIDTH * room.width
    view_right = max(room.left + view.width, left)
    view_bottom = band
    if not view.fits_in(_most(page, _LONG_VIEW)):
        view_bottom = room.bottom + _STRUCTURE_HEIGHT * room.height
        left = view_right
    elif view.height < 0.7 * _UPPER_BAND * room.height:  # a table fits under it, given the width
        view_right = max(view_right, room.left + _TALL_VIEW.width * room.width)
    accelerations = Box(left + gap, room.bottom, right - gap, band - gap)
    if accelerations.right > page.column.left:  # on small paper the title block is wider than the charts
        beside = accelerations._replace(right=page.column.left - gap / 2)
        above = accelerations._replace(bottom=page.column.bottom + gap / 2)
        accelerations = max(beside, above, key=lambda box: box.width * box.height)
    return _Blocks(
        view=Box(room.left, view_bottom, view_right, room.top),
        velocities=Box(view_right + gap, band, room.right, room.top),
        structure=Box(room.left, room.bottom, left, view_bottom - gap),
        accelerations=accelerations,
        charts=Box(right, page.column.bottom + gap / 2, room.right, band - gap),
    )


def _under_heading(page: Page, box: Box) -> Box:
    return box._replace(top=box.top - _HEADING * page.sizes.normal)


def _heading(page: Page, box: Box, title: str, factor: str) -> None:
    under = page.heading(box, title)
    if factor:
        page.canvas.add(stating_scale(Text(under.point(0.5, 1), factor, page.sizes.normal, 0.5, 1)))


def _factor(words: Words, letter: str, factor: float) -> str:
    return factor_text(words, f"μ_[{letter}]", factor, words(f"linkage.unit.mu_{letter}"))


def _under_tables(page: Page, box: Box, needed: float, tables: dict[str, list[Series]]) -> Box:
    """Takes the first of the tables for the foot of the box, if it leaves the `needed` height. Returns the rest."""
    if not tables:
        return box
    title = next(iter(tables))
    heading = _TABLE_HEADING * page.sizes.normal
    table = positions_table(tables[title], page.words, Size(box.width, box.height - needed - heading), page.sizes.small)
    if table is None:
        return box
    del tables[title]
    top = box.bottom + table.bounds().height + heading
    with page.canvas.group("values"):
        under = page.heading(box._replace(top=top - page.gap / 2), title)
        page.canvas.place(table, under.point(0.5, 1), 0.5, 1)
    return box._replace(bottom=top)


def _positions(page: Page, box: Box, study: Study, scale: float) -> complex:
    """Returns where the linkage's (0, 0) lies."""
    words = page.words
    size = symbol_size(page.sizes)
    is_narrow = box.centre.real - page.corner.right < 12 * page.sizes.normal
    heading = box._replace(left=page.corner.right) if is_narrow else box
    _heading(page, heading, words("linkage_sheet.positions"), _factor(words, "l", 1 / (scale * MM_PER_M)))
    room = _under_heading(page, box)
    origin = room.centre - swept_box(study.design, scale, size).centre
    own = Canvas(room, page.sizes)
    draw_positions(own, study, words, scale, origin, size)
    page.canvas.paste(own)
    return origin


def _plans(
    page: Page, box: Box, title: str, block: PlanBlock, positions: Sequence[Position], letter: str
) -> dict[str, dict[str, Any]]:
    """Returns each one's pole and scale factor, by its position."""
    words = page.words
    factors = [_factor(words, letter, factor) for factor in block.factors]
    captions = [words("linkage_sheet.position", name=position.name) for position in positions]
    is_shared = len(set(factors)) == 1
    if not is_shared:
        captions = [f"{caption};  {factor}" for caption, factor in zip(captions, factors, strict=True)]
    _heading(page, box, title, factors[0] if is_shared else "")
    poles = block.draw(page.canvas, _under_heading(page, box), captions)
    return {
        position.name: {"pole": _pair(pole), "mu": factor}
        for position, pole, factor in zip(positions, poles, block.factors, strict=True)
    }


def _structure_height(page: Page, study: Study, box: Box) -> float:
    groups = groups_height(study.design.chain, box.width, page.sizes.small)
    return groups + (_FORMULAS + _TABLE_HEADING) * page.sizes.normal


def _structure(page: Page, box: Box, study: Study) -> None:
    words = page.words
    chain = study.design.chain
    text = page.sizes.normal
    room = page.heading(box, words("linkage_sheet.structure"))
    groups = room._replace(bottom=room.bottom + _FORMULAS * text)
    bottom = draw_groups(page.canvas, groups, study, words, page.sizes.small)
    formula = Box(room.left, bottom - 3 * text, room.right, bottom - text)
    draw_formula(page.canvas, formula, formula_terms(chain), text)
    mobility = f"W = 3n − 2p_[5] − p_[4] = 3·{len(chain.links)} − 2·{len(chain.joints)} − 0 = {chain.mobility}"
    page.canvas.add(Text(formula.point(0.5, 0) - 0.8j * text, mobility, page.sizes.small, 0.5, 1))


def _pair(point: complex) -> list[float]:
    return [round(point.real, 4), round(point.imag, 4)]
