"""Named schemes: templates over the points, from templates/linkages/ or a department's own file.

docs/linkage.md describes the format.
"""

from __future__ import annotations

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from drawgear.core.errors import refusal
from drawgear.core.resources import TEMPLATES
from drawgear.mechanisms.linkage.expressions import Formula
from drawgear.reading.schema.origin import shown

FOLDER = TEMPLATES / "linkages"
# The entries of a point that hold numbers, and so may hold formulas.
_NUMERIC = ("length", "lengths", "guide", "angle", "slot_angle")


@dataclass(frozen=True)
class Rule:
    """One step of synthesis. It applies when its size is unknown and everything in its formula is known."""

    find: str
    formula: Formula
    when: Formula | None = None
    unless: tuple[str, ...] = ()  # keys that must not have been typed
    why: str = ""  # an entry of the wording's [linkage_why]
    adopted: bool = False  # a usual value, rather than one that follows from the assignment
    symbol: str = ""  # in markup, and the unit: of a figure that is no key of [linkage]
    unit: str = "mm"

    @property
    def needs(self) -> tuple[str, ...]:
        return self.formula.names + (self.when.names if self.when else ())


@dataclass(frozen=True)
class Scheme:
    name: str
    title: str  # for a scheme that the wording does not know
    points: Mapping[str, Any]  # as in [points], with Formulas for numbers
    marks: Mapping[str, tuple[str, ...]]  # by size: its two points, then "x" or "y" for a projection
    rules: tuple[Rule, ...]
    example: Mapping[str, float]  # sizes for its sketch
    works_down: bool = False  # its ram is meant to work along the guide's direction, which is downwards

    def sizes_of(self, point: str) -> tuple[str, ...]:
        formulas = _formulas(self.points[point])
        return tuple(dict.fromkeys(name for formula in formulas for name in formula.names))

    @property
    def sizes(self) -> tuple[str, ...]:
        """Those that its points need."""
        return tuple(dict.fromkeys(name for point in self.points for name in self.sizes_of(point)))

    @property
    def names(self) -> tuple[str, ...]:
        """Everything that its points or its rules take."""
        return tuple(dict.fromkeys([*self.sizes, *(name for rule in self.rules for name in rule.needs)]))

    def expanded(self, sizes: Mapping[str, float]) -> dict[str, Any]:
        """The [points] table that it stands for."""
        return dict(_filled(dict(self.points), sizes))


def scheme_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in FOLDER.glob("*.toml")))


@cache
def named_scheme(name: str) -> Scheme:
    return read_scheme(FOLDER / f"{name}.toml", "linkage.scheme")


def read_scheme(path: Path, key: str) -> Scheme:
    """`key` is the one that named the file."""
    try:
        data = _read(path)
        rules = list(data.get("rule", []))
        for name in data.get("include", []):
            rules += _read(FOLDER / "rules" / f"{Path(name).name}.toml")["rule"]
        rules.sort(key=lambda rule: bool(rule.get("adopted")))
        points = {name: _point(entry) for name, entry in data["points"].items()}
        marks = {size: tuple(text.split()) for size, text in data.get("marks", {}).items()}
        for mark in marks.values():
            if len(mark) < 2 or not set(mark[:2]) <= set(points):
                raise ValueError(" ".join(mark))
        title = str(data.get("title", path.stem))
        works_down = bool(data.get("works_down"))
        return Scheme(path.stem, title, points, marks, tuple(map(_rule, rules)), data.get("example", {}), works_down)
    except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise refusal(key, "linkage.bad_template", file=shown(path.name), detail=shown(str(error))) from None


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8-sig"))


def _formula(text: Any) -> Formula:
    formula = Formula(str(text))
    _ = formula.tree  # a mistake shows now, with the file's name
    return formula


def _rule(entry: Mapping[str, Any]) -> Rule:
    return Rule(
        str(entry["find"]),
        _formula(entry["formula"]),
        _formula(entry["when"]) if "when" in entry else None,
        tuple(entry.get("unless", ())),
        str(entry.get("why", "")),
        bool(entry.get("adopted")),
        str(entry.get("symbol", "")),
        str(entry.get("unit", "mm")),
    )


def _point(entry: Any) -> Any:
    def numbers(value: Any) -> Any:
        return list(map(_formula, value)) if isinstance(value, list) else _formula(value)

    if isinstance(entry, list):
        return numbers(entry)
    return {name: numbers(value) if name in _NUMERIC else value for name, value in entry.items()}


def _formulas(value: Any) -> Iterator[Formula]:
    if isinstance(value, Formula):
        yield value
    elif isinstance(value, list | dict):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _formulas(inner)


def _filled(value: Any, sizes: Mapping[str, float]) -> Any:
    if isinstance(value, Formula):
        return value.value(sizes)
    if isinstance(value, list):
        return [_filled(inner, sizes) for inner in value]
    if isinstance(value, dict):
        return {name: _filled(inner, sizes) for name, inner in value.items()}
    return value
