"""The sheet of a disc cam: motion diagrams on the left, the cam in the middle, other charts wherever room is left."""

from collections.abc import Callable
from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Box, Sheet
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page, largest_scale, scale_text
from drawgear.mechanisms.cam.geometry.common import Design
from drawgear.mechanisms.cam.geometry.design import CamDesign
from drawgear.mechanisms.cam.geometry.motion import FALL
from drawgear.mechanisms.cam.schema import CamVariant
from drawgear.mechanisms.cam.sheets.axes import turn_width
from drawgear.mechanisms.cam.sheets.centre import centre_diagram
from drawgear.mechanisms.cam.sheets.centre_room import centre_factor, centre_height
from drawgear.mechanisms.cam.sheets.charts import convexity_chart, curvature_chart, holding_chart, pressure_chart
from drawgear.mechanisms.cam.sheets.conoid import conoid_view
from drawgear.mechanisms.cam.sheets.extent import Extent, fitted_extent
from drawgear.mechanisms.cam.sheets.motion_charts import least_travel_factor, motion_charts
from drawgear.mechanisms.cam.sheets.parameters import parameter_table
from drawgear.mechanisms.cam.sheets.view import CamView

Block = tuple[str, Callable[[Canvas], None]]  # a title, and what draws under it

# In small text heights.
STRIP_WIDTH = 35
CHART_HEIGHT = 24
_NARROW_COLUMN = 48
LEAST_TRAVEL = 6  # on paper: a lower s diagram cannot be read
HEADING = 2.2  # in normal ones
_MOTION_SHARE = 3.2  # of the strip, against 1.1 for each other chart in it


def cam_page(design: Design, variant: CamVariant, words: Words, notes: list[str]) -> tuple[Page, Box]:
    """With its table and notes, and the room for the views."""
    page = Page(variant, words, words("cam_sheet.title"))
    unit = page.sizes.small
    field = page.field
    if field.width < 95 * unit:  # a small sheet: the views reach over the title block
        page.column = page.column._replace(left=page.column.right - _NARROW_COLUMN * unit)
        field = field._replace(right=page.column.left - page.gap, bottom=page.title_block.top + page.gap)
    page.add_notes([*notes, *failure_notes(design.checks, words)])
    table_height = max(page.column.height - 40 * unit, 0.5 * page.column.height)
    page.add_table(parameter_table(design, words), table_height)
    return page, field


def paint(page: Page, block: Block, box: Box) -> None:
    title, painter = block
    with page.canvas.group(title):
        canvas = Canvas(page.heading(box, title), page.sizes)
        painter(canvas)
        page.canvas.paste(canvas)


def holding_block(design: Design, words: Words) -> Block:
    return words(f"cam_sheet.{design.given.closure}"), partial(holding_chart, design=design, words=words)


def rows(box: Box, shares: list[float], gap: float) -> list[Box]:
    """From the top down."""
    boxes = []
    top = box.top
    for share in shares:
        height = (box.height - gap * (len(shares) - 1)) * share / sum(shares)
        boxes.append(box._replace(top=top, bottom=top - height))
        top -= height + gap
    return boxes


def cam_sheet(design: CamDesign, variant: CamVariant, words: Words) -> Sheet:
    page, field = cam_page(design, variant, words, _notes(design, words))
    unit = page.sizes.small
    least_strip = turn_width(max(0.36 * field.width, STRIP_WIDTH * unit), unit)
    room = field._replace(left=field.left + least_strip + page.gap, top=field.top - HEADING * page.sizes.normal)
    extent = fitted_extent(design, page.sizes, room, page.main_scale, variant.sheet.scale != "auto")
    beside_cam = field.width - extent.bounds.width - 2 * page.gap
    width = turn_width(min(max(beside_cam, least_strip), 0.47 * field.width), unit)
    strip = Box(field.left, page.field.bottom, field.left + width, page.corner.bottom - page.gap / 2)
    middle = field._replace(left=strip.right + page.gap)
    slots = [page.column.grown(-page.gap / 2)._replace(top=page.column.top - page.gap)]
    spare = room.height - extent.bounds.height - page.gap
    if spare >= CHART_HEIGHT * unit:
        slots.append(middle._replace(top=middle.bottom + spare - page.gap))
        middle = middle._replace(bottom=middle.bottom + spare)
    else:
        middle = middle._replace(top=middle.top - max(spare, 0) / 2, bottom=middle.bottom + max(spare, 0) / 2)

    title = words("cam_sheet.view", scale=scale_text(extent.scale, words))
    with page.canvas.group("main view"):
        view = CamView(Canvas(page.heading(middle, title), page.sizes), words, extent)
        view.draw()
        page.canvas.paste(view.canvas)
    if extent.is_small(room) and len(slots) > 1:
        slot = max(slots, key=lambda slot: _bare(page, design, slot).scale)
        larger = _bare(page, design, slot)
        if larger.scale > extent.scale:
            slots.remove(slot)
            paint(page, _enlarged(page, larger), slot)
    _charts(page, extent, strip, slots)
    return page.finish(extent.scale, {"o1": [view.origin.real, view.origin.imag]})


def _bare(page: Page, design: CamDesign, slot: Box) -> Extent:
    room = slot._replace(top=slot.top - HEADING * page.sizes.normal)
    scale = largest_scale(lambda scale: Extent(design, page.sizes, scale, bare=True).fits(room))
    return Extent(design, page.sizes, scale, bare=True)


def _enlarged(page: Page, larger: Extent) -> Block:
    """A cam that a long arm has made small is drawn again, with the arms broken off."""

    def draw(canvas: Canvas) -> None:
        area = canvas.area._replace(bottom=canvas.area.top - larger.bounds.height)
        view = CamView(Canvas(area, page.sizes), page.words, larger)
        view.draw()
        with canvas.group("enlarged", scale=larger.scale):
            canvas.paste(view.canvas)

    return page.words("cam_sheet.enlarged", scale=scale_text(larger.scale, page.words)), draw


def _charts(page: Page, extent: Extent, strip: Box, slots: list[Box]) -> None:
    """The centre's diagram takes the slot where it is largest; what is left, then the strip, take the charts."""
    design = extent.design
    words = page.words
    sizes = page.sizes
    heading = HEADING * sizes.normal
    least = CHART_HEIGHT * sizes.small

    def block(title: str, painter: Callable[..., None], **more: float) -> Block:
        return title, partial(painter, design=design, words=words, **more)

    def under_heading(slot: Box) -> Box:
        return slot._replace(top=slot.top - heading)

    charts = [block(words("cam_sheet.pressure"), pressure_chart)]
    if design.disc.flat:
        charts = [block(words("cam_sheet.curvature"), curvature_chart)]
    if design.holding:
        charts.append(holding_block(design, words))
    if design.sections:
        charts.append(block(words("cam_sheet.conoid"), conoid_view))
    has_diagram = design.given.follower != "flat-rocker"
    factor = 0.0
    if has_diagram:
        best, *slots = sorted(slots, key=lambda slot: centre_factor(design, under_heading(slot), sizes))
        factor = centre_factor(design, under_heading(best), sizes)
        if factor <= 1 / extent.scale <= 2 * factor:
            factor = 1 / extent.scale
        spare = best.height - heading - centre_height(design, under_heading(best), sizes, factor)
        if len(slots) < len(charts) and spare >= least:
            slots.insert(0, best._replace(top=best.bottom + spare - page.gap))
            best = best._replace(bottom=best.bottom + spare)
        else:
            best = best._replace(top=best.top - spare / 2, bottom=best.bottom + spare / 2)
    else:
        charts.insert(1, block(words("cam_sheet.centre"), convexity_chart))
    for number, slot in enumerate(slots):
        both = len(slots) - number < len(charts) and slot.height >= 2.4 * least
        for box in reversed(rows(slot, [1, 1] if both else [1], page.gap)):
            excess = max(box.height - 1.25 * box.width, 0) / 2
            if charts:
                paint(page, charts.pop(), box._replace(top=box.top - excess, bottom=box.bottom + excess))
    boxes = rows(strip, [_MOTION_SHARE, *[1.1] * len(charts)], page.gap / 2)
    travel = least_travel_factor(design, boxes[0].height - heading, sizes.small)
    if not design.is_rocker:
        # The s diagram is read with the centre's diagram, or failing that with the cam.
        for shared in (max(factor, travel), 1 / extent.scale):
            if shared >= travel and design.motion.h / shared >= LEAST_TRAVEL * sizes.small:
                travel = shared
                factor = max(factor, shared)
                break
    if has_diagram:
        paint(page, block(words("cam_sheet.centre"), centre_diagram, factor=factor), best)
    in_strip = [block(words("cam_sheet.motion"), motion_charts, factor=travel), *charts]
    for chart, box in zip(in_strip, boxes, strict=True):
        paint(page, chart, box)


def _notes(design: CamDesign, words: Words) -> list[str]:
    given = design.given
    notes = []
    if given.follower == "flat-rocker":
        notes.append(words("cam_sheet.flat_rocker"))
    elif design.disc.flat:
        notes.append(words("cam_sheet.flat"))
    elif FALL not in design.limits:
        notes.append(words("cam_sheet.binds_rise"))
    if given.follower == "rocker":
        notes.append(words("cam_sheet.arc"))
    if design.sweeps_pivot:
        notes.append(words("cam_sheet.sweeps_pivot"))
    if design.crosses_arm:
        notes.append(words("cam_sheet.crosses_arm"))
    if given.closure == "two-disc":
        notes.append(words("cam_sheet.two_discs"))
    if given.closure == "diametral":
        notes.append(words("cam_sheet.diametral"))
    if design.sections:
        notes.append(words("cam_sheet.sections", last=len(design.sections)))
    return notes
