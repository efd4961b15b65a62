"""One key and one table of the schema, with their words."""

import typing
from collections.abc import Mapping
from dataclasses import MISSING, dataclass
from typing import Any

from drawgear.core.catalogue import FALLBACK_LANGUAGE
from drawgear.core.messages import Message, catalogue, message
from drawgear.reading.schema.keys import Key


@dataclass(frozen=True)
class Field:
    """Its words are `keys.<owner>.<dotted>.meaning`, and if it has them `.symbol`, `.default`, `.choice.<word>`."""

    dotted: str
    hint: Any  # its annotation, without None and without the str of its choices
    rules: Key
    default: Any
    owner: str  # the folder of the mechanism that declares it, or "common"

    @property
    def name(self) -> str:
        return self.dotted.rpartition(".")[2]

    @property
    def table(self) -> str:
        return self.dotted.rpartition(".")[0]

    @property
    def type(self) -> Any:
        """int, float, bool, str, Path, date or tuple."""
        return typing.get_origin(self.hint) or self.hint

    @property
    def item(self) -> Any:
        """The type of a tuple's items: int, float, str, or tuple for pairs of numbers."""
        hint = typing.get_args(self.hint)[0]
        return typing.get_origin(hint) or hint

    @property
    def required(self) -> bool:
        return self.default is MISSING

    @property
    def meaning(self) -> Message:
        return Message(f"{self._id}.meaning")

    @property
    def symbol(self) -> Message | None:
        """In the markup of sheets and notes, as `z_[1]`."""
        return _if_written(f"{self._id}.symbol")

    @property
    def default_text(self) -> Message | None:
        """Where the default is computed."""
        return _if_written(f"{self._id}.default")

    @property
    def units(self) -> list[str]:
        """Its own, and the one that another key's word may give it."""
        rules = self.rules
        return [rules.unit, rules.unit_when[2]] if rules.unit_when else [rules.unit]

    @property
    def unit_label(self) -> Message | None:
        return unit_label(self.rules.unit) if self.rules.unit else None

    def choice_label(self, choice: str) -> Message:
        """A word that needs no label, such as a paper size, stands for itself."""
        if self.name == "kind":
            return Message(f"kind_labels.{choice}")
        return _if_written(f"{self._id}.choice.{choice}") or message("value.verbatim", text=choice)

    @property
    def _id(self) -> str:
        name = "part_kind" if self.name == "kind" and self.table else self.dotted
        return f"keys.{self.owner}.{name}"


@dataclass(frozen=True)
class Table:
    name: str  # empty for the keys above the first table
    holder: Any  # its dataclass; dict where it is open
    fields: Mapping[str, Field]
    default: Any  # MISSING where the table is required, None where leaving it out turns it off
    owner: str

    @property
    def is_open(self) -> bool:
        """Whether its keys are the user's own names."""
        return self.holder is dict

    @property
    def shapes(self) -> bool:
        return self.is_open or any(field.rules.shapes for field in self.fields.values())

    @property
    def label(self) -> Message:
        return Message(f"tables.{self.owner}.{self.name}" if self.name else "tables.common.top")


def unit_label(unit: str) -> Message:
    return _if_written(f"key_units.{unit}") or message("value.verbatim", text=unit)


def _if_written(id: str) -> Message | None:
    return Message(id) if id in catalogue(FALLBACK_LANGUAGE) else None
