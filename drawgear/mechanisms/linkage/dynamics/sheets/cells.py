"""Sharing a sheet's room among its views."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate, pairwise

from drawgear.layout.annotation.canvas import Canvas
from drawgear.layout.charts.factors import stating_scale
from drawgear.layout.shapes.drawing import Box, Text
from drawgear.layout.sheet.page import Page

CAPTION = 1.9  # the room for a line that states a scale, in heights of the normal text
_FARTHEST = 5.0


def side_by_side(box: Box, weights: Sequence[float], gap: float) -> list[Box]:
    unit = (box.width + gap) / sum(weights)
    edges = accumulate((weight * unit for weight in weights), initial=box.left)
    return [box._replace(left=left, right=right - gap) for left, right in pairwise(edges)]


def stacked(box: Box, weights: Sequence[float], gap: float) -> list[Box]:
    """From the top down."""
    unit = (box.height + gap) / sum(weights)
    edges = accumulate((-weight * unit for weight in weights), initial=box.top)
    return [box._replace(top=top, bottom=bottom + gap) for top, bottom in pairwise(edges)]


def under_caption(page: Page, box: Box) -> Box:
    return box._replace(top=box.top - CAPTION * page.sizes.normal)


def caption(page: Page, box: Box, markup: str) -> Box:
    """Writes the line that states a view's scale, and returns the room under it."""
    text = Text(box.point(0.5, 1), markup, page.sizes.small, 0.5, 1)
    page.canvas.add(stating_scale(text))
    return under_caption(page, box)


@contextmanager
def view(page: Page, box: Box, name: str, scale: float | None = None) -> Iterator[Canvas]:
    """A canvas whose labels stay in the box."""
    canvas = Canvas(box, page.sizes)
    yield canvas
    with page.canvas.group(name, scale=scale):
        page.canvas.paste(canvas)


def centring(page: Page, room: Box, bounds: Box) -> complex:
    """The shift that puts a view in the middle of its room, but never far under its title."""
    below = min((room.height - bounds.height) / 2, _FARTHEST * page.sizes.normal)
    return room.point(0.5, 1) - 1j * below - bounds.point(0.5, 1)
