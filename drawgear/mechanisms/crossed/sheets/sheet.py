"""The sheet of a crossed pair: its views and its table."""

from collections.abc import Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet, Size
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.panels import Contents, Panel, compose_sheet
from drawgear.layout.sheet.table import ParameterTable, Row
from drawgear.mechanisms.crossed.geometry.pair import CrossedPair
from drawgear.mechanisms.crossed.sheets.mesh import mesh_view
from drawgear.mechanisms.crossed.sheets.views import pair_views
from drawgear.mechanisms.gears.axoids_view import axoids_panel
from drawgear.mechanisms.gears.skew_chapters import axoid_rows, hand_row, speed_rows
from drawgear.mechanisms.gears.skew_views import velocities_panel
from drawgear.mechanisms.gears.spatial_table import head, rack_rows, row
from drawgear.reading.schema.common import Variant


def crossed_panels(pair: CrossedPair, words: Words) -> dict[str, Panel]:
    panels = (
        Panel("mesh", words("crossed.view.mesh"), partial(mesh_view, pair, words), Size(46, 26), 2.0),
        axoids_panel(pair.axoids, words),
        velocities_panel(pair.sliding, words, ("β_[w1]", "β_[w2]")),
    )
    return {panel.name: panel for panel in panels}


def crossed_sheet(pair: CrossedPair, checks: Sequence[Check], variant: Variant, words: Words) -> Sheet:
    contents = Contents(
        name=words("crossed.name"),
        main_title=words("crossed.view.pair"),
        mains=partial(pair_views, pair, words),
        panels=list(crossed_panels(pair, words).values()),
        table=crossed_table(pair, words),
        notes=failure_notes(checks, words),
    )
    return compose_sheet(variant, words, contents)


def crossed_table(pair: CrossedPair, words: Words) -> ParameterTable:
    def own(name: str, symbol: str, *values: float | str | None, unit: str = "") -> Row:
        return row(words, f"crossed.term.{name}", symbol, *values, unit=unit)

    gears = pair.setting.gears
    rows = (
        Row(words("spatial.main_data")),
        own("m", "m", pair.m, unit="mm"),
        row(words, "skew.term.z", "z", *(gear.z for gear in gears)),
        own("beta", "β", *(abs(gear.beta) for gear in gears), unit="deg"),
        hand_row(words, *(gear.beta for gear in gears)),
        *rack_rows(words, pair.rack),
        own("x", "x", *(gear.x for gear in gears)),
        own("b", "b", pair.b, unit="mm"),
        Row(words("spatial.reference_data")),
        row(words, "skew.term.sigma", "Σ", pair.sigma, unit="deg"),
        own("aw", "a_[w]", pair.aw, unit="mm"),
        own("alpha_wn", "α_[wn]", pair.setting.alpha_wn, unit="deg"),
        own("beta_w", "β_[w]", *(abs(member.beta_w) for member in pair.members), unit="deg"),
        own("d", "d", *(2 * gear.r for gear in gears), unit="mm"),
        own("db", "d_[b]", *(2 * gear.rb for gear in gears), unit="mm"),
        own("dw", "d_[w]", *(2 * member.rw for member in pair.members), unit="mm"),
        own("da", "d_[a]", *(2 * gear.ra for gear in gears), unit="mm"),
        own("df", "d_[f]", *(2 * gear.rf for gear in gears), unit="mm"),
        row(words, "spatial.sa", "s_[a]^[*]", *(gear.sa_star for gear in gears)),
        own("eps", "ε", pair.eps_usable),
        *axoid_rows(words, pair.axoids),
        *speed_rows(words, pair.sliding),
        own("phi", "φ", pair.phi, unit="deg"),
        own("eta", "η_[12]", pair.efficiency),
        own("eta_back", "η_[21]", pair.back_efficiency),
    )
    return ParameterTable(head(words, words("member.pinion")), rows)
