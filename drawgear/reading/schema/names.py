"""Which key a typed name is, and what to say when it is none."""

from collections.abc import Sequence

from drawgear.core.errors import Problem
from drawgear.core.messages import Listed, Message, message, sentences
from drawgear.reading.schema.origin import Entry, shown
from drawgear.reading.schema.tables import Field, fields_of, lead_table, tables_of
from drawgear.reading.text.spelling import match, nearest
from drawgear.reading.values.vocabulary import key_meant
from drawgear.registry import KINDS, PROJECT


def known_key(path: Sequence[str], kind: str) -> str | None:
    """The dotted key, or the table's name, that `path` spells."""
    tables = tables_of(kind)
    table = match(path[0], tables)
    if len(path) == 1:
        return table or match(path[0], tables[""].fields)
    if not table:
        return None
    if tables[table].is_open:
        return f"{table}.{path[1]}"
    name = match(path[1], tables[table].fields) if len(path) == 2 else None
    return f"{table}.{name}" if name else None


def table_of(entry: Entry, kind: str) -> str:
    """The kind's table that the entry heads or stands in; empty if none."""
    return match(entry.path[0], tables_of(kind)) or ""


def table_problem(entry: Entry, reason: Message, advice: Message) -> Problem:
    return Problem(reason, advice, f"[{shown(entry.path[0])}]", "", entry.file, entry.line)


def unknown_table(entry: Entry, kind: str) -> tuple[Problem, str]:
    """The mistake, and the table that was probably meant."""
    if owners := _kinds_with(entry.path[:1]):
        reason = message("schema.foreign_table", kind=kind, owners=Listed(owners))
        advice = message("schema.put_kind_on_top", kind=owners[0])
        if lead_table(owners[0]) != lead_table(kind):
            advice = sentences(advice, message("schema.make_project", kind=PROJECT))
        return table_problem(entry, reason, advice), lead_table(kind)
    names = tuple(filter(None, tables_of(kind)))
    guess = nearest(entry.path[0], names) or ""
    if guess:
        advice = message("schema.did_you_mean", name=f"[{guess}]")
    else:
        advice = message("schema.tables_are", names=Listed(names))
    return table_problem(entry, message("schema.unknown_table"), advice), guess


def unknown_key(entry: Entry, kind: str, *, is_part: bool = False) -> tuple[Problem, str]:
    """The mistake, and the dotted key that was probably meant."""
    if owners := _kinds_with(entry.path):
        return _foreign_key(entry, kind, owners, is_part), ""
    typed = entry.path[-1]
    table = table_of(entry, kind) if len(entry.path) > 1 else ""
    here = tables_of(kind)[table].fields
    fields = fields_of(kind).values()
    names = [field.name for field in fields]
    exact = match(typed, names)
    usual = match(key_meant(typed, kind) or "", names)
    name = exact or usual or nearest(typed, here) or nearest(typed, names)
    unknown = message("schema.unknown_key")
    if name is None:
        return entry.problem(unknown, message("schema.keys_are", names=Listed(tuple(here)))), ""
    if name in here and len(entry.path) <= 2:
        return entry.problem(unknown, message("schema.did_you_mean", name=name)), here[name].dotted
    meant = [field for field in fields if field.name == name]
    advice = message("schema.move_line", name=name, places=Listed(tuple(map(_place, meant)), "or"))
    reason = message("schema.wrong_table") if exact else unknown
    return entry.problem(reason, advice), meant[0].dotted


def _foreign_key(entry: Entry, kind: str, owners: tuple[str, ...], is_part: bool) -> Problem:
    reason = message("schema.foreign_key", kind=kind, owners=Listed(owners))
    if is_part:
        advice = message("schema.put_kind_in_table", kind=owners[0], table=lead_table(owners[0]))
    else:
        advice = message("schema.put_kind_on_top", kind=owners[0])
    return entry.problem(reason, advice)


def _place(field: Field) -> Message:
    if field.table:
        return message("schema.under_table", table=field.table)
    return message("schema.above_tables")


def _kinds_with(path: Sequence[str]) -> tuple[str, ...]:
    return tuple(kind for kind in KINDS if known_key(path, kind))
