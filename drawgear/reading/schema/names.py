"""Which key a typed name is, and what to say when it is none."""

from collections.abc import Sequence

from drawgear.core.errors import Problem
from drawgear.reading.schema.origin import Entry, shown
from drawgear.reading.schema.tables import fields_of, tables_of
from drawgear.reading.text.spelling import listed, match, nearest
from drawgear.reading.values.vocabulary import key_meant
from drawgear.registry import KINDS


def known_key(path: Sequence[str], kind: str) -> str | None:
    """The dotted key, or the table's name, that `path` spells."""
    tables = tables_of(kind)
    table = match(path[0], tables)
    if len(path) == 1:
        return table or match(path[0], tables[""].fields)
    name = match(path[1], tables[table].fields) if table and len(path) == 2 else None
    return f"{table}.{name}" if name else None


def unknown_table(entry: Entry, kind: str) -> tuple[Problem, str]:
    """The mistake, and the table that was probably meant."""
    typed, own = entry.path[0], [name for name in tables_of(kind) if name]
    guess = nearest(typed, own) or ""
    if owners := _other_kinds(entry.path[:1]):
        cause = f"this table has no effect for the kind {kind}; it belongs to {listed(owners, 'and')}"
        remedy, guess = f'Remove it, or put kind = "{owners[0]}" at the top of the file.', own[0]
    else:
        cause = "unknown table"
        remedy = f"Did you mean [{guess}]?" if guess else f"The tables are {listed(own, 'and')}."
    return Problem(cause, remedy, f"[{shown(typed)}]", "", entry.file, entry.line), guess


def unknown_key(entry: Entry, kind: str) -> tuple[Problem, str]:
    """The mistake, and the dotted key that was probably meant."""
    typed, fields = entry.path[-1], fields_of(kind)
    table = tables_of(kind).get(known_key(entry.path[:1], kind) or "" if len(entry.path) > 1 else "")
    here = table.fields if table else {}
    if owners := _other_kinds(entry.path):
        cause = f"this key has no effect for the kind {kind}; it belongs to {listed(owners, 'and')}"
        return entry.problem(cause, f'Remove it, or put kind = "{owners[0]}" at the top of the file.'), ""
    names = [field.name for field in fields.values()]
    exact = match(typed, names)
    name = exact or match(key_meant(typed) or "", names) or nearest(typed, here) or nearest(typed, names)
    if name is None:
        remedy = f"The keys here are {listed(here, 'and')}." if here else "Remove it."
        return entry.problem("unknown key", remedy), ""
    if name in here and len(entry.path) <= 2:
        return entry.problem("unknown key", f"Did you mean {name}?"), here[name].dotted
    meant = [field.dotted for field in fields.values() if field.name == name]
    places = listed(f"under [{key.partition('.')[0]}]" if "." in key else "above the first table" for key in meant)
    cause = "this key is in the wrong table" if exact else "unknown key"
    return entry.problem(cause, f"Did you mean {name} {places}? Move the line there."), meant[0]


def _other_kinds(path: Sequence[str]) -> list[str]:
    return [kind for kind in KINDS if known_key(path, kind)]
