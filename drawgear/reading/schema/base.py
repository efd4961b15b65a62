"""Common settings from a base file, which a variant's own keys override."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from drawgear.reading.schema.binding import kind_of
from drawgear.reading.schema.names import known_key, table_of
from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.parts import picked_kinds, picks_kind, present_kinds
from drawgear.reading.schema.tables import COMMON_TABLES, fields_of, kinds_by_lead, own_tables
from drawgear.registry import DEFAULT_KIND, PROJECT

_FOR_EVERY_KIND = ("kind", "language", "wording", *COMMON_TABLES)


@dataclass(frozen=True)
class Base:
    keys: Mapping[str, Entry]  # by dotted key, tables included
    kind: str

    @property
    def has_kind(self) -> bool:
        """Whether it says what mechanism a variant without a `kind` is."""
        return "kind" in self.keys

    def under(self, entries: Sequence[Entry]) -> list[Entry]:
        """The entries, and those of the base that they leave in force.

        A mechanism takes the tables that the base has for its kind, be either of them a project's part.
        Every variant takes the language, the wording and the common tables.
        """
        kind = self.kind
        if any(known_key(entry.path, DEFAULT_KIND) == "kind" for entry in entries):
            kind = kind_of(entries) or DEFAULT_KIND
        overridden = {known_key(entry.path, kind) for entry in entries}
        tables = set(_FOR_EVERY_KIND)
        for mechanism in self._shared_kinds(entries, kind):
            tables.update(own_tables(mechanism))
            overridden |= _replaced(entries, mechanism)
        inherited = []
        for dotted, entry in self.keys.items():
            if dotted in overridden or dotted.partition(".")[0] not in tables:
                continue
            if kind == PROJECT or self.kind != PROJECT or not picks_kind(entry):
                inherited.append(entry)
        return [*entries, *inherited]

    def _shared_kinds(self, entries: Sequence[Entry], kind: str) -> list[str]:
        """The variant's mechanisms that the base has tables for."""
        if self.kind != PROJECT:
            wanted = present_kinds(entries) if kind == PROJECT else [kind]
            return [one for one in wanted if one == self.kind]
        own = list(self.keys.values())
        leads = [entry for entry in own if table_of(entry, PROJECT) in kinds_by_lead()]
        wanted = present_kinds([*entries, *leads]) if kind == PROJECT else [kind]
        return [one for one in wanted if one in picked_kinds(own).values()]


def _replaced(entries: Sequence[Entry], kind: str) -> set[str]:
    typed = {known_key(entry.path, kind) for entry in entries}
    fields = [field for field in fields_of(kind).values() if field.dotted in typed]
    return {other for field in fields for other in field.rules.replaces}


NO_BASE = Base({}, DEFAULT_KIND)
