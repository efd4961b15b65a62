"""The [points] table made into a Chain, with each mistake named by its point."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from drawgear.core.errors import DrawgearError, refusal
from drawgear.core.messages import Listed
from drawgear.mechanisms.linkage.geometry.model import (
    Chain,
    Crank,
    Fixed,
    Guide,
    Hinge,
    Lever,
    OnLink,
    Point,
    Slider,
    Slot,
    Yoke,
)
from drawgear.mechanisms.linkage.schema import MAX_LENGTH, MIN_LENGTH
from drawgear.reading.schema.origin import shown

MAX_GROUPS = 6
MAX_POINTS = 30
_NAME = re.compile(r"[A-Z][0-9]{0,2}")
_LATIN = str.maketrans("АВСЕНІКМОРТХ", "ABCEHIKMOPTX")  # Cyrillic letters that look the same
_EXAMPLES = {
    "crank": '{ crank = "O", length = 100 }',
    "hinge": '{ hinge = ["A", "C"], lengths = [340, 500], side = "left" }',
    "on": '{ on = ["C", "B"], length = 700, angle = 0 }',
    "slider": '{ slider = "A", length = 320, guide = [0, 0], angle = 0, side = "ahead" }',
    "lever": '{ lever = "C", block = "A", length = 600 }',
    "slot": '{ slot = ["C", "A"], guide = [0, 290], angle = 0 }',
    "yoke": '{ yoke = "D", guide = [0, 470], angle = 0, slot_angle = 90 }',
}


def read_chain(table: Mapping[str, Any], key_of: Callable[[str], str]) -> Chain:
    """`key_of` gives the key to blame for a point's mistake. Later points lean on earlier ones, so one is told."""
    chain = Chain(())
    names = [name.translate(_LATIN) for name in table]
    for (typed, entry), name in zip(table.items(), names, strict=True):
        reader = _Reader(name, key_of(typed), entry, chain, names)
        if not _NAME.fullmatch(name) or name in chain.by_name:
            raise refusal(reader.key, "linkage.point.bad_name", point=shown(typed))
        chain = Chain((*chain.points, reader.point()))
        if len(chain.groups) > MAX_GROUPS or len(chain.points) > MAX_POINTS:
            raise refusal(reader.key, "linkage.point.too_many", groups=MAX_GROUPS, points=MAX_POINTS)
    if not chain.groups:
        raise refusal(key_of(next(reversed(list(table)), "")), "linkage.point.no_group")
    return chain


@dataclass(frozen=True)
class _Reader:
    name: str
    key: str
    entry: Any
    chain: Chain  # of the points above it
    all_names: list[str]

    def point(self) -> Point:
        if isinstance(self.entry, list):
            if not _are_numbers(self.entry, MAX_LENGTH):
                raise refusal(self.key, "linkage.point.bad_place", point=self.name, most=MAX_LENGTH)
            return Fixed(self.name, complex(*self.entry))
        if not self.way:
            ways = Listed(tuple(_EXAMPLES), "or")
            raise refusal(self.key, "linkage.point.no_way", point=self.name, ways=ways)
        known = re.findall(r"(\w+) =", _EXAMPLES[self.way])
        for word in self.entry:
            if word not in known:
                raise refusal(self.key, "linkage.point.unknown_word", word=shown(word), **self._about)
        builders: dict[str, Callable[[], Point]] = {
            "crank": self._crank,
            "hinge": self._hinge,
            "on": self._on_link,
            "slider": self._slider,
            "lever": self._lever,
            "slot": self._slot,
            "yoke": self._yoke,
        }
        return builders[self.way]()

    @property
    def way(self) -> str:
        """The word that says how the point is built."""
        return next((way for way in _EXAMPLES if isinstance(self.entry, dict) and way in self.entry), "")

    @property
    def _about(self) -> dict[str, Any]:
        return {"point": self.name, "example": _EXAMPLES[self.way]}

    @property
    def _links(self) -> tuple[int, int]:
        first = 2 * len(self.chain.groups) + 2
        return first, first + 1

    def _crank(self) -> Crank:
        pivot = self._earlier("crank", self.entry["crank"])
        if self.chain.links or not self.chain.is_fixed(pivot):
            raise refusal(self.key, "linkage.point.second_crank", point=self.name)
        return Crank(self.name, pivot, self._length("length", self.entry.get("length")))

    def _hinge(self) -> Hinge:
        first, second = self._pair("hinge")
        self._require_driven(first, second)
        lengths = self.entry.get("lengths")
        if not _are_numbers(lengths, math.inf):
            raise self._bad("lengths")
        near, far = (self._length("lengths", length) for length in lengths)
        return Hinge(self.name, self._links, first, second, (near, far), self._side("left", "right"))

    def _on_link(self) -> OnLink:
        first, second = self._pair("on")
        length = self._length("length", self.entry.get("length"), signed=True)
        return OnLink(self.name, first, second, length, self._angle("angle"), self._link(first, second))

    def _slider(self) -> Slider:
        pin = self._earlier("slider", self.entry["slider"])
        self._require_driven(pin)
        length = self._length("length", self.entry.get("length"))
        return Slider(self.name, self._links, pin, length, self._guide(), self._side("ahead", "behind"))

    def _lever(self) -> Lever:
        pivot = self._earlier("lever", self.entry["lever"])
        block = self._earlier("block", self.entry.get("block"))
        if block == pivot:
            raise self._bad("block")
        self._require_driven(pivot, block)
        length = self._length("length", self.entry.get("length"), signed=True)
        return Lever(self.name, self._links, pivot, block, length)

    def _slot(self) -> Slot:
        first, second = self._pair("slot")
        carrier = self._link(first, second)
        if self.chain.links[carrier].role == "block":  # the same line is the lever's
            first, second = second, first
            carrier = self._link(first, second)
        return Slot(self.name, self._links, first, second, carrier, self._guide())

    def _yoke(self) -> Yoke:
        pin = self._earlier("yoke", self.entry["yoke"])
        self._require_driven(pin)
        return Yoke(self.name, self._links, pin, self._guide(), self._angle("slot_angle", 90))

    def _bad(self, word: str) -> DrawgearError:
        return refusal(self.key, "linkage.point.bad_word", word=word, **self._about)

    def _earlier(self, word: str, value: Any) -> str:
        if not isinstance(value, str):
            raise self._bad(word)
        name = value.strip().translate(_LATIN)
        if name in self.chain.by_name:
            return name
        if name in self.all_names:
            raise refusal(self.key, "linkage.point.used_early", point=self.name, other=shown(name))
        raise refusal(self.key, "linkage.point.undefined", point=self.name, other=shown(name))

    def _pair(self, word: str) -> tuple[str, str]:
        value = self.entry[word]
        if not isinstance(value, list) or len(value) != 2:
            raise self._bad(word)
        first, second = (self._earlier(word, name) for name in value)
        if first == second:
            raise self._bad(word)
        return first, second

    def _require_driven(self, *names: str) -> None:
        """A group on the frame alone, or on one link alone, is a rigid truss."""
        on_one_link = len(names) > 1 and any(set(names) <= set(link.points) for link in self.chain.links.values())
        if on_one_link or all(map(self.chain.is_fixed, names)):
            raise refusal(self.key, "linkage.point.rigid", point=self.name, others=Listed(names))

    def _link(self, first: str, second: str) -> int:
        link = self.chain.link_along(first, second)
        if link is None:
            raise refusal(self.key, "linkage.point.no_link", point=self.name, first=first, second=second)
        return link

    def _length(self, word: str, value: Any, *, signed: bool = False) -> float:
        if not _is_number(value, math.inf):
            raise self._bad(word)
        if not MIN_LENGTH <= (abs(value) if signed else value) <= MAX_LENGTH:
            raise refusal(self.key, "linkage.point.bad_length", point=self.name, least=MIN_LENGTH, most=MAX_LENGTH)
        return float(value)

    def _angle(self, word: str, default: float = 0.0) -> float:
        value = self.entry.get(word, default)
        if not _is_number(value, 720):
            raise self._bad(word)
        return math.radians(value)

    def _guide(self) -> Guide:
        through = self.entry.get("guide")
        if not _are_numbers(through, MAX_LENGTH):
            raise self._bad("guide")
        return Guide(complex(*through), self._angle("angle"))

    def _side(self, positive: str, negative: str) -> int:
        side = self.entry.get("side", positive)
        if side not in (positive, negative):
            sides = Listed((f'"{positive}"', f'"{negative}"'), "or")
            raise refusal(self.key, "linkage.point.bad_side", point=self.name, sides=sides)
        return 1 if side == positive else -1


def _is_number(value: Any, most: float) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) <= most


def _are_numbers(value: Any, most: float) -> bool:
    return isinstance(value, list) and len(value) == 2 and all(_is_number(one, most) for one in value)
