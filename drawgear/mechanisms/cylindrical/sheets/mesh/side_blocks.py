"""The blocks around the mesh view: the charts in the left corners, the rack, and the column on the right."""

from drawgear.core.messages import Listed, message
from drawgear.geometry.mesh import Mesh
from drawgear.layout.annotation.canvas import Canvas, TextSizes
from drawgear.layout.shapes.drawing import Box, Text
from drawgear.layout.sheet.blocks import fitted, numbered_notes
from drawgear.layout.sheet.page import Page, scale_text
from drawgear.layout.sheet.table import table_drawing
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.cutting.quality_chart import quality_chart
from drawgear.mechanisms.cylindrical.sheets.mesh import charts
from drawgear.mechanisms.cylindrical.sheets.mesh.parameters import parameter_table, path_table
from drawgear.mechanisms.cylindrical.sheets.mesh.rack_view import rack_scale, rack_view
from drawgear.mechanisms.cylindrical.sheets.mesh.room import Room

# In heights of small text.
_FACTORS = 15  # half the length of a chart's scale factors
_QUALITY_HEIGHT = 34
_RACK_HEIGHT = 23
_PATH_TABLE_HEIGHT = 9.5
_PATH_TABLE_LEAST_WIDTH = 44

_CLOSED_TABLE = 0.82  # of its height, when its rows close up to make room
_HEADING = 2.0  # in heights of normal text
_BLOCK_NAMES = {
    "rack": message("cylindrical.sheet.rack"),
    "quality_chart": message("cylindrical.sheet.quality_chart"),
}


def add_charts(page: Page, mesh: Mesh, room: Room, traced: float) -> None:
    """ϑ with the pairs in contact above; λ with its table below. `traced` is the l of the view's point m."""
    words = page.words
    unit = page.sizes.small
    sliding = room.sliding
    if sliding.width >= _PATH_TABLE_LEAST_WIDTH * unit:
        table = table_drawing(path_table(mesh, words, traced), sliding.width, unit, _PATH_TABLE_HEIGHT * unit)
        taken = page.canvas.place(table, sliding.point(0, 0))
        sliding = sliding._replace(bottom=taken.top + unit)
    blocks = (
        ("ϑ", words("mesh_sheet.pressure_chart"), room.pressure, charts.pressure_chart),
        ("λ", words("mesh_sheet.sliding_chart"), sliding, charts.sliding_chart),
    )
    for symbol, title, box, draw in blocks:
        length = charts.ruler_in(mesh, box, unit).factor
        with page.canvas.group("chart", scale=1 / length):
            below = _heading(page, box, title)
            canvas = Canvas(below, TextSizes(unit, unit, unit))
            canvas.reserve(Box.around([below.point(0.5, 1)]).grown(_FACTORS * unit)._replace(bottom=below.top - unit))
            factors = words(
                "mesh_sheet.chart_factors",
                length=words.short(length, 8),
                symbol=symbol,
                factor=words.short(draw(canvas, words, mesh, below._replace(top=below.top - unit)), 8),
            )
            page.canvas.paste(canvas)
            page.canvas.add(Text(below.point(0.5, 1), factors, unit, 0.5, 1, states_scale=True))


def _heading(page: Page, box: Box, title: str) -> Box:
    """On one line. Returns the room under it."""
    bottom = box.top - _HEADING * page.sizes.normal
    page.canvas.add(*fitted(title, box._replace(bottom=bottom), page.sizes.normal))
    return box._replace(top=bottom)


def add_column(page: Page, design: Design, room: Room, notes: list[str]) -> list[str]:
    """The table, the quality chart, the notes and the rack. Returns the names of what found no room."""
    words = page.words
    unit = page.sizes.small
    table = parameter_table(design, words)
    width = page.column.width
    fixed = table_drawing(table, width, unit), numbered_notes(notes, width - 8, unit)
    table_height, notes_height = (block.bounds().height for block in fixed)
    for_table = page.column.height - notes_height - 3 * page.gap
    free = for_table - _CLOSED_TABLE * table_height
    rack_height = _RACK_HEIGHT * unit if room.rack is None and free >= _RACK_HEIGHT * unit else 0
    shown = {
        "rack": room.rack is not None or rack_height > 0,
        "quality_chart": free - rack_height >= _QUALITY_HEIGHT * unit,
    }
    left_out = [name for name, fits in shown.items() if not fits]
    if left_out:
        named = ", ".join(words(f"mesh_sheet.left_out_{name}") for name in left_out)
        notes = [*notes, words("sheet.left_out", format=page.format, blocks=named)]
        blocks = Listed(tuple(_BLOCK_NAMES[name] for name in left_out))
        page.remarks.append(
            message("cylindrical.sheet.no_room", keys=["sheet.format"], format=page.format, blocks=blocks)
        )
    page.add_notes(notes)
    for_table -= rack_height
    if shown["quality_chart"]:
        for_table -= _QUALITY_HEIGHT * unit
    page.add_table(table, min(max(for_table, _CLOSED_TABLE * table_height), page.column.height))
    rest = page.column.grown(-page.gap / 2)
    if room.rack:
        _add_rack(page, design, room.rack)
    elif rack_height:
        top = rest.bottom + rack_height if shown["quality_chart"] else rest.top
        _add_rack(page, design, rest._replace(top=top))
        rest = rest._replace(bottom=top)
    if shown["quality_chart"]:
        with page.canvas.group("chart"):
            box = _heading(page, rest, words("mesh_sheet.quality_chart"))
            page.canvas.paste(quality_chart(design, words, box.width, box.height, unit), box.point(0, 0))
    return left_out


def _add_rack(page: Page, design: Design, box: Box) -> None:
    pair = design.pair
    words = page.words
    heading_room = _HEADING * page.sizes.normal
    height = box.height - heading_room
    scale = rack_scale(pair.rack, pair.m, box.width, height, page.sizes.small)
    drawing = rack_view(pair.rack, pair.m, words, box.width, height, page.sizes, helical=bool(pair.beta))
    with page.canvas.group("rack", scale=scale):
        taken = page.canvas.place(drawing, box.centre - 0.5j * heading_room, 0.5, 0.5)
        _heading(
            page, box._replace(top=taken.top + heading_room), words("mesh_sheet.rack", scale=scale_text(scale, words))
        )
