"""The cutting sheet: the blocking contour at the left, the pinion and its rack at the right, tables below."""

from drawgear.core.messages import message
from drawgear.core.wording import Words
from drawgear.geometry.flank import Flank
from drawgear.layout.shapes.drawing import Box, Sheet
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page, largest_scale, scale_text
from drawgear.layout.sheet.table import ParameterTable, Row, table_drawing
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.cutting import envelope_view, rack_view
from drawgear.mechanisms.cylindrical.sheets.cutting.contour_figure import (
    POINT_NAME,
    contour_figure,
    lines_table,
    points_table,
)
from drawgear.reading.schema.common import Variant

_TABLE_WIDTHS = (66, 26, 50)  # of the lines, the points and the data, in text heights
_ROW_HEIGHT = 2.1


def cutting_sheet(variant: Variant, design: Design, words: Words) -> Sheet:
    page = Page(variant, words, words("cutting.title"))
    page.add_notes(_notes(design, words))
    tables_top = _tables(page, design)
    field, gap = page.field, page.gap
    left = Box(field.left, tables_top + gap, field.right, page.inner.top - gap / 2)
    # The contour is about square; the views take the rest, which is at least the strip above the title block.
    left = left._replace(right=min(field.left + left.height, page.inner.left + 0.54 * page.inner.width, field.right))
    right = Box(left.right + gap, page.column.bottom, page.inner.right - gap / 2, left.top)
    if right.left < field.right:
        right = right._replace(bottom=max(right.bottom, left.bottom))

    room = page.heading(left._replace(left=page.corner.right), words("contour.title"))
    room = room._replace(left=left.left, top=min(room.top, page.corner.bottom - 1))
    page.canvas.paste(contour_figure(design, words, room.width, room.height, page.sizes), room.point(0, 0))
    scale, out_of_view = _views(page, design.mesh.flanks[0], right)
    return page.finish(scale, {"out_of_view": out_of_view})


def _views(page: Page, flank: Flank, box: Box) -> tuple[float, list[str]]:
    """The mesh with the rack above the envelope, each at its own scale.

    Returns the scale of the first, and the points of its line of action that are out of view.
    """
    words, sizes = page.words, page.sizes
    heading = 2.2 * sizes.normal
    height = box.height - 2 * heading

    def fits(size: complex, most: float) -> bool:
        return size.real <= box.width and size.imag <= most

    scale = largest_scale(lambda scale: fits(rack_view.paper_size(flank, scale, sizes), 0.56 * height))
    first = rack_view.paper_size(flank, scale, sizes).imag
    enlarged = largest_scale(lambda scale: fits(envelope_view.paper_size(flank, scale, sizes), height - first))
    spare = height - first - envelope_view.paper_size(flank, enlarged, sizes).imag
    split = box.top - heading - first - 0.6 * spare

    room = page.heading(box._replace(bottom=split), words("cutting.mesh"))
    drawing, out_of_view = rack_view.rack_view(flank, words, room, scale, sizes)
    page.canvas.paste(drawing)
    own_scale = "" if enlarged == scale else f" ({scale_text(enlarged, words)})"
    room = page.heading(box._replace(top=split), words("cutting.envelope") + own_scale)
    page.canvas.paste(envelope_view.envelope_view(flank, words, room, enlarged, sizes))
    return scale, out_of_view


def _tables(page: Page, design: Design) -> float:
    """Side by side along the bottom; returns the level of their tops."""
    words, size, field = page.words, page.sizes.small, page.field
    tables = [lines_table(design, words), points_table(design, words), _data_table(design, words)]
    if field.width < 0.9 * size * sum(_TABLE_WIDTHS):
        tables.pop()
        page.remarks.append(message("cylindrical.sheet.no_data_table", keys=["sheet.format"], format=page.format))
    shares = _TABLE_WIDTHS[: len(tables)]
    unit = (field.width - page.gap * (len(tables) - 1)) / sum(shares)
    most = _ROW_HEIGHT * size * (1 + max(len(table.rows) for table in tables))
    blocks = [table_drawing(table, unit * share, size, most) for table, share in zip(tables, shares, strict=True)]
    corner = field.point(0, 0) + 1j * max(block.bounds().height for block in blocks)
    for block in blocks:
        corner += page.canvas.place(block, corner, 0, 1).width + page.gap
    return corner.imag


def _data_table(design: Design, words: Words) -> ParameterTable:
    pair, rack, short = design.pair, design.pair.rack, words.short
    rows = (
        ("module", "m", short(pair.m, 4)),
        ("teeth", "z_[1]; z_[2]", f"{pair.z1}; {pair.z2}"),
        ("beta", "β", words.angle(pair.beta)),
        ("alpha", "α", words.angle(rack.alpha)),
        ("ha", "h_[a]^[*]", short(rack.ha)),
        ("c", "c^[*]", short(rack.c)),
        ("rho", "ρ_[f]^[*]", short(rack.rho)),
        ("aw", "a_[w]", short(pair.aw)),
        ("shift", "x_[1]m", short(pair.x1 * pair.m)),
    )
    head = Row(words("sheet.name"), words("sheet.symbol"), (words("sheet.value"),))
    return ParameterTable(head, tuple(Row(words(f"cutting.data.{key}"), symbol, (text,)) for key, symbol, text in rows))


def _notes(design: Design, words: Words) -> list[str]:
    choice = design.choice
    goal = choice and words(f"goal.{choice.goal_followed}")
    notes = [
        words("contour.key" if design.contour.edges else "contour.key_empty"),
        words("cutting.note.chosen", point=POINT_NAME, goal=goal)
        if goal
        else words("cutting.note.given", point=POINT_NAME),
        words("cutting.note.sliding", sliding=words(f"sliding.{design.pair.sliding}")),
        words("cutting.note.lines"),
    ]
    if choice and "unequal_sliding" in choice.fallbacks:
        notes[1] += " " + words("cutting.note.unequal")
    if design.pair.beta:
        notes.append(words("cutting.note.helical"))
    return notes + failure_notes(design.checks, words)
