"""The files that need no mechanism, only what it drew or tabled, so that another process can make them.

Each writer's library is imported on use: a process that hands these files over never loads ezdxf.
"""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from drawgear.project.workers import Maker

if TYPE_CHECKING:
    from drawgear.layout.shapes.drawing import Drawing, Sheet


class Portable:
    """A Maker in two steps. `packed` runs beside the mechanism, and gives a Maker that can be pickled."""

    def __init__(self, packed: Callable[[], Maker]) -> None:
        self.packed = packed

    def __call__(self) -> bytes:
        return self.packed()()


def load_writers() -> None:
    import_module("drawgear.export.dxf.document")
    import_module("drawgear.export.pdf.drawing")


def sheet_dxf(sheet: Sheet, native: bool) -> bytes:
    from drawgear.export.dxf import document

    return document.sheet_dxf(sheet, native=native)


def outline_dxf(outline: Drawing) -> bytes:
    from drawgear.export.dxf import document

    return document.outline_dxf(outline)


def sheet_pdf(sheet: Sheet) -> bytes:
    from drawgear.export.pdf import drawing

    return drawing.sheet_pdf(sheet)
