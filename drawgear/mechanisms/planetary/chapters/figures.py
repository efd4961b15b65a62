"""The sheet's views, reduced to fit the note's page."""

from dataclasses import replace

from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas
from drawgear.layout.shapes.drawing import Box, Drawing, Size
from drawgear.mechanisms.planetary.geometry.train import Train
from drawgear.mechanisms.planetary.sheets.detail import NAME, Detail
from drawgear.mechanisms.planetary.sheets.plans import Plans, centred_zero, span
from drawgear.mechanisms.planetary.sheets.scheme import SIDE_WIDTH, Scheme
from drawgear.note.document import FIGURE_WIDTH

# In millimetres.
_SCHEME_RADIUS = 36.0
_PICTURE = Size(70, 70)
_DETAIL_RADIUS = 27.0
_PLAN = Size(140, 45)
_MARGIN = 12.0


def scheme_figure(train: Train) -> Drawing:
    canvas = Canvas(Box(0, -50, FIGURE_WIDTH - 2, 50), FIGURE_SIZES)
    scheme = Scheme(canvas, train, _SCHEME_RADIUS / train.outer_radius)
    centre = complex((SIDE_WIDTH + 3) * scheme.text + _SCHEME_RADIUS + 2)
    scheme.end_view(centre)
    scheme.side_view(2 + 0j)
    scheme.name_end_view(centre)
    return canvas.finished()


def picture_figure(plans: Plans) -> Drawing:
    """Similar to the sheet's, so its lines are parallel to the plan's rays."""
    share = min(_PICTURE.width / span(plans.ends), _PICTURE.height / span(plans.heights))
    reduced = replace(plans, scale=plans.scale * share, mu_v=plans.mu_v / share)
    canvas = Canvas(Box(0, -_MARGIN, FIGURE_WIDTH - 2, _PICTURE.height + _MARGIN), FIGURE_SIZES)
    origin = complex(_MARGIN + _PICTURE.width / 2 + centred_zero(reduced.ends))
    detail = Detail.largest(reduced, _DETAIL_RADIUS, FIGURE_SIZES.normal)
    reduced.draw_picture(canvas, origin, names_poles=detail is None)
    if detail:
        detail.mark(canvas, origin)
        centre = complex(FIGURE_WIDTH - _MARGIN - _DETAIL_RADIUS, span(reduced.heights) / 2)
        detail.draw(canvas, centre)
        canvas.label(centre + 1j * _DETAIL_RADIUS, NAME, prefer=1j, leader=False)
    return canvas.finished()


def plan_figure(plans: Plans) -> Drawing:
    share = min(_PLAN.width / span(plans.segments), _PLAN.height / plans.pole_distance)
    reduced = replace(plans, mu_omega=plans.mu_omega / share)
    canvas = Canvas(Box(0, -_PLAN.height - _MARGIN, FIGURE_WIDTH - 2, _MARGIN), FIGURE_SIZES)
    reduced.draw_plan(canvas, complex(FIGURE_WIDTH / 2 + centred_zero(reduced.segments)))
    return canvas.finished()
