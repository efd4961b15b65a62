"""The cam sheet: motion diagrams on the left, the cam in the middle, and the other charts wherever room is left."""

from collections.abc import Callable

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Box, Sheet
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page, scale_text
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.schema import CamVariant
from drawgear.mechanisms.cam.sheets.centre import centre_diagram, centre_factor, centre_height
from drawgear.mechanisms.cam.sheets.charts import motion_charts, pressure_chart, spring_chart
from drawgear.mechanisms.cam.sheets.extent import fitted_extent
from drawgear.mechanisms.cam.sheets.parameters import parameter_table
from drawgear.mechanisms.cam.sheets.view import CamView

Painter = Callable[[Canvas, CamDesign, Words], None]

# In small text heights.
_STRIP_WIDTH = 38
_CHART_HEIGHT = 24
_NARROW_COLUMN = 48
_HEADING = 2.2  # in normal ones


def cam_sheet(design: CamDesign, variant: CamVariant, words: Words) -> Sheet:
    page = Page(variant, words, words("cam.name"))
    unit = page.sizes.small
    field = page.field
    if field.width < 2.5 * _STRIP_WIDTH * unit:  # a small sheet: the views reach over the title block
        page.column = page.column._replace(left=page.column.right - _NARROW_COLUMN * unit)
        field = field._replace(right=page.column.left - page.gap, bottom=page.title_block.top + page.gap)
    page.add_notes(_notes(design, words))
    table_height = max(page.column.height - 40 * unit, 0.5 * page.column.height)
    page.add_table(parameter_table(design, words), table_height)

    share = 0.27 if design.is_rocker else 0.33  # the circle of a rocker's pivots needs more room
    least_strip = max(share * field.width, _STRIP_WIDTH * unit)
    heading = _HEADING * page.sizes.normal
    room = field._replace(left=field.left + least_strip + page.gap, top=field.top - heading)
    extent = fitted_extent(design, page.sizes, room, page.main_scale, variant.sheet.scale != "auto")
    beside_cam = field.width - extent.bounds.width - 2 * page.gap
    width = min(max(beside_cam, least_strip), 0.45 * field.width)
    strip = Box(field.left, page.field.bottom, field.left + width, page.corner.bottom - page.gap / 2)
    middle = field._replace(left=strip.right + page.gap)
    slots = [page.column.grown(-page.gap / 2)._replace(top=page.column.top - page.gap)]
    spare = room.height - extent.bounds.height - page.gap
    if spare >= _CHART_HEIGHT * unit:
        slots.append(middle._replace(top=middle.bottom + spare - page.gap))
        middle = middle._replace(bottom=middle.bottom + spare)
    else:
        middle = middle._replace(top=middle.top - max(spare, 0) / 2, bottom=middle.bottom + max(spare, 0) / 2)

    title = words("cam_sheet.view", scale=scale_text(extent.scale, words))
    view = CamView(Canvas(page.heading(middle, title), page.sizes), words, extent)
    view.draw()
    page.canvas.paste(view.canvas)
    for name, painter, box in _arrange(page, design, strip, slots):
        canvas = Canvas(page.heading(box, words(f"cam_sheet.{name}")), page.sizes)
        painter(canvas, design, words)
        page.canvas.paste(canvas)
    return page.finish(extent.scale, {"o1": [view.origin.real, view.origin.imag]})


def _arrange(page: Page, design: CamDesign, strip: Box, slots: list[Box]) -> list[tuple[str, Painter, Box]]:
    """The centre's diagram takes the slot where it is largest; what is left, then the strip, take the charts."""
    sizes = page.sizes
    heading = _HEADING * sizes.normal
    least = _CHART_HEIGHT * sizes.small

    def under_heading(slot: Box) -> Box:
        return slot._replace(top=slot.top - heading)

    best, *others = sorted(slots, key=lambda slot: centre_factor(design, under_heading(slot), sizes))
    charts: list[tuple[str, Painter]] = [("curvature" if design.disc.flat else "pressure", pressure_chart)]
    charts += [("spring", spring_chart)] if design.spring else []
    spare = best.height - heading - centre_height(design, under_heading(best), sizes)
    if len(others) < len(charts) and spare >= least:
        others.insert(0, best._replace(top=best.bottom + spare - page.gap))
        best = best._replace(bottom=best.bottom + spare)
    else:
        best = best._replace(top=best.top - spare / 2, bottom=best.bottom + spare / 2)
    placed: list[tuple[str, Painter, Box]] = [("centre", centre_diagram, best)]
    for slot in others:
        both = len(others) < len(charts) and slot.height >= 2.4 * least
        for box in reversed(_rows(slot, [1, 1] if both else [1], page.gap)):
            excess = max(box.height - 1.25 * box.width, 0) / 2
            trimmed = box._replace(top=box.top - excess, bottom=box.bottom + excess)
            placed.append((*charts.pop(), trimmed))
    boxes = _rows(strip, [3.2, *[1.1] * len(charts)], page.gap / 2)
    in_strip: list[tuple[str, Painter]] = [("motion", motion_charts), *charts]
    return placed + [(*chart, box) for chart, box in zip(in_strip, boxes, strict=True)]


def _rows(box: Box, shares: list[float], gap: float) -> list[Box]:
    """From the top down."""
    rows = []
    top = box.top
    for share in shares:
        height = (box.height - gap * (len(shares) - 1)) * share / sum(shares)
        rows.append(box._replace(top=top, bottom=top - height))
        top -= height + gap
    return rows


def _notes(design: CamDesign, words: Words) -> list[str]:
    names = []
    if design.disc.flat:
        names.append("flat")
    elif not design.disc.groove:
        names.append("binds_rise")
    if design.is_rocker:
        names.append("arc")
    if design.sweeps_pivot:
        names.append("sweeps_pivot")
    return [*(words(f"cam_sheet.{name}") for name in names), *failure_notes(design.checks, words)]
