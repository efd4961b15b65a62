"""How a table of the variant file declares its keys: a frozen dataclass whose fields come from `key`.

A key's words are in templates/messages/<language>/keys/<its mechanism's folder>.toml; see `Field`.
A table none of whose keys shapes the mechanism says so once, with `SHAPES: ClassVar[bool] = False`.
"""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field
from typing import Any

from drawgear.core.messages import Message
from drawgear.reading.schema.origin import Entry


@dataclass(frozen=True)
class Key:
    """What a key allows. Its type and default are the field's own.

    The types are int, float, bool, str, Path, date, and tuples of any length of int, float, str or
    tuple[float, float]. A single value may be typed for a tuple; limits and choices hold for each item.
    """

    unit: str = ""  # one of values.units.UNITS, or none
    low: float | None = None
    high: float | None = None
    above_low: bool = False  # the lower bound itself is refused
    choices: tuple[str, ...] = ()  # the words that a text key takes, or a number key beside numbers
    # A key of this table, its word or words, and the unit then.
    unit_when: tuple[str, str | tuple[str, ...], str] | None = None
    fraction: bool = False  # a number may also be typed as "1/20"
    read: Callable[[Entry], Any] | None = None  # its own reader, which raises ValueError(Message)
    allowed: Message | None = None  # what its own reader takes

    essential: bool = False  # a form shows it first
    shapes: bool = True  # while it is wrong, calculating the rest would only report echoes of that
    replaces: tuple[str, ...] = ()  # dotted keys of a base file that say the same in another way
    names_student: bool = False  # a student's code, which `Variant.code_keys` writes out
    defines: bool = False  # a list with this column gives the mechanism itself, and needs no code


def key(default: Any = MISSING, /, **rules: Any) -> Any:
    """A field that the user may type; without a default it is required."""
    return field(default=default, metadata={"key": Key(**rules)})


def open_table() -> Any:
    """A variant's `Mapping[str, Any]` field, for a table whose keys are the user's own names.

    The names keep their case and order, and the values stay as TOML gives them. The kind judges them in
    `Variant.problems`; a problem with the key "<table>.<name>" gets that name's line.
    """
    return field(default_factory=dict, hash=False, metadata={"open": True})
