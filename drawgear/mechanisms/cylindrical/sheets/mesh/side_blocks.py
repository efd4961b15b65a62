"""What shares the room that the mesh view leaves: detail, rack, tables, notes and the quality chart."""

from typing import Any

from drawgear.core.messages import Listed, message
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.sheet.blocks import numbered_notes
from drawgear.layout.sheet.page import Page, scale_text
from drawgear.layout.sheet.table import table_drawing
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.cutting.quality_chart import quality_chart
from drawgear.mechanisms.cylindrical.sheets.mesh.detail import draw_detail
from drawgear.mechanisms.cylindrical.sheets.mesh.parameters import parameter_table, path_table
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement
from drawgear.mechanisms.cylindrical.sheets.mesh.rack_view import rack_scale, rack_view

# In heights of small text.
_RACK_LEAST_MODULE, _RACK_GOOD_MODULE = 1.9, 3.5
_RACK_HEIGHT, _RACK_WIDTH, _RACK_MOST_WIDTH = 28, 48, 72
_QUALITY_HEIGHT = 34
_PATH_TABLE = 56, 12
_RACK_ASPECT = 1.65
_HEADING = 2.4  # in heights of normal text
_BLOCK_NAMES = {
    "rack": message("cylindrical.sheet.rack"),
    "quality_chart": message("cylindrical.sheet.quality_chart"),
}


def add_blocks(page: Page, design: Design, placement: Placement, notes: list[str]) -> dict[str, Any]:
    """Returns the sheet's facts: the detail's scale, and what found no room."""
    words, unit = page.words, page.sizes.small
    table = parameter_table(design, words)
    fixed = table_drawing(table, page.column.width, unit), numbered_notes(notes, page.column.width - 8, unit)
    room = page.column.height - sum(block.bounds().height for block in fixed) - 3 * page.gap
    # The rack goes before the detail when the column could take it only in place of the quality chart.
    crowded = room < (_RACK_HEIGHT + _QUALITY_HEIGHT) * unit
    rack_drawn = crowded and _rack_in_field(page, design, _RACK_WIDTH, _RACK_LEAST_MODULE * unit)
    facts: dict[str, Any] = {}
    if detail_scale := draw_detail(page, placement):
        facts["detail_scale"] = detail_scale
    if not crowded:
        in_column = _rack_scale(page, design, Box(0, 0, page.column.width - page.gap, _RACK_HEIGHT * unit))
        least = min(_RACK_GOOD_MODULE * unit, in_column * design.pair.m)
        rack_drawn = _rack_in_field(page, design, _RACK_MOST_WIDTH, least)
    _add_path_table(page, design)

    rack_height = _RACK_HEIGHT * unit if not rack_drawn and room >= (_RACK_HEIGHT + 4) * unit else 0
    shown = {"rack": rack_drawn or rack_height > 0, "quality_chart": room - rack_height >= _QUALITY_HEIGHT * unit}
    if left_out := [name for name, fits in shown.items() if not fits]:
        facts["left_out"] = left_out
        named = ", ".join(words(f"mesh_sheet.left_out_{name}") for name in left_out)
        notes = [*notes, words("sheet.left_out", format=page.format, blocks=named)]
        blocks = Listed(tuple(_BLOCK_NAMES[name] for name in left_out))
        page.remarks.append(
            message("cylindrical.sheet.no_room", keys=["sheet.format"], format=page.format, blocks=blocks)
        )
    page.add_notes(notes)
    page.add_table(table)
    rest = page.column.grown(-page.gap / 2)
    if rack_height:
        top = rest.bottom + rack_height if shown["quality_chart"] else rest.top
        _add_rack(page, design, rest._replace(top=top))
        rest = rest._replace(bottom=top)
    if shown["quality_chart"]:
        box = page.heading(rest, words("mesh_sheet.quality_chart"))
        page.canvas.paste(quality_chart(design, words, box.width, box.height, unit), box.point(0, 0))
    return facts


def _rack_in_field(page: Page, design: Design, most_width: float, least_module: float) -> bool:
    """Draws it there if a module comes out that large on the paper."""
    free = page.canvas.occupancy.free_box(page.field, _RACK_ASPECT, most_width * page.sizes.small, page.gap / 2)
    if fits := design.pair.m * _rack_scale(page, design, free) >= least_module:
        _add_rack(page, design, free)
    return fits


def _rack_scale(page: Page, design: Design, box: Box) -> float:
    height = box.height - _HEADING * page.sizes.normal
    return rack_scale(design.pair.rack, design.pair.m, box.width, height, page.sizes.small)


def _add_rack(page: Page, design: Design, box: Box) -> None:
    rack, m, words = design.pair.rack, design.pair.m, page.words
    heading_room = _HEADING * page.sizes.normal
    scale = scale_text(_rack_scale(page, design, box), words)
    drawing = rack_view(rack, m, words, box.width, box.height - heading_room, page.sizes)
    taken = page.canvas.place(drawing, box.centre - 0.5j * heading_room, 0.5, 0.5)
    page.heading(box._replace(top=taken.top + heading_room), words("mesh_sheet.rack", scale=scale))


def _add_path_table(page: Page, design: Design) -> None:
    """It repeats the charts' figures, so it goes only where there is room."""
    width, height = (side * page.sizes.small for side in _PATH_TABLE)
    free = page.canvas.occupancy.free_box(page.field, width / height, width, page.gap)
    if free.width >= 0.85 * width:
        table = table_drawing(path_table(design.mesh, page.words), free.width, page.sizes.small, free.height)
        page.canvas.place(table, free.centre, 0.5, 0.5)
