"""A drawing's things as blocks and named groups, so that each selects and moves as one.

Small things are blocks, which LibreCAD knows too. A view is a named group, and its lines stay plain entities.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

from ezdxf.document import Drawing as Document

from drawgear.export.dxf.blank import Owners
from drawgear.export.dxf.dimensions import NATIVE_TYPES, DimensionStyles, add_native_dimension
from drawgear.export.dxf.records import Record, block_tags, entities, entity_tags, group_tags, insert
from drawgear.layout.shapes.drawing import Dimension, Drawing, Grouped, Item, Segments, Shape, Text

_BLOCKS = ("label", "hatch", "table", "notes", "chart", "frame")  # the groups that the drawing kit makes
_LONGEST_NAME = 40


@dataclass
class Tags:
    """What is to be written into the document's text, by place."""

    model: list[str] = field(default_factory=list)
    block_records: list[str] = field(default_factory=list)
    blocks: list[str] = field(default_factory=list)
    pictures: dict[str, str] = field(default_factory=dict)  # of native dimensions, by their block's ENDBLK
    groups: list[str] = field(default_factory=list)
    group_names: list[str] = field(default_factory=list)


class Natives(NamedTuple):
    """Where DIMENSION entities are made."""

    document: Document
    styles: DimensionStyles


class Assembly:
    def __init__(self, owners: Owners, next_handle: Callable[[], str], natives: Natives | None = None) -> None:
        self._owners = owners
        self._handle = next_handle
        self._natives = natives
        self._counts: Counter[str] = Counter()
        self.tags = Tags()

    def add(self, drawing: Drawing) -> None:
        for member in drawing.by_group():
            is_view = isinstance(member, Grouped) and not self._is_block(member)
            group = self._handle() if is_view else None
            handles = [self._place(thing, scale, group) for thing, scale in self._things([member], None)]
            if group and isinstance(member, Grouped):
                name = self._name(member.name)
                self.tags.group_names.append(f"  3\n{name}\n350\n{group}\n")
                self.tags.groups.append(group_tags(group, self._owners.groups, handles))

    def _things(
        self, members: Iterable[Item | Grouped], scale: float | None
    ) -> Iterator[tuple[Record | Dimension, float | None]]:
        """The entities of one level, each with the scale of its view. A Dimension among them is a native one."""
        for member in members:
            if isinstance(member, Grouped):
                inner = self._things(member.members, member.scale or scale)
                if self._is_block(member):
                    yield from self._block(member.name, [thing for thing, _ in inner if isinstance(thing, Record)])
                else:
                    yield from inner
            elif isinstance(member, Dimension):
                if self._is_native(member):
                    yield member, scale
                else:
                    yield from self._block("dimension", entities(_picture(member)))
            elif isinstance(member, Text):
                yield from self._block("text", entities([member]))
            elif isinstance(member, Segments):
                yield from self._block("lines", entities([member]))
            else:
                for record in entities([member]):
                    yield record, None

    def _is_native(self, item: Item) -> bool:
        return bool(self._natives) and isinstance(item, Dimension) and item.kind in NATIVE_TYPES

    def _is_block(self, group: Grouped) -> bool:
        return group.name in _BLOCKS and not (self._natives and any(map(self._is_native, group.items())))

    def _block(self, name: str, records: list[Record]) -> list[tuple[Record, None]]:
        """Its insert. A single entity needs no block."""
        if len(records) <= 1:
            return [(record, None) for record in records]
        name = self._name(name)
        entry, definition = block_tags(name, records, self._owners.block_table, self._handle)
        self.tags.block_records.append(entry)
        self.tags.blocks.append(definition)
        return [(insert(name, records[0]), None)]

    def _place(self, thing: Record | Dimension, scale: float | None, group: str | None) -> str:
        """Puts it into model space, and returns its handle."""
        if isinstance(thing, Record):
            handle = self._handle()
            self.tags.model.append(entity_tags(thing, handle, self._owners.model, group))
            return handle
        assert self._natives
        entity, block = add_native_dimension(self._natives.document, thing, self._natives.styles.name(scale))
        if group:
            entity.append_reactor_handle(group)
        assert block.endblk is not None
        picture = (entity_tags(one, self._handle(), block.block_record_handle) for one in entities(_picture(thing)))
        self.tags.pictures[block.endblk.dxf.handle] = "".join(picture)
        return str(entity.dxf.handle)

    def _name(self, name: str) -> str:
        stem = _stem(name)
        self._counts[stem] += 1
        return f"{stem}_{self._counts[stem]}"


@cache
def _stem(name: str) -> str:
    return re.sub(r"[^A-Z0-9]+", "-", name.upper()).strip("-")[:_LONGEST_NAME] or "VIEW"


def _picture(dimension: Dimension) -> list[Shape]:
    """With the text on the layer of the lines."""
    layer = dimension.shapes[0].layer if dimension.shapes else dimension.text.layer
    return [*dimension.shapes, replace(dimension.text, layer=layer)]
