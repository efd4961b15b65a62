"""Where the pages break, where each figure goes and how large it is: the choice that a reader would mind least.

Every page is filled until the next thing does not fit, as Word fills it. What is chosen is which figures a page
takes, how much they shrink, and whether a table is split.
"""

import heapq
import math
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

# Costs. A page that is 30% empty costs 11, and one that is half empty 50.
_HOLE = 400.0  # times the cube of the empty share
_SHRUNK = 150.0  # times the square of the share that a figure loses
_MOST_SHRINK = 0.3
_EARLY = 2.0  # a figure before its place
_SCRAP = 4.0  # a part's last page with less on it than that
_SCRAP_SHARE = 0.2


class Piece(NamedTuple):
    """Text that no page break may cut, or a figure."""

    height: float
    before: float = 0.0  # the larger of this and the last piece's `after` parts them
    after: float = 0.0
    head: float = 0.0  # is added at the top of a page
    breaking: float = 0.0  # the cost of a page break just above
    passing: float = 0.0  # the cost of standing above a figure that belongs earlier
    after_figure: bool = True  # whether a figure may stand just above
    new_page: bool = False  # of text: it begins a page, and no earlier figure comes after it
    elastic: float = 0.0  # the part of a figure's height that can be scaled
    place: int = 0  # of a figure: how many pieces of text come before it
    early_place: int | None = None  # where else it may stand, before its place


class Page(NamedTuple):
    pieces: tuple[tuple[bool, int], ...]  # whether it is a figure, and its index among those or among the texts
    scale: float  # of the figures that can shrink


class _Start(NamedTuple):
    """What a page begins with."""

    text: int
    figure: int
    with_figure: bool


def paginate(texts: Sequence[Piece], figures: Sequence[Piece], room: float, spare: float = 0.0) -> list[Page]:
    """The cheapest pages, by Dijkstra's search. `spare` must remain on the page below each figure."""
    planner = _Planner(texts, figures, room, spare)
    ticket = count()
    queue: list[tuple[float, int, _Start, list[Page]]]
    queue = [(0.0, next(ticket), start, []) for start in planner.starts(0, 0)]
    seen = set()
    while True:
        cost, _, start, pages = heapq.heappop(queue)
        if planner.done(start.text, start.figure):
            return pages
        if start not in seen:
            seen.add(start)
            for more, page, following in planner.pages(start):
                if following not in seen:
                    heapq.heappush(queue, (cost + more, next(ticket), following, [*pages, page]))


class _Filled(NamedTuple):
    """A page in the making, with its figures at full size."""

    text: int
    figure: int
    pieces: tuple[tuple[bool, int], ...] = ()
    depth: float = 0.0
    after: float = 0.0
    elastic: float = 0.0
    floor: float = 0.0  # the depth that its last figure needs
    cost: float = 0.0


class _Planner(NamedTuple):
    texts: Sequence[Piece]
    figures: Sequence[Piece]
    room: float
    spare: float

    def done(self, text: int, figure: int) -> bool:
        return text == len(self.texts) and figure == len(self.figures)

    def starts(self, text: int, figure: int) -> Iterator[_Start]:
        if not (self._ends_part(text) and self._is_waiting(text, figure)):
            yield _Start(text, figure, False)
        if self._figure_is_due(text, figure):
            yield _Start(text, figure, True)

    def pages(self, start: _Start) -> Iterator[tuple[float, Page, _Start]]:
        """Each with its cost and the start of the next. A page takes a figure as early as it can, or not at all."""
        unfinished = [(self._with(_Filled(start.text, start.figure), start.with_figure), True)]
        while unfinished:
            page, takes_figures = unfinished.pop()
            if len(page.pieces) > 1 and self._excess(page) > _MOST_SHRINK * page.elastic:
                continue
            yield from self._endings(page)
            if takes_figures and self._figure_is_due(page.text, page.figure):
                unfinished.append((self._with(page, True), True))
                takes_figures = page.text < self.figures[page.figure].place
            if not self._ends_part(page.text):
                unfinished.append((self._with(page, False), takes_figures))

    def _ends_part(self, text: int) -> bool:
        """Whether no more text may follow on the same page."""
        return text == len(self.texts) or self.texts[text].new_page

    def _is_waiting(self, text: int, figure: int) -> bool:
        """Whether that figure belongs before that text."""
        return figure < len(self.figures) and self.figures[figure].place <= text

    def _figure_is_due(self, text: int, figure: int) -> bool:
        if figure == len(self.figures):
            return False
        is_ready = self.figures[figure].place <= text or self.figures[figure].early_place == text
        return is_ready and (text == len(self.texts) or self.texts[text].after_figure)

    def _excess(self, page: _Filled) -> float:
        return max(page.depth, page.floor) - self.room

    def _with(self, page: _Filled, is_figure: bool) -> _Filled:
        text, figure, pieces, depth, after, elastic, floor, cost = page
        piece = self.figures[figure] if is_figure else self.texts[text]
        depth += (max(after, piece.before) if pieces else piece.head) + piece.height
        if is_figure:
            floor = depth + self.spare * bool(pieces)
            cost = cost + _EARLY * (text < piece.place)
            return _Filled(
                text, figure + 1, (*pieces, (True, figure)), depth, piece.after, elastic + piece.elastic, floor, cost
            )
        waiting = figure
        while self._is_waiting(text, waiting):
            waiting += 1
        cost += (waiting - figure) * piece.passing
        return _Filled(text + 1, figure, (*pieces, (False, text)), depth, piece.after, elastic, floor, cost)

    def _endings(self, page: _Filled) -> Iterator[tuple[float, Page, _Start]]:
        hole = max(self.room - page.depth, 0.0)
        for start in self.starts(page.text, page.figure):
            if self._ends_part(page.text) and not start.with_figure:
                cost = _SCRAP * (page.depth < _SCRAP_SHARE * self.room)
            elif self._needed(page, start) > hole:
                cost = _HOLE * (hole / self.room) ** 3 + (0.0 if start.with_figure else self.texts[page.text].breaking)
            else:
                continue
            shrink = min(max(self._excess(page), 0.0) / (page.elastic or math.inf), 0.9)
            yield page.cost + cost + _SHRUNK * shrink**2, Page(page.pieces, 1 - shrink), start

    def _needed(self, page: _Filled, start: _Start) -> float:
        """The room that the next page's first thing would take on this one; a table counts whole."""
        if start.with_figure:
            figure = self.figures[start.figure]
            return max(page.after, figure.before) + figure.height + self.spare
        first = self.texts[start.text]
        end = start.text + 1
        height = max(page.after, first.before) + first.height
        while not first.breaking and end < len(self.texts) and self.texts[end].breaking:
            height = height + self.texts[end].height
            end = end + 1
        return height
