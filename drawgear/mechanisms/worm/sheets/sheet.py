"""The worm sheet: its views and its table."""

from collections.abc import Sequence
from dataclasses import replace

from drawgear.core.checks import Check
from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Sheet, Size
from drawgear.layout.sheet.blocks import failure_notes
from drawgear.layout.sheet.panels import Contents, Panel, compose_sheet, titled_panels
from drawgear.mechanisms.worm.geometry.curved import CurvedPair
from drawgear.mechanisms.worm.geometry.pair import WormPair
from drawgear.mechanisms.worm.sheets.diagrams import efficiency_view, thread_view, velocities_view
from drawgear.mechanisms.worm.sheets.flank import flank_view
from drawgear.mechanisms.worm.sheets.mesh import mesh_view
from drawgear.mechanisms.worm.sheets.sections import sections_view
from drawgear.mechanisms.worm.sheets.table import worm_table
from drawgear.reading.schema.common import Variant


def worm_panels(pair: WormPair, words: Words) -> dict[str, Panel]:
    rise = min(pair.z1 / pair.q, 1)
    views = (
        ("mesh", mesh_view, Size(46, 32), 2.0),
        ("efficiency", efficiency_view, Size(36, 29), 1.0),
        ("thread", thread_view, Size(35, 16 + 22 * rise), 0.5),
        ("velocities", velocities_view, Size(34, 12 + 20 * rise), 0.4),
    )
    panels = titled_panels("worm", pair, words, *views)
    if isinstance(pair, CurvedPair):
        flank = titled_panels("worm", pair, words, ("flank", flank_view, Size(44, 28), 1.2))
        # With five views the chart goes last, to the room under the table.
        chart = replace(panels.pop("efficiency"), weight=0.4)
        return {"mesh": panels.pop("mesh"), **flank, **panels, chart.name: chart}
    return panels


def worm_sheet(pair: WormPair, checks: Sequence[Check], variant: Variant, words: Words) -> Sheet:
    contents = Contents(
        name=words("worm.name"),
        main_title=words("worm.view.sections"),
        mains=lambda text: [sections_view(pair, words, text)],
        panels=list(worm_panels(pair, words).values()),
        table=worm_table(pair, words),
        notes=failure_notes(checks, words),
    )
    return compose_sheet(variant, words, contents)
