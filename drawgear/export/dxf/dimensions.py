"""Native DIMENSION entities, each with our picture of it, which AutoCAD shows until an edit."""

import cmath
import math
from typing import Any

from ezdxf.document import Drawing as Document
from ezdxf.layouts import BlockLayout

from drawgear.core import markup
from drawgear.export.dxf.text import STYLE
from drawgear.layout.shapes.drawing import Dimension, Sheet
from drawgear.layout.shapes.layers import DIMENSIONS

_NAME = "ESKD"
# Arc lengths, which LibreCAD drops, and dimensions with a break stay plain.
NATIVE_TYPES = {"linear": 0, "angle": 2, "radius": 4}
_OWN_BLOCK = 32
_OWN_TEXT_PLACE = 128


def add_dimension_style(document: Document, sheet: Sheet) -> None:
    """A dimension added in this style measures the main view in true millimetres."""
    heights = [item.text.height for item in sheet.drawing.items if isinstance(item, Dimension)]
    height = max(heights, default=3.5)
    sizes = {
        "dimtxt": height,
        "dimasz": height,
        "dimexe": 2,
        "dimexo": 0,
        "dimgap": 1,
        "dimlfac": 1 / sheet.scale,
    }
    looks = {
        "dimtxsty": STYLE,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
        "dimdec": 3,
        "dimadec": 3,
        "dimtsz": 0,
    }
    document.dimstyles.add(_NAME, dxfattribs=sizes | looks).copy_to_header(document)


def add_native_dimension(document: Document, dimension: Dimension) -> BlockLayout:
    """Adds the entity and returns the empty block for its picture."""
    points = [(float(point.real), float(point.imag)) for point in dimension.points]
    place: dict[str, Any]
    if dimension.kind == "linear":
        first, second, on_line = points
        place = {
            "defpoint": on_line,
            "defpoint2": first,
            "defpoint3": second,
            "angle": math.degrees(dimension.angle),
        }
    elif dimension.kind == "radius":
        place = {"defpoint": points[0], "defpoint4": points[1]}
    else:
        vertex, first, last = points
        centre, start, end = dimension.points
        sweep = cmath.phase((end - centre) / (start - centre)) % math.tau
        middle = centre + (start - centre) * cmath.rect(1, sweep / 2)
        place = {"defpoint2": vertex, "defpoint3": first, "defpoint4": vertex, "defpoint": last}
        place["defpoint5"] = (middle.real, middle.imag)
    block = document.blocks.new_anonymous_block("D")
    centre = dimension.text.trace().mean()
    common = {
        "layer": DIMENSIONS.name,
        "dimstyle": _NAME,
        "dimtype": NATIVE_TYPES[dimension.kind] | _OWN_BLOCK | _OWN_TEXT_PLACE,
        "geometry": block.name,
        "text": _as_mtext(dimension.text.markup),
        "text_midpoint": (float(centre.real), float(centre.imag)),
    }
    document.modelspace().new_entity("DIMENSION", common | place)
    return block


def _as_mtext(text: str) -> str:
    forms = {0: "{}", -1: "\\S^ {};", 1: "\\S{}^ ;"}
    return "".join(forms[run.level].format(run.text) for run in markup.parse(text))
