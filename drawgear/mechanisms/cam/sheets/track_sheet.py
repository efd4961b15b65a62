"""The sheet of a sliding or a spatial cam: the track along the bottom, the diagrams and the views above it."""

from functools import partial

from drawgear.core.wording import Words
from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.shapes.drawing import Box, Sheet
from drawgear.layout.sheet.page import scale_text
from drawgear.mechanisms.cam.geometry.drum import Drum
from drawgear.mechanisms.cam.geometry.motion import FALL
from drawgear.mechanisms.cam.geometry.track_design import TrackDesign
from drawgear.mechanisms.cam.schema import CamVariant
from drawgear.mechanisms.cam.sheets.axes import turn_width
from drawgear.mechanisms.cam.sheets.charts import pressure_chart
from drawgear.mechanisms.cam.sheets.drum_view import DrumViews, views_size
from drawgear.mechanisms.cam.sheets.motion_charts import least_travel_factor, motion_charts
from drawgear.mechanisms.cam.sheets.sheet import (
    HEADING,
    LEAST_TRAVEL,
    STRIP_WIDTH,
    Block,
    cam_page,
    holding_block,
    paint,
)
from drawgear.mechanisms.cam.sheets.track_view import TrackView, strip_bounds

_BAND = 0.48  # the most of the field's height that the track takes where it runs under the diagrams
_CHART = 55  # small text heights; a taller chart would outweigh the cam


def track_sheet(design: TrackDesign, variant: CamVariant, words: Words) -> Sheet:
    page, field = cam_page(design, variant, words, _notes(design, words))
    sizes = page.sizes
    track = design.track
    heading = HEADING * sizes.normal
    width = turn_width(max(0.36 * field.width, STRIP_WIDTH * sizes.small), sizes.small)
    strip = Box(field.left, page.field.bottom, field.left + width, page.corner.bottom - page.gap / 2)
    middle = field._replace(left=strip.right + page.gap)

    def band(scale: float) -> Box:
        """Beside the diagrams if it is narrow enough, or else under them."""
        bounds = strip_bounds(design, sizes, scale)
        room = middle if bounds.width <= middle.width else field
        return room._replace(top=room.bottom + bounds.height + heading)

    def fits(scale: float) -> bool:
        room = band(scale)
        if strip_bounds(design, sizes, scale).width > room.width:
            return False
        if room.left < middle.left and room.height > _BAND * page.field.height:
            return False
        if not isinstance(track, Drum):
            return room.height <= 0.6 * field.height
        views = views_size(design, track, sizes, scale)
        return (
            views.width <= middle.width + 1.5 * page.gap and views.height + heading + page.gap <= field.top - room.top
        )

    scale = page.main_scale(fits)
    shown = scale_text(scale, words)
    below = band(scale)
    above = middle._replace(bottom=below.top + page.gap)
    if below.left < middle.left:
        strip = strip._replace(bottom=above.bottom)
    column = page.column.grown(-page.gap / 2)._replace(top=page.column.top - page.gap)
    column = column._replace(bottom=max(column.bottom, column.top - 1.1 * column.width))
    pressure: Block = words("cam_sheet.pressure"), partial(pressure_chart, design=design, words=words)
    if isinstance(track, Drum):
        spare = above.height - heading - views_size(design, track, sizes, scale).height
        above = above._replace(top=above.top - spare / 3, bottom=above.bottom + 2 * spare / 3)
        above = above._replace(left=above.left - page.gap, right=above.right + page.gap / 2)
        if below.left == middle.left:
            below = below.moved(1j * spare / 3)

        def draw_views(canvas: Canvas) -> None:
            DrumViews(canvas, words, design, track, scale).draw()

        paint(page, (words("cam_sheet.drum", scale=shown), draw_views), above)
        paint(page, pressure, column)
        title = words("cam_sheet.unrolled", scale=shown)
    else:
        if below.left == middle.left:  # the cam has room beside the diagrams, and comes first
            gap = max(middle.height - below.height - _CHART * sizes.small, 2 * page.gap) / 2
            below = below.moved(1j * (middle.top - gap / 2 - below.top))
            above = middle._replace(top=below.bottom - gap)
        above = above._replace(top=min(above.top, strip.top))
        paint(page, pressure, above._replace(bottom=max(above.bottom, above.top - _CHART * sizes.small)))
        if design.holding:
            paint(page, holding_block(design, words), column)
        title = words("cam_sheet.view", scale=shown)
    paint(page, (title, lambda canvas: TrackView(canvas, words, design, scale).draw()), below)
    factor = least_travel_factor(design, strip.height - heading, sizes.small)
    if factor <= 1 / scale <= design.motion.h / (LEAST_TRAVEL * sizes.small):
        factor = 1 / scale
    paint(page, (words("cam_sheet.motion"), partial(motion_charts, design=design, words=words, factor=factor)), strip)
    return page.finish(scale)


def _notes(design: TrackDesign, words: Words) -> list[str]:
    shape = design.given.shape
    notes = [words("cam_sheet.cycle") if shape == "sliding" else words("cam_sheet.surface")]
    if shape == "hyperboloid":
        notes.append(words("cam_sheet.throat"))
    if FALL not in design.limits:
        notes.append(words("cam_sheet.rise_alone"))
    if design.is_rocker:
        notes.append(words("cam_sheet.arc"))
    if design.crosses_arm:
        notes.append(words("cam_sheet.crosses_arm"))
    return notes
