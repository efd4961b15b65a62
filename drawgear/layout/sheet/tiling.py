"""Sharing one rectangle between several panels, which keep their order."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from drawgear.layout.shapes.drawing import Box, Size

FEW = 4  # up to so many panels, every arrangement is tried
_PRESENCE = 0.8  # what a panel is worth just for being on the sheet
_LEAST_WORTH = 3  # and for each unit of its weight, at its least size
_AMPLE = 2.5  # times its least size: more room adds nothing to a panel
_ALIGNMENT = 0.2  # for each unit of weight: a grid is preferred until its panels are a fifth smaller
_MOST_GROWTH = 8.0
_BISECTIONS = 9


class Need(NamedTuple):
    """What a panel asks for, in millimetres."""

    least: Size
    title: float  # a height above it that does not grow with it
    weight: float = 1.0

    def size(self, growth: float = 1.0) -> Size:
        return Size(self.least.width * growth, self.least.height * growth + self.title)

    def roominess(self, room: Box) -> float:
        """How many times its least size it could be in that room."""
        return min(room.width / self.least.width, (room.height - self.title) / self.least.height)


class Tiling(NamedTuple):
    score: float  # −inf if the panels do not fit
    boxes: tuple[Box, ...] = ()


class _Claim(NamedTuple):
    """On a length that is being shared out."""

    least: float
    share: float


NO_FIT = Tiling(-math.inf)
Lines = list[Sequence[Need]]  # rows or columns


def tile(room: Box, needs: Sequence[Need], gap: float) -> Tiling:
    """The best of the arrangements in rows, in columns or in a grid."""
    if not needs:
        return Tiling(0.0)
    tilings = _every_tiling(room, needs, gap) if len(needs) <= FEW else _orderly_tilings(room, needs, gap)
    return max(tilings, key=lambda tiling: tiling.score)


class Shelves:
    """Fills a room as words fill a page."""

    def __init__(self, room: Box, gap: float) -> None:
        self.lengths: list[int] = []  # of the rows, in panels
        self._room = room.size
        self._gap = gap
        self._above = 0.0  # the height over the last row
        self._row = Size(0.0, 0.0)

    def take(self, size: Size) -> bool:
        """False, with nothing changed, if there is no room for it."""
        longer = Size(self._row.width + self._gap + size.width, max(self._row.height, size.height))
        if self.lengths and self._holds(longer, self._above):
            self._row = longer
            self.lengths[-1] += 1
            return True
        above = self._above + self._row.height + self._gap if self.lengths else 0.0
        if not self._holds(size, above):
            return False
        self._row = size
        self._above = above
        self.lengths.append(1)
        return True

    def _holds(self, row: Size, above: float) -> bool:
        return row.width <= self._room.width and above + row.height <= self._room.height


def largest_growth(fits: Callable[[float], bool]) -> float:
    """By bisection, from 1 upwards. It is 1 if nothing larger fits."""
    low = 1.0
    high = _MOST_GROWTH
    for _ in range(_BISECTIONS):
        middle = math.sqrt(low * high)
        if fits(middle):
            low = middle
        else:
            high = middle
    return low


def _every_tiling(room: Box, needs: Sequence[Need], gap: float) -> Iterator[Tiling]:
    for breaks in product((False, True), repeat=len(needs) - 1):
        starts = [0, *(number for number, broken in enumerate(breaks, 1) if broken), len(needs)]
        lines = [needs[start:end] for start, end in pairwise(starts)]
        yield _scored(needs, _in_rows(room, lines, gap))
        if 1 < len(lines) < len(needs):  # the others are rows too
            yield _scored(needs, _in_columns(room, lines, gap))


def _orderly_tilings(room: Box, needs: Sequence[Need], gap: float) -> Iterator[Tiling]:
    """Grids of each width, and rows of unequal panels for when a grid wastes too much."""
    narrowest = min(need.least.width for need in needs)
    most_columns = min(len(needs), int((room.width + gap) / (narrowest + gap)))
    for columns in range(1, most_columns + 1):
        yield _scored(needs, _in_grid(room, needs, columns, gap), _ALIGNMENT)

    def rows(growth: float) -> Lines:
        shelves = Shelves(room, gap)
        if not all(shelves.take(need.size(growth)) for need in needs):
            return []
        rest = iter(needs)
        return [[next(rest) for _ in range(length)] for length in shelves.lengths]

    yield _scored(needs, _in_rows(room, rows(largest_growth(lambda growth: bool(rows(growth)))), gap))


def _scored(needs: Sequence[Need], boxes: Sequence[Box], bonus: float = 0.0) -> Tiling:
    if len(boxes) < len(needs):
        return NO_FIT
    score = 0.0
    for need, box in zip(needs, boxes, strict=True):
        roominess = min(need.roominess(box), _AMPLE)
        score += _PRESENCE + need.weight * (_LEAST_WORTH + bonus + math.log(roominess))
    return Tiling(score, tuple(boxes))


def _in_rows(room: Box, rows: Lines, gap: float) -> list[Box]:
    """Like the two below, it returns too few boxes if the panels do not fit."""
    strips = _stacked(room, rows, gap)
    return [
        box for strip, row in zip(strips, rows, strict=False) for box in _abreast(strip, [[one] for one in row], gap)
    ]


def _in_columns(room: Box, columns: Lines, gap: float) -> list[Box]:
    strips = _abreast(room, columns, gap)
    return [
        box
        for strip, column in zip(strips, columns, strict=False)
        for box in _stacked(strip, [[one] for one in column], gap)
    ]


def _in_grid(room: Box, needs: Sequence[Need], count: int, gap: float) -> list[Box]:
    rows = _stacked(room, [needs[start : start + count] for start in range(0, len(needs), count)], gap)
    if not rows:
        return []
    columns = _abreast(room, [needs[start::count] for start in range(count)], gap)
    cells = [Box(column.left, row.bottom, column.right, row.top) for row in rows for column in columns]
    return cells[: len(needs)]


def _abreast(room: Box, columns: Lines, gap: float) -> list[Box]:
    claims = [
        _Claim(
            least=max(need.least.width for need in column),
            share=max(need.least.width * need.weight**0.5 for need in column),
        )
        for column in columns
    ]
    boxes = []
    left = room.left
    for width in _shared(room.width, claims, gap):
        boxes.append(Box(left, room.bottom, left + width, room.top))
        left += width + gap
    return boxes


def _stacked(room: Box, rows: Lines, gap: float) -> list[Box]:
    claims = [
        _Claim(
            least=max(need.least.height + need.title for need in row),
            share=max(need.least.height * need.weight**0.5 for need in row),
        )
        for row in rows
    ]
    boxes = []
    top = room.top
    for height in _shared(room.height, claims, gap):
        boxes.append(Box(room.left, top - height, room.right, top))
        top -= height + gap
    return boxes


def _shared(length: float, claims: Sequence[_Claim], gap: float) -> list[float]:
    """In step with the shares, but none under its least. Empty if the length is too short."""
    left = length - gap * (len(claims) - 1)
    if sum(claim.least for claim in claims) > left + 1e-9:
        return []
    shares = sum(claim.share for claim in claims)
    lengths = [0.0] * len(claims)
    for number in sorted(range(len(claims)), key=lambda k: claims[k].share / claims[k].least):
        claim = claims[number]
        lengths[number] = max(claim.least, left * claim.share / shares)
        left -= lengths[number]
        shares -= claim.share
    return lengths
