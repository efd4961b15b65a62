"""Entries whose meaning is plain although they lack their table, their key's name or their kind."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from drawgear.core.messages import Message, message
from drawgear.reading.schema.names import known_key, table_of
from drawgear.reading.schema.origin import Entry, shown
from drawgear.reading.schema.parts import typed_choice
from drawgear.reading.schema.tables import (
    COMMON_TABLES,
    Field,
    fields_of,
    kinds_by_lead,
    lead_table,
    own_tables,
)
from drawgear.reading.text.spelling import match
from drawgear.reading.values.vocabulary import keys_meant
from drawgear.registry import DEFAULT_KIND, KINDS, PROJECT


def settled(entries: Sequence[Entry], inherited_kind: str | None = None) -> tuple[list[Entry], list[Message]]:
    """The entries under their proper keys, and remarks on what was assumed.

    An entry that could be meant in two ways stays as it is, for the binder to refuse.
    """
    entries = _with_kind_on_top(entries, inherited_kind)
    remarks = []
    is_typed = any(known_key(entry.path, DEFAULT_KIND) == "kind" for entry in entries)
    if not is_typed and not inherited_kind and (inferred := _kind_by_entries(entries)):
        entries.insert(0, kind_entry(inferred, entries[0].file, entries[0].line))
        remarks.append(message("schema.kind_inferred", kind=inferred))
    kind = inherited_kind if inherited_kind and not is_typed else typed_choice(entries, "kind", DEFAULT_KIND)
    if kind is None:
        return entries, remarks
    placed = []
    for entry in entries:
        field = None if known_key(entry.path, kind) else _field_meant(entry, kind)
        if field is None:
            placed.append(entry)
            continue
        placed.append(replace(entry, path=tuple(field.dotted.split("."))))
        if len(entry.path) > 1 and table_of(entry, kind) != field.table:
            typed = shown(".".join(entry.path))
            remarks.append(message("schema.moved", line=entry.line, typed=typed, name=field.dotted))
    return placed, remarks


def kind_entry(kind: str, file: str, line: int) -> Entry:
    return Entry(("kind",), kind, kind, file, line)


def likeliest_kind(keys_in: Callable[[str], list[Field]]) -> str | None:
    """The one kind that knows more of the typed keys than any other, unless that is the default.

    Kinds that share the default's table differ by a key or two, which is too little to go by.
    """
    if any(field.rules.defines for field in keys_in(DEFAULT_KIND)):
        return None
    counts = {kinds[0]: len(keys_in(kinds[0])) for kinds in kinds_by_lead().values()}
    best = [kind for kind, count in counts.items() if count == max(counts.values())]
    return best[0] if len(best) == 1 and best[0] != DEFAULT_KIND else None


def _with_kind_on_top(entries: Sequence[Entry], inherited_kind: str | None) -> list[Entry]:
    """`kind` under its usual name, or under a table where no project gives it a meaning there."""
    keys = [entry for entry in entries if len(entry.path) == 2 or not table_of(entry, DEFAULT_KIND)]
    named = [entry for entry in keys if len(entry.path) <= 2 and _names(entry, DEFAULT_KIND) == ["kind"]]
    on_top = [entry for entry in named if len(entry.path) == 1]
    chosen = on_top or (named if inherited_kind != PROJECT else [])
    if len(chosen) != 1 or chosen[0].value == {}:
        return list(entries)
    return [replace(entry, path=("kind",)) if entry is chosen[0] else entry for entry in entries]


def _kind_by_entries(entries: Sequence[Entry]) -> str | None:
    heads = [entry for entry in entries if len(entry.path) > 1 or entry.value == {}]
    if any(table_of(entry, DEFAULT_KIND) == lead_table(DEFAULT_KIND) for entry in heads):
        return None  # known without loading every kind's schema
    tables = {table_of(entry, PROJECT) for entry in heads}
    leads = [lead for lead in kinds_by_lead() if lead in tables]
    if leads:
        is_plain = len(leads) == 1 and leads[0] != lead_table(DEFAULT_KIND)
        return kinds_by_lead()[leads[0]][0] if is_plain else None

    def keys_in(kind: str) -> list[Field]:
        return [field for entry in entries if (field := _field_meant(entry, kind))]

    return likeliest_kind(keys_in)


def _names(entry: Entry, kind: str) -> list[str]:
    """The keys of the kind, without their tables, that the entry's name may stand for."""
    known = dict.fromkeys(field.name for field in fields_of(kind).values())
    if exact := match(entry.path[-1], known):
        return [exact]
    usual = keys_meant(entry.path[-1], kind if kind in KINDS else None)
    return [name for name in dict.fromkeys(usual) if name in known]


def _field_meant(entry: Entry, kind: str) -> Field | None:
    table = table_of(entry, kind) if len(entry.path) > 1 else ""
    if entry.value == {} or len(entry.path) > 2 or (len(entry.path) == 2 and not table):
        return None
    names = _names(entry, kind)
    if kind != PROJECT:
        names = names[:1]  # the kind's own meaning comes first
    fields = [field for field in fields_of(kind).values() if field.name in names]
    here = [field for field in fields if field.table == table]
    if kind == PROJECT and table and table not in COMMON_TABLES:  # it stays with its part
        near = {other for one in KINDS if table in own_tables(one) for other in own_tables(one)}
        fields = [field for field in fields if field.table in ("", *COMMON_TABLES, *near)]
    fields = here or fields
    return fields[0] if len(fields) == 1 else None
