"""A Drawing as DXF R2010, all in model space and in sheet millimetres."""

import io
import re

import ezdxf
from ezdxf.document import Drawing as Document
from ezdxf.filemanagement import new

from drawgear.export.dxf.assembly import Assembly, Tags
from drawgear.export.dxf.dimensions import DimensionStyles
from drawgear.export.dxf.paper import set_extents, set_up_paper
from drawgear.export.dxf.text import add_text_styles
from drawgear.layout.shapes.drawing import Box, Dimension, Drawing, Sheet
from drawgear.layout.shapes.layers import PATTERNS
from drawgear.layout.sheet.page import SIZES

_END = "  0\nENDSEC\n"
_OUTLINE_TEXT = 2.5  # mm, of a dimension added to a part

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
    set_up_paper(document, sheet)
    heights = [item.text.height for item in sheet.drawing.items if isinstance(item, Dimension)]
    height = max(heights, default=SIZES[sheet.format].normal)
    assembly = Assembly(document, DimensionStyles(document, sheet.scale, height, sheet.decimal_mark), native=native)
    assembly.add(sheet.drawing)
    return _to_bytes(document, assembly.tags)


def outline_dxf(drawing: Drawing) -> bytes:
    """A part at 1:1, without paper or frame."""
    document = _new_document(drawing, drawing.bounds())
    assembly = Assembly(document, DimensionStyles(document, 1, _OUTLINE_TEXT, "."), native=False)
    assembly.add(drawing)
    return _to_bytes(document, assembly.tags)


def _new_document(drawing: Drawing, view: Box) -> Document:
    document = new("R2010", units=4)
    document.header["$LWDISPLAY"] = 1
    set_extents(document, view)
    add_text_styles(document)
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


def _to_bytes(document: Document, tags: Tags) -> bytes:
    # ezdxf would add these in the order of a set, which differs from run to run.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    stream = io.StringIO()
    document.write(stream)
    text = _unstamped(stream.getvalue())
    for end, picture in tags.pictures.items():
        text = spliced(text, f"  0\nENDBLK\n  5\n{end}\n", picture)
    # From the end of the file back, so that no search goes through what was put in.
    text = spliced(text, _END, "".join(tags.groups), after=_section("OBJECTS"))
    groups = f"  0\nDICTIONARY\n  5\n{document.groups.handle}\n"
    text = spliced(text, "  0\n", "".join(tags.group_names), after=groups)
    text = spliced(text, "  0\n", "".join(tags.model), after=_section("ENTITIES"))
    text = spliced(text, _END, "".join(tags.blocks), after=_section("BLOCKS"))
    text = spliced(text, "  0\nENDTAB\n", "".join(tags.block_records), after="  0\nTABLE\n  2\nBLOCK_RECORD\n")
    return document.encode(text)


def _section(name: str) -> str:
    return f"  0\nSECTION\n  2\n{name}\n"


def spliced(text: str, marker: str, tags: str, *, after: str = "") -> str:
    """With the tags put before the first marker past `after`. Another ezdxf may write neither, which is an error."""
    start = text.find(after)
    at = text.find(marker, start + len(after))
    if start < 0 or at < 0:
        raise RuntimeError(f"ezdxf {ezdxf.__version__} wrote no {after + marker!r} for the drawing to go into")
    return text[:at] + tags + text[at:]
