"""A Drawing as DXF R2010, all in model space and in sheet millimetres."""

import io
import re

from ezdxf.document import Drawing as Document
from ezdxf.filemanagement import new

from drawgear.export.dxf.dimensions import NATIVE_TYPES, add_dimension_style, add_native_dimension
from drawgear.export.dxf.records import records
from drawgear.export.dxf.text import add_text_styles
from drawgear.layout.shapes.drawing import Box, Dimension, Drawing, Shape, Sheet
from drawgear.layout.shapes.layers import PATTERNS

# The dates and random IDs that ezdxf writes, each with a fixed value for its place.
# ezdxf's own switch for this is global, and would change the files of a program that imports us.
_STAMPS = {
    r"(  9\n\$TDU?(?:CREATE|UPDATE)\n 40\n).*": "2451545.0",
    r"(  9\n\$(?:VERSION|FINGERPRINT)GUID\n  2\n).*": "{00000000-0000-0000-0000-000000000000}",
    r"(DictionaryVariables\n280\n0\n  1\n)\S+ @ .*": "0.0 @ 2000-01-01T00:00:00.000000+00:00",
}


def sheet_dxf(sheet: Sheet, *, native: bool = False) -> bytes:
    """With `native`, dimensions become DIMENSION entities."""
    document = _new_document(sheet.drawing, Box(0, 0, *sheet.size))
    width, height = sheet.size
    paper = document.paperspace("Layout1")
    paper.page_setup(size=sheet.size, margins=(0, 0, 0, 0), units="mm", name=sheet.format)
    document.header["$PLIMMIN"] = (0, 0)
    document.header["$PLIMMAX"] = (width, height)
    document.header["$PSVPSCALE"] = 1
    add_text_styles(document)
    shapes: list[Shape] = []
    blocks = {}
    if native:
        add_dimension_style(document, sheet)
    for item in sheet.drawing.items:
        if not isinstance(item, Dimension):
            shapes.append(item)
        elif native and item.kind in NATIVE_TYPES:
            block = add_native_dimension(document, item)
            assert block.endblk is not None
            blocks[block.endblk.dxf.handle] = records(block, [*item.shapes, item.text])
        else:
            shapes += [*item.shapes, item.text]
    return _to_bytes(document, records(document.modelspace(), shapes), blocks)


def outline_dxf(drawing: Drawing) -> bytes:
    """A part at 1:1, without paper or frame."""
    document = _new_document(drawing, drawing.bounds())
    return _to_bytes(document, records(document.modelspace(), drawing.shapes()), {})


def _new_document(drawing: Drawing, view: Box) -> Document:
    document = new("R2010", units=4)
    document.header["$LWDISPLAY"] = 1
    model = document.modelspace()
    model.dxf.limmin = (view.left, view.bottom)
    model.dxf.limmax = (view.right, view.top)
    model.reset_extents((view.left, view.bottom, 0), (view.right, view.top, 0))
    document.set_modelspace_vport(view.height * 1.05, (view.centre.real, view.centre.imag))
    for name, lengths in PATTERNS.items():
        if lengths:
            # DXF writes a gap as a negative length.
            signed = (-size if index % 2 else size for index, size in enumerate(lengths))
            document.linetypes.add(name, [sum(lengths), *signed])
    for layer in dict.fromkeys(shape.layer for shape in drawing.shapes()):
        if layer.name not in document.layers:
            hundredths = round(layer.weight * 100)
            document.layers.add(layer.name, linetype=layer.pattern, lineweight=hundredths)
    return document


def _unstamped(text: str) -> str:
    """So that the same input gives the same bytes."""
    for stamp, fixed in _STAMPS.items():
        text = re.sub(stamp, rf"\g<1>{fixed}", text)
    return text


def _to_bytes(document: Document, model: str, blocks: dict[str, str]) -> bytes:
    """With those records put into model space and, by the handle of their ENDBLK, into blocks."""
    # ezdxf would add these in the order of a set, which differs from run to run.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    stream = io.StringIO()
    document.write(stream)
    head, start, rest = _unstamped(stream.getvalue()).partition("  0\nSECTION\n  2\nENTITIES\n")
    head = re.sub(r"  0\nENDBLK\n  5\n(\w+)\n", lambda end: blocks.get(end[1], "") + end[0], head)
    return document.encode(head + start + model + rest)
