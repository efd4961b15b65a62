"""A sheet shared among small pages at true size: where each tile lies, its marks, and the map of them all."""

import math
from dataclasses import dataclass

import numpy as np

from drawgear.core.wording import Words
from drawgear.layout.shapes.drawing import Box, Drawing, Segments, Sheet, Size, Solid, Text
from drawgear.layout.shapes.layers import RESULT, THIN
from drawgear.layout.sheet.blocks import fitted, numbered_notes
from drawgear.layout.sheet.frame import FORMATS

# In millimetres.
MARGIN = 6.5  # that a home printer leaves blank
OVERLAP = 5.0  # printed beyond each edge of a tile; the marks stand in it, so none shows on the pasted sheet
TEST_BAR = 100.0
_FOOT = 6.0  # for the label and the bar
_TEXT = 3.5
_MARK = 3.5
_MAP_TEXT = 60.0  # room under the map for the instructions


@dataclass(frozen=True)
class Tile:
    name: str  # its number; letters would read as paper formats
    area: Box  # of the sheet
    shift: complex  # from the sheet to the page


@dataclass(frozen=True)
class Poster:
    sheet: Sheet
    paper: str
    page: Size

    @classmethod
    def of(cls, sheet: Sheet, paper: str) -> "Poster":
        """With the paper upright or on its side, whichever takes fewer pages."""
        short, long = sorted(FORMATS[paper])
        ways = (cls(sheet, paper, Size(short, long)), cls(sheet, paper, Size(long, short)))
        return min(ways, key=lambda poster: len(poster.tiles))

    @property
    def tiles(self) -> list[Tile]:
        """Of equal size, in rows from the top left."""
        edge = MARGIN + OVERLAP
        columns = math.ceil(self.sheet.size[0] / (self.page.width - 2 * edge))
        rows = math.ceil(self.sheet.size[1] / (self.page.height - 2 * edge - _FOOT))
        width = self.sheet.size[0] / columns
        height = self.sheet.size[1] / rows
        tiles: list[Tile] = []
        for row in range(rows):
            for column in range(columns):
                area = Box.sized(complex(column * width, (rows - row - 1) * height), width, height)
                shift = complex(self.page.width, self.page.height + _FOOT) / 2 - area.centre
                tiles.append(Tile(str(len(tiles) + 1), area, shift))
        return tiles

    def tile_marks(self, tile: Tile, words: Words) -> Drawing:
        """All of a page but the sheet itself."""
        drawing = self._foot(f"{tile.name} – {self.sheet.title}", words)
        area = tile.area.moved(tile.shift)
        corners = area.corners
        for start, end in zip(corners, np.roll(corners, -1), strict=True):
            along = (end - start) / abs(end - start)
            outward = -1j * along
            for tip in (start + 2 * _MARK * along, (start + end) / 2, end - 2 * _MARK * along):
                back = tip + _MARK * outward
                drawing.add(Solid((tip, back + 0.4 * _MARK * along, back - 0.4 * _MARK * along), THIN))
            # The cut line is shown beyond its ends only.
            drawing.line(start - OVERLAP * along, start - along, THIN)
            drawing.line(end + along, end + OVERLAP * along, THIN)
        return drawing

    @property
    def map_place(self) -> tuple[float, complex]:
        """The scale and the shift of the sheet on the first page."""
        room = Box(0, _MAP_TEXT + _FOOT, self.page.width, self.page.height - 4 * _TEXT).grown(-2 * MARGIN)
        width, height = self.sheet.size
        scale = min(room.width / width, room.height / height)
        return scale, room.point(0.5, 1) - scale * complex(width / 2, height)

    def map_marks(self, words: Words) -> Drawing:
        scale, shift = self.map_place
        drawing = self._foot("", words)
        title = words("tiles.title", title=self.sheet.title, format=self.sheet.format, paper=self.paper)
        top = self.page.height - MARGIN
        drawing.add(*fitted(title, Box(MARGIN, top - 5 * _TEXT, self.page.width - MARGIN, top), 5))
        for tile in self.tiles:
            box = Box.around(tile.area.corners * scale + shift)
            drawing.rectangle(box, RESULT)
            drawing.add(Text(box.centre, tile.name, 7, 0.5, 0.5))
        steps = [words(f"tiles.{step}") for step in ("print", "cut", "paste", "trim")]
        notes = numbered_notes(steps, self.page.width - 4 * MARGIN, _TEXT)
        drawing.paste(notes, complex(2 * MARGIN, shift.imag - 2 * _TEXT) - notes.bounds().point(0, 1))
        return drawing

    def _foot(self, label: str, words: Words) -> Drawing:
        drawing = Drawing()
        start = complex(self.page.width - MARGIN - 1 - TEST_BAR, MARGIN + 1)
        ticks = start + np.linspace(0, TEST_BAR, 11)
        drawing.line(start, start + TEST_BAR, THIN)
        drawing.add(Segments(ticks, ticks + 2j, THIN))
        drawing.add(caption := Text(start - 2, words("tiles.bar"), _TEXT, 1))
        drawing.add(*fitted(label, Box(MARGIN, MARGIN, caption.origin.real - 3, MARGIN + _FOOT - 0.5), _TEXT, 0))
        return drawing
