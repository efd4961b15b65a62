"""The note's ESKD frames, with the page numbers taken out so that an exporter can fill them in."""

from typing import NamedTuple

from drawgear.layout.shapes.drawing import Drawing, Text
from drawgear.layout.shapes.layers import FRAME
from drawgear.layout.sheet.frame import borders, note_frame
from drawgear.note.document import Document


class Blank(NamedTuple):
    drawing: Drawing
    page: list[Text]  # the places of the page's number
    pages: list[Text]  # and of their total


def title_frame() -> Blank:
    drawing = Drawing()
    drawing.rectangle(borders("A4").inner, FRAME)
    return Blank(drawing, [], [])


def blank_frame(document: Document, *, first: bool) -> Blank:
    """The numbers are the texts that change with them."""

    def drawn(page: int, pages: int) -> Drawing:
        return note_frame(document.words, document.title, document.name, page, pages, first)

    items = drawn(11, 33).items
    page, pages = (
        [item for item in items if isinstance(item, Text) and item not in other.items]
        for other in (drawn(22, 33), drawn(11, 44))
    )
    return Blank(Drawing([item for item in items if item not in page + pages]), page, pages)
