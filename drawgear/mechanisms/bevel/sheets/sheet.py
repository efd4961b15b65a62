"""The bevel sheet: its views and its table."""

from collections.abc import Sequence
from functools import partial

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet, Size
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.panels import Contents, Panel, compose_sheet, titled_panels
from drawgear.mechanisms.bevel.geometry.pair import BevelPair
from drawgear.mechanisms.bevel.sheets.cones import Attitude, cones_view
from drawgear.mechanisms.bevel.sheets.cutting import cutting_view
from drawgear.mechanisms.bevel.sheets.section import section_views
from drawgear.mechanisms.bevel.sheets.table import bevel_table
from drawgear.mechanisms.bevel.sheets.teeth import teeth_view
from drawgear.mechanisms.bevel.sheets.virtual import virtual_view
from drawgear.reading.schema.common import Variant


def bevel_panels(pair: BevelPair, words: Words, attitude: Attitude | None = None) -> dict[str, Panel]:
    views = (
        ("virtual", virtual_view, Size(44, 33), 2.0),
        ("teeth", teeth_view, Size(33, 27), 1.0),
        ("cones", partial(cones_view, attitude=attitude or Attitude()), Size(28, 28), 0.6),
        ("cutting", cutting_view, Size(54, 24), 1.2),
    )
    return titled_panels("bevel", pair, words, *views)


def bevel_sheet(pair: BevelPair, checks: Sequence[Check], variant: Variant, words: Words) -> Sheet:
    attitude = Attitude()
    contents = Contents(
        name=words("bevel.name"),
        main_title=words("bevel.view.section"),
        mains=partial(section_views, pair, words, attitude),
        panels=list(bevel_panels(pair, words, attitude).values()),
        table=bevel_table(pair, words),
        notes=failure_notes(checks, words),
    )
    return compose_sheet(variant, words, contents)
