"""Entries held against a kind's schema, with every mistake collected."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import MISSING, dataclass, field, replace
from typing import Any

from drawgear.core.errors import Problem
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.names import known_key, unknown_key, unknown_table
from drawgear.reading.schema.origin import Entry, Origin
from drawgear.reading.schema.tables import COMMON_TABLES, Field, Table, fields_of, tables_of
from drawgear.reading.values import conversion as values
from drawgear.registry import DEFAULT_KIND

_SHAPE_TABLES = ("gear", "rack", "cam")
_NOT_SHAPE = ("gear.b", "gear.hand", "gear.friction_angle", "cam.n", "cam.mass")


@dataclass(frozen=True)
class Reading:
    """What came of one variant's entries."""

    origin: Origin
    problems: tuple[Problem, ...]
    # Beside problems, it is the variant without its bad keys, if calculating that may show further real mistakes.
    variant: Variant | None = None


def kind_of(entries: Iterable[Entry]) -> str | None:
    """None where the kind is typed but wrong."""
    for entry in entries:
        if known_key(entry.path, DEFAULT_KIND) == "kind":
            try:
                return values.convert(entry, fields_of(DEFAULT_KIND)["kind"])
            except ValueError:
                return None
    return DEFAULT_KIND


def bind(
    entries: Sequence[Entry], origin: Origin, problems: Iterable[Problem] = (), *, partial: bool = False
) -> Reading:
    """`partial` is for a base file, which need not be a whole variant: only its own keys are judged."""
    kind = kind_of(entries)
    if kind is None:  # what the other keys mean depends on the kind, so only the common ones can be judged
        common = [dotted for dotted in fields_of(DEFAULT_KIND) if dotted.rpartition(".")[0] in ("", *COMMON_TABLES)]
        entries = [entry for entry in entries if known_key(entry.path, DEFAULT_KIND) in common]
    binder = _Binder(kind or DEFAULT_KIND, list(problems))
    for entry in entries:
        binder.place(entry)
    binder.convert()
    origin = replace(origin, entries=binder.placed)
    variant = binder.variant(origin) if kind and not partial else None
    located = sorted(map(origin.locate, binder.problems), key=lambda problem: problem.line or 0)
    return Reading(origin, tuple(dict.fromkeys(located)), variant)


@dataclass
class _Binder:
    kind: str
    problems: list[Problem]
    placed: dict[str, Entry] = field(default_factory=dict)
    good: dict[str, Any] = field(default_factory=dict)
    doubtful: set[str] = field(default_factory=set)  # keys and tables whose mistake is already reported
    strange_tables: set[str] = field(default_factory=set)

    def place(self, entry: Entry) -> None:
        dotted = known_key(entry.path, self.kind)
        if dotted is None:
            self._refuse(entry)
        elif dotted in tables_of(self.kind):
            if entry.value == {}:
                self.placed.setdefault(dotted, entry)
            elif entry.value is not None:
                remedy = f"Write [{dotted}] on a line of its own, and its keys below it."
                self.problems.append(entry.problem("this is the name of a table, not of a key", remedy))
        elif first := self.placed.get(dotted):
            cause = f"this key is given twice, here and on line {first.line}"
            self.problems.append(entry.problem(cause, "Keep one of the two.", dotted))
            self.doubtful.add(dotted)
        else:
            self.placed[dotted] = entry

    def _refuse(self, entry: Entry) -> None:
        table = entry.path[0]
        if (len(entry.path) > 1 or entry.value == {}) and not known_key((table,), self.kind):
            if table not in self.strange_tables:
                self.strange_tables.add(table)
                problem, meant = unknown_table(entry, self.kind)
                self.problems += [problem] if entry.value is not None else []
                self.doubtful |= {meant} if meant else set()
            self.doubtful |= {unknown_key(entry, self.kind)[1]}
            return
        problem, meant = unknown_key(entry, self.kind)
        if entry.value is not None:
            self.problems.append(problem)
        if meant:
            self.doubtful.add(meant)

    def convert(self) -> None:
        fields = fields_of(self.kind)
        typed = [fields[dotted] for dotted in self.placed if dotted in fields]
        for key in sorted(typed, key=lambda key: key.rules.unit_when is not None):
            entry, key = self.placed[key.dotted], self._with_unit(key)
            if entry.value is None:
                self.doubtful.add(key.dotted)
                continue
            try:
                self.good[key.dotted] = values.convert(entry, key)
            except ValueError as error:
                self.problems.append(entry.problem(str(error), values.remedy(entry, key), key.dotted))
                self.doubtful.add(key.dotted)

    def _with_unit(self, key: Field) -> Field:
        if not key.rules.unit_when:
            return key
        name, word, unit = key.rules.unit_when
        other = fields_of(self.kind)[key.dotted.removesuffix(key.name) + name]
        applies = self.good.get(other.dotted, other.default) == word
        return replace(key, rules=replace(key.rules, unit=unit)) if applies else key

    def variant(self, origin: Origin) -> Variant | None:
        top, *tables = tables_of(self.kind).values()
        made = {table.name: self._table(table) for table in tables}
        if any(made[table.name] is None and table.default is not None for table in tables):
            return None
        variant: Variant = top.holder(**self._given(top), **made, origin=origin)
        shape_in_doubt = any(
            dotted.partition(".")[0] in _SHAPE_TABLES and dotted not in _NOT_SHAPE for dotted in self.doubtful
        )
        between = list(variant.problems())
        self.problems += [problem for problem in between if not self._follows(problem)]
        return None if between or shape_in_doubt else variant

    def _follows(self, problem: Problem) -> bool:
        """Whether a mistake between keys may be only the echo of a key that was dropped."""
        if {problem.key, problem.key.partition(".")[0]} & self.doubtful:
            return True
        words = re.findall(r"\w+", f"{problem.cause} {problem.remedy}")
        named = {dotted for dotted in self.doubtful if dotted.rpartition(".")[2] in words}
        if problem.key in self.placed:
            return bool(named)
        return "gear.code" in self.doubtful or bool(named & {"gear.u", "gear.aw"})  # these stand in for missing keys

    def _given(self, table: Table) -> dict[str, Any]:
        return {name: self.good[key.dotted] for name, key in table.fields.items() if key.dotted in self.good}

    def _table(self, table: Table) -> Any:
        """None where it is off, or cannot be made."""
        given = self._given(table)
        typed = table.name in self.placed or any(key.dotted in self.placed for key in table.fields.values())
        if table.default is not MISSING and not typed:
            return table.default
        absent = [key for name, key in table.fields.items() if key.required and name not in given]
        for key in absent:
            if not {key.dotted, table.name} & self.doubtful:
                remedy = f"Add {key.name} = ... under [{table.name}]. {values.remedy(None, key)}"
                self.problems.append(Problem(f"this key is missing: {key.rules.meaning}", remedy, key.dotted))
        if absent:
            return None
        return replace(table.default, **given) if table.default not in (None, MISSING) else table.holder(**given)
