"""A Drawing as DXF R2010, all in model space and in sheet millimetres."""

import math
import re
from itertools import count

import ezdxf

from drawgear.export.dxf.assembly import Assembly, Natives, Tags
from drawgear.export.dxf.blank import Blank, Owners, Setup, blank, new_document, written
from drawgear.export.dxf.dimensions import Lettering
from drawgear.layout.shapes.drawing import Box, Dimension, Drawing, Sheet
from drawgear.layout.shapes.layers import Layer
from drawgear.layout.sheet.page import SIZES

_END = "  0\nENDSEC\n"
_OUTLINE_LETTERING = Lettering(2.5, ".")  # of a dimension added to a part
_HANDLE_SEED = re.compile(r"(\$HANDSEED\n  5\n)\w+")


def sheet_dxf(sheet: Sheet, *, native: bool = False) -> bytes:
    """With `native`, dimensions become DIMENSION entities."""
    drawing = sheet.drawing
    heights = [item.text.height for item in drawing.items if isinstance(item, Dimension)]
    lettering = Lettering(max(heights, default=SIZES[sheet.format].normal), sheet.decimal_mark)
    scales = (sheet.scale, *drawing.scales())
    setup = Setup(Box(0, 0, *sheet.size), sheet.format, _layers(drawing), scales, lettering)
    return _with_natives(drawing, setup) if native else _plain(drawing, setup)


def outline_dxf(drawing: Drawing) -> bytes:
    """A part at 1:1, without paper or frame."""
    setup = Setup(_rounded_out(drawing.bounds()), None, _layers(drawing), (1,), _OUTLINE_LETTERING)
    return _plain(drawing, setup)


def _layers(drawing: Drawing) -> tuple[Layer, ...]:
    by_name = {shape.layer.name: shape.layer for shape in reversed(list(drawing.shapes()))}
    return tuple(by_name[name] for name in sorted(by_name))


def _rounded_out(bounds: Box) -> Box:
    """By less than an eighth of its size on each side, so that parts of like size share a blank."""
    step = 2.0 ** math.floor(math.log2(max(bounds.size) / 8))
    low = (step * math.floor(edge / step) for edge in (bounds.left, bounds.bottom))
    high = (step * math.ceil(edge / step) for edge in (bounds.right, bounds.top))
    return Box(*low, *high)


def _plain(drawing: Drawing, setup: Setup) -> bytes:
    empty = blank(setup)
    handles = map("{:X}".format, count(empty.free_handle))
    assembly = Assembly(empty.owners, handles.__next__)
    assembly.add(drawing)
    return _filled(empty._replace(text=with_handle_seed(empty.text, next(handles))), assembly.tags)


def with_handle_seed(text: str, seed: str) -> str:
    """A CAD program numbers new entities from it, so a stale one would repeat our handles."""
    text, found = _HANDLE_SEED.subn(rf"\g<1>{seed}", text, count=1)
    if not found:
        raise RuntimeError(f"ezdxf {ezdxf.__version__} wrote no $HANDSEED for the drawing's handles")
    return text


def _with_natives(drawing: Drawing, setup: Setup) -> bytes:
    document, styles = new_document(setup)
    assembly = Assembly(Owners.of(document), document.entitydb.next_handle, Natives(document, styles))
    assembly.add(drawing)
    return _filled(written(document), assembly.tags)


def _filled(empty: Blank, tags: Tags) -> bytes:
    text = empty.text
    for end, picture in tags.pictures.items():
        text = spliced(text, f"  0\nENDBLK\n  5\n{end}\n", picture)
    # From the end of the file back, so that no search goes through what was put in.
    text = spliced(text, _END, "".join(tags.groups), after=_section("OBJECTS"))
    groups = f"  0\nDICTIONARY\n  5\n{empty.owners.groups}\n"
    text = spliced(text, "  0\n", "".join(tags.group_names), after=groups)
    text = spliced(text, "  0\n", "".join(tags.model), after=_section("ENTITIES"))
    text = spliced(text, _END, "".join(tags.blocks), after=_section("BLOCKS"))
    text = spliced(text, "  0\nENDTAB\n", "".join(tags.block_records), after="  0\nTABLE\n  2\nBLOCK_RECORD\n")
    return text.encode(errors="dxfreplace")


def _section(name: str) -> str:
    return f"  0\nSECTION\n  2\n{name}\n"


def spliced(text: str, marker: str, tags: str, *, after: str = "") -> str:
    """With the tags put before the first marker past `after`. Another ezdxf may write neither, which is an error."""
    start = text.find(after)
    at = text.find(marker, start + len(after))
    if start < 0 or at < 0:
        raise RuntimeError(f"ezdxf {ezdxf.__version__} wrote no {after + marker!r} for the drawing to go into")
    return text[:at] + tags + text[at:]
