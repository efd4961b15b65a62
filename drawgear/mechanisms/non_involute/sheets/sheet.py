"""The profile sheet: the mesh above two rows of charts, and the four-bar under the table."""

from drawgear.core.errors import refusal
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Box, Sheet
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page, scale_text
from drawgear.mechanisms.non_involute.geometry.design import Design
from drawgear.mechanisms.non_involute.sheets.charts import CHARTS, draw_chart
from drawgear.mechanisms.non_involute.sheets.four_bar import draw_four_bar, four_bar_scale, has_slider
from drawgear.mechanisms.non_involute.sheets.mesh import FEWEST_TEETH, draw_mesh, mesh_size
from drawgear.mechanisms.non_involute.sheets.table import profile_table

_CHARTS_SHARE = 0.4  # of the field's height
_COLUMNS = 3
_MOST_TEETH = 5  # of each gear, where they fit at the scale that three allow
_MANY_TEETH = 12  # on a gear with fewer, five would curl round its centre
_TABLE_SHARE = 0.45  # of the column's height, at most


def profile_sheet(design: Design, words: Words) -> Sheet:
    page = Page(design.variant, words, words("non_involute.sheet.title"))
    points = words("non_involute.sheet.slider") if has_slider(design) else words("non_involute.sheet.curves")
    notes = [points, words("non_involute.sheet.lines")]
    page.add_notes([*notes, *failure_notes(design.checks, words)])
    page.add_table(profile_table(design, words), _TABLE_SHARE * page.column.height)
    canvas = page.canvas
    text = page.sizes.normal
    field = page.field
    charts = field._replace(top=field.bottom + _CHARTS_SHARE * field.height)
    upper = field._replace(bottom=charts.top + page.gap)
    room = upper._replace(top=upper.top - 2.5 * text)

    def fits(scale: float, count: int = FEWEST_TEETH) -> bool:
        return mesh_size(design, scale, text, count).fits_in(room.size)

    scale = page.main_scale(fits)
    if not fits(scale):
        raise refusal("sheet.format", "layout.too_large", format=page.format, scale=scale_text(scale))
    count = FEWEST_TEETH
    if min(design.centrodes.z1, design.centrodes.z2) >= _MANY_TEETH and fits(scale, _MOST_TEETH):
        count = _MOST_TEETH
    for number, name in enumerate(CHARTS):
        with canvas.group(name):
            under_title = page.heading(_cell(charts, number), words(f"non_involute.chart.{name}"))
            draw_chart(canvas, under_title, design, name, words)
    column = page.column.grown(-page.gap / 2)
    small = four_bar_scale(design, column._replace(top=column.top - 4 * text), text)
    with canvas.group("four-bar", small):
        under_title = page.heading(column, words("non_involute.sheet.four_bar", scale=scale_text(small, words)))
        draw_four_bar(canvas, under_title, design, small)
    with canvas.group("mesh"):
        spare = room.height - mesh_size(design, scale, text, count).height
        page.heading(
            upper._replace(top=upper.top - spare / 3), words("non_involute.sheet.mesh", scale=scale_text(scale, words))
        )
        pole = draw_mesh(canvas, room, design, scale, words, count)
    return page.finish(scale, {"pole": pole, "four_bar_scale": small})


def _cell(room: Box, number: int) -> Box:
    row, column = divmod(number, _COLUMNS)
    width = room.width / _COLUMNS
    height = room.height * _COLUMNS / len(CHARTS)
    return Box.sized(complex(room.left + column * width, room.top - (row + 1) * height), width, height).grown(-1)
