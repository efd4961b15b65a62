"""A Drawing: primitives in sheet millimetres, in the order drawn and in named groups."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from drawgear.core.messages import Message
from drawgear.core.numeric import Points
from drawgear.layout.shapes.box import Box, Size
from drawgear.layout.shapes.layers import HATCH, Layer
from drawgear.layout.shapes.primitives import Arc, Dimension, Item, Polyline, Segments, Shape, Solid, Text, shapes_of

__all__ = [
    "Arc",
    "Box",
    "Dimension",
    "Drawing",
    "Group",
    "Grouped",
    "Item",
    "Polyline",
    "Segments",
    "Shape",
    "Sheet",
    "Size",
    "Solid",
    "Text",
]


@dataclass(frozen=True, eq=False)
class Group:
    """One thing on a drawing: a view, a table, a label with its leader. Two groups may share a name."""

    name: str
    scale: float | None = None  # of a view: paper over true size, if it may differ from the sheet's


class Grouped(NamedTuple):
    """A group's items and inner groups, in the order in which each was begun."""

    name: str
    members: list[Item | Grouped]
    scale: float | None = None

    def items(self) -> Iterator[Item]:
        """Those of its inner groups too."""
        for member in self.members:
            if isinstance(member, Grouped):
                yield from member.items()
            else:
                yield member


class Drawing:
    """Read `items` freely, but change them only through the methods, which keep their groups."""

    def __init__(self, items: Iterable[Item] = ()) -> None:
        self.items: list[Item] = []
        self._groups: list[tuple[Group, ...]] = []  # of each item, the outermost first
        self._open: tuple[Group, ...] = ()
        self.add(*items)

    def add(self, *items: Item) -> None:
        """A hatch becomes a group by itself."""
        for item in items:
            is_hatch = isinstance(item, Segments) and item.layer == HATCH
            self.items.append(item)
            self._groups.append((*self._open, Group("hatch")) if is_hatch else self._open)

    @contextmanager
    def group(self, name: str | Group, scale: float | None = None) -> Iterator[Group]:
        """All that is added inside is one thing. Groups nest; give an earlier Group to add more to it."""
        group = Group(name, scale) if isinstance(name, str) else name
        outer = self._open
        if group not in outer:
            self._open = (*outer, group)
        try:
            yield group
        finally:
            self._open = outer

    def by_group(self) -> list[Item | Grouped]:
        """Every item once: loose, or inside its groups. A group with no items does not appear."""
        top: list[Item | Grouped] = []
        begun: dict[Group, Grouped] = {}
        for item, groups in zip(self.items, self._groups, strict=True):
            members = top
            for group in groups:
                if group not in begun:
                    begun[group] = Grouped(group.name, [], group.scale)
                    members.append(begun[group])
                members = begun[group].members
            members.append(item)
        return top

    def line(self, start: complex, end: complex, layer: Layer) -> None:
        self.add(Polyline(np.array([start, end], dtype=complex), layer))

    def polyline(self, points: Iterable[complex] | Points, layer: Layer, *, closed: bool = False) -> None:
        self.add(Polyline(np.array(points if isinstance(points, np.ndarray) else [*points], complex), layer, closed))

    def rectangle(self, box: Box, layer: Layer) -> None:
        self.add(Polyline(box.corners, layer, closed=True))

    def arc(self, centre: complex, radius: float, start: float, end: float, layer: Layer) -> None:
        """Between two angles given in either order."""
        self.add(Arc(complex(centre), float(radius), float(min(start, end)), float(max(start, end)), layer))

    def circle(self, centre: complex, radius: float, layer: Layer) -> None:
        self.arc(centre, radius, 0.0, math.tau, layer)

    def paste(self, other: Drawing, shift: complex = 0, turn: complex = 1) -> None:
        """Adds another drawing, multiplied by `turn` (rotation and scale) and then shifted."""
        # A drawing pasted twice gives two sets of groups.
        nestings = set(other._groups)
        copies = {group: Group(group.name, group.scale) for groups in nestings for group in groups}
        nested = {groups: (*self._open, *map(copies.__getitem__, groups)) for groups in nestings}
        in_place = shift == 0 and turn == 1
        self.items += other.items if in_place else [item.moved(shift, turn) for item in other.items]
        self._groups += [nested[groups] for groups in other._groups]

    def mapped(self, change: Callable[[Item], Iterable[Item]]) -> Drawing:
        """A new drawing in which each item gives way to none, one or several, in the same groups."""
        result = Drawing()
        for item, groups in zip(self.items, self._groups, strict=True):
            for changed in change(item):
                result.items.append(changed)
                result._groups.append(groups)
        return result

    def shapes(self) -> Iterator[Shape]:
        """Everything drawn, with dimensions taken apart."""
        for item in self.items:
            if isinstance(item, Dimension):
                yield from shapes_of(item)
            else:
                yield item

    def scales(self) -> list[float]:
        """Those that its views state, from the least."""
        return sorted({group.scale for groups in set(self._groups) for group in groups if group.scale})

    def bounds(self) -> Box:
        corners: list[complex] = []
        traces = []
        for shape in self.shapes():
            if isinstance(shape, Text):
                corners += shape.corners()
            else:
                traces.append(shape.trace())
        return Box.around(np.concatenate([corners, *traces]))

    @property
    def states_scale(self) -> bool:
        """Whether it prints a scale factor μ, and so must be shown at its true size."""
        return any(isinstance(shape, Text) and shape.states_scale for shape in self.shapes())


@dataclass(frozen=True)
class Sheet:
    """A finished sheet, with the paper's lower left corner at the origin. It is sheet 1 of 1 until `numbered`."""

    drawing: Drawing
    title: str
    format: str
    size: tuple[float, float]
    scale: float  # paper over true size, of the main view
    facts: dict[str, Any] = field(default_factory=dict)  # more for its entry in results.json
    remarks: tuple[Message, ...] = ()  # for the terminal
    framed: Callable[[int, int], Drawing] | None = None  # its drawing as sheet `number` of `count`
    decimal_mark: str = "."

    def numbered(self, number: int, count: int) -> Sheet:
        """The same sheet as one of a set. Only its frame is drawn again."""
        if self.framed is None:
            return self
        return replace(self, drawing=self.framed(number, count))
