"""The planetary sheet: two views and the picture of velocities on one axis, and the plan under them."""

from drawgear.core.errors import refusal
from drawgear.core.wording import Words
from drawgear.layout.charts.factors import stating_scale
from drawgear.layout.shapes.drawing import Box, Sheet, Size, Text
from drawgear.layout.shapes.layers import CENTRE, THIN
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page, scale_text
from drawgear.mechanisms.planetary.geometry.design import Design
from drawgear.mechanisms.planetary.schema import PlanetaryVariant
from drawgear.mechanisms.planetary.sheets.detail import NAME, Detail
from drawgear.mechanisms.planetary.sheets.plans import Plans, centred_zero
from drawgear.mechanisms.planetary.sheets.scheme import RIM, SIDE_WIDTH, Scheme, depth
from drawgear.mechanisms.planetary.sheets.table import planetary_table

# In heights of the text.
_MARGIN = 3.0  # around a view, for its labels
_HEAD = 6.0  # a title and a scale factor
_LEAST_PICTURE = 20.0
_LEAST_PLAN = 23.0
_DETAIL_RADII = (6.0, 12.0)  # the least and the largest


def planetary_sheet(design: Design, variant: PlanetaryVariant, words: Words) -> Sheet:
    page = Page(variant, words, words("planetary.sheet.title"))
    page.add_notes([*_notes(design, words), *failure_notes(design.checks, words)])
    page.add_table(planetary_table(design, words))
    text = page.sizes.normal
    field = page.field._replace(top=min(page.field.top, page.corner.bottom - 2))

    def reach(scale: float) -> float:
        return design.train.outer_radius * scale + (RIM + _MARGIN) * text

    def height(scale: float) -> float:
        """Of the scheme with its title."""
        return reach(scale) + depth(design.train) * scale + (RIM + _HEAD) * text

    def fits(scale: float) -> bool:
        width = 2 * reach(scale) + (SIDE_WIDTH + _LEAST_PICTURE) * text
        return Size(width, height(scale) + _LEAST_PLAN * text).fits_in(field.size)

    scale = page.main_scale(fits)
    if not fits(scale):
        raise refusal("sheet.format", "layout.too_large", format=page.format, scale=scale_text(scale))
    spare = field.height - height(scale) - _LEAST_PLAN * text
    top = field.top - spare / 10
    upper = field._replace(top=top, bottom=top - height(scale) - spare / 10 - text)
    scheme_room = upper._replace(right=upper.left + SIDE_WIDTH * text + 2 * reach(scale))
    picture_room = upper._replace(left=scheme_room.right)
    plan_room = field._replace(top=upper.bottom)
    plan_size = Size(plan_room.width - 4 * _MARGIN * text, plan_room.height - (_HEAD + _MARGIN + 1.5) * text)
    plans = Plans.fitted(design, scale, picture_room.width - 2 * _MARGIN * text, plan_size)

    level = 1j * (upper.top - _HEAD * text - reach(scale))
    origin = picture_room.centre.real + centred_zero(plans.ends) + level
    _titled(page, scheme_room, words("planetary.sheet.scheme", scale=scale_text(scale, words)))
    mu_v = words("planetary.sheet.mu_v", value=words.short(plans.mu_v, 12))
    _titled(page, picture_room, words("planetary.sheet.picture"), mu_v)
    mu_omega = words("planetary.sheet.mu_omega", value=words.short(plans.mu_omega, 12))
    _titled(page, plan_room, words("planetary.sheet.plan"), mu_omega)
    detail = _detail(page, plans)
    _upper_views(page, plans, upper.left + level, scheme_room.right - reach(scale) + level, origin, detail)
    with page.canvas.group("plan"):
        zero = complex(plan_room.centre.real + centred_zero(plans.segments), plan_room.top - (_HEAD + _MARGIN) * text)
        plans.draw_plan(page.canvas, zero)
    facts = {"mu_v": plans.mu_v, "mu_omega": plans.mu_omega, "picture_origin": origin, "plan_zero": zero}
    return page.finish(scale, facts)


def _detail(page: Page, plans: Plans) -> Detail | None:
    """Draws it under the table, if the picture needs it and there is room."""
    text = page.sizes.normal
    room = page.column.grown(-page.gap)
    least, largest = (each * text for each in _DETAIL_RADII)
    radius = min(room.width / 2, (room.height - _HEAD * text) / 2, largest)
    detail = Detail.largest(plans, radius, text)
    detail = detail.to_scale() if detail and radius >= least else None
    if detail is None:
        return None
    words = page.words
    room = room._replace(top=room.centre.imag + radius + _HEAD * text / 2)
    scale = plans.scale * detail.times
    mu_v = words("planetary.sheet.mu_v", value=words.short(plans.mu_v / detail.times, 12))
    _titled(page, room, f"{NAME} ({scale_text(scale, words)})", mu_v)
    with page.canvas.group("detail", scale):
        detail.draw(page.canvas, room.point(0.5, 1) - 1j * (_HEAD * text + radius))
    return detail


def _upper_views(
    page: Page, plans: Plans, left: complex, centre: complex, origin: complex, detail: Detail | None
) -> None:
    canvas = page.canvas
    scheme = Scheme(canvas, plans.design.train, plans.scale)
    with canvas.group("projection"):
        canvas.line(left + (SIDE_WIDTH + 0.5) * scheme.text, origin, CENTRE)
        for name in "ABC":
            canvas.line(centre + 1j * plans.heights[name], origin + 1j * plans.heights[name], THIN)
    with canvas.group("end view"):
        scheme.end_view(centre)
    with canvas.group("side view"):
        scheme.side_view(left)
    with canvas.group("picture"):
        plans.draw_picture(canvas, origin, names_poles=detail is None)
        if detail:
            detail.mark(canvas, origin)
    with canvas.group("end view names"):
        scheme.show_turning(centre, plans.design.speeds)
        scheme.name_end_view(centre)


def _titled(page: Page, room: Box, title: str, factor: str = "") -> None:
    with page.canvas.group("title"):
        below = page.heading(room, title)
        if factor:
            page.canvas.add(stating_scale(Text(below.point(0.5, 1), factor, page.sizes.normal, 0.5, 1)))


def _notes(design: Design, words: Words) -> list[str]:
    fixed = len(design.train.gears)
    if design.train.scheme.carrier_drives:
        members = words("planetary.sheet.carrier_drives", fixed=fixed)
    else:
        members = words("planetary.sheet.wheel_drives", fixed=fixed)
    return [members, words("planetary.sheet.one_planet"), words("planetary.sheet.sense")]
