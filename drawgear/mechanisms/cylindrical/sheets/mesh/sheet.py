"""The mesh sheet put together: the view at its scale, its charts and its notes."""

from functools import cache

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import SCALES, Page
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.mesh import view
from drawgear.mechanisms.cylindrical.sheets.mesh.charts import SLIDING_LIMIT, path_charts
from drawgear.mechanisms.cylindrical.sheets.mesh.detail import name_points
from drawgear.mechanisms.cylindrical.sheets.mesh.flank_diagrams import FlankDiagrams
from drawgear.mechanisms.cylindrical.sheets.mesh.measures import Measures
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement, place
from drawgear.mechanisms.cylindrical.sheets.mesh.side_blocks import add_blocks
from drawgear.reading.schema.common import Variant

# In heights of small text.
_LEAST_TOOTH, _ROOMY_TOOTH, _MOST_TOOTH = 11.4, 16, 23
_COLUMN = 52


def mesh_sheet(variant: Variant, design: Design, words: Words) -> Sheet:
    page = Page(variant, words, words("mesh_sheet.title"))
    _narrow_column(page)
    placement = _choose_placement(page, design, variant.sheet.scale == "auto")
    canvas, pose, unit = page.canvas, placement.pose, page.sizes.small
    size = page.sizes.normal if placement.tooth_height > _ROOMY_TOOTH * unit else unit
    diagrams = FlankDiagrams(placement)
    points = view.path_points(pose) | view.outer_points(placement)

    canvas.reserve(page.column.grown(page.gap / 2))
    canvas.paste(view.main_view(placement, unit))
    diagrams.draw(canvas)
    for point in (points | view.pole_points(pose)).values():
        canvas.dot(point)
    chart_scales = path_charts(canvas, words, design.mesh, placement.ruler, placement.charts, pose.pole.imag)
    canvas.reserve(placement.charts)
    measures = Measures(canvas, placement, words, size)
    measures.draw_bound()
    name_points(canvas, points, page.sizes.normal, pose.pole)
    name_points(canvas, view.pole_points(pose), size, pose.pole)
    for index in (0, 1):
        if not view.shows_centre(placement, index):
            end = view.centre_line_end(placement, index)
            canvas.label(end, words("mesh_sheet.towards", centre=f"O_[{index + 1}]"), prefer=end - pose.pole)
    diagrams.label(canvas, words, size)
    measures.draw_free()

    facts: dict[str, object] = {
        f"o{number}": [gear.centre.real, gear.centre.imag] for number, gear in enumerate(pose.gears, 1)
    }
    notes = _notes(design, words, placement, diagrams.scale, *chart_scales)
    return page.finish(pose.scale, facts | add_blocks(page, design, placement, notes))


def _narrow_column(page: Page) -> None:
    """Small lettering needs less than the title block's width, and the view can use the rest above the block."""
    left = page.column.right - _COLUMN * page.sizes.small
    if left > page.column.left + 2 * page.gap and page.title_block.height < page.field.height / 4:
        page.column, page.field = page.column._replace(left=left), page.field._replace(right=left - page.gap)


def _choose_placement(page: Page, design: Design, automatic: bool) -> Placement:
    field = page.field._replace(top=min(page.field.top, page.corner.bottom - 2))
    charts_right = page.title_block.left - 2 * page.gap
    at = cache(lambda scale: place(design.mesh, scale, field, charts_right, page.sizes.small))
    chosen = at(page.main_scale(lambda scale: at(scale) is not None))
    assert chosen is not None
    least, roomy, most = (height * page.sizes.small for height in (_LEAST_TOOTH, _ROOMY_TOOTH, _MOST_TOOTH))
    # Smaller teeth are taken, down to a point, for a whole line of action, free flanks, or a useful size.
    for smaller in map(at, SCALES[SCALES.index(chosen.pose.scale) + 1 :]) if automatic else ():
        if smaller is None or smaller.tooth_height < least:
            break
        mends_break = any(chosen.ruler.broken) and not any(smaller.ruler.broken)
        if mends_break or chosen.is_tight or (chosen.tooth_height > most and smaller.tooth_height > roomy):
            chosen = smaller
    return chosen


def _notes(design: Design, words: Words, placement: Placement, *scales: float) -> list[str]:
    mesh = design.mesh
    circular, sliding, pressure = (words.short(float(f"{scale:.3g}"), 8) for scale in scales)
    notes = [
        words("mesh_sheet.scales", circular=circular, sliding=sliding, pressure=pressure),
        words("mesh_sheet.convention", convention=words(f"sliding.{mesh.pair.sliding}")),
        words("mesh_sheet.marks"),
    ]
    cases = {
        "transverse": mesh.pair.beta > 0,
        "broken": any(placement.ruler.broken),
        "off_pole": not mesh.pole_is_active,
        "cut_short": mesh.cut_short,
        "pointed": any(flank.pointed for flank in mesh.flanks),
    }
    notes += [words(f"mesh_sheet.{name}") for name, holds in cases.items() if holds]
    if min(mesh.root_sliding) < -SLIDING_LIMIT:
        notes.append(words("mesh_sheet.clipped", limit=words.short(-SLIDING_LIMIT)))
    return notes + failure_notes(design.checks, words)
