"""A sheet at true size over several small pages, after a page with their map."""

import io

from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from drawgear.core import markup
from drawgear.core.wording import Words
from drawgear.export.pdf.drawing import new_canvas, paint
from drawgear.layout.shapes.drawing import Box, Drawing, Sheet
from drawgear.layout.sheet.poster import OVERLAP, Poster

_SHEET = "sheet"


def tiles_pdf(sheet: Sheet, paper: str, words: Words) -> bytes:
    poster = Poster.of(sheet, paper)
    whole = Box(0, 0, *sheet.size).grown(OVERLAP)
    buffer = io.BytesIO()
    canvas = new_canvas(buffer, poster.page)
    canvas.setTitle(markup.plain(sheet.title))
    canvas.setViewerPreference("PrintScaling", "None")
    canvas.beginForm(_SHEET, *whole)  # the file holds the sheet once
    paint(canvas, sheet.drawing)
    canvas.endForm()
    _page(canvas, whole, *poster.map_place, poster.map_marks(words))
    for tile in poster.tiles:
        _page(canvas, tile.area.grown(OVERLAP), 1, tile.shift, poster.tile_marks(tile, words))
    canvas.save()
    return buffer.getvalue()


def _page(canvas: Canvas, window: Box, scale: float, shift: complex, marks: Drawing) -> None:
    canvas.scale(mm, mm)
    canvas.saveState()
    canvas.transform(scale, 0, 0, scale, shift.real, shift.imag)
    outline = canvas.beginPath()
    outline.rect(window.left, window.bottom, window.width, window.height)
    canvas.clipPath(outline, stroke=0)
    canvas.doForm(_SHEET)
    canvas.restoreState()
    paint(canvas, marks)
    canvas.showPage()
