"""A DXF document with its tables and page setup, and nothing drawn yet."""

import io
import re
from functools import lru_cache
from typing import NamedTuple

from ezdxf.document import Drawing as Document
from ezdxf.filemanagement import new

from drawgear.export.dxf.dimensions import DimensionStyles, Lettering
from drawgear.export.dxf.paper import set_extents, set_up_paper
from drawgear.export.dxf.text import add_text_styles
from drawgear.layout.shapes.drawing import Box
from drawgear.layout.shapes.layers import PATTERNS, Layer

# The dates and random IDs that ezdxf writes, each with a fixed value for its place.
# ezdxf's own switch for this is global, and would change the files of a program that imports us.
_STAMPS = {
    r"(  9\n\$TDU?(?:CREATE|UPDATE)\n 40\n).*": "2451545.0",
    r"(  9\n\$(?:VERSION|FINGERPRINT)GUID\n  2\n).*": "{00000000-0000-0000-0000-000000000000}",
    r"(DictionaryVariables\n280\n0\n  1\n)\S+ @ .*": "0.0 @ 2000-01-01T00:00:00.000000+00:00",
}


class Setup(NamedTuple):
    view: Box  # that the file opens on
    paper: str | None  # the format that the view fills; a part has none
    layers: tuple[Layer, ...]
    scales: tuple[float, ...]  # of the views, the main one first
    lettering: Lettering


class Owners(NamedTuple):
    """The handles of what drawn things belong to."""

    model: str
    block_table: str
    groups: str

    @classmethod
    def of(cls, document: Document) -> "Owners":
        model = document.modelspace().block_record_handle
        return cls(model, document.block_records.head.dxf.handle, document.groups.handle)


class Blank(NamedTuple):
    text: str
    owners: Owners
    free_handle: int  # the first that it does not use


@lru_cache(maxsize=32)  # the variants of a group have few setups between them
def blank(setup: Setup) -> Blank:
    document, _ = new_document(setup)
    return written(document)


def new_document(setup: Setup) -> tuple[Document, DimensionStyles]:
    document = new("R2010", units=4)
    document.header["$LWDISPLAY"] = 1
    set_extents(document, setup.view)
    add_text_styles(document)
    for name, lengths in PATTERNS.items():
        if lengths:
            # DXF writes a gap as a negative length.
            signed = (-size if index % 2 else size for index, size in enumerate(lengths))
            document.linetypes.add(name, [sum(lengths), *signed])
    for layer in setup.layers:
        if layer.name not in document.layers:
            hundredths = round(layer.weight * 100)
            document.layers.add(layer.name, linetype=layer.pattern, lineweight=hundredths)
    if setup.paper:
        set_up_paper(document, setup.paper, setup.view.size)
    styles = DimensionStyles(document, setup.scales[0], setup.lettering)
    for scale in setup.scales:
        styles.name(scale)
    return document, styles


def written(document: Document) -> Blank:
    # ezdxf would add these in the order of a set, which differs from run to run.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    stream = io.StringIO()
    document.write(stream)
    free_handle = int(document.entitydb.next_handle(), 16)
    return Blank(_unstamped(stream.getvalue()), Owners.of(document), free_handle)


def _unstamped(text: str) -> str:
    """So that the same input gives the same bytes."""
    for stamp, fixed in _STAMPS.items():
        text = re.sub(stamp, rf"\g<1>{fixed}", text)
    return text
