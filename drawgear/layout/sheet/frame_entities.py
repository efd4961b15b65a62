"""The entities of a DXF that a plot would show, each with the layer and pen that it inherits."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ezdxf.lldxf import const

_MAIN_LINE = 0.4  # mm: from this weight or width a line is a main one
_MAIN_LINETYPE = "K5LT_BASIC"  # KOMPAS marks its main lines by this alone
_NEVER_PLOTTED = "defpoints"
MAX_NESTING = 16


class TooDeepError(Exception):
    """Blocks within blocks, past MAX_NESTING."""


class Pen(NamedTuple):
    layer: str = "0"
    weight: int = const.LINEWEIGHT_DEFAULT  # hundredths of a millimetre
    linetype: str = "Continuous"

    def draws_main_line(self, entity: Any) -> bool:
        return max(self.weight / 100, _width(entity)) >= _MAIN_LINE or self.linetype.upper() == _MAIN_LINETYPE


@dataclass
class Walk:
    """Counts what it passes over. An entity that is not to be drawn comes with None for its pen."""

    document: Any
    hidden_layers: Counter[str] = field(default_factory=Counter)
    invisible: int = 0
    undrawn: Counter[str] = field(default_factory=Counter)  # by type

    def entities(
        self, space: Iterable[Any], insert: Pen | None = None, depth: int = 0
    ) -> Iterator[tuple[Any, Pen | None]]:
        if depth > MAX_NESTING:
            raise TooDeepError
        for entity in space:
            pen = self._pen(entity, insert)
            is_insert = entity.dxftype() == "INSERT"
            shown = self._shows(entity, pen.layer, is_insert)
            yield entity, pen if shown and not is_insert else None
            if shown and is_insert:
                for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                    yield copy, None
                    yield from self.entities(self._contents(copy), pen, depth + 1)

    def _contents(self, insert: Any) -> Iterator[Any]:
        yield from insert.attribs
        for definition in insert.block().attdefs():
            if definition.is_const:
                yield definition.copy().transform(insert.matrix44())
        yield from insert.virtual_entities(skipped_entity_callback=lambda one, _: self.undrawn.update([one.dxftype()]))

    def _pen(self, entity: Any, insert: Pen | None) -> Pen:
        """In a block, layer 0 and ByBlock mean the insert's own."""
        outer = insert or Pen()
        name = outer.layer if entity.dxf.layer == "0" else entity.dxf.layer
        layer = self._layer(name)
        weight = entity.dxf.lineweight
        if weight == const.LINEWEIGHT_BYBLOCK:
            weight = outer.weight
        elif weight == const.LINEWEIGHT_BYLAYER and layer is not None:
            weight = layer.dxf.lineweight
        linetype = entity.dxf.linetype
        if linetype.upper() == "BYBLOCK":
            linetype = outer.linetype
        elif linetype.upper() == "BYLAYER" and layer is not None:
            linetype = layer.dxf.linetype
        return Pen(name, weight, linetype)

    def _layer(self, name: str) -> Any:
        return self.document.layers.get(name) if name in self.document.layers else None

    def _shows(self, entity: Any, layer_name: str, is_insert: bool) -> bool:
        """Freezing an insert's layer hides all of it; turning it off hides only what inherits that layer."""
        if entity.dxf.invisible or (entity.dxftype() in ("ATTRIB", "ATTDEF") and entity.is_invisible):
            self.invisible += 1
            return False
        layer = self._layer(layer_name)
        frozen = layer is not None and layer.is_frozen()
        unplotted = layer_name.lower() == _NEVER_PLOTTED or (
            layer is not None and (layer.is_off() or not layer.dxf.plot)
        )
        if frozen or (unplotted and not is_insert):
            self.hidden_layers[layer_name] += 1
            return False
        return True


def _width(entity: Any) -> float:
    if entity.dxftype() == "LWPOLYLINE":
        return float(max([entity.dxf.const_width, *(max(widths) for widths in entity.get_points("se"))]))
    if entity.dxftype() == "POLYLINE":
        own = (max(vertex.dxf.start_width, vertex.dxf.end_width) for vertex in entity.vertices)
        return float(max([entity.dxf.default_start_width, entity.dxf.default_end_width, *own]))
    return 0.0
