"""The sheet of a hypoid pair: its views and its table."""

from collections.abc import Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet, Size
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.panels import Contents, Panel, compose_sheet
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.gears.axoids_view import axoids_panel
from drawgear.mechanisms.gears.skew_chapters import axoid_rows, hand_row, speed_rows
from drawgear.mechanisms.gears.skew_views import velocities_panel
from drawgear.mechanisms.gears.spatial_table import head, row
from drawgear.mechanisms.hypoid.geometry.pair import HypoidPair
from drawgear.mechanisms.hypoid.sheets.pitch_plane import pitch_plane_view
from drawgear.mechanisms.hypoid.sheets.views import cone_views, handedness
from drawgear.reading.schema.common import Variant


def hypoid_panels(pair: HypoidPair, words: Words) -> dict[str, Panel]:
    panels = (
        Panel("plane", words("hypoid.view.plane"), partial(pitch_plane_view, pair, words), Size(50, 40), 2.4),
        axoids_panel(pair.axoids, words, handedness(pair)),
        velocities_panel(pair.sliding, words, ("β_[1]", "β_[2]")),
    )
    return {panel.name: panel for panel in panels}


def hypoid_sheet(pair: HypoidPair, checks: Sequence[Check], variant: Variant, words: Words) -> Sheet:
    contents = Contents(
        name=words("hypoid.name"),
        main_title=words("hypoid.view.cones"),
        mains=partial(cone_views, pair, words),
        panels=list(hypoid_panels(pair, words).values()),
        table=hypoid_table(pair, words),
        notes=failure_notes(checks, words),
    )
    return compose_sheet(variant, words, contents)


def hypoid_table(pair: HypoidPair, words: Words) -> ParameterTable:
    def own(name: str, symbol: str, *values: float, unit: str = "mm") -> Row:
        return row(words, f"hypoid.term.{name}", symbol, *values, unit=unit)

    cones = pair.cones
    hand = handedness(pair)
    rows = (
        Row(words("spatial.main_data")),
        row(words, "skew.term.z", "z", *(cone.z for cone in cones)),
        row(words, "skew.term.sigma", "Σ", pair.sigma, unit="deg"),
        own("offset", "E", pair.offset),
        own("d", "d", *(2 * cone.r for cone in cones)),
        own("beta", "β", *(abs(cone.beta) for cone in cones), unit="deg"),
        hand_row(words, hand * pair.pinion.beta, -hand * pair.wheel.beta),
        own("delta", "δ", *(cone.delta for cone in cones), unit="deg"),
        own("b", "b", *pair.faces),
        Row(words("spatial.reference_data")),
        own("m_n", "m_[n]", pair.m_n),
        own("between", "ε", pair.between, unit="deg"),
        own("distance", "R", *(cone.distance for cone in cones)),
        own("apex", "e", *pair.apex_beyond),
        *axoid_rows(words, pair.axoids),
        *speed_rows(words, pair.sliding),
    )
    return ParameterTable(head(words, words("member.pinion")), rows)
