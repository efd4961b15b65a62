"""The keys of each kind, read off its dataclasses."""

import dataclasses
import inspect
import types
import typing
from collections.abc import Mapping
from dataclasses import MISSING, replace
from functools import cache
from typing import Any

from drawgear.core.wording import languages
from drawgear.reading.schema.fields import Field, Table
from drawgear.reading.schema.keys import Key
from drawgear.reading.schema.project import ProjectVariant
from drawgear.registry import DEFAULT_KIND, KINDS, PROJECT, variant_class

__all__ = [
    "COMMON_TABLES",
    "Field",
    "Table",
    "code_field",
    "fields_of",
    "kinds_by_lead",
    "lead_table",
    "own_tables",
    "tables_of",
]

COMMON_TABLES = ("title", "sheet", "note")
_COMMON = "common"  # the owner of what no mechanism declares


@cache
def tables_of(kind: str) -> Mapping[str, Table]:
    """By name: the top of the file, the kind's own tables, then the common ones.

    A project has the tables and keys of every kind; of two with one name, the default kind's.
    """
    if kind != PROJECT:
        return _declared_tables(variant_class(kind))
    common = _declared_tables(ProjectVariant)
    return {"": common[""], **_tables_of_parts(), **common}


@cache
def fields_of(kind: str) -> Mapping[str, Field]:
    """By dotted key."""
    tables = tables_of(kind).values()
    return {field.dotted: field for table in tables for field in table.fields.values()}


def own_tables(kind: str) -> list[str]:
    return [name for name in tables_of(kind) if name and name not in COMMON_TABLES]


def lead_table(kind: str) -> str:
    """The table that stands for the kind in a project."""
    return own_tables(kind)[0]


@cache
def kinds_by_lead() -> Mapping[str, tuple[str, ...]]:
    """The kinds that each lead table may stand for. The first holds unless another is typed in it."""
    kinds: dict[str, tuple[str, ...]] = {}
    for kind in KINDS:
        others = kinds.get(lead_table(kind), ())
        kinds[lead_table(kind)] = (kind, *others) if kind == DEFAULT_KIND else (*others, kind)
    return kinds


def code_field(kind: str) -> Field | None:
    """The key that takes a student's code."""
    return next((field for field in fields_of(kind).values() if field.rules.names_student), None)


def _tables_of_parts() -> dict[str, Table]:
    tables: dict[str, Table] = {}
    for lead, kinds in kinds_by_lead().items():
        for kind in kinds:
            for name in own_tables(kind):
                table = tables_of(kind)[name]
                first = tables.get(name, table)
                added = {key: field for key, field in table.fields.items() if key not in first.fields}
                tables[name] = replace(first, fields={**first.fields, **added}, default=None)
        if len(kinds) > 1:
            picker = Field(f"{lead}.kind", str, Key(choices=kinds, essential=True), kinds[0], _COMMON)
            tables[lead] = replace(tables[lead], fields={"kind": picker, **tables[lead].fields})
    return tables


def _declared_tables(variant: Any) -> dict[str, Table]:
    tables = {"": Table("", variant, _fields(variant, ""), MISSING, _COMMON)}
    hints = typing.get_type_hints(variant)
    for field in sorted(dataclasses.fields(variant), key=lambda field: field.name in COMMON_TABLES):
        name = field.name
        holder = _main_hint(hints[name])
        default = field.default if field.default_factory is MISSING else field.default_factory()
        if "open" in field.metadata:
            tables[name] = Table(name, dict, {}, default, _owner(_declarer(variant, name)))
        elif "key" not in field.metadata and field.compare and dataclasses.is_dataclass(holder):
            fields = _fields(holder, f"{name}.", default)
            tables[name] = Table(name, holder, fields, default, _owner(holder))
    return tables


def _fields(holder: Any, prefix: str, defaults: Any = None) -> dict[str, Field]:
    hints = typing.get_type_hints(holder)
    choices = {"kind": (*KINDS, PROJECT), "language": languages()}
    fields = {}
    for field in dataclasses.fields(holder):
        rules = field.metadata.get("key")
        if rules is None:
            continue
        dotted = prefix + field.name
        shapes = rules.shapes and getattr(holder, "SHAPES", True)
        rules = replace(rules, choices=choices.get(dotted, rules.choices), shapes=shapes)
        default = getattr(defaults, field.name, field.default)
        owner = _owner(_declarer(holder, field.name))
        fields[field.name] = Field(dotted, _main_hint(hints[field.name]), rules, default, owner)
    return fields


def _declarer(holder: type, name: str) -> type:
    return next(base for base in holder.__mro__ if name in inspect.get_annotations(base))


def _owner(holder: Any) -> str:
    """The folder in drawgear/mechanisms/ where the class is written."""
    _, found, inside = holder.__module__.partition(".mechanisms.")
    return inside.partition(".")[0] if found else _COMMON


def _main_hint(hint: Any) -> Any:
    """`float` of `float | str | None`."""
    if typing.get_origin(hint) not in (types.UnionType, typing.Union):
        return hint
    options = (option for option in typing.get_args(hint) if option not in (types.NoneType, str))
    return next(options, str)
