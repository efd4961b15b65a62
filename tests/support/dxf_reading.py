"""Reading our DXF back with ezdxf, as a user's own script would."""

import io

import ezdxf
import numpy as np
from ezdxf import disassemble, path

from drawgear.export.dxf.document import sheet_dxf


def reopened(sheet, native=False):
    document = ezdxf.read(io.StringIO(sheet_dxf(sheet, native=native).decode()))
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return document


def points_on(document, layer):
    """The vertices of a layer's curves, as complex numbers."""
    entities = disassemble.recursive_decompose(document.modelspace())
    curves = (path.make_path(entity) for entity in entities if entity.dxf.layer == layer)
    return np.array([complex(point.x, point.y) for curve in curves for point in curve.flattening(0.002)])


def lettering_of(document):
    """All TEXT in the order written, run together without spaces, so that a symbol reads with its index."""
    entities = disassemble.recursive_decompose(document.modelspace())
    return "".join(entity.plain_text() for entity in entities if entity.dxftype() == "TEXT").replace(" ", "")
