"""Dimension styles, and native DIMENSION entities with our picture, which AutoCAD shows until an edit."""

import cmath
import math
from typing import Any, NamedTuple

from ezdxf.document import Drawing as Document
from ezdxf.entities import DXFGraphic
from ezdxf.layouts import BlockLayout

from drawgear.core import markup
from drawgear.export.dxf.text import STYLE
from drawgear.layout.shapes.drawing import Dimension
from drawgear.layout.shapes.layers import DIMENSIONS
from drawgear.layout.sheet.page import scale_text

_NAME = "ESKD"
# Arc lengths, which LibreCAD drops, and dimensions with a break stay plain.
NATIVE_TYPES = {"linear": 0, "angle": 2, "radius": 4}
_OWN_BLOCK = 32
_OWN_TEXT_PLACE = 128
_NO_TRAILING_ZEROS = 8


class Lettering(NamedTuple):
    height: float  # mm
    decimal_mark: str


class DimensionStyles:
    """The ESKD style of each scale: a dimension added in it measures that view in true millimetres."""

    def __init__(self, document: Document, main_scale: float, lettering: Lettering) -> None:
        self._document = document
        self._main_scale = main_scale
        self._height, self._decimal_mark = lettering
        document.dimstyles.get(self.name(main_scale)).copy_to_header(document)
        document.header["$DIMSTYLE"] = _NAME

    def name(self, scale: float | None) -> str:
        """Adds the style when it is first asked for. None is the main view's scale."""
        scale = scale or self._main_scale
        name = _NAME
        if not math.isclose(scale, self._main_scale):
            name += "_" + scale_text(scale).replace(":", "-")  # a name may not hold a colon
        if name not in self._document.dimstyles:
            self._document.dimstyles.add(name, dxfattribs=self._settings(scale))
        return name

    def _settings(self, scale: float) -> dict[str, Any]:
        return {
            "dimlfac": 1 / scale,
            "dimtxt": self._height,
            "dimasz": self._height,
            "dimexe": 2,
            "dimexo": 0,
            "dimgap": 1,
            "dimtxsty": STYLE,
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimdec": 3,
            "dimadec": 3,
            "dimtsz": 0,
            "dimdsep": ord(self._decimal_mark[:1] or "."),
            "dimzin": _NO_TRAILING_ZEROS,
        }


def add_native_dimension(document: Document, dimension: Dimension, style: str) -> tuple[DXFGraphic, BlockLayout]:
    """Returns the entity, and the empty block for its picture."""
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
        "dimstyle": style,
        "dimtype": NATIVE_TYPES[dimension.kind] | _OWN_BLOCK | _OWN_TEXT_PLACE,
        "geometry": block.name,
        "text": _as_mtext(dimension.text.markup),
        "text_midpoint": (float(centre.real), float(centre.imag)),
    }
    return document.modelspace().new_entity("DIMENSION", common | place), block


def _as_mtext(text: str) -> str:
    forms = {0: "{}", -1: "\\S^ {};", 1: "\\S{}^ ;"}
    return "".join(forms[run.level].format(run.text) for run in markup.parse(text))
