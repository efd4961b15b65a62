"""Where the pages break, where each figure goes and how large it is.

Every page is filled until the next thing does not fit, as Word fills it. What is chosen is which
figures a page takes, how much they shrink, and whether a table is split: the choice that a reader
would mind least.
"""

import heapq
import math
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

# Costs. A page that is 30% empty costs 11, and one that is half empty 50.
_HOLE = 400.0  # times the cube of the empty share
_SHRUNK = 150.0  # times the square of the share that a figure loses
_MOST_SHRINK = 0.4
_MOST_FORCED_SHRINK = 0.9  # of a figure that is alone on its page
_EARLY = 2.0  # a figure before its place
_SCRAP = 4.0  # a part's last page that is nearly empty
_SCRAP_SHARE = 0.2  # of the page, below which it counts as that


class Piece(NamedTuple):
    """Text that no page break may cut, or a figure."""

    height: float
    before: float = 0.0  # the larger of this and the last piece's `after` parts them
    after: float = 0.0
    head: float = 0.0  # is added at the top of a page
    breaking: float = 0.0  # the cost of a page break just above
    passing: float = 0.0  # the cost of standing above a figure that belongs earlier
    after_figure: bool = True  # whether a figure may stand just above
    new_page: bool = False  # of text: it begins a page
    new_chapter: bool = False  # of text: no earlier figure comes after it
    elastic: float = 0.0  # the part of a figure's height that can be scaled
    place: int = 0  # of a figure: how many pieces of text come before it
    early_place: int | None = None  # where else it may stand, before its place


class Page(NamedTuple):
    # Whether each is a figure, and its index among those or among the texts.
    pieces: tuple[tuple[bool, int], ...]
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
        if not self._is_barred(text, figure):
            yield _Start(text, figure, False)
        if self._figure_is_due(text, figure):
            yield _Start(text, figure, True)

    def pages(self, start: _Start) -> Iterator[tuple[float, Page, _Start]]:
        """Each with its cost and the next one's start. A figure goes in at once, or not at all."""
        unfinished = [(self._with(_Filled(start.text, start.figure), start.with_figure), True)]
        while unfinished:
            page, takes_figures = unfinished.pop()
            if len(page.pieces) > 1 and self._excess(page) > _MOST_SHRINK * page.elastic:
                continue
            yield from self._endings(page)
            if takes_figures and self._figure_is_due(page.text, page.figure):
                unfinished.append((self._with(page, True), True))
                takes_figures = page.text < self.figures[page.figure].place
            if not (self._ends_part(page.text) or self._is_barred(page.text, page.figure)):
                unfinished.append((self._with(page, False), takes_figures))

    def _ends_part(self, text: int) -> bool:
        """Whether no more text may follow on the same page."""
        return text == len(self.texts) or self.texts[text].new_page

    def _is_barred(self, text: int, figure: int) -> bool:
        """Whether that text must wait for a figure of the chapter before it."""
        return (self._ends_part(text) or self.texts[text].new_chapter) and self._is_waiting(text, figure)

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
        index = page.figure if is_figure else page.text
        piece = self.figures[index] if is_figure else self.texts[index]
        gap = max(page.after, piece.before) if page.pieces else piece.head
        depth = page.depth + (gap + piece.height)
        pieces = (*page.pieces, (is_figure, index))
        if is_figure:
            is_early = page.text < piece.place
            return page._replace(
                pieces=pieces,
                depth=depth,
                after=piece.after,
                figure=index + 1,
                elastic=page.elastic + piece.elastic,
                floor=depth + self.spare if page.pieces else depth,
                cost=page.cost + _EARLY if is_early else page.cost,
            )
        passed = 0
        while self._is_waiting(index, page.figure + passed):
            passed += 1
        cost = page.cost + passed * piece.passing
        return _Filled(index + 1, page.figure, pieces, depth, piece.after, page.elastic, page.floor, cost)

    def _endings(self, page: _Filled) -> Iterator[tuple[float, Page, _Start]]:
        hole = max(self.room - page.depth, 0.0)
        for start in self.starts(page.text, page.figure):
            if self._ends_part(page.text) and not start.with_figure:
                cost = _SCRAP if page.depth < _SCRAP_SHARE * self.room else 0.0
            elif self._needed(page, start) > hole:
                cost = _HOLE * (hole / self.room) ** 3
                if not start.with_figure:
                    cost += self.texts[page.text].breaking
            else:
                continue
            shrink = min(max(self._excess(page), 0.0) / (page.elastic or math.inf), _MOST_FORCED_SHRINK)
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
