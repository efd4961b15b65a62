"""Common settings from a base file, which a variant's own keys override."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from drawgear.reading.schema.binding import kind_of
from drawgear.reading.schema.names import known_key
from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.tables import COMMON_TABLES
from drawgear.registry import DEFAULT_KIND

SIZES = ("gear.m", "gear.z1", "gear.z2", "gear.u", "gear.aw", "gear.x1", "gear.x2")
# A variant's own key also replaces those of the base that say the same in another way.
_REPLACES = {"gear.z2": ("gear.u",), "gear.u": ("gear.z2",), "gear.code": SIZES}


@dataclass(frozen=True)
class Base:
    keys: Mapping[str, Entry]  # by dotted key, tables included
    kind: str

    def under(self, entries: Sequence[Entry]) -> list[Entry]:
        """The entries, and those of the base that they leave in force.

        A variant of another kind takes only the language, the wording and the common tables.
        """
        own_kind = any(known_key(entry.path, self.kind) == "kind" for entry in entries)
        kind = (kind_of(entries) or DEFAULT_KIND) if own_kind else self.kind
        own = {known_key(entry.path, kind) for entry in entries}
        own |= {other for dotted, others in _REPLACES.items() if dotted in own for other in others}
        inherited = [
            entry
            for dotted, entry in self.keys.items()
            if dotted not in own
            and (kind == self.kind or dotted.partition(".")[0] in ("language", "wording", *COMMON_TABLES))
        ]
        return [*entries, *inherited]


NO_BASE = Base({}, DEFAULT_KIND)
