"""A sheet made of separate views: a main one at the sheet's scale, and panels that share the room it leaves."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from drawgear.core.errors import refusal
from drawgear.core.messages import Listed, message
from drawgear.core.wording import Words, uncapitalised
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas, TextSizes
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Drawing, Sheet, Size, Text
from drawgear.layout.sheet.page import SCALES, Page, scale_text
from drawgear.layout.sheet.placing import Space, place_panels
from drawgear.layout.sheet.table import ParameterTable
from drawgear.layout.sheet.tiling import Need
from drawgear.reading.schema.common import Variant

_MAIN_WEIGHT = 4.5  # against the weights of the panels
_TITLE_ROOM = 4  # in heights of a panel's text
_SMALLER_SCALES = 2  # how many standard steps the main view may give up
_LEGIBLE = 40  # in heights of its text: a main view whose parts would be smaller does not give way to panels


class View(NamedTuple):
    drawing: Drawing
    scale: float | None = None  # None for a chart


@dataclass(frozen=True)
class Panel:
    """`draw` fills an empty canvas. `least` is the width and height it needs, in heights of its text."""

    name: str
    title: str
    draw: Callable[[Canvas], View]
    least: Size
    weight: float = 1.0

    def need(self, text: float) -> Need:
        return Need(self.least.scaled(text), _TITLE_ROOM * text, self.weight)

    def figure(self, width: float, height: float) -> Drawing:
        """For the note."""
        return self.draw(Canvas(Box(0, 0, width, height), FIGURE_SIZES)).drawing


def titled_panels(
    kind: str, pair: Any, words: Words, *views: tuple[str, Callable[[Any, Words, Canvas], View], Size, float]
) -> dict[str, Panel]:
    """From each view's name, function, least size and weight. Its title is the entry `<kind>.view.<name>`."""
    return {
        name: Panel(
            name,
            words(f"{kind}.view.{name}"),
            partial(view, pair, words),
            least,
            weight,
        )
        for name, view, least, weight in views
    }


@dataclass(frozen=True)
class MainView:
    """One way to draw the main view. `size` is the width and height that it takes at a scale, dimensions included."""

    size: Callable[[float], Size]
    draw: Callable[[Canvas, float], Drawing]


class _Drawn(NamedTuple):
    name: str
    room: Box
    title: list[str]  # its lines
    view: View


@dataclass(frozen=True)
class Contents:
    """What a sheet holds. The main view may be drawn in several ways, of which one is chosen."""

    name: str
    main_title: str
    mains: Callable[[float], Sequence[MainView]]  # for a height of text
    panels: Sequence[Panel]
    table: ParameterTable
    notes: Sequence[str]


def compose_sheet(variant: Variant, words: Words, contents: Contents) -> Sheet:
    """`facts["views"]` holds the scale of each panel that found room; a note on the sheet names the others."""
    panels = list(contents.panels)
    while True:  # that note takes room too, so the sheet is laid out afresh when it changes
        page = Page(variant, words, contents.name)
        notes = list(contents.notes)
        if dropped := [panel for panel in contents.panels if panel not in panels]:
            titles = ", ".join(uncapitalised(panel.title) for panel in dropped)
            notes.append(words("sheet.left_out", format=page.format, blocks=titles))
            names = Listed(tuple(panel.name for panel in dropped), ",")
            page.remarks.append(message("layout.views_left_out", format=page.format, views=names))
        page.add_notes(notes)
        page.add_table(contents.table)
        mains = contents.mains(page.sizes.normal)
        scale, views = _arrange(page, contents.main_title, mains, panels, variant.sheet.scale == "auto")
        if len(views) == len(panels):
            return page.finish(scale, {"views": {panel.name: views[panel.name] for panel in panels}})
        panels = [panel for panel in panels if panel.name in views]


def _arrange(
    page: Page, title: str, mains: Sequence[MainView], panels: Sequence[Panel], auto: bool
) -> tuple[float, dict[str, float | None]]:
    """Draws the best arrangement; returns the main scale and those of the panels."""

    head = max(page.corner.height + 2 - page.gap, _title_height(1, page.sizes.normal))
    column = page.column.grown(-page.gap)._replace(left=page.column.left)
    needs = [panel.need(page.sizes.small) for panel in panels]
    trials = [
        (place_panels(Space(page.field, column, page.gap, _headed(main, scale, head)), needs), main, scale)
        for main, scale in _main_options(page, mains, head, auto)
    ]
    plan, main, scale = max(trials, key=lambda trial: trial[0].score + _MAIN_WEIGHT * math.log(trial[2]))

    canvas = Canvas(plan.main._replace(top=plan.main.top - head), page.sizes)
    _paste_row(page, [_Drawn("main view", plan.main, [title], View(main.draw(canvas, scale)))])
    rows: dict[tuple[float, float], list[_Drawn]] = {}
    for number, room in plan.boxes.items():
        if drawn := _draw_panel(page, panels[number], room):
            rows.setdefault((room.bottom, room.top), []).append(drawn)
    for row in rows.values():
        _paste_row(page, row)
    return scale, {drawn.name: drawn.view.scale for row in rows.values() for drawn in row}


def _main_options(page: Page, mains: Sequence[MainView], head: float, auto: bool) -> list[tuple[MainView, float]]:
    """The ways to draw the main view at the largest scale, and at the next ones down while it stays legible."""

    def fits(main: MainView, scale: float) -> bool:
        return _headed(main, scale, head).fits_in(page.field.size)

    def legible(main: MainView, scale: float) -> bool:
        whole = main.size(scale)
        dimensions = main.size(SCALES[-1] / 1000)  # all that is left when the parts vanish
        parts = Size(whole.width - dimensions.width, whole.height - dimensions.height)
        return parts.diagonal >= _LEGIBLE * page.sizes.normal

    largest = page.main_scale(lambda scale: any(fits(main, scale) for main in mains))
    options = [(main, largest) for main in mains if fits(main, largest)]
    if not options:
        raise refusal("sheet.format", "layout.too_large", format=page.format, scale=scale_text(largest))
    if auto:
        smaller = [scale for scale in SCALES if scale < largest][:_SMALLER_SCALES]
        options += [(main, scale) for main in mains for scale in smaller if fits(main, scale) and legible(main, scale)]
    return options


def _headed(main: MainView, scale: float, head: float) -> Size:
    size = main.size(scale)
    return Size(size.width, size.height + head)


def _title_height(rows: int, size: float) -> float:
    return (1.7 * rows + 1.3) * size


def _draw_panel(page: Page, panel: Panel, room: Box) -> _Drawn | None:
    """None if the view overflows its room even at the smallest scale."""
    sizes = page.sizes
    if panel.need(sizes.normal).roominess(room) < 1:
        sizes = TextSizes(sizes.small, sizes.small, sizes.normal)
    rows = len(lettering.wrap(f"{panel.title} (000:1)", page.sizes.normal, room.width))
    view = panel.draw(Canvas(room._replace(top=room.top - _title_height(rows, page.sizes.normal)), sizes))
    if not view.drawing.bounds().size.fits_in(Size(room.width + page.gap, room.height)):
        return None
    title = panel.title
    if view.scale:
        title += f" ({scale_text(view.scale, page.words)})"
    return _Drawn(panel.name, room, lettering.wrap(title, page.sizes.normal, room.width), view)


def _paste_row(page: Page, row: Sequence[_Drawn]) -> None:
    """Views whose rooms stand level have their titles on one line; the tallest is centred in its room."""
    heights = [_title_height(len(one.title), page.sizes.normal) + one.view.drawing.bounds().height for one in row]
    room = row[0].room
    top = room.top - max(room.height - max(heights), 0) / 2
    for drawn in row:
        with page.canvas.group(drawn.name, drawn.view.scale):
            _paste(page, drawn, top)


def _paste(page: Page, drawn: _Drawn, title_top: float) -> None:
    """The title with the view under it, both clear of the designation box."""
    size = page.sizes.normal
    middle = drawn.room.centre.real
    head = _title_height(len(drawn.title), size)
    top = title_top - head
    if drawn.room.overlaps(page.corner):
        top = min(top, page.corner.bottom - 2)
    drawing = drawn.view.drawing
    page.canvas.paste(drawing, complex(middle, top) - drawing.bounds().point(0.5, 1))
    for row, line in enumerate(drawn.title):
        text = Text(complex(middle, top + head - (0.3 + 1.7 * row) * size), line, size, 0.5, 1)
        if Box.around(text.trace(2)).overlaps(page.corner):
            text = text.moved(page.corner.right + 3 - text.origin.real)
        page.canvas.add(text)
