"""The keys of each kind, read off its dataclasses."""

import dataclasses
import types
import typing
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, replace
from functools import cache
from typing import Any

from drawgear.core.wording import languages
from drawgear.reading.schema.keys import Key
from drawgear.registry import KINDS, variant_class

COMMON_TABLES = ("title", "sheet", "note")


@dataclass(frozen=True)
class Field:
    dotted: str
    type: Any  # int, float, bool, str, Path, date or tuple
    rules: Key
    default: Any

    @property
    def name(self) -> str:
        return self.dotted.rpartition(".")[2]

    @property
    def required(self) -> bool:
        return self.default is MISSING


@dataclass(frozen=True)
class Table:
    name: str  # empty for the keys above the first table
    holder: Any  # its dataclass
    fields: Mapping[str, Field]
    default: Any  # MISSING where the table is required, None where leaving it out turns it off


@cache
def tables_of(kind: str) -> Mapping[str, Table]:
    """By name: the top of the file, the kind's own tables, then the common ones."""
    holder = variant_class(kind)
    tables = [Table("", holder, _fields(holder, ""), MISSING)]
    for field in sorted(dataclasses.fields(holder), key=lambda field: field.name in COMMON_TABLES):
        if "key" not in field.metadata and field.compare:
            table = _main_type(typing.get_type_hints(holder)[field.name])
            default = field.default if field.default_factory is MISSING else field.default_factory()
            tables.append(Table(field.name, table, _fields(table, f"{field.name}.", default), default))
    return {table.name: table for table in tables}


@cache
def fields_of(kind: str) -> Mapping[str, Field]:
    """By dotted key."""
    return {field.dotted: field for table in tables_of(kind).values() for field in table.fields.values()}


def _fields(holder: Any, prefix: str, defaults: Any = None) -> dict[str, Field]:
    hints = typing.get_type_hints(holder)
    choices = {"kind": tuple(KINDS), "language": languages()}
    fields = {}
    for field in dataclasses.fields(holder):
        if rules := field.metadata.get("key"):
            dotted = prefix + field.name
            rules = replace(rules, choices=choices.get(dotted, rules.choices))
            default = getattr(defaults, field.name, field.default)
            fields[field.name] = Field(dotted, _main_type(hints[field.name]), rules, default)
    return fields


def _main_type(hint: Any) -> Any:
    """`float` of `float | str | None`, and `tuple` of `tuple[str, ...]`."""
    if typing.get_origin(hint) in (types.UnionType, typing.Union):
        options = [option for option in typing.get_args(hint) if option is not types.NoneType]
        hint = next((option for option in options if option is not str), str)
    return typing.get_origin(hint) or hint
