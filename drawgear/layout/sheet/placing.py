"""Where the panels of a sheet go: beside the main view, below it, or under the table."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple

from drawgear.layout.shapes.drawing import Box, Size
from drawgear.layout.sheet.tiling import FEW, Need, Shelves, Tiling, largest_growth, tile

_WASTE_WEIGHT = 1.5  # of an empty column, against the weights of the panels
_BELOW, _BESIDE, _UNDER_TABLE = _REGIONS = range(3)
_LEFT_OUT = len(_REGIONS)

Deal = tuple[int, ...]  # the region of each panel


class Plan(NamedTuple):
    score: float
    main: Box
    boxes: dict[int, Box]  # by the number of the panel, in order; one with no room is absent


@dataclass(frozen=True)
class Space:
    """The main view takes the top left of `field`; `column` is what is free under the table."""

    field: Box
    column: Box
    gap: float
    main: Size

    def main_box(self, below: bool, beside: bool) -> Box:
        """It spreads into a region that has no panels."""
        box = self.field
        if below:
            box = box._replace(bottom=box.top - self.main.height - self.gap)
        if beside:
            box = box._replace(right=box.left + self.main.width + self.gap)
        return box

    def rooms(self, below: bool, beside: bool, wide: bool) -> tuple[Box, Box, Box]:
        """Of each region. The field's lower right corner goes to the one below if that is `wide`."""
        field = self.field
        main = self.main_box(below, beside)
        return (
            Box(field.left, field.bottom, field.right if wide else main.right, main.bottom - self.gap),
            Box(main.right + self.gap, main.bottom if wide else field.bottom, field.right, field.top),
            self.column,
        )


def place_panels(space: Space, needs: Sequence[Need]) -> Plan:
    """A few panels go wherever they are largest. More flow through the regions in their order."""

    @cache
    def tiled(room: Box, numbers: tuple[int, ...]) -> Tiling:
        return tile(room, [needs[number] for number in numbers], space.gap)

    rooms_for = cache(space.rooms)
    waste = _WASTE_WEIGHT * max(space.column.height, 0) / space.field.height
    best = Plan(-math.inf, space.field, {})
    for deal, wide in _every_deal(len(needs)) if len(needs) <= FEW else _flowing_deals(space, needs):
        dealt = [tuple(number for number, at in enumerate(deal) if at == region) for region in _REGIONS]
        below = _BELOW in deal
        beside = _BESIDE in deal
        tilings = list(map(tiled, rooms_for(below, beside, wide), dealt))
        score = sum(tiling.score for tiling in tilings)
        if _UNDER_TABLE not in deal:
            score -= waste
        if score > best.score:
            boxes: dict[int, Box] = {}
            for numbers, tiling in zip(dealt, tilings, strict=True):
                boxes.update(zip(numbers, tiling.boxes, strict=True))
            best = Plan(score, space.main_box(below, beside), dict(sorted(boxes.items())))
    return best


def _every_deal(count: int) -> Iterator[tuple[Deal, bool]]:
    for deal in product((*_REGIONS, _LEFT_OUT), repeat=count):
        yield deal, False
        if _BELOW in deal and _BESIDE in deal:
            yield deal, True


def _flowing_deals(space: Space, needs: Sequence[Need]) -> Iterator[tuple[Deal, bool]]:
    """Across the sheet and then down, or down and then across."""
    for wide, order in ((True, (_BESIDE, _BELOW, _UNDER_TABLE)), (False, (_BELOW, _BESIDE, _UNDER_TABLE))):
        rooms = space.rooms(True, True, wide)
        places = _flowed([rooms[region] for region in order], needs, space.gap)
        yield tuple(order[places[number]] if number in places else _LEFT_OUT for number in range(len(needs))), wide


def _flowed(rooms: Sequence[Box], needs: Sequence[Need], gap: float) -> dict[int, int]:
    """The room of each panel that finds one. Order gives way before a panel does, and light panels before heavy."""

    def flow(numbers: Sequence[int], growth: float, in_order: bool) -> dict[int, int] | None:
        shelves = [Shelves(room, gap) for room in rooms]
        places = {}
        first = 0
        for number in numbers:
            size = needs[number].size(growth)
            place = next((k for k in range(first, len(rooms)) if shelves[k].take(size)), None)
            if place is None:
                return None
            places[number] = place
            if in_order:
                first = place
        return places

    kept = list(range(len(needs)))
    if flow(kept, 1.0, True) is None and flow(kept, 1.0, False) is None:
        kept = []
        for number in sorted(range(len(needs)), key=lambda k: -needs[k].weight):
            more = sorted([*kept, number])
            if flow(more, 1.0, False) is not None:
                kept = more
    in_order = flow(kept, 1.0, True) is not None
    growth = largest_growth(lambda growth: flow(kept, growth, in_order) is not None)
    return flow(kept, growth, in_order) or {}
