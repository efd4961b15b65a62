"""The cutting sheet: the blocking contour at the left, the pinion and its rack at the right, tables below."""

import math
from functools import partial

from drawgear.core.messages import message
from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.geometry.ring import Ring
from drawgear.layout.shapes.drawing import Box, Sheet
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page, largest_scale, scale_text
from drawgear.layout.sheet.table import ParameterTable, Row, table_drawing
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.cutting import envelope_view, rack_view
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_figure import contour_figure
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_tables import (
    contour_key,
    lines_table,
    point_name,
    points_table,
)
from drawgear.mechanisms.cylindrical.sheets.cutting.quality_chart import quality_chart
from drawgear.mechanisms.cylindrical.sheets.figures import angle_text, figure_text, module_symbol
from drawgear.reading.schema.common import Variant

# Widths of the tables, in text heights.
_LINES_WIDTH = 96
_SHORT_LINES_WIDTH = 56  # without the lines' points
_POINTS_WIDTH = 27
_DATA_WIDTH = 44
_NARROWEST = 0.85  # of those widths
_WIDEST = 1.2
_ROW_HEIGHT = 2.2  # text heights
_CONTOUR_SHARE = 0.54  # the most of the sheet's width
_MESH_SHARE = {1: 0.6, 2: 0.46}  # the most of the views' height for the first, by the number of envelopes
_MESH_SPARE = 0.7  # its share of the height that is left over


def cutting_sheet(variant: Variant, design: Design, words: Words) -> Sheet:
    is_rack = design.pair.sign == STRAIGHT
    page = Page(variant, words, words("cutting.title_rack" if is_rack else "cutting.title"))
    page.add_notes(_notes(design, words))
    tables_top = _tables(page, design)
    field = page.field
    gap = page.gap
    left = Box(field.left, tables_top + gap, field.right, page.inner.top - gap / 2)
    # The contour is square; the views take the rest, which is at least the strip above the title block.
    widest = page.inner.left + _CONTOUR_SHARE * page.inner.width
    left = left._replace(right=min(field.left + left.height, widest, field.right))
    right = Box(left.right + gap, page.column.bottom, page.inner.right - gap / 2, left.top)
    if right.left < field.right and not is_rack:
        right = right._replace(bottom=max(right.bottom, left.bottom))
    _chart(page, design, left)
    scale, out_of_view = _views(page, design, right)
    return page.finish(scale, {"out_of_view": out_of_view})


def _chart(page: Page, design: Design, box: Box) -> None:
    """The contour; a rack pair has one shift, so the chart against it stands there."""
    words = page.words
    is_rack = design.pair.sign == STRAIGHT
    with page.canvas.group("contour"):
        title = words("quality_chart.title" if is_rack else "contour.title")
        room = page.heading(box._replace(left=page.corner.right), title)
        room = room._replace(left=box.left, top=min(room.top, page.corner.bottom - 1))
        if is_rack:
            drawing = quality_chart(design, words, room.width, room.height, page.sizes.normal)
        else:
            drawing = contour_figure(design, words, room.width, room.height, page.sizes)
        page.canvas.paste(drawing, room.point(0, 0))


def _views(page: Page, design: Design, box: Box) -> tuple[float, list[str]]:
    """The mesh with the rack, and under it the envelopes at a scale of their own.

    Returns the scale of the first, and the points of its line of action that are out of view.
    """
    words = page.words
    sizes = page.sizes
    pinion, wheel = design.mesh.flanks
    envelopes = [(pinion, words("cutting.envelope"))]
    if design.pair.sign == INTERNAL:
        envelopes.append((wheel, words("cutting.shaping")))
    heading = 2.2 * sizes.normal
    height = box.height - heading * (1 + len(envelopes))

    def mesh_fits(scale: float) -> bool:
        size = rack_view.paper_size(pinion, scale, sizes)
        return size.width <= box.width and size.height <= _MESH_SHARE[len(envelopes)] * height

    def heights(scale: float) -> list[float]:
        return [envelope_view.paper_size(flank, scale, sizes).height for flank, _ in envelopes]

    def envelopes_fit(scale: float) -> bool:
        width = max(envelope_view.paper_size(flank, scale, sizes).width for flank, _ in envelopes)
        return width <= box.width and sum(heights(scale)) <= height - first

    scale = largest_scale(mesh_fits)
    first = rack_view.paper_size(pinion, scale, sizes).height
    enlarged = largest_scale(envelopes_fit)
    spare = height - first - sum(heights(enlarged))
    top = box.top - heading - first - _MESH_SPARE * spare
    with page.canvas.group("cutting", scale=scale):
        room = page.heading(box._replace(bottom=top), words("cutting.mesh"))
        drawing, out_of_view = rack_view.rack_view(pinion, words, room, scale, sizes)
        page.canvas.paste(drawing)
    own_scale = "" if enlarged == scale else f" ({scale_text(enlarged, words)})"
    for (flank, title), needed in zip(envelopes, heights(enlarged), strict=True):
        bottom = top - heading - needed - (1 - _MESH_SPARE) * spare / len(envelopes)
        _envelope(page, flank, title + own_scale, box._replace(bottom=bottom, top=top), enlarged)
        top = bottom
    return scale, out_of_view


def _envelope(page: Page, flank: Flank, title: str, box: Box, scale: float) -> None:
    with page.canvas.group("envelope", scale=scale):
        room = page.heading(box, title)
        page.canvas.paste(envelope_view.envelope_view(flank, page.words, room, scale, page.sizes))


def _tables(page: Page, design: Design) -> float:
    """Side by side along the bottom; returns the level of their tops."""
    size = page.sizes.small
    field = page.field
    tables, shares = zip(*_chosen_tables(page, design), strict=True)
    unit = min((field.width - page.gap * (len(tables) - 1)) / sum(shares), _WIDEST * size)
    most = _ROW_HEIGHT * size * (1 + max(len(table.rows) for table in tables))
    blocks = [table_drawing(table, unit * share, size, most) for table, share in zip(tables, shares, strict=True)]
    corner = field.point(0, 0) + 1j * max(block.bounds().height for block in blocks)
    for block in blocks:
        corner += page.canvas.place(block, corner, 0, 1).width + page.gap
    return corner.imag


def _chosen_tables(page: Page, design: Design) -> list[tuple[ParameterTable, int]]:
    """Those that the format has room for, with their widths."""
    words = page.words
    data = (_data_table(design, words), _DATA_WIDTH)
    if design.pair.sign == STRAIGHT:
        return [data]
    points = (points_table(design, words), _POINTS_WIDTH)
    if page.field.width >= _NARROWEST * page.sizes.small * (_LINES_WIDTH + _POINTS_WIDTH + _DATA_WIDTH):
        return [(lines_table(design, words, with_points=True), _LINES_WIDTH), points, data]
    page.remarks.append(message("cylindrical.sheet.no_data_table", keys=["sheet.format"], format=page.format))
    return [(lines_table(design, words, with_points=False), _SHORT_LINES_WIDTH), points]


def _data_table(design: Design, words: Words) -> ParameterTable:
    pair = design.pair
    rack = pair.rack
    short = words.short
    figure = partial(figure_text, words)
    module = module_symbol(pair.beta)
    rows = [("normal_module" if pair.beta else "module", module, short(pair.m, 4))]
    if pair.sign == STRAIGHT:
        rows.append(("pinion_teeth", "z_[1]", str(pair.z1)))
    else:
        rows += [("teeth", "z_[1]; z_[2]", f"{pair.z1}; {pair.z2}"), ("aw", "a_[w]", figure(pair.aw))]
    rows += [
        ("alpha", "α", words.angle(rack.alpha)),
        ("ha", "h_[a]^[*]", short(rack.ha)),
        ("c", "c^[*]", short(rack.c)),
        ("rho", "ρ_[f]^[*]", short(rack.rho)),
        ("beta", "β", words.angle(pair.beta)),
    ]
    if pair.beta:
        rows.append(("transverse_module", "m_[t]", figure(pair.m / math.cos(pair.beta))))
        rows.append(("transverse_alpha", "α_[t]", angle_text(words, pair.alpha_t)))
    rows.append(("shift", f"x_[1]{module}", figure(pair.x1 * pair.m)))
    if isinstance(pair.wheel, Ring):
        cutter = pair.wheel.cutter
        rows.append(("cutter", "z_[0]; x_[0]", f"{cutter.z}; {short(cutter.x)}"))
        rows.append(("cutter_tip", "d_[a0]", figure(2 * cutter.ra)))
    head = Row(words("sheet.name"), words("sheet.symbol"), (words("sheet.value"),))
    return ParameterTable(head, tuple(Row(words(f"cutting.data.{key}"), symbol, (text,)) for key, symbol, text in rows))


def _notes(design: Design, words: Words) -> list[str]:
    notes = [] if design.pair.sign == STRAIGHT else [contour_key(design, words), _point_note(design, words)]
    notes.append(words("cutting.note.sliding", sliding=words(f"sliding.{design.pair.sliding}")))
    notes.append(words("cutting.note.lines"))
    if design.pair.beta:
        notes.append(words("cutting.note.helical"))
    return notes + failure_notes(design.checks, words)


def _point_note(design: Design, words: Words) -> str:
    choice = design.choice
    if choice is None:
        return words("cutting.note.given", point=point_name(design))
    note = words("cutting.note.chosen", point=point_name(design), goal=words(f"goal.{design.goal_reached}"))
    return f"{note} {words('cutting.note.unequal')}" if "unequal_sliding" in choice.fallbacks else note
