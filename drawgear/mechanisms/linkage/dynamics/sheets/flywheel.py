"""The flywheel's sheet.

On the left, the moments, works, ΔT and true speed against the crank's turn. In the middle, Wittenbauer's diagram,
projected from ΔT beside it and from the reduced inertia above it. On the right, the table and the flywheel.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.charts.factors import round_factor
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Sheet, Text
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.page import Page, largest_scale, scale_text
from drawgear.layout.sheet.table import ParameterTable, Row, table_drawing
from drawgear.mechanisms.linkage.dynamics.geometry.analysis import Analysis
from drawgear.mechanisms.linkage.dynamics.geometry.flywheel import Running
from drawgear.mechanisms.linkage.dynamics.sheets.cells import stacked, view
from drawgear.mechanisms.linkage.dynamics.sheets.chart_column import ChartColumn
from drawgear.mechanisms.linkage.dynamics.sheets.energy import energy_band
from drawgear.mechanisms.linkage.dynamics.sheets.names import figure
from drawgear.mechanisms.linkage.dynamics.sheets.running import Roles
from drawgear.mechanisms.linkage.dynamics.sheets.turn_chart import (
    LEFT,
    RIGHT,
)
from drawgear.mechanisms.linkage.dynamics.sheets.wheel import draw_wheel, wheel_size
from drawgear.reading.schema.common import Variant

# As shares of the room inside the frame.
_CHARTS_WIDTH = 0.51
_RIGHT_WIDTH = 0.23
_UPPER_BAND = 0.47
_TABLE_HEIGHT = 0.36


def flywheel_sheet(analysis: Analysis, running: Running, variant: Variant, words: Words) -> Sheet:
    page = Page(variant, words, words("flywheel_sheet.title"))
    wheel = analysis.wheel
    page.add_notes([words("flywheel_sheet.hub"), *failure_notes(wheel.checks, words)] if wheel else [])
    text = page.sizes.small
    room = page.inner.grown(-page.gap)
    right = page.inner.right - min(page.column.width, _RIGHT_WIDTH * page.inner.width)
    period = float(np.degrees(running.turn[-1]))
    mu_phi = round_factor(period / (_CHARTS_WIDTH * room.width - (LEFT + RIGHT) * text))
    border = room.left + period / mu_phi + (LEFT + RIGHT) * text
    charts = ChartColumn(page, running, room.left + LEFT * text, mu_phi)
    upper, lower = stacked(room, (_UPPER_BAND, 1 - _UPPER_BAND), page.gap / 2)

    roles = Roles(running, words)
    constant = abs(running.constant_moment)
    first, second = stacked(upper._replace(right=border), (1, 1), page.gap / 2)
    moments = {roles.varying: roles.moments, roles.constant: np.full_like(running.turn, constant)}
    works = {roles.varying: roles.works, roles.constant: constant * running.turn}
    facts: dict[str, Any] = {"mu_phi": mu_phi}
    facts["mu_m"] = charts.pair(first, words("flywheel_sheet.moments"), "M", words("unit.newton_metre"), moments)
    facts["mu_work"] = charts.pair(second, words("flywheel_sheet.works"), "A", words("dynamics.unit.joule"), works)
    middle = lower._replace(left=border, right=right - page.gap / 2)
    if middle.right > page.column.left:  # on small paper the title block is wider than the right column
        middle = middle._replace(bottom=page.column.bottom)
    facts |= energy_band(charts, lower._replace(right=border), middle, upper._replace(left=border, right=middle.right))

    table = table_drawing(_table(analysis, running, words), page.inner.right - right, text, _TABLE_HEIGHT * room.height)
    taken = page.canvas.place(table, page.inner.point(1, 1), 1, 1)
    scale = _wheel(page, Box(right, page.column.bottom, room.right, taken.bottom - page.gap), analysis)
    return page.finish(scale, facts)


def _table(analysis: Analysis, running: Running, words: Words) -> ParameterTable:
    roles = Roles(running, words)
    inertia = words("dynamics.unit.inertia")

    def row(name: str, symbol: str, value: float, unit: str = "") -> Row:
        return Row(f"{name}, {unit}" if unit else name, symbol, (figure(words, value),))

    moment = words("flywheel_sheet.resisting" if roles.is_engine else "flywheel_sheet.driving")
    rows = [
        row(words("flywheel_sheet.delta"), "δ", running.delta),
        row(moment, f"M_[{roles.constant}]", abs(running.constant_moment), words("unit.newton_metre")),
        row(words("flywheel_sheet.needed"), "J_[I]", running.j_needed, inertia),
        row(words("flywheel_sheet.mertsalov"), "J′_[I]", running.j_needed_mertsalov, inertia),
        row(words("flywheel_sheet.present"), "J_[0]", running.j_present, inertia),
        row(words("flywheel_sheet.own"), roles.flywheel_name, running.j_flywheel, inertia),
    ]
    if wheel := analysis.wheel:
        if wheel.speed != analysis.design.speed:
            rows.append(row(words("flywheel_sheet.shaft"), "n", wheel.speed, words("unit.rpm")))
        rows += [
            Row(words("flywheel_sheet.material"), "–", (words(f"dynamics.material.{wheel.material}"),)),
            row(words(f"flywheel_sheet.mass.{wheel.shape}"), "m", wheel.mass, words("unit.kg")),
            Row(
                f"{words('flywheel_sheet.rim_speed')}, {words('unit.m_per_s')}", "v", (words.short(wheel.rim_speed, 1),)
            ),
        ]
    else:
        rows.append(row(words("flywheel_sheet.true_delta"), "δ′", running.true_delta))
    head = Row(words("flywheel_sheet.quantity"), words("flywheel_sheet.symbol"), (words("flywheel_sheet.value"),))
    return ParameterTable(head, tuple(rows))


def _wheel(page: Page, box: Box, analysis: Analysis) -> float:
    """Returns its scale."""
    words = page.words
    text = page.sizes.normal
    wheel = analysis.wheel
    if wheel is None:
        for row, line in enumerate(lettering.wrap(words("flywheel_sheet.not_needed"), text, box.width - 2 * text)):
            page.canvas.add(Text(box.point(0.5, 1) - 1j * text * (3 + 1.8 * row), line, text, 0.5))
        return 1.0
    size = box._replace(top=box.top - 2.2 * text).size
    scale = largest_scale(lambda scale: scale <= 1 and wheel_size(wheel, scale, text).fits_in(size))
    room = page.heading(box, words("flywheel_sheet.wheel", scale=scale_text(scale, words)))
    height = wheel_size(wheel, scale, text).height
    centre = complex(room.centre.real, max(room.centre.imag + text, room.top - height / 2 - 4 * text))
    with view(page, room, "flywheel", scale) as canvas:
        draw_wheel(canvas, wheel, centre, scale, words)
    return scale
