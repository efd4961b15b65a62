"""What a teacher would mark on a page, found with shapely rather than with the layout's own raster."""

from pathlib import Path

import numpy as np
import shapely

from drawgear.layout.shapes.drawing import Segments, Sheet, Solid, Text
from tests.support.variants import rendering_of


def sheets_of(text, folder=Path()):
    """The sheets of a variant file with that text, by stem."""
    return rendering_of(text, folder).sheets()


def _xy(points):
    return np.stack([np.real(points), np.imag(points)], axis=-1)


def _ink(shape):
    if isinstance(shape, Segments):
        return shapely.MultiLineString(list(_xy(np.stack([shape.starts, shape.ends], axis=1))))
    points = _xy(shape.trace())
    return shapely.Polygon(points) if isinstance(shape, Solid) else shapely.LineString(points)


def faults(page):
    """Text on text, a main line or an arrowhead through text, and on a Sheet anything across the frame or a table."""
    shapes = list((page.drawing if isinstance(page, Sheet) else page).shapes())
    texts = [shape for shape in shapes if isinstance(shape, Text) and shape.width > 0]
    lines = [shape for shape in shapes if not isinstance(shape, Text) and len(shape.trace()) > 1]
    boxes = [shapely.Polygon(_xy(text.trace(-0.1))) for text in texts]
    inks = [_ink(line) for line in lines]
    found = []
    if texts:
        tree = shapely.STRtree(boxes)
        pairs = tree.query(boxes, "intersects").T
        found += [f"{_name(texts[a])} lies on {_name(texts[b])}" for a, b in pairs if a < b]
        for line, text in tree.query(inks, "intersects").T if inks else ():
            shape = lines[line]
            if shape.layer.is_main or shape.layer.name == "TABLE" or isinstance(shape, Solid):
                found.append(f"{type(shape).__name__} on {shape.layer.name} runs through {_name(texts[text])}")
    if isinstance(page, Sheet):
        found += _frame_faults(page, texts, lines, inks)
    return found


def _frame_faults(sheet, texts, lines, inks):
    width, height = sheet.size
    inner = shapely.box(19.9, 4.9, width - 4.9, height - 4.9)
    framed = [line.layer.name in ("FRAME", "TABLE") for line in lines]
    rules = shapely.union_all([ink for ink, line in zip(inks, lines, strict=True) if line.layer.name == "FRAME"])
    shapely.prepare(rules)
    for line, ink, is_frame in zip(lines, inks, framed, strict=True):
        if not is_frame and (not inner.covers(ink) or rules.intersects(ink)):
            at = ink.centroid
            yield f"{type(line).__name__} on {line.layer.name} near ({at.x:.0f}, {at.y:.0f}) crosses a frame"
    yield from (f"{_name(t)} is outside the frame" for t in texts if not inner.covers(shapely.Polygon(_xy(t.trace()))))


def _name(text):
    return f"{text.markup!r} at ({text.at.real:.0f}, {text.at.imag:.0f})"
