"""The mesh sheet put together: the view at its scale, the blocks around it, and its notes."""

from dataclasses import replace
from typing import Any

import numpy as np

from drawgear.core.wording import Words
from drawgear.geometry.gear import INTERNAL, STRAIGHT
from drawgear.layout.shapes.clip import inside_box
from drawgear.layout.shapes.drawing import Sheet
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page
from drawgear.mechanisms.cylindrical.geometry.design import Design
from drawgear.mechanisms.cylindrical.sheets.mesh import names, view
from drawgear.mechanisms.cylindrical.sheets.mesh.charts import SLIDING_LIMIT
from drawgear.mechanisms.cylindrical.sheets.mesh.detail import draw_detail
from drawgear.mechanisms.cylindrical.sheets.mesh.flank_diagrams import FlankDiagrams
from drawgear.mechanisms.cylindrical.sheets.mesh.notation import Notation
from drawgear.mechanisms.cylindrical.sheets.mesh.pair_measures import PairMeasures
from drawgear.mechanisms.cylindrical.sheets.mesh.placement import Placement, choose_placement
from drawgear.mechanisms.cylindrical.sheets.mesh.side_blocks import add_charts, add_column
from drawgear.reading.schema.common import Variant

_COLUMN = 52  # in heights of small text
_ALWAYS_NAMED = ("P", "B_[1]", "B_[2]")  # a detail takes over the other names around the pole


def mesh_sheet(variant: Variant, design: Design, words: Words) -> Sheet:
    mesh = design.mesh
    titles = {INTERNAL: words("mesh_sheet.title_internal"), STRAIGHT: words("mesh_sheet.title_rack")}
    page = Page(variant, words, titles.get(mesh.pair.sign) or words("mesh_sheet.title"))
    _narrow_column(page)
    placement = choose_placement(page, mesh, variant.sheet.scale == "auto")
    scene = placement.scene
    diagrams = FlankDiagrams.of(scene)

    detail_scale = _draw_view(page, placement, diagrams)
    add_charts(page, mesh, placement.room, diagrams.traced()[1])
    left_out = add_column(page, design, placement.room, _notes(design, words, placement, diagrams))

    facts: dict[str, Any] = {}
    for member in scene.members:
        centre = member.centre
        facts[f"o{member.number}"] = None if centre is None else [centre.real, centre.imag]
    facts["detail_scale"] = detail_scale
    if left_out:
        facts["left_out"] = left_out
    return page.finish(scene.scale, facts)


def _narrow_column(page: Page) -> None:
    """Small lettering needs less than the title block's width, and the view can use the rest above the block."""
    left = page.column.right - _COLUMN * page.sizes.small
    if left > page.column.left + 2 * page.gap and page.title_block.height < page.field.height / 4:
        page.column = page.column._replace(left=left)
        page.field = page.field._replace(right=left - page.gap)


def _draw_view(page: Page, placement: Placement, diagrams: FlankDiagrams) -> float | None:
    """The names around the pole come late, so that they keep clear of all lines. Returns the detail's scale."""
    canvas = page.canvas
    canvas.sizes = replace(page.sizes, normal=placement.size)
    scene = placement.scene
    room = placement.room
    sizes = page.sizes
    measures = PairMeasures(canvas, placement, Notation(scene.mesh, page.words))
    inner = names.contact_points(scene)
    main = names.main_points(placement)
    on_base_circles = names.base_points(placement)
    traced = [point for point in diagrams.points() if room.holds(point.at)]
    dots = np.array([point.at for point in (*inner, *main, *on_base_circles, *traced)])

    for block in (page.column.grown(page.gap / 2), *room.blocks):
        canvas.reserve(block)
    with canvas.group("mesh", scale=scene.scale) as group:
        canvas.paste(view.main_view(placement))
        canvas.paste(inside_box(diagrams.drawing(sizes.small), room.box))
        canvas.occupancy.add(view.marks_as_obstacles(canvas))
        for dot in dots:
            canvas.dot(dot)
        measures.begin()
        names.write_names(canvas, on_base_circles, placement.size, dots, off_outlines=True)
        names.write_names(canvas, main, sizes.normal, dots, off_outlines=True)
        for member in scene.members:
            names.number_points(canvas, member)
        measures.finish()
    detail_scale = draw_detail(page, placement)
    if detail_scale:
        inner = [point for point in inner if point.markup in _ALWAYS_NAMED]
    with canvas.group(group):
        names.write_names(canvas, inner, placement.size, dots)
        names.write_names(canvas, traced, sizes.small, dots)
        diagrams.label(canvas, page.words, sizes.small)
        names.write_directions(canvas, placement, page.words)
    return detail_scale


def _notes(design: Design, words: Words, placement: Placement, diagrams: FlankDiagrams) -> list[str]:
    mesh = design.mesh
    pair = mesh.pair
    notation = Notation(mesh, words)
    factor = words.short(diagrams.factor, 8)
    convention = "kinematic" if pair.sign == STRAIGHT else pair.sliding
    notes = [
        words("mesh_sheet.folded", factor=factor) if diagrams.folded else words("mesh_sheet.circular", factor=factor),
        words("mesh_sheet.convention", convention=words(f"sliding.{convention}")),
        words("mesh_sheet.marks"),
    ]
    if pair.beta:
        notes.append(words("mesh_sheet.transverse"))
    for fan in placement.fans:
        for ray in fan.rays:
            if not placement.shows_radius(fan.member, ray):
                radius = notation.length(f"r_[b{fan.member.number}]", ray.radius).replace(" ", "\u00a0")
                notes.append(words("mesh_sheet.far_base_circle", radius=radius))
    if not mesh.pole_is_active:
        notes.append(words("mesh_sheet.off_pole"))
    if mesh.cut_short:
        notes.append(words("mesh_sheet.cut_short"))
    if any(flank.pointed for flank in mesh.flanks):
        notes.append(words("mesh_sheet.pointed"))
    if min(mesh.root_sliding) < -SLIDING_LIMIT:
        notes.append(words("mesh_sheet.clipped", limit=words.short(-SLIDING_LIMIT)))
    return notes + failure_notes(design.checks, words)
