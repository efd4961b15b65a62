"""A sheet made of separate views: a main one at the sheet's scale, and panels that share the room it leaves."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import combinations, product
from typing import Any, NamedTuple, TypeAlias

from drawgear.core.errors import refusal
from drawgear.core.messages import Listed, message
from drawgear.core.wording import Words, uncapitalised
from drawgear.layout.annotation.canvas import FIGURE_SIZES, Canvas, TextSizes
from drawgear.layout.shapes import lettering
from drawgear.layout.shapes.drawing import Box, Drawing, Sheet, Size, Text
from drawgear.layout.sheet.page import SCALES, Page, scale_text
from drawgear.layout.sheet.table import ParameterTable
from drawgear.reading.schema.common import Variant

_MAIN_WEIGHT, _WASTE_WEIGHT = 4.5, 1.5  # against the weights of the panels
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
    least: complex
    weight: float = 1.0

    def figure(self, width: float, height: float) -> Drawing:
        """For the note."""
        return self.draw(Canvas(Box(0, 0, width, height), FIGURE_SIZES)).drawing


def titled_panels(
    kind: str, pair: Any, words: Words, *views: tuple[str, Callable[[Any, Words, Canvas], View], complex, float]
) -> dict[str, Panel]:
    """From each view's name, function, least size and weight. Its title is the entry `<kind>.view.<name>`."""
    return {
        name: Panel(
            name,
            words(f"{kind}.view.{name}"),
            partial(view, pair, words),
            complex(*least) if isinstance(least, Size) else least,
            weight,
        )
        for name, view, least, weight in views
    }


@dataclass(frozen=True)
class MainView:
    """One way to draw the main view. `size` is the width and height that it takes at a scale, dimensions included."""

    size: Callable[[float], complex]
    draw: Callable[[Canvas, float], Drawing]


class _Plan(NamedTuple):
    score: float
    boxes: tuple[tuple[Panel, Box], ...] = ()


Group: TypeAlias = tuple[Panel, ...]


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
        page, notes = Page(variant, words, contents.name), list(contents.notes)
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

    def as_complex(size: Any, scale: float) -> complex:
        return complex(*size(scale)) if isinstance(size(scale), Size) else size(scale)

    mains = [MainView(partial(as_complex, main.size), main.draw) for main in mains]
    head = 1j * max(page.corner.height + 2 - page.gap, _title_height(1, page.sizes.normal))

    def fits(main: MainView, scale: float) -> bool:
        size = main.size(scale) + head
        return size.real <= page.field.width and size.imag <= page.field.height

    def legible(main: MainView, scale: float) -> bool:
        return abs(main.size(scale) - main.size(SCALES[-1] / 1000)) >= _LEGIBLE * page.sizes.normal

    largest = page.main_scale(lambda scale: any(fits(main, scale) for main in mains))
    smaller = [scale for scale in SCALES if scale < largest][:2] if auto else []
    options = [(main, largest) for main in mains if fits(main, largest)]
    if not options:
        raise refusal("gear.m", "layout.too_large", format=page.format, scale=scale_text(largest))
    options += [(main, scale) for main in mains for scale in smaller if fits(main, scale) and legible(main, scale)]
    trials = (
        (plan.score + _MAIN_WEIGHT * math.log(scale), main, scale, box, plan)
        for main, scale in options
        for box, plan in _plans(page, main.size(scale) + head, tuple(panels))
    )
    _, main, scale, box, plan = max(trials, key=lambda trial: trial[0])

    canvas = Canvas(box._replace(top=box.top - head.imag), page.sizes)
    _paste(page, box, [title], main.draw(canvas, scale))
    return scale, {panel.name: view.scale for panel, room in plan.boxes if (view := _draw_panel(page, panel, room))}


def _plans(page: Page, size: complex, panels: Group) -> Iterator[tuple[Box, _Plan]]:
    """The main view's box, top left, with each way to deal the panels out below it, beside it and under the table."""
    field, gap, text = page.field, page.gap, page.sizes.small
    right, bottom = field.left + size.real + gap, field.top - size.imag - gap
    column = page.column.grown(-gap)._replace(left=page.column.left)

    @cache
    def fill(room: Box, group: Group) -> _Plan:
        if len(group) < 2:
            return _Plan(_worth(group[0], room, text), ((group[0], room),)) if group else _Plan(0.0)
        halves = ((fill(one, first), fill(other, rest)) for one, first, other, rest in _splits(room, group, gap))
        return max((_Plan(a.score + b.score, a.boxes + b.boxes) for a, b in halves), key=lambda plan: plan.score)

    for places in product(range(4), repeat=len(panels)):  # the fourth place is off the sheet
        below, beside, under = (tuple(p for p, at in zip(panels, places, strict=True) if at == k) for k in range(3))
        box = Box(field.left, bottom if below else field.bottom, right if beside else field.right, field.top)
        for wide in (False, True) if below and beside else (False,):
            plans = (
                fill(Box(field.left, field.bottom, field.right if wide else box.right, bottom - gap), below),
                fill(Box(right + gap, bottom if wide else field.bottom, field.right, field.top), beside),
                fill(column, under),
            )
            waste = 0 if under else max(column.height, 0) / field.height
            score = sum(plan.score for plan in plans) - _WASTE_WEIGHT * waste
            yield box, _Plan(score, sum((plan.boxes for plan in plans), ()))


def _splits(room: Box, group: Group, gap: float) -> Iterator[tuple[Box, Group, Box, Group]]:
    """Each way to part the panels in two, side by side or one above the other, with room in step with their needs."""
    for count in range(1, len(group)):
        for rest in combinations(group[1:], count):
            first = tuple(panel for panel in group if panel not in rest)
            one, other = (sum(panel.least * panel.weight**0.5 for panel in part) for part in (first, rest))
            x = room.left + room.width * one.real / (one + other).real
            y = room.top - room.height * one.imag / (one + other).imag
            yield room._replace(right=x - gap / 2), first, room._replace(left=x + gap / 2), rest
            yield room._replace(bottom=y + gap / 2), first, room._replace(top=y - gap / 2), rest


def _title_height(rows: int, size: float) -> float:
    return (1.7 * rows + 1.3) * size


def _roominess(panel: Panel, room: Box, text: float) -> float:
    return min(room.width / panel.least.real, (room.height - 4 * text) / panel.least.imag) / text


def _worth(panel: Panel, room: Box, text: float) -> float:
    roominess = _roominess(panel, room, text)
    return 0.8 + panel.weight * (3 + math.log(min(roominess, 2.5))) if roominess >= 1 else -math.inf


def _draw_panel(page: Page, panel: Panel, room: Box) -> View | None:
    """None if the view overflows its room even at the smallest scale."""
    sizes = page.sizes
    if _roominess(panel, room, sizes.normal) < 1:
        sizes = TextSizes(sizes.small, sizes.small, sizes.normal)
    rows = len(lettering.wrap(f"{panel.title} (000:1)", page.sizes.normal, room.width))
    view = panel.draw(Canvas(room._replace(top=room.top - _title_height(rows, page.sizes.normal)), sizes))
    bounds = view.drawing.bounds()
    if bounds.width > room.width + page.gap or bounds.height > room.height:
        return None
    title = panel.title + (f" ({scale_text(view.scale, page.words)})" if view.scale else "")
    _paste(page, room, lettering.wrap(title, page.sizes.normal, room.width), view.drawing)
    return view


def _paste(page: Page, room: Box, title: Sequence[str], drawing: Drawing) -> None:
    """Centres a view in its room, with the title just above it and clear of the designation box."""
    size, bounds = page.sizes.normal, drawing.bounds()
    head = _title_height(len(title), size)
    top = room.top - head - max(room.height - head - bounds.height, 0) / 2
    if room.overlaps(page.corner):
        top = min(top, page.corner.bottom - 2)
    page.canvas.paste(drawing, complex(room.centre.real, top) - bounds.point(0.5, 1))
    for row, line in enumerate(title):
        text = Text(complex(room.centre.real, top + head - (0.3 + 1.7 * row) * size), line, size, 0.5, 1)
        if Box.around(text.trace(2)).overlaps(page.corner):
            text = text.moved(page.corner.right + 3 - text.origin.real)
        page.canvas.add(text)
