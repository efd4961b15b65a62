"""The picker's picture of each kind, drawn from its starter."""

from collections.abc import Iterable
from pathlib import Path

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.export import svg
from drawgear.layout.shapes.drawing import Drawing, Grouped, Sheet, Text
from drawgear.layout.shapes.layers import FRAME
from drawgear.mechanisms.live import Picture, live_of
from drawgear.project.calculation import accept, calculate
from drawgear.project.rendering import Rendering
from drawgear.project.starters import starter
from drawgear.reading.reader import read_data
from drawgear.web.order import Order


def of_kind(order: Order) -> str:
    kind = order.option("kind")
    rendering = starter_rendering(kind)
    picture = live_of(kind).picture(rendering.calculation.parts[0], rendering.words)
    if picture is None:
        picture = _main_view(rendering.sheet(rendering.sheet_names[0]))
    layers = [layer.mapped(lambda item: [] if isinstance(item, Text) else [item]) for layer in picture.layers]
    return svg.document(stacked(layers), picture.view)


def starter_rendering(kind: str) -> Rendering:
    text = starter(kind, FALLBACK_LANGUAGE)
    return Rendering(calculate(accept(read_data(text.encode(), Path("starter.toml")))))


def stacked(layers: Iterable[Drawing]) -> str:
    return "".join(f"<g>{svg.elements(layer)}</g>" for layer in layers)


def _main_view(sheet: Sheet) -> Picture:
    """The main lines of the group in which they take the most room."""
    groups = [Drawing(member.items()) for member in sheet.drawing.by_group() if isinstance(member, Grouped)]
    views = [lines for lines in map(_main_lines, groups) if lines.items] or [_main_lines(sheet.drawing)]
    largest = max(views, key=lambda view: view.bounds().width * view.bounds().height)
    return Picture.fitted(largest)


def _main_lines(drawing: Drawing) -> Drawing:
    return Drawing(shape for shape in drawing.shapes() if shape.layer.is_main and shape.layer != FRAME)
