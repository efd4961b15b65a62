"""The entries of one mechanism placed, converted and made into its variant."""

from collections.abc import Iterable, Sequence
from copy import deepcopy
from dataclasses import MISSING, dataclass, field, replace
from typing import Any

from drawgear.core.errors import Problem, problem
from drawgear.core.messages import Listed, Message, message, sentences
from drawgear.reading.schema.common import Variant
from drawgear.reading.schema.names import known_key, unknown_key, unknown_table
from drawgear.reading.schema.origin import Entry, Origin, shown
from drawgear.reading.schema.tables import Field, Table, fields_of, tables_of
from drawgear.reading.values import conversion
from drawgear.reading.values.quantities import is_converted
from drawgear.reading.values.units import unit_name


@dataclass
class Binder:
    kind: str
    is_part: bool = False  # of a project
    problems: list[Problem] = field(default_factory=list)
    placed: dict[str, Entry] = field(default_factory=dict)  # by dotted key, tables included
    good: dict[str, Any] = field(default_factory=dict)
    doubtful: set[str] = field(default_factory=set)  # keys and tables already reported as wrong
    remarks: list[Message] = field(default_factory=list)
    strange_tables: set[str] = field(default_factory=set)

    def take(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            self._place(entry)
        fields = fields_of(self.kind)
        typed = [fields[dotted] for dotted in self.placed if dotted in fields]
        for key in sorted(typed, key=lambda key: key.rules.unit_when is not None):
            self._convert(self._with_unit(key))

    def variant(self, origin: Origin) -> Variant | None:
        """None where it cannot be made, or where calculating it would only echo a mistake."""
        top, *tables = tables_of(self.kind).values()
        made = {table.name: self.table(table) for table in tables}
        if any(made[table.name] is None and table.default is not None for table in tables):
            return None
        settings = self.given(top) | {"kind": self.kind}
        variant: Variant = top.holder(**settings, **made, origin=origin)
        between = list(variant.problems())
        self.problems += [one for one in between if not self._follows(one)]
        if between or any(map(self._shapes, self.doubtful)):
            return None
        return variant

    def given(self, table: Table) -> dict[str, Any]:
        """The table's keys that were typed rightly, by name."""
        if table.is_open:
            prefix = f"{table.name}."
            own = [dotted for dotted in self.good if dotted.startswith(prefix)]
            return {dotted.removeprefix(prefix): self.good[dotted] for dotted in own}
        keys = table.fields.values()
        return {key.name: self.good[key.dotted] for key in keys if key.dotted in self.good}

    def table(self, table: Table) -> Any:
        """None where it is off, or cannot be made."""
        given = self.given(table)
        if table.is_open:
            return given
        is_typed = any(_table_name(dotted) == table.name for dotted in self.placed)
        if table.default is not MISSING and not is_typed:
            return table.default
        absent = [key for key in table.fields.values() if key.required and key.name not in given]
        for key in absent:
            if not {key.dotted, table.name} & self.doubtful:
                self.problems.append(_missing(key))
        if absent:
            return None
        if table.default in (None, MISSING):
            return table.holder(**given)
        return replace(table.default, **given)

    def _place(self, entry: Entry) -> None:
        tables = tables_of(self.kind)
        dotted = known_key(entry.path, self.kind)
        if dotted is None:
            self._refuse(entry)
        elif dotted in tables:
            if entry.value == {}:
                self.placed.setdefault(dotted, entry)
            elif entry.value is not None:
                self.problems.append(entry.locate(problem("", "schema.table_as_key", table=dotted)))
        elif dotted not in fields_of(self.kind):
            self._place_own_name(dotted, entry)
        elif dotted in self.placed:
            self._refuse_twice(dotted, entry)
        else:
            self.placed[dotted] = entry

    def _place_own_name(self, dotted: str, entry: Entry) -> None:
        """In an open table. A name's value may come in pieces, as `A.length = 5` and `A.angle = 0`."""
        if entry.value is None:
            self.doubtful.add(dotted)
        elif not _insert(self.good, (dotted, *entry.path[2:]), deepcopy(entry.value)):
            self._refuse_twice(dotted, entry)
        self.placed.setdefault(dotted, entry)

    def _refuse_twice(self, dotted: str, entry: Entry) -> None:
        twice = problem(shown(dotted), "schema.twice", line=self.placed[dotted].line)
        self.problems.append(entry.locate(twice))
        self.doubtful.add(dotted)

    def _refuse(self, entry: Entry) -> None:
        mistake, meant = unknown_key(entry, self.kind, is_part=self.is_part)
        self.doubtful.add(meant)
        names_table = len(entry.path) > 1 or entry.value == {}
        if names_table and not known_key(entry.path[:1], self.kind):
            if entry.path[0] in self.strange_tables:
                return
            self.strange_tables.add(entry.path[0])
            mistake, meant = unknown_table(entry, self.kind)
            self.doubtful.add(meant)
        if entry.value is not None:
            self.problems.append(mistake)

    def _convert(self, key: Field) -> None:
        entry = self.placed[key.dotted]
        if entry.value is None:
            self.doubtful.add(key.dotted)
            return
        try:
            self.good[key.dotted] = conversion.convert(entry, key)
        except ValueError as error:
            advice = conversion.remedy(entry, key)
            self.problems.append(entry.problem(error.args[0], advice, key.dotted))
            self.doubtful.add(key.dotted)
            return
        self.remarks += _conversion_remarks(entry, key, self.good[key.dotted])

    def _with_unit(self, key: Field) -> Field:
        if not key.rules.unit_when:
            return key
        name, words, unit = key.rules.unit_when
        other = fields_of(self.kind)[f"{key.table}.{name}"]
        if self.good.get(other.dotted, other.default) not in ((words,) if isinstance(words, str) else words):
            return key
        return replace(key, rules=replace(key.rules, unit=unit))

    def _follows(self, mistake: Problem) -> bool:
        """Whether a mistake between keys may be only the echo of a key that was dropped."""
        return any({key, _table_name(key)} & self.doubtful for key in mistake.keys)

    def _shapes(self, dotted: str) -> bool:
        if key := fields_of(self.kind).get(dotted):
            return key.rules.shapes
        table = tables_of(self.kind).get(_table_name(dotted))
        return bool(table and table.name and table.shapes)


def _conversion_remarks(entry: Entry, key: Field, value: Any) -> list[Message]:
    items = entry.value if isinstance(entry.value, list) else [entry.value]
    if not any(isinstance(item, str) and is_converted(item, key.rules.unit) for item in items):
        return []
    values = value if isinstance(value, tuple) else (value,)
    rounded = tuple(float(f"{one:.6g}") if isinstance(one, float) else one for one in values)
    remark = message(
        "schema.converted",
        keys=[key.dotted],
        name=key.name,
        typed=shown(entry.text),
        value=Listed(rounded, ","),
        unit=unit_name(key.rules.unit),
    )
    return [remark]


def _table_name(dotted: str) -> str:
    return dotted.partition(".")[0]


def _missing(key: Field) -> Problem:
    add = message("schema.add_key", name=key.name, table=key.table)
    advice = sentences(add, conversion.remedy(None, key))
    return Problem(message("schema.missing_key", meaning=key.meaning), advice, key.dotted)


def _insert(values: dict[str, Any], path: Sequence[str], value: Any) -> bool:
    """False if the place is taken."""
    for name in path[:-1]:
        inner = values.setdefault(name, {})
        if not isinstance(inner, dict):
            return False
        values = inner
    if path[-1] in values:
        return False
    values[path[-1]] = value
    return True
