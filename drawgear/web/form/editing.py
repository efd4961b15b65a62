"""Typed fields written into a variant file, with what follows from them."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from drawgear.core.errors import DrawgearError
from drawgear.core.wording import languages
from drawgear.mechanisms.live import live_of
from drawgear.project.starters import starter
from drawgear.reading.schema.tables import Field, code_field, fields_of, kinds_by_lead, own_tables, tables_of
from drawgear.registry import PROJECT, variant_class
from drawgear.web.form.source import Source
from drawgear.web.form.values import toml_of, written


def edited(text: str, changes: Mapping[str, str]) -> str:
    """A change's name is a dotted key or a table; an empty value clears it. Making one twice does no harm.

    A field that the form no longer has, as of a part that was just removed, is passed over.
    """
    if not changes:
        return text
    source = Source(text)
    for name, typed in changes.items():
        source = _changed(source, name, typed)
    return source.text


def _changed(source: Source, name: str, typed: str) -> Source:
    table = tables_of(source.kind).get(name) if name else None
    if source.kind == PROJECT and name in kinds_by_lead():
        return _with_part(source, name, typed)
    if table and not typed.strip():
        return source.with_body(name, "").without(name) if table.is_open else source.without(name)
    if table:
        return source.with_body(name, typed) if table.is_open else source.with_table(name)
    if name not in source.fields:
        return source
    field = source.fields[name]
    changed = _with_field(source, field, typed)
    if changed.typed.get(name) == source.typed.get(name):
        return changed
    if field.rules.names_student:
        return _with_code(changed, field)
    if typed.strip():
        for other in field.rules.replaces:
            changed = changed.without(other)
    return _suited(changed, field) if _is_choice(field, typed) else changed


def _is_choice(field: Field, typed: str) -> bool:
    """A number that is being typed is none, though its key may take a word too."""
    if field.type in (bool, Path):
        return True
    return typed in field.rules.choices or (field.type is str and bool(field.rules.choices))


def _with_field(source: Source, field: Field, typed: str) -> Source:
    if not typed.strip():
        return source.without(field.dotted)
    return source.with_key(field.dotted, written(typed, field))


def _with_code(source: Source, field: Field) -> Source:
    """The sizes of the code before it would outweigh a new one, so they give way."""
    code = source.typed.get(field.dotted)
    owner = next((kind for kind in source.part_kinds if code_field(kind) is field), None)
    if code is None or owner is None:
        return source
    with suppress(DrawgearError):  # half typed; the calculation says so
        tables = variant_class(owner).code_keys(code)
        for other in field.rules.replaces:
            source = source.without(other)
        for table, keys in tables.items():
            for name, value in keys.items():
                source = source.with_key(f"{table}.{name}", toml_of(value))
    return source


def _suited(source: Source, choice: Field) -> Source:
    """After a choice, the keys that it has no use for go out of force, and those that it needs get examples."""
    for kind in source.part_kinds:
        if choice.table not in own_tables(kind):
            continue
        relevance = live_of(kind).relevance(source.typed)
        for name in sorted(relevance.idle):
            source = source.without(name)
        if choice.dotted == relevance.examples_of:
            for name, typed in relevance.examples.items():
                source = _with_example(source, name, typed)
    return source


def _with_example(source: Source, name: str, typed: str) -> Source:
    if name in source.fields:
        return _with_field(source, source.fields[name], typed)
    return source.with_body(name, typed)


def _with_part(source: Source, lead: str, kind: str) -> Source:
    """A project with that kind, or with none, in the place that the lead table stands for."""
    kinds = kinds_by_lead()[lead]
    if kind in source.part_kinds:
        return source
    for table in dict.fromkeys(table for one in kinds for table in own_tables(one)):
        source = source.without(table)
    if kind not in kinds:
        return source
    example = Source(starter(kind, languages()[0]))
    source = source.with_table(lead)
    if kind != kinds[0]:
        source = source.with_key(f"{lead}.kind", toml_of(kind))
    for table in filter(example.has, own_tables(kind)):
        if tables_of(kind)[table].is_open:
            source = source.with_body(table, example.body(table))
    for dotted, entry in example.placed.items():
        if dotted in fields_of(kind) and fields_of(kind)[dotted].table in own_tables(kind):
            source = source.with_key(dotted, toml_of(entry.value))
    return source
