"""Which parts a project's entries describe, and which entries are whose."""

from collections.abc import Sequence
from dataclasses import dataclass

from drawgear.core.errors import Problem
from drawgear.core.messages import Listed, message
from drawgear.reading.schema.names import known_key, table_of, table_problem
from drawgear.reading.schema.origin import Entry
from drawgear.reading.schema.tables import fields_of, kinds_by_lead, lead_table, own_tables
from drawgear.reading.values import conversion
from drawgear.registry import KINDS, PROJECT


def typed_choice(entries: Sequence[Entry], dotted: str, kind: str) -> str | None:
    """The value of a key that decides what the others mean. None where it is typed but wrong."""
    key = fields_of(kind)[dotted]
    for entry in entries:
        if known_key(entry.path, kind) == dotted:
            try:
                return str(conversion.convert(entry, key))
            except ValueError:
                return None
    return str(key.default)


def picked_kinds(entries: Sequence[Entry]) -> dict[str, str | None]:
    """The kind that each lead table stands for, be it typed or not. None where its `kind` is wrong."""
    picked: dict[str, str | None] = {}
    for lead, kinds in kinds_by_lead().items():
        picked[lead] = typed_choice(entries, f"{lead}.kind", PROJECT) if len(kinds) > 1 else kinds[0]
    return picked


def picks_kind(entry: Entry) -> bool:
    """Whether it is the `kind` inside a lead table."""
    key = fields_of(PROJECT).get(known_key(entry.path, PROJECT) or "")
    return key is not None and key.name == "kind" and key.table in kinds_by_lead()


def present_kinds(entries: Sequence[Entry]) -> list[str]:
    """In the registry's order. A part is there if its lead table is typed, or a table that only it has."""
    typed = {table_of(entry, PROJECT) for entry in entries}
    picked = picked_kinds(entries).values()
    return [kind for kind in KINDS if kind in picked and typed & _telling_tables(kind)]


@dataclass(frozen=True)
class Division:
    common: list[Entry]  # with those of no known table, and those that pick a kind
    parts: dict[str, list[Entry]]  # by kind, in the registry's order
    problems: list[Problem]  # tables of parts that are absent


def divide(entries: Sequence[Entry], *, partial: bool = False) -> Division:
    """`partial` is for a base file, which may hold a table for whichever variants have its part."""
    picked = picked_kinds(entries)
    kinds = [kind for kind in KINDS if kind in picked.values()] if partial else present_kinds(entries)
    parts: dict[str, list[Entry]] = {kind: [] for kind in kinds}
    common = []
    stray: dict[str, Problem] = {}
    for entry in entries:
        table = table_of(entry, PROJECT)
        owners = _owners(table)
        takers = [kind for kind in owners if kind in parts]
        if not owners or picks_kind(entry):
            common.append(entry)
        elif takers:
            for kind in takers:
                parts[kind].append(entry)
        elif all(picked[lead_table(kind)] for kind in owners):  # else a wrong `kind` is the mistake
            stray.setdefault(table, _stray_table(entry, owners, picked))
    return Division(common, parts, list(stray.values()))


def _owners(table: str) -> list[str]:
    return [kind for kind in KINDS if table in own_tables(kind)]


def _telling_tables(kind: str) -> set[str]:
    return {lead_table(kind)} | {table for table in own_tables(kind) if _owners(table) == [kind]}


def _stray_table(entry: Entry, owners: list[str], picked: dict[str, str | None]) -> Problem:
    lead = lead_table(owners[0])
    reason = message("schema.absent_part", owners=Listed(tuple(owners), "or"))
    if picked[lead] in owners:
        advice = message("schema.add_table", table=lead)
    else:
        advice = message("schema.put_kind_in_table", kind=owners[0], table=lead)
    return table_problem(entry, reason, advice)
