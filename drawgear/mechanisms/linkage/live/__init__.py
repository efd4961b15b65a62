"""The linkage on the web page."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

from drawgear.layout.annotation.canvas import TextSizes
from drawgear.layout.shapes.drawing import Size
from drawgear.mechanisms.linkage.geometry.design import LinkageDesign, design_linkage
from drawgear.mechanisms.linkage.geometry.study import Study
from drawgear.mechanisms.linkage.live.running import linkage_picture, linkage_running
from drawgear.mechanisms.linkage.schema import SIZE_UNITS, LinkageTable
from drawgear.mechanisms.linkage.schemes import Scheme, named_scheme
from drawgear.mechanisms.linkage.sheets.names import size_symbol
from drawgear.mechanisms.linkage.sheets.sketch import sketch
from drawgear.mechanisms.live import SIZE, Animation, Live, Picture, Relevance, Typed
from drawgear.reading.schema.tables import fields_of

if TYPE_CHECKING:
    from drawgear.core.wording import Words
    from drawgear.mechanisms.linkage.mechanism import Linkage

_SCHEME = "linkage.scheme"
_SCHEME_FILE = "linkage.scheme_file"
_POINTS = "points"
_SIZES = frozenset(f"linkage.{name}" for name in SIZE_UNITS)
_SKETCH_ROOM = Size(SIZE, 0.7 * SIZE)
_SKETCH_TEXT = TextSizes(5, 5, 5)
_EXAMPLE_POINTS = """\
O = [0, 0]
C = [300, -100]
A = { crank = "O", length = 80 }
B = { hinge = ["A", "C"], lengths = [300, 220], side = "left" }"""


class LinkageLive(Live):
    def relevance(self, typed: Typed) -> Relevance:
        """Each scheme means its own by the same keys, so a new scheme brings the sizes of its sketch."""
        if _SCHEME in typed:
            scheme = named_scheme(typed[_SCHEME])
            taken = _SIZES & {f"linkage.{name}" for name in scheme.names}
            examples = {f"linkage.{name}": f"{value:g}" for name, value in scheme.example.items()}
            return Relevance(
                idle=frozenset({_POINTS, _SCHEME_FILE, *(_SIZES - taken), *_keys_of_absent_links(scheme.name)}),
                leading=tuple(f"linkage.{name}" for name in scheme.marks),
                symbols={f"linkage.{name}": symbol for name, symbol in _symbols(scheme).items()},
                examples=dict.fromkeys(sorted(taken), "") | examples,
                examples_of=_SCHEME,
            )
        if _SCHEME_FILE in typed:
            return Relevance(idle=frozenset({_POINTS}), leading=(_SCHEME_FILE,))
        return Relevance(idle=_SIZES, leading=(_POINTS,), examples={_POINTS: _EXAMPLE_POINTS}, examples_of=_SCHEME)

    def sketch(self, typed: Typed, words: Words) -> Picture | None:
        return _sketch(typed[_SCHEME]) if _SCHEME in typed else None

    def found(self, mechanism: Linkage) -> Mapping[str, Any]:
        synthesis = mechanism.design.synthesis
        return {**mechanism.summary(), **(synthesis.values if synthesis else {})}

    def animation(self, mechanism: Linkage, words: Words) -> Animation:
        return linkage_running(mechanism.design, words)

    def picture(self, mechanism: Linkage, words: Words) -> Picture:
        return linkage_picture(mechanism.design)


@cache
def _example(name: str) -> LinkageDesign:
    table = LinkageTable(scheme=name, n=1, **named_scheme(name).example)  # type: ignore[arg-type]
    return design_linkage(table, {})


def _keys_of_absent_links(name: str) -> list[str]:
    """A key of [masses] ends in its link's number."""
    links = _example(name).chain.links
    numbered = (re.fullmatch(r"masses\.\D+(\d+)", key) for key in fields_of("linkage"))
    return [found[0] for found in numbered if found and int(found[1]) not in links]


def _symbols(scheme: Scheme) -> dict[str, str]:
    """Of the sizes that the sketch marks, as the note names them."""
    return {size: size_symbol(size, scheme) for size in scheme.marks}


@cache
def _sketch(name: str) -> Picture:
    """Each size bears the symbol that stands beside its field."""
    scheme = named_scheme(name)
    return Picture.fitted(sketch(Study.of(_example(name)), _symbols(scheme), _SKETCH_ROOM, _SKETCH_TEXT))


LIVE = LinkageLive()
